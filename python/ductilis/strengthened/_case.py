"""The strengthened beam and its result."""

from collections.abc import Iterator

from ductilis import _core
from ductilis.strengthened import _generated, _scope


class StrengthenedBeam(
    _generated.StrengthenedBeam, frozen=True, kw_only=True, tag="strengthened-beam"
):
    """A beam whose "scaled" loads grow with one factor until it fails."""

    _solver = _core.strengthened

    def solve(self) -> "StrengthenedBeamResult":
        """Raises `SolveError` if the beam fails under the held loads alone."""
        return self._solve_as(StrengthenedBeamResult)


class StrengthenedBeamResult(_generated.StrengthenedBeamResult, frozen=True, kw_only=True):
    """`bare` is the same beam with no strips, and None if it fails under the held loads."""

    case: StrengthenedBeam

    def _checked(self) -> Iterator[str]:
        return _scope.checked(self)

    def _not_checked(self) -> Iterator[str]:
        return _scope.not_checked(self)

    def _assumed(self) -> Iterator[str]:
        return _scope.assumed(self)
