"""Confined curves as tables and as OpenSees materials."""

import importlib

import numpy as np
import pytest

import ductilis
from ductilis.points import UniaxialPoint
from support.needs import needs_opensees
from support.points.sample_materials import CURVES, bundled

EXPORTED = [name for name in CURVES if name != "confined-column-active"]


@pytest.mark.parametrize("tolerance", [1e-2, 1e-3, 1e-5])
@pytest.mark.parametrize("name", EXPORTED)
def test_lines_between_the_rows_keep_the_tolerance(name, tolerance):
    result = bundled(name).solve()
    table = result.to_table(tolerance=tolerance)
    strain = result.end_strain * np.linspace(0, 1, 5001) ** 2
    error = np.interp(strain, table["strain"], table["stress"]) - result.curve(strain).stress
    assert np.abs(error).max() <= tolerance * result.peak_stress
    assert table["stress"].max() == pytest.approx(result.peak_stress)
    assert len(table["strain"]) < 3 / tolerance**0.5
    assert (np.diff(table["strain"]) > 0).all()
    assert (np.diff(table["inelastic_strain"]) >= 0).all()


def test_a_table_is_written_exactly_and_in_the_unit_asked_for(tmp_path):
    result = bundled("confined-column-unconfined").solve()
    table = result.to_table(tmp_path / "curve.csv", stress_unit="ksi")
    read = np.genfromtxt(tmp_path / "curve.csv", delimiter=",", names=True)
    np.testing.assert_equal({name: read[name] for name in read.dtype.names}, table)
    assert table["stress"].max() == pytest.approx(result.peak_stress / 6.894757)
    elastic = table["stress"] * 6.894757 / (5000 * result.case.concrete.fc**0.5)
    assert table["inelastic_strain"] == pytest.approx(table["strain"] - elastic, abs=1e-9)


@pytest.mark.parametrize(
    "options", [{"tolerance": 0}, {"stress_unit": "mm"}, {"tag": 1.5}, {"tag": -1}], ids=str
)
def test_a_bad_option_is_named(options):
    with pytest.raises(ductilis.InputError, match=f"^{next(iter(options))} "):
        bundled("confined-column-unconfined").solve().to_opensees(**options)


def test_the_tcl_command_has_the_same_words():
    exported = bundled("confined-column-unconfined").solve().to_opensees(7)
    words = exported.tcl().split()
    assert words[:3] == ["uniaxialMaterial", "ASDConcrete1D", "7"]
    assert [word if word[-1].isalpha() else float(word) for word in words[2:]] == list(exported[1:])


@pytest.mark.parametrize("name", EXPORTED)
def test_opensees_follows_the_curve_and_unloads_and_cracks(name):
    needs_opensees()
    opensees = importlib.import_module("openseespy.opensees")
    result = bundled(name).solve()
    opensees.wipe()
    opensees.uniaxialMaterial(*result.to_opensees(tag=3))
    opensees.testUniaxialMaterial(3)

    def stress_at(strain):
        opensees.setStrain(-strain)
        return -opensees.getStress()

    fibre, allowed = UniaxialPoint(result.case), 1e-3 * result.peak_stress
    for count, strain in enumerate(result.end_strain * np.linspace(0, 0.999, 200) ** 2):
        loaded = fibre.update(None, strain)
        assert stress_at(strain) == pytest.approx(loaded.stress, abs=allowed)
        if count % 40 == 39:
            unloaded = fibre.update(loaded.state, -2e-4)
            assert stress_at(strain - 2e-4) == pytest.approx(unloaded.stress, abs=5 * allowed)
            assert stress_at(-0.01) == pytest.approx(0, abs=allowed)
    last = 0 if result.ultimate_strain else result.curve(result.end_strain).stress
    assert stress_at(3 * result.end_strain) == pytest.approx(last, abs=allowed)


def test_a_curve_that_starts_hydrostatic_is_refused():
    with pytest.raises(ductilis.InputError, match="lateral_pressure"):
        bundled("confined-column-active").solve().to_opensees()
