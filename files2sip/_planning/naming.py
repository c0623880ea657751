"""Gives every folder and file its name in the package, within the limits of S_5.2 to S_5.5."""

import posixpath
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from files2sip._planning.plan import Item, Place, items_in
from files2sip._sources.inventory import File, Siard
from files2sip._standard.findings import Finding, error, note
from files2sip._standard.model import PackageFile, PackageFolder
from files2sip._standard.names import normalise, reshape

Entry: TypeAlias = PackageFile | PackageFolder
_SHORTEST_FOLDER, _SHORTEST_FILE, _SHORTEST_TOP = 8, 20, 40
# With less room than this, a further level would leave too little for a folder and its files.
_MERGE_BELOW = 2 * (_SHORTEST_FOLDER + 1) + _SHORTEST_FILE
_UNLIMITED = 10_000


def _label(entry: Entry) -> str:
    return (
        (entry.source.label or entry.source.name) if isinstance(entry, Item | Place) else entry.name
    )


@dataclass
class Naming:
    """Large objects are `pinned`: a SIARD file refers to them by name and place."""

    name_set: str
    folder_files: int
    findings: list[Finding] = field(default_factory=list)
    _pinned: set[Entry] = field(default_factory=set)
    _anchors: set[Entry] = field(default_factory=set)
    _longest: dict[PackageFolder, int] = field(default_factory=dict)

    def arrange(self, content: PackageFolder, room: int, siards: list[Siard]) -> None:
        """`room` is the number of characters that a path may have after `content/`."""
        linked = [siard for siard in siards if siard.objects]
        items = {i.source: i for f in content.walk() for i in items_in(f)} if linked else {}
        for siard in linked:
            self._anchors.update(filter(None, [items.get(siard.file)]))
            self._pinned.update(items[file] for file in siard.objects.values() if file in items)
        self._pin_folders(content, linked)
        for folder in list(content.walk()):
            self._name(folder)
            self._subdivide(folder)
        for folder in content.walk():
            self._longest[folder] = max((len(file.name) for file in folder.files), default=0)
        self._fit(content, room, top=True)
        content.set_paths()
        self.findings += (fault for siard in linked for fault in _broken_links(siard, items))

    def _pin_folders(self, content: PackageFolder, siards: list[Siard]) -> None:
        labels = {
            siard.file.folder.label_of(path[:end])
            for siard in siards
            for path in siard.objects
            for end in (index for index, sign in enumerate(path) if sign == "/")
        }
        self._pinned.update(f for f in content.walk() if labels and _label(f) in labels)

    def _name(self, folder: PackageFolder) -> None:
        entries: list[Entry] = [*folder.folders, *folder.files]
        wanted = [normalise(entry.name, self.name_set) for entry in entries]
        if len({name.lower() for name in wanted}) == len(wanted):
            for entry, name in zip(entries, wanted, strict=True):
                entry.name = name
            return
        claims = sorted(
            zip(entries, wanted, strict=True),
            key=lambda claim: (claim[0] not in self._pinned, claim[1] != claim[0].original),
        )
        for entry in _share_names([(entry, name, _UNLIMITED) for entry, name in claims]):
            self.findings.append(note("S_5.3-4", _label(entry), "name.collision", name=entry.name))

    def _subdivide(self, folder: PackageFolder) -> None:
        files, most = folder.files, self.folder_files
        if len(files) <= most or any(f in self._pinned or f in self._anchors for f in files):
            return
        groups = [
            PackageFolder("", files=files[at : at + most]) for at in range(0, len(files), most)
        ]
        for group in groups:
            for file in group.files:
                file.folder = group
        claims = [(child, child.name, _UNLIMITED) for child in folder.folders]
        _share_names(claims + [(group, f"{n:03}", _UNLIMITED) for n, group in enumerate(groups, 1)])
        folder.files, folder.folders = [], folder.folders + groups
        values = {"count": len(files), "folders": len(groups)}
        self.findings.append(note("S_5.2-2", _label(folder), "name.subdivided", **values))

    def _need(self, folder: PackageFolder, cap: int) -> int:
        """The longest path from this folder down, if no name were longer than `cap`."""
        inside = min(self._longest[folder], max(cap, _SHORTEST_FILE))
        if self._pinned:
            inside = max([inside, *(len(f.name) for f in folder.files if f in self._pinned)])
        for child in folder.folders:
            inside = max(inside, self._need(child, cap))
        own = len(folder.name) if folder in self._pinned else min(len(folder.name), cap)
        return own + 1 + inside

    def _cap(self, folder: PackageFolder, room: int) -> int:
        """The largest length for all names from here down with which the paths fit."""
        low, high = _SHORTEST_FOLDER, room
        while low < high:
            middle = (low + high + 1) // 2
            low, high = (middle, high) if self._need(folder, middle) <= room else (low, middle - 1)
        return low

    def _fit(self, folder: PackageFolder, room: int, *, top: bool = False) -> None:
        tight = [child for child in folder.folders if self._need(child, _UNLIMITED) > room]
        if not tight and self._longest[folder] <= room:
            return
        lifted: list[PackageFolder] = []
        for child in list(tight) if room < _MERGE_BELOW else ():
            if self._need(child, _SHORTEST_FOLDER) > room:
                lifted += self._flatten(folder, child)
        floor = min(_SHORTEST_TOP, room - 1 - _MERGE_BELOW) if top else 0
        limits: dict[Entry, int] = {
            child: max(self._cap(child, room), floor)
            for child in tight
            if child not in self._pinned
        }
        limits |= {c: min(self._cap(c, room), room - 1 - _SHORTEST_FILE) for c in lifted}
        folder.folders += lifted
        self._shorten([*folder.folders, *folder.files], limits, room)
        for child in folder.folders:
            self._fit(child, room - len(child.name) - 1)

    def _flatten(self, parent: PackageFolder, top: PackageFolder) -> list[PackageFolder]:
        """Lift all folders below `top` beside it. Each keeps its whole path as originalName."""
        folders = list(top.walk())
        for folder in folders:
            for child in folder.folders:
                child.original = "/".join(filter(None, (folder.original, child.original))) or None
            folder.folders = []
        parent.folders.remove(top)
        self.findings.append(note("S_5.5-1", _label(top), "name.merged"))
        return [folder for folder in folders if folder.files]

    def _shorten(self, entries: list[Entry], limits: dict[Entry, int], room: int) -> None:
        claims = [(entry, entry.name, limits.get(entry, room)) for entry in entries]
        claims.sort(key=lambda claim: (len(claim[1]) > claim[2], claim[0] in limits))
        _share_names(claims)
        for entry, before, limit in claims:
            if len(before) > limit:
                self.findings.append(
                    note("S_5.5-1", _label(entry), "name.shortened", name=entry.name)
                )


