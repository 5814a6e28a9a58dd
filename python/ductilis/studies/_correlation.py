"""Correlation between inputs, by a Gaussian copula (the Nataf model).

A coefficient is the correlation of the inputs themselves. The correlation of their normal scores
that gives it is found here.
"""

import itertools
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ductilis._base._errors import InputError, keyed, quoted, suggestion, wrong_value
from ductilis._base._keys import finite, is_list, named, pair, spelt, word
from ductilis._cases._quantities import Array
from ductilis.studies._distributions import Distribution, FromScipy

_KEYS = {
    "between": "inputs paths variables",
    "coefficient": "rho value correlation",
    "matrix": "",
    "kind": "type",
}
_KINDS = {"pearson": "linear", "spearman": "rank"}


@dataclass(frozen=True)
class Correlation:
    pairs: list[dict[str, Any]]  # As given, with `of_scores`: the copula's own coefficient.
    factor: Array  # Cholesky's, of the scores' correlation matrix.

    def mix(self, scores: Array) -> list[Array]:
        """Correlated scores from independent ones, which have a row for each input."""
        # Not a matrix product, whose last bits would depend on BLAS and its threads.
        return [
            sum((weights[j] * scores[j] for j in np.flatnonzero(weights[:i])), weights[i] * row)
            if weights[:i].any()
            else row
            for i, (weights, row) in enumerate(zip(self.factor, scores, strict=True))
        ]

    def groups(self) -> list[list[int]]:
        """The inputs, in sets that are independent of one another."""
        labels = np.arange(len(self.factor))
        for i, j in zip(*np.nonzero(self.factor), strict=True):
            labels[np.isin(labels, labels[[i, j]])] = min(labels[i], labels[j])
        return [np.flatnonzero(labels == label).tolist() for label in np.unique(labels)]


def correlation(given: Any, variables: Mapping[str, Distribution]) -> Correlation:
    names = list(variables)
    matrix = np.eye(len(names))
    pairs: dict[tuple[int, int], dict[str, Any]] = {}
    for between, value, kind in _entries(given):
        for name in between:
            if name not in names:
                hint = suggestion(name, names)
                raise InputError("", f"has {quoted(name)}, which does not vary; {hint}")
            if not variables[name].is_continuous:
                raise InputError("", f"needs a continuous distribution for {name}")
        i, j = sorted(map(names.index, between))
        where = f"between {between[0]} and {between[1]}"
        if i == j or (i, j) in pairs:
            raise InputError("", f"{where} must be given once, and for two inputs")
        coefficient = finite("coefficient", "", value)
        if not -1 < coefficient < 1:
            raise InputError("", f"{where} = {coefficient:g} must lie strictly between -1 and 1")
        if kind == "spearman":
            of_scores = 2 * math.sin(math.pi * coefficient / 6)
        else:
            of_scores = _nataf(variables[names[i]], variables[names[j]], coefficient, where)
        matrix[i, j] = matrix[j, i] = of_scores
        pairs[i, j] = {
            "between": [names[i], names[j]],
            "coefficient": coefficient,
            "kind": kind,
            "of_scores": of_scores,
        }
    try:
        factor = np.linalg.cholesky(matrix).astype(np.float64)
    except np.linalg.LinAlgError:
        complaint = "has coefficients that cannot all hold: their matrix is not positive definite"
        raise InputError("", complaint) from None
    return Correlation([pairs[key] for key in sorted(pairs)], factor)


def _entries(given: Any) -> Iterator[tuple[tuple[Any, Any], Any, str]]:
    """Each pair of names, with its coefficient and the kind of that."""
    if given is None:
        return
    if isinstance(given, Mapping) and any(spelt(key, _KEYS) for key in given):
        yield from _table(named(given, _KEYS))
    elif isinstance(given, Mapping):
        for key, value in given.items():
            if isinstance(value, Mapping):
                yield from (((key, other), item, "pearson") for other, item in value.items())
            else:
                yield pair("between", key), value, "pearson"
    elif is_list(given):
        for index, item in enumerate(given):
            with keyed(str(index)):
                if is_list(item) and len(item) == 3:
                    item = {"between": item[:2], "coefficient": item[2]}
                entries = list(_table(named(item, _KEYS)))
            yield from entries
    else:
        raise wrong_value(given, "must be a list of tables, each with between and coefficient")


def _table(keys: dict[str, Any]) -> Iterator[tuple[tuple[Any, Any], Any, str]]:
    kind = word(keys.pop("kind", "pearson"), _KINDS, "kind")
    names = keys.get("between")
    if len(keys) != 2 or names is None or not is_list(names) or len(names) < 2:
        raise InputError("", "needs between, a list of inputs, and either coefficient or matrix")
    matrix = None
    if "matrix" in keys:
        with keyed("matrix"):
            matrix = _matrix(keys["matrix"], len(names))
    for i, j in itertools.combinations(range(len(names)), 2):
        yield (names[i], names[j]), keys["coefficient"] if matrix is None else matrix[i, j], kind


def _matrix(rows: Any, size: int) -> Array:
    if not is_list(rows) or [is_list(row) and len(row) for row in rows] != [size] * size:
        raise InputError("", f"must have {size} rows of {size} numbers")
    matrix = np.array([[finite(str(i), "", item) for item in row] for i, row in enumerate(rows)])
    if not (
        np.allclose(matrix, matrix.T, 0, 1e-12) and np.allclose(matrix.diagonal(), 1, 0, 1e-12)
    ):
        raise InputError("", "must be symmetric, with 1 on its diagonal")
    return matrix


def _nataf(first: Distribution, second: Distribution, wanted: float, where: str) -> float:
    """The correlation of the scores that gives the values a Pearson correlation of `wanted`."""
    from scipy.optimize import brentq

    if wanted == 0:
        return 0.0
    for distribution in (first, second):
        if isinstance(distribution, FromScipy):
            source = distribution.source
            if not np.isfinite(source.var() if hasattr(source, "var") else source.variance()):
                raise InputError("", f'{where} needs finite variances, or kind = "spearman"')
    nodes, weights = np.polynomial.hermite_e.hermegauss(48)
    # The rest weigh under 1e-15, and some of SciPy's inverses overflow there.
    nodes, weights = nodes[np.abs(nodes) < 8], weights[np.abs(nodes) < 8] / weights.sum()
    both = weights[:, None] * weights

    def standardised(values: Array) -> Array:
        centred: Array = values - np.sum(both * values)
        return centred / math.sqrt(np.sum(both * centred**2))

    left = standardised(first.at(nodes)[:, None])

    def pearson(rho: float) -> float:
        scores = np.clip(rho * nodes[:, None] + math.sqrt(1 - rho**2) * nodes, -8, 8)
        return float(np.sum(both * left * standardised(second.at(scores))))

    least, most = pearson(-1), pearson(1)
    if not least < wanted < most:
        reach = f"these distributions allow {least:.3f} to {most:.3f}"
        raise InputError("", f"{where} = {wanted:g} is out of reach: {reach}")
    return round(float(brentq(lambda rho: pearson(rho) - wanted, -1, 1, xtol=1e-14)), 10)
