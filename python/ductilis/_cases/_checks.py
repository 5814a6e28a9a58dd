"""Code checks and their scope, as results carry them and summaries print them."""

import re
from collections.abc import Iterator, Sequence

import msgspec

from ductilis._base._text import bullets, figure, table
from ductilis._cases._generated import Check

# The unit in which a summary shows a quantity, and its size.
_SHOWN = {"N": ("kN", 1e3), "N*mm": ("kNm", 1e6), "rad": ("mrad", 1e-3)}
# The part of a check's name that tells it from others of its kind.
_PLACE = re.compile(r"^\w+\.\d+ | (at|in) \w+ \d+(, .*)?$")


class Scope(msgspec.Struct, frozen=True):
    """What a result's verdicts cover, what they leave to the engineer, and what they rest on."""

    checked: tuple[str, ...]
    not_checked: tuple[str, ...]
    assumed: tuple[str, ...]

    def _headed(self) -> dict[str, tuple[str, ...]]:
        """The lists to show, under their headings."""
        lists = {
            "Checked": self.checked or ("nothing: this result is no verdict",),
            "Not checked": self.not_checked,
            "Assumed": self.assumed,
        }
        return {heading: items for heading, items in lists.items() if items}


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
    for heading, items in scope._headed().items():
        yield from bullets(heading, items)


def check_tables(checks: Sequence[Check]) -> Iterator[str]:
    """The lines of one table for each edition."""
    for edition in dict.fromkeys(check.edition for check in checks):
        yield from table(
            f"Checks to {edition}",
            ("check", "value", "limit", "unit", "utilisation", "verdict", "clause"),
            [_row(check) for check in checks if check.edition == edition],
        )


def _row(check: Check) -> list[str]:
    unit, size = _SHOWN.get(check.unit, (check.unit, 1.0))
    return [
        check.name,
        figure(check.value / size),
        figure(check.limit / size),
        unit,
        "-" if check.utilisation is None else f"{check.utilisation:z.3f}",
        "ok" if check.ok else "FAILS",
        check.clause,
    ]
