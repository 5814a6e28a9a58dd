"""Solves a case for each row of a table file."""

import itertools
import os
import sys
import unicodedata
import warnings
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
import pyarrow as pa

from ductilis._base._errors import InputError, InputWarning, ResultWarning, quoted
from ductilis._base._files import read_bytes
from ductilis._base._keys import word
from ductilis._base._mixed_units import Given, mixed_units
from ductilis._base._text import plain
from ductilis._cases._analysis import Case, require_case
from ductilis._cases._batch import Table, check_paths, with_refused_rows
from ductilis._cases._quantities import Array
from ductilis._tables._cells import Shown, tidy
from ductilis._tables._columns import result_columns
from ductilis._tables._files import Sheet, read_sheet
from ductilis._tables._headers import Headers, InputHeader
from ductilis._tables._labels import label_warning
from ductilis._tables._numbers import CellError, NumberReader, has_decimal_commas
from ductilis._tables._units import with_rows_of_units
from ductilis._tables._verdicts import FAILS_A_CHECK, NOT_ADEQUATE, solve_with_verdicts
from ductilis._tables._writing import as_texts, check_destination, write_table

_MARKS = {"point": ".", "comma": ","}
_TOTALS = {"total", "totals", "sum", "mean", "average"}
_SHORTFALLS = {
    NOT_ADEQUATE: "are not adequate",
    FAILS_A_CHECK: "are strong enough but fail another check",
}
_CELLS_LOOKED_AT = 100  # To tell what kind of values a column holds.


def solve_table(
    case: Case,
    table: str | os.PathLike[str] | BinaryIO,
    outputs: str | Iterable[str],
    *,
    to: str | os.PathLike[str] | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    threads: int | None = None,
    verbose: bool = False,
) -> Any:
    """Solves `case` for each row of a CSV, xlsx or Parquet file whose headers are input paths.

    Gives a `pyarrow.Table` of the file's columns, the outputs and each row's status, and writes
    it to the file `to`. `decimal` is "point" or "comma", for a table that does not show which.
    `verbose` says on standard error which columns are inputs, and which are labels.
    """
    paths = list(check_paths(require_case(case), [], outputs).units)
    mark = decimal and _MARKS[word(decimal, {"point": ". dot period", "comma": ","}, "decimal")]
    if isinstance(table, str | os.PathLike):
        content, name = read_bytes(Path(table)), str(table)
        if to is not None and Path(to).exists() and Path(to).samefile(table):
            raise InputError("", f"{to} is the table itself; write the results to another file")
    else:
        content, name = table.read(), "the table"
    headers = Headers(case)
    cells = read_sheet(content, name, headers, sheet, encoding, mark or None)
    found = with_rows_of_units(cells, _input_headers(cells, headers))
    inputs, reader = _inputs(cells, found, mark)
    if to is not None:
        check_destination(Path(to), len(cells.row_numbers))
    if verbose:
        print(*map(plain, _roles(cells, found, reader)), sep="\n", file=sys.stderr)
    others = (index for index in range(len(cells.headers)) if index not in found)
    labels = {index: _label(cells, index, headers) for index in others}
    whole_rows = np.delete(np.arange(len(cells.row_numbers)), list(reader.missing))
    given = {path: values[whole_rows] for path, values in inputs.items()}
    solved, shortfalls = solve_with_verdicts(case, given, paths, threads)
    solved = with_refused_rows(solved, paths, reader.missing)
    results = result_columns(solved)
    if shortfalls:
        words = np.full(solved.shape, None, object)
        for kind, rows in shortfalls.items():
            words[whole_rows[rows]] = kind
        results["shortfall"] = pa.array(words, pa.string())
        shortfalls = {kind: words == kind for kind in shortfalls}
    columns: dict[str, Any] = {}
    for index, header in enumerate(cells.headers):
        if index in found:
            path = found[index].path
            columns[f"input.{path}" if path in results else path] = pa.array(
                inputs[path], from_pandas=True
            )
        elif (label := labels[index]) is not None:
            title = _text(header) or f"column {index + 1}"
            while title in results or title in columns:
                title += " (given)"
            columns[title] = label
    whole = pa.table(columns | results)
    if to is not None:
        write_table(whole, Path(to))
    for message in _row_warnings(cells, solved, shortfalls):
        warnings.warn(message, ResultWarning, stacklevel=2)
    return whole


def _input_headers(sheet: Sheet, headers: Headers) -> dict[int, InputHeader]:
    found: dict[int, InputHeader] = {}
    for index, cell in enumerate(sheet.headers):
        try:
            header = headers.read(cell)
        except InputError as error:
            raise InputError("", f"{sheet.place(index)}: {error}") from None
        if header and any(header.path == other.path for other in found.values()):
            raise InputError("", f"{sheet.place(index)}: {header.path} has a column already")
        if header:
            found[index] = header
    if not found:
        raise InputError(
            "", f"{sheet.name} has no input path in its header, like {headers.example}"
        )
    if not sheet.row_numbers:
        raise InputError("", f"{sheet.name} has no rows below its header")
    return found


