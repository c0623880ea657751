"""Dossiers that have no folder: paper, and the paper part of hybrid dossiers."""

from collections.abc import Iterator

from files2sip._mapping.patterns import segments
from files2sip._mapping.rules import NOT_DIGITAL, Rule
from files2sip._planning.classification import Classification, key_below
from files2sip._planning.plan import DERIVED, Node, nodes_below
from files2sip._sources.origins import origin_of
from files2sip._standard.findings import Finding, warning
from files2sip._standard.names import fold
from files2sip._wording.text import Text

_FORM = "erscheinungsform"


def add_to_positions(tree: Classification) -> None:
    """Before the moves are resolved, so that files can be moved into these dossiers."""
    for rule in tree.mapping.dossiers:
        position = tree.position(rule.position, rule) if rule.position else None
        if position and not rule.dossier:
            _add(tree, position, rule)


def add_to_dossiers(tree: Classification) -> None:
    for rule in (rule for rule in tree.mapping.dossiers if rule.dossier):
        hosts = _hosts(tree, rule)
        if len(hosts) == 1:
            _add(tree, hosts[0], rule)
        else:
            key = "paper.host-ambiguous" if hosts else "paper.host-unknown"
            tree.describer.report(rule, Text(key, name=rule.dossier))


def _hosts(tree: Classification, rule: Rule) -> list[Node]:
    """The dossier that is named by its folder's path, or else by its title."""
    top = tree.merged[tree.position(rule.position, rule)] if rule.position else tree.root
    dossiers = [node for node in nodes_below(top) if node.level == "dossier"]
    name = fold(rule.dossier or "")
    path = "/".join(segments(name))
    by_path = [node for node in dossiers if fold(node.key) == path]
    return by_path or [node for node in dossiers if fold(_title(tree, node)) == name]


def _title(tree: Classification, node: Node) -> str:
    row = tree.matcher.row(node.key)
    return str((row and row.fields.get("titel")) or node.text("titel"))


def _add(tree: Classification, host: Node, rule: Rule) -> None:
    key = key_below(host, f"<dossier {rule.fields['titel']}>")
    node = host.adopt(Node("dossier", key=key, origins={"as": origin_of(rule)}, declared=True))
    tree.describer.apply_row(node, rule)
    if not rule.is_row:
        tree.nodes.setdefault(key, node)


def settle_forms(tree: Classification) -> Iterator[Finding]:
    """Derives `erscheinungsform` where there is paper, and questions it where there are files."""
    with_files, with_paper = set[Node | None](), set[Node | None]()
    for node in reversed(nodes_below(tree.root)):
        if node.files or node in with_files:
            with_files |= {node, node.parent}
        is_paper = node.declared and node.fields.get(_FORM) != "digital"
        if node.level == "dossier" and (is_paper or node in with_paper):
            node.offer(_FORM, "gemischt" if node in with_files else NOT_DIGITAL, DERIVED)
            with_paper.add(node.parent)
        if node.fields.get(_FORM) == NOT_DIGITAL and node in with_files:
            yield warning("form", node.key, "paper.has-files")
