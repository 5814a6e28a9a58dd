"""Statistics and plain probabilities, against closed forms and NumPy."""

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

import ductilis
from ductilis import studies
from ductilis._cases._paths import case_paths, result_key
from ductilis._io._examples import example_files
from ductilis.studies import _order
from ductilis.studies._sampling import BLOCK
from ductilis.studies._statistics import QUANTILES, NumberStatistics
from support.studies.study_cases import (
    DEFLECTION,
    FORCE,
    LOAD,
    STIFFNESS,
    UNIFORM,
    bare_beam,
    bundled,
    lognormal,
    normal,
)

PER_LOAD = UNIFORM / 3e12


def test_a_lognormal_load_gives_a_lognormal_deflection(tmp_path):
    samples = BLOCK + 4096
    failure = {"output": DEFLECTION, "above": 26}
    study = studies.Study(bare_beam(), {LOAD: lognormal(50, 0.2)}, samples=samples, failure=failure)
    results = study.run(tmp_path)
    exact = stats.lognorm(np.sqrt(np.log(1.04)), scale=PER_LOAD * 50 / np.sqrt(1.04))
    output, failure = results.summary["outputs"][DEFLECTION], results.summary["failure"]
    assert (output["mean"], output["std"]) == pytest.approx((exact.mean(), exact.std()), rel=1e-3)
    assert_allclose(list(output["quantiles"].values()), exact.ppf(QUANTILES), rtol=5e-3)
    assert failure["probability"] == pytest.approx(exact.sf(26), rel=5e-3)
    assert failure["reliability_index"] == pytest.approx(stats.norm.isf(exact.sf(26)), rel=1e-3)

    rows = pq.read_table(tmp_path / "rows")
    assert rows == results.rows()
    assert_array_equal(rows["row"], np.arange(samples))
    assert_allclose(rows[DEFLECTION], PER_LOAD * rows[LOAD].to_numpy(), rtol=1e-12)
    fails = rows[DEFLECTION].to_numpy() > 26
    assert_allclose(failure["interval"], stats.binomtest(fails.sum(), samples).proportion_ci())
    path = failure["convergence"]
    assert path["probability"] == [fails[:count].mean() for count in path["samples"]]


RNG = np.random.default_rng(3)
SEQUENCES = {
    "heavy-tailed": RNG.standard_cauchy(20000),
    "ascending": np.linspace(-3, 1e6, 20000),
    "descending": np.geomspace(1e30, 1e-30, 20000),
    "tied": RNG.integers(-2, 3, 20000) * 0.1,
    "far-from-zero": 1e9 + np.sort(RNG.normal(size=20000)),
    "constant": np.full(3000, 0.1),
    "two": np.array([0.0, -1.0]),
}


def summarised(values):
    statistics = NumberStatistics(len(values))
    while not statistics.done:
        for start in range(0, len(values), 1000):
            statistics.add(statistics.prepare(pa.array(values[start : start + 1000])))
        statistics.end_pass()
    return statistics.summary()


@pytest.mark.parametrize("name", SEQUENCES)
def test_streamed_statistics_equal_numpys(name, monkeypatch):
    monkeypatch.setattr(_order, "_MOST_KEPT", 20)
    values = SEQUENCES[name]
    found = summarised(values)
    assert_allclose(list(found["quantiles"].values()), np.quantile(values, QUANTILES), rtol=1e-14)
    assert (found["min"], found["max"]) == (values.min(), values.max())
    assert found["mean"] == pytest.approx(values.mean(), rel=1e-12)
    assert found["std"] == pytest.approx(values.std(ddof=1), rel=1e-7, abs=1e-16)
    histogram = found["histogram"]
    assert_array_equal(histogram["counts"], np.histogram(values, histogram["edges"])[0])


def test_quantile_bounds_count_missing_rows_both_ways():
    values = RNG.normal(size=3000)
    values[::15] = np.nan
    bounds = np.array(list(summarised(values)["quantile_bounds"].values()))
    for side, filling in enumerate((-1e300, 1e300)):
        expected = np.quantile(np.nan_to_num(values, nan=filling), QUANTILES)
        assert_allclose(bounds[:, side], np.where(np.abs(expected) < 10, expected, np.nan))


def test_failed_rows_are_counted_by_reason_and_bound_the_probability(tmp_path):
    """The hinge makes a mechanism at a load of 80, and a tenth of the stiffnesses are negative."""
    case = bare_beam(hinges=[{"at": 1500, "moment": 80 * 3000**2 / 8}])
    vary = {LOAD: list(np.arange(5, 100, 10)), STIFFNESS: [-1] + [3e12] * 9}
    failure = {"output": DEFLECTION, "above": PER_LOAD * 60}
    with pytest.warns(ductilis.ResultWarning) as caught:
        summary = studies.Study(case, vary, sampling="grid", failure=failure).run(tmp_path).summary
    failed = summary["failed_rows"]
    assert (failed["count"], failed["reasons"]) == (28, {"bad-input": 10, "collapse": 18})
    assert [(each["count"], each["first_row"]) for each in failed["messages"]] == [
        (18, 81),
        (10, 0),
    ]
    assert failed["messages"][1]["message"].startswith(f"{STIFFNESS} = -1")
    assert summary["failure"]["bounds"] == [0.18, 0.46]
    assert (summary["failure"]["probability"], summary["failure"]["undecided"]) == (0.46, 28)
    assert summary["outputs"][DEFLECTION]["mean"] == pytest.approx(PER_LOAD * 40)
    assert "28 of 100 rows failed (10 bad-input, 18 collapse)" in str(caught[0].message)


