"""A study and its summary as tables."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from ductilis._base._grids import Cell, Grid, grid
from ductilis._base._wording import exact, number, shown_unit
from ductilis._cases._batch import check_paths
from ductilis._io._load import load

Summary = Mapping[str, Any]
Written = Callable[[float], str]  # A page and a terminal write numbers differently.

_DEFAULTS = {"sampling": "sobol", "seed": "0", "sensitivity": "no", "method": "monte-carlo"}
_WITHOUT_UNIT = ("log_std", "shape")
_MOST_VALUES = 24


def definition(study: Summary) -> Iterator[Grid]:
    settings = {
        "samples": f"{study['samples']:,}",
        "sampling": study["sampling"],
        "seed": str(study["seed"]),
        "sensitivity": "yes" if study["sensitivity"] else "no",
    }
    method = {"method": study["failure"]["method"]} if study["failure"] else {}
    if not _draws_anything(study):
        del settings["seed"]
        method = {}
    yield _values("", settings)
    if study["failure"]:
        yield _values("failure", _criterion_words(study) | method)
    rows = []
    for varied in study["vary"]:
        unit, size = shown_unit(varied["unit"], varied["path"])
        rows.append([varied["path"], _variation(varied, size), unit])
    yield from grid("vary", ["input", "distribution or values", "unit"], rows)
    pairs = [
        [" and ".join(pair["between"]), pair["kind"], exact(pair["coefficient"])]
        for pair in study["correlation"]
    ]
    yield from grid("correlation", ["between", "kind", "coefficient"], pairs)


def findings(summary: Summary) -> Iterator[Grid]:
    yield from output_grids(summary["outputs"], number)
    yield from index_and_point_grids(summary, number)
    rows = [
        [entry["reason"], f"{entry['count']:,}", str(entry["first_row"]), entry["message"]]
        for entry in summary["failed_rows"]["messages"]
    ]
    yield from grid("Rows that were not solved", ["reason", "rows", "first", "its message"], rows)


def index_and_point_grids(summary: Summary, written: Written) -> Iterator[Grid]:
    """Each output's Sobol indices, and then FORM's design points."""
    for path, indices in summary.get("sensitivity", {}).items():
        rows = [
            [name, *_index(indices, "first_order", name), *_index(indices, "total_order", name)]
            for name in indices["first_order"]
        ]
        heads = ["input", "first order", "95% interval", "total", "95% interval"]
        yield from grid(f"Sobol indices of {path}", heads, rows)
    form = summary.get("failure", {}).get("form")
    for point in (form, *form["other_design_points"]) if form else ():
        rows = []
        for name, value in point["design_point"].items():
            unit, size = _input_unit(summary["study"], name)
            share = f"{point['importance_factors'][name]:.3f}"
            rows.append([name, _number(value, written, size), unit, share])
        caption = f"Design point, at a reliability index of {point['reliability_index']:.4g}"
        yield from grid(caption, ["input", "value", "unit", "importance"], rows)


def output_grids(outputs: Summary, written: Written) -> Iterator[Grid]:
    rows = []
    for path, output in outputs.items():
        if "mean" in output:
            unit, size = shown_unit(output["unit"], path)
            quantiles = map(output["quantiles"].get, ("0.05", "0.5", "0.95"))
            values = [output["mean"], output["std"], output["min"], *quantiles, output["max"]]
            texts = (_number(value, written, size) for value in values)
            rows.append([path, unit, f"{output['count']:,}", *texts])
    heads = ["output", "unit", "rows", "mean", "std", "least", "5%", "median", "95%", "greatest"]
    yield from grid("Outputs", heads, rows)
    for path, output in outputs.items():
        counts = [[word, f"{count:,}"] for word, count in outcomes(output).items()]
        yield from grid(path, ["value", "rows"], counts)


def reliability(summary: Summary, written: Written = number) -> Iterator[Grid]:
    if not (failure := summary.get("failure")):
        return
    output, (side, limit) = _criterion_words(summary["study"]).items()
    caption = f"Failure: {output[1]} {side} {limit}"
    if failure["method"] == "grid":
        heads = ["share of the grid that fails", "if no undecided row does"]
        counts = [f"{failure[key]:,}" for key in ("failures", "undecided")]
        row = [*map(written, reversed(failure["bounds"])), *counts]
        yield from grid(caption, [*heads, "failing rows", "undecided rows"], [row])
        return
    estimates = {failure["method"]: failure}
    if "sampled" in failure:
        estimates["monte-carlo"] = failure["sampled"]
    if "form" in failure:
        estimates["form"] = failure["form"]
    rows = [
        [
            name.replace("form", "FORM"),
            _number(estimate["probability"], written),
            _range(estimate.get("interval"), written),
            _number(estimate["reliability_index"], written),
            _range(estimate.get("reliability_interval"), written),
            *(f"{estimate[k]:,}" if k in estimate else "-" for k in ("failures", "undecided")),
        ]
        for name, estimate in estimates.items()
    ]
    heads = ["method", "probability", "95% interval", "reliability index", "95% interval"]
    yield from grid(caption, [*heads, "failing rows", "undecided rows"], rows)


def outcomes(output: Summary) -> dict[str, int]:
    """The words that occurred, and how often."""
    return {word: count for word, count in output.get("counts", {}).items() if count}


def _input_unit(study: Summary, name: str) -> tuple[str, float]:
    """The unit to show and its size, for a varied input or a limit with a distribution."""
    varied = next((each for each in study["vary"] if each["path"] == name), None)
    return shown_unit(varied["unit"], name) if varied else _failure_unit(study)


def _draws_anything(study: Summary) -> bool:
    limits = (study["failure"] or {}).values()
    is_drawn = any(isinstance(limit, Mapping) and "values" not in limit for limit in limits)
    return study["sampling"] != "grid" or is_drawn


def _values(caption: str, texts: Mapping[str, str]) -> Grid:
    cells = [(key, Cell(text, _DEFAULTS.get(key) == text)) for key, text in texts.items()]
    return Grid(caption, [[Cell(key), cell, Cell("")] for key, cell in cells])


def _failure_unit(study: Summary) -> tuple[str, float]:
    output = study["failure"]["output"]
    return shown_unit(check_paths(load(study["case"]), [], [output]).units[output], output)


def _criterion_words(study: Summary) -> dict[str, str]:
    criterion = study["failure"]
    side = next(key for key in ("above", "below", "equals") if key in criterion)
    unit, size = _failure_unit(study)
    limit = criterion[side]
    if isinstance(limit, Mapping):
        limit = f"{_variation(limit, size)} {unit}"
    elif not isinstance(limit, str):
        limit = ("no", "yes")[int(limit)] if side == "equals" else f"{exact(limit / size)} {unit}"
    return {"output": criterion["output"], side: limit.strip()}


def _variation(varied: Summary, size: float) -> str:
    if "scipy" in varied:
        quantiles = [float(varied["quantiles"][place]) / size for place in (12, 20, 28)]
        low, median, high = map(number, quantiles)
        return f"SciPy's {varied['scipy']}: median {median}, 2.3% below {low}, 2.3% above {high}"
    if values := varied.get("values"):
        if len(values) > _MOST_VALUES:
            ends = f"{exact(min(values) / size)} to {exact(max(values) / size)}"
            return f"{len(values):,} values, {ends}"
        return ", ".join(f"{value / size:.6g}" for value in values)
    parameters = [
        f"{key.replace('_', ' ')} {value / (1 if key in _WITHOUT_UNIT else size):.6g}"
        for key, value in varied.items()
        if key not in ("path", "unit", "distribution")
    ]
    return f"{varied['distribution']}: {', '.join(parameters)}{_moments(varied, size)}"


def _moments(varied: Summary, size: float) -> str:
    """The mean and scatter, by which engineers give a distribution, before any truncation."""
    from scipy import stats

    match varied:
        case {"distribution": "lognormal", "median": median, "log_std": spread}:
            mean, variance = stats.lognorm.stats(spread, scale=median)
        case {"distribution": "gumbel", "location": location, "scale": scale}:
            mean, variance = location + np.euler_gamma * scale, (np.pi * scale) ** 2 / 6
        case {"distribution": "weibull", "shape": shape, "scale": scale, "location": location}:
            mean, variance = stats.weibull_min.stats(shape, location, scale)
        case _:
            return ""
    cut = ", before truncation" if varied.keys() & {"lower", "upper"} else ""
    return f" (mean {mean / size:.6g}, std {np.sqrt(variance) / size:.6g}{cut})"


def _index(indices: Summary, order: str, name: str) -> list[str]:
    value, ends = indices[order][name], indices[f"{order}_interval"][name]
    if value is None:
        return ["-", "-"]
    return [f"{value:z.3f}", " to ".join(f"{end:z.3f}" for end in ends)]


def _number(value: float | None, written: Written, size: float = 1) -> str:
    return "-" if value is None else written(value / size)


def _range(ends: list[float | None] | None, written: Written) -> str:
    """The summary has null for an end that is infinite."""
    if not ends:
        return "-"
    low, high = ends
    return f"{'-∞' if low is None else written(low)} to {'∞' if high is None else written(high)}"
