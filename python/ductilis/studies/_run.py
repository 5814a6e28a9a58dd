"""Runs a study into a folder, from wherever an earlier run stopped."""

import sys
from collections.abc import Iterator, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa

from ductilis import _core
from ductilis._base import _mixed_units
from ductilis._cases._batch import Table
from ductilis._tables._columns import result_columns
from ductilis.studies import _folder
from ductilis.studies._engines import Cluster, Engine, Piece, connected
from ductilis.studies._form import find_design_points
from ductilis.studies._plan import Plan
from ductilis.studies._progress import progress_shown
from ductilis.studies._sampling import BLOCK, Draw
from ductilis.studies._series import ROWS, make_series
from ductilis.studies._store import Store
from ductilis.studies._summary import summarise

_Work = list[tuple[str, int, list[range]]]  # A series, one of its blocks, and the rows to solve.


def run(
    plan: Plan, folder: Path, threads: int | None, client: Any, chunk: int | None, progress: bool
) -> None:
    definition = plan.definition()
    with _folder.locked(folder, definition):
        rows = Store(folder / ROWS, plan.samples)
        if (folder / _folder.SUMMARY).exists() and not rows.missing_blocks():
            _update_input_warnings(plan, folder / _folder.SUMMARY)
            return
        form = None if plan.method == "monte-carlo" else find_design_points(plan, threads)
        centres = form.centres if form and plan.method == "importance-sampling" else None
        series = make_series(plan, centres)
        readers = threads or _core.usable_cores()
        stores = {name: Store(folder / name, plan.samples, readers) for name in series}
        with connected(client) as cluster:
            _folder.begin(folder, definition, _fingerprint(series))
            if cluster is None:
                engine = Engine(plan, threads, chunk)
            else:
                engine = Cluster(plan, threads or 1, chunk, client=cluster)
                if progress and not cluster.nthreads():
                    print("Waiting for the cluster's first worker.", file=sys.stderr)
            _fill(stores, series, engine, progress)
        summary = _folder.stamp() | summarise(plan, stores, form) | {"study": definition}
        _folder.write_json(folder / _folder.SUMMARY, summary)


def _update_input_warnings(plan: Plan, path: Path) -> None:
    """The finished study may have been written in other words, with other warnings."""
    if summary := _folder.read_json(path):
        others = (each for each in summary["warnings"] if not each.endswith(_mixed_units.CODE))
        if (renewed := [*plan.warnings, *others]) != summary["warnings"]:
            _folder.write_json(path, summary | {"warnings": renewed})


def _fingerprint(series: Mapping[str, Draw]) -> list[float]:
    drawn = series[ROWS](0) if series else {}
    return [float(column[row]) for column in drawn.values() for row in (0, -1)]


def _fill(
    stores: Mapping[str, Store], series: Mapping[str, Draw], engine: Engine, progress: bool
) -> None:
    """While one piece is solved, the next is drawn and the last is written."""
    plan = engine.plan
    work = [(name, *gaps) for name in stores for gaps in stores[name].rows_to_solve().items()]
    total = plan.samples * len(stores)
    left = sum(len(rows) for _, _, gaps in work for rows in gaps)

    def keep(piece: Piece, table: Table) -> None:
        stores[piece.series].add(piece.rows, _arrow(plan, piece, table))
        advance(len(piece.rows))

    with (
        progress_shown(total - left, total, progress) as advance,
        ThreadPoolExecutor(1) as sampler,
        ThreadPoolExecutor(1) as writer,
        closing(engine.solve(_pieces(work, left, series, engine, sampler))) as solved,
    ):
        writing: Future[None] | None = None
        for piece, table in solved:
            if writing:
                writing.result()
            writing = writer.submit(keep, piece, table)
        if writing:
            writing.result()
    for store in stores.values():
        store.finish()


def _pieces(
    work: _Work, left: int, series: Mapping[str, Draw], engine: Engine, sampler: ThreadPoolExecutor
) -> Iterator[Piece]:
    draws = (sampler.submit(series[name], block) for name, block, _ in work)
    coming = next(draws, None)
    for name, block, gaps in work:
        assert coming
        drawn, coming = coming.result(), next(draws, None)
        for gap in gaps:
            while gap:
                size = engine.piece_size(left)
                rows, gap = gap[:size], gap[size:]
                left -= len(rows)
                within = slice(rows.start - block * BLOCK, rows.stop - block * BLOCK)
                yield Piece(name, rows, {key: column[within] for key, column in drawn.items()})


def _arrow(plan: Plan, piece: Piece, table: Table) -> Any:
    results = result_columns(table)
    columns: dict[str, Any] = {"row": np.arange(piece.rows.start, piece.rows.stop)}
    for name, values in piece.drawn.items():
        columns[f"input.{name}" if name in results else name] = values
    if plan.failure:
        margin = plan.failure.margin(piece.drawn, table)
        undecided = np.isnan(margin)
        results["fails"] = pa.array(margin < 0, mask=undecided if undecided.any() else None)
    return pa.table(columns | results)
