"""What must hold for any beam: statics, symmetry, reciprocity and the second law."""

from copy import deepcopy

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.bonded.builders import load, solve
from support.bonded.quadrature import gauss_points
from support.bonded.strategies import cases

repeatable = settings(derandomize=True, database=None, deadline=None, max_examples=30)


def assert_close(found, expected, tolerance, floor=1e-6):
    """`floor` is the size below which a quantity counts as zero."""
    assert np.abs(found - expected).max() <= tolerance * np.abs(expected).max() + floor


def sections(case):
    """Symmetric about midspan, and clear of every jump."""
    return np.arange(12.5, sum(case["beam"]["spans"]), 25)


def statics(case, step, x):
    """Shear and moment from everything that acts to the left of x."""
    shear, moment = np.zeros((2, x.size))
    for reaction in step.reactions:
        left = x > reaction.x
        shear += left * reaction.force
        moment += left * (reaction.force * (x - reaction.x) + reaction.moment)
    for item in case["loads"]:
        if "at" in item:
            total, centre = item["value"] * (x > item["at"]), item["at"]
        else:
            reach = np.clip(x, item["start"], item["end"])
            total, centre = item["value"] * (reach - item["start"]), (item["start"] + reach) / 2
        total = total * step.load_factor
        if item["kind"].endswith("moment"):
            moment += total
        else:
            shear -= total
            moment -= total * (x - centre)
    return shear, moment


@repeatable
@given(cases())
def test_section_forces_balance_the_loads_and_reactions(case):
    result, x = solve(case), sections(case)
    for i, step in enumerate(result.steps):
        # Beyond the beam's end nothing may be left over.
        shear, moment = statics(case, step, np.append(x, x[-1] + 100))
        fields = result.fields(x, i)
        assert_close(np.append(fields.total_shear_force, 0), shear, 1e-7, 1e-3)
        assert_close(np.append(fields.total_moment, 0), moment, 1e-7, 1)
        parts = fields.beam_moment.copy()
        for keys, strip in zip(case["strips"], fields.strips, strict=True):
            face = keys["face"]
            lever = (
                case["beam"][f"to_{face}"] + keys["adhesive"]["thickness"] + keys["thickness"] / 2
            )
            parts += strip.moment + (lever if face == "bottom" else -lever) * strip.force
        assert_close(parts, moment[:-1], 1e-7, 1)
        assert_close(fields.beam_force, -sum(strip.force for strip in fields.strips), 1e-7)


@repeatable
@given(cases())
def test_adhesive_stresses_hold_each_strip_in_equilibrium(case):
    result = solve(case)
    x, weights = gauss_points(case)
    middle = result.fields([(keys["start"] + keys["end"]) / 2 for keys in case["strips"]])
    for j, (keys, strip) in enumerate(zip(case["strips"], result.fields(x).strips, strict=True)):
        shear = keys["width"] * weights * strip.shear
        peel = keys["width"] * weights * (strip.peel_concrete + strip.peel_strip) / 2
        assert abs(shear.sum()) <= 1e-3 * np.abs(shear).sum() + 1e-3
        assert abs(peel.sum()) <= 1e-2 * np.abs(peel).sum() + 1e-3
        carried = np.interp(middle.x[j], x, np.cumsum(shear) - shear / 2)
        assert abs(carried - middle.strips[j].force[j]) <= 1e-3 * np.abs(shear).sum() + 1e-3


def left_to_right(case):
    mirror, length = deepcopy(case), sum(case["beam"]["spans"])
    mirror["beam"]["spans"].reverse()
    mirror["beam"]["ends"].reverse()
    for item in mirror["strips"] + mirror["loads"] + mirror["hinges"] + mirror["beam"]["segments"]:
        if "at" in item:
            item["at"] = length - item["at"]
        else:
            item["start"], item["end"] = length - item["end"], length - item["start"]
        if item.get("kind", "").endswith("moment"):
            item["value"] *= -1
    return mirror


def upside_down(case):
    mirror = deepcopy(case)
    section = mirror["beam"]
    section["to_top"], section["to_bottom"] = section["to_bottom"], section["to_top"]
    for strip in mirror["strips"]:
        strip["face"] = "top" if strip["face"] == "bottom" else "bottom"
    for item in mirror["loads"]:
        item["value"] *= -1
    return mirror


def all_steps(result, x):
    fields = [result.fields(x, i) for i in range(len(result.steps))]
    columns = {name: [getattr(f, name) for f in fields] for name in ("deflection", "beam_moment")}
    for name in ("force", "shear"):
        columns[name] = [[getattr(strip, name) for strip in f.strips] for f in fields]
    return {name: np.array(column) for name, column in columns.items()}


def end_peels(result):
    return np.array(
        [
            [(s.start.peel_concrete, s.end.peel_concrete) for s in step.strips]
            for step in result.steps
        ]
    )


