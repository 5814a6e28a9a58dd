"""The closed-form laws, and the comparison of all models."""

import json
import subprocess
import sys

import numpy as np
import pytest
from scipy.integrate import quad

import ductilis
from ductilis._io._examples import example_file
from support.confinement.confined_cases import SQUARE, WRAP, codes, column

# Peak stress, and 1000 times the peak, 85% and ultimate strains, from a separate calculation.
WORKED = {
    "eid-dancygier": (49.37, 6.070, 14.58, None),
    "richart": (46.56, 8.055, None, None),
    "kent-park": (29, 2, 20.26, None),
    "modified-kent-park": (37.11, 2.560, 20.65, None),
    "fafitis-shah": (37.03, 6.753, 157.2, None),
    "mander": (50.83, 9.529, 37.70, 65.82),
    "cusson-paultre": (44.59, 9.600, 14.54, None),
    "legeron-paultre": (46.82, 8.433, 19.85, None),
    "razvi-saatcioglu": (51.41, 9.727, 35.65, None),
    "en1992": (42.83, 4.363, None, 31.65),
}


@pytest.mark.parametrize("model", WORKED)
def test_the_worked_example(model):
    result = column(model=model).solve()
    strains = (result.peak_strain, result.strain_85, result.ultimate_strain)
    found = (result.peak_stress, *(strain and 1000 * strain for strain in strains))
    assert list(found) == [value and pytest.approx(value, rel=4e-4) for value in WORKED[model]]


def test_the_worked_square():
    result = column(SQUARE, model="sheikh-uzumeri").solve()
    found = (result.peak_stress, result.peak_strain, result.strain_85)
    assert found == pytest.approx((41.49, 0.003042, 0.01587), rel=4e-4)


@pytest.mark.parametrize("variant", [{}, SQUARE | {"model": "mander"}, WRAP])
def test_every_curve_passes_through_its_own_landmarks(variant):
    results = column(variant).compare().results
    assert len(results) >= 3
    for result in (result for model, result in results.items() if model != "richart"):
        curve = result.curve()
        assert (curve.stress[0], curve.stress.max()) == pytest.approx((0, result.peak_stress))
        assert result.curve(result.peak_strain).stress == pytest.approx(result.peak_stress)
        if result.strain_85:
            assert result.curve(result.strain_85).stress == pytest.approx(0.85 * result.peak_stress)


@pytest.mark.parametrize(("fc", "pitch"), [(30, 75), (20, 15), (90, 250), (99, 700)])
def test_manders_ultimate_strain_balances_the_energy(fc, pitch):
    result = column(SQUARE, model="mander", concrete={"fc": fc}, hoops={"pitch": pitch}).solve()
    bars = 8 * np.pi * 100 / 300**2

    def stress(strain):
        return result.curve(strain).stress + bars * min(200000 * strain, 400)

    corners = [0.002, result.peak_strain, 1.1 * result.peak_strain]
    work, _ = quad(stress, 0, result.ultimate_strain, points=corners, limit=200)
    assert work == pytest.approx(110 * result.volumetric_ratio + 0.017 * fc**0.5, rel=1e-6)


def test_manders_square_agrees_with_his_formula_for_equal_pressures():
    result = column(SQUARE, model="mander").solve()
    effectiveness = (1 - 8 * 115**2 / (6 * 300**2)) * (1 - 65 / 600) ** 2 / (1 - np.pi * 8 / 900)
    p = effectiveness * 3 * np.pi * 25 / (75 * 300) * 400 / 30
    assert result.effectiveness == pytest.approx(effectiveness)
    gain = -1.254 + 2.254 * (1 + 7.94 * p) ** 0.5 - 2 * p
    assert result.peak_stress == pytest.approx(30 * gain, rel=3e-3)


