"""Each bundled case against values from an independent finite-element solver."""

import pytest

import ductilis
from ductilis._io._examples import example_files
from support.bundled import assert_agrees_with_reference


@pytest.mark.parametrize("method", ["auto", "shooting"])
@pytest.mark.parametrize("name", [name for name in example_files() if name.startswith("bonded")])
def test_agrees_with_the_reference(name, method):
    data = ductilis.load(example_files()[name]).to_dict() | {"method": method}
    result = ductilis.load(data).solve().to_dict()
    assert_agrees_with_reference(name, result)
    assert method in ("auto", result["summary"]["method"])
