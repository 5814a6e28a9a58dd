"""Tables as a report, a notebook or a terminal shows them."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ductilis._base._text import table
from ductilis._base._wording import in_ascii

_LETTERS_IN_HALF_A_PAGE = 52


class Cell(NamedTuple):
    text: str
    is_default: bool = False
    is_alarm: bool = False


@dataclass
class Grid:
    """A table. Without `heads`, its rows are a name, a value and a unit."""

    caption: str
    rows: list[list[Cell]]
    heads: list[tuple[str, str]] = field(default_factory=list)  # Names and units.
    note: str = ""
    heading: str = ""  # Over this table and those that follow it.

    @property
    def is_narrow(self) -> bool:
        """Whether it fits beside another on a page."""
        if len(self.heads) > 4 or len(self.rows) > 24:
            return False
        columns = itertools.zip_longest(*self.rows, fillvalue=Cell(""))
        letters = sum(max(len(cell.text) for cell in column) for column in columns)
        return letters <= _LETTERS_IN_HALF_A_PAGE

    def lines(self, without: Sequence[str] = ()) -> Iterator[str]:
        """For a terminal, which may be too narrow for the columns named in `without`."""
        heads = {i: head for i, (head, _) in enumerate(self.heads) if head not in without}
        rows = [[in_ascii(row[index].text) for index in heads] for row in self.rows]
        return table(in_ascii(self.caption), list(heads.values()), rows)


def grid(caption: str, heads: Sequence[str], rows: Sequence[Sequence[str]]) -> Iterator[Grid]:
    """A table of plain text, or nothing if it has no rows."""
    if rows:
        yield Grid(caption, [[*map(Cell, row)] for row in rows], [(head, "") for head in heads])
