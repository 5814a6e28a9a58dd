"""A study's folder: which study it holds, and who may write to it."""

import errno
import fcntl
import json
import math
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from ductilis import _core
from ductilis._base._errors import InputError
from ductilis._base._files import PROTECTED, UNFINISHED, is_protected, replacing
from ductilis._base._formats import FORMAT, check_format
from ductilis._io._load import load

SUMMARY = "summary.json"
_MANIFEST = "study.json"
_LOCK = ".lock"
_ELSEWHERE = "name a new or empty folder"


@contextmanager
def locked(folder: Path, definition: Mapping[str, Any]) -> Iterator[None]:
    """Holds the folder for this study. The system frees it when the process ends, however it ends.

    A folder that is refused is not written to.
    """
    _check(folder, definition)
    try:
        target = Path(os.path.realpath(folder))  # A link's target may be still to come.
        if is_protected(next(place for place in (target, *target.parents) if place.exists())):
            raise OSError(errno.EACCES, PROTECTED)
        target.mkdir(parents=True, exist_ok=True)
        lock = (folder / _LOCK).open("ab")
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT):
            raise
        raise InputError("", f"{folder} cannot be written to: {error.strerror}") from error
    with lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise InputError("", f"{folder} holds a study that is still running") from None
        _check(folder, definition)  # Another run may have come and gone.
        yield


def begin(folder: Path, definition: Mapping[str, Any], fingerprint: list[float]) -> None:
    """Marks a new folder, or makes sure that more rows would match those in an old one.

    `fingerprint` is a few of the sampled values.
    """
    earlier = read_json(folder / _MANIFEST)
    if earlier is None:
        write_json(folder / _MANIFEST, stamp() | {"study": definition, "fingerprint": fingerprint})
    elif earlier["version"] != _core.version:
        complaint = f"was begun by ductilis {earlier['version']}, and this is {_core.version}"
        raise InputError("", f"{folder} {complaint}; finish it with that one, or {_ELSEWHERE}")
    elif not _same(earlier["fingerprint"], _plain(fingerprint), 1e-9):
        complaint = "was begun with a NumPy or SciPy that draws other samples"
        raise InputError("", f"{folder} {complaint}; finish it with those, or {_ELSEWHERE}")
    for draft in folder.glob(UNFINISHED):
        draft.unlink()


def stamp() -> dict[str, Any]:
    return {"format": FORMAT, "version": _core.version}


def write_json(path: Path, content: Mapping[str, Any]) -> None:
    with replacing(path) as file:
        file.write(json.dumps(_plain(content), indent=2, allow_nan=False).encode() + b"\n")


def read_json(path: Path) -> dict[str, Any] | None:
    """One of the folder's own files, or None if it is not there."""
    try:
        content = json.loads(path.read_bytes())
    except (FileNotFoundError, NotADirectoryError):
        return None
    except OSError as error:
        raise InputError("", f"{path} cannot be read: {error.strerror}") from error
    except ValueError:
        content = None
    try:
        check_format(content if isinstance(content, dict) else {})
    except InputError as error:
        raise InputError("", f"in {path}, {error}") from None
    if not (isinstance(content, dict) and {"format", "version", "study"} <= content.keys()):
        raise InputError("", f"{path} is damaged, or was not written by a study")
    return content


def _check(folder: Path, definition: Mapping[str, Any]) -> None:
    if not folder.exists():
        return
    if not folder.is_dir():
        raise InputError("", f"{folder} is a file; {_ELSEWHERE}")
    names = sorted(item.name for item in folder.iterdir() if not item.name.startswith("."))
    earlier = read_json(folder / _MANIFEST)
    if earlier is None:
        if names:
            raise InputError("", f"{folder} holds other files, such as {names[0]}; {_ELSEWHERE}")
        return
    now, then = _plain(definition), _with_todays_defaults(earlier["study"])
    # A fitted parameter, such as a Weibull shape, may differ in its last bits on another machine.
    differing = [key for key in now if not _same(then.get(key), now[key], 1e-13)]
    if differing:
        what = " and ".join(differing)
        raise InputError("", f"{folder} holds a different study (see its {what}); {_ELSEWHERE}")


def _with_todays_defaults(study: dict[str, Any]) -> dict[str, Any]:
    """A case that an earlier version stored lacks the keys that have been added since."""
    if isinstance(study.get("case"), dict):
        with suppress(InputError):  # It then counts as another case.
            return study | {"case": _plain(load(study["case"]).to_dict())}
    return study


def _same(first: Any, second: Any, tolerance: float) -> bool:
    if isinstance(first, dict) and isinstance(second, dict):
        return first.keys() == second.keys() and all(
            _same(first[key], second[key], tolerance) for key in first
        )
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(
            _same(*items, tolerance) for items in zip(first, second, strict=True)
        )
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=tolerance)
    return bool(first == second)


def _plain(value: Any) -> Any:
    """JSON has no word for infinity or NaN, so they become null."""
    return json.loads(json.dumps(value), parse_constant=lambda _: None)
