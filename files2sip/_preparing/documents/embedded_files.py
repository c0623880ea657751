"""Files that are embedded in a document, of which its pages show a picture at most."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import olefile

from files2sip._formats.mime import OLE_START, ZIP_START
from files2sip._preparing.documents.readers import ppt
from files2sip._preparing.documents.readers.doc_file import number
from files2sip._preparing.documents.zip_parts import PART_BYTES, Parts
from files2sip._preparing.unpacking import Entries
from files2sip._system.xml import chunks
from files2sip._wording.text import Text

_Found = Iterator[tuple[str, bytes] | None]
"""A name or an extension, and the bytes; None for an object that cannot stand alone."""
_OBJECT = re.compile(r"(?i).*/embeddings/[^/]+|Object ?\d+")
_MEDIA = re.compile(
    r"(?i)(.*/)?media/.*\.(wav|mp3|m4a|wma|aiff?|ogg|mp4|m4v|mov|avi|wmv|mpe?g|mkv)"
)
_SHOWN_WHOLE = re.compile(rb"opendocument\.(chart|formula)|sun\.xml\.(chart|math)")
_DOCUMENTS = {"WordDocument": ".doc", "Workbook": ".xls", "Book": ".xls", ppt.STREAM: ".ppt"}
_DOCUMENTS["VisioDocument"] = ".vsd"
_PACKAGES = {"word": ".docx", "xl": ".xlsx", "ppt": ".pptx", "visio": ".vsdx"}
_NO_FILES = ("Equation Native", "\3OCXNAME", "\3OCXDATA")  # formulas and controls
_PPT_OBJECT = 0x1011


def hand_over(path: str, entries: Entries) -> None:
    """What cannot be taken out as a file of its own is a loss."""
    for count, found in enumerate(_embedded(path, entries), 1):
        if found is None:
            entries.losses.append(Text("loss.attachments"))
        else:
            name, data = found
            entries.file([f"object{count}{name}" if name.startswith(".") else name], data)


def _embedded(path: str, entries: Entries) -> _Found:
    with open(path, "rb") as file:
        head = file.read(8)
    if head.startswith(ZIP_START):
        with Parts(path) as parts:
            yield from _in_parts(parts)
            for name in filter(_MEDIA.fullmatch, parts.names):
                with parts.open(name) as stream:
                    entries.file([posixpath.basename(name)], chunks(stream))
    elif head.startswith(OLE_START):
        with olefile.OleFileIO(path) as ole:
            yield from _in_compound(ole)
    elif head.startswith(b"{\\rtf"):
        yield from _in_rtf(Path(path).read_bytes())


def _in_parts(parts: Parts) -> _Found:
    charts = (name for name in parts.names if re.search(r"/charts/[^/]+\.xml$", name))
    behind_charts = {link.target for chart in charts for link in parts.links(chart).values()}
    for name in filter(_OBJECT.fullmatch, parts.names):
        if name in behind_charts:
            yield None
        elif (data := parts.read(name)).startswith(OLE_START):
            yield from _in_object(data)
        else:
            yield posixpath.basename(name), data
    for entry in re.findall(rb"<[^<>]*file-entry[^<>]*>", parts.read("META-INF/manifest.xml")):
        if re.search(rb'full-path="Obj[^"/]*/"', entry) and not _SHOWN_WHOLE.search(entry):
            yield None


def _in_compound(ole: Any) -> _Found:
    for storage in ole.listdir(streams=False, storages=True):
        if re.fullmatch(r"ObjectPool/[^/]+|MBD\w+", "/".join(storage)):
            yield from _in_storage(ole, storage)
    for record in ppt.live_records(ole).values() if ole.exists(ppt.STREAM) else ():
        if record.kind == _PPT_OBJECT:
            yield from _in_object(_inflated(record.body[4:]) if record.instance else record.body)


def _inflated(data: bytes) -> bytes:
    """Empty if it is damaged or too large, which costs the object and not its document."""
    with suppress(zlib.error):
        whole = zlib.decompressobj().decompress(data, PART_BYTES)
        return whole if len(whole) < PART_BYTES else b""
    return b""


def _in_rtf(data: bytes) -> _Found:
    """Each object has the header of OLE 1 ([MS-OLEDS]): three names, then its own data."""
    for digits in re.findall(rb"\\objdata\b([\s0-9a-fA-F]*)", data):
        packed = b"".join(digits.split())
        whole, at, names = bytes.fromhex(packed[: len(packed) & ~1].decode()), 8, []
        for _ in range(4):
            names.append(whole[at + 4 : at + 4 + number(whole, at)])
            at += 4 + len(names[-1])
        if names[0].startswith(b"Package") and not names[3].startswith(OLE_START):
            yield _packaged(names[3])
        elif not names[0].startswith(b"Equation"):
            yield from _in_object(names[3])


def _in_object(data: bytes) -> _Found:
    try:
        ole = olefile.OleFileIO(io.BytesIO(data))
    except (OSError, ValueError):
        yield None
        return
    with ole:
        if ending := next((e for stream, e in _DOCUMENTS.items() if ole.exists(stream)), ""):
            yield None if _is_graph(ole) else (ending, data)
        elif not ole.exists("VBA"):
            yield from _in_storage(ole, [])


def _is_graph(ole: Any) -> bool:
    """Microsoft Graph has a stream `Workbook` too, which no spreadsheet program reads."""
    return bool(ole.root.clsid.startswith(("00020801", "00020803")))


def _in_storage(ole: Any, storage: list[str]) -> _Found:
    def stream(name: str) -> bytes:
        path = [*storage, name]
        return ole.openstream(path).read() if ole.get_type(path) == olefile.STGTY_STREAM else b""

    if (contents := stream("CONTENTS")).startswith(b"%PDF"):
        yield ".pdf", contents
    elif zipfile.is_zipfile(io.BytesIO(package := stream("Package"))):
        with Parts(io.BytesIO(package)) as parts:
            folders = {name.partition("/")[0] for name in parts.names}
        yield next(((e, package) for f, e in _PACKAGES.items() if f in folders), None)
    elif native := stream("\1Ole10Native"):
        yield _packaged(native[4:])
    elif not any(map(stream, _NO_FILES)):
        yield None


def _packaged(data: bytes) -> tuple[str, bytes] | None:
    """A file that was dropped into a document: its label, its path, a second path, its bytes."""
    head = re.match(rb"(?s)\x02\0([^\0]*)\0([^\0]*)\0\0\0\x03\0", data)
    if not head:
        return None
    at = head.end() + 4 + number(data, head.end())
    content = data[at + 4 : at + 4 + number(data, at)]
    name = re.split(r"[\\/]", (head[2] or head[1]).decode("cp1252", "replace"))[-1]
    return (name or ".bin", content) if content and len(content) == number(data, at) else None
