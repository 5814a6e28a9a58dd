"""What users of other solvers have been hurt by, and what they expect of a ufunc."""

import signal
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import ductilis
from ductilis import points
from support.points.sample_materials import NAMES, SECTION, increments, material

each_material = pytest.mark.parametrize("name", NAMES)


@each_material
def test_a_trial_step_leaves_no_trace(name):
    point, (first, wild, second) = material(name), increments(name, 3, 50)
    state = point.update(None, first).state
    kept = state.copy()
    expected = material(name).update(kept, second)
    trial = point.update(state, 3 * wild)
    assert not np.shares_memory(trial.state, state)
    with pytest.raises(ValueError, match="read-only"):
        trial.stress[0] = 0
    np.testing.assert_array_equal(state, kept)
    np.testing.assert_equal(point.update(state, second), expected)


@each_material
def test_no_strain_gives_no_stress_and_a_stiff_tangent(name):
    point, steps = material(name), increments(name, 50)
    update = point.update(point.initial_state(50), 0 * steps)
    assert update.ok.all()
    assert (update.state == 0).all()
    slopes = np.linalg.eigvalsh(update.tangent) if name == "concrete" else update.tangent
    assert ((slopes >= 400) & (slopes < 1e5)).all()
    loaded = point.update(None, steps).state
    assert point.update(loaded, 0 * steps).state == pytest.approx(loaded, rel=1e-9)


@each_material
def test_a_bad_point_spares_the_others_and_says_nothing(name, capfd):
    point, steps = material(name), increments(name, 5)
    state = point.initial_state(5)
    steps[1], steps[2], state[3, -1] = np.nan, np.inf, np.nan
    with np.errstate(all="raise"):
        update = point.update(state, steps)
    assert update.ok.tolist() == [True, False, False, False, True]
    assert np.isnan(update.state[1:4]).all()
    assert np.isnan(update.tangent[1:4]).all()
    np.testing.assert_array_equal(update.state[4], point.update(None, steps[4]).state)
    assert capfd.readouterr() == ("", "")


@each_material
def test_the_layout_of_the_arrays_does_not_matter(name):
    point, (first, second) = material(name), increments(name, 2, 4, 5)
    state = point.update(None, first).state
    expected = point.update(state, second)
    out = tuple(np.empty_like(x, order="F") for x in (state, expected.tangent, expected.ok))
    point._ufunc(point, np.asfortranarray(state), np.asfortranarray(second), out=out)
    np.testing.assert_equal(out, (expected.state, expected.tangent, expected.ok))
    np.testing.assert_equal(point.update(state[::-2], second[::-2]).state, expected.state[::-2])
    np.testing.assert_equal(point.update(state[1, 2], second).state[1, 2], expected.state[1, 2])
    np.testing.assert_equal(point.update(state.tolist(), second.tolist()), expected)
    assert point.update(state[:0], second[:0]).state.shape == (0, 5, point.state_size)
    point._ufunc(point, state, second, out=(state, None, None))
    np.testing.assert_array_equal(state, expected.state)


def test_the_ufuncs_broadcast_over_materials():
    adhesives = np.array([points.AdhesivePoint({"shear_modulus": g}) for g in (100, 200, 300)])
    assert isinstance(points.stress_from_rest, np.ufunc)
    stress, _ = points.stress_from_rest(adhesives, np.array([[1], [2]]))
    assert stress.tolist() == [[100, 200, 300], [200, 400, 600]]
    state, tangent, ok = points.update_adhesive(adhesives, np.zeros(4), 0.5)
    assert (state[:, 0].tolist(), tangent.tolist()) == ([50, 100, 150], [100, 200, 300])
    assert ok.all()


def test_wrong_arguments_are_named():
    concrete = material("concrete")
    with pytest.raises(TypeError, match="must be an AdhesivePoint, not ConcretePoint"):
        points.update_adhesive(concrete, np.zeros((1000, 4)), 0.0)
    with pytest.raises(TypeError, match="not NoneType"):
        points.stress_from_rest(np.empty(2, object), 0.0)
    with pytest.raises(ductilis.InputError, match=r"state has shape \(6,\)"):
        concrete.update(np.zeros(6), np.zeros(6))
    with pytest.raises(ductilis.InputError, match="does not broadcast"):
        concrete.update(np.zeros((2, 9)), np.zeros((3, 6)))
    with pytest.raises(ductilis.InputError, match="deformation has shape"):
        points.SectionPoint(SECTION).forces([0, 0])
    with pytest.raises(TypeError, match="cannot be changed"):
        concrete.__init__({"fc": 40})


def test_models_in_threads_do_not_disturb_each_other():
    shared = material("concrete")

    def work(fc):
        steps, states = increments("concrete", 4, 100), [None, None]
        for step in steps:
            models = (shared, points.ConcretePoint({"fc": fc}))
            states = [model.update(s, step).state for model, s in zip(models, states, strict=True)]
        return states

    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(work, [25, 35, 45, 55]))
    np.testing.assert_equal(together, list(map(work, [25, 35, 45, 55])))


def test_a_signal_ends_a_long_update():
    def ring(*_):
        raise TimeoutError

    # Minutes of work. The alarm counts this process's own time, so a busy machine does no harm.
    steps = np.broadcast_to([0, 0, -0.05, 0, 0, 0], (30000, 6))
    before = signal.signal(signal.SIGVTALRM, ring)
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.05)
    ticks = np.zeros(len(steps), bool)
    try:
        with pytest.raises(TimeoutError):
            points.update_concrete(
                material("concrete"), np.zeros(9), steps, out=(None, None, ticks)
            )
    finally:
        signal.signal(signal.SIGVTALRM, before)
    assert 0 < ticks.sum() < len(steps) / 10
