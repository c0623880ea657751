"""The account of a plan: what was packaged, renamed and left out."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from files2sip._planning.plan import Item, Place, Plan, items_in
from files2sip._sources.inventory import File, Folder
from files2sip._standard.model import Package, Unit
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
    places, files = (
        list(places_in(plan, package)),
        Counter(item.renamed for item in _sources(package)),
    )
    files[False] += sum(1 for _ in opened_in(plan, package))
    renamed = files[True] + sum(place.renamed for place in places)
    left_out = len(plan.omissions) if package in (plan.whole, plan.parts[0]) else 0
    found = files.total() + len(places) + left_out
    return Counts(found, files.total(), len(places), renamed, left_out)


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
        chain, above = [], items_in(folder)[0].source.folder if folder.files else None
        while above and above.parent and above not in seen:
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
    files: int
    size: int
    period: Period | None


def totals(root: Unit) -> dict[Unit, Total]:
    """What lies in and below each unit. A position has the period around its dossiers."""
    sums: dict[Unit, Total] = {}
    for unit in reversed(list(root.walk())):
        below = [sums[child] for child in unit.children]
        sums[unit] = Total(
            len(unit.files) + sum(total.files for total in below),
            sum(file.size for file in unit.files) + sum(total.size for total in below),
            unit.period or span(moment for total in below for moment in total.period or ()),
        )
    return sums
