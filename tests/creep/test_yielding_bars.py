"""A long-term column's bars stay elastic in the methods, so passing their yield stress warns."""

import pytest

import ductilis
from ductilis._io._registry import summarise
from support.bundled import keys_of, with_changes

# Its bars reach 216.19 MPa step by step, 213.69 by the age-adjusted method, and 246.54 by elastic
# restraint: see the expected values of this case.
BASE = keys_of("long-term-column-single-load")
# Concrete at 0.44 fck, in dry air from an early age.
STRESSED = {
    "concrete": {"fck": 60, "modulus": 41000},
    "section.steel_area": 1500,
    "environment.relative_humidity": 40,
    "loads.0": {"age": 7, "force": 4.1e6},
}


def column(changes):
    return ductilis.load(with_changes(BASE, changes))


def messages(changes):
    return [w.message for w in column(changes).solve().warnings if w.code == "steel-yields"]


@pytest.mark.parametrize(("fy", "age"), [(150, 1000), (210, 18250), (215, 18250), (217, None)])
def test_the_first_age_past_fy_is_named(fy, age):
    found = messages({"steel": {"fy": fy}})
    assert [message.split()[1] for message in found] == ([str(age)] if age else [])
    assert all(f"steel.fy = {fy} MPa" in message for message in found)


def test_without_fy_the_limit_is_that_of_ordinary_bars():
    assert 400 < column(STRESSED).solve().ages[-1].step_by_step.steel_stress < 500
    assert "400 MPa" in messages(STRESSED)[0]
    assert messages(STRESSED | {"steel": {"fy": 500}}) == []


def test_yield_before_an_unloading_is_seen():
    loads = [{"age": 28, "force": 1.4e6}, {"age": 1000, "force": -1.4e6}]
    changes = {"ages": [18250], "loads": loads, "steel": {"fy": 190}}
    assert column(changes).solve().ages[0].step_by_step.steel_stress < 150
    assert messages(changes)[0].startswith("at 1000 days the bars carry 201.7 MPa")
    assert messages(changes | {"ages": [90]}) == []


def test_a_batch_warns_whatever_its_outputs():
    for output in ("notional_size", "ages.2.step_by_step.strain"):
        table = ductilis.batch(column({}), {"steel.fy": [215, 217]}, output)
        assert list(table.warnings["steel-yields"]) == [True, False]


def test_the_summary_and_the_report_say_it(tmp_path):
    result = column(STRESSED).solve()
    result.report(tmp_path / "report.html")
    summary = "\n".join(summarise(result))
    for text in (summary, (tmp_path / "report.html").read_text()):
        assert "holds below 400 MPa" in text
        assert "The bars YIELD" in text


def test_fy_must_be_positive():
    with pytest.raises(ductilis.InputError, match=r"steel\.fy"):
        column({"steel": {"fy": 0}})
