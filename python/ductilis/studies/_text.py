"""The readable summary of a study."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from ductilis._base._grids import Grid
from ductilis._base._text import plain, table
from ductilis._base._wording import in_ascii
from ductilis.studies._report_tables import criterion_words, design_point_grid, output_grids

_METHODS = {"monte-carlo": "counting rows", "form": "FORM"}
_ONLY_ON_A_PAGE = ("rows", "least", "greatest")  # Of the outputs. A terminal is too narrow.


def summarise(summary: Mapping[str, Any]) -> Iterator[str]:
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
    yield from _as_text(output_grids(summary["outputs"], _number))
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


def _as_text(grids: Iterable[Grid]) -> Iterator[str]:
    for grid in grids:
        left_out = _ONLY_ON_A_PAGE if grid.caption == "Outputs" else ()
        heads = {i: head for i, (head, _) in enumerate(grid.heads) if head not in left_out}
        rows = [[in_ascii(row[index].text) for index in heads] for row in grid.rows]
        yield from table(grid.caption, list(heads.values()), rows)


def _failure(study: Mapping[str, Any], failure: Mapping[str, Any]) -> Iterator[str]:
    (_, output), (side, limit) = criterion_words(study).items()
    if isinstance(study["failure"][side], dict):
        limit = "a varied limit"
    criterion = f"  Failure: {output} {side} {in_ascii(limit)}"
    yield ""
    if failure["method"] == "grid":
        least, most = map(_number, failure["bounds"])
        note = f"  ({least} if no undecided row does)" if failure["undecided"] else ""
        yield criterion
        yield f"    share of the grid that fails  {most}{note}"
        return
    yield f"{criterion}, by {_METHODS.get(failure['method'], 'importance sampling')}"
    for label, value, interval in (
        ("probability      ", "probability", "interval"),
        ("reliability index", "reliability_index", "reliability_interval"),
    ):
        ends = " to ".join(map(_number, failure.get(interval) or ()))
        yield f"    {label}  {_number(failure[value])}" + (ends and f"  (95% interval {ends})")
    if form := failure.get("form"):
        yield from _as_text(design_point_grid(study, form, _number))
