"""A plan as the pages look at it: for each file and folder, what becomes of it."""

from bisect import bisect
from collections import Counter
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cached_property
from typing import NamedTuple

from files2sip._flows.replanning import Preview
from files2sip._planning import unmapped
from files2sip._planning.item import Item
from files2sip._planning.plan import CLOSURE, Node
from files2sip._planning.protection import closures
from files2sip._reporting.ledger import folders_above
from files2sip._sources.inventory import File, Folder
from files2sip._standard.findings import Finding
from files2sip._standard.names import fold
from files2sip._standard.periods import swiss_today
from files2sip._wording.text import visible
from files2sip._workbench.failures import POLICIES
from files2sip._workbench.problems import Problems

FIELDS = ("nummer", "titel", "entstehungszeitraum", CLOSURE, "schutzfristenkategorie")
COLUMNS = ("as", "position", "dossier", "reason", *FIELDS)
"""Those of the sheet that arranging writes."""
FATES = ("packaged", "converted", "unmapped", "problem", "left-out")
PACKAGED, CONVERTED, UNMAPPED, PROBLEM, LEFT_OUT = range(len(FATES))
AGES = (20, 15, 10, 5)  # years since the last change
FORMATS = {
    "pdf": "pdf",
    "text": "doc docx docm dot dotx odt rtf txt wpd sam md ppt pptx pps odp htm html mht",
    "table": "xls xlsx xlsm xlsb ods csv wk1 dbf mdb accdb siard xml json",
    "picture": "jpg jpeg png tif tiff gif bmp jp2 heic webp svg psd",
    "mail": "eml msg mbox pst ost",
    "media": "wav mp3 flac wma m4a ogg mp4 mov avi wmv mkv mpg mpeg",
    "other": "",
}
_FORMAT_OF = {ending: n for n, some in enumerate(FORMATS.values()) for ending in some.split()}
_AGE, _FORMAT = len(FATES), len(FATES) + len(AGES) + 1
CLASSES = {
    "fate": slice(0, _AGE),
    "age": slice(_AGE, _FORMAT),
    "format": slice(_FORMAT, _FORMAT + len(FORMATS)),
}
"""Where a tally counts each way of colouring."""


class Home(NamedTuple):
    """Where files are filed. `years` is the closure period in force there, if one is."""

    position: Node | None
    years: int | None
    is_unmapped: bool


@dataclass(slots=True)
class Tally:
    """What lies in and below an entry: files and bytes for each of `CLASSES`."""

    counts: list[int] = field(default_factory=lambda: [0] * CLASSES["format"].stop)
    sizes: list[int] = field(default_factory=lambda: [0] * CLASSES["format"].stop)
    homes: set[Home] = field(default_factory=set)
    undecided: int = 0

    @property
    def files(self) -> int:
        return sum(self.counts[:_AGE])

    @property
    def size(self) -> int:
        return sum(self.sizes[:_AGE])

    def add(self, other: "Tally") -> None:
        self.counts = list(map(int.__add__, self.counts, other.counts))
        self.sizes = list(map(int.__add__, self.sizes, other.sizes))
        self.homes |= other.homes
        self.undecided += other.undecided


