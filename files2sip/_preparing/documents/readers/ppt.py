"""PowerPoint 97 to 2003 ([MS-PPT])."""

import struct
from typing import Any

from files2sip._preparing.documents.document_content import GAP, Content, has_words, new_part
from files2sip._preparing.documents.readers import officeart
from files2sip._preparing.documents.readers.officeart import Record, records
from files2sip._preparing.documents.readers.slide import Bounds, Slide

STREAM = "PowerPoint Document"
WIDE_TEXT, NARROW_TEXT = 0x0FA0, 0x0FA8
_DOCUMENT, _PAGE_SIZE, _SLIDE_ENTRY, _SLIDE_LIST = 0x03E8, 0x03E9, 0x03F3, 0x0FF0
_EDIT, _TEXT_HEADER, _OUTLINE_TEXT, _STRING = 0x0FF5, 0x0F9F, 0x0F9E, 0x0FBA
_TEXT_BOX, _ANCHOR, _TAG_DATA, _COMMENT = 0xF00D, 0xF010, 0x138B, 0x2EE0
_OLD_EFFECT, _EFFECT = 0x0FF1, 0xF12A  # before and since PowerPoint 2002
_SLIDES, _MASTERS, _NOTES = range(3)
_NOTES_TEXT, _MACROS = 2, 0x0400


def live_records(ole: Any) -> dict[int, Record]:
    """The records of the last save, by their ids. Empty for a file of PowerPoint 95."""
    data, found = ole.openstream(STREAM).read(), dict[int, Record]()
    user = ole.openstream("Current User").read() if ole.exists("Current User") else b""
    at, seen = int.from_bytes(user[16:20], "little"), set()
    while at not in seen and (edit := _at(data, at)) and edit.kind == _EDIT:
        seen.add(at)
        table = (_at(data, edit.number(12)) or edit).body
        numbers = iter(struct.unpack_from(f"<{len(table) // 4}L", table))
        for head in numbers:
            first, count = head & 0xFFFFF, head >> 20
            for identity, place in zip(range(first, first + count), numbers, strict=False):
                if record := _at(data, place):
                    found.setdefault(identity, record)
        at = edit.number(8)
    return found


def _at(data: bytes, place: int) -> Record | None:
    return next(records(data, place, len(data)), None)


def read_ppt(ole: Any) -> Content | None:
    live = live_records(ole)
    document = next((record for record in live.values() if record.kind == _DOCUMENT), None)
    if document is None:
        return None
    content, pictures = new_part(), officeart.pictures_in(document)
    size = document.children(_PAGE_SIZE)[0]
    content.optional += map(_text, document.below(_STRING))
    content.losses.update("macros" for info in document.below(_MACROS) if info.number(4))
    for role, page, outline in _pages(document, live):
        content.optional += map(_text, page.below(_STRING))
        if role == _NOTES:
            if has_words(notes := _notes(page)):
                content.notes += notes
            continue
        shown = new_part()
        slide = Slide(shown, size.number(0), size.number(4))
        for shape in page.below(officeart.SHAPE):
            part = Content(_texts(shape, outline), complete=True)
            officeart.add_picture_of(part, shape, pictures)
            slide.add(part, _box(shape), hidden=officeart.is_hidden(shape))
        if role == _MASTERS:
            content.allow(shown)
        else:
            content.pages += 1
            content.require(shown)
            content.comments += _comments(page)
            if _is_animated(page):
                content.losses.add("slide-effects")
    return content


def _pages(document: Record, live: dict[int, Record]) -> list[tuple[int, Record, list[str]]]:
    """Each page with its role, and with the texts that the outline holds for it."""
    pages, outline = [], list[str]()
    for listing in document.children(_SLIDE_LIST):
        for record in listing.children():
            if record.kind == _SLIDE_ENTRY:
                outline = []
                if page := live.get(record.number()):
                    pages.append((listing.instance, page, outline))
            elif record.kind == _TEXT_HEADER:
                outline.append("")
            elif record.kind in (WIDE_TEXT, NARROW_TEXT):
                outline[-1:] = [_text(record)]
    return pages


def _text(record: Record) -> str:
    """An asterisk stands for a field."""
    codec = "cp1252" if record.kind == NARROW_TEXT else "utf-16-le"
    return record.body.decode(codec, "ignore").replace("*", GAP)


def _texts(shape: Record, outline: list[str]) -> list[str]:
    found = list[str]()
    for box in shape.children(_TEXT_BOX):
        found += map(_text, box.children(WIDE_TEXT, NARROW_TEXT))
        for reference in box.children(_OUTLINE_TEXT):
            found += outline[reference.number() :][:1]
    return found


def _notes(page: Record) -> list[str]:
    boxes = page.below(_TEXT_BOX)
    own = [b for b in boxes if any(h.number() == _NOTES_TEXT for h in b.children(_TEXT_HEADER))]
    return [_text(record) for box in own for record in box.children(WIDE_TEXT, NARROW_TEXT)]


def _comments(page: Record) -> list[str]:
    comments = (comment for tag in page.below(_TAG_DATA) for comment in tag.children(_COMMENT))
    return [_text(s) for comment in comments for s in comment.children(_STRING) if s.instance == 1]


def _is_animated(page: Record) -> bool:
    is_built_up = any(any(effect.body[20:21]) for effect in page.below(_OLD_EFFECT))
    return is_built_up or any(tag.below(_EFFECT) for tag in page.below(_TAG_DATA))


def _box(shape: Record) -> Bounds | None:
    for anchor in shape.children(_ANCHOR):
        if len(anchor.body) == 8:
            top, left, right, bottom = struct.unpack("<4h", anchor.body)
            return left, top, right, bottom
    return None
