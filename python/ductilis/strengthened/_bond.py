"""The strength of a strip that is glued to concrete and pulled, after Chen and Teng (2001)."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ductilis import _core
from ductilis._base import _numbers


def anchorage_length(*, fc: Any, modulus: Any, thickness: Any) -> Any:
    """sqrt(E t / sqrt(fc)), in mm: a longer bond is no stronger. Arrays broadcast."""
    return _core.anchorage_length(*_arrays(fc=fc, modulus=modulus, thickness=thickness))


def bond_strength(
    *, fc: Any, concrete_width: Any, modulus: Any, thickness: Any, width: Any, length: Any
) -> Any:
    """The mean force at debonding, in N, for a mean cylinder strength `fc`. Arrays broadcast."""
    arrays = _arrays(
        fc=fc,
        concrete_width=concrete_width,
        modulus=modulus,
        thickness=thickness,
        width=width,
        length=length,
    )
    return _core.bond_strength(*arrays)


def _arrays(**given: Any) -> list[NDArray[np.float64]]:
    arrays = {
        key: _numbers.coordinates(key, "MPa" if key in ("fc", "modulus") else "mm", value)
        for key, value in given.items()
    }
    _numbers.common_shape(arrays)
    return list(arrays.values())
