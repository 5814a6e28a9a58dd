"""Writes a figure or a page, and leaves an earlier file as it was if that fails."""

import errno
import os
from collections.abc import Sequence
from pathlib import Path

from ductilis._base._errors import InputError
from ductilis._base._files import check_writable, refusal, replacing

PICTURES = (".png", ".svg", ".pdf")
PAGES = (".html", ".htm")


def check_ending(path: Path, endings: Sequence[str]) -> None:
    if path.suffix.lower() not in endings:
        raise InputError("", f"{path} must end in {', '.join(endings[:-1])} or {endings[-1]}")


def destination(name: str | os.PathLike[str], endings: Sequence[str]) -> Path:
    """Raises `InputError` for what is sure to fail, so that it can be asked before a long run."""
    path = Path(name)
    check_ending(path, endings)
    check_writable(path)
    return path


def write(path: Path, content: bytes) -> None:
    try:
        with replacing(path) as file:
            file.write(content)
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT):
            raise
        raise refusal(path, error.strerror) from error
