"""Collects the figures of a run, prints them at its end, and writes them into the manual."""

import headlines
import measured
import pytest
from figures import Figures

PAGE = measured.DOCS / "guide/benchmarks.md"

figures_by_module = {}
unfinished_files = set()


def pytest_addoption(parser):
    parser.addoption("--write", action="store_true", help="put the figures into the manual")


def pytest_configure(config):
    option = config.option
    is_partial = option.keyword or option.deselect or option.maxfail or option.lf
    if option.write and (is_partial or any("::" in name for name in config.args)):
        raise pytest.UsageError("--write replaces whole tables, so it takes only whole files")


@pytest.fixture
def figures(request):
    return figures_by_module.setdefault(request.module, Figures())


@pytest.fixture
def byte_code(monkeypatch, tmp_path_factory):
    """Fresh processes keep their byte code, as an installed package has it."""
    monkeypatch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)
    monkeypatch.setenv("PYTHONPYCACHEPREFIX", str(tmp_path_factory.getbasetemp() / "byte-code"))


def pytest_runtest_logreport(report):
    if not report.passed:
        unfinished_files.add(report.fspath.rpartition("/")[2])


@pytest.hookimpl(trylast=True)
def pytest_terminal_summary(terminalreporter, exitstatus, config):
    blocks = {}
    for module, found in figures_by_module.items():
        file = f"{module.__name__}.py"
        caption = f"`{file}`; {measured.setting(getattr(module, 'PEERS', ()))}."
        for name, rows in found.tables.items():
            block = f"{measured.table(rows)}\n\n{caption}"
            terminalreporter.section(name)
            terminalreporter.write_line(block)
            if file not in unfinished_files:
                blocks[name] = block
    if config.option.write and exitstatus != pytest.ExitCode.INTERRUPTED:
        measured.rewrite(PAGE, blocks)
        headlines.copy(PAGE, measured.DOCS.with_name("README.md"))
        for file in sorted(unfinished_files):
            terminalreporter.write_line(f"{file} failed or skipped a test, so is not written.")
