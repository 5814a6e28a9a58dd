"""The tables of cases and the parts of results.

Written by scripts/generate from the C++ key tables. Edit those, and not this file.
"""

from collections.abc import Sequence
from typing import Literal

from msgspec import Struct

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


class ReinforcedSection(Record, frozen=True, kw_only=True):
    """The three tables of a `section` case."""

    section: _section.Section
    """"""
    concrete: _section.Concrete
    """"""
    steel: _section.Steel
    """"""


class HingeSection(Record, frozen=True, kw_only=True):
    """The mechanical ratio needs `width` and the tension `steel_area`, with `fcd` and `fyd`."""

    effective_depth: Length | None = None
    """(in mm)"""
    width: Length | None = None
    """(in mm)"""
    steel_area: Area | None = None
    """(in mm^2)"""
    maximum_mechanical_ratio: float = 0.4
    """"""


LengthFormula = Literal["mattock", "corley"]


class HingeRegion(Record, frozen=True, kw_only=True):
    """`span` is that of a simply supported beam with the hinge under a central load. `sense` (by
    default sagging) and `axial_force` (compression) say how a cross-section is bent.
    """

    zero_moment_distance: Length
    """(in mm)"""
    length_formula: LengthFormula = "mattock"
    """"""
    span: Length | None = None
    """(in mm)"""
    sense: Literal["sagging", "hogging"] | None = None
    """"""
    axial_force: Force | None = None
    """(in N)"""


class Strains(Record, frozen=True, kw_only=True):
    """Of the compressed face and the tension steel, at first yield and at the ultimate."""

    concrete_at_yield: float
    """"""
    steel_yield: float
    """"""
    concrete_ultimate: float = 0.0035
    """"""
    steel_ultimate: float
    """"""


class Concrete(Record, frozen=True, kw_only=True):
    """`fck`, of cylinders, brings the depth of the neutral axis into the redistribution limit."""

    fck: Stress | None = None
    """(in MPa)"""
    fcd: Stress | None = None
    """(in MPa)"""


class Steel(Record, frozen=True, kw_only=True):
    """`hardening_ratio` is the tensile over the yield strength."""

    fyd: Stress | None = None
    """(in MPa)"""
    hardening_ratio: float | None = None
    """"""


class Demand(Record, frozen=True, kw_only=True):
    """`redistribution` is the share taken off the elastic moment."""

    plastic_rotation: Radians | None = None
    """(in rad)"""
    redistribution: float | None = None
    """"""


class PlasticHinge(Case, frozen=True, kw_only=True):
    """One hinge region: its ductility, its rotation capacity and their checks. It has either
    `strains` and an effective depth, or a `cross_section` that gives them.
    """

    cross_section: ReinforcedSection | None = None
    """"""
    section: HingeSection = HingeSection()
    """"""
    hinge: HingeRegion
    """"""
    strains: Strains | None = None
    """"""
    concrete: Concrete = Concrete()
    """"""
    steel: Steel = Steel()
    """"""
    demand: Demand = Demand()
    """"""


class Beam(Record, frozen=True, kw_only=True):
    """A beam on rigid supports. A stiffness or a sagging moment is one value, or one for each
    span. A hogging moment is one value, or one for each support with the ends included; at a
    pinned or a free end it is not used. A free end makes its span an overhang.
    `span_hogging_plastic_moment` holds wherever a span's load acts upward. By default it is
    the lesser of the span's supports' capacities, if those are given. The case's cross-
    sections give what is left out. If there are several, `span_sections` and
    `support_sections` hold their indices, in the same way.
    """

    spans: Sequence[Length]
    """(in mm)"""
    ends: tuple[Literal["pinned", "fixed", "free"], Literal["pinned", "fixed", "free"]] = (
        "pinned",
        "pinned",
    )
    """"""
    bending_stiffness: BendingStiffness | Sequence[BendingStiffness] | None = None
    """(in N*mm^2)"""
    sagging_plastic_moment: Moment | Sequence[Moment] | None = None
    """(in N*mm)"""
    hogging_plastic_moment: Moment | Sequence[Moment] | None = None
    """(in N*mm)"""
    span_sections: int | Sequence[int] | None = None
    """"""
    support_sections: int | Sequence[int] | None = None
    """"""
    span_hogging_plastic_moment: Moment | Sequence[Moment] | None = None
    """(in N*mm)"""


