"""Finds the header and the rows in a CSV, spreadsheet or Parquet file."""

import csv
import io
import itertools
import re
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from ductilis._base._encoding import decode
from ductilis._base._errors import InputError, InputWarning, quoted
from ductilis._tables._cells import tidy
from ductilis._tables._commas import check_commas
from ductilis._tables._formats import mark_cells
from ductilis._tables._headers import Headers
from ductilis._tables._workbooks import WORKBOOK_MARKS, read_workbook

_SEPARATORS = (";", "\t", ",", "|")
_HEADER_WITHIN = 100  # Rows from the top.


@dataclass
class Sheet:
    name: str  # As errors call it.
    headers: list[Any]
    columns: list[Any]  # Each a sequence of cells, or an Arrow column.
    row_numbers: Sequence[int]  # As a spreadsheet shows them.
    separator: str = ""
    hides_percentages: bool = False  # A cell of 0.6 may have been shown as 60%.
    above: list[tuple[int, list[Any]]] = field(default_factory=list)  # Rows, with their numbers.
    notes: dict[int, list[str]] = field(default_factory=dict)  # Over or under each header.

    def place(self, column: int, row: int | None = None) -> str:
        where = "" if row is None else f"row {self.row_numbers[row]}, "
        return f"{self.name}, {where}column {column + 1} ({tidy(self.headers[column])})"


def read_sheet(
    content: bytes,
    name: str,
    headers: Headers,
    sheet: str | None,
    encoding: str | None,
    decimal: str | None,
) -> Sheet:
    """The format follows from the content, since files are often misnamed."""
    if content.startswith(WORKBOOK_MARKS):
        return _workbook(content, name, headers, sheet)
    if sheet is not None:
        raise InputError("", f"{name} is not a workbook, so it has no sheet {quoted(sheet)}")
    if content.startswith(b"PAR1"):
        return _parquet(content, name)
    text = decode(content, name, encoding)
    if not text.strip():
        raise InputError("", f"{name} is empty")
    return _delimited(text, name, headers, decimal)


def _parquet(content: bytes, name: str) -> Sheet:
    try:
        table = pq.ParquetFile(pa.BufferReader(content)).read()
    except (pa.ArrowException, OSError) as error:
        raise InputError("", f"{name} cannot be read as Parquet: {error}") from None
    return Sheet(name, table.column_names, table.columns, range(1, table.num_rows + 1))


def _workbook(content: bytes, name: str, headers: Headers, wanted: str | None) -> Sheet:
    sheets, hidden = read_workbook(content, name, wanted)
    ranks = {title: _header_rank(rows, headers) for title, rows in sheets.items()}
    exact = [title for title, rank in ranks.items() if rank[0]]
    if len(exact) > 1:
        raise InputError("", f"{name} has inputs in {' and '.join(exact)}; choose with --sheet")
    title = max(ranks, key=ranks.__getitem__)
    is_marked = mark_cells(content, name, title, sheets[title])
    if hidden and not any(ranks[title][:2]):
        unread = f"{' and '.join(hidden)}: a hidden sheet is read only if --sheet names it"
        raise InputError("", f"{name} has no visible header with an input path. As for {unread}")
    sheet = _below_header(f"{name}, sheet {title}", sheets[title], ranks[title], headers)
    sheet.hides_percentages = not is_marked
    messages = [
        f"{name}, sheet {other} has a header that is nearly an input's, but sheet {title} is solved"
        for other, rank in ranks.items()
        if other != title and rank[1]
    ]
    if not is_marked:
        unseen = "a unit in a number's format and a row of errors go unseen; save it as xlsx"
        messages.append(f"{name} is a kind of workbook in which {unseen}")
    for message in messages:
        warnings.warn(message, InputWarning, stacklevel=4)
    return sheet


