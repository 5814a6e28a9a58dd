"""The figure of a column."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ductilis._base._wording import brief
from ductilis._cases._batch import batch
from ductilis._drawing import drawing
from ductilis._drawing.drawing import BLUE, GREY, INK, KN, KNM
from ductilis.section._column import ColumnResult
from ductilis.section._drawing import draw_section
from ductilis.section._generated import SectionCase
from ductilis.section._section import SectionResult


def draw(result: ColumnResult, figure: Figure) -> None:
    case = result.case
    section = SectionCase(
        section=case.section, concrete=case.concrete, steel=case.steel, diagram_points=121
    ).solve()
    figure.set_figheight(4.2)
    left, right = figure.subplots(1, 2, width_ratios=[1, 1.3])
    draw_section(left, case.section, (section.centroid_x, section.centroid_y))
    _capacities(right, result, section)
    _demands(right, result)
    kind = "Slender" if result.slender else "Short"
    right.set(xlabel="moment (kNm)", ylabel="axial force (kN)", xlim=(0, None), ylim=(0, None))
    right.set_title(f"{kind} column, slenderness {result.slenderness:.1f}")
    drawing.legend_below(right)


def _capacities(axes: Axes, result: ColumnResult, section: SectionResult) -> None:
    diagram = section.diagram
    weaker = np.minimum(diagram.moment_capacity, -diagram.negative_moment_capacity)
    is_general = result.case.method == "general"
    label = "section" + (", without creep" if result.creep_coefficient else "")
    axes.plot(
        weaker / KNM, diagram.axial_force / KN, color=GREY if is_general else INK, label=label
    )
    if is_general:
        own = min(result.case.load.axial_force, section.squash_load)
        forces = np.union1d(section.squash_load * np.linspace(0.02, 1, 50) ** 2, own)
        output = "first_order_moment_capacity"
        moments = batch(result.case, {"load.axial_force": forces}, output)[output]
        carried = slice(np.count_nonzero(moments > 0) + 1)
        label = "column, as a first-order moment"
        axes.plot(moments[carried] / KNM, forces[carried] / KN, color=INK, label=label)


def _demands(axes: Axes, result: ColumnResult) -> None:
    load = result.case.load
    moments = (load.moment_top, load.moment_bottom, load.moment_middle or 0)
    given = max(map(abs, moments)) / KNM, load.axial_force / KN
    label = f"as given: {brief(given[1])} kN, {brief(given[0])} kNm"
    if result.design_moment is None or result.design_axial_force is None:
        drawing.mark_demand(axes, *given, ok=False, label=f"{label}; too slender for the method")
        return
    drawing.mark(axes, *given, "o", BLUE, label)
    design = result.design_moment / KNM, result.design_axial_force / KN
    axes.plot(*zip(given, design, strict=True), ":", color=BLUE, linewidth=0.9)
    used = "" if result.utilisation is None else f"utilisation {result.utilisation:.3f}, "
    verdict = used + {True: "ok", False: "FAILS", None: "NOT checked"}[result.adequate]
    if (other := result.other_axis) and (
        not other.adequate or other.utilisation == result.utilisation
    ):
        verdict += " about the other axis"
    label = f"design: {brief(design[1])} kN, {brief(design[0])} kNm; {verdict}"
    drawing.mark_demand(axes, *design, result.adequate, label)
