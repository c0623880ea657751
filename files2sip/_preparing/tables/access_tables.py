"""The tables of an Access database, with their values, descriptions and relationships."""

import struct
import uuid
import zlib
from collections.abc import Iterator
from datetime import datetime, timedelta
from decimal import Decimal
from functools import partial
from typing import Any

from files2sip._preparing.tables.database import DataColumn, DataTable, SmallDatabase, Value
from files2sip._preparing.tables.jet_pages import BOOLEAN, JetColumn, JetFile, JetTable, reading
from files2sip._preparing.tables.value_text import DAY_ZERO, moment_text, number_text, span_of
from files2sip._wording.text import Text

_CATALOGUE, _LOCAL, _LINKED, _SYSTEM = 2, "1", ("4", "6"), 0x80000002
_MONEY, _SINGLE, _DATE, _TEXT, _OBJECT, _MEMO, _GUID, _DECIMAL = 5, 6, 8, 10, 11, 12, 15, 16
_EXTENDED_DATE = 20
_NUMBERS = {2: "<B", 3: "<h", 4: "<l", 18: "<l", 19: "<q", _MONEY: "<q", _SINGLE: "<f", 7: "<d"}
_TYPES = {
    BOOLEAN: ("boolean", "BIT"),
    2: ("number", "BYTE"),
    3: ("number", "SHORT"),
    4: ("number", "LONG"),
    _MONEY: ("number", "CURRENCY"),
    _SINGLE: ("number", "SINGLE"),
    7: ("number", "DOUBLE"),
    _DATE: ("date", "DATETIME"),
    _TEXT: ("text", "TEXT"),
    _OBJECT: ("binary", "LONGBINARY"),
    _MEMO: ("text", "MEMO"),
    _GUID: ("text", "GUID"),
    _DECIMAL: ("number", "DECIMAL"),
    18: ("key", "COMPLEX"),
    19: ("number", "BIGINT"),
    _EXTENDED_DATE: ("date", "DATETIME2"),
}
_LARGEST_ATTACHMENT = 1 << 28  # Access's own limit

_Properties = dict[tuple[str, str], bytes]
"""By column, which is empty for the table itself, and by name."""


@reading(_CATALOGUE)
def read_access(jet: JetFile) -> SmallDatabase:
    objects = _records(jet, _CATALOGUE)
    local = {entry["Name"]: entry for entry in objects if entry["Type"] == _LOCAL}
    own = {e["Id"]: name for name, e in sorted(local.items()) if not int(e["Flags"]) & _SYSTEM}
    own = {number: name for number, name in own.items() if not name.startswith("MSys")}

    def system(name: str) -> list[dict[str, Any]]:
        return _records(jet, int(local[name]["Id"])) if name in local else []

    # Attachments and lists of values lie in hidden tables.
    for entry in system("MSysComplexColumns"):
        if owner := own.get(entry["ConceptualTableID"]):
            own[entry["FlatTableID"]] = f"{owner}_{entry['ColumnName']}"
    properties = {entry["Id"]: entry.get("LvProp") for entry in local.values()}
    relationships, database = (
        system("MSysRelationships"),
        SmallDatabase(losses=[Text("loss.access")]),
    )
    for number, name in own.items():
        table = _table(jet, int(number), name, _properties(jet, properties.get(number)))
        table.notes += (
            Text(
                "table.refers",
                column=link["szColumn"],
                table=link["szReferencedObject"],
                key=link["szReferencedColumn"],
            )
            for link in relationships
            if link["szObject"] == name
        )
        database.tables.append(table)
    if linked := [entry["Name"] for entry in objects if entry["Type"] in _LINKED]:
        database.notes.append(Text("loss.linked-tables", tables=linked))
        database.losses += database.notes
    return database


def _records(jet: JetFile, page: int) -> list[dict[str, Any]]:
    table = jet.definition(page & 0xFFFFFF)
    names = [column.name for column in table.columns]
    return [dict(zip(names, row, strict=True)) for row in _rows(jet, table, {})]


def _table(jet: JetFile, page: int, name: str, properties: _Properties) -> DataTable:
    table, columns = jet.definition(page & 0xFFFFFF), []
    for column in table.columns:
        kind, declared = _TYPES.get(_type_of(column, properties), ("binary", "BINARY"))
        if column.type == _TEXT and not column.is_calculated:
            declared += f" {column.size if jet.is_old else column.size // 2}"
        description = jet.text(properties.get((column.name, "Description"), b""))
        columns.append(DataColumn(column.name, kind, declared, description))
    about = jet.text(properties.get(("", "Description"), b""))
    notes = [Text("table.description", text=about)] if about else []
    rows = partial(_rows, jet, table, properties)
    return DataTable(name, f"_{name}.csv", columns, rows, table.rows, notes)


