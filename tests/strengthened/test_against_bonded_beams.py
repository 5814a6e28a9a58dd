"""With elastic concrete the beam is a bonded beam."""

import numpy as np
import pytest

import ductilis
from support.differences import of_peak, relative
from support.strengthened.strengthened_cases import (
    EPOXY,
    HEIGHT,
    SOFT,
    WIDTH,
    beam,
    codes,
    plastic,
    point,
    strip,
)

MODULUS = 30000
FILLET = SOFT | {"edge": "fillet"}
UNIFORM = {"kind": "uniform", "value": 30}
BOTTOM = strip(adhesive=FILLET)
TOP = strip(face="top", start=2200, end=3800, adhesive=FILLET)
BEAMS = {
    "linear": ({"spans": [3000]}, [BOTTOM], [UNIFORM]),
    "cubic": (
        {"spans": [3000]},
        [strip(adhesive=FILLET | {"law": "cubic", "reference_stress": 0.1})],
        [point(1200, 50e3)],
    ),
    "plastic": ({"spans": [3000]}, [strip(adhesive=plastic(0.07, FILLET))], [UNIFORM]),
    "bilinear": (
        {"spans": [3000]},
        [strip(adhesive=plastic(0.05, FILLET) | {"law": "bilinear", "hardening_ratio": 0.02})],
        [UNIFORM],
    ),
    "two spans": ({"spans": [3000, 2500]}, [BOTTOM, TOP], [UNIFORM]),
    "fixed, with an overhang": (
        {"spans": [3000, 1000], "ends": ["fixed", "free"]},
        [BOTTOM, TOP],
        [UNIFORM | {"start": 500, "end": 3600}, point(4000, 5e3)],
    ),
    "three spans from an overhang": (
        {"spans": [500, 2500, 1500], "ends": ["free", "fixed"]},
        [BOTTOM],
        [UNIFORM, point(0, 5e3)],
    ),
    "stages and prestrain": (
        {"spans": [3000]},
        [BOTTOM | {"prestrain": 3e-4}],
        [UNIFORM, point(900, 2e4, stage="before-bonding"), point(2000, 1e4, stage="after-bonding")],
    ),
    "couples and axial forces": (
        {"spans": [3000]},
        [BOTTOM],
        [
            {"kind": "point-moment", "at": 700, "value": 3e7},
            {"kind": "uniform-moment", "start": 2000, "value": -4e3},
            {"kind": "point-axial", "at": 1800, "value": 2e5},
            {"kind": "uniform-axial", "end": 2500, "value": 40},
        ],
    ),
}


def elastic_beam(spans, strips, loads, **keys):
    section = {
        "shape": "rectangle",
        "width": WIDTH,
        "height": HEIGHT,
        "bars": [{"x": 0, "y": 0, "area": 0.01}],
    }
    concrete = {"law": "elastic", "fc": 30, "modulus": MODULUS}
    return beam(beam=spans, section=section, concrete=concrete, strips=strips, loads=loads, **keys)


def bonded_beam(spans, strips, loads, history):
    sizes = {
        "axial_stiffness": MODULUS * WIDTH * HEIGHT,
        "bending_stiffness": MODULUS * WIDTH * HEIGHT**3 / 12,
        "to_bottom": HEIGHT / 2,
        "to_top": HEIGHT / 2,
    }
    plain = [{k: v for k, v in one.items() if k not in ("strength", "anchored")} for one in strips]
    keys = {"beam": spans | sizes, "strips": plain, "loads": loads, "history": history}
    return ductilis.load({"analysis": "bonded-beam"} | keys).solve()


@pytest.mark.parametrize("name", BEAMS)
def test_the_state_at_failure_is_the_bonded_beams(name, agrees):
    result = elastic_beam(*BEAMS[name]).solve()
    exact = bonded_beam(*BEAMS[name], [result.failure.load_factor])

    difference = of_peak(result.along.deflection, exact.fields(result.along.x).deflection)
    agrees("elastic concrete: deflection", "`bonded-beam`", difference, 2e-3)
    for index, found in enumerate(result.strips):
        # At its very ends the bonded beam's strip also bends, and takes up force more slowly.
        force = exact.fields(found.x).strips[index].force
        inner = np.minimum(found.x - found.x[0], found.x[-1] - found.x) > 100
        difference = of_peak(found.force[inner], force[inner])
        agrees("elastic concrete: strip force, ends apart", "`bonded-beam`", difference, 0.01)
        assert found.max_force == pytest.approx(exact.steps[0].strips[index].max_force, rel=0.01)


@pytest.mark.parametrize("adhesive", [FILLET, SOFT, EPOXY])
@pytest.mark.parametrize("start", [0, 100, 700])
def test_the_adhesive_yields_at_the_bonded_beams_peak_of_shear(adhesive, start, agrees):
    spans, _, loads = BEAMS["linear"]
    ends = {"start": start, "end": 3000 - start}
    exact = bonded_beam(spans, [strip(adhesive=adhesive, **ends)], loads, [1])
    peak = exact.steps[0].strips[0].max_shear
    result = elastic_beam(spans, [strip(adhesive=plastic(peak, adhesive), **ends)], loads).solve()
    difference = relative(result.adhesive_yield.load_factor, 1)
    agrees("elastic concrete: load at which the adhesive yields", "`bonded-beam`", difference, 0.05)


def test_unloading_leaves_the_strip_in_compression():
    result = elastic_beam(*BEAMS["plastic"], unload_from=2.5).solve()
    last = bonded_beam(*BEAMS["plastic"], [2.5, 0]).steps[1]
    assert result.unloading.residual_deflection == pytest.approx(last.max_deflection, rel=0.01)
    assert result.unloading.min_strip_force == pytest.approx(last.strips[0].min_force, rel=0.01)
    assert "strip-in-compression" in codes(result)


def test_an_elastic_beam_gives_all_its_work_back():
    result = elastic_beam(*BEAMS["linear"], unload_from=2.5).solve()
    assert result.unloading.residual_deflection == pytest.approx(0, abs=1e-7)
    assert result.ductility.energy == pytest.approx(0, abs=1e-7)
    assert "strip-in-compression" not in codes(result)
