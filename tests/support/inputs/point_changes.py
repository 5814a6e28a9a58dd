"""The material points, as functions from their keys to what they give."""

import warnings

import numpy as np

import ductilis
from ductilis import bonded, confinement, points
from ductilis._cases._schema import build
from support.inputs.key_cases import CASES
from support.inputs.key_changes import outcome

STRAINS = np.geomspace(1e-4, 0.3, 60)
# Rays that stretch, squeeze and bend, each far enough to pass any strain limit.
RAYS = np.array([[1, 0, 0], [-1, 0, 0], [0, 4e-3, 1e-3], [-0.7, -4e-3, 0], [0.3, 0, -4e-3]])
DEFORMATIONS = np.geomspace(2e-5, 0.3, 40)[:, None, None] * RAYS
# These ask the case's analysis for results, and are no part of a material.
REQUESTS = ("strains", "length", "loads", "curve_points", "diagram_points", "contour_points")


def _run(make, read):
    def run(keys):
        with warnings.catch_warnings(record=True, action="always") as caught:
            point = make(keys)
        messages = [str(warning.message) for warning in caught]
        notices = [("unused-key", message) for message in messages if " is not used: " in message]
        return outcome([np.nan_to_num(part).astype(float) for part in read(point)], notices)

    return run


def _strained(point):
    return point.update(None, STRAINS)


concrete = _run(
    lambda keys: points.ConcretePoint(keys["concrete"]),
    lambda point: point.update(None, [[-2e-3, 2e-4, 2e-4, 0, 0, 0], [-3e-3, 1e-3, 1e-3, 0, 0, 0]]),
)
adhesive = _run(lambda keys: points.AdhesivePoint(keys["adhesive"]), _strained)
fibre = _run(lambda keys: points.UniaxialPoint(ductilis.load(keys)), _strained)
section = _run(
    lambda keys: points.SectionPoint(ductilis.load(keys)), lambda point: point.forces(DEFORMATIONS)
)

LAWS = {
    "linear": {},
    "cubic": {"reference_stress": 20},
    "elastoplastic": {"yield_stress": 8},
    "bilinear": {"yield_stress": 8, "hardening_ratio": 0.1},
}


def tables():
    """A name, the function, the table's name, its keys, and the record that has its schema."""
    yield "ConcretePoint", concrete, "concrete", {"fc": 30}, confinement.Concrete(fc=30)
    for law, given in LAWS.items():
        keys = {"shear_modulus": 400, "law": law, **given}
        record = build([bonded.Adhesive], keys | {"thickness": 2, "modulus": 1000})
        yield f"AdhesivePoint: {law}", adhesive, "adhesive", keys, record


def cases():
    """A name, the function, and the name of the case that the point is made from."""
    for name, keys in CASES.items():
        if keys["analysis"] == "confined-column" and keys.get("model") != "richart":
            yield f"UniaxialPoint: {name}", fibre, name
        if keys["analysis"] == "section":
            yield f"SectionPoint: {name}", section, name
