"""Plain sections and columns, from which the tests start."""

import ductilis
from support.bundled import keys_of, with_changes

DESIGN = {"fcd": 17, "eps_c2": 0.002, "eps_cu": 0.0035}
RECTANGLE = {"shape": "rectangle", "width": 300, "height": 500}
BEAM = {
    "analysis": "section",
    "curve_points": 20,
    "diagram_points": 0,
    "contour_points": 0,
    "section": RECTANGLE | {"bars": [{"x": 0, "y": -200, "area": 1200}]},
    "concrete": DESIGN,
    "steel": {"fyd": 435},
    "loads": [{"axial_force": 0}],
}
MEAN = {"concrete": {"fc": 38}, "steel": {"fy": 550}}
HOOPS = {"bar_diameter": 10, "pitch": 80, "fy": 450}
STRIP = {"width": 100, "thickness": 1.2, "modulus": 165e3, "strength": 2800}


def bars(*rows):
    return [{"x": x, "y": y, "area": area} for x, y, area in rows]


_ELL_BARS = (40, 40), (560, 40), (560, 160), (160, 160), (160, 560), (40, 560), (40, 160), (160, 40)
ELL = {
    "shape": "polygon",
    "vertices": [[0, 0], [600, 0], [600, 200], [200, 200], [200, 600], [0, 600]],
    "bars": bars(*((x, y, 314) for x, y in _ELL_BARS)),
}


def corner_bars(x, y, area=491):
    return bars((-x, -y, area), (x, -y, area), (x, y, area), (-x, y, area))


def beam_keys(changes=None, force=None):
    loads = {} if force is None else {"loads.0.axial_force": force}
    return with_changes(BEAM, (changes or {}) | loads)


def beam(changes=None, force=None):
    return ductilis.load(beam_keys(changes, force))


def bent(changes=None, force=None):
    return beam(changes, force).solve().loads[0]


def column_keys(changes=None, name="column-general-slender"):
    return with_changes(keys_of(name), changes or {})


def column(changes=None, name="column-general-slender"):
    return ductilis.load(column_keys(changes, name))


def codes(result):
    return [warning.code for warning in result.warnings]
