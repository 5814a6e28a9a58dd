"""Fills the templates. Every value is escaped, unless it is a figure of ours."""

import functools
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import jinja2
from markupsafe import Markup

from ductilis._base._files import write_bytes
from ductilis._base._grids import Grid
from ductilis._base._wording import visible
from ductilis._drawing.method import Method

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_NOTEBOOK_ROWS = 20
_NOTEBOOK_TABLES = 24


class Report(NamedTuple):
    """`inputs` are tables under headings. `verdict` sums up the checks, or the study."""

    title: str
    method: Method
    verdict: str
    fails: bool
    inputs: Mapping[str, Sequence[Grid]]
    figures: Iterable["Figure"]
    results: Sequence[Grid]
    checks: Sequence[Grid]
    warnings: Sequence[str]
    version: str  # Of the package that solved it.
    scope: Mapping[str, Sequence[str]] = {}  # What was checked and what was not, under headings.


def write_report(report: Report, path: Path) -> None:
    from ductilis._drawing import canvas

    drawings = [Markup(canvas.inline_svg(figure)) for figure in report.figures]
    page = _templates().get_template("report.html").render(report._asdict(), drawings=drawings)
    write_bytes(path, page.encode())


def notebook_tables(
    title: str,
    grids: Iterable[Grid],
    warnings: Sequence[str] = (),
    scope: Mapping[str, Sequence[str]] | None = None,
) -> str:
    """Long results are cut short, and say so."""
    tables = list(grids)
    return (
        _templates()
        .get_template("notebook.html")
        .render(
            title=title,
            warnings=warnings,
            scope=scope or {},
            grids=[_shortened(table) for table in tables[:_NOTEBOOK_TABLES]],
            left_out=len(tables[_NOTEBOOK_TABLES:]),
        )
    )


def _shortened(table: Grid) -> Grid:
    if not table.heads or len(table.rows) <= _NOTEBOOK_ROWS:
        return table
    first, rest = table.rows[:_NOTEBOOK_ROWS], table.rows[_NOTEBOOK_ROWS:]
    rows = first + [row for row in rest if row[0].is_alarm][:_NOTEBOOK_ROWS]
    return replace(table, rows=rows, note=f"{len(rows)} of {len(table.rows):,} rows")


def _as_text(value: Any) -> Any:
    return visible(value) if isinstance(value, str) and not isinstance(value, Markup) else value


@functools.cache
def _templates() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.PackageLoader("ductilis._reports", "templates"),
        autoescape=True,
        finalize=_as_text,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
