"""Findings of one kind belong together: one count, some examples, one remedy."""

from collections.abc import Iterable

from files2sip._standard.findings import Finding


def grouped(findings: Iterable[Finding]) -> list[list[Finding]]:
    groups: dict[tuple[str, str, str], list[Finding]] = {}
    for finding in findings:
        groups.setdefault((finding.severity, finding.rule, finding._text.key), []).append(finding)
    return list(groups.values())


def say_the_same(group: list[Finding]) -> bool:
    """Whether the findings differ only in their path."""
    return all(f._text.values == group[0]._text.values and not f.line for f in group)
