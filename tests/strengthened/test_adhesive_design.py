"""A design's limits, checked by solving the beam on both sides of each."""

import itertools

import pytest

from support.strengthened.strengthened_cases import SOFT, beam, codes, plastic, strip

TARGET = 65


def solved(yield_stress, stiffness=1.0):
    base = SOFT | {"shear_modulus": 360 * stiffness}
    return beam(strips=[strip(adhesive=plastic(yield_stress, base))]).solve()


def at_the_bounds(nominal):
    return [solved(nominal * a, b) for a, b in itertools.product((0.8, 1.2), repeat=2)]


def designed(**design):
    return beam(strips=[strip(adhesive=SOFT)], design=design).solve()


@pytest.fixture(scope="module")
def design():
    return designed(load_factor=TARGET).design


@pytest.mark.parametrize(
    ("limit", "beyond", "holds"),
    [
        ("min_yield_stress", 0.99, lambda r: r.failure.load_factor >= TARGET),
        ("max_yield_stress", 1.03, lambda r: r.adhesive_yield is not None),
        ("max_to_protect_strip", 1.01, lambda r: r.failure.mode == "concrete-crushing"),
        ("max_to_yield_at_target", 1.03, lambda r: r.adhesive_yield.load_factor <= TARGET * 1.002),
    ],
)
def test_each_limit_is_the_last_that_holds(design, limit, beyond, holds):
    assert design.feasible
    assert all(map(holds, at_the_bounds(getattr(design, limit))))
    assert not all(map(holds, at_the_bounds(getattr(design, limit) * beyond)))


def test_a_target_out_of_reach_is_said_to_be():
    result = designed(load_factor=150)
    assert not result.design.feasible
    assert result.design.min_yield_stress is None
    assert "load factor of 150" in result.design.message
    assert codes(result) == ["no-design"]


def test_bounds_can_close_the_range():
    design = designed(load_factor=TARGET, lower_factor=0.2, upper_factor=4).design
    assert not design.feasible
    assert "bounds are too wide" in design.message


def test_a_design_that_a_lower_bound_limits_says_so():
    result = beam(strips=[strip(anchored=False)], design={"load_factor": TARGET}).solve()
    assert any("design is limited by end debonding" in each.message for each in result.warnings)
    assert result.design.max_to_yield_at_target is None
