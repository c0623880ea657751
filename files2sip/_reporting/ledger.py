"""The account of a plan: what was packaged, renamed and left out."""

from collections.abc import Iterator

from files2sip._planning.plan import Place, Plan, items_in
from files2sip._sources.inventory import Folder, Generated
from files2sip._standard.model import Package, Unit
from files2sip._standard.results import Counts
from files2sip._wording.text import visible


def count(plan: Plan) -> Counts:
    places = [place for place in plan.places.values() if place.source.parent]
    files, renamed, last = 0, sum(place.renamed for place in places), None
    for folder in plan.whole.content.walk():
        for item in items_in(folder):
            if item.source is not last and not isinstance(item.source, Generated):
                files, renamed, last = files + 1, renamed + item.renamed, item.source
    left_out = len(plan.omissions)
    return Counts(files + len(places) + left_out, files, len(places), renamed, left_out)


def places_in(plan: Plan, package: Package) -> Iterator[Place]:
    """The source's folders that this package has something of, merged ones included."""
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
    for folder in package.content.walk():
        yield from ((visible(item.label), item.path) for item in items_in(folder) if item.renamed)


def totals(root: Unit) -> dict[Unit, tuple[int, int]]:
    """Files and bytes in and below each unit."""
    sums: dict[Unit, tuple[int, int]] = {}
    for unit in reversed(list(root.walk())):
        files = len(unit.files) + sum(sums[child][0] for child in unit.children)
        size = sum(file.size for file in unit.files) + sum(
            sums[child][1] for child in unit.children
        )
        sums[unit] = files, size
    return sums
