"""What only a build finds out about files, such as a conversion that fails.

The record lies hidden in the output folder, so that it outlives the workbench. Losing it only costs
another build.
"""

import json
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from files2sip._checking import content
from files2sip._flows.replanning import Preview
from files2sip._mapping.mapping import Mapping, Treatment
from files2sip._reporting.ledger import folders_above
from files2sip._sources.inventory import File, with_entries
from files2sip._sources.outcomes import ENCRYPTED, UNACCEPTED
from files2sip._sources.rule_matching import Matcher
from files2sip._standard.findings import MachineError
from files2sip._standard.results import Result
from files2sip._system.files import write_whole
from files2sip._system.workspace import hidden_name
from files2sip._wording.text import Text, visible

UNREADABLE = "unreadable"
POLICIES = {content.ENCRYPTED: ENCRYPTED, content.UNACCEPTED: UNACCEPTED, UNREADABLE: UNREADABLE}
"""The policy that decides about the findings of a rule."""


class Failure(NamedTuple):
    """A file for which a build was refused. It stands as long as its `circumstances` do."""

    policy: str
    cause: Text
    circumstances: list[object]
    accepted_differences: bool  # if so, accepting them is no way out


def circumstances(file: File, treatment: Treatment) -> list[object]:
    in_source = [file, *file.containers][-1]
    return [*in_source.stamp, treatment.convert, str(treatment.replacement)]


def _record(mapping: Mapping) -> Path:
    return mapping.output / f"{hidden_name(mapping.identity)}.failed"


def known(mapping: Mapping) -> dict[str, Failure]:
    """By path."""
    with suppress(OSError, ValueError, LookupError, TypeError, AttributeError):
        failures = {
            path: Failure(policy, Text.from_json(cause), *rest)
            for path, (policy, cause, *rest) in json.loads(_record(mapping).read_bytes()).items()
        }
        # Another release may have other sentences.
        if all(f.policy in POLICIES.values() and f.cause.render("en") for f in failures.values()):
            return failures
    return {}


def forget(mapping: Mapping) -> None:
    with suppress(OSError):
        _record(mapping).unlink()


def learn(result: Result, preview: Preview) -> None:
    """`preview` is the one that was shown when the build started."""
    mapping = preview.plan.mapping
    failures = {path: one for path, one in known(mapping).items() if one.policy != UNREADABLE}
    if result.ok:  # whatever was left out, kept or accepted has a warning; the rest has succeeded
        warned = {finding.path for finding in result.findings if finding.severity == "warning"}
        failures = {path: one for path, one in failures.items() if path in warned}
    failures |= _new_failures(result, preview)
    if not failures:
        forget(mapping)
        return
    record = {path: (f.policy, f.cause.to_json(), *f[2:]) for path, f in failures.items()}
    with suppress(MachineError):  # the build has said what is wrong with the folder
        write_whole(_record(mapping), json.dumps(record).encode())


def _new_failures(result: Result, preview: Preview) -> dict[str, Failure]:
    errors = [f for f in result.findings if f.severity == "error" and f.rule in POLICIES]
    if not errors:
        return {}
    files = {visible(file.label): file for file in with_entries(preview.inventory.folders())}
    matcher, failures = Matcher(preview.plan.mapping, preview.inventory), {}
    for finding in errors:
        places = finding.path, *folders_above(finding.path)  # the build may have opened a container
        if file := next(filter(None, map(files.get, places)), None):
            treatment = matcher.treatment(file)
            about = circumstances(file, treatment), treatment.accept_differences
            failures[finding.path] = Failure(POLICIES[finding.rule], finding._text, *about)
    return failures
