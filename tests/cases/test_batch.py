import pickle
import sys

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import ductilis
from ductilis._io._examples import example_file
from support.bundled import pick
from support.inputs import cases

LOAD = "loads.0.value"
WIDTH = "strips.0.width"
DEFLECTION = "steps.0.stations.1.deflection"
SHEAR = "steps.0.strips.0.max_shear"


def single(name, changes, path):
    return pick(cases.case(name, changes).solve().to_dict(), path)


@pytest.mark.parametrize("name", ["propped", "cubic-square", "two-spans"])
def test_each_output_alone_equals_a_single_solve(name):
    """Alone, so that a part of the result which was wrongly left out would show."""
    case = cases.case(name)
    result = case.solve().to_dict()
    expected = dict(cases.numbers({key: result[key] for key in ("summary", "steps")}))
    assert {path: ductilis.batch(case, {}, path)[path] for path in expected} == expected


@pytest.mark.parametrize(
    ("path", "values"),
    [
        ("history.1", [0.7, 1.1]),
        ("stations.1", [900, 2000]),
        ("beam.spans.0", [3000, 3300]),
        ("strips.0.adhesive.yield_stress", [0.8, 50]),
        ("loads.0.start", [100, 500]),
        ("loads.0.strip", [0]),
        ("tolerance", [1e-3, 1e-5]),
    ],
)
def test_any_number_can_vary(path, values):
    output = "steps.1.stations.1.deflection"
    table = ductilis.batch(cases.case("cycle"), {path: values}, [output])
    assert list(table[output]) == [single("cycle", {path: value}, output) for value in values]


@pytest.mark.parametrize(("name", "rows"), [("linear-square", 5000), ("plastic-fillet", 40)])
def test_rows_do_not_depend_on_threads_or_neighbours(name, rows):
    rng = np.random.default_rng(2)
    loads, widths = rng.uniform(1, 80, rows), rng.uniform(-10, 200, rows)

    def run(order, threads):
        inputs = {LOAD: loads[order], WIDTH: widths[order]}
        return ductilis.batch(cases.case(name), inputs, [DEFLECTION, SHEAR], threads=threads)

    first = run(np.arange(rows), 1)
    assert_array_equal(first["ok"], widths > 0)
    for threads in (2, 7, None):
        order = rng.permutation(rows)
        table = run(order, threads)
        for path in first:
            assert_array_equal(table[path], first[path][order])
        assert [table.message(i) for i in range(rows)] == [first.message(i) for i in order]


def test_inputs_broadcast_in_any_layout():
    inputs = {
        LOAD: np.arange(10, 70, 10, dtype=np.int32)[::-2].reshape(3, 1, 1),
        WIDTH: np.array([[50, 60], [70, 80.5]], dtype=np.float32).T,
        "strips.0.start": np.array([150, 200], dtype=">u2"),
        "strips.0.end": 2800,
    }
    table = ductilis.batch(cases.case(), inputs, [SHEAR])
    assert table.shape == table[SHEAR].shape == table["ok"].shape == (3, 2, 2)
    for index in np.ndindex(table.shape):
        row = {path: np.broadcast_to(v, table.shape)[index] for path, v in inputs.items()}
        assert table[SHEAR][index] == single("linear-square", row, SHEAR)


def test_no_rows():
    table = ductilis.batch(cases.case(), {LOAD: []}, [SHEAR, "ok"])
    assert {path: column.shape for path, column in table.items()} == {SHEAR: (0,), "ok": (0,)}
    assert table.units == {SHEAR: "MPa"}


def test_a_failed_row_keeps_its_reason_and_stops_no_other():
    case = cases.case(changes={"hinges": [{"at": 100, "moment": 1e7}]})
    loads = np.ma.masked_equal([50, np.nan, 500, 50, -1, 50], -1)
    ends = [2850, 2850, 2850, 3200, 2850, 2850]
    table = ductilis.batch(case, {LOAD: loads, "strips.0.end": ends}, [SHEAR])
    table = pickle.loads(pickle.dumps(table))

    shear = case.solve().steps[0].strips[0].max_shear
    assert_array_equal(table[SHEAR], [shear, np.nan, np.nan, np.nan, np.nan, shear])
    assert list(np.flatnonzero(table["ok"])) == [0, 5]
    failures = {kind: list(np.flatnonzero(rows)) for kind, rows in table.failures.items()}
    assert failures == {"bad-input": [1, 3, 4], "collapse": [2], "not-converged": []}
    assert table.message(0) is None
    assert table.message(1).startswith("loads.0.value = nan")
    assert table.message(-3) == "strips.0.end = 3200 lies beyond the beam (3000 mm)"


