"""The tables of cases and the parts of results.

Written by scripts/generate from the C++ key tables. Edit those, and not this file.
"""

from collections.abc import Sequence
from typing import ClassVar, Literal

from msgspec import Struct

from ductilis._cases._analysis import Case, Result
from ductilis._cases._arrays import WithArrays
from ductilis._cases._quantities import (
    Curvature,
    CurvatureArray,
    Force,
    ForceArray,
    Length,
    LengthArray,
    Moment,
    MomentArray,
    NumberArray,
    Stress,
    StressArray,
)
from ductilis._cases._schema import Record
from ductilis.bonded import _generated as _bonded
from ductilis.bonded import _loads as _bonded_loads
from ductilis.section import _generated as _section


class Beam(Record, frozen=True, kw_only=True):
    """"""

    spans: Sequence[Length]
    """(in mm)"""
    ends: tuple[Literal["pinned", "fixed", "free"], Literal["pinned", "fixed", "free"]] = (
        "pinned",
        "pinned",
    )
    """"""


class Strip(_bonded.Strip, frozen=True, kw_only=True):
    """A bonded strip with a tensile strength. The ends of an `anchored` one do not debond."""

    strength: Stress
    """(in MPa)"""
    anchored: bool = False
    """"""


class Debonding(Record, frozen=True, kw_only=True):
    """The models, and factors on their limits: for safety, or as their uncertainty."""

    crack: Literal["blend", "said-wu", "gb-50608", "aci-440", "hong-kong", "none"] = "blend"
    """"""
    crack_factor: float = 1.0
    """"""
    end: Literal["shear-and-anchorage", "shear", "anchorage", "none"] = "shear-and-anchorage"
    """"""
    end_factor: float = 1.0
    """"""


class Design(Record, frozen=True, kw_only=True):
    """Asks for the adhesive yield stresses that reach `load_factor` and yield before failure.
    The adhesive's yield stress and shear modulus may each be from `lower_factor` to
    `upper_factor` times their nominal values.
    """

    load_factor: float = 1.0
    """"""
    lower_factor: float = 0.8
    """"""
    upper_factor: float = 1.2
    """"""


class StrengthenedBeam(Case, frozen=True, kw_only=True):
    """A beam whose "scaled" loads grow with one factor until it fails."""

    elements: int = 60
    """"""
    deflection_at: Length | None = None
    """(in mm)"""
    unload_from: float | None = None
    """"""
    beam: Beam
    """"""
    section: _section.Section
    """"""
    concrete: _section.Concrete
    """"""
    steel: _section.Steel
    """"""
    strips: Sequence[Strip] = ()
    """"""
    loads: Sequence[_bonded_loads.Load]
    """"""
    debonding: Debonding = Debonding()
    """"""
    design: Design | None = None
    """"""


class Event(Struct, frozen=True, kw_only=True):
    """It happens at `x`, where the moment is `local_moment` (None in results stored by 0.1).
    `moment` and `curvature` are the greatest magnitudes along the beam, wherever they are.
    """

    _headings: ClassVar[dict[str, str]] = {
        "local_moment": "moment at x",
        "moment": "greatest moment",
        "curvature": "greatest curvature",
    }
    load_factor: float
    """"""
    x: Length
    """(in mm)"""
    local_moment: Moment | None = None
    """(in N*mm)"""
    deflection: Length
    """(in mm)"""
    moment: Moment
    """(in N*mm)"""
    curvature: Curvature
    """(in 1/mm)"""


Mode = Literal[
    "concrete-crushing",
    "steel-rupture",
    "strip-rupture",
    "crack-debonding",
    "end-debonding",
    "collapse",
]


class Failure(Event, frozen=True, kw_only=True):
    """With `lower_bound`, the governing model is meant to be safe, not to predict."""

    _headings: ClassVar[dict[str, str]] = {
        "local_moment": "moment at x",
        "moment": "greatest moment",
        "curvature": "greatest curvature",
    }
    mode: Mode
    """"""
    lower_bound: bool
    """"""


