"""The tables of cases and the parts of results.

Written by scripts/generate from the C++ key tables. Edit those, and not this file.
"""

from collections.abc import Sequence
from typing import Literal

from msgspec import Struct

from ductilis._cases import _generated as _cases
from ductilis._cases._analysis import Case, Result
from ductilis._cases._quantities import Area, Celsius, Days, Force, Length, Percent, Stress
from ductilis._cases._schema import Record


class Concrete(Record, frozen=True, kw_only=True):
    """Strengths are of cylinders for the model "en1992", and of cubes for "pisanty". `fcm`
    defaults to fck + 8 for cylinders and fck + 11 for cubes. `modulus` is the tangent at 28
    days, 1.05 Ecm, and is needed wherever a stress acts.
    """

    fck: Stress
    """(in MPa)"""
    fcm: Stress | None = None
    """(in MPa)"""
    cement_class: Literal["S", "N", "R"] = "N"
    """"""
    modulus: Stress | None = None
    """(in MPa)"""


class Section(Record, frozen=True, kw_only=True):
    """Needs `notional_size`, or else the gross area and the perimeter that give it as 2A/u."""

    area: Area | None = None
    """(in mm^2)"""
    exposed_perimeter: Length | None = None
    """(in mm)"""
    notional_size: Length | None = None
    """(in mm)"""


class Period(Record, frozen=True, kw_only=True):
    """A time at one temperature."""

    duration: Days
    """(in day)"""
    temperature: Celsius
    """(in degC)"""


class Environment(Record, frozen=True, kw_only=True):
    """The periods of `temperature_history` follow each other from casting, and the last goes on."""

    relative_humidity: Percent
    """(in %)"""
    drying_start: Days
    """(in day)"""
    temperature_history: Sequence[Period] = ()
    """"""


class Loading(Record, frozen=True, kw_only=True):
    """`fck_at_loading` defaults to fck, and is needed for a stress before 28 days."""

    age: Days
    """(in day)"""
    stress: Stress | None = None
    """(in MPa)"""
    fck_at_loading: Stress | None = None
    """(in MPa)"""


class Creep(Case, frozen=True, kw_only=True):
    """Creep and free shrinkage at `ages`, by EN 1992-1-1:2004, 3.1.4 and Annex B."""

    model: Literal["en1992", "pisanty"] = "en1992"
    """"""
    ages: Sequence[Days]
    """(in day)"""
    concrete: Concrete
    """"""
    section: Section
    """"""
    environment: Environment
    """"""
    loading: Loading
    """"""


class ColumnSection(Record, frozen=True, kw_only=True):
    """`area` is gross. Needs `notional_size`, or else the perimeter that gives it as 2A/u."""

    area: Area
    """(in mm^2)"""
    exposed_perimeter: Length | None = None
    """(in mm)"""
    notional_size: Length | None = None
    """(in mm)"""
    steel_area: Area
    """(in mm^2)"""


class Steel(Record, frozen=True, kw_only=True):
    """The bars stay elastic. The result warns if they pass `fy`, by default 400 MPa."""

    modulus: Stress = 200000.0
    """(in MPa)"""
    fy: Stress | None = None
    """(in MPa)"""


class Load(Record, frozen=True, kw_only=True):
    """A force that is added at an age, and stays. A negative one unloads."""

    age: Days
    """(in day)"""
    force: Force
    """(in N)"""


class LongTermColumn(Case, frozen=True, kw_only=True):
    """A short, symmetrically reinforced column with elastic bars, linear creep and no cracks."""

    model: Literal["en1992", "pisanty"] = "en1992"
    """"""
    ages: Sequence[Days]
    """(in day)"""
    aging_coefficient: float = 0.8
    """"""
    concrete: Concrete
    """"""
    section: ColumnSection
    """"""
    steel: Steel = Steel()
    """"""
    environment: Environment
    """"""
    loads: Sequence[Load] = ()
    """"""


class Conditions(Record, frozen=True, kw_only=True):
    """All that one linear creep coefficient needs, as a table in another analysis's case.
    `notional_size` defaults to the member's own, and `age` to 70 years.
    """

    model: Literal["en1992", "pisanty"] = "en1992"
    """"""
    fck: Stress
    """(in MPa)"""
    fcm: Stress | None = None
    """(in MPa)"""
    cement_class: Literal["S", "N", "R"] = "N"
    """"""
    notional_size: Length | None = None
    """(in mm)"""
    relative_humidity: Percent
    """(in %)"""
    loading_age: Days
    """(in day)"""
    age: Days = 25567.5
    """(in day)"""
    temperature_history: Sequence[Period] = ()
    """"""


class CreepAge(Struct, frozen=True):
    """`creep_coefficient` includes the nonlinear factor. `creep_strain` needs a stress."""

    age: Days
    """(in day)"""
    creep_coefficient: float
    """"""
    autogenous_shrinkage: float
    """"""
    drying_shrinkage: float
    """"""
    shrinkage_strain: float
    """"""
    creep_strain: float | None
    """"""


class CreepResult(Result, frozen=True, kw_only=True):
    """`notional_creep_coefficient` is the final value of linear creep."""

    notional_size: Length
    """(in mm)"""
    adjusted_loading_age: Days
    """(in day)"""
    notional_creep_coefficient: float
    """"""
    nonlinear_factor: float
    """"""
    ages: tuple[CreepAge, ...]
    """"""


class ColumnState(Struct, frozen=True):
    """"""

    strain: float
    """"""
    steel_stress: Stress
    """(in MPa)"""
    concrete_stress: Stress
    """(in MPa)"""


class ColumnAge(Struct, frozen=True):
    """The column by three methods. At the age of a load, this is the state just before it."""

    age: Days
    """(in day)"""
    axial_force: Force
    """(in N)"""
    shrinkage_strain: float
    """"""
    free_creep_strain: float
    """"""
    elastic_restraint: ColumnState
    """"""
    age_adjusted: ColumnState
    """"""
    step_by_step: ColumnState
    """"""


class LongTermColumnResult(Result, frozen=True, kw_only=True):
    """"""

    notional_size: Length
    """(in mm)"""
    transformed_area: Area
    """(in mm^2)"""
    linear_creep_exceeded: bool
    """"""
    ages: tuple[ColumnAge, ...]
    """"""
    checks: tuple[_cases.Check, ...]
    """"""
