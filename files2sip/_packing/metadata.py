"""Streams metadata.xml. The dictionary gives the order of its elements."""

import re
from collections.abc import Iterator
from datetime import date
from functools import lru_cache
from itertools import islice, repeat
from typing import Any

from markupsafe import escape

from files2sip._packing.properties import properties_of
from files2sip._planning.item import Item
from files2sip._planning.plan import items_in
from files2sip._sources.inventory import File
from files2sip._standard.dictionary import NAMESPACE, SCHEMA_VERSIONS, entities
from files2sip._standard.levels import GEVER, LEVELS, entity_of
from files2sip._standard.model import (
    Package,
    PackageFile,
    PackageFolder,
    Reference,
    Unit,
    Value,
    written,
)
from files2sip._standard.periods import Moment, Period
from files2sip._system.templates import template
from files2sip._wording.text import visible

Step = tuple[str, str, Any]
_PIECES_A_CHUNK, _FILES_A_PIECE = 500, 200
_EPOCH, _LAST_SECOND = date(1970, 1, 1).toordinal(), 253_402_300_799
_MARKUP = re.compile("[&<>]").search


def modified(file: File) -> str:
    """The time of its last change: UTC, in ISO 8601."""
    return timestamp(file.mtime_ns // 1_000_000_000)


@lru_cache(maxsize=4096)
def timestamp(seconds: int) -> str:
    days, rest = divmod(min(seconds, _LAST_SECOND), 86400)
    return f"{_day(days)}T{rest // 3600:02}:{rest // 60 % 60:02}:{rest % 60:02}Z"


@lru_cache(maxsize=16384)
def _day(days: int) -> str:
    return date.fromordinal(max(1, _EPOCH + days)).isoformat()


def render(package: Package, algorithm: str) -> Iterator[bytes]:
    pieces = template("metadata.xml.j2").generate(
        namespace=NAMESPACE,
        schema_version=SCHEMA_VERSIONS[package.version],
        algorithm=algorithm,
        steps=_steps(package),
        filled=_filled,
    )
    while chunk := "".join(islice(pieces, _PIECES_A_CHUNK)):
        yield chunk.encode()


def _filled(form: str, rows: Iterator[tuple[object, ...]]) -> Iterator[str]:
    """The format string for each row, in pieces of a size that is cheap for the template."""
    while piece := "".join(map(form.__mod__, islice(rows, _FILES_A_PIECE))):
        yield piece


def _steps(package: Package) -> Iterator[Step]:
    """A flat sequence, so that the template needs no recursion however deep the tree."""
    root = Unit("package", {"paketTyp": "SIP", **package.fields}, [package.submission])
    waiting: list[Iterator[Any]] = [_inside(root, "paketSIP", package)]
    while waiting:
        step = next(waiting[-1], None)
        if step is None:
            waiting.pop()
        elif isinstance(step, tuple):
            yield step
        else:
            waiting.append(step)


def _inside(unit: Unit, entity: str, package: Package) -> Iterator[Any]:
    fields, levels = unit.fields, {LEVELS[child.level][0] for child in unit.children}
    for element in entities(package.version)[entity].elements:
        name = element.name
        if name in fields:
            yield from _field(name, fields[name])
        elif name == "dateiRef":
            yield "references", name, _references(unit, package.version)
        elif name == "inhaltsverzeichnis":
            yield _folder(name, package.contents, package)
        elif name in levels:
            for child in (child for child in unit.children if LEVELS[child.level][0] == name):
                is_submission = child.level == "submission"
                kind = entity_of("submission", package.kind) if is_submission else element.type
                attributes = (
                    ("xsi:type", is_submission and kind),
                    ("id", child.id),
                    ("reihung", child.text("reihung")),
                )
                yield "open", name, attributes
                yield _inside(child, kind, package)
                yield "close", name, None


def _field(name: str, value: Value) -> Iterator[Step]:
    if isinstance(value, Period):
        yield "period", name, value
    elif isinstance(value, Moment):
        yield "moment", name, value
    elif isinstance(value, dict):
        yield "pairs", name, value.items()
    else:
        for part in value if isinstance(value, list) else [value]:
            yield "text", name, written(part)


def _references(unit: Unit, version: str) -> Iterator[tuple[str, int]]:
    """Each file's attributes, as escaped markup, and its number."""
    original = None
    for item in unit.files:
        assert isinstance(item, Item)
        if item.payload is item.source:
            original = item
        is_linked = original and original is not item and original.source is item.source
        if version >= "1.2" and (is_linked or item in unit.references):
            reference = unit.references.get(item, Reference())
            yield _attributes(reference, original if is_linked else None), item.number
        else:
            yield "", item.number


def _attributes(reference: Reference, represented: PackageFile | None) -> str:
    values = {
        "version": reference.version,
        "repraesentation": represented and f"datei{represented.number}",
        "information": reference.information and f"datei{reference.information.number}",
        "reihung": reference.reihung,
    }
    return "".join(f' {name}="{escape(value)}"' for name, value in values.items() if value)


def _folder(tag: str, folder: PackageFolder, package: Package) -> Iterator[Any]:
    yield "open", tag, ()
    for name, value in (("name", folder.name), ("originalName", folder.original)):
        if value:
            yield "text", name, value
    for child in folder.folders:
        yield _folder("ordner", child, package)
    if folder.path.startswith("content"):
        yield (
            "records",
            "datei",
            map(_record, items_in(folder), repeat(package.language), repeat(package.kind)),
        )
    else:  # metadata.xml has no number, and does not list itself
        yield "schemas", "datei", [file for file in folder.files if file.number]
    yield "close", tag, None


def _record(item: Item, language: str, kind: str) -> tuple[object, ...]:
    """The values of the template's `record`. Its two optional parts come as escaped markup."""
    facts, original = item.facts, item.original
    assert facts
    if original:
        original = (
            f"<originalName>{escape(original) if _MARKUP(original) else original}</originalName>"
        )
    has_more = facts.puid or item.payload is not item.source or kind == GEVER
    more = _properties(item, language, kind) if has_more else ""
    number, name, checksum = item.listed()
    time = modified(item.source)
    return number, name, original or "", checksum, item.size, time, facts.mime, more


def _properties(item: Item, language: str, kind: str) -> str:
    values = properties_of(item, language)
    if kind == GEVER:  # its folders and names no longer tell
        values["sourcePath"] = item.label
        values |= {"convertedName": item.payload.name} if item.is_conversion else {}
    return "".join(
        f'<eigenschaft name="{name}">{escape(visible(value))}</eigenschaft>'
        for name, value in values.items()
    )
