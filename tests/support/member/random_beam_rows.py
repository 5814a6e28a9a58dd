"""Batches of random beams, for the tests and the benchmarks."""

import numpy as np

import ductilis
from support.member.member_cases import beam

OUTPUTS = ("first_hinge_load_factor", "hinges.0.load_factor", "hinges.0.zero_moment_distance")


def solve_random_beams(seed, rows, round_numbers):
    """One layout of up to six spans. Round numbers bring symmetry, ties and loads on supports."""
    random = np.random.default_rng(seed)
    count = random.integers(1, 7)
    spans = random.choice([4e3, 6e3], count) if round_numbers else random.uniform(2e3, 9e3, count)
    points, patches = random.integers(0, 5), random.integers(0, 3)
    loads = [(1e4, 1000)] * points + [(5, 0, 1000)] * patches
    loads += [5] * int(random.integers(0, 2) if loads else 1)
    lists = [1e8] * count, [1e8] * (count + 1), [4e13] * count
    case = beam(spans, loads, random.choice(["pinned", "fixed"], 2), *lists)

    def around(value, decades):
        if round_numbers:
            return value * random.choice([0.05, 1, 1, 2, 4] if decades > 0.5 else [1], rows)
        return value * 10 ** random.uniform(-decades, decades, rows)

    def places():
        x = random.uniform(0, spans.sum(), rows)
        return x.round(-3) if round_numbers else x

    inputs = {f"beam.hogging_plastic_moment.{j}": around(1e8, 0.8) for j in range(count + 1)}
    for i in range(count):
        inputs[f"beam.sagging_plastic_moment.{i}"] = around(1e8, 0.8)
        inputs[f"beam.bending_stiffness.{i}"] = around(4e13, 0.5)
    for i, load in enumerate(case.loads):
        inputs[f"loads.{i}.value"] = around(5e4 if i < points else 10, 0.5)
        if i < points:
            inputs[f"loads.{i}.at"] = places()
        elif load.end:
            inputs[f"loads.{i}.start"], inputs[f"loads.{i}.end"] = np.sort([places(), places()], 0)
    return ductilis.batch(case, inputs, OUTPUTS, threads=1)