def _share_names(claims: Sequence[tuple[Entry, str, int]]) -> list[Entry]:
    """Give each entry its wish, cut to its limit. Later claims to a name get a suffix."""
    taken: set[str] = set()
    losers = []
    for entry, wish, limit in claims:
        entry.name = wish if len(wish) <= limit else reshape(wish, limit, is_file=_is_file(entry))
        if entry.name.lower() in taken:
            losers.append((entry, entry.name, limit))
        taken.add(entry.name.lower())
    counters: dict[str, int] = {}
    for entry, name, limit in losers:
        # Names that are cut to one stem share a counter, or each would count from one again.
        stem = reshape(name, min(limit, len(name) + 7), "_000000", is_file=_is_file(entry)).lower()
        while entry.name.lower() in taken:
            counters[stem] = counters.get(stem, 0) + 1
            entry.name = reshape(name, limit, f"_{counters[stem]}", is_file=_is_file(entry))
        taken.add(entry.name.lower())
    return [entry for entry, _, _ in losers]


def _is_file(entry: Entry) -> bool:
    return isinstance(entry, PackageFile)


def _broken_links(siard: Siard, items: dict[File, Item]) -> Iterator[Finding]:
    if (anchor := items.get(siard.file)) is None:
        return
    for path, file in siard.objects.items():
        if (item := items.get(file)) is None:
            yield error("siard", siard.file.label, "siard.object-left-out", name=path)
        elif item.path != posixpath.join(anchor.folder.path, path):
            yield error("siard", siard.file.label, "siard.object-renamed", name=path)