class Margin(Struct, frozen=True):
    """A mode's strain or force over its limit at the first failure, and 1 less that."""

    utilisation: float
    """"""
    margin: float
    """"""
    x: Length
    """(in mm)"""


class Margins(Struct, frozen=True):
    """None for a mode that is not checked."""

    concrete_crushing: Margin | None
    """"""
    steel_rupture: Margin | None
    """"""
    strip_rupture: Margin | None
    """"""
    crack_debonding: Margin | None
    """"""
    end_debonding: Margin | None
    """"""


class Ductility(Struct, frozen=True):
    """Failure over steel yield, or None with no yield; and dissipated over total work."""

    deflection: float | None
    """"""
    curvature: float | None
    """"""
    energy: float
    """"""


class Curve(WithArrays, frozen=True):
    """All but the deflection are the greatest along the beam."""

    load_factor: NumberArray
    """"""
    deflection: LengthArray
    """(in mm)"""
    moment: MomentArray
    """(in N*mm)"""
    curvature: CurvatureArray
    """(in 1/mm)"""
    strip_force: ForceArray
    """(in N)"""


class Response(Struct, frozen=True):
    """"""

    failure: Failure
    """"""
    margins: Margins
    """"""
    cracking: Event | None
    """"""
    steel_yield: Event | None
    """"""
    adhesive_yield: Event | None
    """"""
    ductility: Ductility
    """"""
    deflection_at: Length
    """(in mm)"""
    curve: Curve
    """"""


class Along(WithArrays, frozen=True):
    """The beam at failure."""

    x: LengthArray
    """(in mm)"""
    deflection: LengthArray
    """(in mm)"""
    moment: MomentArray
    """(in N*mm)"""
    curvature: CurvatureArray
    """(in 1/mm)"""


class StripResult(WithArrays, frozen=True):
    """A strip's limits, and from `max_force` on its state at failure."""

    debonding_strain: float | None
    """"""
    rupture_strain: float
    """"""
    anchorage_length: Length
    """(in mm)"""
    bond_strength: Force
    """(in N)"""
    force_limit: Force | None
    """(in N)"""
    max_force: Force
    """(in N)"""
    max_strain: float
    """"""
    max_shear: Stress
    """(in MPa)"""
    plastic_length: Length
    """(in mm)"""
    x: LengthArray
    """(in mm)"""
    force: ForceArray
    """(in N)"""
    shear: StressArray
    """(in MPa)"""


class Unloading(Struct, frozen=True):
    """From `unload_from` back to the held loads."""

    deflection: Length
    """(in mm)"""
    residual_deflection: Length
    """(in mm)"""
    min_strip_force: Force
    """(in N)"""
    curve: Curve
    """"""


class DesignResult(Struct, frozen=True):
    """Nominal yield stresses of the adhesive. `message` says why there is no range."""

    feasible: bool
    """"""
    min_yield_stress: Stress | None
    """(in MPa)"""
    max_yield_stress: Stress | None
    """(in MPa)"""
    max_to_yield_at_target: Stress | None
    """(in MPa)"""
    max_to_protect_strip: Stress | None
    """(in MPa)"""
    message: str
    """"""


class StrengthenedBeamResult(Result, frozen=True, kw_only=True):
    """`bare` is the same beam with no strips, and None if it fails under the held loads."""

    failure: Failure
    """"""
    margins: Margins
    """"""
    cracking: Event | None
    """"""
    steel_yield: Event | None
    """"""
    adhesive_yield: Event | None
    """"""
    ductility: Ductility
    """"""
    deflection_at: Length
    """(in mm)"""
    curve: Curve
    """"""
    bare: Response | None
    """"""
    along: Along
    """"""
    strips: tuple[StripResult, ...]
    """"""
    unloading: Unloading | None
    """"""
    design: DesignResult | None
    """"""
