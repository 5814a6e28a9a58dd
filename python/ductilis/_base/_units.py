"""Quantities with units. pint is imported only when one appears."""

import functools
import sys
from decimal import Context, Decimal
from typing import Any

import numpy as np

from ductilis._base._errors import wrong_value
from ductilis._base._unit_names import pint_factors, split

_EXACT = Context(prec=60)
_CURVATURE = "1/mm"
# A long list repeats one unit, which takes pint far longer than the rest each time.
_KNOWN_FACTORS: dict[tuple[str, str], float] = {}

# Only a key in this unit takes a temperature as a reading. For every other it is a change.
CELSIUS = "degC"


def is_quantity(value: object) -> bool:
    """Whether this is a pint quantity, from any registry."""
    pint = sys.modules.get("pint")
    return pint is not None and isinstance(value, pint.Quantity)


def text_in(unit: str, text: str) -> float:
    """The value in `unit` of a quantity such as "160 GPa"."""
    number, spelling = split(text)
    factor = _spelt_factor(spelling, unit, text)
    if unit != CELSIUS:
        return scaled(number, factor)
    (scale, power), *others = pint_factors(spelling, text)
    if others or power != 1:
        raise wrong_value(text, "must be a temperature in degC, degF or K")
    return float(celsius(float(number), _registry().Quantity(1.0, scale)))


def celsius(readings: Any, quantity: Any) -> Any:
    """Readings on the temperature scale of a pint quantity, in °C."""
    shown = str(quantity.units)
    factor = factor_to(CELSIUS, quantity)
    if "delta" in shown or "Δ" in shown:
        raise wrong_value(shown, "is a change of temperature; it needs degC, degF or K")
    zero = type(quantity)(0.0, quantity.units).to(CELSIUS).magnitude
    return np.round(readings * factor + zero, 10)


def factor_to(unit: str, quantity: Any) -> float:
    """What the magnitude of a pint quantity is multiplied by, to be in `unit`."""
    return _factor(type(quantity)(1.0, quantity.units), unit, str(quantity.units))


def scaled(number: str, factor: float) -> float:
    """Multiplies in decimal, so that "1.1 m" is 1100 mm and not a hair beyond the beam's end."""
    if 0 < factor < 1 and (1 / factor).is_integer():
        return float(_EXACT.divide(Decimal(number), Decimal(1 / factor)))
    return float(_EXACT.multiply(Decimal(number), Decimal(repr(factor))))


@functools.cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _spelt_factor(spelling: str, unit: str, text: str) -> float:
    if known := _KNOWN_FACTORS.get((spelling, unit)):
        return known
    try:
        factor = _factor(_parse_unit(spelling, text), unit, text)
    except ArithmeticError:
        raise wrong_value(text, "has a unit that is too large or too small") from None
    if len(_KNOWN_FACTORS) < 1000:
        _KNOWN_FACTORS[spelling, unit] = factor
    return factor


def _parse_unit(spelling: str, text: str) -> Any:
    """One of a unit."""
    one = _registry().Quantity(1.0)
    for name, power in pint_factors(spelling, text):
        one = one * _named_unit(name, text) ** power
    return one


def _named_unit(name: str, text: str) -> Any:
    try:
        one = _registry().Quantity(1.0, name)
    except (AttributeError, TypeError, ValueError):
        raise wrong_value(text, f"has an unknown unit, {name} (letter case matters)") from None
    return _difference(one, text)


def _difference(one: Any, shown: str) -> Any:
    """The size of one step of a scale, without its offset."""
    zero = type(one)(0.0, one.units)
    if zero.to_root_units().magnitude != 0 and not one.check("[temperature]"):
        raise wrong_value(shown, "has a logarithmic unit, which no key takes")
    return one - zero


def _factor(one: Any, unit: str, shown: str) -> float:
    given = _difference(one, shown).to_root_units()
    wanted = type(one)(1.0, "K" if unit == CELSIUS else unit).to_root_units()
    # Unlike dimensions, root units tell an angle from a pure number.
    is_angle_per_length = unit == _CURVATURE and given.units == (wanted * type(one)(1, "rad")).units
    if given.units != wanted.units and not is_angle_per_length:
        needed = f"a unit that converts to {unit}" if unit else "a pure number"
        if (given * type(one)(1, "m/s^2")).to_root_units().units == wanted.units:
            needed += ", with a force such as kgf, tf or lbf in place of the mass"
        elif shown == "mil":
            needed += ". In pint a mil is an angle, and a thousandth of an inch is a thou"
        raise wrong_value(shown, f"has the wrong unit; it needs {needed}")
    # pint's chains of factors leave noise in the last digit, as in 999.9999999999999.
    factor = float(f"{given.magnitude / wanted.magnitude:.15g}")
    # No decimal holds 1/24, and "24 h" must be exactly one day.
    parts = float(f"{wanted.magnitude / given.magnitude:.15g}")
    return 1 / parts if 1 < parts < 1e9 and parts.is_integer() else factor
