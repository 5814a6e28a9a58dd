import re
import subprocess
from pathlib import Path

import pytest

import ductilis

DOCS = Path(__file__).parents[2] / "docs"


def code(page, language):
    text = (DOCS / page).read_text(encoding="utf-8")
    return "\n".join(re.findall(f"```{language}\n(.*?)```", text, re.S))


def test_the_python_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    exec(code("guide/embedding.md", "python"), names)
    assert names["forces"][0, 0] == pytest.approx(15 * 300 * 500 + 200 * 1000)
    assert (tmp_path / "curve.csv").read_text().startswith("strain,stress,inelastic_strain\n")


def test_the_c_example_builds_without_cmake(tmp_path):
    (tmp_path / "example.c").write_text(code("guide/c-api.md", "c"))
    include = Path(ductilis.get_include())
    lib = include.with_name("lib")
    flags = [f"-I{include}", f"-L{lib}", f"-Wl,-rpath,{lib}", "-lductilis"]
    subprocess.run(["cc", "-std=c99", "example.c", *flags], cwd=tmp_path, check=True)
    assert subprocess.check_output(tmp_path / "a.out") == b"2.77\n2.49 1.93 1\n"
