import numpy as np
import pytest
from structuralcodes.codes import ec2_2004 as ec2

import ductilis
from ductilis import creep
from support.bundled import pick
from support.creep.creep_cases import changed, member
from support.differences import relative

OUTPUTS = [f"ages.0.{key}" for key in ("creep_coefficient", "autogenous_shrinkage")] + [
    "ages.0.drying_shrinkage"
]


def by_structuralcodes(cement, fck, fcm, size, humidity, drying_start, t0, t, maturity=None):
    alphas = ec2.alpha_1(fcm), ec2.alpha_2(fcm)
    adjusted = ec2.t0_adj(maturity or t0, ec2.alpha_cement(cement))
    phi_rh = ec2.phi_RH(size, fcm, humidity, *alphas)
    phi_0 = ec2.phi_0(phi_rh, ec2.beta_fcm(fcm), ec2.beta_t0(adjusted))
    beta_c = ec2.beta_c(t0, t, ec2.beta_H(size, fcm, humidity, ec2.alpha_3(fcm)))
    basic = ec2.eps_cd_0(ec2.alpha_ds1(cement), ec2.alpha_ds2(cement), fcm, ec2.beta_RH(humidity))
    return (
        ec2.phi(phi_0, beta_c),
        ec2.eps_ca(ec2.beta_as(t), ec2.eps_ca_inf(fck)),
        ec2.eps_cd(ec2.beta_ds(t, drying_start, size), ec2.k_h(size), basic),
    )


def random_members(count):
    random = np.random.default_rng(1)
    fck = random.uniform(12, 90, count)
    return {
        "concrete.fck": fck,
        "concrete.fcm": fck + random.uniform(0, 15, count),
        "section.notional_size": 10 ** random.uniform(1.3, 3.5, count),
        "environment.relative_humidity": random.uniform(20, 100, count),
        "environment.drying_start": random.uniform(0, 60, count),
        "loading.age": 10 ** random.uniform(-1, 3, count),
        "ages.0": 10 ** random.uniform(-1, 5, count),
    }


@pytest.mark.parametrize("cement", "SNR")
def test_agrees_with_structuralcodes(cement, agrees):
    inputs = random_members(1500)
    table = ductilis.batch(member({"concrete.cement_class": cement}), inputs, OUTPUTS)
    expected = [by_structuralcodes(cement, *row) for row in zip(*inputs.values(), strict=True)]
    found = np.transpose([table[path] for path in OUTPUTS])
    agrees("EN 1992, on 4,500 members", "structuralcodes", relative(found, expected), 1e-11)


def test_a_row_is_the_same_to_the_bit_as_a_single_solve():
    inputs = random_members(71)
    table = ductilis.batch(member({"concrete.cement_class": "R"}), inputs, OUTPUTS)
    for row in range(71):
        changes = {path: values[row] for path, values in inputs.items()}
        result = member(changes | {"concrete.cement_class": "R"}).solve().to_dict()
        assert [table[path][row] for path in OUTPUTS] == [pick(result, path) for path in OUTPUTS]


@pytest.mark.parametrize(
    ("loading_age", "durations"), [(3, [3, 0]), (12, [5, 7]), (28, [5, 23])], ids=str
)
def test_a_temperature_history_is_cut_or_continued(loading_age, durations):
    history = [{"duration": 5, "temperature": "104 degF"}, {"duration": 10, "temperature": 5}]
    case = member({"environment.temperature_history": history, "loading.age": loading_age})
    maturity = ec2.t_T([40, 5], durations)
    expected = by_structuralcodes("N", 25, 33, 187.5, 50, 7, loading_age, 60, maturity)
    result = case.solve()
    assert result.adjusted_loading_age == pytest.approx(maturity, rel=1e-13)
    assert [pick(result.to_dict(), path) for path in OUTPUTS] == pytest.approx(expected, rel=1e-11)


def test_the_threshold_of_35_mpa_is_on_the_mean_strength():
    # C30/37 lies below it by fck, and above it by fcm = 38.
    phi_rh = (1 + (35 / 38) ** 0.7 * 0.5 / (0.1 * 187.5 ** (1 / 3))) * (35 / 38) ** 0.2
    expected = phi_rh * 16.8 / 38**0.5 / (0.1 + 28**0.2)
    found = member({"concrete.fck": 30}).solve().notional_creep_coefficient
    assert found == pytest.approx(expected, rel=1e-13)


def test_cube_strengths_are_scaled_to_cylinders():
    cubes = member({"model": "pisanty", "concrete.fck": 40}).solve().to_dict()
    expected = by_structuralcodes("N", 28, 35.7, 187.5, 50, 7, 28, 60)
    assert [pick(cubes, path) for path in OUTPUTS] == pytest.approx(expected, rel=1e-11)


def test_nothing_happens_before_it_starts():
    ages = member({"ages": [0, 3, 7, 28], "loading.age": 28}).solve().ages
    assert [at.drying_shrinkage > 0 for at in ages] == [False, False, False, True]
    assert [at.drying_shrinkage for at in ages[:3]] == [0, 0, 0]
    assert [at.creep_coefficient for at in ages] == [0, 0, 0, 0]
    assert [at.shrinkage_strain > 0 for at in ages] == [False, True, True, True]


def test_the_ends_of_the_ranges():
    changes = {"ages": [1e30], "loading.age": 0, "environment.relative_humidity": 100}
    result = member(changes).solve()
    assert result.adjusted_loading_age == 0.5
    assert result.ages[0].drying_shrinkage == 0
    assert result.ages[0].creep_coefficient == pytest.approx(16.8 / 33**0.5 / (0.1 + 0.5**0.2))


