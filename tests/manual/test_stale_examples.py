"""The command that writes the manual's examples notices when one is out of date."""

import importlib
from pathlib import Path

import pytest

import ductilis

CASE = "creep-en1992-indoor"
PAGE = f"""Before.
<!-- example: case {CASE} -->
<!-- end -->
Between.
<!-- example: run {CASE} -->
<!-- end -->
![Creep](figures/{CASE}.png)
"""


@pytest.fixture
def examples(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[2] / "docs")
    return importlib.import_module("write_examples")


def test_a_page_is_fresh_once_written_and_stale_once_edited(examples, tmp_path):
    page = tmp_path / "page.md"
    page.write_text(PAGE)
    for path, content in list(examples.stale_files([page], tmp_path)):
        path.write_bytes(content)
    fresh = page.read_text()
    assert all(words in fresh for words in ("Before.", "fck = 25", "Between.", "187.5 mm"))
    assert (tmp_path / f"{CASE}.png").read_bytes().startswith(b"\x89PNG")
    assert list(examples.stale_files([page], tmp_path)) == []

    page.write_text(fresh.replace("187.5 mm", "188.5 mm"))
    assert list(examples.stale_files([page], tmp_path)) == [(page, fresh.encode())]


def test_a_figure_is_stale_once_its_curves_move(examples):
    keys = ductilis.load(examples.CASES / f"{CASE}.toml").to_dict()
    before = examples.fingerprint(ductilis.load(keys).solve().plot())
    keys["environment"]["relative_humidity"] = 50.1
    assert examples.fingerprint(ductilis.load(keys).solve().plot()) != before
