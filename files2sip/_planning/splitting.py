"""Cuts a submission into packages, between dossiers."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from html import escape
from typing import NamedTuple

from files2sip._planning.plan import Item
from files2sip._standard.findings import Finding, error
from files2sip._standard.limits import DOCUMENTATION
from files2sip._standard.model import Package, PackageFile, PackageFolder, Unit
from files2sip._wording.text import byte_size

# Upper bounds of the markup in metadata.xml and of the records in a ZIP, without users' text.
_FILE, _CONVERSION, _FOLDER, _UNIT, _FIELD, _FRAME = 720, 620, 80, 120, 200, 3000
_ZIP_ENTRY = 150 + 2 * 180


class _Load(NamedTuple):
    size: int
    files: int


class _Piece(NamedTuple):
    """A dossier, with its subdossiers if `whole`. `above` are the units that lead to it."""

    dossier: Unit
    whole: bool
    above: tuple[Unit, ...]

    def units(self) -> Iterator[Unit]:
        yield from (*self.above, self.dossier)
        for child in self.dossier.children:
            if self.whole or child.level != "dossier":
                yield from child.walk()

    def files(self) -> list[PackageFile]:
        return [file for unit in self.units() if unit not in self.above for file in unit.files]


def _length(text: object) -> int:
    return len(escape(str(text)).encode())


def _described(fields: object) -> int:
    if isinstance(fields, dict):
        return sum(_FIELD + _length(name) + _described(value) for name, value in fields.items())
    return sum(_FIELD + _length(v) for v in fields) if isinstance(fields, list) else _length(fields)


@dataclass
class Splitter:
    whole: Package
    size: int
    files: int
    is_zip: bool
    is_database: bool
    findings: list[Finding] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._parents = {c: f for f in self.whole.contents.walk() for c in f.folders}
        self._entry = _ZIP_ENTRY if self.is_zip else 0

    def split(self) -> list[Package]:
        """The parts, still under the name of the whole. Each repeats a database's documentation."""
        whole = self.whole
        dossiers = list(_dossiers(whole.submission, ()))
        shared = [piece for piece in dossiers if self.is_database and _is_documentation(piece)]
        own = [piece for piece in dossiers if piece not in shared]
        header = list(whole.contents.folders[0].all_files())
        frame = self._load(list(whole.submission.children[:1]), header, set())
        frame = _Load(frame.size + _FRAME + _described(whole.fields), frame.files)
        idle = [
            unit for unit in whole.submission.walk() if unit.level not in ("dossier", "document")
        ]
        if self._fits(frame, self._weigh(dossiers, set()), self._load(idle, [], set())):
            return [whole]
        frame = _sum(frame, self._weigh(shared, set()))
        groups: list[list[_Piece]] = []
        load, counted = frame, set[object]()
        for piece in (small for dossier in own for small in self._cut(dossier, frame)):
            added = self._weigh([piece], counted)
            if not groups or not self._fits(load, added):
                groups.append(list(shared))
                load, counted = frame, set()
                added = self._weigh([piece], counted)
            groups[-1].append(piece)
            load = _sum(load, added)
        return [whole] if self.findings or not groups else [self._part(group) for group in groups]

    def _fits(self, *loads: _Load) -> bool:
        total = _sum(*loads)
        return total.size <= self.size and total.files <= self.files

    def _weigh(self, pieces: list[_Piece], counted: set[object]) -> _Load:
        return _sum(*(self._load(list(piece.units()), piece.files(), counted) for piece in pieces))

    def _load(self, units: list[Unit], files: list[PackageFile], counted: set[object]) -> _Load:
        """Units and folders in `counted` are in the package already."""
        size = sum(_UNIT + _described(unit.fields) for unit in units if unit not in counted)
        counted.update(units)
        for file in files:
            size += file.size + _FILE + self._entry + len(file.name) + _length(file.original)
            if isinstance(file, Item) and file.payload is not file.source:
                size += _CONVERSION
            folder: PackageFolder | None = file.folder
            while folder and folder not in counted:
                counted.add(folder)
                size += _FOLDER + self._entry + len(folder.name) + _length(folder.original)
                folder = self._parents.get(folder)
        return _Load(size, len(files))

    def _cut(self, piece: _Piece, frame: _Load) -> Iterator[_Piece]:
        load = self._weigh([piece], set())
        subdossiers = [child for child in piece.dossier.children if child.level == "dossier"]
        if self._fits(frame, load):
            yield piece
        elif piece.whole and subdossiers:
            if (own := piece._replace(whole=False)).files():
                yield from self._cut(own, frame)
            for child in subdossiers:
                yield from self._cut(_Piece(child, True, (*piece.above, piece.dossier)), frame)
        else:
            total = _sum(frame, load)
            self.findings.append(
                error(
                    "S_5.1-1" if total.size > self.size else "S_5.2-1",
                    piece.dossier.label,
                    "split.too-large",
                    title=piece.dossier.title,
                    size=byte_size(total.size),
                    count=total.files,
                    max_size=byte_size(self.size),
                    max_count=self.files,
                )
            )

    def _part(self, pieces: list[_Piece]) -> Package:
        units = {unit for piece in pieces for unit in piece.units()}
        units.add(self.whole.submission.children[0])
        files = {file for piece in pieces for file in piece.files()}
        files.update(self.whole.contents.folders[0].all_files())

        def unit_copy(unit: Unit) -> Unit:
            children = [unit_copy(child) for child in unit.children if child in units]
            own = [file for file in unit.files if file in files]
            return replace(unit, fields=dict(unit.fields), children=children, files=own)

        folders: set[PackageFolder] = set()
        for file in files:
            above: PackageFolder | None = file.folder
            while above and above not in folders:
                folders.add(above)
                above = self._parents.get(above)

        def folder_copy(folder: PackageFolder) -> PackageFolder:
            children = [folder_copy(child) for child in folder.folders if child in folders]
            return replace(folder, folders=children, files=[f for f in folder.files if f in files])

        contents, submission = folder_copy(self.whole.contents), unit_copy(self.whole.submission)
        return replace(self.whole, contents=contents, submission=submission)


def _sum(*loads: _Load) -> _Load:
    return _Load(sum(load.size for load in loads), sum(load.files for load in loads))


def _dossiers(unit: Unit, above: tuple[Unit, ...]) -> Iterator[_Piece]:
    if unit.level == "dossier":
        yield _Piece(unit, True, above)
    else:
        for child in unit.children:
            yield from _dossiers(child, (*above, unit))


def _is_documentation(piece: _Piece) -> bool:
    return all(file.path.startswith(f"content/{DOCUMENTATION}/") for file in piece.files())