def test_an_absent_output_is_undecided_and_a_choice_is_counted(tmp_path):
    zone, case = "steps.0.strips.0.plastic_zones.0.end", bundled("bonded-beam-plastic-fillet")
    failure = {"output": zone, "above": 1e4}
    study = studies.Study(case, {LOAD: [1, 50]}, "summary.method", samples=16, failure=failure)
    results = study.run(tmp_path)
    output, failure = results.summary["outputs"][zone], results.summary["failure"]
    assert (output["count"], output["absent"], output["failed"]) == (8, 8, 0)
    assert failure["bounds"] == [0, 0.5]
    assert failure["interval"] == pytest.approx([0, stats.binomtest(8, 16).proportion_ci().high])
    words = ductilis.batch(case, {LOAD: results.rows(LOAD)[0]}, "summary.method")["summary.method"]
    assert results.rows("summary.method")[0].to_pylist() == words.tolist()
    counts = results.summary["outputs"]["summary.method"]["counts"]
    assert {word: n for word, n in counts.items() if n} == dict(
        zip(*np.unique(words, return_counts=True), strict=True)
    )


def test_failure_by_a_flag_or_a_word(tmp_path):
    def probability(name, case, vary, **failure):
        study = studies.Study(bundled(case), vary, sampling="grid", failure=failure)
        return study.run(tmp_path / name).summary["failure"]["probability"]

    column, vary = "confined-formula-mander-spiral", {"concrete.fc": [25, 30, 35, 150]}
    assert probability("a", column, vary, output="within_range", equals=False) == 0.25
    beam, vary = "bonded-beam-linear-square", {LOAD: [1, 2]}
    assert probability("b", beam, vary, output="summary.method", equals="closed-form") == 1
    assert probability("c", beam, vary, output="summary.method", equals="shooting") == 0


@pytest.mark.parametrize("side", ["above", "below"])
@pytest.mark.parametrize("limit", [normal("2.2 cm", 3), stats.norm(22, 3)])
def test_a_random_limit(side, limit, tmp_path):
    failure = {"output": DEFLECTION, side: limit}
    study = studies.Study(bare_beam(), {LOAD: normal(50, 8)}, samples=4096, failure=failure)
    index = (22 - PER_LOAD * 50) / np.hypot(3, PER_LOAD * 8) * (1 if side == "above" else -1)
    assert study.run(tmp_path).summary["failure"]["reliability_index"] == pytest.approx(index, 0.01)


def test_a_grid_with_a_limit_that_varies(tmp_path):
    def run(name, limit):
        failure = {"output": DEFLECTION, "above": limit}
        study = studies.Study(bare_beam(), {LOAD: [40, 50, 60]}, sampling="grid", failure=failure)
        return study.run(tmp_path / name)

    listed = run("listed", {"values": [PER_LOAD * 45, PER_LOAD * 55]})
    assert listed.rows("fails")[0].to_pylist() == [False, False, True, False, True, True]
    assert listed.summary["failure"]["interval"] is None
    assert listed.summary["failure"]["bounds"] == [0.5, 0.5]
    with pytest.warns(ductilis.ResultWarning, match="one draw of the limit"):
        drawn = run("drawn", normal(PER_LOAD * 50, 5)).summary["failure"]
    assert_allclose(drawn["interval"], stats.binomtest(drawn["failures"], 3).proportion_ci())


def test_another_output_as_the_limit(tmp_path):
    """The deflection at a quarter of the span has the load's sign, and is the smaller."""
    failure = {"output": "steps.0.stations.1.deflection", "above": DEFLECTION}
    case = bare_beam(stations=[1500, 750])
    study = studies.Study(case, {LOAD: normal(10, 10)}, samples=1024, failure=failure)
    assert study.run(tmp_path).summary["failure"]["reliability_index"] == pytest.approx(1, 0.01)


def test_no_failure_gives_an_upper_bound_and_no_index(tmp_path):
    failure = {"output": DEFLECTION, "above": 1e3}
    study = studies.Study(bare_beam(), {FORCE: normal(0, 1)}, samples=100, failure=failure)
    failure = study.run(tmp_path).summary["failure"]
    assert (failure["probability"], failure["reliability_index"]) == (0, None)
    assert failure["interval"] == pytest.approx([0, 1 - 0.025 ** (1 / 100)])


def leaves(data, path=""):
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from leaves(value, f"{path}.{key}" if path else key)
    else:
        yield path, data


def first_of_each_analysis():
    cases = [ductilis.load(file) for file in example_files().values()]
    return {case.analysis: case for case in reversed(cases)}.values()


@pytest.mark.parametrize("case", first_of_each_analysis(), ids=lambda case: case.analysis)
def test_every_analysis_gives_its_single_solve_in_a_study_and_a_table(case, tmp_path):
    path, value = next((p, v) for p, v in leaves(case.to_dict()) if isinstance(v, float))
    assert path in case_paths(case)
    expected = {
        output: item
        for output, item in leaves(case.solve().to_dict())
        if (key := result_key(case, output)) and key.kind in ("number", "flag", "choice")
    }
    expected = dict(list(expected.items())[:: len(expected) // 20 + 1])
    study = studies.Study(case, {path: [value]}, list(expected), sampling="grid")
    assert study.run(tmp_path / "study").rows(list(expected)).to_pylist() == [expected]
    (tmp_path / "table.csv").write_text(f"name,{path}\na,{value}\n")
    table = studies.solve_table(case, tmp_path / "table.csv", expected)
    assert table.select(list(expected)).to_pylist() == [expected]
