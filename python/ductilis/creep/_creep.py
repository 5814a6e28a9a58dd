"""A member that is free to creep and shrink, and its result."""

from ductilis import _core
from ductilis.creep import _generated


class Creep(_generated.Creep, frozen=True, kw_only=True, tag="creep"):
    """Creep and free shrinkage at `ages`, by EN 1992-1-1:2004, 3.1.4 and Annex B."""

    _solver = _core.creep

    def solve(self) -> "CreepResult":
        return self._solve_as(CreepResult)


class CreepResult(_generated.CreepResult, frozen=True, kw_only=True):
    """`notional_creep_coefficient` is the final value of linear creep."""

    case: Creep
