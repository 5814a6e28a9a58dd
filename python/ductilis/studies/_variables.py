"""Reads how one input varies: a distribution as engineers give it, a list or a range."""

import math
import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

import numpy as np
from scipy import special

from ductilis._base import _numbers
from ductilis._base._errors import InputError, keyed, wrong_value
from ductilis._base._keys import finite, is_list, named, pair, positive, spelt, whole, word
from ductilis._base._mixed_units import Given, mixed_units
from ductilis.studies import _distributions as laws
from ductilis.studies._distributions import Distribution

_FAMILIES = {
    "normal": "gaussian gauss norm",
    "lognormal": "lognorm",
    "gumbel": "gumbel-max gumbel-r",
    "gumbel-min": "gumbel-l",
    "weibull": "weibull-min",
    "uniform": "rectangular",
}
_FAMILY_KEY = {"distribution": "dist type"}
_ENDS = {"lower": "min minimum low from start", "upper": "max maximum high to stop end"}
_COUNT = {"count": "num n points levels"}
_COMMON = {
    **_FAMILY_KEY,
    "mean": "",
    "cov": "cv coefficient_of_variation",
    "std": "sd stdev stddev standard_deviation",
    "characteristic": "",
    "fractile": "",
    **_ENDS,
    "bounds": "range truncate truncated",
    **_COUNT,
}
_LOCATED = {"location": "loc", "scale": ""}
_OWN_KEYS = {
    "normal": {"mean": "mu", "std": _COMMON["std"] + " sigma"},
    "lognormal": {"median": "", "log_std": "sigma_ln sigma_log dispersion"},
    "gumbel": _LOCATED,
    "gumbel-min": _LOCATED,
    "weibull": {"shape": "modulus", **_LOCATED},
    "uniform": {},
}
_GRID_KEYS = {"values": "", **_ENDS, "range": "", **_COUNT, "step": "by", "spacing": ""}
_SPACINGS = {"linear": "", "log": "logarithmic geometric"}
_WITH_THE_UNIT = {
    **{name: _COMMON[name] for name in ("mean", "characteristic", "lower", "upper", "bounds")},
    **_OWN_KEYS["normal"],
    **_LOCATED,
    **{name: _GRID_KEYS[name] for name in ("values", "step")},
    "median": "",
}
_MOST_VALUES = 10**6
# Beyond this a coefficient of variation is far more often a percentage than meant.
_LARGEST_COV = 2


def variation(unit: str, given: Any) -> Distribution:
    """The distribution that `given` describes, for a number in `unit`."""
    try:
        return _variation(unit, given)
    except InputError as error:
        if warning := next(unit_warnings(unit, given), None):  # It may well be the cause.
            raise InputError(error.key, f"{error._complaint}. Note that {warning}") from None
        raise


def unit_warnings(unit: str, given: Any) -> Iterator[str]:
    """Complaints of plain numbers among values with a unit. Each starts with the number's key."""
    table = given if isinstance(given, Mapping) else {"values": given}
    has_shape = any(spelt(key, {"shape": _OWN_KEYS["weibull"]["shape"]}) for key in table)
    values = []
    for key, value in table.items():
        name = spelt(key, _WITH_THE_UNIT)
        if name and is_list(value) and len(value) <= _MOST_VALUES:
            above = f"{key}." if table is given else ""
            values += [Given(f"{above}{index}", item, False) for index, item in enumerate(value)]
        elif name:
            is_spread = name in ("std", "step") or (name == "scale" and not has_shape)
            values.append(Given(key, value, is_spread))
    return mixed_units(unit, values)


def _variation(unit: str, given: Any) -> Distribution:
    if laws.FromScipy.takes(given):
        return _from_scipy(given)
    if isinstance(given, Mapping):
        family = next((given[key] for key in given if spelt(key, _FAMILY_KEY)), None)
        if family is not None:
            return _distribution(unit, family, given)
        if any(spelt(key, {"mean": "median cov std"}) for key in given):
            raise InputError("distribution", f"is missing; choose from {', '.join(_FAMILIES)}")
        return _axis(unit, named(given, _GRID_KEYS))
    if is_list(given):
        return _listed(unit, given)
    raise wrong_value(given, "must be a distribution, a list of values or a range")


