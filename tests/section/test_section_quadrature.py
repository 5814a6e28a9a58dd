"""Whole curves against the NumPy reference, which follows them in small steps of its own."""

import numpy as np
import pytest

import ductilis
from support.bundled import keys_of
from support.differences import absolute
from support.section.section_cases import (
    DESIGN,
    HOOPS,
    MEAN,
    RECTANGLE,
    STRIP,
    bars,
    beam_keys,
    corner_bars,
)
from support.section.section_reference import Reference

HARDENING = {"fy": 520, "ultimate_strain": 0.06, "hardening_ratio": 1.25, "hardening_strain": 0.008}
TEE = {"shape": "T", "width": 800, "height": 500, "web_width": 250, "flange_thickness": 110}
GIRDER = TEE | {"shape": "I", "bottom_flange_width": 400, "bottom_flange_thickness": 110}
ELL = [[0, 0], [500, 0], [500, 180], [200, 220], [160, 600], [0, 600]]
CAGE = corner_bars(130, 130, 600)


def confined(model, shape="circle", **table):
    sizes = lambda size: dict.fromkeys(  # noqa: E731
        ["diameter"] if shape == "circle" else ["width", "height"], size
    )
    held = {"count": 8} if shape == "circle" else {"along_width": 3, "along_depth": 3}
    table = table or {"hoops": HOOPS, "longitudinal": {"bar_diameter": 20} | held}
    core = {"shape": shape, "confinement": {"model": model} | table} | sizes(420)
    outline = {"shape": shape} | sizes(420 if "jacket" in table else 500)
    section = outline | {"bars": CAGE, "regions": [core], "bars_displace_concrete": True}
    return MEAN | {"section": section}


NESTED = RECTANGLE | {
    "bars": [*corner_bars(110, 210), *bars((0, 120, 300))],
    "bars_displace_concrete": True,
    "regions": [
        {"shape": "circle", "diameter": 150, "y": 110, "concrete": {"fc": 80}},
        RECTANGLE | {"height": 250, "y": 125, "concrete": {"fc": 55}},
    ],
    "holes": [{"shape": "circle", "diameter": 40, "y": 150, "x": 20}],
}
MIXED_BARS = [
    {"x": -80, "y": -200, "diameter": 25},
    {"x": 80, "y": -200, "diameter": 16, "fy": 900, "modulus": 190e3, "ultimate_strain": 0.015},
    {"x": 0, "y": 200, "area": 400, "fy": 280, "hardening_ratio": 1},
]
BOX = {"section.holes": [{"shape": "rectangle", "width": 180, "height": 300, "y": 40}]}
JACKET = {"thickness": 1, "modulus": 230e3, "rupture_strain": 0.009}

# Changes to the beam, the axial force in kN, and what ends the curve.
SECTIONS = {
    "mean": (MEAN, 0, "concrete"),
    "mean in tension": (MEAN | {"section.bars": corner_bars(100, 200)}, -300, "concrete"),
    "mean under high force": (MEAN | {"section.bars": corner_bars(100, 200)}, 5200, "softening"),
    "strong mean": (MEAN | {"concrete": {"fc": 78}}, 900, "concrete"),
    "tension softening": (MEAN | {"concrete.softening_strain": 0.001}, 100, "concrete"),
    "exponent": ({"concrete": DESIGN | {"exponent": 1.45}}, 700, "concrete"),
    "tee": (MEAN | {"section": TEE | {"bars": bars((0, -200, 4000))}}, 0, "concrete"),
    "girder": ({"section": GIRDER | {"bars": corner_bars(100, 210)}}, 1500, "concrete"),
    "box": (MEAN | BOX, 800, "concrete"),
    "nested regions": (MEAN | {"section": NESTED}, 1500, "concrete"),
    "bars that differ": (MEAN | {"section.bars": MIXED_BARS, "steel": HARDENING}, 0, "steel"),
    "hardening": (MEAN | {"section.bars.0.area": 600, "steel": HARDENING}, 0, "concrete"),
    "strip": (
        MEAN | {"section.strips": [STRIP | {"initial_strain": 0.001, "debonding_strain": 0.006}]},
        0,
        "strip",
    ),
    "prestressed strip": ({"section.strips": [STRIP | {"prestrain": 0.005}]}, 0, "concrete"),
    "mander": (confined("mander", "rectangle"), 1500, "core"),
    "mander under high force": (confined("mander"), 5500, "softening"),
    "kent-park": (confined("modified-kent-park", "rectangle"), 2500, "core"),
    "razvi-saatcioglu": (confined("razvi-saatcioglu"), 500, "core"),
    "en1992": (confined("en1992", "rectangle"), 1000, "core"),
    "plasticity": (confined("plasticity", hoops=HOOPS | {"rupture_strain": 0.02}), 1500, "core"),
    "constant pressure": (confined("plasticity", lateral_pressure=3), 1500, "core"),
    "wrap": (confined("lam-teng", jacket=JACKET), 2000, "core"),
}


