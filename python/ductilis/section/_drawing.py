"""A section, drawn to scale."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from numpy.typing import NDArray

from ductilis._drawing import drawing
from ductilis._drawing.drawing import BLUE, CONCRETE, INK, RED
from ductilis.section._generated import Hole, Region, Section, Strip

_Corners = NDArray[np.float64]
_TURN = np.linspace(0, 2 * np.pi, 121)
_CIRCLE = np.column_stack([np.cos(_TURN), np.sin(_TURN)])


def draw_section(axes: Axes, section: Section, centroid: tuple[float, float]) -> None:
    outline = _corners(section)
    axes.fill(*outline.T, facecolor=CONCRETE, edgecolor=INK, linewidth=0.8)
    parts: list[tuple[_Corners, dict[str, Any]]] = []
    for region in section.regions:
        colour, label = (
            ("#b9d7ea", "confined") if region.confinement else ("#b5b5b5", "own concrete")
        )
        look = {
            "facecolor": colour,
            "edgecolor": BLUE if region.confinement else INK,
            "label": label,
        }
        parts.append((_corners(region) + np.array([region.x, region.y]), look))
    for hole in section.holes:
        look = {"facecolor": "white", "edgecolor": INK}
        parts.append((_corners(hole) + np.array([hole.x, hole.y]), look))
    # A part may lie within a larger one.
    for corners, style in sorted(parts, key=lambda part: -_area(part[0])):
        axes.fill(*corners.T, linewidth=0.8, **style)
    radii = [(bar.diameter or np.sqrt(4 * (bar.area or 0) / np.pi)) / 2 for bar in section.bars]
    bars = [r * _CIRCLE[::6] + (bar.x, bar.y) for r, bar in zip(radii, section.bars, strict=True)]
    axes.add_collection(PolyCollection(bars, color=INK, linewidth=0.3, zorder=3))
    for strip in section.strips:
        ends = _strip_ends(strip, outline, centroid)
        axes.plot(*ends.T, color=RED, linewidth=2.2, solid_capstyle="butt", label="strip")
    axes.plot(*centroid, "+", color=INK, markersize=7, markeredgewidth=0.7, label="centroid")
    axes.set_aspect("equal", adjustable="datalim")
    axes.margins(0.08)
    axes.grid(visible=False)
    axes.set(title="Section", xlabel="x (mm)", ylabel="y (mm)")
    drawing.legend_below(axes, columns=3)


def _corners(part: Section | Region | Hole) -> _Corners:
    if part.shape == "polygon":
        return np.array(part.vertices)
    if part.shape == "circle":
        return np.asarray((part.diameter or 0) / 2 * _CIRCLE)
    flange, top = (part.width or 0) / 2, (part.height or 0) / 2
    right = [(flange, -top), (flange, top)]
    if part.shape != "rectangle":
        web, thickness = (part.web_width or 0) / 2, part.flange_thickness or 0
        foot, over = web, -top
        if part.shape == "I":
            foot = (part.bottom_flange_width or 2 * flange) / 2
            over += part.bottom_flange_thickness or thickness
        under = top - thickness
        right[:1] = [(foot, -top), (foot, over), (web, over), (web, under), (flange, under)]
    return np.array(right + [(-x, y) for x, y in reversed(right)])


def _area(corners: _Corners) -> float:
    x, y = corners.T
    return float(abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2)


def _strip_ends(strip: Strip, outline: _Corners, centroid: tuple[float, float]) -> _Corners:
    through = int(strip.face in ("bottom", "top"))
    middle = np.array(centroid)
    if strip.face in ("bottom", "left"):
        middle[through] = outline[:, through].min() - strip.thickness / 2
    else:
        middle[through] = outline[:, through].max() + strip.thickness / 2
    for axis, given in enumerate((strip.x, strip.y)):
        if given is not None:
            middle[axis] = given
    half = np.eye(2)[1 - through] * strip.width / 2
    return np.array([middle - half, middle + half])
