"""The result of a plastic hinge."""

from collections.abc import Iterator

from ductilis.member import _generated
from ductilis.member._generated import LengthFormula, ReinforcedSection
from ductilis.section._scope import section_assumptions, strips_not_checked

_CRUSHING_UP_TO_C50 = 0.0035


def assumed_of_rotation(formula: LengthFormula) -> Iterator[str]:
    yield f"{formula.title()}'s empirical hinge length, with no safety factor on the rotation"
    yield "bars in a hinge neither buckle nor slip, and the load is not cyclic"


def assumed_of_section(drawn: ReinforcedSection, path: str) -> Iterator[str]:
    for words in section_assumptions(drawn.section):
        yield f"{path}: {words}"


class PlasticHingeResult(_generated.PlasticHingeResult, frozen=True, kw_only=True):
    """None for what the case does not define."""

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
