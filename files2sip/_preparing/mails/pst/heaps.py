"""The middle layer of a PST: a node's data as a heap that holds properties or a table."""

import struct
from collections.abc import Iterator, Mapping
from itertools import pairwise

from files2sip._preparing.mails import mapi
from files2sip._preparing.mails.mapi import PropertyKey, Stored
from files2sip._preparing.mails.message import damaged
from files2sip._preparing.mails.pst.nodes import NodeStore, PstNode

NID_TYPE = 0x1F
_HEAP, _PROPERTIES, _TABLE, _MAX_LEVELS = 0xEC, 0xBC, 0x7C, 4


class Heap:
    """The data of one node. `keys` gives the named properties their keys."""

    def __init__(self, store: NodeStore, node: PstNode, keys: Mapping[int, PropertyKey]) -> None:
        self._store, self._keys, self._nid = store, keys, node.nid
        self._blocks, self.subnodes = store.blocks(node.data), store.subnodes(node.subnodes)

    def _root(self, kind: int) -> int:
        signature, own_kind, root = struct.unpack_from("<2xBBI", self._blocks[0])
        if (signature, own_kind) != (_HEAP, kind):
            raise damaged(f"PST NID {self._nid:#x}")
        return int(root)

    def _pieces(self, place: int) -> list[bytes]:
        """What lies at a place in the heap, or in the subnode with that id."""
        if place & NID_TYPE:
            return self._store.blocks(self.subnodes[place].data)
        if not place:
            return []
        number, index = divmod(place >> 5, 1 << (14 if self._store.has_large_pages else 11))
        block = self._blocks[number]
        start, end = struct.unpack_from("<HH", block, _short(block) + 2 + 2 * index)
        return [block[start:end]]

    def _bytes(self, place: int) -> bytes:
        return b"".join(self._pieces(place))

    def _records(self, header: int) -> Iterator[bytes]:
        """Those of a B-tree in the heap, each with its key in front."""
        key, size, levels, root = struct.unpack_from("<xBBBI", self._bytes(header))
        places = [root]
        for _ in range(min(levels, _MAX_LEVELS)):
            links = (link for place in places for link in _cut(self._bytes(place), key + 4))
            places = list(dict.fromkeys(int.from_bytes(link[key:], "little") for link in links))
        return (record for place in places for record in _cut(self._bytes(place), key + size))

    def _values(self, kind: int, cell: bytes, inline: int) -> list[bytes]:
        """A value of up to `inline` bytes is in the cell itself."""
        if mapi.WIDTHS.get(kind, inline + 1) <= inline or kind < 2:
            return [cell]
        data = self._bytes(int.from_bytes(cell, "little"))
        if not kind & mapi.MULTIPLE or not data:
            return [data]
        if kind & ~mapi.MULTIPLE in mapi.WIDTHS:
            return mapi.fixed_values(kind, data)
        starts = struct.unpack_from(f"<{int.from_bytes(data[:4], 'little')}I", data, 4)
        return [data[start:end] for start, end in pairwise([*starts, len(data)])]

    def properties(self) -> Stored:
        records = (struct.unpack("<HH4s", r) for r in self._records(self._root(_PROPERTIES)))
        return {
            self._keys.get(number, number): (kind, self._values(kind, cell, 4))
            for number, kind, cell in records
        }

    def rows(self) -> Iterator[Stored]:
        info = self._bytes(self._root(_TABLE))
        count, flags, size, index, matrix = struct.unpack_from("<xB4xHHII", info)
        columns = list(struct.iter_unpack("<HHHBB", info[22 : 22 + 8 * count]))
        rows = [row for block in self._pieces(matrix) for row in _cut(block, size)]
        for number in sorted(_short(record[4:]) for record in self._records(index)):
            row = rows[number]
            yield {
                self._keys.get(name, name): (kind, self._values(kind, row[at : at + width], 8))
                for kind, name, at, width, bit in columns
                if row[flags + bit // 8] & 0x80 >> bit % 8
            }


def _short(data: bytes) -> int:
    return int.from_bytes(data[:2], "little")


def _cut(data: bytes, size: int) -> list[bytes]:
    return [data[at : at + size] for at in range(0, len(data) - size + 1, size)]
