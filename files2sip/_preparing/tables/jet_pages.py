"""The pages of an Access file (Jet 3 and 4, ACE): table definitions, rows and long values."""

import struct
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import IO, NamedTuple

from files2sip._preparing.route import Encrypted
from files2sip._preparing.tables.database import decoded
from files2sip._standard.findings import Unfit

_HEADER_KEY = b"\xc7\xda\x39\x6b"
_DATA, _DEFINITION = 1, 2
_DELETED, _MOVED, _OFFSET = 0x8000, 0x4000, 0x1FFF
_FIXED, _CALCULATED = 1, 0xC0
BOOLEAN = 1


class JetColumn(NamedTuple):
    name: str
    type: int
    number: int
    variable: int  # its place among the columns of varying length
    order: int
    precision: int
    scale: int
    flags: int
    extra: int
    offset: int
    size: int

    @property
    def is_calculated(self) -> bool:
        return self.extra & _CALCULATED == _CALCULATED


class JetTable(NamedTuple):
    """The definition on `page`. `rows` is their stated number; `usage` leads to their pages."""

    page: int
    rows: int
    usage: int
    has_variable: bool
    columns: list[JetColumn]


class _DamagedPage(Unfit):
    def __init__(self, page: int) -> None:
        super().__init__("table.damaged-page", page=page)


@contextmanager
def reading(page: int) -> Iterator[None]:
    """Whatever points beyond its page, or at nothing, is damage."""
    try:
        yield
    except (struct.error, AttributeError, LookupError, TypeError, ValueError):
        raise _DamagedPage(page) from None


def _rc4(key: bytes, data: bytes) -> bytes:
    box, j, plain = list(range(256)), 0, bytearray(data)
    for i in range(256):
        j = (j + box[i] + key[i % len(key)]) & 255
        box[i], box[j] = box[j], box[i]
    j = 0
    for at in range(len(plain)):
        i = (at + 1) & 255
        j = (j + box[i]) & 255
        box[i], box[j] = box[j], box[i]
        plain[at] ^= box[(box[i] + box[j]) & 255]
    return bytes(plain)


