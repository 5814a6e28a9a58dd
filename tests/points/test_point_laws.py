"""The adhesive, the confined fibre and the section, against closed forms and the analyses."""

import numpy as np
import pytest

import ductilis
from ductilis.points import (
    AdhesivePoint,
    ConcretePoint,
    SectionPoint,
    UniaxialPoint,
    stress_from_rest,
)
from support.points.sample_materials import (
    ADHESIVES,
    CURVES,
    SECTION,
    bundled,
    increments,
    material,
)


def follow(point, strains):
    state, updates = None, []
    for increment in np.diff(strains, prepend=0):
        updates.append(point.update(state, increment))
        state = updates[-1].state
    return updates


def test_the_cubic_law_is_inverted_to_the_last_digits():
    stress = np.geomspace(1e-12, 1e4, 200) * np.resize([1, -1], 200)
    found, tangent = stress_from_rest(material("cubic"), stress / 400 * (1 + (stress / 2) ** 2))
    assert found == pytest.approx(stress, rel=1e-14, abs=0)
    assert tangent == pytest.approx(400 / (1 + 3 * (stress / 2) ** 2), rel=1e-13)


def test_a_bilinear_adhesive_hardens_kinematically():
    # It yields at 0.0075 and then has the slope 80. Its elastic range stays 6 MPa wide.
    updates = follow(material("bilinear"), [0.02, 0.01, 0.005, -0.02])
    assert [float(update.stress) for update in updates] == pytest.approx([4, 0, -2, -4])
    assert [float(update.tangent) for update in updates] == pytest.approx([80, 400, 400, 80])
    assert updates[-1].state[1:] == pytest.approx([-0.02, -0.01, 3 * 0.03])


@pytest.mark.parametrize("name", ["cubic-fillet", "plastic-fillet", "bilinear-fillet"])
def test_an_adhesive_has_the_law_of_the_bonded_beam(name):
    case = bundled(f"bonded-beam-{name}")
    strip = case.solve().fields(np.linspace(150, 1400, 50)).strips[0]
    stress, _ = stress_from_rest(AdhesivePoint(case.strips[0].adhesive), strip.shear_strain)
    assert stress == pytest.approx(strip.shear, abs=1e-3 * strip.shear.max())


@pytest.mark.parametrize("name", ADHESIVES)
def test_an_adhesive_needs_no_small_steps(name):
    point, steps = material(name), increments(name, 5, 40)
    whole = halves = None
    for step in steps:
        whole = point.update(whole, step).state
        halves = point.update(point.update(halves, step / 2).state, step / 2).state
    assert halves == pytest.approx(whole, abs=1e-12)


@pytest.mark.parametrize("name", CURVES)
def test_a_fibre_follows_its_curve_with_the_slope_of_that_curve(name):
    result = bundled(name).solve()
    strain = result.end_strain * np.linspace(0.01, 0.99, 97) ** 3
    stress, tangent = stress_from_rest(UniaxialPoint(result.case), strain)
    assert stress == pytest.approx(result.curve(strain).stress, rel=1e-12)
    ahead, behind = (result.curve(strain * (1 + s)).stress for s in (1e-6, -1e-6))
    assert tangent == pytest.approx((ahead - behind) / (2e-6 * strain), rel=1e-4, abs=0.1)


@pytest.mark.parametrize("name", CURVES)
def test_a_fibre_unloads_elastically_carries_no_tension_and_rejoins_its_curve(name):
    result = bundled(name).solve()
    point, top = UniaxialPoint(result.case), 0.9 * result.peak_strain
    rest = point.update(None, 0.0)
    assert rest.tangent == pytest.approx(result.curve(1e-10).stress / 1e-10, rel=1e-6)
    path = [top, top - 1e-5, -0.01, top - 1e-5, result.peak_strain]
    loaded, unloaded, open_, closed, peak = follow(point, path)
    assert (loaded.stress - unloaded.stress) / 1e-5 == pytest.approx(unloaded.tangent)
    assert unloaded.tangent >= loaded.stress / top
    assert open_.stress == pytest.approx(result.case.lateral_pressure or 0, abs=1e-12)
    assert open_.tangent == 0
    assert closed.stress == pytest.approx(unloaded.stress)
    if result.peak_strain != result.ultimate_strain:
        assert peak.stress == pytest.approx(result.peak_stress)


