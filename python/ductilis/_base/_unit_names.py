"""Reads the text of a quantity as engineers write it, into a number and pint's names of units."""

import re
import unicodedata
from fractions import Fraction
from typing import NamedTuple

from ductilis._base._errors import wrong_value

_QUANTITY = re.compile(r"([+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,3})?)(.*)", re.S)
_FRACTION = re.compile(
    r"([+-]?)(?:([0-9]{1,9})(?:\s+|\s?-\s?))?([0-9]{1,3})/([0-9]{1,3})(?![0-9])(.*)", re.S
)
_FEET_AND_INCHES = re.compile(
    r"([+-]?)([0-9]{1,9})\s*(?:'|ft\.?|feet|foot)\s?-?\s?"
    r'([0-9][0-9 ./-]{0,20})(?:"|in\.?|inch(?:es)?)'
)
_FACTOR = re.compile(r"\s*([*/·⋅.\u00d7-]?)\s*(°?[^\W\d]+|[%‰°])(?:(?:\^|\*\*)?(-?[1-9]))?")
_TYPOGRAPHY = str.maketrans(
    {"\N{MINUS SIGN}": "-", "\N{FRACTION SLASH}": "/"}
    | dict.fromkeys("\u2019\u2032", "'")
    | dict.fromkeys("\u201d\u2033", '"')
    | {sign: " " + unicodedata.normalize("NFKC", sign).replace("\u2044", "/") for sign in "½¼¾⅛⅜⅝⅞"}
)
_LONGEST_UNIT = 60

# What pint lacks, or reads otherwise: its k is Boltzmann's constant, and its mil an angle.
_SHORTHAND: dict[str, dict[str, int]] = {
    "k": {"kip": 1},
    "klf": {"kip": 1, "ft": -1},
    "kli": {"kip": 1, "in": -1},
    "ksf": {"kip": 1, "ft": -2},
    "plf": {"lbf": 1, "ft": -1},
    "pli": {"lbf": 1, "in": -1},
    "psf": {"lbf": 1, "ft": -2},
    "ksc": {"kgf": 1, "cm": -2},
    "kp": {"kgf": 1},
    "Mp": {"tf": 1},
    **{name: {"Mpsi": 1} for name in ("Msi", "msi")},
    **{name: {"thou": 1} for name in ("mil", "mils")},
    **{name: {"tf": 1} for name in ("tonf", "tonnef")},
    **{name: {"ppm": 1} for name in ("microstrain", "με")},
}
# Real units, but in a case file far more often a slip of the shift key, by a factor of 1e9.
_LIKELY_SLIPS = {"mPa": "MPa", "mN": "MN", "Mm": "mm", "mpsi": "Msi"}
# No key takes a mass, so each of these stands for a force.
_MASSES = {
    **dict.fromkeys(("lb", "lbs", "pound", "pounds"), "lbf"),
    **dict.fromkeys(("kg", "Kg", "kgs"), "kgf"),
    **dict.fromkeys(("t", "T", "ton", "tons", "Ton", "tonne", "tonnes"), "tf"),
}
_TONS = "tf is the metric ton of force; the others are short_ton_force and long_ton_force"
_US_LENGTHS = {"in", "inch", "inches", "ft", "foot", "feet"}
_FORCES = "|".join(["(?:da|[kMGm])?N|kgf|tf|tonf|tonnef|lbf|kips?|kp|Mp", *_MASSES])
_JOINED = (
    re.compile(rf"({_FORCES}|k(?=in|ft))(mm|cm|m|in|ft)"),
    re.compile(r"(in|ft)(lbf|lbs?|kips?|k)"),
    re.compile(r"(mm|cm|m)(kN|daN|kgf|tf)"),
)


class Factor(NamedTuple):
    name: str
    power: int


