"""The rules of a mapping, checked and ready to match."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from files2sip._mapping import patterns, values
from files2sip._mapping.document import Document, Key, Location, likely
from files2sip._mapping.keys import PackageOptions, RuleEntry
from files2sip._standard.findings import Unfit
from files2sip._standard.levels import UNIT_LEVELS, unit_fields
from files2sip._wording.text import Text

_NAMES_EXTENSION = re.compile(r"\.([A-Za-z]\w*|\*|\{[^{}]*\}|\(.*\))\$?$")
NOT_DIGITAL = "nicht digital"
_FOLDER_ROLES = ("position", "dossier", "mappe", "folder")


@dataclass(eq=False)
class Rule:
    """A rule of the mapping or a row of the sheet. `fields` still holds the written values."""

    place: Location
    written: str
    pattern: re.Pattern[str] | None = None
    for_files: bool = True
    for_folders: bool = True
    role: str | None = None
    position: str | None = None
    dossier: str | None = None
    fields: dict[str, Any] = field(default_factory=dict)
    reason: str = ""
    settings: dict[str, str] = field(default_factory=dict)  # by dotted key: policy and convert
    replace: str = ""
    also: list[str] = field(default_factory=list)
    reference: dict[str, str] = field(default_factory=dict)  # the attributes of dateiRef
    constants: Mapping[str, str] = field(default_factory=dict)
    columns: Mapping[str, str] = field(default_factory=dict)  # of a sheet: key to letters
    shown: Mapping[str, str] = field(default_factory=dict)  # a row's cells that decide nothing
    prefilled: bool = False  # a row whose cells may have been filled in by an earlier plan
    is_compared: bool = False  # with what the row held when it was written
    is_regex: bool = False
    is_rounded: bool = False  # `position` came as a number, which has no trailing zeros

    @property
    def is_row(self) -> bool:
        return bool(self.columns)

    @property
    def decides(self) -> bool:
        given = (self.role, self.fields, self.reason, self.settings, *self.templates.values())
        return any(given)

    @property
    def templates(self) -> dict[str, Any]:
        """What may hold placeholders, besides the fields."""
        return {
            "position": self.position or "",
            "dossier": self.dossier or "",
            "replace": self.replace,
            "also": self.also,
            "dateiRef": self.reference,
        }

    @cached_property
    def placeholders(self) -> set[str]:
        return set(patterns.placeholders([self.templates, self.fields]))


def check_role(role: str | None, version: str) -> None:
    if role == "mappe":
        _needs_1_2(version)


def check_reference(rule: Rule, version: str) -> None:
    if rule.reference:
        _needs_1_2(version)


def _needs_1_2(version: str) -> None:
    if version < "1.2":
        raise Unfit("field.version", version=version, since="1.2")


def lacking(dossier: Rule) -> Iterator[Text]:
    """What a dossier without a folder cannot take from one."""
    if not dossier.fields.get("titel"):
        yield Text("paper.title")
    if not (dossier.position or dossier.dossier):
        yield Text("paper.place")


def compile_rule(
    entry: RuleEntry,
    index: int,
    document: Document,
    package: PackageOptions,
    constants: Mapping[str, str],
) -> Rule:
    key: Key = ("rules", index)
    rule = Rule(
        document.place(key),
        entry.match or entry.regex or "",
        role=entry.role,
        position=entry.position,
        dossier=entry.dossier,
        fields=entry.set,
        reason=entry.reason or "",
        settings=_settings(entry),
        replace=entry.replace or "",
        also=entry.also,
        reference=entry.dateiRef,
        constants=constants,
    )
    if (entry.match is None) == (entry.regex is None):
        document.fault(key, Text("rule.one-pattern"))
    elif entry.match is not None:
        with document.reporting((*key, "match")):
            rule.pattern = patterns.compile_glob(entry.match, constants)
    else:
        with document.reporting((*key, "regex")):
            rule.pattern, rule.is_regex = patterns.compile_regex(rule.written), True
    with document.reporting((*key, "as")):
        check_role(entry.role, package.version)
    with document.reporting((*key, "dateiRef")):
        check_reference(rule, package.version)
    _check_values(rule, key, document, package)
    _choose_kinds(rule, entry.only)
    return rule


def _settings(entry: RuleEntry) -> dict[str, str]:
    settings = {f"policy.{name}": value for name, value in entry.policy.items()}
    if entry.convert is False:
        settings["convert"] = "false"
    elif entry.convert is not None:
        settings["convert"] = "true"
        settings |= {f"convert.{name}": value for name, value in entry.convert.items()}
    return settings


def _check_values(rule: Rule, key: Key, document: Document, package: PackageOptions) -> None:
    captures = list(rule.pattern.groupindex) if rule.pattern else []
    known = [*captures, *rule.constants, *patterns.FILE_VALUES, *patterns.FOLDER_VALUES]
    for name in sorted(set(captures) - rule.placeholders - set(unit_fields(package.type))):
        if hint := likely(name, unit_fields(package.type), 0.85):
            text = Text("rule.capture-unused", name=name, hint=hint)
            document.findings.append(rule.place.finding(text, "warning", "rule"))
    if rule.role in ("skip", "folder") and rule.fields and not rule.dossier:
        document.fault((*key, "set"), Text("rule.no-level", role=rule.role))
    levels = [rule.role] if rule.role in UNIT_LEVELS else ["dossier", *UNIT_LEVELS]
    levels = list(dict.fromkeys([*levels, "dossier"] if rule.dossier else levels))
    undated = [name for name in known if name not in patterns.DATE_VALUES]
    for name, template in rule.templates.items() if rule.pattern else ():
        with document.reporting((*key, name)):
            patterns.check_placeholders(template, undated if name == "replace" else known)
    for name, template in rule.fields.items():
        with document.reporting((*key, "set", name)):
            element = package.element(name, *levels)
            if not patterns.placeholders(template):
                values.field_value(element, template)
            elif rule.pattern:
                patterns.check_placeholders(template, known)


def _choose_kinds(rule: Rule, only: str | None) -> None:
    """Keep a rule that is meant for folders away from files with a similar name."""
    of_files = rule.replace or rule.reference
    if only is None and (of_files or rule.placeholders & set(patterns.FILE_VALUES)):
        only = "files"
    elif only is None and rule.written.endswith(("/", "\\")):
        only = "folders"
    elif only is None and rule.role in _FOLDER_ROLES:
        names_files = rule.role == "dossier" and _NAMES_EXTENSION.search(rule.written)
        only = None if names_files else "folders"
    rule.for_files, rule.for_folders = only != "folders", only != "files"


def captured_fields(captures: Mapping[str, str], kind: str) -> dict[str, str]:
    return {name: value for name, value in captures.items() if name in unit_fields(kind)}
