"""Cases whose outputs have closed forms."""

import tomllib

import ductilis
from ductilis._io._examples import example_file

LOAD = "loads.0.value"
FORCE = "loads.1.value"
STIFFNESS = "beam.bending_stiffness"
DEFLECTION = "steps.0.stations.0.deflection"
MOMENT = "steps.0.stations.0.beam_moment"
SHEAR = "steps.0.strips.0.max_shear"

# At midspan, the deflection is (UNIFORM * load + POINT * force) / stiffness.
SPAN = 3000
UNIFORM = 5 * SPAN**4 / 384
POINT = SPAN**3 / 48
BARE_BEAM = f"""
analysis = "bonded-beam"
stations = [{SPAN / 2}]
beam = {{ spans = [{SPAN}], axial_stiffness = 4.5e8, bending_stiffness = 3e12 }}
loads = [{{ kind = "uniform", value = 50 }}, {{ kind = "point", at = {SPAN / 2}, value = 0 }}]
"""


def bare_beam(**changes):
    return ductilis.load(tomllib.loads(BARE_BEAM) | changes)


def bundled(name):
    return ductilis.load(example_file(name))


def lognormal(mean, cov):
    return {"distribution": "lognormal", "mean": mean, "cov": cov}


def normal(mean, std):
    return {"distribution": "normal", "mean": mean, "std": std}


def contents(folder):
    """The bytes of every file in a folder."""
    files = (path for path in folder.rglob("*") if path.is_file())
    return {str(path.relative_to(folder)): path.read_bytes() for path in files}
