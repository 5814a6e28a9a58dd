"""The readable summary of a study."""

from collections.abc import Iterator, Mapping
from typing import Any

from ductilis._base._text import plain, table
from ductilis._base._wording import in_ascii, shown_unit
from ductilis.studies._report_tables import criterion_words, input_unit, outcomes

_METHODS = {"monte-carlo": "counting rows", "form": "FORM"}


def summarise(summary: Mapping[str, Any]) -> Iterator[str]:
    # These tables have no units, for which `table` leaves a line of spaces.
    return (line for line in _lines(summary) if not line.isspace())


def _lines(summary: Mapping[str, Any]) -> Iterator[str]:
    study, failed = summary["study"], summary["failed_rows"]
    if title := study["title"] or study["case"].get("title"):
        yield plain(title)
    if summary["samples"]:
        how = (
            "a grid"
            if study["sampling"] == "grid"
            else f"{study['sampling']}, seed {study['seed']}"
        )
        yield f"{summary['samples']:,} rows ({how}), of which {failed['count']:,} failed"
    for entry in failed["messages"]:
        example = f"as in row {entry['first_row']}: {plain(entry['message'])}"
        yield f"  {entry['count']:,} {entry['reason']}, {example}"
    yield from _outputs(summary["outputs"])
    if "failure" in summary:
        yield from _failure(study, summary["failure"])
    for path, indices in summary.get("sensitivity", {}).items():
        rows = [
            [name, _number(first, "z.3f"), _number(indices["total_order"][name], "z.3f")]
            for name, first in indices["first_order"].items()
        ]
        yield from table(f"Sobol indices of {path}", ["input", "first order", "total"], rows)


def _number(value: float | None, form: str = ".4g") -> str:
    return "-" if value is None else format(value, form)


def _in_unit(value: float | None, size: float) -> str:
    return _number(None if value is None else value / size)


def _outputs(outputs: Mapping[str, Any]) -> Iterator[str]:
    rows = []
    for path, each in outputs.items():
        if "mean" in each:
            values = [
                each["mean"],
                each["std"],
                *map(each["quantiles"].get, ("0.05", "0.5", "0.95")),
            ]
            unit, size = shown_unit(each["unit"], path)
            rows.append([path, in_ascii(unit), *(_in_unit(v, size) for v in values)])
    yield from table("Outputs", ["path", "unit", "mean", "std", "5%", "median", "95%"], rows)
    for path, each in outputs.items():
        counts = [[word, f"{count:,}"] for word, count in outcomes(each).items()]
        yield from table(path, ["value", "rows"], counts)


def _failure(study: Mapping[str, Any], failure: Mapping[str, Any]) -> Iterator[str]:
    (_, output), (side, limit) = criterion_words(study).items()
    if isinstance(study["failure"][side], dict):
        limit = "a varied limit"
    criterion = f"  Failure: {output} {side} {in_ascii(limit)}"
    yield ""
    if failure["method"] == "grid":
        least, most = map(_number, failure["bounds"])
        doubt = f"  ({least} if no undecided row does)" if failure["undecided"] else ""
        yield criterion
        yield f"    share of the grid that fails  {most}{doubt}"
        return
    yield f"{criterion}, by {_METHODS.get(failure['method'], 'importance sampling')}"
    for label, value, interval in (
        ("probability      ", "probability", "interval"),
        ("reliability index", "reliability_index", "reliability_interval"),
    ):
        ends = " to ".join(map(_number, failure.get(interval) or ()))
        yield f"    {label}  {_number(failure[value])}" + (ends and f"  (95% interval {ends})")
    if form := failure.get("form"):
        rows = []
        for name, value in form["design_point"].items():
            unit, size = input_unit(study, name)
            share = _number(form["importance_factors"][name], ".3f")
            rows.append([name, _in_unit(value, size), in_ascii(unit), share])
        title = f"Design point, at a reliability index of {form['reliability_index']:.4g}"
        yield from table(title, ["input", "value", "unit", "importance"], rows)
