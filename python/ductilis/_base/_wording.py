"""Numbers, units and users' text, as a reader of a page or a figure sees them."""

import math
import re

from ductilis._base._text import plain

# The unit in which a quantity is shown, and its size.
_SHOWN = {
    "N": ("kN", 1e3),
    "N/mm": ("kN/m", 1.0),
    "N*mm": ("kNm", 1e6),
    "N*mm/mm": ("kNm/m", 1e3),
    "N*mm^2": ("kNm²", 1e9),
    "mm^2": ("mm²", 1.0),
    "mm^4": ("mm⁴", 1.0),
    "1/mm": ("1/km", 1e-6),
    "rad": ("mrad", 1e-3),
    "deg": ("°", 1.0),
    "degC": ("°C", 1.0),
    "day": ("days", 1.0),
}
_IN_ASCII = str.maketrans({"²": "^2", "⁴": "^4", "°": "deg", "∞": "inf"})
# Line separators, marks that turn the text after them round, and what XML cannot hold.
_INVISIBLE_CONTROLS = re.compile("[\u2028-\u202e\u2066-\u2069\ufffe\uffff]")


def shown_unit(unit: str, path: str = "") -> tuple[str, float]:
    """The unit to show, and what a value is divided by. `path` tells an energy from a moment."""
    if unit == "N*mm" and path.endswith("energy"):
        return "J", 1e3
    return _SHOWN.get(unit, (unit, 1.0))


def in_ascii(text: str) -> str:
    """A unit as a summary prints it, which any terminal can show."""
    return text.translate(_IN_ASCII)


def visible(text: str) -> str:
    """Spells out the characters that would act on a page or a figure instead of showing in it."""
    return _INVISIBLE_CONTROLS.sub(lambda found: ascii(found[0])[1:-1], plain(text))


def number(value: float) -> str:
    """To four digits, or to the unit if it has more."""
    if value == 0 or not math.isfinite(value):
        return f"{value:zg}"
    return f"{value:.0f}" if 999.95 <= abs(value) < 1e9 else f"{value:#.4g}"


def exact(value: float) -> str:
    """An input, with all the digits that anyone types."""
    return f"{value:z.12g}"


def brief(value: float) -> str:
    """For a label in a figure: three digits, and no trailing zeros."""
    text = f"{value:.0f}" if 99.95 <= abs(value) < 1e9 else f"{value:z.3g}"
    return text.replace("-", "\N{MINUS SIGN}")
