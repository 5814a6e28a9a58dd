"""The colours and marks that all figures share."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure, SubFigure
from matplotlib.transforms import offset_copy

from ductilis._base._wording import brief

Style = dict[str, Any]  # Keywords for matplotlib.

# After Okabe and Ito, which readers with any colour vision tell apart.
BLUE, RED, GREEN, ORANGE, PURPLE, SKY = COLOURS = (
    "#0072b2",
    "#d55e00",
    "#009e73",
    "#e69f00",
    "#cc79a7",
    "#56b4e9",
)
INK, GREY, CONCRETE = "#222222", "#808080", "#dcdcdc"
CLEAR = {"facecolor": "white", "edgecolor": "none", "pad": 0.3}  # Behind a label.

# What a value in N and mm is divided by, to be in kN, kNm, mm/m, mrad and 1/km.
KN, KNM, PER_MILLE, MRAD, PER_KM = 1e3, 1e6, 1e-3, 1e-3, 1e-6


def stacked(figure: Figure, *heights: float) -> list[SubFigure]:
    """Parts of these heights in inches, each with margins of its own. A height of 0 gives none."""
    present = [height for height in heights if height]
    figure.set_figheight(sum(present))
    return list(figure.subfigures(len(present), squeeze=False, height_ratios=present)[:, 0])


def zero_line(axes: Axes) -> None:
    axes.axhline(0, color=GREY, linewidth=0.6, zorder=1)


def mark(axes: Axes, x: Any, y: Any, marker: str, colour: str, label: str = "") -> None:
    """Open markers, which a legend explains if they have a label."""
    axes.plot(x, y, marker, color=colour, markerfacecolor="white", label=label, zorder=4)


def mark_demand(axes: Axes, x: Any, y: Any, ok: bool | None, label: str = "") -> None:
    marker, colour = ("D", INK) if ok else ("X", RED)
    axes.plot(x, y, marker, color=colour, markersize=5 if ok else 7, label=label, zorder=5)


def tag(axes: Axes, text: str, x: float, y: float, offset: tuple[float, float], **how: Any) -> None:
    """Small text, `offset` points away from a place and aligned so as to leave it clear."""
    across, up = np.sign(offset).astype(int)
    style: Style = {
        "ha": ("center", "left", "right")[across],
        "va": ("center", "bottom", "top")[up],
        "fontsize": 7,
        "color": INK,
        "zorder": 6,
    }
    axes.annotate(text, (x, y), offset, textcoords="offset points", **(style | how))


def label_extremes(axes: Axes) -> None:
    """Writes the greatest and the least value of the lines drawn so far."""
    points = np.concatenate([np.asarray(line.get_xydata()) for line in axes.lines])
    x, y = points[~np.isnan(points[:, 0])].T
    for sign in (1, -1):
        most = (sign * y).max()
        if most > 1e-3 * np.abs(y).max() and most > 1e-9:
            place = np.argmax(sign * y >= (1 - 1e-6) * most)
            up = (sign > 0) != axes.yaxis_inverted()
            tag(axes, brief(y[place]), x[place], y[place], (0, 2 if up else -2))


def runs(x: Any, holds: Any) -> list[tuple[float, float]]:
    """The stretches of x over which something holds at two points or more."""
    edges = np.flatnonzero(np.diff(holds, prepend=False, append=False)).reshape(-1, 2)
    return [(x[first], x[after - 1]) for first, after in edges if after - first > 1]


def empty_panel(axes: Axes, text: str) -> None:
    """Explains a panel that has nothing to show."""
    axes.set_axis_off()
    axes.text(0.5, 0.5, text, transform=axes.transAxes, ha="center", va="center", color=GREY)


def legend(axes: Axes, **where: Any) -> None:
    """With each label once, and nothing if there is none."""
    handles, labels = axes.get_legend_handles_labels()
    if once := {label: handles[labels.index(label)] for label in labels}:
        axes.legend(once.values(), once.keys(), **where)


def legend_below(axes: Axes, columns: int = 1) -> None:
    """For a panel with no corner that is sure to be free."""
    under = offset_copy(axes.transAxes, axes.get_figure(root=True), y=-26, units="points")
    legend(axes, loc="upper center", bbox_to_anchor=(0.5, 0), bbox_transform=under, ncols=columns)


def logarithmic(axes: Axes, which: str = "x") -> None:
    """A logarithmic axis with plain numbers on it."""
    axis = axes.xaxis if which == "x" else axes.yaxis
    (axes.set_xscale if which == "x" else axes.set_yscale)("log")
    axis.set_major_formatter(lambda value, _: f"{value:,.0f}" if value >= 1 else f"{value:g}")

    def between(value: float, _: float) -> str:
        low, high = axis.get_view_interval()
        return f"{value:g}" if high < 99 * low and f"{value:e}"[0] in "25" else ""

    axis.set_minor_formatter(between)
