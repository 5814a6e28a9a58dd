"""Every door says what a verdict covers."""

import html

import pytest

import ductilis
from ductilis._io._examples import example_files
from ductilis._io._registry import ANALYSES, summarise
from support.reports.report_cases import report, solved


@pytest.mark.parametrize("analysis", list(ANALYSES))
@pytest.mark.usefixtures("unarranged")
def test_summary_report_notebook_and_json_state_the_scope(analysis, tmp_path):
    result = solved(next(name for name in example_files() if name.startswith(analysis)))
    scope = result.scope()
    summary = " ".join(" ".join(summarise(result)).split())
    for text in (summary, report(result, tmp_path).text, html.unescape(result._repr_html_())):
        assert "Checked" in text
        assert ("no verdict" in text) == (not scope.checked)
        for phrase in (*scope.checked, *scope.not_checked, *scope.assumed):
            assert phrase in text
    assert result.to_dict()["scope"]["not_checked"] == list(scope.not_checked)
    for check in getattr(result, "checks", ()):
        assert any(f"{check.edition}, {check.clause}" in phrase for phrase in scope.checked)


def test_checks_of_one_kind_are_named_once():
    checked = solved("continuous-beam-hoops").scope().checked
    assert [phrase.partition(":")[0] for phrase in checked] == [
        "collapse load factor",
        "rotation",
        "redistribution",
    ]


def test_a_stored_result_opens_whatever_the_wording_of_its_scope():
    result = solved("continuous-beam-hoops")
    stored = result.to_dict() | {"scope": {"checked": ["other", "words"]}}
    assert ductilis.load_result(stored).scope() == result.scope()
