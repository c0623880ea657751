"""Reads an untrusted metadata.xml into a Package, as a stream, against the files that are there."""

import re
import sys
from typing import IO, Any

from lxml import etree

from files2sip._checking.description import model_rule
from files2sip._checking.field_reader import A, add_nested, fields_in
from files2sip._checking.package_listing import Container, StoredFile
from files2sip._standard.dictionary import VERSIONS
from files2sip._standard.findings import Finding, Unfit, error, warning
from files2sip._standard.levels import DEFAULT_VERSION, LEVEL_OF_ELEMENT
from files2sip._standard.limits import METADATA
from files2sip._standard.model import (
    Package,
    PackageFile,
    PackageFolder,
    PlainFile,
    Reference,
    Unit,
)
from files2sip._standard.names import SYSTEM_FILE
from files2sip._system import xml
from files2sip._system.files import cause_of
from files2sip._system.stored import DAMAGE, open_stored
from files2sip._wording.text import byte_size

XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
_UNITS = {A + element: level for element, level in LEVEL_OF_ELEMENT.items()}
_ARCHIVAL = (A + "archivischerVorgang", A + "archivischeNotiz", A + "unstrukturierterAnhang")
_FOLDER, _FILE, _REFERENCE = A + "ordner", A + "datei", A + "dateiRef"
_NAME, _ALGORITHM, _CHECKSUM = A + "name", A + "pruefalgorithmus", A + "pruefsumme"
_WATCHED = (*_UNITS, *_ARCHIVAL, _FOLDER, _FILE, _REFERENCE)
_BASE_BYTES, _BYTES_A_FILE = 200_000_000, 10_000
_STRETCH_BYTES = 16_000_000
_LOCATIONS = re.compile(r"(\./)?xsd/arelda\.xsd|https?://www\.ech\.ch/\S*arelda\.xsd")
_KINDS = {"ablieferungFilesSIP": "FILES", "ablieferungGeverSIP": "GEVER"}


def read_package(container: Container) -> tuple[Package, list[Finding]]:
    """Raises Unfit if metadata.xml cannot be read at all."""
    metadata = container.file(METADATA)
    if metadata is None:
        raise Unfit("metadata.absent")
    limit = _BASE_BYTES + _BYTES_A_FILE * sum(len(f.files) for f in container.folders.values())
    if metadata.size > limit:
        raise Unfit("file.too-large", limit=byte_size(limit))
    try:
        with open_stored(container.address(metadata)) as stream:
            reader = _Reader(container)
            return reader.read(stream), reader.findings
    except etree.XMLSyntaxError as fault:
        raise xml.malformed(fault) from None
    except DAMAGE as fault:
        raise Unfit("file.unreadable", cause=cause_of(fault)) from None


