"""The key tables of the compiled module, as the generators read them."""

import importlib.machinery
import importlib.util
import site
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

# A value's type, as `outline` in src/values.cpp gives it. That of a key has the key's line too.
Entry = dict[str, Any]


class Analysis(NamedTuple):
    name: str
    case: Entry
    result: Entry


def load_core() -> ModuleType:
    """Without the package around it, which does not import while its classes are stale."""
    for folder in site.getsitepackages():
        found = importlib.machinery.PathFinder.find_spec("_core", [str(Path(folder, "ductilis"))])
        if found and found.loader:
            module = importlib.util.module_from_spec(found)
            found.loader.exec_module(module)
            return module
    raise SystemExit("The compiled module is not installed; run scripts/build first.")


def analyses(core: ModuleType) -> list[Analysis]:
    return [Analysis(name, *solver.key_tables()) for name, solver in core.analyses.items()]


def innermost(entry: Entry) -> Entry:
    """What a list or an optional holds."""
    return innermost(entry["item"]) if "item" in entry else entry


def named_types(entry: Entry) -> Iterator[Entry]:
    """The tables and named choices in `entry`, each after those that it holds."""
    entry = innermost(entry)
    if "base" in entry:
        yield from named_types(entry["base"])
    for key in entry.get("keys", {}).values():
        yield from named_types(key)
    if "name" in entry:
        yield entry


def without_help(roots: list[Entry]) -> Iterator[str]:
    for table in (table for root in roots for table in named_types(root) if "keys" in table):
        if not table["about"]:
            yield table["name"]
        yield from (
            f"{table['name']}.{name}" for name, key in table["keys"].items() if not key["help"]
        )


def bounds(key: Entry) -> str:
    """The range of a key's numbers and the length of its list, in words."""
    words = {"above": "above {:g}", "least": "at least {:g}", "most": "at most {:g}"}
    if "least" in key and "most" in key:
        parts = [f"{key['least']:g} to {key['most']:g}"]
    else:
        parts = [text.format(key[name]) for name, text in words.items() if name in key]
    if "most_items" in key:
        parts.append(f"at most {key['most_items']:,} items")
    return ", ".join(parts)
