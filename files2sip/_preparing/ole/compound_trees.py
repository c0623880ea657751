"""Compound files ([MS-CFB]) as trees. Writing gives a storage inside one a file of its own."""

import io
import struct
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from files2sip._formats.mime import OLE_START
from files2sip._standard.findings import Unfit

_SECTOR, _MINI_SECTOR, _MINI_LIMIT = 512, 64, 4096
_IN_HEADER, _IN_SECTOR = 109, 128  # how many numbers of sectors each has room for
_IN_INDEX = _IN_SECTOR - 1  # a sector of the index (DIFAT) ends with the number of the next
_FREE, _END, _OF_TABLE, _OF_INDEX = -1, -2, -3, -4
_STORAGE, _STREAM, _ROOT = 1, 2, 5
_MAX_DEPTH = 100  # a mail inside a mail takes two levels


@dataclass
class Storage:
    """A folder of a compound file. `class_id` names the program of the object that it holds."""

    streams: dict[str, bytes] = field(default_factory=dict)
    storages: dict[str, "Storage"] = field(default_factory=dict)
    class_id: bytes = bytes(16)


def read(data: bytes) -> Storage:
    import olefile

    with _reading():
        ole = olefile.OleFileIO(io.BytesIO(data))
    return storage_at(ole, ole.root)


def storage_at(ole: Any, entry: Any) -> Storage:
    """One entry of a file that olefile has opened, with all that is below it."""
    room = ole._filesize  # streams that share their sectors could fill the memory

    def storage_of(entry: Any, depth: int) -> Storage:
        nonlocal room
        if depth > _MAX_DEPTH:
            raise Unfit("convert.document-too-deep", limit=_MAX_DEPTH)
        storage = Storage(class_id=uuid.UUID(entry.clsid).bytes_le if entry.clsid else bytes(16))
        for child in entry.kids:
            if child.entry_type == _STORAGE:
                storage.storages[child.name] = storage_of(child, depth + 1)
                continue
            room -= child.size
            is_there = child.size and room > 0
            data = ole._open(child.isectStart, child.size).read() if is_there else b""
            if len(data) != child.size:
                raise Unfit("convert.unreadable-source", cause=child.name)
            storage.streams[child.name] = data
        return storage

    with _reading():
        return storage_of(entry, 0)


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except (Unfit, MemoryError):
        raise
    except Exception as fault:  # olefile raises what the damage leads to
        raise Unfit("convert.unreadable-source", cause=f"OLE: {fault}"[:100]) from None


class _Sectors:
    """Content in chained sectors, with the table of the chains."""

    def __init__(self, size: int) -> None:
        self.size, self.content, self.table = size, bytearray(), list[int]()

    def add(self, data: bytes | bytearray) -> int:
        first, count = len(self.table), -(-len(data) // self.size)
        self.content += data.ljust(count * self.size, b"\0")
        self.table += [*range(first + 1, first + count), _END][:count]
        return first if count else _END


def written(root: Storage) -> bytes:
    large, small = _Sectors(_SECTOR), _Sectors(_MINI_SECTOR)
    entries = [b""]

    def listed(storage: Storage, names: list[str]) -> int:
        """Adds these children as a search tree, and gives the number of its root."""
        if not names:
            return _FREE
        middle, number = len(names) // 2, len(entries)
        entries.append(b"")
        name = names[middle]
        sides = listed(storage, names[:middle]), listed(storage, names[middle + 1 :])
        if inner := storage.storages.get(name):
            entries[number] = _entry(name, _STORAGE, (*sides, children(inner)), inner.class_id)
        else:
            data = storage.streams[name]
            start = (small if len(data) < _MINI_LIMIT else large).add(data)
            entries[number] = _entry(name, _STREAM, (*sides, _FREE), b"", start, len(data))
        return number

    def children(storage: Storage) -> int:
        names = [*storage.streams, *storage.storages]
        return listed(storage, sorted(names, key=lambda name: (len(name), name.upper())))

    links = _FREE, _FREE, children(root)
    start = large.add(small.content)
    entries[0] = _entry("Root Entry", _ROOT, links, root.class_id, start, len(small.content))
    directory, small_table = large.add(b"".join(entries)), _numbers(small.table)
    small_place = large.add(small_table), len(small_table) // _SECTOR
    return _with_tables(large, directory, small_place)


def _entry(
    name: str, kind: int, links: tuple[int, ...], class_id: bytes, start: int = 0, size: int = 0
) -> bytes:
    wide = name.encode("utf-16-le", "replace")[:62]
    return struct.pack(
        "<64sHBB3i16s20xiQ", wide, len(wide) + 2, kind, 1, *links, class_id, start, size
    )


def _numbers(numbers: list[int]) -> bytes:
    """Filled up to whole sectors."""
    filled = [*numbers, *[_FREE] * (-len(numbers) % _IN_SECTOR)]
    return struct.pack(f"<{len(filled)}i", *filled)


def _with_tables(large: _Sectors, directory: int, small_place: tuple[int, int]) -> bytes:
    """The whole file: header, content, the table of chains (FAT), and the index of its sectors."""
    used, tables, indexes = len(large.table), 1, 0
    while used + tables + indexes > tables * _IN_SECTOR:
        tables += 1
        indexes = -(-max(tables - _IN_HEADER, 0) // _IN_INDEX)
    places = [*range(used, used + tables), *[_FREE] * (_IN_HEADER + _IN_INDEX * indexes - tables)]
    following = [*range(used + tables, used + tables + indexes), _END]
    header = struct.pack(
        f"<8s16x5H10x2i4x{5 + _IN_HEADER}i",
        *(OLE_START, 0x3E, 3, 0xFFFE, 9, 6, tables, directory, _MINI_LIMIT, *small_place),
        *(following[0], indexes, *places[:_IN_HEADER]),
    )
    table = _numbers([*large.table, *[_OF_TABLE] * tables, *[_OF_INDEX] * indexes])
    index = b"".join(
        _numbers([*places[_IN_HEADER + _IN_INDEX * number :][:_IN_INDEX], following[number + 1]])
        for number in range(indexes)
    )
    return b"".join((header, large.content, table, index))
