"""Where the pieces of a study are solved: in this process, or on a dask cluster."""

import functools
import time
from collections.abc import Generator, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, NamedTuple

from ductilis import _core
from ductilis._base._errors import InputError
from ductilis._cases._batch import Table
from ductilis._cases._quantities import Array
from ductilis._cases._worker import solve_piece
from ductilis.studies._plan import Plan
from ductilis.studies._sampling import BLOCK

# About what an interruption loses, and how often the progress bar moves.
_PIECE_SECONDS = 1.0
_MOST_PIECES_A_SECOND = 20
# dask complains of a task that carries more than 10 MB.
_MOST_NUMBERS_IN_A_TASK = 10**6


class Piece(NamedTuple):
    series: str
    rows: range
    drawn: dict[str, Array]


@dataclass
class Engine:
    """Solves in this process, and sizes each piece by the time that the last one took."""

    plan: Plan
    threads: int | None
    chunk: int | None
    _rows_a_second: float = 0
    _longest: int = 0

    @property
    def _seconds(self) -> float:
        return _PIECE_SECONDS

    def piece_size(self, rows_left: int) -> int:
        if self.chunk:
            return self.chunk
        least = self.threads or _core.usable_cores()
        paced = int(min(self._rows_a_second * self._seconds, 32 * self._longest))
        # A whole block is written once, and one in pieces twice.
        return BLOCK if paced > BLOCK // 2 else max(paced, 4 * least)

    def solve(self, pieces: Iterator[Piece]) -> Generator[tuple[Piece, Table], None, None]:
        for piece in pieces:
            yield self._timed(piece, *solve_piece(*self._arguments(piece)))

    def _arguments(self, piece: Piece) -> tuple[Any, ...]:
        inputs = {path: piece.drawn[path] for path in self.plan.inputs}
        return _core.version, self.plan.case, inputs, self.plan.outputs, self.threads

    def _timed(self, piece: Piece, table: Table, seconds: float) -> tuple[Piece, Table]:
        # A short remnant of a block is mostly overhead, so it must not slow the pace.
        if len(piece.rows) >= self._longest or seconds > _PIECE_SECONDS / 10:
            self._rows_a_second = len(piece.rows) / max(seconds, 1e-6)
        self._longest = max(self._longest, len(piece.rows))
        return piece, table


@dataclass
class Cluster(Engine):
    """Rows are drawn and written here, so workers need no shared disk.

    dask solves a lost piece again.
    """

    client: Any = None
    _slots: int = 1

    @property
    def _seconds(self) -> float:
        # Each piece costs the scheduler and this process some milliseconds.
        return max(2 * _PIECE_SECONDS, self._slots / _MOST_PIECES_A_SECOND)

    def piece_size(self, rows_left: int) -> int:
        size = min(super().piece_size(rows_left), _MOST_NUMBERS_IN_A_TASK // len(self.plan.inputs))
        # Pieces shrink toward the end, so that the workers finish together.
        return size if self.chunk else min(size, max(rows_left // (2 * self._slots), size // 16, 1))

    def solve(self, pieces: Iterator[Piece]) -> Generator[tuple[Piece, Table], None, None]:
        import distributed

        queue = distributed.as_completed(loop=self.client.loop)  # type: ignore[no-untyped-call]
        running: dict[Any, Piece] = {}
        counted = -_PIECE_SECONDS
        try:
            while True:
                if time.monotonic() - counted >= _PIECE_SECONDS:  # Workers come and go.
                    self._slots = max(sum(self.client.nthreads().values()), 1)
                    counted = time.monotonic()
                while len(running) < 2 * self._slots and (piece := next(pieces, None)):
                    # Bound beforehand, so that dask does not search the arguments for tasks.
                    task = functools.partial(solve_piece, *self._arguments(piece))
                    future = self.client.submit(task, pure=False)
                    running[future] = piece
                    queue.add(future)  # type: ignore[no-untyped-call]
                if not running:
                    return
                future = next(queue)
                yield self._timed(running.pop(future), *_outcome(future))
        finally:
            for future in running:
                future.release()


def _outcome(future: Any) -> tuple[Table, float]:
    from distributed import KilledWorker

    try:
        table, seconds = future.result()
    except (KilledWorker, CancelledError) as error:
        why = " ".join(str(error).split())
        raise ConnectionError(f"the cluster gave up on a piece of the study: {why}") from error
    return table, seconds


@contextmanager
def connected(client: Any) -> Iterator[Any]:
    """`client` itself, or one of our own if it is a scheduler's address."""
    if not isinstance(client, str):
        if client is not None and not hasattr(client, "nthreads"):
            raise InputError("client", "must be a dask.distributed Client, or an address")
        yield client
        return
    try:
        import distributed
    except ImportError:
        raise InputError("", 'a cluster needs dask: pip install "ductilis[cluster]"') from None
    try:
        own = distributed.Client(client, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        raise InputError("", f"the scheduler at {client} cannot be reached: {error}") from None
    with own:
        yield own