def is_variation(table: Mapping[Any, Any]) -> bool:
    """Whether a table describes a variation, and is not one more step of a dotted path."""
    return not table or not all(
        (isinstance(value, Mapping) or is_list(value)) and not spelt(key, {"values": "range"})
        for key, value in table.items()
    )


def _from_scipy(source: Any) -> Distribution:
    distribution = laws.FromScipy(source)
    try:
        usable = np.shape(source.median()) == () and np.isfinite(source.median())
    except TypeError:
        usable = False
    if not usable:
        raise InputError("", "must be a SciPy distribution of one number, with valid parameters")
    return distribution


def _distribution(unit: str, spelling: Any, given: Mapping[Any, Any]) -> Distribution:
    cut = re.match(r"\s*trunc(?:ated)?[ _-]?(.*)", str(spelling), re.I | re.S)
    family = word((cut[1] or "normal") if cut else spelling, _FAMILIES, "distribution")
    keys = named(given, _COMMON | _OWN_KEYS[family], f" of a {family} distribution")
    del keys["distribution"]
    count = whole("count", keys.pop("count"), 1) if "count" in keys else None
    lower, upper = _bounds(unit, keys)
    bounded = math.isfinite(lower) or math.isfinite(upper)
    distribution: Distribution
    if family == "uniform" and (bounded or not keys):
        if keys or not math.isfinite(upper - lower):
            raise InputError("", "needs either lower and upper, or mean with cov or std")
        distribution = laws.Uniform(lower, upper)
    elif bounded:
        distribution = laws.Truncated(_parent(unit, family, keys), lower, upper)
        if not distribution.tails()[1] > 1e-12:
            raise InputError("", f"has next to no probability between {lower:g} and {upper:g}")
    elif cut:
        raise InputError("", "is truncated, so it needs lower, upper or both")
    else:
        distribution = _parent(unit, family, keys)
    if count is None:
        return distribution
    _check_length(count)
    return _listed(unit, distribution.at(special.ndtri((np.arange(count) + 0.5) / count)))


def _bounds(unit: str, keys: dict[str, Any]) -> tuple[float, float]:
    if "bounds" in keys and not keys.keys() & {"lower", "upper"}:
        keys["lower"], keys["upper"] = pair("bounds", keys.pop("bounds"))
    ends = []
    for name, default in (("lower", -math.inf), ("upper", math.inf)):
        with keyed(name):
            ends.append(_numbers.number(unit, keys.pop(name, default)))
    lower, upper = ends
    if not lower < upper:
        raise InputError("upper", f"= {upper:g} must be greater than lower ({lower:g})")
    return lower, upper


def _parent(unit: str, family: str, keys: dict[str, Any]) -> Distribution:
    """The distribution before any truncation."""
    match sorted(keys):
        case ["mean", "std"]:
            mean = finite("mean", unit, keys["mean"])
            return _by_moments(family, mean, positive("std", unit, keys["std"]))
        case ["cov", "mean"]:
            return _by_cov(family, finite("mean", unit, keys["mean"]), _cov(keys))
        case ["characteristic", "cov", "fractile"]:
            return _by_fractile(unit, family, keys)
        case ["log_std", "median"] | ["cov", "median"]:
            if "cov" in keys:
                spread = math.sqrt(math.log1p(_cov(keys) ** 2))
            else:
                spread = positive("log_std", "", keys["log_std"])
            median = finite("median", unit, keys["median"])
            return laws.Lognormal(positive("median", "", median), spread)
        case ["location", "scale"] if family != "weibull":
            scale = positive("scale", unit, keys["scale"]) * (1 if family == "gumbel" else -1)
            return laws.Gumbel(finite("location", unit, keys["location"]), scale)
        case ["scale", "shape"] | ["location", "scale", "shape"]:
            return laws.Weibull(
                positive("shape", "", keys["shape"]),
                positive("scale", unit, keys["scale"]),
                finite("location", unit, keys.get("location", 0)),
            )
    own = {"lognormal": "median with cov or log_std", "weibull": "shape and scale"}
    own |= dict.fromkeys(("gumbel", "gumbel-min"), "location and scale")
    ways = ["mean with cov or std", "characteristic with fractile and cov", own.get(family)]
    has = " and ".join(keys) or "no parameters"
    raise InputError("", f"has {has}, but needs {'; or '.join(filter(None, ways))}")


