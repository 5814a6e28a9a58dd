"""The readable summaries of hinges and continuous beams."""

from collections.abc import Iterator

from ductilis._base._text import figure, line, table
from ductilis._cases._checks import check_tables
from ductilis.member._beam import ContinuousBeamResult
from ductilis.member._generated import Hinge
from ductilis.member._hinge import PlasticHingeResult

_TOO_BRITTLE = "  a hinge FAILS before it has turned far enough, so that load is not reached"


def summarise_hinge(result: PlasticHingeResult) -> Iterator[str]:
    yield f"Plastic hinge, with its length by {result.case.hinge.length_formula.title()}"
    if result.case.cross_section:
        yield from line("plastic moment", result.plastic_moment, "kNm", 1e-6)
        yield from line("effective depth", result.effective_depth, "mm")
        yield from line("tension steel", result.steel_area, "mm^2")
        yield from line("ultimate concrete strain", result.strains.concrete_ultimate, "mm/m", 1e3)
        yield from line("ultimate steel strain", result.strains.steel_ultimate, "mm/m", 1e3)
    yield from line("curvature at yield", result.yield_curvature, "1/km", 1e6)
    yield from line("ultimate curvature", result.ultimate_curvature, "1/km", 1e6)
    yield from line("curvature ductility", result.curvature_ductility)
    yield from line("neutral axis over effective depth", result.neutral_axis_ratio)
    yield from line("hinge length", result.hinge_length, "mm")
    yield from line("rotation capacity", result.rotation_capacity, "mrad", 1e3)
    yield from line("elastic rotation of the span", result.elastic_rotation, "mrad", 1e3)
    yield from line("total rotation of the span", result.total_rotation, "mrad", 1e3)
    yield from line("redistribution allowed", result.redistribution_limit)
    yield from check_tables(result.checks)


def shortfall(result: ContinuousBeamResult) -> str:
    """What the beam was asked to carry and does not, or nothing."""
    is_short = any(c.name == "collapse load factor" and not c.ok for c in result.checks)
    return "The loads given are NOT carried." if is_short else ""


def summarise_beam(result: ContinuousBeamResult) -> Iterator[str]:
    yield "Continuous beam; sagging is positive, and spans and supports count from 0"
    yield from line("load factor at the first hinge", result.first_hinge_load_factor)
    collapse = figure(result.collapse_load_factor)
    yield f"  load factor at collapse: {collapse}, in span {result.collapse_span}"
    if words := shortfall(result):
        yield f"  {words}"
    if result.rotation_ok is not None:
        yield "  every hinge can turn far enough, by (6.14)" if result.rotation_ok else _TOO_BRITTLE
        spans = zip(result.sagging_plastic_moments, result.bending_stiffnesses, strict=True)
        yield from table(
            "Spans",
            ["span", "plastic moment [kNm]", "stiffness [kNm^2]"],
            [[str(i), moment / 1e6, ei / 1e9] for i, (moment, ei) in enumerate(spans)],
        )
    yield from table(
        "Spans with upward load",
        ["span", "hogging capacity [kNm]"],
        [
            [str(i), held / 1e6]
            for i, held in enumerate(result.span_hogging_plastic_moments)
            if held
        ],
    )
    ends = result.case.beam.ends
    names = [str(support) for support in range(len(result.redistribution))]
    for place, end in zip((0, -1), ends, strict=True):
        names[place] += " (free end)" * (end == "free")
    supports = zip(
        names,
        result.hogging_plastic_moments,
        result.elastic_support_moments,
        result.collapse_support_moments,
        result.redistribution,
        strict=True,
    )
    yield from table(
        "Support moments",
        [
            "support",
            "hogging capacity [kNm]",
            "elastic, factor 1 [kNm]",
            "at collapse [kNm]",
            "redistribution [%]",
        ],
        [
            [name, capacity / 1e6, elastic / 1e6, final / 1e6, 100 * share]
            for name, capacity, elastic, final, share in supports
        ],
    )
    yield from table(
        "Hinges, in order of formation",
        ["hinge", "sense", "x [mm]", "load factor", "rotation [mrad]", "to zero moment [mm]"],
        [
            [
                place_of(h),
                h.sense,
                h.x,
                h.load_factor,
                1e3 * h.plastic_rotation,
                h.zero_moment_distance,
            ]
            for h in result.hinges
        ],
    )
    yield from check_tables(result.checks)
    if result.rotation_ok and result.redistribution_ok is False:
        yield "  The limit of 5.5(4) is for designs that make no explicit check of the rotations."


def place_of(hinge: Hinge) -> str:
    return f"span {hinge.span}" if hinge.support is None else f"support {hinge.support}"
