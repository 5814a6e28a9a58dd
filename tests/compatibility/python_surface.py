"""Facts about the Python names, the case keys and the result fields."""

import functools
import inspect
import re

import msgspec
import numpy as np
from msgspec import inspect as types

import ductilis
from ductilis._cases._schema import Record, unit_of

KINDS = {
    types.FloatType: "a number",
    types.IntType: "a whole number",
    types.BoolType: "a flag",
    types.StrType: "text",
    types.CustomType: "an array",
    types.DictType: "a dict",
}


def public(module=ductilis):
    """Each name that an `__all__` lists, in full, with its value."""
    for name in module.__all__:
        value = getattr(module, name)
        yield f"{module.__name__}.{name}", value
        if inspect.ismodule(value):
            yield from public(value)


def facts():
    names = {value: name for name, value in public()}
    for value, name in names.items():
        yield name, "exists"
        if inspect.isclass(value):
            yield from class_facts(name, value, names)
        elif isinstance(value, np.ufunc):
            yield name, f"maps {value.nin} to {value.nout} as {value.signature}"
        elif inspect.isfunction(value):
            yield from function_facts(name, value, names)


def class_facts(name, cls, names):
    for base in cls.__mro__[1:-1]:
        if base in names or base.__module__ in ("builtins", "collections.abc"):
            yield name, f"is a {names.get(base, base.__name__)}"
    if hasattr(cls, "_fields"):
        yield name, f"unpacks as {', '.join(cls._fields)}"
    if issubclass(cls, Record):
        yield from key_facts(name, types.type_info(cls), names)
    elif issubclass(cls, msgspec.Struct):
        yield from field_facts(name, types.type_info(cls), names)
    elif inspect.isfunction(cls.__init__) and cls is not ductilis.Table:
        yield from function_facts(name, cls.__init__, names)
    own = [base for base in cls.__mro__ if base.__module__.startswith("ductilis")]
    members = {key: item for base in reversed(own) for key, item in vars(base).items()}
    for key, member in members.items():
        if key.startswith("_") or inspect.ismemberdescriptor(member):
            continue
        if inspect.isfunction(member):
            yield from function_facts(f"{name}.{key}", member, names)
        else:
            yield name, f"has {key} = {member}" if isinstance(member, int) else f"has {key}"
    if inspect.isfunction(cls.__init__):
        for key in re.findall(r"self\.([a-z]\w*)(?::.*)? = ", inspect.getsource(cls.__init__)):
            yield name, f"has {key}"


def function_facts(name, function, names):
    signature = inspect.signature(function)
    yield name, "is callable"
    given = [each for each in signature.parameters.values() if each.name != "self"]
    for place, each in enumerate(given, start=1):
        if each.kind is each.VAR_POSITIONAL:
            yield name, "takes any number of arguments"
            continue
        yield name, f"takes {each.name}"
        if each.kind is not each.KEYWORD_ONLY:
            yield name, f"takes {each.name} as argument {place}"
        if each.default is each.empty:
            yield name, f"needs {each.name}"
        else:
            yield name, f"has {each.name} = {each.default!r} by default"
    returned = signature.return_annotation
    if isinstance(returned, str):
        first, *rest = returned.split(".")
        returned = functools.reduce(getattr, rest, function.__globals__.get(first))
    if returned in names:
        yield name, f"returns a {names[returned]}"
    elif inspect.isclass(returned) and returned.__module__.startswith("ductilis"):
        yield from class_facts(f"{name}()", returned, names)


def key_facts(name, table, names):
    if table.tag_field and table.cls is not ductilis.Case:
        yield name, f"stands for {table.tag_field} = {table.tag}"
    for field in table.fields:
        subject = f"{name}.{field.name}"
        yield from ((subject, f"takes {form}") for form in forms(field.type, names))
        if field.required:
            yield name, f"needs {field.name}"
        else:
            default = field.default
            shown = "an empty table" if isinstance(default, Record) else repr(default)
            yield subject, f"is {shown} by default"


def forms(annotation, names):
    match annotation:
        case types.UnionType(types=members):
            for member in members:
                yield from forms(member, names)
        case types.StructType(cls=cls):
            yield f"a {names[cls]}"
        case types.CollectionType(item_type=item):
            yield from (f"a list, each {form}" for form in forms(item, names))
        case types.TupleType(item_types=items):
            for place, item in enumerate(items, start=1):
                yield from (f"as {place} of {len(items)} {form}" for form in forms(item, names))
        case types.LiteralType(values=words):
            yield from map(repr, words)
        case types.NoneType():
            yield "None"
        case types.Metadata(type=inner):
            yield f"{KINDS[type(inner)]} in {unit_of(annotation) or 'no unit'}"
        case _:
            yield KINDS[type(annotation)]


def field_facts(path, annotation, names):
    """By path, since the classes of a result's parts are private."""
    match annotation:
        case types.StructType(cls=cls) if issubclass(cls, ductilis.Case):
            yield path, f"is a {names[cls]}"
        case types.StructType(fields=fields):
            yield path, "has fields"
            for field in fields:
                yield from field_facts(f"{path}.{field.name}", field.type, names)
        case types.UnionType(types=members):
            for member in members:
                yield from field_facts(path, member, names)
        case types.CollectionType(item_type=item):
            yield from field_facts(f"{path}.0", item, names)
        case types.NoneType():
            yield path, "may be None"
        case _:
            yield from ((path, f"gives {form}") for form in forms(annotation, names))
