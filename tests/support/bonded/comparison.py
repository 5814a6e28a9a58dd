"""Measures how far the product's fields lie from the finite-element reference's."""

from itertools import pairwise

import numpy as np


def _mismatch(found, expected, lengths):
    """The largest difference over the largest value, or with `lengths` the same for integrals."""
    difference, size = np.abs(np.subtract(found, expected)), np.abs(expected)
    if lengths is None:
        return difference.max() / max(size.max(), 1e-6)
    return (difference @ lengths).sum() / max((size @ lengths).sum(), 1e-6)


def mismatches(result, states, integrate=False):
    """For each field, how far it is from the reference over all vertices and steps."""
    x = states[0].x
    lengths = np.gradient(x) if integrate else None
    fields = [result.fields(x, step) for step in range(len(states))]
    worst = {
        name: _mismatch([getattr(f, name) for f in fields], [s.beam[name] for s in states], lengths)
        for name in states[0].beam
    }
    for name in states[0].strips[0]:
        worst[f"strip {name}"] = max(
            _mismatch(
                [getattr(f.strips[j], name) for f in fields],
                [s.strips[j][name] for s in states],
                lengths,
            )
            for j in range(len(states[0].strips))
        )
    return worst


def summary_mismatches(result, states):
    """The same for what the steps report about supports, hinges and strips."""
    steps, worst = result.steps, {}
    for group in ("reactions", "hinges"):
        for name in getattr(states[0], group):
            found = [[getattr(item, name) for item in getattr(step, group)] for step in steps]
            expected = [getattr(state, group)[name] for state in states]
            if np.size(expected):
                # A reaction that should vanish is measured against one newton.
                size = max(np.abs(expected).max(), 1e-6 if name == "rotation" else 1)
                worst[f"{group} {name}"] = np.abs(np.subtract(found, expected)).max() / size
    pairs = [
        pair
        for step, state in zip(steps, states, strict=True)
        for pair in zip(step.strips, state.summaries, strict=True)
    ]
    ends = [
        (getattr(found, end), expected[end])
        for found, expected in pairs
        for end in ("start", "end")
    ]
    for name in ("shear", "peel_concrete", "peel_strip"):
        worst[f"end {name}"] = _mismatch(
            [getattr(f, name) for f, _ in ends], [e[name] for _, e in ends], None
        )
    worst["adhesive dissipated_energy"] = _mismatch(
        [found.dissipated_energy for found, _ in pairs],
        [e["dissipated_energy"] for _, e in pairs],
        None,
    )
    return worst


def zone_mismatch(result, states):
    """The length on which the two disagree about yielding, over the length that yields."""
    x, wrong, yielding = states[0].x, 0, 0
    lengths = np.gradient(x)
    for step, state in zip(result.steps, states, strict=True):
        for found, expected in zip(step.strips, state.summaries, strict=True):
            flow = sum(z.direction * ((z.start <= x) & (x <= z.end)) for z in found.plastic_zones)
            wrong += lengths @ (flow != expected["flow"])
            yielding += found.plastic_length
    return wrong / yielding


def yield_fronts(result):
    zones = [zone for step in result.steps for strip in step.strips for zone in strip.plastic_zones]
    return [x for zone in zones for x in (zone.start, zone.end)]


def around_thin_gaps(result):
    """Where the reference needs short elements, as (start, end, longest element).

    Across an elastic gap between opposite zones the shear swings by twice the yield stress, and
    follows the plastic strain that the gap's fronts left as they moved there. So the gap and its
    surroundings need elements much shorter than it. Gaps below 1 mm lie at hinges, where the mesh
    is graded already, and the usual elements resolve those above 100 mm.
    """
    gaps = [
        (one.end, other.start, other.start - one.end)
        for step in result.steps
        for strip in step.strips
        for one, other in pairwise(strip.plastic_zones)
        if one.direction != other.direction and 1 < other.start - one.end < 100
    ]
    return [(start - size, end + size, size / 12) for start, end, size in gaps]
