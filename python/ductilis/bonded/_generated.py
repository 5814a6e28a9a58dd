"""The tables of cases and the parts of results.

Written by scripts/generate from the C++ key tables. Edit those, and not this file.
"""

from collections.abc import Sequence
from typing import Literal

from msgspec import Struct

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


class BeamSegment(Record, frozen=True, kw_only=True):
    """A length of beam with stiffnesses of its own."""

    start: Length
    """(in mm)"""
    end: Length
    """(in mm)"""
    axial_stiffness: Force | None = None
    """(in N)"""
    bending_stiffness: BendingStiffness | None = None
    """(in N*mm^2)"""


class Beam(Record, frozen=True, kw_only=True):
    """The concrete beam. `to_bottom` and `to_top` run from its centroid to a face with a strip."""

    spans: Sequence[Length]
    """(in mm)"""
    ends: tuple[Literal["pinned", "fixed", "free"], Literal["pinned", "fixed", "free"]] = (
        "pinned",
        "pinned",
    )
    """"""
    axial_stiffness: Force
    """(in N)"""
    bending_stiffness: BendingStiffness
    """(in N*mm^2)"""
    to_bottom: Length | None = None
    """(in mm)"""
    to_top: Length | None = None
    """(in mm)"""
    thermal_expansion: PerTemperature = 1e-05
    """(in 1/K)"""
    segments: Sequence[BeamSegment] = ()
    """"""


class Ply(Record, frozen=True, kw_only=True):
    """One layer of a laminate. A ply at an angle needs all three optional constants."""

    thickness: Length
    """(in mm)"""
    modulus: Stress
    """(in MPa)"""
    angle: Degrees = 0.0
    """(in deg)"""
    transverse_modulus: Stress | None = None
    """(in MPa)"""
    shear_modulus: Stress | None = None
    """(in MPa)"""
    poisson_ratio: float | None = None
    """"""


class Adhesive(Record, frozen=True, kw_only=True):
    """The layer between beam and strip. The cubic law needs `reference_stress`, the
    elastoplastic law `yield_stress`, and the bilinear law `yield_stress` and
    `hardening_ratio`.
    """

    thickness: Length
    """(in mm)"""
    modulus: Stress
    """(in MPa)"""
    shear_modulus: Stress
    """(in MPa)"""
    law: Literal["linear", "cubic", "elastoplastic", "bilinear"] = "linear"
    """"""
    edge: Literal["square", "fillet"] = "square"
    """"""
    reference_stress: Stress | None = None
    """(in MPa)"""
    yield_stress: Stress | None = None
    """(in MPa)"""
    hardening_ratio: float | None = None
    """"""


class Strip(Record, frozen=True, kw_only=True):
    """A bonded strip. Give `thickness` and `modulus`; or `thickness` and the stiffnesses A, B
    and D of the whole width; or `plies`, from the adhesive outward.
    """

    face: Literal["bottom", "top"] = "bottom"
    """"""
    start: Length
    """(in mm)"""
    end: Length
    """(in mm)"""
    width: Length
    """(in mm)"""
    thickness: Length | None = None
    """(in mm)"""
    modulus: Stress | None = None
    """(in MPa)"""
    axial_stiffness: Force | None = None
    """(in N)"""
    coupling_stiffness: Moment | None = None
    """(in N*mm)"""
    bending_stiffness: BendingStiffness | None = None
    """(in N*mm^2)"""
    plies: Sequence[Ply] = ()
    """"""
    prestrain: float = 0.0
    """"""
    thermal_expansion: PerTemperature | None = None
    """(in 1/K)"""
    adhesive: Adhesive
    """"""


class Hinge(Record, frozen=True, kw_only=True):
    """A section of the beam that is rigid up to `moment`, and then rotates."""

    at: Length
    """(in mm)"""
    moment: Moment
    """(in N*mm)"""


class BondedBeam(Case, frozen=True, kw_only=True):
    """A beam with bonded strips, taken through the load factors in `history`. `stations` are the
    sections to report. `tolerance` is the error allowed in the adhesive's shear, over its
    peak.
    """

    method: Literal["auto", "closed-form", "shooting"] = "auto"
    """"""
    tolerance: float = 0.0001
    """"""
    history: Sequence[float] = (1.0,)
    """"""
    stations: Sequence[Length] = ()
    """(in mm)"""
    beam: Beam
    """"""
    strips: Sequence[Strip] = ()
    """"""
    loads: Sequence[Load] = ()
    """"""
    hinges: Sequence[Hinge] = ()
    """"""


class Summary(Struct, frozen=True):
    """The method that ran, why it stopped, and the work that it took."""

    method: Literal["auto", "closed-form", "shooting"]
    """"""
    stop: Literal["exact", "converged"]
    """"""
    iterations: int
    """"""
    load_steps: int
    """"""
    segments: int
    """"""
    residual: float
    """"""


