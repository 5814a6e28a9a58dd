"""The UMAT in bars and plane stress, where spent concrete is always a false root."""

import ctypes

import numpy as np
import pytest

from ductilis._base._locations import installed
from ductilis.confinement import ConfinedColumn


def call(fc, direct, strain, steps, pnewdt):
    """The first stress and PNEWDT, after equal steps to `strain`."""
    (path,) = installed("lib").glob("libductilis.[sd][oy]*")
    umat = ctypes.CDLL(str(path)).ductilis_umat_
    count = len(strain)
    stress, history, cut, spare = np.zeros(count), np.zeros(4), np.array([pnewdt]), np.zeros(40)
    arrays = [stress, history, np.zeros(36), *[spare] * 8, np.divide(strain, steps), *[spare] * 7]
    sizes = [np.array([n], np.intc) for n in (direct, count - direct, count, 4)]
    arrays += [*sizes, np.array([float(fc)]), np.ones(1, np.intc), spare, spare, cut, *[spare] * 9]
    for _ in range(steps):
        umat(*(array.ctypes for array in arrays), ctypes.c_size_t(80))
    return stress[0], cut[0]


def stress_after(fc, direct, strain, steps):
    stress, cut = call(fc, direct, strain, steps, 1.0)
    assert cut == 1
    return stress


# CalculiX enters with -1. Abaqus enters with a large ratio, or one that another point has set.
@pytest.mark.parametrize(
    ("entered", "left"), [(-1.0, 0.25), (0.0, 0.25), (1e36, 0.25), (0.5, 0.25), (0.1, 0.1)]
)
def test_a_step_that_is_too_long_is_cut_whatever_the_host_enters_with(entered, left):
    assert call(30, 1, [-5.0], 1, entered) == (0, left)
    stress, cut = call(30, 1, [-1e-5], 1, entered)
    assert (stress, cut) == (pytest.approx(-0.27, rel=0.1), entered)


@pytest.mark.parametrize("fc", [25, 30, 45, 60])
def test_a_bar_follows_the_unconfined_column_in_steps_of_any_size(fc):
    curve = ConfinedColumn(concrete={"fc": fc}).solve().curve
    for strain in (0.0026, 0.003, 0.004):
        found = [-stress_after(fc, 1, [-strain], steps) for steps in (1, 2, 3, 10, 47)]
        np.testing.assert_allclose(found, curve(strain).stress, atol=0.02 * fc)


@pytest.mark.parametrize(("fc", "strain"), [(30, 0.0015), (60, 0.002)])
def test_equal_biaxial_compression_does_not_depend_on_the_steps(fc, strain):
    found = [stress_after(fc, 2, [-strain, -strain, 0], n) for n in (1, 10, 16, 17, 20, 21)]
    np.testing.assert_allclose(found, stress_after(fc, 2, [-strain, -strain, 0], 400), rtol=0.01)
