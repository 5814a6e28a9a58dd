"""FORM, importance sampling and Sobol indices, against closed forms, SciPy and OpenTURNS."""

import numpy as np
import openturns as ot
import pyarrow.parquet as pq
import pytest
from numpy.testing import assert_allclose
from scipy import optimize, stats

import ductilis
from ductilis import studies
from ductilis.studies._form import design_points
from support.command_line import command
from support.differences import absolute, relative
from support.studies.study_cases import (
    BARE_BEAM,
    DEFLECTION,
    FORCE,
    LOAD,
    POINT,
    SHEAR,
    STIFFNESS,
    UNIFORM,
    bare_beam,
    bundled,
    lognormal,
    normal,
)

LOGNORMALS = {LOAD: lognormal(50, 0.2), STIFFNESS: lognormal(3e12, 0.1)}
LOG_VARIANCES = np.log1p(np.array([0.2, 0.1]) ** 2)


def limit_at(index):
    """The deflection that the two lognormals exceed with this reliability index."""
    median = UNIFORM * 50 / 3e12 * np.exp((LOG_VARIANCES[1] - LOG_VARIANCES[0]) / 2)
    return median * np.exp(index * np.sqrt(LOG_VARIANCES.sum()))


def failure_of(folder, vary, limit, method, case=None, output=DEFLECTION, **keys):
    failure = {"output": output, "above": limit, "method": method}
    study = studies.Study(case or bare_beam(), vary, failure=failure, **keys)
    return study.run(folder, chunk=8192).summary["failure"]


@pytest.mark.parametrize("index", [-1.5, 0, 3.8, 7])
def test_form_is_exact_for_lognormals(index, tmp_path, agrees):
    failure = failure_of(tmp_path, LOGNORMALS, limit_at(index), "form")
    form = failure["form"]
    difference = absolute(failure["reliability_index"], index)
    agrees("FORM's index, from -1.5 to 7", "the closed form for lognormals", difference, 1e-6)
    assert failure["probability"] == pytest.approx(stats.norm.sf(index), rel=1e-5)
    shares = list(form["importance_factors"].values())
    assert_allclose(shares, LOG_VARIANCES / LOG_VARIANCES.sum(), atol=1e-5)
    point = form["design_point"]
    assert UNIFORM * point[LOAD] / point[STIFFNESS] == pytest.approx(limit_at(index))
    assert studies.StudyResult(tmp_path).summary["warnings"] == []


@pytest.mark.parametrize("sampling", ["sobol", "random", "latin-hypercube"])
def test_importance_sampling_finds_one_in_a_million(sampling, tmp_path, agrees):
    limit = limit_at(stats.norm.isf(1e-6))
    failure = failure_of(tmp_path, LOGNORMALS, limit, "importance", samples=8192, sampling=sampling)
    low, high = failure["interval"]
    assert 0.88e-6 < low < 1e-6 < high < 1.12e-6
    difference = relative(failure["probability"], 1e-6)
    agrees("importance sampling at 1e-6, 8,192 samples", "the closed form", difference, 0.12)
    mean = studies.StudyResult(tmp_path).summary["outputs"][DEFLECTION]["mean"]
    assert mean == pytest.approx(UNIFORM * 50 / 3e12 * 1.01, rel=0.01)


def test_the_interval_of_importance_sampling_has_its_coverage(tmp_path):
    covered = 0
    for seed in range(40):
        keys = {"samples": 400, "sampling": "random", "seed": seed}
        failure = failure_of(tmp_path / str(seed), LOGNORMALS, limit_at(4), "importance", **keys)
        covered += failure["interval"][0] < stats.norm.sf(4) < failure["interval"][1]
    assert 34 <= covered < 40


def test_two_regions_of_failure_are_both_found(tmp_path):
    """The largest shear is a magnitude, so a load of either sign can exceed the limit."""
    case = bundled("bonded-beam-linear-square")
    limit = case.solve().steps[0].strips[0].max_shear
    keys = {"vary": {LOAD: normal(1, 12)}, "limit": limit, "case": case, "output": SHEAR}
    with pytest.warns(ductilis.ResultWarning, match="FORM's probability may be too low"):
        form = failure_of(tmp_path / "form", method="form", **keys)["form"]
    assert form["reliability_index"] == pytest.approx(49 / 12)
    assert form["other_design_points"][0]["reliability_index"] == pytest.approx(51 / 12)
    sampled = failure_of(tmp_path / "sampled", method="importance", samples=8192, **keys)
    assert sampled["probability"] == pytest.approx(stats.norm.sf([49 / 12, 51 / 12]).sum(), 0.02)


