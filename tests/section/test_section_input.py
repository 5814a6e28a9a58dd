"""Bad input is refused by its key, and doubtful input warns."""

import re

import pytest

import ductilis
from support.section.section_cases import HOOPS, MEAN, RECTANGLE, STRIP, beam, codes, column

ROUND = {"shape": "circle", "diameter": 100}
TEE = {"section.shape": "T", "section.web_width": 200, "section.flange_thickness": 100}
CREEP = {"fck": 30, "relative_humidity": 50, "loading_age": 28}


def polygon(*vertices):
    unused = {"section.width": None, "section.height": None}
    return unused | {"section.shape": "polygon", "section.vertices": list(vertices)}


def core(**confinement):
    return MEAN | {"section.regions": [ROUND | {"diameter": 250, "confinement": confinement}]}


SECTIONS = [
    ("section.width", {"section.width": 0}),
    ("section.height", {"section.height": None}),
    ("section.height", {"section.height": float("inf")}),
    ("section.diameter", {"section.diameter": 300}),
    ("section.web_width", TEE | {"section.web_width": 400}),
    ("section.flange_thickness", TEE | {"section.flange_thickness": 600}),
    ("section.bottom_flange_width", TEE | {"section.bottom_flange_width": 300}),
    ("section.vertices", polygon([0, 0], [1, 1])),
    ("section.vertices", polygon([0, 0], [100, 100], [200, 200])),
    ("section.vertices", polygon([-99, -300], [99, 300], [99, -300], [-99, 200])),
    ("section.vertices.1.0", polygon([0, 0], [float("nan"), 1], [2, 5])),
    ("section.residual_ratio", {"section.residual_ratio": 80}),
    ("section.bars", {"section.bars.0.area": 2e5}),
    ("section.bars.0", {"section.bars.0.y": -260}),
    ("section.bars.0", {"section.bars.0.x": 150}),
    ("section.bars.0", {"section.holes": [ROUND | {"y": -190}]}),
    ("section.bars.0.area", {"section.bars.0.area": -1}),
    ("section.bars.0.area", {"section.bars.0.area": None}),
    ("section.bars.0.diameter", {"section.bars.0.diameter": 20}),
    ("section.bars.0.fy", {"section.bars.0.fy": 0}),
    ("section.holes.0", {"section.holes": [ROUND | {"x": 120}]}),
    ("section.holes.0", {"section.holes": [ROUND, ROUND | {"x": 60}]}),
    ("section.holes", {"section.holes": [RECTANGLE]}),
    ("section.holes.0.diameter", {"section.holes": [ROUND | {"diameter": -5}]}),
    ("section.regions.0", {"section.regions": [ROUND]}),
    ("section.regions.0.concrete.fc", {"section.regions": [ROUND | {"concrete": {"fc": -1}}]}),
    ("section.regions.0.concrete.fc", {"section.regions": core(hoops=HOOPS)["section.regions"]}),
    ("section.regions.0.confinement", core()),
    ("section.regions.0.confinement.model", core(model="richart", hoops=HOOPS)),
    ("section.regions.0.confinement.hoops.pitch", core(hoops=HOOPS | {"pitch": -80})),
    ("section.regions.0.confinement.eps_cu", core(hoops=HOOPS, eps_cu=0.5)),
    ("section.strips.0.width", {"section.strips": [STRIP | {"width": 400}]}),
    ("section.strips.0.prestrain", {"section.strips": [STRIP | {"prestrain": 0.02}]}),
    ("section.strips.0.initial_strain", {"section.strips": [STRIP | {"initial_strain": 1.2}]}),
    ("section.strips.0", {"section.strips": [STRIP | {"y": -900}]}),
    ("concrete.fcd", {"concrete": {}}),
    ("concrete.fc", {"concrete.fc": 38}),
    ("concrete.fck", {"concrete": {"fck": 30}}),
    ("concrete.eps_c2", {"concrete.eps_c2": None}),
    ("concrete.eps_cu", {"concrete.eps_cu": 0.001}),
    ("concrete.eps_cu", {"concrete.eps_cu": 3.5}),
    ("concrete.eps_cu", MEAN | {"concrete.eps_cu": 0.01}),
    ("concrete.peak_strain", MEAN | {"concrete.peak_strain": 0.0005}),
    ("concrete.modulus", {"concrete.modulus": 30e3}),
    ("concrete.tensile_strength", {"concrete.tensile_strength": -2}),
    ("concrete.softening_strain", {"concrete.softening_strain": 0.001}),
    ("concrete.spalling_strain", {"concrete.spalling_strain": 0.006}),
    ("steel.fyd", {"steel": {}}),
    ("steel.fy", {"steel.fy": 500}),
    ("steel.ultimate_strain", {"steel.hardening_ratio": 1.1}),
    ("steel.hardening_ratio", {"steel.hardening_ratio": 0.01}),
    ("curve_points", {"curve_points": 1}),
    ("diagram_points", {"diagram_points": 10**9}),
    ("loads.0.axial_force", {"loads.0.axial_force": float("nan")}),
    ("loads.0.moment", {"loads.0.moment": -1e6, "loads.0.direction": 0}),
    ("loads.0.curvatures.1", {"loads.0.curvatures": [0, float("inf")]}),
]
COLUMNS = [
    ("column.clear_length", {"column.clear_length": 0}),
    ("column.restraint_top", {"column.restraint_top": None}),
    ("column.restraint_top", {"column.restraint_top": "free"}),
    ("column.restraint_bottom", {"column.restraint_bottom": -1}),
    ("column.slender_factor", {"column.slender_factor": 0.5}),
    ("column.creep_coefficient", {"column.creep_coefficient": -1}),
    ("column.creep_coefficient", {"column.creep_coefficient": 2, "creep": CREEP}),
    ("creep.relative_humidity", {"creep": CREEP | {"relative_humidity": 150}}),
    ("load.axial_force", {"load.axial_force": -480e3}),
    ("section", {"section.bars.0.area": 400}),
    ("section", {"section.bars.0.fyd": 500}),
    ("section", {"section.bars.0.ultimate_strain": 0.003}),
    ("section", {"section.strips": [STRIP | {"initial_strain": 0.012}]}),
    ("concrete.fcd", MEAN | {"method": "approximate"}),
    ("stress_block.edge_distance", {"stress_block": {"edge_distance": 200}}),
    ("stress_block", {"stress_block": {"edge_distance": 45}, "section.holes": [ROUND]}),
]


@pytest.mark.parametrize(
    ("build", "key", "changes"),
    [(beam, *row) for row in SECTIONS] + [(column, *row) for row in COLUMNS],
)
def test_bad_input_names_its_key(build, key, changes):
    with pytest.raises(ductilis.InputError, match=f"^{re.escape(key)}[ :]"):
        build(changes)


@pytest.mark.parametrize(
    ("build", "changes", "code"),
    [
        (beam, {"steel.modulus": 200}, "unlikely-input"),
        (beam, {"concrete.eps_cu": 0.35}, "unlikely-input"),
        (beam, MEAN | {"concrete.fc": 12}, "outside-range"),
        (column, {"column.clear_length": 5}, "unlikely-input"),
        (column, {"method": "approximate", "creep": CREEP}, "unused-key"),
    ],
)
def test_doubtful_input_warns(build, changes, code):
    assert code in codes(build(changes).solve())
