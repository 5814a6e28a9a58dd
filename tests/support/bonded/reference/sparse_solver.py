"""Repeated solves with a sparse matrix whose diagonal and held unknowns change."""

import numpy as np
from scipy import sparse
from scipy.linalg import LinAlgError
from scipy.sparse.linalg import splu


class SparseSolver:
    def __init__(self, matrix):
        matrix.eliminate_zeros()
        # The unknowns span twelve orders of magnitude, so rows and columns are equilibrated.
        sizes, self._scale = abs(matrix), np.ones(matrix.shape[0])
        for _ in range(8):
            self._scale /= np.sqrt(self._scale * (sizes @ self._scale))
        self._matrix = (sparse.diags(self._scale) @ matrix @ sparse.diags(self._scale)).tocsc()
        self._factored = None

    def solve(self, diagonal, held, right):
        """Solves (matrix + diagonal) x = right, except that x = right where `held`."""
        scale, key = self._scale, diagonal.tobytes() + held.tobytes()
        if key != self._factored:
            free = self._matrix.copy()
            free.data *= ~held[free.indices]
            whole = free + sparse.diags(np.where(held, 1, diagonal * scale**2), format="csc")
            try:
                # The factors have only small dense blocks, so narrow panels are quickest.
                self._lu = splu(whole, panel_size=4, relax=1)
            except RuntimeError as singular:
                raise LinAlgError from singular
            self._factored = key
        return scale * self._lu.solve(right * np.where(held, 1 / scale, scale))
