"""The published limits, against values worked out by hand."""

import numpy as np
import pytest

import ductilis
from ductilis.strengthened import anchorage_length, bond_strength
from support.strengthened.strengthened_cases import (
    SECTION,
    STIFF,
    beam,
    codes,
    plastic,
    point,
    strip,
)

JOINT = {"fc": 36, "concrete_width": 200, "modulus": 150000, "thickness": 1.6, "width": 100}


# E t = 198000 N/mm, so its root is 444.97. The cube strength is 43.75 MPa, the strip is half as
# wide as the beam, and its end is 900 mm from a load.
SAID_WU = 0.23 * 2.03617 / 71.422
GB = (1.1 / 444.97 - 0.2 / 900) * 0.395 * 7.98992 * 0.98781


@pytest.mark.parametrize(
    ("model", "strain"),
    [
        ("blend", (SAID_WU + GB) / 2),
        ("said-wu", SAID_WU),
        ("aci-440", 0.41 * 5.91608 / 444.97),
        ("hong-kong", 0.114 * (4.41 - 0.38440) * 1.5 * 3.30719 / 444.97),
        ("gb-50608", GB),
    ],
)
def test_the_strip_debonds_at_the_models_strain(model, strain):
    result = beam(debonding={"crack": model, "crack_factor": 0.9}).solve()
    assert result.failure.mode == "crack-debonding"
    assert result.strips[0].max_strain == pytest.approx(0.9 * strain, rel=1e-4)
    assert result.margins.strip_rupture.utilisation == pytest.approx(
        0.9 * strain * 165000 / 2800 / (0.9 if model == "aci-440" else 1), rel=1e-4
    )
    assert result.margins.end_debonding is None


def test_chen_and_teng():
    assert anchorage_length(fc=36, modulus="150 GPa", thickness=1.6) == pytest.approx(200)
    np.testing.assert_allclose(
        bond_strength(**JOINT, length=[200 / 3, 200, 900]), 0.427 * 6 * 100 * 200 * np.r_[0.5, 1, 1]
    )
    with pytest.raises(ductilis.InputError, match="length = -1 must be greater than 0"):
        bond_strength(**JOINT, length=[100, -1])


def test_a_free_end_debonds_at_the_concretes_shear_resistance():
    result = beam(strips=[strip(anchored=False)]).solve()
    resistance = 1.1 * 1.34 * 200 * 260 * (402 / (200 * 260) * 35) ** (1 / 3)
    assert result.failure.load_factor * 1000 == pytest.approx(resistance)
    assert (result.failure.mode, result.failure.x) == ("end-debonding", 100)
    assert result.failure.lower_bound
    assert codes(result) == ["lower-bound"]


def test_an_end_under_moment_alone_debonds_at_its_bond_strength():
    result = beam(
        strips=[strip(start=600, end=2400, anchored=False)], loads=[point(300), point(2700)]
    ).solve()
    found = result.strips[0]
    length = (198000 / 35**0.5) ** 0.5
    assert result.failure.mode == "end-debonding"
    assert np.interp(600 + length, found.x, found.force) == pytest.approx(
        0.427 * 35**0.5 * 100 * length
    )


def test_an_end_with_no_bars_beside_it_says_that_it_is_not_checked():
    result = beam(section=SECTION, strips=[strip(face="top", anchored=False)]).solve()
    assert "unchecked" in codes(result)


@pytest.mark.parametrize("base", [{}, {"base": STIFF}])
def test_a_fully_yielded_adhesive_gives_its_stress_times_the_bonded_area(base):
    result = beam(strips=[strip(adhesive=plastic(0.3, **base))], loads=[point(1500)]).solve()
    found = result.strips[0]
    expected = 0.3 * 100 * np.minimum(found.x - 100, 2900 - found.x)
    np.testing.assert_allclose(found.force, expected, atol=1e-3 * expected.max())
    assert found.force_limit == pytest.approx(0.3 * 100 * 1400)
    assert found.plastic_length == pytest.approx(2800, rel=0.01)
    assert result.failure.mode == "concrete-crushing"


def test_a_yielded_adhesive_is_at_its_yield_stress_when_the_beam_fails():
    case = beam(strips=[strip(adhesive=plastic(1))])
    stresses = np.linspace(0.1, 1.2, 40)
    table = ductilis.batch(
        case, {"strips.0.adhesive.yield_stress": stresses}, ["strips.0.max_shear"]
    )
    np.testing.assert_allclose(table["strips.0.max_shear"], stresses, rtol=1e-6)


def test_a_hinge_at_a_strips_end_does_not_depend_on_the_mesh():
    strips = [strip(start=950, end=2050)]
    usual, fine = (beam(strips=strips, loads=[point(1500)], elements=n).solve() for n in (60, 400))
    assert usual.failure.x == 950
    assert usual.ductility.energy == pytest.approx(fine.ductility.energy, abs=0.02)


def test_strips_that_the_model_does_not_suit_are_warned_of():
    assert "end-in-hinge" in codes(beam(strips=[strip(start=1000)]).solve())
    tee = SECTION | {"shape": "T", "width": 800, "web_width": 200, "flange_thickness": 80}
    assert codes(beam(section=tee, strips=[strip(width=300)]).solve()) == ["wider-than-face"]
