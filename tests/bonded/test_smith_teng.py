"""Interfacial shear against Smith and Teng, Engineering Structures 23 (2001) 857-871.

Their adhesive is a bed of shear springs between members of equal curvature, which gives

    tau'' - lambda^2 tau + m1 lambda^2 V = 0,    tau'(0) = -m2 M(0).

Its slip leaves out the adhesive's own rotation, so it falls short of ours by a little less than
the adhesive's thickness over the lever arm. Near the strip's end the curvatures are not equal,
and it falls shorter still.
"""

import numpy as np
import pytest

from support.bonded.builders import beam, case, solve, strip, uniform

SPAN, GAP, LOAD, WIDTH, DEPTH, CONCRETE = 3000, 300, 50, 200, 300, 30000
EA, EI = CONCRETE * WIDTH * DEPTH, CONCRETE * WIDTH * DEPTH**3 / 12


def smith_teng_shear(x, plate):
    """x runs from the plate's end."""
    t, c = plate["thickness"], plate["adhesive"]["thickness"]
    springs = plate["adhesive"]["shear_modulus"] / c
    axial, bending = plate["modulus"] * WIDTH * t, EI + plate["modulus"] * WIDTH * t**3 / 12
    y = (DEPTH + t) / 2
    decay = np.sqrt(springs * WIDTH * (y * (y + c) / bending + 1 / EA + 1 / axial))
    m1, m2 = springs * y / (decay**2 * bending), springs * DEPTH / (2 * EI)
    end_term = (m2 * GAP * (SPAN - GAP) / 2 - m1) * np.exp(-decay * x) / decay
    return LOAD * (end_term + m1 * (SPAN / 2 - GAP - x))


@pytest.mark.parametrize("edge", ["square", "fillet"])
@pytest.mark.parametrize(("thickness", "modulus"), [(4, 100000), (1.2, 165000), (4, 200000)])
@pytest.mark.parametrize("glue_thickness", [2, 0.5])
def test_shear_away_from_the_end(edge, thickness, modulus, glue_thickness, agrees):
    glue = {"thickness": glue_thickness, "modulus": 2000, "shear_modulus": 740, "edge": edge}
    plate = strip(GAP, SPAN - GAP, glue, width=WIDTH, thickness=thickness, modulus=modulus)
    section = beam(SPAN, axial_stiffness=EA, bending_stiffness=EI, to_bottom=DEPTH / 2)
    x = np.geomspace(20, 1100, 30)
    shear = solve(case(section, [plate], [uniform(LOAD)])).fields(GAP + x).strips[0].shear
    excess = shear / smith_teng_shear(x, plate) - 1
    omitted = excess[x > DEPTH] / (glue_thickness / ((DEPTH + thickness) / 2))
    assert 0.75 < omitted.min() <= omitted.max() < 1
    assert excess.min() > 0
    agrees("shear beyond 20 mm from the end", "Smith and Teng", excess.max(), 0.08)