def test_quantities_with_units():
    case = creep.Creep(
        ages=["60 days", "1 year"],
        concrete=creep.Concrete(fck="25 MPa"),
        section=creep.Section(area="0.15 m^2", exposed_perimeter="1.6 m"),
        environment=creep.Environment(relative_humidity="50 %", drying_start="1 week"),
        loading=creep.Loading(age="672 h"),
    )
    assert case.solve().ages == member({"ages": [60, 365.25]}).solve().ages


HOT = [{"duration": 1, "temperature": 293}]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"environment.relative_humidity": 150}, "relative_humidity = 150 must be at most 100"),
        ({"environment.relative_humidity": 0}, "relative_humidity = 0 must be greater than 0"),
        ({"environment.temperature_history": HOT}, r"^environment\.\w+\.0\.temperature.*Celsius"),
        ({"environment.drying_start": -1}, "drying_start = -1"),
        ({"concrete.fck": 9}, "concrete.fck = 9 must be at least 10"),
        ({"concrete.fck": 14, "model": "pisanty"}, "concrete.fck = 14 must be at least 14.28"),
        ({"concrete.fcm": 20}, "concrete.fcm = 20 must be at least 25"),
        ({"concrete.cement_class": "X"}, "cement_class"),
        ({"ages": [1, float("nan")]}, "ages.1 = nan"),
        ({"section.area": None}, "section.area is missing"),
        ({"section.exposed_perimeter": 0}, "exposed_perimeter = 0"),
        ({"loading.stress": 5}, "concrete.modulus is missing"),
        ({"loading": {"age": 7, "stress": 5}, "concrete.modulus": 3e4}, "fck_at_loading is miss"),
        ({"loading.stress": 34, "concrete.modulus": 3e4}, r"stress = 34 .*\(33 MPa\)"),
    ],
)
def test_bad_input_is_refused(changes, message):
    with pytest.raises(ductilis.InputError, match=message):
        member(changes)


@pytest.mark.parametrize(
    ("changes", "code", "words"),
    [
        ({"environment.relative_humidity": 0.5}, "unlikely-input", "humidities are in %"),
        ({"environment.relative_humidity": 25}, "outside-range", "40 to 100"),
        ({"concrete.fck": 100}, "outside-range", "12 to 90"),
        ({"concrete.fcm": 330}, "unlikely-input", "far above fck"),
        ({"concrete.modulus": 31, "loading.stress": 5}, "unlikely-input", "MPa"),
        ({"section": {"area": 0.15, "exposed_perimeter": 1.6}}, "unlikely-input", "in mm"),
        (
            {"environment.temperature_history": [{"duration": 1, "temperature": -5}]},
            "outside-range",
            "temperature_history.0.temperature",
        ),
    ],
)
def test_doubtful_input_warns(changes, code, words):
    assert member().solve().warnings == ()
    (warning,) = member(changes).solve().warnings
    assert warning.code == code
    assert words in warning.message


def test_bad_rows_stop_no_other():
    case = changed("creep-en1992-nonlinear")
    humidity = np.tile([70, 150, np.nan, -1, 30], 20)
    table = ductilis.batch(case, {"environment.relative_humidity": humidity}, "ages.2.creep_strain")
    assert list(table["ok"]) == [True, False, False, False, True] * 20
    assert set(table["ages.2.creep_strain"][::5]) == {case.solve().ages[2].creep_strain}
    assert "= 150 must be at most 100" in table.message(96)
    assert list(table.warnings["outside-range"]) == list(humidity == 30)


EDGES = [-1, 0, 1e-31, 0.5, 9, 11, 15, 17.2, 39, 40, 64, 72, 90, 100, 101, 130, 2e30, np.nan]
ALL_OUTPUTS = ["notional_size", "adjusted_loading_age", "notional_creep_coefficient"] + [
    f"ages.1.{key}" for key in ("age", "creep_coefficient", "drying_shrinkage", "shrinkage_strain")
]


@pytest.mark.parametrize("model", ["en1992", "pisanty"])
@pytest.mark.parametrize(
    "path", [*random_members(0), "ages.1", "section.area", "section.exposed_perimeter"]
)
def test_whole_columns_refuse_and_warn_as_single_rows_do(model, path):
    # A long last axis is solved as whole columns, and a short one row by row.
    case = member({"model": model, "concrete.cement_class": "S"})
    columns = ductilis.batch(case, {path: EDGES}, ALL_OUTPUTS)
    rows = ductilis.batch(case, {path: np.c_[EDGES]}, ALL_OUTPUTS)
    assert 0 < columns["ok"].sum() < len(EDGES)
    for output in columns:
        np.testing.assert_array_equal(columns[output], rows[output][:, 0])
    assert [columns.message(i) for i in range(18)] == [rows.message(i, 0) for i in range(18)]
    np.testing.assert_equal(columns.warnings, {k: v[:, 0] for k, v in rows.warnings.items()})


def test_a_grid_of_members():
    sizes, ages = np.linspace(50, 600, 5), np.geomspace(1, 1e4, 70, dtype=np.float32)
    inputs = {"section.notional_size": sizes[:, None], "ages.0": ages}
    table = ductilis.batch(member(), inputs, OUTPUTS)
    expected = [
        [by_structuralcodes("N", 25, 33, size, 50, 7, 28, float(age)) for age in ages]
        for size in sizes
    ]
    np.testing.assert_allclose(np.dstack([table[path] for path in OUTPUTS]), expected, rtol=1e-11)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"section": {"area": 2e5, "exposed_perimeter": 1.5}}, "unlikely-input"),
        ({"loading.stress": -10}, "cracked"),
        ({"loading.fck_at_loading": 4500}, "unlikely-input"),
    ],
)
def test_impossible_members_are_warned_of(changes, code):
    result = changed("creep-en1992-nonlinear", changes).solve()
    assert code in [notice.code for notice in result.warnings]
