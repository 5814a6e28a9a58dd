"""The loads, one class for each `kind` of a case file."""

from ductilis._cases._quantities import Force, ForcePerLength, Length
from ductilis._cases._schema import Record


class _Load(Record, frozen=True, kw_only=True, tag_field="kind"):
    @property
    def kind(self) -> str:
        """The load's name in case files."""
        return str(self.__struct_config__.tag)


class UniformLoad(_Load, frozen=True, kw_only=True, tag="uniform"):
    """A line load, positive downward. By default it covers the beam."""

    value: ForcePerLength
    start: Length | None = None
    end: Length | None = None


class PointLoad(_Load, frozen=True, kw_only=True, tag="point"):
    """A force, positive downward, `at` a distance from the left end of the beam."""

    value: Force
    at: Length


Load = UniformLoad | PointLoad
