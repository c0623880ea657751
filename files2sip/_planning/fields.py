"""Gives units the fields that rules and sheet rows set."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from typing import Any

from files2sip._mapping import patterns, values
from files2sip._mapping.cell_text import was_mangled
from files2sip._mapping.mapping import Mapping
from files2sip._mapping.rules import Rule, captured_fields
from files2sip._planning.dating import Dater
from files2sip._planning.plan import CLOSURE, Claim, Node, longer, nodes_below
from files2sip._sources.inventory import File, Folder
from files2sip._sources.origins import origin_of, overruled_by, rule_behind
from files2sip._sources.rule_matching import Hit, filled
from files2sip._standard.findings import Finding, Severity, Unfit, warning
from files2sip._standard.model import Value, written
from files2sip._standard.names import split_number
from files2sip._wording.text import Text

_TITLE_LENGTH = 200  # of a position; a folder's name may be longer


class Describer:
    """Also remembers which rule was used or beaten, to warn of those without effect."""

    def __init__(self, mapping: Mapping, dater: Dater) -> None:
        self._mapping, self._dater = mapping, dater
        self._fields = mapping.package.fields
        self._origin = cache(origin_of)
        self._findings: dict[object, Finding] = {}
        self._homeless: dict[tuple[Rule, str], str] = {}
        self._offered: dict[tuple[Rule, str], tuple[Node, object, str]] = {}
        self._beaten: set[tuple[Rule, str]] = set()  # by a row
        self._housed: set[tuple[Rule, str]] = set()

    def report(self, rule: Rule, text: Text, severity: Severity = "error", topic: str = "") -> None:
        """Once for each rule, message and topic, however many paths it concerns."""
        finding = rule.place.finding(text, severity, "mapping" if severity == "error" else "rule")
        self._findings.setdefault((rule, text.key, topic), finding)

    def filled(self, hit: Hit, template: object, entry: File | Folder) -> Any:
        return filled(hit, template, entry, self._date_part)

    def _date_part(self, entry: File | Folder, name: str) -> str:
        dated = self._dater.of(entry) if isinstance(entry, File) else None
        parts = dated.period.start.text.split("-") if dated else []
        undated = Text("text.undated").render(self._mapping.package.language)
        return dict(zip(patterns.DATE_VALUES, parts, strict=False)).get(name, undated)

    def describe(self, nodes: list[Node], hits: list[Hit], entry: File | Folder) -> None:
        """Each field of the rules goes to the first of the nodes whose level has it."""
        given = set()
        for hit in (hit for hit in hits if hit.rule.pattern):
            own = {name: self.filled(hit, value, entry) for name, value in hit.rule.fields.items()}
            for name, raw in (
                captured_fields(hit.captures, self._mapping.package.type) | own
            ).items():
                node = next((n for n in nodes if name in self._fields(n.level)), None)
                if node is None:
                    if name in own or name not in hit.rule.placeholders:
                        self._homeless.setdefault((hit.rule, name), entry.label)
                    continue
                self._housed.add((hit.rule, name))
                if name in own and isinstance(raw, str):
                    self._offered.setdefault((hit.rule, name), (node, raw, entry.label))
                if name not in given or isinstance(raw, dict):
                    given.add(name)
                    self._offer(node, name, raw, hit.rule, entry.label)

    def claim(self, hits: list[Hit], entry: File | Folder) -> Claim | None:
        """The longest closure period that any of these rules gives."""
        longest = None
        for hit in hits:
            if given := hit.rule.fields.get(CLOSURE) or hit.captures.get(CLOSURE):
                with suppress(Unfit, ValueError):
                    raw = self.filled(hit, given, entry)
                    years = int(str(values.field_value(self._fields("dossier")[CLOSURE], raw)))
                    longest = longer(longest, Claim(years, self._origin(hit.rule), entry.label))
        return longest

    def has_reported(self, rule: Rule | None) -> bool:
        """Whether the user is told already that this rule's closure period is without effect."""
        key = rule, CLOSURE
        return key in self._beaten or (key in self._homeless and key not in self._housed)

    def _offer(self, node: Node, name: str, raw: object, rule: Rule, label: str) -> None:
        if name == "titel" and name not in rule.fields:
            raw = self.title(node, str(raw))
        try:
            value = values.field_value(self._fields(node.level)[name], raw)
        except Unfit as unfit:
            self.report(
                rule, Text("rule.value", path=label, name=name, cause=unfit.text), topic=name
            )
            return
        known = node.fields.get(name, value)
        if known != value and not isinstance(value, dict) and node.key != label and name != "titel":
            text = Text(
                "rule.conflict", path=label, name=name, unit=node.label, value=written(known)
            )
            self.report(rule, text, "warning", name)
        node.offer(name, value, self._origin(rule))

    def title(self, node: Node, name: str) -> str:
        """A title from a name, which is never an error."""
        title = values.text(name) or "_"
        if node.level == "position" and len(title) > _TITLE_LENGTH:
            self._findings[node] = warning(
                "title", node.key, "position.title-cut", limit=_TITLE_LENGTH
            )
            return title[: _TITLE_LENGTH - 1] + "…"
        return title

    def apply_row(self, node: Node | None, row: Rule, number: str = "") -> None:
        """The sheet wins over everything. `number` is what a position would have without it."""
        for name, raw in _typed_cells(node, row).items():
            if node is None or name not in self._fields(node.level):
                self._homeless.setdefault((row, name), row.written)
                continue
            try:
                value = values.field_value(self._fields(node.level)[name], raw)
                usual = number if name == "nummer" else node.text(name)
                if isinstance(value, str) and not row.is_compared and was_mangled(value, usual):
                    raise Unfit("sheet.number-changed", value=value, number=usual)
            except Unfit as unfit:
                cell = f"{row.columns.get(name, '')}{row.place.line}"
                self.report(row, unfit.text.about(cell), topic=name)
                continue
            known = node.fields.get(name)
            if isinstance(known, dict) and isinstance(value, dict):
                value = known | value
            if value != known:
                self._overwrite(node, name, value, row)

    def _overwrite(self, node: Node, name: str, value: Value, row: Rule) -> None:
        known, rule = node.fields.pop(name, None), rule_behind(node.origins.get(name))
        shortens = name == CLOSURE and known and int(str(value)) < int(str(known))
        adds = (
            isinstance(known, dict) and isinstance(value, dict) and known.items() <= value.items()
        )
        if rule and rule.pattern and not adds and (row.prefilled or shortens):
            self.report(rule, overruled_by(row, name, row.written), "warning", name)
            self._beaten.add((rule, name))
        node.offer(name, value, self._origin(row))

    def _report_overruled(self, root: Node) -> None:
        """Rules whose value for a field has reached no unit, because another came first."""
        nodes = nodes_below(root) if self._offered else ()
        effective = {(origin, name) for node in nodes for name, origin in node.origins.items()}
        for (rule, name), (node, raw, path) in self._offered.items():
            winner = node.origins.get(name)
            if winner is None or (self._origin(rule), name) in effective:
                continue
            if (other := rule_behind(winner)) and other.is_row:
                continue  # `_overwrite` has judged that
            with suppress(Unfit):
                value = values.field_value(self._fields(node.level)[name], raw)
                if value not in ("", node.fields[name]):
                    text = Text("rule.overruled", name=name, path=path, origin=winner)
                    self.report(rule, text, "warning", name)

    def findings(self, root: Node) -> Iterator[Finding]:
        self._report_overruled(root)
        for (rule, name), path in self._homeless.items():
            if (rule, name) not in self._housed:
                self.report(rule, Text("rule.homeless", name=name, path=path), "warning", name)
        yield from self._findings.values()


def _typed_cells(node: Node | None, row: Rule) -> dict[str, object]:
    """Without what is left from the row's former role, such as a folder's name cut in two."""
    if row.is_compared:
        return row.fields
    cut = split_number(node.key.rpartition("/")[2]) if node and node.level != "position" else None
    stale = {"nummer": cut[0], "titel": cut[1]} if cut and "nummer" in row.fields else {}
    if row.role == "folder":  # it has no title any more, as the user knows
        stale = {name: row.fields.get(name, "") for name in ("nummer", "titel")}
    return {name: raw for name, raw in row.fields.items() if raw != stale.get(name)}
