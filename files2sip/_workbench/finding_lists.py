"""Findings as the pages show them."""

import re
from collections.abc import Iterable
from typing import Any

from files2sip._planning import unmapped
from files2sip._reporting.grouping import grouped
from files2sip._standard.findings import Finding, in_language
from files2sip._wording.text import Text
from files2sip._workbench.failures import POLICIES

_MOST_GROUPS, _LEAST_PLACES = 60, 10
_CONTROLS = {
    "convert: true": Text("ui.flag-convert"),
    "convert.originals: keep": Text("ui.flag-originals"),
    "package.split: true": Text("ui.flag-split"),
    "ablieferndeStelle": Text("term.ablieferndeStelle"),
    "ablieferungsnummer": Text("term.ablieferungsnummer"),
    "aktenbildnerName": Text("term.aktenbildnerName"),
    "entstehungszeitraum": Text("ui.field-entstehungszeitraum"),
    "schutzfrist": Text("ui.field-schutzfrist"),
    "schutzfristenkategorie": Text("ui.field-schutzfristenkategorie"),
}
_KEY = rf"\b(?:submission\.|provenance\.)?({'|'.join(map(re.escape, _CONTROLS))})\b"


def listed(findings: Iterable[Finding], language: str, most: int = 20) -> list[dict[str, Any]]:
    """One entry for each problem, worst first, with about `most` of its places."""
    return [
        {
            "severity": group.first.severity,
            "heading": _led_by_label(group.heading, language),
            "remedy": _remedy(group.first, language),
            "count": len(group.findings),
            "keys": list({finding._text.subject for finding in group.findings[:most]}),
            "cases": [
                {
                    "message": _led_by_label(case.message, language),
                    "places": case.places[: max(most // len(group.cases), _LEAST_PLACES)],
                    "count": len(case.places),
                }
                for case in group.cases[:most]
            ],
        }
        for group in grouped(in_language(findings, language))[:_MOST_GROUPS]
    ]


def by_key(faults: Iterable[Finding], language: str) -> dict[str, str]:
    """What is wrong with each key of the mapping, to stand below its control."""
    return {
        fault._text.subject: f"{fault._text.about('').render(language)} {_remedy(fault, language)}"
        for fault in in_language(faults, language)
    }


def _led_by_label(message: str, language: str) -> str:
    """Further on, a key may be part of a file's name."""
    return re.sub(f"^{_KEY}(?=: )", lambda key: _CONTROLS[key[1]].render(language), message)


def _remedy(finding: Finding, language: str) -> str:
    """Where the pages have a control for it, nobody is sent to the mapping or the command line."""
    remedy = finding.remedy
    if finding.rule == unmapped.RULE:
        return Text("workbench.in-arrange").render(language)
    if finding.rule in POLICIES and "policy." in remedy:
        return Text("workbench.in-decide").render(language)
    if "schemas add" in remedy:
        return Text("workbench.in-start").render(language)
    if "--force" in remedy:
        return Text("workbench.in-build").render(language) if finding.rule == "exists" else ""
    if finding.line and not finding._text.subject.startswith(("submission", "provenance")):
        return remedy  # it is about a line of a file, where keys are what they are
    return re.sub(
        _KEY, lambda key: Text("workbench.control", name=_CONTROLS[key[1]]).render(language), remedy
    )
