"""Derives the periods that are not given, so that all of them nest (M_4.10-1)."""

from dataclasses import dataclass, field
from datetime import date

from files2sip._planning.dating import Dated, Dater
from files2sip._planning.item import Item
from files2sip._planning.plan import DERIVED, Node
from files2sip._standard.findings import Finding, note, warning
from files2sip._standard.model import Unit
from files2sip._standard.periods import NO_PERIOD, Period, span
from files2sip._wording.text import Text

PERIOD, NOTE = "entstehungszeitraum", "entstehungszeitraumAnmerkung"
_TOO_MANY_FOR_A_DAY = 50
_SOURCES = ("name", "embedded", "modified", "siard", "given")


@dataclass
class Periods:
    """Works up from the files, and collects the periods that contradict each other."""

    dater: Dater
    language: str
    today: date
    findings: list[Finding] = field(default_factory=list)

    def derive_all(self, submission: Node) -> None:
        dates = list(self._derive(submission, None))
        if [dated.source for dated in dates] != ["modified"] or submission.period:
            return
        start, end = dates[0].period
        if start == end and sum(len(u.files) for u in submission.walk()) >= _TOO_MANY_FOR_A_DAY:
            self.findings.append(note("period", "", "period.one-day", day=start))

    def _derive(self, node: Node, outer: Period | None) -> set[Dated]:
        """Set the periods of `node` and below. `outer` is the nearest given one above."""
        given = node.period
        dates = self._of_files(node)
        for child in node.nodes:
            dates |= self._derive(child, given or outer)
        if node.level not in ("dossier", "document"):
            return dates
        if given:
            self._explain(node, Text("text.period-estimated") if given.estimated else None)
            return {Dated(given, "given")}
        period = span(moment for dated in dates for moment in dated.period)
        sources = [source for source in _SOURCES if any(d.source == source for d in dates)]
        if outer and period and not period.fits(outer, self.today):
            values = {"period": str(period), "outer": str(outer)}
            self.findings.append(warning("period", node.label, "period.gave-way", **values))
            period = None
        if period:
            remark = Text(
                "text.period-derived", sources=[Text(f"text.source-{s}") for s in sources]
            )
        elif outer and (dates or node.level == "dossier"):
            period, sources, remark = outer, ["given"], Text("text.period-inherited")
        elif node.level == "dossier":
            period, remark = NO_PERIOD, Text("text.period-unknown")
        else:
            return set()
        node.offer(PERIOD, period, DERIVED)
        self._explain(node, remark)
        return {Dated(period, source) for source in sources}

    def _of_files(self, node: Node) -> set[Dated]:
        dates, last = set(), None
        for item in node.files:
            assert isinstance(item, Item)
            dated = self.dater.of(item.source)
            if dated is None and (complaint := self.dater.complaint(item.source)):
                self.findings.append(complaint)
            elif dated is not last and dated:
                dates.add(last := dated)
        return dates

    def _explain(self, node: Node, remark: Text | None) -> None:
        if remark and node.level == "dossier":
            node.offer(NOTE, remark.render(self.language), DERIVED)


def span_of(submission: Unit) -> Period | None:
    """The period around all dossiers. It carries no `ca`, having no field to explain one."""
    periods = (unit.period for unit in submission.walk() if unit.level == "dossier")
    return span(m._replace(estimated=False) for period in periods if period for m in period)
