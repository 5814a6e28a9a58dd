"""What a cell of a table may hold besides a plain number."""

import math
import re
import unicodedata
from typing import Any

from ductilis._base import _units
from ductilis._base._errors import InputError
from ductilis._base._unit_names import written_factors

_INVISIBLE = dict.fromkeys([0, 0xFEFF, *range(0x200B, 0x2010), *range(0x202A, 0x202F)])
# A dash, a word for no value, or a spreadsheet's error in any language.
_MISSING = re.compile(r"[\u2010-\u2015\u2212?.-]*|n[./]?a\.?|nan|null|none|#\D.*|err:\d+", re.I)
# pint knows a thousand more, among them words that any title may have.
_RECASED_UNITS = (
    "mm cm m in ft N kN MN daN lbf kip kips kgf tf tonf Nmm kNm kNcm MNm daNm tfm Pa kPa MPa GPa "
    "psi ksi Msi psf ksf plf klf mil deg rad mrad degC degF day days"
)
_OTHER_UNITS = (
    "dm μm inch inches foot feet meter meters metre metres millimeter millimeters millimetre "
    "millimetres centimeter centimeters centimetre centimetres mils k kp Mp t ton tons kg lb lbs "
    "pli kli ksc bar K °C °F ° degree degrees % ‰ percent microstrain με h d hours weeks months "
    "year years"
)
_USUAL_UNITS = {*_RECASED_UNITS.split(), *_OTHER_UNITS.split()}
# "Nm" is not among them, since "nm" is a length.
_BY_OTHER_CASE = {
    change(unit): unit
    for unit in _RECASED_UNITS.split()
    for change in (str.upper, str.lower, str.title)
}


class Shown(float):
    """A number whose format shows more than its digits, as 60% or 12.0 cm does.

    The format moves the decimal point `shift` places to the right, and adds the words `unit`.
    """

    unit: str
    shift: int

    @classmethod
    def of(cls, value: float, unit: str, shift: int = 0) -> "Shown":
        shown = cls(value)
        shown.unit, shown.shift = unit, shift
        return shown


class Uncalculated(str):
    """The text of a formula that has no saved value."""


def tidy(cell: Any) -> str:
    """A cell's text without what nobody sees, such as the direction marks around Hebrew."""
    text = "" if cell is None else str(cell)
    if text.isascii() and "\0" not in text:
        return text.strip()
    # Normalising alone would make 11/2 of 1½.
    text = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", text)
    return unicodedata.normalize("NFKC", text).translate(_INVISIBLE).strip()


def is_missing(cell: Any) -> bool:
    return math.isnan(cell) if isinstance(cell, float) else bool(_MISSING.fullmatch(tidy(cell)))


def recased(unit: str) -> str:
    """Undoes a header's change of letter case, for the units that a structure could mean."""
    return re.sub("[A-Za-z]+", lambda name: _BY_OTHER_CASE.get(name[0], name[0]), unit)


def is_usual_unit(text: str) -> bool:
    try:
        factors = written_factors(recased(text), text)
    except InputError:
        return False
    return bool(factors) and all(name in _USUAL_UNITS for name, _ in factors)


def unit_size(key_unit: str, spelling: str) -> float | None:
    """One of the unit in the key's own, or None if it is no unit for that key."""
    try:
        return _units.text_in(key_unit, f"1 {spelling}")
    except InputError:
        return None
