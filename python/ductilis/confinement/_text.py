"""The readable summaries of confinement results."""

from collections.abc import Iterator, Sequence
from typing import Any

from ductilis._base._text import Cell, bullets, figure, table
from ductilis.confinement._column import Comparison, ConfinedColumnResult
from ductilis.confinement._field import HoopFieldResult

# An attribute, its heading with any unit, and the factor to that unit.
_Shown = tuple[str, str, float]

_FIELD: Sequence[_Shown] = (
    ("pressure_ratio", "passive pressure over axial stress", 1),
    ("pressure", "pressure under a hoop [MPa]", 1),
    ("hoop_stress", "hoop stress [MPa]", 1),
    ("sleeve_thickness", "equivalent sleeve [mm]", 1),
    ("uniform_radius", "radius of the uniform core [mm]", 1),
)
_HOOPS: Sequence[_Shown] = (
    ("z", "z [mm]", 1),
    ("pressure", "pressure [MPa]", 1),
    ("stress", "stress [MPa]", 1),
)
_FIELD_POINTS: Sequence[_Shown] = (
    ("r", "r [mm]", 1),
    ("z", "z [mm]", 1),
    *((name, f"{name} [MPa]", 1) for name in ("radial", "hoop", "axial", "shear")),
    ("radial_displacement", "outward [um]", 1e3),
    ("axial_displacement", "along z [um]", 1e3),
)
_COLUMN: Sequence[_Shown] = (
    ("peak_stress", "peak stress [MPa]", 1),
    ("peak_strain", "peak strain [mm/m]", 1e3),
    ("strain_85", "strain at 85% [mm/m]", 1e3),
    ("ultimate_strain", "ultimate strain [mm/m]", 1e3),
    ("peak_load", "peak load [kN]", 1e-3),
)
_CONFINEMENT: Sequence[_Shown] = (
    ("strain_at_peak_load", "strain at the peak load [mm/m]", 1e3),
    ("lateral_pressure_at_peak", "lateral pressure at the peak [MPa]", 1),
    ("hoop_stress", "hoop stress at the peak [MPa]", 1),
    ("volumetric_ratio", "volumetric ratio [%]", 100),
    ("effectiveness", "effectiveness", 1),
    ("sleeve_thickness", "equivalent sleeve [mm]", 1),
)
_COLUMN_POINTS: Sequence[_Shown] = (
    ("strain", "strain [mm/m]", 1e3),
    ("stress", "stress [MPa]", 1),
    ("lateral_pressure", "pressure [MPa]", 1),
    ("hoop_strain", "hoop strain [mm/m]", 1e3),
    ("hoop_stress", "hoop stress [MPa]", 1),
    ("shortening", "shortening [mm]", 1),
    ("load", "load [kN]", 1e-3),
)


def summarise_field(result: HoopFieldResult) -> Iterator[str]:
    yield "Elastic stresses between hoops; compression is positive"
    yield from _lines(result, _FIELD)
    if result.case.hoops.pressures == "individual":
        yield from table("Hoops", *_cells(result.hoops, _HOOPS))
    yield from table("Points", *_cells(result.points, _FIELD_POINTS))


def summarise_column(result: ConfinedColumnResult) -> Iterator[str]:
    case = result.case
    yield f"Confined column by {case.model}; compression is positive"
    if case.design and result.design_value:
        yield f"  design: {case.design.vary} = {figure(result.design_value)} mm"
    yield from _lines(result, (*_COLUMN, *_CONFINEMENT))
    if result.hoop_yield:
        strain, stress = figure(1e3 * result.hoop_yield.strain), figure(result.hoop_yield.stress)
        yield f"  the hoops yield at {strain} mm/m and {stress} MPa"
    if result.ruptured:
        yield f"  the {'jacket breaks' if case.jacket else 'hoops break'} at the ultimate strain"
    yield from table("Points", *_cells(result.points, _COLUMN_POINTS))


def compared(comparison: Comparison) -> tuple[list[str], list[list[Cell]]]:
    """Headings, and a row for each model that applies."""
    results = list(comparison.results.values())
    return _cells(results, (("design_value", "design [mm]", 1), *_COLUMN))


def summarise_comparison(comparison: Comparison) -> Iterator[str]:
    results = comparison.results.values()
    headings, rows = compared(comparison)
    named: list[list[Cell]] = [
        [result.case.model, *row, len(result.warnings) * "*"]
        for result, row in zip(results, rows, strict=True)
    ]
    yield from table("Models; each * is a warning", ["model", *headings, ""], named)
    if assumed := dict.fromkeys(item for result in results for item in result.scope().assumed):
        yield ""
        yield from bullets("Assumed", list(assumed))
    if comparison.refusals:
        yield ""
        yield "  Not applicable"
        yield from (f"    {model}: {reason}" for model, reason in comparison.refusals.items())


def _lines(result: Any, shown: Sequence[_Shown]) -> Iterator[str]:
    for name, heading, factor in shown:
        if (value := getattr(result, name)) is not None:
            label, _, unit = heading.removesuffix("]").partition(" [")
            yield f"  {label}: {figure(factor * value)} {unit}".rstrip()


def _cells(items: Sequence[Any], shown: Sequence[_Shown]) -> tuple[list[str], list[list[Cell]]]:
    """Headings and rows, without the columns that no item has."""
    shown = [one for one in shown if any(getattr(item, one[0]) is not None for item in items)]
    rows: list[list[Cell]] = [
        ["-" if (value := getattr(item, name)) is None else f * value for name, _, f in shown]
        for item in items
    ]
    return [heading for _, heading, _ in shown], rows
