"""The strengthened beam and its result."""

from collections.abc import Iterator, Sequence
from typing import Literal

from ductilis import _core, bonded
from ductilis._cases import _analysis
from ductilis._cases._schema import Length, Record, Stress
from ductilis.bonded._loads import Load
from ductilis.bonded._members import End
from ductilis.section import Concrete, Section, Steel
from ductilis.section._parts import CrackModel
from ductilis.strengthened import _response, _scope


class Beam(Record, frozen=True, kw_only=True):
    spans: Sequence[Length]
    ends: tuple[End, End] = ("pinned", "pinned")


class Strip(bonded.Strip, frozen=True, kw_only=True):
    """A bonded strip with a tensile strength. The ends of an `anchored` one do not debond."""

    strength: Stress
    anchored: bool = False


class Debonding(Record, frozen=True, kw_only=True):
    """The models, and factors on their limits: for safety, or as their uncertainty."""

    crack: CrackModel = "blend"
    crack_factor: float = 1.0
    end: Literal["shear-and-anchorage", "shear", "anchorage", "none"] = "shear-and-anchorage"
    end_factor: float = 1.0


class Design(Record, frozen=True, kw_only=True):
    """Asks for the adhesive yield stresses that reach `load_factor` and yield before failure.

    The adhesive's yield stress and shear modulus may each be from `lower_factor` to `upper_factor`
    times their nominal values.
    """

    load_factor: float = 1.0
    lower_factor: float = 0.8
    upper_factor: float = 1.2


class StrengthenedBeam(_analysis.Case, frozen=True, kw_only=True, tag="strengthened-beam"):
    """A beam whose "scaled" loads grow with one factor until it fails."""

    _solver = _core.strengthened

    elements: int = 60
    deflection_at: Length | None = None
    unload_from: float | None = None
    beam: Beam
    section: Section
    concrete: Concrete
    steel: Steel
    strips: Sequence[Strip] = ()
    loads: Sequence[Load]
    debonding: Debonding = Debonding()
    design: Design | None = None

    def solve(self) -> "StrengthenedBeamResult":
        """Raises `SolveError` if the beam fails under the held loads alone."""
        return self._solve_as(StrengthenedBeamResult)


class StrengthenedBeamResult(_analysis.Result, frozen=True, kw_only=True):
    """`bare` is the same beam with no strips, and None if it fails under the held loads."""

    case: StrengthenedBeam
    failure: _response.Failure
    margins: _response.Margins
    cracking: _response.Event | None
    steel_yield: _response.Event | None
    adhesive_yield: _response.Event | None
    ductility: _response.Ductility
    deflection_at: Length
    curve: _response.Curve
    bare: _response.Response | None
    along: _response.Along
    strips: tuple[_response.StripResult, ...]
    unloading: _response.Unloading | None
    design: _response.DesignResult | None

    def _checked(self) -> Iterator[str]:
        return _scope.checked(self)

    def _not_checked(self) -> Iterator[str]:
        return _scope.not_checked(self)

    def _assumed(self) -> Iterator[str]:
        return _scope.assumed(self)
