"""The readable summary of a study."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from ductilis._base._grids import Grid
from ductilis._base._text import plain, table
from ductilis._base._wording import in_ascii
from ductilis.studies._report_tables import index_and_point_grids, output_grids, reliability

_ONLY_ON_A_PAGE = ("least", "greatest", "failing rows", "undecided rows")  # A terminal is narrow.


def summarise(summary: Mapping[str, Any]) -> Iterator[str]:
    study, failed = summary["study"], summary["failed_rows"]
    if title := study["title"] or study["case"].get("title"):
        yield plain(title)
    if summary["samples"]:
        is_grid = study["sampling"] == "grid"
        how = "a grid" if is_grid else f"{study['sampling']}, seed {study['seed']}"
        yield f"{summary['samples']:,} rows ({how}), of which {failed['count']:,} failed"
    for entry in failed["messages"]:
        example = f"as in row {entry['first_row']}: {plain(entry['message'])}"
        yield f"  {entry['count']:,} {entry['reason']}, {example}"
    yield from _as_text(output_grids(summary["outputs"], _number))
    yield from _as_text(reliability(summary, _number))
    yield from _as_text(index_and_point_grids(summary, _number))


def _number(value: float) -> str:
    return f"{value:.4g}"


def _as_text(grids: Iterable[Grid]) -> Iterator[str]:
    for grid in grids:
        left_out = _ONLY_ON_A_PAGE + ("rows",) * (grid.caption == "Outputs")
        heads = {i: head for i, (head, _) in enumerate(grid.heads) if head not in left_out}
        rows = [[in_ascii(row[index].text) for index in heads] for row in grid.rows]
        yield from table(in_ascii(grid.caption), list(heads.values()), rows)
