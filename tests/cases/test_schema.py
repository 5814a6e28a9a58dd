"""The case classes, with their handwritten loads, must have the keys of the C++ tables."""

import pytest
from msgspec import inspect as types

from ductilis._cases._schema import unit_of
from ductilis._io._registry import ANALYSES

SCALARS = {
    types.FloatType: "number",
    types.IntType: "integer",
    types.BoolType: "flag",
    types.StrType: "text",
}


def python_leaves(annotation, path=""):
    """(path, kind, unit) of each value, and (path, "choice", word) of each choice."""
    match annotation:
        case types.StructType():
            if annotation.tag_field and path:
                yield f"{path}.{annotation.tag_field}", "choice", annotation.tag
            for field in annotation.fields:
                if path or field.name not in ("title", "format", "version", "case"):
                    yield from python_leaves(field.type, f"{path}.{field.name}")
        case types.UnionType(types=inner) | types.TupleType(item_types=inner):
            for member in inner:
                yield from python_leaves(member, path)
        case types.CollectionType():
            yield from python_leaves(annotation.item_type, path)
        case types.LiteralType():
            yield from ((path, "choice", word) for word in annotation.values)
        case types.Metadata():
            yield path, "number", unit_of(annotation)
        case types.NoneType():
            pass
        case _:
            yield path, SCALARS[type(annotation)], ""


def cpp_leaves(entry, path="", unit=""):
    if "keys" in entry:
        for name, member in entry["keys"].items():
            yield from cpp_leaves(member, f"{path}.{name}", member["unit"])
    elif "item" in entry:
        yield from cpp_leaves(entry["item"], path, unit)
        yield from ((path, "choice", word) for word in entry.get("spellings", ()))
    elif "spellings" in entry:
        yield from ((path, "choice", word) for word in entry["spellings"])
    else:
        yield path, entry["kind"], unit


@pytest.mark.parametrize("case_class", ANALYSES.values())
def test_case_keys_agree(case_class):
    # One C++ struct holds every kind of load, so its value has no single unit. Nor has a pair of
    # a strain and a stress.
    python = {
        (path, kind, "" if path.endswith((".loads.value", ".hoops.hardening")) else detail)
        for path, kind, detail in python_leaves(types.type_info(case_class))
    }
    assert python == set(cpp_leaves(case_class._solver.key_tables()[0]))
