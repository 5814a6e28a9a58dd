"""Design sections against structuralcodes' exact integrator.

It has no limit of eps_c2 on a wholly compressed section, so such states are left out.
"""

import numpy as np
import pytest

import ductilis
from support.differences import relative
from support.section.section_cases import RECTANGLE, bars, beam_keys
from support.section.structuralcodes_section import calculator_of

PEER = "structuralcodes' exact integrator"
BARS = bars((-90, -200, 700), (90, -200, 500), (60, 210, 300))
SECTIONS = {
    "rectangle": RECTANGLE,
    "tee": RECTANGLE | {"shape": "T", "width": 700, "web_width": 260, "flange_thickness": 90},
    "box": RECTANGLE | {"holes": [{"shape": "rectangle", "width": 150, "height": 280}]},
    "kite": {"shape": "polygon", "vertices": [[-160, -250], [140, -260], [210, 190], [20, 300]]},
}


@pytest.fixture(params=SECTIONS)
def data(request):
    section = SECTIONS[request.param] | {"bars": BARS}
    return beam_keys({"section": section, "steel.ultimate_strain": 0.02}, 4e5)


def test_moment_curvature(data, agrees):
    curve = ductilis.load(data | {"curve_points": 6}).solve().loads[0].curve
    # Its laws drop to zero just past their limits, so it is kept short of the end.
    peer = calculator_of(data).calculate_moment_curvature(n=-4e5, chi=-curve.curvature[1:-1])
    agrees("moment-curvature", PEER, relative(curve.moment[1:-1], -peer.m_y), 1e-6)


def test_the_diagram(data, agrees):
    peer = calculator_of(data).calculate_nm_interaction_domain()
    chosen = peer.forces[(peer.field_num > 1) & (peer.field_num < 6)][1:]
    forces = {"loads.0.axial_force": -chosen[:, 0]}
    table = ductilis.batch(ductilis.load(data), forces, "loads.0.moment_capacity")
    assert len(chosen) > 25
    agrees("N-M diagram", PEER, relative(table["loads.0.moment_capacity"], -chosen[:, 1]), 1e-6)


def test_the_capacity_in_any_direction(data, agrees):
    data["loads"][0]["direction"] = 125
    found, peer = ductilis.load(data).solve().loads[0], calculator_of(data)
    hogging = peer.calculate_bending_strength(theta=np.pi, n=-4e5)
    assert found.negative_moment_capacity == pytest.approx(-hogging.m_y, rel=1e-6)
    skew = peer.calculate_bending_strength(-np.radians(found.biaxial.neutral_axis_angle), n=-4e5)
    ray = np.radians(125)
    wanted = found.biaxial.moment * np.array([np.cos(ray), np.sin(ray)])
    agrees("skew capacity", PEER, relative([-skew.m_y, skew.m_z], wanted), 1e-6)
