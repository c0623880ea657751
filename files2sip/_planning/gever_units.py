"""What the description of a GEVER submission needs beyond that of a file store."""

import re
from collections.abc import Iterator

from files2sip._mapping.mapping import Mapping
from files2sip._planning.classification import Classification
from files2sip._planning.plan import DEFAULT, DERIVED, FROM_NAME, Node, Omission, nodes_below
from files2sip._sources.inventory import Folder
from files2sip._sources.rule_matching import first_with
from files2sip._standard.findings import MAPPING, Finding, error
from files2sip._standard.names import split_number

REFERENCE = "aktenzeichen"
_REFERENCE_LENGTH = 200


def add_empty_positions(tree: Classification, omissions: list[Omission]) -> None:
    """The whole classification is handed over, with its positions that hold nothing (M_4.8-2)."""
    for path in sorted(entry.path for entry in omissions if entry.reason == "empty-folder"):
        above, _, name = path.rpartition("/")
        parent = tree.nodes.get(above) if above else tree.root
        number, title = split_number(name) or ("", "")
        if not (parent and title and parent.level in ("classification", "position")):
            continue
        hits = tree.matcher.unweighed_hits(path, True)
        continues = re.fullmatch(rf"{re.escape(parent.text('nummer'))}\.?\d+", number)
        role = first_with("role", hits)
        if role.rule.role == "position" if role else parent is tree.root or continues:
            node = Node("position", key=path, origins={"as": DEFAULT})
            tree.describer.describe([node], hits, Folder(name, "", path))
            node.offer("nummer", number, FROM_NAME)
            node.offer("titel", tree.describer.title(node, title), FROM_NAME)
            tree.add(parent, node).declared = True


def complete(submission: Node, mapping: Mapping) -> Iterator[Finding]:
    """Derive the mandatory fields that the source tells, and ask for the others."""
    if mapping.is_database:
        yield error(MAPPING, mapping.name, "gever.database")
        return
    provenance = submission.child("provenance")
    if provenance and not provenance.text("registratur"):
        yield error(MAPPING, mapping.name, "gever.registry")
    for node in nodes_below(submission):
        if node.level == "mappe" and node.parent and node.parent.level == "classification":
            yield error("M_4.3-1", node.label, "gever.mappe")
        if node.level == "dossier" and not node.text(REFERENCE):
            yield from _derive_reference(node)


def _derive_reference(dossier: Node) -> Iterator[Finding]:
    """From a name that continues the number above it. A subdossier is filed under its dossier's."""
    above = dossier.parent
    while above and above.level == "mappe":
        above = above.parent
    assert above
    stem = above.text(REFERENCE if above.level == "dossier" else "nummer")
    is_real = bool(stem) and above.origins.get("nummer") is not DEFAULT
    name = dossier.key.rpartition("/")[2]
    named = re.match(rf"{re.escape(stem)}([.-][0-9]+)+(?![^\W_])", name) if is_real else None
    if named and len(named[0]) <= _REFERENCE_LENGTH:
        dossier.offer(REFERENCE, named[0], FROM_NAME)
    elif above.level == "dossier":
        dossier.offer(REFERENCE, stem, DERIVED)
    else:
        yield error("M_4.5-1", dossier.label, "gever.reference")
