"""However a study is cut up, stopped or spread over a cluster, its folder ends the same."""

import contextlib
import errno
import json
import os
import pty
import re
import resource
import signal
import subprocess
import sys
import threading
import time

import distributed
import pytest

import ductilis
from ductilis import studies
from ductilis.studies import _engines
from ductilis.studies._sampling import BLOCK
from support.command_line import command
from support.studies.study_cases import BARE_BEAM, DEFLECTION, LOAD, STIFFNESS, contents

# Over two blocks, with some rows that fail and some that warn.
STUDY = f"""
case = "beam.toml"
samples = {BLOCK + 3000}
sampling = "latin-hypercube"
seed = 7
outputs = ["summary.method"]
failure = {{ output = "{DEFLECTION}", above = {{ distribution = "normal", mean = 40, std = 4 }} }}
[vary]
"{LOAD}" = {{ distribution = "gumbel", mean = 50, cov = 0.2 }}
"{STIFFNESS}" = {{ distribution = "normal", mean = 3e12, cov = 0.35 }}
"""


def write_study(folder, study=STUDY, case=BARE_BEAM):
    (folder / "beam.toml").write_text(case)
    (folder / "study.toml").write_text(study)
    return folder / "study.toml"


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    return write_study(tmp_path_factory.mktemp("study"))


@pytest.fixture(scope="module")
def unbroken(study):
    assert studies.load(study).run(study.parent / "out").summary["failed_rows"]["count"] > 0
    return contents(study.parent / "out")


@pytest.fixture
def solved_rows(monkeypatch):
    """The length of each piece that this process solves."""
    lengths, solve = [], _engines.solve_piece

    def counting(*arguments):
        table, seconds = solve(*arguments)
        lengths.append(table.shape[0])
        return table, seconds

    monkeypatch.setattr(_engines, "solve_piece", counting)
    return lengths


def pieces(folder):
    return list(folder.glob("rows/_pieces/*.parquet"))


def wait_for(condition):
    deadline = time.monotonic() + 300
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.005)


@contextlib.contextmanager
def started(study, folder, chunk, **options):
    arguments = ["-m", "ductilis", "study", study, "--to", folder, "--chunk", str(chunk)]
    options = {"stderr": subprocess.PIPE, "stdout": subprocess.DEVNULL, "text": True} | options
    with subprocess.Popen([sys.executable, *arguments], **options) as process:
        try:
            yield process
        finally:
            process.kill()


def interrupt_after(monkeypatch, count):
    solve, calls = _engines.solve_piece, iter(range(count))

    def solving(*arguments):
        if next(calls, None) is None:
            raise KeyboardInterrupt
        return solve(*arguments)

    monkeypatch.setattr(_engines, "solve_piece", solving)


@pytest.mark.parametrize(("threads", "chunk"), [(1, BLOCK), (3, 7001)])
def test_threads_and_chunks_change_no_byte(study, unbroken, tmp_path, threads, chunk):
    studies.load(study).run(tmp_path, threads=threads, chunk=chunk)
    assert contents(tmp_path) == unbroken


def test_a_running_study_is_refused_and_a_killed_one_resumes(
    study, unbroken, tmp_path, solved_rows
):
    with started(study, tmp_path, chunk=5) as process:
        wait_for(lambda: len(pieces(tmp_path)) >= 3)
        process.send_signal(signal.SIGSTOP)
        os.waitpid(process.pid, os.WUNTRACED)
        before = contents(tmp_path)
        refused = command("study", study, "--to", tmp_path)
        assert (refused.status, contents(tmp_path)) == (2, before)
        assert "still running" in refused.err
    kept = 5 * len(pieces(tmp_path))
    resumed = command("study", study, "--to", tmp_path)
    assert resumed.err.startswith(f"Resuming: {kept:,} of")
    assert sum(solved_rows) == BLOCK + 3000 - kept
    assert contents(tmp_path) == unbroken