class JetFile:
    """Before Access 2007, neither a password nor "encoding" keeps a file from being read."""

    def __init__(self, file: IO[bytes]) -> None:
        head = file.read(0x98)
        if len(head) < 0x98 or head[4:19] not in (b"Standard Jet DB", b"Standard ACE DB"):
            raise Unfit("table.no-access")
        code_page, self._key = struct.unpack_from("<HL", _rc4(_HEADER_KEY, head[0x18:]), 0x24)
        if self._key and head[0x14] > 1:
            raise Encrypted("Access")
        self._file, self.is_old = file, head[0x14] == 0
        self._size, self._word = (2048, 1) if self.is_old else (4096, 2)
        self._encoding = f"cp{code_page}" if 874 <= code_page <= 1258 else "cp1252"
        self._page = lru_cache(maxsize=64)(self._read_page)

    def text(self, data: bytes) -> str:
        if self.is_old:
            return decoded(data, self._encoding)
        if not data.startswith(b"\xff\xfe"):
            return data.decode("utf-16-le", "replace")
        wide, at, is_packed = bytearray(), 2, True  # a zero switches between one byte and two
        while at < len(data):
            step = 1 if is_packed or not data[at] else 2
            if data[at]:
                wide += data[at : at + step].ljust(2, b"\0")
            else:
                is_packed = not is_packed
            at += step
        return wide.decode("utf-16-le", "replace")

    def definition(self, page: int) -> JetTable:
        data, seen = self._page(page, _DEFINITION), {page}
        following = int.from_bytes(data[4:8], "little")
        while following:
            if following in seen:
                raise _DamagedPage(following)
            seen.add(following)
            more = self._page(following, _DEFINITION)
            data, following = data + more[8:], int.from_bytes(more[4:8], "little")
        head, at, index = ("<12xL7x2H4x2L", 43, 8) if self.is_old else ("<16xL23x2H4x2L", 63, 12)
        rows, variable, count, indexes, usage = struct.unpack_from(head, data)
        entry = struct.Struct("<B3H4x3B2H" if self.is_old else "<B4x3H2B2x2B4x2H")
        at += indexes * index
        name_at, columns = at + count * entry.size, []
        for values in entry.iter_unpack(data[at:name_at]):
            size = int.from_bytes(data[name_at : name_at + self._word], "little")
            name_at += self._word + size
            name = self.text(data[name_at - size : name_at])
            extra = (0,) if self.is_old else ()
            columns.append(JetColumn(name, *values[:7], *extra, *values[7:]))
        columns.sort(key=lambda column: (column.order, column.number))
        return JetTable(page, rows, usage, bool(variable), columns)

    def rows(self, table: JetTable) -> Iterator[list[bytes | bool | None]]:
        for page in self._pages_of(table):
            data = self._page(page)
            if data[0] != _DATA or int.from_bytes(data[4:8], "little") != table.page:
                continue
            for number in range(struct.unpack_from("<H", data, 4 + 4 * self._word)[0]):
                flags, row = self._row(page << 8 | number)
                if not flags & _DELETED:
                    for _ in range(8):
                        if flags & _MOVED:
                            flags, row = self._row(int.from_bytes(row[:4], "little"))
                    yield self._cut(row, table)

    def long_value(self, field: bytes) -> bytes:
        """A memo or an object: in the row, in a row of its own, or in a chain of rows."""
        marked, pointer = struct.unpack_from("<2L", field)
        length = marked & 0x3FFFFFFF
        if marked >> 31 or not length:
            data = field[12:]
        elif marked >> 30:
            data = self._row(pointer)[1]
        else:
            pieces: dict[int, bytes] = {}
            while pointer and pointer not in pieces:
                row = self._row(pointer)[1]
                pieces[pointer], pointer = row[4:], int.from_bytes(row[:4], "little")
            data = b"".join(pieces.values())
        if len(data) < length:
            raise _DamagedPage(pointer >> 8)
        return data[:length]

    def _read_page(self, page: int, kind: int | None = None) -> bytes:
        self._file.seek(page * self._size)
        data = self._file.read(self._size)
        if self._key:
            data = _rc4((self._key ^ page).to_bytes(4, "little"), data)
        if len(data) < self._size or kind not in (None, data[0]):
            raise _DamagedPage(page)
        return data

    def _row(self, pointer: int) -> tuple[int, bytes]:
        data, number = self._page(pointer >> 8, _DATA), pointer & 0xFF
        before, marked = struct.unpack_from("<2H", data, 4 + 4 * self._word + 2 * number)
        return marked, data[marked & _OFFSET : before & _OFFSET if number else self._size]

    def _pages_of(self, table: JetTable) -> Iterator[int]:
        """The map of a table's pages is one bitmap, or a list of pages with a bitmap each."""
        usage = self._row(table.usage)[1]
        maps = [(int.from_bytes(usage[1:5], "little"), usage[5:])]
        if usage[0]:
            pages = enumerate(struct.unpack_from(f"<{(len(usage) - 1) // 4}L", usage, 1))
            maps = [(n * (self._size - 4) * 8, self._page(page)[4:]) for n, page in pages if page]
        for first, bitmap in maps:
            for at, bits in enumerate(bitmap):
                yield from (first + 8 * at + bit for bit in range(8) if bits >> bit & 1)

    def _cut(self, row: bytes, table: JetTable) -> list[bytes | bool | None]:
        """A row ends with the places of its varying values and a bit for each value it has."""
        count = int.from_bytes(row[: self._word], "little")
        end = len(row) - (count + 7) // 8
        present = int.from_bytes(row[end:], "little") & ((1 << count) - 1)
        places = self._places(row, end) if table.has_variable else []
        values: list[bytes | bool | None] = []
        for column in table.columns:
            is_there = bool(present >> column.number & 1)
            if column.type == BOOLEAN and not column.is_calculated:
                values.append(is_there)
            elif is_there and column.flags & _FIXED:
                values.append(row[self._word + column.offset :][: column.size])
            elif is_there and column.variable + 1 < len(places):
                values.append(row[places[column.variable] : places[column.variable + 1]])
            else:
                values.append(None)
        return values

    def _places(self, row: bytes, end: int) -> list[int]:
        count = int.from_bytes(row[end - self._word : end], "little")
        if not self.is_old:
            return list(struct.unpack_from(f"<{count + 1}H", row, end - 4 - 2 * count))[::-1]
        # Jet 3 has one byte for a place, and lists the values at which it starts again from 0.
        jumps = (len(row) - 1) // 256
        first = end - 2 - jumps
        used = jumps - ((first - count) // 256 < jumps)
        starts = [row[end - 2 - jump] for jump in range(used)]
        return [row[first - n] + 256 * sum(s <= n for s in starts) for n in range(count + 1)]
