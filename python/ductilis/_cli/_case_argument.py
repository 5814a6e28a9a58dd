"""The CASE argument, which several commands take."""

import sys
from typing import Annotated, Any

import typer

from ductilis._io._load import MOST_BYTES, load, parse

CaseArgument = Annotated[
    str, typer.Argument(metavar="CASE", help="A TOML case file, or - for standard input.")
]


def read_case(source: str) -> Any:
    return load(
        parse(sys.stdin.buffer.read(MOST_BYTES + 1), "standard input") if source == "-" else source
    )
