"""`ductilis schema`, tried with another program's validator."""

import json

import pytest
from jsonschema import Draft202012Validator

import ductilis
from ductilis._io._examples import example_files
from support.command_line import command
from support.reports.report_cases import keys


def validator(*analysis):
    status, out, _ = command("schema", *analysis)
    assert status == 0
    return Draft202012Validator(json.loads(out))


@pytest.fixture(scope="module")
def any_case():
    return validator()


def tables(value):
    if isinstance(value, dict):
        yield value
    if isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from tables(item)


def test_it_is_a_schema(any_case):
    Draft202012Validator.check_schema(any_case.schema)
    steel = any_case.schema["$defs"]["section.Steel"]["properties"]["modulus"]
    assert (steel["default"], steel["minimum"], steel["maximum"]) == (200000, 1, 1e7)
    assert steel["description"].startswith("Young's modulus. In MPa")


def test_it_accepts_every_bundled_case_as_written_and_with_its_defaults(any_case):
    for name in example_files():
        any_case.validate(keys(name))
        any_case.validate(ductilis.load(keys(name)).to_dict())


def test_it_refuses_an_unknown_key_in_any_table(any_case):
    tried = set()
    for name in example_files():
        case = keys(name)
        for table in list(tables(case)):
            if (kind := (case["analysis"], *sorted(table))) not in tried:
                tried.add(kind)
                table["widht"] = 1
                assert not any_case.is_valid(case), (name, table)
                del table["widht"]
    assert len(tried) > 50


@pytest.mark.parametrize(
    ("value", "is_valid"),
    [
        *((good, True) for good in (50, "50 kN/m", "5e1kN/m", " .05 MN/m", "\u221250 N·mm^-1")),
        *((bad, False) for bad in ("50", "5e1", "1,200 N/m", "1 200 N/m", "kN/m", True, [50])),
    ],
)
def test_it_agrees_with_the_loader_on_quantities(any_case, value, is_valid):
    case = keys("bonded-beam-linear-square", loads=[{"kind": "uniform", "value": value}])
    assert any_case.is_valid(case) == is_valid
    if is_valid:
        assert abs(ductilis.load(case).loads[0].value) == 50
    else:
        with pytest.raises(ductilis.InputError):
            ductilis.load(case)


def test_an_error_names_the_key_at_fault(any_case):
    case = keys("bonded-beam-linear-square", loads=[{"kind": "point", "value": 1}])
    (error,) = any_case.iter_errors(case)
    assert (error.json_path, error.message) == ("$.loads[0]", "'at' is a required property")


def test_one_analysis_refuses_the_cases_of_another():
    creep = validator("creep")
    assert creep.is_valid(keys("creep-en1992-indoor"))
    assert not creep.is_valid(keys("long-term-column-single-load"))
    assert command("schema", "crep") == (
        2,
        "",
        "error: there is no analysis 'crep'; did you mean creep?\n",
    )
