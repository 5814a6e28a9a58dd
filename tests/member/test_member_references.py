"""Each bundled case against values from an independent solver."""

import json
from pathlib import Path

import pytest

import ductilis
from ductilis._io._registry import summarise
from support.bundled import assert_agrees_with_reference
from support.member.member_cases import changed

EXPECTED = sorted(
    path
    for prefix in ("continuous-beam", "plastic-hinge")
    for path in (Path(__file__).parents[1] / "expected").glob(f"{prefix}-*.expect.json")
)


@pytest.mark.parametrize("path", EXPECTED, ids=lambda path: path.name.split(".")[0])
def test_agrees_with_the_reference(path):
    case = changed(path.name.split(".")[0])
    stored = json.loads(json.dumps(case.solve().to_dict(), allow_nan=False))
    assert_agrees_with_reference(path.name.split(".")[0], stored)
    assert ductilis.load(stored["case"]) == case


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("continuous-beam-travelling-hinge", ["collapse: 1.974, in span 1", "-240.0", "9595"]),
        ("plastic-hinge-heavy-reinforcement", ["282.0 mm", "3.384 mrad", "FAILS", "5.5(4)"]),
    ],
)
def test_the_summary_shows_the_results(name, shown):
    case = changed(name)
    text = "\n".join(summarise(case.solve()))
    assert [words for words in shown if words not in text] == []