def _properties(jet: JetFile, data: bytes | None) -> _Properties:
    """Blocks with a length and a kind: first the names, then the values of each column."""
    found, names, at = _Properties(), list[str](), 4
    while data and at + 6 <= len(data):
        length, kind = struct.unpack_from("<LH", data, at)
        block, at = data[at + 6 : at + length], at + max(length, 6)
        if kind == 0x80:
            names = [jet.text(name) for name in _pieces(block, 2)]
        elif len(block) >= 6:
            start, size = struct.unpack_from("<LH", block)
            column = jet.text(block[6 : 6 + size])
            for entry in _pieces(block[start:], 0):
                if len(entry) >= 6 and (number := entry[2] | entry[3] << 8) < len(names):
                    found[column, names[number]] = entry[6:]
    return found


def _pieces(data: bytes, uncounted: int) -> Iterator[bytes]:
    at = 0
    while at + 2 <= len(data):
        end = at + max(2, int.from_bytes(data[at : at + 2], "little") + uncounted)
        yield data[at + 2 : end]
        at = end


def _type_of(column: JetColumn, properties: _Properties) -> int:
    stated = column.is_calculated and properties.get((column.name, "ResultType"))
    return stated[0] if stated else column.type


def _rows(jet: JetFile, table: JetTable, properties: _Properties) -> Iterator[list[Value]]:
    kinds = [_type_of(column, properties) for column in table.columns]
    with reading(table.page):
        for row in jet.rows(table):
            yield [_value(jet, *found) for found in zip(table.columns, kinds, row, strict=True)]


def _value(jet: JetFile, column: JetColumn, kind: int, data: bytes | bool | None) -> Value:
    if not isinstance(data, bytes):
        return None if data is None else str(data)
    if data and {column.type, kind} & {_MEMO, _OBJECT}:
        data = jet.long_value(data)
    if column.is_calculated:
        data = data[20 : 20 + int.from_bytes(data[16:20], "little")]
    if kind in (_TEXT, _MEMO) or not data:
        return jet.text(data).rstrip("\0")
    try:
        if column.name == "FileData" and kind == _OBJECT:
            return _attachment(data)
        return _scalar(column, kind, data)
    except (struct.error, zlib.error, OverflowError, ValueError):
        return data  # what is not of its type stays as it is stored


def _scalar(column: JetColumn, kind: int, data: bytes) -> Value:
    if kind in _NUMBERS:
        number = struct.unpack(_NUMBERS[kind], data)[0]
        if kind == _SINGLE:  # the shortest decimal that gives the same four bytes
            short = (float(f"{number:.{digits}g}") for digits in range(1, 10))
            number = next((n for n in short if struct.pack("<f", n) == data), number)
        if kind == _MONEY:
            return f"{Decimal(number).scaleb(-4):f}"
        return number_text(number) if isinstance(number, float) else str(number)
    if kind == _DATE:  # before 1899 too, the fraction counts forward from midnight
        days = struct.unpack("<d", data)[0]
        text = moment_text(DAY_ZERO + timedelta(int(days)) + span_of(abs(days) % 1))
        return text.removeprefix("1899-12-30T")
    if kind == _EXTENDED_DATE:
        days, ticks = map(int, data.split(b":")[:2])
        moment = datetime.min + timedelta(days, ticks // 10**7)
        return f"{moment.isoformat()}.{ticks % 10**7:07}".removesuffix(".0000000")
    if kind == _DECIMAL:
        if column.is_calculated:
            scale, sign, high, low = struct.unpack_from("<2x2BLQ", data)
            digits = high << 64 | low
        else:
            scale, (sign, *words) = column.scale, struct.unpack("<B4L", data)
            digits = sum(word << 32 * at for at, word in enumerate(reversed(words)))
        return "-" * bool(sign) + format(Decimal(f"{digits}E-{scale}"), "f")
    if kind == _GUID:
        return f"{{{uuid.UUID(bytes_le=data)}}}".upper()
    return str(bool(data[0])) if kind == BOOLEAN else data


def _attachment(data: bytes) -> bytes:
    """The file itself, without the compression and the header that Access gives it."""
    is_packed, length = struct.unpack_from("<2L", data)
    if is_packed > 1 or not 0 < length <= _LARGEST_ATTACHMENT + 1024:
        return data
    content = zlib.decompressobj().decompress(data[8:], length) if is_packed else data[8:]
    return content[int.from_bytes(content[:4], "little") :] if len(content) == length else data