@pytest.mark.parametrize(
    "margin",
    [
        lambda u: 3 - u[..., 0] + 2 * (u[..., 1] - 0.5) ** 2,
        lambda u: 5 - u[..., 1] - 0.5 * (u[..., 0] - 0.1) ** 2,
        lambda u: 5 - u[..., 1] - 0.5 * u[..., 0] ** 2,
        lambda u: (10 + 5 * u[..., 0]) ** 3 + (9.9 + 5 * u[..., 1]) ** 3 - 18,
        lambda u: 2 - np.maximum(u[..., 0] + u[..., 1] - 3, 0),
        lambda u: 3 - u[..., 0] * u[..., 1],
    ],
    ids=["curved-away", "two-points", "saddle", "cubic", "flat-at-first", "product"],
)
def test_form_finds_the_nearest_point_of_a_hard_limit(margin):
    angles = np.linspace(0, 2 * np.pi, 20000)
    circle = np.stack([np.cos(angles), np.sin(angles)], axis=1)
    nearest = optimize.brentq(lambda radius: margin(radius * circle).min(), 0, 4.5)
    assert design_points(margin, 2)[0][0].index == pytest.approx(nearest, abs=1e-3)


def test_form_finds_a_second_region_among_many_inputs():
    """In 16 dimensions no probe is likely to fall in it."""
    halves = np.kron(np.eye(2), np.ones(8)) / np.sqrt(8)
    points, doubts = design_points(lambda u: np.min([4, 4.1] - u @ halves.T, axis=-1), 16)
    assert ([point.index for point in points], doubts) == (pytest.approx([4, 4.1]), [])


def test_form_doubts_a_limit_that_no_few_planes_describe():
    points, doubts = design_points(lambda u: 4 - np.linalg.norm(u, axis=-1), 10)
    assert points[0].index == pytest.approx(4)
    assert "far from every design point" in doubts[0]


def test_form_that_finds_nothing_is_an_error(tmp_path):
    vary = {LOAD: {"distribution": "uniform", "lower": 40, "upper": 60}}
    with pytest.raises(ductilis.SolveError, match="FORM found no design point"):
        failure_of(tmp_path, vary, 100, "form")
    assert failure_of(tmp_path, vary, 20, "form")["probability"] == pytest.approx(
        (60 - 20 * 3e12 / UNIFORM) / 20
    )


def test_form_warns_of_a_collapse_nearer_than_its_limit(tmp_path):
    case = bare_beam(hinges=[{"at": 1500, "moment": 60 * 3000**2 / 8}])
    vary = {LOAD: normal(50, 5), STIFFNESS: lognormal(3e12, 0.3)}
    with pytest.warns(ductilis.ResultWarning, match="cannot be solved"):
        failure_of(tmp_path / "form", vary, 50, "form", case)
    low, high = failure_of(tmp_path / "is", vary, 50, "importance", case, samples=2048)["bounds"]
    assert high - low == pytest.approx(stats.norm.sf(2), rel=0.05)


def test_form_on_a_nonlinear_beam_agrees_with_sampling(tmp_path):
    vary = {LOAD: lognormal(50, 0.15), "strips.0.adhesive.yield_stress": lognormal(0.6, 0.2)}
    keys = {"case": bundled("bonded-beam-plastic-fillet"), "samples": 2048}
    keys["output"] = "steps.0.stations.1.deflection"
    failure = failure_of(tmp_path, vary, 29, "importance", **keys)
    assert 1e-6 < failure["probability"] < 1e-3
    assert failure["form"]["reliability_index"] == pytest.approx(failure["reliability_index"], 0.01)


MIXED = f"""
case = "beam.toml"
samples = 32768
[vary]
"{LOAD}" = {{ distribution = "gumbel", mean = 50, cov = 0.2 }}
"{FORCE}" = {{ distribution = "normal", mean = "40 kN", std = "25 kN", lower = 0 }}
"{STIFFNESS}" = {{ distribution = "weibull", mean = 3e12, cov = 0.1 }}
"""
PEER_MODEL = ot.SymbolicFunction(["q", "p", "k"], [f"({UNIFORM} * q + {POINT} * p) / (1e12 * k)"])
PEER_INPUTS = [
    ot.GumbelMuSigma(50, 10).getDistribution(),
    ot.TruncatedDistribution(ot.Normal(4e4, 2.5e4), 0, ot.TruncatedDistribution.LOWER),
    ot.WeibullMinMuSigma(3, 0.3, 0).getDistribution(),
]


def from_file(folder, text):
    (folder / "beam.toml").write_text(BARE_BEAM)
    (folder / "study.toml").write_text(text)
    run = command("study", folder / "study.toml", "--to", folder / "out")
    assert run.status == 0, run.err
    return studies.StudyResult(folder / "out").summary, run.out


