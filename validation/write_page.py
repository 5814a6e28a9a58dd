"""Writes the tables of docs/guide/validation.md. `scripts/validate` runs it."""

import argparse
import sys
from collections import defaultdict
from pathlib import Path

import confined_columns
import frp_beams
import measured
import pytest

TESTS = Path(__file__).parents[1] / "tests"
# Folders of tests whose comparisons stand in another subject's table.
SHARED_TABLES = {"column": "section", "hoop_field": "confinement", "points": "confinement"}


class Agreements:
    """A pytest plugin that keeps the tests with the fixture `agrees`, and what they measure."""

    def __init__(self) -> None:
        self.differences: dict[tuple[str, str, str, float], list[float]] = defaultdict(list)
        self.skipped: list[str] = []

    def pytest_collection_modifyitems(self, items: list[pytest.Function]) -> None:
        items[:] = [item for item in items if "agrees" in item.fixturenames]

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if report.skipped:
            self.skipped.append(report.nodeid)
        if report.when == "call":
            folder = Path(report.fspath).parent.name
            subject = SHARED_TABLES.get(folder, folder)
            for _, (what, against, difference, allowed) in report.user_properties:
                self.differences[subject, what, against, allowed].append(difference)

    def tables(self) -> dict[str, str]:
        rows = defaultdict(list)
        for (subject, what, against, allowed), found in self.differences.items():
            rows[subject].append(
                {
                    "what": what,
                    "against": against,
                    "comparisons": str(len(found)),
                    "difference": _short(max(found)),
                    "allowed": _short(allowed),
                }
            )
        return {subject: measured.table(found) for subject, found in rows.items()}


def _short(number: float) -> str:
    if number >= 1e-3 or number == 0:
        return f"{number:.2g}"
    digits, exponent = f"{number:.1e}".split("e")
    return f"{float(digits):g}e{int(exponent)}"


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/validate", description=__doc__)
    parser.add_argument("beams", type=Path, nargs="?", help="frp_beams.csv")
    parser.add_argument("joints", type=Path, nargs="?", help="frp_bond.csv")
    paths = parser.parse_args()
    blocks = {"columns in laboratories": confined_columns.report()}
    if paths.joints:
        blocks["beams in laboratories"] = frp_beams.report(paths.beams, paths.joints)
    elif paths.beams:
        parser.error("give both tables or neither")

    found = Agreements()
    if pytest.main([str(TESTS), "-q", "-p", "no:benchmark"], [found]) or found.skipped:
        sys.exit("A check failed or was skipped, so the page is left as it was.")
    measured.rewrite(measured.DOCS / "guide/validation.md", blocks | found.tables())


if __name__ == "__main__":
    main()
