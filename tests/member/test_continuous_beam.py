import numpy as np
import pytest

import ductilis
from support.differences import of_peak
from support.member.beam_stations import Stations
from support.member.member_cases import beam, changed, random_beam
from support.member.random_beam_rows import solve_random_beams

FIXED = ("fixed", "fixed")
# The plastic moment over the stiffness, of the beams here.
CURVATURE = 1e8 / 4e13


def close(value):
    return pytest.approx(value, rel=1e-7, abs=1e-12)


def hinges(result):
    return [(hinge.sense, pytest.approx(hinge.x, abs=1e-3)) for hinge in result.hinges]


def test_collapse_loads_agree_with_linear_programming(agrees):
    for seed in range(40):
        case = random_beam(seed)
        result, stations = case.solve(), Stations(case, 1000)
        # The stations leave out some limits, so theirs is an upper bound.
        excess = stations.collapse_factor() / result.collapse_load_factor - 1
        assert excess > -1e-7, seed
        agrees("collapse factor", "`linprog` on 1,000 stations a span", abs(excess), 1e-5)
        first = stations.first_hinge_factor()
        assert result.first_hinge_load_factor == pytest.approx(first, rel=1e-4), seed


def test_histories_agree_with_small_steps_on_fixed_stations(agrees):
    locked_again = 0
    # In the first three a hogging hinge unloads, and in the next three a sagging one.
    for seed in (61, 164, 299, 31, 56, 78, *range(100, 115)):
        case = random_beam(seed)
        result = case.solve()
        if len(result.hinges) < 2:
            continue
        # The steps' error is of first order, and this beam's history is the longest.
        steps = 1500 if seed == 164 else 300
        moments, rotations = Stations(case, 600).history(result.collapse_load_factor, steps)
        found = result.support_rotations + result.span_rotations
        agrees("rotations", "small steps on 600 stations a span", of_peak(found, rotations), 4e-3)
        assert result.collapse_support_moments == pytest.approx(moments, abs=2e5), seed
        locked_again += any(
            rotation > 0 and moment > -0.99 * capacity
            for rotation, moment, capacity in zip(
                rotations, moments, case.beam.hogging_plastic_moment, strict=False
            )
        )
    assert locked_again == 3


def test_a_propped_cantilever_under_a_line_load():
    result = beam([6000], [1], ("fixed", "pinned")).solve()
    factor, to_hinge = 6 + 4 * np.sqrt(2), (np.sqrt(2) - 1) * 6000
    assert result.first_hinge_load_factor == close(8e8 / 6000**2)
    assert result.collapse_load_factor == close(factor * 1e8 / 6000**2)
    assert result.support_rotations == close(((factor - 8) / 24 * CURVATURE * 6000, 0))
    assert result.redistribution == close((1 - 8 / factor, 0))
    assert hinges(result) == [("hogging", 0), ("sagging", 6000 - to_hinge)]
    assert [h.zero_moment_distance for h in result.hinges] == close([6000 - 2 * to_hinge, to_hinge])


def test_a_simple_span_fails_at_its_first_hinge():
    result = beam([6000], [(1, 2000)], hogging=None).solve()
    assert result.first_hinge_load_factor == result.collapse_load_factor == close(75000)
    assert hinges(result) == [("sagging", 2000)]
    assert result.hinges[0].plastic_rotation == 0
    assert result.warnings == ()


@pytest.mark.parametrize("line_load", [0, 1e-9, 1e-6, 1e-4])
def test_both_ends_of_a_level_length_yield_together(line_load):
    # Once the middle third holds 1e8, the end moments go from 2e8 to 3e8, and the mean curvature
    # of the span is -1/3 of that at yield.
    result = beam([6000], [(1e5, 2000), (1e5, 4000), line_load], FIXED, hogging=3e8).solve()
    assert result.collapse_load_factor == pytest.approx(2, rel=1e-5)
    assert result.span_rotations == pytest.approx([CURVATURE * 2000], rel=1e-4)
    assert [hinge.sense for hinge in result.hinges] == ["sagging", "hogging", "hogging"]


def test_twin_hinges_share_their_rotation():
    twins = beam([6000, 6000], [20], hogging=4e8).solve()
    half = beam([6000], [20], ("pinned", "fixed"), hogging=4e8).solve()
    assert twins.span_rotations == pytest.approx(half.span_rotations * 2, rel=1e-5)
    assert twins.collapse_span == 0
    assert [hinge.span for hinge in twins.hinges] == [0, 1, None]


