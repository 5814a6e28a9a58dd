"""A sample of the rows that the benchmarks solve in full."""

import pytest

from support.bonded.random_rows import FAMILIES, faults


@pytest.mark.parametrize("family", FAMILIES, ids=str)
def test_every_row_solves_and_keeps_the_invariants(family):
    assert faults(family, rows=2 if family.path_dependent else 5) == []
