"""What `build`, `plan`, `verify` and `reconcile` return."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from files2sip._standard.findings import MAPPING, Finding

Outcome = Literal["built", "unchanged", "planned", "refused", "failed"]


@dataclass(frozen=True)
class Package:
    """A package. `files` and `bytes` count what lies in its content folder."""

    path: Path
    files: int
    bytes: int


@dataclass(frozen=True)
class Unit:
    """A position, dossier, mappe or document of a plan, with all that lies below it.

    `closure` is the closure period in force, in years; empty if none is set.
    """

    level: str
    number: str
    title: str
    period: str
    files: int
    bytes: int
    children: "list[Unit]"
    closure: str = ""


@dataclass(frozen=True)
class Unmapped:
    """What has no position in the archive's filing plan; `suggestions` are `number title`."""

    source: str
    files: int
    bytes: int
    suggestions: list[str]


@dataclass(frozen=True)
class Rename:
    """An entry of the source, and its other path in the package."""

    source: str
    path: str


@dataclass(frozen=True)
class LeftOut:
    """An entry that is not packaged, with `reason` and `detail` as in the file list."""

    source: str
    reason: str
    detail: str


@dataclass(frozen=True)
class Counts:
    """Entries of the source and of opened files. `found` = `files` + `folders` + `left_out`.

    The last four count files only: `source_files` + `unpacked` = `files` + `files_left_out`.
    `opened` are those of `files` of which the package holds nothing but their entries.
    """

    found: int = 0
    files: int = 0
    folders: int = 0
    renamed: int = 0
    left_out: int = 0
    source_files: int = 0
    unpacked: int = 0
    opened: int = 0
    files_left_out: int = 0


@dataclass(frozen=True)
class Reason:
    """Where a value comes from. `name` is a field, `as` for the role or `in` for the unit above."""

    name: str
    value: str
    origin: str


@dataclass
class Run:
    """What became of one mapping, or of one match of `each`. Only `plan` fills the last five."""

    mapping: str
    source: Path | None
    outcome: Outcome
    status: int
    packages: list[Package] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    counts: Counts = field(default_factory=Counts)
    reports: list[Path] = field(default_factory=list)
    tree: list[Unit] = field(default_factory=list)
    renames: list[Rename] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    explanation: list[Reason] = field(default_factory=list)
    unmapped: list[Unmapped] = field(default_factory=list)


@dataclass
class Result:
    """`status` is the command's exit status. Check `ok` before deleting anything."""

    status: int
    packages: list[Package]
    findings: list[Finding]
    runs: list[Run] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return self.status == 0


@dataclass
class Reconciliation(Result):
    """What `reconcile` found. `counts` has the number of source files in each state.

    `complete` is true if the packages and the kept folder hold every file byte for byte;
    `verdict` says in words whether the source may be deleted.
    """

    counts: dict[str, int] = field(default_factory=dict)
    kept: int = 0
    complete: bool = False
    verdict: str = ""


def combine(runs: list[Run]) -> Result:
    packages = [package for run in runs for package in run.packages]
    findings = [finding for run in runs for finding in run.findings]
    return Result(max(run.status for run in runs), packages, findings, runs)


def status_of(findings: list[Finding]) -> int:
    rules = {finding.rule for finding in findings if finding.severity == "error"}
    return 2 if MAPPING in rules else 1 if rules else 0
