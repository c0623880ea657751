"""A file of the package, as the planner knows it."""

from files2sip._sources.inventory import File
from files2sip._standard.model import PackageFile, PackageFolder
from files2sip._standard.names import is_named_like_a_copy, split_extension

_BLANK = bytes(8) + bytes([9])


class Item(PackageFile):
    """`payload` holds its bytes: the source, its replacement, or a conversion.

    Number (4 bytes), CRC (4), the name's offset (1), checksum and name share one string of bytes.
    As objects of their own they would take 170 MB more for a million files.
    """

    __slots__ = ("_record", "facts", "folder", "original", "payload", "size", "source")

    def __init__(
        self, name: str, original: str | None, folder: PackageFolder, source: File, payload: File
    ) -> None:
        self._record = _BLANK + name.encode("utf-8", "replace")
        self.original, self.folder, self.source, self.payload = original, folder, source, payload
        self.size, self.facts = payload.size, payload.facts

    @property
    def name(self) -> str:
        record = self._record
        return record[record[8] :].decode()

    @name.setter
    def name(self, name: str) -> None:
        self._record = self._record[: self._record[8]] + name.encode("utf-8", "replace")

    @property
    def number(self) -> int:
        return int.from_bytes(self._record[:4])

    @number.setter
    def number(self, number: int) -> None:
        self._record = number.to_bytes(4) + self._record[4:]

    @property
    def crc(self) -> int:
        return int.from_bytes(self._record[4:8])

    @property
    def checksum(self) -> str:  # type: ignore[override]
        record = self._record
        return record[9 : record[8]].hex()

    def copied(self, checksum: str, crc: int) -> None:
        record, digest = self._record, bytes.fromhex(checksum)
        both = (crc << 8 | 9 + len(digest)).to_bytes(5)
        self._record = b"".join((record[:4], both, digest, record[record[8] :]))

    @property
    def label(self) -> str:
        return self.source.label

    @property
    def is_conversion(self) -> bool:
        return self.payload is not self.source and self.payload is not self.source.basis

    @property
    def identity(self) -> str:
        """Conversions are duplicates if their sources are; results can differ, or be alike."""
        if self.payload is self.source or not self.is_conversion:
            return self.checksum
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
