import numpy as np
import pytest
from structuralcodes.codes import ec2_2004 as ec2

import ductilis
from support.creep.creep_cases import changed, column
from support.differences import relative

METHODS = ("elastic_restraint", "age_adjusted", "step_by_step")


def laws_of(case):
    """The notional creep coefficient, its progress and the shrinkage, by structuralcodes."""
    concrete, section, air = case.concrete, case.section, case.environment
    fcm, size = concrete.fck + 8, 2 * section.area / section.exposed_perimeter
    humidity, cement = air.relative_humidity, concrete.cement_class
    phi_rh = ec2.phi_RH(size, fcm, humidity, ec2.alpha_1(fcm), ec2.alpha_2(fcm))
    beta_h = ec2.beta_H(size, fcm, humidity, ec2.alpha_3(fcm))
    basic = ec2.eps_cd_0(ec2.alpha_ds1(cement), ec2.alpha_ds2(cement), fcm, ec2.beta_RH(humidity))

    def notional(times):
        adjusted = np.vectorize(ec2.t0_adj, [float])(times, ec2.alpha_cement(cement))
        return ec2.phi_0(phi_rh, ec2.beta_fcm(fcm), ec2.beta_t0(adjusted))

    def shrinkage(times):
        drying = ec2.eps_cd(ec2.beta_ds(times, air.drying_start, size), ec2.k_h(size), basic)
        return drying + ec2.eps_ca(ec2.beta_as(times), ec2.eps_ca_inf(concrete.fck))

    return notional, lambda elapsed: ec2.beta_c(0, elapsed, beta_h), shrinkage


def grid_of(case, age, steps_between):
    """The times and the forces there. Each event has a node before its load and one after."""
    events = sorted({0, case.environment.drying_start, *(load.age for load in case.loads)})
    events = [event for event in events if event < age]
    times, forces = [], []
    for start, end in zip(events, [*events[1:], age], strict=True):
        nodes = [start, *(start + steps_between(end - start)), end]
        times += nodes
        forces += [sum(load.force for load in case.loads if load.age <= start)] * len(nodes)
    return np.array(times), forces


def last_strain(case, forces, shrinkage, mean_creep):
    """`mean_creep(m)` is the coefficient at node m of each step before it."""
    section = case.section
    area, steel = section.area - section.steel_area, case.steel.modulus * section.steel_area
    changes = np.zeros(len(forces))
    for m in range(1, len(forces)):
        weights = (1 + mean_creep(m)) / case.concrete.modulus
        held = weights[:-1] @ changes[1:m] + shrinkage[m]
        changes[m] = (forces[m] - area * changes.sum() - steel * held) / (
            area + steel * weights[-1]
        )
    return held + weights[-1] * changes[-1]


def trapezoidal_strain(case, age, steps_a_decade):
    """The Volterra equation by the trapezoidal rule."""
    shares = np.geomspace(1e-8, 1, 8 * steps_a_decade)[:-1]
    times, forces = grid_of(case, age, lambda length: length * shares)
    notional, progress, shrinkage = laws_of(case)
    phi_0 = notional(times)

    def mean_creep(m):
        phi = phi_0[: m + 1] * progress(times[m] - times[: m + 1])
        return (phi[1:] + phi[:-1]) / 2

    return last_strain(case, forces, shrinkage(times), mean_creep)


def directly_summed_strain(case, age):
    """On the solver's own steps and Gauss points, but with every earlier step in every sum."""
    elapsed = 1e-3 * 1.25 ** np.arange(100)
    times, forces = grid_of(case, age, lambda length: elapsed[elapsed < length])
    notional, progress, shrinkage = laws_of(case)
    lengths = np.diff(times)[:, None]
    past = times[:-1, None] + lengths * (1 + np.polynomial.legendre.leggauss(2)[0]) / 2
    places, weights = np.polynomial.legendre.leggauss(3)
    roots = (1 + places) / 2
    recent = lengths * roots**3
    own = notional(times[1:, None] - recent) * progress(recent) @ (1.5 * weights * roots**2)
    phi_0 = notional(past)

    def mean_creep(m):
        return np.append(
            phi_0[: m - 1] * progress(times[m] - past[: m - 1]) @ [0.5, 0.5], own[m - 1]
        )

    return last_strain(case, forces, shrinkage(times), mean_creep)


STAGED = [{"age": 3, "force": 5e5}, {"age": 90, "force": 9e5}, {"age": 400, "force": -8e5}]


