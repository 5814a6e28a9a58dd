"""The result of a continuous beam."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ductilis import _core
from ductilis._base import _numbers
from ductilis._cases._checks import Requirements
from ductilis.member import _generated
from ductilis.member._generated import Moments
from ductilis.member._plastic_hinge import assumed_of_rotation, assumed_of_section
from ductilis.section._scope import strips_not_checked


class ContinuousBeamResult(_generated.ContinuousBeamResult, frozen=True, kw_only=True, dict=True):
    """`hinges` are in order of formation. The rotations by support and span are 0 without one."""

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

    def _shortfall(self) -> str:
        is_short = any(c.name == "collapse load factor" and not c.ok for c in self.checks)
        return "The loads given are NOT carried." if is_short else ""

    @classmethod
    def _requirements(cls, case: Any, inputs: Mapping[str, Any]) -> Requirements:
        # With no sections and no rules of ductility, the only check is that of collapse.
        has_rules = bool(case.cross_sections) or case.ductility.hardening_ratio is not None
        has_rules |= any(path.startswith("ductility.") for path in inputs)
        return Requirements({"collapse_load_factor": 1}, checks=has_rules)

    def _places(self) -> NDArray[np.float64]:
        landmarks = self._solution.landmarks()
        evenly = np.linspace(0, landmarks[-1], 50 * len(self.span_rotations) + 1)
        return np.union1d(evenly, landmarks)

    @cached_property
    def _solution(self) -> _core.ContinuousBeamSolution:
        return _core.ContinuousBeamSolution(self.case._solver_input())
