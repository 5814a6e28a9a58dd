"""Solves a table's rows, and tells which of them fall short, whatever outputs were asked for."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ductilis._cases._analysis import Case
from ductilis._cases._batch import Table, batch
from ductilis._cases._quantities import Array

NOT_ADEQUATE, FAILS_A_CHECK = "not-adequate", "fails-a-check"
_EXTRA_CHECKS = 4


def solve_with_verdicts(
    case: Case, inputs: Mapping[str, Array], outputs: Sequence[str], threads: int | None
) -> tuple[Table, dict[str, NDArray[np.bool_]]]:
    """The table, which has further outputs, and the rows of each kind of shortfall.

    There are no kinds for an analysis that gives no verdict.
    """
    least, has_checks = case._result_class()._requirements(case, inputs)
    count = _checks_to_ask(case) if has_checks else 0
    while True:
        checks = _checks(count)
        table = batch(case, inputs, dict.fromkeys([*outputs, *least, *checks]), threads)
        if not checks or np.isnan(table[checks[-1]]).all():
            break
        count *= 2  # Some row has more checks than the case itself.
    if not (least or checks):
        return table, {}

    def any_below(bounds: Mapping[str, Any]) -> NDArray[np.bool_]:
        rows = np.zeros(table.shape, bool)
        for path, bound in bounds.items():
            rows |= table[path] < bound
        return rows

    short, failing = any_below(least), any_below(dict.fromkeys(checks, True))
    # Where strength has a verdict of its own, a check of detailing does not overturn it.
    if "adequate" not in least:
        short |= failing
    return table, {NOT_ADEQUATE: short, FAILS_A_CHECK: failing & ~short}


def _checks(count: int) -> list[str]:
    return [f"checks.{index}.ok" for index in range(count)]


def _checks_to_ask(case: Case) -> int:
    """A first guess at how many checks a row has."""
    paths = _checks(64)
    table = batch(case, {}, paths, 1)
    return sum(not np.isnan(table[path]) for path in paths) + _EXTRA_CHECKS
