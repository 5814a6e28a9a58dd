"""Reads the numbers of a table, with a decimal point or a decimal comma. It never guesses."""

import math
import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Any

import numpy as np

from ductilis._base import _units
from ductilis._base._errors import InputError, quoted
from ductilis._base._unit_names import split
from ductilis._cases._quantities import Array
from ductilis._tables._cells import (
    Shown,
    Uncalculated,
    is_missing,
    is_usual_unit,
    recased,
    tidy,
    unit_size,
)
from ductilis._tables._headers import InputHeader

_PLAIN = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d{1,3})?", re.A)
_WRITTEN = re.compile(
    r"([+-]?)(\d(?:[\d.,]|[ '\u2019](?=\d{3}))*|[.,]\d+)([eE][+-]?\d{1,3})?(.*)", re.A
)
# With a fraction, or with feet and inches.
_COMPOUND = re.compile(
    r"[+-]?(?:(?:\d+[ -]+)?\d+[/\u2044]\d|\d+ ?(?:['\u2019\u2032]|ft)[ -]*\d.*[\"'\u201d\u2032n.]$)"
)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_BY_MARK = {
    mark: re.compile(rf"(\d*|[1-9]\d{{0,2}}(?:[{other} '\u2019]\d{{3}})+)(?:[{mark}](\d*))?")
    for mark, other in (".,", ",.")
}


class CellError(Exception):
    def __init__(self, index: int, complaint: str) -> None:
        self.index, self.complaint = index, complaint


