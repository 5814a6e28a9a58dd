"""The tables of cases and the parts of results.

Written by scripts/generate from the C++ key tables. Edit those, and not this file.
"""

from collections.abc import Sequence
from typing import ClassVar, Literal

from msgspec import Struct

import ductilis.confinement
from ductilis import _core
from ductilis._cases._analysis import Case, Result
from ductilis._cases._quantities import Array, Degrees, Force, Length, Stress
from ductilis._cases._schema import Record

__all__ = [
    "Bands",
    "Concrete",
    "Core",
    "Cover",
    "Cylinder",
    "Design",
    "ElasticConcrete",
    "HoopField",
    "HoopLoad",
    "Hoops",
    "Jacket",
    "Longitudinal",
]
Model = Literal[
    "plasticity",
    "drucker-prager",
    "eid-dancygier",
    "richart",
    "kent-park",
    "modified-kent-park",
    "fafitis-shah",
    "sheikh-uzumeri",
    "mander",
    "cusson-paultre",
    "legeron-paultre",
    "razvi-saatcioglu",
    "en1992",
    "lam-teng",
]


class Hoops(Record, frozen=True, kw_only=True):
    """Steel hoops, or a spiral."""

    bar_diameter: Length | None = None
    """It is needed, unless a design finds it. (in mm, 0.001 to 1e+06)"""
    pitch: Length | None = None
    """From centre to centre. It is needed, unless a design finds it. (in mm, 0.001 to 1e+06)"""
    fy: Stress
    """The yield stress. For a rounded curve, give the proportional limit and `hardening`. (in
    MPa, 1 to 100000)
    """
    modulus: Stress = 200000.0
    """Young's modulus, of the longitudinal bars too. (in MPa, 1 to 1e+07)"""
    spiral: bool = False
    """Counts in a circle by Mander, both Paultre laws and EN 1992. The others treat a spiral as
    hoops.
    """
    hardening: Sequence[tuple[float, Stress]] = ()
    """Pairs of strain and stress past yield, joined by lines and constant after the last. Laws
    do not use it. If it is left out: perfectly plastic. (at most 1,000 items)
    """
    rupture_strain: float | None = None
    """Ends the curve. Laws do not use it. If it is left out: no rupture. (1e-06 to 1)"""
    legs: int | Sequence[int] | None = None
    """Of a rectangle, the hoop's own two included: one number, or those met along the width and
    along the depth. If it is left out: one at each bar.
    """


class Jacket(Record, frozen=True, kw_only=True):
    """A continuous elastic wrap."""

    thickness: Length | None = None
    """Of all its plies. It is needed, unless a design finds it. (in mm, 0.001 to 1e+06)"""
    modulus: Stress
    """Around the column. (in MPa, 1 to 1e+07)"""
    rupture_strain: float | None = None
    """The hoop strain at rupture in place on the column, and not that of a coupon. If it is left
    out: no rupture. (1e-06 to 1)
    """


class Longitudinal(Record, frozen=True, kw_only=True):
    """The bars along the column. A rectangular core with hoops needs them."""

    bar_diameter: Length
    """Of each. (in mm, 0.001 to 1e+06)"""
    count: int | None = None
    """Of the bars round a circle. (1 to 1e+06)"""
    along_width: int | None = None
    """The bars along the width of a rectangle, corners included. (2 to 1e+06)"""
    along_depth: int | None = None
    """The bars along its depth, corners included. (2 to 1e+06)"""
    fy: Stress | None = None
    """The yield stress. If it is left out: the hoops'. (in MPa, 1 to 100000)"""


class ElasticConcrete(Record, frozen=True, kw_only=True):
    """Linear concrete with no cracks."""

    modulus: Stress
    """Young's modulus. (in MPa, above 0)"""
    poisson_ratio: float = 0.15
    """Poisson's ratio. (0 to 0.5)"""


class Cylinder(Record, frozen=True, kw_only=True):
    """The solid core, which has no cover and no ends."""

    radius: Length
    """To the surface that the hoops press on. (in mm, above 0)"""


