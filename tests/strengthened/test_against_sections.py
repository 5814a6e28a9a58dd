"""With a stiff adhesive or none, the beam is its section integrated along the span."""

import numpy as np
import pytest
from scipy.integrate import trapezoid

import ductilis
from support.differences import relative
from support.strengthened.strengthened_cases import (
    BARS,
    BOTH_FACES,
    DEPTH,
    FC,
    FY,
    PARABOLA,
    SECTION,
    SPAN,
    STIFF,
    UNIFORM,
    beam,
    codes,
    plastic,
    point,
    strip,
)


def share_of_peak(x):
    """Of the moment under a uniform load."""
    return 4 * x * (SPAN - x) / SPAN**2


def section_curve(concrete, steel=None, section=SECTION, **bonded):
    sizes = {key: strip()[key] for key in ("width", "thickness", "modulus", "strength")}
    case = {
        "analysis": "section",
        "curve_points": 2000,
        "section": section | {"strips": [sizes | bonded] if bonded else []},
        "concrete": concrete,
        "steel": steel or {"fy": FY},
        "loads": [{"axial_force": 0}],
    }
    return ductilis.load(case).solve().loads[0].curve


@pytest.mark.parametrize(
    ("keys", "limit", "mode"),
    [
        (
            {"debonding": {"crack": "said-wu"}},
            {"debonding_strain": 0.23 * FC**0.2 / 198000**0.35},
            "crack-debonding",
        ),
        (
            {"debonding": {"crack": "aci-440"}},
            {"debonding_strain": 0.41 * (FC / 198000) ** 0.5},
            "crack-debonding",
        ),
        ({"debonding": {"crack": "none"}}, {"strength": 2800}, "concrete-crushing"),
        ({"debonding": {"crack": "none"}}, {"strength": 1200}, "strip-rupture"),
    ],
)
@pytest.mark.parametrize(("concrete", "error"), [(PARABOLA, 1e-4), ({"fc": FC}, 0.01)])
def test_a_stiff_adhesive_meets_the_bonded_section(keys, limit, mode, concrete, error, agrees):
    glued = strip(adhesive=STIFF, strength=limit.get("strength", 2800))
    result = beam(concrete=concrete, strips=[glued], **keys).solve()
    curve = section_curve(concrete, **limit)
    assert result.failure.mode == mode
    what = f"stiff adhesive, {'parabola' if concrete is PARABOLA else 'mean law'}: failure moment"
    difference = relative(result.failure.moment, curve.ultimate.moment)
    agrees(what, "the bonded section", difference, error)
    assert result.failure.moment == pytest.approx(result.failure.load_factor * 1e6)
    assert result.failure.curvature == pytest.approx(curve.ultimate.curvature, rel=3 * error)
    assert result.steel_yield.moment == pytest.approx(curve.steel_yield.moment, rel=error + 1e-3)
    assert getattr(result.margins, mode.replace("-", "_")).margin == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("steel", [{}, {"hardening_ratio": 1.2, "ultimate_strain": 0.012}])
def test_the_bare_beam_deflects_by_its_curvatures(steel, agrees):
    steel = {"fy": FY} | steel
    bare = beam(concrete=PARABOLA, steel=steel, loads=[UNIFORM], elements=200).solve().bare
    curve = section_curve(PARABOLA, steel)
    x = np.linspace(0, SPAN / 2, 30001)
    for event, at in ((bare.steel_yield, curve.steel_yield), (bare.failure, curve.ultimate)):
        curvature = np.interp(at.moment * share_of_peak(x), curve.moment, curve.curvature)
        assert event.moment == pytest.approx(at.moment, rel=5e-4)
        difference = relative(event.deflection, trapezoid(curvature * x, x))
        agrees("bare beam: deflection", "its section's curve, integrated", difference, 4e-3)
    assert bare.failure.mode == (
        "steel-rupture" if steel.get("ultimate_strain") else "concrete-crushing"
    )
    assert bare.ductility.curvature == pytest.approx(curve.curvature_ductility, rel=1e-3)


def test_a_hinge_under_a_point_load_is_half_the_depth_long():
    curve = section_curve(PARABOLA)
    x = np.linspace(0, SPAN / 2 - 150, 30001)
    bending = np.interp(curve.ultimate.moment * x / 1500, curve.moment, curve.curvature) * x
    hinge = 75 * (bending[-1] + curve.ultimate.curvature * 1500)
    for elements in (30, 600):
        result = beam(concrete=PARABOLA, strips=[], loads=[point(1500)], elements=elements).solve()
        assert result.failure.deflection == pytest.approx(trapezoid(bending, x) + hinge, rel=2e-3)


@pytest.mark.parametrize("loads", [[UNIFORM], [point(1000), point(2000)]])
def test_slip_that_gathers_at_one_section_does_not_depend_on_the_mesh(loads):
    strips = [strip(adhesive=plastic(0.6))]
    usual, fine = (beam(strips=strips, loads=loads, elements=n).solve().failure for n in (60, 300))
    assert usual.mode == fine.mode == "concrete-crushing"
    assert usual.load_factor == pytest.approx(fine.load_factor, rel=1e-3)
    assert usual.deflection == pytest.approx(fine.deflection, rel=0.03)


def test_the_mean_law_keeps_the_sections_cracking_and_ductility():
    result = beam(strips=[]).solve()
    curve = section_curve({"fc": FC})
    assert result.cracking.moment == pytest.approx(curve.cracking.moment, rel=5e-4)
    assert result.ductility.curvature == pytest.approx(curve.curvature_ductility, rel=0.01)
    assert result.failure.moment == pytest.approx(curve.peak.moment, rel=5e-3)


