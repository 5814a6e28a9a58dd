"""Solves one case for many values of its inputs."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ductilis._base import _numbers
from ductilis._base._errors import InputError, keyed, quoted, suggestion
from ductilis._base._grids import Cell, Grid
from ductilis._base._wording import number
from ductilis._cases._analysis import Case, notebook_tables, require_case
from ductilis._cases._paths import result_key
from ductilis._cases._schema import unit_at

# The failed rows of one thread in order, where each one's message ends, and the messages.
Messages = tuple[NDArray[np.int64], NDArray[np.int64], NDArray[np.uint8]]

# In the order of the C++ batch::Status, after `ok`.
FAILURES = ("bad-input", "collapse", "not-converged")
_ROWS_AT_EACH_END = 5  # That a notebook shows.


class Job(NamedTuple):
    """The arrays that C++ reads and fills, all of one shape; see batch::Job."""

    shape: tuple[int, ...]
    inputs: dict[str, tuple[NDArray[Any], float]]
    outputs: dict[str, NDArray[np.float64]]
    status: NDArray[np.uint8]
    warnings: NDArray[np.uint32]
    threads: int


class Table(Mapping[str, NDArray[Any]]):
    """What `batch` returns: an array for each output path, and booleans under "ok".

    A number or a flag is NaN, and a choice is "", where the row failed or lacks that output.
    """

    def __init__(
        self,
        job: Job,
        choices: dict[str, tuple[str, ...]],
        units: list[str],
        warning_codes: list[str],
        messages: list[Messages],
    ) -> None:
        self.shape = job.shape
        self.units = dict(zip(job.outputs, units, strict=True))
        self.choices = choices
        self._numbers = job.outputs  # A choice is here the index of its word.
        self._columns: dict[str, NDArray[Any]] = {**job.outputs, "ok": np.asarray(job.status == 0)}
        self._status = job.status
        self._warning_bits = job.warnings
        self._warning_codes = warning_codes
        self._messages = messages

    def __getitem__(self, path: str) -> NDArray[Any]:
        if path not in self._columns:
            raise KeyError(f"{path} is not in the table; {suggestion(path, self._columns)}")
        if path in self.choices and self._columns[path].dtype != object:
            words = np.array([*self.choices[path], ""], dtype=object)
            places = np.nan_to_num(self._numbers[path], nan=-1).astype(np.intp)
            self._columns[path] = words[places.ravel()].reshape(self.shape)
        return self._columns[path]

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    def __repr__(self) -> str:
        failed = np.count_nonzero(self._status)
        return f"<Table of shape {self.shape}, {failed} failed: {', '.join(self)}>"

    def _repr_html_(self) -> str:
        """In N and mm, as the arrays are."""
        count = self._status.size
        ends = {*range(_ROWS_AT_EACH_END), *range(count - _ROWS_AT_EACH_END, count)}
        rows = [self._shown_row(row) for row in sorted(ends) if 0 <= row < count]
        heads = [("row", ""), *self.units.items(), ("status", "")]
        note = f"The first and last {_ROWS_AT_EACH_END} rows" if count > len(rows) else ""
        warned = [f"{code}, in {rows.sum():,} rows" for code, rows in self.warnings.items()]
        title = f"Batch of {count:,} rows, of which {np.count_nonzero(self._status):,} failed"
        return notebook_tables(title, [Grid("", rows, heads, note)], warned)

    def _shown_row(self, row: int) -> list[Cell]:
        index = tuple(map(int, np.unravel_index(row, self.shape))) if self.shape else ()
        texts = [", ".join(map(str, index))]
        for path, values in self._numbers.items():
            value, words = float(values[index]), self.choices.get(path)
            texts.append("-" if np.isnan(value) else words[int(value)] if words else number(value))
        message = self.message(*index)
        return [Cell(text, is_alarm=message is not None) for text in (*texts, message or "ok")]

    @cached_property
    def failures(self) -> dict[str, NDArray[np.bool_]]:
        """Which rows failed for each reason: "bad-input", "collapse" and "not-converged"."""
        return {kind: self._status == code for code, kind in enumerate(FAILURES, start=1)}

    @cached_property
    def absent(self) -> dict[str, NDArray[np.bool_]]:
        """For each output, which rows were solved but have no such value."""
        return {path: np.isnan(values) & self["ok"] for path, values in self._numbers.items()}

    @cached_property
    def warnings(self) -> dict[str, NDArray[np.bool_]]:
        """For each warning code that came up, which rows have it."""
        bits = {code: np.uint32(1 << i) for i, code in enumerate(self._warning_codes)}
        return {code: (self._warning_bits & bits[code]) != 0 for code in sorted(bits)}

    def message(self, *index: int) -> str | None:
        """Why the row at `index` failed, as a single solve would say it; None if it did not."""
        if len(index) != len(self.shape):
            raise IndexError(f"a table of shape {self.shape} needs one index for each axis")
        if self._status[index] == 0:
            return None
        row = np.ravel_multi_index(index, self.shape, mode="wrap") if index else 0
        for rows, ends, text in self._messages:
            place = np.searchsorted(rows, row)
            if place < len(rows) and rows[place] == row:
                return text[ends[place - 1] if place else 0 : ends[place]].tobytes().decode()
        raise AssertionError("a failed row has no message")


def batch(
    case: Case,
    inputs: Mapping[str, Any],
    outputs: str | Iterable[str],
    threads: int | None = None,
) -> Table:
    """Solves `case` once for each element of the broadcast `inputs`.

    `inputs` maps paths such as "loads.0.value" to numbers, arrays or quantities. `outputs` are
    paths in the result. `threads` defaults to the cores that this process may use.

    A bad path, unit or shape raises `InputError` at once. A row that cannot be solved gets NaN
    and a message, and stops no other.
    """
    case = require_case(case)
    columns = {_path("inputs", path): _column(case, path, inputs[path]) for path in inputs}
    shape = _numbers.common_shape({path: array for path, (array, _) in columns.items()})
    return _solve(case, columns, shape, outputs, threads)


def with_refused_rows(table: Table, outputs: Iterable[str], refused: Mapping[int, str]) -> Table:
    """Some outputs of a table with one axis, with rows of bad input put in at the given places."""
    places = np.array(sorted(refused), np.int64)
    count = table.shape[0] + len(places)
    solved = np.delete(np.arange(count), places)

    def spread(values: NDArray[Any], filler: float) -> NDArray[Any]:
        whole = np.full(count, filler, values.dtype)
        whole[solved] = values
        return whole

    job = Job(
        shape=(count,),
        inputs={},
        outputs={path: spread(table._numbers[path], np.nan) for path in outputs},
        status=spread(table._status, 1 + FAILURES.index("bad-input")),
        warnings=spread(table._warning_bits, 0),
        threads=0,
    )
    texts = [refused[place].encode() for place in places.tolist()]
    ends = np.cumsum([len(text) for text in texts], dtype=np.int64)
    messages = [(solved[rows], stops, text) for rows, stops, text in table._messages]
    messages.append((places, ends, np.frombuffer(b"".join(texts), np.uint8)))
    choices = {path: words for path, words in table.choices.items() if path in job.outputs}
    units = [table.units[path] for path in job.outputs]
    return Table(job, choices, units, table._warning_codes, messages)


def check_paths(case: Case, inputs: Iterable[str], outputs: Iterable[str]) -> Table:
    """A table of no rows. It raises `InputError` for a bad path, and has the outputs' units."""
    columns = {_path("inputs", path): _column(case, path, 0.0) for path in inputs}
    return _solve(case, columns, (0,), outputs, 1)


