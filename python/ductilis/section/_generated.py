"""The tables of cases and the parts of results.

Written by scripts/generate from the C++ key tables. Edit those, and not this file.
"""

from collections.abc import Sequence
from typing import ClassVar, Literal

from msgspec import Struct

import ductilis.section
from ductilis import _core
from ductilis._cases import _generated as _cases
from ductilis._cases._analysis import Case, Result
from ductilis._cases._arrays import WithArrays
from ductilis._cases._quantities import (
    Area,
    Curvature,
    CurvatureArray,
    Degrees,
    DegreesArray,
    Force,
    ForceArray,
    Length,
    Moment,
    MomentArray,
    NumberArray,
    Stress,
)
from ductilis._cases._schema import Record
from ductilis.confinement import _generated as _confinement
from ductilis.creep import _generated as _creep

__all__ = [
    "Bar",
    "Column",
    "ColumnLoad",
    "ColumnMember",
    "Concrete",
    "Confinement",
    "Hole",
    "Load",
    "OtherAxis",
    "Region",
    "Section",
    "SectionCase",
    "Steel",
    "StressBlock",
    "Strip",
]


class Bar(Record, frozen=True, kw_only=True):
    """A point with an `area` or a `diameter`. Keys that it leaves out are the steel's."""

    _misnamed: ClassVar[dict[str, str]] = {
        "fyk": "give the design strength fyd = fyk / gamma, or the mean fy"
    }
    x: Length
    """Its place, to the right of the origin. (in mm)"""
    y: Length
    """Its place, above the origin. (in mm)"""
    area: Area | None = None
    """Give it or `diameter`. It may be that of several bars. (in mm^2, above 0)"""
    diameter: Length | None = None
    """Give it or `area`. (in mm, above 0)"""
    fyd: Stress | None = None
    """The design yield stress. Give it or `fy`. (in MPa, 0.001 to 100000)"""
    fy: Stress | None = None
    """The mean yield stress. Give it or `fyd`. (in MPa, 0.001 to 100000)"""
    modulus: Stress | None = None
    """Young's modulus. (in MPa, 1 to 1e+07)"""
    ultimate_strain: float | None = None
    """The strain in tension at which a bar fails. If it is left out: the steel's. (1e-05 to 1)"""
    hardening_ratio: float | None = None
    """The stress at `ultimate_strain` over that at yield. If it is left out: the steel's. (1 to
    10)
    """
    hardening_strain: float | None = None
    """Where hardening starts. If it is left out: the steel's. (1e-05 to 1)"""


class Hole(Record, frozen=True, kw_only=True):
    """An outline with no concrete in it, moved by x and y."""

    shape: Literal["rectangle", "circle", "polygon", "T", "I"]
    """Each takes its own sizes. All but a polygon have the middle of their width and height at
    the origin.
    """
    width: Length | None = None
    """Of a rectangle, or of the top flange of a T or an I. (in mm, 0.001 to 1e+07)"""
    height: Length | None = None
    """Of a rectangle, a T or an I. (in mm, 0.001 to 1e+07)"""
    diameter: Length | None = None
    """Of a circle. (in mm, 0.001 to 1e+07)"""
    web_width: Length | None = None
    """Of a T or an I. (in mm, 0.001 to 1e+07)"""
    flange_thickness: Length | None = None
    """Of the top flange of a T or an I. (in mm, 0.001 to 1e+07)"""
    bottom_flange_width: Length | None = None
    """Of an I. If it is left out: as the top flange. (in mm, 0.001 to 1e+07)"""
    bottom_flange_thickness: Length | None = None
    """Of an I. If it is left out: as the top flange. (in mm, 0.001 to 1e+07)"""
    vertices: Sequence[tuple[Length, Length]] = ()
    """The x and y of a polygon's corners, either way round. Its edges may not cross. (in mm,
    -1e+12 to 1e+12, at most 10,000 items)
    """
    x: Length = 0.0
    """Moves the shape to the right. (in mm, -1e+12 to 1e+12)"""
    y: Length = 0.0
    """Moves the shape up. (in mm, -1e+12 to 1e+12)"""


