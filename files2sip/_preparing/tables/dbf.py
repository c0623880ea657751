"""Reads the tables of dBASE II to 7, FoxPro and Clipper, with the records marked as deleted."""

import os
import re
import struct
from collections.abc import Iterator
from datetime import datetime, timedelta
from decimal import Decimal
from typing import NamedTuple

from files2sip._preparing.route import Encrypted
from files2sip._preparing.tables.database import DataColumn, Value, decoded
from files2sip._preparing.tables.dbf_memos import Memos
from files2sip._preparing.tables.value_text import moment_text, number_text
from files2sip._standard.findings import Unfit

_KINDS = dict.fromkeys("CVM", "text") | dict.fromkeys("NFIYO+", "number") | {"L": "boolean"}
_KINDS |= dict.fromkeys("DT@", "date") | dict.fromkeys("BGPQW0", "binary")
_TRUTH = dict.fromkeys("TtYyJj", "True") | dict.fromkeys("FfNn", "False") | {"?": ""}
_VISUAL_FOXPRO, _DBASE_II, _DBASE_7 = (0x30, 0x31, 0x32), 0x02, (0x04, 0x8C)
_JULIAN_YEAR_1, _DAY = 1_721_426, 86_400_000
_NULLABLE, _BINARY = 2, 4


class _DbfField(NamedTuple):
    """A column as the header declares it. `start` is its place in each record."""

    name: bytes
    type: str
    start: int
    size: int
    decimals: int
    flags: int


