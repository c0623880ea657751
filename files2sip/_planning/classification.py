"""The growing tree of units: declared positions, inserted ones, and moves to a position."""

from dataclasses import dataclass, field

from files2sip._mapping.mapping import Declared, Mapping
from files2sip._mapping.rules import Rule
from files2sip._planning.fields import Describer
from files2sip._planning.plan import DEFAULT, Node, nodes_below
from files2sip._sources.matching import Matcher
from files2sip._standard.names import fold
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
    mapping: Mapping
    matcher: Matcher
    describer: Describer
    root: Node = field(default_factory=lambda: Node("classification", declared=True))
    nodes: dict[str, Node] = field(default_factory=dict)
    _declared: list[Node] = field(default_factory=list)
    _stand_ins: dict[tuple[str, bool], tuple[Node, Rule]] = field(default_factory=dict)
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
            self._declared.append(child)
            self._declare(child, position, f"{name}/")

    def add(self, parent: Node, node: Node) -> Node:
        """Add the node. A position that the mapping lists takes its place."""
        twin = self._declared_twin(parent, node) if node.level == "position" else None
        self.nodes.setdefault(node.key, twin or node)
        if twin is None:
            return parent.adopt(node)
        for name, value in node.fields.items():
            twin.offer(name, value, node.origins[name])
        return twin

    def _declared_twin(self, parent: Node, node: Node) -> Node | None:
        number, title = node.text("nummer"), fold(node.text("titel"))
        for twin in self._declared if not node.declared else ():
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
        return {node.key for node in (*self._inserted.values(), *self._declared)}

    def general(self, parent: Node) -> Node:
        """The leaf position for dossiers that cannot hang on `parent` itself."""
        node, is_new = self.inserted(parent, "position", GENERAL)
        if is_new:
            parent.children.insert(0, parent.children.pop())
            node.offer("titel", Text("text.general").render(self.mapping.package.language), DEFAULT)
        return node

    def position(self, number: str, rule: Rule) -> Node:
        """A stand-in for the position with this number, which a later folder may bring."""
        key = number, rule.pattern is None
        if key not in self._stand_ins:
            self._stand_ins[key] = Node("position", key=f"<position {number}>"), rule
        return self._stand_ins[key][0]

    def resolve_moves(self) -> None:
        stand_ins = [node for node, _ in self._stand_ins.values()]
        positions = [n for top in (self.root, *stand_ins) for n in nodes_below(top)[1:]]
        positions = [node for node in positions if node.level == "position"]
        for (number, by_row), (stand_in, rule) in self._stand_ins.items():
            found = self._numbered(number, positions, by_row)
            target: Node | None = found[0] if len(found) == 1 else None
            if target is None or stand_in in _ancestors(target):
                key = "rule.position-ambiguous" if found else "rule.position-unknown"
                self.describer.report(rule, Text(key, number=number), topic=number)
                target = self.general(self.root)
            for child in stand_in.nodes:
                target.adopt(child)
        self._join_namesakes()

    def _numbered(self, number: str, positions: list[Node], by_row: bool) -> list[Node]:
        """A row means the numbers of its sheet; a rule those of the mapping and the folders."""
        rows = {node: self.matcher.row(node.key) for node in positions}
        in_sheet = [n for n, row in rows.items() if row and row.fields.get("nummer") == number]
        own = [node for node in positions if node.text("nummer") == number]
        own = [node for node in own if node.declared] or own
        return (in_sheet or own) if by_row else (own or in_sheet)

    def _join_namesakes(self) -> None:
        """Files moved to a title that a dossier of that position already has join that dossier."""
        titled: dict[Node, dict[str, Node]] = {}
        moved = [n for (_, name), n in self._inserted.items() if name not in (LOOSE_FILES, GENERAL)]
        inserted = set(self._inserted.values())
        for node in moved:
            assert node.parent
            if node.parent not in titled:
                dossiers = (
                    n for n in node.parent.nodes if n.level == "dossier" and n not in inserted
                )
                titled[node.parent] = {dossier.text("titel"): dossier for dossier in dossiers}
            twin = titled[node.parent].setdefault(node.text("titel"), node)
            if twin is not node:
                for name, value in node.fields.items():
                    twin.offer(name, value, node.origins[name])
                for child in node.nodes:
                    twin.adopt(child)
                twin.files += node.files
                node.files, node.children = [], []
                self.nodes[node.key] = twin


def _ancestors(node: Node | None) -> list[Node]:
    chain = []
    while node:
        chain.append(node)
        node = node.parent
    return chain
