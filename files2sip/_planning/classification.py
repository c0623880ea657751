"""The growing tree of units: declared positions, inserted ones, and moves to a position."""

from dataclasses import dataclass, field
from functools import cached_property

from files2sip._mapping.mapping import Declared, Mapping
from files2sip._mapping.rules import Rule
from files2sip._mapping.vocabulary import plain
from files2sip._planning.fields import Describer
from files2sip._planning.plan import CLOSURE, DEFAULT, Claim, Node, longer, nodes_below
from files2sip._sources.inventory import Folder
from files2sip._sources.origins import rule_behind
from files2sip._sources.rule_matching import Matcher
from files2sip._standard.findings import Finding, warning
from files2sip._standard.model import written
from files2sip._standard.names import fold, split_number
from files2sip._standard.results import Unmapped
from files2sip._wording.text import Text

LOOSE_FILES, GENERAL = "<files>", "<general>"


def key_below(node: Node, name: str) -> str:
    return f"{node.key}/{name}" if node.key else name


def holds(node: Node) -> str:
    """The level of what a unit is meant to contain. A `mappe` holds what its parent holds."""
    while node.level == "mappe" and node.parent:
        node = node.parent
    return {"classification": "position", "position": "dossier"}.get(node.level, "file")


@dataclass
class Classification:
    """The tree below `root`. `nodes` has each unit under the path that it comes from."""

    mapping: Mapping
    matcher: Matcher
    describer: Describer
    root: Node = field(default_factory=lambda: Node("classification", declared=True))
    nodes: dict[str, Node] = field(default_factory=dict)
    moved: set[Node] = field(default_factory=set)
    """The units that a rule or a row has put into their position."""
    merged: dict[Node, Node] = field(default_factory=dict)
    """Stand-ins and namesakes, each with the unit that takes its content."""
    unmapped: list[Unmapped] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    listed: dict[Node, Declared] = field(default_factory=dict)
    """The positions of the mapping or the filing plan."""
    _stand_ins: dict[tuple[str, bool, bool], tuple[Node, Rule]] = field(default_factory=dict)
    _shown_as: dict[str, Node] = field(default_factory=dict)
    _inserted: dict[tuple[Node, str], Node] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._declare(self.root, self.mapping.classification, "")

    def _declare(self, node: Node, declared: Declared, above: str) -> None:
        origin = Text("origin.mapping", place=str(declared.place))
        node.origins["as"] = origin
        for name, value in declared.fields.items():
            node.offer(name, value, origin)
        for position in declared.positions:
            name = above + str(position.fields.get("nummer") or position.fields.get("titel"))
            child = self.add(node, Node("position", key=f"<position {name}>", declared=True))
            self.listed[child] = position
            self._declare(child, position, f"{name}/")

    def add(self, parent: Node, node: Node) -> Node:
        """Add the node. A position that the mapping lists takes its place."""
        may_join = node.level == "position" and not node.declared
        twin = self._twin(parent, node.text("nummer"), node.text("titel")) if may_join else None
        self.nodes.setdefault(node.key, twin or node)
        if twin is None:
            return parent.adopt(node)
        titles = (fold(unit.text("titel")) for unit in (node, twin))
        if len({*titles} - {"", node.text("nummer")}) > 1 and not self.mapping.filing_plan:
            self.findings.append(
                warning("positions", node.key, "position.joined", title=twin.title)
            )
        self._join(node, twin)
        return twin

    def _join(self, node: Node, twin: Node) -> None:
        """The twin's fields win. A closure period that gets shorter is reported later."""
        for name, value in node.fields.items():
            rule, known = rule_behind(node.origins[name]), twin.fields.get(name, value)
            if rule and known != value and name != "titel" and not isinstance(value, dict):
                text = Text(
                    "rule.joined", name=name, path=node.key, unit=twin.title, value=written(known)
                )
                self.describer.report(rule, text, "warning", name)
            twin.offer(name, value, node.origins[name])
        twin.claim = longer(twin.claim, node.claim)

    def missed(self, parent: Node, folder: Folder, node: Node) -> Claim | None:
        """The closure period of the listed position that a folder is, had it not become `node`."""
        twin = self._twin(parent, *(split_number(folder.name) or ("", folder.name)))
        for above in _ancestors(twin) if twin is not node else ():
            if years := above.text(CLOSURE) if above in self.listed else "":
                return Claim(int(years), above.origins[CLOSURE], folder.label)
        return None

    def _twin(self, parent: Node, number: str, title: str) -> Node | None:
        title = fold(title)
        if self.mapping.filing_plan:
            numbered = self._by_number.get(number, ())
            return next((t for t in numbered if plain(t.text("titel")) == plain(title)), None)
        for twin in self.listed:
            if (
                number
                and twin.text("nummer") == number
                and (twin.parent is parent or "." in number)
            ):
                return twin
            unnumbered = not number or not twin.text("nummer")
            if unnumbered and twin.parent is parent and fold(twin.text("titel")) == title:
                return twin
        return None

    @cached_property
    def _by_number(self) -> dict[str, list[Node]]:
        found: dict[str, list[Node]] = {}
        for node in self.listed:
            found.setdefault(node.text("nummer"), []).append(node)
        return found

    def takes_dossiers(self, node: Node) -> bool:
        """Whether a filing plan rules out further positions here."""
        is_lowest = node in self.listed and not self.listed[node].positions
        return bool(self.mapping.filing_plan) and (is_lowest or node in self.merged)

    def inserted(self, parent: Node, level: str, name: str) -> tuple[Node, bool]:
        """The unit `name` that stands for no folder, and whether it is new."""
        if node := self._inserted.get((parent, name)):
            return node, False
        host = (
            self.general(parent) if level == "dossier" and holds(parent) == "position" else parent
        )
        node = Node(level, key=key_below(parent, name), origins={"as": DEFAULT})
        self._inserted[parent, name] = self.nodes[node.key] = host.adopt(node)
        return node, True

    def without_folder(self) -> set[str]:
        """The keys of the units that stand for no entry of the source."""
        declared = (node for node in self.nodes.values() if node.declared)
        return {node.key for node in (*self._inserted.values(), *declared)}

    def general(self, parent: Node) -> Node:
        """The leaf position for dossiers that cannot hang on `parent` itself."""
        node, is_new = self.inserted(parent, "position", GENERAL)
        if is_new:
            parent.children.insert(0, parent.children.pop())
            node.offer("titel", Text("text.general").render(self.mapping.package.language), DEFAULT)
        return node

    def position(self, number: str, rule: Rule) -> Node:
        """A stand-in for the position with this number, which a later folder may bring."""
        key = number, rule.is_row, rule.is_rounded
        if key not in self._stand_ins:
            stand_in = Node("position", key=f"<position {number}>")
            self._stand_ins[key], self.merged[stand_in] = (stand_in, rule), self.root
        return self._stand_ins[key][0]

    def resolve_moves(self) -> None:
        tops = (self.root, *self.merged)
        units = (
            self.listed
            if self.mapping.filing_plan
            else (n for t in tops for n in nodes_below(t)[1:])
        )
        rows = {node: self.matcher.row(node.key) for node in units if node.level == "position"}
        for (number, *_), (stand_in, rule) in self._stand_ins.items():
            found = self._numbered(number, rows, rule)
            target: Node | None = found[0] if len(found) == 1 else None
            if target is None or stand_in in _ancestors(target):
                unknown = (
                    "filing.position-unknown"
                    if self.mapping.filing_plan
                    else "rule.position-unknown"
                )
                key = "rule.position-ambiguous" if found else unknown
                key = "sheet.ambiguous" if found and rule.is_rounded else key
                self.describer.report(rule, Text(key, number=number, value=number), topic=number)
                target = self.general(self.root)
            self.merged[stand_in] = target
            self.moved.update(map(target.adopt, stand_in.nodes))
        self._join_namesakes()

    def _numbered(self, number: str, rows: dict[Node, Rule | None], rule: Rule) -> list[Node]:
        """A row means the numbers of its sheet; a rule those of the mapping and the folders."""
        forms = (number, f"{number}0", f"{number}00") if rule.is_rounded else (number,)
        typed = [n for n, row in rows.items() if row and row.fields.get("nummer") in forms]
        own = [node for node in rows if node.text("nummer") in forms]
        own = [node for node in own if node.declared] or own
        if not rule.is_row:
            return own or typed
        shown = [n for n, row in rows.items() if row and row.shown.get("nummer") in forms]
        shown = [node for node in shown if node.declared] or shown
        if shown and not typed:
            self._shown_as[number] = shown[0]
        return typed or shown or own

    @property
    def renumbered(self) -> dict[str, str]:
        """The present numbers of positions that rows name by the number that the sheet shows."""
        return {number: node.text("nummer") for number, node in self._shown_as.items()}

    def _join_namesakes(self) -> None:
        """Files moved to a title that a dossier of that position already has join that dossier."""
        titled: dict[Node, dict[str, Node]] = {}
        moved = [n for (_, name), n in self._inserted.items() if name not in (LOOSE_FILES, GENERAL)]
        inserted = set(self._inserted.values())
        for node in moved:
            assert node.parent
            if node.parent not in titled:
                dossiers = [
                    n for n in node.parent.nodes if n.level == "dossier" and n not in inserted
                ]
                rows = ((self.matcher.row(dossier.key), dossier) for dossier in dossiers)
                titled[node.parent] = {dossier.text("titel"): dossier for dossier in dossiers} | {
                    row.fields["titel"]: one for row, one in rows if row and "titel" in row.fields
                }
            twin = titled[node.parent].setdefault(node.text("titel"), node)
            if twin is not node:
                self._join(node, twin)
                for child in node.nodes:
                    twin.adopt(child)
                twin.files += node.files
                node.files, node.children = [], []
                self.nodes[node.key] = self.merged[node] = twin


def _ancestors(node: Node | None) -> list[Node]:
    chain = []
    while node:
        chain.append(node)
        node = node.parent
    return chain
