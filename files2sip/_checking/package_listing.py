"""Lists an untrusted package, folder or ZIP, without unpacking it or following a link."""

import os
import re
import stat
import struct
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import IO

from files2sip._sources.listing import Listing, list_folders
from files2sip._standard.findings import Finding, Unfit, error, warning
from files2sip._standard.limits import METADATA, PACKAGE_FILES, SOURCE_DEPTH
from files2sip._standard.model import PackageFile, PackageFolder, PlainFile
from files2sip._system.files import below, cause_of, long_path
from files2sip._system.stored import DAMAGE, Address

_MAX_ENTRIES = 3 * PACKAGE_FILES
_MAX_DEPTH = SOURCE_DEPTH + 20
# Deflate packs text some 5 to 50 times; beyond these two figures together, it is a bomb.
_BOMB_BYTES, _BOMB_RATIO = 1_000_000_000, 200
_UNSAFE = re.compile(r"^/|^[A-Za-z]:|(^|/)\.\.?(/|$)|//")
_ENCRYPTED, _DATA_DESCRIPTOR, _UTF8 = 0x01, 0x08, 0x800
_LOCAL_HEADER, _IN_ZIP64 = struct.Struct("<4s2x2H4x3L2H"), 0xFFFFFFFF


@dataclass(slots=True, eq=False)
class StoredFile(PlainFile):
    """A file that is really there. The last three fields are for ZIP entries."""

    listed: bool = False
    algorithm: str = ""
    header: int = -1
    deflated_size: int | None = None
    crc: int | None = None


@dataclass
class Container:
    """What is really in a package, whatever its metadata.xml says. `folders` is by path."""

    path: str
    name: str
    is_zip: bool
    root: PackageFolder = field(default_factory=lambda: PackageFolder(""))
    folders: dict[str, PackageFolder] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)

    def address(self, file: PackageFile) -> Address:
        assert isinstance(file, StoredFile)
        path = self.path if self.is_zip else below(self.path, file.path)
        return Address(path, file.size, file.header, file.deflated_size, file.crc)

    def file(self, path: str) -> PackageFile | None:
        folder, _, name = path.rpartition("/")
        files = self.folders[folder].files if folder in self.folders else []
        return next((file for file in files if file.name == name), None)

    def folder(self, path: str) -> PackageFolder:
        """The folder at `path`, made if it is new."""
        if path not in self.folders:
            if path.count("/") > _MAX_DEPTH:
                raise Unfit("container.deep", limit=_MAX_DEPTH)
            parent, _, name = path.rpartition("/")
            self.folders[path] = PackageFolder(name, path=path) if path else self.root
            if path:
                self.folder(parent).folders.append(self.folders[path])
        return self.folders[path]


def open_container(path: Path, name: str = "") -> Container:
    """Raises Unfit if the package cannot even be listed."""
    real = long_path(os.path.realpath(path))
    name = name or os.path.basename(os.path.abspath(path))
    if os.path.isdir(real):
        return _list_folder(Container(real, name, is_zip=False))
    container = Container(real, re.sub(r"(?i)\.zip$", "", name), is_zip=True)
    try:
        if not os.path.isfile(real):
            raise zipfile.BadZipFile("not a file")
        with zipfile.ZipFile(real) as archive:
            entries = archive.infolist()
            archive.NameToInfo.clear()
    except (*DAMAGE, ValueError, NotImplementedError) as fault:
        raise Unfit("container.not-zip", cause=cause_of(fault)) from None
    return _list_zip(container, entries)


def _list_folder(container: Container) -> Container:
    waiting, count = [""], 0
    while waiting:
        folder = container.folder(waiting.pop())
        prefix = f"{folder.path}/" if folder.path else ""
        [listing] = list_folders(None, [below(container.path, folder.path)])
        if not isinstance(listing, Listing):
            listing = Listing([], [], [], [("", listing)])
        if (count := count + listing.entries) > _MAX_ENTRIES:
            raise Unfit("container.many", limit=_MAX_ENTRIES)
        folder.files = [StoredFile(name, None, folder, size) for name, size, _, _ in listing.files]
        waiting += [prefix + name for name, _ in reversed(listing.folders)]
        for name, _ in listing.others:
            container.findings.append(error("S_5.4-6", prefix + name, "container.link"))
        for name, trouble in listing.troubled:
            finding = error("M_4.11-1", prefix + name, "checksum.unreadable", cause=trouble.cause)
            container.findings.append(finding)
    return container


