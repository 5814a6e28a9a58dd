"""Cases that grow in one direction. As a program, it prints the peak memory of one of them.

A process's peak memory never falls, so each is measured in a process of its own.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np
from peak_memory import peak_bytes

import ductilis
from ductilis._io._examples import example_file
from support.bundled import keys_of, with_changes


def solver_of(name, changes):
    keys = with_changes(keys_of(name), changes)
    return lambda: ductilis.load(keys).solve()


def file_of_stations(count):
    text = example_file("bonded-beam-linear-square").read_text()
    places = ", ".join(map(str, np.linspace(0, 3000, count)))
    lines = [line for line in text.splitlines() if not line.startswith("stations")]
    folder = tempfile.TemporaryDirectory()
    Path(folder.name, "case.toml").write_text("\n".join([f"stations = [{places}]", *lines]))
    return lambda: ductilis.load(Path(folder.name, "case.toml")).solve()


def bonded_spans(count):
    strip = keys_of("bonded-beam-linear-square")["strips"][0]
    strips = [strip | {"start": 3000 * i + 150, "end": 3000 * i + 2850} for i in range(count)]
    return solver_of("bonded-beam-linear-square", {"beam.spans": [3000] * count, "strips": strips})


def bonded_strips(count, adhesive=None):
    strip, pitch = keys_of("bonded-beam-linear-square")["strips"][0], 3000 / count
    strip["adhesive"] |= adhesive or {}
    strips = [strip | {"start": pitch * (i + 0.1), "end": pitch * (i + 0.9)} for i in range(count)]
    return solver_of("bonded-beam-linear-square", {"strips": strips})


def yielding_strips(count):
    return bonded_strips(count, {"law": "elastoplastic", "yield_stress": 0.6})


def history(count):
    return solver_of("bonded-beam-cycle", {"history": [1, 0] * (count // 2)})


def continuous_spans(count):
    spans = np.random.default_rng(0).uniform(5000, 7000, count).tolist()
    beam = {"spans": spans, "bending_stiffness": 4e13}
    beam |= {"sagging_plastic_moment": 1.5e8, "hogging_plastic_moment": 1e8}
    loads = [{"kind": "uniform", "value": 20}]
    return solver_of("continuous-beam-three-spans", {"beam": beam, "loads": loads})


def elements(count):
    return solver_of("strengthened-beam-epoxy", {"elements": count})


def vertices(count):
    angles = np.linspace(0, 2 * np.pi, count, endpoint=False)
    corners = 250 + 500 * np.column_stack([np.cos(angles), np.sin(angles)])
    return solver_of("section-trapezoid", {"section.vertices": corners.tolist()})


def grid_points(count):
    result, side = solver_of("hoop-field-endless", {})(), round(count**0.5)
    radius = result.case.core.radius
    return lambda: result.fields(np.linspace(0, radius, side)[:, None], np.linspace(-20, 20, side))


def ages(count):
    return solver_of("long-term-column-pisanty-example", {"ages": np.geomspace(110, 2e4, count)})


def staged_loads(count):
    loads = [{"age": 30 + 10 * i, "force": 1e6 / count} for i in range(count)]
    return solver_of("long-term-column-single-load", {"loads": loads, "ages": [2e4]})


# What grows: a usual size, ten times that, a larger one, and a function from a size to the work.
GROWTHS = {
    "a file of stations": ((100, 1000, 10_000), file_of_stations),
    "bonded beam, spans with a strip each": ((2, 20, 200), bonded_spans),
    "bonded beam, strips on one span": ((4, 40, 400), bonded_strips),
    "bonded beam, strips that yield": ((2, 20, 100), yielding_strips),
    "bonded beam, history steps that yield": ((4, 40, 400), history),
    "continuous beam, spans": ((4, 40, 200), continuous_spans),
    "strengthened beam, elements": ((60, 600, 2000), elements),
    "section, vertices": ((24, 240, 2400), vertices),
    "hoop field, grid points": ((40_000, 400_000, 4_000_000), grid_points),
    "long-term column, ages": ((50, 500, 5000), ages),
    "long-term column, loads": ((2, 20, 200), staged_loads),
}


def main(what, size):
    make = GROWTHS[what][1]
    make(4)()  # Loads the code, which is no part of a case's memory.
    work = make(size)
    Path("/proc/self/clear_refs").write_text("5")  # Resets the peak.
    before = peak_bytes()
    work()
    print(peak_bytes() - before)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
