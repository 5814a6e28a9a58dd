"""The tables of cases and the parts of results.

Written by scripts/generate from the C++ key tables. Edit those, and not this file.
"""

from collections.abc import Sequence
from typing import ClassVar, Literal

from msgspec import Struct

import ductilis.strengthened
from ductilis import _core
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

__all__ = ["Beam", "Debonding", "Design", "StrengthenedBeam", "Strip"]


class Beam(Record, frozen=True, kw_only=True):
    """The spans and supports of a beam that has one section all along."""

    spans: Sequence[Length]
    """The lengths of the spans, from the left. There is a support between each two. (in mm,
    above 0, at most 1e+07, at most 50 items)
    """
    ends: tuple[Literal["pinned", "fixed", "free"], Literal["pinned", "fixed", "free"]] = (
        "pinned",
        "pinned",
    )
    """How the left and the right end are held. A free end makes its span an overhang."""


class Strip(_bonded.Strip, frozen=True, kw_only=True):
    """A bonded strip with a tensile strength. Give `thickness` and `modulus`; or `thickness` and
    the stiffnesses A, B and D; or `plies`.
    """

    strength: Stress
    """The tensile stress at which it ruptures. (in MPa, 0.001 to 1e+06)"""
    anchored: bool = False
    """Whether its ends are clamped or wrapped, and so do not debond. They still carry no force,
    except at a fixed end of the beam.
    """


class Debonding(Record, frozen=True, kw_only=True):
    """The debonding models, and factors on their limits: for safety, or as their uncertainty."""

    crack: Literal["blend", "said-wu", "gb-50608", "aci-440", "hong-kong", "none"] = "blend"
    """The model that limits a strip's strain where it crosses cracks. `"blend"` is the mean of
    `"said-wu"` and `"gb-50608"`.
    """
    crack_factor: float = 1.0
    """Multiplies that model's strain. (0.001 to 1000)"""
    end: Literal["shear-and-anchorage", "shear", "anchorage", "none"] = "shear-and-anchorage"
    """What debonds an end that is not anchored: the beam's shear force there, the strip's force
    one anchorage length from it, or either. Both are lower bounds.
    """
    end_factor: float = 1.0
    """Multiplies the limits of the end models. (0.001 to 1000)"""


class Design(Record, frozen=True, kw_only=True):
    """Asks for the yield stresses of an adhesive that lets the beam reach a target load, and
    yields before the beam fails.
    """

    load_factor: float = 1.0
    """The target. (above 0)"""
    lower_factor: float = 0.8
    """The least that the adhesive's yield stress and shear modulus may each be, over their
    nominal values. (0.1 to 1)
    """
    upper_factor: float = 1.2
    """The most that they may each be, over their nominal values. (1 to 10)"""


class StrengthenedBeam(Case, frozen=True, kw_only=True, tag="strengthened-beam"):
    """A reinforced concrete beam with bonded strips, whose `"scaled"` loads grow with one factor
    until it first fails.
    """

    elements: int = 60
    """In each span, before the mesh is graded toward the strips' ends. (4 to 2000)"""
    deflection_at: Length | None = None
    """Where the deflections of the curve and the events are read, from the left end of the beam.
    If it is left out: where the deflection is greatest at failure. (in mm, at least 0)
    """
    unload_from: float | None = None
    """A load factor from which to unload the beam. (above 0)"""
    beam: Beam
    """Its spans and supports."""
    section: _section.Section
    """Its shape and bars, the same all along the beam."""
    concrete: _section.Concrete
    """The analysis is meant for the mean strength `fc`."""
    steel: _section.Steel
    """Of the bars. The analysis is meant for the mean strength `fy`."""
    strips: Sequence[Strip] = ()
    """The strips, each with its adhesive. (at most 200 items)"""
    loads: Sequence[_bonded_loads.Load]
    """Forces and moments on the beam itself: no temperature, and none on a strip. (at most 1,000
    items)
    """
    debonding: Debonding = Debonding()
    """How the strips are checked for debonding."""
    design: Design | None = None
    """Asks for the range of adhesives that make the beam ductile."""

    _solver = _core.analyses["strengthened-beam"]

    def solve(self) -> "ductilis.strengthened.StrengthenedBeamResult":
        """Raises `SolveError` if there is no result, or `InputError` for an impossible target."""
        return self._solve_as(ductilis.strengthened.StrengthenedBeamResult)


