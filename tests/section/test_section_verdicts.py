"""What a section's verdict allows. Capacities are from a grid of fibres, or in closed form."""

import numpy as np
import pytest

import ductilis
from support.bundled import with_changes
from support.section.fibre_grid import FibreGrid
from support.section.section_cases import (
    DESIGN,
    ELL,
    HOOPS,
    MEAN,
    STRIP,
    bars,
    beam,
    beam_keys,
    bent,
    codes,
    corner_bars,
)

SQUARE = {"shape": "rectangle", "width": 400, "height": 400, "bars": corner_bars(155, 155)}
LOPSIDED = {"section.bars": bars((-100, -200, 1500), (100, -200, 200), (100, 200, 200))}
TEE = {
    "section": {
        "shape": "T",
        "width": 1200,
        "height": 550,
        "web_width": 300,
        "flange_thickness": 150,
        "bars": bars((0, -225, 1257), (0, 225, 1571)),
        "strips": [STRIP | {"width": 200}],
    }
}


def load(changes, **keys):
    return beam(changes | {"loads": [{"axial_force": 0} | keys]}).solve()


@pytest.mark.parametrize("changes", [{"section": ELL}, LOPSIDED])
@pytest.mark.parametrize(("force", "moment"), [(1e6, 2e8), (0, 1e8), (0, -3e7), (5e5, -1e8)])
def test_an_unsymmetric_section_gets_no_moment_about_y(changes, force, moment):
    result = load(changes, axial_force=force, moment=moment)
    capacity = FibreGrid(beam_keys(changes)).capacity(force, 0 if moment > 0 else 180)
    assert result.loads[0].utilisation == pytest.approx(abs(moment) / capacity, rel=2e-3)
    assert "unsymmetric-section" in codes(result)


def test_a_section_held_sideways_keeps_a_level_axis():
    free = load({"section": ELL}, axial_force=1e6, moment=3.8e8)
    held = load({"section": ELL | {"held_sideways": True}}, axial_force=1e6, moment=3.8e8)
    level = FibreGrid(beam_keys({"section": ELL})).ultimate(1e6, 0)[0]
    assert free.loads[0].moment_capacity == pytest.approx(level, rel=1e-3)
    assert held.loads[0].utilisation == pytest.approx(3.8e8 / level, rel=1e-3)
    assert (free.loads[0].adequate, held.loads[0].adequate) == (False, True)
    assert codes(held) == []
    assert any("bending about y" in each for each in held.scope().assumed)


@pytest.mark.parametrize(("x", "y"), [(1.5e8, 6e7), (-1.5e8, 6e7), (3e7, -9e7), (0, 9e7), (9e7, 0)])
def test_a_demand_may_be_two_moments(x, y):
    changes = {"section.bars": corner_bars(100, 200, 600)}
    found = load(changes, axial_force=6e5, moment_x=x, moment_y=y).loads[0]
    capacity = FibreGrid(beam_keys(changes)).capacity(6e5, np.degrees(np.arctan2(y, x)))
    assert found.utilisation == pytest.approx(np.hypot(x, y) / capacity, rel=2e-3)


@pytest.mark.parametrize("key", ["moment", "direction"])
def test_a_demand_is_given_in_one_way(key):
    with pytest.raises(ductilis.InputError, match=f"loads.0.{key} cannot be given beside moment_x"):
        load({}, moment_y=1e7, **{key: 30})


@pytest.mark.parametrize(
    "demand", [{}, {"moment": 0}, {"moment": 1e7}, {"moment": -1e7}, {"moment_y": 1e7}]
)
def test_compression_has_a_least_eccentricity(demand):
    result = load({"section": SQUARE}, axial_force=3.3e6, **demand)
    capacity = FibreGrid(beam_keys({"section": SQUARE})).capacity(3.3e6, 0)
    assert result.loads[0].adequate is False
    assert result.loads[0].utilisation == pytest.approx(3.3e6 * 20 / capacity, rel=5e-3)
    assert {check.clause for check in result.checks if not check.ok} == {"6.1(4)"}


def test_the_least_eccentricity_acts_about_the_weak_axis_too():
    wall = {"shape": "rectangle", "width": 150, "height": 900, "bars": corner_bars(35, 400, 113)}
    free = load({"section": wall}, axial_force=2e6, moment=1e7)
    held = load({"section": wall | {"held_sideways": True}}, axial_force=2e6, moment=1e7)
    grid = FibreGrid(beam_keys({"section": wall}))
    assert free.loads[0].utilisation == pytest.approx(2e6 * 20 / grid.capacity(2e6, 90), rel=5e-3)
    assert held.loads[0].utilisation == pytest.approx(2e6 * 30 / grid.capacity(2e6, 0), rel=5e-3)
    assert (free.loads[0].adequate, held.loads[0].adequate) == (False, True)


