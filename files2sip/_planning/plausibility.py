"""Points out a structure that is valid, but probably not what the user meant."""

from collections.abc import Iterator

from files2sip._mapping.values import field_value
from files2sip._planning.classification import Classification
from files2sip._planning.plan import CLOSURE, DEFAULT, FROM_NAME, Claim, Node, longer, nodes_below
from files2sip._planning.protection import Closure, closures
from files2sip._sources.origins import origin_of, rule_behind
from files2sip._standard.findings import Finding, note, warning
from files2sip._standard.levels import UNIT_LEVELS, unit_fields
from files2sip._standard.model import Unit, Value, written
from files2sip._wording.text import Text

RULE = "closure"
_OTHER_PROTECTIONS = ("datenschutz", "klassifizierungskategorie")


def stray_numbers(tree: Classification) -> Iterator[Finding]:
    """Folders such as `100 Jahre Amt` that became positions although they lie among dossiers."""
    made_up = tree.without_folder()
    for parent in (node for node in nodes_below(tree.root) if node.level == "position"):
        if all(n.level == "position" or n.key in made_up for n in parent.nodes):
            continue
        for node in (n for n in parent.nodes if n.level == "position" and is_doubtful(n)):
            yield warning("positions", node.key, "position.doubtful", number=node.text("nummer"))


def is_doubtful(position: Node) -> bool:
    """Whether it is a position only for a number that does not continue the one above."""
    number, above = (
        position.text("nummer"),
        position.parent.text("nummer") if position.parent else "",
    )
    stem = above.rstrip("0") or above[:1]
    guessed = position.origins["as"] is DEFAULT and position.origins.get("nummer") is FROM_NAME
    continues = stem and number.startswith(stem) and number != above
    return guessed and "." not in number and not continues


def weakened_protection(
    tree: Classification, moves: dict[tuple[Node, Node], str]
) -> Iterator[Finding]:
    """Compares what is in force with all that was given, by whatever way it was lost."""
    assert tree.root.parent
    in_force, told = closures(tree.root.parent), dict[Unit, int]()
    for (before, moved), path in moves.items():
        after = tree.merged.get(moved, moved)
        for name in _OTHER_PROTECTIONS:
            (old, _), (new, holder) = _stated(tree, before, name), _stated(tree, after, name)
            if old and not new and holder is not after:
                yield warning(RULE, path, "closure.lost", name=name, value=written(old))
        (old, giver), (new, holder) = _stated(tree, before, CLOSURE), _stated(tree, after, CLOSURE)
        is_default = giver is tree.root.parent and holder is after and after.level != "position"
        if int(written(new) or 0) < int(written(old) or 0) and not is_default:
            told[after] = int(written(old))
            rule = rule_behind(after.origins.get(CLOSURE))
            if rule and (rule.position or rule.dossier):  # it is meant, but perhaps not for this
                text = Text("closure.moved-by", path=path, old=old, new=new)
                yield rule.place.finding(text, "warning", "rule")
            else:
                yield warning(RULE, path, "closure.moved", old=old, new=new or 0)
    yield from _shorter_than_claimed(tree, in_force, told)
    yield from _shorter_than_shown(tree, in_force)
    yield from _shorter_than_usual(tree.root.parent, in_force)


def _stated(tree: Classification, node: Node | None, name: str) -> tuple[Value, Node | None]:
    """The value that applies, and the unit that states it. An emptied unit has only its row."""
    while node:
        node = tree.merged.get(node, node)
        row = tree.matcher.row(node.key) if node.level in UNIT_LEVELS else None
        if row and name in row.fields:
            return field_value(unit_fields()[name], row.fields[name]), node
        if name in node.fields:
            return node.fields[name], node
        node = node.parent
    return "", None


def _shorter_than_claimed(
    tree: Classification, in_force: dict[Unit, Closure], told: dict[Unit, int]
) -> Iterator[Finding]:
    """`told` has the periods whose loss is reported already, for a unit and all below it."""
    claims: dict[Unit | None, Claim | None] = {}
    seen = set()
    for node in nodes_below(tree.root):
        above = claims.get(node.parent)
        if above and node in tree.listed and CLOSURE in tree.listed[node].fields:
            above = above if rule_behind(above.origin) else None  # the list's own exception
        claim = claims[node] = longer(above, node.claim)
        told[node] = max(told.get(node, 0), told.get(node.parent or node, 0))
        years, _, origin = in_force.get(node) or (0, node, DEFAULT)
        holds_records = node.files or (node.level == "dossier" and not node.children)
        if claim and holds_records and claim.years > max(years, told[node]):
            rule = rule_behind(claim.origin)
            cause = (rule or claim.origin, rule_behind(origin) or origin)
            if cause not in seen and not tree.describer.has_reported(rule):
                seen.add(cause)
                given = {"old": claim.years, "giver": claim.origin, "entry": claim.path}
                yield warning(RULE, node.key, "closure.shorter", new=years, origin=origin, **given)


def _shorter_than_shown(tree: Classification, in_force: dict[Unit, Closure]) -> Iterator[Finding]:
    """Whoever reads the sheet takes its periods for granted, also those that decide nothing."""
    for row in tree.mapping.rows:
        shown, node = row.shown.get(CLOSURE, ""), tree.nodes.get(row.written)
        years = in_force[node].years if node in in_force else 0
        if node and shown.isdecimal() and years < int(shown):
            yield warning(RULE, node.key, "closure.shown", old=shown, new=years, row=origin_of(row))


def _shorter_than_usual(submission: Node, in_force: dict[Unit, Closure]) -> Iterator[Finding]:
    """The submission's period is a default, so a shorter one below it is only noted."""
    usual, seen = int(submission.text(CLOSURE) or 0), set()
    for unit, (years, holder, origin) in in_force.items():
        if unit.files and years < usual and origin not in seen:
            seen.add(origin)
            yield note(RULE, holder.key, "closure.exception", old=usual, new=years, origin=origin)
