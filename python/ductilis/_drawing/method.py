"""What an analysis says about itself in a report."""

from collections.abc import Mapping, Sequence
from typing import Final, NamedTuple

# Stands for the words that a key's line gives with `.otherwise()`, in its C++ table.
OTHERWISE: Final = None


class DefaultValue(NamedTuple):
    """The value that the solver takes for a key left out, in N and mm, and where it is from."""

    value: float
    rule: str | None = OTHERWISE


Defaults = dict[str, str | DefaultValue | None]
# A table of loads has no room for longer words.
WHOLE_LOADS: Defaults = {"loads.*.start": "whole", "loads.*.end": "whole"}


class Method(NamedTuple):
    """`defaults` says what applies for each key that is left out and plays a part in this case.

    It is by the key's path, in which a * stands for anything.
    """

    name: str
    paragraphs: Sequence[str]
    limits: str
    signs: str
    sources: Sequence[str]
    caption: str
    defaults: Mapping[str, str | DefaultValue | None] = {"*": OTHERWISE}
