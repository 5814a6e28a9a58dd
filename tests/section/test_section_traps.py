"""What has gone wrong for the users of other section programs."""

import numpy as np
import pytest

import ductilis
from support.bundled import keys_of
from support.section.random_sections import column_faults, random_section, section_faults
from support.section.section_cases import MEAN, bars, beam, beam_keys, bent, codes, corner_bars
from support.section.section_reference import Reference

CORNERS = np.array([[0, 0], [420, 0], [420, 160], [260, 200], [240, 560], [30, 520]], float)
BARS = np.array([[50, 50, 600], [370, 50, 400], [130, 470, 250]], float)
UNEQUAL = {"section.bars": bars((0, -200, 3000), (0, 200, 300))}
both_laws = pytest.mark.parametrize("materials", [{}, MEAN], ids=["design", "mean"])


def polygon(corners, shift, materials):
    section = {"shape": "polygon", "vertices": (corners + shift).tolist()}
    section["bars"] = bars(*(BARS + np.append(shift, 0)).tolist())
    changes = {"section": section, "loads.0.direction": 30, "diagram_points": 5}
    result = beam(materials | changes, 6e5).solve()
    load = result.loads[0]
    centroid = np.subtract((result.centroid_x, result.centroid_y), shift)
    numbers = [result.area, *centroid, load.negative_moment_capacity, load.biaxial.moment]
    return [*numbers, *load.curve.moment, *result.diagram.moment_capacity]


@both_laws
def test_neither_the_origin_nor_the_order_of_vertices_matters(materials):
    here = np.zeros(2)
    expected = pytest.approx(polygon(CORNERS, here, materials), rel=1e-7)
    assert polygon(CORNERS, np.array([1e9, -7e8]), materials) == expected
    assert polygon(CORNERS[::-1], here, materials) == expected
    assert polygon(np.roll(CORNERS, 2, axis=0), here, materials) == expected
    assert polygon(np.vstack([CORNERS, CORNERS[:1]]), here, materials) == expected
    assert polygon(np.insert(CORNERS, 1, [100, 0], axis=0), here, materials) == expected


@pytest.mark.parametrize("depth", [40, 360, 400, 560, 400 / (4 / 7), 2000])
def test_a_neutral_axis_on_a_vertex_or_outside(depth):
    section = {"shape": "polygon", "vertices": CORNERS.tolist(), "bars": bars(*BARS.tolist())}
    reference = Reference(beam_keys({"section": section}))
    curvature = min(0.0035 / depth, 0.002 / max(depth - 240, 1e-9))
    force, moment, _ = reference.forces(curvature * (depth - reference.top), curvature)
    found = bent({"section": section}, force)
    assert (found.neutral_axis_depth, found.moment_capacity) == pytest.approx(
        (depth, moment), rel=1e-7
    )


def test_a_section_wholly_in_tension_has_its_neutral_axis_above_it():
    changes = {"section.bars": corner_bars(100, 200), "steel.ultimate_strain": 0.01}
    found = bent(changes, -982 * (435 + 400))
    # The top bars are at a strain of 0.002 and the bottom ones at 0.01, 400 mm below.
    assert found.neutral_axis_depth == pytest.approx(50 - 100)
    assert found.moment_capacity == pytest.approx(982 * 35 * 200)
    assert found.curve.limit == "steel"


def test_unequal_steel_near_the_squash_load_needs_a_moment():
    squash = 150e3 * 17 + 3300 * 400
    found = bent(UNEQUAL | {"loads.0.moment": 0}, squash * (1 - 1e-9))
    assert found.moment_capacity == pytest.approx(-2700 * 400 * 200, rel=1e-6)
    assert found.negative_moment_capacity < found.moment_capacity
    assert found.adequate is False
    assert bent(UNEQUAL | {"loads.0.direction": 0}, 0.98 * squash).biaxial is None
    toward_the_steel = {"loads.0.direction": 180, "loads.0.moment": 1e6}
    assert bent(UNEQUAL | toward_the_steel, 0.98 * squash).adequate is False