class Bands(Record, frozen=True, kw_only=True):
    """Flat hoops with a `width` and a `thickness`, or round ones with a `bar_diameter`."""

    width: Length | None = None
    """Of a flat hoop, along the cylinder. (in mm, above 0)"""
    thickness: Length | None = None
    """Of a flat hoop. (in mm, above 0)"""
    bar_diameter: Length | None = None
    """Of a round hoop, which acts as a band of that width and the same area. (in mm, above 0)"""
    pitch: Length | None = None
    """From centre to centre. It is needed unless there is one hoop. (in mm)"""
    count: int | None = None
    """Of the hoops in a group. If it is left out: endless. (1 to 1000)"""
    modulus: Stress = 200000.0
    """Young's modulus. (in MPa, above 0)"""
    fy: Stress | None = None
    """The yield stress, which caps the passive pressure. If it is left out: no limit. (in MPa,
    above 0)
    """
    pressures: Literal["equal", "individual"] = "equal"
    """Whether all hoops of a group have the middle one's pressure, or each has its own."""


class HoopLoad(Record, frozen=True, kw_only=True):
    """An axial stress, a pressure under the hoops, or both."""

    axial_stress: Stress | None = None
    """Compression. Without a `pressure`, the hoops resist the swelling that it causes. If it is
    left out: 0. (in MPa)
    """
    pressure: Stress | None = None
    """On each band. If it is left out: that of passive hoops. (in MPa, at least 0)"""


class HoopField(Case, frozen=True, kw_only=True, tag="hoop-field"):
    """The elastic stresses in a long solid cylinder that hoops confine."""

    points: Sequence[tuple[Length, Length]] = ()
    """Pairs of r and z to report. z = 0 is at a hoop's centre, or at the middle of a group. (in
    mm, at most 100,000 items)
    """
    uniform_tolerance: float = 0.01
    """For the result `uniform_radius`, as a share of the mean pressure. (1e-06 to 0.2)"""
    concrete: ElasticConcrete
    """Of the cylinder."""
    core: Cylinder
    """The cylinder."""
    hoops: Bands
    """Their size and spacing."""
    load: HoopLoad
    """What stresses the cylinder."""

    _solver = _core.analyses["hoop-field"]

    def solve(self) -> "ductilis.confinement.HoopFieldResult":
        """Raises `SolveError` if there is no result, or `InputError` for an impossible target."""
        return self._solve_as(ductilis.confinement.HoopFieldResult)


class Concrete(Record, frozen=True, kw_only=True):
    """The unconfined concrete."""

    _misnamed: ClassVar[dict[str, str]] = {
        "fck": "give the mean fc, about fck + 8",
        "fcm": "the mean strength is fc",
    }
    fc: Stress
    """The cylinder strength. No partial factor is applied. (in MPa, 1 to 1000)"""
    modulus: Stress | None = None
    """Young's modulus. If it is left out: the model's. (in MPa, 1 to 1e+06)"""
    poisson_ratio: float = 0.15
    """For plasticity and Drucker-Prager. (0.05 to 0.3)"""
    peak_strain: float | None = None
    """At the unconfined peak. Plasticity finds its own. If it is left out: the model's. (1e-06
    to 1)
    """
    friction_angle: Degrees = 37.0
    """For Drucker-Prager. (in deg, 0 to 80)"""
    dilation_angle: Degrees | None = None
    """For Drucker-Prager, and at most the friction angle. If it is left out: the friction angle.
    (in deg, at least 0)
    """


class Core(Record, frozen=True, kw_only=True):
    """A circle or a rectangle, measured to the hoops' centre line."""

    radius: Length | None = None
    """Of a circle. (in mm, 0.001 to 1e+06)"""
    width: Length | None = None
    """Of a rectangle. (in mm, 0.001 to 1e+06)"""
    depth: Length | None = None
    """Of a rectangle. (in mm, 0.001 to 1e+06)"""


class Cover(Record, frozen=True, kw_only=True):
    """The concrete outside the hoops."""

    thickness: Length
    """The clear cover. (in mm, 0 to 1e+06)"""
    spalling_strain: float | None = None
    """Where it has no stress left. If it is left out: three times the unconfined peak strain.
    (1e-06 to 1)
    """