def test_a_force_that_needs_its_moment_keeps_it_in_the_check_about_y():
    changes = {"section.bars": bars((-100, 200, 3000), (100, 200, 3000))}
    result = load(changes, axial_force=3.6e6, moment=4.5e8)
    assert result.loads[0].negative_moment_capacity > 0
    assert result.loads[0].adequate is True
    assert load(changes, axial_force=3.6e6).loads[0].adequate is False


def test_a_force_alone_gets_a_verdict_only_if_it_fails():
    verdicts = [load({"section": SQUARE}, axial_force=n).loads[0].adequate for n in (1e6, 9e6)]
    assert verdicts == [None, False]


def test_a_tie_needs_its_steel_around_the_centroid():
    assert load({}, axial_force=-4e5).loads[0].adequate is False
    assert load({}, axial_force=-4e5, moment=4e5 * 200).loads[0].adequate is True
    assert load({"section": SQUARE}, axial_force=-4e5).loads[0].adequate is None


def test_a_force_alone_warns_of_mean_strengths():
    assert codes(load(MEAN, axial_force=1e6)) == ["mean-strength"]


def test_a_strip_with_no_limit_gets_no_pass_that_debonding_would_overturn():
    result = load(TEE, moment=5.2e8)
    assert codes(result) == ["unchecked"]
    assert result.loads[0].moment_capacity > 5.2e8
    named = [
        load(with_changes(TEE, {"section.strips.0.crack_model": model}), moment=5.2e8)
        for model in ("said-wu", "gb-50608", "aci-440", "hong-kong", "blend")
    ]
    assert not any(each.warnings for each in named)
    worst = max(each.loads[0].utilisation for each in named)
    assert result.loads[0].utilisation == pytest.approx(worst, rel=1e-9)
    assert worst > 1.3
    assert load(TEE, moment=2.5e8).loads[0].adequate is True


@pytest.mark.parametrize(
    ("keys", "strain"),
    [
        ({"crack_model": "aci-440"}, 0.41 * (17 / 198e3) ** 0.5),
        ({"crack_model": "said-wu"}, 0.23 * 17**0.2 / 198e3**0.35),
        (
            {"crack_model": "gb-50608", "bond_length": 900},
            (1.1 / 198e3**0.5 - 0.2 / 900) * (19 / 23) ** 0.5 * 0.395 * (17 / 0.8) ** 0.55,
        ),
        ({"crack_model": "none"}, 2800 / 165e3),
    ],
)
def test_a_crack_model_gives_its_published_strain(keys, strain):
    def capacity(keys):
        strip = STRIP | {"width": 200} | keys
        return bent(with_changes(TEE, {"section.strips": [strip]})).moment_capacity

    assert capacity(keys) == pytest.approx(capacity({"debonding_strain": strain}), rel=1e-9)


@pytest.mark.parametrize("model", ["blend", "aci-440", None])
@pytest.mark.parametrize("length", [20, 150, 300])
def test_a_short_bond_carries_no_more_than_its_strength(model, length):
    # Chen and Teng (2001), for 200 mm of strip on 300 mm of concrete.
    anchorage = (198e3 / 17**0.5) ** 0.5
    share = np.sin(np.pi / 2 * length / anchorage) if length < anchorage else length / anchorage
    strain = 0.427 * 0.8**0.5 * share * 17**0.5 * anchorage / 198e3

    def utilisation(keys):
        changes = with_changes(TEE, {"section.strips": [STRIP | {"width": 200} | keys]})
        return load(changes, moment=3e8).loads[0].utilisation

    found = utilisation({"bond_length": length} | ({"crack_model": model} if model else {}))
    assert found == pytest.approx(utilisation({"debonding_strain": strain}), rel=1e-9)


def test_a_batch_gives_the_same_verdicts():
    case = beam(with_changes(TEE, {"section.bars.0.x": 90}) | {"loads.0.moment": 3e8}, 2e5)
    table = ductilis.batch(case, {"loads.0.moment": [3e8, 3e8]}, ["loads.0.utilisation"])
    assert list(table["loads.0.utilisation"]) == [case.solve().loads[0].utilisation] * 2


