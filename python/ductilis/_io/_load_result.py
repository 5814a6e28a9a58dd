"""Opens a stored result."""

import json
import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import msgspec

from ductilis import _core
from ductilis._base._encoding import decode
from ductilis._base._errors import InputError, keyed, wrong_value
from ductilis._base._files import read_bytes
from ductilis._base._formats import check_format
from ductilis._cases import _arrays
from ductilis._io._load import load


def load_result(source: str | os.PathLike[str] | Mapping[str, Any]) -> Any:
    """The result in a file from `ductilis run --json`, or in a dict from `result.to_dict()`.

    Nothing is solved: the numbers, the warnings and the `version` are the stored ones. Raises
    `InputError` unless all of it can be read.
    """
    stored = dict(source) if isinstance(source, Mapping) else _read(Path(source))
    check_format(stored)
    for key in ("case", "format", "version", "analysis"):
        if key not in stored:
            raise InputError(key, "is missing, so this is not a stored result")
    with keyed("case"):
        if not isinstance(stored["case"], Mapping):
            raise wrong_value(stored["case"], "must be a table of keys")
        case = load(stored["case"])
    if stored["analysis"] != case.analysis:
        raise wrong_value(
            stored["analysis"], f"is not that of the case, {case.analysis}", "analysis"
        )
    try:
        result = msgspec.convert(stored | {"case": case}, case._result_class(), dec_hook=_array)
    except msgspec.ValidationError as error:
        raise InputError("", f"the stored result is damaged: {error}") from None
    # The scope follows from the rest, and its wording may change.
    for path in _lost(stored | {"case": None, "scope": None}, result.to_dict()):
        complaint = f"is not known to ductilis {_core.version}; {result.version} stored the result"
        raise InputError(path, complaint)
    return result


def _read(path: Path) -> dict[str, Any]:
    # A shell that redirects `run --json` may write UTF-16.
    text = decode(read_bytes(path), str(path))
    try:
        stored = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError("", f"{path} is not valid JSON: {error}") from None
    if not isinstance(stored, dict):
        raise InputError("", f"{path} is not a stored result")
    return stored


def _array(annotation: type, values: Any) -> Any:
    if not (isinstance(values, list) and all(isinstance(item, int | float) for item in values)):
        raise TypeError("Expected an array of numbers")  # msgspec adds the path.
    return _arrays.from_solver(annotation, values)


def _lost(stored: Any, kept: Any, path: str = "") -> Iterator[str]:
    """The paths in `stored` that `kept` lacks."""
    if isinstance(stored, Mapping):
        for key, value in stored.items():
            if key in kept:
                yield from _lost(value, kept[key], f"{path}{key}.")
            else:
                yield f"{path}{key}"
    elif isinstance(stored, list | tuple):
        for index, (value, twin) in enumerate(zip(stored, kept, strict=True)):
            yield from _lost(value, twin, f"{path}{index}.")
