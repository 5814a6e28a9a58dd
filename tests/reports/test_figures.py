"""What each figure holds, against closed forms and the numbers of the result."""

import tracemalloc

import numpy as np
import pytest

import ductilis
from support.reports.report_cases import keys, line, panel, solved


def test_a_bonded_beam_shows_its_fields_its_yielding_and_its_strip_end():
    result = solved("bonded-beam-plastic-fillet")
    figure, strip = result.plot(), result.steps[0].strips[0]
    deflection = panel(figure, "deflection (mm)")
    assert line(deflection)[:, 1].max() == pytest.approx(result.steps[0].max_deflection)
    assert deflection.yaxis_inverted()
    force = line(panel(figure, "strip force (kN)"))
    assert force[[0, -1], 0].tolist() == [150, 2850]
    # A yielded adhesive feeds the strip 0.6 MPa over its width of 100 mm.
    assert np.interp(650, *force.T) == pytest.approx(0.6 * 100 * 500 / 1e3, rel=1e-3)
    shaded = panel(figure, "adhesive shear (MPa)").patches
    assert [(p.get_x(), p.get_width()) for p in shaded] == [
        pytest.approx((zone.start, zone.end - zone.start)) for zone in strip.plastic_zones
    ]
    assert len(shaded) == 2
    peel = line(panel(figure, "The same end"), "at concrete")
    assert peel[0] == pytest.approx([0, strip.start.peel_concrete])
    assert {"50 kN/m", "strip 0"} <= {text.get_text() for text in figure.get_axes()[0].texts}


def test_a_long_history_shows_its_heaviest_step_and_all_its_points():
    history = [0.1, 0.2, 0.3, 1, 0.5, 0.4, 0.3, 0.2, 0.1, 0]
    result = solved("bonded-beam-linear-square", history=history)
    figure = result.plot()
    heaviest = line(panel(figure, "deflection (mm)"), "step 3: load factor 1")
    assert heaviest[:, 1].max() == pytest.approx(result.steps[3].max_deflection)
    assert line(panel(figure, "History"))[:, 1].tolist() == history


def row_of_strips(count):
    strip, pitch = keys("bonded-beam-linear-square")["strips"][0], 3000
    strips = [strip | {"start": pitch * i + 150, "end": pitch * i + 2850} for i in range(count)]
    beam = keys("bonded-beam-linear-square")["beam"] | {"spans": [pitch] * count}
    return solved("bonded-beam-linear-square", beam=beam, strips=strips, stations=[])


@pytest.mark.usefixtures("unarranged")
def test_many_strips_are_drawn_in_bounded_memory_with_their_extremes():
    row_of_strips(1).plot()  # Loads the code.
    result = row_of_strips(100)
    tracemalloc.start()
    try:
        figure = result.plot()
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 100e6  # Every strip at every point of a fine mesh would take 350 MB.
    step = result.steps[0]
    x, force = line(panel(figure, "strip force (kN)")).T
    assert np.isnan(x).sum() == 99
    assert np.nanmax(force) == pytest.approx(max(s.max_force for s in step.strips) / 1e3, rel=1e-3)
    last = x > 99 * 3000
    assert force[last] == pytest.approx(result.fields(x[last]).strips[99].force / 1e3)
    shear = line(panel(figure, "adhesive shear (MPa)"))[:, 1]
    assert np.nanmax(abs(shear)) == pytest.approx(max(s.max_shear for s in step.strips), rel=1e-3)
    deflection = line(panel(figure, "deflection (mm)"))[:, 1]
    assert deflection.max() == pytest.approx(step.max_deflection, rel=3e-3)


@pytest.mark.usefixtures("unarranged")
def test_a_section_names_its_ductility_in_both_senses():
    result = solved("section-strengthened-tee", loads=[{"axial_force": 0, "moment": "-60 kNm"}])
    label = panel(result.plot(), "Moment and curvature").lines[0].get_label()
    sagging, hogging = result.loads[0].curve, result.loads[0].negative_curve
    assert hogging.curvature_ductility > 5 * sagging.curvature_ductility
    assert f"sagging {sagging.curvature_ductility:.3g}" in label
    assert f"hogging {hogging.curvature_ductility:.3g}" in label


