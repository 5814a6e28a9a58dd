"""Beams of many spans, against SciPy's optimisers on fixed stations."""

import numpy as np
import pytest

from support.member.beam_stations import Stations
from support.member.member_cases import beam


def long_beam(spans, sagging, hogging, loads=(20,)):
    count = len(spans)
    sagging, hogging = np.full(count, sagging), np.full(count + 1, hogging)
    return beam(spans, loads, ("fixed", "fixed"), sagging, hogging, [4e13] * count)


def assert_history(case, stations, steps, share):
    result = case.solve()
    moments, rotations = stations.history(result.collapse_load_factor, steps)
    found = result.support_rotations + result.span_rotations
    assert found == pytest.approx(rotations, abs=share * rotations.max())
    assert result.collapse_support_moments == pytest.approx(moments, abs=share * 1e8)
    return result


def test_two_hundred_spans_that_yield_at_their_supports():
    case = long_beam(np.random.default_rng(0).uniform(5000, 7000, 200), 1.5e8, 1e8)
    stations = Stations(case, 101)
    # No hinge travels or locks, so a few steps give the whole history.
    result = assert_history(case, stations, 6, 1e-3)
    assert result.collapse_load_factor == pytest.approx(stations.collapse_factor(), rel=1e-7)
    assert len(result.hinges) > 180

    hinge = result.hinges[40]
    for factor, turns in ((0.999, False), (1.001, True)):
        rotations = stations.history(factor * hinge.load_factor, 4)[1]
        assert (rotations[hinge.support] > 0) == turns


def test_a_row_of_travelling_hinges():
    case = long_beam(np.random.default_rng(1).uniform(5700, 6300, 20), 4e7, 2e8)
    result = assert_history(case, Stations(case, 201), 150, 1e-2)
    assert np.count_nonzero(result.span_rotations) > 12


def test_supports_that_lock_again_before_any_span_yields():
    random = np.random.default_rng(172)
    spans, hogging = random.uniform(2000, 9000, 25), 1e8 * 10 ** random.uniform(-1, 1, 26)
    case = long_beam(spans, 2e9, hogging, [(1e5, x) for x in random.uniform(0, spans.sum(), 12)])
    result = assert_history(case, Stations(case, 101), 600, 1e-3)
    turned = np.array(result.support_rotations) > 0
    shares = -np.divide(result.collapse_support_moments, case.beam.hogging_plastic_moment)
    assert (shares[turned] < 0.9).any()
    assert not any(result.span_rotations)
