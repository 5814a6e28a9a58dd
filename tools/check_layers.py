"""Checks that each folder of C++ includes only its own headers and those of the layers below it."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

# From the bottom up. The folders of one layer may not use each other. "*" stands for any folder
# that is not named, so a new analysis needs no line here until another one builds on it.
LAYERS = [
    ["include"],
    ["simd"],
    ["numerics"],
    ["schema"],
    ["batch"],
    ["codes"],
    ["materials"],
    ["beam"],
    ["hoop_field"],
    ["confinement", "creep"],
    ["section"],
    ["column", "member", "bonded"],
    ["strengthened"],
    ["*"],
    ["analyses"],
    ["c_api", "src"],
]
# The same within a folder, where "*" also stands for the files at its top.
INNER_LAYERS = {"bonded": [["model"], ["segment"], ["system"], ["path"], ["*"]]}

_INCLUDE = re.compile(r'\s*#\s*include\s*["<]([^">]+)[">]')


def _rank(name: str, layers: list[list[str]]) -> int:
    ranks = {each: rank for rank, layer in enumerate(layers) for each in layer}
    return ranks.get(name, ranks["*"])


def may_include(user: tuple[str, ...], used: tuple[str, ...]) -> bool:
    """Each is the parts of a path, from its top folder on."""
    if user[0] != used[0]:
        return _rank(used[0], LAYERS) < _rank(user[0], LAYERS)
    inner = INNER_LAYERS.get(user[0])
    return inner is None or _rank(used[1], inner) <= _rank(user[1], inner)


def breaches(root: Path) -> Iterator[str]:
    root = root.resolve()
    sources = sorted([*root.glob("cpp/**/*.[ch]*"), *root.glob("src/*.[ch]*")])
    parts = {file: file.relative_to(root).parts for file in sources}
    places = {file: each[1:] if each[0] == "cpp" else each for file, each in parts.items()}
    for file in sources:
        for number, line in enumerate(file.read_text(encoding="utf-8").splitlines(), 1):
            if not (match := _INCLUDE.match(line)):
                continue
            folders = (file.parent, root / "cpp", root / "cpp" / "include", root)
            found = ((folder / match[1]).resolve() for folder in folders)
            used = next((places[each] for each in found if each in places), None)
            if used and not may_include(places[file], used):
                where = "/".join(parts[file])
                yield f"{where}:{number}: {match[1]} is not of a lower layer"


if __name__ == "__main__":
    sys.exit("\n".join(breaches(Path(sys.argv[1] if sys.argv[1:] else "."))) or None)
