"""Finds the rules and the sheet row for a path, and the settings that follow from them."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple, TypeAlias

from files2sip._mapping import patterns
from files2sip._mapping.locate import locate
from files2sip._mapping.mapping import Mapping, Treatment
from files2sip._mapping.patterns import composed, loosely
from files2sip._mapping.rules import Rule
from files2sip._sources.inventory import File, Folder, Inventory
from files2sip._sources.outcomes import Taken
from files2sip._sources.rule_use import RuleUse
from files2sip._standard.findings import Finding
from files2sip._standard.names import split_extension
from files2sip._wording.text import Text, visible

Dates: TypeAlias = Callable[[File | Folder, str], str]


class Hit(NamedTuple):
    """A rule or row that matches a path, with what its pattern captured."""

    rule: Rule
    captures: dict[str, str]


def filled(hit: Hit, template: Any, entry: File | Folder, dates: Dates | None = None) -> Any:
    """A rule's text with its placeholders filled in. A sheet holds no placeholders."""

    def value(name: str) -> str:
        if name in patterns.DATE_VALUES and dates:
            return dates(entry, name)
        stem, extension = split_extension(entry.name)
        own = {
            "folder.name": entry.folder.name if isinstance(entry, File) else entry.name,
            "file.name": entry.name,
            "file.stem": stem,
            "file.extension": extension[1:].lower(),
        }
        return own.get(name) or hit.captures.get(name) or hit.rule.constants.get(name, "")

    return patterns.fill(template, value) if hit.rule.pattern else template


