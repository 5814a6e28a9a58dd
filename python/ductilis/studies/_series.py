"""The series of rows that a study solves. Each has `samples` rows, and a folder of its own."""

import numpy as np
from scipy import special

from ductilis._cases._quantities import Array
from ductilis.studies._plan import Plan
from ductilis.studies._sampling import Draw, Scores, grid

ROWS = "rows"
IMPORTANCE = "importance"
SECOND_SAMPLE = "sensitivity/second"
WEIGHT = "importance_weight"


def swapped_series(group: int) -> str:
    """The study's rows, with one group of inputs taken from the second sample."""
    return f"sensitivity/swapped-{group}"


def make_series(plan: Plan, centres: Array | None) -> dict[str, Draw]:
    """`centres` are the design points of importance sampling, as rows of scores."""
    if plan.samples == 0:
        return {}
    if plan.sampling == "grid":
        return {ROWS: grid(plan)}
    count = len(plan.variables)
    scores = Scores(plan, 2 * count if plan.sensitivity else count)

    def columns(points: Array) -> dict[str, Array]:
        return plan.values(points) | (
            {} if centres is None else {WEIGHT: _weights(points, centres)}
        )

    def swapping(group: list[int]) -> Draw:
        chosen = [index + count * (index in group) for index in range(count)]
        return lambda block: plan.values(scores(block)[chosen])

    series: dict[str, Draw] = {ROWS: lambda block: columns(scores(block)[:count])}
    if centres is not None:
        shifted = Scores(plan, count + 1, stream=1)
        series[IMPORTANCE] = lambda block: columns(_moved_to(centres, shifted(block)))
    if plan.sensitivity:
        series[SECOND_SAMPLE] = swapping(list(range(count)))
        for index, group in enumerate(input_groups(plan)):
            series[swapped_series(index)] = swapping(group)
    return series


def input_groups(plan: Plan) -> list[list[int]]:
    """The independent groups of inputs, each of which gets Sobol indices."""
    return [group for group in plan.correlation.groups() if group[0] < len(plan.inputs)]


def _shares(centres: Array) -> Array:
    """How the rows are split among the design points: by their probabilities."""
    shares: Array = special.softmax(special.log_ndtr(-np.sqrt(np.sum(centres**2, axis=1))))
    return shares


def _moved_to(centres: Array, scores: Array) -> Array:
    """The last row of `scores` picks the centre that the others are moved to."""
    picks = np.searchsorted(np.cumsum(_shares(centres))[:-1], special.ndtr(scores[-1]))
    moved: Array = scores[:-1] + centres[picks].T
    return moved


def _weights(points: Array, centres: Array) -> Array:
    """The true density, over the sum of it and the density about the centres.

    Both series count toward the probability. No weight exceeds 1, so a region of failure that
    FORM missed is still sampled as well as plain Monte Carlo would sample it.
    """
    ratio = np.zeros(points.shape[1])
    for share, centre in zip(_shares(centres), centres, strict=True):
        exponent = sum(c * (row - c / 2) for c, row in zip(centre, points, strict=True))
        ratio += share * np.exp(np.minimum(exponent, 700))
    return 1 / (1 + ratio)
