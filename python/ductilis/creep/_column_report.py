"""The figure and the method of a long-term column."""

from typing import TYPE_CHECKING

from msgspec.structs import replace

from ductilis._drawing import drawing
from ductilis._drawing.drawing import BLUE, GREEN, INK, KN, RED
from ductilis._drawing.method import Method
from ductilis._drawing.wording import number
from ductilis.creep import _creep_report as free
from ductilis.creep._column import LongTermColumn, LongTermColumnResult

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_METHODS = {
    "step_by_step": ("step by step", "-", BLUE),
    "age_adjusted": ("age-adjusted modulus", "--", GREEN),
    "elastic_restraint": ("elastic restraint", ":", RED),
}


def finding(result: LongTermColumnResult) -> str:
    if not result.ages:
        return ""
    last = max(result.ages, key=lambda at: at.age)
    steel, concrete = last.step_by_step.steel_stress, last.step_by_step.concrete_stress
    return (
        f"At {last.age:g} days, step by step, the bars carry {number(steel)} MPa and the concrete "
        f"{number(concrete)} MPa."
    )


def shortfall(result: LongTermColumnResult) -> str:
    return result._shortfall()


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
        defaults=free.model_defaults(case.model, case.concrete.fck)
        | {"steel.fy": "400, the weakest usual grade"},
    )


def draw(result: LongTermColumnResult, figure: "Figure") -> None:
    case = result.case
    events = [case.environment.drying_start, *(load.age for load in case.loads)]
    ages = free.ages_to_draw(case.ages, events)
    fine = replace(case, ages=ages).solve().ages
    asked = [at for at in result.ages if at.age > 0]
    figure.set_figheight(6)
    force, steel, concrete = figure.subplots(3, sharex=True, height_ratios=[1, 2, 2])
    force.plot(ages, [at.axial_force / KN for at in fine], color=INK)
    force.set_ylabel("axial force (kN)")
    for axes, stress in ((steel, "steel_stress"), (concrete, "concrete_stress")):
        for name, (label, style, colour) in _METHODS.items():
            values = [getattr(getattr(at, name), stress) for at in fine]
            axes.plot(ages, values, style, color=colour, label=label)
        values = [getattr(at.step_by_step, stress) for at in asked]
        drawing.mark(axes, [at.age for at in asked], values, "o", BLUE)
        drawing.zero_line(axes)
        axes.set_ylabel(f"{stress.replace('_', ' ')} (MPa)")
    free.age_axis(concrete)
    drawing.legend(steel, loc="upper left")
    figure.align_ylabels()
