"""The entries of an opened file as folders and files of the inventory, within the limits."""

from files2sip._preparing.unpacking import MAX_LEVELS, Allowance, Entry, allowance_for
from files2sip._sources.inventory import File, Folder, Stored


def folder_of(container: File, entries: list[Entry]) -> Folder | None:
    if not entries:
        return None
    top = Folder(container.name, "", container.label, container.folder, opened_from=container)
    folders: dict[tuple[str, ...], Folder] = {(): top}
    for parts, kind, path, stamp, _ in entries:
        folder = top
        for end in range(1, len(parts) + (kind == "folder")):
            if (key := tuple(parts[:end])) not in folders:
                folders[key] = Folder(key[-1], "", folder.label_of(key[-1]), folder)
                folder.folders.append(folders[key])
            folder = folders[key]
        if kind == "file":
            folder.files.append(Stored(parts[-1], folder, stamp, path))
        elif kind != "folder":
            folder.others.append((parts[-1], kind))
    for folder in folders.values():
        folder.folders.sort(key=lambda child: child.name)
        folder.files.sort(key=lambda file: file.name)
    return top


class Budget:
    """The limits hold for a file of the source together with all that is nested in it."""

    def __init__(self) -> None:
        self._left: dict[File, Allowance] = {}

    def allowance(self, file: File) -> Allowance:
        if not (around := file.containers):
            self._left[file] = allowance_for(file.size)
            return self._left[file]
        levels = file.label.count("/") - around[-1].label.count("/")
        return self._left[around[-1]]._replace(levels=MAX_LEVELS - levels)

    def spend(self, file: File, entries: list[Entry]) -> Allowance:
        """What is left afterwards; below zero if files opened side by side took too much."""
        outermost = [file, *file.containers][-1]
        left = self._left[outermost]
        size = sum(entry.stamp[0] for entry in entries)
        self._left[outermost] = Allowance(left.entries - len(entries), left.size - size)
        return self._left[outermost]
