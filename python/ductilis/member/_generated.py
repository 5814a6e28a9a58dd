"""The tables of cases and the parts of results.

Written by scripts/generate from the C++ key tables. Edit those, and not this file.
"""

from collections.abc import Sequence
from typing import Literal

from msgspec import Struct

import ductilis.member
from ductilis import _core
from ductilis._cases import _generated as _cases
from ductilis._cases._analysis import Case, Result
from ductilis._cases._quantities import (
    Area,
    Array,
    BendingStiffness,
    Curvature,
    Force,
    Length,
    Moment,
    Radians,
    Stress,
)
from ductilis._cases._schema import Record
from ductilis.member._loads import Load
from ductilis.section import _generated as _section

__all__ = [
    "Beam",
    "Concrete",
    "ContinuousBeam",
    "Demand",
    "Ductility",
    "HingeRegion",
    "HingeSection",
    "PlasticHinge",
    "ReinforcedSection",
    "Steel",
    "Strains",
]


class Beam(Record, frozen=True, kw_only=True):
    """A beam on rigid supports. A free end counts as a support in every list. The case's cross-
    sections give the stiffnesses and capacities that it leaves out.
    """

    spans: Sequence[Length]
    """The lengths of the spans, from the left. There is a support between each two. (in mm,
    above 0, at most 200 items)
    """
    ends: tuple[Literal["pinned", "fixed", "free"], Literal["pinned", "fixed", "free"]] = (
        "pinned",
        "pinned",
    )
    """How the left and the right end are held. A free end makes its span an overhang."""
    bending_stiffness: BendingStiffness | Sequence[BendingStiffness] | None = None
    """EI: one value, or one for each span. If it is left out: the secant to first yield of the
    span's cross-section. (in N*mm^2, above 0)
    """
    sagging_plastic_moment: Moment | Sequence[Moment] | None = None
    """One value, or one for each span. If it is left out: that of the span's cross-section. (in
    N*mm, above 0)
    """
    hogging_plastic_moment: Moment | Sequence[Moment] | None = None
    """One value, or one for each support with the ends included. It is not used at a pinned or a
    free end. If it is left out: that of the support's cross-section. (in N*mm, at least 0)
    """
    span_sections: int | Sequence[int] | None = None
    """Indices from 0 into `cross_sections`, needed if there are several: one, or one for each
    span.
    """
    support_sections: int | Sequence[int] | None = None
    """Indices from 0 into `cross_sections`, needed if there are several: one, or one for each
    support with the ends included.
    """
    span_hogging_plastic_moment: Moment | Sequence[Moment] | None = None
    """The hogging capacity wherever a span's load acts upward: one value, or one for each span.
    If it is left out: the lesser `hogging_plastic_moment` of its supports, or else that of
    its cross-section. (in N*mm, at least 0)
    """


class ReinforcedSection(Record, frozen=True, kw_only=True):
    """A cross-section, given by the three tables of a `section` case."""

    section: _section.Section
    """Its shape and bars, with any regions, confinement and strips."""
    concrete: _section.Concrete
    """Its strength and its stress-strain law."""
    steel: _section.Steel
    """Of the bars."""


LengthFormula = Literal["mattock", "corley"]


class Ductility(Record, frozen=True, kw_only=True):
    """How a beam's hinges are checked."""

    length_formula: LengthFormula = "mattock"
    """The hinge's length: Mattock's 0.5 d + 0.05 z, or Corley's 0.5 d + 1.008 z/sqrt(d), with z
    the distance to zero moment.
    """
    fck: Stress | None = None
    """The characteristic strength of cylinders. It brings the depth of the neutral axis into the
    redistribution limit. (in MPa, above 0, at most 90)
    """
    hardening_ratio: float | None = None
    """The steel's tensile over its yield strength. The redistribution limit needs it. If it is
    left out: that of each support's tension steel. (1 to 3)
    """


class ContinuousBeam(Case, frozen=True, kw_only=True, tag="continuous-beam"):
    """A beam whose loads all grow with one factor, until its hinges make a mechanism."""

    beam: Beam
    """Its spans, supports, stiffnesses and capacities."""
    loads: Sequence[Load]
    """At a load factor of 1. (at most 2,000 items)"""
    cross_sections: Sequence[ReinforcedSection] = ()
    """They give the beam's stiffnesses and capacities, and the rotation capacity of each hinge.
    (at most 500 items)
    """
    ductility: Ductility = Ductility()
    """How the hinges are checked."""

    _solver = _core.analyses["continuous-beam"]

    def solve(self) -> "ductilis.member.ContinuousBeamResult":
        """Raises `SolveError` if there is no result, or `InputError` for an impossible target."""
        return self._solve_as(ductilis.member.ContinuousBeamResult)


