"""The statistics of a study's outputs, and the count of its failed rows, block by block."""

import math
from collections import Counter
from collections.abc import Iterable
from typing import Any

import numpy as np
import pyarrow.compute as pc

from ductilis._cases._quantities import Array
from ductilis._tables._columns import numbers
from ductilis.studies._order import OrderStatistics

QUANTILES = (0.001, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.975, 0.99, 0.999)
_BINS = 64
_MOST_MESSAGES = 50


class NumberStatistics:
    """Give it every block of a column, prepared, and call `end_pass`, until it is `done`."""

    def __init__(self, samples: int) -> None:
        self.count = 0
        self._samples = samples
        self._mean = self._squares = 0.0
        self._finite_range = (math.inf, -math.inf)
        self._order = OrderStatistics()
        self._passes = 0
        self._edges: Array = np.zeros(0)
        self._histogram = np.zeros(0, np.int64)

    @property
    def done(self) -> bool:
        return self._passes >= 2 and self._order.done

    @staticmethod
    def prepare(column: Any) -> Array:
        ordered: Array = np.sort(numbers(column))
        return ordered[: ordered.searchsorted(np.inf, "right")]  # NaN sorts last.

    def add(self, ordered: Array) -> None:
        finite = ordered[ordered.searchsorted(-np.inf, "right") : ordered.searchsorted(np.inf)]
        self._order.add(ordered)
        if self._passes == 0 and ordered.size:
            self._add_moments(ordered)
        if self._passes == 0 and finite.size:
            low, high = self._finite_range
            self._finite_range = min(low, finite[0]), max(high, finite[-1])
        if self._passes == 1 and finite.size:
            self._histogram += np.diff(finite.searchsorted(self._edges[:-1]), append=finite.size)

    def _add_moments(self, values: Array) -> None:
        """Chan's update, which loses no digits to a large mean."""
        with np.errstate(invalid="ignore", over="ignore"):
            mean = float(values[0] if values[0] == values[-1] else values.mean())
            squares = float(np.square(values - mean).sum())
        count, shift = self.count + values.size, mean - self._mean
        self._squares += squares + shift * shift * (self.count * values.size / count)
        self._mean += shift * (values.size / count)
        self.count = count

    def end_pass(self) -> None:
        if self._passes == 0:
            places = [0, self.count - 1]
            for share in QUANTILES:
                places += [end(p) for p in self._places(share) for end in (math.floor, math.ceil)]
            self._order.want(place for place in places if 0 <= place < self.count)
            low, high = self._finite_range
            if low <= high:
                self._edges = np.linspace(low, high, _BINS + 1 if low < high else 2)
                self._histogram = np.zeros(len(self._edges) - 1, np.int64)
        self._order.narrow()
        self._passes += 1

    def _places(self, share: float) -> tuple[float, float, float]:
        """A quantile's rank: among the values alone, and with the missing ones first or last."""
        among_all = share * (self._samples - 1)
        return share * (self.count - 1), among_all - (self._samples - self.count), among_all

    def _at(self, place: float) -> float:
        if not 0 <= place <= self.count - 1:
            return math.nan
        low, high = self._order.values[math.floor(place)], self._order.values[math.ceil(place)]
        return low if low == high else low + (high - low) * (place - math.floor(place))

    def summary(self) -> dict[str, Any]:
        quantiles = {f"{share:g}": [*map(self._at, self._places(share))] for share in QUANTILES}
        bounds = {share: values[1:] for share, values in quantiles.items()}
        return {
            "mean": self._mean if self.count else None,
            "std": math.sqrt(self._squares / (self.count - 1)) if self.count > 1 else None,
            "min": self._at(0),
            "max": self._at(self.count - 1),
            "quantiles": {share: values[0] for share, values in quantiles.items()},
            **({"quantile_bounds": bounds} if self.count < self._samples else {}),
            "histogram": {"edges": self._edges.tolist(), "counts": self._histogram.tolist()},
        }


class WordStatistics:
    def __init__(self, words: Iterable[str]) -> None:
        self._counts = dict.fromkeys(words, 0)
        self.done = False

    @property
    def count(self) -> int:
        return sum(self._counts.values())

    @staticmethod
    def prepare(column: Any) -> dict[str, int]:
        return _counted(column)

    def add(self, counts: dict[str, int]) -> None:
        for word, count in counts.items():
            self._counts[word] += count

    def end_pass(self) -> None:
        self.done = True

    def summary(self) -> dict[str, Any]:
        return {"counts": self._counts}


class RowCounts:
    """Counts the rows that failed or warned."""

    COLUMNS = ("row", "status", "message")

    def __init__(self) -> None:
        self._reasons: Counter[str] = Counter()
        self._warnings: Counter[str] = Counter()
        self._messages: dict[tuple[str, str], dict[str, Any]] = {}

    def add_warnings(self, column: Any) -> None:
        for codes, count in _counted(column).items():
            self._warnings.update(dict.fromkeys(codes.split(), count))

    def add_failures(self, block: Any) -> None:
        failed = block.filter(pc.not_equal(block["status"], "ok"))
        self._reasons.update(_counted(failed["status"]))
        # Messages that differ only in their numbers count as one.
        wording = pc.replace_substring_regex(
            failed["message"], r"([ (])-?\d[\d.]*(e[+-]?\d+)?", r"\1"
        )
        groups = failed.append_column("wording", wording).group_by(
            ["status", "wording"], use_threads=False
        )
        firsts = groups.aggregate([("row", "min"), ("row", "count"), ("message", "first")])
        for group in firsts.sort_by("row_min").to_pylist():
            key = group["status"], group["wording"]
            if key not in self._messages and len(self._messages) < _MOST_MESSAGES:
                first = {"first_row": group["row_min"], "message": group["message_first"]}
                self._messages[key] = {"reason": group["status"], "count": 0, **first}
            if key in self._messages:
                self._messages[key]["count"] += group["row_count"]

    def failed_rows(self) -> dict[str, Any]:
        return {
            "count": self._reasons.total(),
            "reasons": dict(sorted(self._reasons.items())),
            "messages": sorted(self._messages.values(), key=lambda entry: -entry["count"]),
        }

    def warned_rows(self) -> dict[str, int]:
        return dict(sorted(self._warnings.items()))


def _counted(column: Any) -> dict[str, int]:
    counts = pc.value_counts(column.drop_null()).to_pylist()
    return {entry["values"]: entry["counts"] for entry in counts}
