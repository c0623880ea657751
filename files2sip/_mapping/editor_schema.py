"""The JSON Schema that gives editors completion and help for mappings."""

import json
from typing import Any

from files2sip._mapping.keys import MAPPING_SECTIONS, RULE_SECTIONS, MappingFile
from files2sip._mapping.sections import ANYTHING, KeySpec, keys_of
from files2sip._standard.dictionary import EXTRA, PERIOD, Element, simple_types
from files2sip._standard.levels import GEVER, LATEST, MEANINGS, fields_of, unit_fields

_SCALAR = ["string", "number", "boolean", "null"]


def editor_schema() -> str:
    sections = (*MAPPING_SECTIONS.values(), *RULE_SECTIONS.values())
    definitions = {section.__name__: _keys(section) for section in sections}
    schema = _keys(MappingFile) | {"$defs": definitions}
    keys = schema["properties"]
    positions = {"type": "array", "items": {"$ref": "#/$defs/Position"}}
    definitions["Position"] = _section(_fields("position"), positions=positions)
    keys["classification"] |= _section(
        _fields("classification"), positions=positions, file={"type": "string"}
    )
    for level in ("submission", "provenance"):
        keys[level] |= _section(_fields(level))
    definitions["RuleEntry"]["properties"]["set"] |= _section(unit_fields(GEVER) | unit_fields())
    keys["dossiers"]["items"] = _section(_fields("dossier"), position={"type": _SCALAR})
    definitions["PackageOptions"]["properties"] |= _section(fields_of("package"))["properties"]
    schema |= {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "files2sip mapping",
    }
    return json.dumps(schema, indent=1, ensure_ascii=False, sort_keys=True) + "\n"


def _keys(section: type) -> dict[str, Any]:
    properties = {name: _key(name, key) for name, key in keys_of(section).items()}
    return _section({}, **properties) | {"title": section.__name__}


def _key(name: str, key: KeySpec) -> dict[str, Any]:
    shape = dict(key.kind.shown)
    if key.default is None and key.kind is not ANYTHING:
        shape = {"anyOf": [*shape.get("anyOf", [shape]), {"type": "null"}]}
    if not callable(key.default):
        shape |= {"default": key.default, "title": name.title().replace("_", " ")}
    return shape | ({"description": key.description} if key.description else {})


def _fields(level: str) -> dict[str, Element]:
    return fields_of(level, LATEST, GEVER) | fields_of(level)


def _section(fields: dict[str, Element], **more: object) -> dict[str, Any]:
    properties = {name: _field(element) for name, element in fields.items()}
    return {"type": "object", "properties": properties | more, "additionalProperties": False}


def _field(element: Element) -> dict[str, Any]:
    shape: dict[str, Any] = {"description": MEANINGS[element.name], "type": _SCALAR}
    simple = simple_types(LATEST).get(element.type)
    if element.repeats:
        shape["type"] = [*_SCALAR, "array"]
    elif element.type == EXTRA:
        shape["type"] = "object"
    elif simple is None:
        example = "1998..2004" if element.type == PERIOD else "31.12.2003"
        shape |= {"type": [*_SCALAR, "object"], "examples": [example]}
    elif simple.choices:
        shape["examples"] = list(simple.choices)
    elif simple.max_length:
        shape["maxLength"] = simple.max_length
    return shape
