"""Beams that crack after their strips are bonded, with an adhesive that yields at the front."""

import numpy as np
import pytest

import ductilis
from support.strengthened.random_beams import family
from support.strengthened.strengthened_cases import (
    BOTH_FACES,
    SECTION,
    SOFT,
    UNIFORM,
    beam,
    codes,
    plastic,
    strip,
)

HELD = UNIFORM | {"stage": "after-bonding"}


def bonded_with(adhesive, loads, **changes):
    return beam(strips=[strip(adhesive=adhesive)], loads=loads, **changes).solve()


@pytest.mark.parametrize("elements", [60, 240])
@pytest.mark.parametrize("loads", [[UNIFORM], [HELD | {"value": 12}, UNIFORM]])
def test_behind_the_front_the_shear_is_that_of_an_elastic_adhesive(loads, elements):
    # The strip debonds before the bars yield, so only the front takes the adhesive to its limit.
    keys = {"elements": elements, "debonding": {"crack_factor": 0.25}}
    yielding, elastic = (bonded_with(adhesive, loads, **keys) for adhesive in (plastic(0.5), SOFT))
    found, expected = yielding.strips[0], elastic.strips[0]
    assert expected.max_shear > 0.7
    assert codes(yielding) == []
    x = np.linspace(800, 2200, 100)
    shear = np.interp(x, expected.x, expected.shear)
    assert np.interp(x, found.x, found.shear) == pytest.approx(shear, abs=0.005)
    at_limit = np.trapezoid(1.0 * (np.abs(found.shear) > 0.49), found.x)
    assert found.plastic_length == pytest.approx(at_limit, abs=2 * 3000 / elements)


def test_a_held_load_that_is_taken_off_leaves_the_slip_that_unloading_does():
    weight = UNIFORM | {"value": 2, "stage": "before-bonding"}
    keys = {"section": BOTH_FACES, "unload_from": 1}
    on, off = (UNIFORM | {"value": value} for value in (30, -30))
    residual, elastic = (
        bonded_with(adhesive, [weight, on], **keys).unloading.residual_deflection
        for adhesive in (plastic(0.2), SOFT)
    )
    lifted = bonded_with(plastic(0.2), [weight, HELD | {"value": 30}, off], **keys)
    assert residual > 1.2 * elastic
    assert lifted.unloading.deflection == pytest.approx(residual, rel=0.01)


@pytest.mark.parametrize(("area", "warns"), [(60, True), (402, False)])
def test_whole_sections_between_cracked_ones_are_warned_of(area, warns):
    section = SECTION | {"width": 600, "bars": [{"x": 0, "y": -110, "area": area}]}
    result = beam(section=section, loads=[UNIFORM], elements=240).solve()
    # Cracking multiplies a section's curvature, so a whole one is a deep notch in the diagram.
    curvature = result.along.curvature
    rim = np.minimum(np.maximum.accumulate(curvature), np.maximum.accumulate(curvature[::-1])[::-1])
    assert (curvature < rim / 3).any() == warns
    assert ("scattered-cracks" in codes(result)) == warns


@pytest.mark.parametrize(("reserve", "warns"), [(0.9, True), (1.6, False)])
@pytest.mark.parametrize("sense", ["sagging", "hogging"])
def test_bars_that_barely_carry_the_cracking_moment_are_warned_of(sense, reserve, warns):
    cracking = 3 * 200 * 300**2 / 6
    # The other face's bars add a little, at a depth of 40 mm.
    few = (reserve * cracking / 500 - 402 * 40) / 260
    areas = (few, 402) if sense == "sagging" else (402, few)
    bars = [{"x": 0, "y": y, "area": area} for y, area in zip((-110, 110), areas, strict=True)]
    keys = {"concrete": {"fc": 35, "tensile_strength": 3}, "loads": [UNIFORM]}
    result = beam(beam={"spans": [3000, 2500]}, section=SECTION | {"bars": bars}, **keys).solve()
    found = [w.message for w in result.warnings if w.code == "brittle-cracking"]
    assert [sense in message for message in found] == [True] * warns


def test_a_failure_load_that_depends_on_the_mesh_has_a_warning():
    case, inputs = family("two spans", "bilinear", 150, seed=5)
    usual, fine = (
        ductilis.batch(case, inputs | {"elements": n}, "failure.load_factor") for n in (60, 240)
    )
    change = np.abs(fine["failure.load_factor"] / usual["failure.load_factor"] - 1)
    warned = usual.warnings["brittle-cracking"] | usual.warnings["scattered-cracks"]
    assert change[~warned].max() < 0.02 < 0.1 < change[warned].max()
