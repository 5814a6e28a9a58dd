"""--plot and --report, the files that they write, and what they import."""

import errno
import json
import os
import subprocess
import sys
from xml.etree import ElementTree

import matplotlib as mpl
import pytest

import ductilis
from ductilis._base import _files
from ductilis._drawing import canvas
from ductilis._io._examples import example_file
from support.command_line import command
from support.reports.report_cases import SHOWN_TITLE, TITLE, keys, solved

CASE = example_file("confined-column-unconfined")


def blank(title):
    return canvas.figure_of(lambda figure: None, title)


@pytest.mark.usefixtures("unarranged")
def test_run_writes_both_files_and_still_prints_its_result(tmp_path):
    picture, page = tmp_path / "a.PDF", tmp_path / "a.html"
    status, out, err = command("run", CASE, "--json", "--plot", picture, "--report", page)
    assert (status, err) == (0, "")
    assert json.loads(out)["analysis"] == "confined-column"
    assert picture.read_bytes().startswith(b"%PDF")
    assert sorted(tmp_path.iterdir()) == [picture, page]
    ductilis.load(CASE).solve().report(tmp_path / "again.html")
    assert (tmp_path / "again.html").read_bytes() == page.read_bytes()


def test_a_title_stays_text_in_a_figure_whatever_the_settings(tmp_path):
    with mpl.rc_context({"text.usetex": True, "svg.fonttype": "path"}):
        figure = blank(TITLE)
        for ending in _files.PICTURES:
            canvas.save(figure, tmp_path / f"a{ending}")
        assert mpl.rcParams["text.usetex"]
    texts = ElementTree.parse(tmp_path / "a.svg").iterfind(".//{*}text")
    assert " ".join(text.text for text in texts) == SHOWN_TITLE
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")


def test_a_long_title_fits_its_figure():
    figure = blank("W" * 1000)
    assert figure.texts[0].get_window_extent().width < figure.bbox.width


@pytest.mark.parametrize(
    ("option", "name", "complaint"),
    [
        ("--plot", "a.jpg", "must end in .png, .svg or .pdf"),
        ("--report", "case.toml", "must end in .html or .htm"),
        ("--report", "none/a.html", "cannot be written: there is no folder"),
        ("--plot", "folder.png", "cannot be written: it is a folder"),
        ("--plot", "a" * 300 + ".png", "cannot be written: File name too long"),
    ],
    ids=["picture", "case", "no folder", "folder", "long"],
)
def test_a_bad_file_is_refused_and_nothing_is_touched(option, name, complaint, tmp_path):
    case = tmp_path / "case.toml"
    case.write_bytes(CASE.read_bytes())
    (tmp_path / "folder.png").mkdir()
    status, _, err = command("run", case, option, tmp_path / name)
    assert status == 2
    assert err.startswith(f"error: {tmp_path / name} {complaint}")
    assert case.read_bytes() == CASE.read_bytes()
    assert len(list(tmp_path.rglob("*"))) == 2


@pytest.mark.usefixtures("unarranged")
def test_a_full_disk_leaves_the_earlier_report(tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    page = tmp_path / "a.html"
    page.write_text("earlier")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(OSError, match=r"No space left on device: .*a\.html"):
        solved("confined-column-unconfined").report(page)
    assert [(path, path.read_text()) for path in tmp_path.iterdir()] == [(page, "earlier")]


def test_a_link_stays_a_link(tmp_path):
    (tmp_path / "link.html").symlink_to(tmp_path / "real.html")
    _files.write_bytes(tmp_path / "link.html", b"new")
    assert (tmp_path / "real.html").read_bytes() == b"new"


def test_libraries_load_only_when_used_and_pyplot_never():
    script = f"""
import sys, ductilis, ductilis._cli
def loaded():
    print(*(name in sys.modules for name in ("jinja2", "matplotlib", "matplotlib.pyplot")))
for name in ductilis._io._registry.ANALYSES:
    ductilis._io._registry.provided(name, "text", "summary")
result = ductilis.load({keys("confined-column-unconfined")!r}).solve()
loaded()
result._repr_html_()
loaded()
print(result.plot()._repr_png_()[1:4])
loaded()
"""
    out = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    expected = ["False False False", "True False False", "b'PNG'", "True True False"]
    assert out.stdout.splitlines() == expected
