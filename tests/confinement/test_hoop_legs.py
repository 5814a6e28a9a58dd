"""`hoops.legs`: which bars of a rectangular core are held, and what is said when nobody tells."""

import math

import numpy as np
import pytest

import ductilis
from ductilis._io._registry import summarise
from ductilis.points import SectionPoint, UniaxialPoint
from support.bundled import keys_of, with_changes
from support.confinement.confined_cases import codes, column

CORE = {
    "model": "mander",
    "concrete": {"fc": 30},
    "core": {"radius": None, "width": 340, "depth": 340},
    "hoops": {"bar_diameter": 12, "pitch": 80, "fy": 420, "spiral": False},
    "longitudinal": {"bar_diameter": 20, "along_width": 4, "along_depth": 4},
}
LEG = math.pi * 12**2 / 4
SPACE = (340 - 12 - 20) / 3
RECTANGULAR = [
    "kent-park",
    "modified-kent-park",
    "sheikh-uzumeri",
    "mander",
    "cusson-paultre",
    "legeron-paultre",
    "razvi-saatcioglu",
    "en1992",
]
IN_SECTION = "section.regions.0.confinement.hoops.legs"


def tied(legs, **changes):
    return column(CORE, hoops={"legs": legs}, **changes)


@pytest.mark.parametrize(
    ("legs", "spans"), [(2, [3 * SPACE]), (3, [SPACE, 2 * SPACE]), (4, 3 * [SPACE])]
)
def test_manders_closed_form(legs, spans):
    arches = 1 - 4 * sum((span - 20) ** 2 for span in spans) / (6 * 340**2)
    effectiveness = arches * (1 - 68 / 680) ** 2 / (1 - 12 * math.pi * 100 / 340**2)
    ratio = legs * LEG / (80 * 340)
    p = effectiveness * ratio * 420 / 30
    result = tied(legs).solve()
    assert result.volumetric_ratio == pytest.approx(2 * ratio)
    assert result.effectiveness == pytest.approx(effectiveness)
    # The fit for rectangles is this close to the formula for equal pressures.
    strength = 30 * (-1.254 + 2.254 * math.sqrt(1 + 7.94 * p) - 2 * p)
    assert result.peak_stress == pytest.approx(strength, rel=0.004)
    assert result.warnings == ()


def test_a_pair_is_counted_along_the_width_and_the_depth():
    result = tied([2, 4], core={"depth": 500}).solve()
    # The two legs met along the width run the whole depth.
    assert result.volumetric_ratio == pytest.approx(LEG * (2 * 500 + 4 * 340) / (80 * 340 * 500))
    turned = tied([4, 2], core={"width": 500}).solve()
    assert turned.peak_stress == pytest.approx(result.peak_stress)


@pytest.mark.parametrize("model", RECTANGULAR)
def test_bars_that_no_leg_holds_confine_nothing(model):
    # Thin bars, since some laws count the bars' area.
    def solved(bars, legs):
        sides = {"bar_diameter": 0.01, "along_width": bars, "along_depth": bars}
        return tied(legs, model=model, longitudinal=sides).solve()

    for legs in (2, 3):
        loose, without = solved(5, legs), solved(legs, None)
        for name in ("peak_stress", "peak_strain", "strain_85", "ultimate_strain"):
            assert (getattr(loose, name) or 0) == pytest.approx(
                getattr(without, name) or 0, rel=1e-5
            )


@pytest.mark.parametrize("model", RECTANGULAR)
def test_without_legs_every_bar_is_tied_and_the_result_says_so(model):
    assumed, given = tied(None, model=model).solve(), tied(4, model=model).solve()
    assert (assumed.peak_stress, assumed.strain_85) == (given.peak_stress, given.strain_85)
    assert codes(assumed) - codes(given) == {"assumed-ties"}


def test_corner_bars_alone_need_no_assumption():
    assert tied(None, longitudinal={"along_width": 2, "along_depth": 2}).solve().warnings == ()


