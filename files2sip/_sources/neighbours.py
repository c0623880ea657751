"""Follows a relative path from a file, within the inventory and never on disk."""

from files2sip._sources.inventory import File, Folder
from files2sip._standard.names import fold


class Neighbours:
    """Remembers the names of each folder that it has searched."""

    def __init__(self) -> None:
        self._by_name: dict[Folder, dict[str, File | Folder]] = {}

    def find(self, file: File, path: str) -> File | None:
        """As on Windows, case need not agree."""
        entry: File | Folder | None = file.folder
        for name in (name for name in path.split("/") if name not in ("", ".")):
            if not isinstance(entry, Folder):
                return None
            named = self._names(entry)
            entry = entry.parent if name == ".." else named.get(name) or named.get(fold(name))
        return entry if isinstance(entry, File) else None

    def _names(self, folder: Folder) -> dict[str, File | Folder]:
        if folder not in self._by_name:
            inside: list[File | Folder] = [*folder.folders, *folder.files]
            loosely = {fold(entry.name): entry for entry in inside}
            self._by_name[folder] = loosely | {entry.name: entry for entry in inside}
        return self._by_name[folder]
