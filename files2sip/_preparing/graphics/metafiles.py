"""The texts in Windows metafiles, from the records of [MS-WMF], [MS-EMF] and [MS-EMFPLUS]."""

import struct
from collections.abc import Iterator
from contextlib import suppress
from itertools import count

from files2sip._formats.charsets import FONT_CODE_PAGES, SYMBOL_CHARSET, codec_of
from files2sip._standard.findings import Unfit

PLACEABLE = b"\xd7\xcd\xc6\x9a"
# 1 means the default. For the sets of Mac (77) and DOS (254, 255), viewers disagree.
_CODECS = {n: codec_of(page) for n, page in FONT_CODE_PAGES.items() if n not in (77, 254, 255)}
_CODECS[1] = _CODECS[0]
_WMF_FONT, _WMF_SELECT, _WMF_DELETE, _WMF_TEXT, _WMF_EXT_TEXT = 0x2FB, 0x12D, 0x1F0, 0x521, 0xA32
_WMF_OBJECTS = (_WMF_FONT, 0x2FA, 0x2FC, 0x0F7, 0x142, 0x1F9, 0x6FF)
_EMF_END, _EMF_SELECT, _EMF_COMMENT, _EMF_FONT, _EMF_TEXT_A, _EMF_TEXT_W = 14, 37, 70, 82, 83, 84
_PLUS_HEADER, _PLUS_TEXT = 0x4001, 0x401C
_WITH_BOX, _GLYPH_NUMBERS = 0x06, 0x10


def extension_for(head: bytes) -> str:
    if head[40:44] == b" EMF":
        return "emf"
    return "wmf" if head.startswith((PLACEABLE, b"\1\0\x09\0", b"\2\0\x09\0")) else ""


def texts_in(data: bytes) -> list[str]:
    """Unfit if the records end before the file says so."""
    try:
        texts = _emf_texts(data) if extension_for(data) == "emf" else list(_wmf_texts(data))
    except struct.error:
        raise Unfit("pdf.cut-short") from None
    return list(dict.fromkeys(text.replace("\0", " ").strip() for text in texts))


def _decoded(text: bytes, character_set: int) -> str:
    return text.decode(_CODECS[character_set], "ignore") if character_set in _CODECS else ""


def _wmf_texts(data: bytes) -> Iterator[str]:
    at, character_set = 40 if data.startswith(PLACEABLE) else 18, 0
    objects: dict[int, int | None] = {}
    while at != len(data):
        words, kind = struct.unpack_from("<LH", data, at)
        if not kind or words < 3:
            return
        body, at = data[at + 6 : at + 2 * words], at + 2 * words
        first = int.from_bytes(body[:2], "little")
        if kind in _WMF_OBJECTS:
            free = next(number for number in count() if number not in objects)
            objects[free] = int.from_bytes(body[13:14]) if kind == _WMF_FONT else None
        elif kind == _WMF_DELETE:
            objects.pop(first, None)
        elif kind == _WMF_SELECT and (chosen := objects.get(first)) is not None:
            character_set = chosen
        elif kind == _WMF_TEXT:
            yield _decoded(body[2 : 2 + first], character_set)
        elif kind == _WMF_EXT_TEXT:
            length, options = struct.unpack_from("<2H", body, 4)
            start = 16 if options & _WITH_BOX and len(body) >= 16 + length else 8
            if not options & _GLYPH_NUMBERS:
                yield _decoded(body[start : start + length], character_set)


def _emf_texts(data: bytes) -> list[str]:
    """A dual file draws everything twice, and its EMF+ records count."""
    at, character_set, dual = 0, 0, False
    fonts, plain, plus = dict[int, int](), list[str](), list[str]()
    while at != len(data):
        kind, size = struct.unpack_from("<2L", data, at)
        if kind == _EMF_END or size < 8:
            break
        record, at = data[at : at + size], at + size
        first = int.from_bytes(record[8:12], "little")
        if kind == _EMF_FONT:
            fonts[first] = int.from_bytes(record[35:36])
        elif kind == _EMF_SELECT:
            character_set = fonts.get(first, character_set)
        elif kind in (_EMF_TEXT_A, _EMF_TEXT_W):
            length, start, options = struct.unpack_from("<3L", record, 44)
            if options & _GLYPH_NUMBERS or character_set == SYMBOL_CHARSET:
                continue
            wide = record[start : start + 2 * length].decode("utf-16-le", "ignore")
            narrow = _decoded(record[start : start + length], character_set)
            plain.append(wide if kind == _EMF_TEXT_W else narrow)
        elif kind == _EMF_COMMENT and record[12:16] == b"EMF+":
            for inner, flags, body in _plus_records(record[16:]):
                dual |= inner == _PLUS_HEADER and bool(flags & 1)
                if inner == _PLUS_TEXT:
                    length = int.from_bytes(body[8:12], "little")
                    plus.append(body[28 : 28 + 2 * length].decode("utf-16-le", "ignore"))
    return plus if dual and plus else plus + plain


def _plus_records(data: bytes) -> Iterator[tuple[int, int, bytes]]:
    at = 0
    with suppress(struct.error):
        while True:
            kind, flags, size = struct.unpack_from("<2HL", data, at)
            yield kind, flags, data[at + 12 : at + size]
            at += max(size, 12)
