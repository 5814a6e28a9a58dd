"""The figure of a bonded beam: its elevation, its fields along x, and one strip end enlarged."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ductilis._base._numbers import evenly_chosen
from ductilis._drawing import drawing, elevation
from ductilis._drawing.drawing import BLUE, GREY, KN, ORANGE, RED
from ductilis.bonded._bonded_beam import BondedBeamResult
from ductilis.bonded._figure_data import Profiles, places, profiles
from ductilis.bonded._generated import BondedBeam

_MOST_STEPS = 6
_ALONG = {
    "force": ("strip force (kN)", KN),
    "shear": ("adhesive shear (MPa)", 1.0),
    "peel_concrete": ("peel at concrete (MPa)", 1.0),
}


class _StepCurves(NamedTuple):
    step: int
    colour: str
    label: str
    profiles: Profiles


def draw(result: BondedBeamResult, figure: Figure) -> None:
    case = result.case
    heaviest = _heaviest_step(result)
    shown = _steps_shown(result, heaviest)
    heights = [1.15, 1, 1, 1, 1] if case.strips else [1, 1, 1, 1]
    has_details = bool(case.strips) or len(result.steps) > 1
    above, *below = drawing.stacked(figure, 1.35 * len(heights), 2 * has_details)
    side, deflection, *others = above.subplots(len(heights), sharex=True, height_ratios=heights)
    elevation.draw(side, case)
    for hinge in case.hinges:
        drawing.mark(side, hinge.at, 0, "o", RED)
    for each in shown:
        x, beam = each.profiles.x, each.profiles.beam
        deflection.plot(x, beam["deflection"], color=each.colour, label=each.label)
    deflection.set_ylabel("deflection (mm)")
    deflection.invert_yaxis()
    drawing.label_extremes(deflection)
    if case.strips:
        for axes, name in zip(others, _ALONG, strict=True):
            _along_strips(axes, case, shown, name)
        _shade_yielding(result, shown, heaviest, others[:2])
    else:
        _bare_beam(others, shown)
    for axes in (deflection, *others):
        drawing.zero_line(axes)
        axes.margins(y=0.22)
    others[-1].set_xlabel("x (mm)")
    above.align_ylabels()
    if len(result.steps) > 1:
        drawing.legend(deflection, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3)
    if has_details:
        count = 2 * bool(case.strips) + (len(result.steps) > 1)
        details = below[0].subplots(1, count, squeeze=False)[0]
        if case.strips:
            _strip_end(details[0], details[1], result, shown)
        if len(result.steps) > 1:
            _history(details[-1], result, shown)


def _heaviest_step(result: BondedBeamResult) -> int:
    return int(np.argmax([abs(step.load_factor) for step in result.steps]))


def _steps_shown(result: BondedBeamResult, heaviest: int) -> list[_StepCurves]:
    count = len(result.steps)
    chosen = evenly_chosen(range(count), _MOST_STEPS if count <= _MOST_STEPS else _MOST_STEPS - 1)
    steps = sorted({*chosen, heaviest})
    x = places(result, steps)
    others = iter(drawing.COLOURS[1:])
    return [
        _StepCurves(
            step,
            BLUE if step == heaviest else next(others),
            f"step {step}: load factor {result.steps[step].load_factor:.4g}",
            profiles(result, x, step),
        )
        for step in steps
    ]


def _along_strips(axes: Axes, case: BondedBeam, shown: Sequence[_StepCurves], name: str) -> None:
    label, size = _ALONG[name]
    styles = [elevation.line_style(strip, case.strips) for strip in case.strips]
    for each in shown:
        x, _, covered, strips = each.profiles
        # One broken line is far quicker to draw than a line for each strip.
        pieces: dict[str, list[Any]] = {style: [] for style in styles}
        for style, on, fields in zip(styles, covered, strips, strict=True):
            pieces[style] += [[[np.nan], [np.nan]], [x[on], fields[name] / size]]
        for style, parts in pieces.items():
            axes.plot(*np.hstack(parts[1:]), style, color=each.colour)
    axes.set_ylabel(label.replace(" (", "\n("))
    drawing.label_extremes(axes)


def _bare_beam(panels: Sequence[Axes], shown: Sequence[_StepCurves]) -> None:
    moment, shear = panels
    for each in shown:
        x, beam = each.profiles.x, each.profiles.beam
        moment.plot(x, beam["total_moment"] / drawing.KNM, color=each.colour)
        shear.plot(x, beam["total_shear_force"] / KN, color=each.colour)
    moment.set_ylabel("moment (kNm)")
    moment.invert_yaxis()
    shear.set_ylabel("shear force (kN)")
    for axes in panels:
        drawing.label_extremes(axes)


def _shade_yielding(
    result: BondedBeamResult, shown: Sequence[_StepCurves], heaviest: int, panels: Sequence[Axes]
) -> None:
    x = shown[0].profiles.x
    before = np.zeros(len(x), bool)
    for each in shown:
        for on, fields in zip(each.profiles.covered, each.profiles.strips, strict=True):
            before[on] |= fields["plastic_strain"] != 0
    zones = [zone for strip in result.steps[heaviest].strips for zone in strip.plastic_zones]
    for zone in zones:
        before[x.searchsorted(zone.start) : x.searchsorted(zone.end, "right")] = False
    label = "adhesive yielding" + (f" at step {heaviest}" if len(result.steps) > 1 else "")
    for axes in panels:
        for zone in zones:
            axes.axvspan(zone.start, zone.end, color=ORANGE, alpha=0.25, lw=0, label=label)
        for start, end in drawing.runs(x, before):
            axes.axvspan(start, end, color=GREY, alpha=0.18, lw=0, label="yielded at another time")
    drawing.legend(panels[0], loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)


def _strip_end(
    shear: Axes, peel: Axes, result: BondedBeamResult, shown: Sequence[_StepCurves]
) -> None:
    """The end that pulls hardest on the concrete. Of two alike, the first."""
    ends = [
        (getattr(strip, end).peel_concrete, each, index, end)
        for each in shown
        for index, strip in enumerate(result.steps[each.step].strips)
        for end in ("start", "end")
    ]
    most = max(stress for stress, *_ in ends)
    _, worst, index, end = next(e for e in ends if e[0] >= most - 1e-3 * abs(most))
    strip = result.case.strips[index]
    reach = min(10 * strip.adhesive.thickness, strip.end - strip.start)
    distance = reach * np.linspace(0, 1, 150) ** 2
    x = strip.start + distance if end == "start" else strip.end - distance
    for each in shown:
        fields = result.fields(x, each.step).strips[index]
        shear.plot(distance, fields.shear, color=each.colour)
        if each is worst:
            peel.plot(distance, fields.peel_concrete, color=each.colour, label="at concrete")
            peel.plot(distance, fields.peel_strip, ":", color=each.colour, label="at strip")
    shear.set(title=f"Strip {index}, its end at x = {x[0]:g} mm", ylabel="adhesive shear (MPa)")
    step = f", step {worst.step}" if len(result.steps) > 1 else ""
    peel.set(title=f"The same end{step}", ylabel="peel (MPa)")
    drawing.legend(peel)
    for axes in (shear, peel):
        axes.set_xlabel("from the end (mm)")
        drawing.zero_line(axes)
        axes.margins(y=0.1)


def _history(axes: Axes, result: BondedBeamResult, shown: Sequence[_StepCurves]) -> None:
    points = np.array([(step.max_deflection, step.load_factor) for step in result.steps])
    axes.plot(*points.T, ".:", color=GREY, linewidth=0.8)
    for each in shown:
        axes.plot(*points[each.step], "o", color=each.colour)
    axes.update_datalim([(0, 0)])
    axes.set(title="History", xlabel="largest deflection (mm)", ylabel="load factor")