class Overview:
    """One plan, indexed for the pages. The thread that plans makes it; others only read it."""

    def __init__(self, preview: Preview) -> None:
        self.preview, self.plan, self.mapping = preview, preview.plan, preview.plan.mapping
        self.problems = Problems(preview)
        self.closures = closures(self.plan.whole.submission)
        classification = self.plan.whole.submission.children[-1]
        assert isinstance(classification, Node)
        self.classification, roots = classification, preview.inventory.roots
        self.root = roots[0] if len(roots) == 1 else Folder("", "", "", folders=list(roots))
        self.folders = {visible(folder.label): folder for folder in self.root.walk()}
        self.years = [swiss_today().year - age for age in AGES]
        self._moments = [datetime(year, 1, 1, tzinfo=UTC).timestamp() * 1e9 for year in self.years]
        self.homes: dict[Node, Home] = {}
        self._filed: dict[File, tuple[int, Home | None]] = {}
        self.held = Counter[Node]()  # files of the source, in and below each unit
        self._undecided = Counter[File]()
        self._file_all()
        self._tallies: dict[Folder, Tally] = {}
        for folder in reversed(list(self.root.walk())):
            tally = self._tallies[folder] = self._count(folder.files)
            for child in folder.folders:
                tally.add(self._tallies[child])

    def _file_all(self) -> None:
        waiting = [(self.classification, Home(None, None, False))]
        while waiting:
            node, above = waiting.pop()
            home = self.homes[node] = Home(
                node if node.level == "position" else above.position,
                self.closures[node].years if node in self.closures else None,
                above.is_unmapped or node.key.endswith("<unmapped>"),
            )
            waiting += ((child, home) for child in node.nodes)
            further = set(node.further_files)
            for item in node.files:
                if isinstance(item, Item) and item not in further:
                    source = (item.source.containers or [item.source])[-1].found_as
                    fate = CONVERTED if source.converted or source.basis is not source else PACKAGED
                    self.held[node] += source not in self._filed
                    self._filed[source] = UNMAPPED if home.is_unmapped else fate, home
        for node in reversed(self.homes):
            self.held[node] += sum(self.held[child] for child in node.nodes)
        self._mark_problems()

    def _mark_problems(self) -> None:
        for problem in (one for group in self.problems.groups.values() for one in group):
            places = problem.path, *folders_above(problem.path)  # it may lie in a container
            path = next(filter(self.entry, places), "")
            if isinstance(file := self.entry(path), File) and not problem.decision:
                fate, filed = self._filed.get(file, (PROBLEM, None))
                self._filed[file] = fate if fate == UNMAPPED else PROBLEM, filed
                self._undecided[file] += 1
            elif isinstance(file, File) and (problem.decision, problem.path) == ("skip", path):
                self._filed.pop(file, None)  # only a build finds that it cannot be converted

    def _count(self, files: list[File]) -> Tally:
        tally, nowhere, other = Tally(), (LEFT_OUT, None), len(FORMATS) - 1
        for file in files:
            fate, home = self._filed.get(file, nowhere)
            age = _AGE + bisect(self._moments, file.mtime_ns)
            kind = _FORMAT + _FORMAT_OF.get(file.name.rpartition(".")[2].lower(), other)
            for index in (fate, age, kind):
                tally.counts[index] += 1
                tally.sizes[index] += file.size
            if home:
                tally.homes.add(home)
        tally.undecided = sum(self._undecided.get(file, 0) for file in files)
        return tally

    def tally(self, entry: File | Folder) -> Tally:
        return self._tallies[entry] if isinstance(entry, Folder) else self._count([entry])

    @cached_property
    def _files(self) -> dict[str, File]:
        return {visible(file.label): file for folder in self.root.walk() for file in folder.files}

    @cached_property
    def names(self) -> list[tuple[str, File | Folder]]:
        """For searching: the folders, then the files."""
        entries: list[File | Folder] = [*self.folders.values(), *self._files.values()]
        return [(fold(entry.name), entry) for entry in entries[1:]]

    def entry(self, path: str) -> File | Folder | None:
        return self.folders.get(path) or self._files.get(path)

    @cached_property
    def decided(self) -> dict[str, dict[str, str]]:
        """What the sheet says in `COLUMNS` and `path`, by the path as the source spells it."""
        return {
            self.plan.matcher.path_of(row) or row.written: {
                "path": row.written,
                "as": row.role or "",
                "position": row.position or "",
                "dossier": row.dossier or "",
                "reason": row.reason or "",
                **{name: str(row.fields.get(name, "")) for name in FIELDS},
            }
            for row in self.mapping.rows
        }

    @cached_property
    def omitted(self) -> dict[str, int]:
        """The place of each path among the plan's omissions."""
        return {omission.path: index for index, omission in enumerate(self.plan.omissions)}

    @cached_property
    def remarks(self) -> list[Finding]:
        """Errors and warnings, but for those that have a list of their own."""
        listed = (*POLICIES, unmapped.RULE)
        return [f for f in self.preview.findings if f.severity != "note" and f.rule not in listed]

    def news_since(self, earlier: "Overview") -> list[Finding]:
        def identity(finding: Finding) -> tuple[str, str, str]:
            return finding.rule, finding.path, finding._text.render("en")

        known = set(map(identity, earlier.remarks))
        return [finding for finding in self.remarks if identity(finding) not in known]
