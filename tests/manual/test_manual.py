"""The manual's examples run, and give the numbers that its prose quotes."""

import re
from pathlib import Path

import pytest

from ductilis import studies
from support.inputs import cases

ROOT = Path(__file__).parents[2]
PAGES = ["README.md", *sorted(str(path.relative_to(ROOT)) for path in ROOT.glob("docs/**/*.md"))]
USER_PAGES = [page for page in PAGES if not page.startswith("docs/development/")]
STUDY_PAGES = ["docs/guide/studies.md", "docs/guide/reliability.md"]


def text_of(page):
    return (ROOT / page).read_text(encoding="utf-8")


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", text_of(page), re.S)


def run(page):
    names = {}
    exec("\n".join(blocks(page, "python")), names)
    return names


@pytest.fixture(autouse=True)
def _the_files_that_pages_name(tmp_path, monkeypatch):
    (tmp_path / "beam.toml").write_text(cases.text("plastic-fillet"))
    (tmp_path / "beams.csv").write_text(blocks("docs/guide/tables.md", "csv")[0])
    (tmp_path / "study.toml").write_text(blocks("docs/guide/studies.md", "toml")[0])
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", [page for page in USER_PAGES if blocks(page, "python")])
def test_the_python_examples_run_and_give_the_numbers_beside_them(page):
    names = run(page)
    code = "\n".join(blocks(page, "python"))
    for expression, number in re.findall(r"^(\S.*?)  # (-?[0-9.]+)\b", code, re.M):
        digits = len(number.partition(".")[2])
        assert round(float(eval(expression, names)), digits) == float(number), expression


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
def test_the_adhesive_of_the_guides_beam_yields(page):
    assert run(page)["case"].solve().steps[0].strips[0].max_shear == pytest.approx(0.6, rel=1e-3)


def test_the_section_yields_at_its_hand_moment():
    # Two 25 mm bars at 550 MPa, on a lever of about 0.9 times 450 mm.
    curve = run("docs/analyses/section.md")["curve"]
    assert curve.steel_yield.moment == pytest.approx(982 * 550 * 405, rel=0.02)


@pytest.mark.parametrize("page", STUDY_PAGES)
def test_the_study_files_run(page, tmp_path):
    (tmp_path / "beam.toml").write_text(cases.text())
    (tmp_path / "study.toml").write_text("\n".join(blocks(page, "toml")))
    failure = studies.load("study.toml").run("out").summary["failure"]
    assert 0 < failure["interval"][0] < failure["probability"] < 0.1


@pytest.mark.parametrize("page", [page for page in PAGES if page.startswith("docs/analyses/")])
def test_an_analysis_opens_with_a_case_its_output_and_its_figure(page):
    opening = re.split(r"^\|", text_of(page), maxsplit=1, flags=re.M)[0]
    order = r"example: case ([\w-]+) .*example: run \1 .*figures/\1\.png"
    assert re.search(order, opening, re.S)
    assert f'analysis = "{Path(page).stem}"' in blocks(page, "toml")[0]


@pytest.mark.parametrize("page", [page for page in PAGES if page.startswith("docs/analyses/")])
def test_the_numbers_in_bold_are_in_the_output(page):
    printed = " ".join(blocks(page, "text")[0].split())
    for quoted in re.findall(r"\*\*(-?\d[^*]*)\*\*", text_of(page)):
        assert re.search(rf"(?<![\d.]){re.escape(quoted)}(?!\d)", printed), quoted
