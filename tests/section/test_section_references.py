"""The bundled cases against an independent solver, their summaries, and the manual's example."""

import json

import pytest

import ductilis
from ductilis._io._registry import summarise
from support.bundled import assert_agrees_with_reference, keys_of, reference_names


@pytest.mark.parametrize("name", reference_names("section", "column"))
def test_agrees_with_the_reference(name):
    case = ductilis.load(keys_of(name))
    stored = json.loads(json.dumps(case.solve().to_dict(), allow_nan=False))
    assert_agrees_with_reference(name, stored)
    assert ductilis.load(stored["case"]) == case


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("section-rectangle", ["177.0", "toward 35 deg", "cannot carry it", "EN 1992-1-1:2004"]),
        ("section-strengthened-tee", ["cracking", "steel yield", "a strip ruptures or debonds"]),
        ("column-water-tank", ["slender, and strong enough", "150.4", "165.9", "18.7.5"]),
        ("column-general-slender", ["instability", "122.6", "109.6"]),
    ],
)
def test_the_summary_shows_the_results(name, shown):
    case = ductilis.load(keys_of(name))
    text = "\n".join(summarise(case.solve()))
    assert [words for words in shown if words not in text] == []