@pytest.mark.parametrize("name", ["rectangle", "confined-column", "strengthened-tee"])
def test_the_end_of_a_curve_does_not_depend_on_its_points(name):
    data = keys_of(f"section-{name}") | {"diagram_points": 0, "contour_points": 0}
    few, many = (ductilis.load(data | {"curve_points": n}).solve().loads[0] for n in (3, 501))
    assert (few.curve.ultimate, few.curve.peak) == (many.curve.ultimate, many.curve.peak)
    assert few.curve.moment == pytest.approx(many.curve.moment[::250], rel=1e-9, abs=1e-3)
    assert many.curve.curvature[-1] == many.ultimate_curvature


def test_there_is_no_moment_beyond_the_ultimate_curvature():
    found = bent()
    end, other_end = found.ultimate_curvature, found.negative_curve.ultimate.curvature
    moments = bent({"loads.0.curvatures": [end, 1.001 * end, other_end, 1.001 * other_end]}).moments
    assert moments == (found.moment_capacity, None, found.negative_moment_capacity, None)


@both_laws
def test_a_force_that_cannot_be_carried_gets_no_number(materials):
    limits = beam(materials).solve()
    forces = np.outer([1, 1.001, 1e6], [limits.squash_load, limits.tension_capacity]).ravel()
    asked = {"moment": 0, "direction": 0, "curvatures": [0]}
    result = beam(materials | {"loads": [asked | {"axial_force": n} for n in forces]}).solve()
    for load in result.to_dict()["loads"]:
        given = {key: value for key, value in load.items() if value is not None}
        assert given == {"feasible": False, "adequate": False, "moments": [None]}
    assert [code for code in codes(result) if code != "mean-strength"] == ["infeasible-load"] * 6
    assert not any(check.ok for check in result.checks)


def test_a_lightly_reinforced_beam_goes_on_after_it_cracks():
    curve = bent(MEAN | {"section.bars.0.area": 100}).curve
    assert curve.peak.moment == pytest.approx(curve.cracking.moment, rel=2e-3)
    assert (curve.limit, curve.ultimate.moment) == (
        "concrete",
        pytest.approx(100 * 550 * 447, rel=0.01),
    )


def test_random_sections_are_in_balance_and_end_at_their_limits():
    # Every confined model, then curves with a ripple on their top or a jump in tension.
    seeds = [*range(39), 55, 64, 71, 107, 167, 305, 413]
    assert [(seed, *fault) for seed in seeds for fault in section_faults(seed)] == []
    # A strip that passes its limit only for a short while.
    assert section_faults(1118, 100) == []


@pytest.mark.parametrize(
    ("seed", "force", "within"),
    [(3041, 11756411, 0.03), (3161, 9731928, 1e-3), (5126, 20009680, 1e-3)],
)
def test_a_section_gives_way_only_when_no_hump_of_the_force_is_left(seed, force, within):
    # In each, a narrow second hump still carries the force when the first no longer does.
    data = random_section(seed)
    curve, reference = bent(data, force).curve, Reference(data)
    strains = np.r_[np.linspace(0.002, 0.004, 400), np.linspace(0.004, 0.03, 100)]
    before, after = (
        reference.forces(strains, factor * curve.ultimate.curvature)[0].max()
        for factor in (1 - within, 1 + within)
    )
    assert curve.limit == "axial"
    assert before > force > after


@pytest.mark.parametrize("seed", [6056, 7460])
def test_a_branch_past_a_limit_does_not_end_the_curve_beside_it(seed):
    data = random_section(seed)
    end, reference = bent(data, 0).curve.ultimate, Reference(data)
    ((_, top, crushing),) = reference.limits
    for factor, carried in ((0.999, True), (1.001, False)):
        curvature = factor * end.curvature
        strains = np.linspace(0, crushing, 400) - curvature * top
        assert (reference.forces(strains, curvature)[0].max() > 0) == carried


def test_a_section_that_cracks_in_tension_jumps_to_the_nearest_stable_state():
    data, force = random_section(5065), -102313
    (moment,) = bent(data | {"loads.0.curvatures": [8e-7]}, force).moments
    strains = np.linspace(-1e-4, -3e-4, 400)
    axial, moments, _ = Reference(data).forces(strains, 8e-7)
    past = np.argmax(axial < force)
    assert moments[past] < moment < moments[past - 1]


def test_random_columns():
    assert [(s, *fault) for s in (*range(12), 124, 140) for fault in column_faults(s, 8)] == []
