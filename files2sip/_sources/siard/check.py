"""Checks a SIARD file before it is packaged. Runs in worker processes."""

import os
import posixpath
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial

from files2sip._sources.siard import objects
from files2sip._sources.siard.header import Database, Table, read_database, version_of
from files2sip._sources.siard.tables import Reference, read_table
from files2sip._standard.findings import Finding, Unfit, error, warning
from files2sip._system import xml
from files2sip._system.files import below, cause_of
from files2sip._system.reading import CHUNK
from files2sip._system.stored import DAMAGE, Address, open_stored
from files2sip._wording.text import byte_size

RULE = "siard"
_METADATA, _SCHEMA = "header/metadata.xml", "header/metadata.xsd"
_HEADER_BYTES = 200_000_000
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)


@dataclass
class Verdict:
    """`outside` maps each large object beside the file to the table that refers to it."""

    database: Database | None = None
    outside: dict[str, str] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)


def check_siards(thorough: bool, files: list[tuple[str, str]]) -> list[Verdict]:
    return [_Check(path, label, thorough).run() for path, label in files]


class _Check:
    def __init__(self, path: str, label: str, thorough: bool) -> None:
        self._path, self._label, self._thorough = path, label, thorough
        self._verdict = Verdict()
        self._read: set[str] = set()

    def _error(self, key: str, **values: object) -> None:
        self._verdict.findings.append(error(RULE, self._label, key, **values))

    @contextmanager
    def _reporting(self, key: str, **values: object) -> Iterator[None]:
        try:
            yield
        except Unfit as unfit:
            self._error(key, cause=unfit.text, **values)
        except (*DAMAGE, NotImplementedError, UnicodeError) as fault:
            self._error(key, cause=cause_of(fault), **values)

    def run(self) -> Verdict:
        with self._reporting("siard.broken"), zipfile.ZipFile(self._path) as self._archive:
            self._entries = {entry.filename: entry for entry in self._archive.infolist()}
            if self._layout_is_sound():
                self._verdict.database = database = self._header()
                self._tables(database)
                if self._thorough:
                    self._other_entries()
                    self._message_digest(database)
        return self._verdict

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
            self._error("siard.broken", cause=Unfit("siard.entry-missing", name=marker).text)
        return read_database(root)

    def _tables(self, database: Database) -> None:
        own_folder = objects.join([database.lob_folder]).split("/")[0]
        all_inside = own_folder in (".", "content")
        for schema in database.schemas:
            for table in schema.tables:
                # Even a quick check must find the objects outside, or they would be lost.
                if self._thorough or not all_inside or any(c.has_lob_folder for c in table.columns):
                    name = f"{schema.name}.{table.name}"
                    stem = f"content/{schema.folder}/{table.folder}/{table.folder}"
                    with self._reporting("siard.table", table=name):
                        self._table(table, name, stem, database.lob_folder)

    def _table(self, table: Table, name: str, stem: str, lob_folder: str) -> None:
        for entry in (f"{stem}.xml", f"{stem}.xsd"):
            if entry not in self._entries:
                raise Unfit("siard.entry-missing", name=entry)
        self._read.add(f"{stem}.xml")
        found = partial(self._large_object, name, posixpath.dirname(stem), lob_folder)
        with self._archive.open(f"{stem}.xml") as stream:
            rows = read_table(stream, table.columns, found)
        if self._thorough:
            self._read.add(f"{stem}.xsd")
            xml.parse(self._small_entry(f"{stem}.xsd"))
            if rows != table.rows:
                raise Unfit("siard.rows", expected=table.rows, found=rows)

    def _large_object(self, table: str, home: str, lob_folder: str, reference: Reference) -> None:
        parts = [lob_folder, *reference.folders, reference.file]
        entry = objects.inside(parts, self._entries) or objects.inside(
            [home, *parts], self._entries
        )
        name = entry or objects.beside(parts)
        if entry is None and objects.escapes(name):
            return self._error("siard.object-outside", table=table, name=objects.join(parts))
        path = below(os.path.dirname(self._path), name)
        if entry is None:
            self._verdict.outside.setdefault(name, table)
        if not self._thorough or (entry is None and not os.path.isfile(path)):
            return None
        self._read.add(name)
        with (
            self._reporting("siard.table", table=table),
            self._archive.open(entry) if entry else open_stored(Address(path, 0)) as stream,
        ):
            if not objects.digest_holds(xml.chunks(stream), reference.algorithm, reference.digest):
                raise Unfit("siard.object-digest", name=name)
        return None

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
            with open(self._path, "rb") as file:
                chunks = (file.read(min(CHUNK, end - at)) for at in range(0, end, CHUNK))
                if not objects.digest_holds(chunks, algorithm, digest):
                    self._verdict.findings.append(
                        warning(RULE, self._label, "siard.message-digest")
                    )
