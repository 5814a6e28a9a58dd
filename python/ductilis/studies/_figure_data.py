"""What a figure needs of a study's rows and the summary lacks. One block is read at a time."""

from collections.abc import Iterator, Sequence

import numpy as np
import pyarrow as pa

from ductilis._base._errors import InputError
from ductilis._cases._quantities import Array
from ductilis._tables._columns import numbers
from ductilis.studies._result import StudyResult
from ductilis.studies._series import ROWS
from ductilis.studies._store import Store


def running_mean(result: StudyResult, path: str) -> tuple[Array, Array, Array]:
    """Numbers of rows, and the mean and its standard error after each."""
    samples, centre = result.summary["samples"], result.summary["outputs"][path]["mean"]
    sizes = np.unique(np.geomspace(min(16, samples), samples, 120).round()).astype(np.int64)
    sums, start = np.zeros((3, len(sizes))), 0
    for (values,) in _blocks(result, path, []):
        known = np.isfinite(values)
        shifted = np.where(known, values - centre, 0)
        running = np.pad(np.cumsum([known, shifted, shifted**2], axis=1), ((0, 0), (1, 0)))
        sums += running[:, np.clip(sizes - start, 0, len(values))]
        start += len(values)
    enough = sums[0] > 1
    count, total, squares = sums[:, enough]
    variance = np.maximum(squares - total**2 / count, 0) / (count - 1)
    return sizes[enough].astype(float), centre + total / count, np.sqrt(variance / count)


def rank_correlations(result: StudyResult, path: str) -> dict[str, float]:
    """Spearman's, of each input with an output, in the first block that has the output vary."""
    from scipy.stats import rankdata

    inputs = [varied["path"] for varied in result.summary["study"]["vary"]]
    for block in _blocks(result, path, inputs):
        output, *others = rankdata(block[:, ~np.isnan(block[0])], axis=1)
        if output.size and np.ptp(output):
            return {
                name: float(np.corrcoef(output, ranks)[0, 1]) if np.ptp(ranks) else 0.0
                for name, ranks in zip(inputs, others, strict=True)
            }
    return {}


def response(result: StudyResult, path: str, varied: str) -> tuple[Array, Array, Array, Array]:
    """One input's values in a grid, and the least, mean and greatest output at each."""
    axis = next(each for each in result.summary["study"]["vary"] if each["path"] == varied)
    x = np.unique(axis["values"])
    least, most = np.full((2, len(x)), np.nan)
    total, count = np.zeros((2, len(x)))
    for block in _blocks(result, path, [varied]):
        values, inputs = block[:, np.isfinite(block[0])]
        places = x.searchsorted(inputs)
        np.fmin.at(least, places, values)
        np.fmax.at(most, places, values)
        total += np.bincount(places, values, len(x))
        count += np.bincount(places, minlength=len(x))
    return x, least, total / np.where(count > 0, count, np.nan), most


def _blocks(result: StudyResult, output: str, inputs: Sequence[str]) -> Iterator[Array]:
    """The output, and then the inputs, as the rows of an array."""
    store = Store(result.folder / ROWS, result.summary["samples"])
    try:
        known = store.column_names()
        names = [output, *(f"input.{n}" if f"input.{n}" in known else n for n in inputs)]
        for block in store.blocks(names):
            yield np.array([numbers(block[name]) for name in names])
    except (FileNotFoundError, pa.ArrowInvalid):
        complaint = "has lost rows; run the study again to restore them"
        raise InputError("", f"{result.folder} {complaint}") from None
