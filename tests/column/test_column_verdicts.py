"""A column's other axis, against the same column turned, a grid of fibres and SciPy."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp

import ductilis
from support.bundled import with_changes
from support.section.fibre_grid import FibreGrid
from support.section.section_cases import DESIGN, ELL, STRIP, bars, codes, corner_bars

THIN = {
    "analysis": "column",
    "section": {"shape": "rectangle", "width": 250, "height": 600, "bars": corner_bars(80, 255)},
    "concrete": DESIGN,
    "steel": {"fyd": 435},
    "column": {"clear_length": 5000, "braced": True, "effective_length_factor": 1},
    "load": {"axial_force": 1.8e6, "moment_top": 8e7, "moment_bottom": 8e7},
}
TURNED = {
    "section": {"shape": "rectangle", "width": 600, "height": 250, "bars": corner_bars(255, 80)},
    "section.held_sideways": True,
    "load": {"axial_force": 1.8e6},
}


def solved(changes):
    return ductilis.load(with_changes(THIN, changes)).solve()


@pytest.mark.parametrize("method", ["approximate", "general"])
@pytest.mark.parametrize(
    "holding",
    [
        {},
        {"clear_length": 2500},
        {"effective_length_factor": 0.7},
        {"clear_length": 3000, "braced": False, "restraint_top": 2, "restraint_bottom": "fixed"},
    ],
)
def test_the_other_axis_is_the_column_turned(method, holding):
    result = solved({"method": method, "column.other_axis": holding})
    member = THIN["column"] | holding
    if "braced" in holding:
        del member["effective_length_factor"]
    turned = solved(TURNED | {"method": method, "column": member})
    held = solved({"method": method, "section.held_sideways": True})
    assert result.other_axis.slenderness == pytest.approx(turned.slenderness)
    assert result.other_axis.utilisation == pytest.approx(turned.utilisation, rel=1e-5)
    assert result.utilisation == pytest.approx(max(turned.utilisation, held.utilisation), rel=1e-5)
    assert result.adequate == turned.adequate
    areas = turned.required_steel_area, held.required_steel_area
    assert result.required_steel_area == pytest.approx(max(areas), rel=1e-4)
    assert held.adequate
    assert held.other_axis is None


def test_a_column_that_buckles_sideways_fails():
    result = solved({"method": "general", "column.clear_length": 9000})
    assert result.design_moment < result.first_order_moment_capacity
    assert (result.adequate, result.utilisation) == (False, None)
    assert [check.name for check in result.checks if not check.ok] == ["first-order moment about y"]


def test_the_approximate_method_gives_no_pass_beyond_its_slenderness_sideways():
    result = solved({"column.clear_length": 7000})
    assert result.applicable
    assert (result.adequate, result.utilisation, result.required_steel_area) == (None, None, None)
    assert codes(result) == ["unchecked"]


def test_a_column_that_sways_between_two_pins_still_gets_its_added_eccentricity():
    pins = {"restraint_top": "pinned", "restraint_bottom": "pinned"}
    member = {"clear_length": 3000, "braced": True} | pins
    sways = {"braced": False, "effective_length_factor": 2}
    other = solved({"column": member | {"other_axis": sways}}).other_axis
    added = 5e-4 * (250 * 600 * 17 / 3.6e6) * 6000**2 / 250
    assert other.design_moment == pytest.approx(1.2 * 1.8e6 * added)


def test_a_braced_other_axis_is_not_taken_for_one_that_a_wall_holds():
    (warning,) = solved({"column.other_axis": {"braced": True}}).warnings
    assert warning.code == "unused-key"
    assert "held_sideways" in warning.message


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize(("force", "carried"), [(2e6, 2.59e8), (3e6, 1.73e8)])
def test_a_slender_angle_passes_no_more_than_a_column_of_fibres(force, carried, mirrored):
    """A sine-shaped column of fibres, with no imperfection, carries these in its weaker sense."""
    sign = -1 if mirrored else 1
    places = (
        (45, 45),
        (555, 45),
        (555, 155),
        (155, 155),
        (155, 555),
        (45, 555),
        (45, 155),
        (155, 45),
    )
    section = {
        "shape": "polygon",
        "vertices": [[sign * x, y] for x, y in ELL["vertices"]],
        "bars": bars(*((sign * x, y, 314) for x, y in places)),
    }
    changes = {"section": section, "concrete.fcd": 20, "column.clear_length": 6800}

    def is_adequate(moment):
        load = {"axial_force": force, "moment_top": moment, "moment_bottom": moment}
        return solved(changes | {"load": load}).adequate

    assert (is_adequate(0.45 * carried), is_adequate(carried)) == (True, False)


def test_other_bracing_needs_its_own_restraints():
    with pytest.raises(ductilis.InputError, match=r"column\.other_axis\.restraint_top is missing"):
        solved({"column.other_axis": {"braced": False}})


def test_an_unsymmetric_column_gets_no_moment_about_y():
    changes = {"section": ELL, "column.clear_length": 2000, "load.moment_top": 2.9e8}
    result = solved(changes)
    grid = FibreGrid(with_changes(THIN, changes))
    free = min(grid.capacity(1.8e6, direction) for direction in (0, 180))
    level = min(abs(grid.ultimate(1.8e6, angle)[0]) for angle in (0, 180))
    assert result.checked_capacity == pytest.approx(free, rel=2e-3)
    assert result.moment_capacity == pytest.approx(level, rel=2e-3)
    assert free < result.design_moment < level
    assert result.adequate is False
    assert result.required_steel_area > 8 * 314
    assert solved(changes | {"section.held_sideways": True}).adequate is True


def test_an_angle_buckles_about_its_weak_principal_axis():
    other = solved({"section": ELL, "column.clear_length": 9000}).other_axis
    # Two rectangles, 600 x 200 and 200 x 400, about the centroid at (220, 220).
    about_x = 600 * 200**3 / 12 + 12e4 * 120**2 + 200 * 400**3 / 12 + 8e4 * 180**2
    product = 12e4 * 80 * -120 + 8e4 * -120 * 180
    assert other.direction == pytest.approx(45)
    assert other.slenderness == pytest.approx(9000 / ((about_x + product) / 2e5) ** 0.5)


def test_unequal_bars_sideways_against_the_differential_equation():
    unequal = bars((-80, -255, 800), (-80, 255, 800), (80, -255, 200), (80, 255, 200))
    result = solved({"method": "general", "section.bars": unequal})
    turned = TURNED["section"] | {"bars": [bar | {"x": bar["y"], "y": bar["x"]} for bar in unequal]}
    keys = {"analysis": "section", "section": turned, "concrete": DESIGN, "steel": THIN["steel"]}
    found = ductilis.load(keys | {"loads": [{"axial_force": 1.8e6}]}).solve().loads[0]
    curvature = np.r_[found.negative_curve.curvature[:0:-1], found.curve.curvature]
    moment = np.r_[found.negative_curve.moment[:0:-1], found.curve.moment]

    def at_the_ends(middle):
        def slopes(_, state):
            return state[1], -1.8e6 * np.interp(state[0], moment, curvature)

        return solve_ivp(slopes, (0, 2500), (middle, 0), rtol=1e-6).y[0, -1]

    ends = [at_the_ends(middle) for middle in moment[::3]]
    assert result.other_axis.checked_capacity == pytest.approx(min(max(ends), -min(ends)), rel=5e-3)


def test_a_column_gets_no_pass_from_strips_that_would_debond():
    strips = [STRIP | {"width": 200, "face": face} for face in ("bottom", "top")]
    changes = {"section.strips": strips, "load": {"axial_force": 1e5, "moment_top": 3.6e8}}
    result = solved(changes)
    assert result.checked_capacity < result.design_moment < result.moment_capacity
    assert result.adequate is False
    assert codes(result) == ["unchecked"] * 2


def test_a_plain_column_has_a_capacity_and_fails_its_detailing():
    result = solved({"section.bars": [], "column.clear_length": 2000, "load.axial_force": 8e5})
    depth = 8e5 / (17 / 21 * 17 * 250)
    assert result.moment_capacity == pytest.approx(8e5 * (300 - 99 / 238 * depth))
    assert not result.detailing.bars_ok
    assert result.required_steel_area is None
