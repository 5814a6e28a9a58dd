"""The figure of a plastic hinge."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ductilis._base._wording import brief
from ductilis._drawing import drawing
from ductilis._drawing.drawing import BLUE, GREY, INK, MRAD, ORANGE, PER_KM, PER_MILLE, RED
from ductilis.member._plastic_hinge import PlasticHingeResult


def draw(result: PlasticHingeResult, figure: Figure) -> None:
    rated = [check for check in result.checks if check.utilisation is not None]
    below = 0.9 + 0.22 * len(rated) if rated else 0
    above, *under = drawing.stacked(figure, 3.4, below)
    strains, curvature = above.subplots(1, 2)
    _strains(strains, result)
    _curvature(curvature, result)
    if rated:
        axes = under[0].subplots()
        colours = [BLUE if check.ok else RED for check in rated]
        used = [check.utilisation or 0 for check in rated]
        bars = axes.barh([check.name for check in rated], used, 0.6, color=colours)
        words = [f"{c.utilisation:.3f}" + ("" if c.ok else ", FAILS") for c in rated]
        axes.bar_label(bars, words, padding=3, fontsize=7, backgroundcolor="#ffffffcc")
        axes.axvline(1, color=INK, linewidth=0.9)
        axes.set(title="Checks", xlabel="utilisation", xlim=(0, 1.25 * max(1, *used)))
        axes.invert_yaxis()
        axes.grid(visible=False, axis="y")


def _strains(axes: Axes, result: PlasticHingeResult) -> None:
    strains, depth = result.strains, result.effective_depth
    for name, colour, concrete, steel in (
        ("first yield", BLUE, strains.concrete_at_yield, strains.steel_yield),
        ("ultimate", RED, strains.concrete_ultimate, strains.steel_ultimate),
    ):
        face, bar = concrete / PER_MILLE, steel / PER_MILLE
        label = f"{name}: face {brief(face)}, steel {brief(bar)} mm/m"
        axes.plot([-face, bar], [0, depth], "o-", color=colour, markersize=3, label=label)
        axes.fill_betweenx([0, depth], [-face, bar], color=colour, alpha=0.1, linewidth=0)
    axis = result.neutral_axis_ratio * depth
    label = f"ultimate neutral axis: {brief(axis)} mm"
    axes.axhline(axis, color=GREY, linestyle="--", linewidth=0.8, label=label)
    axes.axvline(0, color=GREY, linewidth=0.6)
    axes.invert_yaxis()
    axes.set(title="Strains", xlabel="stretch (mm/m)", ylabel="from the compressed face (mm)")
    drawing.legend_below(axes)


def _curvature(axes: Axes, result: PlasticHingeResult) -> None:
    reach, half = result.case.hinge.zero_moment_distance, result.hinge_length / 2
    first, last = result.yield_curvature / PER_KM, result.ultimate_curvature / PER_KM
    x = np.array([-reach, 0, reach])
    label = f"elastic, up to {brief(first)} per km"
    axes.fill(x, [0, first, 0], facecolor="#cfe3f0", edgecolor=BLUE, label=label)
    # The plastic part stands on the elastic one, so that its area is the rotation.
    across = np.array([-half, 0, half])
    elastic = np.interp(across, x, [0, first, 0])
    label = f"plastic: {brief(result.rotation_capacity / MRAD)} mrad over {brief(2 * half)} mm"
    look: drawing.Style = {"facecolor": "#f8e2b2", "edgecolor": ORANGE, "label": label}
    axes.fill_between(across, elastic, elastic + last - first, **look)
    drawing.mark(axes, 0, last, "o", RED, f"ultimate: {brief(last)} per km")
    axes.set(xlabel="from the hinge (mm)", ylabel="curvature (1/km)", ylim=(0, None))
    axes.set_title(f"Curvature ductility {result.curvature_ductility:.3g}")
    drawing.legend_below(axes)
