"""The --plot and --report options, which `run` and `study` share."""

import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from ductilis._drawing import files

PlotOption = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Draw the figure in a .png, .svg or .pdf file.")
]
ReportOption = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Write a calculation report in a .html file.")
]


def check_asked(plot: Path | None, report: Path | None, coming: Path | None = None) -> None:
    """Refuses a bad file before the solve. `coming` is a folder that the solve will make."""
    for path, endings in ((plot, files.PICTURES), (report, files.PAGES)):
        is_coming = path and coming and coming.absolute().is_relative_to(path.absolute().parent)
        if path and is_coming and not path.parent.exists():
            files.check_ending(path, endings)
        elif path:
            files.destination(path, endings)


def write_asked(result: Any, plot: Path | None, report: Path | None) -> None:
    sys.stdout.flush()
    if report:
        result.report(report)
    if plot:
        from ductilis._drawing.canvas import save

        save(result.plot(), files.destination(plot, files.PICTURES))
