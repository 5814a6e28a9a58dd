"""Lays out any case or result as tables, from the annotations of its classes."""

import functools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import msgspec
import numpy as np
from msgspec import inspect as types

from ductilis._base._grids import Cell, Grid
from ductilis._base._numbers import evenly_chosen
from ductilis._base._wording import exact, number, shown_unit
from ductilis._cases._schema import fields_of, unit_of
from ductilis._drawing.method import Defaults, DefaultValue

_MOST_COLUMNS = 8  # Beside the first; more do not fit across a page.
_MOST_VALUES_IN_A_CELL = 8
_POINTS_OF_A_CURVE = 9
_ROUND_OFF = 1e-9  # Of a shown unit, such as kN or MPa.
_ROUND_OFF_OF_A_RATIO = 1e-14


class _Value(NamedTuple):
    cell: Cell
    unit: str


@dataclass(frozen=True)
class Layout:
    """`defaults` is None for a result. For a case it says what applies for a key left out."""

    defaults: Defaults | None = None

    def grids(
        self, record: msgspec.Struct, path: str = "", skip: Sequence[str] = ()
    ) -> Iterator[Grid]:
        """The record's own values, and then what it holds. What is None or empty is left out."""
        values: list[list[Cell]] = []
        below: list[Grid] = []
        parts: dict[type, dict[str, msgspec.Struct]] = {}
        arrays: dict[int, list[tuple[types.Field, Any]]] = {}
        for name, value, entry in _members(record, skip):
            inner = _join(path, name)
            if isinstance(value, msgspec.Struct):
                parts.setdefault(type(value), {})[name] = value
            elif _holds_records(value):
                below += self._list(value, inner)
            elif isinstance(value, np.ndarray) and entry:
                arrays.setdefault(len(value), []).append((entry, value))
            elif _is_long(value) and entry:
                below += self._long_list(value, entry.type, inner)
            elif shown := self._value(value, entry, inner):
                values.append([Cell(_as_words(name)), shown.cell, Cell(shown.unit)])
        if values:
            yield Grid(path, values)
        for count, columns in arrays.items():
            yield from self._curve(columns, count, path)
        for cls, named in parts.items():
            if len(named) > 1 and _class_depth(cls) == 0:
                yield from self._rows(named, path)
            else:
                for name, part in named.items():
                    yield from self.grids(part, _join(path, name))
        yield from below

    def _list(self, items: Sequence[msgspec.Struct], path: str) -> Iterator[Grid]:
        named = {str(index): item for index, item in enumerate(items)}
        is_shallow = _class_depth(type(items[0])) < 2
        room = _MOST_COLUMNS if len(items) == 1 else 12
        if is_shallow and (len(items) > 2 or len(dict(self._flat(items[0], path + ".0"))) <= room):
            yield from self._rows(named, path)
        else:
            for name, item in named.items():
                grids = list(self.grids(item, _join(path, name)))
                if grids and self.defaults is None and "." not in path:
                    grids[0].heading = f"{_as_words(path).capitalize()}: number {name}"
                yield from grids

    def _curve(
        self, columns: Sequence[tuple[types.Field, Any]], count: int, path: str
    ) -> Iterator[Grid]:
        """A few points of arrays that belong together, to check the figure by."""
        places = evenly_chosen(range(count), _POINTS_OF_A_CURVE)
        note = f"{len(places)} of its {count:,} points" if len(places) < count else ""
        for start in range(0, len(columns) if count else 0, _MOST_COLUMNS):
            chunk = columns[start : start + _MOST_COLUMNS]
            texts = [
                [self._text(float(array[at]), entry.type, entry.name) for entry, array in chunk]
                for at in places
            ]
            heads = [(_as_words(e.name), u) for (e, _), (_, u) in zip(chunk, texts[0], strict=True)]
            rows = [
                [Cell(str(at)), *(Cell(text) for text, _ in row)]
                for at, row in zip(places, texts, strict=True)
            ]
            yield Grid(path, rows, [("", ""), *heads], note)

    def _rows(self, named: Mapping[str, msgspec.Struct], path: str) -> Iterator[Grid]:
        rows = {name: dict(self._flat(item, _join(path, name))) for name, item in named.items()}
        units: dict[str, set[str]] = {}
        for row in rows.values():
            for key, value in row.items():
                units.setdefault(key, set()).add(value.unit)

        def cell(row: Mapping[str, _Value], key: str) -> Cell:
            shown, unit = row.get(key, (Cell("-"), ""))
            return shown if len(units[key]) == 1 else shown._replace(text=f"{shown.text} {unit}")

        for keys in _in_chunks(list(units)):
            heads = [(_as_words(k), min(units[k]) if len(units[k]) == 1 else "") for k in keys]
            cells = [[Cell(_as_words(n)), *(cell(row, k) for k in keys)] for n, row in rows.items()]
            yield Grid(path, cells, [("", ""), *heads])

    def _flat(self, record: msgspec.Struct, path: str) -> Iterator[tuple[str, _Value]]:
        for name, value, entry in _members(record):
            if isinstance(value, msgspec.Struct):
                parts = {name: value}
            elif _holds_records(value):
                parts = {f"{name}.{index}": item for index, item in enumerate(value)}
            else:
                parts = {}
                if shown := self._value(value, entry, _join(path, name)):
                    yield name, shown
            for key, part in parts.items():
                yield from ((f"{key}.{k}", v) for k, v in self._flat(part, _join(path, key)))

    def _long_list(self, values: Sequence[Any], kind: types.Type, path: str) -> Iterator[Grid]:
        texts = [self._text(value, _item(kind), path) for value in values]
        per_row = 4 if isinstance(values[0], tuple) else _MOST_COLUMNS
        rows = [
            [Cell(f"from {start}"), *(Cell(text) for text, _ in texts[start : start + per_row])]
            for start in range(0, len(texts), per_row)
        ]
        yield Grid(path, rows, [("", ""), *[("", max(unit for _, unit in texts))] * per_row])

    def _value(self, value: Any, entry: types.Field | None, path: str) -> _Value | None:
        if entry is None:
            return _Value(Cell(value), "")
        if value is None and self.defaults:
            rule = self.defaults.get(path)
            if isinstance(rule, DefaultValue):
                unit, size = shown_unit(unit_of(entry.type), path)
                return _Value(Cell(f"{number(rule.value / size)} ({rule.rule})", True), unit)
            return _Value(Cell(rule, is_default=True), "") if rule else None
        if value is None or (isinstance(value, tuple | str) and not value):
            return None
        text, unit = self._text(value, entry.type, path)
        return _Value(Cell(text, self.defaults is not None and value == entry.default), unit)

    def _text(self, value: Any, kind: types.Type, path: str) -> tuple[str, str]:
        unit, size = shown_unit(unit_of(kind), path)
        match value:
            case None:
                return "-", ""
            case bool():
                return "yes" if value else "no", ""
            case float() if self.defaults is not None:
                return exact(value / size), unit
            case float():
                is_noise = abs(value / size) < (_ROUND_OFF if unit else _ROUND_OFF_OF_A_RATIO)
                return number(0 if is_noise else value / size), unit
            case tuple():
                kinds = kind.item_types if isinstance(kind, types.TupleType) else None
                parts = [
                    self._text(item, kinds[index] if kinds else _item(kind), path)
                    for index, item in enumerate(value)
                ]
                form = "({})" if isinstance(value[0], tuple) else "{}"
                units = dict.fromkeys(unit for text, unit in parts if text != "-")
                unit = ", ".join(each or "-" for each in units) if any(units) else ""
                return ", ".join(form.format(text) for text, _ in parts), unit
        return str(value), ""


