"""The figure of a strengthened beam: load and deflection, and the beam at failure."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from msgspec.structs import asdict

from ductilis._drawing import drawing, elevation
from ductilis._drawing.drawing import BLUE, GREEN, GREY, INK, KN, KNM, ORANGE, PER_KM, RED
from ductilis.strengthened._generated import Response
from ductilis.strengthened._strengthened_beam import StrengthenedBeamResult

_EVENTS = {
    "cracking": ("cracking", "v"),
    "adhesive_yield": ("adhesive yields", "s"),
    "steel_yield": ("steel yields", "o"),
}


def draw(result: StrengthenedBeamResult, figure: Figure) -> None:
    case = result.case
    heights = [1.35, 1, 1, 1, 1][: 5 if case.strips else 3]
    above, below = drawing.stacked(figure, 3.4, 1.03 * sum(heights))
    curve, modes = above.subplots(1, 2, width_ratios=[2.9, 1])
    _load_and_deflection(curve, result)
    _modes(modes, result)
    side, moment, curvature, *of_strips = below.subplots(
        len(heights), sharex=True, height_ratios=heights
    )
    elevation.draw(side, case)
    along, failure = result.along, result.failure
    moment.plot(along.x, along.moment / KNM, color=BLUE)
    curvature.plot(along.x, along.curvature / PER_KM, color=BLUE)
    title = f"At failure, a load factor of {failure.load_factor:.4g}"
    moment.set(title=title, ylabel="moment\n(kNm)")
    curvature.set_ylabel("curvature\n(1/km)")
    for axes in (moment, curvature):
        axes.invert_yaxis()
    if of_strips:
        _strips(of_strips, result)
    panels = [moment, curvature, *of_strips]
    for axes in panels:
        drawing.label_extremes(axes)
        drawing.zero_line(axes)
        axes.margins(y=0.28)
    drawing.mark_demand(side, failure.x, 0, ok=False)
    panels[-1].set_xlabel("x (mm)")
    below.align_ylabels()


def _load_and_deflection(axes: Axes, result: StrengthenedBeamResult) -> None:
    has_strips = bool(result.case.strips)
    _response(axes, result, BLUE, "with its strips" if has_strips else "the beam")
    if has_strips and result.bare:
        _response(axes, result.bare, GREY, "bare")
    if unloading := result.unloading:
        back = unloading.curve
        axes.plot(back.deflection, back.load_factor, "--", color=GREEN, lw=1, label="unloading")
    for name, (label, marker) in _EVENTS.items():
        if getattr(result, name) or (has_strips and getattr(result.bare, name, None)):
            drawing.mark(axes, [], [], marker, INK, label)
    axes.plot([], [], "X", color=RED, label="failure")
    axes.update_datalim([(0, 0)])
    axes.margins(x=0.04, y=0.12)
    label = f"deflection at x = {result.deflection_at:.0f} mm (mm)"
    axes.set(title="Load and deflection", xlabel=label, ylabel="load factor", ylim=(0, None))
    drawing.legend_below(axes, columns=2)


def _response(
    axes: Axes, response: StrengthenedBeamResult | Response, colour: str, name: str
) -> None:
    failure = response.failure
    bound = " or more" * failure.lower_bound
    label = f"{name}: {failure.mode.replace('-', ' ')} at {failure.load_factor:.3g}{bound}"
    axes.plot(response.curve.deflection, response.curve.load_factor, color=colour, label=label)
    for key, (_, marker) in _EVENTS.items():
        if event := getattr(response, key):
            drawing.mark(axes, event.deflection, event.load_factor, marker, colour)
            axes.lines[-1].set_clip_on(False)  # Held loads may cause it, at a factor of 0.
    drawing.mark_demand(axes, failure.deflection, failure.load_factor, ok=False)


def _modes(axes: Axes, result: StrengthenedBeamResult) -> None:
    used = {name: each.utilisation for name, each in asdict(result.margins).items() if each}
    colours = [RED if name == result.failure.mode.replace("-", "_") else BLUE for name in used]
    names = [name.replace("_", "\n") for name in used]
    bars = axes.barh(names, list(used.values()), 0.5, color=colours)
    axes.bar_label(bars, fmt="{:z.2f}", padding=2, fontsize=7)
    axes.set(title="Modes at failure", xlabel="utilisation", xlim=(0, 1.35), xticks=[0, 0.5, 1])
    axes.set_ylim(max(len(used), 3) - 0.5, -0.5)
    axes.grid(visible=False, axis="y")


def _strips(panels: Sequence[Axes], result: StrengthenedBeamResult) -> None:
    force, shear = panels
    label = "adhesive at yield"
    for given, strip in zip(result.case.strips, result.strips, strict=True):
        style = elevation.line_style(given, result.case.strips)
        force.plot(strip.x, strip.force / KN, style, color=BLUE)
        shear.plot(strip.x, strip.shear, style, color=BLUE)
        if (limit := given.adhesive.yield_stress) and strip.plastic_length:
            for start, end in drawing.runs(strip.x, np.abs(strip.shear) >= 0.999 * limit):
                for axes in panels:
                    axes.axvspan(start, end, color=ORANGE, alpha=0.25, lw=0, label=label)
    force.set_ylabel("strip force\n(kN)")
    shear.set_ylabel("adhesive\nshear (MPa)")
    drawing.legend(shear, loc="upper right")
