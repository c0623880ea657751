"""Checks a document against its sections, and words pydantic_core's errors for users."""

from typing import Any, TypeVar

from pydantic_core import SchemaValidator, ValidationError

from files2sip._mapping.document import Document, Key, as_text, dotted, likely
from files2sip._mapping.keys import MAPPING_SECTIONS, RULE_SECTIONS, MappingFile
from files2sip._mapping.sections import keys_of, whole
from files2sip._mapping.yaml_repair import lacks_space
from files2sip._standard.dictionary import EXTRA
from files2sip._standard.levels import FILES, GEVER, LATEST, LEVELS, fields_of
from files2sip._wording.text import Text, visible

S = TypeVar("S")
_SHAPES = {"list_type": "value.list", "string_type": "value.text"}


def validate(document: Document, model: type[S], sections: dict[str, type]) -> S:
    """Report every structural error, then return what is left without the faulty keys.

    The later checks run on that remainder, so that one run shows all errors.
    """
    data = {visible(name): value for name, value in as_text(document.data).items()}
    validator = SchemaValidator(whole(model).checked)
    while True:
        try:
            checked: S = validator.validate_python(data)
            return checked
        except ValidationError as invalid:
            faults: dict[Key, Text] = {}
            for fault in invalid.errors():
                key = _existing(data, fault["loc"])
                faults.setdefault(key, _cause(dict(fault), key, model, sections))
        for key, cause in faults.items():
            document.fault(key, cause)
        for key in reversed(faults):
            _drop(data, key)


def question_valueless(document: Document) -> None:
    """A key without a value says nothing, but an unknown one, such as `skip:`, was meant to."""
    for key in document.valueless:
        name = str(key[-1]).rpartition(".")[2]
        is_own_name = EXTRA in dotted(key).split(".")
        if isinstance(key[-1], str) and not is_own_name and name not in (known := _all_names()):
            text = Text("mapping.unknown-key", hint=likely(name, known, 0.8)).about(dotted(key))
            document.findings.append(document.place(key).finding(text, "warning"))


def _all_names() -> set[str]:
    sections = (MappingFile, *MAPPING_SECTIONS.values(), *RULE_SECTIONS.values())
    fields = (fields_of(level, LATEST, kind) for level in LEVELS for kind in (FILES, GEVER))
    return {"file", "positions"}.union(*map(keys_of, sections), *fields)


def _existing(data: Any, location: tuple[Any, ...]) -> Key:
    """The location without the steps that the written form lacks, as `a, b` lacks an index."""
    key: Key = ()
    for step in location:
        if (isinstance(data, dict) and step in data) or (
            isinstance(data, list) and isinstance(step, int)
        ):
            data, key = data[step], (*key, step)
    return key


def _drop(data: Any, key: Key) -> None:
    for step in key[:-1]:
        data = data[step]
    if len(key) == 2 and key[0] == "rules":
        data[key[-1]] = {"match": "**"}  # keeps the numbers of the rules that follow
    else:
        del data[key[-1]]


def _cause(fault: dict[str, Any], key: Key, model: type, sections: dict[str, type]) -> Text:
    wants_keys = fault["type"] == "dict_type" or key[-1] == "convert"
    if wants_keys and (joined := lacks_space(fault["input"])):
        return joined
    if fault["type"] == "value_error":
        cause: Text = fault["ctx"]["error"].args[0]
        return cause
    if fault["type"] != "extra_forbidden":
        return Text(_SHAPES.get(fault["type"], "value.keys"))
    name = str(key[-1])
    if key[0] == "rules" and len(key) == 4 and (section := RULE_SECTIONS.get(str(key[2]))):
        return Text("mapping.unknown-key", hint=likely(name, keys_of(section)))
    homes = [home for home, other in sections.items() if name in keys_of(other)]
    if model is MappingFile:
        levels = [level for level in LEVELS if name in fields_of(level)]
        homes += ["set"] if key[0] == "rules" and levels else set(levels) & {*keys_of(model)}
    if homes:
        return Text("mapping.unknown-key", hint=Text("hint.belongs", name=min(homes)))
    here = sections.get(str(key[0]), model) if len(key) > 1 else model
    return Text("mapping.unknown-key", hint=likely(name, keys_of(here)))
