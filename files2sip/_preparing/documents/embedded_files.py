"""Files that are embedded in a document or workbook, of which its pages show a picture at most."""

import posixpath
import re
import zlib
from collections.abc import Iterator
from contextlib import suppress
from enum import Enum, auto
from pathlib import Path
from typing import Any

import olefile

from files2sip._formats.mime import OLE_START, ZIP_START
from files2sip._preparing.documents.readers import ppt
from files2sip._preparing.documents.readers.officeart import Record
from files2sip._preparing.documents.zip_parts import PART_BYTES, Parts
from files2sip._preparing.ole import compound_trees, ole_objects
from files2sip._preparing.ole.compound_trees import Storage
from files2sip._preparing.ole.ole_objects import Embedded
from files2sip._preparing.unpacking import Entries
from files2sip._standard.findings import Unfit
from files2sip._system.xml import chunks
from files2sip._wording.text import Text


class _NoFile(Enum):
    """An object that cannot stand alone."""

    LOST = auto()
    PRINTED = auto()  # an equation or a control, which a printed page shows whole


_Found = Iterator[Embedded | _NoFile]
_OBJECT = re.compile(r"(?i).*/embeddings/[^/]+|Object ?\d+")
_MEDIA = re.compile(
    r"(?i)(.*/)?media/.*\.(wav|mp[23]|m4[ab]|wma|aif[fc]?|og[ag]|opus|aac|adts|au|snd|flac|midi?|rmi"
    r"|mp4|m[124]v|mov|avi|wmv|asf|mpe?g|mkv|webm|ogv|3g[p2]|flv|swf|(m2)?ts|glb)"
)
_OF_EQUATIONS_AND_CONTROLS = {"Equation Native", "\3OCXNAME", "\3OCXDATA"}
_NAME_ENCODING = "cp1252"
_PPT_OBJECT, _PPT_SOUND, _PPT_SOUND_DATA, _PPT_STRING = 0x1011, 0x07E6, 0x07E7, 0x0FBA


def hand_over(path: str, entries: Entries, *, is_printed: bool = True) -> None:
    """What cannot be taken out as a file of its own is a loss, unless a print shows it whole."""
    left = (f for f in _embedded(path, entries) if not (is_printed and f is _NoFile.PRINTED))
    for count, found in enumerate(left, 1):
        if isinstance(found, Embedded):
            name, data = found
            entries.file([f"object{count}{name}" if name.startswith(".") else name], data)
        else:
            entries.losses.append(Text("loss.attachments"))


def _embedded(path: str, entries: Entries) -> _Found:
    """Recordings in a ZIP can be large, so they go straight to `entries`."""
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
            yield from _in_storages(ole)
            yield from _in_slides(ole) if ole.exists(ppt.STREAM) else ()
    elif head.startswith(b"{\\rtf"):
        yield from _in_rtf(Path(path).read_bytes())


def _in_parts(parts: Parts) -> _Found:
    charts = (name for name in parts.names if re.search(r"/charts/[^/]+\.xml$", name))
    behind_charts = {link.target for chart in charts for link in parts.links(chart).values()}
    for name in filter(_OBJECT.fullmatch, parts.names):
        if name in behind_charts:
            yield _NoFile.LOST
        elif (data := parts.read(name)).startswith(OLE_START):
            yield from _in_object(data)
        else:
            yield Embedded(posixpath.basename(name), data)
    for entry in re.findall(rb"<[^<>]*file-entry[^<>]*>", parts.read("META-INF/manifest.xml")):
        if re.search(rb'full-path="Obj[^"/]*/"', entry) and not re.search(rb"\.chart\b", entry):
            is_equation = re.search(rb"opendocument\.formula|sun\.xml\.math", entry)
            yield _NoFile.PRINTED if is_equation else _NoFile.LOST


def _in_storages(ole: Any) -> _Found:
    """Word keeps its objects in `ObjectPool`, and Excel each in a storage named `MBD…`."""
    for entry in ole.root.kids:
        objects = entry.kids if entry.name == "ObjectPool" else [entry] * (entry.name[:3] == "MBD")
        for one in (one for one in objects if one.entry_type == olefile.STGTY_STORAGE):
            try:
                yield _file_in(compound_trees.storage_at(ole, one))
            except Unfit:  # damage costs the object, and not its document
                yield _NoFile.LOST


def _in_slides(ole: Any) -> _Found:
    for record in ppt.live_records(ole).values():
        if record.kind == _PPT_OBJECT:
            yield from _in_object(_inflated(record.body[4:]) if record.instance else record.body)
        elif record.is_container:
            yield from (found for sound in record.below(_PPT_SOUND) for found in _in_sound(sound))


def _in_sound(sound: Record) -> _Found:
    """Its first string is its name, and the second its extension ([MS-PPT] SoundContainer)."""
    said = {s.instance: s.body.decode("utf-16-le", "replace") for s in sound.children(_PPT_STRING)}
    name, extension = said.get(0, ""), "." + (said.get(1, "").lstrip(".").lower() or "wav")
    for blob in sound.children(_PPT_SOUND_DATA):
        yield Embedded(name if name.lower().endswith(extension) else name + extension, blob.body)


def _inflated(data: bytes) -> bytes:
    """Empty if it is damaged or too large, which costs the object and not its document."""
    with suppress(zlib.error):
        whole = zlib.decompressobj().decompress(data, PART_BYTES)
        return whole if len(whole) < PART_BYTES else b""
    return b""


def _in_rtf(data: bytes) -> _Found:
    """Each object has the header of OLE 1 ([MS-OLEDS]): class, topic and item, then its data."""
    for digits in re.findall(rb"\\objdata\b([\s0-9a-fA-F]*)", data):
        packed = b"".join(digits.split())
        whole, at, fields = bytes.fromhex(packed[: len(packed) & ~1].decode()), 8, []
        for _ in range(4):
            fields.append(whole[at + 4 : at + 4 + int.from_bytes(whole[at : at + 4], "little")])
            at += 4 + len(fields[-1])
        program, _, _, content = fields
        if program.startswith(b"Equation"):
            yield _NoFile.PRINTED
        elif content.startswith(OLE_START):
            yield from _in_object(content)
        else:
            found = ole_objects.packaged(content, _NAME_ENCODING) or ole_objects.by_content(content)
            yield found or _NoFile.LOST


def _in_object(data: bytes) -> _Found:
    try:
        storage = compound_trees.read(data)
    except Unfit:
        yield _NoFile.LOST
        return
    if "VBA" not in storage.storages:  # PowerPoint stores its macros like an object
        yield _file_in(storage, data)


def _file_in(storage: Storage, whole: bytes = b"") -> Embedded | _NoFile:
    if _OF_EQUATIONS_AND_CONTROLS.intersection(storage.streams):
        return _NoFile.PRINTED
    return ole_objects.file_in(storage, _NAME_ENCODING, whole) or _NoFile.LOST
