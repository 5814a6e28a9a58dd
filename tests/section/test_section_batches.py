"""A row is a single solve, to the bit, whatever is asked of it and whatever went before it."""

import numpy as np
import pytest

import ductilis
from support.bundled import keys_of, pick, with_changes
from support.section.section_cases import MEAN, beam, beam_keys, column_keys

SMALL = {"curve_points": 3, "diagram_points": 4, "contour_points": 3}
ASKED = {"loads": [{"axial_force": 0, "moment": 1e8, "curvatures": [4e-6, -4e-5, 0]}]}
SKEW = {"loads.0.direction": 10}
# In this order parts of the result come and go from one row to the next.
FORCES = {"loads.0.axial_force": [1e5, 2.9e6, 9e7, -4e5, 0, 2.6e6, 1e5]}
COLUMNS = {
    "load.axial_force": [4.8e5, 9e6, 4.8e5, 4.8e5, 2e6, 1e5],
    "column.clear_length": [5000, 5000, 30000, 2000, 6000, 5000],
}
BATCHES = {
    "design": (beam_keys(SMALL | ASKED | SKEW), FORCES),
    "mean": (beam_keys(SMALL | ASKED | MEAN), FORCES | {"concrete.fc": np.linspace(20, 70, 7)}),
    "confined": (
        keys_of("section-confined-column") | SMALL | ASKED,
        {"section.regions.0.confinement.hoops.pitch": [60, 200, 60], "concrete.fc": [30, 30, 45]},
    ),
    "approximate": (column_keys({"column.ductility": "high"}, "column-water-tank"), COLUMNS),
    "general": (column_keys({"column.creep_coefficient": 1.5}), COLUMNS),
}


def leaves(data, path=()):
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            if key not in ("case", "warnings", "checks", "format", "version", "analysis", "scope"):
                yield from leaves(value, (*path, str(key)))
    elif data is not None:
        yield ".".join(path), data


@pytest.mark.parametrize("name", BATCHES)
def test_each_output_alone_or_with_all_others_is_that_of_a_single_solve(name):
    data, inputs = BATCHES[name]
    rows = [dict(zip(inputs, row, strict=True)) for row in zip(*inputs.values(), strict=True)]
    results = [ductilis.load(with_changes(data, row)).solve().to_dict() for row in rows]
    singles = [dict(leaves(result)) for result in results]
    paths = sorted(set().union(*singles))
    case = ductilis.load(data)
    together = ductilis.batch(case, inputs, paths, threads=2)
    for path in paths:
        absent = "" if path in together.choices else np.nan
        expected = [single.get(path, absent) for single in singles]
        alone = ductilis.batch(case, inputs, path, threads=1)
        np.testing.assert_array_equal(alone[path], expected, path)
        np.testing.assert_array_equal(together[path], expected, path)
    first_check = ductilis.batch(case, inputs, "checks.0.value", threads=1)["checks.0.value"]
    np.testing.assert_array_equal(first_check, [pick(r, "checks.0.value") for r in results])


def test_a_bad_row_stops_no_other():
    inputs = {"section.height": [500, 300, np.nan, 500, 500], "concrete.fcd": [17, 17, 17, -1, 17]}
    table = ductilis.batch(beam(), inputs, "loads.0.moment_capacity", threads=1)
    good = beam().solve().loads[0].moment_capacity
    np.testing.assert_array_equal(table["loads.0.moment_capacity"], [good, *[np.nan] * 3, good])
    keys = [table.message(row).split()[0] for row in (1, 2, 3)]
    assert keys == ["section.bars.0", "section.height", "concrete.fcd"]
