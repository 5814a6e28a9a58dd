"""Repeated solves with a sparse matrix whose diagonal and held unknowns change."""

import numpy as np
from scipy.linalg import LinAlgError
from scipy.linalg.lapack import dgbtrf, dgbtrs
from scipy.sparse.csgraph import reverse_cuthill_mckee


class Banded:
    def __init__(self, matrix):
        matrix.eliminate_zeros()
        self._order = reverse_cuthill_mckee(matrix, symmetric_mode=True)
        entries = matrix[self._order][:, self._order].tocoo()
        self._rows, columns = entries.row, entries.col
        # The unknowns span twelve orders of magnitude, so rows and columns are equilibrated.
        self._scale = np.ones(matrix.shape[0])
        for _ in range(8):
            sizes = np.abs(entries.data) * self._scale[self._rows] * self._scale[columns]
            self._scale /= np.sqrt(np.bincount(self._rows, sizes))
        self._values = entries.data * self._scale[self._rows] * self._scale[columns]
        self._width = int(np.abs(self._rows - columns).max())
        self._places = (2 * self._width + self._rows - columns, columns)
        self._factored = None

    def solve(self, diagonal, held, right):
        """Solves (matrix + diagonal) x = right, except that x = right where `held`."""
        diagonal, held, scale = diagonal[self._order], held[self._order], self._scale
        key = diagonal.tobytes() + held.tobytes()
        if key != self._factored:
            band = np.zeros((3 * self._width + 1, scale.size), order="F")
            band[self._places] = self._values * ~held[self._rows]
            band[2 * self._width] += np.where(held, 1, diagonal * scale**2)
            self._factored = None
            self._lu, self._pivots, singular = dgbtrf(
                band, self._width, self._width, overwrite_ab=True
            )
            if singular:
                raise LinAlgError
            self._factored = key
        scaled = right[self._order] * np.where(held, 1 / scale, scale)
        solution = np.empty_like(right)
        solution[self._order] = (
            scale * dgbtrs(self._lu, self._width, self._width, scaled, self._pivots)[0]
        )
        return solution
