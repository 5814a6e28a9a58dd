"""The material point in three dimensions."""

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.spatial.transform import Rotation

import ductilis
from ductilis.confinement import Concrete
from ductilis.points import ConcretePoint
from support.confinement.confined_cases import WRAP, column
from support.differences import absolute, relative

CONCRETE = Concrete(fc=30)
ROWS, COLUMNS = [0, 1, 2, 0, 0, 1], [0, 1, 2, 1, 2, 2]
ENGINEERING = np.array([1, 1, 1, 2, 2, 2])


def update_points(concrete, increment, state=None, **options):
    return ConcretePoint(concrete, **options).update(state, increment)


def rotated(components, rotation):
    tensor = np.zeros((3, 3))
    tensor[ROWS, COLUMNS] = tensor[COLUMNS, ROWS] = components
    return (rotation @ tensor @ rotation.T)[ROWS, COLUMNS]


@pytest.mark.parametrize(
    ("strain", "stress"),
    [
        ([0, 0, -0.005, 0, 0, 0], [-33.3, -33.3, -91.9, 0, 0, 0]),
        ([0, 0, 0, 0.004, 0, 0], [-14.42, -14.42, -14.42, 15.46, 0, 0]),
        ([0.002, 0.002, 0.002, 0, 0, 0], [1.331, 1.331, 1.331, 0, 0, 0]),
        ([-0.005, -0.005, -0.005, 0, 0, 0], [-145.8, -145.8, -145.8, 0, 0, 0]),
    ],
)
@pytest.mark.parametrize(("options", "error"), [({"substep": 1e-6}, 2e-3), ({}, 5e-3)])
def test_one_large_increment_reaches_an_independent_solution(strain, stress, options, error):
    update = update_points(CONCRETE, strain, **options)
    assert update.stress == pytest.approx(stress, rel=error, abs=1e-9)


def test_a_zero_increment_changes_nothing_and_is_elastic():
    shear = 5000 * 30**0.5 / 2.3
    elastic = np.diag([2.0, 2, 2, 1, 1, 1]) * shear
    elastic[:3, :3] += 2 * shear * 0.15 / 0.7
    for state in (np.zeros(9), update_points(CONCRETE, [4e-4, 0, -3e-3, 1e-3, 0, 0]).state):
        update = update_points(CONCRETE, np.zeros(6), state)
        assert (update.state == state).all()
        assert update.tangent == pytest.approx(elastic)


@pytest.mark.parametrize("size", [3e-6, 2e-4])
def test_the_tangent_matches_differences(size, agrees):
    random = np.random.default_rng(1)
    history = random.normal(0, 1, (200, 6)) * np.geomspace(1e-4, 4e-3, 200)[:, None]
    history[::2, :3] -= np.abs(history[::2, :3]).mean(axis=1, keepdims=True)
    state = update_points(CONCRETE, history).state
    direction = history / np.abs(history).max(axis=1, keepdims=True)
    increment = size * (direction + random.normal(0, 0.3, (200, 6)))
    update = update_points(CONCRETE, increment, state)
    assert (update.state[:, 6] > state[:, 6]).mean() > 0.8

    nudges = 1e-11 * np.eye(6)[:, None]
    ahead, behind = (update_points(CONCRETE, increment + s * nudges, state).stress for s in (1, -1))
    differences = np.moveaxis(ahead - behind, 0, -1) / 2e-11
    of_modulus = absolute(update.tangent, differences) / 27386
    agrees("material point's tangent, over the modulus", "central differences", of_modulus, 1e-4)


def test_the_tangent_stays_sound_through_many_substeps_of_confined_softening():
    increment = np.random.default_rng(0).normal(0, 1e-2, (100, 6))
    update = update_points(CONCRETE, increment)
    assert np.abs(update.tangent).max() < 10 * 27386
    ahead, behind = (update_points(CONCRETE, increment * (1 + s)).stress for s in (1e-8, -1e-8))
    along = np.einsum("nij,nj->ni", update.tangent, increment)
    assert along == pytest.approx((ahead - behind) / 2e-8, abs=0.01)


def test_the_tangent_on_the_compression_meridian_is_the_mean_of_both_sides():
    strain = np.array([2e-4, 2e-4, -2e-3, 0, 0, 0])
    state = update_points(CONCRETE, strain).state
    nudged = strain / 200 + 1e-11 * np.array([np.eye(6), -np.eye(6)])
    ahead, behind = update_points(CONCRETE, nudged, state).stress
    tangent = update_points(CONCRETE, strain / 200, state).tangent
    assert tangent == pytest.approx((ahead - behind).T / 2e-11, abs=3)


