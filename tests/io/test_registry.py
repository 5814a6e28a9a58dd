"""An analysis is found from the C++ list, and needs nothing outside its subject's folder."""

import ast
import sys
from pathlib import Path

import pytest

import ductilis
from ductilis import _core
from ductilis._io._examples import example_file, example_files
from ductilis._io._registry import ANALYSES, provided, summarise
from support.command_line import command

PACKAGE = Path(ductilis.__file__).parent
SUBJECTS = {cls.__module__.split(".")[1] for cls in ANALYSES.values()}
EXAMPLE = "long-term-column-single-load"


@pytest.mark.parametrize("name", _core.analyses)
def test_each_analysis_has_public_classes_a_summary_a_figure_and_an_example(name):
    cls = ANALYSES[name]
    subject = cls.__module__.split(".")[1]
    assert cls.__struct_config__.tag == name
    assert subject in ductilis.__all__
    assert {cls.__name__, cls._result_class().__name__} <= set(getattr(ductilis, subject).__all__)
    assert all(provided(name, "text", each) for each in ("summary", "finding", "method"))
    assert provided(name, "figure", "draw")
    assert any(f'analysis = "{name}"' in path.read_text() for path in example_files().values())


def test_no_module_outside_the_subjects_names_an_analysis():
    modules = {f"ductilis.{subject}" for subject in SUBJECTS}
    for path in PACKAGE.rglob("*.py"):
        if path.parent.name in {*SUBJECTS, "points"} or path.name == "_generated.py":
            continue
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                named = {".".join(f"{node.module}.{a.name}".split(".")[:2]) for a in node.names}
                assert not named & modules, path
            assert not (isinstance(node, ast.Constant) and node.value in ANALYSES), path


@pytest.fixture
def bare(monkeypatch):
    """A result, as if its analysis had only just been added."""
    for part in ("text", "figure"):
        monkeypatch.setitem(sys.modules, f"ductilis.creep._long_term_column_{part}", None)
    return ductilis.load(example_file(EXAMPLE)).solve()


def test_an_analysis_with_no_text_gets_a_plain_summary_and_notebook_tables(bare):
    lines = list(summarise(bare))
    assert f"  transformed area: {bare.transformed_area:.0f} mm^2" in lines
    assert "  linear creep exceeded: no" in lines
    assert any(line.startswith("  Checks to") for line in lines)
    assert "transformed area" in bare._repr_html_()


def test_an_analysis_with_no_figure_says_what_it_lacks(bare, tmp_path):
    with pytest.raises(ductilis.InputError, match=r"no figure yet.*_long_term_column_figure"):
        bare.plot()
    with pytest.raises(ductilis.InputError, match=r"no report yet.*_long_term_column_text"):
        bare.report(tmp_path / "report.html")
    done = command("run", example_file(EXAMPLE), "--plot", tmp_path / "figure.png")
    assert done.status == 2
    assert "has no figure yet" in done.err
    assert not list(tmp_path.iterdir())
