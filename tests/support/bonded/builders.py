"""Short ways to write cases as dicts. The defaults are a 3 m beam with a CFRP strip."""

import ductilis

EA, EI, TO_BOTTOM, TO_TOP = 4.5e8, 3e12, 230, 170

RUBBER = {"thickness": 10, "modulus": 50, "shear_modulus": 17}
EPOXY = {"thickness": 0.5, "modulus": 12000, "shear_modulus": 4600}


def beam(*spans, **changes):
    return {
        "spans": list(spans or [3000]),
        "axial_stiffness": EA,
        "bending_stiffness": EI,
        "to_bottom": TO_BOTTOM,
        "to_top": TO_TOP,
    } | changes


def adhesive(**changes):
    return {"thickness": 5, "modulus": 1000, "shear_modulus": 360} | changes


def cubic(stress, **changes):
    return adhesive(law="cubic", reference_stress=stress, **changes)


def plastic(stress, **changes):
    return adhesive(law="elastoplastic", yield_stress=stress, **changes)


def bilinear(stress, ratio, **changes):
    return adhesive(law="bilinear", yield_stress=stress, hardening_ratio=ratio, **changes)


def strip(start=150, end=2850, glue=None, **changes):
    """A change to None leaves that key out."""
    keys = {"start": start, "end": end, "width": 100, "thickness": 1.2, "modulus": 160000}
    keys |= {"adhesive": glue or adhesive()} | changes
    return {key: value for key, value in keys.items() if value is not None}


def load(kind, value, **keys):
    return {"kind": kind, "value": value, **keys}


def uniform(value, **keys):
    return load("uniform", value, **keys)


def point(value, at, **keys):
    return load("point", value, at=at, **keys)


def hinge(at, moment):
    return {"at": at, "moment": moment}


def case(beam, strips, loads, **keys):
    return {"analysis": "bonded-beam", "beam": beam, "strips": strips, "loads": loads, **keys}


def solve(keys, **changes):
    return ductilis.load(keys | changes).solve()
