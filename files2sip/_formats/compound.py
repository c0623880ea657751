"""Type and encryption of a compound file ([MS-CFB]), from the few sectors that tell them.

olefile would read every table and directory entry first, which takes longer than copying the file.
"""

import struct
from typing import NamedTuple

from files2sip._formats.peek import Peek

GENERIC = "application/x-ole-storage"
_LAST_REGULAR = 0xFFFFFFFA
_IN_HEADER, _SMALL_SECTOR, _SMALL_STREAM = 109, 64, 4096
_MOST_ENTRIES = 20_000
_ENTRY = struct.Struct("<64sH2x3L36x2L")
_NUMBER = struct.Struct("<L").unpack
_TYPES = {
    "ENCRYPTEDPACKAGE": "application/encrypted",
    "WORDDOCUMENT": "application/msword",
    "WORKBOOK": "application/vnd.ms-excel",
    "BOOK": "application/vnd.ms-excel",
    "POWERPOINT DOCUMENT": "application/vnd.ms-powerpoint",
    "__PROPERTIES_VERSION1.0": "application/vnd.ms-outlook",
    "PP40": "application/vnd.ms-powerpoint",
    "\x05SUMMARYINFORMATION": "application/vnd.ms-office",
}
_LOCKED = ("ENCRYPTEDPACKAGE", "ENCRYPTEDSUMMARY", "\tDRMCONTENT")
_FILEPASS, _END_OF_GLOBALS = 0x2F, 0x0A


class _Stream(NamedTuple):
    """Where a stream begins, as a sector number."""

    start: int
    size: int


def look_at(file: Peek) -> tuple[str, bool]:
    """The MIME type, and whether it is encrypted. A file too damaged to tell counts as open."""
    kind = GENERIC
    try:
        storage = _Storage(file)
        names = storage.top
        kind = next((kind for name, kind in _TYPES.items() if name in names), GENERIC)
        return kind, _is_encrypted(storage)
    except (struct.error, ValueError):
        return kind, False


def _is_encrypted(storage: "_Storage") -> bool:
    names = storage.top
    if any(name in names for name in _LOCKED):
        return True
    if "WORDDOCUMENT" in names:
        return int.from_bytes(storage.head("WORDDOCUMENT", 12)[11:]) & 1 == 1  # fEncrypted
    for name in ("WORKBOOK", "BOOK"):
        if name in names:
            return has_password(storage.head(name, 512))
    token = storage.head("CURRENT USER", 16)[12:] if "CURRENT USER" in names else b""
    return token == b"\xdf\xc4\xd1\xf3"  # PowerPoint's


def has_password(records: bytes) -> bool:
    """In a workbook, FILEPASS comes right after the first records."""
    at = 0
    while at + 4 <= len(records):
        kind, length = struct.unpack_from("<HH", records, at)
        if kind in (_FILEPASS, _END_OF_GLOBALS):
            return bool(kind == _FILEPASS)
        at += 4 + length
    return False


class _Storage:
    """The directory of a compound file, of which only the needed sectors are read."""

    def __init__(self, file: Peek) -> None:
        self._file = file
        shift, first, small_table, self._more = struct.unpack_from("<H16xL8xL4xL", file.head, 30)
        if shift not in (9, 12):
            raise ValueError(shift)
        self._size = 1 << shift
        self._directory, self._small_table = [first], [small_table]
        self._tables = list(struct.unpack_from(f"<{_IN_HEADER}L", file.head, 76))
        _, _, _, child, root = self._entry(0)
        self._small_streams = [root.start]
        self.top = self._children(child)

    def _read(self, sector: int, offset: int, length: int) -> bytes:
        return self._file.at((sector + 1) * self._size + offset, length)

    def _after(self, sector: int) -> int:
        table, slot = divmod(sector, self._size // 4)
        if sector * self._size > self._file.size:
            raise ValueError(sector)
        while table >= len(self._tables):
            numbers = struct.unpack(f"<{self._size // 4}L", self._read(self._more, 0, self._size))
            *more, self._more = numbers
            self._tables += more
        return int(_NUMBER(self._read(self._tables[table], 4 * slot, 4))[0])

    def _along(self, chain: list[int], offset: int, length: int) -> bytes:
        """Bytes within one sector of a chain, which is followed as far as needed."""
        index, within = divmod(offset, self._size)
        if offset > self._file.size:
            raise ValueError(offset)
        while index >= len(chain):
            chain.append(self._after(chain[-1]))
        return self._read(chain[index], within, length)

    def _entry(self, number: int) -> tuple[str, int, int, int, _Stream]:
        record = self._along(self._directory, number * 128, 128)
        name, length, left, right, child, start, size = _ENTRY.unpack_from(record)
        text = name[: max(length - 2, 0)].decode("utf-16-le", "replace").upper()
        return text, left, right, child, _Stream(start, size)

    def _children(self, first: int) -> dict[str, _Stream]:
        found, waiting, seen = {}, [first], set[int]()
        while waiting and len(seen) < _MOST_ENTRIES:
            if (number := waiting.pop()) >= _LAST_REGULAR or number in seen:
                continue
            seen.add(number)
            try:
                name, left, right, _, stream = self._entry(number)
            except (struct.error, ValueError):  # the other entries may still tell
                continue
            found[name] = stream
            if name.startswith("__SUBSTG1.0_"):  # a mail, which has hundreds of these
                return {"__PROPERTIES_VERSION1.0": stream}
            waiting += (left, right)
        return found

    def head(self, name: str, length: int) -> bytes:
        """At most 512 bytes."""
        sector, size = self.top[name]
        if size >= _SMALL_STREAM:
            return self._read(sector, 0, length)
        data = b""
        while len(data) < min(length, size) and sector < _LAST_REGULAR:
            if not (
                piece := self._along(self._small_streams, sector * _SMALL_SECTOR, _SMALL_SECTOR)
            ):
                break
            data += piece
            [sector] = _NUMBER(self._along(self._small_table, 4 * sector, 4))
        return data[: min(length, size)]
