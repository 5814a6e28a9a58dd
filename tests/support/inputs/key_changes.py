"""Sets or changes each key of a case in turn, and finds what comes of it."""

import collections
import enum
import math
import typing

import msgspec
import numpy as np
from msgspec import inspect as types

import ductilis
from ductilis._cases._schema import Record, fields_of, unit_of
from support.bundled import pick

# Warnings that any value can raise, whether or not it is used.
ABOUT_INPUT = ("unused-key", "unlikely-input", "outside-range")
FACTORS = (1.07, 0.6, 2.5, 0.2, 10, 0.02, 0.001)
# For a key that is absent or zero, after the values that other cases give it.
BY_UNIT = {
    "": (0.003, 0.02, 0.0015, 0.3, 1.2, 1e-4, 3, -0.5),
    "MPa": (30, 300, 2, 25000, 150000, 0.1),
    "mm": (40, 300, 2000, 3, -100, 9000),
}
ANY_UNIT = (20, 1e-5, 500, 2e5, 3e7, 3e9, 3e12)


class Effect(enum.Enum):
    CHANGES = "the result changes"
    REFUSED = "every other value is refused"
    WARNS = "unused-key names it"
    SILENT = "nothing changes, and nothing is said"
    FALSE_ALARM = "unused-key names it, but the result changes"


class Key(typing.NamedTuple):
    path: str
    field: tuple[type, str]
    type: types.Type
    value: typing.Any


class Outcome(typing.NamedTuple):
    values: typing.Any
    unused: list[str]

    def names(self, path):
        """Whether `unused-key` names this key, a table round it, or a key inside it."""
        return any(
            f"{path}.".startswith(f"{key}.") or key.startswith(f"{path}.") for key in self.unused
        )


def outcome(values, notices):
    """`notices` are pairs of a code and a message."""
    others = [notice for notice in notices if notice[0] not in ABOUT_INPUT]
    unused = [
        message.partition(" is not used: ")[0] for code, message in notices if code == "unused-key"
    ]
    return Outcome((values, others), unused)


def solve(keys):
    case = ductilis.load(keys)
    values = case._solver.solve(case._checked_input)
    return outcome(
        values, [(notice["code"], notice["message"]) for notice in values.pop("warnings")]
    )


def keys_in(record, prefix=""):
    """Every key of the schema that a case can reach. A list stands for its first and last items."""
    for name, field in fields_of(type(record)).items():
        if prefix or name not in ("title", "format"):
            yield from _keys_at(
                Key(prefix + name, (type(record), name), field.type, getattr(record, name))
            )


def _keys_at(key):
    if isinstance(key.value, Record):
        yield from keys_in(key.value, f"{key.path}.")
    elif isinstance(key.value, tuple) and key.value:
        (listed,) = (
            t for t in _members(key.type) if isinstance(t, types.CollectionType | types.TupleType)
        )
        for index in sorted({0, len(key.value) - 1}):
            item = (
                listed.item_types[index]
                if isinstance(listed, types.TupleType)
                else listed.item_type
            )
            yield from _keys_at(Key(f"{key.path}.{index}", key.field, item, key.value[index]))
    else:
        yield key


def _members(annotation):
    members = annotation.types if isinstance(annotation, types.UnionType) else (annotation,)
    return [member.type if isinstance(member, types.Metadata) else member for member in members]


def fields_in(annotation):
    """Every field of a class and of the tables in it."""
    for member in _members(annotation):
        if isinstance(member, types.StructType):
            for field in member.fields:
                if field.name not in ("title", "format"):
                    yield (member.cls, field.name)
                    yield from fields_in(field.type)
        elif isinstance(member, types.CollectionType):
            yield from fields_in(member.item_type)


def given_values(records):
    """For each field, and for each name in any table, the values that these cases give it."""
    found = collections.defaultdict(list)

    def visit(value):
        for item in value if isinstance(value, tuple) else ():
            visit(item)
        for name in fields_of(type(value)) if isinstance(value, Record) else ():
            given = getattr(value, name)
            if given not in (None, (), *found[type(value), name]):
                found[type(value), name].append(given)
                found[name].append(given)
            visit(given)

    for record in records:
        visit(record)
    return found


def other_values(key, elsewhere):
    members = _members(key.type)
    values = [word for t in members if isinstance(t, types.LiteralType) for word in t.values]
    if isinstance(key.value, bool):
        return [not key.value]
    if isinstance(key.value, float) and key.value:
        near_one = [0.999] if 0.5 <= key.value < 1 else []
        return [*(factor * key.value for factor in FACTORS), *near_one, *values]
    if key.value in (None, ()):
        values += map(msgspec.to_builtins, (elsewhere[key.field] or elsewhere[key.field[1]])[:4])
    if any(isinstance(t, types.BoolType) for t in members):
        values += [True, False]
    if any(isinstance(t, types.IntType) for t in members):
        values += [(key.value or 0) + step for step in (1, -1, 2, 5)]
    if any(isinstance(t, types.FloatType) for t in members):
        values += BY_UNIT.get(unit_of(key.type), ANY_UNIT)
    assert values, f"no case gives {key.path} a value to try"
    return [value for value in values if value != key.value]


def with_value(data, path, value):
    """Shares what is not on the path."""
    word, _, rest = path.partition(".")
    copy = dict(data) if isinstance(data, dict) else list(data)
    place = word if isinstance(data, dict) else int(word)
    copy[place] = with_value(copy[place], rest, value) if rest else value
    return copy


def differ(one, other):
    """By more than rounding."""
    if isinstance(one, np.ndarray):
        return bool((np.abs(one - other) > 1e-12 * np.abs(one).max()).any())
    if isinstance(one, float) and isinstance(other, float):
        return not math.isclose(one, other, rel_tol=1e-10, abs_tol=1e-14)
    if isinstance(one, dict) and isinstance(other, dict):
        return any(differ(one[name], other[name]) for name in one)
    if isinstance(one, list | tuple) and isinstance(other, list | tuple):
        return len(one) != len(other) or any(map(differ, one, other))
    return one != other


def effect(run, keys, before, key, values):
    """What comes of giving the key these values, one after another."""
    accepted = 0
    for value in values:
        try:
            after = run(with_value(keys, key.path, value))
        except ductilis.InputError:
            continue
        except ductilis.SolveError:
            return Effect.CHANGES
        if differ(before.values, after.values):
            # A table may serve some results and not others.
            is_named = key.path in after.unused and not isinstance(value, dict)
            return Effect.FALSE_ALARM if is_named else Effect.CHANGES
        if after.names(key.path) or before.names(key.path):
            return Effect.WARNS
        accepted += 1
    # One choice may spell out the default, if all others are refused.
    is_choice = len(values) > 1 and isinstance(
        _members(key.type)[0], types.LiteralType | types.IntType
    )
    return Effect.REFUSED if accepted <= is_choice else Effect.SILENT


def is_required(run, keys, key):
    """Whether the case is refused without it."""
    table, _, name = key.path.rpartition(".")
    if name.isdecimal():
        return False
    rest = {
        other: value
        for other, value in (pick(keys, table) if table else keys).items()
        if other != name
    }
    try:
        run(with_value(keys, table, rest) if table else rest)
    except ductilis.InputError:
        return True
    return False
