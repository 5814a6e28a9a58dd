"""The work of the load must equal the energy stored plus the energy reported as dissipated."""

import numpy as np
import pytest

from support.bonded.builders import (
    EA,
    EI,
    adhesive,
    beam,
    bilinear,
    case,
    cubic,
    hinge,
    plastic,
    point,
    solve,
    strip,
)
from support.bonded.quadrature import gauss_points

FORCE, AT = 1e5, 1300


def stored_energy(case, result, step):
    x, weights = gauss_points(case)
    fields = result.fields(x, step)
    (keys,), (own,) = case["strips"], fields.strips
    glue, b, t = keys["adhesive"], keys["width"], keys["thickness"]
    members = fields.beam_force**2 / EA + fields.beam_moment**2 / EI
    members += (own.force**2 + 12 * (own.moment / t) ** 2) / (keys["modulus"] * b * t)

    g, near, far = glue["shear_modulus"], own.peel_concrete, own.peel_strip
    layer = own.shear**2 / (2 * g) + (near**2 + near * far + far**2) / (6 * glue["modulus"])
    if glue.get("law") == "cubic":
        layer += 3 * own.shear**4 / (4 * g * glue["reference_stress"] ** 2)
    if glue.get("law") == "bilinear":
        layer += g / (1 / glue["hardening_ratio"] - 1) * own.plastic_strain**2 / 2
    return weights @ (members / 2 + b * glue["thickness"] * layer)


@pytest.mark.parametrize("hinges", [[], [hinge(0, 3e7)]], ids=["plain", "hinged"])
@pytest.mark.parametrize(
    "glue",
    [adhesive(), cubic(0.4), plastic(0.4), plastic(0.4, edge="fillet"), bilinear(0.4, 0.05)],
    ids=["linear", "cubic", "plastic-square", "plastic-fillet", "bilinear"],
)
def test_energy_balance_over_a_cycle(glue, hinges, agrees):
    factors = np.concatenate([np.linspace(0, 1, 41), np.linspace(1, -0.5, 61)[1:]])
    propped = beam(ends=["fixed", "pinned"])
    keys = case(propped, [strip(500, 2800, glue)], [point(FORCE, AT)], hinges=hinges)
    result = solve(keys, history=factors[1:].tolist(), stations=[AT])
    deflections = [0, *(step.stations[0].deflection for step in result.steps)]
    work = FORCE * np.cumsum(np.diff(deflections) * (factors[1:] + factors[:-1]) / 2)
    for step in (39, 99):
        dissipated = result.steps[step].dissipated_energy
        assert (dissipated > 0.005 * work[39]) == bool(hinges or "yield_stress" in glue)
        balance = stored_energy(keys, result, step) + dissipated
        difference = abs(balance - work[step]) / work[39]
        agrees("stored plus dissipated energy", "the load's work", difference, 3e-4)
