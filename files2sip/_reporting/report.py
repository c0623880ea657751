"""<name>.report.html: one offline page, which prints as a delivery receipt."""

import io
import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from sys import intern
from typing import NamedTuple, TypeVar

from markupsafe import Markup

from files2sip._formats.examine import extension_of
from files2sip._mapping.in_force import settings_of
from files2sip._planning.item import Item
from files2sip._planning.plan import Plan, items_of
from files2sip._reporting import changes, ledger
from files2sip._reporting.grouping import grouped
from files2sip._reporting.sums import file_sum
from files2sip._sources.inventory import Stored
from files2sip._standard.findings import Finding, under
from files2sip._standard.model import Package, PackageFile, Unit
from files2sip._standard.periods import Period
from files2sip._system.templates import asset, template
from files2sip._version import __version__
from files2sip._wording.text import Text, byte_size, number, visible

T = TypeVar("T")
_ROWS = 500  # of each list; the file list and --json have all
_LEFT_OUT_ROWS = 20_000  # of each reason
_FILES_IN_TREE = 200_000
_FORMAT_BARS, _YEAR_BARS = 8, 40
_JSON = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"))
_SUBMISSION_FACTS = (
    "ablieferndeStelle",
    "ablieferungsnummer",
    "ablieferungsteile",
)


class Excerpt(NamedTuple):
    """`total` is None for what nobody has looked for."""

    key: str
    total: int | None
    rows: list[tuple[str, ...]]


@dataclass
class Report:
    """`verdict` is built, refused, preview or preview-refused."""

    plan: Plan
    package: Package
    verdict: str
    findings: list[Finding]
    language: str
    metadata_checksum: str = ""
    twins: dict[PackageFile, list[PackageFile]] | None = None

    def _say(self, key: str, **values: object) -> str:
        return Text(key, **values).render(self.language)

    def _size(self, size: int) -> str:
        return byte_size(size).render(self.language)

    def _closure(self, years: str) -> str:
        return years and self._say("report.years", years=years)

    def render(self) -> bytes:
        plan, package, items = self.plan, self.package, items_of(self.package)
        self._totals = ledger.totals(package.submission)
        self._filings = ledger.filings(package.submission)
        self._has_names = len(items) <= _FILES_IN_TREE
        counts, omissions = ledger.count(plan, package), ledger.omissions_of(plan, package)
        opened = (file for file, _ in ledger.opened_in(plan, package))
        changed = changes.changes(items, opened, self.language)
        left_out = (f"{o.path}: {o.detail.render(self.language)}" for o in omissions)
        pieces = template("report.html.j2").generate(
            say=self._say,
            asset=asset,
            number=number,
            byte_size=self._size,
            language=self.language,
            version=__version__,
            verdict=self.verdict,
            name=package.name,
            checksum=self.metadata_checksum,
            severities=Counter(finding.severity for finding in self.findings),
            groups=grouped(under(settings_of(plan.mapping), self.findings)),
            rows=_ROWS,
            left_out_rows=_LEFT_OUT_ROWS,
            files=len(items),
            size=self._totals[package.submission].size,
            dossiers=sum(unit.level == "dossier" for unit in self._filings),
            counts=counts,
            file_sum=list(file_sum(counts, len(items))),
            facts=list(self._facts()),
            charts=[("formats", self._formats(items)), ("years", self._years(items))],
            reasons=changes.by_reason(omissions, self.language),
            listed_with=plan.parts[0].name if plan.omissions and not omissions else "",
            changes=changed,
            outcomes=list(changes.by_outcome(changed)),
            listings=[self._renames(counts.renamed), self._duplicates(items)],
            register=self._register(),
            tree=self._tree(package.submission.children[-1].children),
            left_out=Markup(_as_json(list(islice(left_out, _FILES_IN_TREE)))),
            tree_has_files=self._has_names,
        )
        page = io.BytesIO()
        page.writelines(map(str.encode, pieces))
        return page.getvalue()

    def _facts(self) -> Iterator[tuple[str, str]]:
        mapping, submission = self.plan.mapping, self.package.submission
        provenance, classification = submission.children
        closure = self._closure(submission.text("schutzfrist"))
        facts = {
            **{name: submission.text(name) for name in _SUBMISSION_FACTS},
            "entstehungszeitraum": _readable(submission.period),
            "aktenbildnerName": provenance.text("aktenbildnerName"),
            "systemName": provenance.text("systemName"),
            "ordnungssystem": classification.text("name"),
            "schutzfrist": ", ".join(
                filter(None, (closure, submission.text("schutzfristenkategorie")))
            ),
            "source": visible(str(mapping.source)),
            "standard": f"eCH-0160 {self.package.version}, {submission.text('ablieferungstyp')}, "
            f"{mapping.package.checksum}",
            "profile": mapping.profile.name,
            "schemas": self._say(f"schemas.kind-{mapping.schemas.kind}"),
        }
        return ((self._say(f"term.{name}"), value) for name, value in facts.items() if value)

    def _formats(self, items: list[Item]) -> list[tuple[str, int]]:
        kinds = Counter[str]()
        known = _counted([item.facts or intern(self._expected_format(item)) for item in items])
        for facts, files in known.items():
            if isinstance(facts, str):
                kinds[facts] += files
            else:
                name = facts.format.replace(" - Portable Document Format", "")
                kinds[name or facts.guess or facts.mime] += files
        bars = kinds.most_common(_FORMAT_BARS)
        rest = len(items) - sum(files for _, files in bars)
        return bars + [(self._say("report.other"), rest)] * bool(rest)

    def _expected_format(self, item: Item) -> str:
        """A preview knows only the extension, or what a conversion is to make."""
        if item.is_conversion and (converted := item.source.converted):
            return converted.made.target.render(self.language)
        return f".{extension}" if (extension := extension_of(item.name)) else "–"

    def _years(self, items: list[Item]) -> list[tuple[str, int]]:
        dates, years = _counted([self.plan.dater.of(i.source) for i in items]), Counter[int]()
        undated = dates.pop(None, 0)
        for dated, files in dates.items():
            years[int(dated.period.start.text[:4]) if dated else 0] += files
        first, last = min(years, default=0), max(years, default=-1)
        step = 1 if last - first < _YEAR_BARS else 10
        bars = [
            (
                f"{start}" if step == 1 else f"{start}–{start + 9}",
                sum(years[start + n] for n in range(step)),
            )
            for start in range(first - first % step, last + 1, step)
        ]
        return bars + [(self._say("text.undated"), undated)] * bool(undated)

    def _renames(self, total: int) -> Excerpt:
        return Excerpt("renames", total, _first(ledger.renames(self.plan, self.package)))

    def _duplicates(self, items: list[Item]) -> Excerpt:
        if self.twins is None:
            return Excerpt("duplicates", None, [])
        own = None if self.package is self.plan.whole else set(items)
        pairs = ((copy, first) for first, others in self.twins.items() for copy in others)
        copies = [pair for pair in pairs if own is None or pair[0] in own]
        rows = ((visible(copy.label), visible(first.label)) for copy, first in copies)
        return Excerpt("duplicates", len(copies), _first(rows))

    def _cells(self, unit: Unit) -> tuple[str, ...]:
        files, size, period = self._totals[unit]
        closure = self._closure(self._filings[unit].closure)
        return unit.title, _readable(period), closure, number(files), self._size(size)

    def _tree(self, units: list[Unit]) -> Iterator[Markup]:
        """A JSON list of [level, cells, children, files], in pieces to spare memory."""
        waiting: list[Unit | str] = ["]", *_between(units), "["]
        while waiting:
            if isinstance(unit := waiting.pop(), str):
                yield Markup(unit)
                continue
            files = unit.files
            if not self._has_names:
                files = list(filter(_is_converted, files)) if self.plan.mapping.convert else []
            start = _as_json([unit.level, self._cells(unit)]).removesuffix("]") + ",["
            end = f"],{_as_json(list(map(_both_names, files)))}]"
            waiting += [end, *_between(unit.children), start]

    def _register(self) -> Iterator[tuple[str, int, tuple[str, ...]]]:
        """The receipt's positions and dossiers, each with its depth."""
        depths: dict[Unit, int] = {}
        for unit in self._filings:
            if unit.level in ("position", "dossier"):
                depths |= dict.fromkeys(unit.children, depths.get(unit, 0) + 1)
                yield unit.level, min(depths.get(unit, 0), 8), self._cells(unit)


