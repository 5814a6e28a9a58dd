"""The result of a long-term column."""

from collections.abc import Iterator

from ductilis.creep import _generated


class LongTermColumnResult(_generated.LongTermColumnResult, frozen=True, kw_only=True):
    """The stresses at each age, by three methods."""

    def _not_checked(self) -> Iterator[str]:
        yield "the column's strength, its buckling, and bending of any kind"

    def _assumed(self) -> Iterator[str]:
        fy = self.case.steel.fy
        limit = "400 MPa, as steel.fy is not given" if fy is None else f"steel.fy = {fy:g} MPa"
        yield f"the bars stay elastic, which holds below {limit}"

    def _shortfall(self) -> str:
        yields = any(notice.code == "steel-yields" for notice in self.warnings)
        return "The bars YIELD, and later results do not hold." if yields else ""
