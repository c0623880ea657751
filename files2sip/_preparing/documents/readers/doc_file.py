"""The structures of a file of Word 97 to 2003 ([MS-DOC]), and those of Word 6 and 95."""

import struct
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate
from typing import Any, NamedTuple

from files2sip._preparing.documents.document_content import GAP

STREAM = "WordDocument"
BODY, FOOTNOTES, MARGINS, _MACROS, COMMENTS, ENDNOTES, BOXES, MARGIN_BOXES = range(8)
FIELD_TABLES = {BODY: 16, MARGINS: 17, FOOTNOTES: 18, COMMENTS: 19, ENDNOTES: 48, BOXES: 57}
FIELD_TABLES[MARGIN_BOXES] = 59
FIELD_START = 0x13
DELETED, INSERTED, VANISH, STYLE, FONT, SYMBOL = 0x0800, 0x0801, 0x083C, 0x4A30, 0x4A4F, 0x6A09
PICTURE_AT, IS_FORM_DATA, IS_OBJECT = 0x6A03, 0x0806, 0x080A
SECTION_START, TITLE_PAGE, OWN_MARGINS = 0x3009, 0x300A, 0x3014
_PIECES, _CHARACTER_PAGES, _PARAGRAPH_PAGES = 33, 12, 13
_OPERAND_BYTES = (1, 1, 2, 4, 2, 2, None, 3)
# Word 6 has codes of one byte, each with its own length; the others state theirs.
_OLD_CODES = {65: DELETED, 66: INSERTED, 74: SYMBOL, 80: STYLE, 92: VANISH, 93: FONT}
_OLD_CODES |= {142: SECTION_START, 143: TITLE_PAGE, 153: OWN_MARGINS}
_OLD_BYTES = {
    **dict.fromkeys((0, 83, 163), 0),
    **dict.fromkeys((65, 66, 67, 71, 75, *range(85, 93), 94, 98, 100, 102, 104, 117, 118), 1),
    **dict.fromkeys((131, 132, 138, 139, 142, 143, 146, 147, *range(150, 154), 158, 159, 162), 1),
    **dict.fromkeys((69, 72, 80, 93, 96, 97, 99, 101, 107, 109, 110, 140, 141, 144, 145), 2),
    **dict.fromkeys((148, 149, *range(154, 158), 160, 161, *range(164, 172)), 2),
    **dict.fromkeys((73, 95, 136, 137), 3),
    70: 4,
}
_WESTERN = {3, 6, 7, 9, 10, 11, 12, 15, 16, 19, 20, 22, 23, 29}  # languages of Windows-1252


def number(data: bytes, at: int = 0, size: int = 4) -> int:
    return int.from_bytes(data[at : at + size], "little")


class Piece(NamedTuple):
    """A stretch of the text, from sign `first` to `last`, and its place in the stream."""

    first: int
    last: int
    offset: int
    width: int
    changes: dict[int, int]


