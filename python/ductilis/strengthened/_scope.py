"""What the failure load of a strengthened beam covers, and what it does not."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ductilis.section._scope import section_assumptions

if TYPE_CHECKING:
    from ductilis.strengthened._case import StrengthenedBeam, StrengthenedBeamResult

_CRACK_SOURCES = {
    "blend": "the mean of Said and Wu (2008) and GB 50608",
    "said-wu": "Said and Wu (2008)",
    "gb-50608": "GB 50608",
    "aci-440": "ACI 440.2R",
    "hong-kong": "the Hong Kong guide",
}
_END_SOURCES = {"shear": "the web's shear by AS 3600", "anchorage": "Chen and Teng (2001)"}


def strengths(case: "StrengthenedBeam") -> str:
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


def checked(result: "StrengthenedBeamResult") -> Iterator[str]:
    case, margins = result.case, result.margins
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


def not_checked(result: "StrengthenedBeamResult") -> Iterator[str]:
    case, margins = result.case, result.margins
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


def assumed(result: "StrengthenedBeamResult") -> Iterator[str]:
    case = result.case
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
