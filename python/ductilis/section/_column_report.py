"""The figure and the method of a column."""

from typing import TYPE_CHECKING

import numpy as np

from ductilis._cases._batch import batch
from ductilis._drawing import drawing
from ductilis._drawing.drawing import BLUE, GREY, INK, KN, KNM
from ductilis._drawing.method import Method
from ductilis._drawing.wording import brief
from ductilis.creep._creep_report import mean_strength
from ductilis.section._analysis import SectionCase, SectionResult
from ductilis.section._column import Column, ColumnResult
from ductilis.section._drawing import draw_section
from ductilis.section._generated import OtherAxis
from ductilis.section._materials_text import EUROCODE, describe_materials, material_defaults

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_METHODS = {
    "approximate": "A short column is checked for N at the eccentricity |M|/N + ea. A slender one "
    "is checked for the slender factor times N, and gains the eccentricity 0.0005 k1 le²/h, with "
    "k1 = min(1, Ac fcd/2N): at its middle if it is braced, and otherwise at each end that is not "
    "pinned. This approximate method ends at a slenderness of 90.",
    "general": "The standard asks for a nonlinear analysis and gives no procedure, so this one is "
    "the program's own. A pin-ended column of length le carries N and a constant first-order "
    "moment. The total moment obeys M″ = -N κ(M), with the section's own curve, and creep "
    "multiplies the concrete's strains by 1 + φ. The design moment is the largest first-order "
    "moment plus N ea. The capacity is the greatest for which there is a deflected shape.",
}


def finding(result: ColumnResult) -> str:
    strength = result._verdict()
    if result.utilisation is not None:
        strength += f": the utilisation of its strength is {result.utilisation:z.3f}"
    return f"The column is {'slender' if result.slender else 'short'}, and {strength}."


def method(case: Column) -> Method:
    defaults = material_defaults(case.section, case.concrete) | {
        "load.moment_middle": "from the end moments",
        "creep.notional_size": "2A/u of the outline",
    }
    defaults |= dict.fromkeys(
        (f"column.other_axis.{key}" for key in OtherAxis.__struct_fields__), "as about x"
    )
    if case.creep:
        defaults["creep.fcm"] = mean_strength(case.creep.model, case.creep.fck)
    if case.method == "general" and not case.creep:
        defaults["column.creep_coefficient"] = "0"
    return Method(
        name=f"Column, by the {case.method} method",
        paragraphs=[
            "The column is isolated and prismatic, and its moments act about x. Loads and "
            "strengths are design values. It is slender if le/i of the gross section is above 40. "
            "The imperfection ea is the larger of 20 mm and h/30.",
            "Unless the column is held sideways, the verdict allows no moment about y, and the "
            "same method checks the axial force alone about y, and about the weak principal axis "
            "if that is skew.",
            _METHODS[case.method]
            + " Here a slender column gains ea too."
            * (case.column.always_add_imperfection and case.method == "approximate"),
            describe_materials(case.section, case.concrete),
        ],
        limits="The rule for the middle of an unbraced column, the treatment of unsymmetric "
        "sections and the steel design are not in the source.",
        signs="Compression is positive. End moments of equal sign mean single curvature.",
        sources=[
            "SI 466 part 2 (2006), as given in A. Pisanty, Reinforced Concrete, chapter 18. "
            "Clause numbers are that chapter's.",
            EUROCODE,
        ],
        caption="The section, and the design load against its capacity about x in the weaker "
        "sense, with the neutral axis level.",
        defaults=defaults,
    )


def draw(result: ColumnResult, figure: "Figure") -> None:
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


def _capacities(axes: "Axes", result: ColumnResult, section: SectionResult) -> None:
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


def _demands(axes: "Axes", result: ColumnResult) -> None:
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