class WordFile:
    """The main stream, and the tables that say where its text, fields and properties lie."""

    def __init__(self, ole: Any) -> None:
        self.main: bytes = ole.openstream(STREAM).read()
        self.is_old = number(self.main, 2, 2) < 0xC0
        self.table_name = STREAM if self.is_old else f"{number(self.main, 10, 2) >> 9 & 1}Table"
        self.tables: bytes = self.main if self.is_old else ole.openstream(self.table_name).read()
        lengths = struct.unpack_from("<8L", self.main, 0x34 if self.is_old else 0x4C)
        self.starts = [0, *accumulate(lengths)]
        """Where each story begins in the text."""
        self.pieces = list(self._pieces())

    def place(self, index: int) -> tuple[int, int]:
        """The start and size of the table that has this index in the file's header."""
        at = 0x58 + 10 * (index > 37) if self.is_old else 0x9A
        return number(self.main, at + 8 * index), number(self.main, at + 8 * index + 4)

    def table(self, index: int) -> bytes:
        start, size = self.place(index)
        return self.tables[start : start + size]

    def listing(self, index: int, size: int) -> tuple[list[int], list[bytes]]:
        """A table of positions, with an entry of this size between each two."""
        return _listing(self.table(index), size)

    def _pieces(self) -> Iterator[Piece]:
        data, at, groups = self.table(_PIECES), 0, []
        if not data or (self.is_old and not number(self.main, 10, 2) & 4):
            yield Piece(0, self.starts[-1], number(self.main, 0x18), 1, {})
            return
        while data[at] == 1:
            groups.append(data[at + 3 : at + 3 + number(data, at + 1, 2)])
            at += 3 + len(groups[-1])
        places, entries = _listing(data[at + 5 : at + 5 + number(data, at + 1)], 8)
        for first, last, entry in zip(places, places[1:], entries, strict=False):
            offset, change = number(entry, 2), number(entry, 6, 2)
            width = 1 if self.is_old or offset >> 30 & 1 else 2
            offset = offset if self.is_old or width == 2 else (offset & 0x3FFFFFFF) // 2
            if change & 1:
                changes = self.settings(b"".join(groups[change >> 1 :][:1]))
            else:
                changes = {_OLD_CODES.get(change >> 1 & 0x7F, 0): change >> 8}
            yield Piece(first, last, offset, width, changes)

    def text(self) -> str:
        """One sign for each position."""
        if self.starts[-1] > len(self.main):
            raise ValueError("the text is longer than the file")
        parts, left = [], self.starts[-1]
        for first, last, offset, width, _ in self.pieces:
            count = max(min(last - first, left), 0)
            data, left = self.main[offset : offset + count * width], left - count
            if width == 2:
                parts.append("".join(map(chr, memoryview(data[: len(data) & ~1]).cast("H"))))
            else:
                parts.append(data.decode(self._codec(), "replace").replace("\ufffd", GAP))
        return "".join(parts)

    def _codec(self) -> str:
        """Where Word 6 leaves the code page to each font, only ASCII is compared."""
        if self.is_old and number(self.main, 0x14, 2) == 256:
            return "mac_roman"
        return "ascii" if self.is_old and self.main[6] not in _WESTERN else "cp1252"

    def settings(self, data: bytes) -> dict[int, int]:
        """The value for each code in a list of properties."""
        found, at, step = {}, 0, 1 if self.is_old else 2
        while at + step < len(data):
            code, at = number(data, at, step), at + step
            size = _OLD_BYTES.get(code) if self.is_old else _OPERAND_BYTES[code >> 13]
            if size is None:
                size, at = data[at], at + 1
            found[_OLD_CODES.get(code, 0) if self.is_old else code] = number(data, at, min(size, 4))
            at += size
        return found

    def character_runs(self) -> Iterator[tuple[int, int, dict[int, int]]]:
        stored, known = [], dict[bytes, dict[int, int]]()
        for start, end, page, at in self._stored_runs(_CHARACTER_PAGES, 1):
            data = page[at + 1 : at + 1 + page[at]] if at else b""
            if data not in known:
                known[data] = self.settings(data)
            stored.append((start, end, known[data]))
        return self._in_text(stored)

    def paragraph_styles(self) -> Iterator[tuple[int, int, dict[int, int]]]:
        stored = [
            (start, end, {STYLE: number(page, at + 1 + (not page[at]), 2) if at else 0})
            for start, end, page, at in self._stored_runs(
                _PARAGRAPH_PAGES, 7 if self.is_old else 13
            )
        ]
        return self._in_text(stored)

    def _stored_runs(self, index: int, entry_size: int) -> Iterator[tuple[int, int, bytes, int]]:
        """Each stretch of the stream, with the page of its properties and their place in it."""
        pages = [number(entry) for entry in self.listing(index, 2 if self.is_old else 4)[1]]
        if self.is_old and pages:  # its list may be cut short, and the pages then follow on
            count = number(self.main, 0x18E + 2 * (index - _CHARACTER_PAGES), 2)
            pages += range(pages[-1] + 1, pages[-1] + 1 + count - len(pages))
        for page_number in dict.fromkeys(pages):
            page = self.main[512 * page_number : 512 * page_number + 512]
            count = page[511] if len(page) == 512 else 0
            for run in range(min(count, 507 // (4 + entry_size))):
                at = 2 * page[4 * (count + 1) + entry_size * run]
                yield number(page, 4 * run), number(page, 4 * run + 4), page, at

    def _in_text(
        self, stored: list[tuple[int, int, dict[int, int]]]
    ) -> Iterator[tuple[int, int, dict[int, int]]]:
        stored.sort(key=lambda run: run[0])
        ends = [end for _, end, _ in stored]
        for first, last, offset, width, changes in self.pieces:
            limit = offset + (last - first) * width
            for index in range(bisect_right(ends, offset), len(stored)):
                start, end, settings = stored[index]
                if start >= limit:
                    break
                span = (max(start, offset) - offset, min(end, limit) - offset)
                yield first + span[0] // width, first + span[1] // width, settings | changes

    def fields(self) -> Iterator[tuple[int, int, int]]:
        """For each field: its position, its kind, and the place of that kind in the tables."""
        for story, index in FIELD_TABLES.items():
            places, entries = self.listing(index, 2)
            first = self.place(index)[0] + 4 * len(places)
            for count, (place, (mark, kind)) in enumerate(zip(places, entries, strict=False)):
                if mark & 0x1F == FIELD_START:
                    yield self.starts[story] + place, kind, first + 2 * count + 1


def _listing(data: bytes, size: int) -> tuple[list[int], list[bytes]]:
    count = (len(data) - 4) // (4 + size)
    if count < 1:
        return [], []
    first = 4 * (count + 1)
    entries = [data[first + n * size : first + (n + 1) * size] for n in range(count)]
    return list(struct.unpack_from(f"<{count + 1}L", data)), entries
