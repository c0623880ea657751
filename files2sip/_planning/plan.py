"""What the planner decides."""

from dataclasses import dataclass, field
from typing import NamedTuple

from files2sip._mapping.mapping import Mapping
from files2sip._planning.dating import Dater
from files2sip._planning.item import Item
from files2sip._sources.inventory import Folder
from files2sip._sources.rule_matching import Matcher
from files2sip._standard.findings import Finding
from files2sip._standard.model import Package, PackageFolder, Unit, Value, walk
from files2sip._standard.results import Counts, Unmapped
from files2sip._wording.text import Text

CLOSURE = "schutzfrist"


@dataclass(slots=True, eq=False, kw_only=True)
class Place(PackageFolder):
    """A folder of the package that stands for a folder of the source."""

    source: Folder

    @property
    def renamed(self) -> bool:
        return self.name != self.original


def items_in(folder: PackageFolder) -> list[Item]:
    return folder.files  # type: ignore[return-value]


def items_of(package: Package) -> list[Item]:
    return [item for folder in package.content.walk() for item in items_in(folder)]


class Claim(NamedTuple):
    """A closure period that was given to `path`, whether or not it came into force."""

    years: int
    origin: Text
    path: str


def longer(one: Claim | None, other: Claim | None) -> Claim | None:
    return other if other and (one is None or other.years > one.years) else one


@dataclass(slots=True, eq=False)
class Node(Unit):
    """A unit that knows where its role (under "as") and each of its fields come from."""

    parent: "Node | None" = None
    origins: dict[str, Text] = field(default_factory=dict)
    declared: bool = False
    claim: Claim | None = None  # the longest on the unit or on its files

    @property
    def nodes(self) -> "list[Node]":
        return self.children  # type: ignore[return-value]

    def adopt(self, child: "Node") -> "Node":
        child.parent = self
        self.children.append(child)
        return child

    def offer(self, name: str, value: Value, origin: Text) -> None:
        """Set a field unless something with a better right has set it."""
        known = self.fields.get(name)
        if name == CLOSURE and value:
            self.claim = longer(self.claim, Claim(int(str(value)), origin, self.key))
        if isinstance(known, dict) and isinstance(value, dict):
            self.fields[name] = known | {k: v for k, v in value.items() if k not in known}
        elif known is None and (value or value is False):
            self.fields[name], self.origins[name] = value, origin


def nodes_below(root: Node) -> list[Node]:
    return list(walk(root, lambda node: node.nodes))


DERIVED = Text("origin.derived")
DEFAULT = Text("origin.default")
FROM_NAME = Text("origin.name")
FROM_CONTENT = Text("origin.content")


class Omission(NamedTuple):
    """An entry that was found and left out. `kind` is file, folder, link or special."""

    path: str
    kind: str
    size: int | None
    reason: str
    detail: Text


@dataclass
class Plan:
    """`whole` is the submission before any split; `nodes` finds a unit by any of its keys."""

    mapping: Mapping
    whole: Package
    parts: list[Package]
    places: dict[Folder, Place]
    omissions: list[Omission]
    nodes: dict[str, Node]
    dater: Dater
    findings: list[Finding]
    matcher: Matcher
    is_cut: bool = True  # False if a split was asked for and is not possible
    unmapped: list[Unmapped] = field(default_factory=list)  # largest first
    renumbered: dict[str, str] = field(default_factory=dict)  # since the sheet showed the number
    counted: dict[Package, Counts] = field(default_factory=dict)  # so that it is done once
