"""FORM: the failing points that are nearest to the origin of the independent normal scores.

The search is Hasofer, Lind, Rackwitz and Fiessler's, with a line search on a merit function. Each
gradient and each line search is one batch.
"""

import itertools
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import special

from ductilis._base._errors import SolveError
from ductilis._cases._batch import batch
from ductilis._cases._quantities import Array
from ductilis.studies._plan import Plan

Margin = Callable[[Array], Array]  # Of points, one a row. Negative for failure; NaN if unsolved.

# In standard deviations: long enough to step over the noise of a nonlinear solver's tolerance.
_DIFFERENCE = 2e-3
_LONGEST_STEP = 4.0
_FARTHEST = 30.0
_ITERATIONS = 200
_MOST_SEARCHES = 8
_PROBES = 64


@dataclass(frozen=True)
class DesignPoint:
    scores: Array
    direction: Array  # The unit normal of the limit, toward failure.

    @property
    def index(self) -> float:
        """The distance from the origin; negative if the origin fails."""
        return float(np.sum(self.scores * self.direction))


@dataclass(frozen=True)
class Form:
    points: list[DesignPoint]  # The nearest first.
    solves: int
    warnings: list[str]

    @property
    def centres(self) -> Array:
        return np.array([point.scores for point in self.points])

    def summary(self, plan: Plan) -> dict[str, Any]:
        nearest, *others = (_describe(plan, point) for point in self.points)
        return nearest | {"other_design_points": others, "solves": self.solves}


def find_design_points(plan: Plan, threads: int | None) -> Form:
    solves = 0
    reason = ""

    def margin(points: Array) -> Array:
        nonlocal solves, reason
        assert plan.failure
        drawn = plan.values(np.ascontiguousarray(points.T))
        table = batch(plan.case, {path: drawn[path] for path in plan.inputs}, plan.outputs, threads)
        solves += len(points)
        if not table["ok"].all():
            reason = f" A row on the way failed: {table.message(int(np.argmin(table['ok'])))}"
        return plan.failure.margin(drawn, table)

    points, warnings = design_points(margin, len(plan.variables))
    if not points:
        advice = "The limit may be out of reach, or the output may jump; plain sampling will tell."
        raise SolveError("not-converged", f"FORM found no design point. {advice}{reason}")
    return Form(points, solves, warnings)


def design_points(margin: Margin, size: int) -> tuple[list[DesignPoint], list[str]]:
    """The design points, the nearest first, and any signs that they do not tell the whole."""
    directions = _directions(size)
    first = _first_point(margin, directions)
    if first is None or first.index <= 0:
        return [first] if first else [], []
    directions = np.concatenate([directions, [-first.direction]])
    # Beyond this radius another region adds about 2% or less.
    radius = np.sqrt(first.index**2 + 8)
    probes = radius * directions
    margins = margin(probes)
    order = np.argsort(margins, kind="stable")
    failing = list(probes[order[: np.count_nonzero(margins < 0)]])
    # A region that no probe hits may still draw a search that starts on the far side.
    far_side = next(probe for probe in probes[order] if np.sum(probe * first.direction) <= 0)
    points = [first]

    def is_unexplained(probe: Array) -> bool:
        return all(np.sum(probe * point.direction) <= 0.8 * point.index for point in points)

    for start in itertools.islice(filter(is_unexplained, [*failing, far_side]), _MOST_SEARCHES):
        found = _search(margin, start)
        is_near = found is not None and 0 < found.index < radius
        if found and is_near and all(_norm(found.scores - p.scores) > 0.5 for p in points):
            points.append(found)
    warnings = []
    if np.isnan(margin(first.index * directions)).any():
        warnings.append("Rows as likely as the design point cannot be solved, or lack the output.")
    if any(map(is_unexplained, failing)):
        warnings.append("Failure also lies far from every design point that was found.")
    points.sort(key=lambda point: point.index)
    return points, [f"{warning} The probability may be too low." for warning in warnings]


def _first_point(margin: Margin, directions: Array) -> DesignPoint | None:
    point = _search(margin, np.zeros(directions.shape[1]))
    # The margin may be flat or missing at the origin, as it is before something yields.
    for radius in (1, 2, 3, 4, 6, 8):
        if point is None and not np.isnan(margins := margin(radius * directions)).all():
            point = _search(margin, radius * directions[np.nanargmin(margins)])
    return point


def _directions(size: int) -> Array:
    axes = np.concatenate([np.eye(size), -np.eye(size)])
    if size == 1:
        return axes
    scattered = np.random.Generator(np.random.PCG64(0)).standard_normal((_PROBES, size))
    scattered /= np.sqrt(np.sum(scattered**2, axis=1))[:, None]
    return np.concatenate([axes, scattered, -scattered])


def _norm(vector: Array) -> float:
    return float(np.sqrt(np.sum(vector**2)))


def _search(margin: Margin, point: Array) -> DesignPoint | None:
    size = len(point)
    offsets = _DIFFERENCE * np.concatenate([np.zeros((1, size)), np.eye(size), -np.eye(size)])
    lengths = 0.5 ** np.arange(12)
    best = None
    for _ in range(_ITERATIONS):
        values = margin(point + offsets)
        if not np.isfinite(values).all() or _norm(point) > _FARTHEST:
            return None
        gradient = (values[1 : size + 1] - values[size + 1 :]) / (2 * _DIFFERENCE)
        slope = _norm(gradient)
        if slope == 0:
            return None
        direction, gap = -gradient / slope, values[0] / slope
        along = float(np.sum(point * direction))
        aside = _norm(point - along * direction)
        here = DesignPoint(point + gap * direction, direction)
        if abs(gap) < 1e-6 and aside < 1e-4:
            return here
        # A miss to the side changes the index only in the second order.
        if abs(gap) < 1e-3 and aside < 0.03:
            best = here
        step = (along + gap) * direction - point
        step *= min(1, _LONGEST_STEP / _norm(step))
        trials = point + lengths[:, None] * step
        penalty = 2 * max(_norm(point), abs(along + gap))
        merits = np.sum(trials**2, axis=1) / 2 + penalty * np.abs(margin(trials)) / slope
        if not (merits < np.sum(point**2) / 2 + penalty * abs(gap)).any():
            break
        point = trials[np.nanargmin(merits)]
    return best


def _describe(plan: Plan, point: DesignPoint) -> dict[str, Any]:
    values = plan.values(point.scores[:, None])
    # The slope along each input's own score, which does not depend on the inputs' order.
    slopes = np.linalg.solve(plan.correlation.factor.T, point.direction)
    shares = slopes**2 / np.sum(slopes**2)
    return {
        "probability": float(special.ndtr(-point.index)),
        "reliability_index": point.index,
        "design_point": {name: float(column[0]) for name, column in values.items()},
        "importance_factors": dict(zip(plan.variables, shares.tolist(), strict=True)),
    }
