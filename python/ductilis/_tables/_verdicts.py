"""Solves a table's rows, and tells which of them fall short, whatever outputs were asked for."""

import itertools
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ductilis._cases._analysis import Case
from ductilis._cases._batch import Table, batch
from ductilis._cases._paths import result_key
from ductilis.studies._distributions import Array

NOT_ADEQUATE, FAILS_A_CHECK = "not-adequate", "fails-a-check"
_LOAD_FACTORS = ("failure.load_factor", "collapse_load_factor")
_TARGET = "design.load_factor"
_SPARE_CHECKS = 4


def solve_with_verdicts(
    case: Case, inputs: Mapping[str, Array], outputs: Sequence[str], threads: int | None
) -> tuple[Table, dict[str, NDArray[np.bool_]]]:
    """The table, which has further outputs, and the rows of each kind of shortfall.

    There are no kinds for an analysis that gives no verdict.
    """
    flags = _flags(case)
    factors = [path for path in _LOAD_FACTORS if result_key(case, path)]
    count = _checks_to_ask(case, inputs)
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
    for factor in factors:
        design: Any = getattr(case, "design", None)
        target = inputs.get(_TARGET, design.load_factor) if design else 1
        short |= table[factor] < np.maximum(target, 1)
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


def _checks_to_ask(case: Case, inputs: Mapping[str, Array]) -> int:
    """A first guess at how many checks a row has. They are slow, so 0 if they would add nothing."""
    if not result_key(case, "checks") or result_key(case, "loads.0.adequate"):
        return 0
    paths = _checks(64)
    table = batch(case, {}, paths, 1)
    count = sum(not np.isnan(table[path]) for path in paths)
    # A beam with no sections and no rules of ductility is checked for collapse alone.
    has_rules = count != 1 or any(path.startswith("ductility.") for path in inputs)
    return count + _SPARE_CHECKS if has_rules or case.analysis != "continuous-beam" else 0
