"""What the paths of a case and of its result lead to, read from the C++ key tables."""

import functools
from collections.abc import Iterator
from typing import Any, NamedTuple

from ductilis import _core
from ductilis._cases._analysis import Case


class Key(NamedTuple):
    kind: str  # As in the C++ schema::Kind.
    unit: str
    words: tuple[str, ...]  # Of a choice.
    otherwise: str  # What applies if it is left out.


def case_key(case: Case, path: str) -> Key | None:
    """What `path` leads to in a case of this analysis, whatever the lengths of its lists."""
    return _follow(key_tables(case.analysis)[0], path)


def result_key(case: Case, path: str) -> Key | None:
    """What `path` leads to in a result of this analysis, whatever the lengths of its lists."""
    return _follow(key_tables(case.analysis)[1], path)


def case_paths(case: Case) -> list[str]:
    """The path of each single value that the case has, or that its analysis would take."""
    return list(_leaves(key_tables(case.analysis)[0], case._solver_input(), ()))


@functools.cache
def case_tables() -> dict[str, dict[str, Any]]:
    """The keys of every table of all the analyses' cases, by the table's name."""
    found = {}
    entries = [key_tables(name)[0] for name in _core.analyses]
    for entry in entries:
        if "keys" in entry:
            found[entry["name"]] = entry["keys"]
            entries.extend(entry["keys"].values())
        elif "item" in entry:
            entries.append(entry["item"])
    return found


@functools.cache
def key_tables(analysis: str) -> tuple[dict[str, Any], dict[str, Any]]:
    """Those of the case and of the result."""
    return _core.analyses[analysis].key_tables()


def _required(entry: dict[str, Any]) -> dict[str, Any]:
    return entry["item"] if entry["kind"] == "optional" else entry


def _as_one(entry: dict[str, Any]) -> dict[str, Any]:
    """A key that takes one value or a list of them, where it has the one."""
    return entry["item"] if "one_or_each" in entry else entry


def _follow(entry: dict[str, Any], path: str) -> Key | None:
    line = {"unit": "", "otherwise": ""}
    for word in path.split("."):
        if entry["kind"] == "list" and word.isdecimal():
            entry = entry["item"]
        elif word in (keys := _as_one(entry).get("keys", ())):
            entry = line = keys[word]
        else:
            return None
        entry = _required(entry)
    entry = _as_one(entry)
    return Key(entry["kind"], line["unit"], tuple(entry.get("spellings", ())), line["otherwise"])


def _leaves(entry: dict[str, Any], value: Any, words: tuple[str, ...]) -> Iterator[str]:
    entry = _required(entry)
    if not isinstance(value, list | tuple):
        entry = _as_one(entry)
    if entry["kind"] == "record":
        for name, member in entry["keys"].items():
            yield from _leaves(member, (value or {}).get(name), (*words, name))
    elif entry["kind"] == "list":
        for index, item in enumerate(value or [None]):
            yield from _leaves(entry["item"], item, (*words, str(index)))
    else:
        yield ".".join(words)