class Concrete(Record, frozen=True, kw_only=True):
    """Concrete with a design strength or a mean one. Neither is multiplied by any factor."""

    _misnamed: ClassVar[dict[str, str]] = {
        "fck": "give the design strength fcd = alpha fck / gamma, or the mean fc, about fck + 8",
        "fcm": "the mean strength is fc",
    }
    fcd: Stress | None = None
    """The design strength. Give it or `fc`. (in MPa, 0.001 to 10000)"""
    fc: Stress | None = None
    """The mean cylinder strength, about fck + 8 MPa. Give it or `fcd`. (in MPa, 0.001 to 10000)"""
    law: Literal["parabola", "mean", "elastic"] | None = None
    """The parabola and rectangle of EN 1992-1-1:2004, 3.1.7; its curve for nonlinear analysis,
    3.1.5; or a straight line. If it is left out: "parabola" with fcd, "mean" with fc.
    """
    eps_c2: float | None = None
    """The strain at which the parabola ends. That law needs it. (1e-05 to 1)"""
    exponent: float | None = None
    """Of the parabola. If it is left out: 2. (1 to 5)"""
    eps_cu: float | None = None
    """The strain at which the concrete crushes. The parabola needs it. If it is left out: Table
    3.1 of EN 1992-1-1, or fc/E if elastic. (1e-05 to 1)
    """
    modulus: Stress | None = None
    """The secant modulus of the mean law, or the slope of the elastic one. If it is left out:
    Table 3.1. (in MPa, 1 to 1e+07)
    """
    peak_strain: float | None = None
    """Of the mean law. If it is left out: Table 3.1, moved to suit a given modulus. (1e-05 to 1)"""
    tensile_strength: Stress | None = None
    """Every law follows its initial slope up to this stress. If it is left out: 0 for the
    parabola, Table 3.1 for the mean law, no limit if elastic. (in MPa, at least 0)
    """
    softening_strain: float | None = None
    """The tensile strain at which no stress is left. If it is left out: a crack releases the
    stress at once. (1e-07 to 1)
    """
    spalling_strain: float | None = None
    """Past `eps_cu` the stress falls to zero here, and the curve goes on. If it is left out: no
    spalling, but beside a confined region 0.006 or 1.5 eps_cu. (1e-05 to 1)
    """


class Confinement(Record, frozen=True, kw_only=True):
    """The tables of a confined column whose core is the region."""

    model: _confinement.Model = "mander"
    """The law of the confined concrete."""
    hoops: _confinement.Hoops | None = None
    """Hoops or a spiral, whose centre line is the region's outline."""
    jacket: _confinement.Jacket | None = None
    """A wrap around the region."""
    longitudinal: _confinement.Longitudinal | None = None
    """Tells the model which bars the hoops hold. The forces come from `section.bars`."""
    lateral_pressure: Stress | None = None
    """A constant pressure, in place of hoops or a jacket. (in MPa)"""
    eps_cu: float | None = None
    """The strain at which the core fails. If it is left out: the model's ultimate strain, or
    else that at 85% of its peak. (1e-05 to 1)
    """


class Region(Record, frozen=True, kw_only=True):
    """An outline, moved by x and y, with a concrete or a confinement of its own."""

    shape: Literal["rectangle", "circle", "polygon", "T", "I"]
    """Each takes its own sizes. All but a polygon have the middle of their width and height at
    the origin.
    """
    width: Length | None = None
    """Of a rectangle, or of the top flange of a T or an I. (in mm, 0.001 to 1e+07)"""
    height: Length | None = None
    """Of a rectangle, a T or an I. (in mm, 0.001 to 1e+07)"""
    diameter: Length | None = None
    """Of a circle. (in mm, 0.001 to 1e+07)"""
    web_width: Length | None = None
    """Of a T or an I. (in mm, 0.001 to 1e+07)"""
    flange_thickness: Length | None = None
    """Of the top flange of a T or an I. (in mm, 0.001 to 1e+07)"""
    bottom_flange_width: Length | None = None
    """Of an I. If it is left out: as the top flange. (in mm, 0.001 to 1e+07)"""
    bottom_flange_thickness: Length | None = None
    """Of an I. If it is left out: as the top flange. (in mm, 0.001 to 1e+07)"""
    vertices: Sequence[tuple[Length, Length]] = ()
    """The x and y of a polygon's corners, either way round. Its edges may not cross. (in mm,
    -1e+12 to 1e+12, at most 10,000 items)
    """
    x: Length = 0.0
    """Moves the shape to the right. (in mm, -1e+12 to 1e+12)"""
    y: Length = 0.0
    """Moves the shape up. (in mm, -1e+12 to 1e+12)"""
    concrete: Concrete | None = None
    """Its own concrete. Confinement needs one with a mean strength. If it is left out: the
    section's.
    """
    confinement: Confinement | None = None
    """Makes it follow the curve of a confined column."""


