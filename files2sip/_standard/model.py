"""A package in memory. The planner makes one; `verify` and `export` read one from metadata.xml."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple, TypeAlias, TypeVar

from files2sip._standard.facts import Facts
from files2sip._standard.levels import FILES, GEVER
from files2sip._standard.names import is_named_like_a_copy
from files2sip._standard.periods import Moment, Period

T = TypeVar("T")
Value: TypeAlias = str | bool | Period | Moment | list[str] | dict[str, str]
Fields: TypeAlias = dict[str, Value]


def walk(top: T, below: Callable[[T], list[T]]) -> Iterator[T]:
    """A tree's nodes, each before those below it, without recursion."""
    waiting = [top]
    while waiting:
        node = waiting.pop()
        yield node
        waiting += reversed(below(node))


def in_order(siblings: Iterable[T], rank: Callable[[T], str]) -> list[T]:
    """By `reihung`, with 2 before 10. Those that have none follow, as they stand."""

    def key(sibling: T) -> tuple[bool, list[str | int]]:
        text = rank(sibling)
        if re.fullmatch("[+-][0-9]{1,18}", text):
            return False, ["", int(text), ""]
        parts = re.split("([0-9]{1,18})", text)
        return not text, [int(part) if at % 2 else part for at, part in enumerate(parts)]

    return sorted(siblings, key=key)


def written(value: Value) -> str:
    """A field's value as a mapping or a sheet would have it."""
    if isinstance(value, dict):
        return "; ".join(f"{name}: {text}" for name, text in value.items())
    if isinstance(value, list):
        return "; ".join(value)
    return str(value).lower() if isinstance(value, bool) else str(value)


class PackageFile:
    """A file of a package. Subclasses decide how they hold the values."""

    if not TYPE_CHECKING:  # mypy would forbid setting the subclasses' values
        __slots__ = ()

    name: str
    original: str | None
    folder: "PackageFolder"
    size: int
    facts: Facts | None
    number: int  # makes its id in metadata.xml
    checksum: str

    @property
    def path(self) -> str:
        return f"{self.folder.path}/{self.name}" if self.folder.path else self.name

    @property
    def label(self) -> str:
        """The path by which findings name this file."""
        return self.path

    @property
    def identity(self) -> str | bytes:
        """Equal for duplicates."""
        return self.checksum

    @property
    def precedence(self) -> tuple[int, bool, str]:
        """Of equal files, the one with the least is the original."""
        return 0, is_named_like_a_copy(self.original or self.name), self.label


@dataclass(slots=True, eq=False)
class PlainFile(PackageFile):
    """A schema that we add, or a file of a package that is read."""

    name: str
    original: str | None
    folder: "PackageFolder"
    size: int = 0
    facts: Facts | None = None
    number: int = 0
    checksum: str = ""


@dataclass(slots=True, eq=False)
class PackageFolder:
    """`original` is its name in the source, and `path` starts inside the package."""

    name: str
    original: str | None = None
    path: str = ""
    folders: "list[PackageFolder]" = field(default_factory=list)
    files: list[PackageFile] = field(default_factory=list)

    def walk(self) -> "Iterator[PackageFolder]":
        return walk(self, lambda folder: folder.folders)

    def all_files(self) -> Iterator[PackageFile]:
        for folder in self.walk():
            yield from folder.files

    def child(self, name: str) -> "PackageFolder | None":
        return next((folder for folder in self.folders if folder.name == name), None)

    def set_paths(self) -> None:
        """Derive the paths of all folders below from their names."""
        for folder in self.walk():
            for child in folder.folders:
                child.path = f"{folder.path}/{child.name}" if folder.path else child.name


class Reference(NamedTuple):
    """What a dateiRef says beside the id. `is_further`: the file's home is another unit."""

    version: str = ""
    information: PackageFile | None = None
    reihung: str = ""
    is_further: bool = False


@dataclass(slots=True, eq=False)
class Unit:
    """A level of the description. `key` says where in the source it comes from."""

    level: str
    fields: Fields = field(default_factory=dict)
    children: "list[Unit]" = field(default_factory=list)
    files: list[PackageFile] = field(default_factory=list)
    id: str = ""
    key: str = ""
    references: dict[PackageFile, Reference] = field(default_factory=dict)  # for some of `files`

    @property
    def further_files(self) -> list[PackageFile]:
        """Those of its files that are at home in another unit."""
        return [file for file, reference in self.references.items() if reference.is_further]

    def walk(self) -> "Iterator[Unit]":
        return walk(self, lambda unit: unit.children)

    def all_files(self) -> Iterator[PackageFile]:
        for unit in self.walk():
            yield from unit.files

    def below(self, level: str) -> "Iterator[Unit]":
        """The nearest units of that level, in whatever they are grouped."""
        for child in self.children:
            yield from [child] if child.level == level else child.below(level)

    def own_files(self) -> Iterator[PackageFile]:
        """All files but those of its subdossiers."""
        yield from self.files
        for child in self.children:
            yield from child.own_files() if child.level != "dossier" else ()

    def child(self, level: str) -> "Unit | None":
        return next((unit for unit in self.children if unit.level == level), None)

    def text(self, name: str) -> str:
        value = self.fields.get(name, "")
        return value if isinstance(value, str) else ""

    @property
    def period(self) -> Period | None:
        value = self.fields.get("entstehungszeitraum")
        return value if isinstance(value, Period) else None

    @property
    def title(self) -> str:
        return f"{self.text('nummer')} {self.text('titel') or self.text('name')}".strip()

    @property
    def label(self) -> str:
        """How findings name this unit."""
        return self.key or self.title or self.id or self.level


@dataclass(slots=True, eq=False)
class Package:
    """What metadata.xml says: the folders in `contents`, the description in `submission`."""

    name: str
    version: str
    contents: PackageFolder
    submission: Unit
    fields: Fields = field(default_factory=dict)
    language: str = "de"  # of the texts that we write into it

    @property
    def kind(self) -> str:
        return GEVER if self.submission.text("ablieferungstyp") == "GEVER" else FILES

    @property
    def content(self) -> PackageFolder:
        return self.contents.child("content") or PackageFolder("content", path="content")
