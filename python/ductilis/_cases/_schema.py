"""The base of the case classes, which checks and converts values by their annotations.

msgspec's own converter is not used for input: it knows no units, is not run by a constructor,
and cannot suggest a key.
"""

import functools
import itertools
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import msgspec
import numpy as np
from msgspec import inspect as types

from ductilis._base import _keys, _numbers, _units
from ductilis._base._errors import InputError, key_text, keyed, suggestion, wrong_value

_Parser = Callable[[Any], Any]

# The solvers' own limits for each list are no higher, but come only after its items are parsed.
_MOST_ITEMS = 100_000
_MOST_TABLES = 10_000


class Record(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """A table of a case. Once built, it holds plain floats, tuples and other records."""

    def __post_init__(self) -> None:
        for name, parse in _parsers(type(self)).items():
            try:
                msgspec.structs.force_setattr(self, name, parse(getattr(self, name)))
            except InputError as error:
                raise error._under(name) from None


class LoadRecord(Record, frozen=True, kw_only=True, tag_field="kind"):
    """A load, with one subclass for each `kind` of a case file."""

    @property
    def kind(self) -> str:
        """The load's name in case files."""
        return str(self.__struct_config__.tag)


def build(classes: Sequence[type[Record]], value: Any) -> Any:
    """One of `classes` from a mapping of its keys. A tag such as `kind` tells several apart."""
    if isinstance(value, tuple(classes)):
        return value
    if isinstance(value, Record):
        alike = [cls for cls in classes if cls.__name__ == type(value).__name__]
        wanted = " or ".join(map(_public_name, alike or classes))
        raise InputError("", f"is a {_public_name(type(value))}; use {wanted}")
    if not isinstance(value, Mapping):
        raise wrong_value(value, "must be a table of keys")
    given = dict(value)
    chosen = classes[0]
    if tag_key := chosen.__struct_config__.tag_field:
        chosen = _take_tagged(classes, tag_key, given)
    fields = fields_of(chosen)
    for key in given:
        if key not in fields:
            raise InputError(key_text(key) or '""', _unknown_key(chosen, key))
    for name, field in fields.items():
        if field.required and name not in given:
            raise InputError(name, "is missing")
    return chosen(**given)


def _public_name(cls: type) -> str:
    """As a user imports it, without the private modules."""
    return f"{cls.__module__.partition('._')[0]}.{cls.__name__}"


def unit_at(record: Record, path: str) -> str | None:
    """The unit of the number at `path`, or None if the path does not lead to one."""
    value: Any = record
    annotation: types.Type = types.AnyType()
    words = path.split(".")
    for count, word in enumerate(words):
        if isinstance(value, Record):
            field = fields_of(type(value)).get(word)
            if field is None:
                raise InputError(path, _unknown_key(type(value), word))
            value, annotation = getattr(value, word), field.type
        elif isinstance(value, tuple) and word.isdecimal() and int(word) < len(value):
            value = value[int(word)]
            if isinstance(annotation, types.TupleType):
                annotation = annotation.item_types[int(word)]
            elif isinstance(annotation, types.CollectionType):
                annotation = annotation.item_type
        elif isinstance(annotation, types.UnionType) and value is None and _is_table(annotation):
            raise InputError(path, f"needs the table {'.'.join(words[:count])} in the case")
        else:
            return None
    if isinstance(value, str) and isinstance(annotation, types.UnionType):
        return unit_of(annotation) if any(map(_is_number, annotation.types)) else None
    return unit_of(annotation) if isinstance(value, float | int | None) else None


def _is_table(annotation: types.Type) -> bool:
    first = annotation.types[0] if isinstance(annotation, types.UnionType) else annotation
    return isinstance(first, types.StructType)


def _is_number(annotation: types.Type) -> bool:
    inner = annotation.type if isinstance(annotation, types.Metadata) else annotation
    return isinstance(inner, types.FloatType)


def unit_of(annotation: types.Type) -> str:
    """The unit of a number, an optional number or a list of numbers."""
    match annotation:
        case types.Metadata(extra={"unit": str(unit)}):
            return unit
        case types.UnionType(types=members):
            return max(map(unit_of, members))
        case types.CollectionType(item_type=inner):
            return unit_of(inner)
    return ""


def _take_tagged(classes: Sequence[type[Record]], key: str, given: dict[Any, Any]) -> type[Record]:
    by_tag = {cls.__struct_config__.tag: cls for cls in classes}
    if key not in given:
        raise InputError(key, f"is missing; {suggestion('', by_tag)}")
    with keyed(key):
        return by_tag[_choice(tuple(by_tag), given.pop(key))]


def _unknown_key(cls: type[Record], word: object) -> str:
    if advice := getattr(cls, "_misnamed", {}).get(word):
        return f"is not a known key; {advice}"
    config = cls.__struct_config__
    where = f' where {config.tag_field} = "{config.tag}"' if config.tag_field else ""
    return f"is not a known key{where}; {suggestion(word, fields_of(cls))}"


@functools.cache
def fields_of(cls: type[msgspec.Struct]) -> dict[str, types.Field]:
    info = types.type_info(cls)
    assert isinstance(info, types.StructType)
    return {field.name: field for field in info.fields}


@functools.cache
def _parsers(cls: type[Record]) -> dict[str, _Parser]:
    return {name: _parser(field.type) for name, field in fields_of(cls).items()}


def _parser(annotation: types.Type) -> _Parser:
    parser: _Parser
    match annotation:
        case types.FloatType() | types.Metadata(type=types.FloatType()):
            parser = functools.partial(_numbers.number, unit_of(annotation))
        case types.IntType():
            parser = _numbers.integer
        case types.BoolType():
            parser = _keys.flag
        case types.StrType():
            parser = _keys.text
        case types.LiteralType(values=options):
            parser = functools.partial(_choice, options)
        case types.CollectionType(item_type=item):
            most = _MOST_TABLES if _is_table(item) else _MOST_ITEMS
            parser = functools.partial(_list, _parser(item), most)
        case types.TupleType(item_types=items):
            parser = functools.partial(_tuple, [_parser(item) for item in items])
        case types.UnionType(types=members):
            parser = _union_parser(members)
        case _:
            parser = functools.partial(build, [_record_class(annotation)])
    return parser


def _union_parser(members: Sequence[types.Type]) -> _Parser:
    given = [member for member in members if not isinstance(member, types.NoneType)]
    if len(given) < len(members):
        return functools.partial(_optional, _union_parser(given))
    match given:
        case [only]:
            return _parser(only)
        case [types.LiteralType(values=words), other] | [other, types.LiteralType(values=words)]:
            return functools.partial(_word_or_number, words, _parser(other))
        case [*one, types.CollectionType() as each]:
            return functools.partial(_one_or_each, _union_parser(one), _parser(each))
    return functools.partial(build, [_record_class(member) for member in given])


def _record_class(annotation: types.Type) -> type[Record]:
    if isinstance(annotation, types.StructType) and issubclass(annotation.cls, Record):
        return annotation.cls
    raise TypeError(f"a case cannot hold {annotation}")


def _choice(options: tuple[Any, ...], value: Any) -> Any:
    for option in options:
        if isinstance(value, type(option)) and not isinstance(value, bool) and value == option:
            return option
    raise wrong_value(value, f"is not allowed; {suggestion(value, options)}")


def _optional(parse: _Parser, value: Any) -> Any:
    return None if value is None else parse(value)


def _word_or_number(words: tuple[Any, ...], number: _Parser, value: Any) -> Any:
    if isinstance(value, str) and not any(map(str.isdigit, value)):
        return _choice(words, value)
    return number(value)


def _one_or_each(one: _Parser, each: _Parser, value: Any) -> Any:
    return each(value) if _is_list(value) else one(value)


def _is_list(value: Any) -> bool:
    is_array = (isinstance(value, np.ndarray) or _units.is_quantity(value)) and np.ndim(value) > 0
    return is_array or isinstance(value, list | tuple | range)


def _list(parse: _Parser, most: int, value: Any) -> tuple[Any, ...]:
    if _is_longer(value, most):
        things = "tables" if most == _MOST_TABLES else "items"
        raise InputError("", f"has more than {most} {things}, the most for any list")
    return _items(itertools.repeat(parse), value)


def _tuple(parsers: Sequence[_Parser], value: Any) -> tuple[Any, ...]:
    if _is_longer(value, len(parsers)) or len(value) < len(parsers):
        raise wrong_value(value, f"must have {len(parsers)} items")
    return _items(parsers, value)


def _is_longer(value: Any, length: int) -> bool:
    """Refuses what is no list."""
    if not _is_list(value):
        hint = "; in TOML its items are headed [[name]]" if isinstance(value, dict) else ""
        raise wrong_value(value, f"must be a list{hint}")
    return len(value[length : length + 1]) > 0  # A range can be too long for `len`.


def _items(parsers: Iterable[_Parser], value: Any) -> tuple[Any, ...]:
    items = []
    for index, (parse, item) in enumerate(zip(parsers, value, strict=False)):
        try:
            items.append(parse(item))
        except InputError as error:
            raise error._under(index) from None
    return tuple(items)
