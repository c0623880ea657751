"""Finds encrypted and password-protected files by their content (A_2.6)."""

import re
import struct
import zipfile
from typing import IO, Any

from files2sip._formats.mime import OLE_START, ZIP_START

_LAST_XREF = re.compile(rb"startxref\s+(\d{1,15})\s+%%EOF\s*\Z")
_XREF_STREAM = re.compile(rb"\d+\s+\d+\s+obj(.{0,4000}?/XRef.{0,4000}?)stream", re.DOTALL)
_BIFF_STARTS = (b"\x09\x00\x04\x00", b"\x09\x02\x06\x00", b"\x09\x04\x06\x00")
_FILEPASS, _END_OF_GLOBALS = 0x2F, 0x0A


def is_pdf(head: bytes, mime: str) -> bool:
    return mime == "application/pdf" or (b"%PDF-" in head[:1024] and not head.startswith(b"PK"))


def pdf_is_plainly_open(stream: IO[bytes], size: int, skipped: int = 0) -> bool:
    """True if the PDF's last trailer is where it should be and names no encryption.

    `stream` may lack the first `skipped` bytes of the file.
    """
    stream.seek(max(0, size - skipped - 128))
    found = _LAST_XREF.search(stream.read(128).rstrip(b"\0"))
    if not found or int(found[1]) < skipped:
        return False
    stream.seek(int(found[1]) - skipped)
    section = stream.read(8192)
    if section.startswith(b"xref"):
        if b"startxref" not in section:
            section += stream.read(1 << 22)
        trailer, end, _ = section.partition(b"trailer")[2].partition(b"startxref")
        trailer = trailer if end else b""
    else:
        trailer = dictionary[1] if (dictionary := _XREF_STREAM.match(section)) else b""
    return b"/Root" in trailer and b"/Encrypt" not in trailer and b"#" not in trailer


def encryption_of(stream: IO[bytes], head: bytes, mime: str) -> str:
    """The kind of encrypted file, or nothing. A file too damaged to tell counts as open."""
    stream.seek(0)
    try:
        if head.startswith(ZIP_START) or mime == "application/zip":
            return _zip(stream)
        if head.startswith(OLE_START):
            return "Office" if _compound_file(stream) else ""
        if is_pdf(head, mime):
            return "PDF" if _pdf(stream) else ""
        if head.startswith(b"\xffWPC"):
            return "WordPerfect" if head[12:14].strip(b"\0") else ""
        old_word = head.startswith(b"\xdb\xa5") and head[11] & 1
        return "Office" if old_word or (head.startswith(_BIFF_STARTS) and _workbook(head)) else ""
    except Exception:
        return ""


def may_be_encrypted(head: bytes) -> bool:
    return head.startswith((b"PK", OLE_START, b"\xffWPC", b"\xdb\xa5", *_BIFF_STARTS))


def _pdf(stream: IO[bytes]) -> bool:
    import pikepdf

    try:
        with pikepdf.open(stream) as pdf:  # type: ignore[arg-type]
            return pdf.is_encrypted
    except pikepdf.PasswordError:
        return True
    except pikepdf.PdfError as fault:  # certificates and rights management
        return "encryption" in str(fault).rpartition(">")[2].lower()


def _zip(stream: IO[bytes]) -> str:
    with zipfile.ZipFile(stream) as archive:
        if any(entry.flag_bits & 1 for entry in archive.infolist()):
            return "ZIP"
        if "META-INF/manifest.xml" in archive.namelist():
            with archive.open("META-INF/manifest.xml") as manifest:
                if re.search(rb"[<:]encryption-data[\s>/]", manifest.read(1 << 22)):
                    return "ODF"
    return ""


def _compound_file(stream: IO[bytes]) -> bool:
    import olefile

    ole: Any = olefile.OleFileIO(stream)
    if any(map(ole.exists, ("EncryptedPackage", "EncryptedSummary", "\tDRMContent"))):
        return True
    if ole.exists("WordDocument"):
        return bool(ole.openstream("WordDocument").read(12)[11] & 1)  # fEncrypted in the FIB
    for name in ("Workbook", "Book"):
        if ole.exists(name):
            return _workbook(ole.openstream(name).read(1 << 16))
    if ole.exists("Current User"):  # PowerPoint's headerToken
        return bool(ole.openstream("Current User").read(16)[12:] == b"\xdf\xc4\xd1\xf3")
    return False


def _workbook(records: bytes) -> bool:
    at = 0
    while at + 4 <= len(records):
        kind, length = struct.unpack_from("<HH", records, at)
        if kind in (_FILEPASS, _END_OF_GLOBALS):
            return bool(kind == _FILEPASS)
        at += 4 + length
    return False
