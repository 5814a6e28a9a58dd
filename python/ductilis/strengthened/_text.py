"""The readable summary of a strengthened beam."""

from collections.abc import Iterator

from msgspec.structs import asdict

from ductilis._base._text import Cell, figure, line, table
from ductilis.strengthened._case import StrengthenedBeamResult
from ductilis.strengthened._generated import DesignResult, Response
from ductilis.strengthened._scope import strengths


def shortfall(result: StrengthenedBeamResult) -> str:
    """What the beam was asked to carry and does not, or nothing."""
    failure, target = result.failure, result.case.design
    carried = "NOT shown to be carried" if failure.lower_bound else "NOT carried"
    sentences = []
    if failure.load_factor < 1:
        sentences.append(f"The loads given are {carried}.")
    if target and failure.load_factor < target.load_factor:
        sentences.append(
            f"The design's target, a load factor of {target.load_factor:g}, is {carried} with the "
            "adhesive given."
        )
    if result.design and not result.design.feasible:
        sentences.append("NO adhesive meets the design.")
    return " ".join(sentences)


def summarise(result: StrengthenedBeamResult) -> Iterator[str]:
    failure = result.failure
    bound = " (a lower bound)" if failure.lower_bound else ""
    yield (
        f"Fails by {failure.mode.replace('-', ' ')} at a load factor of "
        f"{figure(failure.load_factor)}{bound}; shear failure is not checked"
    )
    yield strengths(result.case)
    if words := shortfall(result):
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
    yield from table(
        "Strips at failure",
        [
            "strip",
            "force [kN]",
            "strain [mm/m]",
            "debonds at [mm/m]",
            "shear [MPa]",
            "yielded [mm]",
        ],
        [
            [
                str(index),
                strip.max_force / 1e3,
                strip.max_strain * 1e3,
                strip.debonding_strain * 1e3 if strip.debonding_strain else "-",
                strip.max_shear,
                strip.plastic_length,
            ]
            for index, strip in enumerate(result.strips)
        ],
    )
    if unloading := result.unloading:
        yield ""
        yield f"Unloaded from a load factor of {result.case.unload_from:g}"
        yield from line("deflection before", unloading.deflection, "mm")
        yield from line("residual deflection", unloading.residual_deflection, "mm")
        yield from line("least strip force", unloading.min_strip_force, "kN", 1e-3)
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
    rows: list[list[Cell]] = [
        [
            name,
            event.load_factor,
            event.x,
            "-" if event.local_moment is None else event.local_moment / 1e6,
            event.moment / 1e6,
            event.deflection,
        ]
        for name, event in sorted(events, key=lambda pair: pair[1].load_factor)
    ]
    yield from table(
        f"{title}, deflection at x = {response.deflection_at:.0f} mm",
        [
            "event",
            "load factor",
            "x [mm]",
            "moment at x [kNm]",
            "greatest moment [kNm]",
            "deflection [mm]",
        ],
        rows,
    )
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