class _Reader:
    """Builds the description, and ticks off the container's files as they are listed."""

    def __init__(self, container: Container) -> None:
        self._container = container
        self.findings: list[Finding] = []
        self._units: list[Unit] = []
        self._package: Unit | None = None
        self._ids: dict[str, PackageFile | None] = {}
        self._paths: list[str | None] = []  # of the open folders; None until the name is read
        self._listed_folders = {""}
        self._here: tuple[PackageFolder, dict[str, PackageFile]] = PackageFolder("", path="/"), {}
        self._root: dict[str, str] = {}
        self._archival: dict[str, int] = {}

    def read(self, stream: IO[bytes]) -> Package:
        parser = etree.XMLPullParser(
            ("start", "end"), tag=_WATCHED, remove_comments=True, remove_pis=True, **xml.SAFE
        )
        stretch, start = 0, b""
        for chunk in xml.chunks(stream):
            parser.feed(chunk)
            stretch, start = stretch + len(chunk), start or chunk[:4096]
            for event, element in parser.read_events():
                stretch = 0
                if event == "end":
                    self._end(element)
                elif element.tag != _FILE:
                    self._start(element)
            if stretch > _STRETCH_BYTES:
                raise Unfit("metadata.foreign")
        return self._finish(parser.close(), start)

    def _start(self, element: Any) -> None:
        tag = element.tag
        if not self._units:
            xml.refuse_doctype(element)
            if tag != A + "paket" or element.getparent() is not None:
                raise Unfit("metadata.foreign")
        if tag == _FOLDER:
            self._path_of(element.getparent())
            self._paths.append(None)
        elif tag in _UNITS:
            unit = Unit(_UNITS[tag], id=element.get("id", "").strip())
            self._claim(unit.id, None)
            if self._units:
                self._units[-1].children.append(unit)
            self._units.append(unit)

    def _end(self, element: Any) -> None:
        tag = element.tag
        if tag == _FILE:
            self._file(element)
        elif tag == _REFERENCE:
            self._reference(element)
        elif tag == _FOLDER:
            self._path_of(element)
            self._paths.pop()
        elif tag in _UNITS:
            self._package = self._describe(self._units.pop(), element)
        else:
            self._claim(element.get("id", "").strip(), None)
            self._archival[tag] = self._archival.get(tag, 0) + 1
            if element.getparent().tag != _FILE:
                add_nested(self._units[-1].fields, element)
        # The parser may still append to the newest element, so its predecessor goes instead.
        element.clear()
        if (previous := element.getprevious()) is not None and previous.tag in _WATCHED:
            element.getparent().remove(previous)

    def _claim(self, identifier: str, file: PackageFile | None) -> None:
        if identifier in self._ids:
            self.findings.append(error("M_4.6-1", METADATA, "metadata.repeated-id", id=identifier))
        elif identifier:
            self._ids[identifier] = file

    def _path_of(self, folder: Any) -> str:
        """The path of an open `ordner`, which is compared with the package when first known."""
        if folder is None or folder.tag != _FOLDER:
            return ""
        if (path := self._paths[-1]) is None:
            parent = self._paths[-2] if len(self._paths) > 1 else ""
            name = self._plain(folder.findtext(_NAME) or "")
            path = self._paths[-1] = f"{parent}/{name}" if parent else name
            if path in self._listed_folders:
                self.findings.append(error("M_4.7-1", path, "contents.twice"))
            elif path not in self._container.folders:
                self.findings.append(error("M_4.7-1", path, "contents.missing"))
            self._listed_folders.add(path)
        return path

    def _plain(self, name: str) -> str:
        """A name is only ever looked up, never opened; one with a slash must not match a path."""
        if "/" in name or "\\" in name or name in ("", ".", ".."):
            self.findings.append(error("S_5.3-2", name, "contents.not-a-name"))
        return name.replace("/", "\\") or "?"

    def _file(self, element: Any) -> None:
        path = self._path_of(element.getparent())
        if self._here[0].path != path:
            folder = self._container.folders.get(path) or PackageFolder("", path=path)
            self._here = folder, {file.name: file for file in folder.files}
        values = {child.tag: child.text for child in element}
        name = self._plain(values.get(_NAME) or "")
        file = self._here[1].get(name) or PlainFile(name, None, self._here[0])
        if not isinstance(file, StoredFile):
            self.findings.append(error("M_4.7-1", file.path, "contents.missing"))
        elif file.listed:
            self.findings.append(error("M_4.7-1", file.path, "contents.twice"))
        elif name == "metadata.xml" and path == "header":
            self.findings.append(error("M_4.7-1", METADATA, "contents.itself"))
        else:
            file.listed = True
            file.algorithm = sys.intern((values.get(_ALGORITHM) or "").strip())
            file.checksum = (values.get(_CHECKSUM) or "").strip().lower()
        self._claim(element.get("id", "").strip(), file)

    def _reference(self, element: Any) -> None:
        unit, identifiers = self._units[-1], (element.text or "").split()
        if len(identifiers) != 1:
            self.findings.append(warning("xml-style", METADATA, "reference.several"))
        for identifier in identifiers:
            if file := self._ids.get(identifier):
                unit.files.append(file)
                if element.attrib:
                    subject = self._ids.get(element.get("information", ""))
                    version, rank = element.get("version", ""), element.get("reihung", "")
                    unit.references[file] = Reference(version, subject, rank)
            else:
                self.findings.append(
                    error("M_4.12-1", METADATA, "reference.dangling", id=identifier)
                )
                self.findings[-1].line = element.sourceline
        for name, value in element.items():
            if name in ("repraesentation", "information") and not self._ids.get(value):
                self.findings.append(warning("M_4.12-1", METADATA, "reference.dangling", id=value))

    def _describe(self, unit: Unit, element: Any) -> Unit:
        unit.fields = fields_in(element, _WATCHED) | unit.fields
        for name in (name for name, value in unit.fields.items() if value == ""):
            self.findings.append(
                warning("xml-style", unit.label, "metadata.empty-element", name=name)
            )
        if unit.level == "submission":
            kind = _KINDS.get(element.get(XSI + "type", "").rpartition(":")[2])
            if kind and kind != unit.text("ablieferungstyp"):
                self.findings.append(error("M_4.2-2", METADATA, "metadata.kind", kind=kind))
        if unit.level == "package":
            self._root = dict(element.attrib)
        return unit

    def _finish(self, root: Any, start: bytes) -> Package:
        xml.refuse_doctype(root)
        if self._package is None:
            raise Unfit("metadata.foreign")
        submission = self._package.child("submission") or Unit("submission")
        written = self._root.get("schemaVersion", "").strip()
        if written not in VERSIONS:
            self.findings.append(error("M_4.6-1", METADATA, "metadata.version", version=written))
        location = self._root.get(XSI + "schemaLocation", "").split()[-1:]
        if location and not _LOCATIONS.fullmatch(location[0]):
            self.findings.append(
                warning("M_4.6-2", METADATA, "metadata.location", value=location[0])
            )
        utf8 = root.getroottree().docinfo.encoding.upper() == "UTF-8" and start.startswith(b"<")
        if not (
            utf8 and root.prefix is None and b'xsi:type="' in start and b'schemaVersion="' in start
        ):
            self.findings.append(warning("xml-style", METADATA, "metadata.style"))
        name, contents = self._container.name, self._container.root
        version = VERSIONS.get(written, DEFAULT_VERSION)
        package = Package(name, version, contents, submission, self._package.fields)
        rule = model_rule(package)
        for tag, count in self._archival.items():
            self.findings.append(
                warning(rule, METADATA, "model.archival", name=tag[len(A) :], count=count)
            )
        self._unlisted()
        return package

    def _unlisted(self) -> None:
        for folder in self._container.root.walk():
            if folder.path not in self._listed_folders:
                self.findings.append(error("M_4.7-1", folder.path, "contents.unlisted"))
            for file in folder.files:
                if isinstance(file, StoredFile) and not file.listed and file.path != METADATA:
                    key = (
                        "contents.clutter" if SYSTEM_FILE.match(file.name) else "contents.unlisted"
                    )
                    self.findings.append(error("M_4.7-1", file.path, key))
