"""The JSON Schema of case files, from the classes that parse them and the key tables' help."""

import inspect
from collections.abc import Sequence
from typing import Any

import msgspec
from msgspec import inspect as types

from ductilis._base._errors import InputError, quoted, suggestion
from ductilis._cases._paths import case_tables
from ductilis._cases._schema import unit_of
from ductilis._io._registry import ANALYSES

Schema = dict[str, Any]

# A whole number, and then the start of a unit. Only the loader knows which units fit a key.
_QUANTITY = (
    "^\\s*[-+\N{MINUS SIGN}]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+\N{MINUS SIGN}]?[0-9]+)?"
    "(?![eE][-+\N{MINUS SIGN}]?[0-9])(\\s+[0-9]+\\s*/|\\s*[^0-9\\s.,'_]|\\s*'(?![0-9]{3}))"
    "|^\\s*[-+]?[½¼¾⅛⅜⅝⅞]"
)
_PLAIN = {
    types.IntType: "integer",
    types.BoolType: "boolean",
    types.StrType: "string",
    types.NoneType: "null",
}


def case_schema(analysis: str | None = None) -> Schema:
    """For the cases of one analysis, or of all."""
    if analysis is not None and analysis not in ANALYSES:
        nearest = suggestion(analysis, ANALYSES)
        raise InputError("", f"there is no analysis {quoted(analysis)}; {nearest}")
    classes = list(ANALYSES.values()) if analysis is None else [ANALYSES[analysis]]
    quantity = {"type": ["number", "string"], "pattern": _QUANTITY}
    definitions: Schema = {"quantity": quantity}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"A ductilis {analysis} case" if analysis else "A ductilis case",
        **_union(types.multi_type_info(classes), definitions),
        "$defs": definitions,
    }


def _schema(annotation: types.Type, definitions: Schema) -> Schema:
    match annotation:
        case types.FloatType() | types.Metadata(type=types.FloatType()):
            unit = unit_of(annotation)
            words = f"In {unit}, or text with a unit." if unit else 'A number, or text as in "2 %".'
            return {"$ref": "#/$defs/quantity", "description": words}
        case types.LiteralType(values=options):
            return {"enum": list(options)}
        case types.CollectionType(item_type=item):
            return {"type": "array", "items": _schema(item, definitions)}
        case types.TupleType(item_types=items):
            each = [_schema(item, definitions) for item in items]
            length = {"minItems": len(each), "maxItems": len(each)}
            return {"type": "array", "prefixItems": each, **length}
        case types.UnionType(types=members):
            return _union(members, definitions)
        case types.StructType():
            return _reference(annotation, definitions)
    return {"type": _PLAIN[type(annotation)]}


def _union(members: Sequence[types.Type], definitions: Schema) -> Schema:
    if len(members) == 1:
        return _schema(members[0], definitions)
    tagged = [each for each in members if isinstance(each, types.StructType) and each.tag_field]
    if len(tagged) < len(members):
        return {"anyOf": [_schema(member, definitions) for member in members]}
    # Unlike anyOf, this lets a validator blame the key at fault, and not the whole table.
    key = tagged[0].tag_field
    return {
        "type": "object",
        "required": [key],
        "properties": {key: {"enum": [each.tag for each in tagged]}},
        "allOf": [
            {
                "if": {"required": [key], "properties": {key: {"const": each.tag}}},
                "then": _reference(each, definitions),
            }
            for each in tagged
        ],
    }


def _reference(record: types.StructType, definitions: Schema) -> Schema:
    subject = record.cls.__module__.split(".")[1]
    name = f"{subject}.{record.cls.__name__}"
    if name not in definitions:
        properties = {record.tag_field: {"const": record.tag}} if record.tag_field else {}
        required = [*properties, *(field.name for field in record.fields if field.required)]
        tables = case_tables()
        # Every kind of load has its keys from one table.
        keys = tables.get(name) or tables[f"{subject}.Load"]
        for field in record.fields:
            schema = _schema(field.type, definitions) | _default(field)
            line = keys.get(field.name, {})
            about = " ".join(filter(None, [line.get("help"), schema.get("description")]))
            properties[field.name] = (
                schema | ({"description": about} if about else {}) | _range(line)
            )
        described = record.cls.__doc__
        definitions[name] = {
            **({"description": inspect.cleandoc(described)} if described else {}),
            "type": "object",
            "properties": properties,
            "required": required,
            "additionalProperties": False,
        }
    return {"$ref": f"#/$defs/{name}"}


def _range(line: dict[str, Any]) -> Schema:
    """A validator applies these to plain numbers, and to the lengths of lists."""
    words = {
        "above": "exclusiveMinimum",
        "least": "minimum",
        "most": "maximum",
        "most_items": "maxItems",
    }
    return {word: line[name] for name, word in words.items() if name in line}


def _default(field: types.Field) -> Schema:
    if field.default is None or field.default is msgspec.NODEFAULT:
        return {}
    return {"default": msgspec.json.decode(msgspec.json.encode(field.default))}
