"""The result of a section."""

import itertools
import math
from collections.abc import Iterator, Mapping
from typing import Any

from ductilis._cases._checks import Requirements
from ductilis.section import _generated
from ductilis.section._generated import Load
from ductilis.section._scope import section_assumptions, strips_not_checked


def demand_of(load: Load) -> tuple[float | None, float | None]:
    """The moment and its direction, whichever way they are given."""
    if load.moment_x is None and load.moment_y is None:
        return load.moment, load.direction
    x, y = load.moment_x or 0.0, load.moment_y or 0.0
    return (math.hypot(x, y), math.degrees(math.atan2(y, x))) if y else (x, None)


class SectionResult(_generated.SectionResult, frozen=True, kw_only=True):
    """Moments are about the centroid of the gross concrete."""

    def _not_checked(self) -> Iterator[str]:
        yield "shear and torsion"
        yield "slenderness and buckling"
        yield "cracking and deflection in service"
        yield "the least and the greatest steel, and the anchorage of bars"
        yield from strips_not_checked(self.case.section)

    def _assumed(self) -> Iterator[str]:
        yield from section_assumptions(self.case.section)

    @classmethod
    def _requirements(cls, case: Any, inputs: Mapping[str, Any]) -> Requirements:
        # The verdict on each load sums up its checks.
        flags = itertools.product(range(len(case.loads)), ("feasible", "adequate"))
        return Requirements({f"loads.{index}.{flag}": True for index, flag in flags}, checks=False)
