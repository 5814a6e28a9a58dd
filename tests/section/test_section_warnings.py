"""Input that is valid, but would give an unsafe number with no word of warning."""

import pytest

import ductilis
from support.section.section_cases import HOOPS, MEAN, STRIP, bars, beam, column

DEMAND = {"loads.0.moment": 1e8}
CORE = {"shape": "rectangle", "width": 100, "height": 100, "concrete": {"fc": 38}}


def codes(case):
    return [notice.code for notice in case.solve().warnings]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (DEMAND, []),
        (MEAN | {"concrete.tensile_strength": 0}, []),
        (MEAN | {"concrete.tensile_strength": 0} | DEMAND, ["mean-strength"]),
        ({"section.bars.0.fy": 550, "steel": {}} | DEMAND, ["mixed-strengths", "mean-strength"]),
        ({"section.regions": [CORE]}, ["mixed-strengths"]),
        ({"loads.0.axial_force": 900}, ["unlikely-input"]),
        ({"loads.0.moment": 900}, ["unlikely-input"]),
        (
            {"section.bars": [{"x": 0, "y": -200, "diameter": 0.025}]},
            ["unlikely-input", "outside-range"],
        ),
        ({"section.strips": [STRIP]}, ["unchecked"]),
        ({"section.strips": [STRIP | {"crack_model": "blend"}]}, []),
        (
            {
                "section.strips": [STRIP | {"x": 140, "crack_model": "none"}],
                "section.held_sideways": True,
            },
            ["wider-than-face"],
        ),
    ],
)
def test_sections_warn(changes, expected):
    assert codes(beam(changes)) == expected


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, []),
        (MEAN, ["mean-strength"]),
        ({"load.axial_force": 1300}, ["unlikely-input"]),
        ({"load.moment_top": 90}, ["unlikely-input"]),
    ],
)
def test_columns_warn(changes, expected):
    assert codes(column(changes)) == expected


@pytest.mark.parametrize(
    ("table", "key", "advice"),
    [("concrete", "fck", "/ gamma"), ("concrete", "fcm", "is fc"), ("steel", "fyk", "/ gamma")],
)
def test_a_characteristic_strength_is_not_sent_to_the_design_key(table, key, advice):
    with pytest.raises(ductilis.InputError, match=advice):
        beam({table: {key: 30}})


def test_slow_cracking_of_a_wide_flange_does_not_end_the_curve():
    tee = {"shape": "T", "width": 2400, "height": 600, "web_width": 250, "flange_thickness": 180}
    changes = {
        "section": tee | {"bars": bars((0, 250, 600), (0, -250, 400))},
        "concrete": {"fc": 38, "softening_strain": 0.001},
        "steel": {"fy": 550, "hardening_ratio": 1.15, "ultimate_strain": 0.075},
        "loads.0.curvatures": [-1e-7],
    }
    result = beam(changes, 1e6).solve()
    unending = beam(changes | {"section.residual_ratio": 0}, 1e6).solve()
    curve, whole = (each.loads[0].negative_curve for each in (result, unending))
    assert curve.limit == "concrete"
    assert curve.ultimate.curvature == pytest.approx(whole.ultimate.curvature)
    assert "brittle-cracking" in [notice.code for notice in result.warnings]


def endings(case):
    return [notice.message for notice in case.solve().warnings if " ends with " in notice.message]


def test_a_bar_stretched_beyond_belief_is_warned_of():
    # The parabola and rectangle fill 17/21 of their box, which gives the neutral axis.
    area = 17 / 21 * 300 * 17 * 450 * 0.0035 / (0.0035 + 0.2) / 435
    assert endings(beam({"section.bars.0.area": 1.01 * area})) == []
    (message,) = endings(beam({"section.bars.0.area": 0.99 * area}))
    assert message.startswith("loads.0 has a curve that ends with a bar stretched by 0.202,")
    assert endings(beam({"section.bars.0.area": area / 2, "steel.ultimate_strain": 0.2})) == []


@pytest.mark.parametrize(("given", "count"), [({}, 2), ({"eps_cu": 0.1}, 0)])
def test_a_core_crushed_beyond_belief_is_warned_of(given, count):
    # Under such hoops this model's stress hardly falls, so its own limit is a huge strain.
    confinement = {"model": "fafitis-shah", "hoops": HOOPS | {"pitch": 60}} | given
    core = {"shape": "circle", "diameter": 240, "confinement": confinement}
    section = {"shape": "circle", "diameter": 270, "regions": [core], "residual_ratio": 0}
    section["bars"] = bars((0, -100, 600), (0, 100, 600))
    changes = {"section": section, "concrete": {"fc": 60}, "steel": {"fy": 550}}
    changes["loads.0.curvatures"] = [1e-7, -1e-7]
    found = endings(beam(changes, 2.5e6))
    assert ["ends with concrete at a strain" in message for message in found] == [True] * count
