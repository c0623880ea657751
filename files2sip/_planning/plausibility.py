"""Points out a structure that is valid, but probably not what the user meant."""

from collections.abc import Iterator

from files2sip._mapping.values import field_value
from files2sip._planning.classification import Classification
from files2sip._planning.plan import DEFAULT, FROM_NAME, Node, nodes_below
from files2sip._standard.findings import Finding, warning
from files2sip._standard.levels import UNIT_LEVELS, unit_fields
from files2sip._standard.model import Value, written

_PROTECTIONS = ("schutzfrist", "datenschutz", "klassifizierungskategorie")


def stray_numbers(tree: Classification) -> Iterator[Finding]:
    """Folders such as `100 Jahre Amt` that became positions although they lie among dossiers."""
    made_up = tree.without_folder()
    for parent in (node for node in nodes_below(tree.root) if node.level == "position"):
        if all(n.level == "position" or n.key in made_up for n in parent.nodes):
            continue
        own = parent.text("nummer").rstrip("0") or parent.text("nummer")[:1]
        for node in (node for node in parent.nodes if node.level == "position"):
            guessed = node.origins["as"] is DEFAULT and node.origins.get("nummer") is FROM_NAME
            number = node.text("nummer")
            continues = own and number.startswith(own) and number != parent.text("nummer")
            if guessed and "." not in number and not continues:
                yield warning("positions", node.key, "position.doubtful", number=number)


def weakened_protection(
    tree: Classification, moves: dict[tuple[Node, Node], str]
) -> Iterator[Finding]:
    """What is moved inherits from its new place, and may so open years earlier."""
    for (before, after), path in moves.items():
        for name in _PROTECTIONS:
            (old, _), (new, holder) = _in_force(tree, before, name), _in_force(tree, after, name)
            if not old or holder is after:
                continue
            if name == "schutzfrist" and int(written(new) or 0) < int(written(old)):
                yield warning("closure", path, "closure.moved", old=old, new=new or 0)
            elif not new:
                yield warning("closure", path, "closure.lost", name=name, value=written(old))


def _in_force(tree: Classification, node: Node | None, name: str) -> tuple[Value, Node | None]:
    """The value that applies, and the unit that states it. An emptied unit has only its row."""
    while node:
        row = tree.matcher.row(node.key) if node.level in UNIT_LEVELS else None
        if row and name in row.fields:
            return field_value(unit_fields()[name], row.fields[name]), node
        if name in node.fields:
            return node.fields[name], node
        node = node.parent
    return "", None
