"""Findings as the pages show them."""

from collections.abc import Iterable
from typing import Any

from files2sip._planning import unmapped
from files2sip._reporting.grouping import grouped
from files2sip._standard.findings import Finding, in_language
from files2sip._wording.text import Text
from files2sip._workbench.failures import POLICIES

_MOST_GROUPS, _MOST_CASES, _MOST_PLACES = 60, 20, 10
_CHECKBOXES = {
    "convert: true": Text("ui.flag-convert"),
    "convert.originals: keep": Text("ui.flag-originals"),
    "package.split: true": Text("ui.flag-split"),
}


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
    """Where the pages have a control for it, nobody is sent to the mapping or the command line."""
    remedy = finding.remedy
    if finding.rule == unmapped.RULE:
        return Text("workbench.in-arrange").render(language)
    if finding.rule in POLICIES and "policy." in remedy:
        return Text("workbench.in-decide").render(language)
    if "--force" in remedy:
        return Text("workbench.in-build").render(language) if finding.rule == "exists" else ""
    for setting, label in _CHECKBOXES.items():
        remedy = remedy.replace(setting, Text("workbench.checkbox", name=label).render(language))
    return remedy
