import re
from pathlib import Path

import pytest

from ductilis import studies
from support.inputs import cases

ROOT = Path(__file__).parents[2]
STUDY_PAGES = ["docs/guide/studies.md", "docs/guide/reliability.md"]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.S)


@pytest.fixture(autouse=True)
def _the_files_that_pages_name(tmp_path, monkeypatch):
    (tmp_path / "beam.toml").write_text(cases.text("plastic-fillet"))
    (tmp_path / "beams.csv").write_text(blocks("docs/guide/tables.md", "csv")[0])
    (tmp_path / "study.toml").write_text(blocks("docs/guide/studies.md", "toml")[0])
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    "page",
    [
        "README.md",
        "docs/guide/cases-and-results.md",
        "docs/guide/batch.md",
        "docs/guide/tables.md",
        *STUDY_PAGES,
    ],
)
def test_the_python_examples_run(page):
    names = {}
    exec("\n".join(blocks(page, "python")), names)
    assert names["case"].solve().steps[0].strips[0].max_shear == pytest.approx(0.6, rel=1e-3)


@pytest.mark.parametrize("page", STUDY_PAGES)
def test_the_study_files_run(page, tmp_path):
    (tmp_path / "beam.toml").write_text(cases.text())
    (tmp_path / "study.toml").write_text("\n".join(blocks(page, "toml")))
    failure = studies.load("study.toml").run("out").summary["failure"]
    assert 0 < failure["interval"][0] < failure["probability"] < 0.1