class HingeSection(Record, frozen=True, kw_only=True):
    """The sizes of a hinge's section. The mechanical ratio needs `width` and `steel_area`, with
    `fcd` and `fyd`.
    """

    effective_depth: Length | None = None
    """d, from the compressed face to the tension steel. Give it unless there is a
    `cross_section`. (in mm, above 0)
    """
    width: Length | None = None
    """Of the compression zone, for the mechanical ratio. If it is left out: that of a
    `cross_section` that is a rectangle, or a T in hogging. (in mm, above 0)
    """
    steel_area: Area | None = None
    """Of the tension steel, for the mechanical ratio. A `cross_section` takes its place. (in
    mm^2, above 0)
    """
    maximum_mechanical_ratio: float = 0.4
    """The section is under-reinforced below it. (above 0, at most 1)"""


class HingeRegion(Record, frozen=True, kw_only=True):
    """Where the hinge lies in its member, and how it is bent."""

    zero_moment_distance: Length
    """z, from the hinge to the nearest point of zero moment. (in mm, above 0)"""
    length_formula: LengthFormula = "mattock"
    """The hinge's length: Mattock's 0.5 d + 0.05 z, or Corley's 0.5 d + 1.008 z/sqrt(d), with z
    the distance to zero moment.
    """
    span: Length | None = None
    """Of a simply supported beam with the hinge under a central load. It gives the elastic and
    total rotations. (in mm, above 0)
    """
    sense: Literal["sagging", "hogging"] | None = None
    """How a `cross_section` is bent. If it is left out: sagging."""
    axial_force: Force | None = None
    """On a `cross_section`, positive in compression. If it is left out: 0. (in N)"""


class Strains(Record, frozen=True, kw_only=True):
    """The strains of the compressed face and the tension steel, as magnitudes. Each pair must be
    one state of the section.
    """

    concrete_at_yield: float
    """Of the compressed face, as the steel first yields. (above 0, at most 1)"""
    steel_yield: float
    """Of the tension steel, as it first yields. (above 0, at most 1)"""
    concrete_ultimate: float = 0.0035
    """Of the compressed face, at the ultimate curvature. The default holds up to C50. (above 0,
    at most 1)
    """
    steel_ultimate: float
    """Of the tension steel, at the ultimate curvature. (above 0, at most 1)"""


class Concrete(Record, frozen=True, kw_only=True):
    """The strengths of the concrete, for a hinge's checks."""

    fck: Stress | None = None
    """The characteristic strength of cylinders. It brings the depth of the neutral axis into the
    redistribution limit. (in MPa, above 0, at most 90)
    """
    fcd: Stress | None = None
    """The design strength, for the mechanical ratio. If it is left out: that of the
    `cross_section`. (in MPa, above 0)
    """


class Steel(Record, frozen=True, kw_only=True):
    """The tension steel, for a hinge's checks."""

    fyd: Stress | None = None
    """The design yield stress, for the mechanical ratio. If it is left out: that of the
    `cross_section`. (in MPa, above 0)
    """
    hardening_ratio: float | None = None
    """The tensile over the yield strength. It sets the redistribution limit. If it is left out:
    that of the `cross_section`. (1 to 3)
    """


class Demand(Record, frozen=True, kw_only=True):
    """What the structure asks of the hinge."""

    plastic_rotation: Radians | None = None
    """The whole kink, on both sides of the hinge. If it is left out: not checked. (in rad, at
    least 0)
    """
    redistribution: float | None = None
    """The share taken off the elastic moment. If it is left out: not checked. (at most 1)"""


class PlasticHinge(Case, frozen=True, kw_only=True, tag="plastic-hinge"):
    """One hinge region: its ductility, its rotation capacity and their checks. It has either
    `strains` and an effective depth, or a `cross_section` that gives them.
    """

    cross_section: ReinforcedSection | None = None
    """Takes the place of `strains`, `section.effective_depth` and `section.steel_area`."""
    section: HingeSection = HingeSection()
    """The effective depth, and the sizes for the mechanical ratio."""
    hinge: HingeRegion
    """Its place in the member."""
    strains: Strains | None = None
    """At first yield and at the ultimate. Give them unless there is a `cross_section`."""
    concrete: Concrete = Concrete()
    """Strengths for the checks."""
    steel: Steel = Steel()
    """Strength and hardening for the checks."""
    demand: Demand = Demand()
    """The rotation and the redistribution to check."""

    _solver = _core.analyses["plastic-hinge"]

    def solve(self) -> "ductilis.member.PlasticHingeResult":
        """Raises `SolveError` if there is no result, or `InputError` for an impossible target."""
        return self._solve_as(ductilis.member.PlasticHingeResult)


class Hinge(Struct, frozen=True):
    """A hogging hinge at a support, or a hinge of either sense in a span."""

    sense: Literal["sagging", "hogging"]
    """Which way it bends."""
    support: int | None
    """Its support, from 0 at the left, if it hogs at one."""
    span: int | None
    """Otherwise its span, from 0 at the left."""
    x: Length
    """Where it first formed, from the left end of the beam. (in mm)"""
    load_factor: float
    """At which it first formed."""
    plastic_rotation: Radians
    """The whole kink at collapse, so the last hinge to form has none. (in rad)"""
    zero_moment_distance: Length
    """To the nearest point of zero moment, at collapse. (in mm)"""
    hinge_length: Length | None
    """By `ductility.length_formula`. It needs cross-sections. (in mm)"""
    rotation_capacity: Radians | None
    """The plastic rotation that it can supply. It needs cross-sections. (in rad)"""
    rotation_ok: bool | None
    """Whether its rotation is at most that capacity. It needs cross-sections."""


