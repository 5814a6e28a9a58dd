"""The tables of cases and the parts of results.

Written by scripts/generate from the C++ key tables. Edit those, and not this file.
"""

from collections.abc import Sequence
from typing import Literal

from msgspec import Struct

import ductilis.creep
from ductilis import _core
from ductilis._cases import _generated as _cases
from ductilis._cases._analysis import Case, Result
from ductilis._cases._quantities import Area, Celsius, Days, Force, Length, Percent, Stress
from ductilis._cases._schema import Record

__all__ = [
    "ColumnSection",
    "Concrete",
    "Conditions",
    "Creep",
    "CreepResult",
    "Environment",
    "Load",
    "Loading",
    "LongTermColumn",
    "Period",
    "Section",
    "Steel",
]


class Period(Record, frozen=True, kw_only=True):
    """A time at one temperature."""

    duration: Days
    """Of the period. (in day, at least 0)"""
    temperature: Celsius
    """Of the concrete, and at most 200 °C. (in degC, at least -100)"""


class Conditions(Record, frozen=True, kw_only=True):
    """All that one linear creep coefficient needs."""

    model: Literal["en1992", "pisanty"] = "en1992"
    """The same formulas, for cylinder strengths (`"en1992"`) or for cube strengths, which count
    as 0.7 of their value (`"pisanty"`).
    """
    fck: Stress
    """The characteristic strength: of cylinders for the model `"en1992"`, and of cubes for
    `"pisanty"`. (in MPa)
    """
    fcm: Stress | None = None
    """The mean strength. If it is left out: fck + 8 for cylinders, and fck + 11 for cubes. (in
    MPa)
    """
    cement_class: Literal["S", "N", "R"] = "N"
    """Slow, normal or rapid hardening."""
    notional_size: Length | None = None
    """Sets how fast the member dries. If it is left out: 2A/u of the outline. (in mm, above 0)"""
    relative_humidity: Percent
    """For the whole life. (in %, above 0, at most 100)"""
    loading_age: Days
    """The age at loading. (in day, at least 0)"""
    age: Days = 25567.5
    """At which the coefficient is wanted. The default is 70 years. (in day)"""
    temperature_history: Sequence[Period] = ()
    """Periods that follow each other from casting; the last goes on. They change only the
    maturity at loading. If it is left out: the maturity is the age. (at most 10,000 items)
    """


class Concrete(Record, frozen=True, kw_only=True):
    """Normal-weight concrete with a Portland cement."""

    fck: Stress
    """The characteristic strength: of cylinders for the model `"en1992"`, and of cubes for
    `"pisanty"`. (in MPa)
    """
    fcm: Stress | None = None
    """The mean strength. If it is left out: fck + 8 for cylinders, and fck + 11 for cubes. (in
    MPa)
    """
    cement_class: Literal["S", "N", "R"] = "N"
    """Slow, normal or rapid hardening."""
    modulus: Stress | None = None
    """The tangent at 28 days, 1.05 Ecm. It is needed wherever a stress acts. (in MPa, above 0)"""


class Section(Record, frozen=True, kw_only=True):
    """The size that sets how fast the member dries."""

    area: Area | None = None
    """Gross. It is needed without a `notional_size`. (in mm^2, above 0)"""
    exposed_perimeter: Length | None = None
    """The part that dries. It is needed without a `notional_size`. (in mm, above 0)"""
    notional_size: Length | None = None
    """Takes precedence over the area and the perimeter. If it is left out: 2A/u. (in mm, above
    0)
    """


class Environment(Record, frozen=True, kw_only=True):
    """The air around the member."""

    relative_humidity: Percent
    """For the whole life. (in %, above 0, at most 100)"""
    drying_start: Days
    """The age at which curing ends. (in day, at least 0)"""
    temperature_history: Sequence[Period] = ()
    """Periods that follow each other from casting; the last goes on. They change only the
    maturity at loading. If it is left out: the maturity is the age. (at most 10,000 items)
    """


class Loading(Record, frozen=True, kw_only=True):
    """When the member is loaded, and how hard."""

    age: Days
    """At loading. (in day, at least 0)"""
    stress: Stress | None = None
    """Compression. It gives the creep strain and the nonlinear factor. (in MPa)"""
    fck_at_loading: Stress | None = None
    """It is needed by a stress before 28 days. If it is left out: fck. (in MPa, above 0)"""


class Creep(Case, frozen=True, kw_only=True, tag="creep"):
    """The creep and the free shrinkage of a member, by EN 1992-1-1:2004, 3.1.4 and Annex B."""

    model: Literal["en1992", "pisanty"] = "en1992"
    """The same formulas, for cylinder strengths (`"en1992"`) or for cube strengths, which count
    as 0.7 of their value (`"pisanty"`).
    """
    ages: Sequence[Days]
    """Days from casting at which to give results, in any order. (in day, at least 0, at most
    100,000 items)
    """
    concrete: Concrete
    """Its strength and cement."""
    section: Section
    """Its size."""
    environment: Environment
    """The air around it."""
    loading: Loading
    """When it is loaded."""

    _solver = _core.analyses["creep"]

    def solve(self) -> "ductilis.creep.CreepResult":
        """Raises `SolveError` if there is no result, or `InputError` for an impossible target."""
        return self._solve_as(ductilis.creep.CreepResult)


