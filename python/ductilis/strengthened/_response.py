"""The parts of a strengthened beam's result."""

from typing import ClassVar, Literal

from msgspec import Struct

from ductilis._cases import _arrays
from ductilis._cases._schema import Curvature, Force, Length, Moment, Stress

Mode = Literal[
    "concrete-crushing",
    "steel-rupture",
    "strip-rupture",
    "crack-debonding",
    "end-debonding",
    "collapse",
]


class Event(Struct, frozen=True, kw_only=True):
    """It happens at `x`, where the moment is `local_moment` (None in results stored by 0.1).

    `moment` and `curvature` are the greatest magnitudes along the beam, wherever they are.
    """

    _headings: ClassVar[dict[str, str]] = {
        "local_moment": "moment at x",
        "moment": "greatest moment",
        "curvature": "greatest curvature",
    }

    load_factor: float
    x: Length
    local_moment: Moment | None = None
    deflection: Length
    moment: Moment
    curvature: Curvature


class Failure(Event, frozen=True, kw_only=True):
    """With `lower_bound`, the governing model is meant to be safe, not to predict."""

    mode: Mode
    lower_bound: bool


class Margin(Struct, frozen=True):
    """A mode's strain or force over its limit at the first failure, and 1 less that."""

    utilisation: float
    margin: float
    x: Length


class Margins(Struct, frozen=True):
    """None for a mode that is not checked."""

    concrete_crushing: Margin | None
    steel_rupture: Margin | None
    strip_rupture: Margin | None
    crack_debonding: Margin | None
    end_debonding: Margin | None


class Curve(_arrays.WithArrays, frozen=True):
    """All but the deflection are the greatest along the beam."""

    load_factor: _arrays.Numbers
    deflection: _arrays.Lengths
    moment: _arrays.Moments
    curvature: _arrays.Curvatures
    strip_force: _arrays.Forces


class Ductility(Struct, frozen=True):
    """Failure over steel yield, or None with no yield; and dissipated over total work."""

    deflection: float | None
    curvature: float | None
    energy: float


class Response(Struct, frozen=True):
    failure: Failure
    margins: Margins
    cracking: Event | None
    steel_yield: Event | None
    adhesive_yield: Event | None
    ductility: Ductility
    deflection_at: Length
    curve: Curve


class Along(_arrays.WithArrays, frozen=True):
    """The beam at failure."""

    x: _arrays.Lengths
    deflection: _arrays.Lengths
    moment: _arrays.Moments
    curvature: _arrays.Curvatures


class StripResult(_arrays.WithArrays, frozen=True):
    """A strip's limits, and from `max_force` on its state at failure."""

    debonding_strain: float | None
    rupture_strain: float
    anchorage_length: Length
    bond_strength: Force
    force_limit: Force | None
    max_force: Force
    max_strain: float
    max_shear: Stress
    plastic_length: Length
    x: _arrays.Lengths
    force: _arrays.Forces
    shear: _arrays.Stresses


class Unloading(Struct, frozen=True):
    """From `unload_from` back to the held loads."""

    deflection: Length
    residual_deflection: Length
    min_strip_force: Force
    curve: Curve


class DesignResult(Struct, frozen=True):
    """Nominal yield stresses of the adhesive. `message` says why there is no range."""

    feasible: bool
    min_yield_stress: Stress | None
    max_yield_stress: Stress | None
    max_to_yield_at_target: Stress | None
    max_to_protect_strip: Stress | None
    message: str
