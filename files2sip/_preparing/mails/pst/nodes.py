"""The lowest layer of a PST: nodes, whose data lie in blocks, both found through B-trees."""

import struct
import zlib
from bisect import bisect_right
from collections.abc import Iterator
from functools import lru_cache
from typing import IO, NamedTuple

from files2sip._formats.mail_signs import PST_START
from files2sip._preparing.mails.message import damaged
from files2sip._preparing.mails.pst import obfuscation
from files2sip._preparing.route import Encrypted

_NID_BITS, _INTERNAL, _MAX_LEVELS, _CACHED_PAGES = 0xFFFFFFFF, 2, 10, 512


class _Layout(NamedTuple):
    """Sizes, and offsets within the header, a page and the trailer of a block."""

    number: str
    file_size: int
    node_tree: int
    block_tree: int
    cipher: int
    page: int
    page_counts: tuple[str, int]
    page_checked: int
    page_checksum: int
    block_unit: int
    trailer: int
    block_checksum: int


_ANSI = _Layout("I", 168, 188, 196, 461, 512, ("<BxBB", 496), 500, 508, 64, 12, 8)
_UNICODE = _Layout("Q", 184, 224, 240, 513, 512, ("<BxBB", 488), 496, 500, 64, 16, 4)
_LARGE = _Layout("Q", 184, 224, 240, 513, 4096, ("<H2xBB", 4056), 4072, 4076, 512, 24, 4)


class PstNode(NamedTuple):
    """`data` and `subnodes` are ids of blocks."""

    nid: int
    data: int
    subnodes: int
    parent: int = 0


class _TreePage(NamedTuple):
    """Of a B-tree. At level 0 its entries are nodes or blocks, and above that further pages."""

    level: int
    keys: list[int]
    entries: list[tuple[int, ...]]


class NodeStore:
    """Every page and block is checked against its checksum."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file, header = file, file.read(564)
        if len(header) < 564 or not header.startswith(PST_START):
            raise damaged("PST")
        version = int.from_bytes(header[10:12], "little")
        self._layout = layout = _ANSI if version < 21 else _LARGE if version == 36 else _UNICODE
        self._width, self._cipher = struct.calcsize(layout.number), header[layout.cipher]
        self.has_large_pages = layout is _LARGE
        if self._cipher not in obfuscation.METHODS:
            raise Encrypted("PST")
        self._size, self._node_tree, self._block_tree = (
            self._numbers(header, at, 1)[0]
            for at in (layout.file_size, layout.node_tree, layout.block_tree)
        )
        if file.seek(0, 2) < self._size:
            raise damaged("PST ibFileEof")
        self._page = lru_cache(_CACHED_PAGES)(self._read_page)

    def _numbers(self, data: bytes, at: int, count: int) -> tuple[int, ...]:
        return struct.unpack_from(f"<{count}{self._layout.number}", data, at)

    def _read(self, at: int, size: int) -> bytes:
        self._file.seek(min(at, self._size))
        return self._file.read(size)

    def _read_page(self, at: int) -> _TreePage:
        layout, data = self._layout, self._read(at, self._layout.page)
        _check(data[: layout.page_checked], data[layout.page_checksum :], at)
        count, size, level = struct.unpack_from(layout.page_counts[0], data, layout.page_counts[1])
        columns = size // self._width
        entries = [self._numbers(data, number * size, columns) for number in range(count)]
        return _TreePage(level, [entry[0] for entry in entries], entries)

    def nodes(self) -> Iterator[PstNode]:
        pages, seen = [self._node_tree], set()
        while pages:
            if (at := pages.pop()) in seen:
                raise damaged(f"PST {at:#x}")
            seen.add(at)
            page = self._read_page(at)
            if page.level:
                pages += [entry[2] for entry in reversed(page.entries)]
            else:
                for nid, data, subnodes, parent in page.entries:
                    yield PstNode(nid & _NID_BITS, data, subnodes, parent & _NID_BITS)

    def _block(self, bid: int) -> bytes:
        bid, at, layout = bid & ~1, self._block_tree, self._layout
        for _ in range(_MAX_LEVELS):
            page = self._page(at)
            entry = page.entries[bisect_right(page.keys, bid | 1) - 1]
            if not page.level:
                break
            at = entry[2]
        if page.level or entry[0] & ~1 != bid:
            raise damaged(f"PST BID {bid:#x}")
        size, inflated = entry[2] & 0xFFFF, entry[2] >> 16 & 0xFFFF
        whole = size + layout.trailer + -(size + layout.trailer) % layout.block_unit
        stored = self._read(entry[1], whole)
        data = stored[:size]
        _check(data, stored[whole - layout.trailer + layout.block_checksum :], entry[1])
        if self.has_large_pages and inflated not in (0, size):
            try:
                data = zlib.decompressobj().decompress(data, inflated)
            except zlib.error:
                raise damaged(f"PST BID {bid:#x}") from None
        return data if bid & _INTERNAL else obfuscation.decoded(data, self._cipher, bid)

    def blocks(self, bid: int, depth: int = 0) -> list[bytes]:
        """The data of a node."""
        if not bid & _INTERNAL:
            return [self._block(bid)] if bid else []
        index = self._block(bid)
        count, total = struct.unpack_from("<2xHI", index)
        parts = self._numbers(index, 8, count)
        if depth < 2 and len(set(parts)) == count:
            blocks = [block for part in parts for block in self.blocks(part, depth + 1)]
            if sum(map(len, blocks)) == total or self.has_large_pages:
                return blocks
        raise damaged(f"PST BID {bid:#x}")

    def subnodes(self, bid: int, depth: int = 0) -> dict[int, PstNode]:
        if not bid:
            return {}
        index = self._block(bid)
        level, count = struct.unpack_from("<xBH", index)
        if level and depth:
            raise damaged(f"PST BID {bid:#x}")
        columns, found = 2 if level else 3, dict[int, PstNode]()
        for number in range(count):
            nid, *bids = self._numbers(index, (1 + number * columns) * self._width, columns)
            nid &= _NID_BITS
            found |= self.subnodes(bids[0], 1) if level else {nid: PstNode(nid, *bids)}
        return found


def _check(data: bytes, checksum: bytes, at: int) -> None:
    """The usual CRC-32, without its two inversions."""
    if (zlib.crc32(data, _NID_BITS) ^ _NID_BITS).to_bytes(4, "little") != checksum[:4]:
        raise damaged(f"PST CRC {at:#x}")
