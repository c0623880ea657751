"""What header/metadata.xml of a SIARD file says about its database."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from files2sip._standard.findings import Unfit
from files2sip._wording.text import visible

_NAMESPACE = re.compile(r"\{http://www\.bar\.admin\.ch/xmlns/siard/(1\.0|2\.0|2)/metadata\.xsd\}")
_VERSIONS = ("1.0", "2.0", "2.1", "2.2")
_PLACEHOLDER = re.compile(
    r"[\W_]*(unspecified|unknown|undefined|not specified|n/a|null|none|unbekannt|inconnu)?[\W_]*",
    re.IGNORECASE,
)


@dataclass
class Column:
    """A column, or a field inside a column of a structured type."""

    name: str
    type: str
    nullable: bool
    description: str
    lob_folder: str
    fields: "list[Column]"


@dataclass
class Constraint:
    """A primary, candidate or foreign key. `target` is what a foreign one refers to."""

    kind: str
    name: str
    columns: list[str]
    target: str = ""


@dataclass
class Table:
    """A table or a view."""

    name: str
    folder: str
    description: str
    rows: int
    columns: list[Column]
    keys: list[Constraint]
    query: str


@dataclass
class Schema:
    """A schema of the database, not of XML."""

    name: str
    folder: str
    description: str
    tables: list[Table]
    views: list[Table]


@dataclass
class Database:
    """Connection, user and machine names are left out: they name internal systems."""

    version: str
    name: str
    description: str
    owner: str
    timespan: str
    product: str
    archived: str
    lob_folder: str
    digests: list[tuple[str, str]]
    schemas: list[Schema]

    @property
    def tables(self) -> list[Table]:
        return [table for schema in self.schemas for table in schema.tables]


def version_of(root: Any) -> str:
    version = str(root.get("version", "")).strip()
    if not _NAMESPACE.match(str(root.tag)) or version not in _VERSIONS:
        raise Unfit("siard.version", version=version or "?")
    return version


def read_database(root: Any) -> Database:
    return Database(
        version=version_of(root),
        name=_value(root, "dbname"),
        description=_value(root, "description"),
        owner=_value(root, "dataOwner"),
        timespan=_value(root, "dataOriginTimespan"),
        product=_value(root, "databaseProduct"),
        archived=_text(root, "archivalDate")[:10],
        lob_folder=_text(root, "lobFolder"),
        digests=list(_digests(root)),
        schemas=[
            Schema(
                _text(schema, "name"),
                _text(schema, "folder"),
                _value(schema, "description"),
                [_table(table) for table in schema.iterfind("{*}tables/{*}table")],
                [_table(view) for view in schema.iterfind("{*}views/{*}view")],
            )
            for schema in root.iterfind("{*}schemas/{*}schema")
        ],
    )


def _unescape(text: str | None) -> str:
    plain = re.sub(r"\\u(00[0-9A-Fa-f]{2})", lambda found: chr(int(found[1], 16)), text or "")
    return "\n".join(visible(line.replace("\t", " ")) for line in plain.strip().splitlines())


def _text(element: Any, name: str) -> str:
    return _unescape(element.findtext(f"{{*}}{name}"))


def _value(element: Any, name: str) -> str:
    text = _text(element, name)
    return "" if len(text) < 100 and _PLACEHOLDER.fullmatch(text) else text


def split_digest(text: str) -> tuple[str, str]:
    """Up to version 2.0, the algorithm's name is the start of the value."""
    found = re.match(r"(MD5|SHA-?1|SHA-?256)?(.*)", text.strip(), re.IGNORECASE | re.DOTALL)
    return (found[1] or "", found[2]) if found else ("", "")


def _digests(root: Any) -> Iterator[tuple[str, str]]:
    for element in root.iterfind("{*}messageDigest"):
        if len(element):
            yield _text(element, "digestType"), _text(element, "digest")
        elif (element.text or "").strip():
            yield split_digest(element.text)


def _column(element: Any) -> Column:
    kind = _text(element, "type") or _text(element, "typeName")
    if length := _text(element, "cardinality"):
        kind += f" ARRAY[{length}]"
    return Column(
        _text(element, "name"),
        kind,
        _text(element, "nullable") not in ("false", "0"),
        _value(element, "description"),
        _text(element, "lobFolder"),
        [_column(field) for field in element.iterfind("{*}fields/{*}field")],
    )


def _names(element: Any, path: str) -> list[str]:
    return [_unescape(found.text) for found in element.iterfind(path)]


def _table(element: Any) -> Table:
    keys = [
        Constraint(kind, _text(key, "name"), _names(key, "{*}column"))
        for kind, path in (("primary", "{*}primaryKey"), ("candidate", "{*}candidateKeys/*"))
        for key in element.iterfind(path)
    ]
    for key in element.iterfind("{*}foreignKeys/{*}foreignKey"):
        table = f"{_text(key, 'referencedSchema')}.{_text(key, 'referencedTable')}"
        target = f"{table} ({', '.join(_names(key, '{*}reference/{*}referenced'))})"
        keys.append(
            Constraint("foreign", _text(key, "name"), _names(key, "{*}reference/{*}column"), target)
        )
    rows = _text(element, "rows")
    return Table(
        _text(element, "name"),
        _text(element, "folder"),
        _value(element, "description"),
        int(rows) if re.fullmatch(r"\+?[0-9]{1,20}", rows) else 0,
        [_column(column) for column in element.iterfind("{*}columns/{*}column")],
        keys,
        _text(element, "query") or _text(element, "queryOriginal"),
    )
