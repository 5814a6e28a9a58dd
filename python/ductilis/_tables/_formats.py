"""Reads from the XML of an xlsx or ods file what changes the meaning of a cell's value.

That is a format with a unit or a percentage, an error, and a formula that was never calculated.
"""

import io
import posixpath
import re
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ductilis._base._errors import InputError, InputWarning
from ductilis._tables._cells import Shown, Uncalculated

_Rows = list[list[Any]]
_Mark = tuple[int, int, Any]  # A row and a column, from 0, and the cell as it is to be read.
_Format = tuple[str, int]  # The `unit` and `shift` of a `Shown`.

_BUILT_IN_FORMATS = {"9": "0%", "10": "0%"}
_FORMAT_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|General|[eE][+-]|.', re.S | re.I)
_UNCLEAR: _Format = ("", 1)  # A shift with no unit is refused.
_MOST_REPEATS = 2**20


def mark_cells(content: bytes, name: str, title: str, rows: _Rows) -> bool:
    """Puts each `Shown`, `Uncalculated` and error into `rows`. False for another kind of file."""
    if not content.startswith(b"PK"):
        return False
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if "xl/workbook.xml" in archive.namelist():
                marks = _xlsx_marks(archive, name, title, rows)
            elif "content.xml" in archive.namelist() and b"xmlns" in archive.read("content.xml"):
                marks = _ods_marks(archive, title)
            else:
                return False
            for row, column, cell in marks:
                # Calamine leaves out the last rows and columns if they have no values.
                rows.extend([] for _ in range(len(rows), row + 1))
                rows[row].extend([""] * (column + 1 - len(rows[row])))
                rows[row][column] = cell
    except (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, KeyError, ValueError) as error:
        raise InputError("", f"{name} cannot be read as a workbook: {error}") from None
    return True


def _xlsx_marks(archive: zipfile.ZipFile, name: str, title: str, rows: _Rows) -> Iterator[_Mark]:
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    styles = _styles_with_units(archive)
    settings = {key: value for each in book.iterfind("{*}calcPr") for key, value in each.items()}
    is_manual = settings.get("calcMode") == "manual"
    # Programs that write formulas but cannot calculate ask for this, and save 0 or nothing.
    is_stale = is_manual or settings.get("fullCalcOnLoad") in ("1", "true")
    sheet = archive.read(_sheet_part(archive, book, title))
    if not (styles or re.search(rb"""[<:]f[ >/]|t=["']e["']""", sheet)):
        return
    has_formulas = False
    for row, column, cell in _cells(sheet):
        value: Any = rows[row][column] if row < len(rows) and column < len(rows[row]) else ""
        formula, saved = cell.findtext("{*}f"), cell.findtext("{*}v")
        has_formulas |= formula is not None
        has_no_value = not saved and cell.get("t") not in ("str", "inlineStr")
        if cell.get("t") == "e":
            yield row, column, saved or "#N/A"
        elif formula is not None and (has_no_value or (is_stale and value == 0)):
            yield row, column, Uncalculated(f"={formula}")
        elif type(value) in (float, int) and (formats := styles.get(cell.get("s", "0"))):
            # The sections are for positive numbers, negative ones and zero.
            shown = formats[1 if value < 0 and len(formats) > 1 else 0]
            yield row, column, Shown.of(value, *shown)
    if is_manual and has_formulas:
        message = f"{name} is set to manual calculation, so its formulas' values may be out of date"
        warnings.warn(message, InputWarning, stacklevel=6)


