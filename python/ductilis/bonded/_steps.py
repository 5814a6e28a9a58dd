"""What a result holds for each load factor, and about the solve."""

from typing import Literal

from msgspec import Struct

from ductilis._cases._schema import Energy, Force, Length, Moment, Radians, Stress


class StripAtStation(Struct, frozen=True):
    """Zeros where the strip is absent."""

    force: Force
    shear: Stress
    peel_concrete: Stress
    peel_strip: Stress


class Station(Struct, frozen=True):
    """Where a value jumps, the one just to the right, or inside the strip or beam that ends."""

    x: Length
    deflection: Length
    beam_moment: Moment
    total_moment: Moment
    strips: tuple[StripAtStation, ...]


class StripEnd(Struct, frozen=True):
    shear: Stress
    peel_concrete: Stress
    peel_strip: Stress


class PlasticZone(Struct, frozen=True):
    """Adhesive at its yield stress as the step ends. `direction` is the sign of its flow."""

    start: Length
    end: Length
    direction: float


class StripSummary(Struct, frozen=True):
    """`max_shear` is a magnitude. Energy counts from bonding."""

    max_shear: Stress
    max_force: Force
    min_force: Force
    start: StripEnd
    end: StripEnd
    plastic_zones: tuple[PlasticZone, ...]
    plastic_length: Length
    dissipated_energy: Energy


class HingeSummary(Struct, frozen=True):
    rotation: Radians
    moment: Moment
    dissipated_energy: Energy


class Reaction(Struct, frozen=True):
    """What a support applies to the beam: upward, clockwise and toward +x."""

    x: Length
    force: Force
    moment: Moment
    axial_force: Force


class Step(Struct, frozen=True):
    """`max_deflection` is the largest in magnitude, with its sign."""

    load_factor: float
    max_deflection: Length
    dissipated_energy: Energy
    stations: tuple[Station, ...]
    strips: tuple[StripSummary, ...]
    hinges: tuple[HingeSummary, ...]
    reactions: tuple[Reaction, ...]


class StripLimits(Struct, frozen=True):
    """`force_limit` is the most that an ideally plastic adhesive can anchor, if it applies."""

    yield_strain: float | None
    force_limit: Force | None


class Summary(Struct, frozen=True):
    """The method that ran, why it stopped, and the work that it took."""

    method: Literal["closed-form", "shooting"]
    stop: Literal["exact", "converged"]
    iterations: int
    load_steps: int
    segments: int
    residual: float
