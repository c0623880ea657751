"""`policy.duplicates: skip`: leaves out further copies within a dossier and its subdossiers."""

from collections.abc import Iterator

from files2sip._flows.stocktaking import Stock
from files2sip._planning.item import Item
from files2sip._planning.plan import Plan
from files2sip._preparing.source_checksums import checksums_of
from files2sip._sources.inventory import File, Generated, Replaced
from files2sip._sources.outcomes import Duplicate
from files2sip._standard.model import Unit, walk
from files2sip._system.pool import Pool

# Each belongs to the file of its stem, however many equal ones there are.
_SIDECARS = (".prj", ".cpg", ".qpj", ".shx", ".dbf", ".dbt", ".fpt", ".tfw", ".jgw", ".pgw", ".xmp")


def mark_copies(plan: Plan, stock: Stock, pool: Pool) -> bool:
    """True if any file is newly marked as a copy, or has changed; then plan again."""
    groups: dict[tuple[Unit, int], dict[File, Item]] = {}
    for dossier, item in _items(plan):
        if item.source.size and not isinstance(item.source, Generated):
            groups.setdefault((dossier, item.source.size), {}).setdefault(item.source, item)
    alike = [group for group in groups.values() if len(group) > 1]
    files = [file for group in alike for file in group if not isinstance(file.outcome, Replaced)]
    checksums = checksums_of(files, plan.mapping.package.checksum, pool, stock.failures)
    marked = len(checksums) < len(files)
    for group in alike:
        originals: dict[str, File] = {}
        for file in sorted(group.keys() & checksums.keys(), key=lambda f: group[f].precedence):
            original = originals.setdefault(checksums[file], file)
            if original is not file and _may_go(file, plan, stock):
                file.outcome, marked = Duplicate(original.label), True
    return marked


def _items(plan: Plan) -> Iterator[tuple[Unit, Item]]:
    """Each with the outermost dossier around it. A mail's attachments stay with their mail."""
    units = walk(plan.whole.submission, lambda u: [] if u.level == "dossier" else u.children)
    for dossier in (unit for unit in units if unit.level == "dossier"):
        for item in dossier.all_files():
            if isinstance(item, Item) and not any(
                around.converted and around.converted.made.outputs
                for around in item.source.containers
            ):
                yield dossier, item


def _may_go(file: File, plan: Plan, stock: Stock) -> bool:
    is_needed = file in stock.inventory.fixed or file.name.lower().endswith(_SIDECARS)
    return not is_needed and plan.matcher.treatment(file).policy.duplicates == "skip"
