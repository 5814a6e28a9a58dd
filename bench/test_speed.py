"""Batch rows against SciPy, and two threads against one. Nothing here asserts a time."""

import time
from collections.abc import Callable
from dataclasses import astuple
from typing import Any

import numpy as np
import pytest
from figures import Figures
from pytest_benchmark.fixture import BenchmarkFixture
from scipy_peer import solve_with_scipy
from workloads import OUTPUTS, bundled_case, case_of_row, expected_outputs, varied_inputs

import ductilis
from support.bonded import reference

PEERS = ["scipy"]

# A batch lasts about as long as one solve of the peer, so that a quiet spell favours neither.
ROUNDS = 40

# The case, its method, rows in a batch, the case that the peer solves, and the target ratio.
RACES = {
    "linear": ("linear-square", "auto", 2500, "linear-square", 2000),
    "cubic": ("cubic-square", "auto", 200, "cubic-square", 200),
    "cubic, by shooting": ("cubic-square", "shooting", 200, "cubic-square", 50),
    "cubic, not symmetric": ("cubic-square", "auto", 200, "cubic-square", 200),
    "elastoplastic": ("plastic-square", "auto", 200, "cubic-square", 50),
}


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def median_turn(benchmark: BenchmarkFixture, others: list[float]) -> tuple[float, float]:
    """The benchmark's time and the other's, in the turn with the median ratio between them."""
    assert benchmark.stats
    turns = sorted(zip(benchmark.stats.stats.data, others, strict=True), key=lambda t: t[1] / t[0])
    return turns[(len(turns) - 1) // 2]


def assert_accurate(found: Any, expected: Any, name: str) -> None:
    """Within the tolerances that the bundled case sets for the three outputs."""
    for value, wanted, limit in zip(found, expected, expected_outputs(name), strict=True):
        assert abs(value - wanted) <= limit["atol"] + limit["rtol"] * abs(wanted)


def finite_element_outputs(case: dict[str, Any]) -> list[float]:
    """The largest shear is that of the vertices, which are close together near the strip's end."""
    start, thickness = case["strips"][0]["start"], case["strips"][0]["adhesive"]["thickness"]
    near_peak = start + thickness * np.linspace(0.01, 3, 150)
    grading = reference.Grading(degree=4, at_edge=0.001, at_section=0.2, growth=0.3, elements=60)
    (state,) = reference.solve(case | {"stations": [*case["stations"], *near_peak]}, grading)
    return [
        np.interp(case["stations"][1], state.x, state.beam["deflection"]),
        np.abs(state.strips[0]["shear"]).max(),
        state.summaries[0]["start"]["peel_concrete"],
    ]


@pytest.mark.parametrize("name", ["linear-square", "cubic-square"])
def test_peer(benchmark: BenchmarkFixture, name: str) -> None:
    found = astuple(benchmark(solve_with_scipy, bundled_case(name)))
    assert_accurate(found, [output["value"] for output in expected_outputs(name)], name)


@pytest.mark.parametrize("race", RACES)
def test_rows_on_one_thread(benchmark: BenchmarkFixture, figures: Figures, race: str) -> None:
    name, method, rows, peer_name, target = RACES[race]
    keys, peer_keys = bundled_case(name) | {"method": method}, bundled_case(peer_name)
    is_bundled = race != "cubic, not symmetric"
    if not is_bundled:
        keys["strips"][0]["end"] = peer_keys["strips"][0]["end"] = 2800
        assert_accurate(astuple(solve_with_scipy(peer_keys)), finite_element_outputs(keys), name)
    case, inputs = ductilis.load(keys), varied_inputs(keys, rows)
    peer_times: list[float] = []

    # The peer runs between the rounds, so a busy spell of the machine slows both alike.
    def time_peer() -> None:
        peer_times.append(seconds(lambda: solve_with_scipy(peer_keys)))

    table = benchmark.pedantic(
        lambda: ductilis.batch(case, inputs, OUTPUTS, threads=1), setup=time_peer, rounds=ROUNDS
    )
    assert table["ok"].all()
    found = np.column_stack([table[path] for path in OUTPUTS])
    if is_bundled:
        assert_accurate(found[0], [output["value"] for output in expected_outputs(name)], name)
    for row in range(1, 6):
        assert_accurate(found[row], finite_element_outputs(case_of_row(keys, inputs, row)), name)
    if benchmark.stats:
        ours, theirs = median_turn(benchmark, peer_times)
        law, comma, how = race.partition(",")
        figures.race("bonded rows", f"{law} row{comma}{how}", ours / rows, theirs, target)


@pytest.mark.parametrize("race", ["linear", "elastoplastic"])
def test_two_threads(benchmark: BenchmarkFixture, figures: Figures, race: str) -> None:
    name, _, rows, _, _ = RACES[race]
    keys = bundled_case(name)
    case, inputs = ductilis.load(keys), varied_inputs(keys, 16 * rows)
    single_times: list[float] = []

    def run(threads: int) -> ductilis.Table:
        return ductilis.batch(case, inputs, OUTPUTS, threads=threads)

    def time_one_thread() -> None:
        single_times.append(seconds(lambda: run(1)))

    double, single = (
        benchmark.pedantic(lambda: run(2), setup=time_one_thread, rounds=9),
        run(1),
    )
    assert all(np.array_equal(double[path], single[path]) for path in OUTPUTS)
    if benchmark.stats:
        two, one = median_turn(benchmark, single_times)
        gain = one / two
        figures.check(
            "threads", f"two threads over one, {race} rows", f"{gain:.2f}", "1.8", gain >= 1.8
        )