@repeatable
@given(cases())
def test_mirror_image_left_to_right(case):
    x = sections(case)
    result, mirrored = solve(case), solve(left_to_right(case))
    expected, found = all_steps(result, x), all_steps(mirrored, x[::-1])
    found["shear"] *= -1
    for name in expected:
        assert_close(found[name], expected[name], 1e-3)
    assert_close(end_peels(mirrored)[..., ::-1], end_peels(result), 1e-3)


@repeatable
@given(cases())
def test_mirror_image_top_to_bottom(case):
    x = sections(case)
    result, mirrored = solve(case), solve(upside_down(case))
    expected, found = all_steps(result, x), all_steps(mirrored, x)
    for name, sign in {"deflection": -1, "beam_moment": -1, "force": 1, "shear": 1}.items():
        assert_close(sign * found[name], expected[name], 1e-4)
    assert_close(end_peels(mirrored), end_peels(result), 1e-4)


# Each unit load, and the displacement that it works on.
CONJUGATES = [
    ("point", False, "deflection"),
    ("point-moment", False, "slope"),
    ("point-axial", False, "axial_displacement"),
    ("point", True, "deflection"),
    ("point-axial", True, "axial_displacement"),
]
probes = st.tuples(st.sampled_from(CONJUGATES), st.integers(0, 20))


@repeatable
@given(cases(laws=["linear"], hinged=False), probes, probes)
def test_reciprocity(case, first, second):
    def place(probe):
        (_, on_strip, _), twentieths = probe
        whole = {"start": 0, "end": sum(case["beam"]["spans"])}
        member = case["strips"][0] if on_strip else whole
        return member["start"] + (member["end"] - member["start"]) * twentieths / 20

    def flexibility(cause, effect):
        (kind, loads_strip, _), (_, reads_strip, name) = cause[0], effect[0]
        unit = load(kind, 1, at=place(cause), **({"strip": 0} if loads_strip else {}))
        fields = solve(case, loads=[unit], history=[1]).fields(place(effect))
        return float(getattr(fields.strips[0] if reads_strip else fields, name))

    size = np.sqrt(abs(flexibility(first, first) * flexibility(second, second)))
    expected = pytest.approx(flexibility(second, first), abs=1e-7 * size + 1e-15)
    assert flexibility(first, second) == expected


@repeatable
@given(cases(laws=["elastoplastic", "bilinear"]))
def test_dissipated_energy_never_falls(case):
    steps = solve(case, history=[0.3, 1, 0.8, 0, -1, 0.5]).steps
    parts = np.array([[part.dissipated_energy for part in s.strips + s.hinges] for s in steps])
    assert (np.diff(parts, axis=0, prepend=0) >= 0).all()
    assert [step.dissipated_energy for step in steps] == pytest.approx(parts.sum(axis=1))


@repeatable
@given(cases(laws=["linear", "cubic"], hinged=False))
def test_elastic_laws_keep_nothing(case):
    loaded, unloaded = solve(case, history=[1, 0]).steps
    assert unloaded.dissipated_energy == 0
    assert abs(unloaded.max_deflection) <= 1e-6 * abs(loaded.max_deflection)
    assert unloaded.strips[0].max_shear <= 1e-4 * loaded.strips[0].max_shear


@repeatable
@given(cases(), st.sampled_from([2, 5]))
def test_extra_load_levels_do_not_change_the_path(case, pieces):
    corners = [0, *case["history"]]
    finer = np.interp(
        np.arange(1, pieces * len(corners[1:]) + 1) / pieces, range(len(corners)), corners
    )
    x = sections(case)
    expected, found = all_steps(solve(case), x), all_steps(solve(case, history=finer.tolist()), x)
    for name in expected:
        assert_close(found[name][pieces - 1 :: pieces], expected[name], 2e-3)


@repeatable
@given(cases())
def test_extremes_are_those_of_the_fields(case):
    result = solve(case)
    corners = [strip[key] for strip in case["strips"] for key in ("start", "end")]
    x = np.concatenate([gauss_points(case)[0], np.arange(sum(case["beam"]["spans"]) + 1), corners])

    def assert_peak(reported, sampled, floor):
        size = np.abs(sampled).max()
        assert -1e-6 * size - floor <= reported - sampled.max() <= 2e-4 * size + floor

    for i, step in enumerate(result.steps):
        fields = result.fields(x, i)
        assert_peak(abs(step.max_deflection), np.abs(fields.deflection), 1e-9)
        assert_peak(
            abs(step.max_deflection), np.sign(step.max_deflection) * fields.deflection, 1e-9
        )
        for summary, strip in zip(step.strips, fields.strips, strict=True):
            assert_peak(summary.max_shear, np.abs(strip.shear), 1e-9)
            assert_peak(summary.max_force, strip.force, 1e-5)
            assert_peak(-summary.min_force, -strip.force, 1e-5)