def split(text: str) -> tuple[str, str]:
    """The number of a quantity, in decimal, and the spelling of its unit."""
    plain = text.translate(_TYPOGRAPHY).replace("''", '"').strip()
    if both := _FEET_AND_INCHES.fullmatch(plain):
        inches, unit = split(f"{both[3]} in")
        if unit.strip() != "in" or Fraction(inches) >= 12:
            raise wrong_value(text, "must have fewer than 12 inches after its feet")
        return _decimal(both[1], 12 * int(both[2]) + Fraction(inches)), " in"
    if fraction := _FRACTION.fullmatch(plain):
        sign, whole, above, below, spelling = fraction.groups("")
        # "10/200 mm" is a bar and its spacing, and "11/2 in" may have lost a space.
        is_inches = spelling.strip(" .") in ('"', "in", "inch", "inches")
        if not int(above) < int(below) <= (128 if is_inches else 8):
            raise wrong_value(text, "is not a usual fraction; write it with a decimal point")
        number = _decimal(sign, int(whole or 0) + Fraction(int(above), int(below)))
    elif match := _QUANTITY.fullmatch(plain):
        number, spelling = match.groups()
    else:
        raise wrong_value(text, "must be a number, or a number with its unit")
    if not spelling:
        raise wrong_value(text, "is text with no unit; add the unit or leave out the quotes")
    if re.match(r"[,.'_\s][0-9]", spelling) and not spelling.lstrip().startswith("1/"):
        raise wrong_value(text, "is ambiguous; write a decimal point and no thousands separator")
    return number, spelling


def _decimal(sign: str, value: Fraction) -> str:
    return f"{sign}{round(value * 10**30)}e-30"


def written_factors(spelling: str, text: str) -> list[Factor]:
    """pint's own parser evaluates arithmetic, and would read "1 200 mm" as 200."""
    if len(spelling.strip()) > _LONGEST_UNIT:
        raise wrong_value(text, f"has a unit of more than {_LONGEST_UNIT} characters")
    rest = unicodedata.normalize("NFKC", spelling).translate(_TYPOGRAPHY).strip()
    rest = {'"': "in", "''": "in", "'": "ft"}.get(rest, rest)
    rest = re.sub(r"^1\s*/", "/", rest)
    rest = re.sub(r"\b(in|ft)\.(?!\s*[^\W\d])", r"\1", rest)
    rest = re.sub(r"\bsq\.?\s*(mm|cm|m|in|ft)\b", r"\1^2", rest)
    factors = []
    while rest:
        match = _FACTOR.match(rest)
        if match is None:
            raise wrong_value(text, "has a unit that cannot be read; write it like kN*m or N/mm^2")
        operator, name, exponent = match.groups()
        sign = -1 if operator == "/" else 1
        if joined := next(filter(None, (form.fullmatch(name) for form in _JOINED)), None):
            first, name = joined.groups()
            factors.append(Factor(first, sign))
        factors.append(Factor(name, sign * int(exponent or 1)))
        rest = rest[match.end() :]
    return factors


def pint_factors(spelling: str, text: str) -> list[Factor]:
    """The factors under pint's names. Raises for a name that could mean two things."""
    factors = written_factors(spelling, text)
    names = [name for name, _ in factors]
    is_us = not _US_LENGTHS.isdisjoint(names)
    for name in names:
        if name in _LIKELY_SLIPS:
            raise wrong_value(text, f"has the unit {name}; did you mean {_LIKELY_SLIPS[name]}?")
        if name in _MASSES:
            meant = _spelt([Factor(_MASSES.get(each, each), power) for each, power in factors])
            advice = f"write {meant}" + f" ({_TONS})" * (_MASSES[name] == "tf")
            raise wrong_value(text, f"has the wrong unit: {name} is a mass. For a force, {advice}")
        if name == "tonf" and is_us:
            raise wrong_value(text, f"has tonf with a US length, which is ambiguous: {_TONS}")
        if name == "k" and not is_us:
            raise wrong_value(text, "has the ambiguous unit k; write kip, kN or, for kelvin, K")
    return [
        Factor(part, power * times)
        for name, power in factors
        for part, times in _SHORTHAND.get(name, {name: 1}).items()
    ]


def _spelt(factors: list[Factor]) -> str:
    parts = (
        f"{'*' if power > 0 else '/'}{name}" + f"^{abs(power)}" * (abs(power) > 1)
        for name, power in factors
    )
    return "".join(parts).removeprefix("*")
