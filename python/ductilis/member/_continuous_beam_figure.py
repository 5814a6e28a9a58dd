"""The figure of a continuous beam."""

import itertools

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ductilis._base._wording import brief
from ductilis._drawing import drawing, elevation
from ductilis._drawing.drawing import BLUE, GREY, INK, KNM, MRAD, RED
from ductilis.member._continuous_beam import ContinuousBeamResult
from ductilis.member._continuous_beam_text import place_of

_MOST_NAMED_HINGES = 12


def draw(result: ContinuousBeamResult, figure: Figure) -> None:
    case = result.case
    below = 1.3 + 0.2 * min(len(result.hinges), _MOST_NAMED_HINGES)
    along, sequence = drawing.stacked(figure, 4.5, below)
    side, moments = along.subplots(2, sharex=True, height_ratios=[1, 2.3])
    elevation.draw(side, case)
    ring = {"boxstyle": "circle,pad=0.2", "facecolor": "white", "edgecolor": RED}
    for order, hinge in enumerate(result.hinges, start=1):
        drawing.tag(side, str(order), hinge.x, 0, (0, 0), bbox=ring)
    _moments(moments, result)
    factors, rotations = sequence.subplots(1, 2, sharey=True)
    _sequence(factors, rotations, result)


def _moments(axes: Axes, result: ContinuousBeamResult) -> None:
    moments = result.moments()
    first, last = result.first_hinge_load_factor, result.collapse_load_factor
    x, collapse, elastic = moments.x, moments.collapse / KNM, moments.elastic / KNM
    axes.fill_between(x, collapse, color=BLUE, alpha=0.08, linewidth=0)
    axes.plot(x, collapse, color=BLUE, linewidth=1.7, label=f"at collapse, load factor {last:.4g}")
    axes.plot(x, last * elastic, "--", color=GREY, linewidth=0.9, label="elastic, same load")
    axes.plot(x, first * elastic, ":", color=INK, lw=0.9, label=f"at the first hinge, {first:.4g}")
    spans = result.case.beam.spans
    supports = np.append(0, np.cumsum(spans))
    look: drawing.Style = {"color": RED, "linewidth": 0.9, "label": "plastic moment"}
    for sign, capacities in (
        (1, result.sagging_plastic_moments),
        (-1, result.span_hogging_plastic_moments),
    ):
        used = np.flatnonzero(capacities)
        levels = sign * np.array(capacities)[used] / KNM
        axes.hlines(levels, supports[used], supports[used + 1], **look)
    hogging = -np.array(result.hogging_plastic_moments) / KNM
    held = np.ones(len(supports), bool)
    held[[0, -1]] = [end == "fixed" for end in result.case.beam.ends]
    reach = 0.12 * min(spans)
    axes.hlines(hogging[held], supports[held] - reach, supports[held] + reach, **look)
    if len(result.hinges) <= _MOST_NAMED_HINGES:
        noise = 1e-6 * np.abs(collapse).max()
        for (start, end), sign in itertools.product(itertools.pairwise(supports), (1, -1)):
            peak = np.where((start <= x) & (x <= end), sign * collapse, -np.inf).argmax()
            if sign * collapse[peak] > noise and start < x[peak] < end:
                drawing.tag(axes, brief(collapse[peak]), x[peak], collapse[peak], (0, -3 * sign))
        for place, moment in zip(supports, result.collapse_support_moments, strict=True):
            if abs(moment) / KNM > noise:
                away = -7 if place == supports[-1] else 7
                level, offset = moment / KNM, (away, 3 if moment < 0 else -3)
                drawing.tag(axes, brief(level), place, level, offset, bbox=drawing.CLEAR)
    drawing.zero_line(axes)
    axes.margins(y=0.1)
    axes.invert_yaxis()
    axes.set(xlabel="x (mm)", ylabel="moment (kNm)")
    drawing.legend(axes, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=4, columnspacing=1)


def _sequence(factors: Axes, rotations: Axes, result: ContinuousBeamResult) -> None:
    hinges, last = result.hinges, result.collapse_load_factor
    orders = np.arange(1, len(hinges) + 1)
    formed = factors.barh(orders, [hinge.load_factor for hinge in hinges], 0.6, color=BLUE)
    factors.axvline(last, color=RED, linewidth=0.9, label="collapse")
    factors.set(title="Hinge sequence", xlabel="load factor when it forms", xlim=(0, 1.05 * last))
    colours = [RED if hinge.rotation_ok is False else BLUE for hinge in hinges]
    turned = rotations.barh(orders, [h.plastic_rotation / MRAD for h in hinges], 0.6, color=colours)
    for order, hinge in zip(orders, hinges, strict=True):
        if (capacity := hinge.rotation_capacity) is not None:
            look: drawing.Style = {"markersize": 12, "markeredgewidth": 1.8, "label": "capacity"}
            rotations.plot(capacity / MRAD, order, "|", color=INK, **look)
    rotations.margins(x=0.2)
    rotations.set(title="Rotation at collapse", xlabel="plastic rotation (mrad)", xlim=(0, None))
    if len(hinges) <= _MOST_NAMED_HINGES:
        places = [
            place_of(h) + ", hogging" * (h.support is None and h.sense == "hogging") for h in hinges
        ]
        factors.set_yticks(orders, [f"{n}: {place}" for n, place in enumerate(places, start=1)])
        factors.bar_label(formed, fmt="%.4g", label_type="center", color="white", fontsize=7)
        rotations.bar_label(turned, fmt=brief, padding=2, fontsize=7)
    else:
        factors.set_ylabel("hinge")
    factors.invert_yaxis()
    for axes in (factors, rotations):
        axes.grid(visible=False, axis="y")
        drawing.legend(axes, loc="lower right", bbox_to_anchor=(1, 1), borderaxespad=0)
