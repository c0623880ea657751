"""Checks a SIARD file before it is packaged. Runs in worker processes."""

import os
import posixpath
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import IO

from files2sip._schemas.validation import faults_in
from files2sip._sources.siard import large_objects
from files2sip._sources.siard.cut_files import PartFinder, open_joined, part_name, whole_name
from files2sip._sources.siard.header import Database, Table, read_database, version_of
from files2sip._sources.siard.object_check import RULE, ObjectCheck
from files2sip._sources.siard.tables import ObjectCell, may_refer, read_table
from files2sip._standard.findings import Finding, Unfit, error, warning
from files2sip._system import xml
from files2sip._system.files import below, cause_of, long_path
from files2sip._system.reading import CHUNK
from files2sip._system.stored import DAMAGE
from files2sip._wording.text import Text, byte_size

_METADATA, _SCHEMA = "header/metadata.xml", "header/metadata.xsd"
_HEADER_BYTES = 200_000_000
_MOST_FAULTS = 5  # of one table
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)


@dataclass
class Inspection:
    """What the check of a SIARD file has found.

    `outside` maps each large object beside the file to the table that refers to it.
    `parts` are those of a file that is cut. All paths start at the folder of the checked file.
    """

    database: Database | None = None
    outside: dict[str, str] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    parts: list[str] = field(default_factory=list)


def check_siards(depth: str, files: list[tuple[str, str]]) -> list[Inspection]:
    """`depth` is a value of policy.siard. Of a file that is cut, any part stands for all."""
    return [_Check(path, label, depth).run() for path, label in files]


