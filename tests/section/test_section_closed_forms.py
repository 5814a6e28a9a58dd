"""Sections against formulas from the textbook."""

import numpy as np
import pytest

from support.section.section_cases import MEAN, STRIP, bars, beam, bent, codes, corner_bars

B, H, D, AS = 300, 500, 450, 1200
FULLNESS, CENTRE = 17 / 21, 99 / 238  # Of the block under the parabola and rectangle.


def test_a_beam_fails_as_its_stress_block_says():
    depth = AS * 435 / (FULLNESS * B * 17)
    found = bent()
    assert found.neutral_axis_depth == pytest.approx(depth, rel=1e-12)
    assert found.moment_capacity == pytest.approx(AS * 435 * (D - CENTRE * depth), rel=1e-12)
    assert found.ultimate_curvature == pytest.approx(0.0035 / depth, rel=1e-12)
    assert (found.curve.limit, found.curve.cracking) == ("concrete", None)
    assert found.curve.effective_depth == D


def test_a_tee_whose_flange_holds_the_block_is_a_wide_rectangle():
    tee = {"shape": "T", "width": 900, "height": H, "web_width": 200, "flange_thickness": 120}
    depth = AS * 435 / (FULLNESS * 900 * 17)
    found = bent({"section": tee | {"bars": bars((0, -200, AS))}})
    assert found.moment_capacity == pytest.approx(AS * 435 * (D - CENTRE * depth), rel=1e-12)


@pytest.mark.parametrize("force", [-1e5, 0, 4e5])
def test_cracking_is_that_of_the_transformed_section(force):
    added = AS * (200 / 30 - 1)
    area = B * H + added
    centre = -200 * added / area
    inertia = B * H**3 / 12 + B * H * centre**2 + added * (200 + centre) ** 2
    about_centre = (3 + force / area) * inertia / (H / 2 + centre)
    concrete = {"fc": 40, "law": "elastic", "modulus": 30e3, "tensile_strength": 3}
    changes = MEAN | {"concrete": concrete, "section.bars_displace_concrete": True}
    point = bent(changes, force).curve.cracking
    assert point.moment == pytest.approx(about_centre + force * centre, rel=1e-8)
    assert point.curvature == pytest.approx(about_centre / (30e3 * inertia), rel=1e-8)


def test_steel_yield_is_that_of_the_cracked_elastic_section():
    ratio = 200 / 30 * AS / (B * D)
    depth = D * (np.sqrt(ratio**2 + 2 * ratio) - ratio)
    concrete = {"fc": 90, "law": "elastic", "modulus": 30e3, "tensile_strength": 0}
    curve = bent(MEAN | {"concrete": concrete}).curve
    assert curve.steel_yield.moment == pytest.approx(AS * 550 * (D - depth / 3), rel=1e-8)
    assert curve.steel_yield.curvature == pytest.approx(550 / 2e5 / (D - depth), rel=1e-8)
    ultimate = 90 / 30e3 / (2 * AS * 550 / (90 * B))
    assert curve.curvature_ductility == pytest.approx(
        ultimate / curve.steel_yield.curvature, rel=1e-8
    )


def test_an_elastic_ring_has_the_stiffness_of_true_circles():
    ring = {"shape": "circle", "diameter": 600, "holes": [{"shape": "circle", "diameter": 400}]}
    changes = MEAN | {
        "section": ring | {"bars": corner_bars(180, 180, 100)},
        "concrete": {"fc": 30, "law": "elastic", "modulus": 30e3},
        "loads.0.curvatures": [1e-6],
    }
    stiffness = 30e3 * np.pi * (300**4 - 200**4) / 4 + 2e5 * 400 * 180**2
    assert bent(changes).moments[0] == pytest.approx(stiffness * 1e-6, rel=1e-11)


def test_a_strip_takes_only_the_strain_after_it_was_bonded():
    strip = STRIP | {"debonding_strain": 0.004, "initial_strain": 0.0012}
    end = bent({"section.strips": [strip]}).curve
    at_strip = end.ultimate.axial_strain - end.ultimate.curvature * 250.6
    assert (end.limit, at_strip) == ("strip", pytest.approx(-0.0052, rel=1e-12))


@pytest.mark.parametrize(
    ("steel", "squash_stress", "tension_stress"),
    [
        ({"fyd": 435}, 400, 435),
        ({"fyd": 350}, 350, 350),
        ({"fyd": 435, "ultimate_strain": 0.001}, 400, 200),
        ({"fyd": 435, "ultimate_strain": 0.05, "hardening_ratio": 1.2}, 400, 522),
    ],
)
def test_the_axial_limits(steel, squash_stress, tension_stress):
    result = beam({"steel": steel, "section.bars_displace_concrete": True}).solve()
    assert result.squash_load == pytest.approx((B * H - AS) * 17 + AS * squash_stress, rel=1e-12)
    assert result.tension_capacity == pytest.approx(-AS * tension_stress, rel=1e-12)


def test_a_mean_strength_is_used_as_the_mean():
    """C30/37 in Table 3.1 of EN 1992-1-1: fcm 38, Ecm 33 GPa, fctm 2.9, strains 2.2 and 3.5."""
    plain = MEAN | {"section.bars": bars((0, -200, 0.01)), "loads.0.curvatures": [1e-9]}
    result = beam(plain).solve()
    assert result.squash_load == pytest.approx(38 * B * H, rel=1e-5)
    assert result.loads[0].moments[0] / 1e-9 == pytest.approx(1.05 * 33e3 * B * H**3 / 12, rel=0.01)
    assert result.loads[0].curve.cracking.moment == pytest.approx(2.9 * B * H**2 / 6, rel=0.01)
    assert "brittle-cracking" in codes(result)
    assert bent(MEAN).curve.ultimate.concrete_strain == pytest.approx(0.0035)
    assert "mixed-strengths" in codes(beam({"concrete": {"fc": 38}}).solve())


def test_checks_give_clause_edition_and_utilisation():
    capacity = bent(force=2e5).moment_capacity
    loads = [{"axial_force": 2e5, "moment": share * capacity} for share in (0.5, 1.25)]
    result = beam({"loads": loads, "section.held_sideways": True}).solve()
    assert [(load.adequate, load.utilisation) for load in result.loads] == [
        (True, pytest.approx(0.5)),
        (False, pytest.approx(1.25)),
    ]
    by_force = 2e5 / (B * H * 17 + AS * 400)
    assert [check.utilisation for check in result.checks] == pytest.approx(
        [by_force, 0.5, by_force, 1.25]
    )
    assert [check.ok for check in result.checks] == [True, True, True, False]
    assert {(c.clause, c.edition) for c in result.checks} == {("6.1", "EN 1992-1-1:2004")}


def test_a_negative_or_skew_demand_is_checked_against_its_own_capacity():
    loads = [{"axial_force": 5e5, "moment": -4e7}, {"axial_force": 5e5, "moment": 4e7}]
    loads[1]["direction"] = 70
    hogging, skew = beam({"loads": loads}).solve().loads
    assert hogging.utilisation == pytest.approx(-4e7 / hogging.negative_moment_capacity)
    assert skew.utilisation == pytest.approx(4e7 / skew.biaxial.moment)