def _cov(keys: dict[str, Any]) -> float:
    cov = positive("cov", "", keys["cov"])
    if cov >= _LARGEST_COV:
        raise InputError(
            "cov", f'= {cov:g} is {cov:.0%}; write {cov / 100:g} or "{cov:g}%", or std'
        )
    return cov


def _by_cov(family: str, mean: float, cov: float) -> Distribution:
    if mean == 0:
        raise InputError("cov", "says nothing about a mean of 0; give std")
    return _by_moments(family, mean, abs(mean) * cov)


def _by_fractile(unit: str, family: str, keys: dict[str, Any]) -> Distribution:
    value, cov = finite("characteristic", unit, keys["characteristic"]), _cov(keys)
    fractile = finite("fractile", "", keys["fractile"])
    if not 0 < fractile < 1:
        raise InputError("fractile", f"= {fractile:g} must lie between 0 and 1, as 0.05 does")
    # At a fixed cov, every family scales with its mean.
    unit_mean = _by_cov(family, math.copysign(1, value), cov)
    ratio = float(unit_mean.at(special.ndtri(np.array([fractile])))[0]) * math.copysign(1, value)
    if ratio <= 0:
        raise InputError("cov", f"= {cov:g} is too large: that fractile would lie beyond 0")
    return _by_cov(family, value / ratio, cov)


def _by_moments(family: str, mean: float, std: float) -> Distribution:
    if family == "normal":
        return laws.Normal(mean, std)
    if family == "uniform":
        return laws.Uniform(mean - math.sqrt(3) * std, mean + math.sqrt(3) * std)
    if family.startswith("gumbel"):
        scale = std * math.sqrt(6) / math.pi * (1 if family == "gumbel" else -1)
        return laws.Gumbel(mean - np.euler_gamma * scale, scale)
    if mean <= 0:
        raise InputError("mean", f"= {mean:g} must be greater than 0 in a {family} distribution")
    if not 1e-6 <= std / mean <= 1e3:
        raise InputError("", f"has a cov of {std / mean:g}, which must lie between 1e-6 and 1000")
    log_variance = math.log1p((std / mean) ** 2)
    if family == "lognormal":
        return laws.Lognormal(mean * math.exp(-log_variance / 2), math.sqrt(log_variance))
    from scipy.optimize import brentq

    def excess(power: float) -> float:
        return math.lgamma(1 + 2 * power) - 2 * math.lgamma(1 + power) - log_variance

    power = brentq(excess, 0, 20, xtol=1e-16)
    return laws.Weibull(1 / power, mean / math.gamma(1 + power))


def _listed(unit: str, values: Any) -> laws.Listed:
    if not is_list(values) or len(values) == 0:
        raise wrong_value(values, "must be a list of at least one value")
    _check_length(len(values))
    return laws.Listed(tuple(finite(str(i), unit, value) for i, value in enumerate(values)))


def _check_length(count: int) -> None:
    if count > _MOST_VALUES:
        raise InputError("", f"has {count:,} values; an input may have {_MOST_VALUES:,}")


def _axis(unit: str, keys: dict[str, Any]) -> laws.Listed:
    if set(keys) == {"values"}:
        with keyed("values"):
            return _listed(unit, keys["values"])
    if "range" in keys and not keys.keys() & {"lower", "upper"}:
        keys["lower"], keys["upper"] = pair("range", keys.pop("range"))
    spacing = word(keys.pop("spacing", "linear"), _SPACINGS, "spacing")
    if set(keys) not in ({"lower", "upper", "count"}, {"lower", "upper", "step"}):
        raise InputError("", "needs a distribution; or values; or from and to, with count or step")
    first, last = finite("from", unit, keys["lower"]), finite("to", unit, keys["upper"])
    # In decimal, so that steps of 0.1 give 0.3 and not 0.30000000000000004.
    start, span = Decimal(repr(first)), Decimal(repr(last)) - Decimal(repr(first))
    if "count" in keys:
        count = whole("count", keys["count"], 2)
        step = span / (count - 1)
    else:
        step = Decimal(repr(positive("step", unit, keys["step"]))).copy_sign(span)
        count = int(span / step + Decimal("1e-9")) + 1
    _check_length(count)
    if spacing == "linear":
        return laws.Listed(tuple(float(start + step * index) for index in range(count)))
    if "step" in keys or first * last <= 0:
        raise InputError("spacing", '= "log" needs a count, and ends of one sign')
    return laws.Listed(tuple(np.geomspace(first, last, count).tolist()))
