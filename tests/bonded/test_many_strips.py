"""Strips that do not overlap, whose yield fronts are solved group by group."""

import numpy as np
import pytest

from support.bonded.builders import beam, bilinear, case, cubic, plastic, solve, strip, uniform


def test_strips_on_a_determinate_beam_yield_as_each_would_alone():
    glues = [plastic(0.6), bilinear(0.5, 0.1), cubic(0.5), plastic(0.4, edge="fillet")]
    # Out of order, and some touch.
    places = [(1700, 2100), (100, 500), (500, 1000), (2500, 2900), (1100, 1600), (2100, 2400)]
    strips = [strip(*place, glues[i % 4]) for i, place in enumerate(places)]
    keys = case(beam(), strips, [uniform(50)], history=[1, 0], tolerance=1e-5)
    together = solve(keys)
    for index, one in enumerate(strips):
        alone, x = solve(keys, strips=[one]), np.linspace(one["start"], one["end"], 200)
        peak = alone.steps[0].strips[0].max_shear
        for step in range(2):
            expected = alone.fields(x, step).strips[0].shear
            found = together.fields(x, step).strips[index].shear
            assert found == pytest.approx(expected, abs=1e-4 * peak)


def test_more_spans_need_no_more_iterations():
    def iterations(count):
        strips = [strip(3000 * i + 300, 3000 * i + 2700, plastic(0.6)) for i in range(count)]
        return solve(case(beam(*[3000] * count), strips, [uniform(50)])).summary.iterations

    assert iterations(40) <= 1.2 * iterations(4)
