"""The exceptions and warnings of the package."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Literal

from ductilis import _core


class InputError(ValueError):
    """The input cannot be solved as written.

    `key` is the path of the value at fault, such as `strips.0.end`. It is empty if the fault is
    in the file as a whole.
    """

    def __init__(self, key: str, complaint: str) -> None:
        super().__init__(key, complaint)
        self.key = key
        self._complaint = complaint

    def __str__(self) -> str:
        return f"{self.key} {self._complaint}".lstrip()

    def _under(self, parent: str | int) -> "InputError":
        """The same error, seen from the table or list that holds its key."""
        return InputError(f"{parent}.{self.key}" if self.key else str(parent), self._complaint)


class SolveError(RuntimeError):
    """The input is valid but has no result. `reason` says why."""

    def __init__(self, reason: Literal["collapse", "not-converged"], message: str) -> None:
        super().__init__(reason, message)
        self.reason = reason

    def __str__(self) -> str:
        return str(self.args[1])


class ResultWarning(UserWarning):
    """Something about a valid result that its reader should know. The result keeps it too."""


class InputWarning(UserWarning):
    """A file was read in a way that its writer may not have meant."""


@contextmanager
def keyed(key: str) -> Iterator[None]:
    """Puts `key` in front of the path of an InputError raised inside."""
    try:
        yield
    except InputError as error:
        raise error._under(key) from None


def quoted(value: object) -> str:
    """A value as an error message shows it: on one line, and short."""
    try:
        text = " ".join(repr(value).split())
    except ValueError:  # Python refuses to write a whole number of thousands of digits.
        text = f"<{type(value).__name__} too long to show>"
    return text if len(text) <= 60 else text[:57] + "..."


def key_text(key: object) -> str:
    """A key of a dict, which need not be text, as part of a path."""
    return str(key) if isinstance(key, str) else quoted(key)


def wrong_value(value: object, complaint: str, key: str = "") -> InputError:
    """An error that quotes a value. Without a `key`, the caller adds one."""
    return InputError(key, f"= {quoted(value)} {complaint}")


def suggestion(word: object, known: Iterable[object]) -> str:
    """Asks about the one of `known` that `word` misspells or stands for, or lists them all."""
    return _core.suggest(ascii(key_text(word)).strip("'")[:200], [str(option) for option in known])


def meant(word: object, known: Iterable[object]) -> str | None:
    """The one of `known` that `suggestion` would ask about, if any."""
    _, asks, name = suggestion(word, known).partition("did you mean ")
    return name.removesuffix("?") if asks else None
