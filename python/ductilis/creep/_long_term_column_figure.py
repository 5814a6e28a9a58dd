"""The figure of a long-term column."""

from matplotlib.figure import Figure
from msgspec.structs import replace

from ductilis._drawing import drawing
from ductilis._drawing.drawing import BLUE, GREEN, INK, KN, RED
from ductilis.creep import _creep_figure as free
from ductilis.creep._long_term_column import LongTermColumnResult

_METHODS = {
    "step_by_step": ("step by step", "-", BLUE),
    "age_adjusted": ("age-adjusted modulus", "--", GREEN),
    "elastic_restraint": ("elastic restraint", ":", RED),
}


def draw(result: LongTermColumnResult, figure: Figure) -> None:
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
