"""What all the tests share."""

import os

import pytest

# The references solve many small systems, which BLAS threads only slow down.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


@pytest.fixture
def agrees(record_property):
    """Asserts that a difference is within what is allowed, and keeps it for the Validation page."""

    def check(what, against, difference, allowed):
        __tracebackhide__ = True
        record_property("agreement", (what, against, float(difference), allowed))
        assert difference <= allowed, f"{what} differs from {against} by {difference:g}"

    return check
