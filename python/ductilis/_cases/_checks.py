"""Code checks and their scope, as results carry them and summaries print them."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import msgspec

from ductilis._base._grids import Cell, Grid
from ductilis._base._text import bullets, figure
from ductilis._base._wording import number, shown_unit
from ductilis._cases._generated import Check

_HEADINGS = ("check", "value", "limit", "unit", "utilisation", "verdict", "clause")
# The part of a check's name that tells it from others of its kind.
_PLACE = re.compile(r"^\w+\.\d+ | (at|in) \w+ \d+(, .*)?$")


class Scope(msgspec.Struct, frozen=True):
    """What a result's verdicts cover, what they leave to the engineer, and what they rest on."""

    checked: tuple[str, ...]
    not_checked: tuple[str, ...]
    assumed: tuple[str, ...]

    def _by_heading(self) -> dict[str, tuple[str, ...]]:
        """The lists to show, under their headings."""
        lists = {
            "Checked": self.checked or ("nothing: this result is no verdict",),
            "Not checked": self.not_checked,
            "Assumed": self.assumed,
        }
        return {heading: items for heading, items in lists.items() if items}


class Requirements(NamedTuple):
    """What makes a row of a table adequate. An output that a row lacks does not fail it."""

    least: Mapping[str, Any]  # By output path: a number, one for each row, or True for a flag.
    checks: bool  # Whether the rows' lists of checks add anything. They are slow to fill.


def clauses(checks: Sequence[Check]) -> Iterator[str]:
    """One phrase for each clause, with the kinds of check made to it."""
    kinds: dict[str, dict[str, None]] = {}
    for check in checks:
        kinds.setdefault(f"{check.edition}, {check.clause}", {})[_PLACE.sub("", check.name)] = None
    for clause, names in kinds.items():
        yield f"{', '.join(names)}: {clause}"


def scope_lines(scope: Scope) -> Iterator[str]:
    """The end of every summary."""
    yield ""
    for heading, items in scope._by_heading().items():
        yield from bullets(heading, items)


def check_tables(checks: Sequence[Check]) -> Iterator[str]:
    """The lines of one table for each edition."""
    for grid in check_grids(checks, figure, "Checks to"):
        yield from grid.lines()


def check_grids(
    checks: Sequence[Check], written: Callable[[float], str] = number, lead: str = "To"
) -> Iterator[Grid]:
    """One for each edition, whose name follows `lead` in the caption."""
    for edition in dict.fromkeys(check.edition for check in checks):
        rows = [_row(check, written) for check in checks if check.edition == edition]
        yield Grid(f"{lead} {edition}", rows, [(head, "") for head in _HEADINGS])


def _row(check: Check, written: Callable[[float], str]) -> list[Cell]:
    unit, size = shown_unit(check.unit)
    utilisation = "-" if check.utilisation is None else f"{check.utilisation:z.3f}"
    amounts = written(check.value / size), written(check.limit / size)
    texts = [check.name, *amounts, unit, utilisation, "ok" if check.ok else "FAILS", check.clause]
    return [Cell(text, is_alarm=not check.ok) for text in texts]
