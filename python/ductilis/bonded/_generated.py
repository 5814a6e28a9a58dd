"""The tables of cases and the parts of results.

Written by scripts/generate from the C++ key tables. Edit those, and not this file.
"""

from collections.abc import Sequence
from typing import Literal

from msgspec import Struct

import ductilis.bonded
from ductilis import _core
from ductilis._cases._analysis import Case, Result
from ductilis._cases._quantities import (
    Array,
    BendingStiffness,
    Degrees,
    Force,
    Length,
    Moment,
    PerTemperature,
    Radians,
    Stress,
)
from ductilis._cases._schema import Record
from ductilis.bonded._loads import Load

__all__ = ["Adhesive", "Beam", "BeamSegment", "BondedBeam", "Hinge", "Ply", "Strip"]


class BeamSegment(Record, frozen=True, kw_only=True):
    """A length of beam with its own axial stiffness, bending stiffness or both."""

    start: Length
    """From the left end of the beam. Segments may not overlap. (in mm)"""
    end: Length
    """From the left end of the beam. (in mm)"""
    axial_stiffness: Force | None = None
    """EA of this length. If it is left out: the beam's. (in N, above 0)"""
    bending_stiffness: BendingStiffness | None = None
    """EI of this length. If it is left out: the beam's. (in N*mm^2, above 0)"""


class Beam(Record, frozen=True, kw_only=True):
    """The concrete beam, which its first support alone holds along its axis."""

    spans: Sequence[Length]
    """The lengths of the spans, from the left. There is a support between each two. (in mm,
    above 0, at most 200 items)
    """
    ends: tuple[Literal["pinned", "fixed", "free"], Literal["pinned", "fixed", "free"]] = (
        "pinned",
        "pinned",
    )
    """How the left and the right end are held. A free end makes its span an overhang."""
    axial_stiffness: Force
    """EA, of the cracked section where the beam is cracked. (in N, above 0)"""
    bending_stiffness: BendingStiffness
    """EI, of the cracked section where the beam is cracked. (in N*mm^2, above 0)"""
    to_bottom: Length | None = None
    """From the centroid to the bottom face. A strip on that face needs it. (in mm, above 0)"""
    to_top: Length | None = None
    """From the centroid to the top face. A strip on that face needs it. (in mm, above 0)"""
    thermal_expansion: PerTemperature = 1e-05
    """The concrete's coefficient, for temperature loads. (in 1/K, -0.001 to 0.001)"""
    segments: Sequence[BeamSegment] = ()
    """Lengths of the beam that have other stiffnesses. (at most 1,000 items)"""


class Ply(Record, frozen=True, kw_only=True):
    """One layer of a laminate. If any ply has an angle or one of the three optional constants,
    every ply needs all three.
    """

    thickness: Length
    """Of this ply. (in mm, above 0)"""
    modulus: Stress
    """Along the fibres. (in MPa, above 0)"""
    angle: Degrees = 0.0
    """From the beam's axis to the fibres. (in deg, -360 to 360)"""
    transverse_modulus: Stress | None = None
    """Across the fibres. (in MPa, above 0)"""
    shear_modulus: Stress | None = None
    """In the plane of the ply. (in MPa, above 0)"""
    poisson_ratio: float | None = None
    """The contraction across the fibres over the stretch along them."""


class Adhesive(Record, frozen=True, kw_only=True):
    """The layer between beam and strip. A key that its law does not take is an error."""

    thickness: Length
    """Of the layer. (in mm, above 0)"""
    modulus: Stress
    """Young's modulus, which sets the peel stresses. (in MPa, above 0)"""
    shear_modulus: Stress
    """G, the first slope of the shear law. (in MPa, above 0)"""
    law: Literal["linear", "cubic", "elastoplastic", "bilinear"] = "linear"
    """How the shear stress follows the shear strain. The cubic law softens and stays elastic;
    the elastoplastic and bilinear laws yield.
    """
    edge: Literal["square", "fillet"] = "square"
    """At the strip's ends: a square free face, where the shear is zero, or a spew fillet that
    carries shear.
    """
    reference_stress: Stress | None = None
    """The shear stress at which the strain is twice the linear one. The cubic law needs it. (in
    MPa, above 0)
    """
    yield_stress: Stress | None = None
    """In shear. The elastoplastic and bilinear laws need it. (in MPa, above 0)"""
    hardening_ratio: float | None = None
    """The slope after yield over G: 0, or from 1e-5 to below 1. The bilinear law needs it."""