def test_a_bare_beam_shows_its_moment_and_shear():
    figure = solved("bonded-beam-linear-square", strips=[]).plot()
    assert line(panel(figure, "moment (kNm)"))[:, 1].max() == pytest.approx(50 * 3**2 / 8)
    assert line(panel(figure, "shear force (kN)"))[0, 1] == pytest.approx(50 * 3 / 2)


def test_a_hoop_field_shows_contours_beside_its_hoops():
    figure = solved("hoop-field-endless").plot()
    radial = panel(figure, "Radial stress")
    assert [patch.get_xy()[:, 1].min() for patch in radial.patches] == [-45, -5, 35]
    # A unit pressure on a quarter of the surface is 0.25 on the axis.
    levels = radial.collections[0].levels
    assert np.abs((levels[1:] + levels[:-1]) / 2 - 0.25).min() < 1e-3
    profile = panel(figure, "radial stress (MPa)")
    assert line(profile, "under a hoop")[-1] == pytest.approx([100, 1])
    assert line(profile, "between hoops")[-1] == pytest.approx([100, 0], abs=1e-6)


def test_a_confined_column_shows_its_curve_and_its_unloading():
    result = solved("confined-column-unload-reload")
    axes = panel(result.plot(), "axial stress (MPa)")
    curve = line(axes, "core")
    assert curve[curve[:, 1].argmax()] == pytest.approx(
        [1e3 * result.peak_strain, result.peak_stress]
    )
    assert line(axes, "unconfined")[:, 1].max() == pytest.approx(30, rel=1e-2)
    assert (np.diff(line(axes, "through the strains")[:, 0]) < 0).any()


def test_a_model_with_no_curve_shows_its_peak_and_says_so():
    result = solved("confined-column-mander-1", model="richart", strains=[])
    axes = panel(result.plot(), "no curve")
    pressure = 2 * (np.pi * 12**2 / 4) * 340 / (2 * 219 * 41)
    assert line(axes, "peak")[0, 1] == pytest.approx(29 + 4.1 * pressure)


def test_a_section_shows_its_parts_and_marks_each_demand():
    given = keys("section-confined-column", curve_points=0, diagram_points=0, contour_points=0)
    given["section"]["holes"] = [{"shape": "rectangle", "width": 100, "height": 60, "x": 30}]
    given["loads"] += [{"axial_force": 2e7}, {"axial_force": 0, "moment": -5e8}]
    result = ductilis.load(given).solve()
    figure = result.plot()
    parts = [np.ptp(patch.get_xy(), axis=0).tolist() for patch in panel(figure, "Section").patches]
    assert parts == [[450, 450], [372, 372], [100, 60]]
    diagram = panel(figure, "N-M diagram")
    assert diagram.patches[0].get_xy()[:, 1].max() == pytest.approx(result.squash_load / 1e3)
    assert line(diagram, "demand, ok").tolist() == [[400, 1500]]
    assert line(diagram, "demand, FAILS").tolist() == [[-500, 0]]
    assert line(diagram, "force cannot be carried").tolist() == [[0, 20000]]
    curve, found = line(panel(figure, "Moment and curvature"), "N = 1500 kN"), result.loads[0]
    assert curve.max(axis=0) == pytest.approx(
        [found.ultimate_curvature * 1e6, found.moment_capacity / 1e6]
    )


@pytest.mark.parametrize(
    "outline", [{}, {"shape": "I", "bottom_flange_width": 400, "bottom_flange_thickness": 90}]
)
def test_the_outline_drawn_has_the_area_that_was_solved(outline):
    given = keys("section-strengthened-tee", loads=[])
    given["section"] |= outline
    result = ductilis.load(given).solve()
    axes = panel(result.plot(), "Section")
    x, y = axes.patches[0].get_xy().T
    assert (x[:-1] @ y[1:] - y[:-1] @ x[1:]) / 2 == pytest.approx(result.area)
    assert line(axes, "strip") == pytest.approx(np.array([[-75, -275.6], [75, -275.6]]))


