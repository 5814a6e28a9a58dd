"""The long-term column and its result."""

from collections.abc import Iterator, Sequence

from msgspec import Struct

from ductilis import _core
from ductilis._cases import _analysis
from ductilis._cases._checks import Check
from ductilis._cases._schema import Area, Days, Force, Length, Record, Stress
from ductilis.creep._parts import Concrete, Environment, Model


class ColumnSection(Record, frozen=True, kw_only=True):
    """`area` is gross. Needs `notional_size`, or else the perimeter that gives it as 2A/u."""

    area: Area
    exposed_perimeter: Length | None = None
    notional_size: Length | None = None
    steel_area: Area


class Steel(Record, frozen=True, kw_only=True):
    """The bars stay elastic. The result warns if they pass `fy`, by default 400 MPa."""

    modulus: Stress = 200000.0
    fy: Stress | None = None


class Load(Record, frozen=True, kw_only=True):
    """A force that is added at an age, and stays. A negative one unloads."""

    age: Days
    force: Force


class LongTermColumn(_analysis.Case, frozen=True, kw_only=True, tag="long-term-column"):
    """A short, symmetrically reinforced column with elastic bars, linear creep and no cracks."""

    _solver = _core.long_term_column

    model: Model = "en1992"
    ages: Sequence[Days]
    aging_coefficient: float = 0.8
    concrete: Concrete
    section: ColumnSection
    steel: Steel = Steel()
    environment: Environment
    loads: Sequence[Load] = ()

    def solve(self) -> "LongTermColumnResult":
        return self._solve_as(LongTermColumnResult)


class ColumnState(Struct, frozen=True):
    strain: float
    steel_stress: Stress
    concrete_stress: Stress


class ColumnAge(Struct, frozen=True):
    """The column by three methods. At the age of a load, this is the state just before it."""

    age: Days
    axial_force: Force
    shrinkage_strain: float
    free_creep_strain: float
    elastic_restraint: ColumnState
    age_adjusted: ColumnState
    step_by_step: ColumnState


class LongTermColumnResult(_analysis.Result, frozen=True, kw_only=True):
    case: LongTermColumn
    notional_size: Length
    transformed_area: Area
    linear_creep_exceeded: bool
    ages: tuple[ColumnAge, ...]
    checks: tuple[Check, ...]

    def _not_checked(self) -> Iterator[str]:
        yield "the column's strength, its buckling, and bending of any kind"

    def _assumed(self) -> Iterator[str]:
        fy = self.case.steel.fy
        limit = "400 MPa, as steel.fy is not given" if fy is None else f"steel.fy = {fy:g} MPa"
        yield f"the bars stay elastic, which holds below {limit}"

    def _shortfall(self) -> str:
        """Says that the bars yield, or nothing."""
        yields = any(notice.code == "steel-yields" for notice in self.warnings)
        return "The bars YIELD, and later results do not hold." if yields else ""
