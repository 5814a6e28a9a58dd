"""The column and its result."""

from collections.abc import Iterator
from typing import Literal

from msgspec import Struct

from ductilis import _core
from ductilis._cases import _analysis
from ductilis._cases._checks import Check
from ductilis._cases._schema import Area, Degrees, Force, Length, Moment, Record
from ductilis.creep import Conditions
from ductilis.section._parts import Concrete, Section, Steel
from ductilis.section._scope import section_assumptions, strips_not_checked


class OtherAxis(Record, frozen=True, kw_only=True):
    """How the column is held for bending about y. What it leaves out is as for bending about x."""

    clear_length: Length | None = None
    braced: bool | None = None
    restraint_top: float | Literal["fixed", "pinned"] | None = None
    restraint_bottom: float | Literal["fixed", "pinned"] | None = None
    effective_length_factor: float | None = None


class ColumnMember(Record, frozen=True, kw_only=True):
    """A restraint that is a number is the columns' stiffness at the joint over the beams'."""

    clear_length: Length
    braced: bool
    restraint_top: float | Literal["fixed", "pinned"] | None = None
    restraint_bottom: float | Literal["fixed", "pinned"] | None = None
    effective_length_factor: float | None = None
    multistorey: bool = False
    always_add_imperfection: bool = False
    slender_factor: float = 1.2
    creep_coefficient: float | None = None
    ductility: Literal["low", "medium", "high"] | None = None
    other_axis: OtherAxis | None = None


class ColumnLoad(Record, frozen=True, kw_only=True):
    """First-order design values. End moments of equal sign mean single curvature."""

    axial_force: Force
    moment_top: Moment = 0.0
    moment_bottom: Moment = 0.0
    moment_middle: Moment | None = None


class StressBlock(Record, frozen=True, kw_only=True):
    """Asks for the hand design of a rectangle, with bars `edge_distance` from either face."""

    edge_distance: Length
    compression_area: Area = 0.0


class Column(_analysis.Case, frozen=True, kw_only=True, tag="column"):
    """An isolated column under moments about x, to SI 466 part 2 (2006)."""

    _solver = _core.column

    method: Literal["approximate", "general"] = "approximate"
    section: Section
    concrete: Concrete
    steel: Steel = Steel()
    column: ColumnMember
    load: ColumnLoad
    stress_block: StressBlock | None = None
    creep: Conditions | None = None

    def solve(self) -> "ColumnResult":
        return self._solve_as(ColumnResult)


class Detailing(Struct, frozen=True):
    steel_ratio: float
    ratio_ok: bool
    size_ok: bool
    bars_ok: bool
    min_tie_diameter: Length
    max_tie_spacing: Length
    critical_length: Length | None
    critical_tie_spacing: Length | None


class Eccentricities(Struct, frozen=True):
    top: Length
    middle: Length
    bottom: Length


class StressBlockDesign(Struct, frozen=True):
    """A negative `tension_area` means that none is needed, not that the section is adequate."""

    moment_about_steel: Moment
    concrete_moment_limit: Moment
    concrete_moment: Moment
    compression_area: Area
    tension_area: Area


class OtherAxisResult(Struct, frozen=True):
    """The check of the axial force alone about y, or the weak principal axis if that is worse."""

    direction: Degrees
    effective_length_factor: float
    effective_length: Length
    slenderness: float
    applicable: bool
    design_axial_force: Force | None
    design_moment: Moment | None
    checked_capacity: Moment | None
    adequate: bool | None
    utilisation: float | None


class ColumnResult(_analysis.Result, frozen=True, kw_only=True):
    """None for what the method does not give. `adequate` speaks of strength, about both axes."""

    case: Column
    effective_length_factor: float
    effective_length: Length
    slenderness: float
    slender: bool
    imperfection_eccentricity: Length
    detailing: Detailing | None
    applicable: bool
    design_axial_force: Force | None
    design_moment: Moment | None
    adequate: bool | None
    utilisation: float | None
    required_steel_area: Area | None
    design_steel_area: Area | None
    axial_reduction_factor: float | None
    added_eccentricity: Length | None
    eccentricities: Eccentricities | None
    total_eccentricity: Length | None
    moment_capacity: Moment | None
    stress_block: StressBlockDesign | None
    creep_coefficient: float | None
    first_order_moment_capacity: Moment | None
    failure_mode: Literal["section", "instability", "axial"] | None
    section_moment_capacity: Moment | None
    model_column_moment: Moment | None
    deflection: Length | None
    checked_capacity: Moment | None = None
    other_axis: OtherAxisResult | None = None
    checks: tuple[Check, ...]

    def _verdict(self) -> str:
        if self.adequate is not None:
            return "strong enough" if self.adequate else "NOT strong enough"
        axis = " about its other axis" if self.applicable else ""
        return f'NOT checked: it is too slender{axis} for this method; use method = "general"'

    def _not_checked(self) -> Iterator[str]:
        yield "first-order moments about y, and bending about both axes at once"
        other = self.other_axis
        if not self.case.section.held_sideways and not (other and other.applicable):
            yield "buckling about y"
        yield "shear, and the stability of the whole frame"
        yield "laps, and the spacing and holding of bars"
        if self.detailing is None:
            yield "the least size and steel of this shape"
        yield from strips_not_checked(self.case.section)

    def _assumed(self) -> Iterator[str]:
        case = self.case
        if self.other_axis and case.column.other_axis is None:
            yield "about y the column has the length, bracing and restraints given for x"
        if case.method == "general" and not self.creep_coefficient:
            yield "the concrete does not creep, so none of the load lasts"
        yield from section_assumptions(case.section)
