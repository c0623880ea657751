"""Type and encryption of a ZIP file, and of the formats that use ZIP, from its directory."""

import re
import struct
import zipfile
import zlib
from typing import NamedTuple

from files2sip._formats.peek import Peek

GENERIC = "application/zip"
_OOXML = "application/vnd.openxmlformats-officedocument."
_BY_PART = {
    b"word/": f"{_OOXML}wordprocessingml.document",
    b"xl/": f"{_OOXML}spreadsheetml.sheet",
    b"ppt/": f"{_OOXML}presentationml.presentation",
    b"visio/": "application/vnd.ms-visio.drawing.main+xml",
}
_MANIFEST = b"META-INF/manifest.xml"
_TYPE = re.compile(rb"application/[\w.+-]{1,80}")
_LOCKED_PART = re.compile(rb"[<:]encryption-data[\s>/]")
_RECORD = struct.Struct("<4s4x2H8xL4x3H8xL")
_PART_BYTES = 1 << 22


class _Entry(NamedTuple):
    """From a ZIP's directory. `packed` is the stored size, and `offset` leads to its header."""

    flags: int
    method: int
    packed: int
    offset: int


def look_at(file: Peek) -> tuple[str, str]:
    """The MIME type, and the kind of encryption. A file too damaged to tell counts as open."""
    kind = GENERIC
    try:
        entries = _directory(file) or _directory_by_library(file)
        kind = _type(file, entries)
        if any(entry.flags & 1 for entry in entries.values()):
            return kind, "ZIP"
        is_locked = _MANIFEST in entries and _LOCKED_PART.search(_read(file, entries[_MANIFEST]))
        return kind, "ODF" if is_locked else ""
    except (struct.error, zlib.error, zipfile.BadZipFile, ValueError, NotImplementedError):
        return kind, ""


def _type(file: Peek, entries: dict[bytes, _Entry]) -> str:
    if b"[Content_Types].xml" in entries:
        tops = {name[: name.find(b"/") + 1] for name in entries}
        return next((kind for part, kind in _BY_PART.items() if part in tops), GENERIC)
    stated = entries.get(b"mimetype")
    if stated and not stated.flags & 1 and (found := _TYPE.fullmatch(_read(file, stated).strip())):
        return found[0].decode()
    return "application/java-archive" if b"META-INF/MANIFEST.MF" in entries else GENERIC


def _directory(file: Peek) -> dict[bytes, _Entry]:
    """Empty for all but the ordinary layout, which nearly every file has."""
    tail = file.at(max(file.size - 22, 0), 22)
    signature, count, size, start = struct.unpack("<4s6xH2L2x", tail)
    if signature != b"PK\5\6" or start + size != file.size - 22 or size > _PART_BYTES:
        return {}
    data, at, entries = file.at(start, size), 0, {}
    for _ in range(count):
        signature, flags, method, packed, name, extra, note, offset = _RECORD.unpack_from(data, at)
        if signature != b"PK\1\2" or 0xFFFFFFFF in (packed, offset):
            return {}
        entries[data[at + 46 : at + 46 + name]] = _Entry(flags, method, packed, offset)
        at += 46 + name + extra + note
    return entries if at == size and len(entries) == count else {}


def _directory_by_library(file: Peek) -> dict[bytes, _Entry]:
    """Of two entries with one name, an encrypted one counts."""
    with zipfile.ZipFile(file.stream()) as archive:
        listed = sorted(archive.infolist(), key=lambda entry: entry.flag_bits & 1)
    return {
        e.filename.encode(): _Entry(e.flag_bits, e.compress_type, e.compress_size, e.header_offset)
        for e in listed
    }


def _read(file: Peek, entry: _Entry) -> bytes:
    name, extra = struct.unpack("<26x2H", file.at(entry.offset, 30))
    data = file.at(entry.offset + 30 + name + extra, min(entry.packed, _PART_BYTES))
    return zlib.decompressobj(-15).decompress(data, _PART_BYTES) if entry.method else data
