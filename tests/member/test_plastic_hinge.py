import pytest

import ductilis
from support.member.member_cases import changed

HEAVY, RIBBED = "plastic-hinge-heavy-reinforcement", "plastic-hinge-ribbed-bars"


def test_welded_mesh_as_in_the_book():
    result = changed(RIBBED, {"strains.steel_yield": "2.5 ‰", "strains.steel_ultimate": "2.5 %"})
    result = result.solve()
    assert result.curvature_ductility == pytest.approx(8.14, abs=0.005)
    assert result.rotation_capacity == pytest.approx(0.025 / 500 * (250 + 150))
    assert result.total_rotation == pytest.approx(0.0035 / 500 * 3000 + 0.02)


def test_corleys_length_is_his_formula_in_inches():
    depth, distance = 450 / 25.4, 1200 / 25.4
    inches = 0.5 * depth + 0.2 * depth**0.5 * distance / depth
    assert changed(HEAVY).solve().hinge_length == pytest.approx(25.4 * inches)


@pytest.mark.parametrize(
    ("hardening", "fck", "steel_strain", "limit"),
    [
        (1.04, None, 0.06, 0),
        (1.05, None, 0.06, 0.2),
        (1.08, None, 0.06, 0.3),
        (1.15, 30, 0.06, 0.3),
        (1.15, 50, 0.0105, 1 - 0.44 - 1.25 * 0.25),
        (1.15, 90, 0.0105, 1 - 0.54 - 1.25 * (0.6 + 1.4 / 2.6) * 0.25),
        (1.15, 30, 0.0035, 0),
    ],
)
def test_the_redistribution_limit(hardening, fck, steel_strain, limit):
    changes = {"steel.hardening_ratio": hardening, "strains.steel_ultimate": steel_strain}
    result = changed(RIBBED, changes | {"concrete": {"fck": fck}}).solve()
    assert result.redistribution_limit == pytest.approx(limit)
    assert result.redistribution_ok == (limit >= 0.25)
    assert result.seismic_steel_ok == (hardening >= 1.15)
    assert result.checks[-1].utilisation == (pytest.approx(0.25 / limit) if limit else None)


def test_checks_name_their_clause_and_utilisation():
    found = [(c.name, c.utilisation, c.ok, c.clause) for c in changed(HEAVY).solve().checks]
    ratio = 1885 * 350 / (300 * 450 * 15.2)
    assert found == [
        ("plastic rotation", pytest.approx(0.0045 / 0.003384232), False, "(6.14)"),
        ("mechanical ratio", pytest.approx(ratio / 0.4), True, "chapter 6"),
        ("mechanical ratio, three quarters", pytest.approx(ratio / 0.3), False, "chapter 6"),
        ("hardening ratio for seismic design", pytest.approx(1.15 / 1.1), False, "chapter 6"),
        ("redistribution", pytest.approx(0.25 / 0.06284091), False, "5.5(4)"),
    ]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"strains.concrete_at_yield": 0.008}, "steel_ultimate = 0.0053 .* at least 0.0065"),
        ({"strains.concrete_ultimate": 3.5}, "concrete_ultimate = 3.5 must be at most 1"),
        ({"strains": None}, "^strains is missing"),
        ({"section.effective_depth": None}, "effective_depth is missing"),
        ({"section.width": None}, "section.width is missing"),
        ({"hinge.zero_moment_distance": 0}, "zero_moment_distance = 0"),
        ({"concrete.fck": 100}, "concrete.fck = 100 must be at most 90"),
        ({"steel.hardening_ratio": 0.9}, "hardening_ratio = 0.9 must be at least 1"),
        ({"demand.redistribution": 25}, "redistribution = 25 must be at most 1"),
        ({"demand.plastic_rotation": -0.001}, "plastic_rotation = -0.001"),
    ],
)
def test_bad_input_is_refused(changes, message):
    with pytest.raises(ductilis.InputError, match=message):
        changed(HEAVY, changes)


@pytest.mark.parametrize(
    ("changes", "codes"),
    [
        ({}, []),
        ({"demand.plastic_rotation": 4.5}, ["unlikely-input"]),
        ({"strains.steel_ultimate": 0.53}, ["unlikely-input"]),
        ({"hinge.zero_moment_distance": 1.2}, ["unlikely-input"]),
        ({"strains.steel_ultimate": 0.001}, ["brittle"]),
        ({"steel.hardening_ratio": None}, ["unchecked", "unused-key"]),
    ],
)
def test_warnings(changes, codes):
    assert [warning.code for warning in changed(HEAVY, changes).solve().warnings] == codes


def test_a_batch_gives_verdicts_and_checks():
    inputs = {"demand.plastic_rotation": [0.003, -1, 0.004]}
    table = ductilis.batch(changed(HEAVY), inputs, ["rotation_ok", "checks.0.utilisation"])
    assert list(table["ok"]) == [True, False, True]
    assert list(table["rotation_ok"][::2]) == [1, 0]
    assert table["checks.0.utilisation"][2] == pytest.approx(0.004 / 0.003384232)


@pytest.mark.parametrize(
    ("concrete", "strain", "warns"),
    [
        ({"fck": 50}, 0.0035, False),
        ({"fck": 55}, 0.0035, True),
        ({"fck": 90}, 0.0035, True),
        ({"fck": None, "fcd": 60}, 0.0035, True),
        ({"fck": None, "fcd": 33.3}, 0.0035, False),
        # As printed in EN 1992-1-1, Table 3.1.
        ({"fck": 55}, 0.0031, False),
        ({"fck": 60}, 0.0029, False),
        ({"fck": 70}, 0.0027, False),
        ({"fck": 90}, 0.0026, False),
    ],
)
def test_a_crushing_strain_that_is_too_high_for_the_class_warns(concrete, strain, warns):
    changes = {f"concrete.{key}": value for key, value in concrete.items()}
    result = changed(HEAVY, changes | {"strains.concrete_ultimate": strain}).solve()
    assert ("outside-range" in [warning.code for warning in result.warnings]) == warns


def test_the_scope_follows_the_keys_given():
    whole = changed(HEAVY).solve().scope()
    bare = changed(HEAVY, {"demand": None, "strains.concrete_ultimate": 0.008}).solve().scope()
    for words in ("the rotation", "redistribution, which"):
        assert words in " ".join(bare.not_checked)
        assert words not in " ".join(whole.not_checked)
    assert "must be confined" in " ".join(bare.assumed)
    assert "must be confined" not in " ".join(whole.assumed)
