"""The survey of the source: its folders by weight, the largest ones, and equal files."""

import heapq
from typing import Any

from files2sip._sources.inventory import File, Folder
from files2sip._standard.names import is_named_like_a_copy
from files2sip._wording.text import visible
from files2sip._workbench.overview import CLASSES, FATES, FORMATS, Overview

_LEAST_SHARE = 1 / 120  # of the whole height; smaller entries share a cell
_LARGEST, _TWINS, _COPIES = 10, 20, 10


def survey(overview: Overview, path: str, depth: int, *, by_size: bool) -> dict[str, Any]:
    """Of the folder `path`, and `depth` levels below it."""
    top = overview.folders.get(path, overview.root)

    def weight(entry: File | Folder) -> int:
        if isinstance(entry, File):
            return entry.size if by_size else 1
        return overview.tally(entry).size if by_size else overview.tally(entry).files

    least = max(weight(top) * _LEAST_SHARE, 1)

    def cell(entry: File | Folder, levels: int) -> dict[str, Any]:
        tally, inside = overview.tally(entry), list[File | Folder]()
        if isinstance(entry, Folder) and levels:
            inside = [*entry.folders, *entry.files]
        shown = sorted((one for one in inside if weight(one) >= least), key=weight, reverse=True)
        amounts = tally.sizes if by_size else tally.counts
        return _about(overview, entry) | {
            "weight": weight(entry),
            "shares": {name: amounts[part] for name, part in CLASSES.items()},
            "children": [cell(one, levels - 1) for one in shown],
            "smaller": len(inside) - len(shown),
        }

    def own_weight(folder: Folder) -> int:
        return sum(map(weight, folder.files))

    largest = heapq.nlargest(_LARGEST, filter(own_weight, top.walk()), key=own_weight)
    return {
        "top": cell(top, depth),
        "classes": {"fate": FATES, "format": list(FORMATS), "age": overview.years},
        "largest": [
            _about(overview, folder)
            | {"files": len(folder.files), "bytes": sum(file.size for file in folder.files)}
            for folder in largest
        ],
        "twins": _twins(overview, top),
    }


def _about(overview: Overview, entry: File | Folder) -> dict[str, Any]:
    tally = overview.tally(entry)
    return {
        "path": visible(entry.label),
        "name": visible(entry.name),
        "folder": isinstance(entry, Folder),
        "files": tally.files,
        "bytes": tally.size,
    }


def _twins(overview: Overview, top: Folder) -> dict[str, Any] | None:
    """The groups with a file in this folder, by the space that their copies take."""
    if overview.preview.twins is None:
        return None
    inside = set(top.walk())
    groups = [group for group in overview.preview.twins if any(f.folder in inside for f in group)]

    def waste(group: list[File]) -> int:
        return group[0].size * (len(group) - 1)

    def paths(group: list[File]) -> list[str]:
        ranked = ((f.mtime_ns // 10**9, is_named_like_a_copy(f.label), f.label) for f in group)
        return [visible(label) for *_, label in heapq.nsmallest(_COPIES, ranked)]

    return {
        "copies": sum(len(group) - 1 for group in groups),
        "bytes": sum(map(waste, groups)),
        "more": max(0, len(groups) - _TWINS),
        "groups": [
            {"paths": paths(group), "count": len(group), "bytes": waste(group)}
            for group in heapq.nlargest(_TWINS, groups, key=waste)
        ],
    }
