"""The figure and the report of a study. A bare beam's reaction is 1.5 m times its load."""

import shutil

import numpy as np
import pytest
from scipy import stats

import ductilis
from ductilis import studies
from ductilis._io._examples import example_file
from ductilis.studies._text import summarise
from support.command_line import command
from support.reports.report_cases import SHOWN_TITLE, TITLE, Page, keys, line, panel, report

BEAM = keys("bonded-beam-linear-square", strips=[])
LOAD, STIFFNESS, REACTION = "loads.0.value", "beam.bending_stiffness", "steps.0.reactions.0.force"
VARY = {
    LOAD: {"distribution": "normal", "mean": 50, "std": 5},
    STIFFNESS: {"distribution": "lognormal", "mean": 3e12, "cov": 0.1},
}


@pytest.mark.usefixtures("unarranged")
def test_a_reliability_study_shows_histogram_convergence_and_sensitivities(tmp_path):
    failure = {"output": REACTION, "above": "90 kN", "method": "importance-sampling"}
    study = studies.Study(BEAM, VARY, samples=1024, failure=failure, sensitivity=True, title=TITLE)
    results = study.run(tmp_path / "study")
    figure = results.plot()
    histogram = panel(figure, "Histogram")
    assert histogram.get_xlabel() == f"{REACTION} (kN)"
    assert histogram.patches[0].get_data().values.sum() == 1024
    assert line(histogram, "mean")[0, 0] == pytest.approx(75, rel=1e-3)
    assert line(histogram, "fails above")[0, 0] == 90
    estimate = line(panel(figure, "Convergence"), "estimate")
    assert estimate[-1] == pytest.approx([1024, stats.norm.sf(2)], rel=0.05)
    assert [bar.get_width() for bar in panel(figure, "FORM").patches] == pytest.approx(
        [1, 0], abs=1e-6
    )
    assert [bar.get_width() for bar in panel(figure, "Sobol").patches] == pytest.approx(
        [1, 0] * 2, abs=0.02
    )

    page = report(results, tmp_path)
    assert page.texts["h1"] == [SHOWN_TITLE]
    assert page.tables["vary"][1] == [LOAD, "normal: mean 50, std 5", "kN/m"]
    assert "(mean 3000, std 300)" in page.tables["vary"][2][1]
    assert ["seed", "0*", ""] in page.tables[""]
    assert ["spans", "3000", "mm"] in page.tables["beam"]
    assert page.tables["Outputs"][1][:3] == [REACTION, "kN", "1,024"]
    assert float(page.tables["Outputs"][1][3]) == pytest.approx(75, rel=1e-3)
    assert page.tables[f"Failure: {REACTION} above 90 kN"][2][:4] == [
        "FORM",
        "0.02275",
        "-",
        "2.000",
    ]
    assert Page(results._repr_html_()).tables["Outputs"] == page.tables["Outputs"]
    assert Page(study._repr_html_()).tables["vary"] == page.tables["vary"]


def test_a_plain_study_shows_its_running_mean_and_rank_correlations(tmp_path):
    results = studies.Study(BEAM, VARY, REACTION, samples=200, sampling="random").run(tmp_path)
    rows = results.rows()
    reactions = rows[REACTION].to_numpy()
    figure = results.plot()
    counts, means = line(panel(figure, "Convergence"), "mean").T
    assert means == pytest.approx([reactions[: int(count)].mean() / 1e3 for count in counts])
    by_chance = stats.spearmanr(rows[STIFFNESS].to_numpy(), reactions).statistic
    assert [bar.get_width() for bar in panel(figure, "Sensitivity").patches] == pytest.approx(
        [1, by_chance]
    )
    shutil.rmtree(tmp_path / "rows")
    with pytest.raises(ductilis.InputError, match="has lost rows"):
        results.plot()


def test_a_grid_shows_its_output_against_each_input(tmp_path):
    vary = {LOAD: [30, 10, 20], "beam.spans.0": [2000, 4000]}
    figure = studies.Study(BEAM, vary, REACTION, sampling="grid").run(tmp_path).plot()
    axes = panel(figure, "Over the grid")
    assert line(axes) == pytest.approx(np.array([[10, 15], [20, 30], [30, 45]]))
    assert axes.collections[0].get_paths()[0].vertices[:, 1].max() == pytest.approx(60)


@pytest.mark.usefixtures("unarranged")
def test_a_grid_claims_no_sample_and_shows_only_outcomes_that_occurred(tmp_path):
    vary = {LOAD: [10, 20, 30, 40], "beam.spans.0": [3000, -1]}
    failure = {"output": REACTION, "above": "50 kN"}
    study = studies.Study(BEAM, vary, "summary.method", sampling="grid", failure=failure)
    with pytest.warns(ductilis.ResultWarning):
        results = study.run(tmp_path / "study")
    found = results.summary["failure"]
    assert (found["method"], found["interval"], found["bounds"]) == ("grid", None, [1 / 8, 5 / 8])
    assert "confidence" not in found
    assert results.summary["outputs"]["summary.method"]["counts"].keys() == {
        "closed-form",
        "shooting",
    }
    page, printed = report(results, tmp_path), "\n".join(summarise(results.summary))
    for text in (page.text, printed):
        assert not any(words in text for words in ("95% interval", "95% conf", "monte-carlo"))
    shares = "share of the grid that fails if no undecided row does 0.625 0.125"
    assert shares in " ".join(printed.split())
    assert page.tables[f"Failure: {REACTION} above 50 kN"][1] == ["0.6250", "0.1250", "1", "4"]
    assert page.tables["summary.method"][1:] == [["closed-form", "4"]]
    assert len(panel(results.plot(), "Outcomes").patches) == 1


def test_the_terminal_has_the_units_of_the_report(tmp_path):
    failure = {"output": REACTION, "above": "90 kN", "method": "form"}
    summary = studies.Study(BEAM, VARY, samples=256, failure=failure).run(tmp_path).summary
    lines = [" ".join(each.split()) for each in summarise(summary)]
    form = summary["failure"]["form"]
    first_row = lines[lines.index(f"Failure: {REACTION} above 90 kN") + 2]
    assert first_row == f"FORM {form['probability']:.4g} - {form['reliability_index']:.4g} -"
    assert f"{LOAD} 60 kN/m 1.000" in lines
    unit, mean = next(each for each in lines if each.startswith(REACTION)).split()[1:3]
    assert (unit, float(mean)) == ("kN", pytest.approx(75, rel=1e-2))


def test_a_table_of_long_words_has_the_whole_width():
    html = studies.Study(BEAM, VARY, REACTION, samples=8)._repr_html_()
    tag = html[: html.index("<caption>vary")].rpartition("<table")[2]
    assert "narrow" not in tag


def test_the_command_writes_into_the_folder_that_it_makes(tmp_path):
    study, folder = tmp_path / "study.toml", tmp_path / "new"
    study.write_text(f"""
case = "{example_file("bonded-beam-linear-square")}"
failure = {{ output = "{REACTION}", above = "90 kN", method = "form" }}
vary = {{ "{LOAD}" = {{ distribution = "normal", mean = 50, std = 5 }} }}
""")
    assert command("study", study, "--to", folder, "--plot", tmp_path / "none/a.svg")[0] == 2
    assert not folder.exists()
    options = ("--plot", folder / "a.svg", "--report", folder / "a.html")
    assert command("study", study, "--to", folder, "--quiet", *options)[0] == 0
    for name in ("a.svg", "a.html"):
        assert "FORM: reliability index 2<" in (folder / name).read_text(encoding="utf-8")
