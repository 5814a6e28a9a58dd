"""A beam to failure against OpenSeesPy. Nothing asserts a time.

Each side has the quickest of its meshes whose curve is within the allowed error of a much finer
OpenSees model. Both use the parabola with no tension, which is the peer's quickest concrete.
"""

import functools
import itertools
import statistics
import time

import numpy as np
import pytest

import ductilis
from support.opensees_loader import import_opensees
from support.strengthened.opensees_beam import curve_to_debonding, difference
from support.strengthened.strengthened_cases import (
    BOTH_FACES,
    FC,
    FY,
    PARABOLA,
    UNIFORM,
    beam,
    plastic,
    strip,
)

PEERS = ["openseespy"]
ROUNDS = 11
ROWS = 100
BEAMS = {
    "two point loads, epoxy": {},
    "uniform load, yielding adhesive": {
        "strips": [strip(adhesive=plastic(1.3))],
        "loads": [UNIFORM],
    },
}


def seconds(job):
    start = time.process_time()
    job()
    return time.process_time() - start


def quickest_peer(run, expected, allowed):
    best = None
    for steps, elements, layers in itertools.product(
        (16, 32, 50), (12, 18, 24, 36, 48, 60), (10, 20)
    ):
        job = functools.partial(run, expected[0][-1] / (steps - 0.1), elements, layers)
        try:
            error = difference(job(), expected)
        except AssertionError:  # It did not converge.
            continue
        if error <= allowed:
            found = (min(seconds(job) for _ in range(3)), error, (elements, layers, steps), job)
            best = min(best or found, found)
    return best[1:]


@pytest.mark.parametrize("allowed", [0.01, 0.003])
@pytest.mark.parametrize("name", BEAMS)
def test_a_beam_to_failure(figures, capfd, name, allowed):
    keys = {"section": BOTH_FACES, "concrete": PARABOLA} | BEAMS[name]
    case = beam(**keys)
    strain = case.solve().strips[0].debonding_strain
    run = functools.partial(curve_to_debonding, import_opensees(), case, strain)
    expected = run(0.2, 120, 80)
    peer_error, peer_mesh, peer = quickest_peer(run, expected, allowed)
    capfd.readouterr()

    def error_with(elements):
        curve = beam(**keys, elements=elements).solve().curve
        return difference((curve.deflection, curve.load_factor), expected)

    random = np.random.default_rng(0)
    varied = {"concrete.fc": FC, "steel.fy": FY}
    inputs = {path: value * random.uniform(0.9, 1.1, ROWS) for path, value in varied.items()}
    coarsest = next(n for n in (4, 6, 8, 12, 18, 24, 36, 48, 60) if error_with(n) <= allowed)
    for elements, target in ((coarsest, 50), (case.elements, None)):
        ours = functools.partial(
            ductilis.batch, beam(**keys, elements=elements), inputs, ["failure.moment"], threads=1
        )
        turns = [(seconds(ours) / ROWS, seconds(peer)) for _ in range(ROUNDS)]
        own, other = map(statistics.median, zip(*turns, strict=True))
        more = {
            "`elements`": str(elements),
            "error": f"{error_with(elements):.2%}",
            "peer's mesh": ", ".join(map(str, peer_mesh)),
            "peer's error": f"{peer_error:.2%}",
        }
        job = f"{name}, to {allowed:.1%}" if target else "the same, on the default mesh"
        figures.race("strengthened beams", job, own, other, target, more)
