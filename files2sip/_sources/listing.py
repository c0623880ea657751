"""Lists folders without following anything. Runs in worker processes."""

import os
import stat
from contextlib import suppress
from typing import NamedTuple

from files2sip._system.reading import Patience, Unreadable, stamp_of

_JUNCTION = 0xA0000003


class Listing(NamedTuple):
    """Each list is sorted by name. `troubled` entries could not even be looked at."""

    files: list[tuple[str, int, int, int]]
    folders: list[tuple[str, int]]
    others: list[tuple[str, str]]
    troubled: list[tuple[str, Unreadable]]

    @property
    def entries(self) -> int:
        return len(self.files) + len(self.folders) + len(self.others) + len(self.troubled)


def list_folders(_: None, paths: list[str]) -> list[Listing | Unreadable]:
    patience = Patience()
    return [patience.attempt(_list, path, patience) for path in paths]


def list_changed(_: None, folders: list[tuple[str, int | None]]) -> list[Listing | None]:
    """The listing of each folder whose modification time is no longer the one given."""
    listings: list[Listing | None] = [None] * len(folders)
    for index, (path, mtime_ns) in enumerate(folders):
        with suppress(OSError):
            if os.stat(path).st_mtime_ns != mtime_ns:
                listings[index] = _list(path, Patience())
    return listings


def _list(path: str, patience: Patience) -> Listing:
    listing = Listing([], [], [], [])
    with os.scandir(path) as entries:
        for entry in entries:
            status: os.stat_result | Unreadable
            try:
                status = entry.stat(follow_symlinks=False)
            except OSError:
                status = patience.attempt(os.lstat, entry.path)
            if isinstance(status, Unreadable):
                listing.troubled.append((entry.name, status))
            elif stat.S_ISREG(status.st_mode):
                listing.files.append((entry.name, *stamp_of(status)))
            elif stat.S_ISLNK(status.st_mode) or getattr(status, "st_reparse_tag", 0) == _JUNCTION:
                listing.others.append((entry.name, "link"))
            elif stat.S_ISDIR(status.st_mode):
                listing.folders.append((entry.name, status.st_mtime_ns))
            else:
                listing.others.append((entry.name, "special"))
    for part in listing:
        part.sort()
    return listing