class Strip(Record, frozen=True, kw_only=True):
    """A fully bonded strip, elastic in tension and slack in compression. Its strains are
    stretches.
    """

    face: Literal["bottom", "top", "left", "right"] = "bottom"
    """The face that it is bonded to."""
    x: Length | None = None
    """Of its middle. If it is left out: on its face, in line with the centroid. (in mm)"""
    y: Length | None = None
    """Of its middle. If it is left out: on its face, in line with the centroid. (in mm)"""
    width: Length
    """Along its face. (in mm, at least 0.001)"""
    thickness: Length
    """Of all its plies. (in mm, at least 1e-06)"""
    modulus: Stress
    """Along the member. (in MPa, 1 to 1e+07)"""
    strength: Stress
    """The stress at which it ruptures. (in MPa, above 0)"""
    debonding_strain: float | None = None
    """The strain at which it debonds. Give it or `crack_model`. (1e-05 to 1)"""
    crack_model: Literal["blend", "said-wu", "gb-50608", "aci-440", "hong-kong", "none"] | None = (
        None
    )
    """Finds the strain at which it debonds. `"blend"` is the best estimate, and `"none"` says
    that it cannot debond.
    """
    bond_length: Length | None = None
    """From this section to the strip's nearer end. A short bond limits its force. If it is left
    out: long. (in mm, above 0)
    """
    initial_strain: float = 0.0
    """Of the concrete under it when it was bonded, which the strip does not share."""
    prestrain: float = 0.0
    """Of the strip itself when it was bonded. (at least 0)"""


class Section(Record, frozen=True, kw_only=True):
    """The concrete's outline, and what lies in it and on it. x points right and y up."""

    shape: Literal["rectangle", "circle", "polygon", "T", "I"]
    """Each takes its own sizes. All but a polygon have the middle of their width and height at
    the origin.
    """
    width: Length | None = None
    """Of a rectangle, or of the top flange of a T or an I. (in mm, 0.001 to 1e+07)"""
    height: Length | None = None
    """Of a rectangle, a T or an I. (in mm, 0.001 to 1e+07)"""
    diameter: Length | None = None
    """Of a circle. (in mm, 0.001 to 1e+07)"""
    web_width: Length | None = None
    """Of a T or an I. (in mm, 0.001 to 1e+07)"""
    flange_thickness: Length | None = None
    """Of the top flange of a T or an I. (in mm, 0.001 to 1e+07)"""
    bottom_flange_width: Length | None = None
    """Of an I. If it is left out: as the top flange. (in mm, 0.001 to 1e+07)"""
    bottom_flange_thickness: Length | None = None
    """Of an I. If it is left out: as the top flange. (in mm, 0.001 to 1e+07)"""
    vertices: Sequence[tuple[Length, Length]] = ()
    """The x and y of a polygon's corners, either way round. Its edges may not cross. (in mm,
    -1e+12 to 1e+12, at most 10,000 items)
    """
    bars_displace_concrete: bool = False
    """Whether a bar takes the place of the concrete around it."""
    bars: Sequence[Bar] = ()
    """They lie inside the concrete. Plain concrete has none. (at most 10,000 items)"""
    holes: Sequence[Hole] = ()
    """They lie inside the outline, beside each other. (at most 100 items)"""
    regions: Sequence[Region] = ()
    """Parts with a law of their own. They lie beside each other, or wholly inside a larger one.
    (at most 100 items)
    """
    strips: Sequence[Strip] = ()
    """Strips that are bonded to its faces. (at most 100 items)"""
    residual_ratio: float = 0.8
    """A curve ends when its moment is down to this share of its peak. With 0 it never does. (0
    to 1)
    """
    held_sideways: bool = False
    """Whether a slab or a wall keeps the member from bending about y."""


