"""Seeded families of beams, each a base case with columns of inputs."""

import numpy as np

from support.strengthened.strengthened_cases import (
    BOTH_FACES,
    EPOXY,
    SOFT,
    UNIFORM,
    beam,
    plastic,
    point,
    strip,
)

OUTPUTS = (
    "failure.load_factor",
    "failure.deflection",
    "ductility.energy",
    "bare.failure.load_factor",
    "bare.ductility.energy",
)
ADHESIVES = {
    "linear": EPOXY,
    "cubic": SOFT | {"law": "cubic", "reference_stress": 1},
    "plastic": plastic(1),
    "bilinear": plastic(1) | {"law": "bilinear", "hardening_ratio": 0.01},
}
LAYOUTS = {
    "four-point": {},
    "off-centre": {"loads": [point(700), UNIFORM | {"value": 1, "stage": "before-bonding"}]},
    "no tension": {"concrete": {"fc": 35, "tensile_strength": 0}, "loads": [UNIFORM]},
    "two spans": {"beam": {"spans": [3000, 2500]}, "loads": [UNIFORM]},
    "fixed": {
        "beam": {"spans": [3000], "ends": ["fixed", "fixed"]},
        "steel": {"fy": 500, "hardening_ratio": 1.15, "ultimate_strain": 0.05},
    },
}


def family(layout, law, rows, seed=0):
    adhesive = ADHESIVES[law]
    strips = [strip(adhesive=adhesive)]
    if layout == "two spans":
        strips.append(strip(face="top", start=2000, end=4000, adhesive=adhesive))
    ranges = {
        "concrete.fc": (15, 90),
        "steel.fy": (250, 700),
        "section.width": (120, 900),
        "section.bars.0.area": (60, 3000),
        "section.bars.1.area": (60, 1000),
        "strips.0.start": (1, 900),
        "strips.0.thickness": (0.1, 5),
        "strips.0.modulus": (20e3, 300e3),
        "strips.0.adhesive.shear_modulus": (20, 5000),
        "strips.0.adhesive.thickness": (0.5, 6),
    }
    for key in ("yield_stress", "reference_stress"):
        if key in adhesive:
            ranges[f"strips.0.adhesive.{key}"] = (0.05, 10)
    random = np.random.default_rng(seed)
    inputs = {path: np.exp(random.uniform(*np.log(ends), rows)) for path, ends in ranges.items()}
    return beam(section=BOTH_FACES, strips=strips, **LAYOUTS[layout]), inputs
