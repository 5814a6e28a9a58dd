"""Collapse loads, against the mechanisms of plastic theory."""

import pytest

import ductilis
from support.bonded.builders import (
    TO_BOTTOM,
    TO_TOP,
    adhesive,
    beam,
    bilinear,
    case,
    cubic,
    hinge,
    load,
    plastic,
    point,
    solve,
    strip,
    uniform,
)

L, MP, YIELD, WIDTH = 3000, 2e7, 0.8, 100
BEYOND_FACE = 5 + 1.2 / 2


def strengthened(anchorage, to_face=TO_BOTTOM):
    return MP + YIELD * WIDTH * anchorage * (to_face + BEYOND_FACE)


# Each case carries a unit load, so its collapse load is a load factor.
MECHANISMS = {
    "simple": (case(beam(L), [], [uniform(1)], hinges=[hinge(L / 2, MP)]), 8 * MP / L**2),
    "propped": (
        case(
            beam(L, ends=["fixed", "pinned"]),
            [],
            [point(1, L / 2)],
            hinges=[hinge(0, MP), hinge(L / 2, MP)],
        ),
        6 * MP / L,
    ),
    "fixed": (
        case(
            beam(L, ends=["fixed", "fixed"]),
            [],
            [uniform(1)],
            hinges=[hinge(0, MP), hinge(L / 2, MP), hinge(L, MP)],
        ),
        16 * MP / L**2,
    ),
    "strip-over-the-hinge": (
        case(beam(L), [strip(glue=plastic(YIELD))], [point(1, 1000)], hinges=[hinge(1000, MP)]),
        strengthened(850) / (1000 * 2000 / L),
    ),
    "strip-beside-the-hinge": (
        case(beam(L), [strip(1600, 2900)], [uniform(1)], hinges=[hinge(L / 2, MP)]),
        8 * MP / L**2,
    ),
    "both-faces": (
        case(
            beam(L, L),
            [
                strip(500, 2000, plastic(YIELD, edge="fillet")),
                strip(2400, 3800, plastic(YIELD), face="top"),
            ],
            [point(1, L / 2)],
            hinges=[hinge(L / 2, MP), hinge(L, MP)],
        ),
        (4 * strengthened(500) + 2 * strengthened(600, TO_TOP)) / L,
    ),
    "strip-pulled-off": (
        case(
            beam(L),
            [strip(1000, 1400, plastic(YIELD, edge="fillet"))],
            [load("point-axial", 1, at=1400, strip=0)],
        ),
        YIELD * WIDTH * 400,
    ),
}


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("name", MECHANISMS)
def test_stands_just_below_the_collapse_load_and_falls_just_above(name, sign):
    mechanism, collapse_load = MECHANISMS[name]
    (step,) = solve(mechanism, history=[0.995 * sign * collapse_load]).steps
    assert all(abs(hinge.moment) <= MP * (1 + 1e-9) for hinge in step.hinges)
    with pytest.raises(ductilis.SolveError) as raised:
        solve(mechanism, history=[1.005 * sign * collapse_load, 0])
    assert raised.value.reason == "collapse"


@pytest.mark.parametrize("glue", [adhesive(), cubic(YIELD), bilinear(YIELD, 0.05)])
def test_adhesive_with_no_ceiling_carries_a_yielded_hinge(glue):
    moment = 3 * strengthened(1350)
    beam_case = case(beam(L), [strip(glue=glue)], [uniform(8 * moment / L**2)])
    (step,) = solve(beam_case, hinges=[hinge(L / 2, MP)]).steps
    assert step.hinges[0].moment == pytest.approx(MP)
    lever = TO_BOTTOM + BEYOND_FACE
    assert step.strips[0].max_force == pytest.approx((moment - MP) / lever, rel=2e-3)


def test_bare_beam_can_collapse_before_its_strip_is_bonded():
    early = uniform(1.01 * 8 * MP / L**2, stage="before-bonding")
    with pytest.raises(ductilis.SolveError) as raised:
        solve(case(beam(L), [strip()], [early], hinges=[hinge(L / 2, MP)]))
    assert raised.value.reason == "collapse"
