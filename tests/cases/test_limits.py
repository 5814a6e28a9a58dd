"""The limits of docs/guide/limits.md."""

import io
import re
from pathlib import Path

import numpy as np
import pytest

import ductilis
from ductilis._cli._options import read_case
from ductilis._io._examples import example_file
from support.bundled import keys_of, with_changes

BONDED, TRAPEZOID = "bonded-beam-linear-square", "section-trapezoid"
STRENGTHENED, CONTINUOUS = "strengthened-beam-epoxy", "continuous-beam-three-spans"
CREEP, LONG_TERM = "creep-en1992-indoor", "long-term-column-single-load"
LOAD = {"kind": "uniform", "value": 1}
STRIP = keys_of(BONDED)["strips"][0]
CIRCLE = {"shape": "circle", "diameter": 1}
PERIOD = {"duration": 1, "temperature": 20}

# A case, a list in it, an item for the list, and the most items.
LISTS = [
    (BONDED, "beam.spans", 3000, 200),
    (BONDED, "beam.segments", {"start": 0, "end": 1}, 1000),
    (BONDED, "strips", STRIP, 1000),
    (BONDED, "loads", LOAD, 2000),
    (BONDED, "hinges", {"at": 1, "moment": 1}, 500),
    (BONDED, "stations", 1, 10_000),
    (BONDED, "history", 1, 10_000),
    (STRENGTHENED, "beam.spans", 3000, 50),
    (STRENGTHENED, "strips", keys_of(STRENGTHENED)["strips"][0], 200),
    (STRENGTHENED, "loads", LOAD, 1000),
    (CONTINUOUS, "beam.spans", 3000, 200),
    (CONTINUOUS, "loads", LOAD, 2000),
    (CONTINUOUS, "cross_sections", keys_of("continuous-beam-hoops")["cross_sections"][0], 500),
    (TRAPEZOID, "section.vertices", [0, 0], 10_000),
    (TRAPEZOID, "section.bars", {"x": 200, "y": 50, "area": 1}, 10_000),
    (TRAPEZOID, "section.holes", CIRCLE, 100),
    (TRAPEZOID, "section.regions", CIRCLE, 100),
    (TRAPEZOID, "section.strips", keys_of("section-strengthened-tee")["section"]["strips"][0], 100),
    (TRAPEZOID, "loads", {"axial_force": 0}, 10_000),
    (TRAPEZOID, "loads.0.curvatures", 0.0, 100_000),
    ("confined-column-mander-1", "strains", 0.0, 100_000),
    ("confined-column-mander-1", "hoops.hardening", [0.1, 500], 1000),
    ("hoop-field-single", "points", [0.0, 0.0], 100_000),
    (CREEP, "ages", 100.0, 100_000),
    (CREEP, "environment.temperature_history", PERIOD, 10_000),
    (LONG_TERM, "ages", 100.0, 100_000),
    (LONG_TERM, "loads", {"age": 30, "force": 1}, 1000),
]


def refusal(name, changes):
    try:
        ductilis.load(with_changes(keys_of(name), changes))
    except ductilis.InputError as error:
        return str(error)
    return ""


def is_about_length(message, path):
    return bool(
        re.match(rf"{re.escape(path)} has (more than )?\d+ (items|tables)\b.*most", message)
    )


@pytest.mark.parametrize(("name", "path", "item", "most"), LISTS, ids=lambda value: str(value)[:30])
def test_a_list_may_reach_its_limit_and_not_pass_it(name, path, item, most):
    message = refusal(name, {path: [item] * (most + 1)})
    assert is_about_length(message, path)
    assert re.search(rf"\b{most}\b", message)
    assert not is_about_length(refusal(name, {path: [item] * most}), path)


def test_the_manual_states_each_of_those_limits():
    page = (Path(__file__).parents[2] / "docs/guide/limits.md").read_text(encoding="utf-8")
    for _, path, _, most in LISTS:
        assert re.search(rf"{path.rpartition('.')[2]}`.*\| {most:,}\b", page), path


def test_plies():
    layered = {"strips.0.thickness": None, "strips.0.modulus": None}
    plies = [{"thickness": 0.01, "modulus": 1e5}] * 1001
    assert not refusal(BONDED, layered | {"strips.0.plies": plies[1:]})
    assert is_about_length(refusal(BONDED, layered | {"strips.0.plies": plies}), "strips.0.plies")


