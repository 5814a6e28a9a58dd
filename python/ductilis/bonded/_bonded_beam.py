"""The result of a bonded beam."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from ductilis import _core
from ductilis._base import _numbers
from ductilis.bonded import _generated
from ductilis.bonded._generated import AdhesiveFields, Fields, StripFields


class BondedBeamResult(_generated.BondedBeamResult, frozen=True, kw_only=True, dict=True):
    """A solved beam, with one of `steps` for each load factor."""

    def fields(self, x: Any, step: int = -1) -> Fields:
        """Every field at `x`, a number or an array, at the end of one step."""
        arrays = self._solution.fields(
            _numbers.index("step", step, len(self.steps)), _numbers.coordinates("x", "mm", x)
        )
        arrays["strips"] = tuple(StripFields(**strip) for strip in arrays["strips"])
        return Fields(**arrays)

    def adhesive(self, x: Any, depth: Any, strip: int = 0, step: int = -1) -> AdhesiveFields:
        """Inside one strip's adhesive, at `depth` from the concrete. `x` and `depth` broadcast."""
        points = {
            "x": _numbers.coordinates("x", "mm", x),
            "depth": _numbers.coordinates("depth", "mm", depth),
        }
        shape = _numbers.grid_shape(points)
        arrays = self._solution.adhesive(
            _numbers.index("step", step, len(self.steps)),
            _numbers.index("strip", strip, len(self.case.strips)),
            np.broadcast_to(points["x"], shape),
            np.broadcast_to(points["depth"], shape),
        )
        return AdhesiveFields(**arrays)

    def _not_checked(self) -> Iterator[str]:
        yield "the strength of the beam in bending and in shear"
        if self.case.strips:
            yield "debonding, rupture and buckling of the strips, and the strength of the adhesive"
        if self.case.hinges:
            yield "whether the hinges can turn so far"
        yield "limits on deflection and cracking"

    def _assumed(self) -> Iterator[str]:
        yield "the beam stays elastic between any hinges, with the stiffnesses given"
        if any(strip.adhesive.yield_stress for strip in self.case.strips):
            yield "an adhesive that yields can strain without limit"

    @cached_property
    def _solution(self) -> _core.BondedBeamSolution:
        # Solving again on first use keeps results small, quick and easy to pickle.
        return _core.BondedBeamSolution(self.case._solver_input())
