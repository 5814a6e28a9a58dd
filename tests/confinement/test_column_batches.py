"""Columns in batches, where the plasticity model runs in SIMD lanes."""

from typing import get_args

import numpy as np
import pytest

import ductilis
from ductilis.confinement._generated import Model
from support.bundled import with_changes
from support.confinement.confined_cases import SQUARE, WRAP, column

OUTPUTS = ["peak_stress", "peak_strain", "strain_85", "end_strain", "lateral_pressure_at_peak"]


def random_columns(count, hardening=False):
    """Within the range of validity, from wire to heavy bars and from touching to far apart."""
    random = np.random.default_rng(2004)
    radius = random.uniform(50, 1000, count)
    diameter = radius * 10 ** random.uniform(-2.5, -1, count)
    fc, fy = random.uniform(25, 72, count), random.uniform(200, 999, count)
    inputs = {
        "concrete.fc": fc,
        "concrete.modulus": 5000 * np.sqrt(fc) * random.uniform(0.7, 1.3, count),
        "concrete.poisson_ratio": random.uniform(0.05, 0.3, count),
        "core.radius": radius,
        "hoops.bar_diameter": diameter,
        "hoops.pitch": diameter * (2 * radius / diameter) ** random.uniform(0, 1, count),
        "hoops.fy": fy,
    }
    if hardening:
        plateau = random.uniform(0.0051, 0.03, count)
        inputs |= {
            "hoops.hardening.0.0": plateau,
            "hoops.hardening.0.1": fy,
            "hoops.hardening.1.0": plateau + 10 ** random.uniform(-2.3, -1, count),
            "hoops.hardening.1.1": fy * random.uniform(1, 1.7, count),
        }
    return column(hoops={"hardening": [[0.01, 340], [0.1, 500]] if hardening else []}), inputs


@pytest.mark.parametrize("hardening", [False, True])
def test_no_failure_in_100000_random_columns(hardening):
    case, inputs = random_columns(100000, hardening)
    table = ductilis.batch(case, inputs, OUTPUTS)
    assert table["ok"].all()
    # No stress lies outside the peak surface, and without hardening the hoops let it be reached.
    omega = table["lateral_pressure_at_peak"] / inputs["concrete.fc"] / 0.47
    surface = 0.47 * omega - 0.021 + np.sqrt(1.043 + 4.97 * omega)
    gain = table["peak_stress"] / inputs["concrete.fc"]
    assert (gain > 0.999).all()
    assert (gain < 1.001 * surface).all()
    assert not (table["strain_85"] <= table["peak_strain"]).any()

    few = {path: values[:5000] for path, values in inputs.items()}
    exact = ductilis.batch(case, few | {"tolerance": 1e-8}, OUTPUTS)
    for path, error in [("peak_stress", 2e-5), ("peak_strain", 2e-3), ("strain_85", 1e-4)]:
        np.testing.assert_allclose(table[path][:5000], exact[path], rtol=error)


def test_lanes_threads_and_neighbours_change_no_bit():
    case, inputs = random_columns(3000, hardening=True)
    inputs["concrete.fc"][::17] = -1
    table = ductilis.batch(case, inputs, OUTPUTS, threads=1)
    backward = {path: values[::-1] for path, values in inputs.items()}
    other = ductilis.batch(case, backward, OUTPUTS, threads=3)
    for path in table:
        np.testing.assert_array_equal(table[path], other[path][::-1])
    # A single solve uses no lanes.
    keys = case.to_dict()
    for row in np.flatnonzero(table["ok"]):
        changes = {path: float(values[row]) for path, values in inputs.items()}
        alone = ductilis.load(with_changes(keys, changes)).solve()
        found = np.array([getattr(alone, path) for path in OUTPUTS], float)
        assert found.tobytes() == np.array([table[path][row] for path in OUTPUTS]).tobytes()
    assert (table["ok"] == (inputs["concrete.fc"] > 0)).all()
    assert table.message(34) == "concrete.fc = -1 must be at least 15"


def test_a_row_is_a_single_solve_even_among_failures():
    bars = {"longitudinal": {"bar_diameter": 16, "count": 12}, "strains": [0.01, 0.009]}
    inputs = {
        "longitudinal.count": np.tile([8, 8.5, 8], 100),
        "concrete.modulus": np.tile([25000, 25000, 5000], 100),
    }
    loose = {"pitch": 4000}
    outputs = ["peak_load", "points.1.load", "hoop_yield.strain"]
    table = ductilis.batch(column(bars, hoops=loose), inputs, outputs)
    one = column(bars, hoops=loose, longitudinal={"count": 8}, concrete={"modulus": 25000}).solve()
    expected = (one.peak_load, one.points[1].load, one.hoop_yield.strain)
    for path, value in zip(outputs, expected, strict=True):
        assert (table[path][::3] == value).all()
    assert table.failures["bad-input"][1::3].all()
    assert table.failures["collapse"][2::3].all()


@pytest.mark.parametrize("model", get_args(Model))
def test_wild_input_gives_sound_numbers_or_a_reason(model):
    variant = {"sheikh-uzumeri": SQUARE, "lam-teng": WRAP}.get(model, {})
    case = column(variant, model=model)
    random = np.random.default_rng(7)
    inputs = {"concrete.fc": 10 ** random.uniform(0, 2.5, 4000)}
    for name in ("hoops", "jacket"):
        for key, value in case.to_dict().get(name, {}).items():
            if isinstance(value, float):
                inputs[f"{name}.{key}"] = value * 10 ** random.uniform(-1.5, 1.5, 4000)
    table = ductilis.batch(case, inputs, [*OUTPUTS, "peak_load"])
    ok = table["ok"]
    assert ok.sum() > 400
    for path in ["peak_stress", "peak_strain", "end_strain"] + ["peak_load"] * (model != "richart"):
        assert (np.isfinite(table[path][ok]) & (table[path][ok] > 0)).all()
    assert not (table["strain_85"] <= table["peak_strain"]).any()


def test_designs_and_units_in_a_batch():
    case = column(design={"peak_stress": 40}, hoops={"hardening": [["1 %", "0.4 GPa"]]})
    inputs = {"design.peak_stress": [40, 500], "hoops.hardening.0.1": "0.4 GPa"}
    table = ductilis.batch(case, inputs, "design_value")
    assert table["design_value"][0] == case.solve().design_value
    assert "out of reach" in table.message(1)


def test_a_batch_cannot_add_a_table():
    with pytest.raises(ductilis.InputError, match=r"cover\.thickness needs the table cover"):
        ductilis.batch(column(), {"cover.thickness": [20, 30]}, "peak_load")
