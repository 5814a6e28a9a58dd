"""Each bundled confinement case against the values of an independent solver."""

import json
from pathlib import Path

import pytest

import ductilis
from ductilis._io._examples import example_files
from ductilis._io._registry import summarise
from support.bundled import assert_agrees_with_reference

EXPECTED = sorted(
    path
    for prefix in ("hoop-field", "confined")
    for path in (Path(__file__).parents[1] / "expected").glob(f"{prefix}-*.expect.json")
)


@pytest.mark.parametrize("path", EXPECTED, ids=lambda path: path.name.split(".")[0])
def test_agrees_with_the_reference(path):
    case = ductilis.load(example_files()[path.name.split(".")[0]])
    result = case.solve()
    stored = json.loads(json.dumps(result.to_dict(), allow_nan=False))
    assert_agrees_with_reference(path.name.split(".")[0], stored)
    assert ductilis.load(stored["case"]) == case
    assert "hoop stress" in "".join(summarise(result)) or not case.hoops
