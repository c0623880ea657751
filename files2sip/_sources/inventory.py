"""What was found in the source, and what has been learnt about it since."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field

from files2sip._converting.results import Converted
from files2sip._sources.siard.header import Database
from files2sip._standard.findings import Finding
from files2sip._standard.model import Facts, walk
from files2sip._system.reading import Stamp, Unreadable
from files2sip._wording.text import Text


@dataclass(slots=True, eq=False)
class File:
    """`name` is text; `raw` is the name on disk where that differs.

    `conversion` is the result of converting it, or the reason why that failed.
    """

    name: str
    folder: "Folder"
    size: int
    mtime_ns: int
    ctime_ns: int = 0
    raw: str | None = None
    facts: Facts | None = None
    trouble: Unreadable | None = None
    conversion: Converted | Text | None = None

    @property
    def path(self) -> str:
        return f"{self.folder.path}{os.sep}{self.raw or self.name}"

    @property
    def label(self) -> str:
        return self.folder.label_of(self.name)

    @property
    def stamp(self) -> Stamp:
        return self.size, self.mtime_ns, self.ctime_ns

    def restamp(self, stamp: Stamp) -> None:
        """The file has changed, so all that was learnt about it is void."""
        self.size, self.mtime_ns, self.ctime_ns = stamp
        self.facts = self.conversion = None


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

    def label_of(self, name: str) -> str:
        return f"{self.label}/{name}" if self.label else name

    def walk(self) -> "Iterator[Folder]":
        return walk(self, lambda folder: folder.folders)


@dataclass(slots=True, eq=False)
class Generated(File):
    """A file that files2sip writes itself."""

    data: bytes = b""
    stored_at: str = ""

    @property
    def path(self) -> str:
        return self.stored_at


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

    def folders(self) -> Iterator[Folder]:
        for root in self.roots:
            yield from root.walk()

    def files(self) -> Iterator[File]:
        for folder in self.folders():
            yield from folder.files
