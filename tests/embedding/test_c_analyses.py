"""Every analysis gives through C what it gives in Python."""

import functools
import math
import re

import numpy as np
import pytest

import ductilis
from ductilis import _core
from ductilis._io._examples import example_files
from support import c_api
from support.bundled import pick, with_changes

ALWAYS_DEFAULTED = {"bonded-beam", "hoop-field", "confined-column", "section"}


@functools.cache
def bundled():
    return {name: ductilis.load(file) for name, file in example_files().items()}


def first_case(analysis):
    return next(case for case in bundled().values() if case.analysis == analysis)


def leaves(value, path=""):
    if isinstance(value, dict | list | tuple):
        for name, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(item, f"{path}.{name}".lstrip("."))
    else:
        yield path, value


def listed_as(path, keys):
    return keys.get(path) or keys[re.sub(r"\.\d+\b", ".0", path)]


def assert_solves_as(handle, case):
    expected = case._solver.solve(case._solver_input())
    # A float's repr has all its bits.
    assert repr(c_api.read(c_api.solve(handle), "", expected)) == repr(expected)


def test_c_lists_the_analyses_that_python_has():
    assert c_api.analysis_names() == list(_core.analyses)
    assert set(_core.analyses) == {case.analysis for case in bundled().values()}


@pytest.mark.parametrize("name", example_files())
def test_a_bundled_case_gives_the_same_bits(name):
    case = bundled()[name]
    assert_solves_as(c_api.case_of(case.to_dict()), case)


@pytest.mark.parametrize("analysis", _core.analyses)
def test_the_listed_keys_are_those_of_cases_and_results(analysis):
    case = first_case(analysis)
    given = case._solver_input()
    for of, values in [("case", given), ("result", case._solver.solve(given))]:
        keys = c_api.keys(analysis, of)
        for path, value in leaves(values):
            key = listed_as(path, keys)
            if value is None:
                assert key.optional, path
            elif isinstance(value, str):
                words = key.choices[: key.choice_count]
                assert c_api.KINDS[key.kind] == "text" or value.encode() in words, path
            elif not key.one_for_all:
                kind = {float: "number", int: "integer", bool: "flag"}[type(value)]
                assert c_api.KINDS[key.kind] == kind, path


def test_what_a_key_says_of_itself():
    column = c_api.keys("column")
    length = column["column.clear_length"]
    assert (length.unit, length.required, length.optional) == (b"mm", 1, 0)
    assert 0 < length.least < length.most
    assert math.isnan(length.default_value)
    assert length.help
    top = column["column.restraint_top"]
    assert c_api.KINDS[top.kind] == "number"
    assert {b"fixed", b"pinned"} <= set(top.choices[: top.choice_count])
    assert column["steel.modulus"].default_value == 200000

    confined = c_api.keys("confined-column")
    assert confined["model"].default_text == b"plasticity"
    assert confined["hoops.legs"].one_for_all
    assert (confined["hoops.hardening.0.0"].unit, confined["hoops.hardening.0.1"].unit) == (
        b"",
        b"MPa",
    )


@pytest.mark.parametrize("analysis", _core.analyses)
def test_a_required_key_that_was_never_set_is_named(analysis):
    given = first_case(analysis).to_dict()
    keys = c_api.keys(analysis)
    paths = [path for path, _ in leaves(given) if path in keys and not path[-1].isdigit()]
    required = [path for path in paths if keys[path].required]
    assert required
    for path in required:
        case = c_api.case_of(with_changes(given, {path: None}))
        with pytest.raises(c_api.StatusError, match=re.escape(f"{path} is missing")):
            c_api.batch(case, {path: np.empty(0)}, [], 1)
        if analysis not in ALWAYS_DEFAULTED:
            with pytest.raises(c_api.StatusError, match=re.escape(f"{path} is missing")):
                c_api.solve(case)


def test_a_key_that_takes_a_word_or_a_number_survives_refusals():
    given = bundled()["column-braced-slender"].to_dict()
    case = c_api.case_of(given)
    c_api.call("case_set", case, "column.restraint_top", 0.5)
    c_api.call("case_set_text", case, "column.restraint_bottom", "fixed")
    for function, *arguments in [
        ("case_set_text", "column.restraint_top", "fixd"),
        ("case_set", "column.restraint_bottom.0", 1.0),
        ("case_set_table", "column.restraint_bottom"),
    ]:
        with pytest.raises(c_api.StatusError):
            c_api.call(function, case, *arguments)
    changes = {"column.restraint_top": 0.5, "column.restraint_bottom": "fixed"}
    assert_solves_as(case, ductilis.load(with_changes(given, changes)))


def test_one_value_for_all_survives_refusals():
    beam = ductilis.load(
        {
            "analysis": "continuous-beam",
            "beam": {
                "spans": [4000, 5000, 4000],
                "bending_stiffness": 3e13,
                "sagging_plastic_moment": 1e8,
                "hogging_plastic_moment": 1e8,
            },
            "loads": [{"kind": "uniform", "value": 10}],
        }
    )
    case = c_api.case_of(beam.to_dict())
    for index in ("0", "1", "1.x"):
        with pytest.raises(c_api.StatusError):
            c_api.call("case_set_text", case, f"beam.bending_stiffness.{index}", "stiff")
    assert_solves_as(case, beam)


@pytest.mark.parametrize("analysis", _core.analyses)
def test_a_batch_gives_the_same_rows(analysis):
    case = first_case(analysis)
    given = case.to_dict()
    path = next(path for path, value in leaves(given) if isinstance(value, float) and value > 0)
    inputs = {path: pick(given, path) * np.array([1, 1.01, np.nan, 0.99, 1e3, -1, 1.02, 1, 0.98])}
    result = case._solver.solve(case._solver_input())
    paths = [path for path, value in leaves(result) if isinstance(value, float)][:12]

    expected = ductilis.batch(case, inputs, paths)
    outputs, statuses, reasons, warned = c_api.batch(c_api.case_of(given), inputs, paths, 3)
    for path in paths:
        assert outputs[path].tobytes() == expected[path].tobytes()
    assert (statuses[0], statuses[2]) == (0, 1)
    for status, reason in [(1, "bad-input"), (3, "not-converged"), (4, "collapse")]:
        assert np.array_equal(statuses == status, expected.failures.get(reason, np.zeros(9)))
    assert reasons == [expected.message(row) or "" for row in range(9)]
    assert warned == [
        {code for code, rows in expected.warnings.items() if rows[row]} for row in range(9)
    ]
