"""Sizing the confinement, and the load on the whole column."""

import numpy as np
import pytest
from scipy.optimize import brentq

import ductilis
from support.confinement.confined_cases import SQUARE, WRAP, codes, column

WHOLE = {
    "longitudinal": {"bar_diameter": 16, "count": 12, "fy": 295},
    "cover": {"thickness": 25},
    "length": 1500,
}
BARS = 12 * np.pi * 8**2
CORE = np.pi * 219**2 - BARS
COVER = np.pi * (250**2 - 219**2)


def test_richarts_formula_inverted_by_hand():
    # 45 = 29 + 4.1 * 340 * (pi d²/4)/(219 s)
    area_over_pitch = 16 * 219 / (4.1 * 340)
    pitch = column(model="richart", hoops={"pitch": None}, design={"peak_stress": 45}).solve()
    assert pitch.design_value == pytest.approx(np.pi * 36 / area_over_pitch, rel=1e-8)
    bar = column(model="richart", design={"peak_stress": 45, "vary": "hoops.bar_diameter"}).solve()
    assert bar.design_value == pytest.approx((4 * 41 * area_over_pitch / np.pi) ** 0.5, rel=1e-8)


@pytest.mark.parametrize(
    ("variant", "model", "vary", "targets"),
    [
        ({}, "plasticity", "hoops.pitch", {"peak_stress": 45}),
        ({}, "plasticity", "hoops.bar_diameter", {"strain_85": 0.02}),
        ({}, "plasticity", "hoops.pitch", {"peak_stress": 40, "strain_85": 0.015}),
        ({}, "eid-dancygier", "hoops.pitch", {"strain_85": 0.012}),
        (SQUARE, "mander", "hoops.bar_diameter", {"ultimate_strain": 0.03}),
        (SQUARE, "en1992", "hoops.pitch", {"ultimate_strain": 0.012}),
        (WRAP, "lam-teng", "jacket.thickness", {"peak_stress": 60}),
        (WRAP, "plasticity", "jacket.thickness", {"ultimate_strain": 0.012}),
    ],
)
def test_the_size_found_is_enough_and_a_lighter_one_is_not(variant, model, vary, targets):
    result = column(variant, model=model, design=targets | {"vary": vary}).solve()
    table, key = vary.split(".")
    lighter = result.design_value * (1.0001 if key == "pitch" else 0.9999)
    same, less = (
        column(variant, model=model, **{table: {key: size}}).solve()
        for size in (result.design_value, lighter)
    )
    assert all(getattr(result, t) == getattr(same, t) >= value for t, value in targets.items())
    assert any(getattr(less, target) < value for target, value in targets.items())
    assert (result.curve().load == same.curve().load).all()


# The strain is least near a pitch of 287 mm; 0.03714 is missed only between two trial sizes.
@pytest.mark.parametrize("target", [0.044, 0.043, 0.038, 0.03714])
def test_every_size_heavier_than_the_design_meets_the_target(target):
    hoops = {"bar_diameter": 16, "fy": 450, "spiral": False}

    def surplus(pitch):
        result = column(model="mander", hoops=hoops | {"pitch": pitch}).solve()
        return result.ultimate_strain - target

    result = column(model="mander", hoops=hoops, design={"ultimate_strain": target}).solve()
    assert result.design_value == pytest.approx(brentq(surplus, 100, 287), rel=1e-6)
    assert min(map(surplus, np.linspace(16, result.design_value, 30))) >= 0


def test_a_design_of_the_wrong_size_suggests_the_right_one():
    with pytest.raises(ductilis.InputError, match=r'design\.vary .*give "jacket\.thickness"'):
        column(WRAP, design={"peak_stress": 60})
    with pytest.raises(ductilis.InputError, match=r'design\.vary .*give "hoops\.pitch"'):
        column(design={"peak_stress": 60, "vary": "jacket.thickness"})


