"""A batch's table in a notebook."""

import numpy as np

from ductilis._base._grids import Cell, Grid
from ductilis._base._wording import number
from ductilis._cases._analysis import notebook_tables
from ductilis._cases._batch import Table

_ROWS_AT_EACH_END = 5


def notebook_html(table: Table) -> str:
    """In N and mm, as the arrays are."""
    count = table["ok"].size
    ends = {*range(_ROWS_AT_EACH_END), *range(count - _ROWS_AT_EACH_END, count)}
    rows = [_row(table, row) for row in sorted(ends) if 0 <= row < count]
    heads = [("row", ""), *table.units.items(), ("status", "")]
    note = f"The first and last {_ROWS_AT_EACH_END} rows" if count > len(rows) else ""
    failed = count - np.count_nonzero(table["ok"])
    warned = [f"{code}, in {rows.sum():,} rows" for code, rows in table.warnings.items()]
    title = f"Batch of {count:,} rows, of which {failed:,} failed"
    return notebook_tables(title, [Grid("", rows, heads, note)], warned)


def _row(table: Table, row: int) -> list[Cell]:
    index = tuple(map(int, np.unravel_index(row, table.shape))) if table.shape else ()
    texts = [", ".join(map(str, index))]
    for path, values in table._numbers.items():
        value = float(values[index])
        words = table.choices.get(path)
        texts.append("-" if np.isnan(value) else words[int(value)] if words else number(value))
    message = table.message(*index)
    return [Cell(text, is_alarm=message is not None) for text in (*texts, message or "ok")]
