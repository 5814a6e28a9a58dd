"""The linear part of the model, in spectral elements.

Each member has continuous u, w and slope r, with N, M and V as multipliers at Gauss points.
Plain beam elements would lose every digit where they are a hundredth of a millimetre long.
With f = +1 on the soffit and -1 on top, a strip adds to the potential energy

    b Ea (w_b - w_t)^2 / 2c  +  b tau s  -  b c^3 tau'^2 / 24 Ea  -  b c W(tau),
    s = u_b - u_t + f (e_t r_t + e_b r_b).

The last term is the adhesive's law, and is left to `laws`.
"""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import legendre
from scipy import sparse

from .mesh import support_positions

LOADED_FIELD = {"": "w", "axial": "u", "moment": "r"}
BEAM = -1  # Strips are the members 0, 1, ...


class Member:
    """Quadrature and derivatives on a run of elements that do not yet share their end nodes."""

    def __init__(self, x, degree):
        lobatto = np.concatenate([[-1], legendre.Legendre.basis(degree).deriv().roots(), [1]])
        lobatto_weights = 2 / (
            degree * (degree + 1) * legendre.Legendre.basis(degree)(lobatto) ** 2
        )
        gauss, gauss_weights = legendre.leggauss(degree)
        shapes = np.linalg.inv(legendre.legvander(lobatto, degree))
        values = legendre.legval(gauss, shapes).T
        slopes = legendre.legval(gauss, legendre.legder(shapes)).T

        half = np.diff(x) / 2
        self.x, self.degree, self.middles = x, degree, x[:-1] + half
        self._node_slopes = legendre.legval(lobatto, legendre.legder(shapes)).T
        self._from_gauss = legendre.legvander(lobatto, degree - 1) @ np.linalg.inv(
            legendre.legvander(gauss, degree - 1)
        )
        self.weights = np.outer(half, lobatto_weights).ravel()
        self.gauss_weights = np.outer(half, gauss_weights).ravel()
        self.values = sparse.kron(sparse.eye(half.size), values, "csr")
        self.slopes = sparse.kron(sparse.diags(1 / half), slopes, "csr")
        self.shared = (degree * np.arange(half.size)[:, None] + np.arange(degree + 1)).ravel()
        self.nodes = np.empty(self.shared[-1] + 1)
        self.nodes[self.shared] = (self.middles[:, None] + np.outer(half, lobatto)).ravel()

    def vertex(self, x):
        (index,) = np.flatnonzero(self.x == x)
        return int(index)

    def beside(self, x):
        """The element node just right of x, or left of it at the end, and its outward normal."""
        node = self.vertex(x) * (self.degree + 1)
        return (node, -1) if x < self.x[-1] else (node - 1, 1)

    def slope_at(self, node, values):
        element, local = divmod(node, self.degree + 1)
        own = values.reshape(-1, self.degree + 1)[element]
        return self._node_slopes[local] @ own * 2 / (self.x[element + 1] - self.x[element])

    def extrapolate(self, node, gauss_values):
        element, local = divmod(node, self.degree + 1)
        return self._from_gauss[local] @ gauss_values.reshape(-1, self.degree)[element]

    def covered(self, item):
        return (self.middles > item.get("start", -np.inf)) & (
            self.middles < item.get("end", np.inf)
        )


@dataclass(frozen=True)
class Bond:
    """A strip's constants, in the symbols of the theory."""

    f: int
    b: float
    c: float
    ea: float
    e_t: float
    e_b: float
    stiffness: np.ndarray

    @classmethod
    def of(cls, strip, beam):
        face = strip.get("face", "bottom")
        b, t, c = strip["width"], strip["thickness"], strip["adhesive"]["thickness"]
        if "modulus" in strip:
            stiffness = strip["modulus"] * b * np.diag([t, t**3 / 12])
        else:
            coupling = strip.get("coupling_stiffness", 0)
            stiffness = np.array(
                [[strip["axial_stiffness"], coupling], [coupling, strip["bending_stiffness"]]]
            )
        f = 1 if face == "bottom" else -1
        ea = strip["adhesive"]["modulus"]
        return cls(f, b, c, ea, beam[f"to_{face}"] + c / 2, (t + c) / 2, stiffness)