class _Check:
    """The checks of one SIARD file, as deep as `policy.siard` asks."""

    def __init__(self, path: str, label: str, depth: str) -> None:
        self._folder, self._name = os.path.split(long_path(path))
        self._label, self._depth, self._thorough = label, depth, depth in ("full", "cells")
        self._inspection = Inspection()
        self._read: set[str] = set()

    def _error(self, key: str, **values: object) -> None:
        self._inspection.findings.append(error(RULE, self._label, key, **values))

    @contextmanager
    def _reporting(self, key: str, **values: object) -> Iterator[None]:
        try:
            yield
        except Unfit as unfit:
            self._error(key, cause=unfit.text, **values)
        except (*DAMAGE, NotImplementedError, UnicodeError) as fault:
            self._error(key, cause=cause_of(fault), **values)

    def run(self) -> Inspection:
        with (
            self._reporting("siard.broken"),
            self._open() as self._file,
            self._as_zip() as self._archive,
        ):
            self._entries = {entry.filename: entry for entry in self._archive.infolist()}
            if self._layout_is_sound():
                self._inspection.database = database = self._header()
                self._tables(database)
                if self._thorough:
                    self._other_entries()
                    self._message_digest(database)
        return self._inspection

    def _open(self) -> IO[bytes]:
        if self._name == whole_name(self._name):
            return open_joined([below(self._folder, self._name)])
        above, own = os.path.split(self._folder)
        parts = PartFinder(above).of(f"{own}/{self._name}")
        self._inspection.parts = [posixpath.relpath(f"/{part}", f"/{own}") for part in parts]
        return open_joined([below(above, part) for part in parts])

    def _as_zip(self) -> zipfile.ZipFile:
        try:
            return zipfile.ZipFile(self._file)
        except zipfile.BadZipFile:
            if parts := self._inspection.parts:  # a ZIP's directory is at its end
                raise Unfit("siard.last-part", name=part_name(self._name, len(parts) + 1)) from None
            raise

    def _layout_is_sound(self) -> bool:
        if _METADATA not in self._entries:
            nested = [name for name in self._entries if name.endswith(f"/{_METADATA}")]
            if not nested:
                raise Unfit("siard.entry-missing", name=_METADATA)
            self._error("siard.extra-folder", folder=nested[0].removesuffix(_METADATA))
            return False
        tops = {name.partition("/")[0] for name in self._entries} - {"header", "content"}
        strays = sorted(tops) + [name for name in self._entries if ".." in name.split("/")]
        if strays:
            self._error("siard.stray", names=strays[:5])
        if len(self._entries) < len(self._archive.infolist()):
            self._error("siard.repeated-entries")
        for name, entry in self._entries.items():
            if entry.flag_bits & 1 or entry.compress_type not in _METHODS:
                self._error("siard.compression", name=name)
                return False
        return True

    def _small_entry(self, name: str) -> bytes:
        if name not in self._entries:
            raise Unfit("siard.entry-missing", name=name)
        if self._entries[name].file_size > _HEADER_BYTES:
            raise Unfit("file.too-large", limit=byte_size(_HEADER_BYTES))
        return self._archive.read(name)

    def _header(self) -> Database:
        root = xml.parse(self._small_entry(_METADATA))
        version = version_of(root)
        schema = xml.compile_schema({"metadata.xsd": self._small_entry(_SCHEMA)}, "metadata.xsd")
        if not schema.validate(root):
            for fault in list(schema.error_log)[:10]:
                cause = xml.plain_message(fault.message)
                self._error("siard.header-invalid", line=fault.line, cause=cause)
        marker = f"header/siardversion/{version}/"
        if version >= "2.1" and not any(name.startswith(marker) for name in self._entries):
            self._error("siard.broken", cause=Text("siard.entry-missing", name=marker))
        return read_database(root)

    def _tables(self, database: Database) -> None:
        self._objects = ObjectCheck(self._archive, self._folder, self._label, self._thorough)
        for schema in database.schemas:
            for table in schema.tables:
                name = f"{schema.name}.{table.name}"
                stem = f"content/{schema.folder}/{table.folder}/{table.folder}"
                with self._reporting("siard.table", table=name):
                    if self._thorough:
                        self._table(table, name, stem, database.lob_folder)
                    elif self._may_refer(stem):  # objects outside would be lost otherwise
                        self._rows(table, name, stem, database.lob_folder)
        self._inspection.outside = self._objects.outside
        self._inspection.findings += self._objects.findings()
        self._read |= self._objects.read

    def _may_refer(self, stem: str) -> bool:
        if f"{stem}.xml" not in self._entries:
            return False
        with self._archive.open(f"{stem}.xml") as stream:
            return may_refer(stream)

    def _table(self, table: Table, name: str, stem: str, lob_folder: str) -> None:
        for entry in (f"{stem}.xml", f"{stem}.xsd"):
            if entry not in self._entries:
                raise Unfit("siard.entry-missing", name=entry)
            self._read.add(entry)
        rows = self._rows(table, name, stem, lob_folder)
        xml.parse(self._small_entry(f"{stem}.xsd"))
        if rows != table.rows:
            raise Unfit("siard.rows", expected=table.rows, found=rows)
        if self._depth == "cells":
            self._cells(name, stem)

    def _rows(self, table: Table, name: str, stem: str, lob_folder: str) -> int:
        def found(cell: ObjectCell) -> None:
            with self._reporting("siard.table", table=name):
                self._objects.check(name, posixpath.dirname(stem), lob_folder, cell)

        with self._archive.open(f"{stem}.xml") as stream:
            return read_table(stream, table.columns, found)

    def _cells(self, table: str, stem: str) -> None:
        own = f"{posixpath.basename(stem)}.xsd"
        schema = xml.compile_schema({own: self._small_entry(f"{stem}.xsd")}, own)
        with self._archive.open(f"{stem}.xml") as stream:
            for fault in faults_in(stream, schema, _MOST_FAULTS, huge=True)[:_MOST_FAULTS]:
                self._error("siard.cell", table=table, cause=xml.plain_message(fault.message))

    def _other_entries(self) -> None:
        """Reading an entry to its end checks its CRC."""
        for name, entry in self._entries.items():
            if name not in self._read and not entry.is_dir():
                with self._reporting("siard.entry", name=name), self._archive.open(entry) as stream:
                    while stream.read(CHUNK):
                        pass

    def _message_digest(self, database: Database) -> None:
        """It covers the file's bytes up to the entry `header/`."""
        end = min(
            e.header_offset for name, e in self._entries.items() if name.startswith("header/")
        )
        for algorithm, digest in database.digests:
            self._file.seek(0)
            chunks = (self._file.read(min(CHUNK, end - at)) for at in range(0, end, CHUNK))
            if not large_objects.digest_holds(chunks, algorithm, digest):
                self._inspection.findings.append(warning(RULE, self._label, "siard.message-digest"))