@pytest.mark.parametrize(("sagging", "owner"), [([2e6, 3e6], 1), ([3e6, 2e6], 2), ([2e6, 2e6], 1)])
def test_the_weaker_span_owns_a_sagging_hinge_at_a_support(sagging, owner):
    result = beam([6000] * 3, [(1e5, 3000)], sagging=[1e8, *sagging]).solve()
    assert (result.hinges[0].span, result.hinges[0].x) == (owner, 12000)
    assert result.collapse_support_moments == close((0, -1e8, 2e6, 0))
    # The kink is what the slopes of the two unloaded spans leave at their support.
    assert result.span_rotations[owner] == close(6000 * (1e8 - 4 * 2e6) / (6 * 4e13))
    assert len(result.hinges) == 3


def test_a_load_almost_on_a_support():
    case = beam([4600, 3000], [(3e4, 4599)], FIXED, [2e7] * 2, [2e7, 2.5e7, 3e7], [1e13, 2e13])
    result = case.solve()
    assert result.collapse_load_factor == close((4e7 / 4599 + 4.5e7 / 1) / 3e4)
    assert hinges(result) == [("hogging", 4600), ("sagging", 4599), ("hogging", 0)]


def test_a_span_far_weaker_than_the_others_keeps_within_its_capacity():
    spans, stiffness = [3658, 7609, 6075, 2659, 5032], [6.3e13, 1.4e13, 2.1e13, 2.8e13, 1.4e13]
    capacities = [3e10, 1e5, 7.3e8, 3.6e7, 1.8e9], [0, 1.1e8, 6.8e10, 1.3e5, 2.1e5, 0]
    result = beam(spans, [(4.3, 4456, 17559)], ("pinned",) * 2, *capacities, stiffness).solve()
    diagrams = result.moments()
    weak = (diagrams.x > 3658) & (diagrams.x < 3658 + 7609)
    assert diagrams.collapse[weak].max() == pytest.approx(1e5, rel=1e-4)


def test_a_hinge_that_travels_to_a_point_load_and_stops():
    loads = [(5e4, 6000), (5e4, 7000), (10, 7000, 14000), 10]
    capacities = [4e8, 2e8, 4e8, 4e8], [2e8, 4e8, 5e6, 1e8, 1e8]
    case = beam([4000, 4000, 4000, 6000], loads, FIXED, *capacities, [4e13] * 4)
    result = case.solve()
    rotations = Stations(case, 600).history(result.collapse_load_factor, 1200)[1]
    assert result.support_rotations + result.span_rotations == pytest.approx(rotations, abs=1e-4)


def test_an_unloaded_hinge_measures_its_distance_to_zero_from_where_it_formed():
    result = beam([6000, 4000], [(1e5, 3000), (6e4, 8000)], sagging=[1e8, 5e6], hogging=4e8).solve()
    # At collapse the whole short span hogs, and its peak is at the pinned end.
    assert (result.hinges[0].x, result.hinges[0].zero_moment_distance) == close((8000, 2000))


def test_a_mirrored_beam_has_mirrored_results():
    for seed in range(200):
        case = random_beam(seed)
        one, length = case.beam, sum(case.beam.spans)
        loads = [
            (load.value, length - load.at)
            if load.kind == "point"
            else (load.value, length - (load.end or length), length - (load.start or 0))
            for load in case.loads
        ]
        lists = one.ends, one.sagging_plastic_moment, one.hogging_plastic_moment
        others = (items[::-1] for items in (*lists, one.bending_stiffness))
        result, mirrored = case.solve(), beam(one.spans[::-1], loads, *others).solve()
        assert mirrored.span_rotations[::-1] == pytest.approx(result.span_rotations, abs=1e-7)
        assert mirrored.support_rotations[::-1] == pytest.approx(result.support_rotations, abs=1e-7)


def test_the_diagrams():
    result = beam([6000], [5], FIXED).solve()
    middle = result.moments(["0 m", "3 m"])
    assert list(middle.elastic) == close([-5 * 6000**2 / 12, 5 * 6000**2 / 24])
    assert list(middle.collapse) == close([-1e8, 1e8])
    travelling = changed("continuous-beam-travelling-hinge").solve().moments()
    assert (travelling.collapse.min(), travelling.collapse.max()) == close((-2.4e8, 1.6e8))
    with pytest.raises(ductilis.InputError, match="x = 6001 is off the beam"):
        result.moments(6001)


