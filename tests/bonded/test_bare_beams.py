"""Beams with no strip, against textbook formulas."""

import numpy as np
import pytest

from support.bonded.builders import EA, EI, beam, case, hinge, load, point, solve, uniform

L, Q, P = 3000, 20, 3e4


def close(expected):
    return pytest.approx(expected, rel=1e-9, abs=1e-9 * np.abs(expected).max() + 1e-12)


def reactions(step, name):
    return [getattr(reaction, name) for reaction in step.reactions]


def test_simply_supported_beam_follows_the_elastic_curve():
    x = np.linspace(0, L, 7)
    result = solve(case(beam(L), [], [uniform(Q)]))
    fields = result.fields(x)
    assert fields.deflection == close(Q * x * (L**3 - 2 * L * x**2 + x**3) / (24 * EI))
    assert fields.slope == close(Q * (L**3 - 6 * L * x**2 + 4 * x**3) / (24 * EI))
    assert fields.beam_moment == close(Q * x * (L - x) / 2)
    assert fields.beam_shear_force == close(Q * (L / 2 - x))
    assert result.steps[0].max_deflection == close(5 * Q * L**4 / (384 * EI))


def test_largest_deflection_is_found_away_from_an_upward_load():
    a = 700
    (step,) = solve(case(beam(L), [], [point(-P, a)])).steps
    assert step.max_deflection == close(-P * a * (L**2 - a**2) ** 1.5 / (9 * 3**0.5 * L * EI))


@pytest.mark.parametrize(
    ("spans", "ends", "forces", "moments"),
    [
        (1, ["fixed", "pinned"], [5 / 8, 3 / 8], [-1 / 8, 0]),
        (1, ["fixed", "fixed"], [1 / 2, 1 / 2], [-1 / 12, 1 / 12]),
        (1, ["free", "fixed"], [1], [1 / 2]),
        (2, ["pinned", "pinned"], [3 / 8, 10 / 8, 3 / 8], [0, 0, 0]),
        (2, ["pinned", "free"], [0, 2], [0, 0]),
        (3, ["pinned", "pinned"], [0.4, 1.1, 1.1, 0.4], [0, 0, 0, 0]),
    ],
)
def test_reactions_to_a_uniform_load(spans, ends, forces, moments):
    (step,) = solve(case(beam(*[L] * spans, ends=ends), [], [uniform(Q)])).steps
    assert np.divide(reactions(step, "force"), Q * L) == close(forces)
    assert np.divide(reactions(step, "moment"), Q * L**2) == close(moments)


def test_stepped_cantilever():
    soft = {"start": 0, "end": L / 2, "bending_stiffness": EI / 2}
    (step,) = solve(case(beam(L, ends=["fixed", "free"], segments=[soft]), [], [point(P, L)])).steps
    assert step.max_deflection == close(P * L**3 / (3 * EI) * (1 / 8 + 2 * 7 / 8))


def test_clockwise_moment_makes_the_bending_moment_jump_up():
    result = solve(case(beam(L), [], [load("point-moment", 6e6, at=1000)]))
    assert result.fields([500, 1000, 2000]).beam_moment == close([-1e6, 4e6, 2e6])
    assert reactions(result.steps[0], "force") == close([-2000, 2000])


def test_first_support_takes_the_axial_load():
    overhang = beam(1000, L, ends=["free", "pinned"])
    result = solve(
        case(overhang, [], [load("point-axial", P, at=0), load("point-axial", P, at=2000)])
    )
    fields = result.fields([0, 1500, 4000])
    assert fields.beam_force == close([-P, P, 0])
    assert fields.axial_displacement == close(P / EA * np.array([1000, 500, 1000]))
    assert reactions(result.steps[0], "axial_force") == close([-2 * P, 0])


def test_temperature_bows_a_simple_beam_and_bends_a_fixed_one():
    heat, curvature = [load("temperature", 20, gradient=0.1)], 1e-5 * 0.1
    simple = solve(case(beam(L), [], heat)).fields(L / 2)
    fixed = solve(case(beam(L, ends=["fixed", "fixed"]), [], heat)).fields(L / 2)
    assert simple.deflection == close(curvature * L**2 / 8)
    assert fixed.beam_moment == close(-EI * curvature)
    assert fixed.axial_displacement == close(1e-5 * 20 * L / 2)


def test_hinge_over_a_support_yields_unloads_and_yields_in_reverse():
    elastic = Q * L**2 / 8
    strength, flexibility = 0.6 * elastic, 2 * L / (3 * EI)
    two_spans = case(beam(L, L), [], [uniform(Q)], hinges=[hinge(L, strength)])
    hinges = [step.hinges[0] for step in solve(two_spans, history=[0.5, 1, 0, -1]).steps]
    turn = 0.4 * elastic * flexibility
    assert [h.moment / elastic for h in hinges] == close([-0.5, -0.6, 0.4, 0.6])
    assert [h.rotation / turn for h in hinges] == close([0, -1, -1, 1])
    assert [h.dissipated_energy / (strength * turn) for h in hinges] == close([0, 1, 1, 3])
