"""Distributions, sampling, correlation, and the study file."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import special, stats

import ductilis
from ductilis import studies
from ductilis.studies._sampling import BLOCK
from ductilis.studies._series import ROWS, make_series
from ductilis.studies._variables import variation
from support.command_line import command
from support.studies.study_cases import (
    BARE_BEAM,
    DEFLECTION,
    FORCE,
    LOAD,
    MOMENT,
    STIFFNESS,
    UNIFORM,
    bare_beam,
    lognormal,
    normal,
)

SCORES = np.linspace(-5, 5, 21)


def drawn(vary, samples, **keys):
    """A study's inputs, without solving it."""
    plan = studies.Study(bare_beam(), vary, DEFLECTION, samples=samples, **keys)._plan
    draw = make_series(plan, None)[ROWS]
    blocks = [draw(block) for block in range(-(-samples // BLOCK))]
    return {path: np.concatenate([block[path] for block in blocks]) for path in vary}


@pytest.mark.parametrize(
    "family", ["normal", "Log-normal", "gumbel", "gumbel_min", "Weibull", "uniform"]
)
@pytest.mark.parametrize("spread", [{"cov": 0.2}, {"CoV": "20 %"}, {"sd": "0.01 GPa"}])
def test_mean_and_spread_are_those_given(family, spread):
    nodes, weights = special.roots_hermitenorm(80)
    values = variation("MPa", {"distribution": family, "mean": "50 N/mm^2", **spread}).at(nodes)
    mean = np.average(values, weights=weights)
    assert (mean, np.average((values - mean) ** 2, weights=weights)) == pytest.approx((50, 100))


@pytest.mark.parametrize(
    ("family", "keys", "peer"),
    [
        ("lognormal", {"median": 40, "log_std": 0.3}, stats.lognorm(0.3, scale=40)),
        ("lognormal", {"median": 40, "cov": 1}, stats.lognorm(np.log(2) ** 0.5, scale=40)),
        ("gumbel", {"location": 40, "scale": 5}, stats.gumbel_r(40, 5)),
        ("gumbel-min", {"location": 90, "scale": 5}, stats.gumbel_l(90, 5)),
        ("weibull", {"shape": 3, "scale": 40, "loc": 2}, stats.weibull_min(3, 2, 40)),
        ("uniform", {"min": 2, "max": "1 cm"}, stats.uniform(2, 8)),
        ("normal", {"mean": 5, "std": 2, "lower": 1}, stats.truncnorm(-2, np.inf, 5, 2)),
        ("truncated-normal", {"mean": 0, "std": 1, "range": [6, 7]}, stats.truncnorm(6, 7)),
        ("weibull", {"shape": 2, "scale": 1, "min": 1, "max": 2}, stats.truncweibull_min(2, 1, 2)),
    ],
)
def test_quantiles_equal_scipys(family, keys, peer):
    values = variation("mm", {"distribution": family, **keys}).at(SCORES)
    assert_allclose(values, peer.ppf(special.ndtr(SCORES)), rtol=1e-8)


@pytest.mark.parametrize(
    ("family", "keys", "peer"),
    [
        ("lognormal", {"median": 40, "log_std": 0.3}, stats.lognorm(0.3, scale=40)),
        ("gumbel", {"location": 40, "scale": 5}, stats.gumbel_r(40, 5)),
        ("gumbel-min", {"location": 40, "scale": 5}, stats.gumbel_l(40, 5)),
    ],
)
def test_truncation_rescales_the_parent(family, keys, peer):
    values = variation("", {"distribution": family, **keys, "lower": 30, "upper": 45}).at(SCORES)
    shares = (peer.cdf(values) - peer.cdf(30)) / (peer.cdf(45) - peer.cdf(30))
    assert_allclose(shares, special.ndtr(SCORES), atol=1e-12)


def test_a_characteristic_value_is_its_fractile():
    given = {"distribution": "normal", "characteristic": 30, "fractile": "5%", "cov": 0.15}
    assert variation("MPa", given).mean == pytest.approx(30 / (1 - 1.6448536 * 0.15))


@pytest.mark.parametrize(
    "source",
    [
        stats.gamma(3, scale=9),
        stats.Normal(mu=50, sigma=5),
        stats.poisson(30),
        stats.rv_histogram(([1, 3], [10, 20, 60]), density=False),
    ],
)
def test_any_scipy_distribution_can_vary(source, tmp_path):
    study = studies.Study(bare_beam(), {LOAD: source}, DEFLECTION, samples=1024)
    mean = study.run(tmp_path).summary["outputs"][DEFLECTION]["mean"]
    assert mean == pytest.approx(UNIFORM * source.mean() / 3e12, rel=2e-3)


@pytest.mark.parametrize(
    ("given", "values"),
    [
        ([1, "2 cm"], [1, 20]),
        ({"values": np.arange(3)}, [0, 1, 2]),
        ({"from": 0, "to": 0.4, "step": 0.1}, [0, 0.1, 0.2, 0.3, 0.4]),
        ({"start": 3, "stop": 0.5, "step": 1}, [3, 2, 1]),
        ({"range": ["1 m", "2 m"], "count": 3}, [1000, 1500, 2000]),
        ({"min": 1, "max": 100, "num": 3, "spacing": "log"}, [1, 10, 100]),
        ({"distribution": "uniform", "lower": 0, "upper": 4, "count": 1}, [2]),
    ],
)
def test_values_of_a_grid(given, values):
    assert list(variation("mm", given).values) == values


def test_a_grid_is_every_combination(tmp_path):
    vary = {LOAD: [10, 20, 30], STIFFNESS: [1e12, 2e12]}
    failure = {"output": DEFLECTION, "above": UNIFORM * 16e-12}
    results = studies.Study(bare_beam(), vary, sampling="grid", failure=failure).run(tmp_path)
    rows = results.rows().to_pydict()
    assert (rows[LOAD], rows[STIFFNESS]) == ([10, 10, 20, 20, 30, 30], [1e12, 2e12] * 3)
    assert rows["fails"] == [False, False, True, False, True, False]
    assert results.summary["failure"]["bounds"] == [1 / 3, 1 / 3]


UNIT = {"distribution": "uniform", "lower": 0, "upper": 1}


@pytest.mark.parametrize(
    ("sampling", "samples"),
    [("latin-hypercube", 100), ("latin-hypercube", 2 * BLOCK + 77), ("sobol", 2 * BLOCK)],
)
def test_each_stratum_has_one_row(sampling, samples):
    columns = drawn({LOAD: UNIT, FORCE: UNIT}, samples, sampling=sampling)
    for values in columns.values():
        assert_array_equal(np.floor(np.sort(values) * samples), np.arange(samples))


@pytest.mark.parametrize("sampling", ["random", "latin-hypercube", "sobol"])
def test_inputs_are_independent_and_follow_the_seed(sampling):
    samples, vary = BLOCK + 5000, {LOAD: UNIT, FORCE: UNIT}
    first, second = drawn(vary, samples, sampling=sampling, seed=1).values()
    pairs = [(first, second), (first, drawn(vary, samples, sampling=sampling, seed=2)[FORCE])]
    if sampling != "sobol":
        pairs += [(first[1:], first[:-1]), (first[:5000], first[BLOCK:])]
    for pair in pairs:
        cells = np.histogram2d(*pair, bins=16, range=[[0, 1]] * 2)[0]
        assert stats.chisquare(cells.ravel()).pvalue > 1e-3


def test_pearson_correlation_is_that_of_the_values():
    gumbel = {"distribution": "gumbel", "mean": 1, "cov": 0.3}
    vary = {LOAD: lognormal(50, 0.6), FORCE: gumbel, STIFFNESS: UNIT}
    matrix = [[1, 0.6, -0.5], [0.6, 1, 0], [-0.5, 0, 1]]
    columns = drawn(vary, BLOCK, correlation={"between": list(vary), "matrix": matrix})
    assert_allclose(np.corrcoef(list(columns.values())), matrix, atol=2e-3)
    assert columns[FORCE].std() == pytest.approx(0.3, rel=2e-3)


@pytest.mark.parametrize(
    "given",
    [
        [{"between": [LOAD, FORCE], "coefficient": 0.6}],
        [[FORCE, LOAD, 0.6]],
        {(LOAD, FORCE): 0.6},
        {LOAD: {FORCE: 0.6}},
    ],
)
def test_two_lognormals_have_the_closed_form_copula(given):
    vary = {LOAD: lognormal(50, 0.5), FORCE: lognormal(1, 0.8)}
    plan = studies.Study(bare_beam(), vary, DEFLECTION, samples=1, correlation=given)._plan
    exact = np.log1p(0.6 * 0.5 * 0.8) / np.sqrt(np.log1p(0.5**2) * np.log1p(0.8**2))
    assert plan.correlation.pairs[0]["of_scores"] == pytest.approx(exact, abs=1e-8)


def test_spearman_correlation_is_that_of_the_ranks():
    given = [{"between": [LOAD, FORCE], "coefficient": -0.7, "kind": "spearman"}]
    columns = drawn({LOAD: lognormal(50, 1), FORCE: stats.cauchy()}, 8192, correlation=given)
    assert stats.spearmanr(*columns.values()).statistic == pytest.approx(-0.7, abs=2e-3)


def varying(**keys):
    return {"vary": {LOAD: keys}}


def failing(**keys):
    return {"failure": {"output": DEFLECTION, **keys}}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"sample": 5}, "sample is not a known key; did you mean samples"),
        ({"samples": 0}, "samples = 0 must be at least 1"),
        ({"samples": 2.5}, "samples = 2.5 must be a whole number"),
        ({"samples": None}, "samples is missing"),
        ({"samples": None, "vary": {LOAD: [1, 2]}}, 'add sampling = "grid"'),
        ({"vary": {LOAD: [1], "seed": 3}}, "vary.seed must stand above the file's first"),
        ({"seed": -1}, "seed = -1 must be at least 0"),
        ({"sampling": "sobel"}, "did you mean sobol"),
        ({"sampling": "grid"}, "vary.loads.0.value needs values"),
        ({"sampling": "grid", "vary": {LOAD: [1, 2]}}, "samples = 8, but the grid has 2"),
        ({"case": "absent.toml"}, "case absent.toml cannot be read"),
        ({"outputs": ["steps.0.load_facter"]}, "outputs .*did you mean load_factor"),
        ({"outputs": []}, "outputs is missing"),
        ({"sensitivity": "yes"}, "must be true or false"),
        ({"method": "form"}, "failure is missing"),
        ({"vary": {}}, "at least one input"),
        ({"vary": {"loads.0.valeu": [1]}}, "vary.loads.0.valeu .*did you mean value"),
        ({"vary": {LOAD: 5}}, "must be a distribution"),
        ({"vary": {LOAD: []}}, "at least one value"),
        ({"vary": {LOAD: stats.gamma}}, "valid parameters"),
        ({"vary": {LOAD: stats.norm(0, -1)}}, "valid parameters"),
        ({"vary": {"loads.0.strip": normal(0, 1)}}, "is a whole number"),
        (varying(mean=1, cov=0.1), "distribution is missing"),
        (varying(distribution="lognromal"), "did you mean lognormal"),
        (varying(distribution="normal", mean=1), "needs mean with cov or std"),
        (varying(**normal(1, 1), cov=0.1), "has mean and std and cov, but needs"),
        (varying(**normal(1, 1), sd=1), "gives std a second time"),
        (varying(**normal(1, -1)), "vary.loads.0.value.std = -1 must be greater than 0"),
        (varying(**normal(np.nan, 1)), "must be finite"),
        (varying(**normal("1 m", 1)), "mean = '1 m' has the wrong unit"),
        (varying(**normal(0, 1), lower=9), "next to no probability"),
        (varying(**normal(0, 1), lower=2, upper=1), "must be greater than lower"),
        (varying(**lognormal(50, 20)), "write 0.2"),
        (varying(**lognormal(-50, 0.2)), "must be greater than 0"),
        (varying(**lognormal(50, 0.2), sigma=1), "sigma is not a known key of a lognormal"),
        (varying(distribution="truncated-normal", mean=1, std=1), "needs lower, upper or both"),
        (varying(start=0, stop=1), "with count or step"),
        (varying(start=0, stop=100, steps=10), "steps is not a known key; did you mean step"),
        (varying(start=0, stop=1, step=1e-9), "an input may have"),
        (failing(), "exactly one of above, below"),
        (failing(above=1, below=0), "exactly one of above, below"),
        (failing(above="1 kN"), "failure.above = '1 kN' has the wrong unit"),
        (failing(above=MOMENT), "cannot be compared"),
        (failing(output="summary.method", above=1), "use equals"),
        (failing(output="summary.method", equals="shoot"), "did you mean shooting"),
        (failing(output="summary.iterations", above=1, method="form"), "continuously"),
        (failing(above=1, method="form") | {"vary": {LOAD: [1, 2]}}, "needs a continuous"),
        ({"correlation": [[LOAD, "beam.to_bottom", 0.5]]}, "which does not vary"),
        ({"correlation": [[LOAD, FORCE, 1]]}, "strictly between -1 and 1"),
        ({"correlation": [[LOAD, FORCE, -0.9]]}, "out of reach: these .* allow -0.500 to 1.000"),
        ({"correlation": [[LOAD, FORCE, 0.1], [FORCE, LOAD, 0.2]]}, "given once"),
        ({"correlation": {"between": [LOAD, FORCE], "matrix": [[1, 0.5], [0, 1]]}}, "symmetric"),
        ({"correlation": [[LOAD, FORCE, 0.9], [LOAD, STIFFNESS, 0.7]]}, "not positive definite"),
    ],
)
def test_a_bad_study_is_refused(changes, message):
    vary = {LOAD: lognormal(50, 1), FORCE: lognormal(1, 1), STIFFNESS: normal(3e12, 1e11)}
    keys = {"case": bare_beam(), "samples": 8, "outputs": [DEFLECTION], "vary": vary}
    with pytest.raises(ductilis.InputError, match=message):
        studies.load(keys | changes)