class Event(Struct, frozen=True, kw_only=True):
    """The beam as something first happens to it."""

    _headings: ClassVar[dict[str, str]] = {
        "local_moment": "moment at x",
        "moment": "greatest moment",
        "curvature": "greatest curvature",
    }
    load_factor: float
    """At which it happens. 0 if the held loads alone bring it about."""
    x: Length
    """Where it happens, from the left end of the beam. (in mm)"""
    local_moment: Moment | None = None
    """The moment at `x`, positive sagging. Absent in results stored by 0.1. (in N*mm)"""
    deflection: Length
    """At `deflection_at`, positive downward, from the unloaded beam. (in mm)"""
    moment: Moment
    """The greatest magnitude along the beam, which may lie elsewhere than `x`. (in N*mm)"""
    curvature: Curvature
    """The greatest magnitude along the beam, which may lie elsewhere than `x`. (in 1/mm)"""


Mode = Literal[
    "concrete-crushing",
    "steel-rupture",
    "strip-rupture",
    "crack-debonding",
    "end-debonding",
    "collapse",
]


class Failure(Event, frozen=True, kw_only=True):
    """The beam at its first failure. Shear failure is not checked."""

    _headings: ClassVar[dict[str, str]] = {
        "local_moment": "moment at x",
        "moment": "greatest moment",
        "curvature": "greatest curvature",
    }
    mode: Mode
    """The limit that is reached. `"collapse"` means that none is, but no greater load is
    carried.
    """
    lower_bound: bool
    """Whether the governing model is meant to be safe, not to predict."""


class Margin(Struct, frozen=True):
    """How near one mode is at the first failure."""

    utilisation: float
    """Its strain or force over its limit."""
    margin: float
    """1 less the utilisation."""
    x: Length
    """Where it is nearest, from the left end of the beam. (in mm)"""


class Margins(Struct, frozen=True):
    """How near each mode is at the first failure. One that is not checked is absent."""

    concrete_crushing: Margin | None
    """The strain at a face against `eps_cu`."""
    steel_rupture: Margin | None
    """A bar's strain against its `ultimate_strain`."""
    strip_rupture: Margin | None
    """A strip's strain against its rupture strain."""
    crack_debonding: Margin | None
    """A strip's strain against that of the `debonding.crack` model."""
    end_debonding: Margin | None
    """The ends of the strips against the `debonding.end` models."""


class Ductility(Struct, frozen=True):
    """Three measures of how far the beam yields before it fails."""

    deflection: float | None
    """At failure over that at steel yield. Absent if no bar yields."""
    curvature: float | None
    """At failure over that at steel yield. Absent if no bar yields."""
    energy: float
    """The share of the growing loads' work that unloading does not give back."""


class Curve(WithArrays, frozen=True):
    """The beam's response, with one item for each load step."""

    load_factor: NumberArray
    """On the `"scaled"` loads."""
    deflection: LengthArray
    """At `deflection_at`, positive downward, from the unloaded beam. (in mm)"""
    moment: MomentArray
    """The greatest magnitude along the beam, of beam and strips together. (in N*mm)"""
    curvature: CurvatureArray
    """The greatest magnitude along the beam. (in 1/mm)"""
    strip_force: ForceArray
    """The greatest tension anywhere in any strip. (in N)"""


class Response(Struct, frozen=True):
    """A beam's way from its held loads to its first failure."""

    failure: Failure
    """Its load, place and mode."""
    margins: Margins
    """How near each mode is at that load."""
    cracking: Event | None
    """The first crack. Absent if there is none before failure."""
    steel_yield: Event | None
    """The first yield of a bar. Absent if there is none before failure."""
    adhesive_yield: Event | None
    """The first yield of an adhesive. Absent if there is none before failure."""
    ductility: Ductility
    """Of deflection, curvature and energy."""
    deflection_at: Length
    """Where the deflections of the curve and the events are read. (in mm)"""
    curve: Curve
    """From the held loads to failure."""


