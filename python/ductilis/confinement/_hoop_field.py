"""The result of the elastic stresses between hoops."""

from functools import cached_property
from typing import Any

import numpy as np

from ductilis import _core
from ductilis._base import _numbers
from ductilis._base._errors import keyed
from ductilis._cases._quantities import Array
from ductilis.confinement import _generated
from ductilis.confinement._generated import Fields


class HoopFieldResult(_generated.HoopFieldResult, frozen=True, kw_only=True, dict=True):
    """In a finite group, the first three numbers are those of the middle hoop."""

    def fields(self, r: Any, z: Any, *, tolerance: float = 0.0) -> Fields:
        """Stresses and displacements at `r` and `z`, which broadcast.

        A grid, where they vary along different axes, is far quicker than scattered points.
        A `tolerance` of up to 1e-3 lets stresses be off by that share of the pressure, which
        saves time on a grid for endless hoops.
        """
        if type(tolerance) is not float:
            with keyed("tolerance"):
                tolerance = _numbers.number("", tolerance)
        if _is_column_and_row(r, z):
            return Fields(*self._solution.grid(r, z, tolerance))
        given = {"r": _numbers.coordinates("r", "mm", r), "z": _numbers.coordinates("z", "mm", z)}
        shape = _numbers.grid_shape(given)
        r, z = (np.broadcast_to(array, shape) for array in given.values())
        radii, heights = _distinct(r), _distinct(z)
        if r.size == 0 or radii.size * heights.size != r.size or _share_an_axis(radii, heights):
            return Fields(**self._solution.points(r, z, tolerance))
        grid = self._solution.grid(radii, heights, tolerance)
        # Each axis has its length in just one of the two, so interleaving theirs restores it.
        count = len(shape)
        order = [axis + side for axis in range(count) for side in (0, count)]
        axes = radii.shape + heights.shape
        return Fields(r, z, *(a.reshape(axes).transpose(order).reshape(shape) for a in grid[2:]))

    @cached_property
    def _solution(self) -> _core.HoopFieldSolution:
        return _core.HoopFieldSolution(self.case._solver_input())


def _is_column_and_row(r: Any, z: Any) -> bool:
    """Whether the solver can take them as they are, which spares a good part of a grid's time."""
    return (
        type(r) is type(z) is np.ndarray
        and r.dtype == z.dtype == np.float64
        and r.shape == (r.size, 1)
        and z.shape in ((z.size,), (1, z.size))
        and 0 < r.size * z.size <= _numbers.MOST_GRID_POINTS
    )


def _distinct(array: Array) -> Array:
    """The array, cut to length one along each axis that it does not vary along."""
    for axis in sorted(range(array.ndim), key=lambda axis: array.strides[axis] != 0):
        first = array[(slice(None),) * axis + (slice(1),)]
        if array.strides[axis] == 0 or (array == first).all():
            array = first
    return array


def _share_an_axis(first: Array, second: Array) -> bool:
    return any(min(lengths) > 1 for lengths in zip(first.shape, second.shape, strict=True))
