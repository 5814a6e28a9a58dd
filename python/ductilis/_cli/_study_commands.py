"""The `batch` and `study` commands. They import SciPy and Arrow only when they run."""

import sys
import warnings
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperCommand

from ductilis._base._errors import InputError, ResultWarning
from ductilis._base._process import INTERRUPTED
from ductilis._cli._options import (
    CaseArgument,
    PlotOption,
    ReportOption,
    check_asked,
    read_case,
    write_asked,
)

_Threads = Annotated[
    int | None, typer.Option(metavar="N", help="Threads that solve.", show_default="all cores")
]
_RESUMES = "The rows solved so far are kept, and the same command resumes."


class ManyOutputs(TyperCommand):
    """Lets one --output take several paths, up to the next option."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        spread: list[str] = []
        for argument in args:
            is_file = argument.startswith("-") or Path(argument).is_file()
            if spread[-2:-1] in (["--output"], ["-o"]) and not is_file:
                spread.append("--output")
            spread.append(argument)
        return super().parse_args(ctx, spread)


def batch(
    source: CaseArgument,
    table: Annotated[
        str,
        typer.Argument(
            metavar="TABLE",
            help="CSV, xlsx or Parquet, headed by input paths; - for standard input.",
        ),
    ],
    outputs: Annotated[
        list[str], typer.Option("--output", "-o", metavar="PATH ...", help="Paths in the result.")
    ],
    to: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="A .csv, .xlsx or .parquet file, in place of CSV here."),
    ] = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="The workbook's sheet.")] = None,
    decimal: Annotated[
        str | None,
        typer.Option(metavar="MARK", help="point or comma, if the table does not show it."),
    ] = None,
    encoding: Annotated[
        str | None, typer.Option(metavar="NAME", help="A CSV file's code page, such as cp1255.")
    ] = None,
    threads: _Threads = None,
) -> None:
    """Solve a case once for each row of a table."""
    from ductilis._tables._writing import write_csv
    from ductilis.studies import solve_table

    if source == table == "-":
        raise InputError("", "the case and the table cannot both come from standard input")
    solved = solve_table(
        read_case(source),
        sys.stdin.buffer if table == "-" else table,
        [path.strip() for given in outputs for path in given.split(",")],
        to=to,
        sheet=sheet,
        decimal=decimal,
        encoding=encoding,
        threads=threads,
        verbose=True,
    )
    if to is None:
        write_csv(solved, sys.stdout.buffer)
        sys.stdout.flush()
    if not solved["ok"].to_numpy().any():
        raise typer.Exit(1)


def study(
    source: Annotated[Path, typer.Argument(metavar="STUDY", help="A TOML study file.")],
    to: Annotated[Path, typer.Option(metavar="FOLDER", help="Gets the rows and summary.json.")],
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Solve on this dask.distributed cluster.")
    ] = None,
    threads: _Threads = None,
    chunk: Annotated[
        int | None,
        typer.Option(
            metavar="ROWS", help="Rows solved at a time.", show_default="a second's worth"
        ),
    ] = None,
    quiet: Annotated[bool, typer.Option("--quiet", "-q", help="Show no progress.")] = False,
    plot: PlotOption = None,
    report: ReportOption = None,
) -> None:
    """Run a Monte-Carlo or parametric study, or resume one."""
    from ductilis.studies import load
    from ductilis.studies._text import summarise

    planned = load(source)
    check_asked(plot, report, coming=to)
    try:
        with warnings.catch_warnings(action="ignore", category=ResultWarning):
            result = planned.run(
                to, threads=threads, client=scheduler, chunk=chunk, progress=not quiet
            )
    except KeyboardInterrupt:
        print(f"Interrupted. {_RESUMES}", file=sys.stderr)
        raise typer.Exit(INTERRUPTED) from None
    except OSError as error:
        error.add_note(_RESUMES)
        raise
    summary = result.summary
    print(*summarise(summary), sep="\n")
    for message in summary["warnings"]:
        if message not in planned._plan.warnings:  # Those were shown before the run.
            warnings.warn(message, ResultWarning, stacklevel=1)
    write_asked(result, plot, report)
    if 0 < summary["samples"] == summary["failed_rows"]["count"]:
        raise typer.Exit(1)
