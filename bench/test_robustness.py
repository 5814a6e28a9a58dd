"""At least 100,000 seeded random rows, none of which may fail or break an invariant."""

import time

from figures import Figures

from support.bonded.random_rows import FAMILIES, Family, faults


def row_count(family: Family) -> int:
    """Rows with hundreds of load steps take a hundred times longer, so there are fewer of them."""
    return 150 if family.path_dependent else 1170


def test_random_rows(figures: Figures) -> None:
    rows = sum(map(row_count, FAMILIES))
    assert rows >= 100_000
    start = time.perf_counter()
    found = [
        fault for family in FAMILIES for fault in faults(family, row_count(family), threads=None)
    ]
    measured = f"{len(found)}, in {time.perf_counter() - start:.0f} s"
    figures.check("random bonded beams", f"faults in {rows:,} rows", measured, "0", not found)
    assert not found, "\n".join(found[:50])
