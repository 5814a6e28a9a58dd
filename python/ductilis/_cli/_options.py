"""The argument CASE, and the options --plot and --report, which several commands share."""

import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from ductilis._base import _files
from ductilis._io._load import MOST_BYTES, load, parse

CaseArgument = Annotated[
    str, typer.Argument(metavar="CASE", help="A TOML case file, or - for standard input.")
]
PlotOption = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Draw the figure in a .png, .svg or .pdf file.")
]
ReportOption = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Write a calculation report in a .html file.")
]


def read_case(source: str) -> Any:
    return load(
        parse(sys.stdin.buffer.read(MOST_BYTES + 1), "standard input") if source == "-" else source
    )


def check_asked(plot: Path | None, report: Path | None, coming: Path | None = None) -> None:
    """Refuses a bad file before the solve. `coming` is a folder that the solve will make."""
    for path, endings in ((plot, _files.PICTURES), (report, _files.PAGES)):
        is_coming = path and coming and coming.absolute().is_relative_to(path.absolute().parent)
        if path and is_coming and not path.parent.exists():
            _files.check_ending(path, endings)
        elif path:
            _files.destination(path, endings)


def write_asked(result: Any, plot: Path | None, report: Path | None) -> None:
    sys.stdout.flush()
    if report:
        result.report(report)
    if plot:
        from ductilis._drawing.canvas import save

        save(result.plot(), _files.destination(plot, _files.PICTURES))
