"""Reads numbers and arrays, with or without units. Errors leave their key to the caller."""

import math
import numbers
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ductilis._base import _units
from ductilis._base._errors import InputError, keyed, wrong_value

_READ_IN_PLACE = tuple(map(np.dtype, ("float64", "float32", "int64", "int32")))
# Two short arrays can broadcast to a grid that fills any memory.
MOST_GRID_POINTS = 25_000_000


def number(unit: str, value: Any) -> float:
    """The value in `unit` of a number, a text such as "160 GPa", or a pint quantity."""
    if type(value) is float:
        return value
    if isinstance(value, str):
        return _units.text_in(unit, value)
    if _units.is_quantity(value):
        if unit == _units.CELSIUS:
            return float(_units.celsius(number("", value.magnitude), value))
        return _units.scaled(repr(number("", value.magnitude)), _units.factor_to(unit, value))
    if type(value) is np.ndarray and value.ndim == 0:
        return number(unit, value[()])
    if isinstance(value, bool | np.timedelta64) or not isinstance(value, numbers.Real | Decimal):
        raise wrong_value(value, "must be a number")
    try:
        return float(value)
    except OverflowError:
        raise InputError("", "is too large") from None


def integer(value: Any) -> int:
    if isinstance(value, bool) or not isinstance(value, numbers.Integral):
        raise wrong_value(value, "must be a whole number")
    if abs(int(value)) >= 2**63:
        raise InputError("", "is too large")
    return int(value)


def column(unit: str, values: Any) -> tuple[NDArray[Any], float]:
    """An array that the solvers can read, a view if possible, and its factor to `unit`."""
    if _units.is_quantity(values) and np.ndim(values.magnitude) > 0:
        if unit == _units.CELSIUS:
            return _units.celsius(_converted("", values.magnitude), values), 1.0
        return column("", values.magnitude)[0], _units.factor_to(unit, values)
    if isinstance(values, list | tuple | range):
        return _from_list(unit, values), 1.0
    if _units.is_quantity(values) or not hasattr(values, "__array__"):
        return np.array(number(unit, values)), 1.0
    # NumPy would silently drop the unit that another library has attached.
    for owner in (values, getattr(values, "dtype", None)):
        if hasattr(owner, "unit") or hasattr(owner, "units"):
            raise InputError("", "has units that are not a pint quantity's; pass one, or numbers")
    array = np.asarray(values)
    if array.dtype.kind in "OUT":
        array = column(unit, array.tolist())[0]
    elif array.dtype.kind not in "fiu":
        raise InputError("", f"must hold numbers, not {array.dtype}")
    elif array.dtype not in _READ_IN_PLACE:
        array = array.astype(np.float64)
    if type(values) is not np.ndarray and np.ma.is_masked(values):
        array = np.where(np.ma.getmask(values), np.nan, array)
    return array, 1.0


def coordinates(key: str, unit: str, values: Any) -> NDArray[np.float64]:
    """The argument called `key`, as an array in `unit`."""
    with keyed(key):
        return _converted(unit, values)


def index(key: str, value: Any, count: int) -> int:
    """The argument called `key`, as one of `count` places; a negative one counts from the end."""
    with keyed(key):
        place = integer(value)
    if not -count <= place < count:
        raise InputError(key, f"= {place} is out of range: there are {count}, counted from 0")
    return place % count


def common_shape(arrays: dict[str, NDArray[Any]]) -> tuple[int, ...]:
    """The shape that the arrays broadcast to."""
    shape: tuple[int, ...] = ()
    for key, array in arrays.items():
        try:
            shape = np.broadcast_shapes(shape, array.shape)
        except ValueError:
            complaint = f"has shape {array.shape}, which does not broadcast with {shape}"
            raise InputError(key, complaint) from None
    return shape


def grid_shape(arrays: dict[str, NDArray[Any]]) -> tuple[int, ...]:
    """The shape that coordinates broadcast to, if its fields fit in memory."""
    shape = common_shape(arrays)
    if (count := math.prod(shape)) > MOST_GRID_POINTS:
        first, *others = arrays
        complaint = f"make {count} points, and may make at most {MOST_GRID_POINTS}"
        raise InputError(first, f"and {', '.join(others)} {complaint}; ask for them in parts")
    return shape


def _converted(unit: str, values: Any) -> NDArray[np.float64]:
    array, factor = column(unit, values)
    return np.asarray(np.multiply(array, factor, dtype=np.float64))


def _from_list(unit: str, values: Any) -> NDArray[np.float64]:
    """Goes item by item, since NumPy would turn booleans into numbers and strip units."""
    items = [
        number(unit, item) if isinstance(item, float | int | str) else _converted(unit, item)
        for item in values
    ]
    try:
        return np.array(items, dtype=np.float64)
    except ValueError:
        raise InputError("", "has rows of different lengths") from None


def evenly_chosen(items: Sequence[int], most: int) -> list[int]:
    """At most so many of the items, evenly chosen, with the first and the last."""
    places = np.unique(np.linspace(0, len(items) - 1, min(most, len(items))).round())
    return [items[int(place)] for place in places]
