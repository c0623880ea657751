"""The files that need a decision, grouped by cause, with the decision that each has."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from files2sip._checking import content
from files2sip._flows.editing import Cells
from files2sip._flows.replanning import Preview, with_entries
from files2sip._mapping.mapping import Mapping, Treatment
from files2sip._sources.inventory import File, Folder, Replaced
from files2sip._sources.outcomes import ENCRYPTED, UNACCEPTED, Unusable
from files2sip._sources.rule_matching import Matcher
from files2sip._standard.findings import Finding
from files2sip._standard.names import split_extension
from files2sip._wording.text import Text, visible

UNREADABLE, UNCONVERTED, REPLACED = "unreadable", "unconverted", "replaced"
POLICIES = {content.ENCRYPTED: ENCRYPTED, content.UNACCEPTED: UNACCEPTED, UNREADABLE: UNREADABLE}
"""The policy that decides about the findings of a rule."""
_CHOICES = {
    UNREADABLE: ("skip",),
    ENCRYPTED: ("skip", "keep", "replace"),
    UNACCEPTED: ("skip", "keep", "replace"),
    UNCONVERTED: ("skip", "keep", "accept", "replace"),
    REPLACED: ("replace",),
}
_MOST_FILES = 200


class Problem(NamedTuple):
    """`decision` is skip, keep, accept or replace; empty while it is open."""

    path: str
    size: int
    kind: str
    format: str
    cause: Text
    decision: str
    may_convert: bool = False

    @property
    def group(self) -> str:
        return f"{self.kind}/{self.format}"


@dataclass
class Failures:
    """What only a build finds out, such as a conversion that fails, and under which mapping."""

    known: dict[str, tuple[Finding, Mapping]] = field(default_factory=dict)

    def learn(self, findings: list[Finding], mapping: Mapping) -> None:
        errors = (f for f in findings if f.severity == "error" and f.rule in POLICIES)
        passing = {path for path, (finding, _) in self.known.items() if finding.rule == UNREADABLE}
        self.known = {path: found for path, found in self.known.items() if path not in passing} | {
            finding.path: (finding, mapping) for finding in errors
        }


class Problems:
    def __init__(self, preview: Preview, failures: Failures) -> None:
        self._matcher, self._failures = preview.plan.matcher, failures.known
        self._inventory, self._matchers = preview.inventory, dict[int, Matcher]()
        self.groups: dict[str, list[Problem]] = {}
        for problem in self._find():
            self.groups.setdefault(problem.group, []).append(problem)
        self.open = {p.path for group in self.groups.values() for p in group if not p.decision}

    def _find(self) -> Iterator[Problem]:
        folders = list(self._inventory.folders())
        entries: list[File | Folder] = [folder for folder in folders if folder.trouble]
        entries += (
            file
            for file in with_entries(folders)
            if file.trouble
            or isinstance(file.outcome, Unusable | Replaced)
            or (self._failures and visible(file.label) in self._failures)
        )
        for entry in entries:
            if not self._matcher.skips(entry) and (problem := self._problem(entry)):
                yield problem

    def _problem(self, entry: File | Folder) -> Problem | None:
        treatment, path = self._matcher.treatment(entry), visible(entry.label)
        size = entry.size if isinstance(entry, File) else 0
        if trouble := entry.trouble or (isinstance(entry, File) and entry.basis.trouble):
            cause = Text("omitted.unreadable", cause=trouble.cause or Text("source.changing"))
            return Problem(path, size, UNREADABLE, "", cause, _decision(treatment, UNREADABLE))
        assert isinstance(entry, File)
        facts, outcome = entry.basis.facts, entry.basis.outcome
        name = (facts and facts.format) or split_extension(entry.basis.name)[1].lower()
        if isinstance(outcome, Unusable):
            kind, decision = outcome.reason, _decision(treatment, outcome.reason)
            may_convert = kind == UNACCEPTED and not treatment.convert
            name = name if kind == UNACCEPTED else ""
            return Problem(path, size, kind, name, outcome.text, decision, may_convert)
        finding, mapping = self._failures.get(path, (None, None))
        if finding and mapping:
            then, policy = self._matcher_of(mapping).treatment(entry), POLICIES[finding.rule]
            decision = _decision(treatment, policy)
            if treatment.accept_differences and not then.accept_differences:
                decision = "accept"
            is_same = (then.replacement, then.convert) == (treatment.replacement, treatment.convert)
            if is_same and policy != UNACCEPTED:
                return Problem(path, size, policy, "", finding._text, decision)
            if is_same and entry.converted:
                return Problem(path, size, UNCONVERTED, name, finding._text, decision)
        if isinstance(entry.outcome, Replaced):
            cause = Text("replace.done", name=entry.outcome.name)
            return Problem(path, size, REPLACED, "", cause, "replace")
        return None

    def _matcher_of(self, mapping: Mapping) -> Matcher:
        if id(mapping) not in self._matchers:
            self._matchers[id(mapping)] = Matcher(mapping, self._inventory)
        return self._matchers[id(mapping)]

    def shown(self, limits: dict[str, int], language: str) -> list[dict[str, Any]]:
        """The largest group first. A decision moves nothing, so that the focus can stay."""
        ordered = sorted(self.groups.items(), key=lambda pair: (-len(pair[1]), pair[0]))
        return [
            {
                "id": name,
                "kind": group[0].kind,
                "format": group[0].format,
                "count": len(group),
                "bytes": sum(problem.size for problem in group),
                "open": sum(not problem.decision for problem in group),
                "decisions": sorted({problem.decision for problem in group}),
                "choices": [*["convert"] * group[0].may_convert, *_CHOICES[group[0].kind]],
                "cause": group[0].cause.render(language),
                "files": [
                    {"path": p.path, "cause": p.cause.render(language), "decision": p.decision}
                    for p in group[: limits.get(name, _MOST_FILES)]
                ],
            }
            for name, group in ordered
        ]

    def cells(self, group: str, path: str | None, choice: str, text: str) -> Cells:
        """For a group, or one of its files. `text` is the reason or the replacement."""
        cells: Cells = {}
        for problem in (p for p in self.groups.get(group, ()) if path in (None, p.path)):
            policy = problem.kind if problem.kind in POLICIES.values() else UNACCEPTED
            row = cells[problem.path] = {"policy": "", "reason": ""}
            if choice in ("skip", "keep"):
                row["policy"] = f"{policy}: {choice}"
                row["reason"] = text if choice == "skip" else ""
            else:
                row["convert"] = {"convert": "true", "accept": "differences: accept"}.get(
                    choice, ""
                )
                row["replace"] = text if choice == "replace" else ""
        return cells


def _decision(treatment: Treatment, policy: str) -> str:
    decision: str = getattr(treatment.policy, policy)
    return "" if decision == "refuse" else decision
