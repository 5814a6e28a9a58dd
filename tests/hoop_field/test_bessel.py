import cmath

import mpmath
import numpy as np
import pytest

from ductilis import _core
from support.differences import relative

SIZES = [*np.geomspace(1e-9, 3e14, 70), *np.linspace(0.5, 30, 60), 18.000001]


def exact(z):
    with mpmath.workdps(50):
        i0, i1 = (mpmath.besseli(order, z) * mpmath.exp(-z) for order in (0, 1))
        return complex(i1 / z), complex(i0 - i1)


def test_real_arguments(agrees):
    assert _core.hoop_field.bessel(0.0) == (0.5, 1.0)
    expected = np.array([exact(size) for size in SIZES]).real
    singly = np.array([_core.hoop_field.bessel(size) for size in SIZES])
    agrees("Bessel functions, up to 3e14", "mpmath", relative(singly, expected), 1e-13)
    # In lanes, the number of terms depends on the neighbours.
    for order in (np.argsort(SIZES), np.random.default_rng(0).permutation(len(SIZES))):
        together = _core.hoop_field.bessel_in_lanes(np.array(SIZES)[order])
        assert together == pytest.approx(expected[order], rel=1e-13, abs=0)


@pytest.mark.parametrize(("angle", "largest"), [(0.5, np.inf), (0.6, np.inf), (1.57, 3)])
def test_complex_arguments(angle, largest, agrees):
    for z in (cmath.rect(size, angle) for size in SIZES if size <= largest):
        difference = relative(_core.hoop_field.complex_bessel(z), exact(z))
        agrees("Bessel functions of complex numbers", "mpmath", difference, 2e-11)