class NumberReader:
    """`decimal` is the mark that the user names. Otherwise the cells of `columns` must show it.

    `suggests_commas` says that the rest of the file looks like one with decimal commas.
    """

    def __init__(self, columns: Sequence[Any], suggests_commas: bool, decimal: str | None) -> None:
        self._decimal = decimal
        self._suggests_commas = suggests_commas
        self._columns = columns
        self.missing: dict[int, str] = {}  # Why each row that lacks an input cannot be solved.
        self.unread_words: dict[str, str] = {}  # By path: what a format shows that is no unit.
        # By path and then by row: the number and the unit of each cell that has its own.
        self.quantities: dict[str, dict[int, tuple[str, str]]] = {}
        self._shown: tuple[set[str], bool] | None = None
        texts = "\n".join(cell for cells in columns for cell in cells if isinstance(cell, str))
        is_open = suggests_commas or "," in texts or re.search(r"\.\d*\.", texts)
        self._point_is_decimal = decimal == "." or not (decimal or is_open)

    def column(self, cells: Any, header: InputHeader) -> Array:
        """The cells in the unit of the header's key, and NaN for none. Raises CellError."""
        convert = _converter(header)
        if isinstance(cells, np.ndarray) and convert is float and np.isfinite(cells).all():
            return cells.astype(np.float64)
        values = np.empty(len(cells))
        for index, cell in enumerate(cells.tolist() if isinstance(cells, np.ndarray) else cells):
            try:
                value = self._value(index, cell, header, convert)
                if value is None:
                    held = f"holds {quoted(tidy(cell))}" if tidy(cell) else "is empty"
                    self.missing.setdefault(index, f"{header.path} has no value: its cell {held}")
                    values[index] = math.nan
                    continue
            except InputError as error:
                raise CellError(index, str(error).removeprefix("= ")) from None
            if not math.isfinite(value):
                raise CellError(index, f"{quoted(cell)} is too large")
            values[index] = value
        return values

    def _value(
        self, index: int, cell: Any, header: InputHeader, convert: Callable[[str], float]
    ) -> float | None:
        if type(cell) is str:
            if _PLAIN.fullmatch(cell) and (self._point_is_decimal or "." not in cell):
                return convert(cell)
        elif type(cell) is float and math.isfinite(cell):
            return convert(repr(cell))
        if is_missing(cell):
            return None
        if isinstance(cell, str) and _COMPOUND.match(text := _text(cell)):
            number, unit = split(f"{text} {header.given_unit}" if text[-1].isdecimal() else text)
        elif isinstance(cell, Shown):
            number, unit = self._as_shown(cell, header)
        else:
            number, unit = self._cell(cell)
        if not unit:
            return convert(number)
        self.quantities.setdefault(header.path, {})[index] = number, unit.strip()
        return _units.text_in(header.unit, f"{number} {unit.strip()}")

    def _as_shown(self, cell: Shown, header: InputHeader) -> tuple[str, str]:
        unit = recased(tidy(cell.unit))
        if is_usual_unit(unit) or (unit and unit_size(header.unit, unit)):
            return f"{Decimal(repr(cell)).scaleb(cell.shift):f}", unit
        if cell.shift:
            complaint = "is shown as another number by its format; give the cell a plain one"
            raise InputError("", f"{cell:g} {complaint}")
        if unit:
            self.unread_words[header.path] = unit
        return repr(cell), ""

    def _cell(self, cell: Any) -> tuple[str, str]:
        """A number as Python writes it, and the unit after it."""
        if isinstance(cell, Uncalculated):
            advice = "open the file in a spreadsheet, recalculate it automatically and save it"
            raise InputError("", f"the formula {quoted(cell)} has no saved value; {advice}")
        if (
            isinstance(cell, float | int | Decimal)
            and type(cell) is not bool
            and math.isfinite(cell)
        ):
            return str(cell), ""
        text = _text(cell)
        match = _WRITTEN.fullmatch(text) if isinstance(cell, str) else None
        if match is None or not re.fullmatch(
            r"\s*(?:(?:1/|[^\W\d]|[%‰°]).*|[\"'\u2019\u201d\u2032]{1,2})?", match[4]
        ):
            raise InputError("", f"{quoted(text)} is not a number")
        sign, digits, exponent, unit = match.groups("")
        mark = self._mark(digits, bool(exponent), text)
        parts = _BY_MARK[mark].fullmatch(digits)
        if parts is None:
            raise InputError("", f"{quoted(text)} is not a number with the decimal mark '{mark}'")
        return (
            f"{sign}{re.sub(r'[^0-9]', '', parts[1]) or 0}.{parts[2] or 0}{exponent}",
            unit.strip(),
        )

    def _mark(self, digits: str, has_exponent: bool, text: str) -> str:
        """The decimal mark of one number."""
        if self._decimal:
            return self._decimal
        either = _EITHER_WAY.fullmatch(digits)
        if not either:
            return _shown_mark(digits) or "."
        own, other = either[1], "." if either[1] == "," else ","
        if has_exponent:
            return own
        marks, groups = self._evidence()
        if marks == {own} or (own == "." and not marks and not self._suggests_commas):
            return own
        if marks == {other} and groups:
            return other
        readings = f"{float(digits.replace(own, '.')):g} or {digits.replace(own, '')}"
        advice = "write it plainly, or give --decimal point or --decimal comma"
        raise InputError("", f"{quoted(text)} is ambiguous: it may be {readings}; {advice}")

    def _evidence(self) -> tuple[set[str], bool]:
        """The decimal marks that other cells show, and whether any groups its thousands."""
        if self._shown is None:
            texts = {_text(c) for cells in self._columns for c in cells if isinstance(c, str)}
            digits = [match[2] for match in map(_WRITTEN.fullmatch, texts) if match]
            marks = {_shown_mark(each) for each in digits if not _EITHER_WAY.fullmatch(each)}
            groups = any(each.count(".") + each.count(",") > 1 for each in digits)
            self._shown = {mark for mark in marks if mark}, groups
        return self._shown


def has_decimal_commas(cells: Sequence[str]) -> bool:
    found = (re.fullmatch(r"\s*-?(\d+,\d+)\s*", cell) for cell in cells if "," in cell)
    return any(match and not _EITHER_WAY.fullmatch(match[1]) for match in found)


def _text(cell: Any) -> str:
    return tidy(cell).replace("\N{MINUS SIGN}", "-")


def _shown_mark(digits: str) -> str | None:
    marks: Sequence[str] = re.findall("[.,]", digits)
    if not marks:
        return None
    if marks.count(marks[-1]) == 1:
        return marks[-1]
    return "." if marks[-1] == "," else ","


def _converter(header: InputHeader) -> Callable[[str], float]:
    """Gives what a case file would make of the number with the header's unit after it."""
    if not header.given_unit:
        return float

    def in_full(number: str) -> float:
        return _units.text_in(header.unit, f"{number} {header.given_unit}")

    factor = in_full("1")
    if in_full("0") != 0:  # A temperature on another scale.
        return in_full
    return float if factor == 1 else lambda number: _units.scaled(number, factor)
