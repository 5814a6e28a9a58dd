"""Numbers typed in other units are warned of, and real input is not."""

import csv
from pathlib import Path

import numpy as np
import pytest

import ductilis
from ductilis._io._examples import example_file
from ductilis.points import AdhesivePoint, SectionPoint
from support.bundled import keys_of, with_changes
from support.inputs.slips import solved, sweep

NAMES = sorted(path.stem for path in example_file("section-circle").parent.glob("*.toml"))
EPOXY, DUCTILE = "strengthened-beam-epoxy", "strengthened-beam-ductile"
BONDED, PROPPED = "bonded-beam-linear-fillet", "continuous-beam-propped-point-load"
GLUE = "strips.0.adhesive"
POLYURETHANE = {"thickness": 4, "modulus": 4, "shear_modulus": 1.4}
PLY = {"thickness": 0.6, "modulus": 160000, "poisson_ratio": 0.3}
PLY |= {"transverse_modulus": 9000, "shear_modulus": 5000}

# A tenth of these, or ten times a stress, is as real as the right value.
AMBIGUOUS = {
    "cm": {"x", "y", "at", "start", "end", "vertices", "stations", "points", "width", "thickness"}
    | {"to_bottom", "clear_length", "zero_moment_distance", "exposed_perimeter", "notional_size"},
    "kgf/cm^2": {"yield_stress", "reference_stress", "pressure"},
    "%": {"strains"},
}


def quick(name):
    """Without the search for an adhesive, which solves the beam many times over."""
    return {
        key: value for key, value in keys_of(name).items() if (name, key) != (DUCTILE, "design")
    }


def unlikely(keys):
    return [notice.message for notice in solved(keys).warnings if notice.code == "unlikely-input"]


@pytest.mark.parametrize("name", NAMES)
def test_a_bundled_case_does_not_warn_and_its_slips_do(name):
    assert unlikely(quick(name)) == []
    outcomes = sweep(ductilis.load(quick(name)))
    assert any(outcome == "unlikely-input" for _, outcome in outcomes)
    for slip, outcome in outcomes:
        if slip.is_large:
            assert outcome in ("unlikely-input", "refused", "no change"), slip
        elif outcome == "silent" and slip.key:
            last = next(word for word in reversed(slip.key.split(".")) if not word.isdecimal())
            assert last in AMBIGUOUS.get(slip.unit, ()), slip
        elif outcome == "silent":
            assert name.startswith("creep"), slip  # It has a single size.


@pytest.mark.parametrize(
    ("name", "path", "value", "advice"),
    [
        (EPOXY, "loads.0.value", 50, "forces are in N"),
        (EPOXY, "loads.0.at", 1.0, "lengths are in mm"),
        (EPOXY, "steel.fy", 5000, "in MPa"),
        (EPOXY, "deflection_at", 1.5, "lengths are in mm"),
        (PROPPED, "beam.bending_stiffness", 4e10, "N*mm^2"),
        (BONDED, "strips.0.prestrain", 0.04, "not in %"),
        ("section-rectangle", "section.bars.0.y", -0.2, "lengths are in mm"),
        ("section-strengthened-tee", "section.strips.0.debonding_strain", 0.55, "not in %"),
        ("long-term-column-single-load", "section.steel_area", 25, "in mm^2"),
        ("creep-en1992-indoor", "loading.age", 0.077, "in days"),
    ],
)
def test_a_slip_gives_one_warning_that_names_its_key(name, path, value, advice):
    [message] = unlikely(with_changes(quick(name), {path: value}))
    assert message.startswith(f"{path} = ")
    assert advice in message


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        (
            "section-rectangle",
            {"loads": [{"axial_force": "500 kN", "moment_x": "90 kNm", "moment_y": "20 kNm"}]},
        ),
        ("long-term-column-single-load", {"steel": {"fy": 500}}),
        (
            PROPPED,
            {"beam.spans": [8000, 700], "beam.ends": ["fixed", "free"]}
            | {"beam.hogging_plastic_moment": 1.5e8, "beam.span_hogging_plastic_moment": 9e7}
            | {
                "loads": [
                    {"kind": "uniform", "value": -12, "end": 8000},
                    {"kind": "point", "at": 8700, "value": 30000},
                ]
            },
        ),
        ("column-braced-slender", {"column.other_axis": {"clear_length": 3000}}),
        (
            BONDED,
            {
                "strips.0.modulus": None,
                "strips.0.thickness": None,
                "strips.0.thermal_expansion": 1e-6,
                "strips.0.plies": [
                    PLY,
                    PLY | {"angle": 45},
                ],
                "loads": [
                    {"kind": "point-moment", "at": 1000, "value": "15 kNm"},
                    {"kind": "point-axial", "at": 2000, "value": "80 kN"},
                    {"kind": "temperature", "value": 30, "gradient": 0.05},
                ],
            },
        ),
        (
            BONDED,
            {"strips.0.modulus": None, "strips.0.axial_stiffness": 2e7}
            | {"strips.0.bending_stiffness": 2.3e6},
        ),
    ],
)
def test_keys_that_no_bundled_case_has(name, changes):
    keys = with_changes(quick(name), changes)
    assert unlikely(keys) == []
    outcomes = sweep(ductilis.load(keys))
    assert [slip for slip, outcome in outcomes if slip.is_large and outcome == "silent"] == []


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        (BONDED, {GLUE: POLYURETHANE}),
        (EPOXY, {GLUE: POLYURETHANE}),
        (BONDED, {"stations": list(np.linspace(0, 3000, 6001))}),
        (BONDED, {"loads.0.value": 0.001, "history": [50000]}),
        (PROPPED, {"loads.0.value": 1}),
        (EPOXY, {"loads.0.value": 500, "loads.1.value": 500}),
        ("section-rectangle", {"loads.0.moment": 1e-8, "section.bars.0.x": 1e-14}),
        (
            "long-term-column-single-load",
            {"loads": [{"age": 28 + day, "force": 2000} for day in range(500)]},
        ),
    ],
)
def test_unusual_but_real_input_does_not_warn(name, changes):
    assert unlikely(with_changes(quick(name), changes)) == []


