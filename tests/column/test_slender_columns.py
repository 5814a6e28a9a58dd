"""Columns against closed forms, a numerical integration, and the code's rules by hand."""

import numpy as np
import pytest
from structuralcodes.codes import ec2_2004 as ec2

from support.differences import relative
from support.section.column_reference import first_order_capacity, moments_at
from support.section.section_cases import MEAN, bars, bent, codes, column, column_keys, corner_bars

ELASTIC = {
    "concrete": {"fc": 30, "law": "elastic", "modulus": 30e3},
    "steel": {"fy": 2000},
    "section.bars": corner_bars(155, 155, 300),
}
AXIAL = 30e3 * 400**2 + 2e5 * 1200
BENDING = 30e3 * 400**4 / 12 + 2e5 * 1200 * 155**2


def pinned(length, force):
    changes = {"column.effective_length_factor": 1, "column.clear_length": length}
    ends = dict.fromkeys(("column.restraint_top", "column.restraint_bottom"))
    return changes | ends | {"load.axial_force": force}


def approximate(changes):
    return column({"method": "approximate"} | changes).solve()


def section_of(data):
    return {key: data[key] for key in ("section", "concrete", "steel")}


@pytest.mark.parametrize("share", [0.05, 0.5, 0.999])
def test_an_elastic_column_obeys_the_secant_formula(share, agrees):
    force = share * np.pi**2 * BENDING / 20e3**2
    most = BENDING * (0.001 - force / AXIAL) / 200
    result = column(ELASTIC | pinned(20e3, force)).solve()
    first_order = most * np.cos(np.pi / 2 * np.sqrt(share))
    difference = relative(result.first_order_moment_capacity, first_order)
    agrees("capacity of an elastic column", "the secant formula", difference, 1e-8)
    assert result.deflection == pytest.approx((most - first_order) / force, rel=1e-8)
    assert result.model_column_moment == pytest.approx(most * (1 - share), rel=1e-8)
    assert (result.failure_mode, result.section_moment_capacity) == ("section", pytest.approx(most))


@pytest.mark.parametrize("force", [1.001 * np.pi**2 * BENDING / 20e3**2, 1e7])
def test_eulers_load_or_the_squash_load_leaves_no_capacity(force):
    result = column(ELASTIC | pinned(20e3, force)).solve()
    assert (result.failure_mode, result.adequate, result.utilisation) == ("axial", False, None)
    assert (result.first_order_moment_capacity, result.model_column_moment) == (0, 0)
    assert (result.section_moment_capacity is None) == (force == 1e7)


ROUND = {"section": {"shape": "circle", "diameter": 450, "bars": corner_bars(120, 120)}}
LIGHT = MEAN | {"section.bars": corner_bars(155, 155, 110)}


@pytest.mark.parametrize(
    ("changes", "length", "force", "mode"),
    [
        ({}, 1000, 1.2e6, "section"),
        ({}, 8000, 4e5, "instability"),
        ({}, 11000, 1.3e6, "instability"),
        (ROUND, 9000, 1e6, "instability"),
        (MEAN, 11000, 1.5e6, "instability"),
        (LIGHT, 7000, 1e5, "instability"),
        (LIGHT, 9000, 1e5, "instability"),
        (LIGHT, 15000, 1e5, "instability"),
    ],
)
def test_the_general_method_against_a_numerical_integration(changes, length, force, mode, agrees):
    data = column_keys(changes)
    curve = bent(section_of(data), force).curve
    curvatures = curve.peak.curvature * np.linspace(0, 1, 300) ** 2
    if curve.cracking:
        curvatures = np.union1d(curvatures, curve.cracking.curvature * np.geomspace(1, 2, 60))
    moments = moments_at(data, force, curvatures)
    expected = first_order_capacity(curvatures, moments, force, length, steps=60)
    result = column(changes | pinned(length, force)).solve()
    difference = relative(result.first_order_moment_capacity, expected)
    agrees("capacity of a slender column", "a Runge-Kutta integration", difference, 1e-3)
    model = (moments - force * curvatures * length**2 / np.pi**2).max()
    assert (result.model_column_moment, result.failure_mode) == (
        pytest.approx(model, rel=2e-3),
        mode,
    )


def test_creep_stretches_the_strains_by_the_coefficient_of_the_creep_model():
    size, fcm = 200, 38
    phi_rh = ec2.phi_RH(size, fcm, 50, ec2.alpha_1(fcm), ec2.alpha_2(fcm))
    phi = ec2.phi_0(phi_rh, ec2.beta_fcm(fcm), ec2.beta_t0(28))
    phi *= ec2.beta_c(28, 10000, ec2.beta_H(size, fcm, 50, ec2.alpha_3(fcm)))
    creep = {"fck": 30, "relative_humidity": 50, "loading_age": 28, "age": 10000}
    result = column({"creep": creep}).solve()
    assert result.creep_coefficient == pytest.approx(phi)
    strains = {"concrete.eps_c2": 0.002 * (1 + phi), "concrete.eps_cu": 0.0035 * (1 + phi)}
    stretched = column(strains).solve()
    assert result.first_order_moment_capacity == pytest.approx(
        stretched.first_order_moment_capacity
    )
    assert result.section_moment_capacity == pytest.approx(stretched.section_moment_capacity)


