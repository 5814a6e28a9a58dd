"""What an analysis says about itself in a report."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple


class Supplied(NamedTuple):
    """The value that the solver takes for a key left out, in N and mm, and where it is from."""

    value: float
    rule: str


Defaults = dict[str, str | Supplied]


class Method(NamedTuple):
    """`defaults` says what applies where an optional key is left out. A * stands for any index."""

    name: str
    paragraphs: Sequence[str]
    limits: str
    signs: str
    sources: Sequence[str]
    caption: str
    defaults: Mapping[str, str | Supplied] = {}
