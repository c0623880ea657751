"""Findings, trees and counts as lines of text, shortened unless everything is asked for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

import typer

from files2sip._reporting.grouping import Case, Group
from files2sip._reporting.sums import file_sum
from files2sip._standard.results import Run, Unit
from files2sip._wording.text import Text, byte_size, number, visible

T = TypeVar("T")
COLOURS = {"error": "red", "warning": "yellow", "note": "cyan"}
_WHOLE_GROUP = {"error": 30, "warning": 10, "note": 3}  # a larger one shows only examples
_EXAMPLES, _SIBLINGS, _LISTED, _TITLE_WIDTH = 3, 40, 15, 70
_INDENT = "    "


def table(rows: Sequence[Sequence[str]], right: tuple[int, ...] = ()) -> Iterator[str]:
    widths = [min(max(map(len, column)), _TITLE_WIDTH) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (
            c.rjust(widths[n]) if n in right else c.ljust(widths[n]) for n, c in enumerate(row)
        )
        yield visible("  ".join(cells).rstrip())


@dataclass
class Lines:
    """Makes the lines that `Screen` prints."""

    language: str
    everything: bool

    def words(self, key: str, **values: object) -> str:
        return Text(key, **values).render(self.language)

    def _first(self, entries: list[T], most: int) -> list[T]:
        return entries if self.everything else entries[:most]

    def _more(self, count: int, indent: str) -> Iterator[str]:
        if count > 0 and not self.everything:
            yield indent + self.words("list.more-all", count=count)

    def group(self, group: Group) -> Iterator[str]:
        first, total = group.first, len(group.findings)
        severity = self.words(f"severity.{first.severity}")
        head = f"{typer.style(severity, fg=COLOURS[first.severity], bold=True)} [{first.rule}]"
        if total == 1:
            yield f"{head} {first}"
        else:
            yield f"{head} {number(total)} × {group.heading}"
            whole = _WHOLE_GROUP[first.severity]
            yield from self._cases(group.cases, whole, whole if total <= whole else _EXAMPLES)
        if first.remedy:
            yield f"  → {first.remedy}"

    def _cases(self, cases: list[Case], most: int, examples: int) -> Iterator[str]:
        if len(cases) == 1:
            yield from self._listed(list(filter(None, cases[0].places)), examples, _INDENT)
            return
        for message, places in self._first(cases, most):
            if len(places) == 1:
                yield f"{_INDENT}{places[0]}: {message}" if places[0] else _INDENT + message
            else:
                yield f"{_INDENT}{number(len(places))} × {message}"
                yield from self._listed(list(filter(None, places)), examples, _INDENT * 2)
        yield from self._more(sum(len(case.places) for case in cases[most:]), _INDENT)

    def _listed(self, lines: list[str], most: int, indent: str) -> Iterator[str]:
        yield from (indent + line for line in self._first(lines, most))
        yield from self._more(len(lines) - most, indent)

    def counts(self, run: Run) -> Iterator[str]:
        counts = run.counts
        if counts.source_files:  # an earlier release did not record it for a batch
            terms = file_sum(counts, sum(package.files for package in run.packages))
            rows = [(sign, number(amount), self.words(key)) for sign, amount, key in terms]
            yield from table(rows, right=(1,))
        others = counts.left_out - counts.files_left_out
        yield self.words(
            "screen.folders", folders=counts.folders, left_out=others, renamed=counts.renamed
        )

    def preview(self, run: Run) -> Iterator[str]:
        if run.explanation:
            yield from table([(r.name, r.value, f"← {r.origin}") for r in run.explanation])
            return
        columns = ("ordnungssystem", "entstehungszeitraum", "schutzfrist", "files", "size")
        header = [self.words(f"term.{key}") for key in columns]
        yield from table([header, *self._tree(run.tree, "")], right=(2, 3, 4))
        lists = {
            "renames": [f"{rename.source} → {rename.path}" for rename in run.renames],
            "omissions": [f"{entry.source}: {entry.detail}" for entry in run.left_out],
        }
        for key, lines in lists.items():
            if lines:
                yield f"\n{self.words(f'report.{key}')} ({number(len(lines))})"
                yield from self._listed(lines, _LISTED, _INDENT)
        yield ""

    def _tree(self, units: list[Unit], indent: str) -> Iterator[tuple[str, ...]]:
        for unit in self._first(units, _SIBLINGS):
            mark = unit.number or {"dossier": "-"}.get(unit.level, f"({unit.level})")
            yield (
                f"{indent}{mark} {unit.title}",
                unit.period,
                unit.closure and self.words("report.years", years=unit.closure),
                number(unit.files),
                byte_size(unit.bytes).render(self.language),
            )
            yield from self._tree(unit.children, indent + "  ")
        yield from ((more, "", "", "", "") for more in self._more(len(units) - _SIBLINGS, indent))
