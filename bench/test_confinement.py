"""Confined columns against OpenSees, and hoop fields against NumPy. Nothing asserts a time."""

import statistics
import time

import numpy as np
import pytest
from confinement_peers import opensees_stresses, series_stresses
from figures import duration

import ductilis
from ductilis._io._examples import example_file
from ductilis.confinement import ConfinedColumn
from support.opensees_loader import import_opensees

PEERS = ["openseespy", "numpy", "scipy"]
ROUNDS = 9
ROWS = 20000
# The bundled cases' tolerances.
ALLOWED = {"peak_stress": 0.003, "peak_strain": 0.02, "strain_85": 0.01}
FIELD_ERROR = 2e-5


def race(*runners):
    """The median processor time of each. They take turns, so a busy spell slows all alike."""
    times = [[] for _ in runners]
    for _ in range(ROUNDS):
        for taken, runner in zip(times, runners, strict=True):
            start = time.process_time()
            runner()
            taken.append(time.process_time() - start)
    return [statistics.median(taken) for taken in times]


def test_column_rows(figures, capfd):
    opensees = import_opensees()
    case = ductilis.load(example_file("confined-formula-mander-spiral"))
    tables = {"concrete": case.concrete, "core": case.core, "hoops": case.hoops}
    lanes = ConfinedColumn(**tables)
    base = {
        "concrete.fc": 32.0,
        "core.radius": 219.0,
        "hoops.bar_diameter": 11.0,
        "hoops.pitch": 55.0,
        "hoops.fy": 340.0,
    }
    random = np.random.default_rng(0)
    inputs = {path: value * random.uniform(0.8, 1.2, ROWS) for path, value in base.items()}
    peer_rows = np.transpose(list(inputs.values()))[:40].tolist()

    table = ductilis.batch(lanes, inputs, ALLOWED, threads=1)
    exact = ductilis.batch(lanes, inputs | {"tolerance": 1e-9}, ALLOWED, threads=1)
    assert table["ok"].all()
    for path, allowed in ALLOWED.items():
        np.testing.assert_allclose(table[path], exact[path], rtol=allowed)
    # It is another model, but of the same columns.
    peaks = [max(opensees_stresses(opensees, *row)) for row in peer_rows]
    np.testing.assert_allclose(peaks, table["peak_stress"][:40], rtol=0.15)

    peer, ours = race(
        lambda: [opensees_stresses(opensees, *row) for row in peer_rows],
        lambda: ductilis.batch(lanes, inputs, ALLOWED, threads=1),
    )
    capfd.readouterr()  # OpenSees prints its input.
    peer /= len(peer_rows)
    figures.race("confined columns", "column row, in SIMD lanes", ours / ROWS, peer, 30)


@pytest.mark.parametrize(
    ("name", "outermost", "lowest", "allowed", "tolerance"),
    [
        # On the surface the series falls only as 1/n, so there the peer is let off with far less.
        ("to the surface", 1, -0.2, 1e-2, 0.0),
        ("inside", 0.995, -0.2, 1e-8, 1e-8),
        ("inside", 0.995, -0.2, FIELD_ERROR, FIELD_ERROR),
        ("inside, not mirrored", 0.995, 0, 1e-8, 1e-8),
        ("inside, not mirrored", 0.995, 0, FIELD_ERROR, FIELD_ERROR),
    ],
)
def test_field(figures, name, outermost, lowest, allowed, tolerance):
    threadpoolctl = pytest.importorskip("threadpoolctl", reason="install the extra named bench")
    # The example's own points are no part of the peer's job.
    case = ductilis.load(
        ductilis.load(example_file("hoop-field-endless")).to_dict() | {"points": []}
    )
    r, z = np.linspace(0, outermost, 200), np.linspace(lowest, 0.2, 200)
    radii, heights = 100 * r[:, None], 100 * z

    def ours():
        fields = case.solve().fields(radii, heights, tolerance=tolerance)
        return fields.radial, fields.hoop, fields.axial, fields.shear

    # Both are held to the series summed to round-off. On the surface it cannot be, so there the
    # peer is held to ours, which tests/hoop_field holds to the boundary conditions.
    found = np.array(ours())
    exact = found.copy()
    exact[:, r < 1] = series_stresses(r[r < 1], z, 1000)
    assert np.abs(found - exact).max() <= (tolerance or 1e-8)

    def peer_error(terms, rows):
        return np.abs(np.array(series_stresses(r[rows], z, terms)) - exact[:, rows]).max()

    # The fewest terms that do for the outermost row, where the error is largest.
    terms = next(
        terms
        for terms in np.unique(np.geomspace(20, 1e5, 200).astype(int))
        if peer_error(terms, slice(-1, None)) <= allowed
    )
    assert peer_error(terms, slice(None)) <= allowed

    # The first call finds the caches emptied by the peer. Then ours runs about as long as the peer.
    with threadpoolctl.threadpool_limits(1):
        peer, first, own = race(
            lambda: [series_stresses(r, z, terms)[0][0, 0] for _ in range(5)],
            ours,
            lambda: [ours()[0][0, 0] for _ in range(100)],
        )
    more = {"first call": duration(first), "peer's terms": f"{terms:,}"}
    figures.race("hoop fields", f"{name}, to {allowed:.0e}", own / 100, peer / 5, 20, more)
