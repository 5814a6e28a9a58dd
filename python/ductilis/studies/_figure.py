"""A study's figure: histograms, convergence and sensitivities."""

import functools
import textwrap
from collections.abc import Callable, Iterator, Mapping, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ductilis._base._wording import brief, shown_unit
from ductilis._drawing import drawing
from ductilis._drawing.canvas import figure_of
from ductilis._drawing.drawing import BLUE, GREY, INK, RED, SKY
from ductilis.studies import _figure_data
from ductilis.studies._report_tables import Summary, outcomes
from ductilis.studies._result import StudyResult

Panel = Callable[[Axes], None]

_PANELS_ON_A_PAGE = 6
_MOST_BARS = 8
_CLEAR_OF_LEGEND = 0.76  # Of a histogram's height.


def pages(result: StudyResult, title: str = "") -> Iterator[Figure]:
    """Each is drawn only when it is asked for."""
    panels = _panels(result)
    for start in range(0, len(panels), _PANELS_ON_A_PAGE):
        yield figure_of(functools.partial(_draw, panels[start : start + _PANELS_ON_A_PAGE]), title)


def _panels(result: StudyResult) -> list[Panel]:
    """The most telling first: those of the output that fails, or else of the first output."""
    summary = result.summary
    criterion = summary["study"]["failure"] or {}
    paths = sorted(summary["outputs"], key=lambda path: path != criterion.get("output"))
    reliability = [*_reliability_panels(summary)]
    found: list[Panel] = []
    for path in paths:
        is_first = not found
        found.append(functools.partial(_histogram, summary, path))
        found += reliability if is_first else []
        if summary["outputs"][path].get("std"):
            found += _output_panels(result, path, with_mean=is_first and not criterion)
    return found or reliability


def _draw(shown: Sequence[Panel], figure: Figure) -> None:
    rows = [shown[start : start + 2] for start in range(0, len(shown), 2)]
    for part, row in zip(drawing.stacked(figure, *[2.85] * len(rows)), rows, strict=True):
        for axes, panel in zip(part.subplots(1, len(row), squeeze=False)[0], row, strict=True):
            panel(axes)


def _reliability_panels(summary: Summary) -> Iterator[Panel]:
    failure = summary.get("failure", {})
    if summary["study"]["sampling"] != "grid" and "convergence" in failure.get("sampled", failure):
        yield functools.partial(_convergence, failure)
    if "form" in failure:
        yield functools.partial(_importance, failure["form"])


def _output_panels(result: StudyResult, path: str, with_mean: bool) -> Iterator[Panel]:
    summary = result.summary
    if summary["study"]["sampling"] == "grid":
        for varied in summary["study"]["vary"]:
            if len(set(varied["values"])) > 1:
                yield functools.partial(_response, result, path, varied)
        return
    if with_mean:
        yield functools.partial(_running_mean, result, path)
    if path in summary.get("sensitivity", {}):
        yield functools.partial(_sobol, summary["sensitivity"][path], path)
    else:
        yield functools.partial(_correlations, result, path)


def _axis(path: str, unit: str, width: int = 44) -> tuple[str, float]:
    shown, size = shown_unit(unit, path)
    return _folded(path, width) + (f" ({shown})" if shown else ""), size


def _folded(path: str, width: int) -> str:
    """Broken into lines after its dots."""
    lines = textwrap.wrap(path.replace(".", ". "), width + path.count("."), break_long_words=False)
    return "\n".join(line.replace(". ", ".") for line in lines)


def _histogram(summary: Summary, path: str, axes: Axes) -> None:
    output = summary["outputs"][path]
    label, size = _axis(path, output["unit"])
    if met := outcomes(output):
        bars = axes.barh(list(met), list(met.values()), 0.6, color=SKY)
        axes.set_ylim(max(len(met), 3) - 0.5, -0.5)
        axes.bar_label(bars, fmt="{:,.0f}", padding=2, fontsize=7)
        axes.margins(x=0.2)
        axes.set(title="Outcomes", xlabel=f"rows, by\n{label}")
        return
    if "counts" in output or not output["histogram"]["counts"]:
        drawing.empty_panel(axes, f"No row has\n{label}")
        return
    edges, counts = np.array(output["histogram"]["edges"]) / size, output["histogram"]["counts"]
    if len(counts) == 1:
        axes.vlines(edges[0], 0, counts[0], color=SKY, linewidth=12)
    else:
        merged = 1 if output["count"] >= 4000 else 2 if output["count"] >= 500 else 4
        heights = np.reshape(counts, (-1, merged)).sum(axis=1)
        axes.stairs(heights, edges[::merged], fill=True, color=SKY)
        _statistics(axes, output, size)
    criterion = summary["study"]["failure"] or {}
    for side in ("above", "below"):
        if criterion.get("output") == path and isinstance(limit := criterion.get(side), float):
            words = f"fails {side} {limit / size:.5g}"
            axes.axvline(limit / size, 0, _CLEAR_OF_LEGEND, color=RED, label=words)
    lacking = summary["samples"] - output["count"]
    title = f"Histogram of {output['count']:,} rows" + (f"; {lacking:,} lack it" if lacking else "")
    axes.set(title=title, xlabel=label, ylabel="rows", ylim=(0, 1.35 * axes.get_ylim()[1]))
    axes.locator_params(axis="x", nbins=6)
    drawing.legend(axes, loc="upper right", framealpha=0.95)


