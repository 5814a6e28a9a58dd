"""Beams with overhangs, upward loads, and places with no hogging capacity."""

import numpy as np
import pytest

import ductilis
from ductilis._io._registry import summarise
from support.differences import of_peak
from support.member.beam_stations import Stations
from support.member.member_cases import beam, changed, random_beam, random_general_beam

FIXED, OVERHANG = ("fixed", "fixed"), ("pinned", "free")
HOOPS = "continuous-beam-hoops"
STIFFNESS = 4e13


def close(value):
    return pytest.approx(value, rel=1e-7, abs=1e-12)


def hinges(result):
    return [(hinge.sense, pytest.approx(hinge.x, abs=1e-2)) for hinge in result.hinges]


def codes(result):
    return [warning.code for warning in result.warnings]


def rotations(result):
    return result.support_rotations + result.span_rotations + result.span_hogging_rotations


def solved(seeds, round_numbers=False):
    """The random beams that have a load and carry some of it."""
    for seed in seeds:
        try:
            yield seed, random_general_beam(seed, round_numbers).solve()
        except ductilis.InputError as error:
            if error.key != "loads":
                raise
        except ductilis.SolveError as error:
            if error.reason != "collapse":
                raise


@pytest.mark.parametrize("round_numbers", [False, True])
def test_collapse_loads_agree_with_linear_programming(round_numbers, agrees):
    for seed, result in solved(range(60), round_numbers):
        stations, collapse = Stations(result.case, 600), result.collapse_load_factor
        excess = stations.collapse_factor() / collapse - 1
        assert excess > -1e-7, seed
        if max(rotations(result)) < 10:
            name = "with overhangs and uplift: collapse factor"
            agrees(name, "`linprog` on 600 stations a span", abs(excess), 1e-4)
        else:
            # A pinned end lifts off, by a hinge that is closer to it than any station.
            assert "large-rotation" in codes(result)
            assert excess < 1e-2
        first = stations.first_hinge_factor()
        assert result.first_hinge_load_factor == pytest.approx(first, abs=1e-4 * collapse), seed


def test_histories_agree_with_small_steps_on_fixed_stations(agrees):
    kinds = set()
    for seed, result in solved(range(23)):
        if not any(rotations(result)):
            continue
        moments, expected = Stations(result.case, 300).history(result.collapse_load_factor, 300)
        found = np.array(rotations(result))
        difference = of_peak(found, np.pad(expected, (0, len(found) - len(expected))))
        name = "with overhangs and uplift: rotations"
        agrees(name, "small steps on 300 stations a span", difference, 1e-2)
        assert result.collapse_support_moments == pytest.approx(moments, abs=5e5), seed
        kinds |= {(h.sense, h.support is None) for h in result.hinges if h.plastic_rotation}
    assert len(kinds) == 3


@pytest.mark.parametrize("round_numbers", [False, True])
def test_every_random_history_runs_from_the_first_hinge_to_collapse(round_numbers):
    for seed, result in solved([*range(400), 3494, 3905], round_numbers):
        first, collapse = result.first_hinge_load_factor, result.collapse_load_factor
        assert result.hinges[0].load_factor == pytest.approx(first, abs=1e-5 * collapse), seed
        assert sum(h.plastic_rotation for h in result.hinges) == close(sum(rotations(result)))
        assert result.moments().collapse.max() <= max(result.sagging_plastic_moments) * 1.0001


def test_a_beam_turned_upside_down_has_the_same_history():
    for seed in range(40):
        one = random_beam(seed)
        capacity = one.beam.sagging_plastic_moment
        shape = one.beam.spans, one.beam.ends, one.beam.bending_stiffness
        # A line load all along lets every place yield in both senses.
        loads = [1.0, *((load.value, load.at) for load in one.loads if load.kind == "point")]
        lifted = [-1.0, *((-value, at) for value, at in loads[1:])]
        down = beam(shape[0], loads, shape[1], capacity[0], 2e8, shape[2]).solve()
        up = beam(shape[0], lifted, shape[1], 2e8, 1e9, shape[2], capacity[0]).solve()
        assert up.collapse_load_factor == close(down.collapse_load_factor)
        assert up.span_hogging_rotations == pytest.approx(down.span_rotations, abs=1e-6), seed
        assert sum(up.span_rotations) == pytest.approx(sum(down.support_rotations), abs=1e-6)


@pytest.mark.parametrize("ends", [("fixed", "free"), ("free", "fixed")])
def test_a_cantilever(ends):
    root, tip = (0, 2000) if ends[0] == "fixed" else (2000, 0)
    result = beam([2000], [10, (5e3, tip)], ends, sagging=None).solve()
    assert result.first_hinge_load_factor == result.collapse_load_factor == close(1e8 / 3e7)
    assert hinges(result) == [("hogging", root)]
    assert result.hinges[0].zero_moment_distance == close(2000)
    assert list(result.moments([root, 1000, tip]).elastic) == close([-3e7, -1e7, 0])
    lifted = beam([2000], [(-5e3, tip)], ends, sagging=4e7).solve()
    assert (lifted.collapse_load_factor, hinges(lifted)) == (close(4), [("sagging", root)])


