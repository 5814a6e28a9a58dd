"""The tables of cases and the parts of results.

Written by scripts/generate from the C++ key tables. Edit those, and not this file.
"""

from collections.abc import Sequence
from typing import ClassVar, Literal

from msgspec import Struct

from ductilis._cases._analysis import Case, Result
from ductilis._cases._quantities import Array, Degrees, Force, Length, Stress
from ductilis._cases._schema import Record


class ElasticConcrete(Record, frozen=True, kw_only=True):
    """"""

    modulus: Stress
    """(in MPa)"""
    poisson_ratio: float = 0.15
    """"""


class Cylinder(Record, frozen=True, kw_only=True):
    """"""

    radius: Length
    """(in mm)"""


class Bands(Record, frozen=True, kw_only=True):
    """Flat hoops with a `width` and `thickness`, or round ones with a `bar_diameter`. Without a
    `count` they are endless. `fy` caps the passive pressure.
    """

    width: Length | None = None
    """(in mm)"""
    thickness: Length | None = None
    """(in mm)"""
    bar_diameter: Length | None = None
    """(in mm)"""
    pitch: Length | None = None
    """(in mm)"""
    count: int | None = None
    """"""
    modulus: Stress = 200000.0
    """(in MPa)"""
    fy: Stress | None = None
    """(in MPa)"""
    pressures: Literal["equal", "individual"] = "equal"
    """"""


class HoopLoad(Record, frozen=True, kw_only=True):
    """Without a `pressure`, the hoops are passive."""

    axial_stress: Stress | None = None
    """(in MPa)"""
    pressure: Stress | None = None
    """(in MPa)"""


class HoopField(Case, frozen=True, kw_only=True):
    """A long elastic cylinder in hoops. `points` are pairs of r and z to report."""

    points: Sequence[tuple[Length, Length]] = ()
    """(in mm)"""
    uniform_tolerance: float = 0.01
    """"""
    concrete: ElasticConcrete
    """"""
    core: Cylinder
    """"""
    hoops: Bands
    """"""
    load: HoopLoad
    """"""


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


class Concrete(Record, frozen=True, kw_only=True):
    """What is left out takes the model's default. The angles serve "drucker-prager" alone."""

    _misnamed: ClassVar[dict[str, str]] = {
        "fck": "give the mean fc, about fck + 8",
        "fcm": "the mean strength is fc",
    }
    fc: Stress
    """(in MPa)"""
    modulus: Stress | None = None
    """(in MPa)"""
    poisson_ratio: float = 0.15
    """"""
    peak_strain: float | None = None
    """"""
    friction_angle: Degrees = 37.0
    """(in deg)"""
    dilation_angle: Degrees | None = None
    """(in deg)"""


class Core(Record, frozen=True, kw_only=True):
    """A circle or a rectangle, measured to the hoops' centre line."""

    radius: Length | None = None
    """(in mm)"""
    width: Length | None = None
    """(in mm)"""
    depth: Length | None = None
    """(in mm)"""


class Hoops(Record, frozen=True, kw_only=True):
    """`bar_diameter` and `pitch` are needed, unless a design finds them. `hardening` lists
    strains and stresses beyond yield; without it the steel is perfectly plastic. `legs`
    counts those of a rectangle, the hoop's own two included: one number, or those met along
    the width and along the depth. Without it each longitudinal bar is taken to have one.
    """

    bar_diameter: Length | None = None
    """(in mm)"""
    pitch: Length | None = None
    """(in mm)"""
    fy: Stress
    """(in MPa)"""
    modulus: Stress = 200000.0
    """(in MPa)"""
    spiral: bool = False
    """"""
    hardening: Sequence[tuple[float, Stress]] = ()
    """"""
    rupture_strain: float | None = None
    """"""
    legs: int | Sequence[int] | None = None
    """"""


class Jacket(Record, frozen=True, kw_only=True):
    """An elastic wrap. `rupture_strain` is the hoop strain in place, not that of a coupon."""

    thickness: Length | None = None
    """(in mm)"""
    modulus: Stress
    """(in MPa)"""
    rupture_strain: float | None = None
    """"""


class Longitudinal(Record, frozen=True, kw_only=True):
    """A `count` of bars round a circle, or so many along each side, corners included."""

    bar_diameter: Length
    """(in mm)"""
    count: int | None = None
    """"""
    along_width: int | None = None
    """"""
    along_depth: int | None = None
    """"""
    fy: Stress | None = None
    """(in MPa)"""


class Cover(Record, frozen=True, kw_only=True):
    """The concrete outside the hoops."""

    thickness: Length
    """(in mm)"""
    spalling_strain: float | None = None
    """"""


