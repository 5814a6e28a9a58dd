"""The readable summaries of creep results."""

from collections.abc import Iterator

from ductilis._base._text import line, table
from ductilis._cases._checks import check_tables
from ductilis.creep._column import LongTermColumnResult
from ductilis.creep._creep import CreepResult

_MODELS = {"en1992": "EN 1992-1-1:2004", "pisanty": "EN 1992-1-1:2004 for cube strengths"}
_METHODS = {
    "step_by_step": "Step by step",
    "age_adjusted": "Age-adjusted effective modulus",
    "elastic_restraint": "Elastic restraint",
}


def summarise_creep(result: CreepResult) -> Iterator[str]:
    yield f"Creep and shrinkage by {_MODELS[result.case.model]}; shortening is positive"
    yield from line("notional size", result.notional_size, "mm")
    yield from line("adjusted age at loading", result.adjusted_loading_age, "days")
    yield from line("notional creep coefficient", result.notional_creep_coefficient)
    strains = {
        "autogenous_shrinkage": "autogenous",
        "drying_shrinkage": "drying",
        "shrinkage_strain": "shrinkage",
    }
    if result.case.loading.stress is not None:
        yield from line("nonlinear factor", result.nonlinear_factor)
        strains["creep_strain"] = "creep"
    yield from table(
        "Ages",
        ["age [days]", "creep coefficient", *(f"{name} [mm/m]" for name in strains.values())],
        [
            [f"{at.age:g}", at.creep_coefficient, *(1e3 * getattr(at, key) for key in strains)]
            for at in result.ages
        ],
    )


def summarise_column(result: LongTermColumnResult) -> Iterator[str]:
    yield f"Long-term column by {_MODELS[result.case.model]}; compression is positive"
    yield from line("notional size", result.notional_size, "mm")
    yield from line("transformed area", result.transformed_area, "mm^2")
    if words := result._shortfall():
        yield f"  {words}"
    yield from table(
        "Loads and free strains, just before any load of the same age",
        ["age [days]", "force [kN]", "shrinkage [mm/m]", "creep [mm/m]"],
        [
            [
                f"{at.age:g}",
                at.axial_force / 1e3,
                1e3 * at.shrinkage_strain,
                1e3 * at.free_creep_strain,
            ]
            for at in result.ages
        ],
    )
    for method, title in _METHODS.items():
        states = [(at.age, getattr(at, method)) for at in result.ages]
        yield from table(
            title,
            ["age [days]", "strain [mm/m]", "steel [MPa]", "concrete [MPa]"],
            [[f"{age:g}", 1e3 * s.strain, s.steel_stress, s.concrete_stress] for age, s in states],
        )
    yield from check_tables(result.checks)
