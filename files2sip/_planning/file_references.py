"""What rules say about the dateiRef of a file: its attributes, and `also` (M_4.12-1)."""

import posixpath
from collections.abc import Iterator
from functools import cached_property

from files2sip._mapping import values
from files2sip._mapping.document import likely
from files2sip._mapping.patterns import segments
from files2sip._planning.classification import Classification, holds
from files2sip._planning.item import Item
from files2sip._planning.plan import Node, Omission, nodes_below
from files2sip._sources.inventory import File, Folder, Generated
from files2sip._sources.rule_matching import Hit, first_with
from files2sip._standard.findings import Finding, warning
from files2sip._standard.levels import GEVER
from files2sip._standard.model import PackageFile, Reference, written
from files2sip._standard.names import fold
from files2sip._wording.text import Text, visible

_PROTECTIONS = (
    *("schutzfrist", "schutzfristenkategorie", "datenschutz"),
    *("klassifizierungskategorie", "oeffentlichkeitsstatus"),
)


def add_references(tree: Classification, omissions: list[Omission]) -> list[Finding]:
    """For a tree that is arranged."""
    if not any(rule.also or rule.reference for rule in (*tree.mapping.rules, *tree.mapping.rows)):
        return []
    findings = list(_References(tree).add())
    for path in (entry.path for entry in omissions if entry.reason == "duplicate"):
        if first_with("also", tree.matcher.unweighed_hits(path, False)):
            findings.append(warning("M_4.12-1", path, "reference.duplicate"))
    return findings


def _plain(path: str) -> str:
    return fold(visible("/".join(segments(path))))


class _References:
    def __init__(self, tree: Classification) -> None:
        self._tree, self._describer = tree, tree.describer
        self._homes = [
            (node, item)
            for node in nodes_below(tree.root)
            for item in node.files
            if isinstance(item, Item) and not isinstance(item.source, Generated)
        ]

    def add(self) -> Iterator[Finding]:
        warned: set[tuple[File, Node]] = set()
        for home, item in self._homes:
            hits = self._tree.matcher.unweighed_hits(item.label, False)
            if any(reference := self._attributes(item, hits)):
                home.references[item] = reference
            for target in self._targets(item.source, hits):
                if target is not home and item not in target.references:
                    target.files.append(item)
                    target.references[item] = Reference(reference.version, is_further=True)
                    if (item.source, target) not in warned:
                        warned.add((item.source, target))
                        yield from _differences(item, home, target)

    def _attributes(self, item: Item, hits: list[Hit]) -> Reference:
        """For each attribute, the first rule that sets it wins."""
        given = {name: hit for hit in reversed(hits) for name in hit.rule.reference}
        texts = {
            name: values.text(self._describer.filled(hit, hit.rule.reference[name], item.source))
            for name, hit in given.items()
        }
        path, subject = texts.get("information"), None
        if path and (subject := self._file(path, item)) is None:
            text = Text("reference.no-file", path=item.label, name=path)
            self._describer.report(given["information"].rule, text, topic=path)
        return Reference(texts.get("version", ""), subject, texts.get("reihung", ""))

    @cached_property
    def _files(self) -> dict[str, PackageFile]:
        found = {item.label: item for _, item in reversed(self._homes)}
        return {**{_plain(label): item for label, item in found.items()}, **found}

    def _file(self, path: str, item: Item) -> PackageFile | None:
        """`path` starts at the file's own folder, or at the source."""
        beside = posixpath.normpath(item.source.folder.label_of(path.replace("\\", "/")))
        forms = (form for whole in (beside, path) for form in (whole, _plain(whole)))
        return next((self._files[form] for form in forms if form in self._files), None)

    def _targets(self, file: File, hits: list[Hit]) -> Iterator[Node]:
        """A folder's or a container's `also` holds for the files in it that have none."""
        entry: File | Folder = file
        folder: Folder | None = file.folder
        while (hit := first_with("also", hits)) is None:
            if folder is None or not folder.label:
                return
            hits = self._tree.matcher.unweighed_hits(folder.label, folder.opened_from is None)
            entry, folder = folder, folder.parent
        if self._tree.mapping.package.type == GEVER:
            self._describer.report(hit.rule, Text("gever.also"))
            return
        for template in hit.rule.also:
            name = values.text(self._describer.filled(hit, template, entry))
            found = self._units.get(name) or self._units.get(_plain(name), [])
            if len(found) == 1:
                yield found[0]
            elif found:
                text = Text("reference.ambiguous", name=name, paths=[n.label for n in found[:5]])
                self._describer.report(hit.rule, text, topic=name)
            else:
                keys = (key for key, node in self._tree.nodes.items() if holds(node) == "file")
                text = Text("reference.no-dossier", name=name, hint=likely(name, keys))
                self._describer.report(hit.rule, text, topic=name)

    @cached_property
    def _units(self) -> dict[str, list[Node]]:
        """By path; dossiers also by file reference and title, as some have no folder."""
        by_path: dict[str, list[Node]] = {}
        by_name: dict[str, list[Node]] = {}
        for key, node in self._tree.nodes.items():
            short = key.partition("/")[2] if self._tree.mapping.is_database else key
            for form in {_plain(key), _plain(short)} if holds(node) == "file" else ():
                by_path.setdefault(form, []).append(node)
        for node in (node for node in nodes_below(self._tree.root) if node.level == "dossier"):
            for name in {_plain(node.text("aktenzeichen")), _plain(node.text("titel"))}:
                by_name.setdefault(name, []).append(node)
        exact = {key: [node] for key, node in self._tree.nodes.items() if holds(node) == "file"}
        return {name: nodes for name, nodes in (by_name | by_path | exact).items() if name}


def _differences(item: Item, home: Node, target: Node) -> Iterator[Finding]:
    """The file is as open as the more open of its two dossiers."""
    for name in _PROTECTIONS:
        own, other = _in_force(home, name), _in_force(target, name)
        if own != other:
            facts = {
                "name": name,
                "dossier": target.label,
                "own": own or "–",
                "other": other or "–",
            }
            yield warning("closure", item.label, "closure.shared", **facts)
            return


def _in_force(node: Node | None, name: str) -> str:
    while node and name not in node.fields:
        node = node.parent
    return written(node.fields[name] or "") if node else ""
