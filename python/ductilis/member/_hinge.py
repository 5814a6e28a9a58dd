"""The plastic hinge and its result."""

from collections.abc import Iterator
from typing import Literal

from ductilis import _core
from ductilis import section as sections
from ductilis._cases import _analysis
from ductilis._cases._checks import Check
from ductilis._cases._schema import Area, Curvature, Force, Length, Moment, Radians, Record, Stress
from ductilis.section._scope import section_assumptions, strips_not_checked

LengthFormula = Literal["mattock", "corley"]
Sense = Literal["sagging", "hogging"]

_CRUSHING_UP_TO_C50 = 0.0035


def assumed_of_rotation(formula: LengthFormula) -> Iterator[str]:
    yield f"{formula.title()}'s empirical hinge length, with no safety factor on the rotation"
    yield "bars in a hinge neither buckle nor slip, and the load is not cyclic"


class ReinforcedSection(Record, frozen=True, kw_only=True):
    """The three tables of a `section` case."""

    section: sections.Section
    concrete: sections.Concrete
    steel: sections.Steel


def assumed_of_section(drawn: ReinforcedSection, path: str) -> Iterator[str]:
    for words in section_assumptions(drawn.section):
        yield f"{path}: {words}"


class HingeSection(Record, frozen=True, kw_only=True):
    """The mechanical ratio needs `width` and the tension `steel_area`, with `fcd` and `fyd`."""

    effective_depth: Length | None = None
    width: Length | None = None
    steel_area: Area | None = None
    maximum_mechanical_ratio: float = 0.4


class HingeRegion(Record, frozen=True, kw_only=True):
    """`span` is that of a simply supported beam with the hinge under a central load.

    `sense` (by default sagging) and `axial_force` (compression) say how a cross-section is bent.
    """

    zero_moment_distance: Length
    length_formula: LengthFormula = "mattock"
    span: Length | None = None
    sense: Sense | None = None
    axial_force: Force | None = None


class Strains(Record, frozen=True, kw_only=True):
    """Of the compressed face and the tension steel, at first yield and at the ultimate."""

    concrete_at_yield: float
    steel_yield: float
    concrete_ultimate: float = 0.0035
    steel_ultimate: float


class Concrete(Record, frozen=True, kw_only=True):
    """`fck`, of cylinders, brings the depth of the neutral axis into the redistribution limit."""

    fck: Stress | None = None
    fcd: Stress | None = None


class Steel(Record, frozen=True, kw_only=True):
    """`hardening_ratio` is the tensile over the yield strength."""

    fyd: Stress | None = None
    hardening_ratio: float | None = None


class Demand(Record, frozen=True, kw_only=True):
    """`redistribution` is the share taken off the elastic moment."""

    plastic_rotation: Radians | None = None
    redistribution: float | None = None


class PlasticHinge(_analysis.Case, frozen=True, kw_only=True, tag="plastic-hinge"):
    """One hinge region: its ductility, its rotation capacity and their checks.

    It has either `strains` and an effective depth, or a `cross_section` that gives them.
    """

    _solver = _core.plastic_hinge

    cross_section: ReinforcedSection | None = None
    section: HingeSection = HingeSection()
    hinge: HingeRegion
    strains: Strains | None = None
    concrete: Concrete = Concrete()
    steel: Steel = Steel()
    demand: Demand = Demand()

    def solve(self) -> "PlasticHingeResult":
        return self._solve_as(PlasticHingeResult)


class PlasticHingeResult(_analysis.Result, frozen=True, kw_only=True):
    """None for what the case does not define."""

    case: PlasticHinge
    effective_depth: Length
    strains: Strains
    steel_area: Area | None
    plastic_moment: Moment | None
    yield_curvature: Curvature
    ultimate_curvature: Curvature
    curvature_ductility: float
    neutral_axis_ratio: float
    hinge_length: Length
    rotation_capacity: Radians
    elastic_rotation: Radians | None
    total_rotation: Radians | None
    rotation_ok: bool | None
    seismic_steel_ok: bool | None
    redistribution_limit: float | None
    redistribution_ok: bool | None
    mechanical_ratio: float | None
    under_reinforced: bool | None
    within_three_quarters: bool | None
    checks: tuple[Check, ...]

    def _not_checked(self) -> Iterator[str]:
        case = self.case
        yield "the strength against a moment"
        yield "shear, anchorage and laps"
        if case.cross_section:
            yield from strips_not_checked(case.cross_section.section)
        if self.rotation_ok is None:
            yield "the rotation, which needs demand.plastic_rotation"
        if self.redistribution_ok is None:
            yield "redistribution, which needs demand.redistribution and a hardening ratio"
        elif case.concrete.fck is None:
            yield "the neutral axis in the limit on redistribution, which needs concrete.fck"
        if self.mechanical_ratio is None:
            yield "the amount of steel, which needs a width, a steel area, fcd and fyd"
        if self.seismic_steel_ok is not None:
            yield "every rule of seismic design but the steel's hardening ratio"

    def _assumed(self) -> Iterator[str]:
        case = self.case
        yield from assumed_of_rotation(case.hinge.length_formula)
        if case.strains:
            yield "each pair of the strains given is a state of equilibrium of the section"
            crushing = f"the concrete reaches a strain of {case.strains.concrete_ultimate:g}"
            if case.strains.concrete_ultimate > _CRUSHING_UP_TO_C50:
                yield f"{crushing}, for which it must be confined"
            else:
                yield f"{crushing}; EN 1992 allows {_CRUSHING_UP_TO_C50} only up to C50"
        if case.cross_section:
            yield "the cross-section bends about a level axis"
            yield from assumed_of_section(case.cross_section, "cross_section")
        if any(notice.code == "mean-strength" for notice in self.warnings):
            yield "mean strengths, with no safety factor"
