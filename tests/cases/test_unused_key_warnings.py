"""What `unused-key` says, and that it reaches each way of running a case."""

import pytest

import ductilis
from ductilis import points
from support.bundled import keys_of, with_changes

REGION = "cross_sections.1.section.regions.0.confinement"


def messages(name, changes):
    result = ductilis.load(with_changes(keys_of(name), changes)).solve()
    return [notice.message for notice in result.warnings if notice.code == "unused-key"]


@pytest.mark.parametrize(
    ("name", "path", "value", "why"),
    [
        ("confined-formula-mander-spiral", "hoops.rupture_strain", 0.05, "energy balance"),
        ("confined-column-mander-1", "concrete.peak_strain", 0.0025, '"plasticity"'),
        ("continuous-beam-hoops", f"{REGION}.hoops.rupture_strain", 0.05, '"mander"'),
        ("continuous-beam-three-spans", "beam.hogging_plastic_moment.0", 1e8, "no moment"),
        ("bonded-beam-linear-square", "strips.0.thermal_expansion", 1e-6, "temperature"),
        ("section-rectangle", "steel.hardening_strain", 0.01, "hardening_ratio"),
        ("section-rectangle", "section.bars.2.hardening_strain", 0.01, "hardening_ratio"),
        ("section-rectangle", "section.residual_ratio", 0.9, "softens"),
        ("continuous-beam-fixed-uniform", "beam.span_hogging_plastic_moment", 1e8, "upward"),
        ("creep-en1992-indoor", "concrete.modulus", 30000, "loading.stress"),
    ],
)
def test_the_message_gives_the_whole_path_and_the_reason(name, path, value, why):
    (message,) = messages(name, {path: value})
    assert message.startswith(f"{path} is not used: ")
    assert why in message


def test_a_cover_uses_the_peak_strain():
    changes = {"concrete.peak_strain": 0.0025, "cover": {"thickness": 25}}
    assert messages("confined-column-mander-1", changes) == []


def test_a_cross_section_that_is_placed_nowhere():
    (message,) = messages("continuous-beam-hoops", {"beam.support_sections": 0})
    assert message.startswith("cross_sections.1 is not used: ")


@pytest.mark.parametrize(
    ("name", "path", "values", "output"),
    [
        ("confined-column-mander-1", "concrete.peak_strain", [0.002, 0.003], "peak_stress"),
        ("confined-formula-mander-spiral", "hoops.rupture_strain", [0.02, 0.05], "peak_stress"),
        ("creep-en1992-indoor", "concrete.modulus", [3e4, 4e4], "notional_size"),
        ("creep-en1992-indoor", "section.notional_size", [100, 200], "notional_size"),
    ],
)
def test_a_batch_marks_its_rows(name, path, values, output):
    table = ductilis.batch(ductilis.load(keys_of(name)), {path: values}, output)
    assert table.warnings["unused-key"].all()


def test_points_warn():
    with pytest.warns(ductilis.ResultWarning, match=r"^concrete\.peak_strain is not used"):
        points.ConcretePoint({"fc": 30, "peak_strain": 0.0025})
    # The fibre is made through C, which hands its warnings back in `message`.
    covered = keys_of("confined-formula-mander-spiral") | {"cover": {"thickness": 25}}
    with pytest.warns(ductilis.ResultWarning, match="^cover is not used"):
        points.UniaxialPoint(covered)
