"""Draws a study's rows. Each block of them follows from the seed and its own place alone."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import special

from ductilis._cases._quantities import Array
from ductilis.studies._distributions import Listed
from ductilis.studies._plan import Plan

# Rows are drawn, stored and summed in blocks of this many. Results depend on it in their last
# bits, so it is part of the folder's format.
BLOCK = 2**16

Draw = Callable[[int], dict[str, Array]]  # The columns of a block.

_BITS = 52


def block_rows(samples: int, block: int) -> range:
    return range(block * BLOCK, min((block + 1) * BLOCK, samples))


def block_count(samples: int) -> int:
    return -(-samples // BLOCK)


class Scores:
    """Independent standard normal scores. Each `stream` of one seed is a sample of its own."""

    def __init__(self, plan: Plan, dimensions: int, stream: int = 0) -> None:
        self._plan = plan
        self._dimensions = dimensions
        self._stream = stream
        self._sobol: Any = None

    def __call__(self, block: int) -> Array:
        """A row for each dimension, and a column for each of the block's rows."""
        rows = block_rows(self._plan.samples, block)
        scores = np.empty((self._dimensions, len(rows)))
        if self._plan.sampling == "sobol":
            special.ndtri(self._sobol_points(rows).T, out=scores)
            return scores
        for dimension, row in enumerate(scores):
            generator = self._generator(1, dimension, block)
            if self._plan.sampling == "latin-hypercube":
                strata = permuted(rows, self._plan.samples, self._generator(2, dimension, 0))
                shares = (strata + generator.random(len(rows))) / self._plan.samples
                special.ndtri(np.clip(shares, 2.0**-53, 1 - 2.0**-53), out=row)
            else:
                generator.standard_normal(out=row)
        return scores

    def _generator(self, *key: int) -> np.random.Generator:
        seed = np.random.SeedSequence(self._plan.seed, spawn_key=(self._stream, *key))
        return np.random.Generator(np.random.PCG64(seed))

    def _new_sobol(self) -> Any:
        from scipy.stats import qmc

        return qmc.Sobol(self._dimensions, bits=_BITS, rng=self._generator(0, 0, 0))

    def _sobol_points(self, rows: range) -> Array:
        if self._sobol is None or self._sobol.num_generated > rows.start:
            # SciPy drops a Ctrl-C that comes while it loads its table, and then draws wrong
            # points for good. Python interrupts only the main thread, so another one loads it.
            with ThreadPoolExecutor(1) as loader:
                self._sobol = loader.submit(self._new_sobol).result()
        while self._sobol.num_generated < rows.start:
            self._sobol.random(BLOCK)  # SciPy's fast_forward refuses more than 32 bits.
        # SciPy warns of a count that is no power of 2. The half step keeps a point off 0.
        points: Array = self._sobol.random(1 << (len(rows) - 1).bit_length())[: len(rows)]
        return points + 2.0 ** -(_BITS + 1)


def permuted(rows: range, count: int, key: np.random.Generator) -> NDArray[Any]:
    """Where a random permutation of `count` items sends `rows`, without holding all of it."""
    if count <= BLOCK:
        return key.permutation(count)[rows.start : rows.stop]
    bits = (count - 1).bit_length()
    mask, half = np.uint64(2**bits - 1), np.uint64((bits + 1) // 2)
    rounds = key.integers(2**bits, size=(4, 2), dtype=np.uint64)

    def shuffle(places: NDArray[np.uint64]) -> NDArray[np.uint64]:
        # Each step is one-to-one on numbers of that many bits.
        for factor, offset in rounds:
            places *= factor | np.uint64(1)
            places += offset
            places &= mask
            places ^= places >> half
        return places

    places = shuffle(np.arange(rows.start, rows.stop, dtype=np.uint64))
    # Following a cycle until it is back in range keeps the map one-to-one there.
    outside = np.flatnonzero(places >= count)
    while outside.size:
        places[outside] = again = shuffle(places[outside])
        outside = outside[again >= count]
    return places


def grid(plan: Plan) -> Draw:
    """Every combination of the inputs' values. The last input changes fastest."""
    axes = {
        path: np.array(axis.values)
        for path, axis in plan.variables.items()
        if isinstance(axis, Listed)
    }
    scores = Scores(plan, 1)

    def draw(block: int) -> dict[str, Array]:
        rows = block_rows(plan.samples, block)
        places = np.unravel_index(np.arange(rows.start, rows.stop), [*map(len, axes.values())])
        columns = {path: axes[path][index] for path, index in zip(axes, places, strict=True)}
        limits = (name for name in plan.variables if name not in axes)
        return columns | {name: plan.variables[name].at(scores(block)[0]) for name in limits}

    return draw
