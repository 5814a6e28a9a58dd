"""Every field and every reported number, against the displacement-based reference.

Mismatches are relative to each quantity's own peak. A yielding reference gets vertices at the
product's yield fronts. That only speeds its convergence: a misplaced front would still show.
"""

import numpy as np
import pytest

from support.bonded import reference
from support.bonded.builders import solve
from support.bonded.catalogue import CUBIC, HINGED, LINEAR, PATH_DEPENDENT, YIELDING
from support.bonded.comparison import (
    around_thin_gaps,
    mismatches,
    summary_mismatches,
    yield_fronts,
    zone_mismatch,
)

SMOOTH = reference.Grading(degree=8, at_edge=0.1, at_section=0.1, growth=0.8, elements=4)
CURVED = reference.Grading(degree=6, at_edge=0.015, at_section=0.2, growth=0.6, elements=60)
FRONTED = reference.Grading(degree=5, at_edge=0.02, at_section=0.1, growth=0.8, elements=12)
# Adhesive that turns back leaves kinks away from any front, so this mesh is dense throughout.
KINKED = reference.Grading(degree=3, at_edge=0.02, at_section=0.2, growth=0.6, elements=100)

# Strain jumps at a yield front, and the reference's peel and strip moment ripple beside one.
STRAINS = ["strip shear_strain", "strip plastic_strain"]
PEELS = ["strip peel_concrete", "strip peel_strip"]
ROUGH = [*STRAINS, *PEELS, "strip moment"]


def compare(agrees, adhesive, result, states, shear, reported):
    against = "finite elements of the same model"
    agrees(f"{adhesive}: shear", against, mismatches(result, states)["strip shear"], shear)
    worst = np.max(list(summary_mismatches(result, states).values()))
    agrees(f"{adhesive}: strip ends, reactions, hinges, dissipation", against, worst, reported)


def beyond(limit, found, but=()):
    return {name: value for name, value in found.items() if name not in but and not value <= limit}


@pytest.mark.parametrize("name", LINEAR | HINGED)
def test_linear_adhesive(name, agrees):
    case = (LINEAR | HINGED)[name]
    states = reference.solve(case, SMOOTH, increments=3 if name in HINGED else 1)
    for method in ("closed-form", "shooting"):
        result = solve(case, method=method)
        assert result.summary.method == method
        fields = mismatches(result, states)
        assert not beyond(2e-5, fields, but=["strip moment"])
        assert not beyond(2e-4, fields)
        compare(agrees, "linear, by each method", result, states, shear=2e-5, reported=1e-7)


@pytest.mark.parametrize("name", CUBIC)
def test_cubic_adhesive(name, agrees):
    result, states = solve(CUBIC[name]), reference.solve(CUBIC[name], CURVED)
    fields = mismatches(result, states)
    assert not beyond(3e-4, fields, but=[*PEELS, "strip moment"])
    assert not beyond(3e-3, fields)
    compare(agrees, "cubic", result, states, shear=1e-4, reported=1e-4)  # The default tolerance.


@pytest.mark.parametrize("name", YIELDING)
def test_yielding_adhesive(name, agrees):
    result = solve(YIELDING[name])
    states = reference.solve(YIELDING[name], FRONTED, 2, yield_fronts(result))
    fields, integrals = mismatches(result, states), mismatches(result, states, integrate=True)
    assert not beyond(3e-4, fields, but=ROUGH)
    assert not beyond(2e-4, integrals, but=[*STRAINS, "strip moment"])
    assert not beyond(3e-2, integrals)
    compare(agrees, "yielding", result, states, shear=1e-4, reported=1e-5)
    assert zone_mismatch(result, states) < 0.01


@pytest.mark.parametrize("name", PATH_DEPENDENT)
def test_adhesive_that_unloads_locally(name, agrees):
    result = solve(PATH_DEPENDENT[name])
    # A front that recedes leaves a tooth in the reference's plastic strain at each load step, and
    # only in a thin gap do those show in the shear.
    gaps = around_thin_gaps(result)
    increments = 80 if gaps else 20
    states = reference.solve(PATH_DEPENDENT[name], KINKED, increments, yield_fronts(result), gaps)
    fields, integrals = mismatches(result, states), mismatches(result, states, integrate=True)
    assert not beyond(1e-3, fields, but=[*ROUGH, "strip shear", "strip shear_force"])
    assert not beyond(1e-3, integrals, but=[*PEELS, "strip moment"])
    assert not beyond(1e-2, integrals, but=["strip moment"])
    # At the default tolerance, the product's own load steps leave up to 1.3e-3 in the shear.
    compare(agrees, "unloading locally", result, states, shear=3e-3, reported=1e-3)
    assert zone_mismatch(result, states) < 0.02


def test_yield_fronts_that_pass_those_of_another_strip_stay_on_their_own():
    case = PATH_DEPENDENT["both-faces-yield"]
    for step in solve(case).steps:
        for given, strip in zip(case["strips"], step.strips, strict=True):
            edges = [x for zone in strip.plastic_zones for x in (zone.start, zone.end)]
            assert edges
            assert [given["start"], *edges, given["end"]] == sorted(
                [given["start"], *edges, given["end"]]
            )


def test_one_load_step_would_not_pass_for_the_path():
    case = PATH_DEPENDENT["opposed-loads"]
    shortcut = reference.solve(case, KINKED, increments=1)
    assert mismatches(solve(case), shortcut)["strip shear"] > 0.3


def test_shear_error_follows_the_tolerance():
    case = CUBIC["cubic-rubber"]
    states = reference.solve(case, CURVED)
    tolerances = [1e-2, 1e-4, 1e-6]
    errors = [mismatches(solve(case, tolerance=t), states)["strip shear"] for t in tolerances]
    assert errors[0] > errors[1] > errors[2]
    assert all(error < tolerance for error, tolerance in zip(errors, tolerances, strict=True))


def test_path_error_follows_the_tolerance():
    case = PATH_DEPENDENT["opposed-loads"]
    loose, tight = solve(case, tolerance=1e-2), solve(case, tolerance=1e-4)
    states = reference.solve(case, KINKED, 40, yield_fronts(tight))
    loose_error, tight_error = (mismatches(r, states)["strip force"] for r in (loose, tight))
    assert tight_error < loose_error < 1e-2
