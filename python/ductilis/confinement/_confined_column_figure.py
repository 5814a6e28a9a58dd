"""The figure of a confined column."""

import itertools
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from msgspec.structs import replace

from ductilis._base._errors import InputError, SolveError
from ductilis._base._wording import brief
from ductilis._drawing import drawing
from ductilis._drawing.drawing import BLUE, GREEN, GREY, INK, KN, PER_MILLE, RED
from ductilis.confinement._confined_column import ConfinedColumn, ConfinedColumnResult
from ductilis.confinement._confined_column_text import INTEGRATED
from ductilis.confinement._generated import Curve


def draw(result: ConfinedColumnResult, figure: Figure) -> None:
    curve = None if result.case.model == "richart" else result.curve()
    beside = {
        label: values / size
        for label, values, size in (
            ("lateral pressure (MPa)", curve.lateral_pressure if curve else None, 1.0),
            ("load on the column (kN)", curve.load if curve else None, KN),
        )
        if values is not None and values.any()
    }
    figure.set_figheight(5.6 if beside else 3.6)
    rows: list[Any] = [["stress"] * len(beside), list(beside)] if beside else [["stress"]]
    panels = figure.subplot_mosaic(rows, height_ratios=[1.7, 1][: len(rows)])
    _stress(panels["stress"], result, curve)
    for label, values in beside.items():
        assert curve
        panels[label].plot(curve.strain / PER_MILLE, values, color=BLUE)
        panels[label].set_ylabel(label)
    if (load := panels.get("load on the column (kN)")) and result.peak_load:
        peak = (result.strain_at_peak_load or 0) / PER_MILLE, result.peak_load / KN
        drawing.mark(load, *peak, "o", BLUE, f"peak: {brief(peak[1])} kN")
        drawing.legend(load, loc="lower right")
    for axes in panels.values():
        axes.update_datalim([(0, 0)])
        axes.margins(y=0.1)
        axes.set(xlabel="axial strain (mm/m)", xlim=(0, None), ylim=(0, None))


def _stress(axes: Axes, result: ConfinedColumnResult, curve: Curve | None) -> None:
    case = result.case
    named = [("peak", "o", result.peak_strain, result.peak_stress)]
    if curve:
        axes.plot(curve.strain / PER_MILLE, curve.stress, color=BLUE, lw=1.8, label="core")
        if result.hoop_yield:
            named.append(("hoops yield", "^", result.hoop_yield.strain, result.hoop_yield.stress))
        if result.strain_85 and result.strain_85 <= result.end_strain:
            named.append(("85% of the peak", "s", result.strain_85, 0.85 * result.peak_stress))
        if (last := result.ultimate_strain) and last <= result.end_strain:
            breaks = "jacket breaks" if case.jacket else "hoops break"
            stress = float(result.curve(last).stress)
            named.append((breaks if result.ruptured else "ultimate", "X", last, stress))
        _unconfined(axes, result)
        _unloading(axes, result)
    else:
        axes.vlines(result.peak_strain / PER_MILLE, 0, result.peak_stress, BLUE, linewidth=1.8)
        axes.update_datalim([(1.5 * result.peak_strain / PER_MILLE, 0)])
    fc = case.concrete.fc
    axes.axhline(fc, color=INK, linewidth=0.8, linestyle=":", label=f"fc = {fc:g} MPa")
    for name, marker, strain, stress in sorted(named, key=lambda point: point[2]):
        label = f"{name}: {brief(stress)} MPa at {brief(strain / PER_MILLE)} mm/m"
        drawing.mark(axes, strain / PER_MILLE, stress, marker, RED if marker == "X" else INK, label)
    title = f"Model: {case.model}" + ("" if curve else ", which gives a peak and no curve")
    if case.design and result.design_value:
        title += f"; designed {case.design.vary} = {brief(result.design_value)} mm"
    axes.set(title=title, ylabel="axial stress (MPa)")
    drawing.legend_below(axes, columns=2)


def _unconfined(axes: Axes, result: ConfinedColumnResult) -> None:
    case = result.case
    if not (case.hoops or case.jacket or case.lateral_pressure):
        return
    try:
        plain = ConfinedColumn(model=case.model, concrete=case.concrete, core=case.core).solve()
    except (InputError, SolveError):
        return  # Most laws say nothing of concrete without hoops.
    curve = plain.curve(np.linspace(0, min(plain.end_strain, result.end_strain), 300))
    alive = slice(np.flatnonzero(curve.stress > 1e-3 * plain.peak_stress).max(initial=0) + 2)
    axes.plot(
        curve.strain[alive] / PER_MILLE, curve.stress[alive], "--", color=GREY, label="unconfined"
    )


def _unloading(axes: Axes, result: ConfinedColumnResult) -> None:
    case = result.case
    legs = list(itertools.pairwise((0, *case.strains)))
    if case.model in INTEGRATED and any(end < start for start, end in legs):
        count = max(2, min(60, 3000 // len(legs)))
        strains = np.concatenate([np.linspace(*leg, count)[1:] for leg in legs])
        path = replace(case, strains=strains.tolist()).solve().points
        x, y = np.array([(point.strain, point.stress) for point in path], dtype=float).T
        axes.plot(
            x / PER_MILLE, y, color=GREEN, lw=0.9, zorder=1.9, label="through the strains given"
        )
