"""What counts as failure in a study."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ductilis._base._errors import InputError, keyed, wrong_value
from ductilis._base._keys import finite, named, word
from ductilis._base._mixed_units import CODE
from ductilis._cases._analysis import Case
from ductilis._cases._batch import Table, batch, check_paths
from ductilis._cases._paths import result_key
from ductilis._cases._quantities import Array
from ductilis.studies._distributions import Distribution, FromScipy
from ductilis.studies._variables import unit_warnings, variation

METHODS = {"monte-carlo": "mc sampling", "form": "", "importance-sampling": "importance"}
_KEYS = {"output": "", "above": "", "below": "", "equals": "is", "method": ""}
_SLIP = 200  # A slip of a thousand, on a limit within five times of the output.


@dataclass(frozen=True)
class Failure:
    output: str
    side: str  # "above", "below" or "equals".
    limit: float | str | Distribution  # A path if it is text.
    limit_is_output: bool
    method: str
    warnings: tuple[str, ...] = ()  # About the units of the limit.

    @property
    def variable(self) -> str:
        """The name of a random limit, among the study's inputs."""
        return f"failure.{self.side}"

    @property
    def outputs(self) -> list[str]:
        return [self.output, str(self.limit)] if self.limit_is_output else [self.output]

    def margin(self, drawn: Mapping[str, Array], table: Table) -> Array:
        """Negative where a row fails, and NaN where that cannot be told."""
        values = table._numbers[self.output]
        limit: Array | float
        if isinstance(self.limit, Distribution):
            limit = drawn[self.variable]
        elif isinstance(self.limit, str):
            limit = (table._numbers if self.limit_is_output else drawn)[self.limit]
        else:
            limit = self.limit
        if self.side == "equals":
            return np.where(values == limit, -1.0, values * 0 + 1)
        with np.errstate(invalid="ignore"):
            return limit - values if self.side == "above" else values - limit

    def definition(self, case: Case) -> dict[str, Any]:
        limit: Any = self.limit
        key = result_key(case, self.output)
        if isinstance(limit, Distribution):
            limit = limit.definition()
        elif key and key.words:
            limit = key.words[int(limit)]
        return {"output": self.output, self.side: limit, "method": self.method}


def failure(given: Any, case: Case, input_units: Mapping[str, str], method: str | None) -> Failure:
    """`method` is the study's, if it names one outside this table."""
    keys = named(given, _KEYS)
    own = word(keys.pop("method", method or "monte-carlo"), METHODS, "method")
    if method not in (None, own):
        raise wrong_value(own, f"contradicts the study's {method}", "method")
    if "output" not in keys:
        raise InputError("output", "is missing")
    output = keys.pop("output")
    probe = _probe(case, "output", output)
    if len(keys) != 1:
        raise InputError("", "needs exactly one of above, below and equals")
    ((side, limit),) = keys.items()
    key, unit = result_key(case, output), probe.units[output]
    is_flag = key is not None and key.kind == "flag"
    if own != "monte-carlo" and (side == "equals" or not key or key.kind != "number"):
        raise InputError("method", f'= "{own}" needs an output that changes continuously')
    if output in probe.choices:
        if side != "equals":
            raise InputError(side, f"cannot apply to {output}, which is a word; use equals")
        words = probe.choices[output]
        chosen = word(limit, dict.fromkeys(words, ""), side)
        return Failure(output, side, words.index(chosen), False, own)
    if side == "equals":
        if not (is_flag and isinstance(limit, bool | int) and limit in (0, 1)):
            raise InputError(side, "is for words, and for flags with true or false")
        return Failure(output, side, float(limit), False, own)
    if isinstance(limit, Mapping) or FromScipy.takes(limit):
        with keyed(side):
            warnings = tuple(f"failure.{side}.{warning}" for warning in unit_warnings(unit, limit))
            return Failure(output, side, variation(unit, limit), False, own, warnings)
    if not (isinstance(limit, str) and re.match(r"[A-Za-z]", limit)):
        number = finite(side, unit, limit)
        is_plain = unit and isinstance(limit, int | float)
        warnings = _far_from_output(case, output, side, number, unit) if is_plain else ()
        return Failure(output, side, number, False, own, warnings)
    is_output = limit not in input_units or result_key(case, limit) is not None
    other = _probe(case, side, limit) if is_output else None
    other_unit = other.units[limit] if other else input_units[limit]
    if other_unit != unit or (other and other.choices):
        shown = f"{output} is in {unit or 'no unit'}, and it is in {other_unit or 'no unit'}"
        raise InputError(side, f"= {limit} cannot be compared: {shown}")
    return Failure(output, side, limit, is_output, own)


def _far_from_output(
    case: Case, output: str, side: str, limit: float, unit: str
) -> tuple[str, ...]:
    """A limit in kN or kNm would give a probability of 0 or 1."""
    own = abs(float(batch(case, {}, [output], 1)[output]))
    if not (limit and own > 0) or 1 / _SLIP < own / abs(limit) < _SLIP:
        return ()
    return (
        f"failure.{side} = {limit:g} has no unit, so it is in {unit}, while the case itself gives "
        f"{own:.4g} {unit}; write its unit if another is meant {CODE}",
    )


def _probe(case: Case, key: str, path: Any) -> Table:
    if not isinstance(path, str) or path == "ok":
        raise wrong_value(path, "must be the path of an output", key)
    try:
        return check_paths(case, [], [path])
    except InputError as error:
        raise InputError(key, f"= {error}") from None
