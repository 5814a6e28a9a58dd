"""The adhesive's and the hinges' laws, solved one increment at a time by active sets."""

import numpy as np
from scipy.linalg import LinAlgError

from .sparse_solver import SparseSolver


class Materials:
    """The unknowns `z` of a `Model`, and the plastic state of those that have a law."""

    def __init__(self, model, hinge_moments=0.0):
        self.matrix, self.solver = model.matrix, SparseSolver(model.matrix)
        size = self.matrix.shape[0]
        self.z, self.plastic, self.dissipated, self.strain = np.zeros((4, size))
        self.flow = np.zeros(size)  # +1 or -1 where yielding.
        self.volume, self.cubic_coefficient, self.hardening = np.zeros((3, size))
        self.modulus, self.limit = np.ones(size), np.full(size, np.inf)
        self.zero = np.isin(np.arange(size), model.supported)
        for j, strip in enumerate(model.strips):
            glue, member, nodes = strip["adhesive"], model.members[j], model.joined[j, "tau"]
            lengths = np.bincount(member.shared, member.weights)
            self.volume[nodes] = strip["width"] * glue["thickness"] * lengths
            self.modulus[nodes] = glue["shear_modulus"]
            self.zero[nodes[[0, -1]]] = glue.get("edge", "square") == "square"
            law = glue.get("law", "linear")
            if law == "cubic":
                self.cubic_coefficient[nodes] = glue["reference_stress"] ** -2.0
            if law in ("elastoplastic", "bilinear"):
                self.limit[nodes] = glue["yield_stress"]
            if law == "bilinear":
                ratio = glue["hardening_ratio"]
                self.hardening[nodes] = glue["shear_modulus"] * ratio / (1 - ratio)
        self.hinges = np.arange(size - len(model.hinges), size)
        self.limit[self.hinges] = [hinge["moment"] for hinge in model.hinges]
        self.first_moments = np.zeros(self.hinges.size) + hinge_moments
        self.moments = self.first_moments
        self.is_shear = self.volume > 0
        self.has_memory = np.isfinite(self.limit[self.is_shear]).any()
        self.is_hinge = np.isin(np.arange(size), self.hinges)

    def advance(self, load, hinges_may_switch):
        """Takes one backward Euler step, or returns False and changes nothing."""
        flow, z, seen = self.flow, self.z, set()
        measure = np.where(self.is_shear, self.volume, 1)
        for _ in range(100):
            try:
                z, previous = self._solve_with(flow, z, load), z
            except LinAlgError:
                return False
            forces = self.matrix @ z - load
            strain = forces / measure
            moments = self.first_moments - forces[self.hinges]

            growth = (np.where(self.is_shear, strain - z / self.modulus, z) - self.plastic) * flow
            over_back_stress = z - self.hardening * self.plastic
            over_back_stress[self.hinges] = moments
            starts = np.sign(over_back_stress) * (
                np.abs(over_back_stress) > self.limit * (1 + 1e-9)
            )
            new_flow = np.where(flow == 0, starts, flow * (growth > -1e-11))
            curved = self.cubic_coefficient > 0
            change = np.abs(z - previous)[curved].max(initial=0)
            if change > 1e-6 * np.abs(z[curved]).max(initial=1e-6):
                flow = new_flow
            elif np.array_equal(new_flow, flow):
                if not hinges_may_switch and (flow != self.flow)[self.hinges].any():
                    return False
                self.plastic = self.plastic + growth * flow
                self.dissipated = self.dissipated + measure * np.where(flow, self.limit, 0) * growth
                self.z, self.flow, self.strain, self.moments = z, flow, strain, moments
                return True
            elif new_flow.tobytes() in seen:
                return False
            else:
                seen.add(new_flow.tobytes())
                flow = new_flow
        return False

    def _solve_with(self, flow, z, load):
        """Solves the equations that are linear once each point is said to yield or not."""
        yielding = flow != 0
        limit = flow * np.where(yielding, self.limit, 0)
        # The strain is compliance * tau + offset.
        compliance = (1 + 3 * self.cubic_coefficient * z**2) / self.modulus
        offset = self.plastic - 2 * self.cubic_coefficient * z * z * z / self.modulus
        hardens = yielding & (self.hardening > 0)
        compliance[hardens] += 1 / self.hardening[hardens]
        offset[hardens] = -limit[hardens] / self.hardening[hardens]
        diagonal, right = -self.volume * compliance, load + self.volume * offset
        right[self.hinges] += self.first_moments - limit[self.hinges]

        capped, rigid = yielding & self.is_shear & ~hardens, self.is_hinge & ~yielding
        held = capped | rigid | self.zero
        target = np.where(capped, limit, 0) + np.where(rigid, self.plastic, 0)
        for _ in range(2):  # The second pass removes the first one's rounding error.
            residual = np.where(held, target - z, right - self.matrix @ z - diagonal * z)
            z = z + self.solver.solve(diagonal, held, residual)
        return z
