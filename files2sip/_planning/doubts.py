"""Points out a structure that is valid, but probably not what the user meant."""

from collections.abc import Iterator

from files2sip._mapping.values import field_value
from files2sip._planning.classification import Classification
from files2sip._planning.plan import DEFAULT, FROM_NAME, Node, nodes_below
from files2sip._standard.findings import Finding, warning
from files2sip._standard.levels import UNIT_LEVELS, fields_of


def stray_numbers(root: Node) -> Iterator[Finding]:
    """Folders such as `100 Jahre Amt` that became positions although they lie among dossiers."""
    for parent in (node for node in nodes_below(root) if node.level == "position"):
        if all(n.level == "position" or n.key.endswith(">") for n in parent.nodes):
            continue
        own = parent.text("nummer").rstrip("0") or parent.text("nummer")[:1]
        for node in (node for node in parent.nodes if node.level == "position"):
            guessed = node.origins["as"] is DEFAULT and node.origins.get("nummer") is FROM_NAME
            number = node.text("nummer")
            continues = own and number.startswith(own) and number != parent.text("nummer")
            if guessed and "." not in number and not continues:
                yield warning("positions", node.key, "position.doubtful", number=number)


def shortened_closures(
    tree: Classification, moves: dict[tuple[Node, Node], str]
) -> Iterator[Finding]:
    """What is moved inherits from its new place, and may so open years earlier."""
    for (before, after), path in moves.items():
        (old, _), (new, holder) = _closure(tree, before), _closure(tree, after)
        if new < old and holder is not after:
            yield warning("closure", path, "closure.moved", old=old, new=new)


def _closure(tree: Classification, node: Node | None) -> tuple[int, Node | None]:
    """The years that apply, and the unit that states them. An emptied unit has only its row."""
    while node:
        row = tree.matcher.row(node.key) if node.level in UNIT_LEVELS else None
        stated = row.fields.get("schutzfrist", "") if row else ""
        years = str(field_value(fields_of("dossier")["schutzfrist"], stated))
        if years := years or node.text("schutzfrist"):
            return int(years), node
        node = node.parent
    return 0, None