def _styles_with_units(archive: zipfile.ZipFile) -> dict[str, list[_Format]]:
    """The format of each section, for the styles that show more than digits."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    codes = _BUILT_IN_FORMATS | {
        each.get("numFmtId", ""): each.get("formatCode", "")
        for each in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    formats = {key: _formats_in(code) for key, code in codes.items()}
    cells = (style.get("numFmtId", "") for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return {
        str(i): formats[key] for i, key in enumerate(cells) if any(map(any, formats.get(key, ())))
    }


def _formats_in(code: str) -> list[_Format]:
    sections: list[list[str]] = [[]]
    for token in _FORMAT_TOKEN.findall(code):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    formats = [_format_of(tokens) for tokens in sections[:2]]
    if re.search(r"\[[<>=]", code) and len({_format_of(tokens) for tokens in sections[:3]}) > 1:
        return [_UNCLEAR]  # The unit depends on the value.
    return formats if any(formats[-1]) else formats[:1]


def _format_of(tokens: list[str]) -> _Format:
    is_digit = [token.lower() in ("0", "#", "?", "general") for token in tokens]
    if not any(is_digit):
        return "", 0
    first, last = is_digit.index(True), len(tokens) - is_digit[::-1].index(True)
    after = "".join(tokens[last:]).removeprefix(".")
    thousands = len(after) - len(after.lstrip(","))
    unit = _unit_of("".join(map(_literal, tokens[:first])), "".join(map(_literal, tokens[last:])))
    return unit, 2 * tokens.count("%") - 3 * thousands


def _literal(token: str) -> str:
    """What a token shows. One in square brackets is a colour or a condition, or else a currency."""
    if token.startswith("["):
        return token[2:-1].partition("-")[0] if token.startswith("[$") else ""
    if len(token) > 1:
        return {'"': token[1:-1], "\\": token[1]}.get(token[0], "")
    return token.strip(",")


def _unit_of(before: str, after: str) -> str:
    """Of the words around a number, those that may be its unit."""
    texts = (text.strip(" \xa0()[]+-.=:") for text in (after, before))
    return next((text for text in texts if re.search(r"[^\W\d_Øø]|[%‰°\"']", text)), "")


def _ods_marks(archive: zipfile.ZipFile, title: str) -> Iterator[_Mark]:
    """Such a file keeps the text that each cell shows."""
    tables = ElementTree.fromstring(archive.read("content.xml")).iterfind(".//{*}table")
    table = {_attributes(each).get("name"): each for each in tables}[title]
    row = 0
    for element in table.iterfind(".//{*}table-row"):
        column, marks = 0, []
        for cell in element:
            count = int(_attributes(cell).get("number-columns-repeated", 1))
            if (mark := _ods_mark(cell)) is not None:
                marks += [(column + offset, mark) for offset in range(min(count, _MOST_REPEATS))]
            column += count
        count = int(_attributes(element).get("number-rows-repeated", 1))
        for offset in range(min(count, _MOST_REPEATS) if marks else 0):
            yield from ((row + offset, *mark) for mark in marks)
        row += count


def _ods_mark(cell: Element) -> Any:
    keys = _attributes(cell)
    text = "".join(part for line in cell.iterfind("{*}p") for part in line.itertext())
    kind = keys.get("value-type")
    if kind == "error":
        return text or "#N/A"
    if kind is None and "formula" in keys and cell.find("{*}p") is None:
        return Uncalculated(keys["formula"].removeprefix("of:"))
    if kind == "percentage":
        return Shown.of(float(keys["value"]), "%", 2)
    number = re.fullmatch(r"(\D*)(\d(?:[\d.,/\s]|[eE][+-]?\d)*)(.*)", text, re.S)
    if kind in ("float", "currency") and number and (unit := _unit_of(number[1], number[3])):
        value = float(keys["value"])
        # A format may count in thousands, as 12.0 kN does for 12000.
        whole = re.sub(r"\D", "", re.sub(r"[.,](\d{1,2}|\d{4,})\s*$", "", number[2]))
        is_scaled = len(str(int(abs(value)))) > len(whole) + 1 and "e" not in number[2].lower()
        return Shown.of(value, *(_UNCLEAR if is_scaled else (unit, 0)))
    return None


def _attributes(element: Element) -> dict[str, str]:
    """Without their namespaces."""
    return {key.rpartition("}")[2]: value for key, value in element.items()}


def _sheet_part(archive: zipfile.ZipFile, book: Element, title: str) -> str:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    sheet = {each.get("name"): each for each in book.iterfind("{*}sheets/{*}sheet")}[title]
    link = _attributes(sheet)["id"]
    return posixpath.normpath(posixpath.join("/xl", targets[link])).lstrip("/")


def _cells(sheet: bytes) -> Iterator[tuple[int, int, Element]]:
    """Each cell with its row and column, from 0. One that names no place follows the last."""
    row = -1
    for _, element in ElementTree.iterparse(io.BytesIO(sheet)):
        if element.tag.endswith("}row"):
            row, column = int(element.get("r", row + 2)) - 1, -1
            for cell in element.iterfind("{*}c"):
                letters = cell.get("r", "").upper().rstrip("0123456789")
                place = sum((ord(c) - 64) * 26**i for i, c in enumerate(reversed(letters)))
                column = place - 1 if letters else column + 1
                yield row, column, cell
            element.clear()
