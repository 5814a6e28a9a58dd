"""The bundled cases, and ways to change them and read their results by path."""

import subprocess
import sys
import tomllib

import ductilis
from ductilis._io._examples import example_file
from support.bundled import pick

DELETE = object()


def text(name="linear-square"):
    return example_file(f"bonded-beam-{name}").read_text()


def keys(name="linear-square", changes=None):
    """A bundled case as a dict, with the value at each path of `changes` replaced."""
    data = tomllib.loads(text(name))
    for path, value in (changes or {}).items():
        parent, _, last = path.rpartition(".")
        holder = pick(data, parent) if parent else data
        key = int(last) if isinstance(holder, list) else last
        if value is DELETE:
            del holder[key]
        else:
            holder[key] = value
    return data


def case(name="linear-square", changes=None):
    return ductilis.load(keys(name, changes))


def numbers(data, path=""):
    """Every number in nested dicts and lists, with its path."""
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from numbers(value, f"{path}.{key}" if path else key)
    elif isinstance(data, int | float):
        yield path, data


def command(*arguments, stdin=None):
    return subprocess.run(
        [sys.executable, "-m", "ductilis", *map(str, arguments)],
        input=stdin,
        capture_output=True,
        text=True,
        check=False,
    )


def python(code):
    """What `code` prints in a new interpreter."""
    return subprocess.run(
        [sys.executable, "-c", code], stdout=subprocess.PIPE, text=True, check=True, timeout=120
    ).stdout
