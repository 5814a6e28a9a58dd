"""What the summary and the report say of a column."""

from collections.abc import Iterator

from ductilis._base._text import line
from ductilis._cases._checks import check_tables
from ductilis._drawing.method import OTHERWISE, Method
from ductilis.creep._creep_text import mean_strength
from ductilis.section._column import ColumnResult
from ductilis.section._generated import Column
from ductilis.section._materials_text import EUROCODE, describe_materials, material_defaults

_METHODS = {
    "approximate": "A short column is checked for N at the eccentricity |M|/N + ea. A slender one "
    "is checked for the slender factor times N, and gains the eccentricity 0.0005 k1 le²/h, with "
    "k1 = min(1, Ac fcd/2N): at its middle if it is braced, and otherwise at each end that is not "
    "pinned. This approximate method ends at a slenderness of 90.",
    "general": "The standard asks for a nonlinear analysis and gives no procedure, so this one is "
    "the program's own. A pin-ended column of length le carries N and a constant first-order "
    "moment. The total moment obeys M″ = -N κ(M), with the section's own curve, and creep "
    "multiplies the concrete's strains by 1 + φ. The design moment is the largest first-order "
    "moment plus N ea. The capacity is the greatest for which there is a deflected shape.",
}


def summary(result: ColumnResult) -> Iterator[str]:
    kind = "slender" if result.slender else "short"
    yield f"Column by the {result.case.method} method: {kind}, and {result._verdict()}"
    yield from line("effective length factor", result.effective_length_factor)
    yield from line("effective length", result.effective_length, "mm")
    yield from line("slenderness", result.slenderness)
    yield from line("creep coefficient", result.creep_coefficient)
    yield from line("added eccentricity", result.added_eccentricity, "mm")
    yield from line("total eccentricity", result.total_eccentricity, "mm")
    yield from line("design axial force", result.design_axial_force, "kN")
    for label, moment in {
        "design moment": result.design_moment,
        "moment capacity": result.moment_capacity,
        "first-order moment capacity": result.first_order_moment_capacity,
        "model column's estimate": result.model_column_moment,
        "section's moment capacity": result.section_moment_capacity,
    }.items():
        yield from line(label, moment, "kN*m")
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


def finding(result: ColumnResult) -> str:
    strength = result._verdict()
    if result.utilisation is not None:
        strength += f": the utilisation of its strength is {result.utilisation:z.3f}"
    return f"The column is {'slender' if result.slender else 'short'}, and {strength}."


def method(case: Column) -> Method:
    defaults = material_defaults(case.section, case.concrete)
    for path in ("load.moment_middle", "creep.notional_size", "column.other_axis.*"):
        defaults[path] = OTHERWISE
    if case.creep:
        defaults["creep.fcm"] = mean_strength(case.creep.model, case.creep.fck)
    if case.method == "general" and not case.creep:
        defaults["column.creep_coefficient"] = "0"
    return Method(
        name=f"Column, by the {case.method} method",
        paragraphs=[
            "The column is isolated and prismatic, and its moments act about x. Loads and "
            "strengths are design values. It is slender if le/i of the gross section is above 40. "
            "The imperfection ea is the larger of 20 mm and h/30.",
            "Unless the column is held sideways, the verdict allows no moment about y, and the "
            "same method checks the axial force alone about y, and about the weak principal axis "
            "if that is skew.",
            _METHODS[case.method]
            + " Here a slender column gains ea too."
            * (case.column.always_add_imperfection and case.method == "approximate"),
            describe_materials(case.section, case.concrete),
        ],
        limits="The rule for the middle of an unbraced column, the treatment of unsymmetric "
        "sections and the steel design are not in the source.",
        signs="Compression is positive. End moments of equal sign mean single curvature.",
        sources=[
            "SI 466 part 2 (2006), as given in A. Pisanty, Reinforced Concrete, chapter 18. "
            "Clause numbers are that chapter's.",
            EUROCODE,
        ],
        caption="The section, and the design load against its capacity about x in the weaker "
        "sense, with the neutral axis level.",
        defaults=defaults,
    )
