"""Bundled cases with some of their keys changed, and random beams."""

import numpy as np

import ductilis
from ductilis.member import Beam, ContinuousBeam, PointLoad, UniformLoad
from support.bundled import keys_of, with_changes


def keys(name, changes=None):
    return with_changes(keys_of(name), changes or {})


def changed(name, changes=None):
    return ductilis.load(keys(name, changes))


def beam(
    spans, loads, ends=("pinned", "pinned"), sagging=1e8, hogging=1e8, stiffness=4e13, lifted=None
):
    """A load is a line load on the whole beam, a (force, at), or a (line load, start, end)."""

    def load(item):
        if np.ndim(item) == 0:
            return UniformLoad(value=item)
        if len(item) == 2:
            return PointLoad(value=item[0], at=item[1])
        return UniformLoad(value=item[0], start=item[1], end=item[2])

    return ContinuousBeam(
        beam=Beam(
            spans=spans,
            ends=ends,
            bending_stiffness=stiffness,
            sagging_plastic_moment=sagging,
            hogging_plastic_moment=hogging,
            span_hogging_plastic_moment=lifted,
        ),
        loads=[load(item) for item in loads],
    )


def random_beam(seed):
    random = np.random.default_rng(seed)
    count = random.integers(1, 6)
    spans = random.uniform(2000, 9000, count)
    loads = [(random.uniform(5e3, 1e5), x) for x in random.uniform(0, spans.sum(), seed % 4)]
    for _ in range(random.integers(0 if loads else 1, 4)):
        loads.append((random.uniform(5, 40), *np.sort(random.uniform(0, spans.sum(), 2))))
    if seed % 3 == 0:
        loads.append(random.uniform(1, 20))
    return beam(
        spans,
        loads,
        ends=random.choice(["pinned", "fixed"], 2),
        sagging=1e8 * 10 ** random.uniform(-1, 0.3, count),
        hogging=1e8 * 10 ** random.uniform(-0.7, 0.7, count + 1),
        stiffness=4e13 * 10 ** random.uniform(-0.5, 0.5, count),
    )


def random_general_beam(seed, round_numbers=False):
    """With any ends, loads of both signs, and some hogging capacities of 0.

    Round numbers bring symmetry, ties, loads that cancel, and loads on supports and free ends.
    """
    random = np.random.default_rng(seed)
    ends = random.choice(["pinned", "fixed", "free"], 2)
    count = random.integers(1, 5) + sum(ends == "free")

    def around(value, decades, size=None):
        if round_numbers:
            return value * random.choice([0.5, 1, 1, 1, 2], size)
        return value * 10 ** random.uniform(-decades, decades, size)

    def places():
        if round_numbers:
            return np.sort(random.choice(np.arange(0, spans.sum() + 1, 500), 2, replace=False))
        return np.sort(random.uniform(0, spans.sum(), 2))

    def signed(value):
        return around(value, 0.5) * random.choice([-1, 1])

    spans = around(4000, 0.3, count)
    spans[[0, -1]] *= np.where(ends == "free", 0.25, 1)
    loads = [(signed(5e4), random.choice(places())) for _ in range(random.integers(0, 4))]
    loads += [(signed(20), *places()) for _ in range(random.integers(0 if loads else 1, 4))]
    loads += [signed(10)] * (seed % 3 == 0)
    hogging, lifted = around(1e8, 0.6, count + 1), around(1e8, 0.6, count)
    if seed % 4 == 0:
        hogging *= random.random(count + 1) < 0.6
    if seed % 8 < 2:
        lifted *= random.random(count) < 0.7
    stiffness = around(4e13, 0.5, count)
    return beam(spans, loads, ends, around(1e8, 0.6, count), hogging, stiffness, lifted)
