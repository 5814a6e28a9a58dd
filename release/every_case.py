"""Prints as JSON whether the processor has AVX, and results from every kernel that may use it."""

import json
import warnings

import numpy as np

import ductilis
from ductilis import _core
from ductilis._io._examples import example_files

# The batches that run in SIMD lanes: a case, an input with its range, and an output.
BATCHES = [
    ("confined-column-mander-1", "concrete.fc", (25, 45), "strain_85"),
    ("creep-en1992-indoor", "environment.relative_humidity", (40, 90), "ages.0.creep_coefficient"),
]

warnings.simplefilter("ignore", ductilis.ResultWarning)
cases = {name: ductilis.load(file) for name, file in example_files().items()}
results = {name: case.solve().to_dict() for name, case in cases.items()}
for name, path, limits, output in BATCHES:
    table = ductilis.batch(cases[name], {path: np.linspace(*limits, 100)}, [output])
    results[f"batch of {name}"] = table[output].tolist()
grid = np.linspace(0, 100, 40)[:, None], np.linspace(-20, 20, 41)
results["grid"] = cases["hoop-field-endless"].solve().fields(*grid).radial.tolist()

has_avx = np._core._multiarray_umath.__cpu_features__["AVX"]
found = {"avx": has_avx, "instruction_set": _core.instruction_set(), "results": results}
print(json.dumps(found, allow_nan=False))
