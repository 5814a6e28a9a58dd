"""A spoilt case gives finite numbers or a clear error: never a crash, a hang or a traceback."""

import math
import random

from ductilis._io._examples import example_files
from support.bundled import keys_of
from support.inputs import mutations

SINGLES, PAIRS = 20, 4


def sample(name):
    """Half of the single mutations are numbers, since wrong types never reach a solver."""
    keys, every = mutations.single_mutations(name)
    draw = random.Random(name)
    numbers = [(path, value) for path, value in every if mutations.is_plain_number(value)]
    chosen = [[one] for part in (every, numbers) for one in draw.sample(part, SINGLES // 2)]
    # The deeper path goes first, because the other may replace its table.
    chosen += [sorted(draw.sample(numbers, 2), key=lambda one: -len(one[0])) for _ in range(PAIRS)]
    return [(name, keys, dict(changes)) for changes in chosen]


def test_mutations_of_every_bundled_case():
    jobs = [job for name in example_files() for job in sample(name)]
    found = list(mutations.outcomes([(keys, changes) for _, keys, changes in jobs]))
    faults = [
        (name, changes, outcome)
        for (name, _, changes), outcome in zip(jobs, found, strict=True)
        if outcome not in mutations.SOUND
    ]
    assert not faults
    assert min(found.count("solved"), found.count("refused")) > len(jobs) / 10


def test_keys_left_at_their_defaults_are_mutated_too():
    paths = {path for path, _ in mutations.single_mutations("bonded-beam-linear-square")[1]}
    assert {"tolerance", "history.0", "strips.0.adhesive.yield_stress", "hinges"} <= paths


def test_a_number_that_is_not_finite_is_a_fault(monkeypatch):
    monkeypatch.setattr("ductilis._cases._analysis.Result.to_dict", lambda _: {"x": math.nan})
    assert mutations.outcome(keys_of("creep-en1992-indoor")) not in mutations.SOUND


def test_a_hang_is_a_fault():
    keys = keys_of("long-term-column-single-load")
    loads = [{"age": 30 + 100 * day, "force": 1e3} for day in range(1000)]
    slow = {"loads": loads, "ages": [2e5]}
    assert list(mutations.outcomes([(keys, slow)], seconds=0.01)) == ["hang"]


def test_extremes_that_pass_the_range_checks():
    jobs = [
        (keys_of("column-water-tank"), {"load.moment_top": 1e29}),
        (keys_of("bonded-beam-bilinear-fillet"), {"beam.bending_stiffness": 1}),
        (keys_of("bonded-beam-cubic-fillet"), {"strips.0.adhesive.shear_modulus": 1e29}),
        (keys_of("bonded-beam-two-spans"), {"history.0": 1e9}),
    ]
    assert list(mutations.outcomes(jobs)) == ["solved", "unsolved", "unsolved", "unsolved"]
