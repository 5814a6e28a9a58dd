"""Writes the Python classes of cases and results."""

import re
import textwrap
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from key_tables import Analysis, Entry, bounds, named_types

# The annotation of a number in each unit. That of an array ends in `Array`.
QUANTITIES = {
    "mm": "Length",
    "mm^2": "Area",
    "mm^4": "SecondMoment",
    "1/mm": "Curvature",
    "N": "Force",
    "N/mm": "ForcePerLength",
    "N*mm": "Moment",
    "N*mm/mm": "MomentPerLength",
    "N*mm^2": "BendingStiffness",
    "MPa": "Stress",
    "deg": "Degrees",
    "rad": "Radians",
    "K": "Temperature",
    "K/mm": "TemperatureGradient",
    "1/K": "PerTemperature",
    "degC": "Celsius",
    "day": "Days",
    "%": "Percent",
}
NOTICE = "Written by scripts/generate from the C++ key tables. Edit those, and not this file."
_PLAIN = {"integer": "int", "flag": "bool", "text": "str"}
_IMPORTS = """
from collections.abc import Sequence
from typing import ClassVar, Literal
from msgspec import Struct
from ductilis import _core
from ductilis._cases._analysis import Case, Result
from ductilis._cases._arrays import WithArrays
from ductilis._cases._schema import Record
"""
# Written once, when a subject first appears. From then on it is edited by hand.
_NEW_SUBJECT = '''"""The {subject} analyses. Numbers are N, mm and MPa, or carry a unit."""

from ductilis.{subject} import _generated
from ductilis.{subject}._generated import *

__all__: list[str] = []
__all__ += _generated.__all__
'''
_SOLVE = '''
    def solve(self) -> "ductilis.{result}":
        """Raises `SolveError` if there is no result, or `InputError` for an impossible target."""
        return self._solve_as(ductilis.{result})
'''


def modules(analyses: Sequence[Analysis], points: Sequence[Entry], package: Path) -> dict[str, str]:
    """The text of each file, by its path in the package. Ruff tidies it."""
    roots = {table["name"]: each for each in analyses for table in (each.case, each.result)}
    inputs = {table["name"]: table for each in analyses for table in named_types(each.case)}
    outputs = {table["name"]: table for each in analyses for table in named_types(each.result)}
    subjects: dict[str, _Module] = defaultdict(_Module)
    for name, table in (inputs | outputs).items():
        subject = name.partition(".")[0]
        subjects[subject].subject = subject
        subjects[subject].add(table, roots.get(name), is_input=name in inputs)
    for table in (table for each in points for table in named_types(each)):
        subjects[table["name"].partition(".")[0]].add_arrays(table)
    public = sorted(subject for subject in subjects if not subject.startswith("_"))
    files = {f"{name}/_generated.py": each.text(package / name) for name, each in subjects.items()}
    for subject in public:
        if not (package / subject / "__init__.py").exists():
            files[f"{subject}/__init__.py"] = _NEW_SUBJECT.format(subject=subject)
    return files | {"_cases/_quantities.py": _quantities(), "_generated.py": _subjects(public)}


def _subjects(names: Sequence[str]) -> str:
    lines = [
        f'"""The subjects, each of which is a module with one analysis or more.\n\n{NOTICE}\n"""',
        "from typing import TYPE_CHECKING",
        f"if TYPE_CHECKING:\n    from ductilis import {', '.join(names)}",
        f"__all__ = {names}",
    ]
    return "\n".join(lines)


def _quantities() -> str:
    lines = [
        f'"""Annotations that carry a unit.\n\n{NOTICE}\n"""',
        "from typing import Annotated",
        "import numpy as np\nfrom msgspec import Meta\nfrom numpy.typing import NDArray",
        "Array = NDArray[np.float64]",
        'NumberArray = Annotated[Array, Meta(extra={"unit": ""})]',
    ]
    for unit, name in QUANTITIES.items():
        lines.append(f'{name} = Annotated[float, Meta(extra={{"unit": "{unit}"}})]')
        lines.append(f'{name}Array = Annotated[Array, Meta(extra={{"unit": "{unit}"}})]')
    return "\n".join(lines)


def _docstring(text: str) -> str:
    text = text.replace("\\", "\\\\") + " " * text.endswith('"')
    lines = textwrap.wrap(text, 90)
    if len(lines) < 2:
        return f'    """{text}"""'
    return '    """' + "\n    ".join(lines) + '\n    """'


