"""Findings of one problem belong together: one heading, one count, one remedy."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from files2sip._standard.findings import Finding
from files2sip._wording.text import Text, catalogue

_TELLING = re.compile(r"\w{2,}\W+\w{2,}")  # two words, at the least


class Case(NamedTuple):
    """The places of which a group says the very same, such as all files of one format."""

    message: str
    places: list[str]


@dataclass
class Group:
    """Findings with the same cause, which are shown together with one remedy."""

    findings: list[Finding]

    @property
    def first(self) -> Finding:
        return self.findings[0]

    @cached_property
    def _by_message(self) -> dict[str, list[Finding]]:
        first = self.first._text
        if all((f._text.values, f._text.subject) == (first.values, "") for f in self.findings):
            return {self.first.message: self.findings}
        found: dict[str, list[Finding]] = {}
        for finding in self.findings:
            found.setdefault(finding.message, []).append(finding)
        return found

    @cached_property
    def cases(self) -> list[Case]:
        """The most frequent first."""
        cases = (Case(said, [f._place for f in some]) for said, some in self._by_message.items())
        return sorted(cases, key=lambda case: -len(case.places))

    @cached_property
    def heading(self) -> str:
        """The problem's own title, else the message without what differs from case to case."""
        first, language = self.first, self.first._language
        if len(self._by_message) == 1:
            return first.message
        if (title := f"problem.{first._text.key}") in catalogue(language):
            return Text(title).render(language)
        shared = _shared([some[0]._text for some in self._by_message.values()])
        assert isinstance(shared, Text)
        if _TELLING.search(heading := shared.render(language)):
            return heading
        return Text("list.example", example=first._text).render(language)


def _shared(values: list[object]) -> object:
    first, texts = values[0], [value for value in values if isinstance(value, Text)]
    if len(texts) == len(values) and all(text.key == texts[0].key for text in texts):
        inner = {n: _shared([text.values.get(n) for text in texts]) for n in texts[0].values}
        return Text(texts[0].key, **inner)
    return first if all(value == first for value in values) else "…"


def grouped(findings: Iterable[Finding]) -> list[Group]:
    groups: dict[tuple[str, ...], list[Finding]] = {}
    for finding in findings:
        kind = finding.severity, finding.rule, finding._text.key, finding.remedy
        groups.setdefault(kind, []).append(finding)
    return list(map(Group, groups.values()))