class Design(Record, frozen=True, kw_only=True):
    """Asks for the lightest value of `vary` that reaches every target given."""

    vary: Literal["hoops.pitch", "hoops.bar_diameter", "jacket.thickness"] = "hoops.pitch"
    """"""
    peak_stress: Stress | None = None
    """(in MPa)"""
    strain_85: float | None = None
    """"""
    ultimate_strain: float | None = None
    """"""


class ConfinedColumn(Case, frozen=True, kw_only=True):
    """A short column in concentric compression. `strains` are visited in order, and a decrease
    unloads. `tolerance` is the relative error allowed in a step of the plasticity model.
    """

    model: Model = "plasticity"
    """"""
    strains: Sequence[float] = ()
    """"""
    max_strain: float = 0.06
    """"""
    tolerance: float = 1e-05
    """"""
    lateral_pressure: Stress | None = None
    """(in MPa)"""
    length: Length | None = None
    """(in mm)"""
    concrete: Concrete
    """"""
    core: Core | None = None
    """"""
    hoops: Hoops | None = None
    """"""
    jacket: Jacket | None = None
    """"""
    longitudinal: Longitudinal | None = None
    """"""
    cover: Cover | None = None
    """"""
    design: Design | None = None
    """"""


class HoopState(Struct, frozen=True):
    """"""

    z: Length
    """(in mm)"""
    pressure: Stress
    """(in MPa)"""
    stress: Stress
    """(in MPa)"""


class FieldPoint(Struct, frozen=True):
    """"""

    r: Length
    """(in mm)"""
    z: Length
    """(in mm)"""
    radial: Stress
    """(in MPa)"""
    hoop: Stress
    """(in MPa)"""
    axial: Stress
    """(in MPa)"""
    shear: Stress
    """(in MPa)"""
    radial_displacement: Length
    """(in mm)"""
    axial_displacement: Length
    """(in mm)"""


class HoopFieldResult(Result, frozen=True, kw_only=True):
    """In a finite group, the first three numbers are those of the middle hoop."""

    pressure_ratio: float
    """"""
    pressure: Stress
    """(in MPa)"""
    hoop_stress: Stress
    """(in MPa)"""
    sleeve_thickness: Length | None
    """(in mm)"""
    uniform_radius: Length | None
    """(in mm)"""
    hoops: tuple[HoopState, ...]
    """"""
    points: tuple[FieldPoint, ...]
    """"""


class HoopYield(Struct, frozen=True):
    """The axial strain and stress at which the hoops yield."""

    strain: float
    """"""
    stress: Stress
    """(in MPa)"""


class ColumnPoint(Struct, frozen=True):
    """None for what the model or the case does not define, and after the curve's end."""

    strain: float
    """"""
    stress: Stress | None
    """(in MPa)"""
    lateral_pressure: Stress | None
    """(in MPa)"""
    hoop_strain: float | None
    """"""
    hoop_stress: Stress | None
    """(in MPa)"""
    volume_strain: float | None
    """"""
    load: Force | None
    """(in N)"""
    shortening: Length | None
    """(in mm)"""


class ConfinedColumnResult(Result, frozen=True, kw_only=True):
    """Stresses are those of the core's concrete. None for what the model does not give."""

    peak_stress: Stress
    """(in MPa)"""
    peak_strain: float
    """"""
    strain_85: float | None
    """"""
    ultimate_strain: float | None
    """"""
    end_strain: float
    """"""
    ruptured: bool
    """"""
    lateral_pressure_at_peak: Stress | None
    """(in MPa)"""
    hoop_stress: Stress | None
    """(in MPa)"""
    hoop_yield: HoopYield | None
    """"""
    sleeve_thickness: Length | None
    """(in mm)"""
    volumetric_ratio: float | None
    """"""
    effectiveness: float | None
    """"""
    within_range: bool
    """"""
    peak_load: Force | None
    """(in N)"""
    strain_at_peak_load: float | None
    """"""
    design_value: Length | None
    """(in mm)"""
    points: tuple[ColumnPoint, ...]
    """"""


class Fields(Struct, frozen=True, eq=False):
    """Every array has the shape of the points."""

    r: Array
    """(in mm)"""
    z: Array
    """(in mm)"""
    radial: Array
    """(in MPa)"""
    hoop: Array
    """(in MPa)"""
    axial: Array
    """(in MPa)"""
    shear: Array
    """(in MPa)"""
    radial_displacement: Array
    """(in mm)"""
    axial_displacement: Array
    """(in mm)"""


class Curve(Struct, frozen=True, eq=False):
    """None for what the model or the case does not define, and after the curve's end. Every
    array has the shape of the points.
    """

    strain: Array
    """"""
    stress: Array
    """(in MPa)"""
    lateral_pressure: Array | None
    """(in MPa)"""
    hoop_strain: Array | None
    """"""
    hoop_stress: Array | None
    """(in MPa)"""
    volume_strain: Array | None
    """"""
    load: Array | None
    """(in N)"""
    shortening: Array | None
    """(in mm)"""
