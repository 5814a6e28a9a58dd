"""A symmetric beam with cubic adhesives is solved by halves. No other beam may be."""

import numpy as np
import pytest

from support.bonded.builders import EI, beam, case, cubic, load, point, solve, strip, uniform

_HEAT = {"thermal_expansion": 1e-6}
_BOTH_FACES = [
    strip(glue=cubic(0.6), prestrain=5e-4, **_HEAT),
    strip(700, 2300, cubic(0.3, edge="fillet"), face="top", **_HEAT),
]
# They leave joints at 1000 and 2000, and on the axis.
_LOADS = [
    uniform(20),
    point(2e4, 1000),
    point(2e4, 2000),
    point(1e4, 1500),
    uniform(5, stage="before-bonding"),
    load("temperature", 10),
]


def busy(*more_loads, strips=_BOTH_FACES, **beam_changes):
    return case(beam(**beam_changes), strips, [*_LOADS, *more_loads])


SYMMETRIC = {
    "plain": case(beam(), [strip(glue=cubic(0.6))], [uniform(50)], history=[1, 0, -2]),
    "patch": case(beam(), [strip(1470, 1530, cubic(0.4))], [uniform(50)]),
    "end to end": case(beam(), [strip(0, 3000, cubic(0.6, edge="fillet"))], [uniform(50)]),
    "busy": busy(),
    "one linear strip": busy(strips=[_BOTH_FACES[0], strip(500, 2500, face="top", **_HEAT)]),
    "cracked": busy(segments=[{"start": 1000, "end": 2000, "bending_stiffness": 0.5 * EI}]),
    "overhangs": case(
        beam(500, 2000, 500, ends=["free", "free"]), [strip(glue=cubic(0.4))], [uniform(90)]
    ),
    "cantilever in pure bending": case(
        beam(ends=["fixed", "free"]),
        [strip(glue=cubic(0.6))],
        [load("point-moment", 2e7, at=3000)],
    ),
}

_PIECE = {"start": 1000, "end": 1500}
NEARLY_SYMMETRIC = {
    "place": busy(strips=[_BOTH_FACES[0] | {"end": 2850.1}, _BOTH_FACES[1]]),
    "force": busy(point(10, 1000)),
    "couple on the axis": busy(load("point-moment", 5e3, at=1500)),
    "axial force": busy(load("point-axial", 100, at=1500)),
    "force on a strip": busy(load("point-axial", 1, at=1500, strip=0)),
    "heat in a strip": busy(load("temperature", 0.1, strip=0, **_PIECE)),
    "heat in the beam": busy(
        load("temperature", 0.01, **_PIECE), strips=[strip(glue=cubic(0.6), thermal_expansion=0)]
    ),
    "preload": busy(point(10, 1000, stage="before-bonding"), point(-10, 1000)),
    "bending stiffness": busy(segments=[_PIECE | {"bending_stiffness": 0.9999 * EI}]),
    "axial stiffness": busy(segments=[_PIECE | {"axial_stiffness": 4.4e8}]),
    "two adhesives": case(
        beam(), [strip(200, 1400, cubic(0.6)), strip(1600, 2800, cubic(0.6001))], [uniform(50)]
    ),
}

_NEAR_AN_END = np.concatenate([np.linspace(1, 1499, 150), 150 + np.geomspace(0.01, 50, 20)])
X = np.sort(np.concatenate([_NEAR_AN_END, 3000 - _NEAR_AN_END]))


def fields_of(keys):
    result, found = solve(keys, tolerance=1e-8), {}
    steps = [result.fields(X, step) for step in range(len(result.steps))]
    for name in ("deflection", "slope", "beam_moment", "axial_displacement"):
        found[name] = np.array([getattr(step, name) for step in steps])
    for name in ("shear", "shear_strain", "force", "peel_concrete"):
        found[name] = np.array([[getattr(one, name) for one in step.strips] for step in steps])
    return found


def assert_same_as_whole_beam(keys):
    """A force on a strip, even of zero, makes the solver take the beam whole."""
    nothing = load("uniform", 0, strip=0)
    found, whole = fields_of(keys), fields_of(keys | {"loads": [*keys["loads"], nothing]})
    for name, values in whole.items():
        assert found[name] == pytest.approx(values, abs=1e-7 * np.abs(values).max()), name
    return found["shear"].sum(axis=1)


@pytest.mark.parametrize("name", SYMMETRIC)
def test_half_a_beam_gives_what_the_whole_does(name):
    shear = assert_same_as_whole_beam(SYMMETRIC[name])
    assert np.abs(shear + shear[:, ::-1]).max() < 1e-9 * np.abs(shear).max()


@pytest.mark.parametrize("name", NEARLY_SYMMETRIC)
def test_a_slight_asymmetry_is_kept(name):
    shear = assert_same_as_whole_beam(NEARLY_SYMMETRIC[name])
    assert np.abs(shear + shear[:, ::-1]).max() > 1e-6 * np.abs(shear).max()