class Steel(Record, frozen=True, kw_only=True):
    """The steel of the bars, with a design strength or a mean one. Neither is multiplied by any
    factor.
    """

    _misnamed: ClassVar[dict[str, str]] = {
        "fyk": "give the design strength fyd = fyk / gamma, or the mean fy"
    }
    fyd: Stress | None = None
    """The design yield stress. Give it or `fy`. (in MPa, 0.001 to 100000)"""
    fy: Stress | None = None
    """The mean yield stress. Give it or `fyd`. (in MPa, 0.001 to 100000)"""
    modulus: Stress = 200000.0
    """Young's modulus. (in MPa, 1 to 1e+07)"""
    ultimate_strain: float | None = None
    """The strain in tension at which a bar fails. If it is left out: no limit. (1e-05 to 1)"""
    hardening_ratio: float | None = None
    """The stress at `ultimate_strain` over that at yield. If it is left out: 1. (1 to 10)"""
    hardening_strain: float | None = None
    """Where hardening starts. If it is left out: at yield. (1e-05 to 1)"""


class Load(Record, frozen=True, kw_only=True):
    """An axial force, with a moment to check if there is one."""

    axial_force: Force
    """Compression is positive. (in N)"""
    direction: Degrees | None = None
    """Of `moment` and of the result `biaxial`, from `moment_x` toward `moment_y`. If it is left
    out: about x. (in deg, -720 to 720)
    """
    moment: Moment | None = None
    """The demand: signed and about x, or along `direction`. (in N*mm)"""
    moment_x: Moment | None = None
    """The demand about x, in place of `moment` and `direction`. A positive one compresses the
    top. (in N*mm)
    """
    moment_y: Moment | None = None
    """The demand about y, in place of `moment` and `direction`. A positive one compresses the
    right. (in N*mm)
    """
    curvatures: Sequence[Curvature] = ()
    """Signed curvatures at which to give the moment. (in 1/mm, at most 100,000 items)"""


class SectionCase(Case, frozen=True, kw_only=True, tag="section"):
    """A section under any number of axial forces and moments."""

    curve_points: int = 100
    """Of each moment-curvature curve. 0 leaves the arrays out. (0 to 100000)"""
    diagram_points: int = 35
    """Of the N-M diagram. 0 leaves it out. (0 to 100000)"""
    contour_points: int = 36
    """Of each biaxial contour. 0 leaves it out. (0 to 3600)"""
    section: Section
    """Its shape and bars."""
    concrete: Concrete
    """Of all but the regions that have their own."""
    steel: Steel = Steel()
    """Of the bars. Plain concrete needs none."""
    loads: Sequence[Load] = ()
    """Each is solved by itself. (at most 10,000 items)"""

    _solver = _core.analyses["section"]

    def solve(self) -> "ductilis.section.SectionResult":
        """Raises `SolveError` if there is no result, or `InputError` for an impossible target."""
        return self._solve_as(ductilis.section.SectionResult)


class OtherAxis(Record, frozen=True, kw_only=True):
    """How the column is held for bending about y. What it leaves out is as for bending about x."""

    clear_length: Length | None = None
    """Between the points that hold it sideways. If it is left out: as about x. (in mm, 0.001 to
    1e+07)
    """
    braced: bool | None = None
    """Whether walls or cores carry the horizontal load along x. If it is left out: as about x."""
    restraint_top: float | Literal["fixed", "pinned"] | None = None
    """Like `column.restraint_top`. If it is left out: as about x. (0 to 1e+06)"""
    restraint_bottom: float | Literal["fixed", "pinned"] | None = None
    """Like `column.restraint_bottom`. If it is left out: as about x. (0 to 1e+06)"""
    effective_length_factor: float | None = None
    """In place of the restraints. If it is left out: as about x, unless the bracing or a
    restraint differs. (0.001 to 100)
    """


