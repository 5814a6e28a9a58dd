"""Batches, bad input and the summary."""

import numpy as np
import pytest

import ductilis
from ductilis._io._examples import example_file
from ductilis._io._registry import summarise
from support.strengthened.random_beams import ADHESIVES, LAYOUTS, OUTPUTS, family
from support.strengthened.strengthened_cases import SECTION, UNIFORM, beam, codes, point, strip


@pytest.mark.parametrize("law", ADHESIVES)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_random_beam_solves_whatever_came_before_it(layout, law):
    case, inputs = family(layout, law, 8)
    table = ductilis.batch(case, inputs, OUTPUTS, threads=1)
    assert table["ok"].all()
    assert all(np.isfinite(table[path]).all() for path in OUTPUTS)
    backward = {path: column[::-1] for path, column in inputs.items()}
    again = ductilis.batch(case, backward, OUTPUTS[:2], threads=1)
    np.testing.assert_array_equal(again[OUTPUTS[1]][::-1], table[OUTPUTS[1]])


def test_fixed_ends_that_crack_over_few_bars():
    """Their cracking opens a gap in slope, across which Newton's steps can go round in circles."""
    case, inputs = family("fixed", "linear", 250, seed=2)
    row = {path: column[68] for path, column in inputs.items()}
    usual, fine = (
        ductilis.batch(case, row | {"elements": n}, OUTPUTS[:1])[OUTPUTS[0]] for n in (60, 200)
    )
    assert usual == pytest.approx(fine, rel=0.01)


def test_a_row_that_fails_under_its_held_load_stops_no_other():
    case = beam(loads=[UNIFORM | {"stage": "before-bonding"}, point(1500)])
    table = ductilis.batch(case, {"loads.0.value": [10, 200, 10]}, ["failure.moment"])
    assert table["ok"].tolist() == [True, False, True]
    assert table["failure.moment"][2] == case.solve().failure.moment
    with pytest.raises(ductilis.SolveError, match="before its strips are bonded"):
        beam(loads=[UNIFORM | {"stage": "before-bonding", "value": 200}, point(1500)]).solve()


def test_only_the_bare_beam_may_fail_under_a_load_added_after_bonding():
    result = beam(loads=[UNIFORM | {"stage": "after-bonding", "value": 55}, point(1500)]).solve()
    assert result.bare is None
    assert result.steel_yield.load_factor < result.failure.load_factor


def test_a_strip_may_reach_the_supports_and_loads_may_coincide():
    whole = [strip(start=0, end=3000)]
    one, two = (beam(strips=whole, loads=[point(1500, 1000 / n)] * n).solve() for n in (1, 2))
    assert one.failure.load_factor == pytest.approx(two.failure.load_factor, rel=1e-9)
    assert one.failure.moment == pytest.approx(one.failure.load_factor * 1000 * 3000 / 4)


def test_unloading_from_past_the_failure_gives_no_numbers():
    result = beam(unload_from=1000).solve()
    assert (result.unloading, codes(result)) == (None, ["fails-first"])


CORE = {"shape": "circle", "diameter": 100, "confinement": {"lateral_pressure": 2}}


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"strips": [strip(end=3200)]}, "strips.0.end"),
        ({"strips": [strip(width=250)]}, "strips.0.width"),
        ({"strips": [strip(strength=0)]}, "strips.0.strength"),
        ({"loads": [UNIFORM | {"stage": "before-bonding"}]}, "loads"),
        ({"loads": [point(0)]}, "loads"),
        ({"loads": [point(3000)]}, "loads"),
        ({"loads": [point(900, strip=0)]}, "loads.0.strip"),
        ({"loads": [{"kind": "temperature", "value": 20}]}, "loads.0.kind"),
        ({"beam": {"spans": [3000], "ends": ["pinned", "free"]}}, "beam.ends"),
        ({"section": SECTION | {"regions": [CORE]}}, "section.regions.0.confinement"),
        ({"concrete": {"fc": 35, "softening_strain": 0.002}}, "concrete.softening_strain"),
        ({"design": {"lower_factor": 80}}, "design.lower_factor"),
        ({"deflection_at": 3001}, "deflection_at"),
        ({"elements": 2}, "elements"),
    ],
)
def test_bad_input_names_its_key(changes, key):
    with pytest.raises(ductilis.InputError) as raised:
        beam(**changes).solve()
    assert raised.value.key == key


def test_the_summary_tells_how_the_beam_fails():
    case = ductilis.load(example_file("strengthened-beam-ductile"))
    text = "\n".join(summarise(case.solve()))
    shown = ("shear failure is not checked", "adhesive yields", "Bare", "residual", "least yield")
    assert [words for words in shown if words not in text] == []
