"""Finds a plain number that was probably meant in the unit of the values beside it."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ductilis._base import _numbers, _units
from ductilis._base._errors import InputError, quoted
from ductilis._base._unit_names import split

CODE = "(unlikely-input)"
_USUAL_SPREAD = 0.1  # Of a standard deviation or a step, over the value itself.
# Ratios to the values with a unit: a number is like them, could be, or is far from them.
_LIKE, _NEAR, _FAR = 2, 10, 100


class Given(NamedTuple):
    """One of the values that say how an input varies, as it was written."""

    key: str
    value: Any
    is_spread: bool

    @property
    def has_unit(self) -> bool:
        return isinstance(self.value, str) or _units.is_quantity(self.value)


def mixed_units(unit: str, values: Sequence[Given]) -> Iterator[str]:
    """A complaint for each such number, which starts with its key. A list gets one at most."""
    with_units = [each for each in values if each.has_unit]
    if not with_units:
        return
    try:
        scales = dict(_scale(unit, each) for each in with_units)
        peers = [each for each in with_units if not each.is_spread] or with_units
        sizes = [_size(each, _numbers.number(_unit_for(unit, each), each.value)) for each in peers]
        plain = [(each, _numbers.number(unit, each.value)) for each in values if not each.has_unit]
    except InputError:
        return  # Reading the variation gives the error, with its key.
    sizes = [size for size in sizes if 0 < size < math.inf]
    span = (min(sizes), max(sizes)) if sizes else None
    for each, number in plain:
        if number == 0 or not math.isfinite(number):
            continue
        for spelling, (factor, zero) in scales.items():
            has_offset = zero != 0 and not each.is_spread
            if has_offset or _fits_better(_size(each, number), factor, span):
                own = _unit_for(unit, each)
                read = f"{number:g} {own}" if own else f"the pure number {number:g}"
                meant = quoted(f"{number:g} {spelling}")
                yield (
                    f"{each.key} = {number:g} has no unit, so it is read as {read}, beside values "
                    f"in {spelling}; write {meant} if that is meant {CODE}"
                )
                if each.key.rpartition(".")[2].isdecimal():
                    return
                break


def _unit_for(unit: str, given: Given) -> str:
    return "K" if unit == _units.CELSIUS and given.is_spread else unit


def _scale(unit: str, given: Given) -> tuple[str, tuple[float, float]]:
    """The spelling of a value's unit, and that unit's size and zero in `unit`."""
    value, unit = given.value, _unit_for(unit, given)
    if isinstance(value, str):
        spelling = split(value)[1].strip()
        zero, one = (_numbers.number(unit, f"{number} {spelling}") for number in (0, 1))
    else:
        spelling = f"{value.units:~}"
        zero, one = (_numbers.number(unit, type(value)(number, value.units)) for number in (0, 1))
    return spelling, (one - zero, zero)


def _size(given: Given, number: float) -> float:
    """How large the input itself would be."""
    return abs(number) / (_USUAL_SPREAD if given.is_spread else 1)


def _fits_better(size: float, factor: float, span: tuple[float, float] | None) -> bool:
    """Whether a size is nearer to those in `span` once it is multiplied by a unit's factor."""
    if math.isclose(factor, 1):
        return False
    if span is None:  # Beside "0 m", nothing speaks for millimetres.
        return True
    plain, scaled = (max(span[0] / size / by, size * by / span[1], 1) for by in (1, factor))
    return max(scaled, _LIKE) < plain and (scaled <= _NEAR or plain > _FAR)
