"""A ply list must act like the stiffnesses that laminate theory gives a strip with free edges."""

import numpy as np
import pytest

from support.bonded.builders import beam, case, solve, strip, uniform

CARBON = {
    "modulus": 150000,
    "transverse_modulus": 9000,
    "shear_modulus": 5000,
    "poisson_ratio": 0.3,
}
WIDTH = 100


def response(**keys):
    keys = {"thickness": None, "modulus": None, "width": WIDTH} | keys
    strips = [strip(**keys), strip(face="top", **keys)]
    (step,) = solve(case(beam(), strips, [uniform(50)])).steps
    return [
        value
        for s in step.strips
        for value in (s.max_shear, s.max_force + s.min_force, s.start.peel_concrete)
    ]


def rotated_compliance(ply):
    e1, e2, nu = ply["modulus"], ply["transverse_modulus"], ply["poisson_ratio"]
    own = np.diag([1 / e1, 1 / e2, 1 / ply["shear_modulus"]])
    own[0, 1] = own[1, 0] = -nu / e1
    c, s = np.cos(np.radians(ply["angle"])), np.sin(np.radians(ply["angle"]))
    to_fibres = np.array(
        [[c * c, s * s, 2 * c * s], [s * s, c * c, -2 * c * s], [-c * s, c * s, c * c - s * s]]
    )
    return to_fibres.T @ own @ to_fibres


def narrow_strip(plies):
    """Only the axial force and the moment about the width are other than zero."""
    faces = np.cumsum([0, *(ply["thickness"] for ply in plies)])
    thickness, abd = faces[-1], np.zeros((6, 6))
    for i, ply in enumerate(plies):
        inner, outer = faces[i : i + 2] - thickness / 2
        a, b, d = ((outer**n - inner**n) / n for n in (1, 2, 3))
        abd += np.kron([[a, b], [b, d]], np.linalg.inv(rotated_compliance(ply)))
    (a, b), (_, d) = WIDTH * np.linalg.inv(np.linalg.inv(abd)[np.ix_([0, 3], [0, 3])])
    return {
        "thickness": thickness,
        "axial_stiffness": a,
        "coupling_stiffness": b,
        "bending_stiffness": d,
    }


@pytest.mark.parametrize("angles", [(0, 90), (90, 0), (0, 90, 0), (45, -45), (0, 30, -60, 15)])
def test_lay_up(angles):
    plies = [CARBON | {"thickness": 0.4 + 0.1 * i, "angle": a} for i, a in enumerate(angles)]
    assert response(plies=plies) == pytest.approx(response(**narrow_strip(plies)), rel=1e-8)


def test_one_off_axis_ply_has_its_apparent_modulus():
    c2, s2 = 0.75, 0.25  # Of 30 degrees.
    modulus = 1 / (c2**2 / 150000 + s2**2 / 9000 + c2 * s2 * (1 / 5000 - 0.6 / 150000))
    found = response(plies=[CARBON | {"thickness": 2, "angle": 30}])
    assert found == pytest.approx(response(thickness=2, modulus=modulus), rel=1e-8)


def test_stiffer_outer_ply_couples_positively():
    inner, outer = 4e4, 2e5
    plies = [{"thickness": 1, "modulus": inner}, {"thickness": 1, "modulus": outer}]
    expected = response(
        thickness=2,
        axial_stiffness=WIDTH * (inner + outer),
        coupling_stiffness=WIDTH * (outer - inner) / 2,
        bending_stiffness=WIDTH * (inner + outer) / 3,
    )
    assert response(plies=plies) == pytest.approx(expected, rel=1e-8)
