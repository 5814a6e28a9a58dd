"""The curves along a bonded beam that its figure draws, in memory linear in its size."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ductilis._cases._quantities import Array
from ductilis.bonded._bonded_beam import BondedBeamResult

_OF_THE_BEAM = ("deflection", "total_moment", "total_shear_force")
_OF_A_STRIP = ("force", "shear", "peel_concrete", "plastic_strain")
_MOST_FINE_CORNERS = 60
_POINTS_IN_A_SPAN = 24
# `fields` gives every strip at every point, so this many of such pairs are asked at a time.
_PAIRS_AT_A_TIME = 400_000


class Profiles(NamedTuple):
    """`beam` has its fields at all of `x`, and each of `strips` at the part of it in `covered`."""

    x: Array
    beam: dict[str, Array]
    covered: list[slice]
    strips: list[dict[str, Array]]


def places(result: BondedBeamResult, steps: Sequence[int]) -> Array:
    """Close together wherever something changes within millimetres.

    Among very many such corners, only the ends of the strips with the extreme values get that.
    """
    case = result.case
    supports = np.cumsum(case.beam.spans)
    length = supports[-1]
    corners = [*supports, *(hinge.at for hinge in case.hinges)]
    corners += [load.at for load in case.loads if hasattr(load, "at")]
    corners += [x for strip in case.strips for x in (strip.start, strip.end)]
    corners += [x for segment in case.beam.segments for x in (segment.start, segment.end)]
    strips = (strip for step in steps for strip in result.steps[step].strips)
    fronts = [x for strip in strips for zone in strip.plastic_zones for x in (zone.start, zone.end)]
    spans = np.linspace(supports - case.beam.spans, supports, _POINTS_IN_A_SPAN + 1)
    parts = [np.linspace(0, length, 601), spans, np.array(fronts)]
    if len(corners) <= _MOST_FINE_CORNERS:
        near = np.append(0, length * np.geomspace(1e-6, 0.05, 70))
        parts.append(np.add.outer(corners, np.append(near, -near)))
    else:
        parts.append(np.add.outer(corners, [-1e-9 * length, 0]))  # Both sides of a jump.
        extreme = _extreme_strips(result, steps)
        for index, strip in enumerate(case.strips):
            half, is_fine = (strip.end - strip.start) / 2, index in extreme
            first = min(strip.adhesive.thickness, half) * (1e-3 if is_fine else 0.3)
            inward = np.geomspace(first, half, 120 if is_fine else 6)
            parts += [strip.start + inward, strip.end - inward]
            parts.append(np.linspace(strip.start, strip.end, 101 if is_fine else 2))
    return np.unique(np.concatenate([part.ravel() for part in parts]).clip(0, length))


def _extreme_strips(result: BondedBeamResult, steps: Sequence[int]) -> set[int]:
    found: set[int] = set()
    for step in steps if result.case.strips else ():
        values = [
            (s.max_shear, s.max_force, s.min_force, s.start.peel_concrete, s.end.peel_concrete)
            for s in result.steps[step].strips
        ]
        found.update(np.argmax(values, axis=0).tolist(), np.argmin(values, axis=0).tolist())
    return found


def profiles(result: BondedBeamResult, x: Array, step: int) -> Profiles:
    covered = [
        slice(int(x.searchsorted(strip.start)), int(x.searchsorted(strip.end, "right")))
        for strip in result.case.strips
    ]
    beam = {name: np.empty_like(x) for name in _OF_THE_BEAM}
    strips = [{name: np.empty_like(x[on]) for name in _OF_A_STRIP} for on in covered]
    count = _PAIRS_AT_A_TIME // (len(strips) + 1)
    for start in range(0, len(x), count):
        fields = result.fields(x[start : start + count], step)
        for name, values in beam.items():
            values[start : start + count] = getattr(fields, name)
        for on, own, found in zip(covered, strips, fields.strips, strict=True):
            low, high = max(on.start, start), min(on.stop, start + count)
            for name in own if low < high else ():
                part = getattr(found, name)[low - start : high - start]
                own[name][low - on.start : high - on.start] = part
    return Profiles(x, beam, covered, strips)
