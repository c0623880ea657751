"""The account of a plan: what was packaged, renamed and left out."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from files2sip._planning.item import Item
from files2sip._planning.plan import Omission, Place, Plan, items_in
from files2sip._planning.protection import closures
from files2sip._sources.inventory import File, Folder
from files2sip._standard.model import Package, PackageFile, Unit
from files2sip._standard.periods import Period, span
from files2sip._standard.results import Counts
from files2sip._wording.text import visible


def _sources(package: Package) -> Iterator[Item]:
    """One item for each file of the source, which a conversion may have made several."""
    last = None
    for folder in package.content.walk():
        for item in items_in(folder):
            if item.source is not last and item.original is not None:
                yield item
            last = item.source


def count(plan: Plan, package: Package) -> Counts:
    """What was left out counts with the whole, or its first part."""
    if package not in plan.counted:
        plan.counted[package] = _count(plan, package)
    return plan.counted[package]


def _count(plan: Plan, package: Package) -> Counts:
    places, opened = list(places_in(plan, package)), [file for file, _ in opened_in(plan, package)]
    files = Counter(item.renamed for item in _sources(package))
    omissions = omissions_of(plan, package)
    left_out = [omission.path for omission in omissions if omission.kind == "file"]
    packaged, unpacked = files.total() + len(opened), 0
    if containers := containers_of(plan):
        labels = (visible(f.label) for f in (*(i.source for i in _sources(package)), *opened))
        unpacked = sum(not containers.isdisjoint(folders_above(p)) for p in (*labels, *left_out))
    return Counts(
        found=packaged + len(places) + len(omissions),
        files=packaged,
        folders=len(places),
        renamed=files[True] + sum(place.renamed for place in places),
        left_out=len(omissions),
        source_files=packaged + len(left_out) - unpacked,
        unpacked=unpacked,
        opened=len(opened),
        files_left_out=len(left_out),
    )


def omissions_of(plan: Plan, package: Package) -> list[Omission]:
    return plan.omissions if package in (plan.whole, plan.parts[0]) else []


def folders_above(label: str) -> Iterator[str]:
    """From the inside out; opened files are among them."""
    while label := label.rpartition("/")[0]:
        yield label


def source_folders(plan: Plan) -> Iterator[Folder]:
    """All folders of the source, also those that are left out."""
    for root in (folder for folder in plan.places if folder.parent is None):
        yield from root.walk()


def containers_of(plan: Plan) -> set[str]:
    """The labels of the files of the source that were opened."""
    folders = source_folders(plan) if plan.mapping.convert else ()
    files = (file for folder in folders for file in folder.files)
    return {visible(file.label) for file in files if file.converted and file.converted.entries}


def places_in(plan: Plan, package: Package) -> Iterator[Place]:
    """The source's folders that this package has something of, merged ones included."""
    return (place for place in _all_places(plan, package) if not place.source.opened_from)


def opened_in(plan: Plan, package: Package) -> Iterator[tuple[File, Place]]:
    """The opened files of which this package has entries only, each with their folder."""
    if not plan.mapping.convert:
        return
    opened = [(p.source.opened_from, p) for p in _all_places(plan, package) if p.source.opened_from]
    own = {item.source for item in _sources(package)} if opened else set()
    yield from ((file.found_as, place) for file, place in opened if file.found_as not in own)


def _all_places(plan: Plan, package: Package) -> Iterator[Place]:
    seen: set[Folder] = set()
    for folder in package.content.walk():
        for own in dict.fromkeys(item.source.folder for item in items_in(folder)):
            chain, above = [], own
            while above.parent and above not in seen:
                seen.add(above)
                chain.append(plan.places[above])
                above = above.parent
            yield from reversed(chain)


def renames(plan: Plan, package: Package) -> Iterator[tuple[str, str]]:
    """Source path and package path."""
    for place in places_in(plan, package):
        if place.renamed:
            yield visible(place.source.label), place.path
    yield from ((visible(item.label), item.path) for item in _sources(package) if item.renamed)


class Total(NamedTuple):
    """What a unit holds, with all below it."""

    files: int
    size: int
    period: Period | None


def totals(root: Unit) -> dict[Unit, Total]:
    """What lies in and below each unit. A position has the period around its dossiers."""
    units = list(root.walk())
    shared = {file for unit in units for file in unit.further_files}
    sums: dict[Unit, Total] = {}
    shares: dict[Unit, set[PackageFile]] = {}
    for unit in reversed(units):
        below = [sums[child] for child in unit.children]
        files = len(unit.files) + sum(total.files for total in below)
        size = sum(file.size for file in unit.files) + sum(total.size for total in below)
        if shared:  # a file of several dossiers counts once in the unit above them
            met = [file for file in unit.files if file in shared]
            met += (file for child in unit.children for file in shares.pop(child))
            shares[unit] = set(met)
            files -= len(met) - len(shares[unit])
            size -= sum(file.size for file in met) - sum(file.size for file in shares[unit])
        period = unit.period or span(moment for total in below for moment in total.period or ())
        sums[unit] = Total(files, size, period)
    return sums


class Filing(NamedTuple):
    """Where a unit stands. `dossiers` are the titles from the outermost dossier down to it."""

    unit: Unit
    position: Unit | None
    dossiers: tuple[str, ...]
    closure: str


def filings(submission: Unit) -> dict[Unit, Filing]:
    """For every unit, in the order of the description."""
    in_force, found = closures(submission), dict[Unit, Filing]()
    waiting = [Filing(submission, None, (), "")]
    while waiting:
        unit, position, dossiers, _ = waiting.pop()
        position = unit if unit.level == "position" else position
        dossiers += (unit.text("titel"),) * (unit.level == "dossier")
        years = str(in_force[unit].years) if unit in in_force else ""
        found[unit] = Filing(unit, position, dossiers, years)
        waiting += (Filing(child, position, dossiers, "") for child in reversed(unit.children))
    return found
