"""Cuts a submission into packages, between dossiers."""

from collections import Counter
from collections.abc import Container, Iterator
from dataclasses import dataclass, field, replace
from html import escape
from typing import NamedTuple

from files2sip._planning.item import Item
from files2sip._standard.findings import Finding, error, note, warning
from files2sip._standard.levels import GEVER
from files2sip._standard.limits import DOCUMENTATION
from files2sip._standard.model import Package, PackageFile, PackageFolder, Reference, Unit
from files2sip._wording.text import byte_size

# Upper bounds of the markup in metadata.xml and of the records in a ZIP, without users' text.
_FILE, _CONVERSION, _FOLDER, _UNIT, _FIELD, _FRAME = 720, 620, 80, 120, 200, 3000
_REFERENCE, _GEVER_PROPERTIES = 120, 100
_ZIP_ENTRY = 150 + 2 * 180


class _Load(NamedTuple):
    """What something adds to a package: bytes, markup included, and files."""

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


@dataclass
class _Group:
    """The pieces of one part. `counted` are its units, folders and shared files."""

    load: _Load
    pieces: list[_Piece] = field(default_factory=list)
    counted: set[object] = field(default_factory=set)


def _length(text: object) -> int:
    return len(escape(str(text)).encode())


def _described(fields: object) -> int:
    if isinstance(fields, dict):
        return sum(_FIELD + _length(name) + _described(value) for name, value in fields.items())
    return sum(_FIELD + _length(v) for v in fields) if isinstance(fields, list) else _length(fields)