def test_a_biaxial_demand_lies_along_its_direction():
    loads = [{"axial_force": 1e6, "direction": 30, "moment": 2e8}]
    axes = panel(solved("section-square-biaxial", loads=loads).plot(), "Biaxial")
    assert line(axes, "demand")[0] == pytest.approx([100 * 3**0.5, 100])


def test_a_column_shows_its_design_load_against_its_own_capacity():
    result = solved("column-general-creep")
    axes = panel(result.plot(), "Slender column")
    assert line(axes, "design")[0] == pytest.approx([15 + 500 * 0.02, 500])
    moment, force = line(axes, "column").T
    assert np.interp(500, force, moment) == pytest.approx(result.first_order_moment_capacity / 1e6)


def test_creep_is_drawn_against_the_logarithm_of_age():
    result = solved("creep-pisanty-example")
    axes = panel(result.plot(), "creep coefficient")
    assert axes.get_xscale() == "log"
    assert np.interp([110, 475], *line(axes).T) == pytest.approx([0, 1.753], abs=0.005)


def test_a_long_term_column_shows_three_methods_and_the_jump_at_a_load():
    axes = panel(solved("long-term-column-pisanty-example").plot(), "steel stress (MPa)")
    assert axes.get_xscale() == "log"
    assert line(axes, "elastic restraint")[-1] == pytest.approx([11425, 378.99], rel=3e-3)
    before, after = np.interp([475, 475.0001], *line(axes, "step by step").T)
    assert after - before == pytest.approx(2 * 38.58, rel=0.03)
    assert line(axes, "age-adjusted")[-1, 1] == pytest.approx(321, rel=3e-3)


def test_a_continuous_beam_shows_its_hinges_in_order():
    figure = solved("continuous-beam-fixed-uniform").plot()
    collapse = line(panel(figure, "moment (kNm)"), "at collapse")[:, 1]
    assert (collapse.min(), collapse.max()) == pytest.approx((-180, 180))
    sequence = panel(figure, "Hinge sequence")
    assert [bar.get_width() for bar in sequence.patches] == pytest.approx([12, 12, 16])
    names = [label.get_text() for label in sequence.get_yticklabels()]
    assert names == ["1: support 0", "2: support 1", "3: span 0"]
    rotation = 1e3 * 1.8e8 * 6000 / (6 * 4e13)
    assert panel(figure, "Rotation").patches[0].get_width() == pytest.approx(rotation)


def test_the_plastic_area_of_a_hinge_is_its_rotation():
    figure = solved("plastic-hinge-ribbed-bars").plot()
    x, y = panel(figure, "curvature (1/km)").collections[0].get_paths()[0].vertices.T
    assert abs(x[:-1] @ y[1:] - y[:-1] @ x[1:]) / 2 / 1e6 == pytest.approx(0.0605 / 500 * 400)
    assert line(panel(figure, "Strains"), "ultimate:").tolist() == [[-3.5, 0], [60, 500]]


def test_a_strengthened_beam_shows_its_events_beside_the_bare_beam():
    result = solved("strengthened-beam-ductile", design=None)
    figure = result.plot()
    axes = panel(figure, "Load and deflection")
    marked = [each.get_xydata().tolist() for each in axes.lines]
    for label, beam in (("with its strips", result), ("bare", result.bare)):
        failure = [beam.failure.deflection, beam.failure.load_factor]
        assert line(axes, label)[-1] == pytest.approx(failure)
        assert [failure] in marked
        assert [[beam.steel_yield.deflection, beam.steel_yield.load_factor]] in marked
    assert line(axes, "unloading")[-1] == pytest.approx([result.unloading.residual_deflection, 0])
    midspan = (12 + 38 * result.failure.load_factor) * 5**2 / 8
    assert line(panel(figure, "moment (kNm)"))[:, 1].max() == pytest.approx(midspan, rel=1e-3)
    shaded = sum(patch.get_width() for patch in panel(figure, "adhesive shear").patches)
    assert shaded == pytest.approx(result.strips[0].plastic_length, rel=0.05)
