"""A member that is free to creep and shrink, and its result."""

from collections.abc import Sequence

from msgspec import Struct

from ductilis import _core
from ductilis._cases import _analysis
from ductilis._cases._schema import Area, Days, Length, Record, Stress
from ductilis.creep._parts import Concrete, Environment, Model


class Section(Record, frozen=True, kw_only=True):
    """Needs `notional_size`, or else the gross area and the perimeter that give it as 2A/u."""

    area: Area | None = None
    exposed_perimeter: Length | None = None
    notional_size: Length | None = None


class Loading(Record, frozen=True, kw_only=True):
    """`fck_at_loading` defaults to fck, and is needed for a stress before 28 days."""

    age: Days
    stress: Stress | None = None
    fck_at_loading: Stress | None = None


class Creep(_analysis.Case, frozen=True, kw_only=True, tag="creep"):
    """Creep and free shrinkage at `ages`, by EN 1992-1-1:2004, 3.1.4 and Annex B."""

    _solver = _core.creep

    model: Model = "en1992"
    ages: Sequence[Days]
    concrete: Concrete
    section: Section
    environment: Environment
    loading: Loading

    def solve(self) -> "CreepResult":
        return self._solve_as(CreepResult)


class CreepAge(Struct, frozen=True):
    """`creep_coefficient` includes the nonlinear factor. `creep_strain` needs a stress."""

    age: Days
    creep_coefficient: float
    autogenous_shrinkage: float
    drying_shrinkage: float
    shrinkage_strain: float
    creep_strain: float | None


class CreepResult(_analysis.Result, frozen=True, kw_only=True):
    """`notional_creep_coefficient` is the final value of linear creep."""

    case: Creep
    notional_size: Length
    adjusted_loading_age: Days
    notional_creep_coefficient: float
    nonlinear_factor: float
    ages: tuple[CreepAge, ...]