class Design(Record, frozen=True, kw_only=True):
    """Asks for the lightest confinement from which all heavier ones meet every target given."""

    vary: Literal["hoops.pitch", "hoops.bar_diameter", "jacket.thickness"] = "hoops.pitch"
    """The size to find. Leave it out of the case."""
    peak_stress: Stress | None = None
    """A target. (in MPa, 1 to 100000)"""
    strain_85: float | None = None
    """A target. (1e-06 to 1)"""
    ultimate_strain: float | None = None
    """A target. (1e-06 to 1)"""


class ConfinedColumn(Case, frozen=True, kw_only=True, tag="confined-column"):
    """A short column in concentric compression, confined by hoops, a wrap or a pressure."""

    model: Model = "plasticity"
    """Plasticity, Drucker-Prager, or a published closed-form law."""
    strains: Sequence[float] = ()
    """Axial strains to report, visited in order. A decrease unloads, except in a law. (-1 to 1,
    at most 100,000 items)
    """
    max_strain: float = 0.06
    """Where the curve ends, unless something breaks first. (1e-06 to 1)"""
    tolerance: float = 1e-05
    """The relative error allowed in a step of the plasticity model. (1e-10 to 0.001)"""
    lateral_pressure: Stress | None = None
    """A constant pressure of up to fc, applied all round first. It is σ₂ in EN 1992. (in MPa, at
    least 0)
    """
    length: Length | None = None
    """Turns strain into `shortening`. (in mm, 0.001 to 1e+06)"""
    concrete: Concrete
    """Its unconfined properties."""
    core: Core | None = None
    """Hoops, a jacket, bars and cover need it."""
    hoops: Hoops | None = None
    """Hoops or a spiral."""
    jacket: Jacket | None = None
    """A wrap, in place of hoops."""
    longitudinal: Longitudinal | None = None
    """The bars along the column."""
    cover: Cover | None = None
    """The concrete outside the hoops."""
    design: Design | None = None
    """Asks for the hoops or the wrap that reach a target."""

    _solver = _core.analyses["confined-column"]

    def solve(self) -> "ductilis.confinement.ConfinedColumnResult":
        """Raises `SolveError` if there is no result, or `InputError` for an impossible target."""
        return self._solve_as(ductilis.confinement.ConfinedColumnResult)


class HoopState(Struct, frozen=True):
    """One hoop of a group."""

    z: Length
    """Of its centre. (in mm)"""
    pressure: Stress
    """Under it. (in MPa)"""
    stress: Stress
    """Its tension. (in MPa)"""


class FieldPoint(Struct, frozen=True):
    """Stresses, which are positive in compression, and displacements."""

    r: Length
    """From the axis. (in mm)"""
    z: Length
    """Along the axis. (in mm)"""
    radial: Stress
    """The radial stress. On the surface at a band's edge, stresses are the means of both sides.
    (in MPa)
    """
    hoop: Stress
    """The circumferential stress. (in MPa)"""
    axial: Stress
    """The axial stress. (in MPa)"""
    shear: Stress
    """The shear stress, which is minus the usual τ_rz. (in MPa)"""
    radial_displacement: Length
    """Outward. (in mm)"""
    axial_displacement: Length
    """Toward +z, from the plane z = 0. (in mm)"""


class HoopFieldResult(Result, frozen=True, kw_only=True):
    """A solved cylinder. In a group, the first three numbers are those of the middle hoop."""

    pressure_ratio: float
    """The passive pressure over the axial stress, while the hoops are elastic."""
    pressure: Stress
    """Under a hoop. (in MPa)"""
    hoop_stress: Stress
    """The tension in a hoop. (in MPa)"""
    sleeve_thickness: Length | None
    """Of the continuous tube that gives the same mean pressure. Endless hoops only. (in mm)"""
    uniform_radius: Length | None
    """Within it, no stress differs from that under the mean pressure by more than the tolerance.
    Endless hoops only. (in mm)
    """
    hoops: tuple[HoopState, ...]
    """Each hoop of a group."""
    points: tuple[FieldPoint, ...]
    """At the case's `points`."""
    case: HoopField
    """What was solved."""