def _statistics(axes: Axes, output: Summary, size: float) -> None:
    if output["mean"] is not None:
        mean = output["mean"] / size
        axes.axvline(
            mean, 0, _CLEAR_OF_LEGEND, color=INK, linewidth=0.9, label=f"mean {brief(mean)}"
        )
    ends = [end / size for end in map(output["quantiles"].get, ("0.05", "0.95")) if end is not None]
    for end in ends if len(ends) == 2 else ():
        label = f"5% and 95%: {' and '.join(map(brief, ends))}"
        axes.axvline(end, 0, _CLEAR_OF_LEGEND, color=INK, linewidth=0.8, linestyle=":", label=label)


def _convergence(failure: Summary, axes: Axes) -> None:
    steps = failure.get("sampled", failure)["convergence"]
    samples, estimate, lower, upper = (
        np.array(steps[key], dtype=float) for key in ("samples", "probability", "lower", "upper")
    )
    seen = [*estimate[estimate > 0], *lower[-1:][lower[-1:] > 0], upper[-1]]
    if form := failure.get("form"):
        label = f"FORM {form['probability']:.3g}"
        axes.axhline(form["probability"], color=RED, linestyle="--", linewidth=0.9, label=label)
        seen += [form["probability"]] * (form["probability"] > 0)
    floor = min(seen) / 4
    axes.fill_between(
        samples, np.maximum(lower, floor), upper, color=SKY, alpha=0.3, lw=0, label="95% interval"
    )
    label = f"estimate {estimate[-1]:.3g}" if estimate[-1] else "no row fails"
    positive = np.where(estimate > 0, estimate, np.nan)
    axes.plot(samples, positive, "o-", markevery=[-1], markersize=3, color=BLUE, label=label)
    drawing.logarithmic(axes, "x")
    drawing.logarithmic(axes, "y")
    axes.set_ylim(floor, min(20 * max(seen), 1.1))
    axes.set(title="Convergence", xlabel="samples", ylabel="probability of failure")
    drawing.legend(axes, loc="best")


def _running_mean(result: StudyResult, path: str, axes: Axes) -> None:
    label, size = _axis(path, result.summary["outputs"][path]["unit"], width=30)
    samples, mean, error = _figure_data.running_mean(result, path)
    low, high = (mean - 1.96 * error) / size, (mean + 1.96 * error) / size
    axes.fill_between(samples, low, high, color=SKY, alpha=0.3, lw=0, label="95% interval")
    axes.plot(samples, mean / size, "o-", markevery=[-1], markersize=3, color=BLUE, label="mean")
    drawing.logarithmic(axes)
    axes.set(title="Convergence", xlabel="samples", ylabel=label)
    drawing.legend(axes, loc="upper right")


def _ranked(axes: Axes, values: Mapping[str, float | None]) -> list[str]:
    """Names the rows of a bar chart, with the largest on top."""
    names = sorted(values, key=lambda name: -abs(values[name] or 0))[:_MOST_BARS]
    labels = [
        _folded(name, 20) if len(name) < 70 else f"{_folded(name[:50], 20)}…" for name in names
    ]
    axes.set_yticks(range(len(names)), labels, fontsize=6.5)
    axes.set_ylim(max(len(names), 2) - 0.4, -0.6)
    axes.grid(visible=False, axis="y")
    if len(names) < len(values):
        axes.set_ylabel(f"the largest {len(names)} of {len(values)}", color=GREY)
    return names


def _sobol(indices: Summary, path: str, axes: Axes) -> None:
    names = _ranked(axes, indices["total_order"])
    for key, shift, colour, label in (
        ("first_order", -0.18, SKY, "first order"),
        ("total_order", 0.18, BLUE, "total"),
    ):
        values = np.array([indices[key][name] for name in names], dtype=float)
        ends = np.array([indices[f"{key}_interval"][name] for name in names], dtype=float)
        places = np.arange(len(names)) + shift
        axes.barh(places, values, 0.36, color=colour, label=label)
        axes.hlines(places, ends[:, 0], ends[:, 1], color=INK, linewidth=0.7)
    axes.set(title="Sobol indices", xlabel=f"share of the variance of\n{_folded(path, 32)}")
    drawing.legend(axes, loc="lower right")


def _bars(axes: Axes, values: Mapping[str, float]) -> None:
    names = _ranked(axes, values)
    bars = axes.barh(range(len(names)), [values[name] for name in names], 0.55, color=BLUE)
    axes.bar_label(bars, fmt="{:z.2f}", padding=2, fontsize=7)


def _importance(form: Summary, axes: Axes) -> None:
    _bars(axes, form["importance_factors"])
    title = f"FORM: reliability index {form['reliability_index']:.3g}"
    axes.set(title=title, xlabel="importance factor", xlim=(0, 1.15))


def _correlations(result: StudyResult, path: str, axes: Axes) -> None:
    _bars(axes, _figure_data.rank_correlations(result, path))
    axes.axvline(0, color=GREY, linewidth=0.6)
    label = f"rank correlation with\n{_folded(path, 32)}"
    axes.set(title="Sensitivity", xlabel=label, xlim=(-1.45, 1.45), xticks=[-1, -0.5, 0, 0.5, 1])


def _response(result: StudyResult, path: str, varied: Summary, axes: Axes) -> None:
    across, x_size = _axis(varied["path"], varied["unit"])
    up, size = _axis(path, result.summary["outputs"][path]["unit"], width=30)
    x, least, mean, most = _figure_data.response(result, path, varied["path"])
    style = "o-" if len(x) <= 30 else "-"
    is_alone = len(result.summary["study"]["vary"]) == 1
    axes.plot(x / x_size, mean / size, style, markersize=3, color=BLUE, label="mean")
    if not is_alone:
        band, label = (least / size, most / size), "range over the other inputs"
        axes.fill_between(x / x_size, *band, color=SKY, alpha=0.3, lw=0, label=label)
        drawing.legend(axes, loc="best")
    axes.set(title="Over the grid", xlabel=across, ylabel=up)