@pytest.mark.parametrize("model", ["mander", "razvi-saatcioglu", "cusson-paultre", "en1992"])
def test_turning_a_rectangle_changes_nothing(model):
    one, other = (
        column(
            SQUARE,
            model=model,
            core={"width": width, "depth": depth},
            longitudinal={"along_width": width // 100, "along_depth": depth // 100},
        ).solve()
        for width, depth in [(200, 500), (500, 200)]
    )
    assert one.curve().load == pytest.approx(other.curve().load)


def test_lam_and_teng_by_hand():
    result = column(WRAP, model="lam-teng").solve()
    pressure, modulus = 230000 * 0.009 * 0.33 / 75, 4730 * 35**0.5
    ultimate = 0.002 * (1.75 + 12 * pressure / 35 * 4.5**0.45)
    slope = 3.3 * pressure / ultimate
    assert (result.peak_stress, result.ultimate_strain) == pytest.approx((65.0564, ultimate))
    parabola = modulus * 0.001 - ((modulus - slope) * 0.001) ** 2 / 140
    expected = [0, parabola, 35 + 0.01 * slope, 0]
    assert result.curve([-0.001, 0.001, 0.01, 0.02]).stress == pytest.approx(expected)

    thin = column(WRAP, model="lam-teng", jacket={"thickness": 0.05}).solve()
    assert (thin.peak_stress, codes(thin)) == (35, {"untried-confinement"})


@pytest.mark.parametrize(
    ("fc", "peak_strain", "ultimate_strain"),
    [(50, 2.0, 3.5), (55, 2.2, 3.1), (70, 2.4, 2.7), (90, 2.6, 2.6)],
)
def test_unconfined_en1992_gives_the_standards_table(fc, peak_strain, ultimate_strain):
    result = column(model="en1992", concrete={"fc": fc}, hoops=None, lateral_pressure=0).solve()
    found = (1000 * result.peak_strain, 1000 * result.ultimate_strain)
    assert found == pytest.approx((peak_strain, ultimate_strain), abs=0.05)


def test_keys_that_a_law_ignores_are_not_ignored_silently():
    assert codes(column(model="mander", lateral_pressure=2).solve()) == {"unused-key"}
    assert codes(column(model="mander", strains=[0.01, 0.005]).solve()) == {"no-unloading"}
    assert not column(model="eid-dancygier", concrete={"fc": 80}).solve().within_range


def test_a_comparison_has_each_model_or_its_reason():
    comparison = column(strains=[0.002]).compare()
    results, refusals = comparison.results, comparison.refusals
    assert set(results) == {*WORKED, "plasticity", "drucker-prager"}
    assert results["mander"] == column(model="mander", strains=[0.002]).solve()
    assert "core is circular" in refusals["sheikh-uzumeri"]
    assert "jacket is missing" in refusals["lam-teng"]


def test_the_compare_command():
    def compare(name, *options):
        command = [sys.executable, "-m", "ductilis", "compare", example_file(name), *options]
        return subprocess.run(command, capture_output=True, text=True, check=False)

    lines = compare("confined-column-jacket").stdout.splitlines()
    assert any(line.split()[:2] == ["lam-teng", "65.06"] for line in lines)
    stored = json.loads(compare("confined-column-jacket", "--json").stdout)
    assert set(stored["results"]) == {"plasticity", "drucker-prager", "lam-teng"}
    assert compare("hoop-field-single").returncode == 2


@pytest.mark.parametrize(
    ("variant", "changes", "key"),
    [
        ({}, {"concrete": {"fc": 10}}, "concrete.fc"),
        ({}, {"concrete": {"fc": 95}, "model": "en1992"}, "concrete.fc"),
        ({}, {"concrete": {"modulus": 3000}, "model": "mander"}, "concrete.modulus"),
        ({}, {"concrete": {"dilation_angle": 40}}, "concrete.dilation_angle"),
        ({}, {"hoops": {"pitch": 10}}, "hoops.pitch"),
        ({}, {"hoops": {"pitch": None}}, "hoops.pitch"),
        ({}, {"hoops": {"fy": float("nan")}}, "hoops.fy"),
        ({}, {"hoops": {"spiral": 1}}, "hoops.spiral"),
        ({}, {"hoops": {"hardening": [[0.001, 400]]}}, "hoops.hardening.0.0"),
        ({}, {"hoops": {"hardening": [[0.01, 300]]}}, "hoops.hardening.0.1"),
        ({}, {"hoops": {"hardening": [[0.0018, 900]]}}, "hoops.hardening.0.1"),
        ({}, {"hoops": {"hardening": [["1 MPa", 400]]}}, "hoops.hardening.0.0"),
        ({}, {"core": None}, "core"),
        ({}, {"core": {"width": 300}}, "core.width"),
        ({}, {"lateral_pressure": 1}, "lateral_pressure"),
        ({}, {"strains": [-0.001]}, "strains.0"),
        ({}, {"strains": [0.001], "model": "richart"}, "strains"),
        ({}, {"hoops": None, "model": "mander"}, "hoops"),
        (
            {},
            {"hoops": {"pitch": 900}, "concrete": {"fc": 200}, "model": "cusson-paultre"},
            "model",
        ),
        ({}, {"longitudinal": {"bar_diameter": 30, "count": 60}}, "longitudinal.count"),
        ({}, {"cover": {"thickness": 25, "spalling_strain": 0.003}}, "cover.spalling_strain"),
        (SQUARE, {}, "core"),
        (SQUARE, {"longitudinal": None, "model": "mander"}, "longitudinal"),
        (SQUARE, {"core": {"depth": 400}, "model": "sheikh-uzumeri"}, "core.depth"),
        (WRAP, {"jacket": {"rupture_strain": None}, "model": "lam-teng"}, "jacket.rupture_strain"),
        (WRAP, {"cover": {"thickness": 20}}, "cover"),
    ],
)
def test_bad_input_names_its_key(variant, changes, key):
    with pytest.raises(ductilis.InputError) as caught:
        column(variant, **changes)
    assert caught.value.key == key
