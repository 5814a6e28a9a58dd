"""One of each material, with increments that take it well past yield."""

import numpy as np

import ductilis
from ductilis._io._examples import example_file, example_files
from ductilis.points import AdhesivePoint, ConcretePoint, UniaxialPoint

ADHESIVES = {
    "linear": {},
    "cubic": {"reference_stress": 2},
    "elastoplastic": {"yield_stress": 3},
    "bilinear": {"yield_stress": 3, "hardening_ratio": 0.2},
}
CURVES = [name for name in example_files() if name.startswith("confined-")]
NAMES = ["concrete", "uniaxial", *ADHESIVES]
SECTION = {
    "section": {
        "shape": "rectangle",
        "width": 300,
        "height": 500,
        "bars": [{"x": 50, "y": -200, "area": 1000}],
    },
    "concrete": {"fcd": 20, "eps_c2": 0.002, "eps_cu": 0.0035},
    "steel": {"fyd": 435},
}


def bundled(name, **changes):
    return ductilis.load(ductilis.load(example_file(name)).to_dict() | changes)


def material(name):
    if name == "concrete":
        return ConcretePoint({"fc": 30})
    if name == "uniaxial":
        return UniaxialPoint(bundled("confined-column-mander-1"))
    return AdhesivePoint({"shear_modulus": 400, "law": name, **ADHESIVES[name]})


def increments(name, *shape):
    random = np.random.default_rng(0)
    if name == "concrete":
        return random.normal(0, 3e-4, (*shape, 6))
    return random.normal(2e-3, 3e-3 if name == "uniaxial" else 2e-2, shape)
