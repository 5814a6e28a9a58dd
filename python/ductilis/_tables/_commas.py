"""Finds a number whose comma, with no quotes around it, has split it over two cells."""

import itertools
import re
import warnings
from collections.abc import Sequence

from ductilis._base._errors import InputError, InputWarning
from ductilis._tables._cells import tidy

_THOUSANDS = re.compile(r"-?\d{1,3},\d{3}(\.\d*)?")
_DECIMALS = re.compile(r"[+-]?\d+,\d+([eE][+-]?\d+)?(\s*[^\W\d].*|\s*%)?")
_NUMBER = re.compile(r"[+-]?\d[\d.]*([eE][+-]?\d+)?(\s.*)?")
_FOR_WORDS = re.compile(
    r"note|comment|remark|descr|observ|author|by$|bemerk|anmerk|remarq|הער|примеч|^$", re.I
)
_ADVICE = "If so, write it with a point; if not, give --decimal point"


def check_commas(
    name: str,
    header: Sequence[str],
    rows: dict[int, list[str]],
    inputs: Sequence[int],
    decimal: str | None,
) -> None:
    """For a file parted by commas. `rows` are by their numbers, and `inputs` are columns.

    Every cell after such a number moves one column on, and the last may land in an empty label.
    """
    width = max(index for index, cell in enumerate(header) if tidy(cell)) + 1
    after = inputs[-1] + 1
    lengths = set(map(len, rows.values()))
    if after == width and max(lengths, default=0) <= width:
        return
    has_points = any("." in row[i] for row in rows.values() for i in inputs if i < len(row))
    patterns = [_THOUSANDS] if has_points else [_THOUSANDS, _DECIMALS]
    labels = [row[after].strip() if after < len(row) else "" for row in rows.values()]
    is_for_words = after < width and bool(_FOR_WORDS.search(tidy(header[after])))
    all_zeros = all(row[after - 1 : after] in (["0"], ["-0"]) for row in rows.values())
    is_odd = all_zeros or not all(map(_NUMBER.fullmatch, labels))
    is_ragged = min(lengths, default=width) <= after
    for (number, row), label in zip(rows.items(), labels, strict=True):
        overflows = any(map(tidy, row[width:]))
        is_long = len(row) > len(header) and (len(row) > min(lengths) or after < width)
        is_certain = overflows or is_long or is_for_words or is_ragged
        if not (overflows or (decimal != "." and (is_certain or is_odd))):
            continue
        if not (overflows or _NUMBER.fullmatch(label)):
            continue
        pairs = [",".join(pair).strip() for pair in itertools.pairwise(row[: width + 1])]
        columns = range(len(pairs)) if overflows or is_long else inputs
        tried = itertools.product([_THOUSANDS, _DECIMALS] if overflows else patterns, columns)
        found = sorted({i for pattern, i in tried if pattern.fullmatch(pairs[i])})
        if not found:
            continue
        column = found[0]
        place = f"{name}, row {number}, column {column + 1} ({tidy(header[column])})"
        question = f"is {' or '.join(pairs[i] for i in found[:3])} one number?"
        if overflows:
            raise InputError("", f"{place}: the row has more cells than the header; {question}")
        complaint = f"{place}: the row has a number in the column of a label"
        if is_certain:
            raise InputError("", f"{complaint}; {question} {_ADVICE}")
        warnings.warn(f"{complaint}; {question} {_ADVICE}", InputWarning, stacklevel=6)
        return
