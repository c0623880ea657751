"""Where a package's bytes go while it is staged: a folder, or a ZIP file."""

import os
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date, datetime, time
from typing import Protocol, TypeAlias

from files2sip._packing import zip_format
from files2sip._planning.item import Item
from files2sip._planning.plan import Place, items_in
from files2sip._standard.model import Package
from files2sip._standard.periods import SWISS_TIME
from files2sip._system.files import below, flush, remove
from files2sip._system.stored import Address

Slot: TypeAlias = tuple[str, int, bytes]
"""The file to write to; in a ZIP also the entry's offset and its local header."""
_BLOCK = 4096


class Target(Protocol):
    """A staged package, folder or ZIP, with a slot for each file that workers fill."""

    path: str

    def needs(self) -> int:
        """Clear away what the package no longer has; return the bytes still to be written."""

    def slots(self) -> Iterator[tuple[Item, Slot]]: ...

    def add(self, name: str, chunks: Iterable[bytes]) -> Address:
        """Write a file of the header, once all slots are filled."""

    def finish(self) -> int:
        """Complete the package and return its size."""


class FolderTarget:
    def __init__(self, path: str, package: Package) -> None:
        self.path, self._package, self._added = path, package, 0

    def needs(self) -> int:
        needed = 0
        if not os.path.isdir(self.path):
            remove(self.path)
        for folder in self._package.contents.walk():
            needed += sum(-(-file.size // _BLOCK) for file in folder.files) * _BLOCK + _BLOCK
            with suppress(FileNotFoundError), os.scandir(below(self.path, folder.path)) as entries:
                files = {file.name for file in folder.files} if folder.path != "header" else set()
                folders = {child.name for child in folder.folders}
                for entry in list(entries):
                    if entry.name in files and entry.is_file(follow_symlinks=False):
                        needed -= -(-entry.stat().st_size // _BLOCK) * _BLOCK
                    elif not (entry.name in folders and entry.is_dir(follow_symlinks=False)):
                        remove(entry.path)
        return needed

    def slots(self) -> Iterator[tuple[Item, Slot]]:
        os.makedirs(below(self.path, "header/xsd"), exist_ok=True)
        for folder in self._package.content.walk():
            path = below(self.path, folder.path)
            with suppress(FileExistsError):
                os.mkdir(path)
            for item in items_in(folder):
                yield item, (f"{path}{os.sep}{item.name}", -1, b"")

    def add(self, name: str, chunks: Iterable[bytes]) -> Address:
        with open(below(self.path, name), "wb") as file:
            file.writelines(chunks)
            flush(file)
            self._added += file.tell()
            return Address(below(self.path, name), file.tell())

    def finish(self) -> int:
        for folder in self._package.content.walk():
            if isinstance(folder, Place) and (when := folder.source.mtime_ns) is not None:
                with suppress(OSError, OverflowError):
                    os.utime(below(self.path, folder.path), ns=(when, when))
        return self._added + sum(file.size for file in self._package.content.all_files())


class ZipTarget:
    """The records come first, at offsets that follow from the plan; folders and header follow."""

    def __init__(self, path: str, package: Package, day: date) -> None:
        self.path, self._package = path, package
        self._noon = int(datetime.combine(day, time(12), SWISS_TIME).timestamp())
        self._end = 0
        self._later: list[bytes] = []

    def _records(self) -> Iterator[tuple[Item, str, int, bytes]]:
        offset = 0
        for folder in self._package.content.walk():
            for item in items_in(folder):
                name = f"{self._package.name}/{folder.path}/{item.name}"
                header = zip_format.local_header(name, item.size, item.payload.mtime_ns // 10**9)
                yield item, name, offset, header
                offset += len(header) + item.size
        self._end = offset

    def needs(self) -> int:
        if os.path.isdir(self.path):
            remove(self.path)
        with open(self.path, "ab") as file:
            status = os.fstat(file.fileno())
        used = min(status.st_size, getattr(status, "st_blocks", status.st_size) * 512)
        return sum(item.size + 2 * len(header) for item, _, _, header in self._records()) - used

    def slots(self) -> Iterator[tuple[Item, Slot]]:
        for item, _, offset, header in self._records():
            yield item, (self.path, offset, header)

    def add(self, name: str, chunks: Iterable[bytes]) -> Address:
        name, start, crc, size = f"{self._package.name}/{name}", self._end, 0, 0
        with open(self.path, "r+b") as file:
            file.seek(start + len(zip_format.local_header(name, 0, self._noon)))
            for chunk in chunks:
                crc, size = zlib.crc32(chunk, crc), size + file.write(chunk)
            self._end = file.tell()
            file.seek(start)
            file.write(zip_format.local_header(name, size, self._noon, crc))
        self._later.append(zip_format.directory_entry(name, size, self._noon, crc, start))
        return Address(self.path, size, start)

    def finish(self) -> int:
        for folder in self._package.contents.walk():
            self.add(f"{folder.path}/".lstrip("/"), ())
        start, count = self._end, len(self._later)
        with open(self.path, "r+b") as file:
            file.seek(start)
            for item, name, offset, _ in self._records():
                seconds, count = item.payload.mtime_ns // 10**9, count + 1
                file.write(zip_format.directory_entry(name, item.size, seconds, item.crc, offset))
            file.writelines(self._later)
            file.write(zip_format.end_records(count, start, file.tell()))
            file.truncate()
            flush(file)
            return file.tell()
