"""Plain text for the terminal."""

import math
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

Cell = float | str | None
# By heading: the name of an attribute of each record, or the cells themselves.
Columns = Mapping[str, str | Iterable[Cell]]

_SHOWN_DIGITS = 4
_LINE_WIDTH = 100
# The units that a summary may show, each as a power of ten of N, mm, MPa, days or a ratio.
_POWERS = {
    **dict.fromkeys(("", "mm", "mm^2", "mm^4", "MPa", "days", "deg"), 0),
    "kN": 3,
    "kNm": 6,
    "kN*m": 6,
    "kNm^2": 9,
    "J": 3,
    "um": -3,
    "mm/m": -3,
    "mrad": -3,
    "1/km": -6,
    "%": -2,
}


def plain(text: str) -> str:
    """Spells out control characters, so that a user's text cannot drive the terminal."""
    return "".join(
        ascii(letter)[1:-1] if unicodedata.category(letter) in ("Cc", "Cs") else letter
        for letter in text
    )


def figure(value: float, largest: float | None = None) -> str:
    """A number to four digits of `largest`, by default itself, so that round-off shows as 0."""
    largest = abs(value) if largest is None else largest
    if largest >= 1e9 or not math.isfinite(value):
        return f"{value:.{_SHOWN_DIGITS}g}"
    whole_digits = math.floor(math.log10(largest)) + 1 if largest > 0 else _SHOWN_DIGITS
    text = f"{value:z.{min(max(_SHOWN_DIGITS - whole_digits, 0), 7)}f}"
    return text if float(text) else "0"


def in_unit(unit: str, value: float) -> float:
    size = float(10 ** abs(_POWERS[unit]))
    return value / size if _POWERS[unit] > 0 else value * size


def line(label: str, value: float | None, unit: str = "") -> Iterator[str]:
    """A labelled number, converted to `unit`, or nothing if there is none."""
    if value is not None:
        yield f"  {label}: {figure(in_unit(unit, value))} {unit}".rstrip()


def lines(record: object, headings: Mapping[str, str]) -> Iterator[str]:
    """A line for each heading, written as those of a `table`, with the attribute that it names."""
    for heading, name in headings.items():
        label, unit = _split(heading)
        yield from line(label, getattr(record, name), unit)


def table_of(title: str, records: Sequence[object], columns: Columns) -> Iterator[str]:
    """A `table` with a row for each record."""
    return table(title, *tabulated(records, columns))


def tabulated(records: Sequence[object], columns: Columns) -> tuple[list[str], list[Any]]:
    """Headings and rows. An attribute that no record has gets no column."""
    kept = {}
    for heading, given in columns.items():
        cells = [getattr(each, given) for each in records] if isinstance(given, str) else given
        if cells is given or any(cell is not None for cell in cells):
            kept[heading] = cells
    return list(kept), list(zip(*kept.values(), strict=True))


def converted(heading: str, cell: Cell) -> float | str:
    """A cell as it is shown under a heading."""
    if cell is None or isinstance(cell, str):
        return "-" if cell is None else cell
    return in_unit(_split(heading)[1], cell)


def bullets(title: str, items: Sequence[str]) -> Iterator[str]:
    """A title, and a list of phrases under it."""
    yield f"  {title}"
    for item in items:
        yield from textwrap.wrap(
            item,
            _LINE_WIDTH,
            initial_indent="    - ",
            subsequent_indent=" " * 6,
            break_on_hyphens=False,
        )


def table(title: str, headings: Sequence[str], rows: Sequence[Sequence[Cell]]) -> Iterator[str]:
    """A blank line, a title and aligned columns, or nothing if there are no rows.

    A column is written "name [unit]" or "name". Its numbers come in N, mm and MPa, and are shown in
    that unit. None is shown as a dash.
    """
    if not rows:
        return
    texts = [
        _column(header, cells)
        for header, cells in zip(headings, zip(*rows, strict=True), strict=True)
    ]
    yield ""
    yield f"  {title}"
    for row in zip(*texts, strict=True):
        if any(map(str.strip, row)):
            yield "    " + "  ".join(row).rstrip()


def _column(header: str, given: Sequence[Cell]) -> list[str]:
    cells = [converted(header, cell) for cell in given]
    sizes = [abs(cell) for cell in cells if not isinstance(cell, str)]
    largest = max(sizes, default=0.0)
    # One more digit where the column also holds values that are much smaller, but not negligible.
    if any(largest / 1000 < size < largest / 10 for size in sizes):
        largest /= 10
    texts = [*_split(header), *(c if isinstance(c, str) else figure(c, largest) for c in cells)]
    width = max(map(len, texts))
    return [text.rjust(width) for text in texts]


def _split(heading: str) -> tuple[str, str]:
    name, _, unit = heading.removesuffix("]").partition(" [")
    return name, unit
