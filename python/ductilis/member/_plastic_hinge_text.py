"""What the summary and the report say of a plastic hinge."""

from collections.abc import Iterator

from ductilis._base._text import in_unit, line
from ductilis._base._wording import number
from ductilis._cases._checks import check_tables
from ductilis._drawing.method import OTHERWISE, Defaults, Method
from ductilis.member._generated import LengthFormula, PlasticHinge, ReinforcedSection
from ductilis.member._plastic_hinge import PlasticHingeResult
from ductilis.section._materials_text import describe_materials, material_defaults

SOURCES = (
    "A. Pisanty, Reinforced Concrete, chapter 6. Numbers such as (6.14) are its equations.",
    "EN 1992-1-1:2004, Design of concrete structures, 5.5, for the redistribution.",
)
_LENGTHS = {"mattock": "Mattock's 0.5 d + 0.05 z", "corley": "Corley's 0.5 d + 1.008 z/√d, in mm"}


def summary(result: PlasticHingeResult) -> Iterator[str]:
    yield f"Plastic hinge, with its length by {result.case.hinge.length_formula.title()}"
    if result.case.cross_section:
        yield from line("plastic moment", result.plastic_moment, "kNm")
        yield from line("effective depth", result.effective_depth, "mm")
        yield from line("tension steel", result.steel_area, "mm^2")
        yield from line("ultimate concrete strain", result.strains.concrete_ultimate, "mm/m")
        yield from line("ultimate steel strain", result.strains.steel_ultimate, "mm/m")
    yield from line("curvature at yield", result.yield_curvature, "1/km")
    yield from line("ultimate curvature", result.ultimate_curvature, "1/km")
    yield from line("curvature ductility", result.curvature_ductility)
    yield from line("neutral axis over effective depth", result.neutral_axis_ratio)
    yield from line("hinge length", result.hinge_length, "mm")
    yield from line("rotation capacity", result.rotation_capacity, "mrad")
    yield from line("elastic rotation of the span", result.elastic_rotation, "mrad")
    yield from line("total rotation of the span", result.total_rotation, "mrad")
    yield from line("redistribution allowed", result.redistribution_limit)
    yield from check_tables(result.checks)


def finding(result: PlasticHingeResult) -> str:
    return f"The hinge can turn by {number(in_unit('mrad', result.rotation_capacity))} mrad."


def method(case: PlasticHinge) -> Method:
    paragraphs = [
        "A curvature is the sum of the strains of the compressed face and of the tension steel, "
        "over the effective depth.",
        describe_rotation(case.hinge.length_formula),
    ]
    defaults: Defaults = {}
    if drawn := case.cross_section:
        materials = describe_materials(drawn.section, drawn.concrete)
        paragraphs.append(f"The strains come from the cross-section. {materials}")
        defaults = section_defaults(drawn, "cross_section") | {"hinge.*": OTHERWISE}
    return Method(
        name="Plastic hinge",
        paragraphs=paragraphs,
        limits="The hinge's length is empirical. Strains that are given must be states of "
        "equilibrium of the section, which is not checked. Nor is shear.",
        signs="Strains, curvatures and rotations are magnitudes.",
        sources=SOURCES,
        caption="Strains over the depth, the curvature along the hinge as the method idealises it, "
        "and the utilisation of any checks.",
        defaults=defaults,
    )


def describe_rotation(formula: LengthFormula) -> str:
    return (
        "A hinge can turn by (φu - φy) lp, where φy and φu are the curvatures at first yield and "
        f"at the ultimate. Its length lp is {_LENGTHS[formula]}, with d the effective depth and z "
        "the distance to zero moment. The redistribution may be 30% if the steel's hardening "
        "ratio is at least 1.08, and 20% from 1.05; with fck, the neutral axis limits it too."
    )


def section_defaults(drawn: ReinforcedSection, path: str) -> Defaults:
    rules = material_defaults(drawn.section, drawn.concrete)
    return {f"{path}.{key}": rule for key, rule in rules.items()}
