"""Half of a plated beam in nine-node plane-stress elements, with the adhesive meshed."""

import numpy as np
import skfem

SPAN, GAP, LOAD = 3000, 300, 50
WIDTH, DEPTH, STRIP_WIDTH, GLUE, STRIP = 200, 300, 100, 4, 2
CONCRETE_MODULUS, GLUE_MODULUS, GLUE_SHEAR_MODULUS, STRIP_MODULUS = 30000, 1350, 500, 160000


def _isotropic(modulus, poisson):
    plate = modulus / (1 - poisson**2)
    return plate, plate, poisson * plate, modulus / (2 + 2 * poisson)


# For concrete, adhesive and strip: the stiffnesses xx, zz, xz and shear.
REAL = [
    _isotropic(CONCRETE_MODULUS, 0.2),
    _isotropic(GLUE_MODULUS, GLUE_MODULUS / (2 * GLUE_SHEAR_MODULUS) - 1),
    (STRIP_MODULUS, 10000, 3000, 5000),
]
# Members that neither shear nor squash, and an adhesive with no stiffness along the beam.
IDEALISED = [
    (CONCRETE_MODULUS, 1e7, 0, 1e7),
    (1e-3, GLUE_MODULUS, 0, GLUE_SHEAR_MODULUS),
    (STRIP_MODULUS, 1e7, 0, 1e7),
]


def _graded(length, first, count):
    return first * (np.geomspace(1, 1 + length / first, count + 1) - 1)


class PlaneStress:
    """z runs down from the soffit."""

    def __init__(self, materials):
        self.materials = np.array(materials)
        # Long elements would lock in the idealised members, so the grading stops at 200 mm.
        along = [
            -_graded(GAP, 8, 16)[:0:-1],
            _graded(200, 0.4, 45)[:-1],
            np.linspace(200, SPAN / 2 - GAP, 50),
        ]
        x = GAP + np.concatenate(along)
        z = [
            -_graded(DEPTH, 4, 5)[:0:-1],
            np.linspace(0, GLUE, 13),
            GLUE + STRIP * np.array([0.5, 1]),
        ]
        mesh = skfem.MeshQuad.init_tensor(x, np.concatenate(z))
        self.mesh = mesh.restrict(lambda p: (p[1] < 0) | (p[0] > GAP))
        self.basis = skfem.Basis(self.mesh, skfem.ElementVector(skfem.ElementQuad2()), intorder=4)

        @skfem.BilinearForm
        def stiffness(u, v, point):
            along, across, shear = self._stresses(u.grad, point.x[1])
            work = (
                along * v.grad[0, 0] + across * v.grad[1, 1] + shear * (v.grad[0, 1] + v.grad[1, 0])
            )
            return np.where(point.x[1] < 0, WIDTH, STRIP_WIDTH) * work

        @skfem.LinearForm
        def weight(v, point):
            return np.where(point.x[1] < 0, LOAD / DEPTH, 0) * v[1]

        support = self.basis.get_dofs(lambda p: np.isclose(p[0], 0)).all("u^2")
        symmetry = self.basis.get_dofs(lambda p: np.isclose(p[0], SPAN / 2)).all("u^1")
        system = stiffness.assemble(self.basis), weight.assemble(self.basis)
        self.solution = skfem.solve(*skfem.condense(*system, D=np.concatenate([support, symmetry])))

    def _stresses(self, gradient, z):
        xx, zz, xz, shear = np.moveaxis(self.materials[np.digitize(z, [0, GLUE])], -1, 0)
        return (
            xx * gradient[0, 0] + xz * gradient[1, 1],
            xz * gradient[0, 0] + zz * gradient[1, 1],
            shear * (gradient[0, 1] + gradient[1, 0]),
        )

    def midspan_deflection(self):
        node = np.argmin(np.hypot(self.mesh.p[0] - SPAN / 2, self.mesh.p[1]))
        return self.solution[self.basis.nodal_dofs[1, node]]

    def stresses(self, top, bottom):
        """x, z, and the three stresses, at the points between two depths where they are best."""
        basis = skfem.Basis(self.mesh, self.basis.elem, intorder=2)  # Two Gauss points each way.
        x, z = np.asarray(basis.global_coordinates())
        inside = (z > top) & (z < bottom)
        stresses = self._stresses(basis.interpolate(self.solution).grad, z)
        return x[inside], z[inside], *(stress[inside] for stress in stresses)

    def strip_force(self):
        x, _, along, _, _ = self.stresses(GLUE, GLUE + STRIP)
        sections, section = np.unique(x.round(6), return_inverse=True)
        return sections, STRIP_WIDTH * STRIP * np.bincount(section, along) / np.bincount(section)
