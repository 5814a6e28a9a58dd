"""Fast solvers for the strength and ductility of reinforced concrete members."""

import importlib as _importlib
import typing as _typing

from ductilis import _generated
from ductilis._base._errors import InputError, InputWarning, ResultWarning, SolveError
from ductilis._base._locations import get_include
from ductilis._cases._analysis import Case, Result, solve
from ductilis._cases._batch import Table, batch
from ductilis._core import version as _version
from ductilis._io._load import load
from ductilis._io._load_result import load_result

if _typing.TYPE_CHECKING:
    from ductilis import points, studies
    from ductilis._generated import *

__version__ = _version
__all__ = [
    "Case",
    "InputError",
    "InputWarning",
    "Result",
    "ResultWarning",
    "SolveError",
    "Table",
    "batch",
    "get_include",
    "load",
    "load_result",
    "points",
    "solve",
    "studies",
]
__all__ += _generated.__all__

if not _typing.TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Modules load when they are first used, since studies need heavy libraries."""
        if name in __all__:
            return _importlib.import_module(f"{__name__}.{name}")
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
