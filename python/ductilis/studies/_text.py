"""The readable summary of a study."""

from collections.abc import Iterator, Mapping
from typing import Any

from ductilis._base._text import plain
from ductilis.studies._report_tables import index_and_point_grids, output_grids, reliability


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
    written = "{:.4g}".format
    for grid in output_grids(summary["outputs"], written):
        yield from grid.lines(("rows", "least", "greatest") if grid.caption == "Outputs" else ())
    for grid in (*reliability(summary, written), *index_and_point_grids(summary, written)):
        yield from grid.lines(without=("failing rows", "undecided rows"))
