"""The analyses of the C++ list, and what each one's subject provides for it.

The analysis "long-term-column", whose case table is named "creep.LongTermColumn", has the class
`ductilis.creep.LongTermColumn`. It may have these modules in that subject:

- `_long_term_column_text`, with `summary(result)`, `finding(result)` and `method(case)`
- `_long_term_column_figure`, with `draw(result, figure)`
"""

import importlib
import importlib.util
from collections.abc import Iterator
from typing import Any, Literal

from ductilis import _core
from ductilis._base._errors import InputError
from ductilis._base._text import figure
from ductilis._base._wording import in_ascii, shown_unit
from ductilis._cases._analysis import Case, Result
from ductilis._cases._checks import check_tables, scope_lines
from ductilis._cases._paths import key_tables

_Part = Literal["text", "figure"]


def _member(module: str, name: str) -> Any:
    """None if the module is missing, or lacks the name. An error inside the module is raised."""
    return importlib.util.find_spec(module) and getattr(importlib.import_module(module), name, None)


def _case_class(analysis: str) -> type[Case]:
    subject, name = key_tables(analysis)[0]["name"].split(".")
    module = f"ductilis.{subject}"
    found: type[Case] | None = _member(module, name)
    if found is None:
        raise ImportError(f'the analysis "{analysis}" has no {module}.{name}; run scripts/generate')
    return found


ANALYSES = {analysis: _case_class(analysis) for analysis in _core.analyses}


def provided(analysis: str, part: _Part, function: str) -> Any:
    """A function of the analysis's module, which is imported now, or None if there is none."""
    return _member(_module_name(analysis, part), function)


def required(analysis: str, part: _Part, function: str, purpose: str) -> Any:
    if found := provided(analysis, part, function):
        return found
    lack = f"has no {purpose} yet: there is no {function}() in {_module_name(analysis, part)}"
    raise InputError("analysis", f'= "{analysis}" {lack}')


def summarise(result: Result) -> Iterator[str]:
    """The lines that `ductilis run` prints."""
    yield from (provided(result.case.analysis, "text", "summary") or _plain_summary)(result)
    yield from scope_lines(result.scope())


def _module_name(analysis: str, part: _Part) -> str:
    subject = key_tables(analysis)[0]["name"].partition(".")[0]
    return f"ductilis.{subject}._{analysis.replace('-', '_')}_{part}"


def _plain_summary(result: Result) -> Iterator[str]:
    """The result's single values and its checks, for an analysis with no summary of its own."""
    for name, key in key_tables(result.case.analysis)[1]["keys"].items():
        label, value = name.replace("_", " "), getattr(result, name)
        if isinstance(value, float):
            unit, size = shown_unit(key["unit"], name)
            yield f"  {label}: {figure(value / size)} {in_ascii(unit)}".rstrip()
        elif isinstance(value, int | str):
            yield f"  {label}: {('no', 'yes')[value] if isinstance(value, bool) else value}"
    yield "  Any lists and tables of the result are printed by --json."
    yield from check_tables(getattr(result, "checks", ()))
