"""Runs the `ductilis` command for a test."""

import contextlib
import io
import sys
from typing import NamedTuple
from unittest import mock

from ductilis import _cli


class Run(NamedTuple):
    status: int
    out: str
    err: str


def command(*arguments):
    """Runs the command in this process, which saves the second that its imports take."""
    out, err = io.TextIOWrapper(io.BytesIO(), encoding="utf-8"), io.StringIO()
    status = None
    try:
        with (
            mock.patch.object(sys, "argv", ["ductilis", *map(str, arguments)]),
            contextlib.redirect_stdout(out),
            contextlib.redirect_stderr(err),
        ):
            _cli.main()
    except SystemExit as end:
        status = end.code
    out.flush()
    return Run(status, out.buffer.getvalue().decode(), err.getvalue())
