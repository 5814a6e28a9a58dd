"""Reads a file, or writes one whole or not at all, respecting its links and its protection."""

import errno
import os
import shutil
import stat
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from ductilis._base._errors import InputError

UNFINISHED = ".*.unfinished"
PROTECTED = "it is write-protected"
PICTURES = (".png", ".svg", ".pdf")
PAGES = (".html", ".htm")
_WRITE_BITS = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH


def is_protected(path: Path) -> bool:
    """The system lets root write anything, so the permission bits are asked as well."""
    return path.exists() and not (os.access(path, os.W_OK) and path.stat().st_mode & _WRITE_BITS)


def _check_writable(path: Path) -> None:
    """Raises `InputError` for what is sure to fail, so that it can be asked before a long run."""
    try:
        target = Path(os.path.realpath(path)) if path.is_symlink() else path
        if not target.parent.is_dir():
            raise refusal(path, f"there is no folder {target.parent}")
        if os.path.lexists(target) and not target.is_file():
            raise refusal(path, "it is a folder" if target.is_dir() else "it is not a plain file")
        if is_protected(target):
            raise refusal(path, PROTECTED)
        if is_protected(target.parent):
            raise refusal(path, "its folder is write-protected")
    except OSError as error:
        raise refusal(path, error.strerror) from error


def refusal(path: Path, reason: str | None) -> InputError:
    return InputError("", f"{path} cannot be written: {reason}")


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A file that takes the place of `path`, or of a link's target, once it is on the disk."""
    try:
        if is_protected(path):
            raise OSError(errno.EACCES, PROTECTED)
        is_stream = path.exists() and not path.is_file()  # Such as /dev/stdout.
        with path.open("wb") if is_stream else _draft_of(Path(os.path.realpath(path))) as file:
            yield file
    except OSError as error:
        raise OSError(error.errno, error.strerror or str(error), str(path)) from error


@contextmanager
def _draft_of(target: Path) -> Iterator[BinaryIO]:
    draft = target.with_name(UNFINISHED.replace("*", f"{target.name[:50]}.{os.getpid()}"))
    earlier = target.stat() if target.exists() else None
    try:
        with draft.open("wb") as file:
            if earlier:
                # Not every user may give a file away, and not every disk keeps permissions.
                with suppress(OSError):
                    os.fchown(file.fileno(), earlier.st_uid, earlier.st_gid)
                with suppress(OSError):
                    os.fchmod(file.fileno(), stat.S_IMODE(earlier.st_mode))
            yield file
            file.flush()
            os.fsync(file.fileno())
        if earlier and earlier.st_nlink > 1:  # A rename would leave its other names behind.
            shutil.copyfile(draft, target)
        else:
            draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


def read_bytes(path: Path, most: int = -1) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(most)
    except OSError as error:
        raise InputError("", f"{path} cannot be read: {error.strerror}") from error


def check_ending(path: Path, endings: Sequence[str]) -> None:
    if path.suffix.lower() not in endings:
        raise InputError("", f"{path} must end in {', '.join(endings[:-1])} or {endings[-1]}")


def destination(name: str | os.PathLike[str], endings: Sequence[str]) -> Path:
    """Raises `InputError` for what is sure to fail, so that it can be asked before a long run."""
    path = Path(name)
    check_ending(path, endings)
    _check_writable(path)
    return path


def write_bytes(path: Path, content: bytes) -> None:
    """Raises `InputError` unless the disk is at fault, and leaves an earlier file as it was."""
    try:
        with replacing(path) as file:
            file.write(content)
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT):
            raise
        raise refusal(path, error.strerror) from error