def test_a_fraction_for_an_integer_fails_its_row():
    table = ductilis.batch(cases.case(), {"loads.0.strip": [[0.5], [0], [np.inf]]}, [])
    assert table["ok"].tolist() == [[False], [True], [False]]
    assert table.message(0, 0) == "loads.0.strip = 0.5 must be a whole number"


def test_an_absent_plastic_zone_is_nan():
    path = "steps.0.strips.0.plastic_zones.1.start"
    table = ductilis.batch(cases.case("plastic-fillet"), {LOAD: [50, 1, 50]}, [path], threads=1)
    start = single("plastic-fillet", {}, path)
    assert table["ok"].all()
    assert_array_equal(table[path], [start, np.nan, start])


def test_an_absent_output_is_told_from_a_failed_row():
    path = "steps.0.strips.0.plastic_zones.1.start"
    table = ductilis.batch(cases.case("plastic-fillet"), {LOAD: [50, 1, np.nan]}, [path, SHEAR])
    assert table["ok"].tolist() == [True, True, False]
    assert table.absent[path].tolist() == [False, True, False]
    assert not table.absent[SHEAR].any()


def test_a_choice_is_its_word():
    method = "summary.method"
    table = ductilis.batch(cases.case("plastic-fillet"), {LOAD: [50, np.nan]}, method)
    word = single("plastic-fillet", {}, method)
    assert table[method].tolist() == [word, ""]
    assert word in table.choices[method]
    linear = ductilis.batch(cases.case(), {}, method)[method]
    assert linear.shape == ()
    assert linear == single("linear-square", {}, method) != word


def test_a_flag_is_0_or_1():
    case = ductilis.load(example_file("confined-formula-mander-spiral"))
    strengths = [30, 150]
    table = ductilis.batch(case, {"concrete.fc": [*strengths, -1]}, "within_range")
    keys = [case.to_dict() | {"concrete": {"fc": fc}} for fc in strengths]
    assert [ductilis.load(row).solve().within_range for row in keys] == [True, False]
    assert_array_equal(table["within_range"], [1, 0, np.nan])


def test_warnings_are_kept_by_code():
    loads = [1, 60, 2]
    table = ductilis.batch(cases.case("cycle"), {LOAD: loads}, ["steps.2.strips.0.min_force"])
    expected = [{w.code for w in cases.case("cycle", {LOAD: q}).solve().warnings} for q in loads]
    found = [{code for code, rows in table.warnings.items() if rows[i]} for i in range(3)]
    assert found == expected
    assert expected[0] != expected[1]


@pytest.mark.parametrize(
    ("path", "values", "message"),
    [
        ("strips.0.widht", 1, "did you mean width"),
        ("loads.0.at", 1, 'not a known key where kind = "uniform"'),
        ("strips.1.width", 1, "past the end of strips, whose length is 1"),
        ("strips.width", 1, "needs an index"),
        ("strips.00.width", 1, "needs an index"),
        ("strips.0.width.0", 1, "single value"),
        ("strips.0.face", 1, "is not a number"),
        ("strips.0.face", ["top"], "is not a number"),
        ("history", 1, "add an index"),
        (WIDTH, [1, True], "must be a number"),
        (WIDTH, np.array([True]), "must hold numbers"),
        (WIDTH, None, "must be a number"),
        (WIDTH, [[1, 2], [3]], "different lengths"),
        (WIDTH, [1, 2, 3], "does not broadcast"),
    ],
)
def test_a_bad_input_is_refused_at_once(path, values, message):
    with pytest.raises(ductilis.InputError, match=message) as caught:
        ductilis.batch(cases.case(), {LOAD: [1, 2], path: values}, [SHEAR])
    assert caught.value.key == path


@pytest.mark.parametrize(
    ("path", "message"),
    [
        ("steps.0.strips.0.max_sheer", "did you mean max_shear"),
        ("steps.0.strips.0.plastic_zones.7.strat", "did you mean start"),
        ("steps.1.load_factor", "past the end of steps"),
        ("steps.0.strips.0.start", "choose from shear, peel_concrete, peel_strip"),
        ("warnings.0.code", "is not a number"),
    ],
)
def test_a_bad_output_is_refused_at_once(path, message):
    with pytest.raises(ductilis.InputError, match=message) as caught:
        ductilis.batch(cases.case(), {LOAD: []}, [path])
    assert caught.value.key == path


@pytest.mark.parametrize("threads", [0, -1, 1.5, True])
def test_a_bad_thread_count_is_refused(threads):
    with pytest.raises(ductilis.InputError, match=r"^threads"):
        ductilis.batch(cases.case(), {}, [], threads=threads)


@pytest.mark.skipif(sys.platform != "linux", reason="affinity masks are Linux's")
def test_default_threads_follow_the_affinity_mask():
    cores = cases.python(
        "import os, ductilis\n"
        "os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])\n"
        "print(ductilis._core.usable_cores())"
    )
    assert cores == "1\n"