def _is_converted(file: PackageFile) -> bool:
    return isinstance(file, Item) and file.is_conversion


def _counted(values: list[T]) -> Counter[T]:
    """For few objects that repeat often, and are slow to hash."""
    distinct, counts = dict(zip(map(id, values), values, strict=True)), Counter[T]()
    for identity, count in Counter(map(id, values)).items():
        counts[distinct[identity]] += count
    return counts


def _both_names(file: PackageFile) -> str:
    """An entry's name begins with that of the file it was unpacked from."""
    name = file.name
    original = file.original or name
    if (
        isinstance(file, Item)
        and type(file.source) is Stored
        and (around := file.source.containers)
    ):
        original = visible(file.label.removeprefix(around[-1].folder.label_of("")))
    return original if original == name else f"{original} → {name}"


def _between(units: list[Unit]) -> list[Unit | str]:
    """With commas between them, last first."""
    return [part for unit in reversed(units) for part in (",", unit)][1:]


def _as_json(data: object) -> str:
    """Fit for a script element, which nothing in it can close."""
    return _JSON.encode(data).replace("<", "\\u003c")


def _readable(period: Period | None) -> str:
    """As the Swiss write it: 12.03.2003 – 2004."""
    return re.sub(r"(\d{4})-(\d\d)-(\d\d)", r"\3.\2.\1", str(period or "")).replace("..", " – ")


def _first(rows: Iterable[tuple[str, ...]]) -> list[tuple[str, ...]]:
    return list(islice(rows, _ROWS))
