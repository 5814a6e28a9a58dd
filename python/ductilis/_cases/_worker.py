"""What a cluster's worker runs. It imports neither SciPy nor Arrow, so it starts quickly."""

import time
from collections.abc import Mapping, Sequence
from typing import Any

from ductilis import _core
from ductilis._base._errors import InputError
from ductilis._cases._analysis import Case
from ductilis._cases._batch import Table, batch


def solve_piece(
    version: str,
    case: Case,
    inputs: Mapping[str, Any],
    outputs: Sequence[str],
    threads: int | None,
) -> tuple[Table, float]:
    """The solved rows, and the seconds that they took."""
    if version != _core.version:
        raise InputError("", f"a worker has ductilis {_core.version}, and the study has {version}")
    began = time.perf_counter()
    table = batch(case, inputs, outputs, threads)
    return table, time.perf_counter() - began
