"""The batches that are timed: a bundled case with its adhesive and load changed in every row."""

import json
import tomllib
from copy import deepcopy
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ductilis._io._examples import example_file

Inputs = dict[str, NDArray[np.float64]]

OUTPUTS = [
    "steps.0.stations.1.deflection",
    "steps.0.strips.0.max_shear",
    "steps.0.strips.0.start.peel_concrete",
]
_VARIED = ["thickness", "modulus", "shear_modulus", "reference_stress", "yield_stress"]


def bundled_case(name: str) -> dict[str, Any]:
    return tomllib.loads(example_file(f"bonded-beam-{name}").read_text())


def expected_outputs(name: str) -> list[dict[str, float]]:
    """Each output's `value`, `rtol` and `atol` in the unchanged case."""
    file = Path(__file__).parents[1] / "tests" / "expected" / f"bonded-beam-{name}.expect.json"
    values = json.loads(file.read_text())["values"]
    return [values[path] for path in OUTPUTS]


def varied_inputs(case: dict[str, Any], rows: int) -> Inputs:
    """Each number lies within 30% of the case's own. Row 0 is the case itself."""
    adhesive = case["strips"][0]["adhesive"]
    own = {f"strips.0.adhesive.{key}": adhesive[key] for key in _VARIED if key in adhesive}
    own["loads.0.value"] = case["loads"][0]["value"]
    generator, inputs = np.random.default_rng(0), {}
    for path, value in own.items():
        inputs[path] = generator.uniform(0.7 * value, 1.3 * value, rows)
        inputs[path][0] = value
    return inputs


def case_of_row(case: dict[str, Any], inputs: Inputs, row: int) -> dict[str, Any]:
    changed = deepcopy(case)
    for path, values in inputs.items():
        holder = changed["strips"][0]["adhesive"] if "adhesive" in path else changed["loads"][0]
        holder[path.rpartition(".")[2]] = float(values[row])
    return changed