def test_the_axes_do_not_matter():
    rotation = Rotation.from_rotvec([0.3, -1.1, 0.7]).as_matrix()
    for strain in ([1e-3, 1e-3, -4e-3, 0, 0, 0], [1e-3, -1e-3, -2e-3, 5e-4, 0, 1e-4]):
        stress = update_points(CONCRETE, strain * ENGINEERING).stress
        turned = update_points(CONCRETE, rotated(strain, rotation) * ENGINEERING).stress
        assert turned == pytest.approx(rotated(stress, rotation), abs=1e-8)


def drive(concrete, pressure_at, strains):
    """The axial stress of a point whose lateral stress follows its lateral strain."""
    material, state, hoop_strain, stresses = ConcretePoint(concrete), None, 0.0, []
    for step in np.diff(strains, prepend=0):

        def update(swelling, step=step, state=state):
            return material.update(state, [swelling, swelling, -step, 0, 0, 0])

        def misfit(swelling, start=hoop_strain):
            return update(swelling).stress[0] + pressure_at(start + swelling)

        swelling = brentq(misfit, -2 * abs(step), 3 * abs(step), xtol=1e-13)
        state, hoop_strain = update(swelling).state, hoop_strain + swelling
        stresses.append(-state[2])
    return np.array(stresses)


@pytest.mark.parametrize(("variant", "end"), [({}, 0.02), (WRAP, 0.008)])
def test_a_point_in_a_sleeve_follows_the_column_integrator(variant, end, agrees):
    strains = np.linspace(0, end, 801)[1:]
    result = column(variant).solve()
    case = result.case
    modulus, fy = (case.jacket.modulus, np.inf) if case.jacket else (200000, 340)
    ratio = result.sleeve_thickness / case.core.radius
    stresses = drive(case.concrete, lambda h: min(modulus * h, fy) * ratio, strains)
    difference = relative(stresses, result.curve(strains).stress)
    agrees("material point in a sleeve", "the column integrator", difference, 3e-3)


def test_tension_peaks_at_a_tenth_of_fc_and_ends_at_the_apex():
    assert -drive(CONCRETE, lambda h: 0, -np.arange(1, 200) * 1e-5).min() == pytest.approx(3, 0.01)
    swelling = np.linspace(0, 2e-3, 400)[:, None] * [1, 1, 1, 0, 0, 0]
    assert update_points(CONCRETE, swelling).stress.max() == pytest.approx(0.0986 * 30, rel=1e-3)
    spent = update_points(CONCRETE, [0.05, 0.05, 0.05, 0, 0, 0])
    assert spent.stress == pytest.approx(0, abs=1e-9)
    assert spent.tangent == pytest.approx(0, abs=1e-3)


@pytest.mark.parametrize("fc", [15, 40, 120])
def test_random_paths_stay_finite_and_history_never_falls(fc):
    random = np.random.default_rng(fc)
    state = np.zeros((150, 9))
    for _ in range(12):
        increment = random.normal(0, 1, (150, 6)) * 10 ** random.uniform(-9, -2.5, (150, 1))
        before = state.copy()
        update = update_points(Concrete(fc=fc), increment, state)
        assert (state == before).all()
        assert update.ok.all()
        assert np.isfinite(update.tangent).all()
        assert (update.state[:, 6:] >= state[:, 6:]).all()
        state = update.state


def test_a_point_that_fails_says_so_and_spares_the_others():
    update = update_points(CONCRETE, np.array([[np.nan], [5], [-1e-4]]) * np.ones(6))
    assert update.ok.tolist() == [False, False, True]
    assert np.isnan(update.stress[:2]).all()
    with pytest.raises(ductilis.InputError, match=r"concrete\.fc = 5 must be at least 15"):
        update_points(Concrete(fc=5), np.zeros(6))
    with pytest.raises(ductilis.InputError, match="last axis must have 6"):
        update_points(CONCRETE, np.zeros(3))


def test_an_increment_of_too_many_substeps_is_refused():
    strains = np.array([[0.00199], [0.00201]]) * [0, 0, -1, 0, 0, 0]
    assert update_points(CONCRETE, strains, substep=1e-7).ok.tolist() == [True, False]


def test_under_the_cap_there_is_no_shear_stiffness():
    before, under = (update_points(CONCRETE, [0, 0, e, 0, 0, 0]) for e in (-0.02, -0.026))
    assert before.tangent[3, 3] > 500
    assert under.stress[:2] == pytest.approx([under.stress[2]] * 2)
    assert under.tangent[3:, 3:] == pytest.approx(0, abs=1e-6)


def test_equibiaxial_compression_has_a_solution_all_the_way_up():
    material, state = ConcretePoint(CONCRETE), None
    for _ in range(135):

        def update(swelling, state=state):
            return material.update(state, [-1e-5, -1e-5, swelling, 0, 0, 0])

        state = update(brentq(lambda x: update(x).stress[2] - 1e-6, 0, 4e-5, xtol=1e-17)).state
        assert state[2] == pytest.approx(1e-6, abs=1e-8)
    assert -state[0] > 30