class _Module:
    """The classes of one subject."""

    def __init__(self) -> None:
        self.subject = ""
        self.imports: set[str] = set()
        self.parts: list[str] = []
        self.public: list[str] = []

    def text(self, folder: Path) -> str:
        head = f'"""The tables of cases and the parts of results.\n\n{NOTICE}\n"""'
        # Where a subject derives a class to add methods, it exports that one.
        written = "".join(file.read_text(encoding="utf-8") for file in folder.glob("*.py"))
        derived = re.findall(r"class (\w+)\(\s*_generated\.\1\b", written)
        exported = f"__all__ = {sorted(set(self.public) - set(derived))}" if self.public else ""
        return "\n".join([head, _IMPORTS, *sorted(self.imports), exported, *self.parts])

    def add(self, table: Entry, root: Analysis | None, is_input: bool) -> None:
        name = table["name"].partition(".")[2]
        if table["kind"] == "choice":
            self.parts.append(f"{name} = Literal{table['spellings']}")
            return
        if table["handwritten"]:
            self.imports.add(f"from ductilis.{self.subject}._loads import {name}")
            return
        keys = table["keys"]
        if root:
            base, inherited = "Case" if is_input else "Result", ["warnings"]
        elif "base" in table:
            base, inherited = self._class(table["base"]), table["base"]["keys"]
        else:
            has_arrays = any(key["array"] for key in keys.values())
            base, inherited = "Record" if is_input else "WithArrays" if has_arrays else "Struct", []
        by_name = is_input or root or any(key["added"] for key in keys.values())
        options = "frozen=True" + ", kw_only=True" * bool(by_name)
        if root and is_input:
            options += f", tag={root.name!r}"
        if root or is_input:
            self.public.append(name)
        self.parts.append(f"class {name}({base}, {options}):")
        self.parts.append(_docstring(table["about"]))
        headings = {each: key["heading"] for each, key in keys.items() if key["heading"]}
        for attribute, phrases in (("_misnamed", dict(table["advice"])), ("_headings", headings)):
            if phrases:
                self.parts.append(f"    {attribute}: ClassVar[dict[str, str]] = {phrases}")
        for key_name, key in keys.items():
            if key_name not in inherited:
                self.parts.extend(self._field(key_name, key, is_input))
        if root and is_input:
            self.imports.add(f"import ductilis.{self.subject}")
            self.parts.append(f"\n    _solver = _core.analyses[{root.name!r}]")
            self.parts.append(_SOLVE.format(result=root.result["name"]))
        elif root:
            self.parts += [f"    case: {self._class(root.case)}", _docstring("What was solved.")]

    def add_arrays(self, table: Entry) -> None:
        self.parts.append(f"class {table['array_name']}(Struct, frozen=True, eq=False):")
        self.parts.append(_docstring(f"{table['about']} Every array has the shape of the points."))
        for name, key in table["keys"].items():
            if key["kind"] == "list":
                annotation = f"tuple[{key['item']['array_name']}, ...]"
            else:
                may_lack = key["kind"] == "optional" and not key["required"]
                annotation = self._quantity("Array") + " | None" * may_lack
            self.parts += [f"    {name}: {annotation}", _docstring(_help(key))]

    def _field(self, name: str, key: Entry, is_input: bool) -> Iterator[str]:
        annotation = self._annotation(key, key, is_input)
        if key["filled"] is not None:
            yield f"    {name}: {annotation.removesuffix(' | None')} = {key['filled']}"
        elif key["added"] and key["kind"] not in ("list", "optional"):
            # A default of the struct's would pass for a number that was stored.
            yield f"    {name}: {annotation} | None = None"
        elif key["added"] or (is_input and not key["required"]):
            yield f"    {name}: {annotation} = {self._default(key)}"
        else:
            yield f"    {name}: {annotation}"
        yield _docstring(_help(key))

    def _default(self, key: Entry) -> Any:
        if key["array"]:
            self.imports.add("from msgspec import field")
            self.imports.add("from ductilis._cases._arrays import no_numbers")
            return "field(default_factory=no_numbers)"
        return f"{self._class(key)}()" if key["kind"] == "record" else repr(key["default"])

    def _annotation(self, entry: Entry, key: Entry, is_input: bool) -> str:
        kind, unit = entry["kind"], key["unit"]
        words = f"Literal{entry['spellings']}" if "spellings" in entry else ""
        if "name" in entry:
            return self._class(entry)
        if kind == "number":
            return self._quantity(QUANTITIES[unit]) if unit else "float"
        if "item" not in entry:
            return words or _PLAIN[kind]
        item = self._annotation(entry["item"], key, is_input)
        if kind == "optional":
            return " | ".join(filter(None, [item, words, "None"]))
        if key["array"]:
            return self._quantity(f"{QUANTITIES[unit] if unit else 'Number'}Array")
        if key["second_unit"] and "length" in entry:
            return f"tuple[{item}, {self._quantity(QUANTITIES[key['second_unit']])}]"
        if "length" in entry:
            return f"tuple[{', '.join([item] * entry['length'])}]"
        many = f"Sequence[{item}]" if is_input else f"tuple[{item}, ...]"
        return f"{item} | {many}" if "one_or_each" in entry else many

    def _quantity(self, name: str) -> str:
        self.imports.add(f"from ductilis._cases._quantities import {name}")
        return name

    def _class(self, table: Entry) -> str:
        subject, _, name = table["name"].partition(".")
        if subject == self.subject:
            return str(name)
        # Subjects share names, such as Concrete and Strip.
        alias = f"_{subject.strip('_')}"
        self.imports.add(f"from ductilis.{subject} import _generated as {alias}")
        if table.get("handwritten"):
            self.imports.add(f"from ductilis.{subject} import _loads as {alias}_loads")
            return f"{alias}_loads.{name}"
        return f"{alias}.{name}"


def _help(key: Entry) -> str:
    """What an editor shows."""
    facts = ", ".join(filter(None, [key["unit"] and f"in {key['unit']}", bounds(key)]))
    otherwise = key["otherwise"] and f"If it is left out: {key['otherwise']}."
    return " ".join(filter(None, [key["help"], otherwise, facts and f"({facts})"]))
