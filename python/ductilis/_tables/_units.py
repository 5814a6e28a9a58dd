"""Finds the units that a table gives outside its header: in rows above it, or in one below."""

import dataclasses
import re
import warnings
from collections.abc import Iterator
from typing import Any

from ductilis._base._errors import InputError, InputWarning, quoted
from ductilis._tables._cells import is_missing, is_usual_unit, recased, tidy, unit_size
from ductilis._tables._files import Sheet
from ductilis._tables._headers import InputHeader

_IN_BRACKETS = re.compile(r"(.*?)\s*[\[({]\s*(?:in\s+)?([^\[\](){}]+?)\s*[\])}]\s*:?", re.S)
_AFTER_WORDS = re.compile(r"(?:(.*?)[\s,_]+)??(?:in\s+)?([^\s,_]+)", re.S)
_MASS = re.compile(r"\b(?:kg|lbs?|tons?|t)(?=(?:c?m)?\b)")
# A word in brackets, a scale such as x1000, or a unit in Cyrillic or Hebrew letters.
_UNREAD_UNIT = re.compile(
    r"\([^\W\d]\S*\)|[x\u00d7]\s?10.*|10\^.*|(?:[см]?м|[кМ]?Н|[кМГ]Па|кгс|тс)\b.*|[סמק][\"'״׳].*|טון.*"  # noqa: RUF001
)


def unit_in(cell: Any) -> str:
    """The unit that a heading is or ends with, as in "cm", "[cm]", "Width (cm)" or "b_cm"."""
    text = tidy(cell)[:300]
    match = _IN_BRACKETS.fullmatch(text) or _AFTER_WORDS.fullmatch(text)
    if is_usual_unit(text):
        return recased(text)
    if match is None or not is_usual_unit(match[2]):
        return ""
    # Outside brackets, these are words or marks: "Series N", "filled in", "first day".
    is_word = re.fullmatch(r"[A-Zdhkt\"']|in|days?|years?|bar", match[2])
    return "" if match.re is _AFTER_WORDS and match[1] and is_word else recased(match[2])


def with_rows_of_units(sheet: Sheet, found: dict[int, InputHeader]) -> dict[int, InputHeader]:
    """The headers, with the units that stand over or under them. Takes a row of units out."""
    rows = [*sheet.above, *_taken_row_of_units(sheet, found)]
    headers = dict(found)
    texts = {n: {i: tidy(cell) for i, cell in enumerate(row) if tidy(cell)} for n, row in rows}
    for number, row in texts.items():
        for index, text in row.items():
            sheet.notes.setdefault(index, []).append(text)
            # A lone cell of words is a title, which may speak of any column.
            may_be_title = len(row) == 1 and len(found) > 1
            if index in found and (unit := _unit_for(headers[index], text, may_be_title)):
                place = f"{sheet.place(index)}: row {number}"
                headers[index] = _in_unit(headers[index], unit, place)
    for index, header in headers.items():
        if not header.given_unit and (passed := next(_passed_over(texts, index, headers), None)):
            number, text, unit = passed
            message = (
                f"{sheet.place(index)} names no unit, so it is read in "
                f"{header.unit or 'pure numbers'}, though row {number} says {quoted(text)}; "
                f"if it has another, write {header.path} [{unit or 'unit'}]"
            )
            warnings.warn(message, InputWarning, stacklevel=3)
    return headers


def _unit_for(header: InputHeader, text: str, may_be_title: bool) -> str:
    """The unit that a cell gives its column. One that is plainly a unit need not be a right one."""
    unit = unit_in(text)
    if len(text) == 1:  # Over a height, h is a symbol and no hour.
        return unit if not header.given_unit and _fits(header, unit) else ""
    if unit and recased(text.strip("[](){} ")) == unit:
        return unit
    if re.fullmatch(r"\[[^\d\]-].*\]", text):
        return text[1:-1]
    return unit if not may_be_title and _fits(header, unit) else ""


def _fits(header: InputHeader, unit: str) -> bool:
    """A mass fits a force here, so that it is refused with advice and not passed over."""
    return bool(unit) and unit_size(header.unit, _MASS.sub("kgf", unit)) is not None


def _passed_over(
    rows: dict[int, dict[int, str]], index: int, headers: dict[int, InputHeader]
) -> Iterator[tuple[int, str, str]]:
    """The row, the text and the unit of each cell that may give another unit to a column."""
    header = headers[index]
    for number, row in rows.items():
        for text in (text for i, text in row.items() if i in headers or len(row) == 1):
            for unit in _units_among(text):
                if _fits(header, unit) and unit_size(header.unit, unit) != 1:
                    yield number, text, unit
        own = row.get(index, "")
        is_among_units = any(len(t) > 1 and is_usual_unit(t.strip("[]()")) for t in row.values())
        is_unread = is_among_units or _UNREAD_UNIT.fullmatch(own)
        if header.unit and is_unread and not is_missing(own.strip("[]()")):
            yield number, own, ""


def _taken_row_of_units(sheet: Sheet, found: dict[int, InputHeader]) -> list[tuple[int, list[Any]]]:
    if not all(isinstance(column, tuple) and len(column) > 1 for column in sheet.columns):
        return []
    row = [column[0] for column in sheet.columns]
    texts = [tidy(row[index]).strip("[](){} ") for index in found]
    if all(map(is_missing, texts)) or not all(is_missing(t) or is_usual_unit(t) for t in texts):
        return []
    number, *sheet.row_numbers = sheet.row_numbers
    sheet.columns = [column[1:] for column in sheet.columns]
    return [(number, row)]


def _in_unit(header: InputHeader, unit: str, place: str) -> InputHeader:
    sizes = {unit_size(header.unit, each) for each in (unit, header.given_unit) if each}
    if len(sizes) > 1:
        complaint = f"gives the unit {unit}, but the column is in {header.given_unit}"
        raise InputError("", f"{place} {complaint}; keep one of them")
    return dataclasses.replace(header, given_unit=unit)


def _units_among(text: str) -> Iterator[str]:
    """The units in a title such as "All sizes in cm", but not in "A beam of 3 m"."""
    for word in re.findall(r"[\[(][^\])]*[\])]|\d[\d.,]*\s*\S*|[^\s,;:\[(]+", text[:300]):
        unit = unit_in(word if word == text else f"of {word.rstrip('.')}")
        if unit and not word[0].isdecimal():
            yield unit
