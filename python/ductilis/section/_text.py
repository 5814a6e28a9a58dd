"""The readable summaries of sections and columns."""

from collections.abc import Iterator

from ductilis._base._text import Cell, figure, line, table
from ductilis._cases._checks import check_tables
from ductilis.section._analysis import SectionResult, demand_of
from ductilis.section._column import ColumnResult
from ductilis.section._generated import Curve, Load, LoadResult

_ENDS = {
    "concrete": "the concrete crushes",
    "core": "the core reaches its ultimate strain",
    "steel": "a bar reaches its ultimate strain",
    "strip": "a strip ruptures or debonds",
    "softening": "the moment has fallen from its peak",
    "axial": "the axial force can no longer be carried",
    "none": "no limit is reached",
}


def summarise_section(result: SectionResult) -> Iterator[str]:
    yield "Section; compression is positive, and a positive moment compresses the top"
    yield from line("area", result.area, "mm^2")
    yield f"  centroid: x = {result.centroid_x:z.2f} mm, y = {result.centroid_y:z.2f} mm"
    yield from line("squash load", result.squash_load, "kN", 1e-3)
    yield from line("tension capacity", result.tension_capacity, "kN", 1e-3)
    for load, found in zip(result.case.loads, result.loads, strict=True):
        yield ""
        yield f"Axial force {figure(load.axial_force / 1e3)} kN"
        yield from _load(load, found)
    if not result.loads:
        diagram = result.diagram
        columns = (diagram.axial_force, diagram.moment_capacity, diagram.negative_moment_capacity)
        yield from table(
            "N-M diagram",
            ["axial force [kN]", "capacity [kN*m]", "negative capacity [kN*m]"],
            [[n / 1e3, up / 1e6, down / 1e6] for n, up, down in zip(*columns, strict=True)],
        )
    yield from check_tables(result.checks)


def _load(load: Load, found: LoadResult) -> Iterator[str]:
    if found.curve is None or found.negative_curve is None:
        yield "  the section cannot carry it"
        return
    yield from line("moment capacity", found.moment_capacity, "kN*m", 1e-6)
    yield from line("negative moment capacity", found.negative_moment_capacity, "kN*m", 1e-6)
    _, direction = demand_of(load)
    if biaxial := found.biaxial:
        yield from line(f"capacity toward {direction:.4g} deg", biaxial.moment, "kN*m", 1e-6)
        yield from line("its neutral axis angle", biaxial.neutral_axis_angle, "deg")
    elif direction is not None:
        yield f"  no moment toward {direction:.4g} deg can be carried"
    if found.adequate is not None:
        used = "" if found.utilisation is None else f", at a utilisation of {found.utilisation:.3f}"
        yield f"  {'strong enough' if found.adequate else 'NOT strong enough'}{used}"
    yield from _curve("Top in compression", found.curve)
    yield from _curve("Bottom in compression", found.negative_curve)
    yield from table(
        "At the given curvatures",
        ["curvature [1/km]", "moment [kN*m]"],
        [
            [curvature * 1e6, "failed" if moment is None else moment / 1e6]
            for curvature, moment in zip(load.curvatures, found.moments, strict=True)
        ],
    )


def _curve(title: str, curve: Curve) -> Iterator[str]:
    named = {
        "cracking": curve.cracking,
        "steel yield": curve.steel_yield,
        "peak": None if curve.peak == curve.ultimate else curve.peak,
        "ultimate": curve.ultimate,
    }
    rows: list[list[Cell]] = [
        [
            name,
            point.curvature * 1e6,
            point.moment / 1e6,
            point.concrete_strain * 1e3,
            point.steel_strain * 1e3,
            "-" if point.neutral_axis_depth is None else point.neutral_axis_depth,
        ]
        for name, point in named.items()
        if point
    ]
    ductility = curve.curvature_ductility
    yield from table(
        f"{title}: {'peaks as the concrete cracks, and ' * bool(curve.peaks_at_cracking)}"
        f"ends as {_ENDS[curve.limit]}"
        + (f"; curvature ductility {ductility:.3g}" if ductility else ""),
        ["", "curvature [1/km]", "moment [kN*m]", "face [mm/m]", "bar [mm/m]", "axis depth [mm]"],
        rows,
    )


def summarise_column(result: ColumnResult) -> Iterator[str]:
    kind = "slender" if result.slender else "short"
    yield f"Column by the {result.case.method} method: {kind}, and {result._verdict()}"
    yield from line("effective length factor", result.effective_length_factor)
    yield from line("effective length", result.effective_length, "mm")
    yield from line("slenderness", result.slenderness)
    yield from line("creep coefficient", result.creep_coefficient)
    yield from line("added eccentricity", result.added_eccentricity, "mm")
    yield from line("total eccentricity", result.total_eccentricity, "mm")
    yield from line("design axial force", result.design_axial_force, "kN", 1e-3)
    for label, moment in {
        "design moment": result.design_moment,
        "moment capacity": result.moment_capacity,
        "first-order moment capacity": result.first_order_moment_capacity,
        "model column's estimate": result.model_column_moment,
        "section's moment capacity": result.section_moment_capacity,
    }.items():
        yield from line(label, moment, "kN*m", 1e-6)
    if result.failure_mode:
        yield f"  failure mode: {result.failure_mode}"
    if other := result.other_axis:
        about = "y" if other.direction == 90 else "the weak principal axis"
        yield from line(f"effective length about {about}", other.effective_length, "mm")
        yield from line(f"slenderness about {about}", other.slenderness)
    yield from line("utilisation", result.utilisation)
    was_sought = result.applicable and (not other or other.applicable) and result.case.section.bars
    if was_sought and result.required_steel_area is None:
        yield "  8% of steel would not be enough"
    yield from line("required steel", result.required_steel_area, "mm^2")
    yield from line("design steel", result.design_steel_area, "mm^2")
    if block := result.stress_block:
        yield from line("stress block: compression steel", block.compression_area, "mm^2")
        yield from line("stress block: tension steel", block.tension_area, "mm^2")
    if detailing := result.detailing:
        yield from line("least tie diameter", detailing.min_tie_diameter, "mm")
        yield from line("greatest tie spacing", detailing.max_tie_spacing, "mm")
        yield from line("critical zone", detailing.critical_length, "mm")
        yield from line("tie spacing in it", detailing.critical_tie_spacing, "mm")
    yield from check_tables(result.checks)
