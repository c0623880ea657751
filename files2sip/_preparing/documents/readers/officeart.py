"""The records of [MS-ODRAW] and [MS-PPT], in which Word and PowerPoint 97-2003 keep shapes."""

import struct
from collections.abc import Iterator
from typing import NamedTuple

from files2sip._preparing.documents.document_content import Content

SHAPE, _PICTURE_ENTRY, _SHAPE_ID, _OPTIONS = 0xF004, 0xF007, 0xF00A, 0xF00B
_PICTURE, _GROUP_FLAGS, _HIDDEN = 0x104, 0x3BF, 0x20002
_MADE_OF_PIXELS = (5, 6, 7, 17, 18)  # JPEG, PNG, DIB, TIFF, JPEG in CMYK


class Record(NamedTuple):
    """`start` and `end` are those of its body in `data`."""

    data: bytes
    kind: int
    instance: int
    is_container: bool
    start: int
    end: int

    @property
    def body(self) -> bytes:
        return self.data[self.start : self.end]

    def number(self, offset: int = 0) -> int:
        return int.from_bytes(self.data[self.start + offset : self.start + offset + 4], "little")

    def children(self, *kinds: int) -> list["Record"]:
        found = records(self.data, self.start, self.end)
        return [record for record in found if not kinds or record.kind in kinds]

    def below(self, *kinds: int) -> list["Record"]:
        found = records(self.data, self.start, self.end, enter=True)
        return [record for record in found if record.kind in kinds]


def records(data: bytes, at: int, end: int, *, enter: bool = False) -> Iterator[Record]:
    end = min(end, len(data))
    while at + 8 <= end:
        form, kind, size = struct.unpack_from("<2HL", data, at)
        record = Record(data, kind, form >> 4, form & 0xF == 0xF, at + 8, min(at + 8 + size, end))
        yield record
        at = record.start if enter and record.is_container else record.end


def shape_id(shape: Record) -> int:
    return next((record.number() for record in shape.children(_SHAPE_ID)), 0)


def _options(shape: Record) -> dict[int, int]:
    return {
        key & 0x3FFF: value
        for table in shape.children(_OPTIONS)
        for key, value in struct.iter_unpack(
            "<HL", table.body[: 6 * min(table.instance, len(table.body) // 6)]
        )
    }


def is_hidden(shape: Record) -> bool:
    return _options(shape).get(_GROUP_FLAGS, 0) & _HIDDEN == _HIDDEN


def pictures_in(holder: Record) -> list[Record]:
    return holder.below(_PICTURE_ENTRY)


def add_picture(content: Content, entry: Record) -> None:
    if entry.body[:1] and entry.body[0] in _MADE_OF_PIXELS:
        content.add_picture(entry.data[entry.start + 2 : entry.start + 18])
    else:
        content.complete = False


def add_picture_of(content: Content, shape: Record, pictures: list[Record]) -> None:
    if 0 < (number := _options(shape).get(_PICTURE, 0)) <= len(pictures):
        add_picture(content, pictures[number - 1])
