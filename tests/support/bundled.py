"""The bundled cases: changed by path, read by path, and compared with their expected values."""

import copy
import json
import tomllib
from pathlib import Path

import pytest

from ductilis._io._examples import example_file

EXPECTED = Path(__file__).parents[1] / "expected"


def pick(data, path):
    for word in path.split("."):
        data = data[int(word) if isinstance(data, list) else word]
    return data


def keys_of(name):
    return tomllib.loads(example_file(name).read_text(encoding="utf-8"))


def with_changes(data, changes):
    """A copy with the value at each path replaced. A value of None removes its key."""
    data = copy.deepcopy(data)
    for path, value in changes.items():
        parent, _, last = path.rpartition(".")
        holder = pick(data, parent) if parent else data
        key = int(last) if isinstance(holder, list) else last
        if value is None:
            del holder[key]
        else:
            holder[key] = copy.deepcopy(value)
    return data


def reference_names(*prefixes):
    names = sorted(path.name.split(".")[0] for path in EXPECTED.glob("*.expect.json"))
    return [name for name in names if name.startswith(prefixes)]


def assert_agrees_with_reference(name, result):
    """`result` is a result's dict."""
    __tracebackhide__ = True
    for path, want in json.loads((EXPECTED / f"{name}.expect.json").read_text())["values"].items():
        value = want["value"]
        if isinstance(value, int | float) and not isinstance(value, bool):
            value = pytest.approx(value, abs=want.get("atol", 0) + want.get("rtol", 0) * abs(value))
        assert pick(result, path) == value, f"{path} is {pick(result, path)}, not {value}"
