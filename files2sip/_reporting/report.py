"""<name>.report.html: one offline page, which prints as a delivery receipt."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice, starmap
from typing import Any, NamedTuple

from markupsafe import Markup

from files2sip._formats.examine import extension_of
from files2sip._mapping.in_force import settings_of
from files2sip._planning.plan import Item, Plan, items_of
from files2sip._reporting import ledger
from files2sip._reporting.grouping import grouped, say_the_same
from files2sip._sources.inventory import File
from files2sip._standard.findings import Finding, under
from files2sip._standard.model import Package, PackageFile, Unit
from files2sip._standard.periods import Period
from files2sip._system.templates import asset, template
from files2sip._version import __version__
from files2sip._wording.text import Text, byte_size, number, visible

_ROWS = 500  # of each list; the file list and --json have all
_FILES_IN_TREE = 200_000
_FORMAT_BARS, _YEAR_BARS = 8, 40
_SUBMISSION_FACTS = (
    "ablieferndeStelle",
    "ablieferungsnummer",
    "ablieferungsteile",
)


class Listing(NamedTuple):
    key: str
    total: int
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
    twins: dict[PackageFile, list[PackageFile]] = field(default_factory=dict)

    def _say(self, key: str, **values: object) -> str:
        return Text(key, **values).render(self.language)

    def render(self) -> bytes:
        package, items = self.package, items_of(self.package)
        totals = ledger.totals(package.submission)
        classification = package.submission.children[-1]
        tree = [
            _branch(unit, totals, len(items) <= _FILES_IN_TREE) for unit in classification.children
        ]
        page = template("report.html.j2").render(
            say=self._say,
            asset=asset,
            say_the_same=say_the_same,
            number=number,
            byte_size=byte_size,
            language=self.language,
            version=__version__,
            verdict=self.verdict,
            name=package.name,
            checksum=self.metadata_checksum,
            severities=Counter(finding.severity for finding in self.findings),
            groups=grouped(under(settings_of(self.plan.mapping), self.findings)),
            rows=_ROWS,
            files=len(items),
            size=totals[package.submission].size,
            facts=list(self._facts()),
            charts=[("formats", self._formats(items)), ("years", self._years(items))],
            listings={listing.key: listing for listing in self._listings(items)},
            dossiers=list(_dossiers(classification, totals, "", "", 0, package.submission)),
            tree=Markup(
                json.dumps(tree, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
            ),
            tree_has_files=len(items) <= _FILES_IN_TREE,
        )
        return page.encode()

    def _facts(self) -> Iterator[tuple[str, str]]:
        mapping, submission = self.plan.mapping, self.package.submission
        provenance, classification = submission.children
        years = submission.text("schutzfrist")
        closure = years and self._say("report.years", years=years)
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
            "standard": f"eCH-0160 {self.package.version}, FILES, {mapping.package.checksum}",
            "profile": mapping.profile.name,
            "schemas": self._say(f"schemas.kind-{mapping.schemas.kind}"),
        }
        return ((self._say(f"term.{name}"), value) for name, value in facts.items() if value)

    def _formats(self, items: list[Item]) -> list[tuple[str, int]]:
        kinds = Counter[str]()
        known = Counter(item.facts or extension_of(item.name) for item in items)
        for facts, files in known.items():
            if isinstance(facts, str):  # a preview knows only the extension
                kinds[f".{facts}" if facts else "–"] += files
            else:
                kinds[facts.format.replace(" - Portable Document Format", "") or facts.mime] += (
                    files
                )
        bars = kinds.most_common(_FORMAT_BARS)
        rest = len(items) - sum(files for _, files in bars)
        return bars + [(self._say("report.other"), rest)] * bool(rest)

    def _years(self, items: list[Item]) -> list[tuple[str, int]]:
        dates, years = Counter(self.plan.dater.of(item.source) for item in items), Counter[int]()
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

    def _listings(self, items: list[Item]) -> Iterator[Listing]:
        plan, own = self.plan, None if self.package is self.plan.whole else set(items)
        counts = ledger.count(plan, self.package)
        left_out = (
            (o.path, o.detail.render(self.language)) for o in plan.omissions[: counts.left_out]
        )
        yield Listing("omissions", counts.left_out, _first(left_out))
        yield Listing("renames", counts.renamed, _first(ledger.renames(plan, self.package)))
        copies = [
            (o, first)
            for first, others in self.twins.items()
            for o in others
            if own is None or o in own
        ]
        yield Listing(
            "duplicates",
            len(copies),
            _first((visible(o.label), visible(f.label)) for o, f in copies),
        )
        converted: dict[File, list[str]] = {}
        for item in (item for item in items if item.is_conversion):
            converted.setdefault(item.source, []).append(item.name)
        yield Listing(
            "conversions", len(converted), _first(starmap(self._conversion, converted.items()))
        )

    def _conversion(self, source: File, names: list[str]) -> tuple[str, ...]:
        assert source.converted and source.basis.facts
        conversion = source.converted.made
        result = f"{', '.join(names)}: {conversion.target.render(self.language)}"
        return f"{visible(source.label)} ({source.basis.facts.format})", result, conversion.program


def _readable(period: Period | None) -> str:
    """As the Swiss write it: 12.03.2003 – 2004."""
    return re.sub(r"(\d{4})-(\d\d)-(\d\d)", r"\3.\2.\1", str(period or "")).replace("..", " – ")


def _first(rows: Iterable[tuple[str, ...]]) -> list[tuple[str, ...]]:
    return list(islice(rows, _ROWS))


def _branch(unit: Unit, totals: dict[Unit, ledger.Total], with_files: bool) -> list[Any]:
    files, size, period = totals[unit]
    children = [_branch(child, totals, with_files) for child in unit.children]
    names = [file.original or file.name for file in unit.files] if with_files else []
    return [
        unit.level,
        unit.title,
        _readable(period),
        number(files),
        byte_size(size),
        children,
        names,
    ]


def _dossiers(
    unit: Unit,
    totals: dict[Unit, ledger.Total],
    position: str,
    closure: str,
    depth: int,
    above: Unit,
) -> Iterator[tuple[object, ...]]:
    closure = unit.text("schutzfrist") or closure or above.text("schutzfrist")
    if unit.level == "dossier":
        yield (
            position,
            min(depth, 6),
            unit.title,
            _readable(unit.period),
            closure,
            *totals[unit][:2],
        )
    for child in unit.children:
        deeper = depth + (unit.level == "dossier")
        yield from _dossiers(child, totals, unit.text("nummer") or position, closure, deeper, unit)
