"""Findings as the pages show them."""

from collections.abc import Iterable
from typing import Any

from files2sip._checking import content
from files2sip._planning import unmapped
from files2sip._reporting.grouping import grouped
from files2sip._standard.findings import Finding, in_language
from files2sip._wording.text import Text

_MOST_GROUPS, _MOST_CASES, _MOST_PLACES = 60, 20, 10


def listed(findings: Iterable[Finding], language: str) -> list[dict[str, Any]]:
    """One entry for each problem, worst first. The report lists every place."""
    return [
        {
            "severity": group.first.severity,
            "heading": group.heading,
            "remedy": _remedy(group.first, language),
            "count": len(group.findings),
            "cases": [
                {"message": case.message, "places": case.places[:_MOST_PLACES]}
                for case in group.cases[:_MOST_CASES]
            ],
        }
        for group in grouped(in_language(findings, language))[:_MOST_GROUPS]
    ]


def _remedy(finding: Finding, language: str) -> str:
    """Where a step has buttons for it, nobody is sent to the mapping."""
    if finding.rule == unmapped.RULE:
        return Text("workbench.in-arrange").render(language)
    if finding.severity == "error" and finding.rule in (content.ENCRYPTED, content.UNACCEPTED):
        return Text("workbench.in-decide").render(language)
    return finding.remedy
