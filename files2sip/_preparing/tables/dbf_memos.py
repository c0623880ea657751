"""The memo files of dBASE III and IV (.dbt) and of FoxPro (.fpt)."""

import struct
from collections.abc import Iterator
from typing import NamedTuple

_HEADER = 512
_DBASE_IV = b"\xff\xff\x08\x00"


class Memo(NamedTuple):
    """`end` is where it stops in the memo file, in bytes."""

    data: bytes
    is_text: bool
    end: int


class Memos:
    """A whole memo file, in which a record names a memo by the number of its first block."""

    def __init__(self, data: bytes, *, is_foxpro: bool) -> None:
        self._data, self._is_foxpro = data, is_foxpro
        stated = data[7:5:-1] if is_foxpro else data[20:22]
        self._size = int.from_bytes(stated, "little") or _HEADER
        if not is_foxpro and (self._size % 64 or _DBASE_IV not in data):
            self._size = _HEADER  # dBASE III leaves rubbish in its header

    def is_plausible(self) -> bool:
        """Whether the first free block, which the header states, lies near the end."""
        free = int.from_bytes(self._data[:4], "big" if self._is_foxpro else "little")
        return 0 < free * self._size <= len(self._data) + 2 * max(self._size, _HEADER)

    def at(self, block: int) -> Memo | None:
        """None if no whole memo starts there."""
        data, start = self._data, block * self._size
        if not 0 < start < len(data):
            return None
        head = data[start : start + 8].ljust(8, b"\xff")
        if self._is_foxpro:
            kind, length = struct.unpack(">2L", head)
            end, is_text = start + 8 + length, kind == 1
            if kind > 2:
                return None
        elif head.startswith(_DBASE_IV):
            end, is_text = start + max(8, int.from_bytes(head[4:], "little")), True
        else:
            end = found if (found := data.find(b"\x1a", start)) >= 0 else len(data)
            return Memo(data[start:end].rstrip(b"\0"), True, end + 1)
        content = data[start + 8 : end]
        is_text &= b"\0" not in content.rstrip(b"\0")
        return Memo(content, is_text, end) if end <= len(data) else None

    def all(self, starts: set[int]) -> Iterator[tuple[int, Memo]]:
        """Every block, also those that no record refers to. `starts` are known to begin a memo."""
        reached = _HEADER
        for block in range(1, -(-len(self._data) // self._size)):
            start = block * self._size
            if start >= reached or block in starts:
                rest = self._data[start : start + self._size].strip(b"\0")
                memo = self.at(block)
                if memo is None or not memo.data:
                    memo = Memo(rest, b"\0" not in rest, start + self._size)
                reached = memo.end
                if memo.data.strip(b"\0\x1a "):
                    yield block, memo
