"""Gives every folder its role and every file its dossier (M_4.8-3)."""

import re
from itertools import groupby
from typing import NamedTuple

from files2sip._mapping import values
from files2sip._planning.classification import LOOSE_FILES, Classification, holds
from files2sip._planning.item import Item
from files2sip._planning.plan import (
    DEFAULT,
    FROM_CONTENT,
    FROM_NAME,
    Claim,
    Node,
    Place,
    items_in,
    longer,
)
from files2sip._sources.inventory import File, Folder, Generated, Siard
from files2sip._sources.origins import origin_of
from files2sip._sources.rule_matching import Hit, first_with
from files2sip._standard.levels import GEVER
from files2sip._standard.names import split_extension, split_number
from files2sip._wording.text import Text, visible

_AUTHOR_LENGTH = 200
_YEAR_OR_DAY = re.compile(r"(1[89]|20)\d\d(\d{4}|([.-]\d+)*)|\d\d?[.-](\d\d?[.-])?(19|20)\d\d")


class _Spot(NamedTuple):
    """The unit that a folder's content falls into, and the move that brought it there."""

    node: Node
    position: str = ""
    dossier: str = ""
    claim: Claim | None = None  # the longest closure period on the way through the source


class Structure:
    """Walks the selected folders and grows the classification from them."""

    def __init__(self, tree: Classification, siards: list[Siard]) -> None:
        self._tree, self._matcher, self._describer = tree, tree.matcher, tree.describer
        self._siards = {siard.file for siard in siards}
        self._owners = {file: siard.file for siard in siards for file in siard.objects.values()}
        self._gever = tree.mapping.package.type == GEVER
        self._large_objects: list[Item] = []
        self.homes: dict[File, Node] = {}
        """The unit of each SIARD file."""
        self.moves: dict[tuple[Node, Node], str] = {}
        """An example path for each move from one unit into another."""

    def describe(self, place: Place, node: Node) -> None:
        """Put everything in `place` below `node`."""
        self._content(place, _Spot(node))
        for item in self._large_objects:  # they stay with their SIARD file, in a split too
            self.homes.get(self._owners[item.source], node).files.append(item)
        self._large_objects.clear()

    def _content(self, place: Place, spot: _Spot) -> None:
        inner = [child for child in place.folders if isinstance(child, Place)]
        if self._matcher.touches_files or self._siards or self._tree.mapping.convert or self._gever:
            opened = {p.source.opened_from.found_as: p for p in inner if p.source.opened_from}
            files = {file: list(own) for file, own in groupby(items_in(place), lambda i: i.source)}
            for file in files | opened:
                self._file(file, files.get(file, []), opened.get(file), spot)
        elif place.files:
            holder = self._holder(spot.node, place.source)
            holder.files += place.files
            holder.claim = longer(holder.claim, spot.claim)
        for child in (child for child in inner if not child.source.opened_from):
            self._content(child, self._folder(child.source, spot))

    def _moved(
        self, spot: _Spot, hits: list[Hit], entry: File | Folder
    ) -> tuple[_Spot, str | None]:
        """Follow `position:` and `dossier:`. Also gives the role that this makes the default."""
        if hits:
            spot = spot._replace(claim=longer(spot.claim, self._describer.claim(hits, entry)))
        by_position, by_dossier = first_with("position", hits), first_with("dossier", hits)
        position, dossier = (
            values.text(self._describer.filled(hit, getattr(hit.rule, key), entry)) if hit else ""
            for key, hit in (("position", by_position), ("dossier", by_dossier))
        )
        moves = position not in ("", spot.position)
        if not moves and dossier in ("", spot.dossier):
            return spot, "folder" if dossier else None
        node = spot.node
        if by_position and moves:
            node = self._tree.position(position, by_position.rule)
        if not (by_dossier and dossier):
            return _Spot(node, position, "", spot.claim), "dossier"
        while holds(node) == "file" and node.parent:
            node = node.parent
        node, is_new = self._tree.inserted(node, "dossier", f"<dossier {dossier}>")
        if is_new:
            node.origins["as"] = origin_of(by_dossier.rule)
            node.offer("titel", dossier, node.origins["as"])
        return _Spot(node, position or spot.position, dossier, spot.claim), "folder"

    def _folder(self, folder: Folder, spot: _Spot) -> _Spot:
        hits = self._matcher.hits(folder.label, True)
        before = spot.node
        spot, default = self._moved(spot, hits, folder)
        regrouped = [spot.node] if default == "folder" else []
        role, origin = self._role(hits, spot.node, folder) or (
            default or self._usual_role(spot.node, folder.name),
            DEFAULT,
        )
        if role == "folder":
            self._describer.describe(regrouped, hits, folder)
            node = spot.node
        else:
            node = self._unit(role, origin, spot.node, regrouped, hits, folder)
        if spot.node is not before:
            self.moves.setdefault((before, node), folder.label)
        if hits and _default_role(before, folder.name) == "position":
            spot = spot._replace(claim=longer(spot.claim, self._tree.missed(before, folder, node)))
        return spot._replace(node=node)

    def _usual_role(self, host: Node, name: str) -> str:
        return "dossier" if self._tree.takes_dossiers(host) else _default_role(host, name)

    def _role(self, hits: list[Hit], host: Node, entry: File | Folder) -> tuple[str, Text] | None:
        """The role that a rule gives, if the standard allows it there."""
        hit = first_with("role", hits)
        if hit is None or hit.rule.role is None:
            return None
        role = hit.rule.role
        if role == "document" and host.level == "document":
            return None
        if role == "mappe" and host.level == "mappe" and self._tree.mapping.package.version < "1.3":
            self._describer.report(hit.rule, Text("rule.nested-mappe", path=entry.label))
            return None
        allowed = {
            "position": holds(host) == "position" or host.level == "position",
            "dossier": holds(host) != "file" or host.level == "dossier",
            "mappe": host.level != "document",
        }
        if allowed.get(role, True) and (
            isinstance(entry, Folder) or role in ("dossier", "document")
        ):
            return role, origin_of(hit.rule)
        text = Text("rule.misplaced", path=entry.label, role=role, level=host.level)
        self._describer.report(hit.rule, text, "warning")
        return None

    def _unit(
        self,
        role: str,
        origin: Text,
        host: Node,
        also: list[Node],
        hits: list[Hit],
        entry: File | Folder,
    ) -> Node:
        node = Node(role, key=entry.label, origins={"as": origin})
        self._describer.describe([node, *also], hits, entry)
        title = split_extension(entry.name)[0] if isinstance(entry, File) else entry.name
        if role == "position" and (numbered := split_number(title)):
            node.offer("nummer", numbered[0][:100], FROM_NAME)
            title = numbered[1] or title
        if isinstance(entry, File) and entry.converted:
            _, subject, author, _ = entry.converted.description
            node.offer("titel", values.text(visible(subject)), FROM_CONTENT)
            if role == "document" and (author := values.text(visible(author))):
                node.offer("autor", [author[:_AUTHOR_LENGTH]], FROM_CONTENT)
        if "titel" not in node.fields:
            node.offer("titel", self._describer.title(node, title), FROM_NAME)
        if role == "document":
            host = self._holder(host, entry.folder if isinstance(entry, File) else entry)
        elif role == "dossier" and holds(host) == "position":
            host = self._tree.general(host)
        return self._tree.add(host, node)

    def _holder(self, node: Node, folder: Folder) -> Node:
        """The unit that takes files at this spot; beside positions and dossiers, one is made."""
        if holds(node) == "file":
            return node
        dossier, is_new = self._tree.inserted(node, "dossier", LOOSE_FILES)
        if is_new:
            # Rules for all dossiers, such as `match: "**"`, reach this one too.
            hits = [
                hit
                for hit in self._matcher.unweighed_hits(dossier.key, True)
                if not hit.captures and hit.rule.role in (None, "dossier") and not hit.rule.dossier
            ]
            self._describer.describe([dossier], hits, Folder(folder.name, "", dossier.key))
            if node.level == "classification":
                dossier.offer("titel", node.text("name"), FROM_NAME)
        return dossier

    def _file(self, file: File, items: list[Item], entries: Place | None, spot: _Spot) -> None:
        """The entries of an opened file go into the unit that the file falls into."""
        hits = [] if isinstance(file, Generated) else self._matcher.hits(file.label, False)
        if file in self._owners:
            self._large_objects += items
            return
        before = spot.node
        spot, default = self._moved(spot, hits, file) if hits else (spot, None)
        described = [spot.node] if default == "folder" or file in self._siards else []
        given = self._role(hits, spot.node, file)
        has_row = bool(hits) and hits[0].rule.pattern is None and bool(hits[0].rule.fields)
        if not given and has_row and spot.node.level != "document" and file not in self._siards:
            given = _own_role(file, spot.node) or "document", origin_of(hits[0].rule)
        elif not given and (role := _own_role(file, spot.node)):
            given = role, DEFAULT
        elif not given and self._gever and items and spot.node.level != "document":
            given = "document", DEFAULT
        if given:
            node = self._unit(*given, spot.node, described, hits, file)
        else:
            self._describer.describe(described, hits, file)
            node = self._holder(spot.node, file.folder)
        if spot.node is not before:
            self.moves.setdefault((before, node), file.label)
        if file in self._siards:
            self.homes[file] = self._tree.nodes[file.label] = node
        has_original = len(items) > 1 and not items[0].is_conversion
        if has_original and node.level != "document":
            node = self._unit("document", DEFAULT, node, [], [], file)
        node.files += items
        node.claim = longer(node.claim, spot.claim)
        if entries:
            self._content(entries, spot._replace(node=node))


def _own_role(file: File, host: Node) -> str:
    """A mail is a document and a mailbox a dossier, where the standard has room for one."""
    role = file.converted.description.role if file.converted else ""
    fits = holds(host) != "file" or host.level == "dossier" or role == "document"
    return role if fits and host.level != "document" else ""


def _default_role(host: Node, name: str) -> str:
    if holds(host) == "position":
        return "position"
    number, title = (split_number(name) if host.level == "position" else None) or ("", "")
    if (title or "." in number) and not _YEAR_OR_DAY.fullmatch(number):
        return "position"
    return "dossier" if holds(host) == "dossier" or host.level == "dossier" else "folder"
