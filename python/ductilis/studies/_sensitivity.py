"""Sobol indices, summed block by block.

The estimators are those of `scipy.stats.sobol_indices`, which needs all rows in memory: Saltelli's
of 2010 for the first order, and Jansen's for the total.
"""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from scipy import special

from ductilis._cases._quantities import Array
from ductilis._tables._columns import numbers
from ductilis.studies._plan import Plan
from ductilis.studies._probability import CONFIDENCE
from ductilis.studies._series import ROWS, SECOND_SAMPLE, input_groups, swapped_series
from ductilis.studies._store import Store


def sobol_indices(plan: Plan, stores: Mapping[str, Store], output: str) -> dict[str, Any]:
    names = list(plan.variables)
    groups = [" + ".join(names[index] for index in group) for group in input_groups(plan)]
    series = [ROWS, SECOND_SAMPLE, *map(swapped_series, range(len(groups)))]

    def blocks() -> Iterator[Array]:
        """A row for each series, without the samples that any of them lacks."""
        for tables in zip(*(stores[name].blocks([output]) for name in series), strict=True):
            values = np.array([numbers(table[output]) for table in tables])
            yield values[:, np.isfinite(values).all(axis=0)]

    count, total, low, high = 0, 0.0, np.inf, -np.inf
    for values in blocks():
        count += values.shape[1]
        total += values[:2].sum() / 2
        low, high = values[:2].min(initial=low), values[:2].max(initial=high)
    # Sums of the variance's terms v, and for each index of its terms t: t, t*t and t*v.
    variance, variance_squared = 0.0, 0.0
    sums = np.zeros((3, 2, len(groups)))
    for values in blocks():
        first, second, *swapped = values - total / max(count, 1)
        spread = (first**2 + second**2) / 2
        change = np.array(swapped) - first
        terms = np.array([second * change, change**2 / 2])
        sums += [terms.sum(axis=2), (terms**2).sum(axis=2), (terms * spread).sum(axis=2)]
        variance += spread.sum()
        variance_squared += (spread**2).sum()
    variance = variance if low < high else np.nan
    indices = sums[0] / variance
    # The standard error of a ratio of two means, to first order.
    scatter = sums[1] - 2 * indices * sums[2] + indices**2 * variance_squared
    reach = special.ndtri((1 + CONFIDENCE) / 2) * np.sqrt(np.maximum(scatter, 0)) / variance
    intervals = np.stack([indices - reach, indices + reach], axis=2)
    return {
        "first_order": dict(zip(groups, indices[0].tolist(), strict=True)),
        "total_order": dict(zip(groups, indices[1].tolist(), strict=True)),
        "first_order_interval": dict(zip(groups, intervals[0].tolist(), strict=True)),
        "total_order_interval": dict(zip(groups, intervals[1].tolist(), strict=True)),
        "left_out": plan.samples - count,
    }
