"""A beam with hinges only at fixed stations, solved by SciPy's optimisers.

Moments are in units of 1e8 N*mm. The lists of the case must be written out by span and support.
"""

from itertools import pairwise

import numpy as np
from scipy import optimize

UNIT = 1e8


def free_moment(case, start, end, x):
    """By statics from the left support."""

    def about(point):
        moment = np.zeros_like(point)
        for load in case.loads:
            if load.kind == "point":
                moment += load.value * np.maximum(point - load.at, 0) * (load.at > start)
            else:
                first = np.clip(load.start or 0, start, point)
                last = np.clip(load.end or end, start, point)
                moment += load.value * (last - first) * (point - (first + last) / 2)
        return moment

    return (about(np.array(end)) * (x - start) / (end - start) - about(x)) / UNIT


def overhang_moments(case, supports):
    """Of all the loads beyond the root of each overhang, and 0 at the other supports."""
    moments = np.zeros(len(supports))
    for end, root, tip in zip(case.beam.ends, (1, -2), (0, -1), strict=True):
        extent = np.sort(supports[[root, tip]])
        for load in case.loads if end == "free" else ():
            if load.kind == "point":
                force, x = load.value, np.clip(load.at, *extent)
            else:
                first, last = np.clip([load.start or 0, load.end or supports[-1]], *extent)
                force, x = load.value * (last - first), (first + last) / 2
            moments[root] -= force * abs(x - supports[root]) / UNIT
    return moments


def is_lifted(case, x):
    """Whether the net load acts upward at or beside each of a span's stations."""
    middles, line, force = (x[1:] + x[:-1]) / 2, np.zeros(len(x) - 1), np.zeros(len(x))
    for load in case.loads:
        if load.kind == "point":
            force[1:-1] += load.value * (x[1:-1] == load.at)
        else:
            line += load.value * (middles > (load.start or 0)) * (middles < (load.end or np.inf))
    return (np.convolve(line < 0, [1, 1]) > 0) | (force < 0)


class Stations:
    def __init__(self, case, count):
        beam = case.beam
        supports = np.concatenate([[0], np.cumsum(beam.spans)])
        size = len(supports)
        self.unknown = np.ones(size, bool)
        self.unknown[[0, -1]] = [end == "fixed" for end in beam.ends]
        for end, root in zip(beam.ends, (1, -2), strict=True):
            self.unknown[root] &= end != "free"
        self.known = overhang_moments(case, supports)
        corners = [
            getattr(one, key, 0) or 0 for one in case.loads for key in ("at", "start", "end")
        ]

        # Each row is a limit: shapes @ X + factor * free <= capacity.
        held = self.unknown | (self.known != 0)
        shapes, free = [-np.eye(size)[held]], [-self.known[held]]
        capacity = [np.array(beam.hogging_plastic_moment)[held]]
        owners = [np.arange(size)[held]]
        flexibility, slopes = np.zeros((size, size)), np.zeros(size)
        for i, (start, end) in enumerate(pairwise(supports)):
            x = np.union1d(np.linspace(start, end, count), np.clip(corners, start, end))
            shape = np.zeros((len(x), size))
            shape[:, i], shape[:, i + 1] = (end - x) / (end - start), (x - start) / (end - start)
            shapes.append(shape)
            free.append(free_moment(case, start, end, x) + shape @ self.known)
            capacity.append(np.full(len(x), beam.sagging_plastic_moment[i]))
            owners.append(np.full(len(x), size + i))
            weights = np.convolve(np.diff(x), [0.5, 0.5]) * UNIT / beam.bending_stiffness[i]
            flexibility += shape.T @ (weights[:, None] * shape)
            slopes += shape.T @ (weights * free[-1])
            if beam.span_hogging_plastic_moment is not None:
                lifted = is_lifted(case, x)
                shapes.append(-shape[lifted])
                free.append(-free[-1][lifted])
                capacity.append(np.full(lifted.sum(), beam.span_hogging_plastic_moment[i]))
                owners.append(np.full(lifted.sum(), 2 * size - 1 + i))
        self.shapes = np.vstack(shapes)[:, self.unknown]
        self.free, self.owners = np.concatenate(free), np.concatenate(owners)
        self.capacity = np.concatenate(capacity) / UNIT
        self.flexibility = flexibility[np.ix_(self.unknown, self.unknown)]
        self.elastic = -np.linalg.solve(self.flexibility, slopes[self.unknown])

    def collapse_factor(self):
        """The static theorem."""
        cost = [-1] + [0] * self.shapes.shape[1]
        limits = np.column_stack([self.free, self.shapes])
        options = {"presolve": False}
        return optimize.linprog(
            cost, limits, self.capacity, bounds=(None, None), options=options
        ).x[0]

    def first_hinge_factor(self):
        moments = self.shapes @ self.elastic + self.free
        return np.min(self.capacity[moments > 1e-12] / moments[moments > 1e-12])

    def history(self, collapse, steps):
        """The support moments, and the rotations by support and then by span, just before collapse.

        Any hogging rotations of the spans come last.
        Each step is elastic, and then returns to the nearest safe moments in the energy norm.
        """
        factors = np.linspace(self.first_hinge_factor(), collapse * (1 - 1e-6), steps)
        moments, kinks = factors[0] * self.elastic, np.zeros(len(self.free))
        root = np.linalg.inv(np.linalg.cholesky(self.flexibility * 100))
        normals = root @ self.shapes.T
        target = np.append(np.zeros(len(moments)), 1)
        for factor, step in zip(factors[1:], np.diff(factors), strict=True):
            moments = moments + step * self.elastic
            excess = self.shapes @ moments + factor * self.free - self.capacity
            near = excess > -0.05
            # Lawson and Hanson's least-distance programme.
            weights = optimize.nnls(np.vstack([-normals[:, near], excess[near]]), target)[0]
            weights /= 1 - excess[near] @ weights
            moments -= root.T @ (normals[:, near] @ weights)
            kinks[near] += weights / 100
        all_moments = factors[-1] * self.known * UNIT
        all_moments[self.unknown] = moments * UNIT
        return all_moments, np.bincount(self.owners, kinks)