def test_an_overhang_relieves_the_span_behind_it_or_fails_first():
    reaction = 20 * (6000**2 - 1500**2) / (2 * 6000)
    result = beam([6000, 1500], [20], OVERHANG).solve()
    assert result.collapse_load_factor == close(1e8 / (reaction**2 / 40))
    assert (result.collapse_span, hinges(result)) == (0, [("sagging", reaction / 20)])
    weak = beam([6000, 1500], [20], OVERHANG, hogging=1e7).solve()
    assert weak.collapse_load_factor == close(1e7 / (10 * 1500**2))
    assert (weak.collapse_span, hinges(weak)) == (1, [("hogging", 6000)])
    assert weak.redistribution == (0, 0, 0)
    assert "2 (free end)" in "".join(summarise(weak))


def test_two_overhangs():
    result = beam([1000, 6000, 1000], [20], ("free", "free")).solve()
    assert result.collapse_load_factor == close(1e8 / (20 * 6000**2 / 8 - 1e7))
    assert result.elastic_support_moments == close((0, -1e7, -1e7, 0))


def test_an_overhang_behind_a_fixed_end():
    # The fixed end takes 3 P L/16 less half the overhang's moment, and then turns.
    result = beam([6000, 1000], [(8e4, 3000), (2e4, 7000)], ("fixed", "free")).solve()
    first, collapse = 1e8 / (9e7 - 1e7), 1.5e8 / (1.2e8 - 1e7)
    assert (result.first_hinge_load_factor, result.collapse_load_factor) == close((first, collapse))
    kink = (collapse - first) * 8e7 * 6000 / (3 * STIFFNESS)
    assert result.support_rotations == close((kink, 0, 0))


def test_uplift_on_a_fixed_beam_makes_a_hinge_at_each_end():
    result = beam([6000], [-10], FIXED, lifted=1e8).solve()
    assert result.collapse_load_factor == close(16e8 / (10 * 6000**2))
    assert hinges(result) == [("sagging", 0), ("sagging", 6000), ("hogging", 3000)]
    kink = 1e8 * 6000 / (6 * STIFFNESS)
    assert [hinge.plastic_rotation for hinge in result.hinges] == close([kink, kink, 0])
    assert result.warnings == ()


def test_a_mechanism_over_two_spans_with_no_hinge_at_their_support():
    loads = [(1e4, 3000), (-1e4, 9000)]
    result = beam([6000, 6000], loads, sagging=1e8, hogging=5e8, lifted=6e7).solve()
    assert result.collapse_load_factor == close(1.6e8 / 3e7)
    assert hinges(result) == [("hogging", 9000), ("sagging", 3000)]
    assert result.collapse_support_moments == close((0, 4e7, 0))
    kink = 2 * 4e7 * 2 * 6000 / (3 * STIFFNESS)
    assert result.span_hogging_rotations == close((0, kink))


def test_only_the_net_load_counts():
    net = beam([6000, 6000], [20]).solve()
    for loads in ([24, -4], [20, 1.1, 2.2, -3.3, (1e4, 700), (-1e4, 700)]):
        result = beam([6000, 6000], loads).solve()
        assert result.collapse_load_factor == close(net.collapse_load_factor)
        assert (result.span_hogging_plastic_moments, result.warnings) == ((0, 0), ())


def test_top_steel_that_is_only_assumed_is_warned_of_if_the_collapse_needs_it():
    result = beam([6000, 6000], [-10], hogging=[0, 8e7, 0]).solve()
    assert result.span_hogging_plastic_moments == (8e7, 8e7)
    assert result.collapse_load_factor == close(2 * (8e7**0.5 + 1.8e8**0.5) ** 2 / 3.6e8)
    assert codes(result) == ["assumed-top-steel"]
    assert "upward loads of span 0, 1" in " ".join(result.scope().assumed)
    assert beam([6000, 6000], [20, (-5e3, 2000)]).solve().warnings == ()
    assert beam([6000], [20, (-5e3, 2000)], hogging=None).solve().warnings == ()


def test_a_support_with_no_capacity_opens_at_once():
    result = beam([6000, 5000], [20], hogging=0).solve()
    collapse = 8e8 / (20 * 6000**2)
    assert (result.first_hinge_load_factor, result.collapse_load_factor) == (0, close(collapse))
    assert hinges(result) == [("hogging", 6000), ("sagging", 3000)]
    kink = collapse * 20 * (6000**3 + 5000**3) / (24 * STIFFNESS)
    assert (result.hinges[0].load_factor, result.hinges[0].plastic_rotation) == (0, close(kink))
    assert (result.collapse_support_moments, result.redistribution) == ((0, 0, 0), (0, 1, 0))
    assert "no hogging capacity" in " ".join(result.scope().not_checked)


