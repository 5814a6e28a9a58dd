"""The finite-element reference must itself reproduce the bundled cases' expected values."""

import json
import tomllib
from pathlib import Path

import numpy as np
import pytest

from ductilis._io._examples import example_file
from support.bonded import reference

EXPECTED = Path(__file__).parents[1] / "expected"
GRADING = reference.Grading(degree=4, at_edge=0.02, at_section=0.2, growth=0.5, elements=50)


def read(case, states, path):
    """The value at a result path, or None for the extremes, which the reference does not seek."""
    _, step, group, index, *rest = path.split(".")
    state, index = states[int(step)], int(index)
    if group == "hinges":
        return state.hinges[rest[0]][index]
    if group == "strips":
        return state.summaries[index][rest[0]][rest[1]] if len(rest) == 2 else None
    fields = state.strips[int(rest[1])] if rest[0] == "strips" else state.beam
    return np.interp(case["stations"][index], state.x, fields[rest[-1]])


@pytest.mark.parametrize(
    "name", ["cubic-square", "bilinear-fillet", "four-point", "propped", "two-spans"]
)
def test_reference_reproduces_a_bundled_case(name):
    case = tomllib.loads(example_file(f"bonded-beam-{name}").read_text())
    values = json.loads((EXPECTED / f"bonded-beam-{name}.expect.json").read_text())["values"]
    states = reference.solve(case, GRADING)
    found = {path: read(case, states, path) for path in values}
    compared = {path: value for path, value in found.items() if value is not None}
    assert len(compared) > len(values) / 2
    for path, value in compared.items():
        want = values[path]
        assert abs(value - want["value"]) <= want["atol"] + want["rtol"] * abs(want["value"]), path
