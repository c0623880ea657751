"""The folders and names of a GEVER package: d000001 for a dossier, p000001 for a file (S_5.6)."""

import posixpath
import re
from collections.abc import Iterator
from itertools import count

from files2sip._planning.item import Item
from files2sip._planning.plan import Place
from files2sip._sources.inventory import File, Folder
from files2sip._standard.findings import Finding, note, warning
from files2sip._standard.model import PackageFile, PackageFolder, Unit
from files2sip._standard.names import split_extension

_LAST_NUMBER = 999_999
_FOLDER_LENGTH, _LONGEST_NAME = len("d000001/"), len("p000001.123456789")
# Programs find these files' companions by their common stem.
_HAS_COMPANIONS = re.compile(r"\.(shp|tab|mif|tfw|tifw|jgw|pgw|j2w|wld)\Z", re.IGNORECASE)


class GeverLayout:
    """Numbers the folders and files. `room` is how long a path may be after `content/`."""

    def __init__(self, places: dict[Folder, Place], folder_files: int, room: int) -> None:
        self._places, self._folder_files = places, folder_files
        self._by_label = {folder.label: place for folder, place in places.items()}
        self._deepest = (room - _LONGEST_NAME) // _FOLDER_LENGTH - 1  # one level for subdividing
        self._folders, self._files = _names("d"), _names("p")
        self.findings: list[Finding] = []

    def arrange(self, content: PackageFolder, submission: Unit, fixed: set[File]) -> None:
        """Lay out the files anew. `fixed` are those that a SIARD file knows by name."""
        for place in self._places.values():
            place.folders, place.files, place.name = [], [], place.original or place.name
        content.folders = []
        self._dossiers(submission, content, 1)
        content.set_paths()
        for item in (file for file in content.all_files() if isinstance(file, Item)):
            for opened in _opened_around(item.source):
                place, here = self._places[opened], item.folder.path
                place.path = posixpath.commonpath([place.path or here, here])
            if item.source in fixed or _HAS_COMPANIONS.search(item.payload.name):
                self.findings.append(warning("S_5.6-3", item.label, "gever.companions"))

    def _dossiers(self, unit: Unit, outer: PackageFolder, depth: int) -> None:
        for dossier in unit.below("dossier"):
            if next(dossier.all_files(), None) is None:
                continue  # paper: a folder would be empty
            folder = self._by_label.pop(dossier.key, None) or PackageFolder("")
            folder.name = next(self._folders)
            folder.original = folder.original or " ".join(dossier.text("titel").split())
            outer.folders.append(folder)
            self._fill(folder, list(dossier.own_files()), dossier.label)
            self._dossiers(dossier, folder if depth < self._deepest else outer, depth + 1)
            if not folder.files and not folder.folders:  # its subdossiers lie beside it
                outer.folders.remove(folder)

    def _fill(self, folder: PackageFolder, files: list[PackageFile], label: str) -> None:
        most = self._folder_files
        groups = [files[at : at + most] for at in range(0, len(files), most)]
        if len(groups) > 1:
            folder.folders = [PackageFolder(next(self._folders)) for _ in groups]
            values = {"count": len(files), "folders": len(groups)}
            self.findings.append(note("S_5.2-2", label, "name.subdivided", **values))
        for home, group in zip(folder.folders or [folder], groups, strict=False):
            home.files = group
            for file in group:
                file.folder, file.name = home, next(self._files) + split_extension(file.name)[1]


def _names(letter: str) -> Iterator[str]:
    """Only a submission that is split has more entries than numbers; each part has fewer."""
    return (f"{letter}{number % _LAST_NUMBER + 1:06}" for number in count())


def _opened_around(file: File) -> Iterator[Folder]:
    folder: Folder | None = file.folder if file.containers else None
    while folder:
        if folder.opened_from:
            yield folder
        folder = folder.parent
