"""Sections and slender columns against OpenSeesPy and structuralcodes. Nothing asserts a time.

Errors are against the NumPy references of tests/support, as shares of the greatest moment.
"""

import statistics
import time
import tomllib

import numpy as np
import pytest
import section_peers as peers

import ductilis
from ductilis._io._examples import example_file
from support.opensees_loader import import_opensees
from support.section.column_reference import first_order_capacity, moments_at
from support.section.section_reference import Reference
from support.section.structuralcodes_section import calculator_of

PEERS = ["openseespy", "structuralcodes"]
ROUNDS = 9
FORCE = 9e5
MEAN = {"concrete": {"fc": 38}, "steel": {"fy": 550}}
HOOPED = {
    "hoops": {"bar_diameter": 10, "pitch": 100, "fy": 450, "legs": [2, 3]},
    "longitudinal": {"bar_diameter": 25, "along_width": 2, "along_depth": 3},
}
CORE = {"shape": "rectangle", "width": 235, "height": 435, "confinement": HOOPED}


def keys(name):
    return tomllib.loads(example_file(name).read_text())


def repeated(job, count):
    return lambda: [job() for _ in range(count)], count


def rows_of(case, varied, outputs, count):
    """Every row has its own strengths and force, each within 10% of the case's."""
    random = np.random.default_rng(0)
    inputs = {path: value * random.uniform(0.9, 1.1, count) for path, value in varied.items()}
    assert ductilis.batch(case, inputs, outputs, threads=1)["ok"].all()
    return lambda: ductilis.batch(case, inputs, outputs, threads=1), count


def race(figures, label, ours, theirs, errors, target):
    assert errors[0] <= errors[1] < 0.03
    times = ([], [])
    for _ in range(ROUNDS):
        for seconds, (runner, count) in zip(times, (ours, theirs), strict=True):
            start = time.process_time()
            runner()
            seconds.append((time.process_time() - start) / count)
    own, peer = map(statistics.median, times)
    more = {"error": f"{errors[0]:.0e}", "peer's error": f"{errors[1]:.0e}"}
    figures.race("sections", label, own, peer, target, more)


def error_of(found, expected):
    return np.abs(np.subtract(found, expected)).max() / np.abs(expected).max()


@pytest.mark.parametrize("law", ["parabola", "mean law", "confined core"])
def test_moment_curvature(figures, law):
    opensees = import_opensees()
    data = keys("section-rectangle") | {"loads": [{"axial_force": FORCE}]}
    varied, materials = {"concrete.fcd": 17, "steel.fyd": 435}, [peers.parabola]
    if law != "parabola":
        data |= MEAN
        data["section"]["regions"] = [CORE] if law == "confined core" else []
        varied = {"concrete.fc": 38, "steel.fy": 550}
        materials = [peers.tabulated(i + 1, each) for i, each in enumerate(Reference(data).laws)]
    case = ductilis.load(data)
    curve = case.solve().loads[0].curve
    _, expected = Reference(data).follow(FORCE, curve.curvature)

    def peer():
        return peers.moment_curvature(opensees, data, materials, float(curve.curvature[-1]))

    outputs = [f"loads.0.curve.moment.{i}" for i in range(100)]
    rows = rows_of(case, varied | {"loads.0.axial_force": FORCE}, outputs, 2000)
    errors = error_of(curve.moment, expected), error_of(peer(), expected)
    label = f"100-point moment-curvature, {law}"
    race(figures, label, rows, repeated(peer, 20), errors, 30 if law == "parabola" else None)


def capacities(data, forces):
    """By the reference, where the top reaches its limit or the bottom bars theirs."""
    reference = Reference(data)
    turn = np.linspace(1e-9, 2 - 1e-9, 8001)
    top = np.interp(turn, [0, 1, 2], [-0.02, 0.0035, 0.0035])
    bar = np.interp(turn, [0, 1, 2], [-0.02, -0.02, 0.00035])
    axial, moment, _ = reference.forces(top - 250 * (top - bar) / 450, (top - bar) / 450)
    return np.interp(forces, axial, moment, left=np.nan, right=np.nan)


@pytest.mark.parametrize("how", ["a batch row", "one solve()"])
def test_the_diagram(figures, how):
    data = keys("section-rectangle") | {"loads": []}
    data["steel"]["ultimate_strain"] = 0.02
    case, calculator = ductilis.load(data), calculator_of(data, "fiber")
    diagram, theirs = case.solve().diagram, -calculator.calculate_nm_interaction_domain().forces
    assert len(theirs) == len(diagram.axial_force) == 35
    errors = []
    for forces, moments in ((diagram.axial_force, diagram.moment_capacity), theirs.T[:2]):
        expected = capacities(data, forces)
        errors.append(error_of(moments[expected > 0], expected[expected > 0]))

    parts = ("axial_force", "moment_capacity")
    outputs = [f"diagram.{part}.{i}" for part in parts for i in range(35)]
    ours = repeated(case.solve, 500)
    if how == "a batch row":
        ours = rows_of(case, {"concrete.fcd": 17, "steel.fyd": 435}, outputs, 2000)
    peer = repeated(calculator.calculate_nm_interaction_domain, 5)
    race(figures, f"35-point N-M diagram, {how}", ours, peer, errors, 100)


def test_a_slender_column(figures):
    opensees = import_opensees()
    data = keys("column-general-slender")
    case, force = ductilis.load(data), data["load"]["axial_force"]
    result = case.solve()
    curvatures = 2e-5 * np.linspace(0, 1, 4000)
    moments = moments_at(data, force, curvatures)
    expected = first_order_capacity(curvatures, moments, force, result.effective_length)

    def peer():
        return peers.column_capacity(
            opensees, data, result.effective_length, result.deflection / 30
        )

    varied = {"concrete.fcd": 12.7, "steel.fyd": 350, "load.axial_force": force}
    rows = rows_of(case, varied, "first_order_moment_capacity", 1000)
    errors = error_of(result.first_order_moment_capacity, expected), error_of(peer(), expected)
    race(figures, "slender column", rows, repeated(peer, 10), errors, 10)
