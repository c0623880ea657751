"""<name>.files.csv: a row for every entry that was found."""

from collections import Counter
from collections.abc import Iterator

from files2sip._packing.metadata import all_modified, modified
from files2sip._planning.item import Item, columns_of
from files2sip._planning.plan import Omission, Place, Plan, items_in
from files2sip._reporting import cells, ledger
from files2sip._reporting.cells import cell, line
from files2sip._sources.inventory import Converted, File, Replaced
from files2sip._standard.facts import Facts
from files2sip._standard.model import Package, PackageFile, PackageFolder
from files2sip._system.files import flush
from files2sip._wording.text import visible

SUFFIX = ".files.csv"
COLUMNS = (
    *("source", "type", "status", "reason", "detail", "package_path", "size", "modified"),
    *("checksum", "mime_type", "puid", "duplicate_of", "comparison", "entries_left_out"),
    *("dossier", "position", "closure_period"),
)
_UNFILED = ";;\r\n"


def write_file_list(
    path: str, plan: Plan, part: Package, twins: dict[PackageFile, list[PackageFile]], language: str
) -> None:
    """What was left out is listed with the first part."""
    rows = _Rows(plan, part, twins, language)
    with open(path, "w", encoding="utf-8", newline="") as file:
        file.write(cells.as_csv([COLUMNS]).decode())
        file.writelines(map(_folder, ledger.places_in(plan, part)))
        file.writelines(rows.opened(*pair) for pair in ledger.opened_in(plan, part))
        for folder in part.content.walk():
            file.write("".join(rows.files(folder)))
        file.writelines(_left_out(plan, ledger.omissions_of(plan, part), language))
        flush(file)


def _row(*values: object) -> str:
    return line(values + ("",) * (len(COLUMNS) - len(values)))


def _folder(place: Place) -> str:
    reason = "merged" if not place.path else "renamed" if place.renamed else ""
    return _row(visible(place.source.label), "folder", "packaged", reason, "", place.path)


def _left_out(plan: Plan, omissions: list[Omission], language: str) -> Iterator[str]:
    """With the time of each file, by which `reconcile` sees that it has changed since."""
    homes = {omission.path.rpartition("/")[0] for omission in omissions}
    paths = {omission.path for omission in omissions}
    files = (f for d in ledger.source_folders(plan) if visible(d.label) in homes for f in d.files)
    times = {
        label: modified(file)
        for file in files
        if (label := visible(file.label)) in paths and not file.trouble
    }
    for one in omissions:
        about = one.reason, one.detail.render(language), "", one.size, times.get(one.path)
        yield _row(one.path, one.kind, "left out", *about)


def _ends(plan: Plan, part: Package) -> list[str]:
    """The last three cells for each file, by its number. They are made once for each unit."""
    ends = [_UNFILED] * (1 + sum(len(folder.files) for folder in plan.whole.content.walk()))
    for unit, position, dossiers, closure in ledger.filings(part.submission).values():
        if unit.files:
            end = line((" / ".join(dossiers), position.title if position else "", closure))
            further = set(unit.further_files)
            for file in unit.files:
                if ends[number := file.number] is _UNFILED or file not in further:
                    ends[number] = end
    return ends


class _Rows:
    """Writes the rows of packaged files."""

    def __init__(
        self, plan: Plan, part: Package, twins: dict[PackageFile, list[PackageFile]], language: str
    ) -> None:
        self._language, self._ends = language, _ends(plan, part)
        self._first_of = {o: visible(first.label) for first, rest in twins.items() for o in rest}
        omitted = plan.omissions if plan.mapping.convert else ()
        self._left_out_below = Counter(
            above for o in omitted if o.kind != "folder" for above in ledger.folders_above(o.path)
        )

    def files(self, folder: PackageFolder) -> Iterator[str]:
        first_of, ends = self._first_of, self._ends
        derived: dict[File, list[Item]] = {}
        items = items_in(folder)
        sources = [item.source for item in items]
        numbers, names, checksums = columns_of(items)
        labels = cells.all_as_cells([source.label for source in sources])
        paths = cells.all_as_cells([f"{folder.path}/{name}" for name in names])
        columns = items, sources, numbers, names, checksums, labels, paths, all_modified(sources)
        for item, source, number, name, checksum, label, path, time in zip(*columns, strict=True):
            facts = item.payload.facts
            if source.outcome and isinstance(source.outcome, Converted | Replaced):
                derived.setdefault(source, []).append(item)
            elif item.original is not None and facts:  # a generated file was not found
                yield (
                    f"{label};file;packaged;"
                    f"{'' if name == item.original else 'renamed'};;"
                    f"{path};{item.size};{time};"
                    f"{checksum};{facts.guess or facts.mime};{facts.puid};"
                    f"{cell(first_of[item]) if item in first_of else ''};;;"
                    f"{ends[number]}"
                )
        yield from (self._derived(source, own) for source, own in derived.items())

    def _derived(self, source: File, items: list[Item]) -> str:
        found = [item.facts or Facts() for item in items]
        columns: list[list[object]] = [
            [item.path for item in items],
            [item.size for item in items],
            [modified(source)],
            [item.checksum for item in items],
            [known.guess or known.mime for known in found],
            [known.puid for known in found],
            [self._first_of[item] for item in items if item in self._first_of],
        ]
        joined = (" | ".join(map(str, column)) for column in columns)
        start = line((*self._head(source), *joined, *self._outcome(source)))
        return f"{start[:-2]};{self._ends[items[0].number]}"

    def opened(self, file: File, place: Place) -> str:
        facts = file.basis.facts or Facts()
        about = file.size, modified(file), file.source_checksum, facts.mime, facts.puid
        return _row(*self._head(file), place.path, *about, "", *self._outcome(file))

    def _head(self, file: File) -> tuple[str, ...]:
        reason, detail = "opened", ""
        if isinstance(file.outcome, Replaced):
            reason, detail = "replaced", visible(file.outcome.name)
        elif file.converted and file.converted.made.outputs:
            reason, detail = "converted", file.converted.made.target.render(self._language)
        return visible(file.label), "file", "packaged", reason, detail

    def _outcome(self, file: File) -> tuple[object, object]:
        if not (converted := file.converted):
            return "", ""
        left_out = self._left_out_below[visible(file.label)] if converted.entries else ""
        return converted.made.comparison, left_out
