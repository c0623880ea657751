"""Warns of rules and rows that match nothing, are overruled, or were probably meant otherwise."""

from collections.abc import Callable, Iterator
from functools import cached_property

from files2sip._mapping import patterns
from files2sip._mapping.mapping import Mapping
from files2sip._mapping.patterns import composed, loosely, segments
from files2sip._mapping.rules import Rule
from files2sip._sources.inventory import File, Inventory
from files2sip._sources.origins import origin_of, overruled_by
from files2sip._standard.findings import Finding
from files2sip._standard.names import fold
from files2sip._wording.text import Text

_ASPECTS = {"role": "as", "position": "position", "dossier": "dossier"}  # with their keys
_CONTAINERS = (
    *(".zip", ".7z", ".rar", ".tar", ".gz", ".tgz", ".bz2", ".xz"),
    *(".eml", ".msg", ".mbox", ".pst", ".ost"),
)


class RuleUse:
    """What has become of each rule so far. `explaining` gave the reason for another's skip."""

    def __init__(
        self, mapping: Mapping, inventory: Inventory | None, skips: Callable[[File], bool]
    ) -> None:
        self._mapping, self._inventory, self._skips = mapping, inventory, skips
        self.explaining: set[Rule] = set()
        self.first_paths: dict[Rule, str] = {}
        self.faults: dict[Rule, Finding] = {}
        self._prevailed: set[tuple[Rule, str]] = set()
        self._overruled: dict[tuple[Rule, str], tuple[str, Rule]] = {}

    def question_policy(self, rule: Rule) -> None:
        """A bare `skip` in the column `policy` is easily meant for the column `as`."""
        if rule.is_row and not rule.role and list(rule.settings.values()).count("skip") > 2:
            text = Text("sheet.policy-only", path=rule.written)
            self.faults[rule] = rule.place.finding(text, "warning", "sheet")

    def weigh(self, rules: list[Rule], label: str) -> None:
        """These match one path, and the first that sets an aspect prevails."""
        for aspect in _ASPECTS:
            self._weigh(aspect, [rule for rule in rules if getattr(rule, aspect)], label)

    def _weigh(self, aspect: str, rules: list[Rule], label: str) -> None:
        for rule in rules:
            if getattr(rule, aspect) == getattr(rules[0], aspect):
                self._prevailed.add((rule, aspect))
            elif rules[0].pattern:
                self._overruled.setdefault((rule, aspect), (label, rules[0]))
            elif aspect == "role" and rule.role == "skip" and rule is rules[1]:
                text = Text("rule.skip-undone", path=label, origin=origin_of(rules[0]))
                self.faults.setdefault(rules[0], rule.place.finding(text, "warning", "rule"))
            elif rules[0].prefilled and rule is rules[1]:
                text = overruled_by(rules[0], _ASPECTS[aspect], label)
                self.faults.setdefault(rule, rule.place.finding(text, "warning", "rule"))

    def findings(self) -> Iterator[Finding]:
        yield from self.faults.values()
        for (rule, aspect), (path, winner) in self._overruled.items():
            if (rule, aspect) not in self._prevailed:
                values = {"name": _ASPECTS[aspect], "path": path, "origin": origin_of(winner)}
                yield rule.place.finding(Text("rule.overruled", **values), "warning", "rule")
        rules = (*self._mapping.rules, *(row for row in self._mapping.rows if row.decides))
        for rule in (rule for rule in rules if rule not in self.faults):
            skips = "skip" in (rule.role, *rule.settings.values()) or rule in self.explaining
            if rule not in self.first_paths and not self._leads_into_a_file(rule):
                yield self._unused(rule)
            elif rule.reason and not skips and not rule.replace and not rule.settings:
                text = Text("rule.reason-alone", reason=rule.reason)
                yield rule.place.finding(text, "warning", "rule")

    def _unused(self, rule: Rule) -> Finding:
        if rule.pattern and self._may_lead_into_a_container(rule):
            text = Text("rule.unused-so-far", pattern=rule.written)
            return rule.place.finding(text, "note", "no-match")
        text = Text(self._advice_for(rule), pattern=rule.written)
        return rule.place.finding(text, "warning", "no-match")

    def _advice_for(self, unused: Rule) -> str:
        if not unused.pattern:
            return "sheet.unused"
        if self._mapping.from_each:
            return "rule.unused-each"
        if unused.is_regex:
            return "rule.unused-regex"
        return "rule.unused-anywhere" if segments(unused.written)[:1] == ["**"] else "rule.unused"

    def _may_lead_into_a_container(self, rule: Rule) -> bool:
        """Whether the start of its pattern matches one. A regular expression always may."""
        parts = ["**"] if rule.is_regex else segments(rule.written)
        ends = range(1, len(parts) + (parts[-1:] == ["**"]))
        starts = [patterns.compile_glob("/".join(parts[:end]), rule.constants) for end in ends]
        return any(start.fullmatch(label) for start in starts for label in self._containers)

    @cached_property
    def _containers(self) -> list[str]:
        """Those that a build will open, and this plan has not looked at."""
        files = self._inventory.files() if self._inventory and self._mapping.convert else ()
        named = (f for f in files if f.facts is None and f.name.lower().endswith(_CONTAINERS))
        return [composed(file.label) for file in named if not self._skips(file)]

    def _leads_into_a_file(self, rule: Rule) -> bool:
        """What a container holds is unknown until it is opened, and if it is left out."""
        parts = loosely(rule.written).split("/") if self._mapping.convert else []
        return any("/".join(parts[:end]) in self._unopened for end in range(1, len(parts)))

    @cached_property
    def _unopened(self) -> set[str]:
        files = self._inventory.files() if self._inventory else ()
        return {fold(file.label) for file in files if not file.converted}
