"""One series of rows on disk: a Parquet file for each block, and pieces of unfinished blocks.

Pieces are as long as the speed of the run makes them. Blocks are fixed, so the finished files are
the same however the work was cut up.
"""

import re
import shutil
from collections import defaultdict, deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from ductilis._base._files import UNFINISHED, replacing
from ductilis.studies._sampling import BLOCK, block_count, block_rows

_MOST_READERS = 4


class Store:
    def __init__(self, folder: Path, samples: int, threads: int = 1) -> None:
        self._folder = folder
        # Readers of Parquet folders pass over names that start with an underscore.
        self._pieces_folder = folder / "_pieces"
        self._samples = samples
        self._readers = min(threads, _MOST_READERS)
        self._pieces: dict[int, list[range]] = defaultdict(list)

    def missing_blocks(self) -> list[int]:
        files = set(self._folder.glob("*.parquet"))
        return [
            block
            for block in range(block_count(self._samples))
            if (file := self._block_file(block)) not in files
            or not _holds(file, block_rows(self._samples, block))
        ]

    def rows_to_solve(self) -> dict[int, list[range]]:
        """Tidies what an earlier run left, and gives the rows to solve in each block."""
        self._pieces_folder.mkdir(parents=True, exist_ok=True)
        for draft in list(self._folder.rglob(UNFINISHED)):
            draft.unlink()
        missing = dict.fromkeys(self.missing_blocks())
        for file in sorted(self._pieces_folder.iterdir()):
            ends = re.fullmatch(r"(\d+)-(\d+)\.parquet", file.name)
            rows = range(int(ends[1]), int(ends[2])) if ends else range(0)
            kept = self._pieces[rows.start // BLOCK]
            overlaps = bool(kept) and kept[-1].stop > rows.start
            if rows.start // BLOCK in missing and not overlaps and _holds(file, rows):
                kept.append(rows)
            else:
                file.unlink()
        gaps = {block: self._gaps(block) for block in missing}
        for block in missing:
            if not gaps[block]:
                self._join(block)
        return {block: rows for block, rows in gaps.items() if rows}

    def add(self, rows: range, table: Any) -> None:
        block = rows.start // BLOCK
        if rows == block_rows(self._samples, block):
            _write(self._block_file(block), table)
            return
        _write(self._piece_file(rows), table)
        self._pieces[block].append(rows)
        if not self._gaps(block):
            self._join(block)

    def finish(self) -> None:
        shutil.rmtree(self._pieces_folder)

    def blocks(
        self, columns: Sequence[str], prepare: Callable[[Any], Any] = lambda table: table
    ) -> Iterator[Any]:
        """Each block in order. The next few are read and prepared meanwhile, on other threads."""
        coming: deque[Future[Any]] = deque()
        with ThreadPoolExecutor(self._readers) as readers:
            for index in range(block_count(self._samples)):
                coming.append(readers.submit(lambda i: prepare(self.block(i, columns)), index))
                if len(coming) > self._readers:
                    yield coming.popleft().result()
            while coming:
                yield coming.popleft().result()

    def block(self, index: int, columns: Sequence[str]) -> Any:
        return _read(self._block_file(index), list(columns))

    def column_names(self) -> list[str]:
        return list(pq.read_schema(self._block_file(0)).names)

    def _gaps(self, block: int) -> list[range]:
        whole = block_rows(self._samples, block)
        pieces = sorted(self._pieces[block], key=lambda rows: rows.start)
        starts = [whole.start, *(rows.stop for rows in pieces)]
        stops = [*(rows.start for rows in pieces), whole.stop]
        return [rows for rows in map(range, starts, stops) if rows]

    def _join(self, block: int) -> None:
        files = sorted(map(self._piece_file, self._pieces.pop(block)))
        _write(self._block_file(block), pa.concat_tables(map(_read, files)).combine_chunks())
        for file in files:
            file.unlink()

    def _block_file(self, block: int) -> Path:
        return self._folder / f"part-{block:08}.parquet"

    def _piece_file(self, rows: range) -> Path:
        return self._pieces_folder / f"{rows.start:013}-{rows.stop:013}.parquet"


def _holds(file: Path, rows: range) -> bool:
    try:
        return bool(pq.read_metadata(file).num_rows == len(rows))
    except (OSError, pa.ArrowInvalid):
        return False


def _read(file: Path, columns: list[str] | None = None) -> Any:
    with pq.ParquetFile(file) as parquet:
        return parquet.read(columns, use_threads=False)


def _write(path: Path, table: Any) -> None:
    # Random floats neither repeat nor compress, and to try would cost more than to solve them.
    texts = [field.name for field in table.schema if field.type == pa.string()]
    with replacing(path) as file:
        pq.write_table(
            table,
            file,
            use_dictionary=texts,
            compression=dict.fromkeys(table.column_names, "none") | {"message": "snappy"},
            column_encoding={"row": "DELTA_BINARY_PACKED"},
            write_statistics=False,
            write_batch_size=BLOCK // 4,
        )
