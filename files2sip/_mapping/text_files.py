"""Text files as Notepad, Excel and other editors save them."""

import codecs
from pathlib import Path

from files2sip._standard.findings import MAPPING, Finding, MappingError, error, note
from files2sip._system.files import cause_of
from files2sip._wording.text import byte_size

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
CONTAINER_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
"""How workbooks and other office files begin."""
_SWISS_LETTERS = frozenset("äöüÄÖÜéèêàâçîôûùìòëïÉ")


def read_limited(path: Path, limit: int) -> bytes:
    try:
        with open(path, "rb") as file:
            data = file.read(limit + 1)
    except (OSError, ValueError) as fault:
        cause = cause_of(fault)
        raise MappingError(error(MAPPING, str(path), "file.unreadable", cause=cause)) from None
    if len(data) > limit:
        raise MappingError(error(MAPPING, str(path), "file.too-large", limit=byte_size(limit)))
    return data


def decode(data: bytes, name: str, findings: list[Finding]) -> str:
    """The text, with `\\n` line ends. A code page that had to be inferred is reported."""
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), "utf-8")
    if encoding == "utf-8" and b"\0" in data[:200]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as fault:
        marked = encoding != "utf-8" or data.startswith(codecs.BOM_UTF8)
        if marked or not _without_utf8_letters(data):
            finding = error(MAPPING, name, "file.encoding")
            finding.line = data.count(b"\n", 0, fault.start) + 1
            raise MappingError(finding) from None
        # Excel's "CSV (MS-DOS)" and "CSV (Macintosh)" use the other two. A tie goes to Windows.
        readings = {page: data.decode(page, "replace") for page in ("cp1252", "cp850", "mac-roman")}
        page = max(readings, key=lambda page: sum(c in _SWISS_LETTERS for c in readings[page]))
        text = readings[page]
        findings.append(note("encoding", name, "file.code-page", page=page))
    return text.lstrip("\ufeff").rstrip("\x1a\0").replace("\r\n", "\n").replace("\r", "\n")


def _without_utf8_letters(data: bytes) -> bool:
    """False for a file that mixes UTF-8 with a code page, which no single reading gets right."""
    return _SWISS_LETTERS.isdisjoint(data.decode("utf-8", "ignore"))
