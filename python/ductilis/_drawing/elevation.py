"""A beam seen from the side, with its supports and loads.

x is in mm. Heights are not to scale: the beam fills -1 to 1.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from ductilis._drawing.drawing import CLEAR, CONCRETE, GREY, INK, KN, KNM, tag

_BASE = 1.7  # Of the loads, clear of a strip on top.
_TIER = 2.5
_MOST_TIERS = 4
_MOST_LABELS = 12
_UNITS = {
    "uniform": ("kN/m", 1.0),
    "uniform-axial": ("kN/m along x", 1.0),
    "uniform-moment": ("kNm/m", KN),
    "temperature": ("K", 1.0),
    "point": ("kN", KN),
    "point-axial": ("kN", KN),
    "point-moment": ("kNm", KNM),
}


def draw(axes: Axes, case: Any) -> None:
    """For a case with `beam.spans`, `beam.ends` and `loads`, and perhaps `strips`."""
    strips = getattr(case, "strips", ())
    _beam(axes, case.beam.spans, case.beam.ends)
    _strips(axes, strips)
    places = (getattr(load, "strip", None) for load in case.loads)
    whole = (0, sum(case.beam.spans))
    extents = [whole if on is None else (strips[on].start, strips[on].end) for on in places]
    _loads(axes, case.loads, extents)


def _beam(axes: Axes, spans: Sequence[float], ends: Sequence[str]) -> None:
    places = np.append(0, np.cumsum(spans))
    length = places[-1]
    axes.fill([0, length, length, 0], [-1, -1, 1, 1], facecolor=CONCRETE, edgecolor=INK, lw=0.7)
    kinds = [ends[0], *["pinned"] * (len(spans) - 1), ends[1]]
    pins = [x for x, kind in zip(places, kinds, strict=True) if kind == "pinned"]
    axes.plot(pins, [-1] * len(pins), ls="", marker=[(0, 0), (-0.6, -1), (0.6, -1), (0, 0)],
              markersize=17, markerfacecolor="white", color=INK, markeredgewidth=0.8)  # fmt: skip
    for x, outward, kind in ((0, -1, ends[0]), (length, 1, ends[1])):
        if kind == "fixed":
            back = x + outward * 0.015 * length
            wall = ([x, back, back, x], [-2, -2, 2, 2])
            axes.fill(*wall, facecolor="white", edgecolor=GREY, hatch="//////", linewidth=0)
            axes.plot([x, x], [-2, 2], color=INK, linewidth=1.2)
    axes.set(xlim=(-0.025 * length, 1.025 * length), ylim=(-3.2, 3))
    axes.set_axis_off()


def _strips(axes: Axes, strips: Sequence[Any]) -> None:
    for index, strip in enumerate(strips):
        y = 1.3 if strip.face == "top" else -1.3
        axes.plot([strip.start, strip.end], [y, y], color=INK, lw=2.5, solid_capstyle="butt")
        if len(strips) <= _MOST_LABELS / 2:
            words = f"strip {index}" + (", dashed" if line_style(strip, strips) == "--" else "")
            if strip.face == "top":
                tag(axes, words, strip.start, 0, (3, 0))
            else:
                tag(axes, words, (strip.start + strip.end) / 2, y, (0, -3))


def line_style(strip: Any, strips: Sequence[Any]) -> str:
    """For a strip's curves. Strips on opposite faces may share a length."""
    return "--" if strip.face == "top" and any(each.face == "bottom" for each in strips) else "-"


def _loads(axes: Axes, loads: Sequence[Any], extents: Sequence[tuple[float, float]]) -> None:
    """`extents` are what each load covers if it has no place of its own."""
    tiers: list[list[tuple[float, float]]] = [[] for _ in range(_MOST_TIERS)]
    labelled = len(loads) <= _MOST_LABELS
    points = [load for load in loads if load.kind.startswith("point")]
    for load, (start, end) in zip(loads, extents, strict=True):
        if not load.kind.startswith("point"):
            start = start if load.start is None else load.start
            end = end if load.end is None else load.end
            free = (tier for tier in tiers if all(end <= a or b <= start for a, b in tier))
            tier = next(free, tiers[-1])
            tier.append((start, end))
            foot = _BASE + _TIER * [each is tier for each in tiers].index(True)
            _spread_load(axes, load, start, end, foot)
            if labelled:
                x = _clear_of([each.at for each in points], start, end)
                tag(axes, _label(load), x, foot + 1, (0, 1.5), bbox=CLEAR)
    top = _BASE + _TIER * sum(map(bool, tiers))
    points.sort(key=lambda load: load.at)
    gaps = np.diff([-np.inf, *(load.at for load in points), np.inf])
    crowded = np.minimum(gaps[:-1], gaps[1:]) < np.ptp(axes.get_xlim()) / 9
    for index, load in enumerate(points):
        # Labels of neighbours take turns to stand higher.
        head = max(top, 3) + 0.3 + 1.2 * (bool(crowded[index]) and index % 2)
        _point_load(axes, load, head)
        if labelled:
            tag(axes, _label(load), load.at, head, (0, 1), bbox=CLEAR)
    axes.set_ylim(top=max(top, 3) + (2.8 if points else 0))


def _clear_of(places: Sequence[float], start: float, end: float) -> float:
    """The middle of the longest stretch between point loads."""
    cuts = np.array(sorted([start, end, *(x for x in places if start < x < end)]))
    longest = np.diff(cuts).argmax()
    return float(cuts[longest : longest + 2].mean())


def _label(load: Any) -> str:
    unit, size = _UNITS[load.kind]
    words = [f"{load.value / size:.5g} {unit}"]
    if getattr(load, "gradient", None):
        words.append(f"{load.gradient:.3g} K/mm")
    if getattr(load, "strip", None) is not None:
        words.append(f"on strip {load.strip}")
    if getattr(load, "stage", "scaled") != "scaled":
        words.append(load.stage.replace("-", " "))
    return ", ".join(words)


def _spread_load(axes: Axes, load: Any, start: float, end: float, foot: float) -> None:
    outline = ([start, end, end, start], [foot, foot, foot + 1, foot + 1])
    axes.fill(*outline, facecolor="#f3f3f3", edgecolor=GREY, linewidth=0.5)
    x = np.linspace(start, end, max(2, round(32 * (end - start) / np.ptp(axes.get_xlim()))))
    forward = load.value >= 0
    look: dict[str, Any] = {"color": INK, "linestyle": "", "markersize": 3}
    if load.kind == "uniform":
        axes.vlines(x, foot, foot + 1, color=INK, linewidth=0.5)
        axes.plot(x, np.full_like(x, foot + (not forward)), marker=7 if forward else 6, **look)
    elif load.kind == "uniform-axial":
        axes.plot(x, np.full_like(x, foot + 0.5), marker=">" if forward else "<", **look)


def _point_load(axes: Axes, load: Any, head: float) -> None:
    if load.kind == "point":
        style = {"arrowstyle": "-|>" if load.value >= 0 else "<|-", "shrinkA": 0, "shrinkB": 0}
        axes.annotate("", (load.at, 1), (load.at, head), arrowprops={"color": INK, **style})
        return
    signs = "→←" if load.kind == "point-axial" else "↻↺"
    axes.plot([load.at] * 2, [1, head], color=GREY, linewidth=0.5)
    tag(axes, signs[load.value < 0], load.at, 0, (0, 0), fontsize=14)