def test_ctrl_c_on_a_terminal_with_a_progress_bar(study, unbroken, tmp_path):
    ours, theirs = pty.openpty()
    shown = b""
    options = {
        "stderr": theirs,
        "env": os.environ | {"TERM": "xterm", "COLUMNS": "100"},
        # A test runner in the background passes on an ignored SIGINT.
        "preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    }
    with (
        started(study, tmp_path, chunk=5, **options) as process,
        os.fdopen(ours, "rb", 0) as terminal,
    ):
        os.close(theirs)
        wait_for(lambda: len(pieces(tmp_path)) >= 3)
        process.send_signal(signal.SIGINT)
        while b"resumes" not in shown:
            shown += terminal.read(4096)
        assert process.wait() == 130
    assert re.search(r"━.* of 68,536 rows, \S*\d:\d\d:\d\d\S* left", shown.decode())
    assert command("study", study, "--to", tmp_path).status == 0
    assert contents(tmp_path) == unbroken


def test_a_full_disk(study, unbroken, tmp_path, solved_rows):
    """Pieces fit under the limit, but the block that joins them does not."""

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (10**6, 10**6))

    with started(study, tmp_path, chunk=10000, preexec_fn=limit) as process:
        error = process.communicate()[1]
    assert process.returncode == 1
    assert "part-00000000.parquet" in error
    assert "the same command resumes" in error
    assert "Traceback" not in error
    assert command("study", study, "--to", tmp_path).status == 0
    assert (sum(solved_rows), contents(tmp_path)) == (3000, unbroken)


def test_a_disk_that_fills_at_any_write(tmp_path, monkeypatch):
    study = studies.load(write_study(tmp_path, STUDY.replace(str(BLOCK + 3000), "30")))
    study.run(tmp_path / "unbroken")
    # The manifest, three pieces, their block and the summary.
    for count in range(6):
        writes = iter(range(count))

        def sync(_, writes=writes):
            if next(writes, None) is None:
                raise OSError(errno.ENOSPC, "No space left on device")

        with monkeypatch.context() as patch:
            patch.setattr(os, "fsync", sync)
            with pytest.raises(OSError, match="No space"):
                study.run(tmp_path / str(count), chunk=10)
        assert not (tmp_path / str(count) / "summary.json").exists()
        study.run(tmp_path / str(count))
        assert contents(tmp_path / str(count)) == contents(tmp_path / "unbroken")


@pytest.mark.parametrize("sampling", ["sobol", "random"])
def test_resuming_in_a_later_block_or_series(sampling, tmp_path, monkeypatch):
    for module in (studies._sampling, studies._store, studies._run):
        monkeypatch.setattr(module, "BLOCK", 64)
    text = STUDY.replace("latin-hypercube", sampling).replace(str(BLOCK + 3000), "200")
    text = 'sensitivity = true\nmethod = "importance-sampling"' + text.replace("0.35", "0.1")
    study = studies.load(write_study(tmp_path, text))
    study.run(tmp_path / "unbroken", chunk=64)
    for count in (5, 6, 11):
        with monkeypatch.context() as patch:
            interrupt_after(patch, count)
            with pytest.raises(KeyboardInterrupt):
                study.run(tmp_path / "broken", chunk=50)
    study.run(tmp_path / "broken")
    assert contents(tmp_path / "broken") == contents(tmp_path / "unbroken")


def test_only_a_damaged_block_is_solved_again(study, unbroken, tmp_path, solved_rows):
    for name, content in unbroken.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(content)
    studies.load(study).run(tmp_path)
    assert solved_rows == []
    os.truncate(tmp_path / "rows" / "part-00000001.parquet", 1000)
    with pytest.raises(ductilis.InputError, match="has lost rows"):
        studies.StudyResult(tmp_path).rows()
    studies.load(study).run(tmp_path)
    assert (sum(solved_rows), contents(tmp_path)) == (3000, unbroken)


