"""Hinges and beams that take their properties from sections, against the same chain by hand."""

import copy

import numpy as np
import pytest

import ductilis
from ductilis._io._registry import summarise
from support.member.member_cases import changed, keys
from support.section.fibre_grid import FibreGrid
from support.section.section_cases import ELL

HINGE, BEAM = "plastic-hinge-from-section", "continuous-beam-hoops"
PITCH = "cross_sections.1.section.regions.0.confinement.hoops.pitch"


def curve_of(tables, sense, axial_force=0):
    case = ductilis.load({"analysis": "section", **tables, "loads": [{"axial_force": axial_force}]})
    load = case.solve().loads[0]
    return load.curve if sense == "sagging" else load.negative_curve


def strains_of(curve):
    return {
        "concrete_at_yield": curve.steel_yield.concrete_strain,
        "steel_yield": -curve.steel_yield.steel_strain,
        "concrete_ultimate": curve.ultimate.concrete_strain,
        "steel_ultimate": -curve.ultimate.steel_strain,
    }


def test_a_singly_reinforced_section_by_its_stress_block():
    result = changed(HINGE).solve()
    force = 942 * 435
    # The parabola and rectangle fill 17/21 of their box, with the centroid at 99/238 of its depth.
    depth = force / (17 / 21 * 300 * 17)
    assert result.plastic_moment == pytest.approx(force * (450 - 99 / 238 * depth))
    assert result.ultimate_curvature == pytest.approx(0.0035 / depth)
    assert result.neutral_axis_ratio == pytest.approx(depth / 450)
    assert result.mechanical_ratio == pytest.approx(force / (300 * 450 * 17))

    # At yield the face is still on the parabola, at a share s of its 0.002.
    yield_strain, box = 435 / 2e5, 300 * 450 * 17
    roots = np.roots([-0.002 * box / 3, 0.002 * box, -0.002 * force, -yield_strain * force])
    (share,) = (root.real for root in roots if 0 < root.real < 1)
    yield_curvature = (0.002 * share + yield_strain) / 450
    assert result.yield_curvature == pytest.approx(yield_curvature)
    assert result.rotation_capacity == pytest.approx((0.0035 / depth - yield_curvature) * 285)


def test_a_rotation_that_no_bar_could_give_is_warned_of():
    depth = 50 * 435 / (17 / 21 * 300 * 17)
    bars = [{"x": 0, "y": 200, "area": 50}]
    warnings = changed(HINGE, {"cross_section.section.bars": bars}).solve().warnings
    said = f"ends with a bar stretched by {0.0035 * (450 - depth) / depth:.3},"
    assert [warning.code for warning in warnings if said in warning.message] == ["outside-range"]


def test_a_hinge_under_axial_force_has_the_strains_of_its_section():
    curve = curve_of(keys(HINGE)["cross_section"], "hogging", 2e5)
    strains = changed(HINGE, {"hinge.axial_force": "200 kN"}).solve().to_dict()["strains"]
    assert strains == pytest.approx(strains_of(curve))


def test_the_effective_depth_is_to_the_centroid_of_the_tension_steel():
    bars = [(200, 600), (140, 300), (0, 200), (-200, 400)]
    changes = {"cross_section.section.bars": [{"x": 0, "y": y, "area": a} for y, a in bars]}
    result = changed(HINGE, changes).solve()
    assert (result.effective_depth, result.steel_area) == pytest.approx((430, 900))
    curve = curve_of(keys(HINGE, changes)["cross_section"], "hogging")
    assert result.curvature_ductility == pytest.approx(curve.curvature_ductility)
    assert result.neutral_axis_ratio == pytest.approx(curve.ultimate.neutral_axis_depth / 430)


def test_an_over_reinforced_section_has_no_rotation():
    result = changed(HINGE, {"cross_section.section.bars.0.area": 4000}).solve()
    assert (result.rotation_capacity, result.rotation_ok) == (0, False)
    assert not result.under_reinforced
    assert [warning.code for warning in result.warnings] == ["brittle"]


@pytest.mark.parametrize("axial_force", [3e6, -5e5])
def test_an_axial_force_that_the_section_cannot_carry_gets_no_number(axial_force):
    with pytest.raises(ductilis.InputError, match=r"^hinge\.axial_force .* squash load"):
        changed(HINGE, {"hinge.axial_force": axial_force}).solve()


