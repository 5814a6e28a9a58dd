"""Follows a case from the bare beam through bonding and its load history."""

from dataclasses import dataclass

import numpy as np

from .elements import BEAM, Model
from .laws import Materials
from .mesh import vertices


@dataclass
class State:
    """One step, under the product's names. Fields are given at the mesh's vertices, `x`."""

    x: np.ndarray
    beam: dict
    strips: list
    summaries: list
    hinges: dict
    reactions: dict


def solve(case, grading, increments=1, fronts=(), refined=()):
    """One `State` for each load factor, each reached in `increments` equal steps."""
    x = vertices(case, grading, fronts, refined)

    def staged(stage):
        return [load for load in case.get("loads", []) if load.get("stage", "scaled") == stage]

    bare = Model({**case, "strips": []}, x, grading.degree)
    materials = Materials(bare)
    load = bare.load_vector(staged("before-bonding"))
    _follow(materials, 0, bare.gather(load), increments)
    before = _read(bare, materials, load)

    model = Model(case, x, grading.degree)
    materials = Materials(model, materials.moments)
    held = model.load_vector(staged("after-bonding"), prestrain=True)
    scaled = model.load_vector(staged("scaled"))
    if held.any():
        _follow(materials, 0, model.gather(held), increments)
    states, load = [], held
    for factor in case.get("history", [1]):
        last, load = load, held + factor * scaled
        if (load != last).any():
            materials.flow = np.zeros_like(materials.flow)
            _follow(materials, model.gather(last), model.gather(load), increments)
        state = _read(model, materials, load)
        states.append(_add_bare_beam(state, before))
    return states


def _follow(materials, start, end, increments):
    reached, targets = 0.0, list(np.linspace(1, 0, increments + 1)[:-1])
    while targets:
        # Adhesive may turn back the moment a hinge yields, so that moment is found by halving.
        exact_enough = targets[-1] - reached < 1e-3 or not materials.has_memory
        if materials.advance(start + targets[-1] * (end - start), hinges_may_switch=exact_enough):
            reached = targets.pop()
        elif targets[-1] - reached < 1e-6:
            raise RuntimeError("The reference cannot follow this load path.")
        else:
            targets.append((reached + targets[-1]) / 2)


def _add_bare_beam(state, before):
    for name in state.beam:
        state.beam[name] += before.beam[name]
    for name in state.reactions:
        state.reactions[name] += before.reactions[name]
    for name in ("rotation", "dissipated_energy"):
        state.hinges[name] += before.hinges[name]
    for strip in state.strips:
        strip["deflection"] += before.beam["deflection"] * strip.pop("present")
    return state


def _read(model, materials, load):
    stations = model.members[BEAM].x
    values, forces = model.expand(materials.z, load)

    def section(j, x):
        """Section forces come from the element's own equilibrium, where they are most accurate."""
        node, normal = model.members[j].beside(x)
        u, w, r = (model.loose[j, name][node] for name in "uwr")
        return {
            "deflection": values[w],
            "slope": values[r],
            "axial_displacement": values[u],
            "force": normal * forces[u],
            "shear_force": normal * forces[w],
            "moment": -normal * forces[r],
        }

    def strip_section(j, x):
        member, bond = model.members[j], model.bonds[j]
        node, _ = member.beside(x)
        index = model.joined[j, "tau"][member.shared[node]]
        strain = 0 if materials.zero[index] else materials.strain[index]
        gradient = member.slope_at(node, values[model.loose[j, "tau"]])
        fields = section(j, x)
        opening = bond.f * (fields["deflection"] - section(BEAM, x)["deflection"])
        del fields["slope"]
        # On long elements the strip's tiny moment drowns in the rounding error of its end forces.
        fields["moment"] = member.extrapolate(node, values[model.loose[j, "M"]])
        return fields | {
            "shear": materials.z[index],
            "shear_strain": strain,
            "plastic_strain": materials.plastic[index],
            "peel_concrete": bond.ea * opening / bond.c + gradient * bond.c / 2,
            "peel_strip": bond.ea * opening / bond.c - gradient * bond.c / 2,
            "flow": materials.flow[index],
            "present": 1,
        }

    def columns(rows, names):
        return {name: np.array([row.get(name, 0.0) for row in rows], dtype=float) for name in names}

    beam = columns([section(BEAM, x) for x in stations], section(BEAM, 0))
    for name in ("force", "shear_force", "moment"):
        beam[f"beam_{name}"] = beam.pop(name)
    beam["total_shear_force"] = beam["beam_shear_force"].copy()
    beam["total_moment"] = beam["beam_moment"].copy()

    strips, summaries = [], []
    for j, bond in enumerate(model.bonds):
        member, nodes = model.members[j], model.joined[j, "tau"]
        start, end = member.x[[0, -1]]
        ends = {"start": strip_section(j, start), "end": strip_section(j, end)}
        rows = [strip_section(j, x) if start <= x <= end else {} for x in stations]
        strip = columns(rows, ends["start"])
        # Totals are those just right of a jump, so they leave out a strip that ends there.
        carries, lever = (stations < end) | (end == stations[-1]), bond.f * (bond.e_t + bond.e_b)
        beam["total_shear_force"] += carries * strip["shear_force"]
        beam["total_moment"] += carries * (strip["moment"] + lever * strip["force"])
        strips.append(strip)
        dissipated = materials.dissipated[nodes].sum()
        summaries.append(ends | {"dissipated_energy": dissipated, "flow": strip.pop("flow")})

    unbalanced = model.join.T @ (forces - load[1])
    reactions = {
        name: np.array([sign * unbalanced[model.node(BEAM, field, x)] for x, _ in model.supports])
        for name, field, sign in (("force", "w", -1), ("moment", "r", 1), ("axial_force", "u", 1))
    }
    hinges = {
        "rotation": materials.plastic[materials.hinges],
        "moment": materials.moments,
        "dissipated_energy": materials.dissipated[materials.hinges],
    }
    return State(stations, beam, strips, summaries, hinges, reactions)
