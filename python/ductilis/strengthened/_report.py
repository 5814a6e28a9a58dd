"""What a report says of a strengthened beam."""

from ductilis._drawing.method import Method
from ductilis.bonded._report import LAWS, SOURCE
from ductilis.section._materials_text import EUROCODE, describe_materials, material_defaults
from ductilis.strengthened._case import StrengthenedBeam, StrengthenedBeamResult
from ductilis.strengthened._figure import draw
from ductilis.strengthened._scope import strengths
from ductilis.strengthened._text import shortfall

__all__ = ["draw", "finding", "method", "shortfall"]

_AT_A_CRACK = {
    "blend": "the mean of the strains of Said and Wu (2008) and of GB 50608",
    "said-wu": "the strain 0.23 fc^0.2/(E t)^0.35, of Said and Wu (2008)",
    "gb-50608": "the strain of GB 50608",
    "aci-440": "the strain 0.41 √(fc/(E t)), of ACI 440.2R",
    "hong-kong": "the strain of the Hong Kong guide",
}
_AT_AN_END = {
    "shear": "the shear force there reaches the resistance of the web without stirrups, by "
    "AS 3600, which is a lower bound",
    "anchorage": "the strip's force one anchorage length from it reaches the bond strength of "
    "Chen and Teng (2001)",
}


def finding(result: StrengthenedBeamResult) -> str:
    failure = result.failure
    bound = ", which is a lower bound" * failure.lower_bound
    return (
        f"The beam fails by {failure.mode.replace('-', ' ')} at a load factor of "
        f"{failure.load_factor:.4g}{bound}. {strengths(result.case)} "
        "Shear failure is not checked."
    )


def method(case: StrengthenedBeam) -> Method:
    paragraphs = [
        "Loads before and after bonding are held, and the rest grow with one factor up to the "
        f"first failure. {strengths(case)} Sections stand at the nodes of a graded mesh, and "
        "each carries what the strips leave in it. The node at a point load or a support stands "
        "for half the section's depth, as the length of a hinge. A strip stretches, and slips on "
        "its adhesive.",
        describe_materials(case.section, case.concrete)
        + " A cracked section has no tension, and the concrete's falling branch is cut level at "
        "the stress that keeps its area.",
        *(LAWS[law] for law in dict.fromkeys(strip.adhesive.law for strip in case.strips)),
    ]
    if case.strips:
        paragraphs.append(_debonding(case))
    if case.design:
        paragraphs.append(
            "The design gives nominal yield stresses of the adhesive that hold at all four corners "
            "of the bounds on its yield stress and shear modulus."
        )
    return Method(
        name="Strengthened beam to failure",
        paragraphs=paragraphs,
        limits="Shear failure is not checked. There is no tension stiffening, and cracks are "
        "smeared. The debonding models come from tests with ordinary epoxy; their use with an "
        "adhesive that yields is an assumption. Adhesive that yielded only while cracking passed "
        "it counts as elastic again. Where the bars alone cannot carry the cracking moment, the "
        "failure load can depend on the mesh.",
        signs="x runs from the left end. Positive are deflections and loads downward, sagging, and "
        "tension in a strip. An event happens at x; its greatest moment and curvature are "
        "magnitudes, and may lie elsewhere.",
        sources=[SOURCE, EUROCODE],
        caption="Load against deflection with its events, and how near each mode is at failure. "
        "Below are the beam with its loads at a factor of 1 and a cross where it fails, and its "
        "state at failure.",
        defaults=material_defaults(case.section, case.concrete)
        | {"loads.*.start": "whole", "loads.*.end": "whole", "deflection_at": "where greatest"},
    )


def _debonding(case: StrengthenedBeam) -> str:
    crack = _AT_A_CRACK.get(case.debonding.crack)
    ends = ", or when ".join(rule for key, rule in _AT_AN_END.items() if key in case.debonding.end)
    return " ".join(
        [
            f"A strip debonds from a crack at {crack}."
            if crack
            else "Debonding from a crack is not checked.",
            f"An end that is not anchored debonds when {ends}."
            if ends
            else "Debonding of the ends is not checked.",
            "These models were not built from the original papers and standards; the manual says "
            "how their constants were checked.",
        ]
    )