class Strip(Record, frozen=True, kw_only=True):
    """A bonded strip. Give `thickness` and `modulus`; or `thickness` and the stiffnesses A, B
    and D; or `plies`.
    """

    face: Literal["bottom", "top"] = "bottom"
    """The face of the beam that it is glued to. Strips on one face may not overlap."""
    start: Length
    """From the left end of the beam. (in mm)"""
    end: Length
    """From the left end of the beam. (in mm)"""
    width: Length
    """Of the strip and its adhesive. (in mm, above 0)"""
    thickness: Length | None = None
    """Of the strip, unless it has `plies`. (in mm, above 0)"""
    modulus: Stress | None = None
    """Along the beam, for a strip of one material. (in MPa, above 0)"""
    axial_stiffness: Force | None = None
    """A, of the whole width. With `bending_stiffness` it takes the place of `modulus`. (in N,
    above 0)
    """
    coupling_stiffness: Moment | None = None
    """B, of the whole width, about the mid-plane. Positive if the stiffer side is away from the
    concrete. If it is left out: 0. (in N*mm)
    """
    bending_stiffness: BendingStiffness | None = None
    """D, of the whole width, about the mid-plane. (in N*mm^2, above 0)"""
    plies: Sequence[Ply] = ()
    """The lay-up, from the adhesive outward. (at most 1,000 items)"""
    prestrain: float = 0.0
    """The tensile strain locked in at bonding. It is released before the first load factor, and
    is not scaled. (-0.05 to 0.05)
    """
    thermal_expansion: PerTemperature | None = None
    """The strip's coefficient. A temperature load that reaches the strip needs it. (in 1/K,
    -0.001 to 0.001)
    """
    adhesive: Adhesive
    """The layer that bonds it."""


class Hinge(Record, frozen=True, kw_only=True):
    """A section of the beam that is rigid up to `moment`, and then rotates."""

    at: Length
    """From the left end of the beam. It may not be the place of a point moment on the beam. (in
    mm)
    """
    moment: Moment
    """The concrete's own moment at which it rotates, in either sense. (in N*mm, above 0)"""


class BondedBeam(Case, frozen=True, kw_only=True, tag="bonded-beam"):
    """A beam with bonded strips, taken through a history of load factors."""

    method: Literal["auto", "closed-form", "shooting"] = "auto"
    """`"closed-form"` solves linear adhesives, and `"shooting"` any. `"auto"` takes the first
    that applies.
    """
    tolerance: float = 0.0001
    """The error allowed in the adhesive's shear, over its peak. (1e-08 to 0.01)"""
    history: Sequence[float] = (1.0,)
    """The load factors, followed in order from zero. Each gives one step of the result. (at most
    10,000 items)
    """
    stations: Sequence[Length] = ()
    """The sections to report, from the left end of the beam. (in mm, at most 10,000 items)"""
    beam: Beam
    """Its spans, supports and stiffnesses."""
    strips: Sequence[Strip] = ()
    """The strips, each with its adhesive. (at most 1,000 items)"""
    loads: Sequence[Load] = ()
    """Forces, moments and changes of temperature. (at most 2,000 items)"""
    hinges: Sequence[Hinge] = ()
    """Sections at which the concrete beam can yield. (at most 500 items)"""

    _solver = _core.analyses["bonded-beam"]

    def solve(self) -> "ductilis.bonded.BondedBeamResult":
        """Raises `SolveError` if there is no result, or `InputError` for an impossible target."""
        return self._solve_as(ductilis.bonded.BondedBeamResult)


