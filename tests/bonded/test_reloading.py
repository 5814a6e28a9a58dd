"""Reloading to an earlier peak, where whole zones are on the verge of flowing at once."""

import numpy as np
import pytest

from support.bonded.builders import (
    beam,
    bilinear,
    case,
    cubic,
    hinge,
    plastic,
    point,
    solve,
    strip,
    uniform,
)


@pytest.mark.parametrize(
    ("thickness", "modulus", "glue", "line_load"),
    [
        (5.48, 155900, plastic(1.96, thickness=0.58, modulus=631, shear_modulus=240), 87),
        (1.83, 68200, plastic(0.356, thickness=4.59, modulus=62.9, shear_modulus=24), 95),
    ],
)
def test_a_hinged_beam_remembers_its_peak(thickness, modulus, glue, line_load):
    plate = strip(2200, 3900, glue, face="top", thickness=thickness, modulus=modulus)
    keys = case(beam(3000, 3000), [plate], [uniform(line_load)], hinges=[hinge(3000, 2e7)])
    result = solve(keys, history=[1, 0, -0.6, 1])
    first, last = result.steps[0], result.steps[-1]
    # Masing's rule: a loop closes. Local unloading opens it very slightly.
    assert last.max_deflection == pytest.approx(first.max_deflection, rel=5e-3)
    assert last.hinges[0].rotation == pytest.approx(first.hinges[0].rotation, rel=5e-3)
    shear = result.fields(np.linspace(2200, 3900, 20001)).strips[0].shear
    assert np.abs(shear).max() <= glue["yield_stress"] * (1 + 1e-4)


def test_a_region_shorter_than_the_edge_layer_can_be_meshed():
    # A load of zero cuts the strip 2 mm from its end, and must change nothing.
    keys = case(beam(), [strip(glue=cubic(0.6))], [uniform(50)])
    whole = solve(keys).steps[0].strips[0]
    cut = solve(keys, loads=[uniform(50), point(0, 152)]).steps[0].strips[0]
    assert cut.max_shear == pytest.approx(whole.max_shear, rel=2e-4)
    assert cut.start.peel_concrete == pytest.approx(whole.start.peel_concrete, rel=1e-3)


def cycle(history, glue, **changes):
    keys = case(beam(), [strip(glue=glue)], [uniform(60)], history=history) | changes
    return solve(keys)


def lengths(result):
    return [step.strips[0].plastic_length for step in result.steps]


@pytest.mark.parametrize("tolerance", [1e-3, 1e-4, 1e-7])
@pytest.mark.parametrize("glue", [plastic(0.3), bilinear(0.3, 0.05, edge="fillet")])
@pytest.mark.parametrize("history", [[1, 0], [0.5, 1, 0.8], [1, -0.5, 0.3], [1, 0, 1, 0.1]])
def test_back_at_the_peak_the_same_adhesive_is_at_yield(history, glue, tolerance):
    (at_peak,) = lengths(cycle([1], glue, tolerance=1e-8))
    for last in (1 - 1e-12, 1, 1 + 1e-9, 1 + 1e-6):
        found = lengths(cycle([*history, last], glue, tolerance=tolerance))[-1]
        assert found == pytest.approx(at_peak, rel=max(3 * tolerance, 1e-5))


@pytest.mark.parametrize("last", [0.99, 1, 1.01])
@pytest.mark.parametrize("cuts", [(), (400, 777, 1200)])
def test_the_plastic_length_is_where_the_shear_is_at_yield(last, cuts):
    loads = [uniform(60), *(point(0, x) for x in cuts)]
    result = cycle([1, 0, last], plastic(0.3, edge="fillet"), loads=loads, tolerance=1e-7)
    x = np.linspace(150, 2850, 27001)
    at_yield = np.abs(result.fields(x).strips[0].shear) > 0.3 * (1 - 1e-6)
    assert lengths(result)[-1] == pytest.approx(2700 * at_yield.mean(), abs=1)


def test_short_of_the_peak_only_what_flows_again_is_at_yield():
    # By Masing's rule a reloading is the first loading, with twice the load.
    glue = plastic(0.3, edge="fillet")
    (first,) = lengths(cycle([0.9999 / 2], glue))
    assert lengths(cycle([1, 0, 0.9999], glue))[-1] == pytest.approx(first, rel=1e-3)


def test_an_inner_loop_closes_on_its_own_zones():
    found = lengths(cycle([1, -0.5, 0.6, 0.3, 0.6, -0.5], plastic(0.3, edge="fillet")))
    assert found[3] < found[2] < found[1] < found[0]
    assert found[4:] == pytest.approx([found[2], found[1]], rel=1e-4)


def test_a_peak_that_a_greater_load_has_wiped_out_is_forgotten():
    glue = plastic(0.3, edge="fillet")
    assert lengths(cycle([0.6, 0, 1, 0, 0.6], glue))[-1] == pytest.approx(
        lengths(cycle([0.3], glue))[0], rel=1e-3
    )
