"""Writes every file that follows from the C++ key tables. With --check, names the stale ones."""

import argparse
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import core_stub
import key_tables
import python_classes
import reference_pages

ROOT = Path(__file__).parents[1]


def _run(*words: str, text: str = "") -> str:
    command = [sys.executable, "-m", *words]
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", cwd=ROOT)
    if done.returncode:
        raise SystemExit(done.stderr)
    return done.stdout


def _tidied(path: str, text: str) -> str:
    text = _run("ruff", "check", "--fix-only", "--stdin-filename", path, "-", text=text)
    return _run("ruff", "format", "--stdin-filename", path, "-", text=text)


def files() -> Iterator[tuple[str, str]]:
    """Each path with its text. The later ones need the earlier ones to be in place."""
    core = key_tables.load_core()
    analyses = key_tables.analyses(core)
    roots = [table for each in analyses for table in (each.case, each.result)]
    if bare := sorted(set(key_tables.without_help([*roots, *core.point_tables()]))):
        raise SystemExit(f"These need their help in the key tables: {', '.join(bare)}")
    package = ROOT / "python" / "ductilis"
    for name, text in python_classes.modules(analyses, core.point_tables(), package).items():
        path = f"python/ductilis/{name}"
        yield path, _tidied(path, text)
    stub = "python/ductilis/_core.pyi"
    yield stub, _tidied(stub, core_stub.text(core))
    for analysis in analyses:
        yield f"docs/reference/{analysis.name}.md", reference_pages.page(analysis)
    yield "docs/reference/case.schema.json", _run("ductilis", "schema")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if stale")
    check = parser.parse_args().check
    for name, text in files():
        path = ROOT / name
        if path.exists() and path.read_text(encoding="utf-8") == text:
            continue
        if check:
            raise SystemExit(f"{name} is stale; run scripts/generate")
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
