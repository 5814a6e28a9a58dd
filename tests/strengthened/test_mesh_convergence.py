"""How far each result of the default mesh is from that of a finer one."""

import numpy as np
import pytest

import ductilis
from support.strengthened.strengthened_cases import (
    BOTH_FACES,
    EPOXY,
    UNIFORM,
    beam,
    plastic,
    point,
    strip,
)

# The greatest relative change from 60 to 240 elements, unless a kind of beam has its own.
USUAL = {
    "failure.load_factor": 1e-4,
    "failure.deflection": 1.5e-3,
    "cracking.load_factor": 1e-4,
    "steel_yield.load_factor": 1e-4,
    "steel_yield.deflection": 1.5e-3,
    "ductility.energy": 4e-3,
    "strips.0.max_force": 1e-4,
}
SHEAR = "strips.0.max_shear"
YIELDING = [strip(adhesive=plastic(0.6))]

# The greatest shear is held only where a strip's end or the yield stress sets it. The peak at the
# front of cracking is as narrow as an element, and does not converge.
BEAMS = {
    "four-point bending": ({}, {}),
    "three-point bending": ({"loads": [point(1500)]}, {}),
    "uniform load": ({"loads": [UNIFORM]}, {SHEAR: 0.01}),
    "yielding adhesive": ({"strips": YIELDING}, {SHEAR: 1e-9}),
    "yielding adhesive, uniform load": (
        {"strips": YIELDING, "loads": [UNIFORM]},
        {
            "failure.load_factor": 3e-4,
            "failure.deflection": 0.025,
            "ductility.energy": 0.02,
            "strips.0.max_force": 7e-4,
            SHEAR: 1e-9,
        },
    ),
    "ends that debond": ({"strips": [strip(anchored=False)]}, {"ductility.energy": 0.015}),
    "cantilever": (
        {
            "beam": {"spans": [1500], "ends": ["fixed", "free"]},
            "section": BOTH_FACES,
            "strips": [strip(face="top", start=0, end=1400)],
            "loads": [point(1500)],
        },
        {"steel_yield.load_factor": 2e-4},
    ),
    "two spans": (
        {
            "beam": {"spans": [3000, 3000]},
            "section": BOTH_FACES,
            "strips": [
                strip(end=2200),
                strip(start=3800, end=5900),
                strip(face="top", start=2000, end=4000),
            ],
            "loads": [UNIFORM],
        },
        {
            "failure.load_factor": 2e-3,
            "failure.deflection": 3.5e-3,
            "cracking.load_factor": 3e-4,
            "steel_yield.load_factor": 2.5e-3,
            "steel_yield.deflection": 4.5e-3,
            "ductility.energy": 6e-3,
            "strips.0.max_force": 3e-3,
        },
    ),
}


@pytest.mark.parametrize("kind", BEAMS)
def test_loads_deflections_and_forces_have_converged_at_60_elements(kind):
    keys, own = BEAMS[kind]
    allowed = USUAL | own
    table = ductilis.batch(beam(**keys), {"elements": [60, 240]}, list(allowed))
    for path, share in allowed.items():
        usual, fine = table[path]
        fails_first = kind == "ends that debond" and path.startswith("steel_yield")
        assert usual == pytest.approx(fine, rel=share, nan_ok=fails_first), path


def stress_that_just_yields(load_factor, elements):
    """By bisection, to a part in a thousand, for each count of elements."""
    case = beam(strips=[strip(start=0, end=3000, adhesive=plastic(1, EPOXY))])
    low, high = np.full(len(elements), 1.0), np.full(len(elements), 2.5)
    for _ in range(10):
        middle = np.sqrt(low * high)
        inputs = {"strips.0.adhesive.yield_stress": middle, "elements": elements}
        path = "adhesive_yield.load_factor"
        yields = ductilis.batch(case, inputs, [path])[path] <= load_factor
        low, high = np.where(yields, middle, low), np.where(yields, high, middle)
    assert low.min() > 1
    assert high.max() < 2.5
    return low


@pytest.mark.parametrize(("load_factor", "at_60"), [(15, 0.055), (40, 0.08), (70, 0.095)])
def test_the_stress_that_just_yields_is_within_a_tenth_at_60_elements_and_2_percent_at_200(
    load_factor, at_60
):
    """The front of cracking sets it, so it converges far more slowly than the loads do."""
    usual, fine, finest = stress_that_just_yields(load_factor, [60, 200, 480])
    assert usual == pytest.approx(finest, rel=at_60)
    assert fine == pytest.approx(finest, rel=0.02)
