"""<name>.files.csv: a row for every entry that was found."""

from collections.abc import Iterator

from files2sip._converting.results import Converted
from files2sip._packing.metadata import timestamp
from files2sip._planning.plan import Item, Plan, items_in
from files2sip._reporting import cells
from files2sip._reporting.cells import cell, line
from files2sip._reporting.ledger import places_in
from files2sip._sources.inventory import File
from files2sip._standard.model import Facts, Package, PackageFile, PackageFolder
from files2sip._system.files import flush
from files2sip._wording.text import visible

COLUMNS = (
    *("source", "type", "status", "reason", "detail", "package_path", "size", "modified"),
    *("checksum", "mime_type", "puid", "duplicate_of"),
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
            file.write(line(row + ("",) * 6))
        for folder in part.content.walk():
            file.write("".join(_files(folder, first_of, language)))
        for source, kind, size, reason, detail in plan.omissions if part is plan.parts[0] else ():
            said = detail.render(language)
            file.write(line((source, kind, "left out", reason, said, "", size, *("",) * 5)))
        flush(file)


def _files(folder: PackageFolder, first_of: dict[PackageFile, str], language: str) -> Iterator[str]:
    converted: dict[File, list[Item]] = {}
    for item in items_in(folder):
        source, facts = item.source, item.facts
        if isinstance(source.conversion, Converted):
            converted.setdefault(source, []).append(item)
        elif item.original is not None and facts:  # a generated file was not found
            yield (
                f"{cell(visible(source.label))};file;packaged;"
                f"{'' if item.name == item.original else 'renamed'};;"
                f"{cell(f'{folder.path}/{item.name}')};{item.size};{_modified(source)};{item.checksum};"
                f"{facts.mime};{facts.puid};{cell(first_of[item]) if item in first_of else ''}\r\n"
            )
    for source, items in converted.items():
        assert isinstance(source.conversion, Converted)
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
        head = (
            visible(source.label),
            "file",
            "packaged",
            "converted",
            source.conversion.target.render(language),
        )
        yield line((*head, *(" | ".join(map(str, column)) for column in columns)))


def _modified(file: File) -> str:
    return timestamp(file.mtime_ns // 1_000_000_000)
