"""The figure of a section."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from msgspec.structs import replace

from ductilis._base._wording import brief
from ductilis._drawing import drawing
from ductilis._drawing.drawing import GREY, INK, KN, KNM, PER_KM
from ductilis.section._drawing import draw_section
from ductilis.section._generated import Curve, Load, LoadResult
from ductilis.section._section import SectionResult, demand_of

_MOST_CURVES = 6
_POINTS = {"cracking": "v", "steel_yield": "o", "peak": "^", "ultimate": "s"}


class _LoadCurves(NamedTuple):
    load: Load
    found: LoadResult
    colour: str

    @property
    def label(self) -> str:
        return f"N = {brief(self.load.axial_force / KN)} kN"


def draw(result: SectionResult, figure: Figure) -> None:
    case = replace(result.case, loads=[*map(_along_its_direction, result.case.loads)])
    result = replace(result, case=case)
    feasible = [index for index, found in enumerate(result.loads) if found.feasible]
    hardest = sorted(
        feasible, key=lambda i: (result.loads[i].adequate is not False, -_use(result, i))
    )
    loads = [case.loads[index] for index in sorted(hardest[:_MOST_CURVES])]
    is_biaxial = any(load.direction is not None for load in loads)
    # The figure has its own points, however few the case asks for.
    counts = {"curve_points": 200, "diagram_points": 81, "contour_points": 72 * is_biaxial}
    fine = replace(case, loads=loads, **counts).solve()
    forces = list(dict.fromkeys(load.axial_force for load in loads))
    colours = [drawing.COLOURS[forces.index(load.axial_force)] for load in loads]
    shown = [*map(_LoadCurves, loads, fine.loads, colours)]
    rows: list[Any] = [["section", "diagram"]]
    if shown:
        rows.append(["curves", "contours" if is_biaxial else "curves"])
    figure.set_figheight(3.5 * len(rows) + 0.2 * len(forces))
    panels = figure.subplot_mosaic(rows)
    draw_section(panels["section"], case.section, (result.centroid_x, result.centroid_y))
    _diagram(panels["diagram"], result, fine, shown)
    if shown:
        _curves(panels["curves"], shown, columns=2 if is_biaxial else 3)
        if len(shown) < len(feasible):
            panels["curves"].set_title(
                f"Moment and curvature: {len(shown)} of {len(feasible)} loads"
            )
    if is_biaxial:
        _contours(panels["contours"], shown)


def _along_its_direction(load: Load) -> Load:
    moment, direction = demand_of(load)
    return replace(load, moment=moment, direction=direction, moment_x=None, moment_y=None)


def _use(result: SectionResult, index: int) -> float:
    return result.loads[index].utilisation or 0


def _demand_label(found: LoadResult) -> str:
    if not found.feasible:
        return "force cannot be carried"
    return "demand, ok" if found.adequate else "demand, FAILS"


def _diagram(
    axes: Axes, result: SectionResult, fine: SectionResult, shown: Sequence[_LoadCurves]
) -> None:
    diagram = fine.diagram
    moments = np.append(diagram.moment_capacity, diagram.negative_moment_capacity[::-1]) / KNM
    forces = np.append(diagram.axial_force, diagram.axial_force[::-1]) / KN
    axes.fill(moments, forces, facecolor="#eef4f8", edgecolor=INK, linewidth=1.1, zorder=0.4)
    drawing.zero_line(axes)
    axes.axvline(0, color=GREY, linewidth=0.6, zorder=1)
    for each in shown:
        ends = np.array([each.found.negative_moment_capacity, each.found.moment_capacity]) / KNM
        look: drawing.Style = {
            "color": each.colour,
            "label": f"{each.label}: {' to '.join(map(brief, ends))} kNm",
        }
        axes.plot(ends, [each.load.axial_force / KN] * 2, ".-", linewidth=0.8, **look)
    demands: dict[tuple[bool, str], list[tuple[float, float]]] = {}
    for load, found in zip(result.case.loads, result.loads, strict=True):
        if not found.feasible or (found.adequate is not None and load.direction is None):
            kind = found.feasible and bool(found.adequate), _demand_label(found)
            demands.setdefault(kind, []).append(((load.moment or 0) / KNM, load.axial_force / KN))
    for (ok, label), places in demands.items():
        x, y = np.transpose(places)
        drawing.mark_demand(axes, x, y, ok, label)
    axes.set(title="N-M diagram", xlabel="moment about x (kNm)", ylabel="axial force (kN)")
    drawing.legend_below(axes)


def _curves(axes: Axes, shown: Sequence[_LoadCurves], columns: int) -> None:
    about_x = [each for each in shown if each.load.direction is None]
    met: set[str] = set()
    for each in shown:
        curve, negative = each.found.curve, each.found.negative_curve
        assert curve
        assert negative
        met |= _curve(axes, curve, each.colour, each.label + _ductilities(curve, negative))
        if min((each.load.moment or 0, *each.load.curvatures)) < 0:
            met |= _curve(axes, negative, each.colour, "")
    for name, marker in _POINTS.items():
        if name in met:
            drawing.mark(axes, [], [], marker, INK, name.replace("_", " "))
    for load, _, colour in about_x:
        if load.moment is not None:
            axes.axhline(load.moment / KNM, color=colour, linewidth=0.8, linestyle="--")
            axes.plot([], [], "--", color=INK, linewidth=0.8, label="demand")
    drawing.zero_line(axes)
    axes.set(title="Moment and curvature", xlabel="curvature (1/km)", ylabel="moment about x (kNm)")
    drawing.legend_below(axes, columns)


def _ductilities(curve: Curve, negative: Curve) -> str:
    senses = {"sagging": curve.curvature_ductility, "hogging": negative.curvature_ductility}
    if not any(senses.values()):
        return ""
    words = (f"{sense} {format(mu, '.3g') if mu else 'none'}" for sense, mu in senses.items())
    return f", ductility:\n{', '.join(words)}"


def _curve(axes: Axes, curve: Curve, colour: str, label: str) -> set[str]:
    """Gives the names of the points that it marked."""
    named = {name: point for name in _POINTS if (point := getattr(curve, name))}
    if curve.peak == curve.ultimate:
        del named["peak"]
    curvature = np.append(curve.curvature, [point.curvature for point in named.values()])
    moment = np.append(curve.moment, [point.moment for point in named.values()])
    order = np.abs(curvature).argsort()
    axes.plot(curvature[order] / PER_KM, moment[order] / KNM, color=colour, label=label)
    for name, point in named.items():
        drawing.mark(axes, point.curvature / PER_KM, point.moment / KNM, _POINTS[name], colour)
    return set(named)


def _contours(axes: Axes, shown: Sequence[_LoadCurves]) -> None:
    for load, found, colour in shown:
        if load.direction is None or found.contour is None:
            continue
        x, y = found.contour.moment_x / KNM, found.contour.moment_y / KNM
        axes.fill(x, y, facecolor="none", edgecolor=colour, linewidth=1.3)
        if capacity := found.biaxial:
            tip = capacity.moment_x / KNM, capacity.moment_y / KNM
            axes.plot([0, tip[0]], [0, tip[1]], color=colour, linewidth=0.7)
            label = f"{brief(capacity.moment / KNM)} kNm at {load.direction:.4g}°"
            drawing.mark(axes, *tip, "o", colour, label)
        if load.moment is not None:
            angle, size = np.radians(load.direction), load.moment / KNM
            place = size * np.cos(angle), size * np.sin(angle)
            drawing.mark_demand(axes, *place, found.adequate, _demand_label(found))
    drawing.zero_line(axes)
    axes.axvline(0, color=GREY, linewidth=0.6, zorder=1)
    axes.set_aspect("equal", adjustable="datalim")
    axes.set(title="Biaxial capacity", xlabel="moment about x (kNm)", ylabel="moment about y (kNm)")
    drawing.legend_below(axes, columns=2)