def _delimited(text: str, name: str, headers: Headers, decimal: str | None) -> Sheet:
    def rows(separator: str, strict: bool) -> Iterator[list[str]]:
        has_ended = False

        def lines() -> Iterator[str]:
            nonlocal has_ended
            yield from io.StringIO(text)
            has_ended = True

        reader = csv.reader(lines(), delimiter=separator, skipinitialspace=True)
        try:
            for number, row in enumerate(reader, start=1):
                # An unclosed quote would silently swallow the rows below it.
                is_long = reader.line_num > number
                if strict and (has_ended or (is_long and _swallows_rows(row, separator))):
                    raise InputError("", f"{name}, row {number}: a quote is not closed")
                yield row
        except csv.Error as error:
            if strict:
                raise InputError("", f"{name}, line {reader.line_num}: {error}") from None

    ranks = {
        separator: _header_rank(
            list(itertools.islice(rows(separator, False), _HEADER_WITHIN)), headers
        )
        for separator in _SEPARATORS
    }
    separator = max(ranks, key=ranks.__getitem__)
    every = list(rows(separator, True))
    return _below_header(name, every, ranks[separator], headers, separator, decimal)


def _swallows_rows(row: list[str], separator: str) -> bool:
    """Whether a cell goes on with a line that looks like a row of the table."""
    lines = (line.split(separator) for cell in row for line in cell.split("\n")[1:])
    return any(
        len(cells) >= max(len(row), 2) and any(re.fullmatch(r"[\d.,eE +-]*\d", c) for c in cells)
        for cells in lines
    )


def _header_rank(rows: Sequence[Sequence[Any]], headers: Headers) -> tuple[int, int, int, int]:
    """Of the likeliest header: its inputs, its near misses, its cells, and minus its index."""
    top = [[cell for cell in row if tidy(cell)] for row in rows[:_HEADER_WITHIN]]
    exact = [sum(map(headers.is_input, row)) for row in top]
    near = [0 if any(exact) else sum(map(headers.is_meant_as_input, row)) for row in top[:10]]
    ranks = itertools.zip_longest(exact, near, map(len, top), fillvalue=0)
    return max(((*rank, -index) for index, rank in enumerate(ranks)), default=(0, 0, 0, 0))


def _below_header(
    name: str,
    rows: list[Any],
    rank: tuple[int, int, int, int],
    headers: Headers,
    separator: str = "",
    decimal: str | None = None,
) -> Sheet:
    if not (rank[0] or rank[1]):
        raise InputError("", f"{name} has no header with an input path, such as {headers.example}")
    top = -rank[3]
    header = rows[top]
    for number, row in enumerate(rows[:top], start=1):
        if path := next(filter(headers.is_input, row), None):
            passed = f"it is above the header in row {top + 1}, so it is passed over"
            message = f"{name}, row {number} has the input {tidy(path)}, but {passed}"
            warnings.warn(message, InputWarning, stacklevel=5)
    width = max(index for index, cell in enumerate(header) if tidy(cell)) + 1
    numbers = [n for n, row in enumerate(rows[top + 1 :], start=top + 2) if any(map(tidy, row))]
    body = [rows[number - 1] for number in numbers]
    sheet = Sheet(name, header[:width], [], numbers, separator if len(header) > 1 else "")
    sheet.above = list(enumerate(rows[:top], start=1))
    inputs = [index for index, cell in enumerate(header) if headers.is_input(cell)]
    if separator == "," and inputs:
        check_commas(name, header, dict(zip(numbers, body, strict=True)), inputs, decimal)
    for number, row in zip(numbers, body, strict=True):
        if separator and len(row) > width and any(map(tidy, row[width:])):
            where = f"{name}, row {number}, column {width + 1}"
            raise InputError("", f"{where}: the row has more cells than the header")
    if not separator:  # A sheet's cells cannot shift, so notes beside the table are labels.
        width = max(map(len, [header, *body]))
        sheet.headers = [*header, *[""] * (width - len(header))]
    padded = (row if len(row) == width else [*row, *[""] * width][:width] for row in body)
    sheet.columns = list(zip(*padded, strict=True)) or [()] * width
    return sheet
