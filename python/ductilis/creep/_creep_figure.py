"""The figure of free creep and shrinkage."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from msgspec.structs import replace

from ductilis._drawing import drawing
from ductilis._drawing.drawing import BLUE, GREEN, GREY, INK, ORANGE, PER_MILLE
from ductilis.creep._generated import CreepResult


def ages_to_draw(asked: Sequence[float], events: Sequence[float]) -> list[float]:
    """Even on a logarithmic axis, and closer after each event, where things change fastest."""
    last = max([*asked, *(2 * age for age in events if age >= max(asked, default=0)), 10])
    first = min([1, *(age for age in asked if age > 0)])
    count = max(2, min(25, 300 // len(events)))
    after = np.outer(events, 1 + np.append(0, np.geomspace(1e-7, 0.3, count)))
    ages = np.unique(np.concatenate([np.geomspace(first, last, 120), after.ravel(), asked]))
    return [float(age) for age in ages if first <= age <= last]


def age_axis(axes: Axes) -> None:
    drawing.logarithmic(axes)
    axes.set_xlabel("age (days)")


def draw(result: CreepResult, figure: Figure) -> None:
    case = result.case
    loaded, dries = case.loading.age, case.environment.drying_start
    ages = ages_to_draw(case.ages, [loaded, dries])
    fine = replace(case, ages=ages).solve().ages
    asked = [at for at in result.ages if at.age > 0]
    figure.set_figheight(5.2)
    creep, strain = figure.subplots(2, sharex=True)
    lines = [
        (creep, "creep_coefficient", 1.0, BLUE, "-", ""),
        (strain, "shrinkage_strain", PER_MILLE, INK, "-", "shrinkage"),
        (strain, "drying_shrinkage", PER_MILLE, ORANGE, "--", "its drying part"),
        (strain, "autogenous_shrinkage", PER_MILLE, GREEN, ":", "its autogenous part"),
    ]
    if (stress := case.loading.stress) is not None:
        lines.append((strain, "creep_strain", PER_MILLE, BLUE, "-", f"creep under {stress:g} MPa"))
    for axes, name, size, colour, style, label in lines:
        axes.plot(ages, [getattr(at, name) / size for at in fine], style, color=colour, label=label)
        if style == "-":
            values = [getattr(at, name) / size for at in asked]
            drawing.mark(axes, [at.age for at in asked], values, "o", colour)
    final = result.notional_creep_coefficient * result.nonlinear_factor
    creep.axhline(
        final, color=GREY, linestyle="--", linewidth=0.8, label=f"final value {final:.3g}"
    )
    creep.set(title=f"Loaded at {loaded:g} days", ylabel="creep coefficient")
    strain.set(title=f"Drying from {dries:g} days", ylabel="strain (mm/m)")
    age_axis(strain)
    drawing.legend(creep, loc="center left")
    drawing.legend(strain, loc="upper left")
    figure.align_ylabels()