@pytest.mark.parametrize("age", [30, 410, 18250])
@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"loads": []},
        {"loads": STAGED, "section.steel_area": 9000, "concrete.cement_class": "R"},
    ],
    ids=["one load", "shrinkage alone", "staged"],
)
def test_step_by_step_agrees_with_fine_trapezoidal_steps(changes, age, agrees):
    case = column(changes | {"ages": [age]})
    coarse, fine = (trapezoidal_strain(case, age, steps) for steps in (30, 60))
    converged = fine + (fine - coarse) / (2**1.3 - 1)
    difference = relative(case.solve().ages[0].step_by_step.strain, converged)
    agrees("step-by-step strain", "the trapezoidal rule, extrapolated", difference, 3e-4)


@pytest.mark.parametrize(
    ("ages", "asked"),
    [
        (30 + 10 * np.arange(60), 2e4),
        (np.geomspace(0.01, 1e4, 50), 10_001),
        (28 + 1e-4 * np.arange(400), 28.1),
    ],
    ids=["even", "spreading", "crowded"],
)
def test_a_long_history_agrees_with_the_direct_sum(ages, asked):
    forces = np.random.default_rng(0).normal(1e6 / len(ages), 1e5, len(ages))
    loads = [{"age": age, "force": force} for age, force in np.c_[ages, forces].tolist()]
    case = column({"loads": loads, "ages": [asked], "section.steel_area": 9000})
    expected = directly_summed_strain(case, asked)
    assert case.solve().ages[0].step_by_step.strain == pytest.approx(expected, rel=1e-10, abs=0)


def test_without_steel_every_method_gives_the_free_strain():
    for at in column({"section.steel_area": 1e-6, "loads": STAGED}).solve().ages:
        free = at.axial_force / (32500 * 150000) + at.free_creep_strain + at.shrinkage_strain
        assert [getattr(at, name).strain for name in METHODS] == pytest.approx([free] * 3, rel=1e-9)


def test_a_load_acts_only_after_its_age():
    before, after = column({"ages": [28, 28 + 1e-12]}).solve().ages
    assert (before.axial_force, after.axial_force) == (0, 1.4e6)
    elastic = 1.4e6 / (32500 * (150000 - 2513) + 2e5 * 2513)
    for name in METHODS:
        jump = getattr(after, name).strain - getattr(before, name).strain
        assert jump == pytest.approx(elastic, rel=2e-4)


def test_a_result_depends_on_no_other_age_nor_on_later_loads_nor_on_their_order():
    alone = column({"ages": [100], "loads": STAGED[:2]}).solve().ages[0]
    among = column({"ages": [5000, 100, 0, 91], "loads": STAGED[::-1]}).solve().ages
    assert among[1] == alone
    assert [at.age for at in among] == [5000, 100, 0, 91]


@pytest.mark.parametrize(
    ("loads", "exceeded"),
    [
        ([(28, 1.8e6)], False),
        ([(50, -1e6), (28, 1.9e6)], True),
        ([(28, 1.9e6), (28, -1e6)], False),
    ],
)
def test_the_limit_of_linear_creep_is_on_the_greatest_load(loads, exceeded):
    # 0.45 * 25 MPa * 162952 mm^2 = 1833 kN.
    result = column({"loads": [{"age": age, "force": force} for age, force in loads]}).solve()
    assert result.linear_creep_exceeded == exceeded
    assert result.checks[0].ok != exceeded
    assert ("nonlinear-creep" in [warning.code for warning in result.warnings]) == exceeded


@pytest.mark.parametrize(
    ("changes", "codes"),
    [
        ({}, []),
        ({"loads.0.force": 1400}, ["unlikely-input"]),
        ({"section.steel_area": 25.13}, ["unlikely-input"]),
        ({"loads.0.force": -5e5}, ["cracked"]),
        ({"loads.0.force": 7e6}, ["nonlinear-creep", "steel-yields"]),
    ],
)
def test_warnings(changes, codes):
    assert [warning.code for warning in column(changes).solve().warnings] == codes


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"section.steel_area": 150000}, "steel_area = 150000 must be less than the area"),
        ({"concrete.modulus": None}, "concrete.modulus is missing"),
        ({"section.exposed_perimeter": None}, "exposed_perimeter is missing"),
        ({"loads.0.age": -1}, "loads.0.age = -1"),
        ({"aging_coefficient": 80}, "aging_coefficient = 80"),
        ({"environment.relative_humidity": 150}, "at most 100"),
    ],
)
def test_bad_input_is_refused(changes, message):
    with pytest.raises(ductilis.InputError, match=message):
        column(changes)


def test_batch_rows_are_single_solves():
    name, ages = "long-term-column-pisanty-example", [600, -1, 10, 475]
    paths = [f"ages.2.{method}.steel_stress" for method in METHODS]
    table = ductilis.batch(changed(name), {"loads.0.age": ages}, paths, threads=1)
    assert list(table["ok"]) == [True, False, True, True]
    for row in (0, 2, 3):
        at = changed(name, {"loads.0.age": ages[row]}).solve().ages[2]
        assert [table[p][row] for p in paths] == [getattr(at, m).steel_stress for m in METHODS]
