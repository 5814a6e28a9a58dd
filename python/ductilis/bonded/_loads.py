"""The loads, one class for each `kind` of a case file."""

from typing import Literal

from ductilis._cases._quantities import (
    Force,
    ForcePerLength,
    Length,
    Moment,
    MomentPerLength,
    Temperature,
    TemperatureGradient,
)
from ductilis._cases._schema import LoadRecord


class _Load(LoadRecord, frozen=True, kw_only=True):
    """With `strip`, a load acts on the strip of that index. Only a "scaled" one follows history."""

    strip: int | None = None
    stage: Literal["scaled", "before-bonding", "after-bonding"] = "scaled"


class _SpreadLoad(_Load, frozen=True, kw_only=True):
    """By default it covers the whole of what it acts on."""

    start: Length | None = None
    end: Length | None = None


class UniformLoad(_SpreadLoad, frozen=True, kw_only=True, tag="uniform"):
    """A line load, positive downward."""

    value: ForcePerLength


class UniformAxialLoad(_SpreadLoad, frozen=True, kw_only=True, tag="uniform-axial"):
    """A line load along the beam, positive toward +x."""

    value: ForcePerLength


class UniformMoment(_SpreadLoad, frozen=True, kw_only=True, tag="uniform-moment"):
    """A line moment, positive clockwise."""

    value: MomentPerLength


class TemperatureChange(_SpreadLoad, frozen=True, kw_only=True, tag="temperature"):
    """A rise in temperature. `gradient` is positive if it is warmer downward."""

    value: Temperature = 0.0
    gradient: TemperatureGradient | None = None


class PointLoad(_Load, frozen=True, kw_only=True, tag="point"):
    """A force, positive downward."""

    value: Force
    at: Length


class PointAxialLoad(_Load, frozen=True, kw_only=True, tag="point-axial"):
    """A force along the beam, positive toward +x."""

    value: Force
    at: Length


class PointMoment(_Load, frozen=True, kw_only=True, tag="point-moment"):
    """A moment, positive clockwise."""

    value: Moment
    at: Length


Load = (
    UniformLoad
    | PointLoad
    | UniformAxialLoad
    | PointAxialLoad
    | UniformMoment
    | PointMoment
    | TemperatureChange
)