def test_a_support_with_no_capacity_that_sags_is_no_hinge():
    result = beam([6000] * 3, [(1e4, 3000)], hogging=[0, 1e8, 0, 0]).solve()
    assert [hinge.support for hinge in result.hinges] == [None, 1]
    assert result.collapse_support_moments == close((0, -1e8, 2.5e7, 0))


def test_no_capacity_is_the_limit_of_a_small_one():
    for seed in range(60):
        case = random_beam(seed)
        paths = [f"beam.hogging_plastic_moment.{j}" for j in range(len(case.beam.spans) + 1)]
        spans = range(len(case.beam.spans))
        outputs = [f"{name}_rotations.{i}" for name in ("span", "support") for i in spans]
        table = ductilis.batch(case, dict.fromkeys(paths[:: 1 + seed % 2], (0, 10)), outputs)
        assert table["ok"].all()
        for output in outputs:
            assert table[output][0] == pytest.approx(table[output][1], abs=1e-5), seed


def test_sections_check_a_hinge_that_hogs_in_a_span():
    changes = {"loads.0.value": -20, "beam.span_sections": 1, "beam.support_sections": 1}
    result = changed(HOOPS, changes).solve()
    assert result.span_hogging_plastic_moments == (result.hogging_plastic_moments[1],) * 2
    assert "hogging rotation in span 0" in [check.name for check in result.checks]
    assert "assumed-top-steel" not in codes(result)
    assert all(hinge.rotation_capacity for hinge in result.hinges)


def test_sections_with_no_top_steel():
    bars = [{"x": 0, "y": -240, "area": 1963}]
    changes = {"cross_sections.0.section.bars": bars, "beam.support_sections": 0}
    result = changed(HOOPS, changes | {"beam.hogging_plastic_moment": 0}).solve()
    assert result.collapse_load_factor == close(result.sagging_plastic_moments[0] / (10 * 9000**2))
    assert (result.hinges[0].rotation_ok, result.rotation_ok) == (None, True)
    assert result.redistribution_ok is False
    # Lifted spans that cannot hog hang from the middle support, as cantilevers.
    lifted = changed(HOOPS, {"cross_sections.0.section.bars": bars, "loads.0.value": -5}).solve()
    hanging = lifted.sagging_plastic_moments[0] / (2.5 * 9000**2)
    assert lifted.collapse_load_factor == pytest.approx(hanging, rel=1e-5)
    assert "large-rotation" in codes(lifted)


def test_a_cantilever_needs_only_top_steel():
    bars = [{"x": 0, "y": 245, "area": 900}]
    shape = {"beam.spans": [2000], "beam.ends": ["fixed", "free"], "beam.support_sections": 0}
    only_top = {"cross_sections.1.section.bars": bars, "cross_sections.0": None}
    result = changed(HOOPS, shape | only_top | {"ductility.fck": None}).solve()
    assert result.collapse_load_factor == close(result.hogging_plastic_moments[0] / 1.6e8)
    assert (result.rotation_ok, result.redistribution_ok) == (True, None)
    assert codes(result) == ["mean-strength"]


def test_rotations_with_no_bound_are_warned_of():
    assert "large-rotation" in codes(random_general_beam(113).solve())


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        (([6000], [20], OVERHANG), ductilis.InputError, "beam.ends leave a mechanism"),
        (([1000, 1000], [20], ("free", "free")), ductilis.InputError, "beam.ends leave"),
        (([6000], [20, -20]), ductilis.InputError, "loads cancel"),
        (
            ([6000], [-20], ("pinned",) * 2, 1e8, None),
            ductilis.InputError,
            "span_hogging.* missing",
        ),
        (([6000, 1500], [20], OVERHANG, 1e8, 0), ductilis.SolveError, "span 1 is a mechanism"),
    ],
)
def test_a_beam_that_cannot_stand_is_refused(arguments, error, message):
    with pytest.raises(error, match=message):
        beam(*arguments).solve()


def test_batch_rows_that_change_the_sense_of_a_load_are_single_solves():
    values = [20, -20, 5, -7]

    def case(value):
        return beam([6000, 5000, 1500], [(value, 0, 6000), (1e4, 12500)], OVERHANG, lifted=5e7)

    outputs = ["collapse_load_factor", "span_hogging_rotations.0"]
    table = ductilis.batch(case(1), {"loads.0.value": values}, outputs, threads=1)
    for row, result in enumerate(case(value).solve() for value in values):
        expected = [result.collapse_load_factor, result.span_hogging_rotations[0]]
        assert [table[path][row] for path in outputs] == expected