def test_targets_out_of_reach_or_already_met():
    # 29 + 4.1 * 340 * 36 pi/(219 * 12)
    reach = r"design\.peak_stress is out of reach.*hoops\.pitch = 12 mm, gives 88\.99"
    with pytest.raises(ductilis.InputError, match=reach):
        column(model="richart", design={"peak_stress": 300}).solve()
    easy = column(hoops={"pitch": None, "spiral": False}, design={"peak_stress": 20}).solve()
    assert (easy.design_value, codes(easy)) == (pytest.approx(438), {"design-at-limit"})


@pytest.mark.parametrize(
    ("model", "design", "key"),
    [
        ("plasticity", {}, "design"),
        ("plasticity", {"strain_85": 0.1}, "design.strain_85"),
        ("plasticity", {"ultimate_strain": 0.01}, "design.ultimate_strain"),
        ("en1992", {"strain_85": 0.01}, "design.strain_85"),
        ("mander", {"peak_stress": 40, "vary": "jacket.thickness"}, "design.vary"),
    ],
)
def test_a_design_that_makes_no_sense_names_its_key(model, design, key):
    with pytest.raises(ductilis.InputError) as caught:
        column(model=model, design=design)
    assert caught.value.key == key


def test_the_load_is_that_of_core_cover_and_bars():
    curve = column(WHOLE, model="mander").solve().curve([0.001, 0.002, 0.005, 0.01])
    r = 1 / (1 - 29 / 0.002 / (5000 * 29**0.5))
    cover = 29 * np.array([0.5 * r / (r - 1 + 0.5**r), 1, 2 * r / (r - 1 + 2**r) / 2, 0])
    bars = np.array([200, 295, 295, 295])
    assert curve.load == pytest.approx(CORE * curve.stress + COVER * cover + BARS * bars)
    assert curve.shortening == pytest.approx([1.5, 3, 7.5, 15])


def test_bars_keep_their_plastic_strain_when_unloaded():
    points = column(WHOLE, strains=[0.01, 0.009, 0.005, 0.006, 0.011]).solve().points
    bars = [(point.load - CORE * point.stress) / BARS for point in points]
    assert bars == pytest.approx([295, 95, -295, -95, 295])


@pytest.mark.parametrize("pitch", [15, 30, 41, 60, 200])
@pytest.mark.parametrize("cover", [0, 25, 80])
def test_the_peak_load_is_the_top_of_either_hump(pitch, cover):
    results = column(WHOLE, hoops={"pitch": pitch}, cover={"thickness": cover}).compare().results
    for result in (result for model, result in results.items() if model != "richart"):
        load = result.curve(np.linspace(0, result.end_strain, 3000)).load
        assert result.peak_load >= load.max() * (1 - 1e-9)
        assert result.curve(result.strain_at_peak_load).load == pytest.approx(result.peak_load)


@pytest.mark.parametrize(
    ("model", "fc", "modulus"),
    [
        ("razvi-saatcioglu", 100, 40100),
        ("mander", 100, 50000),
        ("kent-park", 121, 55000),
        ("richart", 121, None),
    ],
)
def test_a_strong_cover_is_straight_up_to_fc_and_then_brittle(model, fc, modulus):
    result = column(model=model, concrete={"fc": fc}, cover={"thickness": 25}).solve()
    assert result.peak_stress == column(model=model, concrete={"fc": fc}).solve().peak_stress
    if modulus:
        curve = result.curve(np.array([0.5, 1.01, 1.5]) * fc / modulus)
        cover = (curve.load - np.pi * 219**2 * curve.stress) / COVER
        assert cover == pytest.approx([fc / 2, fc, 0], abs=1e-6)


def test_a_cover_without_a_curve_names_the_cure():
    cure = r"cover has no curve.*peak_strain above 0\.0025, .*modulus above 25000 MPa"
    with pytest.raises(ductilis.InputError, match=cure):
        column(WHOLE, model="kent-park", concrete={"fc": 50, "modulus": 20000})
