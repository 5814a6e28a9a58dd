"""The figure of a hoop field."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ductilis._cases._quantities import Array
from ductilis._drawing import drawing
from ductilis.confinement._hoop_field import HoopFieldResult

_MOST_HOOPS = 12


def draw(result: HoopFieldResult, figure: Figure) -> None:
    radius, hoops = result.case.core.radius, result.case.hoops
    width = hoops.width or hoops.bar_diameter or 0
    centres, low, high = _view(result, width)
    r = radius * np.sin(np.linspace(0, np.pi / 2, 70))
    z = np.linspace(low, high, 40 * max(len(centres), 4) + 1)
    fields = result.fields(r[:, None], z)
    is_tall = high - low > 1.5 * radius
    above, below = drawing.stacked(figure, 4.3, 2.2)
    panels = above.subplots(*((1, 4) if is_tall else (2, 2)), sharex=True, sharey=True)
    for axes, name in zip(panels.flat, ("radial", "hoop", "axial", "shear"), strict=True):
        _contours(axes, r, z, getattr(fields, name).T, name, is_tall)
        outer = 1.05 * radius
        for centre in centres:
            foot, head = centre - width / 2, centre + width / 2
            axes.fill([radius, outer, outer, radius], [foot, foot, head, head], color=drawing.INK)
        axes.set(xlim=(0, outer), ylim=(low, high), xlabel="r (mm)", ylabel="z (mm)")
        axes.label_outer()
    radial, axial = below.subplots(1, 2)
    _profiles(radial, axial, result, r, centres, width)


def _view(result: HoopFieldResult, width: float) -> tuple[list[float], float, float]:
    """The hoops to show, and the range of z. Of a long group, its upper end."""
    hoops, radius = result.case.hoops, result.case.core.radius
    pitch = hoops.pitch or 0
    if hoops.count is None:
        return [-pitch, 0, pitch], -pitch - width / 2, pitch + width / 2
    centres = [hoop.z for hoop in result.hoops][-_MOST_HOOPS:]
    beyond = width / 2 + 0.7 * radius
    before = beyond if len(centres) == hoops.count else pitch / 2
    return centres, centres[0] - before, centres[-1] + beyond


def _contours(axes: Axes, r: Array, z: Array, stress: Array, name: str, is_tall: bool) -> None:
    # Even in r, since the points crowd toward the surface.
    even = stress[:, np.searchsorted(r, np.linspace(0, r[-1], 50))]
    low, high = np.quantile(even, [0.015, 0.985])
    if name == "shear":
        low, high = -max(-low, high), max(-low, high)
    axes.set_title(f"{name.capitalize()} stress")
    axes.grid(visible=False)
    if high - low < 1e-6 * max(abs(high), 1):
        drawing.tag(axes, f"{round(high, 6):z.4g} MPa\nthroughout", r[-1] / 2, z.mean(), (0, 0))
        return
    # The stress on the axis lies in the middle of a band, or the uniform core would show stripes.
    centre, step = np.median(stress[:, 0]), (high - low) / 12
    below, above = round((low - centre) / step), round((high - centre) / step)
    levels = centre + step * (np.arange(below, above + 2) - 0.5)
    ticks = np.asarray(MaxNLocator(3 if is_tall else 5).tick_values(low, high))
    colours = "RdBu_r" if name == "shear" else "YlGnBu"
    filled = axes.contourf(r, z, stress, levels, cmap=colours, extend="both")
    assert axes.figure
    axes.figure.colorbar(
        filled,
        ax=axes,
        location="bottom" if is_tall else "right",
        ticks=ticks[(levels[0] < ticks) & (ticks < levels[-1])],
        label="MPa",
        aspect=14,
    )


def _profiles(
    radial: Axes,
    axial: Axes,
    result: HoopFieldResult,
    r: Array,
    centres: list[float],
    width: float,
) -> None:
    hoops = result.case.hoops
    under = min(centres, key=abs)
    single = hoops.count == 1 or hoops.pitch is None
    beside = under + (width if single else (hoops.pitch or 0) / 2)
    for z, place, colour in (
        (under, "under a hoop", drawing.BLUE),
        (beside, "beside it" if single else "between hoops", drawing.RED),
    ):
        fields = result.fields(r, z)
        radial.plot(r, fields.radial, color=colour, label=f"{place}, z = {z:zg} mm")
        axial.plot(r, fields.axial.round(6), color=colour)
    if uniform := result.uniform_radius:
        radial.axvspan(0, uniform, color=drawing.GREY, alpha=0.12, lw=0, label="uniform core")
    radial.set(xlabel="r (mm)", ylabel="radial stress (MPa)")
    axial.set(xlabel="r (mm)", ylabel="axial stress (MPa)")
    drawing.zero_line(radial)
    drawing.legend(radial, loc="upper left", framealpha=0)