def _list_zip(container: Container, entries: list[zipfile.ZipInfo]) -> Container:
    _refuse_bombs(entries, os.path.getsize(container.path))
    container.findings += _contradicted(container.path, entries)
    for entry in entries:
        entry.filename = entry.filename.replace("\\", "/")
    top = _top_folder(container, entries)
    container.folder("")
    entries.reverse()
    while entries:  # each ZipInfo is freed as soon as it is taken over
        entry = entries.pop()
        faults = list(_entry_faults(entry, top))
        container.findings += faults
        if any(fault.severity == "error" for fault in faults):
            continue
        parent, _, name = entry.filename[len(top) :].rpartition("/")
        folder = container.folder(parent)
        if name:
            deflated = entry.compress_size if entry.compress_type else None
            file = StoredFile(name, None, folder, entry.file_size)
            file.header, file.deflated_size, file.crc = entry.header_offset, deflated, entry.CRC
            folder.files.append(file)
    for folder in container.folders.values():
        folder.folders.sort(key=lambda child: child.name)
        folder.files.sort(key=lambda file: file.name)
        names = sorted([*(file.name for file in folder.files), *(f.name for f in folder.folders)])
        for name in (name for name, following in pairwise(names) if name == following):
            path = f"{folder.path}/{name}".lstrip("/")
            container.findings.append(error("T_6.1-1", path, "container.repeated"))
    return container


def _refuse_bombs(entries: list[zipfile.ZipInfo], size: int) -> None:
    if len(entries) > _MAX_ENTRIES:
        raise Unfit("container.many", limit=_MAX_ENTRIES)
    unpacked = sum(entry.file_size for entry in entries)
    overlapping = sum(entry.compress_size for entry in entries) > size
    misplaced = any(not 0 <= entry.header_offset < size for entry in entries)
    if misplaced:
        raise Unfit("container.not-zip", cause="offset")
    if overlapping or unpacked > max(_BOMB_BYTES, size * _BOMB_RATIO):
        raise Unfit("container.bomb")


def _contradicted(path: str, entries: list[zipfile.ZipInfo]) -> Iterator[Finding]:
    """Some programs unpack by the ZIP's directory, others by the entries' own headers."""
    with open(path, "rb", buffering=0) as file:
        for entry in entries:
            if not _header_agrees(file, entry):
                yield error("T_6.1-1", entry.filename, "container.header")


def _header_agrees(file: IO[bytes], entry: zipfile.ZipInfo) -> bool:
    name = entry.orig_filename.encode("utf-8" if entry.flag_bits & _UTF8 else "cp437")
    file.seek(entry.header_offset)
    header = file.read(_LOCAL_HEADER.size + len(name)).ljust(_LOCAL_HEADER.size)
    start, flags, method, crc, packed, size, length, extra = _LOCAL_HEADER.unpack_from(header)
    own = start, flags & _ENCRYPTED, method, length, header[_LOCAL_HEADER.size :]
    if own != (b"PK\x03\x04", entry.flag_bits & _ENCRYPTED, entry.compress_type, len(name), name):
        return False
    if flags & _DATA_DESCRIPTOR:  # the figures follow the data, with or without a signature
        file.seek(extra + entry.compress_size, os.SEEK_CUR)
        expected = entry.CRC.to_bytes(4, "little")
        return file.read(8).startswith((expected, b"PK\x07\x08" + expected))
    return (
        crc == entry.CRC
        and packed in (entry.compress_size, _IN_ZIP64)
        and size in (entry.file_size, _IN_ZIP64)
    )


def _top_folder(container: Container, entries: list[zipfile.ZipInfo]) -> str:
    """The prefix of the package's entries; empty if header/ lies at the root."""
    names = [entry.filename for entry in entries if not _UNSAFE.search(entry.filename)]
    tops = {name.partition("/")[0] for name in names if "/" in name}
    if not tops or tops & {"header", "content"}:
        container.findings.append(warning("zip-layout", container.name, "container.no-top-folder"))
        return ""
    holders = [name.partition("/")[0] for name in names if name.partition("/")[2] == METADATA]
    top = min(holders or tops)
    if top != container.name:
        container.findings.append(warning("zip-layout", top, "container.other-name"))
    container.name = top
    return f"{top}/"


def _entry_faults(entry: zipfile.ZipInfo, top: str) -> Iterator[Finding]:
    name = entry.filename
    if _UNSAFE.search(name):
        yield error("T_6.1-1", name, "container.unsafe")
    elif not name.startswith(top):
        yield error("S_5.4-1", name, "container.beside-top")
    elif stat.S_ISLNK(entry.external_attr >> 16):
        yield error("S_5.4-6", name[len(top) :], "container.link")
    elif entry.flag_bits & _ENCRYPTED:
        yield error("A_2.6-1", name[len(top) :], "container.encrypted")
    elif entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        yield error("T_6.1-1", name[len(top) :], "container.method")
    elif entry.compress_type == zipfile.ZIP_STORED and entry.flag_bits & _DATA_DESCRIPTOR:
        yield warning("zip-layout", name[len(top) :], "container.descriptor")