@pytest.mark.parametrize(
    ("old", "new", "key"),
    [
        ("seed = 7", "seed = 8", "seed"),
        ("cov = 0.2", "cov = 0.2000001", "vary"),
        ("mean = 40", "mean = 41", "failure"),
        ("axial_stiffness = 4.5e8", "axial_stiffness = 4.6e8", "case"),
    ],
)
def test_a_different_study_is_refused(study, unbroken, tmp_path, old, new, key):
    other = write_study(tmp_path, STUDY.replace(old, new), BARE_BEAM.replace(old, new))
    refused = command("study", other, "--to", study.parent / "out")
    assert (refused.status, contents(study.parent / "out")) == (2, unbroken)
    assert f"holds a different study (see its {key})" in refused.err


def test_the_same_study_in_other_words_is_not_refused(study, unbroken, tmp_path):
    other = write_study(tmp_path, "# Again\n" + STUDY.replace("cov = 0.2", 'std = "10 kN/m"'))
    assert command("study", other, "--to", study.parent / "out").status == 0
    assert contents(study.parent / "out") == unbroken


@pytest.mark.parametrize("name", ["notes.txt", "summary.json", "study.json"])
def test_a_folder_of_other_files_is_refused(study, tmp_path, name):
    (tmp_path / name).write_text("{}")
    assert command("study", study, "--to", tmp_path).status == 2
    assert command("study", study, "--to", tmp_path / name).status == 2
    assert contents(tmp_path) == {name: b"{}"}


@pytest.mark.parametrize(
    ("key", "value", "message"),
    [
        ("version", "0.0.1", "begun by ductilis 0.0.1"),
        ("format", 2, "format = 2 is newer"),
        ("fingerprint", [0.0] * 6, "draws other samples"),
    ],
)
def test_rows_of_two_versions_are_never_mixed(study, unbroken, tmp_path, key, value, message):
    (tmp_path / "study.json").write_text(
        json.dumps(json.loads(unbroken["study.json"]) | {key: value})
    )
    with pytest.raises(ductilis.InputError, match=message):
        studies.load(study).run(tmp_path)
    with pytest.raises(ductilis.InputError, match="holds no finished study"):
        studies.StudyResult(tmp_path)


@contextlib.contextmanager
def worker(address, folder):
    """Without a nanny, which would spend seconds on replacing one that is killed."""
    arguments = [sys.executable, "-m", "distributed.cli.dask_worker", address, "--no-nanny"]
    arguments += ["--nthreads", "1", "--host", "127.0.0.1", "--local-directory", folder]
    arguments += ["--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    with subprocess.Popen(arguments) as process:
        try:
            yield
        finally:
            process.kill()


def test_a_cluster_that_loses_a_worker_gives_the_same_bytes(study, unbroken, tmp_path, solved_rows):
    with (
        distributed.LocalCluster(
            n_workers=0,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            silence_logs=50,
        ) as cluster,
        worker(cluster.scheduler_address, tmp_path / "first"),
        worker(cluster.scheduler_address, tmp_path / "second"),
        distributed.Client(cluster, set_as_default=False) as client,
    ):
        client.wait_for_workers(2, timeout=300)
        run = command(
            "study", study, "--to", tmp_path / "a", "--scheduler", client.scheduler.address
        )
        assert (run.status, contents(tmp_path / "a")) == (0, unbroken)

        victim = min(client.run(os.getpid).values())
        midway = []

        def kill():
            wait_for(lambda: len(pieces(tmp_path / "b")) >= 5)
            os.kill(victim, signal.SIGKILL)
            midway.append(len(pieces(tmp_path / "b")))

        killer = threading.Thread(target=kill)
        killer.start()
        studies.load(study).run(tmp_path / "b", client=client, chunk=1000)
        killer.join()
    assert 5 <= midway[0] < 60
    assert (solved_rows, contents(tmp_path / "b")) == ([], unbroken)
