"""What the summary and the report say of a confined column."""

from collections.abc import Iterator

import numpy as np

from ductilis import _core
from ductilis._base._errors import InputError, SolveError
from ductilis._base._grids import grid
from ductilis._base._text import Columns, bullets, converted, figure, lines, table_of, tabulated
from ductilis._base._wording import number
from ductilis._cases._analysis import notebook_tables
from ductilis._drawing.method import OTHERWISE, Defaults, DefaultValue, Method
from ductilis.confinement._confined_column import Comparison, ConfinedColumn, ConfinedColumnResult
from ductilis.confinement._hoop_field_text import SOURCE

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
INTEGRATED = {
    "plasticity": "The core follows a plasticity model after Imran and Pantazopoulou (2001), as "
    "the source uses it. It is a reconstruction, not their model: the paper was not available. "
    "The lateral pressure follows from the core's expansion, step by step.",
    "drucker-prager": "The core follows Drucker and Prager's plasticity, with the friction and "
    "dilation angles given. The lateral pressure follows from the core's expansion.",
}

_COLUMN = {
    "peak stress [MPa]": "peak_stress",
    "peak strain [mm/m]": "peak_strain",
    "strain at 85% [mm/m]": "strain_85",
    "ultimate strain [mm/m]": "ultimate_strain",
    "peak load [kN]": "peak_load",
}
_CONFINEMENT = {
    "strain at the peak load [mm/m]": "strain_at_peak_load",
    "lateral pressure at the peak [MPa]": "lateral_pressure_at_peak",
    "hoop stress at the peak [MPa]": "hoop_stress",
    "volumetric ratio [%]": "volumetric_ratio",
    "effectiveness": "effectiveness",
    "equivalent sleeve [mm]": "sleeve_thickness",
}
_POINTS = {
    "strain [mm/m]": "strain",
    "stress [MPa]": "stress",
    "pressure [MPa]": "lateral_pressure",
    "hoop strain [mm/m]": "hoop_strain",
    "hoop stress [MPa]": "hoop_stress",
    "shortening [mm]": "shortening",
    "load [kN]": "load",
}


def summary(result: ConfinedColumnResult) -> Iterator[str]:
    case = result.case
    yield f"Confined column by {case.model}; compression is positive"
    if case.design and result.design_value:
        yield f"  design: {case.design.vary} = {figure(result.design_value)} mm"
    yield from lines(result, _COLUMN | _CONFINEMENT)
    if result.hoop_yield:
        strain, stress = figure(1e3 * result.hoop_yield.strain), figure(result.hoop_yield.stress)
        yield f"  the hoops yield at {strain} mm/m and {stress} MPa"
    if result.ruptured:
        yield f"  the {'jacket breaks' if case.jacket else 'hoops break'} at the ultimate strain"
    yield from table_of("Points", result.points, _POINTS)


def _compared(comparison: Comparison) -> Columns:
    return {"model": list(comparison.results), "design [mm]": "design_value", **_COLUMN}


def comparison_summary(comparison: Comparison) -> Iterator[str]:
    results = list(comparison.results.values())
    columns = {**_compared(comparison), "": [len(result.warnings) * "*" for result in results]}
    yield from table_of("Models; each * is a warning", results, columns)
    if assumed := dict.fromkeys(item for result in results for item in result.scope().assumed):
        yield ""
        yield from bullets("Assumed", list(assumed))
    if comparison.refusals:
        yield ""
        yield "  Not applicable"
        yield from (f"    {model}: {reason}" for model, reason in comparison.refusals.items())


def finding(result: ConfinedColumnResult) -> str:
    stress, strain = number(result.peak_stress), number(1e3 * result.peak_strain)
    return f"The core's greatest stress is {stress} MPa, at a strain of {strain} mm/m."


def method(case: ConfinedColumn) -> Method:
    source, *_ = _LAWS.get(case.model, ("",))
    paragraphs = [
        INTEGRATED.get(case.model)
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
    defaults: Defaults = {"cover.spalling_strain": OTHERWISE}
    for key, rule, value in zip(
        ("modulus", "peak_strain"), rules, _unconfined_values(case), strict=True
    ):
        defaults[f"concrete.{key}"] = DefaultValue(value, rule) if value and "fc" in rule else rule
    if case.model == "drucker-prager":
        defaults["concrete.dilation_angle"] = DefaultValue(case.concrete.friction_angle)
    if case.hoops and case.hoops.fy:
        defaults["longitudinal.fy"] = DefaultValue(case.hoops.fy)
    if case.core and case.core.width:
        defaults["hoops.legs"] = OTHERWISE
    return defaults


def _unconfined_values(case: ConfinedColumn) -> tuple[float | None, float | None]:
    """The modulus and the peak strain that the solver takes, where it tells them."""
    keys = case._solver_input()
    try:
        if case.model in INTEGRATED:
            plain = ConfinedColumn(model=case.model, concrete=case.concrete, core=case.core)
            solution = _core.ConfinedColumnSolution(plain._solver_input())
            stress = solution.curve(np.array(_ELASTIC_STRAIN))["stress"]
            return float(stress) / _ELASTIC_STRAIN, None
        if case.design:
            table, key = case.design.vary.split(".")
            keys[table][key] = case._solver.solve(keys)["design_value"]
        return _core.unconfined_concrete(keys)
    except (InputError, SolveError):
        return None, None  # A study may start from a case that has no result.


def comparison_html(comparison: Comparison) -> str:
    headings, cells = tabulated(list(comparison.results.values()), _compared(comparison))
    shown = (map(converted, headings, row) for row in cells)
    rows = [[cell if isinstance(cell, str) else number(cell) for cell in row] for row in shown]
    heads = [head.replace("[", "(").replace("]", ")") for head in headings]
    refused = list(comparison.refusals.items())
    tables = [*grid("Models", heads, rows), *grid("Not applicable", ["model", "reason"], refused)]
    warned = [
        f"{model}: {notice.message} ({notice.code})"
        for model, result in comparison.results.items()
        for notice in result.warnings
    ]
    return notebook_tables("Confined column, by each model", tables, warned)
