"""The keys of a mapping file."""

# ruff: noqa: RUF009 (`key` makes a dataclass field)

import codecs
import datetime
from dataclasses import dataclass
from typing import Any, Literal

from files2sip._mapping import values
from files2sip._mapping.sections import (
    ANYTHING,
    VERBATIM,
    before,
    choice,
    flag_or,
    given,
    key,
    list_of,
    parsed,
    several,
    table_of,
    whole,
)
from files2sip._standard.dictionary import SCHEMA_VERSIONS, Element
from files2sip._standard.findings import Unfit
from files2sip._standard.levels import DEFAULT_VERSION, FILES, GEVER, fields_of
from files2sip._standard.limits import ALGORITHMS
from files2sip._standard.periods import parse_moment
from files2sip._wording.text import LANGUAGES

ROLES = ("position", "dossier", "mappe", "document", "folder", "skip")


def _day(value: object) -> datetime.date:
    moment = parse_moment(values.text(value))
    if not moment.first or moment.first != moment.last or moment.text >= "3":
        raise Unfit("value.day", value=value)
    return datetime.date.fromordinal(moment.first)


def _code_page(value: object) -> str:
    try:
        name = codecs.lookup(values.text(value)).name
        if b"Az".decode(name) == "Az":
            return name
    except (LookupError, ValueError):
        pass
    raise Unfit("value.code-page", value=value)


def _version(value: object) -> str:
    return values.choice(values.text(value).replace(",", "."), tuple(SCHEMA_VERSIONS))


def _one_or_more(value: object) -> object:
    return [value] if isinstance(value, str) else value


WORD = parsed(values.text, type=["string", "number"])
FLAG = parsed(values.flag, type="boolean")
COUNT = parsed(values.whole_number, type="integer")
SIZE = parsed(values.size, type=["string", "integer"])
VERSION = parsed(_version, enum=[*SCHEMA_VERSIONS, *map(float, SCHEMA_VERSIONS)])
NAME_SET = choice("portable", "standard")
CONTAINER = choice("folder", "zip")
FIELDS = table_of(ANYTHING)  # checked later, against the dictionary
_REFUSE_SKIP = choice("refuse", "skip")
_REFUSE_SKIP_KEEP = choice("refuse", "skip", "keep")
_KEEP_SKIP = choice("keep", "skip")


@dataclass
class PackageOptions:
    """The section `package`: name and form, and the two descriptive fields of that level."""

    office: str = key(
        WORD, "", "Office in the package name; default: initials of ablieferndeStelle"
    )
    reference: str = key(WORD, "", "Reference in the package name; default: the source's name")
    date: datetime.date | None = key(
        parsed(_day, type="string"),
        None,
        "Date in the package name; default: the day the build starts",
    )
    type: str = key(choice(FILES, GEVER), FILES, "gever: the export of a records management system")
    version: str = key(VERSION, DEFAULT_VERSION, "Version of eCH-0160")
    checksum: str = key(choice(*ALGORITHMS), "SHA-256", "Checksum algorithm")
    names: str = key(
        NAME_SET, "portable", "portable: A-Z a-z 0-9 . _ - only; standard: all of S_5.3-2"
    )
    container: str = key(CONTAINER, "folder", "Whether the package is a folder or a ZIP file")
    max_size: int | None = key(SIZE, None, "Largest package, such as 2 GB; default: 8 GB")
    split: bool = key(FLAG, False, "Make several packages if one would be too large")
    language: str = key(
        choice(*LANGUAGES), "de", "Language of the texts that files2sip writes into the package"
    )
    zusatzDaten: Any = key(ANYTHING)
    referenzUebernahmedossier: Any = key(ANYTHING)

    def fields(self, level: str) -> dict[str, Element]:
        """The descriptive fields that a level has in a package of this version and type."""
        return fields_of(level, self.version, self.type)

    def element(self, name: str, *levels: str) -> Element:
        return values.element_of(name, levels, self.version, self.type)


@dataclass
class Policy:
    """The section `policy`: what becomes of files with a problem."""

    unreadable: str = key(_REFUSE_SKIP, "refuse", "Files and folders that cannot be read")
    encrypted: str = key(_REFUSE_SKIP_KEEP, "refuse", "Encrypted or password-protected files")
    unaccepted: str = key(_REFUSE_SKIP_KEEP, "refuse", "Formats outside the profile's list")
    duplicates: str = key(
        _KEEP_SKIP, "keep", "Further copies within one dossier and its subdossiers"
    )
    unmapped: str = key(
        choice("refuse", "keep"), "refuse", "What has no position in the archive's filing plan"
    )
    siard: str = key(
        choice("full", "header", "cells"),
        "full",
        "header skips the table checks of SIARD files; cells also validates every cell",
    )
    timeout: int = key(COUNT, 60, "Seconds to examine or convert one file; large files get more")


