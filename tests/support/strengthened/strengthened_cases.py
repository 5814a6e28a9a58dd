"""A beam of 200 by 300 mm over 3 m, and ways to change it."""

import ductilis

SPAN, WIDTH, HEIGHT, DEPTH, BARS, FC, FY = 3000, 200, 300, 260, 402, 35, 500
PARABOLA = {"fc": FC, "law": "parabola", "eps_c2": 0.002, "eps_cu": 0.0035}
EPOXY = {"thickness": 1.5, "modulus": 5000, "shear_modulus": 1900}
STIFF = {"thickness": 0.01, "modulus": 1e5, "shear_modulus": 1e5}
SOFT = {"thickness": 4, "modulus": 1000, "shear_modulus": 360}
SECTION = {
    "shape": "rectangle",
    "width": WIDTH,
    "height": HEIGHT,
    "bars": [{"x": 0, "y": HEIGHT / 2 - DEPTH, "area": BARS}],
}
BOTH_FACES = SECTION | {"bars": [{"x": 0, "y": y, "area": BARS} for y in (-110, 110)]}
UNIFORM = {"kind": "uniform", "value": 10}


def point(at, value=1000, **keys):
    return {"kind": "point", "at": at, "value": value} | keys


def plastic(yield_stress, base=SOFT):
    return base | {"law": "elastoplastic", "yield_stress": yield_stress}


def strip(**changes):
    sizes = {"start": 100, "end": 2900, "width": 100, "thickness": 1.2, "modulus": 165000}
    return sizes | {"strength": 2800, "anchored": True, "adhesive": EPOXY} | changes


def beam(**changes):
    """With its two loads of 1 kN, the load factor is the moment in kN m."""
    keys = {
        "analysis": "strengthened-beam",
        "beam": {"spans": [SPAN]},
        "section": SECTION,
        "concrete": {"fc": FC},
        "steel": {"fy": FY},
        "strips": [strip()],
        "loads": [point(1000), point(2000)],
    }
    return ductilis.load(keys | changes)


def codes(result):
    return [notice.code for notice in result.warnings]
