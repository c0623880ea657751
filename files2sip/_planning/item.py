"""A file of the package, as the planner knows it."""

import struct
from operator import attrgetter
from typing import TYPE_CHECKING

from files2sip._sources.inventory import File
from files2sip._standard.model import PackageFile, PackageFolder
from files2sip._standard.names import is_named_like_a_copy, split_extension

_NUMBER, _CRC = struct.Struct("<L"), struct.Struct("<4xL")
_AFTER_NUMBER = struct.Struct("<LB")  # the CRC, and the offset of the name
_OFFSET_AT, _CHECKSUM_AT = 8, 9
# With room for SHA-256, so that copying can reuse the memory of each record that it replaces.
_BLANK = bytes(_OFFSET_AT) + bytes([_CHECKSUM_AT + 32]) + bytes(32)


class Item(PackageFile):
    """`source` is the file that was found. `payload` holds the bytes: the source itself, its
    replacement, or a conversion.

    Number, CRC, the name's offset, checksum and name share one string of bytes. As objects of
    their own they would take 130 MB more for a million files.
    """

    __slots__ = ("_record", "folder", "original", "payload", "size", "source")

    def __init__(
        self, name: str, original: str | None, folder: PackageFolder, source: File, payload: File
    ) -> None:
        self._record = _BLANK + name.encode("utf-8", "replace")
        self.original, self.folder, self.source, self.payload = original, folder, source, payload
        self.size = payload.size

    if not TYPE_CHECKING:
        facts = property(attrgetter("payload.facts"))

    @property
    def name(self) -> str:
        record = self._record
        return record[record[_OFFSET_AT] :].decode()

    @name.setter
    def name(self, name: str) -> None:
        record = self._record
        self._record = record[: record[_OFFSET_AT]] + name.encode("utf-8", "replace")

    @property
    def number(self) -> int:
        number: int = _NUMBER.unpack_from(self._record)[0]
        return number

    @number.setter
    def number(self, number: int) -> None:
        self._record = _NUMBER.pack(number) + self._record[4:]

    @property
    def crc(self) -> int:
        crc: int = _CRC.unpack_from(self._record)[0]
        return crc

    @property
    def checksum(self) -> str:  # type: ignore[override]
        """Empty until the file is copied."""
        digest = self._record[_CHECKSUM_AT : self._record[_OFFSET_AT]]
        return digest.hex() if any(digest) else ""

    def copied(self, checksum: str, crc: int) -> None:
        record, digest = self._record, bytes.fromhex(checksum)
        between = _AFTER_NUMBER.pack(crc, _CHECKSUM_AT + len(digest))
        self._record = b"".join((record[:4], between, digest, record[record[_OFFSET_AT] :]))

    @property
    def label(self) -> str:
        return self.source.label

    @property
    def is_conversion(self) -> bool:
        return self.payload is not self.source and self.payload is not self.source.basis

    @property
    def identity(self) -> str | bytes:
        """Conversions are duplicates if their sources are; results can differ, or be alike."""
        if self.payload is self.source or not self.is_conversion:
            record = self._record
            return record[_CHECKSUM_AT : record[_OFFSET_AT]]
        basis = self.source.basis
        return basis.source_checksum + self.payload.name.removeprefix(
            split_extension(basis.name)[0]
        )

    @property
    def precedence(self) -> tuple[int, bool, str]:
        return self.source.mtime_ns // 10**9, is_named_like_a_copy(self.label), self.label

    @property
    def renamed(self) -> bool:
        return self.original is not None and self.name != self.original


def columns_of(items: list[Item]) -> tuple[list[int], list[str], list[str]]:
    """The numbers, names and checksums of copied files, much faster than one by one."""
    records = [item._record for item in items]
    return (
        [number for [number] in map(_NUMBER.unpack_from, records)],
        [record[record[_OFFSET_AT] :].decode() for record in records],
        [record[_CHECKSUM_AT : record[_OFFSET_AT]].hex() for record in records],
    )
