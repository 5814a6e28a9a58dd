"""The result of a strengthened beam: what its failure load covers, and what it does not."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ductilis._cases._checks import Requirements
from ductilis.section._scope import section_assumptions
from ductilis.strengthened import _generated

_CRACK_SOURCES = {
    "blend": "the mean of Said and Wu (2008) and GB 50608",
    "said-wu": "Said and Wu (2008)",
    "gb-50608": "GB 50608",
    "aci-440": "ACI 440.2R",
    "hong-kong": "the Hong Kong guide",
}
_END_SOURCES = {"shear": "the web's shear by AS 3600", "anchorage": "Chen and Teng (2001)"}


def strengths(case: _generated.StrengthenedBeam) -> str:
    """A sentence on the level of safety of the concrete's and the bars' strengths."""
    concretes = [case.concrete, *(each.concrete for each in case.section.regions if each.concrete)]
    are_design = [concrete.fcd is not None for concrete in concretes] + [
        bar.fyd is not None or (bar.fy is None and case.steel.fyd is not None)
        for bar in case.section.bars
    ]
    if all(are_design):
        return "Concrete and bars have design strengths."
    if any(are_design):
        return "Some strengths are design values, and others are means with no safety factor."
    return "Strengths are means, with no safety factor."


class StrengthenedBeamResult(_generated.StrengthenedBeamResult, frozen=True, kw_only=True):
    """`bare` is the same beam with no strips, and None if it fails under the held loads."""

    def _checked(self) -> Iterator[str]:
        case, margins = self.case, self.margins
        yield "crushing of the concrete in bending: its eps_cu"
        if margins.steel_rupture:
            yield "rupture of the bars: their ultimate_strain"
        if margins.strip_rupture:
            share = "90% of " * (case.debonding.crack == "aci-440")
            yield f"rupture of the strips: {share}their strength"
        if margins.crack_debonding:
            yield f"debonding from a crack: {_CRACK_SOURCES[case.debonding.crack]}"
        if margins.end_debonding:
            sources = (source for key, source in _END_SOURCES.items() if key in case.debonding.end)
            yield f"debonding of the strips' ends: {', and '.join(sources)}"

    def _not_checked(self) -> Iterator[str]:
        case, margins = self.case, self.margins
        yield "shear failure, torsion and lateral buckling"
        yield "anchorage and laps of the bars"
        yield "deflection and cracking in service, fatigue and fire"
        if not margins.steel_rupture:
            yield "rupture of the bars, which needs an ultimate_strain"
        if not case.strips:
            return
        yield "buckling of a strip in compression, peel, and rupture of the adhesive"
        if not margins.crack_debonding:
            yield "debonding from a crack, which debonding.crack turns off"
        if case.debonding.end == "none":
            yield "debonding of the strips' ends, which debonding.end turns off"
        if any(strip.anchored for strip in case.strips):
            yield "the anchors of an anchored strip, and debonding of its ends"

    def _assumed(self) -> Iterator[str]:
        case = self.case
        level = strengths(case)
        yield level[0].lower() + level[1:-1]
        if case.strips:
            models = case.debonding
            yield (
                "the strips' strengths as given, and debonding limits from tests, times "
                f"{models.crack_factor:g} at a crack and {models.end_factor:g} at an end"
            )
        if case.design or any(strip.adhesive.yield_stress for strip in case.strips):
            yield "debonding models from tests with ordinary epoxy hold for an adhesive that yields"
        yield "the section bends about a level axis, and its bars run the whole length of the beam"
        yield from section_assumptions(case.section)

    def _shortfall(self) -> str:
        failure, target = self.failure, self.case.design
        carried = "NOT shown to be carried" if failure.lower_bound else "NOT carried"
        sentences = []
        if failure.load_factor < 1:
            sentences.append(f"The loads given are {carried}.")
        if target and failure.load_factor < target.load_factor:
            sentences.append(
                f"The design's target, a load factor of {target.load_factor:g}, is {carried} with "
                "the adhesive given."
            )
        if self.design and not self.design.feasible:
            sentences.append("NO adhesive meets the design.")
        return " ".join(sentences)

    @classmethod
    def _requirements(cls, case: Any, inputs: Mapping[str, Any]) -> Requirements:
        if case.design is None:
            return Requirements({"failure.load_factor": 1}, checks=False)
        target = np.maximum(inputs.get("design.load_factor", case.design.load_factor), 1)
        return Requirements({"failure.load_factor": target, "design.feasible": True}, checks=False)
