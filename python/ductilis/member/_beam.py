"""The continuous beam and its result."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, Literal

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from ductilis import _core
from ductilis._base import _numbers
from ductilis._cases import _analysis
from ductilis._cases._checks import Check
from ductilis._cases._schema import (
    BendingStiffness,
    Force,
    ForcePerLength,
    Length,
    Moment,
    Radians,
    Record,
    Stress,
)
from ductilis.member._hinge import (
    LengthFormula,
    ReinforcedSection,
    Sense,
    assumed_of_rotation,
    assumed_of_section,
)
from ductilis.section._scope import strips_not_checked

End = Literal["pinned", "fixed", "free"]


class Beam(Record, frozen=True, kw_only=True):
    """A beam on rigid supports.

    A stiffness or a sagging moment is one value, or one for each span. A hogging moment is one
    value, or one for each support with the ends included; at a pinned or a free end it is not used.
    A free end makes its span an overhang.

    `span_hogging_plastic_moment` holds wherever a span's load acts upward. By default it is the
    lesser of the span's supports' capacities, if those are given.

    The case's cross-sections give what is left out. If there are several, `span_sections` and
    `support_sections` hold their indices, in the same way.
    """

    spans: Sequence[Length]
    ends: tuple[End, End] = ("pinned", "pinned")
    bending_stiffness: BendingStiffness | Sequence[BendingStiffness] | None = None
    sagging_plastic_moment: Moment | Sequence[Moment] | None = None
    hogging_plastic_moment: Moment | Sequence[Moment] | None = None
    span_sections: int | Sequence[int] | None = None
    support_sections: int | Sequence[int] | None = None
    span_hogging_plastic_moment: Moment | Sequence[Moment] | None = None


class Ductility(Record, frozen=True, kw_only=True):
    """How the hinges are checked.

    The redistribution limit needs a `hardening_ratio`, by default that of each support's tension
    steel. `fck` brings the depth of the neutral axis into it.
    """

    length_formula: LengthFormula = "mattock"
    fck: Stress | None = None
    hardening_ratio: float | None = None


class _Load(Record, frozen=True, kw_only=True, tag_field="kind"):
    @property
    def kind(self) -> str:
        """The load's name in case files."""
        return str(self.__struct_config__.tag)


class UniformLoad(_Load, frozen=True, kw_only=True, tag="uniform"):
    """A line load, positive downward. By default it covers the beam."""

    value: ForcePerLength
    start: Length | None = None
    end: Length | None = None


class PointLoad(_Load, frozen=True, kw_only=True, tag="point"):
    """A force, positive downward, `at` a distance from the left end of the beam."""

    value: Force
    at: Length


class ContinuousBeam(_analysis.Case, frozen=True, kw_only=True, tag="continuous-beam"):
    """A beam whose loads all grow with one factor, until its hinges make a mechanism."""

    _solver = _core.continuous_beam

    beam: Beam
    loads: Sequence[UniformLoad | PointLoad]
    cross_sections: Sequence[ReinforcedSection] = ()
    ductility: Ductility = Ductility()

    def solve(self) -> "ContinuousBeamResult":
        return self._solve_as(ContinuousBeamResult)


class Hinge(Struct, frozen=True):
    """A hogging hinge at a `support`, or a hinge of either sense in a `span`.

    `x` and `load_factor` say where and when it first formed. The rest holds at collapse. The
    last three need cross-sections.
    """

    sense: Sense
    support: int | None
    span: int | None
    x: Length
    load_factor: float
    plastic_rotation: Radians
    zero_moment_distance: Length
    hinge_length: Length | None
    rotation_capacity: Radians | None
    rotation_ok: bool | None


class Moments(Struct, frozen=True, eq=False):
    """The elastic moments under a load factor of 1, and the moments at collapse."""

    x: NDArray[np.float64]
    elastic: NDArray[np.float64]
    collapse: NDArray[np.float64]


class ContinuousBeamResult(_analysis.Result, frozen=True, kw_only=True, dict=True):
    """`hinges` are in order of formation. The rotations by support and span are 0 without one."""

    case: ContinuousBeam
    bending_stiffnesses: tuple[BendingStiffness, ...]
    sagging_plastic_moments: tuple[Moment, ...]
    hogging_plastic_moments: tuple[Moment, ...]
    elastic_support_moments: tuple[Moment, ...]
    collapse_support_moments: tuple[Moment, ...]
    redistribution: tuple[float, ...]
    support_rotations: tuple[Radians, ...]
    span_rotations: tuple[Radians, ...]
    first_hinge_load_factor: float
    collapse_load_factor: float
    collapse_span: int
    hinges: tuple[Hinge, ...]
    rotation_ok: bool | None
    rotation_utilisation: float | None
    redistribution_ok: bool | None
    checks: tuple[Check, ...]
    span_hogging_plastic_moments: tuple[Moment, ...] = ()
    span_hogging_rotations: tuple[Radians, ...] = ()

    def moments(self, x: Any = None) -> Moments:
        """Both moment diagrams at `x`, a number or an array.

        By default there are about 50 points a span, which include every corner and peak.
        """
        places = self._places() if x is None else _numbers.coordinates("x", "mm", x)
        return Moments(**self._solution.moments(places))

    def _not_checked(self) -> Iterator[str]:
        yield "shear, torsion and lateral buckling"
        yield "anchorage, laps, and how far the bars reach"
        yield "deflection and cracking in service"
        yield "other patterns of load, such as live load on alternate spans"
        drawn = (each.section for each in self.case.cross_sections)
        yield from dict.fromkeys(words for each in drawn for words in strips_not_checked(each))
        if self.rotation_ok is None:
            yield "whether the hinges can turn far enough, which needs cross_sections"
        if self.redistribution_ok is None and any(self.redistribution):
            yield "the limit on redistribution, which needs a hardening ratio"
        elif self.redistribution_ok is not None:
            if self.case.ductility.fck is None:
                yield "the neutral axis in the limit on redistribution, which needs ductility.fck"
            if any(self.span_rotations) or any(self.span_hogging_rotations):
                yield "redistribution away from the hinges in spans"
        if any(h.sense == "hogging" and h.zero_moment_distance == 0 for h in self.hinges):
            yield "the open crack where there is no hogging capacity, and the shear across it"

    def _assumed(self) -> Iterator[str]:
        case, beam = self.case, self.case.beam
        if any(notice.code == "mean-strength" for notice in self.warnings):
            yield "mean strengths: the collapse factor has no safety factor"
        else:
            yield "the loads hold their safety factors, and the plastic moments theirs"
        yield "rigid supports, which hold the beam down as well as up"
        yield "the top bars of a support reach as far as its hogging moment does"
        if beam.span_hogging_plastic_moment is None and beam.hogging_plastic_moment is not None:
            lifted = [str(i) for i, held in enumerate(self.span_hogging_plastic_moments) if held]
            if lifted:
                spans = ", ".join(lifted)
                yield f"the supports' hogging capacity holds under the upward loads of span {spans}"
        if case.cross_sections:
            yield from assumed_of_rotation(case.ductility.length_formula)
            yield "each cross-section bends about a level axis"
        for index, drawn in enumerate(case.cross_sections):
            yield from assumed_of_section(drawn, f"cross_sections.{index}")

    def _places(self) -> NDArray[np.float64]:
        landmarks = self._solution.landmarks()
        evenly = np.linspace(0, landmarks[-1], 50 * len(self.span_rotations) + 1)
        return np.union1d(evenly, landmarks)

    @cached_property
    def _solution(self) -> "_core.ContinuousBeam.Solution":
        return _core.continuous_beam.Solution(self.case._solver_input())