def test_one_case_is_the_chain_of_section_beam_and_hinge():
    data = keys(BEAM)
    span = curve_of(data["cross_sections"][0], "sagging")
    support = curve_of(data["cross_sections"][1], "hogging")
    beam = {
        "spans": [9000, 9000],
        "bending_stiffness": span.steel_yield.moment / span.steel_yield.curvature,
        "sagging_plastic_moment": span.ultimate.moment,
        "hogging_plastic_moment": -support.ultimate.moment,
    }
    by_hand = {"analysis": "continuous-beam", "beam": beam, "loads": data["loads"]}
    collapse = ductilis.load(by_hand).solve()
    # M = R x - q x^2 / 2 from the pinned end is zero at 2 R / q.
    load = 80 * collapse.collapse_load_factor
    to_zero = -2 * support.ultimate.moment / (9000 * load)
    hinge = {
        "analysis": "plastic-hinge",
        "section": {"effective_depth": 545},
        "hinge": {"zero_moment_distance": to_zero},
        "strains": strains_of(support),
        "concrete": {"fck": 25},
        "steel": {"hardening_ratio": 1.15},
        "demand": {
            "plastic_rotation": collapse.hinges[0].plastic_rotation,
            "redistribution": collapse.redistribution[1],
        },
    }
    rotation, *_, redistribution = ductilis.load(hinge).solve().checks

    result = changed(BEAM).solve()
    checks = {check.name: (check.value, check.limit) for check in result.checks}
    assert result.collapse_load_factor == pytest.approx(collapse.collapse_load_factor)
    assert checks["rotation at support 1"] == pytest.approx((rotation.value, rotation.limit))
    assert checks["redistribution at support 1"] == pytest.approx(
        (redistribution.value, redistribution.limit)
    )
    assert result.rotation_utilisation == pytest.approx(rotation.utilisation)
    assert all(check.ok for check in result.checks)


DESIGN = {"concrete": {"fcd": 17, "eps_c2": 0.002, "eps_cu": 0.0035}, "steel": {"fyd": 435}}
DESIGN_SPANS, DESIGN_SUPPORTS = (
    {f"cross_sections.{index}.{table}": values for table, values in DESIGN.items()}
    for index in (0, 1)
)
CORE = "cross_sections.1.section.regions"


@pytest.mark.parametrize(
    ("changes", "warns"),
    [
        ({}, True),
        (DESIGN_SPANS, True),
        (DESIGN_SPANS | DESIGN_SUPPORTS | {f"{CORE}.0.concrete": {"fc": 33}}, True),
        (DESIGN_SPANS | DESIGN_SUPPORTS | {CORE: None}, False),
        (DESIGN_SPANS | {"beam.support_sections": [1, 0, 1]}, False),
        (DESIGN_SPANS | {"beam.hogging_plastic_moment": 6e8}, False),
        ({"beam.hogging_plastic_moment": 6e8}, True),
        ({"beam.hogging_plastic_moment": 6e8, "beam.sagging_plastic_moment": 5e8}, False),
    ],
)
def test_a_collapse_load_that_rests_on_a_mean_strength_warns_once(changes, warns):
    case = changed(BEAM, changes)
    assert [warning.code for warning in case.solve().warnings].count("mean-strength") == warns
    table = ductilis.batch(case, {"loads.0.value": [80]}, "collapse_load_factor")
    assert any(table.warnings.get("mean-strength", [])) == warns


def test_the_hoops_give_the_rotation_that_plain_concrete_lacks():
    for changes, enough in [({}, True), ({"cross_sections.1.section.regions": None}, False)]:
        case = changed(BEAM, changes)
        result = case.solve()
        assert result.rotation_ok == result.hinges[0].rotation_ok == enough
        assert ("every hinge can turn" in "".join(summarise(result))) == enough


def test_a_batch_over_the_pitch():
    pitches = [75, -1, 200]
    table = ductilis.batch(changed(BEAM), {PITCH: pitches}, "rotation_utilisation", threads=1)
    assert table.message(1).startswith(f"{PITCH} = -1")
    close, wide = (changed(BEAM, {PITCH: pitch}).solve() for pitch in pitches[::2])
    assert list(table["rotation_utilisation"][::2]) == [
        close.rotation_utilisation,
        wide.rotation_utilisation,
    ]
    assert close.hinges[0].rotation_capacity > wide.hinges[0].rotation_capacity


def test_one_section_serves_the_whole_beam_and_given_values_come_first():
    tables = copy.deepcopy(keys(HINGE)["cross_section"])
    tables["section"]["bars"].append({"x": 0, "y": -200, "area": 600})
    beam = {"spans": [5000, 6000], "ends": ["fixed", "pinned"]}
    data = keys(BEAM) | {"beam": beam, "cross_sections": [tables]}
    result = ductilis.load(data).solve()
    sagging, hogging = (curve_of(tables, sense).peak.moment for sense in ("sagging", "hogging"))
    assert result.sagging_plastic_moments == pytest.approx([sagging] * 2)
    assert result.hogging_plastic_moments == pytest.approx([-hogging, -hogging, 0])
    assert result.redistribution_ok is None

    given = ductilis.load(data | {"beam": beam | {"hogging_plastic_moment": 5e7}}).solve()
    assert given.hogging_plastic_moments == (5e7, 5e7, 0)
    assert given.sagging_plastic_moments == result.sagging_plastic_moments