def test_a_laboratory_beam_under_its_own_weight_does_not_warn():
    section = {"shape": "rectangle", "width": 75, "height": 100}
    section["bars"] = [{"x": 0, "y": -34, "area": 85}, {"x": 0, "y": 35, "diameter": 3}]
    changes = {"section": section, "beam.spans": [800], "strips.0.start": 15, "strips.0.end": 785}
    changes |= {"strips.0.width": 20, "strips.0.thickness": 0.044}
    changes["loads"] = [
        {"kind": "point", "at": 400, "value": 4000},
        {"kind": "uniform", "value": 0.1875, "stage": "before-bonding"},
    ]
    assert unlikely(with_changes(quick(EPOXY), changes)) == []


def test_the_laboratory_columns_do_not_warn():
    table = Path(__file__).parents[2] / "validation" / "confined_columns.csv"
    rows = list(csv.DictReader(table.read_text().splitlines()))
    assert rows
    for row in rows:
        changes = {
            "concrete.fc": "fc_mpa",
            "core.radius": "core_radius_mm",
            "hoops.bar_diameter": "bar_diameter_mm",
            "hoops.pitch": "pitch_mm",
            "hoops.fy": "fy_mpa",
        }
        changes = {path: float(row[column]) for path, column in changes.items()}
        assert unlikely(with_changes(keys_of("confined-formula-mander-spiral"), changes)) == []


def test_one_slip_in_many_bars_gives_few_warnings():
    bars = [{"x": x, "y": -200, "diameter": 2} for x in range(-100, 100, 5)]
    assert len(unlikely(with_changes(keys_of("section-rectangle"), {"section.bars": bars}))) == 10


@pytest.mark.parametrize(
    ("point", "keys", "path"),
    [
        (AdhesivePoint, {"shear_modulus": 0.36}, "shear_modulus"),
        (SectionPoint, with_changes(keys_of("section-circle"), {"steel.modulus": 29000}), "steel"),
    ],
)
def test_material_points_warn(point, keys, path):
    with pytest.warns(ductilis.ResultWarning) as caught:
        point(keys)
    assert any(str(w.message).startswith(path) and "unlikely" in str(w.message) for w in caught)


@pytest.mark.parametrize(
    ("path", "values"), [("loading.age", [28, 0.077]), ("section.area", [150000, 1500])]
)
def test_creep_rows_that_are_solved_in_columns_warn_too(path, values):
    case = ductilis.load(keys_of("creep-en1992-indoor"))
    table = ductilis.batch(case, {path: values}, ["ages.0.creep_coefficient"])
    assert list(table.warnings["unlikely-input"]) == [False, True]


@pytest.mark.parametrize(
    ("plastic_moment", "values", "warns"),
    [(9e8, [500, 500], True), (9e8, [1000], True), (9e8, [1], False), (1e8, [500, 500], False)],
)
def test_a_round_load_is_a_unit_load_only_if_it_cannot_be_in_kilonewtons(
    plastic_moment, values, warns
):
    beam = {"spans": [6000], "bending_stiffness": 1e14, "sagging_plastic_moment": plastic_moment}
    loads = [{"kind": "point", "at": 2000 * (i + 1), "value": v} for i, v in enumerate(values)]
    result = ductilis.load({"analysis": "continuous-beam", "beam": beam, "loads": loads}).solve()
    assert ("unlikely-input" in [notice.code for notice in result.warnings]) == warns
