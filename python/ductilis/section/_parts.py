"""The tables that describe a section and its materials."""

from collections.abc import Sequence
from typing import ClassVar, Literal

from ductilis._cases._schema import Area, Length, Record, Stress
from ductilis.confinement import Hoops, Jacket, Longitudinal
from ductilis.confinement._column import Model

CrackModel = Literal["blend", "said-wu", "gb-50608", "aci-440", "hong-kong", "none"]


class Concrete(Record, frozen=True, kw_only=True):
    """A design strength `fcd`, with `eps_c2` and `eps_cu`, or a mean strength `fc`.

    `law` is by default "parabola" for fcd and "mean" for fc. What a mean law leaves out comes from
    EN 1992-1-1:2004, Table 3.1.
    """

    # The nearest key would be an unsafe one.
    _misnamed: ClassVar = {
        "fck": "give the design strength fcd = alpha fck / gamma, or the mean fc, about fck + 8",
        "fcm": "the mean strength is fc",
    }

    fcd: Stress | None = None
    fc: Stress | None = None
    law: Literal["parabola", "mean", "elastic"] | None = None
    eps_c2: float | None = None
    exponent: float | None = None
    eps_cu: float | None = None
    modulus: Stress | None = None
    peak_strain: float | None = None
    tensile_strength: Stress | None = None
    softening_strain: float | None = None
    spalling_strain: float | None = None


class _Reinforcement(Record, frozen=True, kw_only=True):
    _misnamed: ClassVar = {"fyk": "give the design strength fyd = fyk / gamma, or the mean fy"}

    fyd: Stress | None = None
    fy: Stress | None = None
    modulus: Stress | None = None
    ultimate_strain: float | None = None
    hardening_ratio: float | None = None
    hardening_strain: float | None = None


class Steel(_Reinforcement, frozen=True, kw_only=True):
    """A design strength `fyd` or a mean strength `fy`.

    `hardening_ratio` is the stress at `ultimate_strain` over that at yield.
    """

    modulus: Stress = 200000.0


class Bar(_Reinforcement, frozen=True, kw_only=True):
    """A point with an `area` or a `diameter`. Keys that it leaves out are the steel's."""

    x: Length
    y: Length
    area: Area | None = None
    diameter: Length | None = None


class _Outline(Record, frozen=True, kw_only=True):
    shape: Literal["rectangle", "circle", "polygon", "T", "I"]
    width: Length | None = None
    height: Length | None = None
    diameter: Length | None = None
    web_width: Length | None = None
    flange_thickness: Length | None = None
    bottom_flange_width: Length | None = None
    bottom_flange_thickness: Length | None = None
    vertices: Sequence[tuple[Length, Length]] = ()


class _Part(_Outline, frozen=True, kw_only=True):
    x: Length = 0.0
    y: Length = 0.0


class Hole(_Part, frozen=True, kw_only=True):
    """An outline with no concrete in it, moved by x and y."""


class Confinement(Record, frozen=True, kw_only=True):
    """The tables of a confined column whose core is the region.

    `eps_cu` is by default the model's ultimate strain, or else that at 85% of its peak.
    """

    model: Model = "mander"
    hoops: Hoops | None = None
    jacket: Jacket | None = None
    longitudinal: Longitudinal | None = None
    lateral_pressure: Stress | None = None
    eps_cu: float | None = None


class Region(_Part, frozen=True, kw_only=True):
    """An outline, moved by x and y, with a concrete or a confinement of its own."""

    concrete: Concrete | None = None
    confinement: Confinement | None = None


class Strip(Record, frozen=True, kw_only=True):
    """A fully bonded strip that carries tension alone. Its strains are stretches.

    When it was bonded, the concrete under it had `initial_strain` and the strip itself `prestrain`.
    It debonds at `debonding_strain`, or at the strain that `crack_model` finds.
    """

    face: Literal["bottom", "top", "left", "right"] = "bottom"
    x: Length | None = None
    y: Length | None = None
    width: Length
    thickness: Length
    modulus: Stress
    strength: Stress
    debonding_strain: float | None = None
    crack_model: CrackModel | None = None
    bond_length: Length | None = None
    initial_strain: float = 0.0
    prestrain: float = 0.0


class Section(_Outline, frozen=True, kw_only=True):
    """All shapes but a polygon are centred on the origin.

    A section that softens has failed once its moment is down to `residual_ratio` of its peak.
    `held_sideways` says that a slab or a wall keeps the member from bending about y.
    """

    bars_displace_concrete: bool = False
    bars: Sequence[Bar] = ()
    holes: Sequence[Hole] = ()
    regions: Sequence[Region] = ()
    strips: Sequence[Strip] = ()
    residual_ratio: float = 0.8
    held_sideways: bool = False