class HoopYield(Struct, frozen=True):
    """Where the hoops yield."""

    strain: float
    """The axial strain."""
    stress: Stress
    """The core's axial stress. (in MPa)"""


class ColumnPoint(Struct, frozen=True):
    """The column at an axial strain. What the model or the case does not define is absent."""

    strain: float
    """Axial shortening."""
    stress: Stress | None
    """Of the core's concrete. A listed point past the curve's end has none. (in MPa)"""
    lateral_pressure: Stress | None
    """On the core. (in MPa)"""
    hoop_strain: float | None
    """Outward."""
    hoop_stress: Stress | None
    """The tension in the hoops or the wrap. (in MPa)"""
    volume_strain: float | None
    """Positive for contraction."""
    load: Force | None
    """On the core, the cover and the longitudinal bars. (in N)"""
    shortening: Length | None
    """Over the case's `length`. (in mm)"""


class ConfinedColumnResult(Result, frozen=True, kw_only=True):
    """A solved column. Stresses are those of the core's concrete. What the model does not give
    is absent.
    """

    peak_stress: Stress
    """The confined strength. (in MPa)"""
    peak_strain: float
    """Where the peak is first reached."""
    strain_85: float | None
    """Where the stress first falls to 85% of the peak."""
    ultimate_strain: float | None
    """Where the hoops or the wrap break, or εcu in EN 1992."""
    end_strain: float
    """Where the curve ends. A law can be read beyond it."""
    ruptured: bool
    """Whether the curve ends as the hoops or the wrap break."""
    lateral_pressure_at_peak: Stress | None
    """A law gives its effective pressure. (in MPa)"""
    hoop_stress: Stress | None
    """At the peak. (in MPa)"""
    hoop_yield: HoopYield | None
    """Where the hoops yield."""
    sleeve_thickness: Length | None
    """Of the continuous tube that stands for the hoops. (in mm)"""
    volumetric_ratio: float | None
    """The hoops' volume over the core's."""
    effectiveness: float | None
    """The share of the core that the arches between hoops and bars confine."""
    within_range: bool
    """Whether fc and fy are within the model's range."""
    peak_load: Force | None
    """Of the whole column. (in N)"""
    strain_at_peak_load: float | None
    """The axial strain there."""
    design_value: Length | None
    """The size that a design found. The rest of the result is for that size. (in mm)"""
    points: tuple[ColumnPoint, ...]
    """At the case's `strains`."""
    case: ConfinedColumn
    """What was solved."""


class Fields(Struct, frozen=True, eq=False):
    """Stresses, which are positive in compression, and displacements. Every array has the shape
    of the points.
    """

    r: Array
    """From the axis. (in mm)"""
    z: Array
    """Along the axis. (in mm)"""
    radial: Array
    """The radial stress. On the surface at a band's edge, stresses are the means of both sides.
    (in MPa)
    """
    hoop: Array
    """The circumferential stress. (in MPa)"""
    axial: Array
    """The axial stress. (in MPa)"""
    shear: Array
    """The shear stress, which is minus the usual τ_rz. (in MPa)"""
    radial_displacement: Array
    """Outward. (in mm)"""
    axial_displacement: Array
    """Toward +z, from the plane z = 0. (in mm)"""


class Curve(Struct, frozen=True, eq=False):
    """The column at an axial strain. What the model or the case does not define is absent. Every
    array has the shape of the points.
    """

    strain: Array
    """Axial shortening."""
    stress: Array
    """Of the core's concrete. A listed point past the curve's end has none. (in MPa)"""
    lateral_pressure: Array | None
    """On the core. (in MPa)"""
    hoop_strain: Array | None
    """Outward."""
    hoop_stress: Array | None
    """The tension in the hoops or the wrap. (in MPa)"""
    volume_strain: Array | None
    """Positive for contraction."""
    load: Array | None
    """On the core, the cover and the longitudinal bars. (in N)"""
    shortening: Array | None
    """Over the case's `length`. (in mm)"""
