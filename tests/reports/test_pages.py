"""Reports and notebook tables."""

import re

import numpy as np
import pytest

import ductilis
from ductilis._base._wording import number
from ductilis._io._examples import example_files
from ductilis._io._registry import ANALYSES, summarise
from ductilis._reports.results import case_grids, method_of
from support.reports.report_cases import SHOWN_TITLE, TITLE, Page, keys, report, solved

SECTIONS = ["Inputs", "Method and sources", "Figures", "Results", "Checks", "Warnings"]


@pytest.mark.parametrize("analysis", list(ANALYSES))
@pytest.mark.usefixtures("unarranged")
def test_every_analysis_has_a_whole_report(analysis, tmp_path):
    name = next(name for name in example_files() if name.startswith(analysis))
    result = solved(name, title=TITLE)
    page = report(result, tmp_path)
    assert page.texts["h2"] == [f"{n}. {words}" for n, words in enumerate(SECTIONS, start=1)]
    assert page.texts["h1"] == page.texts["title"] == [SHOWN_TITLE]
    assert "script" not in page.texts
    assert all(address.startswith(("#", "data:")) for address in page.addresses)
    assert f"ductilis {ductilis.__version__}" in page.text
    assert method_of(result.case).sources[0] in page.texts["li"]
    assert any(re.search(r"\((kN|kNm|mm|MPa|mm/m)\)", label) for label in page.texts["text"])
    assert all(notice.message in page.text for notice in result.warnings)


def leaves(value):
    if isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from leaves(item)
    elif isinstance(value, float):
        yield value


def test_no_input_of_any_bundled_case_is_left_out():
    for name, path in example_files().items():
        case = ductilis.load(path)
        grids = case_grids(case)
        text = " ".join(cell.text for grid in grids for row in grid.rows for cell in row[1:])
        shown = np.array(re.findall(r"-?\d[\d.]*(?:e[-+]\d+)?", text), dtype=float)
        in_any_unit = np.outer(shown, [1e-6, 1e-3, 1, 1e3, 1e6, 1e9])
        for value in leaves(case.to_dict()):
            assert np.isclose(in_any_unit, value, rtol=1e-10, atol=0).any(), (name, value)


@pytest.mark.usefixtures("unarranged")
def test_a_report_gives_units_defaults_and_checks(tmp_path):
    given = keys("column-water-tank")
    given["load"]["moment_top"] = "160.125 kN*m"
    page = report(ductilis.load(given).solve(), tmp_path)
    assert page.tables["load"][:2] == [
        ["axial force", "480", "kN"],
        ["moment top", "160.125", "kNm"],
    ]
    assert ["slender factor", "1.2*", ""] in page.tables["column"]
    assert ["exponent", "2*", ""] in page.tables["concrete"]
    assert ["design axial force", "576.0", "kN"] in page.tables[""]
    checks = next(rows for caption, rows in page.tables.items() if "SI 466" in caption)
    assert ["least side", "400.0", "200.0", "mm", "0.500", "ok", "18.7.5"] in checks
    (moment,) = (row for row in checks if row[0] == "moment")
    assert float(moment[4]) == pytest.approx(float(moment[1]) / float(moment[2]), abs=2e-3)
    assert moment[5] == "FAILS"
    assert f"1 FAILING. The greatest utilisation is {moment[4]} (moment)." in page.text


@pytest.mark.usefixtures("unarranged")
def test_the_head_gives_a_columns_strength_beside_a_rule_that_governs(tmp_path):
    result = solved("column-frame-x")
    (moment,) = (check for check in result.checks if check.name == "moment")
    used = moment.value / moment.limit
    assert f"utilisation of its strength is {used:.3f}" in report(result, tmp_path).text


def overloaded(name, times):
    loads = ductilis.load(keys(name)).to_dict()["loads"]
    return keys(name, loads=[load | {"value": times * load["value"]} for load in loads])


@pytest.mark.parametrize("name", ["strengthened-beam-epoxy", "continuous-beam-three-spans"])
@pytest.mark.parametrize("share", [0.98, 1.02])
@pytest.mark.usefixtures("unarranged")
def test_loads_that_are_not_carried_are_said_to_be_so(name, share, tmp_path):
    usual = solved(name)
    factor = getattr(usual, "collapse_load_factor", None) or usual.failure.load_factor
    result = ductilis.load(overloaded(name, share * factor)).solve()
    report(result, tmp_path)
    html, shown = (tmp_path / "report.html").read_text(encoding="utf-8"), result._repr_html_()
    printed = " ".join(summarise(result))
    for text in (printed, html, shown):
        assert ("The loads given are NOT" in text) == (share > 1)
    assert ('class="verdict fails' in html) == (share > 1)


@pytest.mark.usefixtures("unarranged")
def test_a_design_whose_target_is_not_carried_fails(tmp_path):
    name = "strengthened-beam-ductile"
    target = 2 * solved(name, design=None).failure.load_factor
    page = report(solved(name, design={"load_factor": target}, elements=20), tmp_path)
    assert f"target, a load factor of {target:g}, is NOT" in page.text
    assert "NO adhesive meets the design" in page.text
    assert 'class="verdict fails' in (tmp_path / "report.html").read_text(encoding="utf-8")


