"""The summary that `ductilis run` prints, in kN, kNm, mm and MPa."""

from collections.abc import Iterator

from ductilis._base._text import Cell, figure, table
from ductilis.bonded._analysis import BondedBeam, BondedBeamResult
from ductilis.bonded._generated import Step

_KN = 1e3
_KNM = 1e6
_JOULE = 1e3
_STRESSES = ["shear [MPa]", "peel at concrete [MPa]", "peel at strip [MPa]"]


def summarise(result: BondedBeamResult) -> Iterator[str]:
    case, summary = result.case, result.summary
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
        f"Solver: {summary.method}, {summary.stop}; iterations {summary.iterations}, "
        f"load steps {summary.load_steps}, segments {summary.segments}, "
        f"residual {summary.residual:.1e}"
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
        [(f"{r.x:g}", r.force / _KN, r.moment / _KNM, r.axial_force / _KN) for r in step.reactions],
    )
    yield from table(
        "Beam at the stations",
        ["x [mm]", "deflection [mm]", "beam moment [kNm]", "total moment [kNm]"],
        [
            (f"{s.x:g}", s.deflection, s.beam_moment / _KNM, s.total_moment / _KNM)
            for s in step.stations
        ],
    )
    yield from table(
        "Hinges",
        ["x [mm]", "moment [kNm]", "rotation [mrad]", "dissipated [J]"],
        [
            (f"{given.at:g}", h.moment / _KNM, h.rotation * 1e3, h.dissipated_energy / _JOULE)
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
                rows.append((station.x, at.force / _KN, at.shear, at.peel_concrete, at.peel_strip))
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