class StripLimits(Struct, frozen=True):
    """`force_limit` is the most that an ideally plastic adhesive can anchor, if it applies."""

    yield_strain: float | None
    """"""
    force_limit: Force | None
    """(in N)"""


class StripAtStation(Struct, frozen=True):
    """Zeros where the strip is absent."""

    force: Force
    """(in N)"""
    shear: Stress
    """(in MPa)"""
    peel_concrete: Stress
    """(in MPa)"""
    peel_strip: Stress
    """(in MPa)"""


class Station(Struct, frozen=True):
    """Where a value jumps, the one just to the right, or inside the strip or beam that ends."""

    x: Length
    """(in mm)"""
    deflection: Length
    """(in mm)"""
    beam_moment: Moment
    """(in N*mm)"""
    total_moment: Moment
    """(in N*mm)"""
    strips: tuple[StripAtStation, ...]
    """"""


class StripEnd(Struct, frozen=True):
    """"""

    shear: Stress
    """(in MPa)"""
    peel_concrete: Stress
    """(in MPa)"""
    peel_strip: Stress
    """(in MPa)"""


class PlasticZone(Struct, frozen=True):
    """Adhesive at its yield stress as the step ends. `direction` is the sign of its flow."""

    start: Length
    """(in mm)"""
    end: Length
    """(in mm)"""
    direction: float
    """"""


class StripSummary(Struct, frozen=True):
    """`max_shear` is a magnitude. Energy counts from bonding."""

    max_shear: Stress
    """(in MPa)"""
    max_force: Force
    """(in N)"""
    min_force: Force
    """(in N)"""
    start: StripEnd
    """"""
    end: StripEnd
    """"""
    plastic_zones: tuple[PlasticZone, ...]
    """"""
    plastic_length: Length
    """(in mm)"""
    dissipated_energy: Moment
    """(in N*mm)"""


class HingeSummary(Struct, frozen=True):
    """"""

    rotation: Radians
    """(in rad)"""
    moment: Moment
    """(in N*mm)"""
    dissipated_energy: Moment
    """(in N*mm)"""


class Reaction(Struct, frozen=True):
    """What a support applies to the beam: upward, clockwise and toward +x."""

    x: Length
    """(in mm)"""
    force: Force
    """(in N)"""
    moment: Moment
    """(in N*mm)"""
    axial_force: Force
    """(in N)"""


class Step(Struct, frozen=True):
    """`max_deflection` is the largest in magnitude, with its sign."""

    load_factor: float
    """"""
    max_deflection: Length
    """(in mm)"""
    dissipated_energy: Moment
    """(in N*mm)"""
    stations: tuple[Station, ...]
    """"""
    strips: tuple[StripSummary, ...]
    """"""
    hinges: tuple[HingeSummary, ...]
    """"""
    reactions: tuple[Reaction, ...]
    """"""


class BondedBeamResult(Result, frozen=True, kw_only=True):
    """A solved beam, with one of `steps` for each load factor."""

    summary: Summary
    """"""
    strips: tuple[StripLimits, ...]
    """"""
    steps: tuple[Step, ...]
    """"""


class StripFields(Struct, frozen=True, eq=False):
    """One strip and its adhesive. Zeros where the strip is absent. Every array has the shape of
    the points.
    """

    force: Array
    """(in N)"""
    shear_force: Array
    """(in N)"""
    moment: Array
    """(in N*mm)"""
    deflection: Array
    """(in mm)"""
    axial_displacement: Array
    """(in mm)"""
    shear: Array
    """(in MPa)"""
    shear_strain: Array
    """"""
    plastic_strain: Array
    """"""
    peel_concrete: Array
    """(in MPa)"""
    peel_strip: Array
    """(in MPa)"""


class Fields(Struct, frozen=True, eq=False):
    """`beam_` values are the concrete's own; `total_` values include the strips. Every array has
    the shape of the points.
    """

    x: Array
    """(in mm)"""
    deflection: Array
    """(in mm)"""
    slope: Array
    """(in rad)"""
    axial_displacement: Array
    """(in mm)"""
    beam_force: Array
    """(in N)"""
    beam_shear_force: Array
    """(in N)"""
    beam_moment: Array
    """(in N*mm)"""
    total_shear_force: Array
    """(in N)"""
    total_moment: Array
    """(in N*mm)"""
    strips: tuple[StripFields, ...]
    """"""


class AdhesiveFields(Struct, frozen=True, eq=False):
    """Points inside the adhesive. Every array has the shape of the points."""

    shear: Array
    """(in MPa)"""
    peel: Array
    """(in MPa)"""
    deflection: Array
    """(in mm)"""
