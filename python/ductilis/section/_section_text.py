"""What the summary and the report say of a section."""

from collections.abc import Iterator

from ductilis._base._text import Columns, figure, in_unit, line, table, table_of
from ductilis._base._wording import number
from ductilis._cases._checks import check_tables
from ductilis._drawing.method import Method
from ductilis.section._generated import Curve, Load, LoadResult, SectionCase
from ductilis.section._materials_text import EUROCODE, describe_materials, material_defaults
from ductilis.section._section import SectionResult, demand_of

_ENDS = {
    "concrete": "the concrete crushes",
    "core": "the core reaches its ultimate strain",
    "steel": "a bar reaches its ultimate strain",
    "strip": "a strip ruptures or debonds",
    "softening": "the moment has fallen from its peak",
    "axial": "the axial force can no longer be carried",
    "none": "no limit is reached",
}


def summary(result: SectionResult) -> Iterator[str]:
    yield "Section; compression is positive, and a positive moment compresses the top"
    yield from line("area", result.area, "mm^2")
    yield f"  centroid: x = {result.centroid_x:z.2f} mm, y = {result.centroid_y:z.2f} mm"
    yield from line("squash load", result.squash_load, "kN")
    yield from line("tension capacity", result.tension_capacity, "kN")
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
            list(zip(*columns, strict=True)),
        )
    yield from check_tables(result.checks)


def _load(load: Load, found: LoadResult) -> Iterator[str]:
    if found.curve is None or found.negative_curve is None:
        yield "  the section cannot carry it"
        return
    yield from line("moment capacity", found.moment_capacity, "kN*m")
    yield from line("negative moment capacity", found.negative_moment_capacity, "kN*m")
    _, direction = demand_of(load)
    if biaxial := found.biaxial:
        yield from line(f"capacity toward {direction:.4g} deg", biaxial.moment, "kN*m")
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
            [curvature, "failed" if moment is None else moment]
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
    points = {name: point for name, point in named.items() if point}
    columns: Columns = {
        "": list(points),
        "curvature [1/km]": "curvature",
        "moment [kN*m]": "moment",
        "face [mm/m]": "concrete_strain",
        "bar [mm/m]": [point.steel_strain for point in points.values()],
        "axis depth [mm]": [point.neutral_axis_depth for point in points.values()],
    }
    cracks = "peaks as the concrete cracks, and " * bool(curve.peaks_at_cracking)
    title += f": {cracks}ends as {_ENDS[curve.limit]}"
    if ductility := curve.curvature_ductility:
        title += f"; curvature ductility {ductility:.3g}"
    yield from table_of(title, list(points.values()), columns)


def finding(result: SectionResult) -> str:
    loads = result.squash_load, -result.tension_capacity
    squash, tension = (number(in_unit("kN", load)) for load in loads)
    return f"The section's squash load is {squash} kN, and its capacity in tension {tension} kN."


def method(case: SectionCase) -> Method:
    return Method(
        name="Section under axial force and bending",
        paragraphs=[
            describe_materials(case.section, case.concrete),
            "At each axial force the curvature grows until a material reaches its limit strain, "
            "or the moment falls to the residual ratio of its peak. The capacity is that peak. "
            "A moment's utilisation is at the same axial force.",
            "Capacities and curves keep the neutral axis parallel to x. The checks turn it until "
            "no moment about y is left, unless the section is held sideways. They give a force in "
            "compression an eccentricity of at least h/30 and 20 mm, about each axis in turn.",
        ],
        limits="A fibre that unloads goes back along its curve. Bars neither buckle nor slip.",
        signs="Compression is positive. x points right and y up. Moments are about the centroid "
        "of the gross concrete; a positive one about x compresses the top, and about y the right.",
        sources=[EUROCODE],
        caption="The section and its capacities, with each demand marked. A demand that has a "
        "direction is marked on the contour for its axial force. A demand inside the diagram can "
        "fail, by a check that the diagram does not show.",
        defaults=material_defaults(case.section, case.concrete),
    )