@pytest.mark.parametrize("name", SECTIONS)
def test_a_curve_and_its_named_points(name, agrees):
    changes, kilonewtons, limit = SECTIONS[name]
    force = 1e3 * kilonewtons
    data = beam_keys(changes, force)
    result = ductilis.load(data).solve()
    curve, reference = result.loads[0].curve, Reference(data)
    assert (result.area, result.centroid_y) == pytest.approx(
        (reference.area, reference.centroid[1]), abs=1e-6
    )

    around_peak = np.minimum(curve.peak.curvature * np.array([0.99, 1, 1.01]), curve.curvature[-1])
    curvatures = np.union1d(curve.curvature, around_peak)
    strains, moments = reference.follow(force, curvatures)
    slight = 3e-5 * curve.peak.moment
    difference = absolute(curve.moment, moments[np.isin(curvatures, curve.curvature)])
    agrees("moment-curvature", "a NumPy quadrature", difference / curve.peak.moment, 3e-5)
    assert curve.peak.moment == pytest.approx(moments.max(), abs=slight)

    assert curve.limit == limit
    if limit == "softening":
        assert moments[-1] == pytest.approx(0.8 * moments.max(), abs=slight)
    else:
        assert reference.shares(strains[-1], curvatures[-1])[limit] == pytest.approx(1, abs=2e-4)
    for point in filter(None, (curve.cracking, curve.steel_yield)):
        axial, moment, _ = reference.forces(point.axial_strain, point.curvature)
        assert (axial, moment) == (
            pytest.approx(force, abs=30),
            pytest.approx(point.moment, abs=slight),
        )
    if point := curve.steel_yield:
        shares = [(point.axial_strain + point.curvature * u) / e for u, e in reference.yields]
        assert max(shares) == pytest.approx(1, abs=1e-8)


def test_a_thin_flange_that_softens_gives_way_before_it_crushes():
    section = TEE | {"flange_thickness": 60, "bars": bars((0, -200, 4000))}
    data = beam_keys(MEAN | {"section": section})
    curve, reference = ductilis.load(data).solve().loads[0].curve, Reference(data)
    end = curve.ultimate
    assert (curve.limit, end.concrete_strain < 0.0035) == ("axial", True)
    for factor, carried in ((0.999, True), (1.001, False)):
        curvature = factor * end.curvature
        strains = np.linspace(0.002, 0.0035, 300) - curvature * reference.top
        assert (reference.forces(strains, curvature)[0].max() > 0) == carried


@pytest.mark.parametrize("name", ["mean", "nested regions", "mander", "plasticity", "wrap"])
def test_the_squash_load_is_the_greatest_at_a_uniform_strain(name):
    data = beam_keys(SECTIONS[name][0])
    reference = Reference(data)
    end = min(strain for _, _, strain in reference.limits if strain > 0)
    strains = np.union1d(np.linspace(0, end, 400), [0.00275, 0.0035])
    forces = reference.forces(strains, 0.0)[0]
    assert ductilis.load(data).solve().squash_load == pytest.approx(forces.max(), rel=3e-5)


@pytest.mark.parametrize("materials", [{}, MEAN], ids=["design", "mean"])
@pytest.mark.parametrize("direction", [0, 50, 200])
def test_the_biaxial_capacity_of_an_angle(materials, direction):
    section = {"shape": "polygon", "vertices": ELL}
    section["bars"] = bars((50, 50, 500), (450, 50, 300), (450, 140, 300), (60, 550, 800))
    data = beam_keys(materials | {"section": section, "loads.0.direction": direction}, 8e5)
    found = ductilis.load(data).solve().loads[0].biaxial
    reference = Reference(data, found.neutral_axis_angle)
    # A mean law peaks before it crushes, so its strain is found from the force.
    strains = np.linspace(0.0028, 0.0035, 141) if materials else np.array([0.0035])
    curvatures = strains / found.neutral_axis_depth
    axial, *moments = reference.forces(
        curvatures * (found.neutral_axis_depth - reference.top), curvatures
    )
    assert axial.min() - 1 < 8e5 < axial.max() + 1
    along, across = (np.interp(8e5, axial, moment) for moment in moments)
    about_y, about_x = reference.turn @ (across, along)
    ray = np.radians(direction)
    wanted = found.moment * np.array([np.cos(ray), np.sin(ray)])
    assert [about_x, about_y] == pytest.approx(wanted, abs=1e-4 * found.moment)
    assert [found.moment_x, found.moment_y] == pytest.approx(wanted, abs=1e-5 * found.moment)


def test_the_diagram_and_the_contour_hold_the_capacities_of_single_loads():
    data = keys_of("section-confined-column") | {"diagram_points": 7, "contour_points": 4}
    data["loads"] = [{"axial_force": 1.5e6}]
    result = ductilis.load(data).solve()
    forces = result.diagram.axial_force
    assert forces == pytest.approx(np.linspace(result.tension_capacity, result.squash_load, 7))
    loads = (
        ductilis.load(data | {"loads": [{"axial_force": n} for n in forces[1:-1]]}).solve().loads
    )
    for name in ("moment_capacity", "negative_moment_capacity"):
        assert getattr(result.diagram, name)[1:-1] == pytest.approx(
            [getattr(x, name) for x in loads]
        )
    contour, most = result.loads[0].contour, result.loads[0].moment_capacity
    assert contour.moment_x == pytest.approx([most, 0, -most, 0], abs=1e-6 * most)
    assert contour.moment_y == pytest.approx([0, most, 0, -most], abs=1e-6 * most)
    assert contour.neutral_axis_angle == pytest.approx([0, 90, 180, -90])
