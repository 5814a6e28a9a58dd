"""The result of a column."""

from collections.abc import Iterator, Mapping
from typing import Any

from ductilis._cases._checks import Requirements
from ductilis.section import _generated
from ductilis.section._scope import section_assumptions, strips_not_checked


class ColumnResult(_generated.ColumnResult, frozen=True, kw_only=True):
    """None for what the method does not give. `adequate` speaks of strength, about both axes."""

    def _verdict(self) -> str:
        if self.adequate is not None:
            return "strong enough" if self.adequate else "NOT strong enough"
        axis = " about its other axis" if self.applicable else ""
        return f'NOT checked: it is too slender{axis} for this method; use method = "general"'

    def _not_checked(self) -> Iterator[str]:
        yield "first-order moments about y, and bending about both axes at once"
        other = self.other_axis
        if not self.case.section.held_sideways and not (other and other.applicable):
            yield "buckling about y"
        yield "shear, and the stability of the whole frame"
        yield "laps, and the spacing and holding of bars"
        if self.detailing is None:
            yield "the least size and steel of this shape"
        yield from strips_not_checked(self.case.section)

    def _assumed(self) -> Iterator[str]:
        case = self.case
        if self.other_axis and case.column.other_axis is None:
            yield "about y the column has the length, bracing and restraints given for x"
        if case.method == "general" and not self.creep_coefficient:
            yield "the concrete does not creep, so none of the load lasts"
        yield from section_assumptions(case.section)

    @classmethod
    def _requirements(cls, case: Any, inputs: Mapping[str, Any]) -> Requirements:
        flags = ("adequate", "applicable", "other_axis.applicable")
        return Requirements(dict.fromkeys(flags, True), checks=True)
