"""The models on laboratory columns, and the manual's table and examples."""

import csv
import runpy
from pathlib import Path

import pytest

import ductilis

ROOT = Path(__file__).parents[2]
SCRIPT = ROOT / "validation" / "confined_columns.py"

# Sleeve, peak stress, and 1000 times the peak and 85% strains, from a separate integration of the
# same model with steel of 210 GPa; in the order of the table.
SEPARATE = [
    (2.724, 50.23, 6.16, 15.6),
    (0.648, 34.47, 2.88, 5.4),
    (1.400, 95.35, 5.30, 19.5),
    (1.401, 105.18, 4.93, 18.5),
    (0.580, 69.77, 7.94, 27.1),
    (0.515, 37.28, 4.41, 9.2),
    (1.743, 62.23, 6.37, 18.8),
    (0.860, 50.05, 4.11, 10.2),
    (0.629, 92.42, 7.27, 26.3),
    (0.721, 112.94, 6.09, 18.5),
    (2.142, 47.33, 5.19, 12.6),
]


def test_the_plasticity_model_on_each_column():
    column_of = runpy.run_path(str(SCRIPT))["column_of"]
    rows = csv.DictReader(SCRIPT.with_suffix(".csv").read_text().splitlines())
    for row, expected in zip(rows, SEPARATE, strict=True):
        keys = column_of(row).to_dict()
        keys["hoops"]["modulus"] = 210000
        r = ductilis.load(keys).solve()
        found = (r.sleeve_thickness, r.peak_stress, 1000 * r.peak_strain, 1000 * r.strain_85)
        for value, wanted, error in zip(found, expected, (6e-4, 0.011, 0.011, 0.06), strict=True):
            assert value == pytest.approx(wanted, abs=error), row["specimen"]


def test_the_manual_shows_what_the_script_prints(capsys, monkeypatch):
    monkeypatch.setattr("sys.argv", [str(SCRIPT)])
    runpy.run_path(str(SCRIPT), run_name="__main__")
    printed = capsys.readouterr().out
    assert printed.count("±") > 30
    assert printed in (ROOT / "docs" / "guide/validation.md").read_text(encoding="utf-8")
