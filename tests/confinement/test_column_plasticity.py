"""The column by plasticity and by Drucker-Prager."""

import numpy as np
import pytest

import ductilis
from support.confinement import small_steps
from support.confinement.confined_cases import WRAP, codes, column
from support.differences import of_peak

PLAIN = {"hoops": None, "core": None}
# After a plateau this steel hardens so fast that progress stalls, and later resumes.
STALLING = {"hoops": {"hardening": [[0.012, 340], [0.016, 900]]}}
VARIANTS = {
    "plastic": {},
    "rounded": {"hoops": {"hardening": [[0.003, 430], [0.006, 480], [0.03, 560]]}},
    "stalling": STALLING,
    "stalling before the peak": {"hoops": {"fy": 60, "hardening": [[1e-3, 60], [4e-3, 640]]}},
    "hoops yield first": {"hoops": {"fy": 5}},
    "strong": {"concrete": {"fc": 70}, "hoops": {"fy": 900, "pitch": 120}},
    "wrap": WRAP,
    "weak": {"concrete": {"fc": 15}, "hoops": {"pitch": 3000}},
    "held": PLAIN | {"lateral_pressure": 4},
}


def pressure_law(case, thickness):
    if case.jacket:
        return lambda h: case.jacket.modulus * h * thickness / case.core.radius
    if not case.hoops:
        return lambda h: case.lateral_pressure
    steel = np.array([(0, 0), (case.hoops.fy / 200000, case.hoops.fy), *case.hoops.hardening]).T
    return lambda h: float(np.interp(h, *steel)) * thickness / case.core.radius


@pytest.mark.parametrize("name", VARIANTS)
def test_the_curve_matches_small_steps(name, agrees):
    result = column(VARIANTS[name], max_strain=0.03).solve()
    law = pressure_law(result.case, result.sleeve_thickness)
    rows = small_steps.curve(result.case.concrete.fc, law, last_flow=0.065)
    strain, stress, pressure, hoop_strain, progress = rows[:, rows[0] <= result.end_strain]
    assert (np.diff(progress) == 0).any() == name.startswith("stalling")

    curve = result.curve(strain)
    # The small steps are only of first order where a corner of the steel stalls the hardening.
    error = 1e-3 if name == "stalling before the peak" else 1e-4
    what = "column's curve" + ", stalling before its peak" * (error > 1e-4)
    agrees(what, "small implicit steps", of_peak(curve.stress, stress), error)
    assert curve.lateral_pressure == pytest.approx(pressure, abs=2 * error * pressure.max())
    assert curve.hoop_strain == pytest.approx(hoop_strain, rel=2 * error, abs=1e-7)
    assert curve.volume_strain == pytest.approx(strain - 2 * hoop_strain, rel=1e-3, abs=error / 30)

    top = stress.argmax()
    assert result.peak_stress == pytest.approx(stress[top], rel=2e-3)
    assert result.peak_strain == pytest.approx(strain[top], rel=5e-3)
    fallen = strain[top:][stress[top:] <= 0.85 * stress[top]]
    assert result.strain_85 == (pytest.approx(fallen[0], rel=5e-3) if fallen.size else None)


@pytest.mark.parametrize("name", VARIANTS)
@pytest.mark.parametrize("tolerance", [1e-3, 1e-5, 1e-7])
def test_the_error_follows_the_tolerance(name, tolerance):
    rough, fine = (column(VARIANTS[name], tolerance=t).solve() for t in (tolerance, 1e-10))
    strain = np.linspace(0, 0.99 * fine.end_strain, 500)
    error = np.abs(rough.curve(strain).stress - fine.curve(strain).stress).max()
    assert error <= 10 * tolerance * fine.peak_stress


def test_a_brief_stall_as_the_hoops_yield_is_not_stepped_over():
    heavy = {
        "concrete": {"fc": 54.75, "modulus": 36876, "poisson_ratio": 0.09},
        "core": {"radius": 888},
        "hoops": {"bar_diameter": 49.4, "pitch": 59.48, "fy": 716},
    }
    strain = np.linspace(0.01, 0.02, 200)
    for fy in np.linspace(650, 800, 16):
        rough, fine = (column(heavy, hoops={"fy": fy}, tolerance=t).solve() for t in (1e-4, 1e-9))
        assert rough.curve(strain).stress == pytest.approx(fine.curve(strain).stress, rel=3e-4)


@pytest.mark.parametrize(
    ("fc", "pressure", "peak", "peak_strain", "strain_85", "residual"),
    [
        (30, 0, 29.996, 0.001978, 0.003064, 0),
        (72, 0, 71.991, 0.002579, 0.005514, 0),
        (30, 3, 45.832, 0.005090, 0.011747, 27.038),
    ],
)
def test_triaxial_tests_worked_by_hand(fc, pressure, peak, peak_strain, strain_85, residual):
    result = column(PLAIN, concrete={"fc": fc}, lateral_pressure=pressure, strains=[0.06]).solve()
    found = (result.peak_stress, result.peak_strain, result.strain_85, result.points[0].stress)
    assert found == pytest.approx((peak, peak_strain, strain_85, residual), rel=3e-4, abs=1e-9)


