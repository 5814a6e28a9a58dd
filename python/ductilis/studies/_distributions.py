"""Distributions, each as the map from a standard normal score to a value.

Scores serve sampling, correlation and FORM alike, and keep their precision far into both tails.
"""

import dataclasses
import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import special

from ductilis._cases._quantities import Array


@dataclass(frozen=True)
class Distribution:
    def at(self, score: Array) -> Array:
        """The value that is as likely to be exceeded as `score` is in the standard normal."""
        raise NotImplementedError

    def score(self, value: float) -> float:
        """The inverse of `at`; infinite outside the distribution's range."""
        raise NotImplementedError

    @property
    def is_continuous(self) -> bool:
        return True

    def definition(self) -> dict[str, Any]:
        """Plain values that tell it from any other distribution."""
        return {"distribution": type(self).__name__.lower(), **dataclasses.asdict(self)}


@dataclass(frozen=True)
class Normal(Distribution):
    mean: float
    std: float

    def at(self, score: Array) -> Array:
        return self.mean + self.std * score

    def score(self, value: float) -> float:
        return (value - self.mean) / self.std


@dataclass(frozen=True)
class Lognormal(Distribution):
    median: float
    log_std: float

    def at(self, score: Array) -> Array:
        return self.median * np.exp(self.log_std * score)

    def score(self, value: float) -> float:
        return math.log(value / self.median) / self.log_std if value > 0 else -math.inf


@dataclass(frozen=True)
class Gumbel(Distribution):
    """Of largest values. A negative `scale` mirrors it into that of smallest values."""

    location: float
    scale: float

    def at(self, score: Array) -> Array:
        logarithm: Array = special.log_ndtr(score if self.scale > 0 else -score)
        return self.location - self.scale * np.log(-logarithm)

    def score(self, value: float) -> float:
        logarithm = -math.exp(min((self.location - value) / self.scale, 700))
        return math.copysign(1, self.scale) * float(special.ndtri_exp(logarithm))


@dataclass(frozen=True)
class Weibull(Distribution):
    shape: float
    scale: float
    location: float = 0.0

    def at(self, score: Array) -> Array:
        hazard: Array = -special.log_ndtr(-score)
        return self.location + self.scale * hazard ** (1 / self.shape)

    def score(self, value: float) -> float:
        if value <= self.location:
            return -math.inf
        hazard = math.exp(min(self.shape * math.log((value - self.location) / self.scale), 700))
        return -float(special.ndtri_exp(-hazard))


@dataclass(frozen=True)
class Uniform(Distribution):
    lower: float
    upper: float

    def at(self, score: Array) -> Array:
        share: Array = special.ndtr(score)
        return np.minimum(self.lower + (self.upper - self.lower) * share, self.upper)


@dataclass(frozen=True)
class Truncated(Distribution):
    """The part of `parent` between two bounds, scaled up to a probability of 1."""

    parent: Distribution
    lower: float
    upper: float

    def tails(self) -> tuple[float, float, float]:
        """The parent's probability below, between and above the bounds."""
        low, high = self.parent.score(self.lower), self.parent.score(self.upper)
        near, far = (-high, -low) if low > 0 else (low, high)
        return special.ndtr(low), special.ndtr(far) - special.ndtr(near), special.ndtr(-high)

    def at(self, score: Array) -> Array:
        below, between, above = self.tails()
        left = below + between * special.ndtr(score)
        right = above + between * special.ndtr(-score)
        inner = np.copysign(special.ndtri(np.minimum(left, right)), left - right)
        return np.clip(self.parent.at(inner), self.lower, self.upper)

    def definition(self) -> dict[str, Any]:
        bounds = {"lower": self.lower, "upper": self.upper}
        return self.parent.definition() | {k: v for k, v in bounds.items() if math.isfinite(v)}


@dataclass(frozen=True)
class Listed(Distribution):
    """The values of a grid's axis. When they are sampled, each is as likely as any other."""

    values: tuple[float, ...]

    def at(self, score: Array) -> Array:
        places = (special.ndtr(score) * len(self.values)).astype(np.intp)
        values: Array = np.array(self.values).take(places, mode="clip")
        return values

    @property
    def is_continuous(self) -> bool:
        return False

    def definition(self) -> dict[str, Any]:
        return {"values": list(self.values)}


@dataclass(frozen=True)
class FromScipy(Distribution):
    """A frozen distribution of `scipy.stats`, or one of its newer random variables."""

    source: Any

    @staticmethod
    def takes(source: Any) -> bool:
        return hasattr(source, "ppf") or hasattr(source, "icdf")

    def at(self, score: Array) -> Array:
        source = self.source
        frozen = hasattr(source, "ppf")
        from_left, from_right = (source.ppf, source.isf) if frozen else (source.icdf, source.iccdf)
        tail, left = special.ndtr(-np.abs(score)), score <= 0
        values = np.empty(score.shape)
        for side, inverse in ((left, from_left), (~left, from_right)):
            if side.any():
                values[side] = inverse(tail[side])
        return values

    @property
    def is_continuous(self) -> bool:
        frozen = hasattr(self.source, "ppf")
        return not (
            hasattr(self.source, "pmf") if frozen else self.source.pmf(self.source.median()) > 0
        )

    def definition(self) -> dict[str, Any]:
        # Its parameters need not be plain values, so its quantiles stand for them.
        family = getattr(self.source, "dist", self.source)
        name = getattr(family, "name", None) or type(family).__name__
        quantiles = self.at(np.linspace(-5, 5, 41))
        return {"scipy": name, "quantiles": [f"{value:.12g}" for value in quantiles]}
