"""The materials, as classes over the ufuncs."""

import warnings
from collections.abc import Iterator, Mapping
from typing import Any, ClassVar, NamedTuple, get_args, get_type_hints

import msgspec
import numpy as np
from numpy.typing import NDArray

from ductilis import _points
from ductilis._base import _numbers
from ductilis._base._errors import InputError, ResultWarning, keyed
from ductilis._cases._analysis import Case
from ductilis._cases._schema import Record, build
from ductilis._points import (
    section_forces,
    update_adhesive,
    update_concrete,
    update_uniaxial,
)
from ductilis.bonded import Adhesive
from ductilis.confinement import Concrete, ConfinedColumn
from ductilis.section import SectionCase

_LAWS = get_args(get_type_hints(Adhesive)["law"])  # In the order of their numbers in C.

_Array = NDArray[np.float64]


class PointUpdate(NamedTuple):
    """`stress` is a read-only view of `state`, whose last axis starts with it.

    Where `ok` is false the numbers are NaN: the input was not finite, or needs a smaller step.
    """

    state: _Array
    stress: _Array
    tangent: _Array
    ok: NDArray[np.bool_]


class SectionForces(NamedTuple):
    """`exceeded` is true past a strain limit, where the laws go on but the section has failed.

    Where `ok` is false the deformation was not finite, and the numbers are NaN.
    """

    forces: _Array
    tangent: _Array
    exceeded: NDArray[np.bool_]
    ok: NDArray[np.bool_]


class _Material:
    """Is copied and pickled as the arguments that it was made from."""

    _arguments: tuple[Any, ...]

    def __reduce__(self) -> tuple[Any, ...]:
        return _remake, (type(self), self._arguments)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(map(repr, self._arguments))})"

    def _keep(self, notices: list[str], *arguments: Any) -> None:
        self._arguments = arguments
        for notice in notices:
            warnings.warn(notice, ResultWarning, stacklevel=3)


def _remake(material: type[_Material], arguments: tuple[Any, ...]) -> _Material:
    with warnings.catch_warnings(action="ignore", category=ResultWarning):
        return material(*arguments)


class _Point(_Material):
    state_size: ClassVar[int]
    _strain_shape: ClassVar[tuple[int, ...]] = ()
    _ufunc: ClassVar[np.ufunc]

    def initial_state(self, shape: int | tuple[int, ...] = ()) -> _Array:
        """The state of an array of unloaded points: all zeros."""
        return np.zeros((*np.broadcast_shapes(shape), self.state_size))

    def update(self, state: Any, strain_increment: Any) -> PointUpdate:
        """Takes points from `state`, which is not changed, through a strain increment.

        The axes that count points broadcast. A `state` of None is the initial one.
        """
        states = self.initial_state() if state is None else state
        states = _rows("state", states, (self.state_size,))
        increments = _rows("strain_increment", strain_increment, self._strain_shape)
        try:
            states, tangent, ok = self._ufunc(self, states, increments)
        except ValueError:
            points = increments[..., 0] if self._strain_shape else increments
            _numbers.common_shape({"strain_increment": points, "state": states[..., 0]})
            raise
        stress = states[..., :6] if self._strain_shape else states[..., 0]
        stress.flags.writeable = False
        return PointUpdate(states, stress, tangent, ok)


class ConcretePoint(_Point, _points.Concrete):
    """Concrete in three dimensions, by the plasticity model of the confined column.

    Tension is positive. The last axis of a strain or a stress holds 11, 22, 33, 12, 13 and 23, with
    engineering shear strains. That of the state holds the six stresses, the plastic strain, the
    progress and the confinement. An increment is taken in parts of `substep`, by default 2e-5. Of
    `concrete`, only `fc`, `modulus` and `poisson_ratio` are read, and any other key warns.
    """

    state_size = 9
    _strain_shape = (6,)
    _ufunc = update_concrete

    def __init__(
        self, concrete: Concrete | Mapping[str, Any], substep: float | None = None
    ) -> None:
        with keyed("concrete"):
            keys: Concrete = build([Concrete], concrete)
        with keyed("substep"):
            substep = None if substep is None else _numbers.number("", substep)
        optional = map(_member, (keys.modulus, keys.poisson_ratio, substep))
        notices = self._create(keys.fc, *optional)
        why = "the point follows the plasticity model, which takes fc, modulus and poisson_ratio"
        angles = ("friction_angle", "dilation_angle")
        unused = _unused("concrete", _changed(keys, "peak_strain", *angles), why)
        self._keep(notices + unused, keys, substep)


