"""The hoop field against axisymmetric finite elements, which know nothing of Bessel functions."""

import numpy as np
import pytest
import skfem

from support.confinement.confined_cases import field
from support.differences import absolute

RADIUS, MODULUS, NU = 100, 30000, 0.2
SHEAR = MODULUS / (2 * (1 + NU))
LAME = 2 * SHEAR * NU / (1 - 2 * NU)


def strains(u, r):
    return u.grad[0, 0], u[0] / r, u.grad[1, 1], u.grad[0, 1] + u.grad[1, 0]


def stresses(u, r):
    *normal, shear = strains(u, r)
    return *(LAME * sum(normal) + 2 * SHEAR * strain for strain in normal), SHEAR * shear


def solve_elements(heights, centres, axial_stress):
    """From the plane of symmetry z = 0 to a top that stays plane, under bands 10 mm wide."""
    mesh = skfem.MeshQuad.init_tensor(RADIUS * (1 - np.linspace(1, 0, 25) ** 2), heights)
    basis = skfem.Basis(mesh, skfem.ElementVector(skfem.ElementQuad2()), intorder=5)

    @skfem.BilinearForm
    def stiffness(u, v, w):
        pairs = zip(stresses(u, w.x[0]), strains(v, w.x[0]), strict=True)
        return w.x[0] * sum(stress * strain for stress, strain in pairs)

    @skfem.LinearForm
    def bands(v, w):
        return -RADIUS * v[0] * sum(abs(w.x[1] - centre) < 5 for centre in centres)

    matrix = stiffness.assemble(basis)
    load = bands.assemble(basis.boundary(lambda x: np.isclose(x[0], RADIUS)))
    top = basis.get_dofs(lambda x: np.isclose(x[1], heights[-1])).all("u^2")
    bottom = basis.get_dofs(lambda x: x[1] == 0).all("u^2")
    held = np.concatenate([top, bottom, basis.get_dofs(lambda x: x[0] == 0).all("u^1")])
    lifted = basis.zeros()
    lifted[top] = 1
    pressed = skfem.solve(*skfem.condense(matrix, load, D=held))
    pulled = skfem.solve(*skfem.condense(matrix, 0 * load, x=lifted, D=held))
    force = -axial_stress * RADIUS**2 / 2 - lifted @ (matrix @ pressed - load)
    return basis, pressed + pulled * force / (lifted @ (matrix @ pulled))


@pytest.mark.parametrize(
    ("count", "centres", "heights"),
    [
        (None, [0], np.linspace(0, 20, 17)),
        (3, [0, 40], np.r_[np.linspace(0, 60, 49), np.geomspace(62, 600, 30)]),
    ],
)
def test_stresses_and_displacements(count, centres, heights, agrees):
    basis, solution = solve_elements(heights, centres, axial_stress=3)
    result = field(hoops={"count": count}, load={"axial_stress": 3}).solve()

    # Elements give their best stresses at the points of the two-point Gauss rule.
    best = skfem.Basis(basis.mesh, basis.elem, intorder=3)
    points = np.array(best.global_coordinates())
    r, z = points[:, ::5]
    fields = result.fields(r, z)
    inside = r < 95
    expected = stresses(best.interpolate(solution), points[0])
    for name, tension in zip(("radial", "hoop", "axial", "shear"), expected, strict=True):
        difference = absolute(getattr(fields, name)[inside], -tension[::5][inside])
        agrees("hoop field, endless and in a group", "axisymmetric scikit-fem", difference, 1e-3)

    nodes = result.fields(*basis.mesh.p)
    outward, along = solution[basis.nodal_dofs]
    allowed = 1e-3 * RADIUS / MODULUS
    assert nodes.radial_displacement == pytest.approx(outward, abs=allowed)
    assert nodes.axial_displacement == pytest.approx(along, abs=allowed)
