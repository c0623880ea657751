"""The files that need a decision, grouped by cause, with the decision that each has."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from files2sip._flows.editing import Cells
from files2sip._flows.replanning import Preview
from files2sip._mapping.mapping import Treatment
from files2sip._sources.inventory import File, Folder, Replaced, with_entries
from files2sip._sources.outcomes import ENCRYPTED, UNACCEPTED, Unusable
from files2sip._standard.names import split_extension
from files2sip._wording.text import Text, visible
from files2sip._workbench.failures import POLICIES, UNREADABLE, circumstances, known

UNCONVERTED, REPLACED = "unconverted", "replaced"
_CONVERT_CELLS = {"convert": "true", "accept": "differences: accept"}
_CHOICES = {
    UNREADABLE: ("skip",),
    ENCRYPTED: ("skip", "keep", "replace"),
    UNACCEPTED: ("skip", "keep", "replace"),
    UNCONVERTED: ("skip", "keep", "accept", "replace"),
    REPLACED: ("replace",),
}
_MOST_FILES = 200


class Problem(NamedTuple):
    """A file or folder that needs a decision: skip, keep, accept or replace; empty while open."""

    path: str
    size: int
    kind: str  # a key of _CHOICES
    format: str
    cause: Text
    decision: str
    may_convert: bool = False

    @property
    def group(self) -> str:
        return f"{self.kind}/{self.format}"


class Problems:
    """Those that examining has found, and those that an earlier build has."""

    def __init__(self, preview: Preview) -> None:
        self._matcher, self._inventory = preview.plan.matcher, preview.inventory
        self._failures = known(preview.plan.mapping)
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
            cause = Text("omitted.unreadable", cause=trouble.why)
            return Problem(path, size, UNREADABLE, "", cause, _decision(treatment, UNREADABLE))
        assert isinstance(entry, File)
        facts, outcome = entry.basis.facts, entry.basis.outcome
        name = (facts and facts.format) or split_extension(entry.basis.name)[1].lower()
        if isinstance(outcome, Unusable):
            kind, decision = outcome.reason, _decision(treatment, outcome.reason)
            may_convert = kind == UNACCEPTED and not treatment.convert
            name = name if kind == UNACCEPTED else ""
            return Problem(path, size, kind, name, outcome.text, decision, may_convert)
        failure = self._failures.get(path)
        if failure and failure.circumstances == circumstances(entry, treatment):
            decision = _decision(treatment, failure.policy)
            if treatment.accept_differences and not failure.accepted_differences:
                decision = "accept"
            if failure.policy != UNACCEPTED:
                return Problem(path, size, failure.policy, "", failure.cause, decision)
            if entry.converted:
                return Problem(path, size, UNCONVERTED, name, failure.cause, decision)
        if isinstance(entry.outcome, Replaced):
            cause = Text("replace.done", name=entry.outcome.name)
            return Problem(path, size, REPLACED, "", cause, "replace")
        return None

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
                row["convert"] = _CONVERT_CELLS.get(choice, "")
                row["replace"] = text if choice == "replace" else ""
        return cells


def _decision(treatment: Treatment, policy: str) -> str:
    decision: str = getattr(treatment.policy, policy)
    return "" if decision == "refuse" else decision
