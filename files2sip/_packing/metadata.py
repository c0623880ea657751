"""Streams metadata.xml. The dictionary gives the order of its elements."""

import re
from collections.abc import Iterator
from datetime import date
from functools import lru_cache
from itertools import islice
from typing import Any, TypeVar, cast

from markupsafe import escape

from files2sip._packing.properties import properties_of
from files2sip._planning.item import Item, columns_of
from files2sip._planning.plan import items_in
from files2sip._sources.inventory import File, seconds_of
from files2sip._standard.dictionary import NAMESPACE, SCHEMA_VERSIONS, entities
from files2sip._standard.facts import Facts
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

T = TypeVar("T")
Step = tuple[str, str, Any]
Columns = tuple[list[str], ...]
_PIECES_A_CHUNK, _FILES_A_PIECE = 500, 200
_EPOCH, _LAST_SECOND = date(1970, 1, 1).toordinal(), 253_402_300_799
_MARKUP = re.compile("[&<>]").search


def modified(file: File) -> str:
    """The time of its last change: UTC, in ISO 8601."""
    return all_modified([file])[0]


def all_modified(files: list[File]) -> list[str]:
    return list(map(timestamp, seconds_of(files)))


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


def _filled(form: str, columns: Columns) -> str:
    """The form once for each row, with the row's cells for its `%s`."""
    fixed = form.split("%s")
    step, rows = 2 * len(columns) + 1, len(columns[0])
    pieces = [part for text in fixed for part in (text, "")][:-1] * rows
    for number, column in enumerate(columns):
        pieces[2 * number + 1 :: step] = column
    return "".join(pieces)


def _in_portions(files: list[T]) -> Iterator[list[T]]:
    return (files[at : at + _FILES_A_PIECE] for at in range(0, len(files), _FILES_A_PIECE))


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


def _references(unit: Unit, version: str) -> Iterator[Columns]:
    """Each file's attributes, as escaped markup, and its number."""
    original = None
    for items in _in_portions(cast(list[Item], unit.files)):
        attributes = [""] * len(items)
        for at, item in enumerate(items if version >= "1.2" else ()):
            if item.payload is item.source:
                original, represented = item, None
            else:
                represented = original if original and original.source is item.source else None
            if represented or item in unit.references:
                attributes[at] = _attributes(unit.references.get(item, Reference()), represented)
        yield attributes, [str(item.number) for item in items]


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
            (_records(some, package) for some in _in_portions(items_in(folder))),
        )
    else:  # metadata.xml has no number, and does not list itself
        yield "schemas", "datei", [file for file in folder.files if file.number]
    yield "close", tag, None


def _records(items: list[Item], package: Package) -> Columns:
    """The cells of the template's `record`. Its two optional parts come as escaped markup."""
    originals = [item.original or "" for item in items]
    if _MARKUP("".join(originals)):
        originals = [str(escape(name)) if _MARKUP(name) else name for name in originals]
    facts = cast(list[Facts], [item.payload.facts for item in items])
    numbers, names, checksums = columns_of(items)
    language, kind = package.language, package.kind
    return (
        list(map(str, numbers)),
        names,
        [name and f"<originalName>{name}</originalName>" for name in originals],
        checksums,
        [str(item.size) for item in items],
        all_modified([item.source for item in items]),
        [known.mime for known in facts],
        [
            _properties(item, language, kind)
            if known.puid or item.payload is not item.source or kind == GEVER
            else ""
            for item, known in zip(items, facts, strict=True)
        ],
    )


def _properties(item: Item, language: str, kind: str) -> str:
    values = properties_of(item, language)
    if kind == GEVER:  # its folders and names no longer tell
        values["sourcePath"] = item.label
        values |= {"convertedName": item.payload.name} if item.is_conversion else {}
    return "".join(
        f'<eigenschaft name="{name}">{escape(visible(value))}</eigenschaft>'
        for name, value in values.items()
    )
