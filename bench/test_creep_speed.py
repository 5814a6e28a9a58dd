"""Creep and shrinkage of a million members against structuralcodes. Nothing asserts a time."""

import statistics
import time
from itertools import repeat

import numpy as np
from structuralcodes.codes import ec2_2004 as ec2

import ductilis
from ductilis._io._examples import example_file

PEERS = ["structuralcodes"]
ROWS = 1_000_000
ROUNDS = 5
OUTPUTS = ("ages.0.creep_coefficient", "ages.0.shrinkage_strain")
# The peer's arrays stay in the processor's cache in blocks of this many members.
BLOCK = 8192


def peer_block(fck, size, humidity, drying_start, t0, t):
    """Whole arrays go to every function but beta_H and t0_adj, which take only numbers."""
    fcm = fck + 8
    # phi_RH uses its fcm only to pick a branch, and with alphas of 1 both branches are the same.
    strong = np.maximum(fcm, 35)
    phi_rh = ec2.phi_RH(size, 36, humidity, ec2.alpha_1(strong), ec2.alpha_2(strong))
    lists = (array.tolist() for array in (size, fcm, humidity, ec2.alpha_3(fcm)))
    beta_h = np.fromiter(map(ec2.beta_H, *lists), float, len(t))
    alpha = repeat(ec2.alpha_cement("R"))
    adjusted = np.fromiter(map(ec2.t0_adj, t0.tolist(), alpha), float, len(t))
    phi_0 = ec2.phi_0(phi_rh, ec2.beta_fcm(fcm), ec2.beta_t0(adjusted))
    basic = ec2.eps_cd_0(ec2.alpha_ds1("R"), ec2.alpha_ds2("R"), fcm, ec2.beta_RH(humidity))
    drying = ec2.eps_cd(ec2.beta_ds(t, drying_start, size), ec2.k_h(size), basic)
    autogenous = ec2.eps_ca(ec2.beta_as(t), ec2.eps_ca_inf(fck))
    return ec2.phi(phi_0, ec2.beta_c(t0, t, beta_h)), ec2.eps_cs(drying, autogenous)


def peer(columns):
    blocks = range(0, ROWS, BLOCK)
    return np.hstack([peer_block(*(column[i : i + BLOCK] for column in columns)) for i in blocks])


def test_a_million_members(figures):
    keys = ductilis.load(example_file("creep-en1992-indoor")).to_dict()
    case = ductilis.load(keys | {"ages": [365], "concrete": {"fck": 25, "cement_class": "R"}})
    random = np.random.default_rng(0)
    ranges = {
        "concrete.fck": (20, 60),
        "section.notional_size": (80, 600),
        "environment.relative_humidity": (40, 95),
        "environment.drying_start": (1, 14),
        "loading.age": (3, 90),
        "ages.0": (100, 25550),
    }
    inputs = {path: random.uniform(*limits, ROWS) for path, limits in ranges.items()}

    times, results = ([], []), [None, None]
    runners = (
        lambda: peer(inputs.values()),
        lambda: ductilis.batch(case, inputs, OUTPUTS, threads=1),
    )
    for _ in range(ROUNDS):
        for side, runner in enumerate(runners):
            start = time.process_time()
            results[side] = runner()
            times[side].append(time.process_time() - start)
    np.testing.assert_allclose([results[1][path] for path in OUTPUTS], results[0], rtol=1e-12)

    theirs, ours = map(statistics.median, times)
    figures.race("creep", "a million members", ours, theirs, 20)
