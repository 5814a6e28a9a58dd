"""Writes a table as CSV, xlsx or Parquet. In the first two, text never becomes a formula."""

import io
import math
from collections.abc import Callable
from pathlib import Path
from typing import Any, BinaryIO

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from ductilis._base._errors import InputError
from ductilis._base._files import destination, read_bytes, refusal, replacing
from ductilis._tables._workbooks import WORKBOOK_MARKS, sheet_titles

_SHEET_ROWS, _SHEET_COLUMNS, _CELL_LETTERS = 2**20 - 1, 2**14, 2**15 - 1
_ROWS_AT_A_TIME = 2**16
_SHEET = "results"


def check_destination(path: Path, rows: int) -> None:
    """Refuses, before any row is solved, what could not be written after."""
    suffix = destination(path, list(_WRITERS)).suffix.lower()
    if suffix == ".xlsx" and rows > _SHEET_ROWS:
        raise InputError("", f"{path} cannot hold {rows:,} rows; write Parquet or CSV")
    if suffix == ".xlsx" and path.exists():
        _refuse_other_sheets(path)


def _refuse_other_sheets(path: Path) -> None:
    """No library rewrites a workbook with all of its charts, links and macros intact."""
    content = read_bytes(path)
    if not content.startswith(WORKBOOK_MARKS):
        return
    advice = "name another file, or delete this one first"
    try:
        others = [title for title in sheet_titles(content, str(path)) if title != _SHEET]
    except InputError:
        raise refusal(path, f"it is locked or damaged, and may hold sheets; {advice}") from None
    if others:
        raise refusal(path, f"its other sheets would be lost ({', '.join(others)}); {advice}")


def write_table(table: Any, path: Path) -> None:
    with replacing(path) as file:
        _WRITERS[path.suffix.lower()](table, file)


def write_csv(table: Any, file: BinaryIO) -> None:
    """UTF-8, with every digit of each number, and an empty cell for a missing one."""
    file.write(",".join(_csv_cells(pa.array(table.column_names)).to_pylist()).encode() + b"\n")
    for part in table.to_batches(_ROWS_AT_A_TIME):
        lines = pc.binary_join_element_wise(*map(_csv_cells, part.columns), ",")
        file.write("\n".join([*lines.to_pylist(), ""]).encode())


def _csv_cells(column: Any) -> Any:
    if pa.types.is_floating(column.type):
        column = pc.if_else(pc.is_nan(column), None, column)
    if _is_number_or_flag(column.type):
        return column.cast(pa.string()).fill_null("")
    texts = as_texts(column).fill_null("")
    # A spreadsheet runs a cell that starts like a formula, in quotes or not.
    is_number = pc.match_substring_regex(texts, r"^[+-]?[\d.,]+([eE][+-]?\d+)?$")
    texts = pc.if_else(is_number, texts, pc.replace_substring_regex(texts, r"^(\s*[=+@-])", r"'\1"))
    in_quotes = pc.binary_join_element_wise('"', pc.replace_substring(texts, '"', '""'), '"', "")
    return pc.if_else(pc.match_substring_regex(texts, r'[",;\t\r\n]'), in_quotes, texts)


def _is_number_or_flag(kind: Any) -> bool:
    tests = (pa.types.is_floating, pa.types.is_integer, pa.types.is_boolean)
    return any(test(kind) for test in tests)


def as_texts(column: Any) -> Any:
    try:
        return column.cast(pa.string())
    except pa.ArrowException:  # Lists and the like, from a Parquet file.
        return pa.array([None if v is None else str(v) for v in column.to_pylist()], pa.string())


def _write_xlsx(table: Any, file: BinaryIO) -> None:
    import xlsxwriter

    if table.num_columns > _SHEET_COLUMNS:
        raise InputError("", f"a sheet cannot hold {table.num_columns:,} columns")
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet(_SHEET)
        sheet.freeze_panes(1, 0)
        for index, (name, column) in enumerate(zip(table.column_names, table.columns, strict=True)):
            sheet.set_column(index, index, min(max(len(name), 10), 60) + 2)
            cells = column if _is_number_or_flag(column.type) else as_texts(column)
            for row, cell in enumerate([name, *cells.to_pylist()]):
                _write_cell(sheet, row, index, cell)
    file.write(content.getbuffer())


def _write_cell(sheet: Any, row: int, column: int, cell: Any) -> None:
    if isinstance(cell, bool):
        sheet.write_boolean(row, column, cell)
    elif isinstance(cell, str) and len(cell) > _CELL_LETTERS:
        raise InputError("", f"the text in row {row + 1}, column {column + 1} is too long for xlsx")
    elif isinstance(cell, str) and cell.startswith("<r>") and cell.endswith("</r>"):
        # XlsxWriter would take it for markup of its own.
        sheet.write_rich_string(row, column, cell[0], cell[1], cell[2:])
    elif isinstance(cell, str) and cell:
        sheet.write_string(row, column, cell)
    elif cell in (math.inf, -math.inf) or (isinstance(cell, int) and abs(cell) >= 10**15):
        # A spreadsheet has no infinity, and would round a long serial number.
        sheet.write_string(row, column, str(cell))
    elif isinstance(cell, float | int) and not math.isnan(cell):
        sheet.write_number(row, column, cell)


_WRITERS: dict[str, Callable[[Any, BinaryIO], None]] = {
    ".csv": write_csv,
    ".xlsx": _write_xlsx,
    ".parquet": pq.write_table,
}
