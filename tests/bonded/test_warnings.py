"""Warnings, and the limits that an adhesive sets."""

import pytest

import ductilis
from support.bonded.builders import (
    adhesive,
    beam,
    bilinear,
    case,
    cubic,
    load,
    plastic,
    solve,
    strip,
    uniform,
)


def codes(keys):
    return [warning.code for warning in solve(keys).warnings]


@pytest.mark.parametrize(("slope", "expected"), [(0.09, []), (0.11, ["large-rotation"])])
def test_the_slope_between_fixed_ends_is_watched(slope, expected):
    # The largest slope of a fixed beam is q L^3 / (72 sqrt(3) EI).
    line_load = slope * 72 * 3**0.5 * 3e12 / 3000**3
    bare = beam(ends=["fixed", "fixed"], to_bottom=None, to_top=None)
    # No concrete beam carries such a load.
    assert codes(case(bare, [], [uniform(line_load)])) == ["unlikely-input", *expected]


@pytest.mark.parametrize(
    ("member", "plate", "key"),
    [
        (beam(3), strip(0.15, 2.85), "beam.spans.0"),
        (beam(to_bottom=0.23), strip(), "beam.to_bottom"),
        (beam(), strip(modulus=160), "strips.0.modulus"),
        (beam(), strip(glue=adhesive(shear_modulus=0.36)), "strips.0.adhesive.shear_modulus"),
        (
            beam(),
            strip(modulus=None, axial_stiffness=2e7, bending_stiffness=2e12),
            "strips.0.bending_stiffness",
        ),
    ],
)
def test_a_slip_of_unit_is_named(member, plate, key):
    warnings = solve(case(member, [plate], [uniform(50)])).warnings
    assert [w.message.split()[0] for w in warnings if w.code == "unlikely-input"] == [key]


def test_a_strip_is_in_compression_only_after_it_is_unloaded():
    keys = case(beam(to_top=None), [strip(glue=plastic(0.6))], [uniform(50)])
    assert codes(keys) == []
    assert codes(keys | {"history": [1, 0]}) == ["strip-in-compression"]


def test_a_fully_yielded_adhesive_reaches_its_force_limit():
    result = solve(case(beam(), [strip(glue=plastic(0.1, edge="fillet"))], [uniform(100)]))
    assert result.strips[0].force_limit == pytest.approx(0.1 * 100 * 1350)
    assert result.strips[0].yield_strain == pytest.approx(0.1 / 360)
    assert 0.999 * 13500 < result.steps[0].strips[0].max_force < 13500


@pytest.mark.parametrize(
    ("glue", "loads"),
    [
        (adhesive(), []),
        (bilinear(1, 0.1), []),
        (plastic(1), [load("point-axial", 2e5, at=2850, strip=0)]),
    ],
)
def test_no_force_limit_is_given_where_the_force_can_pass_it(glue, loads):
    assert solve(case(beam(), [strip(glue=glue)], loads)).strips[0].force_limit is None


def test_a_strip_needs_its_expansion_only_if_it_is_heated():
    def heated_to(end):
        return case(beam(), [strip(1000, 2000)], [load("temperature", 20, start=0, end=end)])

    assert solve(heated_to(1000)).steps[0].strips[0].max_shear == pytest.approx(0, abs=1e-12)
    with pytest.raises(ductilis.InputError, match=r"strips\.0\.thermal_expansion"):
        ductilis.load(heated_to(1001))


def test_a_segment_must_change_a_stiffness():
    with pytest.raises(ductilis.InputError, match=r"beam\.segments\.0 needs"):
        ductilis.load(case(beam(segments=[{"start": 0, "end": 100}]), [], []))


def test_a_vanishing_load_on_a_cubic_adhesive_solves():
    keys = case(beam(), [strip(glue=cubic(0.6))], [uniform(50)], history=[1e-200])
    assert solve(keys).steps[0].strips[0].max_shear < 1e-190