def test_loads_reach_the_end_of_spans_whose_sum_is_rounded():
    spans = [1000.1, 2000.2, 3000.3]
    whole, named = beam(spans, [5]), beam(spans, [(5, 0, 3000.3), (5, 3000.3, 6000.6)])
    assert named.solve().support_rotations == close(whole.solve().support_rotations)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"loads.0.value": float("-inf")}, "loads.0.value = -inf"),
        ({"loads": []}, "^loads must hold a load"),
        ({"loads": [{"kind": "point", "value": 1e4, "at": 5000}]}, "^loads must hold a load"),
        ({"loads.2.at": 17501}, r"loads.2.at = 17501 lies beyond the beam \(17500 mm\)"),
        ({"loads.0.start": 5000}, "loads.0.start = 5000 must be before the end"),
        ({"loads.0.value": "22 kN"}, "loads.0.value .* converts to N/mm"),
        ({"beam.spans": []}, "beam.spans needs at least one span"),
        ({"beam.spans.1": 0}, "beam.spans.1 = 0"),
        ({"beam.bending_stiffness": 0}, "beam.bending_stiffness = 0"),
        ({"beam.bending_stiffness": [4e13]}, r"has 1 items.* each span \(3\)"),
        ({"beam.bending_stiffness": None}, "beam.bending_stiffness is missing"),
        ({"beam.sagging_plastic_moment.2": float("nan")}, "sagging_plastic_moment.2 = nan"),
        ({"beam.hogging_plastic_moment": [1e8, 1e8]}, r"has 2 items.* each support.* \(4\)"),
        ({"beam.hogging_plastic_moment.3": -1}, "hogging_plastic_moment.3 = -1 must be"),
        ({"beam.span_hogging_plastic_moment": -1}, "span_hogging_plastic_moment = -1 must be"),
        ({"beam.span_hogging_plastic_moment": [1e8]}, r"has 1 items.* each span \(3\)"),
        ({"beam.hogging_plastic_moment": None}, "hogging_plastic_moment is missing"),
    ],
)
def test_bad_input_is_refused(changes, message):
    with pytest.raises(ductilis.InputError, match=message):
        changed("continuous-beam-three-spans", changes)


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("beam.bending_stiffness", 45000),
        ("beam.hogging_plastic_moment.1", 150),
        ("loads.2.value", 60),
        ("loads.2.at", 7.5),
    ],
)
def test_other_units_are_doubted(path, value):
    assert changed("continuous-beam-three-spans").solve().warnings == ()
    (warning,) = changed("continuous-beam-three-spans", {path: value}).solve().warnings
    assert warning.message.startswith(
        (f"{path} = {value} is below", f"{path} = {value} is next to 0")
    )


def test_batch_rows_are_single_solves():
    name = "continuous-beam-travelling-hinge"
    inputs = {
        "beam.bending_stiffness": ["30000 kNm2", 4e13, 5e13],
        "beam.sagging_plastic_moment.1": [1e8, -1, 2e8],
    }
    outputs = ["span_rotations.1", "hinges.1.x", "collapse_load_factor"]
    table = ductilis.batch(changed(name), inputs, outputs, threads=1)
    assert list(table["ok"]) == [True, False, True]
    for row in (0, 2):
        result = changed(name, {path: values[row] for path, values in inputs.items()}).solve()
        expected = [result.span_rotations[1], result.hinges[1].x, result.collapse_load_factor]
        assert [table[path][row] for path in outputs] == expected


@pytest.mark.parametrize("path", ["beam.bending_stiffness.0", "beam.sagging_plastic_moment"])
def test_a_batch_path_has_an_index_only_where_the_case_has_a_list(path):
    with pytest.raises(ductilis.InputError, match=f"^{path} "):
        ductilis.batch(changed("continuous-beam-travelling-hinge"), {path: 1e8}, [])


@pytest.mark.parametrize("round_numbers", [False, True])
def test_every_random_history_arrives_at_its_mechanism(round_numbers):
    for seed in range(30):
        table = solve_random_beams(seed, 150, round_numbers)
        assert not table.failures["not-converged"].any(), seed
        assert table["ok"].mean() > 0.5
        first, formed = table["first_hinge_load_factor"], table["hinges.0.load_factor"]
        np.testing.assert_allclose(formed, first, rtol=2e-6)
        assert (table["hinges.0.zero_moment_distance"][table["ok"]] > 0).all()


@pytest.mark.parametrize(
    "field",
    [
        "bending_stiffnesses",
        "sagging_plastic_moments",
        "hogging_plastic_moments",
        "span_hogging_plastic_moments",
        "elastic_support_moments",
        "collapse_support_moments",
    ],
)
def test_a_batch_that_asks_for_one_list_alone_gets_it(field):
    case = changed("continuous-beam-uplift", {})
    expected = getattr(case.solve(), field)
    assert any(expected)
    paths = [f"{field}.{index}" for index in range(len(expected))]
    table = ductilis.batch(case, {"loads.0.value": [case.loads[0].value] * 2}, paths)
    assert [table[path][1] for path in paths] == list(expected)