class ColumnMember(Record, frozen=True, kw_only=True):
    """The column's length, and how it is held for bending about x."""

    clear_length: Length
    """Between the faces of the beams. (in mm, 0.001 to 1e+07)"""
    braced: bool
    """Whether walls or cores carry the horizontal load."""
    restraint_top: float | Literal["fixed", "pinned"] | None = None
    """The sum of I/l of the columns at the joint over that of the beams. `"fixed"` is 1 and
    `"pinned"` 10. (0 to 1e+06)
    """
    restraint_bottom: float | Literal["fixed", "pinned"] | None = None
    """Like `restraint_top`. A cantilever is unbraced, with its free end pinned. (0 to 1e+06)"""
    effective_length_factor: float | None = None
    """In place of the restraints. (0.001 to 100)"""
    multistorey: bool = False
    """Lets a braced column take a factor of 0.85."""
    always_add_imperfection: bool = False
    """Adds the imperfection to slender columns too, in the approximate method."""
    slender_factor: float = 1.2
    """Multiplies the force on a slender column, in the approximate method. (1 to 10)"""
    creep_coefficient: float | None = None
    """For the general method. If it is left out: 0. (0 to 20)"""
    ductility: Literal["low", "medium", "high"] | None = None
    """The class of a seismic frame, for its ties."""
    other_axis: OtherAxis | None = None
    """How it is held for bending about y. If it is left out: as about x."""


class ColumnLoad(Record, frozen=True, kw_only=True):
    """First-order design values. End moments of equal sign mean single curvature."""

    axial_force: Force
    """Compression. (in N, at least 1e-06)"""
    moment_top: Moment = 0.0
    """About x. (in N*mm)"""
    moment_bottom: Moment = 0.0
    """About x. (in N*mm)"""
    moment_middle: Moment | None = None
    """The largest in the middle third. If it is left out: from the end moments. (in N*mm)"""


class StressBlock(Record, frozen=True, kw_only=True):
    """Asks the approximate method for the hand design of a rectangle."""

    edge_distance: Length
    """From either face to its bars. (in mm, above 0)"""
    compression_area: Area = 0.0
    """Of the compression steel that is there already. (in mm^2, at least 0)"""


class Column(Case, frozen=True, kw_only=True, tag="column"):
    """An isolated column under moments about x, to SI 466 part 2 (2006)."""

    method: Literal["approximate", "general"] = "approximate"
    """The code's added eccentricity, or a nonlinear analysis of the deflected column."""
    section: Section
    """Its shape and bars."""
    concrete: Concrete
    """The approximate method needs a design strength."""
    steel: Steel = Steel()
    """Of the bars."""
    column: ColumnMember
    """Its length and restraints."""
    load: ColumnLoad
    """What it carries."""
    stress_block: StressBlock | None = None
    """Asks for a hand design."""
    creep: _creep.Conditions | None = None
    """Finds the creep coefficient of the general method, with all the load sustained."""

    _solver = _core.analyses["column"]

    def solve(self) -> "ductilis.section.ColumnResult":
        """Raises `SolveError` if there is no result, or `InputError` for an impossible target."""
        return self._solve_as(ductilis.section.ColumnResult)


class Biaxial(Struct, frozen=True):
    """The capacity along a load's direction."""

    moment: Moment
    """Its size. (in N*mm)"""
    moment_x: Moment
    """Its part about x. (in N*mm)"""
    moment_y: Moment
    """Its part about y. (in N*mm)"""
    neutral_axis_angle: Degrees
    """0 compresses the top, and 90 the right. (in deg)"""
    neutral_axis_depth: Length | None
    """From the most compressed point. (in mm)"""


class CurvePoint(Struct, frozen=True):
    """A state in equilibrium with the axial force, with the neutral axis parallel to x."""

    curvature: Curvature
    """A positive one compresses the top. (in 1/mm)"""
    moment: Moment
    """About x. (in N*mm)"""
    axial_strain: float
    """At the centroid."""
    concrete_strain: float
    """At the most compressed face."""
    steel_strain: float
    """In the bar farthest from that face."""
    neutral_axis_depth: Length | None
    """From that face. Absent with no curvature. (in mm)"""


class Curve(WithArrays, frozen=True, kw_only=True):
    """Moment against curvature about x. The arrays run evenly from no curvature to the ultimate."""

    cracking: CurvePoint | None
    """Where the concrete first cracks, if it has a tensile strength."""
    steel_yield: CurvePoint | None
    """Where a bar first yields in tension."""
    peak: CurvePoint
    """The greatest moment."""
    ultimate: CurvePoint
    """The end of the curve."""
    limit: Literal["concrete", "core", "steel", "strip", "softening", "axial", "none"]
    """What ends the curve."""
    curvature_ductility: float | None
    """The ultimate curvature over that at first yield."""
    effective_depth: Length
    """From the compressed face to the farthest bar, or with no bars to the other face. (in mm)"""
    curvature: CurvatureArray
    """Evenly spaced. (in 1/mm)"""
    moment: MomentArray
    """At each curvature. (in N*mm)"""
    axial_strain: NumberArray
    """At the centroid, at each curvature."""
    peaks_at_cracking: bool | None = None
    """Whether the capacity rests on the tensile strength."""


