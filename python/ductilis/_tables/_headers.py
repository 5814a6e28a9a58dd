"""Tells the headers of inputs from those of labels, and refuses one that is nearly an input's."""

import difflib
import re
from dataclasses import dataclass
from typing import Any

from ductilis._base._errors import InputError, meant
from ductilis._cases._analysis import Case
from ductilis._cases._batch import check_paths
from ductilis._cases._paths import case_key, case_paths, result_key
from ductilis._cases._schema import unit_at
from ductilis._tables._cells import recased, tidy

_WITH_UNIT = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\]|\((.*)\))", re.S)


@dataclass(frozen=True)
class InputHeader:
    path: str
    unit: str  # The key's own.
    given_unit: str


class Headers:
    def __init__(self, case: Case) -> None:
        self._case = case
        self._paths = set(case_paths(case))
        self.numbers = [path for path in case_paths(case) if self._is_number(path)]
        keys = {path: case_key(case, path) for path in sorted(self._paths)}
        self.words = [path for path, key in keys.items() if key and key.words]
        self._by_letters = {letters(path): path for path in self.numbers}

    def _is_number(self, path: str) -> bool:
        try:
            check_paths(self._case, [path], [])
        except InputError:
            return False
        return True

    @property
    def example(self) -> str:
        return next((path for path in self.numbers if "." in path), self.numbers[0])

    def is_input(self, cell: Any) -> bool:
        return split_header(cell)[0] in self.numbers

    def is_meant_as_input(self, cell: Any) -> bool:
        name = split_header(cell)[0]
        return self.is_input(cell) or self._is_in_the_case(name) or bool(self._nearest(name))

    def read(self, cell: Any) -> InputHeader | None:
        """None for a label."""
        name, unit = split_header(cell)
        if name in self.numbers:
            return InputHeader(name, unit_at(self._case, name) or "", recased(unit))
        near = self._nearest(name)
        if self._is_in_the_case(name) and (not near or case_key(self._case, name)):
            check_paths(self._case, [name], [])  # It says what is wrong with the path.
        if near:
            advice = "If it is a label, rename it"
            raise InputError("", f"is not an input path; {self._hint(name, near)} {advice}")
        return None

    def _hint(self, name: str, near: str) -> str:
        """A path that only looks like `name` may be another quantity, as fcd is beside fck."""
        path = re.split(r"[\s,(]", name)[0] if "." in name else name
        if _without_indices(near).endswith(_without_indices(path)):
            return f"did you mean {near}?"
        table = near[: near.rfind(".") + 1]
        beside = [other for other in self.numbers if other[: other.rfind(".") + 1] == table]
        key = meant(path.rpartition(".")[2], [other.removeprefix(table) for other in beside])
        found = meant(path, self.numbers) or (key and table + key)
        return f"did you mean {found}?" if found else f"choose from {', '.join(beside)}."

    def is_result(self, name: str) -> bool:
        """Such a column holds measurements, or an earlier run's outputs."""
        key = result_key(self._case, name)
        return key is not None and key.kind not in ("list", "record") and name not in self._paths

    def _is_in_the_case(self, name: str) -> bool:
        first, dot, rest = name.partition(".")
        if self.is_result(name) or " " in name:
            return False
        # A lone word such as "beam" is a natural label, unless it is a value of the case.
        return bool(dot and rest and case_key(self._case, first)) or name in self._paths

    def _nearest(self, name: str) -> str | None:
        bare = letters(name)
        if not bare or self.is_result(name):
            return None
        for path in self.numbers:
            keys = [word for word in path.split(".") if not word.isdecimal()]
            # Without its indices, or without its first keys.
            if bare in (letters("".join(keys[i:])) for i in range(max(len(keys) - 1, 1))):
                return path
        # A unit may follow without its brackets.
        for start in (bare, letters(re.split(r"[\s,\[(]", name)[0]) if "." in name else ""):
            if close := difflib.get_close_matches(start, self._by_letters, 1, 0.85):
                return self._by_letters[close[0]]
        if self._is_shaped_like_a_path(name):
            return self._by_letters[difflib.get_close_matches(bare, self._by_letters, 1, 0)[0]]
        return None

    def _is_shaped_like_a_path(self, name: str) -> bool:
        """An input's path after another word, or an index after a misspelt first key."""
        first, _, rest = name.partition(".")
        if first in (firsts := {path.partition(".")[0] for path in self.numbers}):
            return False
        has_index = re.match(r"\d+\.[^\W\d]", rest) and not result_key(self._case, first)
        return bool(
            ("." in rest and rest in self.numbers and not self.is_result(rest))
            or (has_index and difflib.get_close_matches(first, firsts, 1, 0.8))
        )


def _without_indices(path: str) -> str:
    return letters(re.sub(r"\b\d+\b", "", path.replace("_", " ")))


def split_header(cell: Any) -> tuple[str, str]:
    """The name in lower case, and the unit."""
    text = tidy(cell)[:300]
    match = _WITH_UNIT.fullmatch(text)
    name, unit = (match[1], match[2] or match[3] or "") if match else (text, "")
    if unit.isdecimal() and unit != "1":
        name, unit = text, ""  # An index, as in history[0].
    return re.sub(r"\s*\.\s*", ".", name.lower()), "" if unit in ("1", "-") else unit.strip()


def letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text)