@pytest.mark.parametrize(("hardening", "ok"), [(1.05, False), (1.08, True)])
def test_without_sections_the_steel_alone_limits_redistribution(hardening, ok):
    ductility = {"ductility": {"hardening_ratio": hardening}}
    result = changed("continuous-beam-fixed-uniform", ductility).solve()
    assert (result.redistribution_ok, result.rotation_ok) == (ok, None)


@pytest.mark.parametrize(
    ("name", "changes", "message"),
    [
        (BEAM, {"beam.span_sections": None}, "^beam.span_sections is missing"),
        (BEAM, {"beam.support_sections": [0, 2, 0]}, "^beam.support_sections.1 = 2 is not one"),
        (BEAM, {"beam.span_sections": [0]}, "^beam.span_sections has 1 items"),
        (BEAM, {"cross_sections.0.concrete.fc": -1}, "^cross_sections.0.concrete.fc = -1"),
        ("continuous-beam-fixed-uniform", {"ductility": {"fck": 30}}, "^ductility.fck is used"),
        (HINGE, {"cross_section.section.width": 0}, "^cross_section.section.width = 0"),
        (HINGE, {"section": {"effective_depth": 450}}, "^section.effective_depth is used only"),
        ("plastic-hinge-ribbed-bars", {"hinge.axial_force": 1e5}, "^hinge.axial_force is used"),
    ],
)
def test_bad_input_is_refused(name, changes, message):
    with pytest.raises(ductilis.InputError, match=message):
        changed(name, changes)


def test_a_section_that_peaks_as_it_cracks_warns_as_a_section_case_does():
    # 20 mm² of steel carries under a fifth of the cracking moment.
    changes = {"cross_section.section.bars": [{"x": 0, "y": y, "area": 20} for y in (200, -200)]}
    changes |= {"cross_section.concrete": {"fc": 38}, "cross_section.steel": {"fy": 550}}
    assert "brittle-cracking" in [w.code for w in changed(HINGE, changes).solve().warnings]


def codes(case):
    return [warning.code for warning in case.solve().warnings]


def beam_of(tables):
    """One span, whose collapse factor is its plastic moment in kN m."""
    loads = [{"kind": "uniform", "value": 8 / 36}]
    given = {"beam": {"spans": [6000]}, "loads": loads, "cross_sections": [tables]}
    return ductilis.load({"analysis": "continuous-beam"} | given)


@pytest.mark.parametrize(("x", "held", "warns"), [(0, False, 0), (100, False, 1), (100, True, 0)])
def test_a_section_that_would_bend_sideways_is_warned_of(x, held, warns):
    section = {"bars": [{"x": x, "y": -200, "area": 942}], "held_sideways": held}
    given = keys(HINGE, {f"cross_section.section.{key}": value for key, value in section.items()})
    for case in (ductilis.load(given), beam_of(given["cross_section"])):
        assert codes(case).count("unsymmetric-section") == warns
        assert ("a slab or a wall" in " ".join(case.solve().scope().assumed)) == held


def test_a_beam_that_would_bend_sideways_gets_no_moment_about_y():
    concrete = {"fcd": 17, "eps_c2": 0.002, "eps_cu": 0.0035}
    tables = {"section": ELL, "concrete": concrete, "steel": {"fyd": 435}}
    free = FibreGrid(tables).capacity(0, 0)
    assert beam_of(tables).solve().collapse_load_factor == pytest.approx(free / 1e6, rel=2e-3)


def test_a_strip_that_names_no_limit_debonds_at_the_lowest_published_one():
    def tables(**limit):
        strip = {"width": 100, "thickness": 1.2, "modulus": 165000, "strength": 2800} | limit
        given = keys(HINGE)["cross_section"]
        bars = [{"x": 0, "y": -200, "area": 400}]
        return given | {"section": given["section"] | {"bars": bars, "strips": [strip]}}

    def factor(**limit):
        return beam_of(tables(**limit)).solve().collapse_load_factor

    models = ("said-wu", "gb-50608", "aci-440", "hong-kong")
    assert factor() == pytest.approx(min(factor(crack_model=model) for model in models))
    assert factor() < 0.8 * factor(crack_model="none")
    assert codes(beam_of(tables())).count("unchecked") == 1
    assert "unchecked" not in codes(beam_of(tables(crack_model="none")))
    hinge = changed(HINGE, {"cross_section": tables(), "hinge.sense": "sagging"})
    assert hinge.solve().plastic_moment == pytest.approx(1e6 * factor())


@pytest.mark.parametrize("demand", [{}, {"plastic_rotation": 0.001}])
def test_a_verdict_on_a_hinge_with_mean_strengths_warns(demand):
    mean = {"cross_section.concrete": {"fc": 33}, "cross_section.steel": {"fy": 550}}
    assert ("mean-strength" in codes(changed(HINGE, mean | {"demand": demand}))) == bool(demand)
    assert "mean-strength" not in codes(changed(HINGE, {"demand": demand}))