class Matcher:
    """With an inventory, a row also applies to a path that is spelt a little differently."""

    def __init__(self, mapping: Mapping, inventory: Inventory | None = None) -> None:
        self._mapping = mapping
        self._rules = {
            False: [rule for rule in mapping.rules if rule.for_files],
            True: [rule for rule in mapping.rules if rule.for_folders],
        }
        decides = any(row.decides for row in mapping.rows)
        self.touches_files = bool(self._rules[False]) or decides
        self.can_skip = any(rule.role == "skip" for rule in (*mapping.rules, *mapping.rows))
        ranked = (*((0, row) for row in mapping.rows), *enumerate(mapping.rules, 1))
        self._ranks = {rule: rank for rank, rule in ranked if rule.settings or rule.replace}
        self._treated: dict[Folder, tuple[Rule, ...]] = {}
        self._treatments: dict[tuple[Rule, ...], Treatment] = {}
        self._use = RuleUse(mapping, inventory, self.skips)
        self._exact = {row.written: row for row in mapping.rows}
        self._loose = self._loose_rows(inventory.folders() if inventory and decides else ())

    def _loose_rows(self, folders: Iterable[Folder]) -> dict[str, Rule]:
        """A row that spells a path exactly does not also apply to one that differs by case."""
        labels: set[str] = set()
        for folder in folders:
            labels.update(map(visible, (folder.label, *(file.label for file in folder.files))))
        source = os.path.abspath(self._mapping.source)
        prefixes = [f"{loosely(path)}/" for path in (source, os.path.basename(source))]
        rows: dict[str, Rule] = {}
        for row in self._mapping.rows:
            if row.decides and row.written.partition("/<")[0] not in labels:
                path = loosely(row.written)
                if rows.setdefault(path, row) is not row:
                    text = Text("sheet.path-twice", path=row.written, line=rows[path].place.line)
                    self._use.faults[row] = row.place.finding(text)
                for prefix in prefixes:
                    rows.setdefault(path.removeprefix(prefix), row)
        return rows

    def row(self, label: str) -> Rule | None:
        if not self._exact:
            return None
        label = visible(label)
        row = self._exact.get(label)
        for path in spellings(self._mapping, label) if row is None and self._loose else ():
            row = row or self._loose.get(loosely(path))
        if row and self._use.first_paths.setdefault(row, label) != label:
            text = Text(
                "sheet.path-ambiguous", path=row.written, paths=[self._use.first_paths[row], label]
            )
            self._use.faults[row] = row.place.finding(text)
        return row

    def hits(self, label: str, is_folder: bool) -> list[Hit]:
        """The sheet's row first, then the rules in their order."""
        hits = self.unweighed_hits(label, is_folder)
        if hits:
            if is_folder:
                self._use.question_policy(hits[0].rule)
            self._use.weigh([hit.rule for hit in hits], label)
        return hits

    def unweighed_hits(self, label: str, is_folder: bool) -> list[Hit]:
        """Like `hits`, but no rule counts as having prevailed or lost: for a made-up path."""
        row = self.row(label)
        hits = [Hit(row, {})] if row else []
        paths = spellings(self._mapping, composed(label)) if self._rules[is_folder] else ()
        for rule in self._rules[is_folder]:
            for path in reversed(paths):
                if rule.pattern and (found := rule.pattern.fullmatch(path)):
                    self._use.first_paths.setdefault(rule, label)
                    hits.append(Hit(rule, {k: v for k, v in found.groupdict().items() if v}))
                    break
        return hits

    def skipping(self, label: str, is_folder: bool) -> Rule | None:
        """The rule that skips an entry, with the reason that it or a row gives."""
        hits = self.hits(label, is_folder) if self.can_skip else []
        if (hit := first_with("role", hits)) is None or hit.rule.role != "skip":
            return None
        given = first_with("reason", [h for h in hits if h is hit or not h.rule.role])
        if given is None or given is hit:
            return hit.rule
        self._use.explaining.add(given.rule)
        return replace(hit.rule, reason=given.rule.reason)

    def skips(self, entry: File | Folder) -> bool:
        """Whether a rule skips the entry or a folder above it."""
        folder: Folder | None = entry.folder if isinstance(entry, File) else entry
        while folder and folder.parent:
            if self.skipping(folder.label, folder.opened_from is None):
                return True
            folder = folder.parent
        return isinstance(entry, File) and self.skipping(entry.label, False) is not None

    def treatment(self, entry: File | Folder) -> Treatment:
        """Settings on a folder or an opened file hold for everything below it."""
        if not self._ranks:
            return self._mapping.treatment
        hits = [] if isinstance(entry, Folder) else self.unweighed_hits(entry.label, False)
        if hits and isinstance(entry, File) and isinstance(entry.outcome, Taken):
            self._use.question_policy(hits[0].rule)
        above = self._treating(entry if isinstance(entry, Folder) else entry.folder)
        rules = self._in_order(hits, above)
        if (found := self._treatments.get(rules)) is None:
            settings = {k: v for rule in reversed(rules) for k, v in rule.settings.items()}
            reasons = (rule.reason for rule in rules if "skip" in rule.settings.values())
            found = self._mapping.treatment_with(settings)._replace(reason=next(reasons, ""))
            self._treatments[rules] = found
        if hit := first_with("replace", hits):
            path = filled(hit, hit.rule.replace, entry)
            return found._replace(replacement=locate(path, self._mapping.base))
        return found

    def _treating(self, folder: Folder | None) -> tuple[Rule, ...]:
        """The rules and rows whose settings hold in a folder."""
        unknown = []
        while folder and folder not in self._treated:
            unknown.append(folder)
            folder = folder.parent
        rules = self._treated[folder] if folder else ()
        for below in reversed(unknown):
            hits = self.unweighed_hits(below.label, not below.opened_from) if below.label else []
            rules = self._treated[below] = self._in_order(hits, rules)
        return rules

    def _in_order(self, hits: list[Hit], above: tuple[Rule, ...]) -> tuple[Rule, ...]:
        """The rows from the nearest outwards, then the rules in their order."""
        own = [hit.rule for hit in hits if hit.rule.settings and hit.rule not in above]
        return tuple(sorted((*own, *above), key=self._ranks.__getitem__)) if own else above

    def settings(self, file: File) -> dict[str, Rule]:
        """The rule or row behind each setting that holds for a file."""
        rules = self._in_order(self.unweighed_hits(file.label, False), self._treating(file.folder))
        return {name: rule for rule in reversed(rules) for name in rule.settings}

    def path_of(self, rule: Rule) -> str | None:
        """The first path that a rule or row was used for."""
        return self._use.first_paths.get(rule)

    def findings(self) -> Iterator[Finding]:
        return self._use.findings()


def spellings(mapping: Mapping, label: str) -> tuple[str, ...]:
    """With 1_DOK and 2_DATEN, a path counts with and without that first folder."""
    short = label.partition("/")[2] if mapping.is_database else ""
    return (label, short) if short else (label,)


def first_with(attribute: str, hits: list[Hit]) -> Hit | None:
    return next((hit for hit in hits if getattr(hit.rule, attribute)), None)
