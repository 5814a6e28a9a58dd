"""Reads case files."""

import os
import re
import tomllib
import unicodedata
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ductilis._base._encoding import decode
from ductilis._base._errors import InputError
from ductilis._base._files import read_bytes
from ductilis._base._formats import check_format
from ductilis._cases._schema import build

# Room for the longest lists, and for a few seconds of parsing.
MOST_BYTES = 5_000_000
# The parser's time and memory grow with the square of the number of parts in a key.
_KEY_PART = r"""[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+\."""
_ENDLESS_KEY = rf"(?m)(?:^|[\[{{,])(?:{_KEY_PART}){{50}}"


def load(source: str | os.PathLike[str] | Mapping[str, Any]) -> Any:
    """The case in a TOML file, or in a dict of the same shape.

    The class of the case follows from its `analysis` key. Raises `InputError` if the file cannot
    be read or the case is not valid.
    """
    if isinstance(source, Mapping):
        # Every subject comes with it, which `import ductilis` need not wait for.
        from ductilis._io._registry import ANALYSES

        check_format(source)
        return build(tuple(ANALYSES.values()), source)
    return load(read_keys(Path(source)))


def read_keys(path: Path) -> dict[str, Any]:
    return parse(read_bytes(path, MOST_BYTES + 1), str(path))


def parse(content: bytes, name: str) -> dict[str, Any]:
    """The keys in the bytes of a TOML file, which errors call `name`."""
    if len(content) > MOST_BYTES:
        complaint = f"is larger than {MOST_BYTES // 10**6} MB, the most for a case or a study"
        raise InputError("", f"{name} {complaint}")
    text = decode(content, name)
    if re.search(_ENDLESS_KEY, text):
        raise InputError("", f"{name} has a key of more than 50 parts")
    if not text.strip():
        raise InputError("", f"{name} is empty")
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError("", f"{name} is not valid TOML: {error}{_hint(text, error)}") from None


def _hint(text: str, error: Exception) -> str:
    """Names a wrong kind of file, or what word processors put in a line unseen."""
    if text.lstrip().startswith("{"):
        return "; it looks like JSON, and ductilis.load_result opens a stored result"
    place = re.search(r"at line (\d+)", str(error))
    line = text.split("\n")[int(place[1]) - 1] if place else ""
    if re.search("[\u2018-\u201e]", line):
        return "; it has curly quotes, where TOML needs straight ones"
    if odd := re.search("[\xa0\u2007\u200b-\u200f\u2010-\u2015\u202a-\u202f\u2212\ufeff]", line):
        return f"; it has a {unicodedata.name(odd[0]).lower()} in column {odd.start() + 1}"
    return ""
