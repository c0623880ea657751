"""A section is a dataclass whose fields are the keys of one block of a mapping or profile.

pydantic_core checks the keys. Pydantic's own models would do the same, but loading them takes a
quarter of a small build.
"""

import dataclasses
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from pydantic_core import CoreSchema, core_schema

from files2sip._mapping import values
from files2sip._standard.findings import Unfit


class Kind(NamedTuple):
    """What a key may hold."""

    checked: CoreSchema
    shown: dict[str, Any]  # the JSON Schema for editors

    @property
    def choices(self) -> list[str]:
        return [option for option in self.shown.get("enum", ()) if isinstance(option, str)]


class KeySpec(NamedTuple):
    """What a section says of one key. `default` is a value, or the class of an empty one."""

    kind: Kind
    default: Any
    description: str
    alias: str  # how it is written, if Python forbids that name


ANYTHING = Kind(core_schema.any_schema(), {})
VERBATIM = Kind(core_schema.str_schema(), {"type": "string"})


def key(kind: Kind, default: Any = None, description: str = "", alias: str = "") -> Any:
    """A field of a section."""
    metadata = {"key": KeySpec(kind, default, description, alias)}
    factory = default if callable(default) else getattr(default, "copy", None)
    if factory:
        return dataclasses.field(default_factory=factory, metadata=metadata)
    return dataclasses.field(default=default, metadata=metadata)


@cache
def keys_of(section: type) -> dict[str, KeySpec]:
    """By their written names."""
    fields = dataclasses.fields(section)
    return {field.metadata["key"].alias or field.name: field.metadata["key"] for field in fields}


def before(parse: Callable[[Any], object], kind: Kind) -> Kind:
    """`kind`, for what `parse` makes of the written value. `parse` may raise Unfit."""
    check = core_schema.no_info_before_validator_function(_worded(parse), kind.checked)
    return Kind(check, kind.shown)


def parsed(parse: Callable[[Any], object], **shown: object) -> Kind:
    return before(parse, Kind(ANYTHING.checked, shown))


def _worded(parse: Callable[[Any], object]) -> Callable[[Any], object]:
    """Only a ValueError is collected with the other faults."""

    def validate(value: object) -> object:
        try:
            return parse(value)
        except Unfit as unfit:
            raise ValueError(unfit.text) from None

    return validate


def choice(*choices: str) -> Kind:
    return parsed(lambda value: values.choice(value, choices), enum=list(choices))


def list_of(kind: Kind) -> Kind:
    return Kind(core_schema.list_schema(kind.checked), {"type": "array", "items": kind.shown})


def several(kind: Kind) -> Kind:
    """A list, which may also be written as `a, b`."""

    def split(value: object) -> object:
        return [part.strip() for part in value.split(",")] if isinstance(value, str) else value

    return before(split, list_of(kind))


def table_of(kind: Kind) -> Kind:
    """Keys of the user's choice."""
    check = core_schema.dict_schema(VERBATIM.checked, kind.checked)
    return Kind(check, {"type": "object", "additionalProperties": kind.shown or True})


def given(section: type) -> Kind:
    """A dict of just those keys of the section that are written."""
    fields = {
        field.name: core_schema.typed_dict_field(
            own.kind.checked, required=False, validation_alias=own.alias or None
        )
        for field, own in zip(dataclasses.fields(section), keys_of(section).values(), strict=True)
    }
    check = core_schema.typed_dict_schema(fields, extra_behavior="forbid")
    return Kind(check, {"$ref": f"#/$defs/{section.__name__}"})


def whole(section: type) -> Kind:
    """An instance of the section, with the defaults of the keys that are not written."""
    keys = given(section)
    check = core_schema.no_info_after_validator_function(lambda own: section(**own), keys.checked)
    return Kind(check, keys.shown)


def flag_or(options: Kind) -> Kind:
    """False, or the options. Yes stands for options that are all left out."""

    def read(value: object) -> object:
        return value if isinstance(value, dict) else {} if values.flag(value) else False

    check = core_schema.no_info_wrap_validator_function(
        lambda value, check_options: value is not False and check_options(value), options.checked
    )
    return before(read, Kind(check, {"anyOf": [options.shown, {"type": "boolean"}]}))
