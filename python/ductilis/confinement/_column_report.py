"""The figure and the method of a confined column."""

import itertools
from typing import TYPE_CHECKING, Any

import numpy as np
from msgspec.structs import replace

from ductilis import _core
from ductilis._base._errors import InputError, SolveError
from ductilis._drawing import drawing
from ductilis._drawing.drawing import BLUE, GREEN, GREY, INK, KN, PER_MILLE, RED
from ductilis._drawing.method import Defaults, Method, Supplied
from ductilis._drawing.wording import brief, number
from ductilis._reports.tables import grid
from ductilis.confinement._column import Comparison, ConfinedColumn, ConfinedColumnResult
from ductilis.confinement._field_report import SOURCE
from ductilis.confinement._generated import Curve
from ductilis.confinement._text import compared

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

# Each law's source, and what applies if the modulus and the peak strain are left out.
_LAWS = {
    "eid-dancygier": ("Dancygier and Eid (2004)", "5000√fc", "0.0016 + 1.5e-5 fc"),
    "richart": ("Richart and others (1928)", "", "0.002"),
    "kent-park": ("Kent and Park (1971)", "", ""),
    "modified-kent-park": ("Park, Priestley and Gill (1982)", "", ""),
    "fafitis-shah": ("Fafitis and Shah (1985)", "4784√fc", ""),
    "sheikh-uzumeri": ("Sheikh and Uzumeri (1982)", "", "0.0022"),
    "mander": ("Mander, Priestley and Park (1988)", "5000√fc", "0.002"),
    "cusson-paultre": ("Cusson and Paultre (1995)", "3320√fc + 6900", "0.0005 fc^0.4"),
    "legeron-paultre": ("Légeron and Paultre (2003)", "3320√fc + 6900", "0.0005 fc^0.4"),
    "razvi-saatcioglu": (
        "Razvi and Saatcioglu (1999)",
        "3320√fc + 6900",
        "0.0028 - 0.0008 min(1, 40/fc)",
    ),
    "en1992": ("EN 1992-1-1:2004, 3.1.9", "", ""),
    "lam-teng": ("Lam and Teng (2003)", "4730√fc", "0.002"),
}
_ELASTIC_STRAIN = 1e-9
_INTEGRATED = {
    "plasticity": "The core follows a plasticity model after Imran and Pantazopoulou (2001), as "
    "the source uses it. It is a reconstruction, not their model: the paper was not available. "
    "The lateral pressure follows from the core's expansion, step by step.",
    "drucker-prager": "The core follows Drucker and Prager's plasticity, with the friction and "
    "dilation angles given. The lateral pressure follows from the core's expansion.",
}


def finding(result: ConfinedColumnResult) -> str:
    stress, strain = number(result.peak_stress), number(result.peak_strain / PER_MILLE)
    return f"The core's greatest stress is {stress} MPa, at a strain of {strain} mm/m."


def method(case: ConfinedColumn) -> Method:
    source, *_ = _LAWS.get(case.model, ("",))
    paragraphs = [
        _INTEGRATED.get(case.model)
        or f"The core follows the closed-form law of {source}. It was not built from the original "
        "paper, so check it against that before a design rests on it; the manual says how sure "
        "each part is.",
        "No partial factor is applied. The load is that of the core less the bars, of "
        "elastic-plastic bars, and of a cover that follows Popovics' curve and then spalls.",
    ]
    if case.design:
        paragraphs.append(
            f"The design value is the lightest {case.design.vary} from which all heavier ones "
            "meet every target. All results are for that value, which is not rounded."
        )
    return Method(
        name="Confined column",
        paragraphs=paragraphs,
        limits="The load is concentric and short-term. There is no slenderness, buckling of bars "
        "or size effect. In tests, strains scatter far more than strengths.",
        signs="Compression is positive, but the strain and stress of a hoop are positive in "
        "tension. Stresses are those of the core's concrete.",
        sources=[SOURCE],
        caption="The core's axial stress against strain, and what else the model gives.",
        defaults=_defaults(case),
    )


def _defaults(case: ConfinedColumn) -> Defaults:
    _, *rules = _LAWS.get(case.model, ("", "5000√fc", ""))
    defaults: Defaults = {"cover.spalling_strain": "3 times the unconfined peak strain"}
    for key, rule, value in zip(
        ("modulus", "peak_strain"), rules, _unconfined_values(case), strict=True
    ):
        defaults[f"concrete.{key}"] = Supplied(value, rule) if value and "fc" in rule else rule
    if case.model == "drucker-prager":
        angle = case.concrete.friction_angle
        defaults["concrete.dilation_angle"] = Supplied(angle, "the friction angle")
    if case.hoops and case.hoops.fy:
        defaults["longitudinal.fy"] = Supplied(case.hoops.fy, "the hoops'")
    if case.core and case.core.width:
        defaults["hoops.legs"] = "one at each bar"
    return defaults


def _unconfined_values(case: ConfinedColumn) -> tuple[float | None, float | None]:
    """The modulus and the peak strain that the solver takes, where it tells them."""
    keys = case._solver_input()
    try:
        if case.model in _INTEGRATED:
            plain = ConfinedColumn(model=case.model, concrete=case.concrete, core=case.core)
            solution = _core.confined_column.Solution(plain._solver_input())
            stress = solution.curve(np.array(_ELASTIC_STRAIN))["stress"]
            return float(stress) / _ELASTIC_STRAIN, None
        if case.design:
            table, key = case.design.vary.split(".")
            keys[table][key] = _core.confined_column.solve(keys)["design_value"]
        return _core.section.unconfined(keys)
    except (InputError, SolveError):
        return None, None  # A study may start from a case that has no result.


def comparison_html(comparison: Comparison) -> str:
    from ductilis._reports.page import notebook_tables

    headings, cells = compared(comparison)
    rows = [
        [model, *(cell if isinstance(cell, str) else number(cell) for cell in row)]
        for model, row in zip(comparison.results, cells, strict=True)
    ]
    heads = ["model", *(head.replace("[", "(").replace("]", ")") for head in headings)]
    refused = list(comparison.refusals.items())
    tables = [*grid("Models", heads, rows), *grid("Not applicable", ["model", "reason"], refused)]
    warned = [
        f"{model}: {notice.message} ({notice.code})"
        for model, result in comparison.results.items()
        for notice in result.warnings
    ]
    return notebook_tables("Confined column, by each model", tables, warned)


def draw(result: ConfinedColumnResult, figure: "Figure") -> None:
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


def _stress(axes: "Axes", result: ConfinedColumnResult, curve: Curve | None) -> None:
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


def _unconfined(axes: "Axes", result: ConfinedColumnResult) -> None:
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


def _unloading(axes: "Axes", result: ConfinedColumnResult) -> None:
    case = result.case
    legs = list(itertools.pairwise((0, *case.strains)))
    if case.model in _INTEGRATED and any(end < start for start, end in legs):
        count = max(2, min(60, 3000 // len(legs)))
        strains = np.concatenate([np.linspace(*leg, count)[1:] for leg in legs])
        path = replace(case, strains=strains.tolist()).solve().points
        x, y = np.array([(point.strain, point.stress) for point in path], dtype=float).T
        axes.plot(
            x / PER_MILLE, y, color=GREEN, lw=0.9, zorder=1.9, label="through the strains given"
        )