class Contour(WithArrays, frozen=True):
    """The capacities as the neutral axis makes a whole turn."""

    moment_x: MomentArray
    """About x. (in N*mm)"""
    moment_y: MomentArray
    """About y. (in N*mm)"""
    neutral_axis_angle: DegreesArray
    """0 compresses the top, and 90 the right. (in deg)"""


class LoadResult(Struct, frozen=True):
    """What the section carries at one axial force. It has no numbers unless that force is
    feasible.
    """

    feasible: bool
    """Whether the force lies between the tension capacity and the squash load."""
    moment_capacity: Moment | None
    """The peak of the curve that compresses the top, with the neutral axis parallel to x. (in
    N*mm)
    """
    neutral_axis_depth: Length | None
    """At that peak. (in mm)"""
    ultimate_curvature: Curvature | None
    """At the end of that curve. (in 1/mm)"""
    negative_moment_capacity: Moment | None
    """The signed peak of the curve that compresses the bottom. Near a limit of the force, both
    capacities can have one sign. (in N*mm)
    """
    biaxial: Biaxial | None
    """Absent if the load has no direction, or its ray misses the contour."""
    moments: tuple[Moment | None, ...]
    """At the load's `curvatures`. Each is absent beyond the ultimate. (in N*mm)"""
    adequate: bool | None
    """Whether the load passes all its checks. Absent for a load with no moment, unless its force
    alone fails.
    """
    utilisation: float | None
    """The greatest of its checked moments over their capacities."""
    curve: Curve | None
    """With the top in compression."""
    negative_curve: Curve | None
    """With the bottom in compression."""
    contour: Contour | None
    """The biaxial capacities."""


class Diagram(WithArrays, frozen=True):
    """The N-M diagram, evenly spaced from the tension capacity to the squash load."""

    axial_force: ForceArray
    """Evenly spaced. (in N)"""
    moment_capacity: MomentArray
    """With the top in compression. (in N*mm)"""
    negative_moment_capacity: MomentArray
    """Signed, with the bottom in compression. (in N*mm)"""


class SectionResult(Result, frozen=True, kw_only=True):
    """A solved section. Moments are about the centroid of the gross concrete."""

    area: Area
    """Of the gross concrete, less holes. (in mm^2)"""
    centroid_x: Length
    """Of that area. (in mm)"""
    centroid_y: Length
    """Of that area. (in mm)"""
    squash_load: Force
    """The greatest force at a uniform strain within the limits. (in N)"""
    tension_capacity: Force
    """Negative. Of the bars and strips, at a uniform strain. (in N)"""
    loads: tuple[LoadResult, ...]
    """One for each load of the case."""
    diagram: Diagram
    """The N-M diagram."""
    checks: tuple[_cases.Check, ...]
    """Of each load, to EN 1992-1-1:2004, 6.1."""
    case: SectionCase
    """What was solved."""


class Detailing(Struct, frozen=True):
    """The code's rules for the size and the bars of a rectangle or a circle."""

    steel_ratio: float
    """The bars' area over the concrete's."""
    ratio_ok: bool
    """Whether that is from 0.8% to 8%."""
    size_ok: bool
    """Whether the least side is 200 mm or more, or the diameter 250 mm."""
    bars_ok: bool
    """Whether there are 4 bars or more, or 6 in a circle, of at least 12 mm."""
    min_tie_diameter: Length
    """The thinnest tie allowed. (in mm)"""
    max_tie_spacing: Length
    """The widest spacing allowed. (in mm)"""
    critical_length: Length | None
    """Of the zone at each end, in a seismic frame. (in mm)"""
    critical_tie_spacing: Length | None
    """The widest spacing allowed in that zone. (in mm)"""


class Eccentricities(Struct, frozen=True):
    """The total eccentricity at three places."""

    top: Length
    """At the top. (in mm)"""
    middle: Length
    """In the middle third. (in mm)"""
    bottom: Length
    """At the bottom. (in mm)"""