class Along(WithArrays, frozen=True):
    """The beam at failure, with one item for each node of the mesh."""

    x: LengthArray
    """From the left end of the beam. (in mm)"""
    deflection: LengthArray
    """Positive downward. (in mm)"""
    moment: MomentArray
    """Of beam and strips together, positive sagging. (in N*mm)"""
    curvature: CurvatureArray
    """Positive sagging. (in 1/mm)"""


class StripResult(WithArrays, frozen=True):
    """A strip's limits, and its state at failure."""

    debonding_strain: float | None
    """By the `debonding.crack` model, with its factor. Absent for `"none"`."""
    rupture_strain: float
    """Its strength over its modulus, or 90% of that with `"aci-440"`."""
    anchorage_length: Length
    """Chen and Teng's effective bond length: a longer bond is no stronger. (in mm)"""
    bond_strength: Force
    """Chen and Teng's force at debonding, for half of the strip's length. (in N)"""
    force_limit: Force | None
    """The most that an ideally plastic adhesive can anchor: yield stress times width times the
    length that each free end has. Absent for other laws. (in N)
    """
    max_force: Force
    """The greatest tension along it, at failure. (in N)"""
    max_strain: float
    """The strain under that force."""
    max_shear: Stress
    """The greatest magnitude of the adhesive's shear stress, at failure. (in MPa)"""
    plastic_length: Length
    """The length of adhesive that has plastic slip, at failure. (in mm)"""
    x: LengthArray
    """The nodes along it, from the left end of the beam. (in mm)"""
    force: ForceArray
    """At each of them, at failure, positive in tension. (in N)"""
    shear: StressArray
    """In the adhesive at each of them, at failure, positive where the force grows with x. (in
    MPa)
    """


class Unloading(Struct, frozen=True):
    """The way from `unload_from` back to the held loads."""

    deflection: Length
    """At `unload_from`. (in mm)"""
    residual_deflection: Length
    """Under the held loads alone, after unloading. (in mm)"""
    min_strip_force: Force
    """The least force left in any strip, negative in compression. (in N)"""
    curve: Curve
    """Of the way back."""


class DesignResult(Struct, frozen=True):
    """Nominal yield stresses for every strip's adhesive, which hold for all four corners of its
    bounds.
    """

    feasible: bool
    """Whether there is a range of yield stresses that meets the design."""
    min_yield_stress: Stress | None
    """Below it the target load is not reached. (in MPa)"""
    max_yield_stress: Stress | None
    """Above it the beam fails before the adhesive yields, or short of the target. (in MPa)"""
    max_to_yield_at_target: Stress | None
    """Up to it the adhesive yields under the target load. Absent if it is outside the range. (in
    MPa)
    """
    max_to_protect_strip: Stress | None
    """Up to it the adhesive yields so widely that no strip ruptures or debonds. (in MPa)"""
    message: str
    """Why there is no range."""


class StrengthenedBeamResult(Result, frozen=True, kw_only=True):
    """A strengthened beam's way to its first failure, and its state there."""

    failure: Failure
    """Its load, place and mode."""
    margins: Margins
    """How near each mode is at that load."""
    cracking: Event | None
    """The first crack. Absent if there is none before failure."""
    steel_yield: Event | None
    """The first yield of a bar. Absent if there is none before failure."""
    adhesive_yield: Event | None
    """The first yield of an adhesive. Absent if there is none before failure."""
    ductility: Ductility
    """Of deflection, curvature and energy."""
    deflection_at: Length
    """Where the deflections of the curve and the events are read. (in mm)"""
    curve: Curve
    """From the held loads to failure."""
    bare: Response | None
    """The same beam with no strips. Absent if that fails under the held loads."""
    along: Along
    """The deflection, moment and curvature along the beam, at failure."""
    strips: tuple[StripResult, ...]
    """One for each strip of the case."""
    unloading: Unloading | None
    """If the case has an `unload_from` that is not past the failure."""
    design: DesignResult | None
    """If the case asks for one."""
    case: StrengthenedBeam
    """What was solved."""
