"""Stores the results and study folders that today's format lacks. It replaces none."""

import json
from contextlib import suppress
from pathlib import Path
from unittest import mock

import ductilis
from ductilis import studies
from ductilis._base._formats import FORMAT
from ductilis.studies._store import Store

FOLDER = Path(__file__).with_name(f"format-{FORMAT}")


def interrupt(study, folder):
    """Leaves what Ctrl-C would after the first piece of rows."""
    add = Store.add

    def add_and_stop(*arguments):
        add(*arguments)
        raise KeyboardInterrupt

    with mock.patch.object(Store, "add", add_and_stop), suppress(KeyboardInterrupt):
        study.run(folder, chunk=10)


def store():
    for file in (FOLDER / "cases").glob("*.toml"):
        if not (stored := file.with_suffix(".json")).exists():
            stored.write_text(json.dumps(ductilis.load(file).solve().to_dict(), indent=2) + "\n")
    for name in ("grid", "sample"):
        if not (folder := FOLDER / "studies" / name).exists():
            studies.load(folder.with_suffix(".toml")).run(folder)
    if not (folder := FOLDER / "studies" / "interrupted").exists():
        interrupt(studies.load(folder.with_name("grid.toml")), folder)


if __name__ == "__main__":
    store()
