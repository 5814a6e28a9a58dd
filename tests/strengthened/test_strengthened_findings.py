"""What a result, its summary and its report say of a beam."""

import pytest

import ductilis
from ductilis._io._registry import summarise
from ductilis._reports.results import method_of
from support.strengthened.strengthened_cases import BOTH_FACES, SPAN, UNIFORM, beam, codes, strip

TWO_SPANS = {"beam": {"spans": [SPAN, SPAN]}, "section": BOTH_FACES, "loads": [UNIFORM]}


def summary(result):
    return "\n".join(summarise(result))


def test_an_event_has_the_moment_of_its_own_place():
    result = beam(strips=[strip(start=500, end=2500, anchored=False)]).solve()
    failure = result.failure
    assert (failure.mode, failure.x) == ("end-debonding", 500)
    # Each support carries 1 kN times the factor, and the loads stand 1 m from them.
    assert failure.local_moment == pytest.approx(failure.load_factor * 1e3 * 500)
    assert failure.moment == pytest.approx(failure.load_factor * 1e3 * 1000)
    for event in (result.cracking, result.bare.steel_yield, result.bare.failure):
        arm = min(event.x, 1000, SPAN - event.x)
        assert event.local_moment == pytest.approx(event.load_factor * 1e3 * arm)

    row = next(line for line in summary(result).splitlines() if "end debonding  " in line)
    x, local, greatest = map(float, row.split()[3:6])
    expected = (500, failure.local_moment / 1e6, failure.moment / 1e6)
    assert (x, local, greatest) == pytest.approx(expected, rel=1e-3)
    assert "greatest moment" in result._repr_html_()


def test_an_event_over_a_support_has_a_hogging_moment():
    cracking = beam(**TWO_SPANS, strips=[]).solve().cracking
    assert cracking.x == SPAN
    assert cracking.local_moment == pytest.approx(
        -cracking.load_factor * 10 * SPAN**2 / 8, rel=0.01
    )


@pytest.mark.parametrize(
    ("changes", "compressed"),
    [
        ({}, []),
        ({"strips": [strip(), strip(face="top")]}, [1]),
        (TWO_SPANS | {"strips": [strip(end=5900)]}, [0]),
        (TWO_SPANS | {"strips": [strip(end=2000), strip(start=2600, end=3400, face="top")]}, []),
    ],
)
def test_a_strip_that_the_loads_compress_is_warned_of(changes, compressed):
    case = beam(**changes)
    said = [w.message.split()[0] for w in case.solve().warnings if w.code == "strip-in-compression"]
    assert said == [f"strips.{index}" for index in compressed]
    table = ductilis.batch(case, {"concrete.fc": [35]}, "failure.load_factor")
    assert any(table.warnings.get("strip-in-compression", [])) == bool(compressed)


@pytest.mark.parametrize(
    ("concrete", "steel", "words"),
    [
        ({"fc": 35}, {"fy": 500}, "Strengths are means"),
        (
            {"fcd": 20, "eps_c2": 0.002, "eps_cu": 0.0035},
            {"fyd": 435},
            "Concrete and bars have design strengths",
        ),
        ({"fc": 35}, {"fyd": 435}, "Some strengths are design values"),
    ],
)
def test_the_kind_of_strength_is_named(concrete, steel, words):
    result = beam(concrete=concrete, steel=steel).solve()
    for text in (summary(result), " ".join(method_of(result.case).paragraphs)):
        assert words in text
        assert ("strengths are means" in text.lower()) == ("fy" in steel)
    assert ("design-strength" in codes(result)) == ("fcd" in concrete)


def test_debonding_that_is_turned_off_is_listed_as_not_checked():
    loose = [strip(anchored=False)]
    usual = beam(strips=loose).solve().scope()
    without = beam(strips=loose, debonding={"crack": "none", "end": "none"}).solve().scope()
    for mode in ("debonding from a crack", "debonding of the strips' ends"):
        assert mode in " ".join(usual.checked)
        assert mode not in " ".join(usual.not_checked)
        assert mode in " ".join(without.not_checked)
        assert mode not in " ".join(without.checked)


@pytest.mark.parametrize(("x", "held", "warns"), [(0, False, 0), (60, False, 1), (60, True, 0)])
def test_a_section_that_would_bend_sideways_is_warned_of(x, held, warns):
    section = BOTH_FACES | {"bars": [{"x": x, "y": -110, "area": 402}], "held_sideways": held}
    assert codes(beam(section=section).solve()).count("unsymmetric-section") == warns