def _members(
    record: msgspec.Struct, skip: Sequence[str] = ()
) -> Iterator[tuple[str, Any, types.Field | None]]:
    config = record.__struct_config__
    if config.tag_field and config.tag_field not in skip:
        yield config.tag_field, config.tag, None
    # A class may reword the fields whose names would mislead in a table.
    headings = getattr(record, "_headings", {})
    for entry in fields_of(type(record)).values():
        if entry.name not in skip:
            yield headings.get(entry.name, entry.name), getattr(record, entry.name), entry


@functools.cache
def _class_depth(cls: type[msgspec.Struct]) -> int:
    return _depth(types.type_info(cls))


def _depth(kind: types.Type) -> int:
    """How deep lists of records lie within each other. An array counts as too deep for a row."""
    match kind:
        case types.StructType():
            return max((_depth(entry.type) for entry in kind.fields), default=0)
        case types.UnionType(types=members):
            return max(map(_depth, members))
        case types.CollectionType(item_type=types.StructType() as item):
            return 1 + _depth(item)
        case types.Metadata(type=types.CustomType()):
            return 2
    return 0


def _item(kind: types.Type) -> types.Type:
    members = kind.types if isinstance(kind, types.UnionType) else (kind,)
    return next((m.item_type for m in members if isinstance(m, types.CollectionType)), kind)


def _holds_records(value: Any) -> bool:
    return isinstance(value, tuple) and bool(value) and isinstance(value[0], msgspec.Struct)


def _is_long(value: Any) -> bool:
    return isinstance(value, tuple) and np.size(value) > _MOST_VALUES_IN_A_CELL


def _in_chunks(keys: Sequence[str]) -> Iterator[list[str]]:
    """Columns for one table after another. Those of one inner record stay together if they can."""
    groups: dict[str, list[str]] = {}
    for key in keys:
        groups.setdefault(key.rpartition(".")[0], []).append(key)
    chunk: list[str] = []
    for group in groups.values():
        if chunk and len(chunk) + len(group) > _MOST_COLUMNS:
            yield chunk
            chunk = []
        chunk += group
        while len(chunk) > _MOST_COLUMNS:
            yield chunk[:_MOST_COLUMNS]
            chunk = chunk[_MOST_COLUMNS:]
    if chunk:
        yield chunk


def _join(path: str, name: str) -> str:
    return f"{path}.{name}" if path else name


def _as_words(key: str) -> str:
    """A path as words. A colon follows the record that a value belongs to."""
    owner, _, name = key.replace("_", " ").rpartition(".")
    return f"{owner.replace('.', ' ')}: {name}" if owner else name
