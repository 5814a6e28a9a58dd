"""The `ductilis` command."""

import io
import json
import os
import sys
import warnings
from typing import Annotated, NoReturn

import typer

from ductilis import __version__
from ductilis._base._errors import InputError, InputWarning, ResultWarning, SolveError
from ductilis._base._locations import get_include, installed
from ductilis._base._process import ending_on_interrupt, ignore_closed_pipes
from ductilis._base._text import plain
from ductilis._cli._options import (
    CaseArgument,
    PlotOption,
    ReportOption,
    check_asked,
    read_case,
    write_asked,
)
from ductilis._cli._study_commands import ManyOutputs, batch, study
from ductilis._io._examples import example_file, example_files
from ductilis._io._json_schema import case_schema
from ductilis._io._load import load
from ductilis._io._registry import provided, summarise

app = typer.Typer(
    add_completion=False,
    context_settings={"help_option_names": ["-h", "--help"]},
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"ductilis {__version__}")
        raise typer.Exit


@app.callback()
def _global_options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """Solve reinforced concrete members for strength and ductility.

    Exits with 0 on success, 2 for bad input and 1 for a solve that failed.
    """


_AsJson = Annotated[bool, typer.Option("--json", help="Print the whole result, in N, mm and MPa.")]


@app.command()
def run(
    source: CaseArgument,
    as_json: _AsJson = False,
    plot: PlotOption = None,
    report: ReportOption = None,
) -> None:
    """Solve a case and print a summary."""
    case = read_case(source)
    check_asked(plot, report)
    with warnings.catch_warnings(action="ignore", category=ResultWarning):
        result = case.solve()
    if as_json:
        print(json.dumps(result.to_dict(), indent=2))
    else:
        if case.title:
            print(plain(case.title))
        print(*summarise(result), sep="\n")
    sys.stdout.flush()
    for notice in result.warnings:
        print(f"warning: {notice.message}", file=sys.stderr)
    write_asked(result, plot, report)


@app.command()
def compare(source: CaseArgument, as_json: _AsJson = False) -> None:
    """Solve a confined column by every model that applies."""
    case = read_case(source)
    if not (lines_of := provided(case.analysis, "text", "comparison_summary")):
        raise InputError("analysis", f'= "{case.analysis}" has no models to compare')
    comparison = case.compare()
    if as_json:
        results = {model: result.to_dict() for model, result in comparison.results.items()}
        print(json.dumps({"results": results, "refusals": comparison.refusals}, indent=2))
    else:
        title = case.title or case.analysis.replace("-", " ").capitalize()
        print(plain(title), *lines_of(comparison), sep="\n")
    sys.stdout.flush()
    for result in comparison.results.values():
        for notice in result.warnings:
            print(f"warning: {notice.message}", file=sys.stderr)


@app.command()
def example(
    name: Annotated[str | None, typer.Argument(help="The case to print.")] = None,
) -> None:
    """List the bundled cases, or print one."""
    if name is not None:
        print(example_file(name).read_text(encoding="utf-8"), end="")
        return
    files = example_files()
    width = max(map(len, files))
    for stem, path in files.items():
        print(f"{stem:{width}}  {load(path).title}")


@app.command()
def schema(
    analysis: Annotated[str | None, typer.Argument(help="Only this analysis.")] = None,
) -> None:
    """Print the JSON Schema of case files."""
    print(json.dumps(case_schema(analysis), indent=2))


app.command(cls=ManyOutputs)(batch)
app.command()(study)


@app.command()
def config(
    cmake_dir: Annotated[
        bool, typer.Option("--cmake-dir", help="The CMake package: the value of ductilis_DIR.")
    ] = False,
    include_dir: Annotated[bool, typer.Option("--include-dir", help="The headers.")] = False,
    lib_dir: Annotated[bool, typer.Option("--lib-dir", help="The libraries.")] = False,
) -> None:
    """Print the folders that a C, C++ or Fortran build needs."""
    folders = [
        (cmake_dir, "--cmake-dir", installed("lib", "cmake", "ductilis")),
        (include_dir, "--include-dir", get_include()),
        (lib_dir, "--lib-dir", installed("lib")),
    ]
    asked = [str(folder) for is_asked, _, folder in folders if is_asked]
    print(*asked or (f"{option:13}  {folder}" for _, option, folder in folders), sep="\n")


def main() -> None:
    ignore_closed_pipes()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        with ending_on_interrupt(), warnings.catch_warnings():
            warnings.showwarning = _show_warning
            for category in (InputWarning, ResultWarning):
                warnings.simplefilter("always", category)
            app(prog_name="ductilis")
    except InputError as error:
        _fail(error, 2)
    except SolveError as error:
        _fail(error, 1)
    except OSError as error:
        _discard_output()
        _fail(error, 1)


def _discard_output() -> None:
    """Python flushes again on exit, and a full disk would refuse again."""
    try:
        descriptor = sys.stdout.fileno()
    except (AttributeError, OSError, ValueError):  # It is None, in memory, or closed.
        return
    os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)


def _show_warning(message: Warning | str, *_: object, **__: object) -> None:
    sys.stdout.flush()
    print(f"warning: {plain(str(message))}", file=sys.stderr)


def _fail(error: Exception, status: int) -> NoReturn:
    print(f"error: {plain(str(error))}", file=sys.stderr)
    for note in getattr(error, "__notes__", ()):
        print(note, file=sys.stderr)
    sys.exit(status)
