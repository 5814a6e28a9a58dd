"""The figure, the report and the notebook tables of any analysis's result."""

import fnmatch
import functools
import os
import warnings
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ductilis._base import _files
from ductilis._base._errors import ResultWarning
from ductilis._base._grids import Grid
from ductilis._cases._analysis import Case, Result
from ductilis._cases._checks import check_grids
from ductilis._cases._generated import Check
from ductilis._cases._paths import case_key, case_paths
from ductilis._drawing.method import OTHERWISE, Defaults, DefaultValue, Method
from ductilis._io._registry import provided, required
from ductilis._reports.page import Report, notebook_tables, write_report
from ductilis._reports.tables import Layout

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def plot(result: Result, title: str) -> "Figure":
    from ductilis._drawing.canvas import figure_of

    draw = required(result.case.analysis, "figure", "draw", "figure")
    # A figure may solve variants of the case, whose warnings are not about this result.
    with warnings.catch_warnings(action="ignore", category=ResultWarning):
        return figure_of(functools.partial(draw, result), title)


def report(result: Result, path: str | os.PathLike[str]) -> None:
    target = _files.destination(path, _files.PAGES)
    method, checks = method_of(result.case), _checks(result)
    shortfall = result._shortfall()
    finding = required(result.case.analysis, "text", "finding", "report")(result)
    page = Report(
        title=result.case.title,
        method=method,
        verdict=f"{shortfall} {finding} {_verdict(checks)}".lstrip(),
        fails=bool(shortfall) or not all(check.ok for check in checks),
        inputs={"": [*case_grids(result.case)]},
        figures=[plot(result, title="")],
        results=[*_result_grids(result)],
        checks=[*check_grids(checks)],
        warnings=_warnings(result),
        version=result.version,
        scope=result.scope()._by_heading(),
    )
    write_report(page, target)


def notebook_html(result: Result) -> str:
    grids = [*check_grids(_checks(result)), *_result_grids(result)]
    case, method = result.case, provided(result.case.analysis, "text", "method")
    title = case.title or (method(case).name if method else case.analysis)
    alarms = [*filter(None, [result._shortfall()]), *_warnings(result)]
    return notebook_tables(title, grids, alarms, result.scope()._by_heading())


def method_of(case: Case) -> Method:
    method: Method = required(case.analysis, "text", "method", "report")(case)
    return method


def case_grids(case: Case) -> Iterator[Grid]:
    """The inputs, with what applies for the keys that are left out."""
    paths = case_paths(case)
    defaults: Defaults = {}
    for pattern, rule in method_of(case).defaults.items():
        for path in fnmatch.filter(paths, pattern) if "*" in pattern else [pattern]:
            key = case_key(case, path)
            words = key.otherwise.replace("`", "") if key else ""
            if isinstance(rule, DefaultValue):
                defaults[path] = rule._replace(rule=rule.rule or words)
            else:
                defaults[path] = words if rule is OTHERWISE else rule
    return Layout(defaults).grids(case, skip=("title", "format"))


def _result_grids(result: Result) -> Iterator[Grid]:
    return Layout().grids(result, skip=("version", "case", "warnings", "checks"))


def _checks(result: Result) -> Sequence[Check]:
    return getattr(result, "checks", ())


def _warnings(result: Result) -> list[str]:
    return [f"{notice.message} ({notice.code})" for notice in result.warnings]


def _verdict(checks: Sequence[Check]) -> str:
    if not checks:
        return "No clause of a code is checked."
    failing = sum(not check.ok for check in checks)
    words = f"Checks: {len(checks) - failing} ok"
    words += f", {failing} FAILING." if failing else ", none failing."
    if rated := [check for check in checks if check.utilisation is not None]:
        worst = max(rated, key=lambda check: check.utilisation or 0)
        words += f" The greatest utilisation is {worst.utilisation:z.3f} ({worst.name})."
    return words
