"""The plasticity model of a column in many small implicit steps, as its equations are written."""

from math import cos, pi, sqrt

import numpy as np
from scipy.optimize import brentq


def curve(fc, pressure_at, last_flow, steps=3000, nu=0.15):
    """Rows of strain, stress, lateral pressure, hoop strain and progress, from first yield on."""
    modulus = 5000 * sqrt(fc)
    g1, t, residual = 7.3023 - 1.653 * fc / 30, 2.3903 + 0.627 * fc / 30, 8.1 * (fc / 30) ** 0.95
    plain = fc / modulus + 0.0012 * (sqrt(2 / 3) - 0.58 * 0.16 / (0.66 * sqrt(3)))
    cracking = sqrt(4 * plain * 0.00089 / (1 - 2 * nu)) - plain

    def stress(p, x):
        k = 0.37 + 0.63 * 2 * sqrt(x) / (1 + x) if x < 1 else 1
        r = 1 if x < 1 else 0.5 + 0.5 * cos(pi * (min(x, residual) - 1) / (residual - 1))
        u, e, b = p / fc, 0.41 * (1 - k) / k, (1 - r) / t
        a2, a1 = 2.877 / (3 * k) + e, 0.546 / sqrt(3) - 0.274 + 6 * e * u + b
        a0 = 9 * e * u * u - (9.315 + 3 * 0.274 - 3 * b) * u - k * r
        return p + fc * (sqrt(a1 * a1 - 4 * a2 * a0) - a1) / (2 * a2)

    def peak_flow(p):
        peak, lateral = plain * stress(p, 1) / fc, cracking + (1 - nu) * p / (nu * modulus)
        volume = (1 - 2 * nu) * (2 * p / modulus + (peak + lateral) ** 2 / (4 * peak))
        return 0.0012 + g1 * (volume - 0.00089)

    def step(h, flow, old_flow, old_x, old_volume):
        p = pressure_at(h)
        x = max(old_x, flow / peak_flow(p))
        dilation = 0.58 * ((min(x, 1) + min(old_x, 1)) / 2 - 0.34) / 0.66
        volume = old_volume + dilation * (flow - old_flow) / sqrt(3)
        f = stress(p, x)
        misfit = (nu * f - (1 - nu) * p) / modulus + flow / sqrt(6) + volume - h
        strain = (f - 2 * nu * p) / modulus + sqrt(2 / 3) * flow - volume
        return misfit, (flow, x, volume), (strain, f, p, h)

    rows, state, h = [], (0, 0, 0), 0
    for flow in last_flow * np.linspace(0, 1, steps) ** 2:
        low = h - 1e-3 if pressure_at(0) > 0 else max(0, h - 1e-3)
        h = brentq(lambda h, *rest: step(h, *rest)[0], low, h + 1e-3, (flow, *state), 1e-16)
        _, state, row = step(h, flow, *state)
        rows.append((*row, state[1]))
    return np.array(rows).T
