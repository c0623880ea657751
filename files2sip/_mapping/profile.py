"""Profiles: what one archive accepts, as YAML data."""

# ruff: noqa: RUF009 (`key` makes a dataclass field)

import os
import re
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from files2sip._mapping import keys, values, yaml_file
from files2sip._mapping.document import Document, Location, likely
from files2sip._mapping.locate import locate
from files2sip._mapping.model_check import validate
from files2sip._mapping.sections import (
    VERBATIM,
    before,
    choice,
    key,
    parsed,
    several,
    table_of,
    whole,
)
from files2sip._standard.dictionary import SCHEMA_VERSIONS
from files2sip._standard.findings import MappingError, Unfit
from files2sip._standard.levels import LATEST, LEVELS
from files2sip._standard.requirements import INGEST_RULES, REQUIREMENTS
from files2sip._wording.text import Text

BUILT_IN = ("standard", "kost", "bar")
SHORTEST_PATH_LIMIT = 150
_MAX_CHAIN = 10
_PUID = re.compile(r"(x-)?fmt/[0-9]+|tnef|ost")  # PRONOM has no id for the last two
_FOLDER = Path(__file__).with_name("profiles")


def _puid(value: object) -> str:
    if not _PUID.fullmatch(puid := values.text(value).lower()):
        raise Unfit("value.puid", value=value)
    return puid


def _path_limit(value: object) -> int:
    if (limit := values.whole_number(value)) < SHORTEST_PATH_LIMIT:
        raise Unfit("value.too-small", limit=SHORTEST_PATH_LIMIT)
    return limit


def _formats(value: object) -> object:
    """A plain list of ids is one unnamed group."""
    return value if isinstance(value, dict) else {"formats": value}


_PUIDS = several(parsed(_puid))
_WORDS = several(keys.WORD)


@dataclass
class Limits:
    """The archive's own limits. Where one is None, the standard's holds."""

    size: int | None = key(keys.SIZE)
    files: int | None = key(keys.COUNT)
    files_per_folder: int | None = key(keys.COUNT)
    path: int | None = key(parsed(_path_limit))


@dataclass
class ProfileFile:
    """The keys of a profile, with what it inherits. docs/profiles.md explains them."""

    name: str = key(keys.WORD, "")
    extends: str | None = key(VERBATIM)
    versions: list[str] = key(several(keys.VERSION), list(SCHEMA_VERSIONS))
    names: str = key(keys.NAME_SET, "standard")
    container: list[str] = key(several(keys.CONTAINER), keys.CONTAINER.choices)
    limits: Limits = key(whole(Limits), Limits)
    required: dict[str, list[str]] = key(table_of(_WORDS), {})
    forbidden: list[str] = key(_WORDS, [])
    severity: dict[str, str] = key(table_of(choice("error", "warning", "off")), {})
    formats: dict[str, list[str]] = key(before(_formats, table_of(_PUIDS)), {})
    extensions: dict[str, list[str]] = key(table_of(_WORDS), {})
    codecs: dict[str, list[str]] = key(table_of(_WORDS), {})
    baseline_tiff: bool = key(keys.FLAG, False)
    routes: dict[str, list[str]] = key(table_of(_PUIDS), {})
    defaults: dict[str, Any] = key(keys.FIELDS, {})


@dataclass(frozen=True)
class FormatList:
    """The accepted formats. The tables give, by PRONOM id, the route and what else is asked."""

    profile: str
    accepted: frozenset[str]
    baseline_tiff: bool
    routes: dict[str, str]
    extensions: dict[str, tuple[str, ...]]
    codecs: dict[str, tuple[str, ...]]

    @property
    def key(self) -> str:
        """Equal for lists that lead to the same conversions."""
        return repr((sorted(self.accepted), self.baseline_tiff, self.codecs))


