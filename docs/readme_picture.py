"""Draws the picture of the README and the first page, which is no single result's figure."""

from matplotlib.figure import Figure

import ductilis
from ductilis._drawing import canvas, drawing
from ductilis._drawing.drawing import BLUE, GREY, KN, RED
from ductilis._io._examples import example_file

EPOXY = {"thickness": 1.5, "modulus": 5000, "shear_modulus": 1900}


def draw(figure: Figure) -> None:
    keys = ductilis.load(example_file("strengthened-beam-ductile")).to_dict()
    del keys["design"], keys["unload_from"]
    ductile = ductilis.load(keys).solve()
    keys["strips"][0]["adhesive"] = EPOXY
    epoxy = ductilis.load(keys).solve()

    figure.set_figheight(2.6)
    curves, forces = figure.subplots(1, 2, width_ratios=[1.5, 1])
    for result, name, colour, offset in (
        (epoxy, "epoxy", RED, (7, 0)),
        (ductile, "ductile adhesive", BLUE, (-1, -6)),
        (ductile.bare, "no strip", GREY, (-1, -6)),
    ):
        failure = result.failure
        curves.plot(result.curve.deflection, result.curve.load_factor, color=colour, linewidth=1.8)
        curves.plot(failure.deflection, failure.load_factor, "X", color=colour, markersize=7)
        words = f"{name}: {failure.mode.replace('-', ' ')}"
        drawing.tag(curves, words, failure.deflection, failure.load_factor, offset, color=colour)
    for result, colour in ((epoxy, RED), (ductile, BLUE)):
        (strip,) = result.strips
        forces.plot(strip.x, strip.force / KN, color=colour, linewidth=1.8)
    curves.margins(y=0.1)
    curves.set(
        title="A 5 m beam with a carbon strip, loaded to failure", xlim=(0, None), ylim=(0, None)
    )
    curves.set(xlabel="deflection (mm)", ylabel="load factor")
    forces.set(title="The strip at failure", xlim=(0, 5000), ylim=(0, None))
    forces.set(xlabel="x (mm)", ylabel="force (kN)")


def figure() -> Figure:
    return canvas.figure_of(draw)