@pytest.mark.parametrize("method", ["approximate", "general"])
def test_the_required_steel_is_just_adequate(method):
    required = column({"method": method}).solve().required_steel_area
    given = column_keys()["section"]["bars"]
    for factor, adequate in ((0.9999, False), (1.0001, True)):
        scaled = [bar | {"area": bar["area"] * factor * required / 1708} for bar in given]
        result = column({"method": method, "section.bars": scaled}).solve()
        assert (result.adequate, result.utilisation) == (adequate, pytest.approx(1, abs=2e-4))

    light = column({"method": method, "load": {"axial_force": 3e5}}).solve()
    assert (light.required_steel_area, light.design_steel_area) == (
        0,
        pytest.approx(0.008 * 400**2),
    )
    heavy = column({"method": method, "load.moment_top": 2e9}).solve()
    assert (heavy.required_steel_area, heavy.design_steel_area) == (None, None)


def test_a_capacity_that_rests_on_the_tensile_strength_warns():
    assert codes(column(LIGHT | pinned(15000, 1e5)).solve()) == [
        "mean-strength",
        "brittle-cracking",
    ]
    assert codes(column(LIGHT | pinned(3000, 1e5)).solve()) == ["mean-strength"]


def test_the_approximate_method_takes_the_weaker_side():
    changes = {"section.bars": bars((0, -155, 1500), (0, 155, 300))}
    result = approximate(changes)
    section = bent(section_of(column_keys(changes)), 1.2 * 480e3)
    assert result.moment_capacity == -section.negative_moment_capacity < section.moment_capacity


@pytest.mark.parametrize(
    ("braced", "top", "bottom", "multistorey", "factor"),
    [
        (True, "fixed", "fixed", False, 0.8),
        (True, "pinned", 0.4, False, 0.87),
        (True, "pinned", "pinned", False, 1),
        (True, "pinned", "pinned", True, 0.85),
        (False, 2, 3, True, 1.75),
        (False, "pinned", "fixed", False, 2.3),
    ],
)
def test_the_effective_length_factor(braced, top, bottom, multistorey, factor):
    member = {"clear_length": 3000, "braced": braced, "multistorey": multistorey}
    result = approximate({"column": member | {"restraint_top": top, "restraint_bottom": bottom}})
    assert result.effective_length_factor == pytest.approx(factor)
    assert result.slenderness == pytest.approx(factor * 3000 * 12**0.5 / 400)


@pytest.mark.parametrize(
    ("changes", "added", "factor"),
    [
        ({"column.clear_length": 4000}, (20, 20, 20), 1),
        ({}, (45, 0, 45), 1.2),
        ({"column.restraint_top": "pinned"}, (0, 0, 45), 1.2),
        ({"column.braced": True}, (0, 45, 0), 1.2),
        ({"column.always_add_imperfection": True, "column.slender_factor": 1}, (65, 20, 65), 1),
    ],
)
def test_the_eccentricities(changes, added, factor):
    """The slender column adds 0.0005 * 6000^2 / 400 = 45 mm."""
    moments = {"load.moment_top": 6e7, "load.moment_bottom": -3e7}
    result = approximate(pinned(6000, 5e5) | moments | changes)
    found, expected = result.eccentricities, np.add((120, 60, 60), added)
    assert (found.top, found.middle, found.bottom) == pytest.approx(expected)
    assert result.design_moment == pytest.approx(factor * 5e5 * expected.max())


def test_the_approximate_method_stops_at_a_slenderness_of_90():
    result = approximate(pinned(10400, 5e5))
    assert (result.applicable, result.adequate, result.moment_capacity) == (False, None, None)
    assert (result.checks[0].name, result.checks[0].ok) == ("slenderness", False)
    assert approximate(pinned(10390, 5e5)).applicable


@pytest.mark.parametrize(
    ("ductility", "length", "spacing"),
    [("low", 5000 / 6, 108), ("medium", 1000, 84), ("high", 1000, 60)],
)
def test_the_ties_of_a_seismic_frame(ductility, length, spacing):
    found = approximate({"column.ductility": ductility}).detailing
    assert (found.critical_length, found.critical_tie_spacing) == pytest.approx((length, spacing))
    assert (found.min_tie_diameter, found.max_tie_spacing) == (8, 192)


def test_each_rule_of_detailing_that_is_broken_fails_its_check():
    section = {"shape": "circle", "diameter": 240, "bars": corner_bars(60, 60, 78.5)}
    result = approximate({"section": section} | pinned(2000, 2e5) | {"load.moment_top": 0})
    found = result.detailing
    assert (found.size_ok, found.ratio_ok, found.bars_ok) == (False, False, False)
    assert {c.name: c.utilisation for c in result.checks if c.clause == "18.7.5" and not c.ok} == {
        "least side": pytest.approx(250 / 240),
        "least steel ratio": pytest.approx(0.008 * np.pi * 120**2 / 314),
        "number of bars": 1.5,
        "least bar diameter": 1.2,
    }
    assert all("SI 466" in check.edition for check in result.checks)
    assert not approximate({"section.bars": corner_bars(150, 150, 3300)}).detailing.ratio_ok
