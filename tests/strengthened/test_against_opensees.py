import multiprocessing
from concurrent.futures import ProcessPoolExecutor

import pytest

from support.differences import relative
from support.opensees_loader import import_opensees
from support.strengthened.opensees_beam import difference, fine_curve
from support.strengthened.strengthened_cases import (
    BOTH_FACES,
    EPOXY,
    PARABOLA,
    UNIFORM,
    beam,
    plastic,
    strip,
)


@pytest.fixture(scope="module")
def peer():
    """A process of its own, since after an analysis `wipe` leaves OpenSees unsafe to reuse."""
    import_opensees()
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        yield pool


# The last adhesive yields right up to the point loads, where only one model has a hinge length.
@pytest.mark.parametrize(
    ("what", "adhesive", "keys", "allowed"),
    [
        ("curve, with epoxy", EPOXY, {}, 0.005),
        ("curve, yielding under a uniform load", plastic(1.3), {"loads": [UNIFORM]}, 0.005),
        ("curve, yielding up to point loads", plastic(1.6), {}, 0.025),
    ],
)
def test_the_load_deflection_curve(peer, what, adhesive, keys, allowed, agrees):
    case = beam(section=BOTH_FACES, concrete=PARABOLA, strips=[strip(adhesive=adhesive)], **keys)
    result = case.solve()
    strain = result.strips[0].debonding_strain
    expected = peer.submit(fine_curve, case, strain).result()
    assert result.failure.mode == "crack-debonding"
    of_load = relative(result.failure.load_factor, expected[1][-1])
    agrees("failure load", "OpenSeesPy", of_load, 2e-3)
    curve = result.curve.deflection, result.curve.load_factor
    agrees(what, "OpenSeesPy", difference(curve, expected), allowed)
    assert (result.strips[0].plastic_length > 300) == ("yield_stress" in adhesive)
