"""Cases for the confinement tests, with some tables replaced or changed."""

import ductilis

FIELD = {
    "analysis": "hoop-field",
    "concrete": {"modulus": 30000, "poisson_ratio": 0.2},
    "core": {"radius": 100},
    "hoops": {"width": 10, "thickness": 5, "pitch": 40, "modulus": 210000},
    "load": {"pressure": 1},
}
# Column 1 of Mander, Priestley and Park (1988).
COLUMN = {
    "analysis": "confined-column",
    "concrete": {"fc": 29},
    "core": {"radius": 219},
    "hoops": {"bar_diameter": 12, "pitch": 41, "fy": 340, "spiral": True},
}
SQUARE = {
    "core": {"radius": None, "width": 300, "depth": 300},
    "hoops": {"bar_diameter": 10, "pitch": 75, "fy": 400},
    "longitudinal": {"bar_diameter": 20, "along_width": 3, "along_depth": 3},
    "concrete": {"fc": 30},
}
WRAP = {
    "concrete": {"fc": 35},
    "core": {"radius": 75},
    "hoops": None,
    "jacket": {"thickness": 0.33, "modulus": 230000, "rupture_strain": 0.009},
}


def merged(base, changes):
    return base | {
        key: (base.get(key) or {}) | value if isinstance(value, dict) else value
        for key, value in changes.items()
    }


def field(**changes):
    return ductilis.load(merged(FIELD, changes))


def column(variant=None, **changes):
    return ductilis.load(merged(merged(COLUMN, variant or {}), changes))


def codes(result):
    return {notice.code for notice in result.warnings}