def _inputs(
    sheet: Sheet, found: dict[int, InputHeader], decimal: str | None
) -> tuple[dict[str, Array], NumberReader]:
    cells = {index: _cells(sheet.columns[index]) for index in found}
    texts = [column for column in cells.values() if not isinstance(column, np.ndarray)]
    labels = (column for index, column in enumerate(sheet.columns) if index not in found)
    suggests_commas = sheet.separator == ";" or (
        sheet.separator in ("\t", "|") and any(map(has_decimal_commas, labels))
    )
    reader = NumberReader(texts, suggests_commas, decimal)
    inputs = {}
    for index, header in found.items():
        if sheet.hides_percentages and (header.given_unit or header.unit) in ("%", "percent"):
            complaint = "60% cannot be told from 0.6 in this kind of workbook; save it as xlsx"
            raise InputError("", f"{sheet.place(index)}: {complaint}")
        try:
            inputs[header.path] = reader.column(cells[index], header)
        except CellError as error:
            raise InputError("", f"{sheet.place(index, error.index)}: {error.complaint}") from None
        except InputError as error:
            complaint = str(error).removeprefix("= ")
            raise InputError("", f"{sheet.place(index)}: {complaint}") from None
        for message in _unit_warnings(sheet, header, inputs[header.path], reader):
            warnings.warn(f"{sheet.place(index)}: {message}", InputWarning, stacklevel=3)
    return inputs, reader


def _unit_warnings(
    sheet: Sheet, header: InputHeader, values: Array, reader: NumberReader
) -> Iterator[str]:
    if words := reader.unread_words.get(header.path):
        read = header.given_unit or header.unit or "pure numbers"
        yield f"its format shows {quoted(words)}, which is no known unit, so it is read in {read}"
    own = reader.quantities.get(header.path)
    if own and not header.given_unit:
        texts = itertools.islice(map(" ".join, own.values()), _CELLS_LOOKED_AT)
        given = [Given("", text, False) for text in texts]
        plain_rows = (row for row in range(len(values)) if row not in own)
        given += [Given(f"row {sheet.row_numbers[i]}", values[i], False) for i in plain_rows]
        yield from itertools.islice(mixed_units(header.unit, given), 1)


def _roles(sheet: Sheet, found: dict[int, InputHeader], reader: NumberReader) -> Iterator[str]:
    def described(header: InputHeader) -> str:
        unit = header.given_unit or header.unit
        own = dict.fromkeys(each for _, each in reader.quantities.get(header.path, {}).values())
        in_cells = [each for each in own if each != unit]
        words = f"{header.path} [{unit}]" if unit else header.path
        return words + f" (with cells in {', '.join(in_cells)})" * bool(in_cells)

    yield f"inputs from {sheet.name}: {', '.join(map(described, found.values()))}"
    labels = (tidy(cell) for index, cell in enumerate(sheet.headers) if index not in found)
    if titles := ", ".join(filter(None, labels)):
        yield f"labels, which change nothing: {titles}"


def _cells(column: Any) -> Any:
    if not isinstance(column, pa.ChunkedArray):
        return column
    is_number = pa.types.is_floating(column.type) or pa.types.is_integer(column.type)
    return column.to_numpy() if is_number and not column.null_count else column.to_pylist()


def _label(sheet: Sheet, index: int, headers: Headers) -> Any:
    """The column as it passes through, or None if it has neither a header nor a cell."""
    column = sheet.columns[index]
    if not isinstance(column, pa.ChunkedArray):
        if not tidy(sheet.headers[index]) and not any(map(tidy, column)):
            return None
        given = [cell for cell in column if cell != ""]
        if given and all(type(cell) in (float, int, Shown) for cell in given):
            column = pa.array([None if cell == "" else float(cell) for cell in column])
        else:
            column = pa.array(map(_text, column), pa.string())
    first = [tidy(text) for text in as_texts(column[:_CELLS_LOOKED_AT]).to_pylist()]
    last = tidy(as_texts(column[-1:])[0].as_py())
    notes = sheet.notes.get(index, [])
    if reason := label_warning(headers, tidy(sheet.headers[index]), notes, first):
        message = f"{sheet.place(index)} is a label and changes nothing; {reason}"
        warnings.warn(message, InputWarning, stacklevel=3)
    if last.lower().rstrip(":") in _TOTALS:
        message = f"{sheet.name}, row {sheet.row_numbers[-1]} ({last}) is solved like any other"
        warnings.warn(message, InputWarning, stacklevel=3)
    return column


def _text(cell: Any) -> str:
    text = str(cell).removesuffix(".0") if isinstance(cell, float) else str(cell)
    return unicodedata.normalize("NFC", text).strip()


def _row_warnings(sheet: Sheet, solved: Table, shortfalls: dict[str, Any]) -> Iterator[str]:
    def counted(rows: Any) -> str:
        first = sheet.row_numbers[int(rows.argmax())]
        return f"{np.count_nonzero(rows):,} of {len(rows):,} rows (first row {first})"

    for kind, rows in solved.failures.items():
        if rows.any():
            yield f"{counted(rows)} failed as {kind}: {solved.message(int(rows.argmax()))}"
    for kind, rows in shortfalls.items():
        if rows.any():
            yield f"{counted(rows)} {_SHORTFALLS[kind]}"
    for path, rows in solved.absent.items():
        if rows.any():
            yield f"{counted(rows)} were solved but have no {path}"
    for code, rows in solved.warnings.items():
        yield f"{counted(rows)} have the warning {code}"
