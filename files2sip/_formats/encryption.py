"""Finds encrypted PDFs and old office files by their content (A_2.6)."""

import re

from files2sip._formats.compound import has_password
from files2sip._formats.peek import Peek

_LAST_XREF = re.compile(rb"startxref\s+(\d{1,15})\s+%%EOF\s*\Z")
_XREF_STREAM = re.compile(rb"\d+\s+\d+\s+obj(.{0,4000}?/XRef.{0,4000}?)stream", re.DOTALL)
_BIFF_STARTS = (b"\x09\x00\x04\x00", b"\x09\x02\x06\x00", b"\x09\x04\x06\x00")
_SECTION_BYTES = (2048, 1 << 15, 1 << 22)


def pdf_is_plainly_open(file: Peek) -> bool:
    """True if the PDF's last trailer is where it should be and names no encryption."""
    found = _LAST_XREF.search(file.at(max(0, file.size - 128), 128).rstrip(b"\0"))
    if not found:
        return False
    trailer = b""
    for length in _SECTION_BYTES:
        section = file.at(int(found[1]), length).lstrip()
        if section.startswith(b"xref"):
            trailer, end, _ = section.partition(b"trailer")[2].partition(b"startxref")
            trailer = trailer if end else b""
        elif dictionary := _XREF_STREAM.match(section):
            trailer = dictionary[1]
        if trailer:
            break
    return b"/Root" in trailer and b"/Encrypt" not in trailer and b"#" not in trailer


def pdf_is_encrypted(file: Peek) -> bool:
    """A file too damaged to tell counts as open."""
    import pikepdf

    try:
        with pikepdf.open(file.stream()) as pdf:  # type: ignore[arg-type]
            return pdf.is_encrypted
    except pikepdf.PasswordError:
        return True
    except Exception as fault:  # certificates and rights management
        return "encryption" in str(fault).rpartition(">")[2].lower()


def old_encryption(head: bytes) -> str:
    """The kind of encrypted file, for the formats from before compound files; or nothing."""
    if head.startswith(b"\xffWPC"):
        return "WordPerfect" if head[12:14].strip(b"\0") else ""
    old_word = head.startswith(b"\xdb\xa5") and int.from_bytes(head[11:12]) & 1
    return "Office" if old_word or (head.startswith(_BIFF_STARTS) and has_password(head)) else ""
