"""Finds the large object that a cell refers to, and checks that it is whole."""

import os
import zipfile
from collections.abc import Iterable, Iterator
from typing import IO

from files2sip._sources.siard import large_objects
from files2sip._sources.siard.cut_files import PartFinder, open_joined, part_name, whole_name
from files2sip._sources.siard.tables import ObjectCell
from files2sip._standard.findings import Finding, Unfit, error, warning
from files2sip._system import xml
from files2sip._system.files import below

RULE = "siard"


class ObjectCheck:
    """For one SIARD file in `folder`. Without `thorough`, only objects that seem short are read."""

    def __init__(self, archive: zipfile.ZipFile, folder: str, label: str, thorough: bool) -> None:
        self._archive, self._folder, self._label, self._thorough = archive, folder, label, thorough
        self._entries, self._parts = set(archive.namelist()), PartFinder(folder)
        self._errors: list[Finding] = []
        self._moved: list[tuple[str, str]] = []
        self._recounted: list[tuple[str, int, int]] = []
        self.outside: dict[str, str] = {}
        """The table that refers to each file beside the SIARD file."""
        self.read: set[str] = set()
        """The entries that were read to their end."""

    def check(self, table: str, home: str, lob_folder: str, cell: ObjectCell) -> None:
        """Raises Unfit for an object that is there, but not whole."""
        steps = [lob_folder, *cell.folders, cell.file]
        entries = self._entries
        if entry := large_objects.inside(steps, entries) or large_objects.inside(
            [home, *steps], entries
        ):
            size = self._archive.getinfo(entry).file_size
            if self._thorough or size < cell.length:
                self.read.add(entry)
                with self._archive.open(entry) as stream:
                    if not self._is_whole(entry, stream, size, cell):
                        raise Unfit("siard.object-digest", name=entry)
        elif names := self._beside(table, steps):
            self.outside |= {name: table for name in names if name not in self.outside}
            self._check_files(names, cell)

    def findings(self) -> Iterator[Finding]:
        yield from self._errors
        if moved := self._moved:
            place, name = moved[0]
            yield warning(
                RULE, self._label, "siard.absolute", count=len(moved), place=place, name=name
            )
        if recounted := self._recounted:
            name, expected, found = recounted[0]
            values = {"name": name, "expected": expected, "found": found}
            yield warning(RULE, self._label, "siard.recounted", count=len(recounted), **values)

    def _beside(self, table: str, steps: list[str]) -> list[str]:
        """The object's file or parts. One that is missing is named all the same."""
        name = large_objects.beside(steps)
        if not large_objects.escapes(name):
            return self._stored(name) or [name]
        for place in large_objects.places_for_absolute(steps):
            if names := self._stored(place):
                self._moved.append((name, place))
                return names
        name = large_objects.join(steps)
        self._errors.append(
            error(RULE, self._label, "siard.object-outside", table=table, name=name)
        )
        return []

    def _stored(self, name: str) -> list[str]:
        """A cell may name the whole object, or its first part."""
        is_there = os.path.isfile(below(self._folder, name))
        if is_there and name == whole_name(name):
            return [name]
        parts = self._parts.of(name)
        return [name] if is_there and parts[:1] != [name] else parts

    def _check_files(self, names: list[str], cell: ObjectCell) -> None:
        paths, name = [below(self._folder, name) for name in names], whole_name(names[0])
        if not os.path.isfile(paths[0]):
            return  # the inventory will tell
        size = sum(map(os.path.getsize, paths))
        if not self._thorough and size >= cell.length:
            return
        with open_joined(paths) as stream:
            following = part_name(name, len(names) + 1) if name != names[0] else ""
            if self._is_whole(name, stream, size, cell, following):
                return
        with open_joined(paths[-1:]) as stream:  # DBPTK writes the digest of the last part
            if len(paths) == 1 or not _digest_holds(xml.chunks(stream), cell):
                raise Unfit("siard.object-digest", name=name)

    def _is_whole(
        self, name: str, stream: IO[bytes], size: int, cell: ObjectCell, following: str = ""
    ) -> bool:
        """Whether the digest holds. Raises Unfit if the object is too short."""
        measure, length = large_objects.Measure(), cell.length
        is_text, chunks = not cell.is_binary, xml.chunks(stream)
        needs_count = is_text and size != length
        holds = _digest_holds(measure.passing(chunks) if needs_count else chunks, cell)
        if measure.reaches(length) if needs_count else size >= length:
            return holds
        found = measure.characters if is_text else size
        if not (is_text and measure.may_explain(length)):
            if following:
                raise Unfit("siard.last-part", name=following)
            raise Unfit("siard.object-short", name=name, expected=length, found=found)
        if not cell.digest:
            self._recounted.append((name, length, found))
        return holds


def _digest_holds(chunks: Iterable[bytes], cell: ObjectCell) -> bool:
    return large_objects.digest_holds(chunks, cell.algorithm, cell.digest)
