"""Finishes the tree of units: no empty unit, no mixed position, a number and an id for each."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import count

from files2sip._mapping.position_numbers import order
from files2sip._planning import paper
from files2sip._planning.classification import GENERAL, Classification, holds
from files2sip._planning.plan import DEFAULT, FROM_NAME, Node, nodes_below
from files2sip._planning.plausibility import stray_numbers
from files2sip._planning.unmapped import set_apart
from files2sip._standard.findings import Finding, warning
from files2sip._standard.levels import GEVER, UNIT_LEVELS
from files2sip._wording.text import Text


def arrange(tree: Classification) -> list[Finding]:
    paper.add_to_positions(tree)
    tree.resolve_moves()
    paper.add_to_dossiers(tree)
    has_plan = tree.mapping.filing_plan is not None
    _prune(tree.root, keep_listed=not has_plan or tree.mapping.package.type == GEVER)
    findings = [*tree.findings, *(set_apart(tree) if has_plan else stray_numbers(tree))]
    for node in nodes_below(tree.root):
        if node.level == "position" and node.child("position"):
            findings += _separate(tree, node)
    alive = set(nodes_below(tree.root))
    tree.nodes = {key: node for key, node in tree.nodes.items() if node in alive}
    for node in nodes_below(tree.root):
        if node.level == "dossier" and "titel" not in node.fields:
            node.offer("titel", _nearest_title(node), FROM_NAME)
    if any(row.decides for row in tree.mapping.rows):
        _apply_sheet(tree)
    findings += _number(tree.root, "")
    findings += paper.settle_forms(tree)
    counters = Counter[str]()
    for node in nodes_below(tree.root):
        if node.level in UNIT_LEVELS:
            counters[node.level] += 1
            node.id = f"{node.level}{counters[node.level]}"
        if node.level in ("dossier", "document"):
            node.offer("erscheinungsform", "digital", DEFAULT)
        if node.level == "position":
            node.offer("titel", node.text("nummer"), DEFAULT)
    return findings


def _prune(node: Node, *, keep_listed: bool) -> bool:
    """Drop units that moves have emptied. Dossiers without a folder stay."""
    node.children = [child for child in node.nodes if _prune(child, keep_listed=keep_listed)]
    stays = node.declared and (keep_listed or node.level != "position")
    return bool(node.children or node.files or stays)


def _separate(tree: Classification, position: Node) -> Iterator[Finding]:
    """A position holds positions or dossiers, never both."""
    others = [child for child in position.nodes if child.level != "position"]
    if others:
        position.children = [child for child in position.nodes if child.level == "position"]
        general = tree.general(position)
        for child in others:
            general.adopt(child)
        if tree.mapping.filing_plan and position.declared:
            yield warning("positions", others[0].key, "filing.inserted", title=position.title)


def _nearest_title(node: Node) -> str:
    above = node.parent
    while above and above.parent and (above.key.endswith(GENERAL) or not above.text("titel")):
        above = above.parent
    return (above.text("titel") or above.text("name")) if above else ""


def _apply_sheet(tree: Classification) -> None:
    numbers, applied, made_up = _usual_numbers(tree.root), set(), tree.without_folder()
    for key, node in tree.nodes.items():
        if row := tree.matcher.row(key):
            tree.describer.apply_row(node, row, numbers.get(node, ""))
            applied.add(row)
            if key in made_up and (
                row.role not in (None, node.level) or row.position or row.dossier
            ):
                tree.describer.report(row, Text("sheet.no-folder", path=row.written))
    for row in tree.mapping.rows:
        if row not in applied and row.role in (None, "folder") and tree.matcher.path_of(row):
            tree.describer.apply_row(None, row)


def _usual_numbers(root: Node) -> dict[Node, str]:
    """The numbers that the positions would get without a sheet."""
    before = {node: dict(node.fields) for node in nodes_below(root) if node.level == "position"}
    list(_number(root, ""))
    numbers = {node: node.text("nummer") for node in before}
    for node, fields in before.items():
        node.fields = fields
    return numbers


def _siblings(parent: Node) -> Iterator[Node]:
    for child in parent.nodes:
        if child.level == "position":
            yield child
        elif child.level == "mappe" and holds(child) == "position":
            yield from _siblings(child)


def _number(parent: Node, prefix: str) -> Iterator[Finding]:
    """Numbers stay as written; missing ones take the first that are free."""
    positions = list(_siblings(parent))
    taken, seen = {node.text("nummer") for node in positions}, set[str]()
    taken |= {re.sub(r"\b0+(?=\d)", "", number) for number in taken}  # no 3 beside 03
    fresh = (f"{prefix}{n}" for n in count(1))
    for node in positions:
        number = node.text("nummer")
        if number in seen:
            new = _free((f"{number[:90]}-{n}" for n in count(2)), taken)
            yield warning("positions", node.key, "position.renumbered", number=number, new=new)
            node.fields["nummer"] = new
        elif not number:
            wish = (
                [f"{prefix}0"]
                if node.key.endswith(GENERAL) and f"{prefix}0" not in taken
                else fresh
            )
            node.offer("nummer", _free(iter(wish), taken), DEFAULT)
        seen.add(node.text("nummer"))
    if parent.level != "mappe":
        # Dossiers have no number, and keep the order of their folders.
        parent.children.sort(key=lambda node: order(node.text("nummer")))
    for node in positions:
        yield from _number(node, f"{node.text('nummer')}."[-80:])


def _free(candidates: Iterator[str], taken: set[str]) -> str:
    number = next(candidate for candidate in candidates if candidate not in taken)
    taken.add(number)
    return number
