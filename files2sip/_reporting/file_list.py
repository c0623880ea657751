"""<name>.files.csv: a row for every entry that was found."""

from collections.abc import Iterator

from files2sip._packing.metadata import timestamp
from files2sip._planning.plan import Item, Place, Plan, items_in
from files2sip._reporting import cells
from files2sip._reporting.cells import cell, line
from files2sip._reporting.ledger import opened_in, places_in
from files2sip._sources.inventory import Converted, File, Replaced
from files2sip._standard.facts import Facts
from files2sip._standard.model import Package, PackageFile, PackageFolder
from files2sip._system.files import flush
from files2sip._wording.text import visible

COLUMNS = (
    *("source", "type", "status", "reason", "detail", "package_path", "size", "modified"),
    *("checksum", "mime_type", "puid", "duplicate_of", "comparison"),
)


def write_file_list(
    path: str, plan: Plan, part: Package, twins: dict[PackageFile, list[PackageFile]], language: str
) -> None:
    """What was left out is listed with the first part."""
    first_of = {other: visible(first.label) for first, others in twins.items() for other in others}
    with open(path, "w", encoding=cells.ENCODING, newline="") as file:
        file.write(line(COLUMNS))
        for place in places_in(plan, part):
            reason = "merged" if not place.path else "renamed" if place.renamed else ""
            row = (visible(place.source.label), "folder", "packaged", reason, "", place.path)
            file.write(line(row + ("",) * 7))
        file.writelines(_opened(*pair, language) for pair in opened_in(plan, part))
        for folder in part.content.walk():
            file.write("".join(_files(folder, first_of, language)))
        for source, kind, size, reason, detail in plan.omissions if part is plan.parts[0] else ():
            said = detail.render(language)
            file.write(line((source, kind, "left out", reason, said, "", size, *("",) * 6)))
        flush(file)


def _files(folder: PackageFolder, first_of: dict[PackageFile, str], language: str) -> Iterator[str]:
    derived: dict[File, list[Item]] = {}
    for item in items_in(folder):
        source, facts = item.source, item.facts
        if isinstance(source.outcome, Converted | Replaced):
            derived.setdefault(source, []).append(item)
        elif item.original is not None and facts:  # a generated file was not found
            yield (
                f"{cell(visible(source.label))};file;packaged;"
                f"{'' if item.name == item.original else 'renamed'};;"
                f"{cell(f'{folder.path}/{item.name}')};{item.size};{_modified(source)};{item.checksum};"
                f"{facts.mime};{facts.puid};{cell(first_of[item]) if item in first_of else ''};\r\n"
            )
    for source, items in derived.items():
        found = [item.facts or Facts() for item in items]
        columns: list[list[object]] = [
            [item.path for item in items],
            [item.size for item in items],
            [_modified(source)],
            [item.checksum for item in items],
            [known.mime for known in found],
            [known.puid for known in found],
            [first_of[item] for item in items if item in first_of],
        ]
        cells = (" | ".join(map(str, column)) for column in columns)
        yield line((*_head(source, language), *cells, _comparison(source)))


def _opened(file: File, place: Place, language: str) -> str:
    facts = file.basis.facts or Facts()
    about = file.size, _modified(file), file.source_checksum, facts.mime, facts.puid
    return line((*_head(file, language), place.path, *about, "", _comparison(file)))


def _head(file: File, language: str) -> tuple[str, ...]:
    reason, detail = "opened", ""
    if isinstance(file.outcome, Replaced):
        reason, detail = "replaced", visible(file.outcome.name)
    elif file.converted and file.converted.made.outputs:
        reason, detail = "converted", file.converted.made.target.render(language)
    return visible(file.label), "file", "packaged", reason, detail


def _comparison(file: File) -> str:
    return file.converted.made.comparison if file.converted else ""


def _modified(file: File) -> str:
    return timestamp(file.mtime_ns // 1_000_000_000)
