"""Opening a stored file by its address: a file of its own, or a stretch of a ZIP."""

import io
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any, NamedTuple

from files2sip._system.reading import open_source

DAMAGE = (OSError, EOFError, zipfile.BadZipFile, zlib.error, struct.error)
"""What reading a damaged file or ZIP entry can raise."""


class Address(NamedTuple):
    """`header` is the offset of a ZIP entry's local header, or -1 for a plain file."""

    path: str
    size: int
    header: int = -1
    deflated_size: int | None = None
    crc: int | None = None


class _Window(io.RawIOBase):
    """A stretch of a file, seen as a file."""

    def __init__(self, file: IO[bytes], size: int) -> None:
        self._file, self._start, self._size, self._at = file, file.tell(), size, 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = 0) -> int:
        self._at = max(0, offset + (0, self._at, self._size)[whence])
        return self._at

    def readinto(self, buffer: Any) -> int:
        self._file.seek(self._start + self._at)
        data = self._file.read(max(0, min(len(buffer), self._size - self._at)))
        buffer[: len(data)] = data
        self._at += len(data)
        return len(data)


@contextmanager
def open_stored(address: Address) -> Iterator[IO[bytes]]:
    """A seekable stream. ZIP entries are reached without reading the ZIP's directory again."""
    with open(open_source(address.path), "rb") as file:
        if address.header < 0:
            yield file
            return
        file.seek(address.header)
        signature, name_length, extra_length = struct.unpack("<4s22xHH", file.read(30))
        if signature != b"PK\x03\x04":
            raise zipfile.BadZipFile("no entry at the offset that the ZIP's directory gives")
        file.seek(name_length + extra_length, io.SEEK_CUR)
        if address.deflated_size is None:
            yield io.BufferedReader(_Window(file, address.size))
            return
        entry = zipfile.ZipInfo()
        entry.compress_type, entry.CRC = zipfile.ZIP_DEFLATED, address.crc or 0
        entry.file_size, entry.compress_size = address.size, address.deflated_size
        yield zipfile.ZipExtFile(file, "r", entry)  # type: ignore[misc]


def read_stored(address: Address) -> bytes:
    with open_stored(address) as stream:
        return stream.read(address.size)
