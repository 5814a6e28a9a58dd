"""Solves a table's rows, and tells which of them fall short, whatever outputs were asked for."""

import itertools
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ductilis._analysis import Case
from ductilis._batch import Table, batch
from ductilis._outline import result_key
from ductilis.studies._distributions import Array

NOT_ADEQUATE, FAILS_A_CHECK = "not-adequate", "fails-a-check"
_LOAD_FACTOR, _TARGET = "failure.load_factor", "design.load_factor"
_SPARE_CHECKS = 4


def solve_with_verdicts(
    case: Case, inputs: Mapping[str, Array], outputs: Sequence[str], threads: int | None
) -> tuple[Table, dict[str, NDArray[np.bool_]]]:
    """The table, which has further outputs, and the rows of each kind of shortfall.

    There are no kinds for an analysis that gives no verdict.
    """
    flags = _flags(case)
    factors = [_LOAD_FACTOR] if result_key(case, _LOAD_FACTOR) else []
    count = _SPARE_CHECKS + _check_count(case) if result_key(case, "checks") else 0
    while True:
        checks = _checks(count)
        table = batch(case, inputs, dict.fromkeys([*outputs, *flags, *factors, *checks]), threads)
        if not checks or np.isnan(table[checks[-1]]).all():
            break
        count *= 2  # Some row has more checks than the case itself.
    if not (flags or factors or checks):
        return table, {}

    def any_false(paths: Sequence[str]) -> NDArray[np.bool_]:
        rows = np.zeros(table.shape, bool)
        for path in paths:
            rows |= table[path] == 0
        return rows

    short, failing = any_false(flags), any_false(checks)
    if factors:
        design: Any = getattr(case, "design", None)
        target = inputs.get(_TARGET, design.load_factor) if design else 1
        short |= table[_LOAD_FACTOR] < np.maximum(target, 1)
    # Where strength has a verdict of its own, a check of detailing does not overturn it.
    if not any(path.endswith("adequate") for path in flags):
        short |= failing
    return table, {NOT_ADEQUATE: short, FAILS_A_CHECK: failing & ~short}


def _flags(case: Case) -> list[str]:
    """The paths of the result's flags that must not be false."""
    loads = range(len(getattr(case, "loads", ())))
    paths = [
        "adequate",
        "applicable",
        *(["design.feasible"] if getattr(case, "design", None) else []),
        *(f"loads.{i}.{flag}" for i, flag in itertools.product(loads, ("feasible", "adequate"))),
    ]
    return [path for path in paths if result_key(case, path)]


def _checks(count: int) -> list[str]:
    return [f"checks.{index}.ok" for index in range(count)]


def _check_count(case: Case) -> int:
    """How many checks the case itself has, as a first guess for its rows."""
    paths = _checks(64)
    table = batch(case, {}, paths, 1)
    return sum(not np.isnan(table[path]) for path in paths)
