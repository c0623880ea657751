"""The structure of a mapping file."""

import codecs
import datetime
from collections.abc import Callable
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema

from files2sip._mapping import values
from files2sip._standard.dictionary import SCHEMA_VERSIONS, Element
from files2sip._standard.findings import Unfit
from files2sip._standard.levels import fields_of
from files2sip._standard.limits import ALGORITHMS
from files2sip._standard.periods import parse_moment
from files2sip._wording.text import LANGUAGES

ROLES = ("position", "dossier", "mappe", "document", "folder", "skip")
DATE_SOURCES = ("name", "embedded", "modified")


def parsed(parse: Callable[[Any], object]) -> BeforeValidator:
    def validate(value: object) -> object:
        try:
            return parse(value)
        except Unfit as unfit:
            raise ValueError(unfit.text) from None

    return BeforeValidator(validate)


def _choice(*choices: str) -> BeforeValidator:
    return parsed(lambda value: values.choice(value, choices))


def _enum(*choices: object) -> WithJsonSchema:
    return WithJsonSchema({"enum": list(choices)})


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


def _listed(value: object) -> object:
    return [part.strip() for part in value.split(",")] if isinstance(value, str) else value


def _one_or_more(value: object) -> object:
    return [value] if isinstance(value, str) else value


def _convert(value: object) -> object:
    return value if isinstance(value, dict) else {} if values.flag(value) else False


AS_LIST = BeforeValidator(_listed)
Word = Annotated[str, parsed(values.text), WithJsonSchema({"type": ["string", "number"]})]
Flag = Annotated[bool, parsed(values.flag)]
Count = Annotated[int, parsed(values.whole_number)]
Size = Annotated[int, parsed(values.size), WithJsonSchema({"type": ["string", "integer"]})]
Day = Annotated[datetime.date, parsed(_day), WithJsonSchema({"type": "string"})]
Version = Annotated[
    str, parsed(_version), _enum(*SCHEMA_VERSIONS, *(float(v) for v in SCHEMA_VERSIONS))
]
Algorithm = Annotated[str, _choice(*ALGORITHMS), _enum(*ALGORITHMS)]
NameSet = Annotated[str, _choice("portable", "standard"), _enum("portable", "standard")]
Container = Annotated[str, _choice("folder", "zip"), _enum("folder", "zip")]
Language = Annotated[str, _choice(*LANGUAGES), _enum(*LANGUAGES)]
Role = Annotated[str, _choice(*ROLES), _enum(*ROLES)]
Only = Annotated[str, _choice("files", "folders"), _enum("files", "folders")]
DateSource = Annotated[str, _choice(*DATE_SOURCES), _enum(*DATE_SOURCES)]
RefuseSkip = Annotated[str, _choice("refuse", "skip"), _enum("refuse", "skip")]
RefuseSkipKeep = Annotated[str, _choice("refuse", "skip", "keep"), _enum("refuse", "skip", "keep")]
KeepSkip = Annotated[str, _choice("keep", "skip"), _enum("keep", "skip")]
RefuseKeep = Annotated[str, _choice("refuse", "keep"), _enum("refuse", "keep")]
SiardDepth = Annotated[str, _choice("full", "header", "cells"), _enum("full", "header", "cells")]
PackageType = Annotated[str, _choice("files", "gever"), _enum("files", "gever")]
Originals = Annotated[str, _choice("drop", "keep"), _enum("drop", "keep")]
Differences = Annotated[str, _choice("refuse", "accept"), _enum("refuse", "accept")]


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


def _key(default: Any, description: str, alias: str | None = None) -> Any:
    return Field(default, description=description, alias=alias)


class PackageOptions(Section):
    office: Word = _key("", "Office in the package name; default: initials of ablieferndeStelle")
    reference: Word = _key("", "Reference in the package name; default: the source's name")
    date: Day | None = _key(None, "Date in the package name; default: the day the build starts")
    type: PackageType = _key("files", "gever: the export of a records management system")
    version: Version = _key("1.2", "Version of eCH-0160")
    checksum: Algorithm = _key("SHA-256", "Checksum algorithm")
    names: NameSet = _key("portable", "portable: A-Z a-z 0-9 . _ - only; standard: all of S_5.3-2")
    container: Container = _key("folder", "Whether the package is a folder or a ZIP file")
    max_size: Size | None = _key(None, "Largest package, such as 2 GB; default: 8 GB")
    split: Flag = _key(False, "Make several packages if one would be too large")
    language: Language = _key("de", "Language of the texts that files2sip writes into the package")
    zusatzDaten: Any = None
    referenzUebernahmedossier: Any = None

    def fields(self, level: str) -> dict[str, Element]:
        """The descriptive fields that a level has in a package of this version and type."""
        return fields_of(level, self.version, self.type)

    def element(self, name: str, *levels: str) -> Element:
        return values.element_of(name, levels, self.version, self.type)


