"""The descriptive fields of a mapping, checked against the dictionary and the profile."""

from collections.abc import Iterator
from typing import Any

from files2sip._mapping import values
from files2sip._mapping.document import Document, Key, likely
from files2sip._mapping.keys import PackageOptions
from files2sip._mapping.mapping import Declared, Mapping
from files2sip._mapping.rules import Rule, lacking
from files2sip._mapping.yaml_repair import lacks_space
from files2sip._standard.levels import fields_of
from files2sip._standard.model import Fields
from files2sip._wording.text import Text


def read_fields(
    document: Document, key: Key, written: dict[str, Any], level: str, package: PackageOptions
) -> Fields:
    fields: Fields = {}
    for name, value in written.items():
        with document.reporting((*key, name)):
            element = package.element(name, level)
            typed = "" if value is None else values.field_value(element, value)
            if typed or typed is False:
                fields[name] = typed
    return fields


def read_classification(
    document: Document, written: dict[str, Any], package: PackageOptions
) -> Declared:
    own = {name: value for name, value in written.items() if name != "file"}
    return _declared(document, ("classification",), own, "classification", package)


def read_dossiers(
    document: Document, entries: list[dict[str, Any]], package: PackageOptions
) -> Iterator[Rule]:
    for index, entry in enumerate(entries):
        key: Key = ("dossiers", index)
        rule = Rule(document.place(key), "", fields=dict(entry))
        for name in entry.keys() & {"position", "dossier"}:
            with document.reporting((*key, name)):
                setattr(rule, name, values.text(rule.fields.pop(name)))
        read_fields(document, key, rule.fields, "dossier", package)
        for text in lacking(rule):
            document.fault(key, text)
        yield rule


def _declared(
    document: Document, key: Key, written: dict[str, Any], level: str, package: PackageOptions
) -> Declared:
    own = dict(written)
    positions = own.pop("positions", [])
    for name in [n for n in own if n not in fields_of(level) and n.lower().startswith("posi")]:
        del own[name]
        document.fault((*key, name), Text("mapping.unknown-key", hint=likely(name, ["positions"])))
    declared = Declared(document.place(key), read_fields(document, key, own, level, package))
    if not isinstance(positions, list):
        document.fault((*key, "positions"), Text("value.list"))
        return declared
    numbers = set()
    for index, entry in enumerate(positions):
        here = (*key, "positions", index)
        if not isinstance(entry, dict):
            document.fault(here, lacks_space(entry) or Text("value.keys"))
            continue
        position = _declared(document, here, entry, "position", package)
        if number := str(position.fields.get("nummer", "")):
            if number in numbers:
                document.fault((*here, "nummer"), Text("mapping.number-twice", number=number))
            numbers.add(number)
        elif "nummer" not in entry and not entry.get("titel"):
            document.fault((*here, "titel"), Text("mapping.missing"))
        declared.positions.append(position)
    return declared


def check_profile(mapping: Mapping, document: Document, *, has_sheet: bool) -> None:
    """What the version and the profile ask of the mapping itself, before any file is read."""
    settings, package, profile = mapping.profile.settings, mapping.package, mapping.profile.name
    choices = (
        ("version", package.version, settings.versions),
        ("container", package.container, settings.container),
        ("names", package.names, sorted({"portable", settings.names})),
    )
    for key, value, allowed in choices:
        if value not in allowed:
            text = Text("profile.choice", profile=profile, value=value, choices=allowed)
            document.fault(("package", key), text)
    demands = {"ablieferndeStelle": Text("mapping.missing")}
    if package.version == "1.0" and not has_sheet and not _closes_lower_down(mapping):
        demands["schutzfrist"] = Text("field.closure-required")
    for name in settings.required.get("submission", ()):
        if name != "entstehungszeitraum":
            demands.setdefault(name, Text("profile.required", profile=profile))
    for name, text in demands.items():
        blamed = any(
            f._text.subject in ("submission", f"submission.{name}") for f in document.findings
        )
        if name not in mapping.submission and not blamed:
            document.fault(("submission", name), text)


def _closes_lower_down(mapping: Mapping) -> bool:
    positions = list(mapping.classification.positions)
    for position in positions:
        positions += position.positions
    return any("schutzfrist" in position.fields for position in positions) or any(
        "schutzfrist" in (*rule.fields, *(rule.pattern.groupindex if rule.pattern else ()))
        for rule in (*mapping.rules, *mapping.dossiers)
    )