class AdhesivePoint(_Point, _points.Adhesive):
    """An adhesive in shear, with the laws of the bonded beam.

    Only `shear_modulus`, `law` and that law's keys are read, so a mapping needs no others. The
    state holds the stress, the strain, the plastic strain and the energy dissipated a unit volume.
    """

    state_size = 4
    _ufunc = update_adhesive

    def __init__(self, adhesive: Adhesive | Mapping[str, Any]) -> None:
        unread = {"thickness": 1, "modulus": 1}
        with keyed("adhesive"):
            keys: Adhesive = build(
                [Adhesive], {**unread, **adhesive} if isinstance(adhesive, Mapping) else adhesive
            )
        if keys.law == "bilinear" and keys.hardening_ratio is None:
            complaint = 'is missing, and is needed by law = "bilinear"'
            raise InputError("adhesive.hardening_ratio", complaint)
        law = _LAWS.index(keys.law)
        optional = map(_member, (keys.reference_stress, keys.yield_stress, keys.hardening_ratio))
        notices = self._create(law, keys.shear_modulus, *optional)
        # An `Adhesive` cannot be made without these.
        given = [name for name in unread if isinstance(adhesive, Mapping) and name in adhesive]
        why = "the point relates only shear stress and shear strain"
        self._keep(notices + _unused("adhesive", given + _changed(keys, "edge"), why), keys)


class UniaxialPoint(_Point, _points.Uniaxial):
    """A fibre with the curve of a confined column, elastic unloading and no tension.

    Compression is positive. The state holds the stress, the strain and the greatest strain so far.
    """

    state_size = 3
    _ufunc = update_uniaxial

    def __init__(self, column: ConfinedColumn | Mapping[str, Any]) -> None:
        case = _case(ConfinedColumn, "column", column)
        self._keep(self._create(dict(_entries(case._solver_input()))), case)


class SectionPoint(_Material, _points.Section):
    """The section of a case, for a beam element. It is nonlinear elastic, and so has no state."""

    def __init__(self, section: SectionCase | Mapping[str, Any]) -> None:
        case = _case(SectionCase, "section", section)
        self._keep(self._create(dict(_entries(case._solver_input()))), case)

    def forces(self, deformation: Any) -> SectionForces:
        """The axial force, `moment_x` and `moment_y` along the last axis, and their slopes.

        That of `deformation` holds the axial strain at the centroid, `curvature_x` and
        `curvature_y`, in 1/mm. They compress the whole, the top and the right.
        """
        return SectionForces(*section_forces(self, _rows("deformation", deformation, (3,))))


def _case(kind: type[Case], key: str, given: Any) -> Case:
    if isinstance(given, Mapping):
        given = build([kind], {"analysis": kind.__struct_config__.tag, **given})
    if not isinstance(given, kind):
        raise InputError(key, f"must be a {kind.__name__} or its keys, not {type(given).__name__}")
    return given


def _changed(table: Record, *names: str) -> list[str]:
    """Those of these keys that differ from their defaults."""
    defaults = {field.name: field.default for field in msgspec.structs.fields(table)}
    return [name for name in names if getattr(table, name) != defaults[name]]


def _unused(table: str, names: list[str], why: str) -> list[str]:
    """Warnings of keys for which the C structs have no member, so that C++ never sees them."""
    return [f"{table}.{name} is not used: {why}" for name in names]


def _member(value: float | None) -> float:
    """A struct of the C API takes 0 for a member left out, and -0 for a zero that is given."""
    return 0.0 if value is None else value or -0.0


def _entries(value: Any, path: str = "") -> Iterator[tuple[str, float | str]]:
    if isinstance(value, dict | list | tuple):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _entries(item, f"{path}.{key}" if path else str(key))
    elif value is not None:
        yield path, value


def _rows(key: str, values: Any, shape: tuple[int, ...]) -> _Array:
    is_ready = type(values) is np.ndarray and values.dtype == np.float64
    array: _Array = values if is_ready else _numbers.coordinates(key, "", values)
    if shape and array.shape[-1:] != shape:
        complaint = f"has shape {array.shape}, but its last axis must have {shape[0]} items"
        raise InputError(key, complaint)
    return array
