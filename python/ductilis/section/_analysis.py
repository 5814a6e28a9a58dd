"""The analysis of a section, and its result."""

import math
from collections.abc import Iterator, Sequence
from typing import Literal

from msgspec import Struct

from ductilis import _core
from ductilis._cases import _analysis, _arrays
from ductilis._cases._checks import Check
from ductilis._cases._schema import Area, Curvature, Degrees, Force, Length, Moment, Record
from ductilis.section._parts import Concrete, Section, Steel
from ductilis.section._scope import section_assumptions, strips_not_checked

Limit = Literal["concrete", "core", "steel", "strip", "softening", "axial", "none"]


class Load(Record, frozen=True, kw_only=True):
    """A demand to check is `moment_x` and `moment_y`, or a `moment` along a `direction`.

    `direction` runs from `moment_x` toward `moment_y`.
    """

    axial_force: Force
    direction: Degrees | None = None
    moment: Moment | None = None
    moment_x: Moment | None = None
    moment_y: Moment | None = None
    curvatures: Sequence[Curvature] = ()

    def _demand(self) -> tuple[float | None, float | None]:
        """The moment and its direction, whichever way they are given."""
        if self.moment_x is None and self.moment_y is None:
            return self.moment, self.direction
        x, y = self.moment_x or 0.0, self.moment_y or 0.0
        return (math.hypot(x, y), math.degrees(math.atan2(y, x))) if y else (x, None)


class SectionCase(_analysis.Case, frozen=True, kw_only=True, tag="section"):
    """A section under any number of axial forces. A count of 0 points leaves that curve out."""

    _solver = _core.section

    curve_points: int = 100
    diagram_points: int = 35
    contour_points: int = 36
    section: Section
    concrete: Concrete
    steel: Steel = Steel()
    loads: Sequence[Load] = ()

    def solve(self) -> "SectionResult":
        return self._solve_as(SectionResult)


class CurvePoint(Struct, frozen=True):
    """Strains at the centroid, at the most compressed face and in the bar farthest from it."""

    curvature: Curvature
    moment: Moment
    axial_strain: float
    concrete_strain: float
    steel_strain: float
    neutral_axis_depth: Length | None


class Curve(_arrays.WithArrays, frozen=True):
    """Moment against curvature about x. The arrays run evenly from no curvature to the ultimate."""

    cracking: CurvePoint | None
    steel_yield: CurvePoint | None
    peak: CurvePoint
    ultimate: CurvePoint
    limit: Limit
    curvature_ductility: float | None
    effective_depth: Length
    curvature: _arrays.Curvatures
    moment: _arrays.Moments
    axial_strain: _arrays.Numbers
    peaks_at_cracking: bool = False


class Biaxial(Struct, frozen=True):
    """The capacity along a load's direction. An angle of 0 compresses the top, and 90 the right."""

    moment: Moment
    moment_x: Moment
    moment_y: Moment
    neutral_axis_angle: Degrees
    neutral_axis_depth: Length | None


class Contour(_arrays.WithArrays, frozen=True):
    """The capacities as the neutral axis makes a whole turn."""

    moment_x: _arrays.Moments
    moment_y: _arrays.Moments
    neutral_axis_angle: _arrays.Angles


class LoadResult(Struct, frozen=True):
    """Every number is None unless the axial force is feasible."""

    feasible: bool
    moment_capacity: Moment | None
    neutral_axis_depth: Length | None
    ultimate_curvature: Curvature | None
    negative_moment_capacity: Moment | None
    biaxial: Biaxial | None
    moments: tuple[Moment | None, ...]
    adequate: bool | None
    utilisation: float | None
    curve: Curve | None
    negative_curve: Curve | None
    contour: Contour | None


class Diagram(_arrays.WithArrays, frozen=True):
    """The N-M diagram, evenly spaced from the tension capacity to the squash load."""

    axial_force: _arrays.Forces
    moment_capacity: _arrays.Moments
    negative_moment_capacity: _arrays.Moments


class SectionResult(_analysis.Result, frozen=True, kw_only=True):
    """Moments are about the centroid of the gross concrete."""

    case: SectionCase
    area: Area
    centroid_x: Length
    centroid_y: Length
    squash_load: Force
    tension_capacity: Force
    loads: tuple[LoadResult, ...]
    diagram: Diagram
    checks: tuple[Check, ...]

    def _not_checked(self) -> Iterator[str]:
        yield "shear and torsion"
        yield "slenderness and buckling"
        yield "cracking and deflection in service"
        yield "the least and the greatest steel, and the anchorage of bars"
        yield from strips_not_checked(self.case.section)

    def _assumed(self) -> Iterator[str]:
        yield from section_assumptions(self.case.section)
