"""Exact order statistics of more values than memory holds, from a few passes over them."""

from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np

from ductilis._cases._quantities import Array

_MOST_KEPT = 2**16
_EDGES = 2**11


@dataclass
class _Bracket:
    """The values from `low` to `high`, both included, among which some wanted ranks lie."""

    low: float
    high: float
    below: int  # How many values are less than `low`.
    keeps: bool  # Whether they are few enough to hold.
    ranks: list[int] = field(default_factory=list)
    kept: list[Array] = field(default_factory=list)
    edges: Array | None = None
    less: Array = field(default_factory=lambda: np.zeros(0))
    up_to: Array = field(default_factory=lambda: np.zeros(0))

    def add(self, ordered: Array) -> None:
        inside = ordered[ordered.searchsorted(self.low) : ordered.searchsorted(self.high, "right")]
        if inside.size == 0:
            return
        if self.keeps:
            self.kept.append(inside.copy())
            return
        if self.edges is None:
            # The data's own values suit a random sample. Even steps suit one that comes in order.
            own = inside[:: max(len(inside) // _EDGES, 1)]
            self.edges = np.unique(np.concatenate([own, _even_steps(self.low, self.high)]))
            self.less, self.up_to = np.zeros((2, len(self.edges)))
        self.less += inside.searchsorted(self.edges)
        self.up_to += inside.searchsorted(self.edges, "right")


def _even_steps(low: float, high: float) -> Array:
    """Steps through the floats as they are numbered, so that any range narrows in a few passes."""

    def flipped(bits: int) -> int:
        return bits if bits >= 0 else -(2**63) - bits

    first, last = map(flipped, np.array([low, high]).view(np.int64).tolist())
    places = [flipped(first + (last - first) * step // 256) for step in range(257)]
    return np.array(places, dtype=np.int64).view(np.float64)


class OrderStatistics:
    """Give it every block, sorted; call `narrow`; and do both again until it is `done`."""

    def __init__(self) -> None:
        self.values: dict[int, float] = {}
        self._brackets = [_Bracket(-np.inf, np.inf, 0, keeps=False)]

    @property
    def done(self) -> bool:
        return not self._brackets

    def want(self, ranks: Iterable[int]) -> None:
        """Names the ranks, counted from 0, before the first call of `narrow`."""
        self._brackets[0].ranks = sorted(set(ranks))

    def add(self, ordered: Array) -> None:
        for bracket in self._brackets:
            bracket.add(ordered)

    def narrow(self) -> None:
        narrower: dict[float, _Bracket] = {}
        for old in self._brackets:
            kept = np.sort(np.concatenate(old.kept)) if old.kept else None
            for rank in old.ranks:
                place = rank - old.below
                if kept is not None:
                    self.values[rank] = float(kept[place])
                    continue
                assert old.edges is not None
                edge = int(old.up_to.searchsorted(place, "right"))
                if old.less[edge] <= place:
                    self.values[rank] = float(old.edges[edge])
                    continue
                low = float(np.nextafter(old.edges[edge - 1], np.inf))
                high = float(np.nextafter(old.edges[edge], -np.inf))
                before = int(old.up_to[edge - 1])
                keeps = bool(old.less[edge] - before <= _MOST_KEPT)
                bracket = narrower.setdefault(low, _Bracket(low, high, old.below + before, keeps))
                bracket.ranks.append(rank)
        self._brackets = list(narrower.values())