@dataclass
class Convert:
    """The options of `convert`, in the mapping and in a rule."""

    originals: str = key(
        choice("drop", "keep"), "drop", "keep packages each original beside its conversion"
    )
    differences: str = key(
        choice("refuse", "accept"), "refuse", "accept packages a result whose content differs"
    )


@dataclass
class RulePolicy:
    """The part of the policy that a rule can change."""

    unreadable: str | None = key(_REFUSE_SKIP)
    encrypted: str | None = key(_REFUSE_SKIP_KEEP)
    unaccepted: str | None = key(_REFUSE_SKIP_KEEP)
    duplicates: str | None = key(_KEEP_SKIP)


@dataclass
class FileReference:
    """The attributes of `dateiRef` that a rule can set."""

    version: str | None = key(WORD, None, "Which version of a document the file is")
    information: str | None = key(WORD, None, "Path of the file that this one gives information on")
    reihung: str | None = key(WORD, None, "Sort key among the files of its unit")


@dataclass
class RuleEntry:
    """One of the `rules`, as it is written. `rules.compile_rule` makes a Rule of it."""

    match: str | None = key(VERBATIM, None, "Glob on the path below the source; {name} captures")
    regex: str | None = key(
        VERBATIM, None, "Regular expression in place of match, with named groups"
    )
    only: str | None = key(choice("files", "folders"), None, "Match only files, or only folders")
    role: str | None = key(choice(*ROLES), None, "What the matching entry becomes", alias="as")
    position: str | None = key(WORD, None, "Number of the position that the entry moves to")
    dossier: str | None = key(WORD, None, "Title of the dossier that the entry moves to")
    set: dict[str, Any] = key(FIELDS, {}, "Fields of the resulting unit; may use {captures}")
    reason: str | None = key(
        WORD, None, "Why the entry is skipped; goes into file list and receipt"
    )
    policy: dict[str, str] = key(
        given(RulePolicy),
        dict,
        "unreadable, encrypted, unaccepted and duplicates, for this entry and below",
    )
    convert: dict[str, str] | Literal[False] | None = key(
        flag_or(given(Convert)), None, "As the mapping's convert, for this entry and below"
    )
    replace: str | None = key(
        VERBATIM, None, "A repaired or decrypted copy to package in the file's place"
    )
    also: list[str] = key(
        before(_one_or_more, list_of(WORD)), [], "Paths of further dossiers that refer to the file"
    )
    dateiRef: dict[str, str] = key(
        given(FileReference), dict, "Attributes of the reference to the file"
    )


@dataclass
class MappingFile:
    """A mapping as it is written. `load` makes a Mapping of it."""

    source: str | None = key(VERBATIM, None, "The folder or .siard file to package")
    each: str | None = key(VERBATIM, None, "In place of source: one package for every match")
    documentation: str | None = key(
        VERBATIM, None, "Folder or file with the documentation of a system"
    )
    output: str = key(VERBATIM, "out", "Folder that receives the package")
    profile: str = key(VERBATIM, "standard", "standard, kost, bar, or a profile file")
    schemas: str | None = key(VERBATIM, None, "The archive's schemas: a folder, a ZIP or a package")
    encoding: str = key(
        parsed(_code_page, type="string"), "cp1252", "Code page of file names that are not UTF-8"
    )
    package: PackageOptions = key(whole(PackageOptions), PackageOptions, "Name and form")
    submission: dict[str, Any] = key(FIELDS, {}, "Fields of the submission")
    provenance: dict[str, Any] = key(FIELDS, {}, "Fields of the records' creator and system")
    classification: dict[str, Any] = key(
        FIELDS, {}, "Fields of the classification, and its positions or the file that lists them"
    )
    dossiers: list[dict[str, Any]] = key(
        list_of(FIELDS),
        [],
        "Dossiers without a folder, such as paper: each has a position and fields",
    )
    rules: list[RuleEntry] = key(
        list_of(whole(RuleEntry)), [], "For the role and each field, the first match wins"
    )
    sheet: str | None = key(
        VERBATIM, None, "XLSX, ODS or CSV file with a path column; its decisions win over rules"
    )
    dates: list[str] = key(
        several(choice("name", "embedded", "modified")),
        ["modified"],
        "Where a file's date comes from, in order",
    )
    policy: Policy = key(whole(Policy), Policy, "What to do with problem files")
    convert: Convert | Literal[False] = key(
        flag_or(whole(Convert)), False, "Convert what the profile does not accept"
    )


RULE_SECTIONS: dict[str, type] = {
    "policy": RulePolicy,
    "convert": Convert,
    "dateiRef": FileReference,
}
MAPPING_SECTIONS: dict[str, type] = {
    "package": PackageOptions,
    "policy": Policy,
    "convert": Convert,
    "rules": RuleEntry,
}
