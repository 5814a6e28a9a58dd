"""Holds a change to the results from before it, bit for bit.

Run `record` before a change that should alter no result, and `check` after each step of it. The
last bits depend on the C library, so the record stays in build/ and is no part of the tests.
"""

import argparse
import json
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import ductilis

ROOT = Path(__file__).parents[1]
RECORD = ROOT / "build" / "results.json"


def leaves(data: Any, path: str = "") -> Iterator[tuple[str, str]]:
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from leaves(value, f"{path}.{key}" if path else str(key))
    else:
        yield path, repr(data)


def results(files: list[Path]) -> dict[str, str]:
    warnings.simplefilter("ignore", ductilis.ResultWarning)
    return dict(leaves({file.stem: ductilis.load(file).solve().to_dict() for file in files}))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("action", choices=["record", "check"])
    parser.add_argument("cases", nargs="*", type=Path, help="case files, besides the bundled ones")
    arguments = parser.parse_args()
    now = results([*sorted(ROOT.glob("python/ductilis/examples/*.toml")), *arguments.cases])
    if arguments.action == "record":
        RECORD.write_text(json.dumps(now), encoding="utf-8")
        return
    before = json.loads(RECORD.read_text(encoding="utf-8"))
    changed = [path for path in before | now if before.get(path) != now.get(path)]
    for path in changed[:20]:
        print(f"{path}: {before.get(path, 'absent')} -> {now.get(path, 'absent')}")
    print(f"{len(changed)} of {len(before)} values changed")
    raise SystemExit(bool(changed))


if __name__ == "__main__":
    main()