class Model:
    """The equations on the shared unknowns, which end with the hinges' rotations.

    `matrix @ z - load` is zero, except at a nodal shear stress, where it is b c gamma times the
    node's length; at a hinge, where it is minus the change in moment; and at a support.
    """

    def __init__(self, case, x, degree):
        self.beam, self.strips = case["beam"], case.get("strips", [])
        self.hinges = case.get("hinges", [])
        self.supports = support_positions(self.beam)
        self.bonds = [Bond.of(strip, self.beam) for strip in self.strips]
        self.members = {BEAM: Member(x, degree)}
        for j, strip in enumerate(self.strips):
            self.members[j] = Member(x[(x >= strip["start"]) & (x <= strip["end"])], degree)
        self._number()
        self.loose_matrix = self._assemble()
        self.matrix = (self.join.T @ self.loose_matrix @ self.join).tocsr()

    def _number(self):
        """Loose unknowns belong to one element each; `join` spreads the shared ones over them."""
        self.loose, self.joined, columns, loose_count, count = {}, {}, [], 0, 0
        keys = [(j, name) for j in self.members for name in "uwrNMV"]
        for j, name in keys + [(j, "tau") for j in range(len(self.strips))]:
            member = self.members[j]
            shared = np.arange(member.gauss_weights.size) if name.isupper() else member.shared
            self.loose[j, name] = loose_count + np.arange(shared.size)
            self.joined[j, name] = count + np.arange(shared[-1] + 1)
            columns.append(count + shared)
            loose_count, count = loose_count + shared.size, count + shared[-1] + 1
        self.size = loose_count
        rows, signs = [np.arange(loose_count)], [np.ones(loose_count)]
        for k, hinge in enumerate(self.hinges):
            node, normal = self.members[BEAM].beside(hinge["at"])
            rows.append([self.loose[BEAM, "r"][node]])
            columns.append([count + k])
            signs.append([normal])
        self.join = sparse.csr_array(
            (np.concatenate(signs), (np.concatenate(rows), np.concatenate(columns)))
        )
        self.supported = [self.node(BEAM, "u", self.supports[0][0])]
        for x, fixed in self.supports:
            self.supported += [self.node(BEAM, name, x) for name in ("wr" if fixed else "w")]

    def node(self, j, name, x):
        return self.joined[j, name][self.members[j].vertex(x) * self.members[j].degree]

    def _field(self, j, name, on=None):
        """The matrix that picks a field from the loose unknowns, along member `on` if given."""
        index = self.loose[j, name]
        if on is not None:
            first = self.members[j].beside(self.members[on].x[0])[0]
            index = index[first : first + self.members[on].weights.size]
        return sparse.csr_array(
            (np.ones(index.size), (np.arange(index.size), index)), (index.size, self.size)
        )

    def _compliance(self, j):
        """Stretch per N, stretch per sagging M, and curvature per M, at the Gauss points."""
        if j != BEAM:
            inverse = np.linalg.inv(self.bonds[j].stiffness)
            return inverse[0, 0], self.bonds[j].f * inverse[0, 1], inverse[1, 1]
        member, flexibilities = self.members[BEAM], []
        for key in ("axial_stiffness", "bending_stiffness"):
            stiffness = np.full(member.middles.size, float(self.beam[key]))
            for segment in self.beam.get("segments", []):
                stiffness[member.covered(segment)] = segment.get(key, self.beam[key])
            flexibilities.append(np.repeat(1 / stiffness, member.degree))
        return flexibilities[0], 0, flexibilities[1]

    def _assemble(self):
        products = []  # The energy is the sum of weight * left * right.
        for j, member in self.members.items():
            u, w, r, force, moment, shear = (self._field(j, name) for name in "uwrNMV")
            axial, coupling, bending = self._compliance(j)
            dx = member.gauss_weights
            products += [
                (dx, force, member.slopes @ u),
                (-dx, moment, member.slopes @ r),
                (dx, shear, member.slopes @ w - member.values @ r),
                (-dx * axial / 2, force, force),
                (-dx * coupling, force, moment),
                (-dx * bending / 2, moment, moment),
            ]
            if j == BEAM:
                continue
            bond, tau = self.bonds[j], self._field(j, "tau")
            u_t, w_t, r_t = (self._field(BEAM, name, on=j) for name in "uwr")
            slip = u - u_t + bond.f * (bond.e_t * r_t + bond.e_b * r)
            gradient = member.slopes @ tau
            products += [
                (member.weights * bond.b * bond.ea / (2 * bond.c), w - w_t, w - w_t),
                (member.weights * bond.b, tau, slip),
                (-dx * bond.b * bond.c**3 / (24 * bond.ea), gradient, gradient),
            ]
        weights, left, right = zip(*products, strict=True)
        half = sparse.vstack(left).T @ sparse.diags(np.concatenate(weights)) @ sparse.vstack(right)
        return (half + half.T).tocsr()

    def load_vector(self, loads, prestrain=False):
        """Two rows over the loose unknowns: what is spread along elements, and the point loads."""
        vector = np.zeros((2, self.size))
        spread, points = vector
        for load in loads:
            if load["kind"] == "temperature":
                self._add_temperature(spread, load)
                continue
            j = load.get("strip", BEAM)
            member = self.members[j]
            extent, _, direction = load["kind"].partition("-")
            index = self.loose[j, LOADED_FIELD[direction]]
            if extent == "point":
                points[index[member.beside(load["at"])[0]]] += load["value"]
            else:
                covered = np.repeat(member.covered(load), member.degree + 1)
                spread[index] += load["value"] * member.weights * covered
        for j, strip in enumerate(self.strips if prestrain else []):
            self._add_free_strain(spread, j, {}, -strip.get("prestrain", 0), 0)
        return vector

    def _add_temperature(self, vector, load):
        gradient = load.get("gradient", 0)
        for j in [load["strip"]] if "strip" in load else self.members:
            change = load["value"]
            if j == BEAM:
                expansion = self.beam.get("thermal_expansion", 1e-5)
            else:
                expansion, bond = self.strips[j]["thermal_expansion"], self.bonds[j]
                if "strip" not in load:
                    change += gradient * bond.f * (bond.e_t + bond.e_b)
            self._add_free_strain(vector, j, load, expansion * change, expansion * gradient)

    def _add_free_strain(self, vector, j, extent, stretch, curvature):
        member = self.members[j]
        dx = member.gauss_weights * np.repeat(member.covered(extent), member.degree)
        vector[self.loose[j, "N"]] += stretch * dx
        vector[self.loose[j, "M"]] += curvature * dx

    def gather(self, load):
        return self.join.T @ load.sum(axis=0)

    def expand(self, z, load):
        """The loose unknowns, and the force left over at each by its own element."""
        values = self.join @ z
        return values, self.loose_matrix @ values - load[0]