@dataclass(frozen=True)
class Profile:
    """A checked profile. `document` keeps the lines of its `defaults`."""

    settings: ProfileFile
    document: Document

    @property
    def name(self) -> str:
        return self.settings.name

    @cached_property
    def formats(self) -> FormatList | None:
        """None if the archive takes any format."""
        settings = self.settings
        accepted = frozenset(puid for group in settings.formats.values() for puid in group)
        if not accepted:
            return None
        # A profile's own lists stand before those that it inherits, and win.
        lists = [*settings.routes.items()]
        lists += (pair for pair in _standard_routes().items() if pair[0] not in settings.routes)
        routes = {puid: name for name, ids in reversed(lists) for puid in ids}
        extensions = {
            puid: tuple(word.lower().lstrip(".") for word in words)
            for puid, words in settings.extensions.items()
            if words
        }
        codecs = {puid: tuple(map(str.upper, words)) for puid, words in settings.codecs.items()}
        return FormatList(self.name, accepted, settings.baseline_tiff, routes, extensions, codecs)


@cache
def _standard_routes() -> dict[str, Any]:
    lists = sorted((_FOLDER / "routes").glob("*.yaml"))
    return {path.stem: yaml_file.read_own(path).data[path.stem] for path in lists}


def route_names() -> list[str]:
    return list(_standard_routes())


def load_profile(name: str, base: Path, named_at: Location) -> Profile:
    document = _read(name, base, named_at, _MAX_CHAIN)
    settings = validate(document, ProfileFile, {"limits": Limits})
    _check_names(settings, document)
    document.raise_errors()
    return Profile(settings, document)


def _read(name: str, base: Path, named_at: Location, chain: int) -> Document:
    if not chain:
        raise MappingError(named_at.finding(Text("profile.circle")))
    built_in = name.strip().lower() in BUILT_IN
    path = _FOLDER / f"{name.strip().lower()}.yaml" if built_in else locate(name, base)
    if not os.path.isfile(path):
        text = Text("profile.unknown", name=name, known=BUILT_IN, hint=likely(name, BUILT_IN))
        raise MappingError(named_at.finding(text))
    document = yaml_file.read_own(path) if built_in else yaml_file.read(path)
    document.data.setdefault("name", path.stem)
    defaults = document.data.get("defaults")
    if isinstance(defaults, dict) and isinstance(defaults.get("schemas"), str):
        defaults["schemas"] = str(locate(defaults["schemas"], path.parent).absolute())
    parent = document.data.get("extends", None if built_in else "standard")
    if isinstance(parent, str):
        inherited = _read(parent, path.parent, document.place(("extends",)), chain - 1)
        document.fill_from(inherited)
        document.findings += inherited.findings
        document.files += inherited.files
    _by_puid(document)
    return document


def _by_puid(document: Document) -> None:
    """A group's name stands for the ids that it has in this profile, not in one that extends it."""
    groups = document.data.get("formats")
    for section in ("extensions", "codecs"):
        table = document.data.get(section)
        if not (isinstance(table, dict) and isinstance(groups, dict)):
            continue
        for name in [name for name in table if name in groups]:
            ids, words = groups[name], table.pop(name)
            for puid in ids if isinstance(ids, list) else str(ids).split(","):
                table[str(puid).strip().lower()] = words


def _check_names(settings: ProfileFile, document: Document) -> None:
    tables = (
        ("required", settings.required, list(LEVELS)),
        ("routes", settings.routes, route_names() if settings.routes else []),
        ("severity", settings.severity, [*REQUIREMENTS, *INGEST_RULES]),
    )
    for section, table, known in tables:
        for name in (name for name in table if name not in known):
            document.fault((section, name), Text("mapping.unknown-key", hint=likely(name, known)))
    for section in ("extensions", "codecs"):
        for name in (n for n in getattr(settings, section) if not _PUID.fullmatch(n)):
            hint = likely(name, settings.formats)
            document.fault((section, name), Text("mapping.unknown-key", hint=hint))
    for level, names in settings.required.items():
        for name in names if level in LEVELS else ():
            with document.reporting(("required", level, name)):
                values.element_of(name, [level], LATEST)
    for name in settings.forbidden:
        with document.reporting(("forbidden", name)):
            values.element_of(name, list(LEVELS), LATEST)
    for section in ("versions", "container"):
        if not getattr(settings, section):
            document.fault((section,), Text("mapping.missing"))
