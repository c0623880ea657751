"""What has no position in the archive's filing plan, and where it might belong."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from files2sip._mapping.vocabulary import plain
from files2sip._planning.classification import GENERAL, LOOSE_FILES, Classification
from files2sip._planning.item import Item
from files2sip._planning.plan import DEFAULT, Node, nodes_below
from files2sip._planning.plausibility import is_doubtful
from files2sip._standard.findings import Finding, Severity
from files2sip._standard.model import PackageFile
from files2sip._standard.results import Unmapped
from files2sip._wording.text import Text, byte_size, visible

RULE = "unmapped"
_STEM, _SUGGESTIONS = 4, 3
_FILLERS = frozenset(("oder", "sowie", "über", "pour", "dans", "avec", "della", "delle", "with"))


def set_apart(tree: Classification) -> Iterator[Finding]:
    """Puts it into a position of its own, whose number no filing plan uses."""
    groups: list[tuple[str, list[PackageFile]]] = []
    for node in [
        node for node in nodes_below(tree.root) if node is tree.root or node in tree.listed
    ]:
        if strays := {child: None for child in node.nodes if _is_stray(tree, child, node)}:
            groups += (group for stray in strays for group in _groups(stray))
            node.children = [child for child in node.nodes if child not in strays]
            apart, _ = tree.inserted(node, "position", "<unmapped>")
            apart.offer("nummer", f"{node.text('nummer')[:90]}.X".lstrip("."), DEFAULT)
            apart.offer(
                "titel", Text("text.unmapped").render(tree.mapping.package.language), DEFAULT
            )
            for stray in strays:
                apart.adopt(stray)
    titles = _Titles(node for node, listed in tree.listed.items() if not listed.positions)
    for path, files in groups:
        sizes = {file.source: file.source.size for file in files if isinstance(file, Item)}
        tree.unmapped.append(
            Unmapped(visible(path), len(sizes), sum(sizes.values()), titles.like(path))
        )
    tree.unmapped.sort(key=lambda entry: (-entry.bytes, entry.source))
    is_kept = tree.mapping.policy.unmapped == "keep"
    severity: Severity = "warning" if is_kept else "error"
    for entry in tree.unmapped:
        hint = Text("hint.positions", titles=entry.suggestions) if entry.suggestions else ""
        key = "filing.unmapped-kept" if is_kept else "filing.unmapped"
        text = Text(key, files=entry.files, size=byte_size(entry.bytes), hint=hint)
        yield Finding(RULE, severity, entry.source, text)


def _is_stray(tree: Classification, node: Node, parent: Node) -> bool:
    if node.level == "position":
        return node not in tree.listed
    return not (tree.takes_dossiers(parent) or node in tree.moved)


def _groups(node: Node) -> Iterator[tuple[str, list[PackageFile]]]:
    """By the path that a rule would name: the folder that holds dossiers, or a lone entry."""
    if node.key.endswith(GENERAL):
        yield from (group for child in node.nodes for group in _groups(child))
    elif node.level == "position":
        apart = {n: None for n in node.nodes if n.level == "position" and not is_doubtful(n)}
        if own := [child for child in node.nodes if child not in apart]:
            yield node.key, [file for child in own for file in child.all_files()]
        yield from (group for child in apart for group in _groups(child))
    elif node.key.endswith(LOOSE_FILES):
        files: dict[str, list[PackageFile]] = {}
        for file in node.all_files():
            around = file.source.containers if isinstance(file, Item) else []
            files.setdefault(around[-1].label if around else file.label, []).append(file)
        yield from files.items()
    else:
        yield node.key, list(node.all_files())


def _words(title: str) -> set[str]:
    words = set(re.findall(rf"[^\W\d_]{{{_STEM},}}", title.casefold())) - _FILLERS
    return set(map(plain, words))


class _Titles:
    """Finds titles that share a word or a part of a compound: Sitzungen, Leitungssitzungen."""

    def __init__(self, positions: Iterable[Node]) -> None:
        self._positions: dict[str, list[tuple[str, int]]] = {}
        self._holding: dict[str, set[str]] = {}
        for position in positions:
            for word in (words := _words(position.text("titel"))):
                self._positions.setdefault(word, []).append((position.title, len(words)))
                for stem in _stems(word):
                    self._holding.setdefault(stem, set()).add(word)

    def like(self, path: str) -> list[str]:
        """The entry's own name counts most, then the folders above it."""
        scores: dict[str, float] = defaultdict(float)
        for depth, name in enumerate(reversed(path.split("/"))):
            for word in _words(name):
                for other in {w for stem in _stems(word) for w in self._holding.get(stem, ())}:
                    for title, count in (
                        self._positions[other] if (s := _share(word, other)) else ()
                    ):
                        scores[title] += s * 0.5**depth / count**0.5
        ranked = sorted(scores, key=lambda title: (-round(scores[title], 6), title))
        return [t for t in ranked[:_SUGGESTIONS] if scores[t] >= scores[ranked[0]] / 3]


def _stems(word: str) -> set[str]:
    return {word[start : start + _STEM] for start in range(len(word) - _STEM + 1)}


def _share(one: str, other: str) -> float:
    """How much of the words agrees, where one of them begins. Mere endings do not count."""
    length = max(
        end
        for first, second in ((one, other), (other, one))
        for end in range(len(first) + 1)
        if first[:end] in second
    )
    is_enough = length > _STEM + 1 or length == min(len(one), len(other))
    return 2 * length / (len(one) + len(other)) if is_enough else 0
