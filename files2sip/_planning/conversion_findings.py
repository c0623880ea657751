"""What users are told of a file's outcome."""

import re
from collections.abc import Iterator

from files2sip._checking import content
from files2sip._mapping.mapping import Treatment
from files2sip._sources.inventory import Converted, File, Replaced
from files2sip._sources.outcomes import DIFFERS, ENCRYPTED, Taken, Unusable
from files2sip._standard.findings import Finding, Severity, note, warning
from files2sip._wording.text import Text, visible

RULE = "convert"
_FLAWS = re.compile(r"flaw\.|format\.(tiff|codec)")  # of a file whose format is on the list


def rule_of(outcome: Unusable) -> str:
    return content.ENCRYPTED if outcome.reason == ENCRYPTED else content.UNACCEPTED


def findings_of(file: File, treatment: Treatment) -> Iterator[Finding]:
    """For a file that is not left out."""
    outcome = file.basis.outcome
    if isinstance(file.outcome, Replaced):
        yield note("replace", file.label, "replace.done", name=file.outcome.name)
    if isinstance(outcome, Converted):
        yield from _of_conversion(file, outcome, treatment)
    elif isinstance(outcome, Taken):
        if outcome.ending:
            yield note(RULE, file.label, "convert.extension", ending=outcome.ending)
        yield from content.check_text(file.label, file.basis.facts, treatment.formats)
    elif isinstance(outcome, Unusable):
        kept = getattr(treatment.policy, outcome.reason) == "keep"
        severity: Severity = "warning" if kept else "error"
        text = outcome.text
        if outcome.reason != ENCRYPTED and not outcome.failure:
            text = Text("content.unaccepted", cause=outcome.cause)
        yield Finding(rule_of(outcome), severity, visible(file.label), text)


def unchecked_formats(files: list[File]) -> Iterator[Finding]:
    """One warning for each format, at its first file."""
    labels: dict[str, list[str]] = {}
    for file in files:
        labels.setdefault(file.basis.facts.format if file.basis.facts else "", []).append(
            file.label
        )
    for name, some in labels.items():
        yield warning(RULE, some[0], "convert.unchecked", format=name, count=len(some))


def _of_conversion(file: File, outcome: Converted, treatment: Treatment) -> Iterator[Finding]:
    made, label = outcome.made, file.label
    source = file.basis.facts.format if file.basis.facts else ""
    if not made.outputs:
        yield note(RULE, label, "convert.opened", source=source)
    elif _FLAWS.match(outcome.cause.key):
        key = "convert.done-flawed" if made.program else "convert.planned-flawed"
        yield note(RULE, label, key, source=source, target=made.target, cause=outcome.cause)
    else:
        key = "convert.done" if made.program else "convert.planned"
        yield note(RULE, label, key, source=source, target=made.target)
    if made.comparison == DIFFERS:
        yield warning(RULE, label, "convert.accepted", differences=Text.joined(made.differences))
    for loss in made.losses:
        text = Text("convert.loss-kept", loss=loss) if treatment.keep_originals else loss
        yield Finding(RULE, "warning", visible(label), text)
    if treatment.keep_originals:
        yield warning(content.UNACCEPTED, label, "content.original-kept")
