"""The file that an OLE object stands for ([MS-OLEDS])."""

import io
import re
import uuid
import zipfile
from contextlib import suppress
from typing import NamedTuple

from files2sip._formats.charsets import decode
from files2sip._formats.mime import ZIP_START
from files2sip._preparing.ole.compound_trees import Storage, written
from files2sip._standard.names import split_extension

_BY_STREAM = {
    **{"worddocument": ".doc", "workbook": ".xls", "book": ".xls", "visiodocument": ".vsd"},
    "powerpoint document": ".ppt",
}
_BY_START = {
    **{rb"%PDF": ".pdf", rb"BM": ".bmp", rb"\x89PNG": ".png", rb"\xff\xd8": ".jpg"},
    **{rb"\xd7\xcd\xc6\x9a|\x01\0\x09\0": ".wmf", rb"\x01\0\0\0.{36} EMF": ".emf"},
    **{rb"RIFF....WAVE": ".wav", rb"RIFF....AVI ": ".avi"},
}
_BY_FOLDER = {"word": ".docx", "xl": ".xlsx", "ppt": ".pptx", "visio": ".vsdx"}
_GRAPH_CLASSES = (0x00020801, 0x00020803)  # their `Workbook` is none that a spreadsheet reads
_PACKAGE = re.compile(rb"\x02\0([^\0]*)\0([^\0]*)\0\0\0\x03\0(....)", re.DOTALL)


class Embedded(NamedTuple):
    """A file from inside another. `name` is only an extension if the file has no name."""

    name: str
    data: bytes


def file_in(storage: Storage, encoding: str, whole: bytes = b"") -> Embedded | None:
    """None if only the object's own program can make sense of it.

    `encoding` is that of a file's name; `whole` is the storage as a file, if it is one already.
    """
    streams = {name.lower(): data for name, data in storage.streams.items()}
    if ending := next((ending for name, ending in _BY_STREAM.items() if name in streams), ""):
        is_graph = uuid.UUID(bytes_le=storage.class_id).time_low in _GRAPH_CLASSES
        return None if is_graph else Embedded(ending, whole or written(storage))
    native = streams.get("\x01ole10native", b"")[4:]  # after its length
    contents = streams.get("package", b""), streams.get("contents", b""), native
    return packaged(native, encoding) or next(filter(None, map(by_content, contents)), None)


def packaged(data: bytes, encoding: str) -> Embedded | None:
    """A file that was dropped into a document: its label, its path, a second path, its bytes."""
    if not (head := _PACKAGE.match(data)):
        return None
    at = head.end() + int.from_bytes(head[3], "little")
    size = int.from_bytes(data[at : at + 4], "little")
    label, path = (re.split(r"[\\/]", decode(text, "", encoding))[-1] for text in head.group(1, 2))
    # The path may be shortened to 8.3, and the label may be any caption.
    is_label_the_name = split_extension(label)[1].lower() == split_extension(path)[1].lower()
    name = (label if is_label_the_name else path) or label or ".bin"
    content = data[at + 4 : at + 4 + size]
    return Embedded(name, content) if content and len(content) == size else None


def by_content(data: bytes) -> Embedded | None:
    """For the formats that objects hold without naming them."""
    if data.startswith(ZIP_START):
        with suppress(zipfile.BadZipFile, ValueError, NotImplementedError):
            folders = {n.partition("/")[0] for n in zipfile.ZipFile(io.BytesIO(data)).namelist()}
            return Embedded(next((e for f, e in _BY_FOLDER.items() if f in folders), ".zip"), data)
    endings = (ending for start, ending in _BY_START.items() if re.match(start, data, re.DOTALL))
    return next((Embedded(ending, data) for ending in endings), None)
