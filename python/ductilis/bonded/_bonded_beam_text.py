"""What the summary and the report say of a bonded beam."""

from collections.abc import Iterator

from ductilis._base._text import Cell, figure, table
from ductilis._base._wording import number
from ductilis._drawing.method import OTHERWISE, WHOLE_LOADS, Method
from ductilis.bonded._bonded_beam import BondedBeamResult
from ductilis.bonded._generated import BondedBeam, Step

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
_KN = 1e3
_JOULE = 1e3
_STRESSES = ["shear [MPa]", "peel at concrete [MPa]", "peel at strip [MPa]"]


def summary(result: BondedBeamResult) -> Iterator[str]:
    case, solver = result.case, result.summary
    yield from _describe(result)
    for index, step in enumerate(result.steps):
        yield ""
        yield f"Step {index}: load factor {step.load_factor:g}"
        yield f"  Largest deflection  {figure(step.max_deflection)} mm"
        yield f"  Dissipated energy   {figure(step.dissipated_energy / _JOULE)} J"
        yield from _beam_tables(case, step)
        yield from _strip_tables(case, step)
    yield ""
    yield "Positive: deflection down, reaction up and clockwise, tension (peel too), sagging."
    yield (
        f"Solver: {solver.method}, {solver.stop}; iterations {solver.iterations}, "
        f"load steps {solver.load_steps}, segments {solver.segments}, "
        f"residual {solver.residual:.1e}"
    )


def _describe(result: BondedBeamResult) -> Iterator[str]:
    case = result.case
    spans = " + ".join(f"{span:g}" for span in case.beam.spans)
    yield f"Beam: {spans} mm, ends {' and '.join(case.beam.ends)}"
    for index, (strip, limits) in enumerate(zip(case.strips, result.strips, strict=True)):
        yield (
            f"Strip {index}: {strip.face} face, {strip.start:g} to {strip.end:g} mm, "
            f"{strip.width:g} mm wide; {strip.adhesive.law} adhesive, {strip.adhesive.edge} ends"
        )
        if limits.yield_strain is not None:
            yield (
                f"  The adhesive yields at {strip.adhesive.yield_stress:g} MPa, "
                f"a shear strain of {100 * limits.yield_strain:.3g}%"
            )
        if limits.force_limit is not None:
            yield f"  It can anchor a force of at most {figure(limits.force_limit / _KN)} kN"


def _beam_tables(case: BondedBeam, step: Step) -> Iterator[str]:
    yield from table(
        "Reactions",
        ["x [mm]", "force [kN]", "moment [kNm]", "axial [kN]"],
        [(f"{r.x:g}", r.force, r.moment, r.axial_force) for r in step.reactions],
    )
    yield from table(
        "Beam at the stations",
        ["x [mm]", "deflection [mm]", "beam moment [kNm]", "total moment [kNm]"],
        [(f"{s.x:g}", s.deflection, s.beam_moment, s.total_moment) for s in step.stations],
    )
    yield from table(
        "Hinges",
        ["x [mm]", "moment [kNm]", "rotation [mrad]", "dissipated [J]"],
        [
            (f"{given.at:g}", h.moment, h.rotation, h.dissipated_energy)
            for given, h in zip(case.hinges, step.hinges, strict=True)
        ],
    )


def _strip_tables(case: BondedBeam, step: Step) -> Iterator[str]:
    for index, (given, strip) in enumerate(zip(case.strips, step.strips, strict=True)):
        rows: list[tuple[float, Cell, float, float, float]] = [
            (x, "", end.shear, end.peel_concrete, end.peel_strip)
            for x, end in ((given.start, strip.start), (given.end, strip.end))
        ]
        for station in step.stations:
            at = station.strips[index]
            if given.start < station.x < given.end:
                rows.append((station.x, at.force, at.shear, at.peel_concrete, at.peel_strip))
        yield from table(
            f"Strip {index}, from end to end",
            ["x [mm]", "force [kN]", *_STRESSES],
            [(f"{row[0]:g}", *row[1:]) for row in sorted(rows)],
        )
        forces = strip.min_force / _KN, strip.max_force / _KN
        least, most = (figure(force, max(map(abs, forces))) for force in forces)
        yield f"    Force from {least} to {most} kN; largest shear {figure(strip.max_shear)} MPa"
        if strip.plastic_zones:
            zones = ", ".join(f"{z.start:.1f} to {z.end:.1f}" for z in strip.plastic_zones)
            yield f"    Adhesive yielding over {strip.plastic_length:.1f} mm: x = {zones}"
        if given.adhesive.yield_stress is not None and strip.dissipated_energy == 0:
            yield "    Adhesive has not yielded"
        if strip.dissipated_energy > 0:
            yield f"    Adhesive has dissipated {figure(strip.dissipated_energy / _JOULE)} J"


def finding(result: BondedBeamResult) -> str:
    deflection = max((step.max_deflection for step in result.steps), key=abs)
    words = f"The largest deflection is {number(deflection)} mm"
    if shears := [strip.max_shear for step in result.steps for strip in step.strips]:
        words += f", and the largest adhesive shear {number(max(shears))} MPa"
    return f"{words}."


def method(case: BondedBeam) -> Method:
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
        defaults={"beam.segments.*": OTHERWISE, "loads.*.strip": "none", **WHOLE_LOADS},
    )