def test_form_and_importance_sampling_equal_openturns(tmp_path, agrees):
    summary, printed = from_file(
        tmp_path,
        f"""{MIXED}
        [failure]
        output = "{DEFLECTION}"
        above = 75
        method = "importance-sampling"
        [[correlation]]
        between = ["{LOAD}", "{FORCE}"]
        coefficient = 0.4
        kind = "spearman"
        """,
    )
    ranks = ot.CorrelationMatrix(3)
    ranks[0, 1] = 0.4
    copula = ot.NormalCopula(ot.NormalCopula.GetCorrelationFromSpearmanCorrelation(ranks))
    inputs = ot.JointDistribution(PEER_INPUTS, copula)
    deflection = ot.CompositeRandomVector(PEER_MODEL, ot.RandomVector(inputs))
    solver = ot.AbdoRackwitz()
    solver.setStartingPoint(inputs.getMean())
    form = ot.FORM(solver, ot.ThresholdEvent(deflection, ot.Greater(), 75))
    form.run()
    peer, ours = form.getResult(), summary["failure"]["form"]
    difference = absolute(ours["reliability_index"], peer.getHasoferReliabilityIndex())
    agrees("FORM's index", "OpenTURNS", difference, 1e-4)
    point = np.array(list(ours["design_point"].values())) / [1, 1, 1e12]
    assert_allclose(point, peer.getPhysicalSpaceDesignPoint(), rtol=1e-3)

    ot.RandomGenerator.SetSeed(1)
    sampling = ot.PostAnalyticalImportanceSampling(peer)
    sampling.setBlockSize(10000)
    sampling.setMaximumOuterSampling(10)
    sampling.setMaximumCoefficientOfVariation(0)
    sampling.run()
    probability = sampling.getResult().getProbabilityEstimate()
    assert 1e-6 < probability < 1e-4
    difference = relative(summary["failure"]["probability"], probability)
    agrees("importance sampling", "OpenTURNS", difference, 0.04)
    assert "Design point" in printed


def test_sobol_indices_equal_openturns_and_scipy(tmp_path, agrees):
    summary, printed = from_file(tmp_path, f'sensitivity = true\noutputs = ["{DEFLECTION}"]{MIXED}')
    ours = summary["sensitivity"][DEFLECTION]
    first, total = (list(ours[key].values()) for key in ("first_order", "total_order"))
    points = ot.LowDiscrepancyExperiment(
        ot.SobolSequence(), ot.JointDistribution(PEER_INPUTS), 16384
    )
    design = ot.SobolIndicesExperiment(points).generate()
    peer = ot.SaltelliSensitivityAlgorithm(design, PEER_MODEL(design), 16384)
    theirs = [list(peer.getFirstOrderIndices()), list(peer.getTotalOrderIndices())]
    agrees("Sobol indices", "OpenTURNS", absolute([first, total], theirs), 5e-3)
    assert "Sobol indices" in printed

    def column(series):
        return pq.read_table(tmp_path / "out" / series)[DEFLECTION].to_numpy()[None].copy()

    swapped = np.array([column(f"sensitivity/swapped-{index}") for index in range(3)])
    outputs = {"f_A": column("rows"), "f_B": column("sensitivity/second"), "f_AB": swapped}
    same_rows = stats.sobol_indices(func=outputs, n=32768)
    assert_allclose([first, total], [same_rows.first_order, same_rows.total_order], rtol=1e-9)


def test_sobol_indices_of_a_product(tmp_path, agrees):
    vary = {LOAD: lognormal(50, 0.5), STIFFNESS: lognormal(3e12, 0.3), "beam.to_bottom": [1, 2]}
    study = studies.Study(bare_beam(), vary, DEFLECTION, samples=8192, sensitivity=True)
    found = study.run(tmp_path).summary["sensitivity"][DEFLECTION]
    first = np.array([0.25, 0.09, 0]) / (1.25 * 1.09 - 1)
    total = np.array([0.25 * 1.09, 0.09 * 1.25, 0]) / (1.25 * 1.09 - 1)
    for key, exact in (("first_order", first), ("total_order", total)):
        difference = absolute(list(found[key].values()), exact)
        agrees("Sobol indices", "the closed form for a product", difference, 0.01)
        low, high = np.array(list(found[f"{key}_interval"].values())).T
        assert ((low - 1e-12 <= exact) & (exact <= high + 1e-12) & (high - low < 0.15)).all()


def test_correlated_inputs_share_one_sobol_index(tmp_path):
    """Three loads of equal effect: the pair adds a variance of 2 + 2 * 0.5, and the third of 1."""
    case = bare_beam(loads=[{"kind": "uniform", "value": 1}] * 3)
    vary = {f"loads.{index}.value": normal(10, 1) for index in range(3)}
    keys = {"samples": 4096, "sensitivity": True, "correlation": {(LOAD, "loads.2.value"): 0.5}}
    found = studies.Study(case, vary, DEFLECTION, **keys).run(tmp_path).summary["sensitivity"]
    expected = {f"{LOAD} + loads.2.value": 0.75, "loads.1.value": 0.25}
    assert found[DEFLECTION]["first_order"] == pytest.approx(expected, abs=5e-3)


def test_sobol_indices_say_what_they_leave_out(tmp_path):
    vary = {STIFFNESS: [-1, 3e12], LOAD: normal(50, 5)}
    outputs = [DEFLECTION, "steps.0.load_factor"]
    study = studies.Study(bare_beam(), vary, outputs, samples=256, sensitivity=True)
    with pytest.warns(ductilis.ResultWarning, match="leave out 192 of 256 samples"):
        found = study.run(tmp_path).summary["sensitivity"]
    assert found["steps.0.load_factor"]["total_order"] == dict.fromkeys(vary)
