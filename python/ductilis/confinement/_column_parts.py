"""The tables of a confined column."""

from collections.abc import Sequence
from typing import ClassVar, Literal

from ductilis._cases._schema import Degrees, Length, Record, Stress


class Concrete(Record, frozen=True, kw_only=True):
    """What is left out takes the model's default. The angles serve "drucker-prager" alone."""

    _misnamed: ClassVar = {
        "fck": "give the mean fc, about fck + 8",
        "fcm": "the mean strength is fc",
    }

    fc: Stress
    modulus: Stress | None = None
    poisson_ratio: float = 0.15
    peak_strain: float | None = None
    friction_angle: Degrees = 37.0
    dilation_angle: Degrees | None = None


class Core(Record, frozen=True, kw_only=True):
    """A circle or a rectangle, measured to the hoops' centre line."""

    radius: Length | None = None
    width: Length | None = None
    depth: Length | None = None


class Hoops(Record, frozen=True, kw_only=True):
    """`bar_diameter` and `pitch` are needed, unless a design finds them.

    `hardening` lists strains and stresses beyond yield; without it the steel is perfectly plastic.
    `legs` counts those of a rectangle, the hoop's own two included: one number, or those met along
    the width and along the depth. Without it each longitudinal bar is taken to have one.
    """

    bar_diameter: Length | None = None
    pitch: Length | None = None
    fy: Stress
    modulus: Stress = 200000.0
    spiral: bool = False
    hardening: Sequence[tuple[float, Stress]] = ()
    rupture_strain: float | None = None
    legs: int | Sequence[int] | None = None


class Jacket(Record, frozen=True, kw_only=True):
    """An elastic wrap. `rupture_strain` is the hoop strain in place, not that of a coupon."""

    thickness: Length | None = None
    modulus: Stress
    rupture_strain: float | None = None


class Longitudinal(Record, frozen=True, kw_only=True):
    """A `count` of bars round a circle, or so many along each side, corners included."""

    bar_diameter: Length
    count: int | None = None
    along_width: int | None = None
    along_depth: int | None = None
    fy: Stress | None = None


class Cover(Record, frozen=True, kw_only=True):
    """The concrete outside the hoops."""

    thickness: Length
    spalling_strain: float | None = None


class Design(Record, frozen=True, kw_only=True):
    """Asks for the lightest value of `vary` that reaches every target given."""

    vary: Literal["hoops.pitch", "hoops.bar_diameter", "jacket.thickness"] = "hoops.pitch"
    peak_stress: Stress | None = None
    strain_85: float | None = None
    ultimate_strain: float | None = None
