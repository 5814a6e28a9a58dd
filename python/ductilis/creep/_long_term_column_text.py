"""What the summary and the report say of a long-term column."""

from collections.abc import Iterator

from ductilis._base._text import line, table
from ductilis._base._wording import number
from ductilis._cases._checks import check_tables
from ductilis._drawing.method import OTHERWISE, Method
from ductilis.creep import _creep_text as free
from ductilis.creep._generated import LongTermColumn
from ductilis.creep._long_term_column import LongTermColumnResult

_METHODS = {
    "step_by_step": "Step by step",
    "age_adjusted": "Age-adjusted effective modulus",
    "elastic_restraint": "Elastic restraint",
}


def summary(result: LongTermColumnResult) -> Iterator[str]:
    yield f"Long-term column by {free.MODELS[result.case.model]}; compression is positive"
    yield from line("notional size", result.notional_size, "mm")
    yield from line("transformed area", result.transformed_area, "mm^2")
    if words := result._shortfall():
        yield f"  {words}"
    yield from table(
        "Loads and free strains, just before any load of the same age",
        ["age [days]", "force [kN]", "shrinkage [mm/m]", "creep [mm/m]"],
        [
            [f"{at.age:g}", at.axial_force, at.shrinkage_strain, at.free_creep_strain]
            for at in result.ages
        ],
    )
    for method, title in _METHODS.items():
        states = [(at.age, getattr(at, method)) for at in result.ages]
        yield from table(
            title,
            ["age [days]", "strain [mm/m]", "steel [MPa]", "concrete [MPa]"],
            [[f"{age:g}", s.strain, s.steel_stress, s.concrete_stress] for age, s in states],
        )
    yield from check_tables(result.checks)


def finding(result: LongTermColumnResult) -> str:
    if not result.ages:
        return ""
    last = max(result.ages, key=lambda at: at.age)
    steel, concrete = last.step_by_step.steel_stress, last.step_by_step.concrete_stress
    return (
        f"At {last.age:g} days, step by step, the bars carry {number(steel)} MPa and the concrete "
        f"{number(concrete)} MPa."
    )


def method(case: LongTermColumn) -> Method:
    return Method(
        name="Long-term stresses in a column",
        paragraphs=[
            free.describe_model(case.model),
            "Concrete and bars share one strain, which is found in three ways. Step by step "
            "solves the integral equation of linear creep from casting, and is the reference. The "
            "age-adjusted method lets each restraint force act on the modulus Ec/(1 + χφ). "
            "Elastic restraint is Pisanty's method: the restraint causes no creep, so it "
            "overstates the steel's stress.",
            "A result at the age of a load is the state just before that load.",
        ],
        limits=f"{free.LIMITS} The column is short and symmetric, the bars stay elastic, the "
        "concrete does not crack, and creep is linear.",
        signs=free.SIGNS,
        sources=free.SOURCES,
        caption="The load, and how it passes from the concrete to the bars. Circles are the ages "
        "in the results.",
        defaults=free.model_defaults(case.model, case.concrete.fck) | {"steel.fy": OTHERWISE},
    )