def supplied(given, caption):
    """The numbers that one table of inputs gives beside a rule."""
    case = ductilis.load(given)
    grids = case_grids(case)
    rows = next(grid.rows for grid in grids if grid.caption == caption)
    return {row[0].text: float(row[1].text.split()[0]) for row in rows if " (" in row[1].text}


# EN 1992-1-1:2004, Table 3.1: fcm, Ecm in GPa, both strains in mm/m, and fctm.
@pytest.mark.parametrize(
    "row", [(33, 31, 2.1, 3.5, 2.6), (48, 35, 2.3, 3.5, 3.5), (78, 41, 2.7, 2.8, 4.6)]
)
def test_a_report_gives_the_values_of_table_3_1(row):
    fc, modulus, peak, crushing, tension = row
    used = supplied(keys("section-rectangle", concrete={"fc": fc}), "concrete")
    assert round(used["modulus"] / 1e3) == modulus
    assert round(used["peak strain"] * 1e3, 1) == peak
    assert round(used["eps cu"] * 1e3, 1) == crushing
    assert round(used["tensile strength"], 1) == tension


def test_a_report_gives_the_values_of_a_curve_that_the_table_alone_would_refuse():
    given = keys("section-rectangle", concrete={"fc": 160, "peak_strain": 0.004})
    assert supplied(given, "concrete")["eps cu"] == 0.004  # Never before the peak.


def test_a_report_gives_the_strains_of_a_cover_and_a_core():
    given = keys("section-confined-column")
    assert supplied(given, "concrete")["spalling strain"] == 0.006
    case = ductilis.load(given)
    core, strain = case.section.regions[0], None
    for key, rule in method_of(case).defaults.items():
        strain = rule.value if key.endswith("confinement.eps_cu") else strain
    assert core.confinement.eps_cu is None
    # Spelling the value out changes nothing.
    given["section"]["regions"][0]["confinement"]["eps_cu"] = strain
    ends = [each.solve().loads[0].curve for each in (case, ductilis.load(given))]
    assert ends[0].limit == "core"
    assert ends[1].ultimate.curvature == pytest.approx(ends[0].ultimate.curvature, rel=1e-6)


@pytest.mark.parametrize(
    ("model", "expected"),
    [
        ("plasticity", {"modulus": 30000}),
        ("mander", {"modulus": 30000}),
        ("legeron-paultre", {"modulus": 3320 * 6 + 6900, "peak strain": 0.0005 * 36**0.4}),
    ],
)
def test_a_report_gives_the_concrete_of_a_confinement_model(model, expected):
    given = keys("confined-column-mander-1", model=model, concrete={"fc": 36})
    assert supplied(given, "concrete") == pytest.approx(expected, rel=3e-4)


def test_a_notebook_shows_a_comparison_of_models():
    comparison = ductilis.load(keys("confined-column-mander-1")).compare()
    page = Page(comparison._repr_html_())
    head, *rows = page.tables["Models"]
    assert head[:2] == ["model", "peak stress (MPa)"]
    peaks = {model: result.peak_stress for model, result in comparison.results.items()}
    assert {row[0]: float(row[1]) for row in rows} == pytest.approx(peaks, rel=1e-3)
    assert dict(page.tables["Not applicable"][1:]) == comparison.refusals


def test_a_notebook_shows_a_result_as_tables():
    result = solved("bonded-beam-cycle", title=TITLE)
    page = Page(result._repr_html_())
    assert page.texts["bdi"] == [SHOWN_TITLE]
    reactions = page.tables["steps.0.reactions"]
    assert reactions[0][:3] == ["", "x mm", "force kN"]
    assert float(reactions[1][2]) == pytest.approx(60 * 3 / 2 * result.case.history[0])
    joules = number(result.steps[1].dissipated_energy / 1e3)
    assert ["dissipated energy", joules, "J"] in page.tables["steps.1"]


def test_a_notebook_cuts_a_long_table_short_but_keeps_failing_checks():
    loads = [{"axial_force": 1e5, "moment": 1e6}] * 15 + [{"axial_force": 1e5, "moment": 9e9}]
    page = Page(solved("section-rectangle", loads=loads)._repr_html_())
    *_, failing, note = page.tables["To EN 1992-1-1:2004"]
    assert (failing[0], failing[5], note) == ("loads.15 moment", "FAILS", ["21 of 63 rows"])
    assert "more tables are left out" in page.text


def test_a_notebook_shows_the_ends_of_a_batch_and_why_a_row_failed():
    case = ductilis.load(keys("bonded-beam-linear-square"))
    inputs = {"strips.0.end": np.linspace(2000, 3010, 50)[:, None], "loads.0.value": [10, 20]}
    table = ductilis.batch(case, inputs, ["steps.0.reactions.0.force", "summary.method"])
    page = Page(table._repr_html_())
    head, first, *_, last, _ = page.tables[""]
    assert head == ["row", "steps.0.reactions.0.force N", "summary.method", "status"]
    assert first == ["0, 0", "15000", "closed-form", "ok"]
    assert last == ["49, 1", "-", "-", table.message(49, 1)]
    assert "100 rows, of which 2 failed" in page.text


@pytest.mark.parametrize(
    ("value", "text"),
    [(999.96, "1000"), (123456.7, "123457"), (0.5, "0.5000"), (-0.0, "0"), (2e-9, "2.000e-09")],
)
def test_numbers_have_four_digits(value, text):
    assert number(value) == text
