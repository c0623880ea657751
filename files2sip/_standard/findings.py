"""Findings, and the two failures that end a run."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from files2sip._wording.text import Text, visible

Severity = Literal["error", "warning", "note"]
MAPPING = "mapping"
"""The rule of findings that blame the mapping, a sheet, a profile or the command line."""


@dataclass(slots=True, eq=False)
class Finding:
    """One thing that a run found out.

    `rule` is the requirement id of eCH-0160 1.1, or a short stable name. `line` is set
    where `path` is a mapping, a profile or a sheet.
    """

    rule: str
    severity: Severity
    path: str
    _text: Text = field(repr=False)
    line: int | None = None
    _language: str = field(default="en", repr=False)
    _in_force: frozenset[str] | None = field(default=None, repr=False)

    @property
    def message(self) -> str:
        """What is the matter."""
        return self._text.render(self._language)

    @property
    def remedy(self) -> str:
        """What to do about it; empty if nothing needs doing."""
        return self._text.remedy(self._language, self._in_force or frozenset())

    @property
    def _place(self) -> str:
        return f"{self.path}:{self.line}" if self.line else self.path

    def __str__(self) -> str:
        return f"{self._place}: {self.message}" if self._place else self.message


def error(rule: str, path: str, key: str, /, **values: object) -> Finding:
    return Finding(rule, "error", visible(path), Text(key, **values))


def warning(rule: str, path: str, key: str, /, **values: object) -> Finding:
    return Finding(rule, "warning", visible(path), Text(key, **values))


def note(rule: str, path: str, key: str, /, **values: object) -> Finding:
    return Finding(rule, "note", visible(path), Text(key, **values))


def has_errors(findings: Iterable[Finding]) -> bool:
    return any(finding.severity == "error" for finding in findings)


def in_language(findings: Iterable[Finding], language: str) -> list[Finding]:
    """The findings, worst first, speaking `language`."""
    rank = {"error": 0, "warning": 1, "note": 2}
    ordered = sorted(findings, key=lambda finding: rank[finding.severity])
    for finding in ordered:
        finding._language = language
    return ordered


def under(settings: frozenset[str], findings: Iterable[Finding]) -> list[Finding]:
    """The findings, whose remedies then advise none of these settings. The first call counts."""
    listed = list(findings)
    for finding in listed:
        if finding._in_force is None:
            finding._in_force = settings
    return listed


class Error(Exception):
    """Base of the exceptions that files2sip raises. `status` is the command's exit status."""

    status = 1

    def __init__(self, *findings: Finding) -> None:
        super().__init__(*findings)
        self.findings = list(findings)

    def __str__(self) -> str:
        return "\n".join(f"{finding} {finding.remedy}".strip() for finding in self.findings)


class MappingError(Error):
    """The mapping, a sheet, a profile or an argument is wrong."""

    status = 2


class MachineError(Error):
    """The machine failed: a full disk, a lost mount, a missing program."""

    status = 3


class Unfit(Exception):
    """A value or a file that cannot be used, with the reason. Callers make it a finding."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key)
        self.text = Text(key, **values)