class Policy(Section):
    unreadable: RefuseSkip = _key("refuse", "Files and folders that cannot be read")
    encrypted: RefuseSkipKeep = _key("refuse", "Encrypted or password-protected files")
    unaccepted: RefuseSkipKeep = _key("refuse", "Formats outside the profile's list")
    duplicates: KeepSkip = _key("keep", "Further copies within one dossier and its subdossiers")
    unmapped: RefuseKeep = _key("refuse", "What has no position in the archive's filing plan")
    siard: SiardDepth = _key(
        "full", "header skips the table checks of SIARD files; cells also validates every cell"
    )
    timeout: Count = _key(60, "Seconds to examine or convert one file; large files get more")


class Convert(Section):
    originals: Originals = _key("drop", "keep packages each original beside its conversion")
    differences: Differences = _key("refuse", "accept packages a result whose content differs")


class RulePolicy(Section):
    unreadable: RefuseSkip | None = None
    encrypted: RefuseSkipKeep | None = None
    unaccepted: RefuseSkipKeep | None = None
    duplicates: KeepSkip | None = None


class FileReference(Section):
    version: Word | None = _key(None, "Which version of a document the file is")
    information: Word | None = _key(None, "Path of the file that this one gives information on")
    reihung: Word | None = _key(None, "Sort key among the files of its unit")


class RuleEntry(Section):
    match: str | None = _key(None, "Glob on the path below the source; {name} captures")
    regex: str | None = _key(None, "Regular expression in place of match, with named groups")
    only: Only | None = _key(None, "Match only files, or only folders")
    role: Role | None = _key(None, "What the matching entry becomes", alias="as")
    position: Word | None = _key(None, "Number of the position that the entry moves to")
    dossier: Word | None = _key(None, "Title of the dossier that the entry moves to")
    set: dict[str, Any] = _key({}, "Fields of the resulting unit; may use {captures}")
    reason: Word | None = _key(None, "Why the entry is skipped; goes into file list and receipt")
    policy: RulePolicy = Field(
        default_factory=RulePolicy,
        description="unreadable, encrypted, unaccepted and duplicates, for this entry and below",
    )
    convert: Annotated[Convert | bool | None, parsed(_convert)] = _key(
        None, "As the mapping's convert, for this entry and below"
    )
    replace: str | None = _key(None, "A repaired or decrypted copy to package in the file's place")
    also: Annotated[list[Word], parsed(_one_or_more)] = _key(
        [], "Paths of further dossiers that refer to the file"
    )
    dateiRef: FileReference = Field(
        default_factory=FileReference, description="Attributes of the reference to the file"
    )


class MappingFile(Section):
    source: str | None = _key(None, "The folder or .siard file to package")
    each: str | None = _key(None, "In place of source: one package for every match")
    documentation: str | None = _key(None, "Folder or file with the documentation of a system")
    output: str = _key("out", "Folder that receives the package")
    profile: str = _key("standard", "standard, kost, bar, or a profile file")
    schemas: str | None = _key(None, "The archive's schemas: a folder, a ZIP or a package")
    encoding: Annotated[str, parsed(_code_page)] = _key(
        "cp1252", "Code page of file names that are not UTF-8"
    )
    package: PackageOptions = Field(default_factory=PackageOptions, description="Name and form")
    submission: dict[str, Any] = _key({}, "Fields of the submission")
    provenance: dict[str, Any] = _key({}, "Fields of the records' creator and system")
    classification: dict[str, Any] = _key(
        {}, "Fields of the classification, and its positions or the file that lists them"
    )
    dossiers: list[dict[str, Any]] = _key(
        [], "Dossiers without a folder, such as paper: each has a position and fields"
    )
    rules: list[RuleEntry] = _key([], "For the role and each field, the first match wins")
    sheet: str | None = _key(
        None, "XLSX, ODS or CSV file with a path column; its decisions win over rules"
    )
    dates: Annotated[list[DateSource], AS_LIST] = _key(
        ["modified"], "Where a file's date comes from, in order"
    )
    policy: Policy = Field(default_factory=Policy, description="What to do with problem files")
    convert: Annotated[Convert | bool, parsed(_convert)] = _key(
        False, "Convert what the profile does not accept"
    )


RULE_SECTIONS: dict[str, type[Section]] = {
    "policy": RulePolicy,
    "convert": Convert,
    "dateiRef": FileReference,
}
MAPPING_SECTIONS: dict[str, type[Section]] = {
    "package": PackageOptions,
    "policy": Policy,
    "convert": Convert,
    "rules": RuleEntry,
}
