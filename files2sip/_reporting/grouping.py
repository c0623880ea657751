"""Findings of one kind belong together: one count, some examples, one remedy."""

from collections.abc import Iterable

from files2sip._standard.findings import Finding


def grouped(findings: Iterable[Finding]) -> list[list[Finding]]:
    groups: dict[tuple[str, str, str], list[Finding]] = {}
    for finding in findings:
        groups.setdefault((finding.severity, finding.rule, finding._text.key), []).append(finding)
    return list(groups.values())