class Ductility(Record, frozen=True, kw_only=True):
    """How the hinges are checked. The redistribution limit needs a `hardening_ratio`, by default
    that of each support's tension steel. `fck` brings the depth of the neutral axis into it.
    """

    length_formula: LengthFormula = "mattock"
    """"""
    fck: Stress | None = None
    """(in MPa)"""
    hardening_ratio: float | None = None
    """"""


class ContinuousBeam(Case, frozen=True, kw_only=True):
    """A beam whose loads all grow with one factor, until its hinges make a mechanism."""

    beam: Beam
    """"""
    loads: Sequence[Load]
    """"""
    cross_sections: Sequence[ReinforcedSection] = ()
    """"""
    ductility: Ductility = Ductility()
    """"""


class PlasticHingeResult(Result, frozen=True, kw_only=True):
    """None for what the case does not define."""

    effective_depth: Length
    """(in mm)"""
    strains: Strains
    """"""
    steel_area: Area | None
    """(in mm^2)"""
    plastic_moment: Moment | None
    """(in N*mm)"""
    yield_curvature: Curvature
    """(in 1/mm)"""
    ultimate_curvature: Curvature
    """(in 1/mm)"""
    curvature_ductility: float
    """"""
    neutral_axis_ratio: float
    """"""
    hinge_length: Length
    """(in mm)"""
    rotation_capacity: Radians
    """(in rad)"""
    elastic_rotation: Radians | None
    """(in rad)"""
    total_rotation: Radians | None
    """(in rad)"""
    rotation_ok: bool | None
    """"""
    seismic_steel_ok: bool | None
    """"""
    redistribution_limit: float | None
    """"""
    redistribution_ok: bool | None
    """"""
    mechanical_ratio: float | None
    """"""
    under_reinforced: bool | None
    """"""
    within_three_quarters: bool | None
    """"""
    checks: tuple[_cases.Check, ...]
    """"""


class Hinge(Struct, frozen=True):
    """A hogging hinge at a `support`, or a hinge of either sense in a `span`. `x` and
    `load_factor` say where and when it first formed. The rest holds at collapse. The last
    three need cross-sections.
    """

    sense: Literal["sagging", "hogging"]
    """"""
    support: int | None
    """"""
    span: int | None
    """"""
    x: Length
    """(in mm)"""
    load_factor: float
    """"""
    plastic_rotation: Radians
    """(in rad)"""
    zero_moment_distance: Length
    """(in mm)"""
    hinge_length: Length | None
    """(in mm)"""
    rotation_capacity: Radians | None
    """(in rad)"""
    rotation_ok: bool | None
    """"""


class ContinuousBeamResult(Result, frozen=True, kw_only=True):
    """`hinges` are in order of formation. The rotations by support and span are 0 without one."""

    bending_stiffnesses: tuple[BendingStiffness, ...]
    """(in N*mm^2)"""
    sagging_plastic_moments: tuple[Moment, ...]
    """(in N*mm)"""
    hogging_plastic_moments: tuple[Moment, ...]
    """(in N*mm)"""
    span_hogging_plastic_moments: tuple[Moment, ...] = ()
    """(in N*mm)"""
    elastic_support_moments: tuple[Moment, ...]
    """(in N*mm)"""
    collapse_support_moments: tuple[Moment, ...]
    """(in N*mm)"""
    redistribution: tuple[float, ...]
    """"""
    support_rotations: tuple[Radians, ...]
    """(in rad)"""
    span_rotations: tuple[Radians, ...]
    """(in rad)"""
    span_hogging_rotations: tuple[Radians, ...] = ()
    """(in rad)"""
    first_hinge_load_factor: float
    """"""
    collapse_load_factor: float
    """"""
    collapse_span: int
    """"""
    hinges: tuple[Hinge, ...]
    """"""
    rotation_ok: bool | None
    """"""
    rotation_utilisation: float | None
    """"""
    redistribution_ok: bool | None
    """"""
    checks: tuple[_cases.Check, ...]
    """"""


class Moments(Struct, frozen=True, eq=False):
    """The elastic moments under a load factor of 1, and the moments at collapse. Every array has
    the shape of the points.
    """

    x: Array
    """(in mm)"""
    elastic: Array
    """(in N*mm)"""
    collapse: Array
    """(in N*mm)"""
