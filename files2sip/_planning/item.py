"""A file of the package, as the planner knows it."""

from files2sip._sources.inventory import File
from files2sip._standard.model import PackageFile, PackageFolder
from files2sip._standard.names import is_named_like_a_copy, split_extension

_NUMBER, _CRC, _DIGEST_LENGTH, _DIGEST = 0, 4, 8, 9
_BLANK = bytes(_DIGEST)


class Item(PackageFile):
    """`payload` holds its bytes: the source, its replacement, or a conversion.

    Number, CRC, checksum and name share one string of bytes, in that order. As objects of their
    own they would take 170 MB more for a million files.
    """

    __slots__ = ("_record", "facts", "folder", "original", "payload", "size", "source")

    def __init__(
        self, name: str, original: str | None, folder: PackageFolder, source: File, payload: File
    ) -> None:
        self._record = _BLANK + name.encode("utf-8", "surrogatepass")
        self.original, self.folder, self.source, self.payload = original, folder, source, payload
        self.size, self.facts = payload.size, payload.facts

    @property
    def name(self) -> str:
        record = self._record
        return record[_DIGEST + record[_DIGEST_LENGTH] :].decode("utf-8", "surrogatepass")

    @name.setter
    def name(self, name: str) -> None:
        head = self._record[: _DIGEST + self._record[_DIGEST_LENGTH]]
        self._record = head + name.encode("utf-8", "surrogatepass")

    @property
    def number(self) -> int:
        return int.from_bytes(self._record[:_CRC])

    @number.setter
    def number(self, number: int) -> None:
        self._record = number.to_bytes(_CRC - _NUMBER) + self._record[_CRC:]

    @property
    def crc(self) -> int:
        return int.from_bytes(self._record[_CRC:_DIGEST_LENGTH])

    @property
    def checksum(self) -> str:  # type: ignore[override]
        record = self._record
        return record[_DIGEST : _DIGEST + record[_DIGEST_LENGTH]].hex()

    def copied(self, checksum: str, crc: int) -> None:
        record, digest = self._record, bytes.fromhex(checksum)
        both = (crc << 8 | len(digest)).to_bytes(_DIGEST - _CRC)
        self._record = record[:_CRC] + both + digest + record[_DIGEST + record[_DIGEST_LENGTH] :]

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
