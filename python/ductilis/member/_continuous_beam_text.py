"""What the summary and the report say of a continuous beam."""

from collections.abc import Iterator

from ductilis._base._text import Columns, figure, line, table, table_of
from ductilis._base._wording import number
from ductilis._cases._checks import check_tables
from ductilis._drawing.method import OTHERWISE, WHOLE_LOADS, Method
from ductilis.member._continuous_beam import ContinuousBeamResult
from ductilis.member._generated import ContinuousBeam, Hinge
from ductilis.member._plastic_hinge_text import SOURCES, describe_rotation, section_defaults

_TOO_BRITTLE = "  a hinge FAILS before it has turned far enough, so that load is not reached"


def summary(result: ContinuousBeamResult) -> Iterator[str]:
    yield "Continuous beam; sagging is positive, and spans and supports count from 0"
    yield from line("load factor at the first hinge", result.first_hinge_load_factor)
    collapse = figure(result.collapse_load_factor)
    yield f"  load factor at collapse: {collapse}, in span {result.collapse_span}"
    if words := result._shortfall():
        yield f"  {words}"
    if result.rotation_ok is not None:
        yield "  every hinge can turn far enough, by (6.14)" if result.rotation_ok else _TOO_BRITTLE
        spans = zip(result.sagging_plastic_moments, result.bending_stiffnesses, strict=True)
        yield from table(
            "Spans",
            ["span", "plastic moment [kNm]", "stiffness [kNm^2]"],
            [[str(i), moment, ei] for i, (moment, ei) in enumerate(spans)],
        )
    yield from table(
        "Spans with upward load",
        ["span", "hogging capacity [kNm]"],
        [[str(i), held] for i, held in enumerate(result.span_hogging_plastic_moments) if held],
    )
    ends = result.case.beam.ends
    names = [str(support) for support in range(len(result.redistribution))]
    for place, end in zip((0, -1), ends, strict=True):
        names[place] += " (free end)" * (end == "free")
    columns: Columns = {
        "support": names,
        "hogging capacity [kNm]": result.hogging_plastic_moments,
        "elastic, factor 1 [kNm]": result.elastic_support_moments,
        "at collapse [kNm]": result.collapse_support_moments,
        "redistribution [%]": result.redistribution,
    }
    yield from table_of("Support moments", names, columns)
    yield from table(
        "Hinges, in order of formation",
        ["hinge", "sense", "x [mm]", "load factor", "rotation [mrad]", "to zero moment [mm]"],
        [
            [place_of(h), h.sense, h.x, h.load_factor, h.plastic_rotation, h.zero_moment_distance]
            for h in result.hinges
        ],
    )
    yield from check_tables(result.checks)
    if result.rotation_ok and result.redistribution_ok is False:
        yield "  The limit of 5.5(4) is for designs that make no explicit check of the rotations."


def place_of(hinge: Hinge) -> str:
    return f"span {hinge.span}" if hinge.support is None else f"support {hinge.support}"


def finding(result: ContinuousBeamResult) -> str:
    factor = number(result.collapse_load_factor)
    words = f"The beam collapses in span {result.collapse_span}, at a load factor of {factor}."
    if (used := result.rotation_utilisation) is not None:
        words += f" The utilisation of its hinges' rotation is {used:z.3f}."
    return words


def method(case: ContinuousBeam) -> Method:
    paragraphs = [
        "All loads grow with one factor. The beam is elastic between hinges, and a hinge holds its "
        "plastic moment while it turns. The history is followed from the first hinge to a "
        "mechanism; a hinge may lock again, and one in a span may travel. The source states the "
        "method for single spans, and the general procedure is the program's own.",
        "Rotations are those at the instant of collapse, so the last hinge has none. The "
        "redistribution at a support is the share by which its moment at collapse falls short of "
        "the elastic one under the same load.",
    ]
    defaults = dict(WHOLE_LOADS)
    if any(load.value < 0 for load in case.loads):
        paragraphs.append(
            "Wherever the net load acts upward, a span can also yield in hogging. The mechanism "
            "may then reach over several spans, and is found by the static theorem."
        )
        is_given = case.beam.hogging_plastic_moment is not None
        rule = "the lesser of its supports'" if is_given else "from the sections, or 0"
        defaults["beam.span_hogging_plastic_moment"] = rule
    if case.cross_sections:
        paragraphs.append(describe_rotation(case.ductility.length_formula))
        for path in ("beam.bending_stiffness", "beam.sagging_*", "beam.hogging_*", "ductility.*"):
            defaults[path] = OTHERWISE
    for index, each in enumerate(case.cross_sections):
        defaults |= section_defaults(each, f"cross_sections.{index}")
    return Method(
        name="Continuous beam to collapse",
        paragraphs=paragraphs,
        limits="Supports are rigid, and there is no axial force. A hinge holds one moment while "
        "it turns. Loads and plastic moments must be at one level, design or mean.",
        signs="Loads are positive downward, and moments sagging. Capacities and rotations are "
        "magnitudes. Spans and supports count from 0, from the left, and a free end counts as a "
        "support.",
        sources=SOURCES,
        caption="The beam with its loads at a factor of 1, and its hinges, numbered in order and "
        "placed where they first formed. Moments are drawn on the side in tension.",
        defaults=defaults,
    )
