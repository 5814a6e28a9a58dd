"""A mesh with a vertex at every special section, graded toward those that lie on a strip."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np


@dataclass(frozen=True)
class Grading:
    """Lengths are in adhesive thicknesses."""

    degree: int
    at_edge: float  # Element at a square strip end or a hinge, where elastic layers are thinnest.
    at_section: float  # Element at any other special section.
    growth: float  # Element length gained for each unit of distance from those.
    elements: int  # A strip has at least this many.


def support_positions(beam):
    """Each support's x, and whether it is fixed."""
    positions = np.concatenate([[0], np.cumsum(beam["spans"])])
    first, last = beam.get("ends", ("pinned", "pinned"))
    kinds = [first, *["pinned"] * (len(positions) - 2), last]
    return [
        (x, kind == "fixed") for x, kind in zip(positions, kinds, strict=True) if kind != "free"
    ]


def _special_sections(case):
    beam = case["beam"]
    sections = [0, *np.cumsum(beam["spans"])]
    for key in ("strips", "loads", "hinges"):
        for item in case.get(key, []):
            sections += [item[name] for name in ("start", "end", "at") if name in item]
    for segment in beam.get("segments", []):
        sections += [segment["start"], segment["end"]]
    return np.unique(np.array(sections, dtype=float))


def vertices(case, grading, fronts=(), refined=()):
    """`fronts` are further special sections. `refined` lists (start, end, longest element)."""
    special = _special_sections(case)
    for front in fronts:
        if np.abs(special - front).min() > 1e-3:
            special = np.append(special, front)
    square = [s for s in case.get("strips", []) if s["adhesive"].get("edge", "square") == "square"]
    edges = [s[key] for s in square for key in ("start", "end")]
    edges += [hinge["at"] for hinge in case.get("hinges", [])]
    targets = np.concatenate([edges, special])
    sizes = np.repeat([grading.at_edge, grading.at_section], [len(edges), len(special)])
    breaks = np.unique(np.concatenate([special, case.get("stations", [])]))
    pieces = [breaks[:1]]
    for left, right in pairwise(breaks):
        strips = [s for s in case.get("strips", []) if s["start"] <= left and right <= s["end"]]
        if not strips:
            pieces.append([right])
            continue
        thickness = min(s["adhesive"]["thickness"] for s in strips)
        longest = min(s["end"] - s["start"] for s in strips) / grading.elements
        marched = [left]
        while marched[-1] < right:
            x = marched[-1]
            size = (sizes * thickness + grading.growth * np.abs(targets - x)).min()
            size = min([size, *(most for start, end, most in refined if start <= x <= end)])
            marched.append(x + min(size, longest) / 8)
        # Eight marching steps make an element; the count is rounded up to fit the interval.
        eighths = np.interp(right, marched, np.arange(len(marched)))
        places = np.linspace(0, eighths, int(np.ceil(eighths / 8)) + 1)[1:-1]
        pieces += [np.interp(places, np.arange(len(marched)), marched), [right]]
    return np.concatenate(pieces)
