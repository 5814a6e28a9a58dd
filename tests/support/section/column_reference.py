"""The general method by numerical integration, on the curve of the NumPy reference."""

import numpy as np

from support.section.section_reference import Reference


def moments_at(data, force, curvatures):
    """By bisection for all curvatures at once. The force must not be near the squash load."""
    reference = Reference(data)
    low = -curvatures * reference.top
    high = low + 1.001 * reference.laws[0].crushing
    for _ in range(26):
        middle = (low + high) / 2
        too_much = reference.forces(middle, curvatures)[0] > force
        low, high = np.where(too_much, low, middle), np.where(too_much, middle, high)
    return reference.forces((low + high) / 2, curvatures)[1]


def first_order_capacity(curvatures, moments, force, length, steps=200):
    """Runge and Kutta's method from mid-height, for many moments there at once."""
    # A growing load jumps across a dip, to the first curvature that carries more.
    highest = np.maximum.accumulate(moments)

    def rate(state):
        after = np.searchsorted(highest, state[0]).clip(1, len(moments) - 1)
        share = (state[0] - moments[after - 1]) / (moments[after] - moments[after - 1])
        curvature = curvatures[after - 1] + share * (curvatures[after] - curvatures[after - 1])
        return np.array([state[1], -force * curvature])

    middle = np.union1d(np.linspace(0, highest[-1], 1000), highest)
    state, h = np.array([middle, 0 * middle]), length / 2 / steps
    for _ in range(steps):
        a = rate(state)
        b = rate(state + h / 2 * a)
        c = rate(state + h / 2 * b)
        state = state + h / 6 * (a + 2 * b + 2 * c + rate(state + h * c))
    return state[0].max()
