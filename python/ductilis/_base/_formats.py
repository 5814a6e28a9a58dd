"""The version of the files that users keep: cases, studies, results and study folders."""

from collections.abc import Mapping
from numbers import Integral
from typing import Any, Final

from ductilis import _core
from ductilis._base._errors import InputError, quoted

FORMAT: Final = 1


def check_format(keys: Mapping[str, Any]) -> None:
    """Comes before any other check, since a newer format's keys would only look misspelt."""
    given = keys.get("format", FORMAT)
    if type(given) is int and given > FORMAT:
        complaint = f"is newer than ductilis {_core.version} reads ({FORMAT}); upgrade ductilis"
    elif isinstance(given, bool) or not isinstance(given, Integral) or given != FORMAT:
        complaint = f"is not allowed; it must be {FORMAT}"
    else:
        return
    raise InputError("format", f"= {quoted(given)} {complaint}")