class ColumnSection(Record, frozen=True, kw_only=True):
    """The column's concrete and bars."""

    area: Area
    """Gross. (in mm^2, above 0)"""
    exposed_perimeter: Length | None = None
    """The part that dries. It is needed without a `notional_size`. (in mm, above 0)"""
    notional_size: Length | None = None
    """Takes precedence over the area and the perimeter. If it is left out: 2A/u. (in mm, above
    0)
    """
    steel_area: Area
    """Of all the bars. (in mm^2, above 0)"""


class Steel(Record, frozen=True, kw_only=True):
    """The bars, which the methods keep elastic."""

    modulus: Stress = 200000.0
    """Young's modulus. (in MPa, above 0)"""
    fy: Stress | None = None
    """The result warns if the bars pass it. If it is left out: 400 MPa, the weakest grade of EN
    1992-1-1. (in MPa, above 0)
    """


class Load(Record, frozen=True, kw_only=True):
    """A force that is added at an age, and stays."""

    age: Days
    """From casting. (in day, at least 0)"""
    force: Force
    """Compression. A negative one unloads. (in N)"""


class LongTermColumn(Case, frozen=True, kw_only=True, tag="long-term-column"):
    """A short, symmetrically reinforced column with elastic bars, linear creep and no cracks."""

    model: Literal["en1992", "pisanty"] = "en1992"
    """The same formulas, for cylinder strengths (`"en1992"`) or for cube strengths, which count
    as 0.7 of their value (`"pisanty"`).
    """
    ages: Sequence[Days]
    """Days from casting at which to give results, in any order. (in day, at least 0, at most
    100,000 items)
    """
    aging_coefficient: float = 0.8
    """χ of the age-adjusted method. (0 to 1)"""
    concrete: Concrete
    """It needs its `modulus` here."""
    section: ColumnSection
    """Its size and steel."""
    steel: Steel = Steel()
    """Of the bars."""
    environment: Environment
    """The air around it."""
    loads: Sequence[Load] = ()
    """In any order. (at most 1,000 items)"""

    _solver = _core.analyses["long-term-column"]

    def solve(self) -> "ductilis.creep.LongTermColumnResult":
        """Raises `SolveError` if there is no result, or `InputError` for an impossible target."""
        return self._solve_as(ductilis.creep.LongTermColumnResult)


class CreepAge(Struct, frozen=True):
    """The member at one age. Shortening is positive."""

    age: Days
    """From casting. (in day)"""
    creep_coefficient: float
    """With the nonlinear factor. It is zero up to loading."""
    autogenous_shrinkage: float
    """From casting."""
    drying_shrinkage: float
    """From the start of drying."""
    shrinkage_strain: float
    """The sum of the two."""
    creep_strain: float | None
    """Under the loading's stress, if it has one."""


class CreepResult(Result, frozen=True, kw_only=True):
    """The creep and the shrinkage of a free member."""

    notional_size: Length
    """h₀, which sets how fast it dries. (in mm)"""
    adjusted_loading_age: Days
    """t₀, after the temperature and the class of cement. (in day)"""
    notional_creep_coefficient: float
    """φ₀, the final value of linear creep."""
    nonlinear_factor: float
    """Above 1 for a stress over 0.45 of fck at loading."""
    ages: tuple[CreepAge, ...]
    """At the case's `ages`."""
    case: Creep
    """What was solved."""


class ColumnState(Struct, frozen=True):
    """The column by one method. Compression is positive."""

    strain: float
    """Of the bars and the concrete alike."""
    steel_stress: Stress
    """In the bars. (in MPa)"""
    concrete_stress: Stress
    """In the concrete. (in MPa)"""


class ColumnAge(Struct, frozen=True):
    """The column by three methods. At the age of a load, this is the state just before it."""

    age: Days
    """From casting. (in day)"""
    axial_force: Force
    """The sum of the loads so far. (in N)"""
    shrinkage_strain: float
    """Of free concrete."""
    free_creep_strain: float
    """What the loads' elastic stresses would cause with no bars."""
    elastic_restraint: ColumnState
    """Pisanty's hand method, in which the bars' restraint causes no creep."""
    age_adjusted: ColumnState
    """The restraint acts on the age-adjusted modulus."""
    step_by_step: ColumnState
    """Each change of stress creeps from its own age. This is the reference."""


class LongTermColumnResult(Result, frozen=True, kw_only=True):
    """The stresses that creep and shrinkage move from the concrete to the bars."""

    notional_size: Length
    """h₀, which sets how fast it dries. (in mm)"""
    transformed_area: Area
    """The concrete's, plus the bars' times the modular ratio. (in mm^2)"""
    linear_creep_exceeded: bool
    """Whether the greatest load over that area passes 0.45 fck."""
    ages: tuple[ColumnAge, ...]
    """At the case's `ages`."""
    checks: tuple[_cases.Check, ...]
    """Of the stress for linear creep."""
    case: LongTermColumn
    """What was solved."""
