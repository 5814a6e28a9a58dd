"""The probability of failure from solved rows.

A row that was not solved, or lacks the output, is undecided. The probability counts it as a
failure, and the bounds count it both ways.
"""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy import special

from ductilis._cases._quantities import Array
from ductilis._tables._columns import numbers
from ductilis.studies._plan import Plan
from ductilis.studies._series import WEIGHT
from ductilis.studies._store import Store

CONFIDENCE = 0.95


def reliability_index(probability: float) -> float:
    return 0.0 - float(special.ndtri(probability))


def counted_probability(rows: Store, plan: Plan) -> dict[str, Any]:
    """The share of rows that fail, with the exact binomial interval of Clopper and Pearson."""
    # The first rows of a grid are no sample of the rest.
    sizes = np.array([plan.samples]) if plan.sampling == "grid" else _sample_sizes(plan.samples)
    failing, with_undecided = _running_sums(rows, sizes, weighted=False)[:2]
    tail = (1 - CONFIDENCE) / 2
    lower = special.betaincinv(np.maximum(failing, 1), sizes - failing + 1, tail) * (failing > 0)
    upper = special.betaincinv(with_undecided + 1, np.maximum(sizes - with_undecided, 1), 1 - tail)
    upper[with_undecided == sizes] = 1
    least, most = failing / sizes, with_undecided / sizes
    counts = {"failures": int(failing[-1]), "undecided": int(with_undecided[-1] - failing[-1])}
    if plan.is_random:
        return _estimate(sizes, least, most, lower, upper) | counts
    # Nothing was drawn, so there is no confidence to state.
    return {
        "probability": most[-1],
        "interval": None,
        "reliability_index": reliability_index(most[-1]),
        "bounds": [least[-1], most[-1]],
    } | counts


def weighted_probability(series: Sequence[Store], samples: int) -> dict[str, Any]:
    """Importance sampling: the sum of the series' weighted means, with a normal interval."""
    sizes = _sample_sizes(samples)
    sums = np.array([_running_sums(rows, sizes, weighted=True) for rows in series])
    means, squares = sums[:, :2] / sizes, sums[:, 2:4] / sizes
    errors = np.sqrt(np.maximum(squares - means**2, 0).sum(axis=0) / np.maximum(sizes - 1, 1))
    least, most = np.minimum(means.sum(axis=0), 1)
    reach = special.ndtri((1 + CONFIDENCE) / 2) * errors
    lower = np.maximum(least - reach[0], 0)
    upper = np.where(errors[1] > 0, np.minimum(most + reach[1], 1), 1)
    failures, with_undecided = sums[:, 4:, -1].sum(axis=0)
    return _estimate(sizes, least, most, lower, upper) | {
        "failures": int(failures),
        "undecided": int(with_undecided - failures),
    }


def _estimate(sizes: Any, least: Array, most: Array, lower: Array, upper: Array) -> dict[str, Any]:
    return {
        "probability": most[-1],
        "interval": [lower[-1], upper[-1]],
        "confidence": CONFIDENCE,
        "reliability_index": reliability_index(most[-1]),
        "reliability_interval": [reliability_index(upper[-1]), reliability_index(lower[-1])],
        "bounds": [least[-1], most[-1]],
        "convergence": {
            "samples": sizes.tolist(),
            "probability": most.tolist(),
            "lower": lower.tolist(),
            "upper": upper.tolist(),
        },
    }


def _sample_sizes(samples: int) -> Any:
    """The row counts at which the estimate is kept: four to each doubling."""
    steps = np.arange(16, 4 * math.log2(samples))
    return np.unique(np.append(np.round(2 ** (steps / 4)), samples).astype(np.int64))


def _running_sums(rows: Store, sizes: Any, weighted: bool) -> Array:
    """Sums over the first `sizes` rows, in pairs: without the undecided rows, and with them.

    The pairs are of the weights, their squares and 1; or of 1 alone, if there are no weights.
    """
    sums = np.zeros((6 if weighted else 2, len(sizes)))
    start = 0
    for block in rows.blocks(["fails", WEIGHT] if weighted else ["fails"]):
        fails = numbers(block["fails"])
        for side, hits in enumerate((np.flatnonzero(fails == 1), np.flatnonzero(fails != 0))):
            reached = hits.searchsorted(sizes - start)
            sums[side - 2] += reached
            if weighted:
                weights = numbers(block[WEIGHT])[hits]
                sums[side] += np.append(0, np.cumsum(weights))[reached]
                sums[side + 2] += np.append(0, np.cumsum(weights**2))[reached]
        start += len(fails)
    return sums
