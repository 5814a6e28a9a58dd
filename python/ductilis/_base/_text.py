"""Plain text for the terminal."""

import math
import textwrap
import unicodedata
from collections.abc import Iterator, Sequence

Cell = float | str

_SHOWN_DIGITS = 4
_LINE_WIDTH = 100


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


def line(label: str, value: float | None, unit: str = "", factor: float = 1) -> Iterator[str]:
    """A labelled number, times `factor`, or nothing if there is none."""
    if value is not None:
        yield f"  {label}: {figure(factor * value)} {unit}".rstrip()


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


def table(title: str, columns: Sequence[str], rows: Sequence[Sequence[Cell]]) -> Iterator[str]:
    """A blank line, a title and aligned columns, or nothing if there are no rows.

    A column is written "name [unit]" or "name".
    """
    if not rows:
        return
    texts = [
        _column(header, cells)
        for header, cells in zip(columns, zip(*rows, strict=True), strict=True)
    ]
    yield ""
    yield f"  {title}"
    for row in zip(*texts, strict=True):
        if any(map(str.strip, row)):
            yield "    " + "  ".join(row).rstrip()


def _column(header: str, cells: Sequence[Cell]) -> list[str]:
    name, _, unit = header.removesuffix("]").partition(" [")
    sizes = [abs(cell) for cell in cells if not isinstance(cell, str)]
    largest = max(sizes, default=0.0)
    # One more digit where the column also holds values that are much smaller, but not negligible.
    if any(largest / 1000 < size < largest / 10 for size in sizes):
        largest /= 10
    texts = [name, unit, *(c if isinstance(c, str) else figure(c, largest) for c in cells)]
    width = max(map(len, texts))
    return [text.rjust(width) for text in texts]