class Dbf:
    """Set `encoding` and `memos` before reading rows."""

    def __init__(self, path: str) -> None:
        self._path, self.encoding = path, "ascii"
        self.memos: Memos | None = None
        with open(path, "rb") as file:
            head = file.read(1 << 16).ljust(68, b"\0")
        self._version, self.driver = head[0], head[29]
        self.stated, self._start, self._size = struct.unpack_from("<L2H", head, 4)
        first, step, form = 32, 32, "<11sc4x3B"
        if self._version in _DBASE_7:
            first, step, form = 68, 48, "<32sc3B"
        elif self._version == _DBASE_II and not head[32:33].isalpha():
            self.stated, self._size = struct.unpack_from("<H3xH", head, 1)
            self._start, self.driver, first, step, form = 521, 0, 8, 16, "<11scB2xBB"
        self._is_visual = self._version in _VISUAL_FOXPRO
        self._all = list(self._fields(head[: self._start + 1], first, step, form))
        if not self._all or self._all[-1].start + self._all[-1].size > self._size:
            raise Unfit("table.no-dbf")
        if step != 16 and head[15] == 1:
            raise Encrypted("dBASE")
        self.fields = [field for field in self._all if field.type != "0"]

    def _fields(self, head: bytes, first: int, step: int, form: str) -> Iterator[_DbfField]:
        found = []
        for at in range(first, len(head) - step, step):
            if head[at] in (0x0D, 0):
                break
            found.append(struct.unpack_from(form, head, at))
        # Clipper and FoxPro take the decimals of a text for the high byte of its length.
        has_long = 1 + sum(size for _, _, size, _, _ in found) < self._size
        start = 1
        for name, kind, size, decimals, flags in found:
            if (letter := kind.decode("latin-1").upper()) not in _KINDS:
                raise Unfit("table.no-dbf")
            if letter == "C" and has_long:
                size, decimals = size + 256 * decimals, 0
            flags *= self._is_visual
            yield _DbfField(name.partition(b"\0")[0], letter, start, size, decimals, flags)
            start += size

    @property
    def columns(self) -> list[DataColumn]:
        return [
            DataColumn(
                decoded(field.name, self.encoding),
                "number" if self._is_double(field) else _KINDS[field.type],
                f"{field.type} {field.size}" + f".{field.decimals}" * bool(field.decimals),
            )
            for field in self.fields
        ]

    def records(self) -> Iterator[bytes]:
        """Also those past the stated number, which a crash leaves uncounted."""
        with open(self._path, "rb") as file:
            file.seek(self._start)
            for number in range((os.path.getsize(self._path) - self._start) // self._size):
                record = file.read(self._size)
                if number >= self.stated and record[0] not in b" *":
                    return
                yield record

    def rows(self, *, deleted: bool) -> Iterator[list[Value]]:
        for record in self.records():
            if record.startswith(b"*") == deleted:
                yield [None if d is None else self._value(f, d) for f, d in self._cut(record)]

    def blocks(self) -> Iterator[int]:
        """Where the records' memos begin."""
        fields = [field for field in self.fields if self._is_memo(field)]
        for record in self.records() if fields else ():
            yield from filter(None, (_block(record[f.start : f.start + f.size]) for f in fields))

    def unusual_text(self) -> bytes:
        """Those texts that are not plain ASCII, up to a megabyte."""
        texts, found = [f for f in self.fields if f.type in "CV"], bytearray()
        for record in self.records():
            if not record.isascii() and len(found) < 1 << 20:
                found += b" ".join(record[f.start : f.start + f.size].rstrip() for f in texts)
        for block in self.blocks():
            memo = self.memos and self.memos.at(block)
            if memo and memo.is_text and not memo.data.isascii() and len(found) < 1 << 21:
                found += memo.data
        return b" ".join([bytes(found), *(field.name for field in self.fields)])

    def _cut(self, record: bytes) -> Iterator[tuple[_DbfField, bytes | None]]:
        """Visual FoxPro has a hidden field with a bit for each short and each missing value."""
        last = self._all[-1]
        bits = int.from_bytes(record[last.start :][: last.size], "little") * (last.type == "0")
        for field in self.fields:
            data: bytes | None = record[field.start : field.start + field.size]
            if field.type in "VQ":
                data, bits = data[: data[-1]] if bits & 1 and data else data, bits >> 1
            if field.flags & _NULLABLE:
                data, bits = None if bits & 1 else data, bits >> 1
            yield field, data

    def _is_double(self, field: _DbfField) -> bool:
        return field.type == "B" and field.size == 8

    def _is_memo(self, field: _DbfField) -> bool:
        return field.type in "MGPWB" and not self._is_double(field)

    def _value(self, field: _DbfField, data: bytes) -> Value:
        """What is not of its type stays as it is stored."""
        if self._is_memo(field):
            return self._memo(field, _block(data))
        if field.type == "Q" or (field.flags & _BINARY and b"\0" in data and field.type in "CV"):
            return data
        if field.type in "IYOB+T@":
            try:
                return _unpacked(field.type, data, is_sortable=self._version in _DBASE_7)
            except (struct.error, OverflowError, ValueError):
                return data
        text = decoded(data.rstrip(b" \0"), self.encoding)
        if field.type == "D" and (day := re.fullmatch(r"(\d{4})(\d\d)(\d\d)", text)):
            return "-".join(day.groups()) if text.strip("0") else None
        if field.type == "L":
            return _TRUTH.get(text, text)
        return text if field.type in "CV" else text.lstrip(" \0")

    def _memo(self, field: _DbfField, block: int) -> Value:
        if not block:
            return None
        if not (memo := self.memos and self.memos.at(block)):
            return f"#{block}"
        is_text = memo.is_text and field.type == "M"
        return decoded(memo.data.rstrip(b"\0"), self.encoding) if is_text else memo.data


def _block(data: bytes) -> int:
    if len(data) == 4:
        return int.from_bytes(data, "little") if data.strip(b" ") else 0
    return int(digits) if (digits := data.strip(b" \0")).isdigit() else 0


def _unpacked(kind: str, data: bytes, *, is_sortable: bool) -> Value:
    """dBASE 7 stores numbers so that their bytes sort; FoxPro as the processor has them."""
    if (is_sortable or kind in "T@") and not data.strip(b" \0"):
        return None
    if is_sortable:
        is_negative = len(data) == 8 and data[0] < 0x80 and kind != "@"
        flipped = (
            bytes(b ^ 0xFF for b in data) if is_negative else bytes([data[0] ^ 0x80]) + data[1:]
        )
        number = struct.unpack(">l" if kind in "I+" else ">d", flipped)[0]
        if kind == "@":
            return moment_text(datetime.min + timedelta(milliseconds=round(abs(number)) - _DAY))
        return number_text(float(number))
    if kind in "T@":
        day, milliseconds = struct.unpack("<2l", data)
        return moment_text(datetime.min + timedelta(day - _JULIAN_YEAR_1, 0, 0, milliseconds))
    if kind == "Y":
        return f"{Decimal(struct.unpack('<q', data)[0]).scaleb(-4):f}"
    return number_text(float(struct.unpack("<l" if kind in "I+" else "<d", data)[0]))
