"""Points and weights that resolve a case's boundary layers."""

import numpy as np

from support.bonded.reference.mesh import Grading, vertices


def gauss_points(case):
    x = vertices(case, Grading(degree=4, at_edge=0.002, at_section=0.02, growth=0.2, elements=300))
    points, weights = np.polynomial.legendre.leggauss(4)
    half = np.diff(x)[:, None] / 2
    return (x[:-1, None] + half * (1 + points)).ravel(), (half * weights).ravel()
