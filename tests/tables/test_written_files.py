"""What becomes of a file that is in the way, and of files when a pipe closes or Ctrl-C comes."""

import os
import stat
import subprocess
import sys

import openpyxl
import pytest

from support.command_line import command
from support.studies.study_cases import BARE_BEAM, DEFLECTION, LOAD, bundled, contents
from support.studies.table_cases import workbook

STUDY = f"""
case = "beam.toml"
samples = 16
outputs = "{DEFLECTION}"
vary."{LOAD}" = {{ distribution = "normal", mean = 50, std = 5 }}
"""
BATCH = ["batch", "beam.toml", "in.csv", "-o", DEFLECTION, "--to"]


@pytest.fixture(autouse=True)
def _in_a_folder_of_inputs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {
        "beam.toml": BARE_BEAM,
        "study.toml": STUDY,
        "in.csv": f"{LOAD}\n50",
    }.items():
        (tmp_path / name).write_text(text)


@pytest.mark.parametrize(
    "arguments",
    [
        [*BATCH, "old.csv"],
        ["run", "beam.toml", "--report", "old.html"],
        ["run", "beam.toml", "--plot", "old.png"],
        ["study", "study.toml", "--to", "out", "--report", "old.html"],
    ],
)
def test_a_write_protected_file_is_refused_before_the_solve(arguments, tmp_path):
    (tmp_path / arguments[-1]).write_text("signed")
    (tmp_path / arguments[-1]).chmod(0o444)
    before = contents(tmp_path)
    done = command(*arguments)
    assert (done.status, done.out, contents(tmp_path)) == (2, "", before)
    assert "write-protected" in done.err


def test_a_write_protected_folder_or_export_is_left(tmp_path):
    (tmp_path / "out").mkdir(0o555)
    assert command("study", "study.toml", "--to", "out").status == 2
    assert command(*BATCH, "out/a.csv").status == 2
    assert not list((tmp_path / "out").iterdir())
    (tmp_path / "in.csv").chmod(0o444)
    with pytest.raises(PermissionError, match="write-protected"):
        bundled("confined-column-unconfined").solve().to_table("in.csv")
    assert (tmp_path / "in.csv").read_text() == f"{LOAD}\n50"


@pytest.mark.parametrize("link", [os.symlink, os.link])
def test_a_link_stays_and_its_file_keeps_its_permissions(link, tmp_path):
    target = tmp_path / "real.csv"
    target.write_text("old")
    target.chmod(0o640)
    link(target, "link.csv")
    assert command(*BATCH, "link.csv").status == 0
    assert target.samefile("link.csv")
    assert target.read_text().startswith(LOAD)
    assert stat.S_IMODE(target.stat().st_mode) == 0o640


def test_a_study_follows_a_link_to_a_new_folder(tmp_path):
    (tmp_path / "link").symlink_to("real")
    assert command("study", "study.toml", "--to", "link").status == 0
    assert (tmp_path / "real" / "summary.json").exists()


def test_a_workbook_is_replaced_only_if_it_holds_results_alone(tmp_path):
    for _ in range(2):
        assert command(*BATCH, "out.xlsx").status == 0
    (tmp_path / "out.xlsx").write_bytes(workbook(results=[[1]], notes=[["mine"]]))
    done = command(*BATCH, "out.xlsx")
    assert (done.status, "would be lost (notes)" in done.err) == (2, True)
    assert openpyxl.load_workbook("out.xlsx").sheetnames == ["results", "notes"]


@pytest.mark.parametrize(
    "arguments",
    [
        ["run", "beam.toml", "--json", "--report", "a.html"],
        ["study", "study.toml", "--to", "out", "--plot", "a.svg"],
        [*BATCH, "a.csv"],
    ],
)
def test_a_closed_pipe_loses_no_file(arguments, tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer) as pipe:
        subprocess.run(
            [sys.executable, "-m", "ductilis", *arguments], stdout=pipe, stderr=pipe, check=True
        )
    assert (tmp_path / arguments[-1]).stat().st_size > 0


def interrupted(script):
    start = "import os, signal, sys, time\nsignal.signal(signal.SIGINT, signal.default_int_handler)"
    done = subprocess.run([sys.executable, "-c", f"{start}\n{script}"], capture_output=True)
    return done.returncode, done.stdout


def test_ctrl_c_while_scipy_loads_its_table_spoils_nothing(tmp_path):
    script = """
import numpy as np
from ductilis import studies
load = np.load
def interrupting(*arguments, **keys):
    np.load = load
    os.kill(os.getpid(), signal.SIGINT)
    time.sleep(0.05)
    return load(*arguments, **keys)
np.load = interrupting
try:
    studies.load("study.toml").run("out")
except KeyboardInterrupt:
    print("interrupted")
studies.load("study.toml").run("out")
"""
    assert interrupted(script) == (0, b"interrupted\n")
    assert command("study", "study.toml", "--to", "unbroken").status == 0
    assert contents(tmp_path / "out") == contents(tmp_path / "unbroken")


@pytest.mark.parametrize("work", ["Dropping(); time.sleep(60); print('went on')", "mistaking()"])
def test_ctrl_c_that_a_library_drops_or_mistakes_ends_the_command(work):
    script = f"""
from ductilis import _cli
class Dropping:
    def __del__(self):
        signal.raise_signal(signal.SIGINT)
def mistaking():
    try:
        signal.raise_signal(signal.SIGINT)
    except KeyboardInterrupt:
        raise ImportError from None
def app(**_):
    {work}
_cli._commands.app = app
_cli.main()
"""
    assert interrupted(script) == (130, b"")
