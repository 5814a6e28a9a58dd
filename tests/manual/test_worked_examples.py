"""The worked examples run, and reach the conclusions that they are there to show."""

import runpy
from pathlib import Path

WORKED = Path(__file__).parents[2] / "examples" / "worked"


def test_a_ductile_adhesive_keeps_the_strength_and_gives_the_ductility_back():
    found = runpy.run_path(WORKED / "ductile_adhesive.py")
    epoxy, chosen = found["epoxy"], found["chosen"]
    assert epoxy.bare.failure.load_factor < found["TARGET"] <= chosen.failure.load_factor
    assert (epoxy.failure.mode, chosen.failure.mode) == ("crack-debonding", "concrete-crushing")
    assert chosen.ductility.deflection > 2 * epoxy.ductility.deflection


def test_the_hoops_chosen_are_the_widest_that_reach_the_target():
    found = runpy.run_path(WORKED / "hoops_for_ductility.py")
    ductility = dict(zip(found["pitches"], found["table"][found["DUCTILITY"]], strict=True))
    assert ductility[found["widest"]] >= found["TARGET"] > ductility[found["widest"] + 25]


def test_form_and_sampling_agree_on_a_beams_reliability():
    found = runpy.run_path(WORKED / "beam_reliability.py")
    low, high = found["sampled"]["interval"]
    assert 0 < low < found["form"]["probability"] < high < 1e-3
