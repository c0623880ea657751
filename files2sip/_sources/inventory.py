"""What was found in the source, and what has been learnt about it since."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from files2sip._sources.outcomes import Conversion, Description, Duplicate, Taken, Unusable
from files2sip._sources.siard.header import Database
from files2sip._standard.facts import Facts
from files2sip._standard.findings import Finding
from files2sip._standard.model import walk
from files2sip._system.reading import Stamp, Unreadable
from files2sip._wording.text import Text

_CTIME_BITS = 65
_CTIME_ZERO = 1 << _CTIME_BITS - 1
_SECOND = 10**9 << _CTIME_BITS


class File:
    """`name` is text; `raw` is the name on disk where that differs.

    Both times share one number, which saves 60 MB for a million files.
    """

    __slots__ = ("_times", "facts", "folder", "name", "outcome", "raw", "size", "trouble")

    def __init__(
        self, name: str, folder: "Folder", size: int, mtime_ns: int, ctime_ns: int = 0
    ) -> None:
        self.name, self.folder, self.size = name, folder, size
        self._times = (mtime_ns << _CTIME_BITS) + ctime_ns + _CTIME_ZERO
        self.raw: str | None = None
        self.facts: Facts | None = None
        self.trouble: Unreadable | None = None
        self.outcome: Outcome | None = None  # until it is prepared

    @property
    def mtime_ns(self) -> int:
        return self._times >> _CTIME_BITS

    @property
    def path(self) -> str:
        return f"{self.folder.path}{os.sep}{self.raw or self.name}"

    @property
    def label(self) -> str:
        return self.folder.label_of(self.name)

    @property
    def stamp(self) -> Stamp:
        mtime_ns, rest = divmod(self._times, 2 * _CTIME_ZERO)
        return self.size, mtime_ns, rest - _CTIME_ZERO

    @property
    def basis(self) -> "File":
        """The file whose content goes into the package: this one, or its replacement."""
        return self.outcome.by if isinstance(self.outcome, Replaced) else self

    @property
    def found_as(self) -> "File":
        """The file of the inventory that this one stands for."""
        return self

    @property
    def converted(self) -> "Converted | None":
        outcome = self.outcome.by.outcome if isinstance(self.outcome, Replaced) else self.outcome
        return outcome if isinstance(outcome, Converted) else None

    @property
    def source_checksum(self) -> str:
        """Known only of a file that was converted, opened or replaced."""
        if isinstance(self.outcome, Replaced):
            return self.outcome.checksum
        return self.outcome.made.source_checksum if isinstance(self.outcome, Converted) else ""

    @property
    def containers(self) -> "list[File]":
        """The opened files that this one came out of, from the inside out."""
        return []

    def restamp(self, stamp: Stamp) -> None:
        """The file has changed, so all that was learnt about it is void."""
        self.size, mtime_ns, ctime_ns = stamp
        self._times = (mtime_ns << _CTIME_BITS) + ctime_ns + _CTIME_ZERO
        self.facts = self.outcome = None


def seconds_of(files: Iterable[File]) -> list[int]:
    """The modification times, since 1970."""
    return [file._times // _SECOND for file in files]


@dataclass(slots=True, eq=False)
class Folder:
    """`label` is the path by which rules and findings know it; `others` is (name, kind)."""

    name: str
    path: str
    label: str
    parent: "Folder | None" = None
    mtime_ns: int | None = None
    folders: "list[Folder]" = field(default_factory=list)
    files: list[File] = field(default_factory=list)
    others: list[tuple[str, str]] = field(default_factory=list)
    trouble: Unreadable | None = None
    opened_from: File | None = None

    def label_of(self, name: str) -> str:
        return f"{self.label}/{name}" if self.label else name

    def walk(self) -> "Iterator[Folder]":
        return walk(self, lambda folder: folder.folders)


class Stored(File):
    """A file whose bytes lie outside the source, such as an entry of an opened file."""

    __slots__ = ("replaces", "stored_at")

    def __init__(
        self, name: str, folder: Folder, stamp: Stamp, stored_at: str, replaces: File | None = None
    ) -> None:
        super().__init__(name, folder, *stamp)
        self.stored_at, self.replaces = stored_at, replaces

    @property
    def path(self) -> str:
        return self.stored_at

    @property
    def label(self) -> str:
        return self.replaces.label if self.replaces else self.folder.label_of(self.name)

    @property
    def found_as(self) -> File:
        return self.replaces or self

    @property
    def containers(self) -> list[File]:
        around: list[File] = []
        folder = None if self.replaces else self.folder
        while folder:
            around += filter(None, [folder.opened_from])
            folder = folder.parent
        return around


class Generated(Stored):
    """A file that files2sip writes itself."""

    __slots__ = ("data",)

    def __init__(self, name: str, folder: Folder, data: bytes, mtime_ns: int, facts: Facts) -> None:
        super().__init__(name, folder, (len(data), mtime_ns, 0), "")
        self.data, self.facts = data, facts


@dataclass
class Converted:
    """Converted, opened into `entries`, or both, because of `cause`."""

    cause: Text
    made: Conversion
    entries: Folder | None = None
    description: Description = field(default_factory=Description)


class Replaced(NamedTuple):
    """`by` has an outcome of its own; `name` is its path as written, `checksum` the source's."""

    by: Stored
    name: str
    checksum: str


Outcome: TypeAlias = Taken | Converted | Replaced | Unusable | Duplicate


@dataclass
class Siard:
    """A SIARD file, and its outside large objects by their path relative to it."""

    file: File
    database: Database
    objects: dict[str, File]


@dataclass
class Inventory:
    """`roots` become the folders in content/: the source, or 1_DOK and 2_DATEN."""

    roots: list[Folder]
    findings: list[Finding] = field(default_factory=list)
    siards: list[Siard] = field(default_factory=list)
    fixed: set[File] = field(default_factory=set)
    """SIARD files and their objects, which must keep their bytes and names."""
    dotted: dict[File, str] = field(default_factory=dict)
    """What the `._` files hold that are more than clutter."""

    def folders(self) -> Iterator[Folder]:
        for root in self.roots:
            yield from root.walk()

    def files(self) -> Iterator[File]:
        for folder in self.folders():
            yield from folder.files


def with_entries(folders: Iterable[Folder]) -> Iterator[File]:
    """The files of these folders, and all that has come out of them."""
    for folder in folders:
        for file in folder.files:
            yield file
            if file.outcome and (converted := file.converted) and converted.entries:
                yield from with_entries(converted.entries.walk())
