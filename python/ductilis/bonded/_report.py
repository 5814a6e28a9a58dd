"""What a report says of a bonded beam."""

from ductilis._drawing.method import Method
from ductilis._drawing.wording import number
from ductilis.bonded._analysis import BondedBeam, BondedBeamResult
from ductilis.bonded._figure import draw

__all__ = ["draw", "finding", "method"]

SOURCE = (
    "O. Rabinovitch and E. Hamed, Ductility of reinforced concrete members upgraded with "
    "composite materials, National Building Research Institute, Technion, 2004."
)
LAWS = {
    "linear": "The linear adhesive has the shear strain τ/G.",
    "cubic": "The cubic adhesive is elastic, with the shear strain (τ/G)(1 + (τ/τref)²). The form "
    "of this law is inferred from the source.",
    "elastoplastic": "The elastoplastic adhesive is linear up to its yield stress, flows at that "
    "stress, and unloads elastically.",
    "bilinear": "The bilinear adhesive has the slope G up to its yield stress, and then the "
    "hardening ratio times G. It hardens kinematically.",
}


def finding(result: BondedBeamResult) -> str:
    deflection = max((step.max_deflection for step in result.steps), key=abs)
    words = f"The largest deflection is {number(deflection)} mm"
    if shears := [strip.max_shear for step in result.steps for strip in step.strips]:
        words += f", and the largest adhesive shear {number(max(shears))} MPa"
    return f"{words}."


def method(case: BondedBeam) -> Method:
    defaults = {"loads.*.strip": "none", "loads.*.start": "whole", "loads.*.end": "whole"}
    for stiffness in ("axial_stiffness", "bending_stiffness"):
        defaults[f"beam.segments.*.{stiffness}"] = "the beam's"
    return Method(
        name="Beam with bonded strips",
        paragraphs=[
            "The beam and each strip are Bernoulli-Euler beams. The adhesive between them has no "
            "stiffness along the beam, so its shear is constant through its thickness and its "
            "peel is linear. At a square edge the shear is zero; a fillet carries it. The "
            "equations are derived from the source's assumptions.",
            *(LAWS[law] for law in dict.fromkeys(strip.adhesive.law for strip in case.strips)),
            "With linear adhesives the solution is exact. Otherwise it is found by multiple "
            "shooting, through the load factors in order, to the tolerance on the shear. A hinge "
            "is rigid up to its moment, and then rotates.",
        ],
        limits="The beam is elastic between its hinges, with the stiffnesses given. Displacements "
        "are small. Nothing checks debonding, rupture, crushing or buckling. Peel stresses at a "
        "square corner serve to compare designs, and are not to be set against a strength.",
        signs="x runs from the left end. Positive are deflections and loads downward, reactions "
        "upward and clockwise, tension (peel too) and sagging. Adhesive shear is positive where "
        "the strip's force grows with x.",
        sources=[SOURCE],
        caption="The beam with its loads at a factor of 1; its depth is not to scale. Each panel "
        "along it names its extreme values, of at most six steps."
        + (" The strip end with the most peel at the concrete is enlarged." if case.strips else ""),
        defaults=defaults,
    )