@pytest.mark.parametrize(
    ("concrete", "keys"),
    [
        (DESIGN | {"fcd": 51}, ["eps_c2", "eps_cu", "exponent"]),
        ({"fcd": 40, "eps_c2": 0.0023, "eps_cu": 0.0029}, ["exponent"]),
        ({"fc": 88, "eps_cu": 0.0035}, ["eps_cu"]),
        (DESIGN | {"fcd": 33.3}, []),
        # The classes as Table 3.1 prints them.
        ({"fcd": 55 / 1.5, "eps_c2": 0.0022, "eps_cu": 0.0031, "exponent": 1.75}, []),
        ({"fcd": 60 / 1.5, "eps_c2": 0.0023, "eps_cu": 0.0029, "exponent": 1.6}, []),
        ({"fcd": 70 / 1.5, "eps_c2": 0.0024, "eps_cu": 0.0027, "exponent": 1.45}, []),
        ({"fcd": 80 / 1.5, "eps_c2": 0.0025, "eps_cu": 0.0026, "exponent": 1.4}, []),
        ({"fcd": 90 / 1.5, "eps_c2": 0.0026, "eps_cu": 0.0026, "exponent": 1.4}, []),
    ],
)
def test_strong_concrete_needs_its_own_strains(concrete, keys):
    warnings = (
        beam({"concrete": concrete, "steel": {"fy" if "fc" in concrete else "fyd": 435}})
        .solve()
        .warnings
    )
    assert [(w.code, w.message.split()[0]) for w in warnings] == [
        ("outside-range", f"concrete.{key}") for key in keys
    ]


def test_strong_concrete_is_checked_with_its_own_strains():
    c90 = {"fcd": 60, "eps_c2": 0.0026, "eps_cu": 0.0026, "exponent": 1.4}
    given, tabled = (
        load({"section": SQUARE, "concrete": concrete}, axial_force=4e6, moment=5.3e8)
        for concrete in (DESIGN | {"fcd": 60}, c90)
    )
    assert tabled.loads[0].moment_capacity < 5.3e8 < given.loads[0].moment_capacity
    assert given.loads[0].utilisation == pytest.approx(tabled.loads[0].utilisation, rel=1e-6)
    assert any("Table 3.1" in each for each in given.scope().assumed)


def test_the_formulas_of_c90_are_accepted():
    c90 = {"fcd": 60, "eps_c2": 0.002 + 0.000085 * 40**0.53, "eps_cu": 0.0026, "exponent": 1.4}
    changes = {"concrete": c90, "section.bars": bars((-90, -200, 600), (90, -200, 600))}
    # From a separate fibre model.
    assert bent(changes, 2e6).moment_capacity == pytest.approx(521099300, rel=1e-3)


CORE = {"shape": "circle", "diameter": 440, "confinement": {"hoops": HOOPS}}
WRAP = {"thickness": 1, "modulus": 230e3, "rupture_strain": 0.009}
PIER = {"shape": "circle", "diameter": 500, "bars": corner_bars(140, 140), "regions": [CORE]}
WRAPPED = {"shape": "circle", "diameter": 500, "confinement": {"model": "lam-teng", "jacket": WRAP}}


@pytest.mark.parametrize(
    ("parts", "said"),
    [
        ({"holes": [{"shape": "circle", "diameter": 250}]}, "regions.0 is hollow"),
        ({"regions": [WRAPPED, CORE]}, "regions.1 lies inside section.regions.0"),
    ],
)
def test_confinement_that_no_law_was_fitted_to_is_said(parts, said):
    warnings = beam(MEAN | {"section": PIER | parts}).solve().warnings
    assert [said in w.message for w in warnings if w.code == "untried-confinement"] == [True]
    assert "untried-confinement" not in codes(beam(MEAN | {"section": PIER}).solve())


@pytest.mark.parametrize(
    ("keys", "warned"),
    [
        ({}, False),
        ({"moment": 1e8}, False),
        ({"moment": -1e7}, True),
        ({"curvatures": [-1e-7]}, True),
    ],
)
def test_only_a_curve_that_is_asked_for_is_warned_of(keys, warned):
    result = load(MEAN, **keys)
    assert ("brittle-cracking" in codes(result)) == warned
    assert result.loads[0].negative_curve.peaks_at_cracking
    assert not result.loads[0].curve.peaks_at_cracking


