"""Writes the manual's tables of keys and results, one page for each analysis."""

import json
from collections.abc import Iterator

from key_tables import Analysis, Entry, bounds, innermost
from python_classes import NOTICE

_KINDS = {"number": "number", "integer": "whole number", "flag": "true or false", "text": "text"}


def page(analysis: Analysis) -> str:
    lines = [
        f"<!-- {NOTICE} -->",
        "",
        f"# Keys and results of `{analysis.name}`",
        "",
        "Plain numbers are in the units shown. In a path, N is an index, which starts at 0.",
        "",
        "## The case",
        *_tables(analysis.case, "", _shortest_paths(analysis.case), is_input=True),
        "",
        "## The result",
        *_tables(analysis.result, "", _shortest_paths(analysis.result), is_input=False),
    ]
    return "\n".join(lines) + "\n"


def _inner_tables(table: Entry, path: str) -> Iterator[tuple[Entry, str]]:
    for name, key in table["keys"].items():
        if (inner := innermost(key))["kind"] == "record":
            yield inner, f"{path}.{name}".lstrip(".") + ".N" * (key["kind"] == "list")


def _shortest_paths(top: Entry) -> dict[str, str]:
    """By each table's name. A table that is used twice is listed there, where readers look."""
    paths: dict[str, str] = {}
    queue = [(top, "")]
    for table, path in queue:
        if paths.setdefault(table["name"], path) == path:
            queue.extend(_inner_tables(table, path))
    return paths


def _tables(table: Entry, path: str, listed_at: dict[str, str], is_input: bool) -> Iterator[str]:
    if path:
        yield from ("", f"### `{path}`")
    if listed_at[table["name"]] != path:
        yield from ("", f"As `{listed_at[table['name']]}`.")
        return
    heads = ["key", "takes", "default", "meaning"] if is_input else ["field", "gives", "meaning"]
    yield from ("", table["about"], "", _row(heads), "|" + "---|" * len(heads))
    for name, key in table["keys"].items():
        form = "; ".join(filter(None, [_form(key, key, is_input), bounds(key) * is_input]))
        yield _row([f"`{name}`", form, *[_default(key)] * is_input, key["help"]])
    for inner, inside in _inner_tables(table, path):
        yield from _tables(inner, inside, listed_at, is_input)


def _row(cells: list[str]) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def _form(entry: Entry, key: Entry, is_input: bool) -> str:
    kind = entry["kind"]
    words = ", ".join(f'`"{word}"`' for word in entry.get("spellings", ()))
    if kind == "record":
        return "table"
    if kind == "number" and key["unit"]:
        return f"`{key['unit']}`"
    if "item" not in entry:
        return words or _KINDS[kind]
    item = _form(entry["item"], key, is_input)
    if kind == "optional":
        return ", ".join(filter(None, [item, words])) + ("" if is_input else ", or null")
    if "one_or_each" in entry:
        return f"{item}, or a list of them"
    if key["second_unit"] and "length" in entry:
        return f"a {item} and `{key['second_unit']}`"
    return f"{entry['length']} of {item}" if "length" in entry else f"list of {item}"


def _default(key: Entry) -> str:
    value = key["default"] if key["filled"] is None else key["filled"]
    if key["required"]:
        return "needed"
    if value in (None, ()) or key["kind"] == "record":
        return str(key["otherwise"])
    return f"`{value:g}`" if type(value) is float else f"`{json.dumps(value)}`"
