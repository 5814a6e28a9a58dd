"""What the summary and the report say of free creep and shrinkage."""

from collections.abc import Iterator

from ductilis._base._text import line, table_of
from ductilis._base._wording import number
from ductilis._drawing.method import Defaults, DefaultValue, Method
from ductilis.creep._generated import Creep, CreepResult

SOURCES = (
    "EN 1992-1-1:2004, Design of concrete structures, 3.1.4 and Annex B.",
    "A. Pisanty, Reinforced Concrete, chapter 21, 2010.",
)
LIMITS = (
    "The model is for normal-weight concrete with Portland cement, and scatters by about 20%. "
    "The humidity and the notional size hold for the whole life."
)
SIGNS = "Compression and shortening are positive. Ages are days from casting."
MODELS = {"en1992": "EN 1992-1-1:2004", "pisanty": "EN 1992-1-1:2004 for cube strengths"}


def summary(result: CreepResult) -> Iterator[str]:
    yield f"Creep and shrinkage by {MODELS[result.case.model]}; shortening is positive"
    yield from line("notional size", result.notional_size, "mm")
    yield from line("adjusted age at loading", result.adjusted_loading_age, "days")
    yield from line("notional creep coefficient", result.notional_creep_coefficient)
    columns: dict[str, str | list[str]] = {
        "age [days]": [f"{at.age:g}" for at in result.ages],
        "creep coefficient": "creep_coefficient",
        "autogenous [mm/m]": "autogenous_shrinkage",
        "drying [mm/m]": "drying_shrinkage",
        "shrinkage [mm/m]": "shrinkage_strain",
    }
    if result.case.loading.stress is not None:
        yield from line("nonlinear factor", result.nonlinear_factor)
        columns["creep [mm/m]"] = "creep_strain"
    yield from table_of("Ages", result.ages, columns)


def finding(result: CreepResult) -> str:
    final = result.notional_creep_coefficient * result.nonlinear_factor
    return f"The creep coefficient tends to {number(final)}."


def method(case: Creep) -> Method:
    return Method(
        name="Creep and shrinkage",
        paragraphs=[
            describe_model(case.model),
            "Creep is linear up to 0.45 of the characteristic strength at loading. At a greater "
            "ratio k, the coefficient is multiplied by exp(1.5 (k - 0.45)).",
        ],
        limits=f"{LIMITS} Nothing restrains the member.",
        signs=SIGNS,
        sources=SOURCES,
        caption="Creep and shrinkage against age. Circles are the ages in the results.",
        defaults=model_defaults(case.model, case.concrete.fck)
        | {"loading.fck_at_loading": DefaultValue(case.concrete.fck)},
    )


def describe_model(model: str) -> str:
    strengths = "of cubes, and count as 0.7 of that" if model == "pisanty" else "of cylinders"
    return (
        "Creep and shrinkage follow EN 1992-1-1:2004, 3.1.4 and Annex B. Shrinkage is autogenous "
        "from casting, plus drying from the end of curing. The age at loading is adjusted for "
        f"the cement and any temperature history. Strengths are {strengths}."
    )


def mean_strength(model: str, fck: float) -> DefaultValue:
    margin = 11 if model == "pisanty" else 8
    return DefaultValue(fck + margin, f"fck + {margin}")


def model_defaults(model: str, fck: float) -> Defaults:
    return {
        "concrete.fcm": mean_strength(model, fck),
        "section.notional_size": "2A/u, as in the results",
    }