@pytest.mark.parametrize(
    ("name", "path", "most"),
    [
        (STRENGTHENED, "elements", 2000),
        (TRAPEZOID, "curve_points", 100_000),
        (TRAPEZOID, "diagram_points", 100_000),
        (TRAPEZOID, "contour_points", 3600),
        ("hoop-field-ten-hoops", "hoops.count", 1000),
    ],
)
def test_counts(name, path, most):
    assert not refusal(name, {path: most})
    assert refusal(name, {path: most + 1}) == f"{path} = {most + 1} must be at most {most}"


def test_lists_that_multiply():
    steps = {"history": [1] * 1000}
    assert not refusal(BONDED, steps | {"stations": [1] * 998})
    assert "history has 1001000 results" in refusal(BONDED, steps | {"stations": [1] * 999})
    strips = [STRIP | {"start": 20 * i, "end": 20 * i + 10} for i in range(101)]
    message = refusal(BONDED, {"strips": strips, "stations": [1] * 10_000})
    assert "stations has 1010000 results" in message
    curves = {"curve_points": 100_000, "contour_points": 0}
    assert not refusal(TRAPEZOID, curves | {"loads": [{"axial_force": 0}] * 20})
    loads = [{"axial_force": 0, "curvatures": [0]}] * 20
    assert "loads has 2000020 curve points" in refusal(TRAPEZOID, curves | {"loads": loads})
    holes = [{"shape": "polygon", "vertices": [[0, 0]] * 10_000}] * 2
    assert "section has 20004 vertices in all" in refusal(TRAPEZOID, {"section.holes": holes})


@pytest.mark.parametrize(
    "items", [["not parsed"] * 100_001, range(10**30), np.broadcast_to(1.0, 10**12)], ids=type
)
def test_a_huge_list_is_refused_before_its_items_are_read(items):
    with pytest.raises(ductilis.InputError, match="history has more than 100000 items"):
        ductilis.load(keys_of(BONDED) | {"history": items})


def test_file_size(tmp_path):
    text = example_file(BONDED).read_bytes() + b"#"
    path = tmp_path / "case.toml"
    path.write_bytes(text.ljust(5_000_000, b"-"))
    assert ductilis.load(path) == ductilis.load(keys_of(BONDED))
    with path.open("ab") as file:
        file.truncate(10**12)  # Sparse, and more than any memory.
    for load in (ductilis.load, ductilis.studies.load):
        with pytest.raises(ductilis.InputError, match=r"case\.toml is larger than 5 MB"):
            load(path)


def test_standard_input_is_read_no_further_than_the_limit(monkeypatch):
    stream = io.BytesIO(b"y\n" * 5_000_000)
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(stream))
    with pytest.raises(ductilis.InputError, match="standard input is larger than 5 MB"):
        read_case("-")
    assert stream.tell() == 5_000_001


@pytest.mark.parametrize("line", ["{} = 1", "[{}]", "a = {{ b = 1, {} = 1 }}"])
@pytest.mark.parametrize("part", ["a", '"a.\\""', " 'a' "])
def test_an_endless_key(tmp_path, line, part):
    (tmp_path / "case.toml").write_text(line.format(".".join([part] * 51)))
    with pytest.raises(ductilis.InputError, match="has a key of more than 50 parts"):
        ductilis.load(tmp_path / "case.toml")


@pytest.mark.parametrize(
    ("text", "complaint"),
    [("1 m" + "*m/m" * 20, "more than 60 characters"), ("1 ym^9/Ym^8", "too large or too small")],
)
def test_an_endless_unit(text, complaint):
    assert complaint in refusal(BONDED, {"strips.0.width": text})


def test_grid_points():
    column, row = np.zeros((5001, 1)), np.zeros(5000)
    field = ductilis.load(keys_of("hoop-field-single")).solve()
    beam = ductilis.load(keys_of(BONDED)).solve()
    for call, first in [
        (field.fields, column),
        (field.fields, column.tolist()),
        (beam.adhesive, column),
    ]:
        with pytest.raises(ductilis.InputError, match=r"make 25005000 points.* at most 25000000"):
            call(first, row)
