"""A study's figure, report and notebook tables."""

import os
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ductilis._base import _files
from ductilis._drawing.method import Method
from ductilis._io._load import load
from ductilis._reports.page import Report, notebook_tables, write_report
from ductilis._reports.results import case_grids, method_of
from ductilis.studies import _report_tables
from ductilis.studies._report_tables import Summary
from ductilis.studies._result import StudyResult

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_SAMPLINGS = {
    "sobol": "scrambled Sobol points",
    "random": "independent random points",
    "latin-hypercube": "the points of a Latin hypercube",
    "grid": "all combinations of the inputs' values",
}
_PROBABILITIES = {
    "monte-carlo": "The probability is the share of rows that fail. Its interval is the exact "
    "binomial one of Clopper and Pearson.",
    "grid": "Nothing is sampled, so the share of rows that fail is no estimate of a probability, "
    "and has no confidence interval.",
    "form": "The probability is that of the first-order reliability method (FORM), which puts a "
    "plane through the most likely failing point. It has no error bound.",
    "importance-sampling": "The probability is found by importance sampling about the design "
    "points of the first-order reliability method (FORM). Its interval is a normal one.",
}


def plot(result: StudyResult) -> "Figure":
    from ductilis.studies import _figure

    return next(_figure.pages(result, _title(result.summary["study"])))


def report(result: StudyResult, path: str | os.PathLike[str]) -> None:
    from ductilis.studies import _figure

    target = _files.destination(path, _files.PAGES)
    summary = result.summary
    study = summary["study"]
    case = load(study["case"])
    page = Report(
        title=_title(study),
        method=_method(summary, method_of(case)),
        verdict=_verdict(summary),
        fails=False,
        inputs={
            "The study": [*_report_tables.definition(study)],
            "The case, in which the varied inputs replace these values": [*case_grids(case)],
        },
        figures=_figure.pages(result),
        results=[*_report_tables.findings(summary)],
        checks=[*_report_tables.reliability(summary)],
        warnings=summary["warnings"],
        version=summary["version"],
    )
    write_report(page, target)


def results_html(summary: Summary) -> str:
    grids = [*_report_tables.reliability(summary), *_report_tables.findings(summary)]
    return notebook_tables(_title(summary["study"]) or "Study", grids, summary["warnings"])


def study_html(study: dict[str, Any]) -> str:
    return notebook_tables(_title(study) or "Study", _report_tables.definition(study))


def _title(study: Summary) -> str:
    return str(study["title"] or study["case"].get("title", ""))


def _verdict(summary: Summary) -> str:
    sentences = []
    if rows := summary["samples"]:
        sentences.append(
            f"Of {rows:,} rows, {rows - summary['failed_rows']['count']:,} were solved."
        )
    if failure := summary.get("failure"):
        words = f"The probability of failure is {failure['probability']:.3g}"
        if summary["study"]["sampling"] == "grid":
            words = f"The share of the grid that fails is {failure['probability']:.3g}"
        if interval := failure["interval"]:
            words += f", with a 95% interval of {interval[0]:.3g} to {interval[1]:.3g}"
        sentences.append(f"{words}.")
    return " ".join(sentences)


def _method(summary: Summary, of_case: Method) -> Method:
    return of_case._replace(
        name=f"Study: {of_case.name[0].lower()}{of_case.name[1:]}",
        paragraphs=[" ".join(_sentences(summary)), *of_case.paragraphs],
        caption="The scatter of the outputs, and what it depends on."
        + " Intervals are of 95% confidence." * (summary["study"]["sampling"] != "grid"),
    )


def _sentences(summary: Summary) -> Iterator[str]:
    study = summary["study"]
    if summary["samples"]:
        yield f"The case is solved for {_SAMPLINGS[study['sampling']]}."
        yield "An output's statistics are of the rows that have it."
    if study["correlation"]:
        yield "Correlated inputs are joined by a Gaussian copula (the Nataf model)."
    if study["failure"]:
        yield _PROBABILITIES[summary["failure"]["method"]]
    if study["failure"] and summary["samples"]:
        yield "A row that was not solved, or that lacks the output, counts as a failure."
    if study["sensitivity"]:
        yield "First-order Sobol indices are by Saltelli's estimator, and total ones by Jansen's."
    if summary["samples"] and study["sampling"] != "grid":
        yield "Intervals take the rows as independent."
    yield "Each solve uses the method below."
