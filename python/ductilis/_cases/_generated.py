"""The tables of cases and the parts of results.

Written by scripts/generate from the C++ key tables. Edit those, and not this file.
"""

from msgspec import Struct


class Notice(Struct, frozen=True):
    """A warning about a result."""

    code: str
    """Names its kind, and is the same for every case."""
    message: str
    """What happened, and what to do about it."""


class Check(Struct, frozen=True):
    """A quantity, and the limit that a clause of a code sets on it."""

    name: str
    """What is checked, and where."""
    value: float
    """The quantity, in `unit`."""
    limit: float
    """Its greatest or least allowed value, in `unit`."""
    unit: str
    """Empty for a pure number."""
    utilisation: float | None
    """Value over limit for a greatest value, and limit over value for a least one, so that above
    1 fails. Absent where either is zero and leaves no ratio.
    """
    ok: bool
    """Whether the check passes."""
    clause: str
    """The clause that sets the limit."""
    edition: str
    """The code or book that the clause is from."""
