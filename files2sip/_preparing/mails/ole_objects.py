"""The file that an OLE object in a mail stands for."""

import io
import re
import zipfile

from files2sip._formats.mime import OLE_START, ZIP_START
from files2sip._preparing.mails import compound_trees
from files2sip._preparing.webpages.charsets import decode
from files2sip._standard.findings import Unfit

_BY_STREAM = {
    **{"WordDocument": ".doc", "Workbook": ".xls", "Book": ".xls", "VisioDocument": ".vsd"},
    "PowerPoint Document": ".ppt",
}
_BY_START = {
    **{b"%PDF": ".pdf", b"BM": ".bmp", b"\xd7\xcd\xc6\x9a": ".wmf", b"\x01\0\0\0": ".emf"},
    **{b"\x01\0\x09\0": ".wmf", b"\x89PNG": ".png", b"\xff\xd8": ".jpg", b"RIFF": ".wav"},
}
_BY_FOLDER = {"word/": ".docx", "xl/": ".xlsx", "ppt/": ".pptx", "visio/": ".vsdx"}
_PACKAGE = re.compile(rb"\x02\0([^\0]*)\0[^\0]*\0\0\0\x03\0(....)", re.DOTALL)


def unwrapped(data: bytes, fallback: str) -> tuple[str, bytes]:
    """The file's name, or only its extension, and its bytes."""
    if not data.startswith(OLE_START):
        return _extension(data), data
    try:
        streams = compound_trees.read(data).streams
    except Unfit:
        return ".ole", data
    if known := next((ending for name, ending in _BY_STREAM.items() if name in streams), ""):
        return known, data
    streams = {name.lower(): content for name, content in streams.items()}
    native = streams.get("\x01ole10native", b"")[4:]
    if package := _PACKAGE.match(native):
        at = package.end() + int.from_bytes(package[2], "little")
        size = int.from_bytes(native[at : at + 4], "little")
        if len(content := native[at + 4 : at + 4 + size]) == size:
            return decode(package[1], "", fallback), content
    inner = (streams.get("package", b""), streams.get("contents", b""), native)
    return next(((_extension(c), c) for c in inner if _extension(c)), (".ole", data))


def _extension(data: bytes) -> str:
    if data.startswith(ZIP_START) and zipfile.is_zipfile(io.BytesIO(data)):
        return next((e for name, e in _BY_FOLDER.items() if name.encode() in data[-65536:]), ".zip")
    return next((ending for start, ending in _BY_START.items() if data.startswith(start)), "")
