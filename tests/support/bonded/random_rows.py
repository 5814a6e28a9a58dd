"""Seeded random batches over the whole supported range, and what every row must satisfy."""

from dataclasses import dataclass
from itertools import product

import numpy as np

import ductilis
from support.bonded.builders import beam, case, hinge, point, strip, uniform

RANGES = {
    "adhesive.thickness": (0.5, 10),
    "adhesive.modulus": (50, 12000),
    "thickness": (0.15, 6),
    "modulus": (20000, 300000),
}
STRESSES = (0.3, 10)
STRESS_KEYS = {
    "cubic": "reference_stress",
    "elastoplastic": "yield_stress",
    "bilinear": "yield_stress",
}
HISTORIES = {"rising": [1], "cycle": [1, 0, -0.6, 1]}

_CRACKED = [{"start": 700, "end": 3500, "bending_stiffness": 1.5e12}]
_GIRDER = beam(18400, axial_stiffness=1.5e10, bending_stiffness=1.2e15, to_bottom=600)

# Each has one uniform load over its whole length, first. None has enough hinges to collapse.
LAYOUTS = {
    "simple": case(beam(), [strip()], [uniform(50)]),
    "patch": case(beam(), [strip(965, 1035)], [uniform(50)]),
    "sheet": case(_GIRDER, [strip(200, 18200, width=300)], [uniform(100)]),
    "prestressed": case(
        beam(4200, segments=_CRACKED),
        [strip(100, 4100, prestrain=5e-4)],
        [uniform(10), point(3e4, 1400)],
    ),
    "hinged": case(
        beam(3000, 3000), [strip(2200, 3900, face="top")], [uniform(60)], hinges=[hinge(3000, 2e7)]
    ),
    "both-faces": case(
        beam(4000, ends=["fixed", "pinned"]),
        [strip(900, 3800), strip(50, 1500, face="top")],
        [uniform(50)],
    ),
}


@dataclass(frozen=True)
class Family:
    """Rows that share everything but their numbers."""

    layout: str
    law: str
    edge: str
    history: str

    def __str__(self):
        return f"{self.layout}-{self.law}-{self.edge}-{self.history}"

    @property
    def path_dependent(self):
        """Whether redistribution, or a reversal, makes its adhesive unload locally as a rule."""
        if self.law not in ("elastoplastic", "bilinear"):
            return False
        return self.layout == "hinged" or (self.layout == "both-faces" and self.history == "cycle")

    def case(self):
        keys = LAYOUTS[self.layout]
        glue = {"law": self.law, "edge": self.edge}
        if self.law in STRESS_KEYS:
            glue[STRESS_KEYS[self.law]] = 1
        if self.law == "bilinear":
            glue["hardening_ratio"] = 0.1
        strips = [strip | {"adhesive": strip["adhesive"] | glue} for strip in keys["strips"]]
        return keys | {"strips": strips, "history": HISTORIES[self.history]}

    def inputs(self, rows):
        """The first rows are the same whatever their number."""
        keys, seeds = LAYOUTS[self.layout], iter(range(100))

        def draw(low, high):
            generator = np.random.default_rng([FAMILIES.index(self), next(seeds)])
            return np.exp(generator.uniform(np.log(low), np.log(high), rows))

        inputs = {"loads.0.value": keys["loads"][0]["value"] * draw(0.3, 3)}
        for j in range(len(keys["strips"])):
            own = {path: draw(*limits) for path, limits in RANGES.items()}
            own["adhesive.shear_modulus"] = own["adhesive.modulus"] / draw(2.4, 3)
            if self.law in STRESS_KEYS:
                own[f"adhesive.{STRESS_KEYS[self.law]}"] = draw(*STRESSES)
            if self.law == "bilinear":
                own["adhesive.hardening_ratio"] = draw(0.005, 0.5)
            inputs |= {f"strips.{j}.{path}": values for path, values in own.items()}
        return inputs


LAWS = ["linear", *STRESS_KEYS]
FAMILIES = [Family(*keys) for keys in product(LAYOUTS, LAWS, ["square", "fillet"], HISTORIES)]


def faults(family, rows, threads=1):
    """Solves the family's first rows, and describes each that fails or breaks an invariant."""
    keys, inputs = family.case(), family.inputs(rows)
    supports = len(keys["beam"]["spans"]) + 1
    names = ["max_deflection", "dissipated_energy"]
    names += [f"reactions.{i}.force" for i in range(supports)]
    names += [f"hinges.{k}.moment" for k in range(len(keys.get("hinges", [])))]
    for j in range(len(keys["strips"])):
        own = ("max_shear", "max_force", "min_force", "start.shear", "end.peel_concrete")
        names += [f"strips.{j}.{name}" for name in own]
    steps = range(len(keys["history"]))
    outputs = [f"steps.{i}.{name}" for i in steps for name in names]
    table = ductilis.batch(ductilis.load(keys), inputs, outputs, threads=threads)
    found = {name: np.array([table[f"steps.{i}.{name}"] for i in steps]) for name in names}

    report = [f"{family} row {row}: {table.message(row)}" for row in np.flatnonzero(~table["ok"])]
    for rule, holds in _invariants(family, keys, inputs, found):
        broken = np.flatnonzero(table["ok"] & ~holds.all(axis=0))
        report += [f"{family} row {row}: broke the rule that {rule}" for row in broken]
    return report


def _invariants(family, keys, inputs, found):
    slack = 1 + 1e-4  # The default tolerance.
    yield "results are finite", np.isfinite(np.concatenate(list(found.values())))

    total = inputs["loads.0.value"] * sum(keys["beam"]["spans"])
    total = total + sum(load["value"] for load in keys["loads"][1:])
    reactions = sum(values for name, values in found.items() if name.startswith("reactions"))
    yield "reactions balance", np.abs(reactions - np.outer(keys["history"], total)) < 1e-7 * total

    energy = found["dissipated_energy"]
    yield "dissipation never falls", np.diff(energy, axis=0, prepend=0) >= 0
    if family.law in ("linear", "cubic") and "hinges" not in keys:
        yield "elastic laws dissipate nothing", energy == 0
    for k, own in enumerate(keys.get("hinges", [])):
        yield (
            "hinges hold their limit",
            np.abs(found[f"hinges.{k}.moment"]) <= own["moment"] * slack,
        )

    for j, own in enumerate(keys["strips"]):
        shear = found[f"strips.{j}.max_shear"]
        force = np.maximum(found[f"strips.{j}.max_force"], -found[f"strips.{j}.min_force"])
        anchorage = own["width"] * (own["end"] - own["start"]) / 2
        yield "shear anchors the force", force <= shear * anchorage * slack + 1e-6
        end_shear = np.abs(found[f"strips.{j}.start.shear"])
        ceiling = shear * (slack if family.edge == "fillet" else 1e-6) + 1e-9
        yield "end shear is zero if square, and within the peak", end_shear <= ceiling
        if family.law == "elastoplastic":
            yield (
                "shear is within yield",
                shear <= inputs[f"strips.{j}.adhesive.yield_stress"] * slack,
            )