class ContinuousBeamResult(Result, frozen=True, kw_only=True):
    """A continuous beam at collapse. Spans and supports count from 0 at the left."""

    bending_stiffnesses: tuple[BendingStiffness, ...]
    """Of each span, as given or from its cross-section. (in N*mm^2)"""
    sagging_plastic_moments: tuple[Moment, ...]
    """Of each span, as given or from its cross-section. (in N*mm)"""
    hogging_plastic_moments: tuple[Moment, ...]
    """Of each support, as given or from its cross-section. 0 at a pinned or a free end. (in
    N*mm)
    """
    span_hogging_plastic_moments: tuple[Moment, ...] = ()
    """Of each span, as used. 0 where no load acts upward. (in N*mm)"""
    elastic_support_moments: tuple[Moment, ...]
    """Under a load factor of 1, positive sagging. (in N*mm)"""
    collapse_support_moments: tuple[Moment, ...]
    """At collapse, positive sagging. (in N*mm)"""
    redistribution: tuple[float, ...]
    """The share taken off each support's elastic moment at collapse. Negative where it has
    gained, and 0 where it does not hog elastically.
    """
    support_rotations: tuple[Radians, ...]
    """Of the hogging hinge at each support, and 0 without one. (in rad)"""
    span_rotations: tuple[Radians, ...]
    """The sum of the sagging hinges in each span, and 0 without one. (in rad)"""
    span_hogging_rotations: tuple[Radians, ...] = ()
    """The sum of the hogging hinges in each span, and 0 without one. (in rad)"""
    first_hinge_load_factor: float
    """At which the first hinge forms."""
    collapse_load_factor: float
    """At which the hinges make a mechanism."""
    collapse_span: int
    """The first span that fails, of one mechanism or of several at once."""
    hinges: tuple[Hinge, ...]
    """In order of formation, and then from left to right."""
    rotation_ok: bool | None
    """Whether every hinge can supply its rotation. It needs cross-sections."""
    rotation_utilisation: float | None
    """The greatest rotation over its capacity. Absent without cross-sections, or if a hinge with
    no capacity must turn.
    """
    redistribution_ok: bool | None
    """Whether every support is within its limit. It needs a hardening ratio."""
    checks: tuple[_cases.Check, ...]
    """The collapse factor against 1, and each rotation and redistribution against its limit."""
    case: ContinuousBeam
    """What was solved."""


class PlasticHingeResult(Result, frozen=True, kw_only=True):
    """A hinge's ductility, rotation capacity and checks. What the case does not define is
    absent.
    """

    effective_depth: Length
    """As given, or to the centroid of the cross-section's tension steel. (in mm)"""
    strains: Strains
    """As given, or from the cross-section."""
    steel_area: Area | None
    """Of the tension steel: as given, or every bar beyond the cross-section's centroid. (in
    mm^2)
    """
    plastic_moment: Moment | None
    """Of the cross-section, at its ultimate curvature. (in N*mm)"""
    yield_curvature: Curvature
    """The sum of the two strains at first yield, over the effective depth. (in 1/mm)"""
    ultimate_curvature: Curvature
    """The sum of the two ultimate strains, over the effective depth. (in 1/mm)"""
    curvature_ductility: float
    """The ultimate over the yield curvature."""
    neutral_axis_ratio: float
    """The depth of the neutral axis over the effective depth, at the ultimate."""
    hinge_length: Length
    """By the case's `length_formula`. (in mm)"""
    rotation_capacity: Radians
    """The ultimate less the yield curvature, times the hinge length. (in rad)"""
    elastic_rotation: Radians | None
    """The yield curvature times half of `hinge.span`. (in rad)"""
    total_rotation: Radians | None
    """The elastic rotation plus the rotation capacity. (in rad)"""
    rotation_ok: bool | None
    """Whether the demanded rotation is at most the capacity."""
    seismic_steel_ok: bool | None
    """Whether the hardening ratio is at least 1.15."""
    redistribution_limit: float | None
    """The most that EN 1992-1-1:2004, 5.5(4) allows. Without `fck` only the steel counts."""
    redistribution_ok: bool | None
    """Whether the demanded redistribution is at most that limit."""
    mechanical_ratio: float | None
    """As fyd/(b d fcd)."""
    under_reinforced: bool | None
    """Whether the mechanical ratio is below its maximum."""
    within_three_quarters: bool | None
    """Whether the mechanical ratio is at most 0.75 of its maximum."""
    checks: tuple[_cases.Check, ...]
    """The same verdicts, each with its value, limit and clause."""
    case: PlasticHinge
    """What was solved."""


class Moments(Struct, frozen=True, eq=False):
    """The two bending moment diagrams, positive sagging. Every array has the shape of the
    points.
    """

    x: Array
    """From the left end of the beam. (in mm)"""
    elastic: Array
    """Of the elastic beam, under a load factor of 1. (in N*mm)"""
    collapse: Array
    """At the collapse load factor. (in N*mm)"""
