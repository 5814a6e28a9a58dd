"""Random continuous beams, and collapse against linear programming. Nothing asserts a time."""

import time

import numpy as np
import pytest
from figures import duration

import ductilis
from support.member.beam_stations import Stations
from support.member.member_cases import changed
from support.member.random_beam_rows import solve_random_beams

PEERS = ["scipy"]


def timed(run):
    start = time.process_time()
    result = run()
    return result, time.process_time() - start


def test_random_beams(figures):
    tables, seconds = timed(lambda: [solve_random_beams(i, 400, i % 2) for i in range(300)])
    solved = sum(table["ok"].sum() for table in tables)
    failed = sum(table.failures["not-converged"].sum() for table in tables)
    what = f"failures in {solved + failed:,} whole histories of random beams"
    measured = f"{failed}, at {duration(seconds / solved)} a row"
    figures.check("random continuous beams", what, measured, "0", failed == 0)
    assert failed == 0


def test_collapse_load(figures):
    case = changed("continuous-beam-travelling-hinge", {"beam.bending_stiffness": [4e13] * 2})
    stations = Stations(case, 100)
    factors, peer = timed(lambda: [stations.collapse_factor() for _ in range(50)])
    inputs = {"loads.0.value": np.linspace(10, 20, 100_000)}
    table, own = timed(lambda: ductilis.batch(case, inputs, "collapse_load_factor", threads=1))
    assert table["collapse_load_factor"][-1] == pytest.approx(factors[0], rel=1e-4)
    figures.race("collapse", "collapse factor of two spans", own / 100_000, peer / 50, None)
