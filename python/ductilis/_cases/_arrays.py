"""NumPy arrays as fields of results."""

from typing import Any

import msgspec
import numpy as np
from numpy.typing import NDArray


class WithArrays(msgspec.Struct, frozen=True, eq=False):
    """A part of a result that holds arrays, and still compares by value."""

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self._plain() == other._plain()

    def __hash__(self) -> int:
        return hash(repr(self._plain()))

    def _plain(self) -> Any:
        return msgspec.to_builtins(self, enc_hook=to_list)


def from_solver(_annotation: type, values: Any) -> NDArray[np.float64]:
    array = np.array(values, dtype=np.float64)
    array.setflags(write=False)
    return array


def no_numbers() -> NDArray[np.float64]:
    return from_solver(NDArray, ())


def to_list(array: NDArray[np.float64]) -> Any:
    return array.tolist()
