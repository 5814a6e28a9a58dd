"""Far from a strip's ends, or with a very stiff adhesive, plane sections stay plane."""

import numpy as np
import pytest

from support.bonded.builders import (
    EA,
    EI,
    TO_BOTTOM,
    TO_TOP,
    adhesive,
    beam,
    case,
    load,
    solve,
    strip,
    uniform,
)

L, Q = 3000, 50
A, D = 160000 * 100 * 1.2, 160000 * 100 * 1.2**3 / 12
FACES = [
    ("bottom", TO_BOTTOM + 5.6),
    ("top", -TO_TOP - 5.6),
]  # The strip's depth below the centroid.


def composite_stiffness(depth):
    return EI + D + depth**2 / (1 / EA + 1 / A)


def force_from_misfit(strain, depth):
    return strain / (1 / EA + 1 / A + depth**2 / (EI + D))


def strip_force(moment, depth):
    return moment / composite_stiffness(depth) * depth / (1 / EA + 1 / A)


@pytest.mark.parametrize(("face", "depth"), FACES)
def test_deflection_tends_to_that_of_the_composite_section(face, depth, agrees):
    composite = 5 * Q * L**4 / (384 * composite_stiffness(depth))
    excess = []
    for modulus in (1e2, 1e3, 1e4, 1e5):
        glue = adhesive(modulus=modulus, shear_modulus=modulus / 2.6, edge="fillet")
        result = solve(case(beam(L), [strip(0, L, glue, face=face)], [uniform(Q)]))
        excess.append(result.steps[0].max_deflection / composite - 1)
    assert excess[-1] > 0
    agrees("deflection with a stiff adhesive", "the composite section", excess[-1], 2e-5)
    # Slip is in proportion to the adhesive's compliance.
    assert np.divide(excess[:-1], excess[1:]) == pytest.approx(10, rel=0.05)


@pytest.mark.parametrize(("face", "depth"), FACES)
def test_force_and_shear_flow_are_those_of_the_composite_section(face, depth):
    x = np.linspace(400, 2600, 9)
    glue = adhesive(modulus=1e5, shear_modulus=4e4)
    (found,) = solve(case(beam(L), [strip(glue=glue, face=face)], [uniform(Q)])).fields(x).strips
    assert found.force == pytest.approx(strip_force(Q * x * (L - x) / 2, depth), rel=1e-4)
    assert found.shear == pytest.approx(strip_force(Q * (L / 2 - x), depth) / 100, abs=1e-8)


@pytest.mark.parametrize(("face", "depth"), FACES)
@pytest.mark.parametrize(
    ("keys", "loads", "misfit"),
    [
        ({"prestrain": 1e-3}, [], 1e-3),
        ({"thermal_expansion": 2e-6}, [load("temperature", 40)], 8e-6 * 40),
        ({"thermal_expansion": 2e-6}, [load("temperature", 40, strip=0)], -2e-6 * 40),
    ],
)
def test_misfit_strain_locks_a_force_into_the_strip(face, depth, keys, loads, misfit):
    fields = solve(case(beam(L), [strip(face=face, **keys)], loads)).fields(L / 2)
    force = force_from_misfit(misfit, depth)
    assert fields.strips[0].force == pytest.approx(force, rel=1e-8)
    assert fields.beam_moment == pytest.approx(-force * depth * EI / (EI + D), rel=1e-8)


def test_strip_that_expands_like_concrete_feels_no_linear_temperature_field():
    heat = load("temperature", 30, gradient=0.1)
    strips = [strip(thickness=6, thermal_expansion=1e-5, face=face) for face, _ in FACES]
    (step,) = solve(case(beam(L), strips, [heat])).steps
    assert step.max_deflection == pytest.approx(1e-5 * 0.1 * L**2 / 8, rel=1e-9)
    for summary in step.strips:
        assert summary.max_shear < 1e-8
        assert abs(summary.start.peel_concrete) < 1e-8


def test_strip_shares_only_the_load_added_after_bonding():
    loads = [uniform(30, stage="before-bonding"), uniform(Q)]
    staged = solve(case(beam(L), [strip()], loads)).fields(L / 2)
    plain = solve(case(beam(L), [strip()], loads[1:])).fields(L / 2)
    assert staged.strips[0].force == pytest.approx(plain.strips[0].force, rel=1e-9)
    assert staged.total_moment == pytest.approx((30 + Q) * L**2 / 8, rel=1e-9)
    assert staged.deflection - plain.deflection == pytest.approx(5 * 30 * L**4 / (384 * EI))