class StressBlockDesign(Struct, frozen=True):
    """The hand design of a rectangle."""

    moment_about_steel: Moment
    """The design moment about the tension steel. (in N*mm)"""
    concrete_moment_limit: Moment
    """The most that the concrete may carry of it. (in N*mm)"""
    concrete_moment: Moment
    """What the concrete carries of it. (in N*mm)"""
    compression_area: Area
    """The compression steel. (in mm^2)"""
    tension_area: Area
    """The tension steel. Negative if none is needed, which does not show that the section is
    adequate. (in mm^2)
    """


class OtherAxisResult(Struct, frozen=True):
    """The check of the axial force alone about y, or the weak principal axis if that is worse."""

    direction: Degrees
    """Of the bending, from `moment_x` toward `moment_y`: 90 is about y. (in deg)"""
    effective_length_factor: float
    """For this axis."""
    effective_length: Length
    """For this axis. (in mm)"""
    slenderness: float
    """For this axis."""
    applicable: bool
    """Whether the method may be used at this slenderness. If not, the rest is absent."""
    design_axial_force: Force | None
    """The force that is checked. (in N)"""
    design_moment: Moment | None
    """From the imperfection or the added eccentricity. A slender skew axis also gets its share
    of the moments about x. (in N*mm)
    """
    checked_capacity: Moment | None
    """What that moment is held to. (in N*mm)"""
    adequate: bool | None
    """Whether it is carried."""
    utilisation: float | None
    """The moment over the capacity."""


class ColumnResult(Result, frozen=True, kw_only=True):
    """A checked column. What its method does not give is absent."""

    effective_length_factor: float
    """k, about x."""
    effective_length: Length
    """k times the clear length. (in mm)"""
    slenderness: float
    """The effective length over the gross section's radius of gyration."""
    slender: bool
    """Whether that is above 40."""
    imperfection_eccentricity: Length
    """The larger of 20 mm and a thirtieth of the depth. (in mm)"""
    detailing: Detailing | None
    """For rectangles and circles."""
    applicable: bool
    """False for the approximate method above a slenderness of 90, which then gives no more."""
    design_axial_force: Force | None
    """The force that is checked. (in N)"""
    design_moment: Moment | None
    """The moment about x that is checked. (in N*mm)"""
    adequate: bool | None
    """In strength alone, about both axes."""
    utilisation: float | None
    """The greater of the two axes' moments over their capacities."""
    required_steel_area: Area | None
    """The least that is adequate, with all bars scaled alike. Absent if 8% is not. (in mm^2)"""
    design_steel_area: Area | None
    """The required area, but at least 0.8%. (in mm^2)"""
    axial_reduction_factor: float | None
    """k1 of the approximate method."""
    added_eccentricity: Length | None
    """What the approximate method adds to a slender column. (in mm)"""
    eccentricities: Eccentricities | None
    """Of the approximate method."""
    total_eccentricity: Length | None
    """The largest of them. (in mm)"""
    moment_capacity: Moment | None
    """The smaller of the section's two, with a level neutral axis; approximate method. (in N*mm)"""
    stress_block: StressBlockDesign | None
    """If the case asks for it."""
    creep_coefficient: float | None
    """The one that the general method used."""
    first_order_moment_capacity: Moment | None
    """The greatest first-order moment for which there is a deflected shape; general method. (in
    N*mm)
    """
    failure_mode: Literal["section", "instability", "axial"] | None
    """`"axial"` if the force alone crushes or buckles the column; general method."""
    section_moment_capacity: Moment | None
    """Absent if the force reaches the squash load; general method. (in N*mm)"""
    model_column_moment: Moment | None
    """The estimate from a sine curve, which is somewhat higher; general method. (in N*mm)"""
    deflection: Length | None
    """At mid-height, under the first-order moment capacity; general method. (in mm)"""
    checked_capacity: Moment | None = None
    """What `design_moment` is held to: with no moment about y, and with strips that debond. (in
    N*mm)
    """
    other_axis: OtherAxisResult | None = None
    """Absent if the section is held sideways."""
    checks: tuple[_cases.Check, ...]
    """Each quantity with its limit and its clause."""
    case: Column
    """What was solved."""
