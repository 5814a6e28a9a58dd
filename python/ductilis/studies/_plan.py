"""A study, checked and in one spelling: all that decides its rows."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ductilis._base._errors import InputError, key_text, keyed, wrong_value
from ductilis._base._keys import flag, is_list, spelt, text, whole, word
from ductilis._cases._analysis import Case
from ductilis._cases._batch import check_paths
from ductilis._cases._paths import case_key
from ductilis._cases._quantities import Array
from ductilis._cases._schema import unit_at
from ductilis.studies._correlation import Correlation, correlation
from ductilis.studies._distributions import Distribution, Listed
from ductilis.studies._failure import METHODS, Failure, failure
from ductilis.studies._variables import is_variation, unit_warnings, variation

_SAMPLINGS = {
    "sobol": "",
    "random": "monte-carlo mc",
    "latin-hypercube": "lhs latin",
    "grid": "factorial full-factorial",
}
_MOST_SAMPLES = 10**10


@dataclass(frozen=True)
class Plan:
    title: str
    case: Case
    samples: int  # None are drawn for FORM alone.
    sampling: str
    seed: int
    inputs: list[str]
    variables: dict[str, Distribution]  # The inputs, and then a random limit.
    correlation: Correlation
    outputs: list[str]
    failure: Failure | None
    sensitivity: bool
    units: dict[str, str]  # Of the outputs.
    choices: dict[str, tuple[str, ...]]
    warnings: list[str]  # About how it was written, which `definition` does not show.

    @property
    def method(self) -> str:
        return self.failure.method if self.failure else "monte-carlo"

    @property
    def is_random(self) -> bool:
        """Even a grid is, if its limit has a distribution."""
        variables = self.variables.values()
        return self.sampling != "grid" or not all(isinstance(each, Listed) for each in variables)

    def values(self, scores: Array) -> dict[str, Array]:
        """Each variable's values, from a row of independent standard normal scores for each."""
        mixed = zip(self.variables.items(), self.correlation.mix(scores), strict=True)
        return {name: distribution.at(row) for (name, distribution), row in mixed}

    def unit(self, variable: str) -> str:
        if self.failure and variable == self.failure.variable:
            return self.units[self.failure.output]
        return unit_at(self.case, variable) or ""

    def definition(self) -> dict[str, Any]:
        """Plain values that are equal for two studies only if they are the same study."""
        return {
            "title": self.title,
            "case": self.case.to_dict(),
            "samples": self.samples,
            "sampling": self.sampling,
            "seed": self.seed,
            "vary": [
                {"path": path, "unit": self.unit(path), **self.variables[path].definition()}
                for path in self.inputs
            ],
            "correlation": self.correlation.pairs,
            "outputs": self.outputs,
            "failure": self.failure.definition(self.case) if self.failure else None,
            "sensitivity": self.sensitivity,
        }


