import errno
import io
import json
import os
import subprocess
import sys
from unittest import mock

import pytest

import ductilis
from ductilis import _cli
from ductilis._base._text import figure
from support.inputs import cases
from support.inputs.cases import command

SECOND_STRIP = """
[[strips]]
start = 2000
end = 2900
width = 50
thickness = 1
modulus = 160000
adhesive = { thickness = 2, modulus = 1000, shear_modulus = 360 }
"""


def test_json_is_the_result_and_warnings_go_to_stderr(tmp_path):
    path = tmp_path / "beam.toml"
    path.write_text(cases.text("cycle"))
    result = cases.case("cycle").solve()
    run = command("run", path, "--json")
    assert run.returncode == 0
    assert json.loads(run.stdout) == result.to_dict()
    assert result.warnings
    assert run.stderr == "".join(f"warning: {w.message}\n" for w in result.warnings)


def test_an_example_can_be_piped_to_run():
    run = command("run", "-", stdin=command("example", "bonded-beam-two-spans").stdout)
    last = run.stdout.partition("Step 2: load factor 1\n")[2]
    rows = [line.split() for line in last.splitlines()]
    assert run.returncode == 0
    assert ["3000", "-22.11"] in [row[:2] for row in rows]
    assert "largest shear 1.200 MPa" in last
    assert "Adhesive yielding over" in last
    assert "Solver: shooting, converged" in last


def test_summary_of_a_bare_beam():
    head, _, tail = cases.text().partition("[[strips]]")
    run = command("run", "-", stdin=head + tail[tail.index("[[loads]]") :])
    assert "Largest deflection  17.58 mm" in run.stdout  # 5 q L^4 / (384 EI)
    assert ["3000", "75.00", "0", "0"] in [line.split() for line in run.stdout.splitlines()]


@pytest.mark.parametrize(
    ("value", "largest", "text"),
    [
        (12345.6, None, "12346"),
        (-0.0123456, None, "-0.01235"),
        (1.23456, 100, "1.2"),
        (-1e-13, None, "0"),
        (0, None, "0"),
        (1.5e12, None, "1.5e+12"),
    ],
)
def test_figures(value, largest, text):
    assert figure(value, largest) == text


def test_title_stays_plain_text():
    text = cases.text().replace("3 m beam", r"[bold]\u001b[31m{0}[/x]")
    assert command("run", "-", stdin=text).stdout.startswith(r"[bold]\x1b[31m{0}[/x], linear")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("end = 2850", "end = 3200", "strips.0.end = 3200 lies beyond the beam (3000 mm)"),
        ("[[loads]]", SECOND_STRIP + "[[loads]]", "strips.1.start = 2000 overlaps strips.0"),
        ("[beam]", '[beam]\nends = ["pinned", "free"]', "beam.ends leave a mechanism"),
        ("value = 50", "value = nan", "loads.0.value = nan"),
        ("width", "widht", "strips.0.widht is not a known key; did you mean width?"),
        ("160000", '"160 kN"', "strips.0.modulus = '160 kN' has the wrong unit"),
        ("value = 50", "value = ", "standard input is not valid TOML"),
    ],
    ids=["off-the-beam", "overlap", "mechanism", "nan", "misspelt", "unit", "syntax"],
)
def test_bad_input_exits_with_2(old, new, message):
    run = command("run", "-", stdin=cases.text().replace(old, new))
    assert (run.returncode, run.stdout) == (2, "")
    assert run.stderr.startswith(f"error: {message}")
    assert run.stderr.count("\n") == 1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["run", "absent.toml"], "absent.toml cannot be read"),
        (["run", "."], "cannot be read"),
        (["run"], "CASE"),
        (["example", "cycle"], "did you mean bonded-beam-cycle?"),
    ],
)
def test_bad_arguments_exit_with_2(arguments, message):
    run = command(*arguments)
    assert (run.returncode, run.stdout) == (2, "")
    assert message in run.stderr
    assert "Traceback" not in run.stderr


def test_collapse_exits_with_1():
    run = command("run", "-", "--json", stdin=cases.text() + "[[hinges]]\nat = 100\nmoment = 1e6")
    assert (run.returncode, run.stdout) == (1, "")
    assert run.stderr.startswith("error: ")
    assert "collapse" in run.stderr


def test_a_closed_pipe_is_quiet():
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer) as pipe:
        run = subprocess.run(
            [sys.executable, "-m", "ductilis", "example"], stdout=pipe, stderr=subprocess.PIPE
        )
    assert run.stderr == b""


@pytest.mark.parametrize("stdout", [io.StringIO(), None])
def test_a_system_error_is_told_when_stdout_is_no_file(stdout, capsys):
    with (
        mock.patch.object(
            _cli._commands, "app", side_effect=OSError(errno.ENOSPC, "No space left")
        ),
        mock.patch("signal.signal"),
        mock.patch.object(sys, "stdout", stdout),
        pytest.raises(SystemExit) as end,
    ):
        _cli.main()
    assert end.value.code == 1
    assert capsys.readouterr().err == f"error: [Errno {errno.ENOSPC}] No space left\n"


def test_example_list_and_version():
    assert "Load, overload, unload and reload" in command("example").stdout
    assert command("--version").stdout == f"ductilis {ductilis.__version__}\n"


def test_run_imports_nothing_that_only_studies_need():
    loaded = cases.python(
        "import sys\n"
        "from ductilis import _cli\n"
        "from ductilis._io import _examples\n"
        "file = str(_examples.example_file('bonded-beam-cycle'))\n"
        "_cli.app(['run', file], standalone_mode=False)\n"
        "print('loaded:', *{'scipy', 'pyarrow', 'dask', 'distributed'} & set(sys.modules))"
    )
    assert loaded.endswith("loaded:\n")