def test_a_fibre_unloads_as_the_column_does():
    case = bundled("confined-column-unload-reload")
    stresses = [float(update.stress) for update in follow(UniaxialPoint(case), case.strains)]
    assert stresses == pytest.approx([point.stress for point in case.solve().points], abs=1e-9)


@pytest.mark.parametrize("name", ["confined-column-jacket", "confined-formula-mander-spiral"])
def test_a_broken_fibre_stays_broken(name):
    case = bundled(name)
    ultimate = case.solve().ultimate_strain
    whole, broken, back = follow(UniaxialPoint(case), np.array([0.999, 1.001, 0.999]) * ultimate)
    assert whole.stress > 10
    assert (broken.stress, broken.tangent, back.stress, back.tangent) == (0, 0, 0, 0)


def test_a_fibre_gives_no_number_beyond_its_curve():
    update = material("uniaxial").update(None, [0.06, 0.061])
    assert update.ok.tolist() == [True, False]
    assert np.isnan(update.stress[1])


def test_a_section_matches_a_sum_over_fibres():
    deformation = np.array([[5e-4, 8e-6, -3e-6], [0, 2e-5, 0], [-1e-3, 0, 0]])
    found = SectionPoint(SECTION).forces(deformation)
    x, y = np.meshgrid(np.arange(-149.75, 150, 0.5), np.arange(-249.75, 250, 0.5))
    levers, bar = np.stack([np.ones(x.size), y.ravel(), x.ravel()]), np.array([1, -200, 50])
    share = np.clip(deformation @ levers / 0.002, 0, 1)
    forces = 20 * share * (2 - share) @ levers.T / 4
    forces += 1000 * np.clip(2e5 * deformation @ bar, -435, 435)[:, None] * bar
    assert found.forces / [1, 250, 250] == pytest.approx(forces / [1, 250, 250], abs=10)
    assert found.exceeded.tolist() == [False, True, False]


def test_a_section_s_tangent_matches_differences_and_is_finite_at_rest():
    section, at = SectionPoint(SECTION), np.array([5e-4, 8e-6, -3e-6])
    nudges = np.diag([1e-9, 1e-11, 1e-11])
    change = section.forces(at + nudges).forces - section.forces(at - nudges).forces
    assert section.forces(at).tangent == pytest.approx(change.T / (2 * nudges.diagonal()), rel=1e-5)
    rest = section.forces([[0, 0, 0], [np.nan, 0, 0]])
    assert rest.ok.tolist() == [True, False]
    assert rest.forces[0] == pytest.approx(0)
    assert (np.linalg.eigvalsh(rest.tangent[0]) > 0).all()
    assert section.centroid == pytest.approx((0, 0))


@pytest.mark.parametrize(
    ("kind", "keys", "message"),
    [
        (ConcretePoint, {"fc": 30, "poisson_ratio": 0}, "concrete.poisson_ratio = 0 must be"),
        (ConcretePoint, {"fc": 30, "modulus": 0}, "concrete.modulus = 0 must be"),
        (ConcretePoint, {"fck": 30}, "concrete.fck .* mean fc"),
        (AdhesivePoint, {"shear_modulus": -1}, "adhesive.shear_modulus = -1 must be"),
        (AdhesivePoint, {"shear_modulus": 1, "yield_stress": 1}, "yield_stress is used only by"),
        (AdhesivePoint, {"shear_modulus": 1, "law": "bilinear", "yield_stress": 1}, "hardening"),
        (UniaxialPoint, {"model": "richart", "concrete": {"fc": 30}}, "model|hoops|core"),
        (UniaxialPoint, 30, "column must be a ConfinedColumn"),
        (SectionPoint, SECTION | {"steel": {"fyd": -1}}, "steel.fyd = -1"),
    ],
)
def test_a_bad_material_names_its_key(kind, keys, message):
    with pytest.raises(ductilis.InputError, match=message):
        kind(keys)


def test_a_material_warns_outside_its_range_and_takes_units():
    with pytest.warns(ductilis.ResultWarning, match="concrete.fc = 90 is outside"):
        ConcretePoint({"fc": 90})
    with pytest.warns(ductilis.ResultWarning, match="jackets"):
        UniaxialPoint(bundled("confined-column-jacket"))
    assert AdhesivePoint({"shear_modulus": "0.4 GPa"}).update(None, 0.01).stress == 4