def test_a_held_pressure_is_first_applied_all_round():
    strains = [1e-5, 5e-6, 0.004, 0]
    points = column(PLAIN, lateral_pressure=4, strains=strains).solve().points
    for point in points[:2]:
        all_round = 5000 * 29**0.5 * point.strain / 0.7
        assert (point.stress, point.lateral_pressure) == pytest.approx((all_round, all_round))
    assert points[3].stress == pytest.approx(4)


@pytest.mark.parametrize("model", ["plasticity", "drucker-prager"])
def test_unloading_is_elastic_and_reloading_rejoins_the_curve(model):
    result = column(model=model, strains=[0.005, 0.0045, 0.001, 0, 0.005, 0.008]).solve()
    top, down, lifted, rest, back, on = result.points
    modulus = 5000 * 29**0.5
    stiffness = 200000 * result.sleeve_thickness / (modulus * 219)
    share = stiffness * 0.15 / (1 + 0.85 * stiffness)
    drop = modulus * 0.0005 / (1 - 0.3 * share)
    assert top.stress - down.stress == pytest.approx(drop)
    assert top.lateral_pressure - down.lateral_pressure == pytest.approx(share * drop)
    assert top.hoop_stress - down.hoop_stress == pytest.approx(
        200000 * (top.hoop_strain - down.hoop_strain)
    )
    assert (lifted.stress, rest.stress, lifted.hoop_strain) == (0, 0, rest.hoop_strain)
    assert back.stress == top.stress
    assert on.stress == result.curve(0.008).stress


def test_hoops_go_slack_and_never_pull():
    point = column(hoops={"fy": 5}, strains=[0.002, 0]).solve().points[1]
    assert (point.stress, point.lateral_pressure) == pytest.approx((0, 0), abs=1e-12)


def test_the_hoops_yield_where_their_strain_says():
    result = column().solve()
    at_yield = result.curve(result.hoop_yield.strain)
    assert (at_yield.hoop_strain, at_yield.hoop_stress) == pytest.approx((340 / 200000, 340))
    assert at_yield.stress == pytest.approx(result.hoop_yield.stress)
    assert column(max_strain=0.001).solve().hoop_yield is None


def test_rupture_ends_the_curve_and_the_points():
    result = column(hoops={"rupture_strain": 0.01}, strains=[0.002, 0.05, 0.002]).solve()
    assert result.ruptured
    assert result.curve().hoop_strain[-1] == pytest.approx(0.01)
    assert result.curve().strain[-1] == result.ultimate_strain == result.end_strain
    assert [point.stress is None for point in result.points] == [False, True, True]
    assert result.to_dict()["strain_85"] is None
    with pytest.raises(ductilis.InputError, match=r"strain = 0\.05 must be at most"):
        result.curve(0.05)


def test_drucker_prager_by_hand():
    concrete = {"friction_angle": 30, "dilation_angle": 0}
    result = column(model="drucker-prager", concrete=concrete).solve()
    pressure = 340 * result.sleeve_thickness / 219
    stress, modulus = 29 + 3 * pressure, 5000 * 29**0.5
    flow = 340 / 200000 - (0.15 * stress - 0.85 * pressure) / modulus
    strain = (stress - 0.3 * pressure) / modulus + 2 * flow
    assert (result.peak_stress, result.peak_strain) == pytest.approx((stress, strain))
    assert result.strain_85 is None

    held = column(PLAIN, model="drucker-prager", concrete=concrete, lateral_pressure=2).solve()
    assert (held.peak_stress, held.peak_strain) == pytest.approx((35, 34.4 / modulus))


@pytest.mark.parametrize(
    ("changes", "code", "words"),
    [
        ({"concrete": {"fc": 90}}, "outside-range", "25 to 72"),
        ({"hoops": {"fy": 1000, "pitch": 100}}, "outside-range", "below 1000"),
        ({"hoops": {"pitch": 14}}, "untried-confinement", "up to 0.22"),
        ({"max_strain": 0.002}, "peak-not-reached", "max_strain"),
        (WRAP | {"core": {"radius": 150}}, "unproven-jacket", "lam-teng"),
    ],
)
def test_warnings_name_the_range(changes, code, words):
    hooped = {"hoops": {"spiral": False}}
    with pytest.warns(ductilis.ResultWarning, match=words):
        result = column(hooped, **changes).solve()
    # Hoops that all but touch look like a pitch in cm.
    is_dense = changes == {"hoops": {"pitch": 14}}
    assert codes(result) == ({code, "unlikely-input"} if is_dense else {code})
    assert result.within_range == (code != "outside-range")
    assert not column(hooped).solve().warnings


def test_curves_that_cannot_be_followed_are_errors():
    with pytest.raises(ductilis.SolveError, match="snaps back"):
        column(PLAIN, concrete={"fc": 15, "modulus": 6000}).solve()
    tube = {"jacket": {"thickness": 70}, "concrete": {"poisson_ratio": 0.3}}
    with pytest.raises(ductilis.SolveError, match="too stiff"):
        column(WRAP, **tube).solve()
    with pytest.raises(ductilis.InputError, match="never yields"):
        column(WRAP, model="drucker-prager", **tube).solve()