@dataclass
class Splitter:
    """`size` and `files` are the most that one part may have."""

    whole: Package
    size: int
    files: int
    is_zip: bool
    is_database: bool
    findings: list[Finding] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._parents = {c: f for f in self.whole.contents.walk() for c in f.folders}
        self._is_gever = self.whole.kind == GEVER
        self._shared = {f for unit in self.whole.submission.walk() for f in unit.further_files}
        # Each part has the provenance, and in GEVER the whole classification (M_4.8-2).
        submission = self.whole.submission
        self._constant = list(
            _above_dossiers(submission) if self._is_gever else submission.children[:1]
        )
        self._entry = _ZIP_ENTRY if self.is_zip else 0

    def split(self) -> list[Package]:
        """The parts, still under the name of the whole. Each repeats a database's documentation."""
        whole = self.whole
        dossiers = list(_dossiers(whole.submission, ()))
        repeated = [piece for piece in dossiers if self.is_database and _is_documentation(piece)]
        own = [piece for piece in dossiers if piece not in repeated]
        header = list(whole.contents.folders[0].all_files())
        idle = list(_above_dossiers(whole.submission))
        frame = self._load(self._constant, header, set())
        frame = _Load(frame.size + _FRAME + _described(whole.fields), frame.files)
        everything = set[object](self._constant)
        if self._fits(frame, self._weigh(dossiers, everything), self._load(idle, [], everything)):
            return [whole]
        frame = _sum(frame, self._weigh(repeated, set()))
        groups = self._groups([small for piece in own for small in self._cut(piece, frame)], frame)
        if self.findings or not groups:
            return [whole]
        parts = [self._part([*repeated, *group.pieces]) for group in groups]
        self.findings += self._copies(parts)
        return parts

    def _groups(self, pieces: list[_Piece], frame: _Load) -> list[_Group]:
        """Dossiers without files join where there is room: a package needs at least one file."""
        groups: list[_Group] = []
        for piece in sorted(pieces, key=lambda piece: not piece.files()):
            if any(
                self._join(group, piece) for group in (groups[-1:] if piece.files() else groups)
            ):
                continue
            if not piece.files():
                self._refuse(
                    piece, _sum(groups[-1].load if groups else frame, self._weigh([piece], set()))
                )
            groups.append(_Group(frame))
            self._join(groups[-1], piece)
        return groups

    def _join(self, group: _Group, piece: _Piece) -> bool:
        new: set[object] = set()
        load = _sum(group.load, self._weigh([piece], new, group.counted))
        if fits := self._fits(load):
            group.load = load
            group.pieces.append(piece)
            group.counted |= new
        return fits

    def _copies(self, parts: list[Package]) -> Iterator[Finding]:
        """A reference cannot lead out of its package, so a file goes wherever it is referred to."""
        files = (file for part in parts if self._shared for file in part.content.all_files())
        for file, times in Counter(file for file in files if file in self._shared).items():
            if times > 1:
                yield note("M_4.12-1", file.label, "reference.copied", count=times)

    def _fits(self, *loads: _Load) -> bool:
        total = _sum(*loads)
        return total.size <= self.size and total.files <= self.files

    def _weigh(self, pieces: list[_Piece], new: set[object], old: Container[object] = ()) -> _Load:
        return _sum(*(self._load(list(p.units()), p.files(), new, old) for p in pieces))

    def _load(
        self,
        units: list[Unit],
        files: list[PackageFile],
        new: set[object],
        old: Container[object] = (),
    ) -> _Load:
        """What is in `new` or `old` is in the package already; the rest is added to `new`."""
        size = sum(_unit_size(unit) for unit in units if unit not in new and unit not in old)
        new.update(units)
        count = 0
        for file in files:
            if file in self._shared:
                if file in new or file in old:
                    continue
                new.add(file)
            size, count = size + self._file_size(file), count + 1
            folder: PackageFolder | None = file.folder
            while folder and folder not in new and folder not in old:
                new.add(folder)
                size += _FOLDER + self._entry + len(folder.name) + _length(folder.original)
                folder = self._parents.get(folder)
        return _Load(size, count)

    def _file_size(self, file: PackageFile) -> int:
        size = file.size + _FILE + self._entry + len(file.name) + _length(file.original)
        if isinstance(file, Item) and file.payload is not file.source:
            size += _CONVERSION
        if isinstance(file, Item) and self._is_gever:
            size += _GEVER_PROPERTIES + _length(file.label) + _length(file.payload.name)
        return size

    def _cut(self, piece: _Piece, frame: _Load) -> Iterator[_Piece]:
        load = self._weigh([piece], set())
        subdossiers = [child for child in piece.dossier.children if child.level == "dossier"]
        if self._fits(frame, load):
            yield piece
        elif piece.whole and subdossiers:
            if piece.dossier.files or len(subdossiers) < len(piece.dossier.children):
                yield from self._cut(piece._replace(whole=False), frame)
            for child in subdossiers:
                yield from self._cut(_Piece(child, True, (*piece.above, piece.dossier)), frame)
        else:
            self._refuse(piece, _sum(frame, load))

    def _refuse(self, piece: _Piece, total: _Load) -> None:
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
        units.update(self._constant)
        holders = {unit for piece in pieces for unit in piece.units() if unit not in piece.above}
        files = {file for unit in holders for file in unit.files}
        files.update(self.whole.contents.folders[0].all_files())

        def unit_copy(unit: Unit) -> Unit:
            children = [unit_copy(child) for child in unit.children if child in units]
            own = list(unit.files) if unit in holders else []
            references = {
                f: self._kept(f, unit.references[f], files) for f in own if f in unit.references
            }
            return replace(
                unit, fields=dict(unit.fields), children=children, files=own, references=references
            )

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

    def _kept(self, file: PackageFile, reference: Reference, files: set[PackageFile]) -> Reference:
        if (subject := reference.information) is None or subject in files:
            return reference
        self.findings.append(warning("M_4.12-1", file.label, "reference.cut", name=subject.label))
        return reference._replace(information=None)


def _unit_size(unit: Unit) -> int:
    attributes = (_length(r.version + r.reihung) for r in unit.references.values())
    return _UNIT + _described(unit.fields) + sum(_REFERENCE + length for length in attributes)


def _above_dossiers(unit: Unit) -> Iterator[Unit]:
    if unit.level != "dossier":
        yield unit
        for child in unit.children:
            yield from _above_dossiers(child)


def _sum(*loads: _Load) -> _Load:
    return _Load(sum(load.size for load in loads), sum(load.files for load in loads))


def _dossiers(unit: Unit, above: tuple[Unit, ...]) -> Iterator[_Piece]:
    if unit.level == "dossier":
        yield _Piece(unit, True, above)
    else:
        for child in unit.children:
            yield from _dossiers(child, (*above, unit))


def _is_documentation(piece: _Piece) -> bool:
    files = piece.files()
    return bool(files) and all(file.path.startswith(f"content/{DOCUMENTATION}/") for file in files)