def test_design_and_comparison():
    design = {"vary": "hoops.pitch", "peak_stress": 42}
    pitches = [tied(legs, design=design).solve().design_value for legs in (2, 4)]
    assert pitches[0] < 80 < pitches[1]
    found = column(CORE, hoops={"legs": 2, "pitch": pitches[0]}).solve()
    assert found.peak_stress == pytest.approx(42)
    assert "assumed-ties" in codes(tied(None, design=design).solve())

    compared = tied(2).compare().results
    assert list(compared) == RECTANGULAR
    assert compared["mander"].peak_stress == tied(2).solve().peak_stress


def test_batches():
    table = ductilis.batch(tied(None), {"hoops.legs": [2, 4, 5]}, "peak_stress")
    assert list(table["peak_stress"][:2]) == [tied(n).solve().peak_stress for n in (2, 4)]
    assert np.isnan(table["peak_stress"][2])
    pair = ductilis.batch(tied([2, 2]), {"hoops.legs.1": [4]}, "peak_stress")
    assert pair["peak_stress"][0] == tied([2, 4]).solve().peak_stress
    assumed = ductilis.batch(tied(None), {"hoops.pitch": [80]}, "peak_stress")
    assert assumed.warnings["assumed-ties"].all()


@pytest.mark.parametrize("legs", [2, [2, 4], [4, 3]])
def test_the_fibre(legs):
    case = tied(legs, core={"depth": 500})
    result = case.solve()
    stress = UniaxialPoint(case).update(None, result.peak_strain).stress
    assert stress == pytest.approx(result.peak_stress)


def test_a_sections_core():
    def section(legs):
        return ductilis.load(with_changes(keys_of("section-confined-column"), {IN_SECTION: legs}))

    loose, held, assumed = (section(legs).solve() for legs in (2, 3, None))
    assert loose.loads[0].ultimate_curvature < 0.9 * held.loads[0].ultimate_curvature
    assert assumed.squash_load == held.squash_load > loose.squash_load
    assert codes(assumed) - codes(held) == {"assumed-ties"}
    with pytest.warns(ductilis.ResultWarning, match=f"^{IN_SECTION} is not given"):
        SectionPoint(section(None))


def cases_without_legs():
    section = with_changes(keys_of("section-confined-column"), {IN_SECTION: None})
    tables = {key: section[key] for key in ("section", "concrete", "steel")}
    beam = keys_of("continuous-beam-hoops")
    return [
        tied(None).to_dict(),
        section,
        keys_of("column-general-slender") | tables,
        keys_of("plastic-hinge-from-section") | {"cross_section": tables},
        with_changes(beam, {f"cross_sections.1.{IN_SECTION}": None}),
    ]


@pytest.mark.parametrize("keys", cases_without_legs(), ids=lambda keys: keys["analysis"])
def test_the_summary_and_the_report_state_the_assumption(keys, tmp_path):
    result, page = ductilis.load(keys).solve(), tmp_path / "report.html"
    result.report(page)
    summary = " ".join(summarise(result))
    for text in (summary, page.read_text()):
        assert "every side bar is taken to have a cross-tie" in " ".join(text.split())


@pytest.mark.parametrize(
    ("legs", "changes", "key"),
    [
        (1, {}, "hoops.legs"),
        (5, {}, "hoops.legs"),
        (2.5, {}, "hoops.legs"),
        ([2], {}, "hoops.legs"),
        ([2, 2, 2], {}, "hoops.legs"),
        ([4, 4], {"longitudinal": {"along_depth": 3}}, "hoops.legs.1"),
        ([2, 4], {"model": "sheikh-uzumeri"}, "hoops.legs"),
        (
            2,
            {"core": {"radius": 170, "width": None, "depth": None}, "longitudinal": None},
            "hoops.legs",
        ),
    ],
)
def test_refusals(legs, changes, key):
    with pytest.raises(ductilis.InputError) as error:
        tied(legs, **changes)
    assert error.value.key == key
