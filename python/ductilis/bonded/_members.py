"""The beam, its strips and its hinges."""

from collections.abc import Sequence
from typing import Literal

from ductilis._cases._schema import (
    BendingStiffness,
    Degrees,
    Force,
    Length,
    Moment,
    PerTemperature,
    Record,
    Stress,
)

End = Literal["pinned", "fixed", "free"]


class BeamSegment(Record, frozen=True, kw_only=True):
    """A length of beam with stiffnesses of its own."""

    start: Length
    end: Length
    axial_stiffness: Force | None = None
    bending_stiffness: BendingStiffness | None = None


class Beam(Record, frozen=True, kw_only=True):
    """The concrete beam. `to_bottom` and `to_top` run from its centroid to a face with a strip."""

    spans: Sequence[Length]
    ends: tuple[End, End] = ("pinned", "pinned")
    axial_stiffness: Force
    bending_stiffness: BendingStiffness
    to_bottom: Length | None = None
    to_top: Length | None = None
    thermal_expansion: PerTemperature = 1e-5
    segments: Sequence[BeamSegment] = ()


class Adhesive(Record, frozen=True, kw_only=True):
    """The layer between beam and strip.

    The cubic law needs `reference_stress`, the elastoplastic law `yield_stress`, and the bilinear
    law `yield_stress` and `hardening_ratio`.
    """

    thickness: Length
    modulus: Stress
    shear_modulus: Stress
    law: Literal["linear", "cubic", "elastoplastic", "bilinear"] = "linear"
    edge: Literal["square", "fillet"] = "square"
    reference_stress: Stress | None = None
    yield_stress: Stress | None = None
    hardening_ratio: float | None = None


class Ply(Record, frozen=True, kw_only=True):
    """One layer of a laminate. A ply at an angle needs all three optional constants."""

    thickness: Length
    modulus: Stress
    angle: Degrees = 0.0
    transverse_modulus: Stress | None = None
    shear_modulus: Stress | None = None
    poisson_ratio: float | None = None


class Strip(Record, frozen=True, kw_only=True):
    """A bonded strip.

    Give `thickness` and `modulus`; or `thickness` and the stiffnesses A, B and D of the whole
    width; or `plies`, from the adhesive outward.
    """

    face: Literal["bottom", "top"] = "bottom"
    start: Length
    end: Length
    width: Length
    thickness: Length | None = None
    modulus: Stress | None = None
    axial_stiffness: Force | None = None
    coupling_stiffness: Moment | None = None
    bending_stiffness: BendingStiffness | None = None
    plies: Sequence[Ply] = ()
    prestrain: float = 0.0
    thermal_expansion: PerTemperature | None = None
    adhesive: Adhesive


class Hinge(Record, frozen=True, kw_only=True):
    """A section of the beam that is rigid up to `moment`, and then rotates."""

    at: Length
    moment: Moment
