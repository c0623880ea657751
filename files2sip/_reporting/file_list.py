"""<name>.files.csv: a row for every entry that was found."""

from collections.abc import Iterator
from itertools import groupby

from files2sip._packing.metadata import timestamp
from files2sip._planning.plan import Item, Plan, items_in
from files2sip._reporting import cells
from files2sip._reporting.cells import inert
from files2sip._reporting.ledger import places_in
from files2sip._sources.inventory import Generated
from files2sip._standard.model import Package, PackageFile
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
        writer = cells.writer(file)
        writer.writerow(COLUMNS)
        for place in places_in(plan, part):
            reason = "merged" if not place.path else "renamed" if place.renamed else ""
            row = (inert(visible(place.source.label)), "folder", "packaged", reason, "", place.path)
            writer.writerow(row + ("",) * 6)
        writer.writerows(_files(part, first_of, language))
        for source, kind, size, reason, detail in plan.omissions if part is plan.parts[0] else ():
            said = inert(detail.render(language))
            writer.writerow((inert(source), kind, "left out", reason, said, "", size, *("",) * 5))


def _files(
    part: Package, first_of: dict[PackageFile, str], language: str
) -> Iterator[list[object]]:
    for folder in part.content.walk():
        for source, group in groupby(items_in(folder), lambda item: item.source):
            if isinstance(source, Generated):
                continue
            item, *more = group
            row = _row(item, first_of)
            if (conversion := source.conversion) and (more or item.payload is not source):
                rows = [row, *(_row(other, first_of) for other in more)]
                row[5:] = (
                    " | ".join(map(str, column)).strip(" |")
                    for column in list(zip(*rows, strict=True))[5:]
                )
                said = getattr(conversion, "target", None)
                row[3:5] = "converted", said.render(language) if said else ""
            yield row


def _row(item: Item, first_of: dict[PackageFile, str]) -> list[object]:
    facts, source = item.facts, item.source
    return [
        inert(visible(source.label)),
        "file",
        "packaged",
        "renamed" if item.name != item.original else "",
        "",
        item.path,
        item.size,
        timestamp(source.mtime_ns // 1_000_000_000),
        item.checksum,
        facts.mime if facts else "",
        facts.puid if facts else "",
        inert(first_of[item]) if item in first_of else "",
    ]