class Summary(Struct, frozen=True):
    """The method that ran, why it stopped, and the work that it took."""

    method: Literal["auto", "closed-form", "shooting"]
    """The one that ran, which is never `"auto"`."""
    stop: Literal["exact", "converged"]
    """`"exact"` for a closed form, and `"converged"` if iterations met the tolerance."""
    iterations: int
    """The factorisations of the Jacobian, over the whole history."""
    load_steps: int
    """The load levels solved, with those that the solver added."""
    segments: int
    """The most segments that the beam was cut into, in any reported step."""
    residual: float
    """The largest relative mismatch left in any reported step."""


class StripLimits(Struct, frozen=True):
    """The limits that a strip's adhesive sets, whatever the load."""

    yield_strain: float | None
    """The shear strain at which the adhesive yields. Absent if it cannot."""
    force_limit: Force | None
    """The most that an ideally plastic adhesive can anchor: yield stress times width times half
    the length. Absent for other laws, and if a load pulls on the strip. (in N)
    """


class StripAtStation(Struct, frozen=True):
    """One strip at a station. All values are zero where the strip is absent."""

    force: Force
    """The strip's axial force, positive in tension. (in N)"""
    shear: Stress
    """The shear stress in the adhesive, positive where the strip's force grows with x. (in MPa)"""
    peel_concrete: Stress
    """The normal stress between adhesive and concrete, positive in tension. (in MPa)"""
    peel_strip: Stress
    """The normal stress between adhesive and strip, positive in tension. (in MPa)"""


class Station(Struct, frozen=True):
    """One section of the beam. Where a value jumps, it is the one just to the right, or just
    inside the strip or beam that ends there.
    """

    x: Length
    """From the left end of the beam. (in mm)"""
    deflection: Length
    """Of the beam, positive downward. (in mm)"""
    beam_moment: Moment
    """In the concrete alone, positive sagging. (in N*mm)"""
    total_moment: Moment
    """In beam and strips together, about the beam's centroid. (in N*mm)"""
    strips: tuple[StripAtStation, ...]
    """One for each strip of the case."""


class StripEnd(Struct, frozen=True):
    """The stresses in the adhesive at one end of a strip."""

    shear: Stress
    """The shear stress in the adhesive, positive where the strip's force grows with x. (in MPa)"""
    peel_concrete: Stress
    """The normal stress between adhesive and concrete, positive in tension. (in MPa)"""
    peel_strip: Stress
    """The normal stress between adhesive and strip, positive in tension. (in MPa)"""


class PlasticZone(Struct, frozen=True):
    """A length of adhesive that is at its yield stress as the step ends."""

    start: Length
    """From the left end of the beam. (in mm)"""
    end: Length
    """From the left end of the beam. (in mm)"""
    direction: float
    """The sign of its plastic flow: 1 or -1."""


class StripSummary(Struct, frozen=True):
    """One strip and its adhesive at the end of a step."""

    max_shear: Stress
    """The greatest magnitude of the adhesive's shear stress. (in MPa)"""
    max_force: Force
    """The greatest axial force along the strip, positive in tension. (in N)"""
    min_force: Force
    """The least axial force along the strip, negative in compression. (in N)"""
    start: StripEnd
    """The stresses at its left end."""
    end: StripEnd
    """The stresses at its right end."""
    plastic_zones: tuple[PlasticZone, ...]
    """Where the adhesive is at its yield stress."""
    plastic_length: Length
    """The sum of those zones' lengths. (in mm)"""
    dissipated_energy: Moment
    """By the adhesive's plastic flow, since bonding. (in N*mm)"""


