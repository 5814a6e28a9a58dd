"""Reads tables and words that engineers spell in several ways, such as those of a study."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ductilis._base import _numbers
from ductilis._base._errors import InputError, key_text, keyed, suggestion, wrong_value
from ductilis._base._units import CELSIUS

# Each name, with its other spellings parted by spaces.
Spellings = Mapping[str, str]


def word(value: Any, spellings: Spellings, key: str = "") -> str:
    """The name that `value` spells, whatever its letter case, hyphens and underscores."""
    name = spelt(value, spellings)
    if name is None:
        raise wrong_value(value, f"is not allowed; {suggestion(value, spellings)}", key)
    return name


def spelt(value: Any, spellings: Spellings) -> str | None:
    if isinstance(value, str):
        for name, others in spellings.items():
            if _bare(value) in map(_bare, [name, *others.split()]):
                return name
    return None


def named(table: Any, spellings: Spellings, where: str = "") -> dict[str, Any]:
    """The values of `table` under their names. Any other key is an error."""
    if not isinstance(table, Mapping):
        raise wrong_value(table, "must be a table of keys")
    values: dict[str, Any] = {}
    for key, value in table.items():
        name = spelt(key, spellings)
        if name is None:
            raise InputError(
                key_text(key), f"is not a known key{where}; {suggestion(key, spellings)}"
            )
        if name in values:
            raise InputError(key, f"gives {name} a second time")
        values[name] = value
    return values


def finite(key: str, unit: str, value: Any) -> float:
    with keyed(key):
        number = _numbers.number(unit, value)
        if not math.isfinite(number):
            raise wrong_value(value, "must be finite")
    return number


def positive(key: str, unit: str, value: Any) -> float:
    """A spread or a scale. It is a difference, so the zero of a temperature scale drops out."""
    number = finite(key, "K" if unit == CELSIUS else unit, value)
    if number <= 0:
        raise InputError(key, f"= {number:g} must be greater than 0")
    return number


def whole(key: str, value: Any, least: int) -> int:
    """A count, which may be written as 1e6."""
    with keyed(key):
        count = _numbers.integer(
            int(value) if isinstance(value, float) and value.is_integer() else value
        )
    if count < least:
        raise InputError(key, f"= {count} must be at least {least}")
    return count


def is_list(value: Any) -> bool:
    if isinstance(value, str | bytes | Mapping):
        return False
    return isinstance(value, Sequence) or np.ndim(getattr(value, "magnitude", value)) > 0


def pair(key: str, value: Any) -> tuple[Any, Any]:
    if not is_list(value) or len(value) != 2:
        raise wrong_value(value, "must be a list of two", key)
    return value[0], value[1]


def _bare(text: str) -> str:
    return re.sub(r"[\s_'-]", "", text).lower()


def flag(value: Any) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise wrong_value(value, "must be true or false")
    return bool(value)


def text(value: Any) -> str:
    if not isinstance(value, str):
        raise wrong_value(value, "must be text")
    return "".join(value)  # Exactly a str, even for a subclass such as NumPy's.