def test_a_file_and_python_are_the_same_study(tmp_path):
    (tmp_path / "cases").mkdir()
    (tmp_path / "cases" / "beam.toml").write_text(BARE_BEAM)
    (tmp_path / "study.toml").write_text(
        f"""title = "בדיקה"
        case = 'cases\\beam.toml'
        samples = 1e3
        sampling = "Latin hypercube"
        failure = {{ output = "{DEFLECTION}", above = "2 cm" }}
        [vary]
        {LOAD} = {{ distribution = "normal", mean = "50 kN/m", cov = 0.1 }}
        """,
        encoding="utf-16",
    )
    run = command("study", tmp_path / "study.toml", "--to", tmp_path / "file")
    study = studies.Study(
        bare_beam(),
        {LOAD: normal(50, 5)},
        samples=1000,
        sampling="latin-hypercube",
        failure={"output": DEFLECTION, "above": 20},
        title="בדיקה",
    )
    summary = study.run(tmp_path / "python").summary
    assert studies.StudyResult(tmp_path / "file").summary == summary
    assert run.status == 0
    probability, (low, high) = (summary["failure"][key] for key in ("probability", "interval"))
    assert f"{probability:.4g} {low:.4g} to {high:.4g}" in " ".join(run.out.split())
    assert "1,000 of 1,000 rows, 0:00:00 left" in run.err