class HingeSummary(Struct, frozen=True):
    """One hinge at the end of a step."""

    rotation: Radians
    """Its plastic rotation, positive sagging. (in rad)"""
    moment: Moment
    """In the concrete there, positive sagging. (in N*mm)"""
    dissipated_energy: Moment
    """By all its rotation so far. (in N*mm)"""


class Reaction(Struct, frozen=True):
    """What a support applies to the beam."""

    x: Length
    """From the left end of the beam. (in mm)"""
    force: Force
    """Positive upward. (in N)"""
    moment: Moment
    """Positive clockwise. (in N*mm)"""
    axial_force: Force
    """Positive toward +x. (in N)"""


class Step(Struct, frozen=True):
    """The beam at one load factor of the history."""

    load_factor: float
    """On the `"scaled"` loads."""
    max_deflection: Length
    """The largest in magnitude, with its sign: positive downward. (in mm)"""
    dissipated_energy: Moment
    """By the adhesives and the hinges together, so far. (in N*mm)"""
    stations: tuple[Station, ...]
    """One for each station of the case."""
    strips: tuple[StripSummary, ...]
    """One for each strip of the case."""
    hinges: tuple[HingeSummary, ...]
    """One for each hinge of the case."""
    reactions: tuple[Reaction, ...]
    """One for each support, from the left."""


class BondedBeamResult(Result, frozen=True, kw_only=True):
    """A solved beam with bonded strips."""

    summary: Summary
    """How it was solved."""
    strips: tuple[StripLimits, ...]
    """The limits of each strip of the case."""
    steps: tuple[Step, ...]
    """One for each load factor of the history."""
    case: BondedBeam
    """What was solved."""


class StripFields(Struct, frozen=True, eq=False):
    """One strip and its adhesive. All values are zero where the strip is absent. Every array has
    the shape of the points.
    """

    force: Array
    """The strip's axial force, positive in tension. (in N)"""
    shear_force: Array
    """In the strip. (in N)"""
    moment: Array
    """The strip's own bending moment. (in N*mm)"""
    deflection: Array
    """That of the beam, plus the adhesive's change in thickness. (in mm)"""
    axial_displacement: Array
    """Of the strip's mid-plane since bonding, positive toward +x. (in mm)"""
    shear: Array
    """The shear stress in the adhesive, positive where the strip's force grows with x. (in MPa)"""
    shear_strain: Array
    """Of the adhesive, with its plastic part."""
    plastic_strain: Array
    """The part of that strain which stays on unloading."""
    peel_concrete: Array
    """The normal stress between adhesive and concrete, positive in tension. (in MPa)"""
    peel_strip: Array
    """The normal stress between adhesive and strip, positive in tension. (in MPa)"""


class Fields(Struct, frozen=True, eq=False):
    """The beam and its strips at any section. Every array has the shape of the points."""

    x: Array
    """From the left end of the beam. (in mm)"""
    deflection: Array
    """Of the beam, positive downward. (in mm)"""
    slope: Array
    """Of that deflection. (in rad)"""
    axial_displacement: Array
    """Of the centroid, from the first support, positive toward +x. (in mm)"""
    beam_force: Array
    """The axial force in the concrete alone, positive in tension. (in N)"""
    beam_shear_force: Array
    """In the concrete alone. (in N)"""
    beam_moment: Array
    """In the concrete alone, positive sagging. (in N*mm)"""
    total_shear_force: Array
    """In the beam, the strips and their adhesives together. (in N)"""
    total_moment: Array
    """In beam and strips together, about the beam's centroid. (in N*mm)"""
    strips: tuple[StripFields, ...]
    """One for each strip of the case."""


class AdhesiveFields(Struct, frozen=True, eq=False):
    """Points inside the adhesive. Every array has the shape of the points."""

    shear: Array
    """The shear stress in the adhesive, positive where the strip's force grows with x. (in MPa)"""
    peel: Array
    """The normal stress through the thickness, positive in tension. (in MPa)"""
    deflection: Array
    """Of the point, positive downward. (in mm)"""
