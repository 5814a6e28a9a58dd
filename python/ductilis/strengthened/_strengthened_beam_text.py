"""What the summary and the report say of a strengthened beam."""

from collections.abc import Iterator

from msgspec.structs import asdict

from ductilis._base._text import Columns, figure, line, table, table_of
from ductilis._drawing.method import OTHERWISE, WHOLE_LOADS, Method
from ductilis.bonded._bonded_beam_text import LAWS, SOURCE
from ductilis.section._materials_text import EUROCODE, describe_materials, material_defaults
from ductilis.strengthened._generated import DesignResult, Response, StrengthenedBeam
from ductilis.strengthened._strengthened_beam import StrengthenedBeamResult, strengths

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


def summary(result: StrengthenedBeamResult) -> Iterator[str]:
    failure = result.failure
    bound = " (a lower bound)" if failure.lower_bound else ""
    yield (
        f"Fails by {failure.mode.replace('-', ' ')} at a load factor of "
        f"{figure(failure.load_factor)}{bound}; shear failure is not checked"
    )
    yield strengths(result.case)
    if words := result._shortfall():
        yield words
    yield from _events("With its strips", result)
    if result.strips and result.bare:
        yield from _events("Bare", result.bare)
    elif result.strips:
        yield "  The bare beam fails under the held loads."
    yield from table(
        "Modes at failure",
        ["mode", "utilisation", "x [mm]"],
        [
            [name.replace("_", " "), f"{margin.utilisation:.3f}", margin.x]
            for name, margin in asdict(result.margins).items()
            if margin
        ],
    )
    columns: Columns = {
        "strip": map(str, range(len(result.strips))),
        "force [kN]": "max_force",
        "strain [mm/m]": "max_strain",
        "debonds at [mm/m]": [strip.debonding_strain or None for strip in result.strips],
        "shear [MPa]": "max_shear",
        "yielded [mm]": "plastic_length",
    }
    yield from table_of("Strips at failure", result.strips, columns)
    if unloading := result.unloading:
        yield ""
        yield f"Unloaded from a load factor of {result.case.unload_from:g}"
        yield from line("deflection before", unloading.deflection, "mm")
        yield from line("residual deflection", unloading.residual_deflection, "mm")
        yield from line("least strip force", unloading.min_strip_force, "kN")
    if result.design and result.case.design:
        yield ""
        yield f"Adhesive for a load factor of {result.case.design.load_factor:g}"
        yield from _design(result.design)


def _events(title: str, response: StrengthenedBeamResult | Response) -> Iterator[str]:
    named = {
        "cracking": response.cracking,
        "adhesive yields": response.adhesive_yield,
        "steel yields": response.steel_yield,
        response.failure.mode.replace("-", " "): response.failure,
    }
    events = [(name, event) for name, event in named.items() if event]
    events.sort(key=lambda pair: pair[1].load_factor)
    columns: Columns = {
        "event": [name for name, _ in events],
        "load factor": "load_factor",
        "x [mm]": "x",
        "moment at x [kNm]": "local_moment",
        "greatest moment [kNm]": "moment",
        "deflection [mm]": "deflection",
    }
    title += f", deflection at x = {response.deflection_at:.0f} mm"
    yield from table_of(title, [event for _, event in events], columns)
    measures = asdict(response.ductility).items()
    yield "    ductility: " + ", ".join(
        f"{name} {'none' if value is None else format(value, '.3g')}" for name, value in measures
    )


def _design(design: DesignResult) -> Iterator[str]:
    if not design.feasible:
        yield f"  none: {design.message}"
    yield from line("least yield stress, to reach the target", design.min_yield_stress, "MPa")
    yield from line("greatest, to yield before failure", design.max_yield_stress, "MPa")
    yield from line("greatest, to yield under the target", design.max_to_yield_at_target, "MPa")
    yield from line("greatest, to keep the strips from failing", design.max_to_protect_strip, "MPa")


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
        | {"deflection_at": OTHERWISE, **WHOLE_LOADS},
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
