"""The product against a plane-stress continuum, which assumes no beam theory."""

import pytest

from support.bonded import plane_stress as ps
from support.bonded.builders import beam, case, solve, strip, uniform
from support.differences import of_peak, relative

IDEAL, REAL = "plane stress, ideal materials", "plane stress, real materials"


@pytest.fixture(scope="module")
def result():
    section = beam(
        ps.SPAN,
        axial_stiffness=ps.CONCRETE_MODULUS * ps.WIDTH * ps.DEPTH,
        bending_stiffness=ps.CONCRETE_MODULUS * ps.WIDTH * ps.DEPTH**3 / 12,
        to_bottom=ps.DEPTH / 2,
    )
    glue = {
        "thickness": ps.GLUE,
        "modulus": ps.GLUE_MODULUS,
        "shear_modulus": ps.GLUE_SHEAR_MODULUS,
    }
    sizes = {"width": ps.STRIP_WIDTH, "thickness": ps.STRIP, "modulus": ps.STRIP_MODULUS}
    return solve(
        case(section, [strip(ps.GAP, ps.SPAN - ps.GAP, glue, **sizes)], [uniform(ps.LOAD)])
    )


def test_idealised_materials_agree_at_every_point_of_the_adhesive(result, agrees):
    continuum = ps.PlaneStress(ps.IDEALISED)
    x, depth, _, peel, shear = continuum.stresses(0, ps.GLUE)
    found = result.adhesive(x, depth)
    agrees("shear in the adhesive", IDEAL, of_peak(found.shear, shear), 3e-3)
    agrees("peel in the adhesive", IDEAL, of_peak(found.peel, peel), 3e-3)
    x, force = continuum.strip_force()
    agrees("strip force", IDEAL, of_peak(result.fields(x).strips[0].force, force), 5e-4)
    assert result.steps[0].max_deflection == pytest.approx(continuum.midspan_deflection(), rel=1e-4)


def test_real_materials_agree_away_from_the_end(result, agrees):
    continuum = ps.PlaneStress(ps.REAL)
    x, force = continuum.strip_force()
    agrees("strip force", REAL, of_peak(result.fields(x).strips[0].force, force), 0.015)

    x, depth, _, _, shear = continuum.stresses(0.4 * ps.GLUE, 0.6 * ps.GLUE)
    far = x > ps.GAP + ps.DEPTH
    found = result.adhesive(x[far], depth[far]).shear
    agrees("shear beyond a beam's depth from the end", REAL, of_peak(found, shear[far]), 0.02)
    agrees("largest shear", REAL, relative(result.steps[0].strips[0].max_shear, shear.max()), 0.05)

    shear_area_stiffness = 5 / 6 * ps.WIDTH * ps.DEPTH * ps.REAL[0][3]
    from_shear = ps.LOAD * ps.SPAN**2 / (8 * shear_area_stiffness)
    deflection = result.steps[0].max_deflection + from_shear
    difference = relative(deflection, continuum.midspan_deflection())
    agrees("deflection, with the beam's shear added", REAL, difference, 0.005)
