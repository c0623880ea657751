"""Makes date, time and file-name fields keep their stored text. Works on the private copy.

LibreOffice fills them in afresh, which would date a letter of 2003 to the day of its conversion.
It shows the stored text of a field that is marked as fixed, or of a kind that it does not evaluate.
"""

import errno
import os
import re
import shutil
import struct
import zipfile
from pathlib import Path

from files2sip._formats.mime import OLE_START, ZIP_START

_PART_BYTES, _ALL_BYTES = 1 << 27, 1 << 31
_LIVE = rb"(?=(?:DATE|TIME|FILENAME)\b)"
_IN_RTF = re.compile(rb"(\\fldinst\b(?:[\s{}]|\\[a-z]+-?\d*){0,200}+)" + _LIVE, re.IGNORECASE)
_IN_XML = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (rb'((?:<w:instrText[^<>]*>|w:instr=")\s*)' + _LIVE, rb"\1X"),
        (rb'(<a:fld [^<>]*type=")(?=datetime)', rb"\1x"),
        (
            rb"(<text:(?:date|time|file-name)\b(?!-))((?:(?! text:fixed)[^<>])*)"
            rb'(?: text:fixed="\w*")?',
            rb'\1 text:fixed="true"\2',
        ),
    )
]
_PARTS = re.compile(r"(content|styles|word/\w+|ppt/slides/\w+)\.xml")
# [MS-DOC]: the places in the FIB of the field tables, and the kinds FILENAME, DATE and TIME.
_TABLES_97, _TABLES_6 = [16, 17, 18, 19, 48, 57, 59], [16, 17, 18, 19]
_FIELD_START, _LIVE_KINDS, _AUTOTEXT = 0x13, (0x1D, 0x1F, 0x20), 0x4F


def freeze(path: str) -> None:
    with open(path, "rb") as file:
        head = file.read(8)
    try:
        if head.startswith(ZIP_START):
            _freeze_zipped(path)
        elif head.startswith(OLE_START):
            _freeze_word(path)
        elif head.startswith(b"{\\rtf") and os.path.getsize(path) < _PART_BYTES:
            Path(path).write_bytes(_IN_RTF.sub(rb"\1X", Path(path).read_bytes()))
    except Exception as fault:  # a damaged file is for LibreOffice to judge
        if getattr(fault, "errno", None) in (errno.ENOSPC, errno.EIO):
            raise


def _freeze_zipped(path: str) -> None:
    with zipfile.ZipFile(path) as old:
        entries, changed = old.infolist(), dict[str, bytes]()
        for entry in entries if sum(e.file_size for e in entries) < _ALL_BYTES else ():
            if _PARTS.fullmatch(entry.filename) and entry.file_size < _PART_BYTES:
                before = text = old.read(entry)
                for pattern, replacement in _IN_XML:
                    text = pattern.sub(replacement, text)
                if text != before:
                    changed[entry.filename] = text
        if not changed:
            return
        with zipfile.ZipFile(f"{path}-frozen", "w") as new:
            for entry in entries:
                if entry.filename in changed:
                    new.writestr(entry.filename, changed[entry.filename])
                    continue
                with old.open(entry) as part, new.open(entry.filename, "w") as copy:
                    shutil.copyfileobj(part, copy)
    os.replace(f"{path}-frozen", path)


def _freeze_word(path: str) -> None:
    import olefile

    with olefile.OleFileIO(path, write_mode=True) as ole:
        fib = ole.openstream("WordDocument").read(1024)
        version, flags = struct.unpack_from("<2xH6xH", fib)
        name, first, tables = f"{flags >> 9 & 1}Table", 0x9A, _TABLES_97
        if version < 0xC0:  # Word 6 and 95 have no table stream
            name, first, tables = "WordDocument", 0x58, _TABLES_6
        before = ole.openstream(name).read()
        data = bytearray(before)
        for table in tables:
            start, size = struct.unpack_from("<2L", fib, first + 8 * table)
            count, rest = divmod(size - 4, 6)  # count + 1 positions, then two bytes a field
            for at in range(start + 4 * (count + 1), start + size, 2) if size and not rest else ():
                if data[at] & 0x1F == _FIELD_START and data[at + 1] in _LIVE_KINDS:
                    data[at + 1] = _AUTOTEXT
        if data != before:
            ole.write_stream(name, bytes(data))