def _solve(
    case: Case,
    columns: Mapping[str, tuple[NDArray[Any], float]],
    shape: tuple[int, ...],
    outputs: str | Iterable[str],
    threads: int | None,
) -> Table:
    paths = [outputs] if isinstance(outputs, str) else outputs
    job = Job(
        shape=shape,
        inputs={
            path: (np.broadcast_to(array, shape), factor)
            for path, (array, factor) in columns.items()
        },
        outputs={_path("outputs", path): np.empty(shape) for path in paths if path != "ok"},
        status=np.zeros(shape, np.uint8),
        warnings=np.zeros(shape, np.uint32),
        threads=_thread_count(threads),
    )
    report = case._solver.batch(case._solver_input(), job)
    keys = {path: result_key(case, path) for path in job.outputs}
    return Table(job, {path: key.words for path, key in keys.items() if key and key.words}, *report)


def _path(argument: str, path: object) -> str:
    if not (isinstance(path, str) and path and path.isprintable()):
        raise InputError(argument, f"must be paths such as loads.0.value, not {quoted(path)}")
    return str(path)


def _column(case: Case, path: str, values: Any) -> tuple[NDArray[Any], float]:
    unit = unit_at(case, path)
    if unit is None:
        return np.zeros(()), 1.0  # C++ refuses the path, and says why.
    with keyed(path):
        return _numbers.column(unit, values)


def _thread_count(threads: int | None) -> int:
    if threads is None:
        return 0
    with keyed("threads"):
        count = _numbers.integer(threads)
    if count < 1:
        raise InputError("threads", f"= {count} must be at least 1, or None for all cores")
    return count
