"""The folders and the classification as rows, as far as the user has opened them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache, partial
from typing import Any, TypeAlias, TypeVar

from files2sip._mapping.position_numbers import order
from files2sip._planning.classification import GENERAL, Classification
from files2sip._planning.fields import Describer
from files2sip._planning.plan import CLOSURE, Node
from files2sip._sources.inventory import File, Folder
from files2sip._standard.model import walk
from files2sip._standard.names import fold
from files2sip._wording.text import visible
from files2sip._workbench.overview import LEFT_OUT, UNMAPPED, Home, Overview

T = TypeVar("T")
TreeRow: TypeAlias = dict[str, Any]
PAGE = 1000  # rows of one folder at a time


def _rows(
    children: Sequence[T],
    opened: dict[str, int],
    below: Callable[[T], Sequence[T]],
    row_of: Callable[[T], TreeRow],
    name: str = "",
    depth: int = 0,
) -> Iterator[TreeRow]:
    """`opened` says of each open row how many pages of it are wanted."""
    limit = PAGE * opened.get(name, 1)
    for place, child in enumerate(children[:limit], 1):
        row = row_of(child) | {"depth": depth, "place": place, "of": len(children)}
        yield row
        if row["id"] in opened:
            yield from _rows(below(child), opened, below, row_of, row["id"], depth + 1)
    if len(children) > limit:
        yield {"id": f"{name}//", "parent": name, "depth": depth, "more": len(children) - limit}


def folder_rows(
    overview: Overview, opened: dict[str, int], sought: str, *, only_unmapped: bool
) -> list[TreeRow]:
    def is_wanted(entry: File | Folder) -> bool:
        return not only_unmapped or bool(overview.tally(entry).counts[UNMAPPED])

    def below(entry: File | Folder) -> list[File | Folder]:
        entries: list[File | Folder] = []
        if sought and entry is overview.root:
            entries += (one for name, one in overview.names if word in name)
        elif isinstance(entry, Folder):
            entries = [*entry.folders, *entry.files]
        return list(filter(is_wanted, entries))

    word, opened = fold(sought), {"": opened.get("", 1)} if sought else opened
    rows = list(_rows(below(overview.root), opened, below, partial(_entry_row, overview)))
    return [row | {"branch": False} for row in rows] if sought else rows


def _entry_row(overview: Overview, entry: File | Folder) -> TreeRow:
    tally, path = overview.tally(entry), visible(entry.label)
    node = overview.plan.nodes.get(entry.label)
    homes = tally.homes or ({overview.homes[node]} if node in overview.homes and node else set())
    positions = {home.position for home in homes if home.position and not home.is_unmapped}
    if node and node.level == "position" and node.key == entry.label and not tally.counts[UNMAPPED]:
        positions = {node}
    return {
        "id": path,
        "path": path,
        "name": visible(entry.name or entry.label),
        "kind": "folder" if isinstance(entry, Folder) else "file",
        "branch": isinstance(entry, Folder) and bool(entry.folders or entry.files),
        "files": tally.files,
        "unmapped": tally.counts[UNMAPPED],
        "problems": tally.undecided,
        "out": tally.counts[LEFT_OUT] == tally.files,
        "positions": len(positions),
        "position": next(iter(positions)).title if len(positions) == 1 else "",
        "years": years_of(homes),
    }


def years_of(homes: Iterable[Home]) -> list[int | None]:
    """The closure periods that hold, the shortest first; None stands for files without one."""
    return sorted({home.years for home in homes}, key=lambda years: -1 if years is None else years)


class Units:
    """The planned positions and dossiers, with the filing plan's positions that are still empty."""

    def __init__(self, overview: Overview) -> None:
        self._overview, plan = overview, overview.plan
        describer = Describer(plan.mapping, plan.dater)
        self._listed = Classification(plan.mapping, plan.matcher, describer)
        self.by_id: dict[str, Node] = {}
        self._ids: dict[Node, str] = {}
        for node in walk(overview.classification, self.below):
            name = visible(node.key)
            while name in self.by_id:
                name += "+"
            self.by_id[name], self._ids[node] = node, name

    def node_at(self, path: str) -> Node | None:
        """The unit of a row in either tree."""
        entry = self._overview.entry(path)
        return self._overview.plan.nodes.get(entry.label) if entry else self.by_id.get(path)

    def below(self, node: Node) -> list[Node]:
        planned = [child for child in node.nodes if child.level != "document"]
        listed = self._listed.nodes.get(node.key) if node.key else self._listed.root
        if listed is None or listed is node:
            return planned
        present = {child.key for child in planned}
        empty = [child for child in listed.nodes if child.key not in present]
        return sorted(planned + empty, key=lambda n: order(n.text("nummer"))) if empty else planned

    def rows(self, opened: dict[str, int]) -> list[TreeRow]:
        return list(_rows(self.below(self._overview.classification), opened, self.below, self._row))

    def _years(self, node: Node | None) -> int | None:
        while node and node not in self._overview.homes:
            if years := node.text(CLOSURE):
                return int(years)
            node = node.parent
        return self._overview.homes[node or self._overview.classification].years

    def _row(self, node: Node) -> TreeRow:
        home = self._overview.homes.get(node)
        return {
            "id": self._ids[node],
            "path": visible(node.key),
            "name": node.title,
            "kind": node.level,
            "branch": bool(self.below(node)),
            "files": self._overview.held[node],
            "apart": bool(home and home.is_unmapped),
            "target": self.is_target(node),
            "movable": self._overview.entry(visible(node.key)) is not None,
            "years": [self._years(node)],
        }

    def is_target(self, node: Node) -> bool:
        """A row can name a position by its number, and a dossier directly in it by its title."""
        if node.level == "dossier":
            above = node.parent
            return above is not None and above.level == "position" and self.is_target(above)
        home = self._overview.homes.get(node)
        is_made_up = node.key.endswith(GENERAL) or bool(home and home.is_unmapped)
        return node.level == "position" and bool(node.text("nummer")) and not is_made_up

    def targets(self) -> list[TreeRow]:
        """All that something can be moved to: the positions, then the dossiers."""
        nodes = sorted(filter(self.is_target, self._ids), key=lambda node: node.level == "dossier")
        return [
            self._row(node)
            | {"lowest": not self._has_positions(node), "above": node.parent and node.parent.title}
            for node in nodes
        ]

    def _has_positions(self, node: Node) -> bool:
        return any(child.level == "position" for child in self.below(node))


@lru_cache(1)
def units_of(overview: Overview) -> Units:
    return Units(overview)
