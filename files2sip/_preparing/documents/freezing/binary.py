"""The binary files of Word and PowerPoint, changed in place."""

import re
import struct
from bisect import bisect_right
from typing import Any

from files2sip._preparing.documents.readers import doc_file, ppt
from files2sip._preparing.documents.readers.doc import FIELD_KINDS
from files2sip._preparing.documents.readers.officeart import records

_AUTOTEXT = 0x4F  # a kind of which LibreOffice shows the stored text, with any fields in it
_TAKEN_FOR_A_PATH = re.compile(r"[ -~][!-~][^ \x13-\x15]*?[./]")  # such a field it leaves out
_WORD_2_FIELD_TABLES = range(0xB8, 0xD0, 6)
_FOOTER_SETTINGS, _SHOWS_DATE, _SHOWS_TODAY = 0x0FDA, 1, 2
_CLOCK_FIELDS, _UNKNOWN_RECORD = (0x0FF7, 0x1015), 0x0FFF


def freeze_doc(ole: Any) -> None:
    file = doc_file.WordFile(ole)
    main, text = bytearray(file.main), file.text()
    tables = main if file.is_old else bytearray(file.tables)
    starts = [piece.first for piece in file.pieces]
    for place, kind, at in file.fields():
        if kind in FIELD_KINDS:
            continue
        tables[at] = _AUTOTEXT
        if _TAKEN_FOR_A_PATH.match(text, place + 1):
            for sign in (place + 1, place + 2):
                first, _, offset, width, _ = file.pieces[bisect_right(starts, sign) - 1]
                main[offset + (sign - first) * width] = ord(" ")
    if main != file.main:
        ole.write_stream(doc_file.STREAM, bytes(main))
    if tables is not main and tables != file.tables:
        ole.write_stream(file.table_name, bytes(tables))


def frozen_word_2(original: bytes) -> bytes:
    data = bytearray(original)
    for entry in _WORD_2_FIELD_TABLES:
        start, size = struct.unpack_from("<LH", data, entry)
        count, rest = divmod(size - 4, 6)  # count + 1 positions, then two bytes a field
        for at in range(start + 4 * (count + 1), start + size, 2) if size and not rest else ():
            if data[at] & 0x1F == doc_file.FIELD_START and data[at + 1] not in FIELD_KINDS:
                data[at + 1] = _AUTOTEXT
    return bytes(data)


def freeze_ppt(ole: Any) -> None:
    """PowerPoint stores no text for an automatic date, so its place stays blank."""
    original = ole.openstream(ppt.STREAM).read()
    data, text = bytearray(original), None
    for record in records(original, 0, len(original), enter=True):
        if record.kind in (ppt.WIDE_TEXT, ppt.NARROW_TEXT):
            text = record
        elif record.kind == _FOOTER_SETTINGS and record.number() >> 16 & _SHOWS_TODAY:
            data[record.start + 2] &= ~(_SHOWS_DATE | _SHOWS_TODAY)
        elif record.kind in _CLOCK_FIELDS and text:
            struct.pack_into("<H", data, record.start - 6, _UNKNOWN_RECORD)
            at = text.start + record.number() * (2 if text.kind == ppt.WIDE_TEXT else 1)
            if at < text.end and data[at] == ord("*"):
                data[at] = ord(" ")
    if data != original:
        ole.write_stream(ppt.STREAM, bytes(data))