def test_a_strip_bonded_under_load_lacks_the_strain_that_was_there():
    held = [point(at, 25000, stage="before-bonding") for at in (1000, 2000)]
    case = beam(
        concrete=PARABOLA,
        strips=[strip(adhesive=STIFF, prestrain=0.001)],
        loads=[*held, point(1000), point(2000)],
    )
    result = case.solve()
    bare = section_curve(PARABOLA)
    stretch = np.interp(25e6, bare.moment, bare.curvature * 150.6 - bare.axial_strain)
    curve = section_curve(
        PARABOLA,
        initial_strain=stretch,
        prestrain=0.001,
        debonding_strain=result.strips[0].debonding_strain,
    )
    assert result.failure.moment == pytest.approx(curve.ultimate.moment, rel=2e-4)
    assert result.failure.load_factor == pytest.approx(curve.ultimate.moment / 1e6 - 25, rel=1e-3)
    assert (result.curve.load_factor[0], result.curve.moment[0]) == (0, pytest.approx(25e6))


def test_unloading_leaves_the_bars_plastic_strain():
    """With no moment a crack closes only at the top, so the curvature is that strain over d."""
    curve = section_curve(PARABOLA)
    top = curve.moment[1000]
    result = beam(
        concrete=PARABOLA,
        strips=[],
        loads=[UNIFORM],
        unload_from=top / (10 * SPAN**2 / 8),
        elements=200,
    ).solve()
    x = np.linspace(0, SPAN / 2, 30001)
    strain = curve.curvature * 110 - curve.axial_strain
    flow = np.interp(top * share_of_peak(x), curve.moment, strain) - FY / 200000
    expected = trapezoid(np.maximum(flow, 0) / DEPTH * x, x)
    assert result.unloading.residual_deflection == pytest.approx(expected, rel=0.01)


def test_the_energy_lost_is_the_bars_plastic_work():
    result = beam(concrete=PARABOLA, strips=[], loads=[UNIFORM], elements=200).solve()
    curve = section_curve(PARABOLA)
    moments = curve.ultimate.moment * share_of_peak(np.linspace(0, SPAN / 2, 30001))
    strain = curve.curvature * 110 - curve.axial_strain
    lost = BARS * FY * np.maximum(np.interp(moments, curve.moment, strain) - FY / 200000, 0)
    steps = np.diff(curve.curvature) * (curve.moment[1:] + curve.moment[:-1]) / 2
    done = np.interp(moments, curve.moment[1:], np.cumsum(steps), left=0)
    assert result.ductility.energy == pytest.approx(lost.sum() / done.sum(), abs=3e-3)


def test_a_fixed_beam_nears_its_plastic_collapse_load():
    """Concrete that hardly crushes lets all three hinges form."""
    tough = PARABOLA | {"eps_cu": 0.2}
    ends = {"spans": [SPAN], "ends": ["fixed", "fixed"]}
    result = beam(beam=ends, section=BOTH_FACES, concrete=tough, strips=[], loads=[UNIFORM]).solve()
    capacity = section_curve(tough, section=BOTH_FACES).peak.moment
    assert result.failure.load_factor * 10 == pytest.approx(16 * capacity / SPAN**2, rel=5e-3)


@pytest.mark.parametrize("gap", [0, 2, 60, 149])
def test_what_ends_inside_a_hinge_does_not_shorten_it(gap):
    keys = {"beam": {"spans": [SPAN], "ends": ["fixed", "fixed"]}, "section": BOTH_FACES}
    idle = strip(start=gap, width=1, thickness=1e-3, anchored=False)
    keys |= {"strips": [idle], "debonding": {"end": "none"}}
    result = beam(
        loads=[UNIFORM | {"end": SPAN - gap}], concrete=PARABOLA | {"eps_cu": 0.002}, **keys
    ).solve()
    plain = beam(loads=[UNIFORM], concrete=result.case.concrete, **keys).solve().bare
    assert result.failure.deflection == pytest.approx(plain.failure.deflection, rel=0.02)


def test_a_strip_may_lie_within_a_hinge():
    result = beam(strips=[strip(start=1010, end=1100)]).solve()
    assert result.failure.moment == pytest.approx(result.bare.failure.moment, rel=1e-3)
    assert result.strips[0].max_force > 0


def test_an_anchored_strip_goes_on_into_a_fixed_end():
    flipped = SECTION | {"bars": [{"x": 0, "y": 110, "area": BARS}]}
    cantilever = beam(
        beam={"spans": [1500], "ends": ["fixed", "free"]},
        section=flipped,
        strips=[strip(face="top", start=0, end=1400)],
        loads=[point(1500)],
        elements=30,
    ).solve()
    twice = beam(loads=[point(1500), point(1500)]).solve()
    for key in ("load_factor", "moment", "deflection"):
        assert getattr(cantilever.failure, key) == pytest.approx(getattr(twice.failure, key), 1e-3)
    assert (cantilever.failure.x, twice.failure.x) == (0, 1500)


def test_too_few_bars_fail_as_the_concrete_cracks():
    section = SECTION | {"bars": [{"x": 0, "y": -110, "area": 30}]}
    result = beam(section=section, strips=[]).solve()
    cracking = section_curve({"fc": FC}, section=section).cracking.moment
    assert result.failure.moment == pytest.approx(cracking, rel=1e-3)
    assert (result.failure.mode, codes(result)) == ("collapse", ["collapse"])
    assert result.ductility.deflection is None
