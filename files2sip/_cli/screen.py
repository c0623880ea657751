"""What the terminal shows. Messages go to stderr; only results that are asked for go to stdout."""

from collections import Counter
from collections.abc import Iterable
from itertools import takewhile
from pathlib import Path
from typing import TYPE_CHECKING

import typer

from files2sip._cli.lines import COLOURS, Lines, table
from files2sip._reporting.grouping import Group, grouped
from files2sip._standard.findings import MAPPING, Finding
from files2sip._standard.results import Package, Reconciliation, Result, Run
from files2sip._wording.text import byte_size, number, visible

if TYPE_CHECKING:
    from files2sip._flows.doctor import Diagnosis


def _show(lines: Iterable[str], *, asked_for: bool = False) -> None:
    typer.echo("\n".join(lines), err=not asked_for)


class Screen:
    """Prints the result of each command; `everything` is --all."""

    def __init__(self, language: str, everything: bool = False) -> None:
        self._lines = Lines(language, everything)
        self._words = self._lines.words

    def say(self, key: str, colour: str | None = None, **values: object) -> None:
        typer.secho(self._words(key, **values), err=True, fg=colour)

    def findings(self, findings: list[Finding]) -> None:
        """The worst come last, where the eye is; a mapping's errors in the order of its lines."""
        own = [Group([finding]) for finding in findings if finding.rule == MAPPING]
        groups = grouped(f for f in findings if f.rule != MAPPING)
        groups.sort(key=lambda group: -list(COLOURS).index(group.first.severity))
        for group in (*groups, *own):
            _show(self._lines.group(group))

    def _packages(self, packages: list[Package]) -> None:
        for one in packages:
            self.say("screen.package", files=one.files, size=byte_size(one.bytes), path=one.path)

    def _heading(self, run: Run, result: Result) -> None:
        if len(result.runs) > 1:
            typer.secho(visible(f"== {run.source or run.mapping}"), err=True, bold=True)

    def built(self, result: Result) -> None:
        for run in result.runs:
            self._heading(run, result)
            self.findings(run.findings)
            if run.outcome != "failed":
                colour = "red" if run.status else "green"
                self.say(f"screen.{run.outcome}", colour, **_tally(run.findings))
            for report in run.reports:
                self.say("screen.report", path=report)
            if not run.status:
                _show(self._lines.counts(run))
                self._packages(run.packages)
        if len(result.runs) > 1:
            rows = [
                (
                    self._words(f"outcome.{run.outcome}"),
                    str(run.source or run.mapping),
                    number(sum(package.files for package in run.packages)),
                    ", ".join(package.path.name for package in run.packages),
                )
                for run in result.runs
            ]
            header = [
                self._words(f"term.{key}") for key in ("result", "source", "files", "package")
            ]
            _show(["", *table([header, *rows], right=(2,))])

    def planned(self, result: Result, *, with_preview: bool) -> None:
        for run in result.runs:
            self._heading(run, result)
            if with_preview and run.outcome == "planned":
                _show(self._lines.preview(run), asked_for=True)
            self.findings(run.findings)
            key = "screen.would-refuse" if run.status else "screen.would-build"
            self.say(key, "red" if run.status else "green", **_tally(run.findings))
            for path in run.reports:
                self.say("screen.written", path=path)
            if run.outcome == "planned":
                _show(self._lines.counts(run))
                self._packages(run.packages)

    def verified(self, result: Result) -> None:
        self.findings(result.findings)
        key, colour = ("screen.valid", "green") if result.ok else ("screen.invalid", "red")
        self.say(key, colour, **_tally(result.findings))
        self._packages(result.packages)

    def reconciled(self, result: Reconciliation, *, has_kept_folder: bool) -> None:
        from files2sip._reconciling.verdict import is_worth_keeping

        self.findings(result.findings)
        self._packages(result.packages)
        rows = [
            ("+" * bool(index), number(count), self._words(f"proof.state-{state}"))
            for index, (state, count) in enumerate(result.counts.items())
        ]
        rows.append(("=", number(sum(result.counts.values())), self._words("sum.source")))
        _show(table(rows, right=(1,)))
        if result.kept:
            self.say("proof.copies", count=result.kept)
        elif not (has_kept_folder or result.status) and is_worth_keeping(result):
            self.say("proof.how-to-keep")
        colour = "red" if result.status else "green" if result.complete else "yellow"
        typer.secho(result.verdict, err=True, fg=colour, bold=True)

    def diagnosed(self, checks: "list[Diagnosis]") -> None:
        marks = {True: self._words("doctor.found"), False: self._words("doctor.missing")}
        width = max(map(len, marks.values()))
        for check in checks:
            mark = typer.style(marks[check.found].ljust(width), "green" if check.found else "red")
            detail = visible(check.detail.removeprefix(check.name).strip())
            lines = [f"{mark}  {check.name}: {detail}".removesuffix(": ")]
            if not check.found:
                needed = self._words("doctor.rules-out", what=check.rules_out)
                install = self._words("doctor.install", command=check.install)
                lines += (" " * (width + 4) + line for line in (needed, install))
            _show(lines, asked_for=True)
        missing = sum(not check.found for check in checks)
        self.say("doctor.incomplete" if missing else "doctor.complete", count=missing)

    def surveyed(self, mapping: str, path: Path) -> None:
        _show(line.removeprefix("# ") for line in takewhile(bool, mapping.splitlines()[1:]))
        typed = f'"{path}"' if " " in str(path) else path
        self.say("screen.init", "green", path=path, typed=typed)

    def schema_sets(self, sets: list[tuple[str, str, str]]) -> None:
        rows = [
            (f"eCH-0160 {version}", self._words(f"schemas.kind-{kind}"), origin)
            for version, kind, origin in sets
        ]
        _show(table(rows), asked_for=True)


def _tally(findings: list[Finding]) -> dict[str, int]:
    counts = Counter(finding.severity for finding in findings)
    return {"errors": counts["error"], "warnings": counts["warning"]}
