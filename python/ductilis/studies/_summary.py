"""The content of summary.json. It comes from the finished rows, so no run's history shows."""

from collections.abc import Iterator, Mapping
from typing import Any

import pyarrow.compute as pc

from ductilis.studies._form import Form
from ductilis.studies._plan import Plan
from ductilis.studies._probability import counted_probability, weighted_probability
from ductilis.studies._sensitivity import sobol_indices
from ductilis.studies._series import IMPORTANCE, ROWS
from ductilis.studies._statistics import NumberStatistics, RowCounts, WordStatistics
from ductilis.studies._store import Store

_FEW_FAILURES = 10
_NO_OUTCOME = "auto"  # A case asks for it, and the result names what was chosen.


def summarise(plan: Plan, stores: Mapping[str, Store], form: Form | None) -> dict[str, Any]:
    counts = _row_counts(stores.get(ROWS))
    failed = counts.failed_rows()
    summary: dict[str, Any] = {
        "samples": plan.samples,
        "failed_rows": failed,
        "warned_rows": counts.warned_rows(),
        "outputs": _outputs(plan, stores[ROWS], failed["count"]) if stores else {},
    }
    if plan.failure:
        method = plan.method if plan.is_random else "grid"
        summary["failure"] = {"method": method} | _failure(plan, stores, form)
    if plan.sensitivity:
        paths = (path for path in plan.outputs if path not in plan.choices)
        summary["sensitivity"] = {path: sobol_indices(plan, stores, path) for path in paths}
    warnings = form.warnings if form else []
    return summary | {"warnings": [*plan.warnings, *_warnings(plan, summary), *warnings]}


def _row_counts(rows: Store | None) -> RowCounts:
    counts = RowCounts()
    for index, block in enumerate(rows.blocks(["ok", "warnings"]) if rows else ()):
        counts.add_warnings(block["warnings"])
        if rows and not pc.all(block["ok"]).as_py():
            counts.add_failures(rows.block(index, RowCounts.COLUMNS))
    return counts


def _outputs(plan: Plan, rows: Store, failed: int) -> dict[str, Any]:
    statistics: dict[str, NumberStatistics | WordStatistics] = {
        path: WordStatistics(word for word in plan.choices[path] if word != _NO_OUTCOME)
        if path in plan.choices
        else NumberStatistics(plan.samples)
        for path in plan.outputs
    }

    def prepare(block: Any) -> dict[str, Any]:
        return {path: statistics[path].prepare(block[path]) for path in block.column_names}

    while paths := [path for path in statistics if not statistics[path].done]:
        for block in rows.blocks(paths, prepare):
            for path in paths:
                statistics[path].add(block[path])
        for path in paths:
            statistics[path].end_pass()
    return {
        path: {
            "unit": plan.units[path],
            "count": each.count,
            "failed": failed,
            "absent": plan.samples - failed - each.count,
            **each.summary(),
        }
        for path, each in statistics.items()
    }


def _failure(plan: Plan, stores: Mapping[str, Store], form: Form | None) -> dict[str, Any]:
    if form is None:
        return counted_probability(stores[ROWS], plan)
    first_order = form.summary(plan)
    if plan.method == "importance-sampling":
        estimate = weighted_probability([stores[ROWS], stores[IMPORTANCE]], plan.samples)
        failed = _row_counts(stores[IMPORTANCE]).failed_rows()
        return estimate | {"failed_importance_rows": failed, "form": first_order}
    estimate = {
        "probability": first_order["probability"],
        "interval": None,
        "reliability_index": first_order["reliability_index"],
        "form": first_order,
    }
    if stores:
        estimate["sampled"] = counted_probability(stores[ROWS], plan)
    return estimate


def _warnings(plan: Plan, summary: Mapping[str, Any]) -> Iterator[str]:
    of_all = f"of {plan.samples:,} rows"
    if failed := summary["failed_rows"]["count"]:
        reasons = ", ".join(f"{n:,} {why}" for why, n in summary["failed_rows"]["reasons"].items())
        yield f"{failed:,} {of_all} failed ({reasons}). The outputs' statistics are of the rest."
    for code, count in summary["warned_rows"].items():
        yield f"{count:,} {of_all} have the warning {code}."
    for path, output in summary["outputs"].items():
        if output["absent"]:
            yield f"{output['absent']:,} {of_all} were solved but have no {path}."
    for path, indices in summary.get("sensitivity", {}).items():
        if indices["left_out"]:
            count = f"{indices['left_out']:,} of {plan.samples:,} samples"
            yield f"The Sobol indices of {path} leave out {count} that lack it, and may be biased."
    if plan.failure:
        yield from _failure_warnings(plan, summary["failure"])


def _failure_warnings(plan: Plan, failure: Mapping[str, Any]) -> Iterator[str]:
    if "sampled" in failure:
        low, high = failure["sampled"]["interval"]
        if not low <= failure["probability"] <= high:
            yield f"FORM's probability lies outside the sample's interval, {low:.3g} to {high:.3g}."
    if plan.method == "form":
        if others := sum(each["probability"] for each in failure["form"]["other_design_points"]):
            yield f"FORM's probability may be too low: other design points add up to {others:.3g}."
        return
    if failure["undecided"]:
        what = "probability" if plan.is_random else "failing share"
        yield (
            f"The {what} counts {failure['undecided']:,} undecided rows as failures. "
            f"If none of them is one, it is {failure['bounds'][0]:.3g}."
        )
    if plan.sampling == "grid":
        if plan.is_random:
            yield "Each row of the grid has one draw of the limit: go by the interval."
    elif failure["failures"] < _FEW_FAILURES:
        more = "more samples" + (" or importance sampling" if plan.method == "monte-carlo" else "")
        yield f"Only {failure['failures']} rows pass the limit: go by the interval, or use {more}."
