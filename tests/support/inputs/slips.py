"""Types the numbers of a case in other units, and finds whether ductilis says so."""

import json
import math
import re
import warnings
from collections import Counter
from typing import NamedTuple

import ductilis
from support.bundled import with_changes

# What a right number becomes when it is typed in the other unit.
SLIPS = {
    "mm": {"m": 1e-3, "cm": 0.1},
    "mm^2": {"m^2": 1e-6, "cm^2": 0.01},
    "1/mm": {"1/m": 1e3},
    "N": {"kN": 1e-3, "MN": 1e-6},
    "N/mm": {"N/m": 1e3, "kN/mm": 1e-3},
    "N*mm": {"kNm": 1e-6, "Nm": 1e-3},
    "N*mm^2": {"kNm^2": 1e-9, "Nm^2": 1e-6, "kN*mm^2": 1e-3},
    "MPa": {"GPa": 1e-3, "kPa": 1e3, "Pa": 1e6, "psi": 145.04, "kgf/cm^2": 10.197},
    "K/mm": {"K/m": 1e3},
    "1/K": {"1e-6/K": 1e6},
    "percent": {"share": 0.01},
    "strain": {"%": 100, "per mille": 1e3},
    "ratio": {"%": 100},
}
LOAD_UNITS = {
    "uniform": "N/mm",
    "point": "N",
    "uniform-axial": "N/mm",
    "point-axial": "N",
    "point-moment": "N*mm",
}
RATIOS = ("ratio", "redistribution", "aging_coefficient", "uniform_tolerance")


class Slip(NamedTuple):
    key: str
    unit: str
    factor: float
    changes: dict

    @property
    def is_large(self):
        return abs(math.log10(self.factor)) > 2.99


def numbers(value, table, path="", unit=""):
    """The path, value and unit of each number other than zero, by the solver's key table."""
    while table["kind"] == "optional" or (table["kind"] == "list" and not isinstance(value, list)):
        table = table["item"]
    if isinstance(value, dict):
        for name in [name for name in value if name in table["keys"]]:
            own = table["keys"][name]
            if name == "value":
                own_unit = LOAD_UNITS.get(value["kind"], "")
            elif re.search(r"(?<!re)strain", path + name) or name.startswith("eps_"):
                own_unit = "strain"
            else:
                own_unit = own["unit"] or ("ratio" if name.endswith(RATIOS) else "")
            yield from numbers(value[name], own, f"{path}{name}.", own_unit)
    elif isinstance(value, list):
        for i, item in enumerate(value):
            is_pair = path.split(".")[-3:-2] == ["hardening"]
            own_unit = ("strain", "MPa")[i] if is_pair else unit
            yield from numbers(item, table["item"], f"{path}{i}.", own_unit)
    elif table["kind"] == "number" and not isinstance(value, str) and value:
        yield path[:-1], value, unit


def slips_of(case):
    found = list(numbers(case.to_dict(), case._solver.key_tables()[0]))
    for path, value, unit in found:
        for other, factor in SLIPS.get(unit, {}).items():
            yield Slip(path, other, factor, {path: value * factor})
    powers = {"mm": 1, "mm^2": 2}
    for other, factor in {"all in m": 1e-3, "all in cm": 0.1, "all in inches": 1 / 25.4}.items():
        if changes := {p: v * factor ** powers[unit] for p, v, unit in found if unit in powers}:
            yield Slip("", other, factor, changes)


def solved(keys):
    with warnings.catch_warnings(action="ignore"):
        return ductilis.load(keys).solve()


def figures(result):
    """As text, to nine digits."""
    found = {key: value for key, value in result.to_dict().items() if key != "case"}
    return json.dumps(json.loads(json.dumps(found), parse_float=lambda x: f"{float(x):.9g}"))


def outcome(keys, slip, right):
    try:
        result = solved(with_changes(keys, slip.changes))
    except (ductilis.InputError, ductilis.SolveError):
        return "refused"
    codes = Counter(notice.code for notice in result.warnings)
    if "unlikely-input" in codes:
        return "unlikely-input"
    if codes - Counter(notice.code for notice in right.warnings):
        return "another warning"
    return "no change" if figures(result) == figures(right) else "silent"


def sweep(case):
    """Each slip with its outcome."""
    keys = case.to_dict()
    right = solved(keys)
    return [(slip, outcome(keys, slip, right)) for slip in slips_of(case)]
