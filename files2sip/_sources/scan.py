"""A folder tree becomes Folders and Files, level by level and in parallel."""

import os
import re
import sys
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from files2sip._sources.inventory import File, Folder
from files2sip._sources.listing import Listing, list_changed, list_folders
from files2sip._standard.findings import Finding, MachineError, error, warning
from files2sip._standard.limits import SOURCE_DEPTH
from files2sip._standard.names import SYSTEM_FOLDER
from files2sip._system.files import long_path, real_path
from files2sip._system.pool import Pool
from files2sip._system.reading import Unreadable

_NOT_UTF8 = re.compile("[\udc80-\udcff]")


@dataclass
class Scanner:
    """`set_aside` maps paths that are listed but not entered to their kind."""

    pool: Pool
    encoding: str = "cp1252"
    set_aside: dict[str, str] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    _sizes: dict[int, int] = field(default_factory=dict)  # so that equal ones are one object

    def scan(
        self, path: str | Path, label: str = "", only: Collection[str] | None = None
    ) -> Folder:
        """The tree at `path`; with `only`, just those of its own entries."""
        name = self._text(os.path.basename(long_path(path).rstrip(os.sep)), None)
        root = Folder(name, real_path(path), label)
        level, depth = [root], 0
        while level:
            if depth > SOURCE_DEPTH:
                self.findings.append(
                    error("depth", level[0].label, "source.deep", limit=SOURCE_DEPTH)
                )
                break
            work = ((folder, folder.path + os.sep, 0) for folder in level)
            for folders, listings in self.pool.map(list_folders, None, work, len(level), most=50):
                for folder, listing in zip(folders, listings, strict=True):
                    if isinstance(listing, Listing):
                        self._fill(folder, listing, None if depth else only)
                    else:
                        folder.trouble = (
                            listing if isinstance(listing, Unreadable) else Unreadable("?")
                        )
            level, depth = [child for folder in level for child in folder.folders], depth + 1
        self.findings.sort(key=lambda finding: finding.path)
        return root

    def _fill(self, folder: Folder, listing: Listing, only: Collection[str] | None) -> None:
        aside = {
            path.rpartition(os.sep)[2]: kind
            for path, kind in self.set_aside.items()
            if path.rpartition(os.sep)[0] == folder.path
        }
        aside |= {
            name: "system-folder" for name, _ in listing.folders if SYSTEM_FOLDER.fullmatch(name)
        }
        if aside or only is not None:
            listed = [entry[0] for part in listing for entry in part]
            wanted = {name for name in listed if only is None or name in only}
            folder.others += [(name, aside[name]) for name in sorted(wanted & aside.keys())]
            wanted -= aside.keys()
            listing = Listing._make([e for e in part if e[0] in wanted] for part in listing)
        once = self._sizes.setdefault
        folder.files = [File(name, folder, once(n, n), m, c) for name, n, m, c in listing.files]
        for name, why in listing.troubled:
            folder.files.append(File(name, folder, 0, 0))
            folder.files[-1].trouble = why
        for file in folder.files:
            if not file.name.isprintable() and (text := self._text(file.name, folder)) != file.name:
                file.raw, file.name = file.name, text
        for raw, mtime_ns in listing.folders:
            name = self._text(raw, folder)
            path, label = folder.path + os.sep + raw, folder.label_of(name)
            folder.folders.append(Folder(name, path, label, folder, mtime_ns))
        folder.others += [(self._text(name, folder), kind) for name, kind in listing.others]
        self.pool.progress.advance(listing.entries)

    def _text(self, name: str, folder: Folder | None) -> str:
        if sys.platform == "win32" or not _NOT_UTF8.search(name):
            return name
        with suppress(UnicodeDecodeError):  # the locale may know less than the name
            return os.fsencode(name).decode("utf-8")
        text = os.fsencode(name).decode(self.encoding, "surrogateescape")
        label = folder.label_of(text) if folder else text
        self.findings.append(warning("S_5.3-3", label, "name.code-page", page=self.encoding))
        return text


def latecomers(folders: list[Folder], pool: Pool) -> Iterator[File | Folder]:
    """The files and folders that have appeared in these folders since they were scanned."""
    work = ((folder, (folder.path + os.sep, folder.mtime_ns), 0) for folder in folders)
    for batch, listings in pool.map(list_changed, None, work, len(folders)):
        for folder, listing in zip(batch, listings, strict=True):
            if not isinstance(listing, Listing):
                continue
            known = {file.raw or file.name for file in folder.files}
            known.update(os.path.basename(child.path) for child in folder.folders)
            known.update(name for name, _ in folder.others)
            yield from (File(n, folder, 0, 0) for n, *_ in listing.files if n not in known)
            for name in (name for name, _ in listing.folders if name not in known):
                yield Folder(name, folder.path + os.sep + name, folder.label_of(name), folder)


class Mount:
    """Tells a lost mount from unreadable files, which a policy may skip."""

    def __init__(self, path: Path) -> None:
        self._path, self._state = path, self._look(Path(long_path(path)))

    @staticmethod
    def _look(path: Path) -> tuple[int, bool] | None:
        try:
            if path.is_file():
                return path.stat().st_dev, True
            with os.scandir(path) as entries:
                return path.stat().st_dev, any(True for _ in entries)
        except OSError:
            return None

    def check(self) -> None:
        if self._look(Path(long_path(self._path))) != self._state:
            raise MachineError(error("machine", str(self._path), "machine.source-lost"))
