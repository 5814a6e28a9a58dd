"""A solved batch as Arrow columns, which tables and studies both write."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pyarrow as pa

from ductilis._cases._batch import FAILURES, Table


def result_columns(table: Table) -> dict[str, Any]:
    """The outputs of a table with one axis, and what happened to each row.

    A number is NaN where its row failed, and null where a solved row lacks it.
    """
    columns = {}
    for path, values in table._numbers.items():
        if path in table.choices:
            places = np.nan_to_num(values).astype(np.int32)
            columns[path] = _words(table.choices[path], places, np.isnan(values))
        else:
            absent = table.absent[path]
            columns[path] = pa.array(values, mask=absent if absent.any() else None)
    return columns | {
        "ok": pa.array(table["ok"]),
        "status": _words(["ok", *FAILURES], table._status),
        "message": _messages(table),
        "warnings": _warnings(table),
    }


def numbers(column: Any) -> Any:
    """An Arrow column as floats, with NaN for null."""
    return np.asarray(column.cast(pa.float64()).to_numpy(zero_copy_only=False))


def _words(words: Sequence[str | None], places: Any, missing: Any = None) -> Any:
    return pa.array(words, pa.string()).take(pa.array(places, mask=missing))


def _messages(table: Table) -> Any:
    (count,) = table.shape
    if table["ok"].all():
        return pa.nulls(count, pa.string())
    texts = [
        pa.LargeStringArray.from_buffers(
            len(ends), pa.py_buffer(np.append(0, ends)), pa.py_buffer(text)
        )
        for _, ends, text in table._messages
    ]
    rows = np.concatenate([rows for rows, _, _ in table._messages])
    places = np.zeros(count, np.int64)
    places[rows] = np.arange(len(rows))
    return pa.concat_arrays(texts).take(pa.array(places, mask=table["ok"])).cast(pa.string())


def _warnings(table: Table) -> Any:
    if not table._warning_codes:
        return pa.nulls(table.shape[0], pa.string())
    patterns = np.unique(table._warning_bits)
    codes = list(enumerate(table._warning_codes))
    words = [" ".join(sorted(code for bit, code in codes if int(p) >> bit & 1)) for p in patterns]
    return _words([word or None for word in words], np.searchsorted(patterns, table._warning_bits))
