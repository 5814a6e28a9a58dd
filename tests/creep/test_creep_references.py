"""Each bundled case against values from an independent solver."""

import pytest

from ductilis._io._examples import example_files
from ductilis._io._registry import summarise
from support.bundled import assert_agrees_with_reference
from support.creep.creep_cases import changed


@pytest.mark.parametrize("name", [n for n in example_files() if n.startswith(("creep", "long"))])
def test_agrees_with_the_reference(name):
    assert_agrees_with_reference(name, changed(name).solve().to_dict())


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("creep-en1992-nonlinear", ["nonlinear factor: 1.159", "1.977", "0.9082"]),
        ("long-term-column-pisanty-example", ["378.3", "321.0", "3.1.4(4)", "FAILS"]),
    ],
)
def test_the_summary_shows_the_results(name, shown):
    case = changed(name)
    text = "\n".join(summarise(case.solve()))
    assert [words for words in shown if words not in text] == []