def test_a_batch_that_names_the_negative_capacity_is_warned_of_it():
    table = ductilis.batch(beam(MEAN), {"concrete.fc": [38]}, ["loads.0.negative_moment_capacity"])
    assert "brittle-cracking" in str(table.warnings)


def test_plain_concrete_carries_an_eccentric_force():
    keys = beam_keys({"section": {"shape": "rectangle", "width": 1000, "height": 250}}, 8e5)
    del keys["steel"]
    depth = 8e5 / (17 / 21 * 17 * 1000)
    found = ductilis.load(keys).solve().loads[0]
    assert found.moment_capacity == pytest.approx(8e5 * (125 - 99 / 238 * depth), rel=1e-9)


def test_a_plain_beam_carries_its_cracking_moment():
    concrete = {"fc": 38, "tensile_strength": 3}
    result = beam({"section.bars": [], "steel": {}, "concrete": concrete}).solve()
    assert result.loads[0].moment_capacity == pytest.approx(3 * 300 * 500**2 / 6, rel=0.01)
    assert codes(result) == ["brittle-cracking"]


@pytest.mark.parametrize("sides", [5, 8, 37])
def test_a_ring_may_close_to_rounding(sides):
    angles = 0.4 + np.linspace(0, 2 * np.pi, sides + 1)
    vertices = (300 * np.c_[np.cos(angles), np.sin(angles)]).tolist()
    result = beam({"section": {"shape": "polygon", "vertices": vertices}}, 1e6).solve()
    assert result.area == pytest.approx(sides * 300**2 * np.sin(2 * np.pi / sides) / 2, rel=1e-12)


@pytest.mark.parametrize("ratio", [0.8, 0.85])
def test_a_curve_ends_in_the_first_dip_below_its_residual_ratio(ratio):
    """Against a dense curve that is not ended, over forces at which the dip just gets that low."""
    angles = np.arange(8) * np.pi / 4
    hoops = {"bar_diameter": 10, "pitch": 50, "fy": 500}
    core = {"shape": "circle", "diameter": 230}
    section = {
        "shape": "circle",
        "diameter": 300,
        "bars": bars(*zip(100 * np.cos(angles), 100 * np.sin(angles), [108] * 8, strict=True)),
        "bars_displace_concrete": True,
        "regions": [core | {"confinement": {"model": "legeron-paultre", "hoops": hoops}}],
    }
    changes = {"concrete": {"fc": 35}, "steel": {"fy": 540}, "section": section}
    changes["loads"] = [{"axial_force": force} for force in np.arange(1602e3, 2.2e6, 4e3)]
    ended = beam(changes | {"section.residual_ratio": ratio}).solve()
    whole = beam(changes | {"section.residual_ratio": 0, "curve_points": 1000}).solve()
    ends = []
    for found, reference in zip(ended.loads, whole.loads, strict=True):
        curvature, moment = reference.curve.curvature, reference.curve.moment
        below = np.flatnonzero(moment + 1e3 < ratio * np.maximum.accumulate(moment))
        if below.size:
            assert found.ultimate_curvature <= curvature[below[0]]
        ends.append(found.ultimate_curvature)
    assert max(ends) > 3 * min(ends)


def test_a_dip_is_measured_from_the_top_of_a_hump_that_a_later_one_passes():
    hoops = {"bar_diameter": 12, "pitch": 50, "fy": 450, "legs": [2, 3]}
    tied = {"bar_diameter": 20, "along_width": 2, "along_depth": 3}
    core = {"shape": "rectangle", "width": 440, "height": 240}
    section = {
        "shape": "rectangle",
        "width": 500,
        "height": 300,
        "bars": bars(*((x, y, 491) for x in (-200, 200) for y in (-100, 0, 100))),
        "regions": [core | {"confinement": {"hoops": hoops, "longitudinal": tied}}],
    }
    steel = {"fy": 500, "hardening_ratio": 1.25, "ultimate_strain": 0.09}
    changes = {"section": section, "concrete": {"fc": 27}, "steel": steel}
    curvatures = np.linspace(1e-5, 7e-5, 2000)
    whole = bent(changes | {"section.residual_ratio": 0, "loads.0.curvatures": curvatures}, 1.54e6)
    lowest = np.min(whole.moments / np.maximum.accumulate(whole.moments))
    ends = [
        bent(changes | {"section.residual_ratio": lowest + step}, 1.54e6).ultimate_curvature
        for step in (1e-4, -1e-4)
    ]
    assert ends[0] < 7e-5 < ends[1] / 10
