"""A confined curve as straight lines, for other programs."""

import itertools
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from ductilis._base import _numbers, _units
from ductilis._base._errors import InputError, keyed
from ductilis._base._files import replacing
from ductilis._cases._quantities import Array


class OpenSeesMaterial(tuple[Any, ...]):
    """The arguments of OpenSeesPy's `uniaxialMaterial`: `ops.uniaxialMaterial(*material)`."""

    __slots__ = ()

    def tcl(self) -> str:
        """The same command for OpenSees's Tcl interpreter."""
        return " ".join(map(str, ("uniaxialMaterial", *self)))


def checked_tolerance(tolerance: Any) -> float:
    with keyed("tolerance"):
        share = _numbers.number("", tolerance)
    if not 1e-6 <= share <= 0.05:
        raise InputError("tolerance", f"= {share:g} must be from 1e-06 to 0.05")
    return share


def stress_factor(unit: Any) -> float:
    """From MPa to `unit`."""
    with keyed("stress_unit"):
        return 1.0 if unit == "MPa" else 1 / _units.text_in("MPa", f"1 {unit}")


def vertices(stress_at: Callable[[Array], Array], seeds: Array, kept: Array, error: float) -> Array:
    """Few strains, `kept` among them, between which straight lines stay within `error`."""
    strains = np.union1d(seeds, kept)
    while True:
        stresses, middles = stress_at(strains), (strains[1:] + strains[:-1]) / 2
        misses = np.abs(stress_at(middles) - (stresses[1:] + stresses[:-1]) / 2)
        # The curve jumps where it snaps back, so the halving has an end.
        coarse = (misses > error / 8) & (np.diff(strains) > 1e-6 * middles)
        if not coarse.any():
            break
        strains = np.union1d(strains, middles[coarse])

    chosen = np.isin(strains, kept)
    while True:
        misses = np.abs(stresses - np.interp(strains, strains[chosen], stresses[chosen]))
        if misses.max() <= 0.7 * error:
            return strains[chosen]
        bounds = np.flatnonzero(chosen)
        for start, end in itertools.pairwise(bounds):
            worst = start + misses[start:end].argmax()
            chosen[worst] |= misses[worst] > 0.7 * error


def write_csv(file: str | os.PathLike[str], table: dict[str, Array]) -> None:
    rows = [list(table), *np.column_stack(list(table.values())).tolist()]
    with replacing(Path(file)) as stream:
        stream.writelines(",".join(map(str, row)).encode() + b"\n" for row in rows)


def opensees_material(tag: Any, strain: Array, stress: Array, breaks: bool) -> OpenSeesMaterial:
    """ASDConcrete1D follows any curve, and unloads with the slope of its first line."""
    with keyed("tag"):
        tag = _numbers.integer(tag)
    if not 0 <= tag < 2**31:
        raise InputError("tag", f"= {tag} must be from 0 to {2**31 - 1}")
    modulus = float((np.diff(stress) / np.diff(strain)).max())
    # It needs some strength in tension and after breaking. Past its last point it keeps rising.
    trace = 1e-6 * float(stress.max())
    last = trace if breaks else float(stress[-1])
    strains = [*strain.tolist(), 1.001 * float(strain[-1]), 2 * float(strain[-1])]
    stresses = [*stress.tolist(), last, last]
    # Damage takes up all tension, so a crack closes where it opened.
    tension = ("-Te", 0.0, trace / modulus, 1.0, "-Ts", 0.0, trace, trace)
    cracking = ("-Td", 0.0, 0.0, 1 - trace / modulus)
    compression = ("-Ce", *strains, "-Cs", *stresses, "-Cd", *[0.0] * len(strains))
    return OpenSeesMaterial(("ASDConcrete1D", tag, modulus, *tension, *cracking, *compression))
