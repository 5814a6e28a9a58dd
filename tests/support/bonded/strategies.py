"""Hypothesis strategies for beams that cannot collapse."""

from hypothesis import strategies as st

from support.bonded.builders import (
    adhesive,
    beam,
    bilinear,
    case,
    cubic,
    hinge,
    load,
    plastic,
    strip,
)

LAYOUTS = [
    ([3000], ["pinned", "pinned"]),
    ([3000], ["fixed", "pinned"]),
    ([3000], ["fixed", "fixed"]),
    ([2000], ["fixed", "free"]),
    ([2500, 3500], ["pinned", "pinned"]),
    ([3000, 1000], ["pinned", "free"]),
]
LOAD_SIZES = {"uniform": 10, "point": 1e4, "uniform-moment": 2e3, "point-moment": 3e6}
LAWS = {
    "linear": lambda _stress, **keys: adhesive(**keys),
    "cubic": cubic,
    "elastoplastic": plastic,
    "bilinear": lambda stress, **keys: bilinear(stress, 0.05, **keys),
}


def _extent(draw, length):
    start = draw(st.integers(0, length // 100 - 3))
    return 100 * start, 100 * draw(st.integers(start + 3, length // 100))


def _strip(draw, length, face, laws):
    modulus = draw(st.sampled_from([1000, 50, 300, 4000, 12000]))
    glue = LAWS[draw(st.sampled_from(laws))](
        draw(st.sampled_from([0.3, 0.8, 2.0])),
        thickness=draw(st.sampled_from([3, 0.5, 10])),
        modulus=modulus,
        shear_modulus=modulus / 2.7,
        edge=draw(st.sampled_from(["square", "fillet"])),
    )
    thickness = draw(st.sampled_from([1.2, 0.2, 5]))
    return strip(*_extent(draw, length), glue, face=face, thickness=thickness)


def _load(draw, length):
    kind = draw(st.sampled_from(list(LOAD_SIZES)))
    value = LOAD_SIZES[kind] * draw(st.sampled_from([4, -3, 1, 7]))
    if kind.startswith("point"):
        # Off the grid of supports and hinges, so that no jump has two readings.
        return load(kind, value, at=50 + 100 * draw(st.integers(0, length // 100 - 1)))
    start, end = _extent(draw, length)
    return load(kind, value, start=start, end=end)


@st.composite
def cases(draw, laws=tuple(LAWS), hinged=True):
    spans, ends = draw(st.sampled_from(LAYOUTS))
    length = sum(spans)
    start, end = _extent(draw, length)
    cracked = {"start": start, "end": end, "bending_stiffness": 1.5e12}
    faces = draw(st.sampled_from([["bottom"], ["top"], ["bottom", "top"]]))
    hinges = []
    if hinged and "free" not in ends and (len(spans) > 1 or "fixed" in ends):
        hinges = [hinge(spans[0] if len(spans) > 1 else 0, draw(st.sampled_from([5e6, 2e7])))]
    return case(
        beam(*spans, ends=ends, segments=[cracked]),
        [_strip(draw, length, face, laws) for face in faces],
        [_load(draw, length) for _ in range(draw(st.integers(1, 3)))],
        hinges=hinges,
        history=draw(st.sampled_from([[1], [1, 0], [1, -0.7]])),
    )
