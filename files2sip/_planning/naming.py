"""Gives every folder and file its name in the package, within the limits of S_5.2 to S_5.5."""

import posixpath
from collections.abc import Iterator
from dataclasses import dataclass, field

from files2sip._planning.item import Item
from files2sip._planning.name_sharing import Entry, NameClaim, share_names, split_stems
from files2sip._planning.plan import Place, items_in
from files2sip._sources.inventory import File, Siard
from files2sip._standard.findings import Finding, error, note
from files2sip._standard.model import PackageFile, PackageFolder
from files2sip._standard.names import RESERVED, normalise_all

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
        for folder in (folder for folder in content.walk() if folder not in self._longest):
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
        given = [entry.name for entry in entries]
        wanted = normalise_all(given, self.name_set)
        if _are_free(given, wanted):
            if len(folder.files) <= self.folder_files:  # else it is divided
                self._longest[folder] = max(map(len, wanted[len(folder.folders) :]), default=0)
            for entry, name in zip(entries, wanted, strict=True) if given != wanted else ():
                entry.name = name
            return
        claims = [NameClaim(e, name, _UNLIMITED) for e, name in zip(entries, wanted, strict=True)]
        claims.sort(key=lambda c: (c.entry not in self._pinned, c.wish != c.entry.original))
        for entry in share_names(claims, self._pinned):
            self.findings.append(note("S_5.3-4", _label(entry), "name.collision", name=entry.name))

    def _subdivide(self, folder: PackageFolder) -> None:
        files, most = folder.files, self.folder_files
        if len(files) <= most or any(f in self._pinned or f in self._anchors for f in files):
            return
        groups = [PackageFolder("", files=some) for some in _portions(files, most)]
        for group in groups:
            for file in group.files:
                file.folder = group
        claims = [NameClaim(child, child.name, _UNLIMITED) for child in folder.folders]
        share_names(claims + [NameClaim(g, f"{n:03}", _UNLIMITED) for n, g in enumerate(groups, 1)])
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
        claims = [NameClaim(entry, entry.name, limits.get(entry, room)) for entry in entries]
        claims.sort(key=lambda claim: (len(claim.wish) > claim.limit, claim.entry in limits))
        share_names(claims, self._pinned, lambda own: any(len(c.wish) > c.limit for c in own))
        for entry, before, _ in claims:
            if entry.name != before:
                self.findings.append(
                    note("S_5.5-1", _label(entry), "name.shortened", name=entry.name)
                )


def _are_free(given: list[str], wanted: list[str]) -> bool:
    """Whether no two names fall together, and no two stems."""
    lower = set(map(str.lower, wanted))
    if len(lower) < len(wanted) or RESERVED.lower() in lower:
        return False
    if given == wanted:
        return True
    stems = len({name.rpartition(".")[0] for name in lower})
    return stems == len(given) or stems >= len({name.rpartition(".")[0].lower() for name in given})


def _portions(files: list[PackageFile], most: int) -> list[list[PackageFile]]:
    """At most `most` files each, with those of one stem or one source together."""
    sets: dict[object, list[PackageFile]] = {}
    homes: dict[object, str] = {}
    for file, (stem, _) in zip(files, split_stems(file.name for file in files), strict=True):
        key = homes.setdefault(file.source if isinstance(file, Item) else file, stem.lower())
        sets.setdefault(key, []).append(file)
    portions: list[list[PackageFile]] = [[]]
    for together in sets.values():
        if portions[-1] and len(portions[-1]) + len(together) > most:
            portions.append([])
        for file in together:
            if len(portions[-1]) == most:
                portions.append([])
            portions[-1].append(file)
    return portions


def _broken_links(siard: Siard, items: dict[File, Item]) -> Iterator[Finding]:
    if (anchor := items.get(siard.file)) is None:
        return
    for path, file in siard.objects.items():
        if (item := items.get(file)) is None:
            yield error("siard", siard.file.label, "siard.object-left-out", name=path)
        elif item.path != posixpath.normpath(posixpath.join(anchor.folder.path, path)):
            yield error("siard", siard.file.label, "siard.object-renamed", name=path)
