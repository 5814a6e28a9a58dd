"""Finds the labels that were probably meant as inputs."""

import re
from collections.abc import Sequence

from ductilis._base._errors import meant
from ductilis._tables._cells import tidy
from ductilis._tables._headers import Headers, letters, split_header
from ductilis._tables._units import unit_in

# What drawings and codes call a value, and the ends of the paths that may hold it.
_SYMBOLS = {
    "b bw bf": "width",
    "h hf depth": "height depth effective_depth diameter",
    "d": "effective_depth depth",
    "t tf ta tp thk": "thickness",
    "l l0 lo leff span len length": "spans span clear_length length",
    "dia diam phi db ø": "diameter bar_diameter",
    "a ac as as1 as2 ast asc af ap rho": "area steel_area",
    "s sw spacing": "pitch",
    "c cnom cover": "edge_distance",
    "fc fck fcd fcm fcu fco fc0 concrete grade": "fcd fck fcm fc fco strength",
    "fy fyk fyd fyh fyt fsy steel": "fyd fyk fy yield_stress",
    "e ec ecm es ef ea ep": "modulus",
    "g ga": "shear_modulus",
    "r": "radius",
    "ei": "bending_stiffness",
    "n ned nd nu p pu ped f fx fz axial force": "axial_force force value",
    "m med md mu m3": "moment moment_top moment_bottom",
    "mx": "moment_x moment_top moment_bottom",
    "my m2": "moment_y",
    "mp mrd mpl": "sagging_plastic_moment hogging_plastic_moment",
    "q w gk qk udl load": "value axial_force",
    "h0": "notional_size",
    "rh": "relative_humidity",
    "t0": "loading_age age",
}
_KEYS_BY_SYMBOL = {
    symbol: keys.split() for symbols, keys in _SYMBOLS.items() for symbol in symbols.split()
}
_QUALIFIER = re.compile(r"(prov(ided)?|req(d|uired)?|max|min|top|bot(tom)?|tot(al)?)$")
_QUANTITY = re.compile(r"(?:[-+]?[.,]?|[CBØø])\d")  # Also a grade or a bar, as C30 and Ø12.


def label_warning(headers: Headers, title: str, notes: Sequence[str], cells: Sequence[str]) -> str:
    """Why a label looks like an input, or nothing. `notes` stand above or below its title."""
    name = split_header(title)[0]
    if headers.is_result(name):
        return ""
    has_numbers = any(_QUANTITY.match(cell) for cell in cells)
    counts_rows = len(cells) > 1 and list(cells) == [str(n + 1) for n in range(len(cells))]
    paths = _ending_in([letters(name)], headers.numbers if has_numbers else headers.words)
    if not paths and has_numbers and not counts_rows:
        paths = _alike(name, headers.numbers)
    if paths:
        if paths[0] in headers.words:
            return f"{paths[0]} is a word, which only the case can set"
        named = " or ".join(paths[:3])
        if letters(name) in ("fck", "fyk", "fcu") and _last_key(paths[0]) != letters(name):
            return f"{named} would take a design or a mean strength, and {name} is neither"
        return f"the input is {named}"
    if letters(name) in ("unit", "units"):
        return f"a unit belongs in its input's header or cells, as in {headers.example} [mm]"
    if has_numbers and not counts_rows and letters(name) in ("d", "cover", "cnom"):
        return "this analysis takes the places of the bars themselves"
    with_numbers = (cell for cell in cells if re.match(r"[-+]?[\d.,]+\s", cell))
    units = [unit_in(f"[{cell.split(maxsplit=1)[1]}]") for cell in with_numbers]
    unit = next(filter(None, [*map(unit_in, [tidy(title), *notes]), *units]), "")
    is_date = letters(name) in ("year", "day")
    if unit and has_numbers and not is_date and not counts_rows:
        return f"it has the unit {unit}, but an input is headed by its path, like {headers.example}"
    return ""


def _last_key(path: str) -> str:
    return letters(next(word for word in reversed(path.split(".")) if not word.isdecimal()))


def _ending_in(keys: Sequence[str], paths: Sequence[str]) -> list[str]:
    return [path for key in keys for path in paths if _last_key(path) == letters(key)]


def _alike(name: str, paths: Sequence[str]) -> list[str]:
    """By a symbol, by a misspelling, or by one of several words, as in "beam width"."""
    keys = list(dict.fromkeys(map(_last_key, paths)))
    words = re.findall(r"[^\W_]+", name)
    bare = letters("".join(words[:-1]) if len(words) > 1 and unit_in(name) else name)
    near = [key for key in keys if len(bare) > 3 and meant(bare, [key])]
    ends = [key for key in keys if len(bare) > 4 and key.endswith(bare)]
    symbol = bare if bare in _KEYS_BY_SYMBOL else _QUALIFIER.sub("", bare)
    likely = [*_KEYS_BY_SYMBOL.get(symbol, ()), *near, *ends, *(w for w in words if len(w) > 2)]
    return list(dict.fromkeys(_ending_in(likely, paths)))
