"""The long-term column and its result."""

from collections.abc import Iterator

from ductilis import _core
from ductilis.creep import _generated


class LongTermColumn(_generated.LongTermColumn, frozen=True, kw_only=True, tag="long-term-column"):
    """A short, symmetrically reinforced column with elastic bars, linear creep and no cracks."""

    _solver = _core.long_term_column

    def solve(self) -> "LongTermColumnResult":
        return self._solve_as(LongTermColumnResult)


class LongTermColumnResult(_generated.LongTermColumnResult, frozen=True, kw_only=True):
    case: LongTermColumn

    def _not_checked(self) -> Iterator[str]:
        yield "the column's strength, its buckling, and bending of any kind"

    def _assumed(self) -> Iterator[str]:
        fy = self.case.steel.fy
        limit = "400 MPa, as steel.fy is not given" if fy is None else f"steel.fy = {fy:g} MPa"
        yield f"the bars stay elastic, which holds below {limit}"

    def _shortfall(self) -> str:
        """Says that the bars yield, or nothing."""
        yields = any(notice.code == "steel-yields" for notice in self.warnings)
        return "The bars YIELD, and later results do not hold." if yields else ""
