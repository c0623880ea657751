"""What the terminal shows. Messages go to stderr; only results that are asked for go to stdout."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import takewhile
from pathlib import Path

import typer

from files2sip._reporting.grouping import grouped, say_the_same
from files2sip._standard.findings import MAPPING, Finding
from files2sip._standard.results import Result, Run, Unit
from files2sip._wording.text import Text, byte_size, number, visible

_COLOURS = {"error": "red", "warning": "yellow", "note": "cyan"}
_WHOLE_GROUP = {"error": 30, "warning": 10, "note": 3}
_EXAMPLES, _SIBLINGS, _LISTED, _TITLE_WIDTH = 3, 40, 15, 70


def _table(rows: Sequence[Sequence[str]], right: tuple[int, ...] = ()) -> Iterator[str]:
    widths = [min(max(map(len, column)), _TITLE_WIDTH) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (
            c.rjust(widths[n]) if n in right else c.ljust(widths[n]) for n, c in enumerate(row)
        )
        yield visible("  ".join(cells).rstrip())


class Screen:
    def __init__(self, language: str) -> None:
        self._language = language

    def _words(self, key: str, **values: object) -> str:
        return Text(key, **values).render(self._language)

    def say(self, key: str, colour: str | None = None, **values: object) -> None:
        typer.secho(self._words(key, **values), err=True, fg=colour)

    def findings(self, findings: list[Finding]) -> None:
        """The worst come last, where the eye is; a mapping's errors in the order of its lines."""
        own = [f for f in findings if f.rule == MAPPING]
        groups = grouped(f for f in findings if f.rule != MAPPING)
        groups.sort(key=lambda group: -list(_COLOURS).index(group[0].severity))
        for group in (*groups, *([finding] for finding in own)):
            self._group(group)

    def _group(self, group: list[Finding]) -> None:
        first = group[0]
        head = typer.style(
            self._words(f"severity.{first.severity}"), fg=_COLOURS[first.severity], bold=True
        )
        lines = [f"{head} [{first.rule}] {first}"]
        if len(group) > 1:
            shown = group if len(group) <= _WHOLE_GROUP[first.severity] else group[:_EXAMPLES]
            same = say_the_same(group) and all(finding.path for finding in shown)
            shared = f" {first.message}" if same else ""
            lines = [f"{head} [{first.rule}] {number(len(group))} ×{shared}"]
            lines += (f"    {finding.path if same else finding}" for finding in shown)
            if len(shown) < len(group):
                lines.append(f"    {self._words('list.more-json', count=len(group) - len(shown))}")
        if first.remedy:
            lines.append(f"  → {first.remedy}")
        typer.echo("\n".join(lines), err=True)

    def _counts(self, run: Run, key: str) -> None:
        counts = run.counts
        self.say(
            key,
            files=counts.files,
            folders=counts.folders,
            renamed=counts.renamed,
            left_out=counts.left_out,
        )
        for package in run.packages:
            self.say(
                "screen.package",
                files=package.files,
                size=byte_size(package.bytes),
                path=package.path,
            )

    def _heading(self, run: Run, result: Result) -> None:
        if len(result.runs) > 1:
            typer.secho(visible(f"== {run.source or run.mapping}"), err=True, bold=True)

    def built(self, result: Result) -> None:
        for run in result.runs:
            self._heading(run, result)
            self.findings(run.findings)
            if run.outcome != "failed":
                self.say(
                    f"screen.{run.outcome}",
                    "red" if run.status else "green",
                    **_tally(run.findings),
                )
            for report in run.reports:
                self.say("screen.report", path=report)
            if not run.status:
                self._counts(run, "screen.counts")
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
            typer.echo("\n" + "\n".join(_table([header, *rows], right=(2,))), err=True)

    def planned(self, result: Result, *, everything: bool, with_preview: bool) -> None:
        for run in result.runs:
            self._heading(run, result)
            if with_preview and run.outcome == "planned":
                typer.echo("\n".join(self._preview(run, everything)))
            self.findings(run.findings)
            key = "screen.would-refuse" if run.status else "screen.would-build"
            self.say(key, "red" if run.status else "green", **_tally(run.findings))
            for path in run.reports:
                self.say("screen.written", path=path)
            if run.outcome == "planned":
                self._counts(run, "screen.counts-planned")

    def _preview(self, run: Run, everything: bool) -> Iterator[str]:
        if run.explanation:
            yield from _table([(r.name, r.value, f"← {r.origin}") for r in run.explanation])
            return
        header = [
            self._words(f"term.{key}")
            for key in ("ordnungssystem", "entstehungszeitraum", "files", "size")
        ]
        yield from _table([header, *self._tree(run.tree, "", everything)], right=(2, 3))
        lists = {
            "renames": [f"{rename.source} → {rename.path}" for rename in run.renames],
            "omissions": [f"{entry.source}: {entry.detail}" for entry in run.left_out],
        }
        for key, lines in lists.items():
            if lines:
                yield f"\n{self._words(f'report.{key}')}: {number(len(lines))}"
                yield from (f"    {line}" for line in lines[: None if everything else _LISTED])
            if len(lines) > _LISTED and not everything:
                yield f"    {self._words('list.more-all', count=len(lines) - _LISTED)}"
        yield ""

    def _tree(self, units: list[Unit], indent: str, everything: bool) -> Iterator[tuple[str, ...]]:
        for unit in units[: None if everything else _SIBLINGS]:
            mark = unit.number or {"dossier": "-"}.get(unit.level, f"({unit.level})")
            yield (
                f"{indent}{mark} {unit.title}",
                unit.period,
                number(unit.files),
                byte_size(unit.bytes),
            )
            yield from self._tree(unit.children, indent + "  ", everything)
        if len(units) > _SIBLINGS and not everything:
            yield indent + self._words("list.more-all", count=len(units) - _SIBLINGS), "", "", ""

    def verified(self, result: Result) -> None:
        self.findings(result.findings)
        [package] = result.packages
        key, colour = ("screen.valid", "green") if result.ok else ("screen.invalid", "red")
        self.say(key, colour, **_tally(result.findings))
        self.say(
            "screen.package", files=package.files, size=byte_size(package.bytes), path=package.path
        )

    def surveyed(self, mapping: str, path: Path) -> None:
        for line in takewhile(bool, mapping.splitlines()[1:]):
            typer.echo(line.removeprefix("# "), err=True)
        self.say("screen.init", "green", path=path)

    def schema_sets(self, sets: list[tuple[str, str, str]]) -> None:
        rows = [
            (f"eCH-0160 {version}", self._words(f"schemas.kind-{kind}"), origin)
            for version, kind, origin in sets
        ]
        typer.echo("\n".join(_table(rows)))


def _tally(findings: list[Finding]) -> dict[str, int]:
    counts = Counter(finding.severity for finding in findings)
    return {"errors": counts["error"], "warnings": counts["warning"]}