def make_plan(case: Case, keys: Mapping[str, Any]) -> Plan:
    """`keys` are those of `Study`."""
    with keyed("vary"):
        variables = _variables(case, keys["vary"])
    inputs = list(variables)
    units = {path: unit_at(case, path) or "" for path in inputs}
    warnings = [
        f"vary.{path}.{warning}"
        for path, given in _flattened(keys["vary"])
        for warning in unit_warnings(units[path], given)
    ]
    sampling, method = _sampling(keys["sampling"], keys["method"])
    criterion = None
    if keys["failure"] is not None:
        with keyed("failure"):
            criterion = failure(keys["failure"], case, units, method)
        if isinstance(criterion.limit, Distribution):
            variables[criterion.variable] = criterion.limit
        method = criterion.method
        warnings += criterion.warnings
    elif method not in (None, "monte-carlo"):
        raise InputError("failure", f"is missing, and {method} needs it")
    if method not in (None, "monte-carlo"):
        _require_continuous(variables, method)
    outputs = _outputs(keys["outputs"], criterion)
    try:
        probe = check_paths(case, [], outputs)
    except InputError as error:
        raise InputError("outputs", f"has a bad path: {error}") from None
    if sampling == "grid":
        axes = {
            name: each
            for name, each in variables.items()
            if name in inputs or isinstance(each, Listed)
        }
        samples = _grid_size(axes, keys)
    elif keys["samples"] is None and method == "form" and not keys["sensitivity"]:
        samples = 0
    elif keys["samples"] is None:
        is_listed = all(isinstance(each, Listed) for each in variables.values())
        hint = '; for every combination of the values, add sampling = "grid"' * is_listed
        raise InputError("samples", f"is missing{hint}")
    else:
        samples = whole("samples", keys["samples"], 1)
    if samples > _MOST_SAMPLES:
        raise InputError("samples", f"= {samples:,} must be at most {_MOST_SAMPLES:,}")
    with keyed("correlation"):
        correlated = correlation(keys["correlation"], variables)
    with keyed("title"):
        title = text(keys["title"])
    with keyed("sensitivity"):
        sensitivity = flag(keys["sensitivity"])
    return Plan(
        title=title,
        case=case,
        samples=samples,
        sampling=sampling,
        seed=whole("seed", keys["seed"], 0),
        inputs=inputs,
        variables=variables,
        correlation=correlated,
        outputs=outputs,
        failure=criterion,
        sensitivity=sensitivity,
        units=probe.units,
        choices=probe.choices,
        warnings=warnings,
    )


def _variables(case: Case, vary: Any) -> dict[str, Distribution]:
    if not isinstance(vary, Mapping) or not vary:
        raise wrong_value(vary, "must be a table with the path of at least one input")
    variables: dict[str, Distribution] = {}
    for path, given in _flattened(vary):
        check_paths(case, [path], [])
        with keyed(path):
            if path in variables:
                raise InputError("", "is given twice")
            distribution = variables[path] = variation(unit_at(case, path) or "", given)
            key = case_key(case, path)
            if key and key.kind == "integer" and distribution.is_continuous:
                raise InputError("", "is a whole number, so it needs a list of values")
    return variables


def _flattened(table: Mapping[Any, Any], above: str = "") -> Iterator[tuple[str, Any]]:
    """TOML reads a path without quotes as tables within tables."""
    for key, value in table.items():
        if isinstance(value, Mapping) and not is_variation(value):
            yield from _flattened(value, f"{above}{key_text(key)}.")
        else:
            yield f"{above}{key_text(key)}", value


def _sampling(sampling: Any, method: Any) -> tuple[str, str | None]:
    if method is None and spelt(sampling, METHODS) not in (None, "monte-carlo"):
        sampling, method = "sobol", sampling
    method = None if method is None else word(method, METHODS, "method")
    return word(sampling, _SAMPLINGS, "sampling"), method


def _require_continuous(variables: Mapping[str, Distribution], method: str | None) -> None:
    for name, distribution in variables.items():
        if not distribution.is_continuous:
            raise InputError(name, f"needs a continuous distribution for {method}")


def _outputs(given: Any, criterion: Failure | None) -> list[str]:
    paths = [given] if isinstance(given, str) else given
    if not is_list(paths) or not all(isinstance(path, str) for path in paths):
        raise wrong_value(given, "must be a list of paths", "outputs")
    outputs = [*paths, *(criterion.outputs if criterion else [])]
    outputs = [str(path) for path in dict.fromkeys(outputs) if path != "ok"]
    if not outputs:
        raise InputError("outputs", "is missing")
    return outputs


def _grid_size(variables: Mapping[str, Distribution], keys: Mapping[str, Any]) -> int:
    lengths = []
    for path, distribution in variables.items():
        if not isinstance(distribution, Listed):
            raise InputError(f"vary.{path}", "needs values, a range or a count in a grid")
        lengths.append(len(distribution.values))
    size = math.prod(lengths)
    if keys["samples"] is not None and whole("samples", keys["samples"], 1) != size:
        raise InputError("samples", f"= {keys['samples']}, but the grid has {size}; leave it out")
    if keys["sensitivity"]:
        raise InputError("sensitivity", "needs a sample, not a grid")
    return size
