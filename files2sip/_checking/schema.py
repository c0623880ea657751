"""Validates metadata.xml as a stream. Runs in a worker, since a package's schemas are untrusted."""

from typing import NamedTuple

from files2sip._standard.dictionary import MAIN_SCHEMA
from files2sip._standard.findings import Finding, Unfit, error
from files2sip._standard.limits import METADATA
from files2sip._system.files import cause_of
from files2sip._system.pool import Crashed
from files2sip._system.stored import DAMAGE, Address, open_stored, read_stored
from files2sip._system.worker import deadline
from files2sip._wording.text import Text

_MAX_FAULTS = 100
_TREE_BYTES = 30_000_000  # only a tree gives line numbers, and it needs five times the file
_BYTES_A_SECOND = 1_000_000


class Schemas(NamedTuple):
    """A set to validate against. `kind` is `packaged`, `official` or `built-in`."""

    kind: str
    files: dict[str, bytes]


def validate(metadata: Address, sets: list[Schemas]) -> list[list[Finding]]:
    results = []
    for schemas in sets:
        with deadline(30 + metadata.size / _BYTES_A_SECOND):
            results.append(_validate(metadata, schemas))
    return results


def collect(results: list[list[Finding] | Crashed]) -> list[Finding]:
    """The findings of all sets, without those that merely repeat another set's."""
    findings: dict[object, Finding] = {}
    for result in results:
        crashed = [error("M_4.6-1", METADATA, "metadata.validator-crashed")]
        for finding in crashed if isinstance(result, Crashed) else result:
            cause = str(finding._text.values.get("cause")).partition("Expected is")[0]
            findings.setdefault((finding.rule, finding.line, cause), finding)
    return list(findings.values())


def _validate(metadata: Address, schemas: Schemas) -> list[Finding]:
    # Imported here, since the process that only collects the findings needs no lxml.
    from lxml import etree

    from files2sip._schemas.validation import faults_in
    from files2sip._system import xml

    try:
        schema = xml.compile_schema(schemas.files, MAIN_SCHEMA)
    except Unfit as unfit:
        return [error("S_5.4-5", "header/xsd", "metadata.schemas-unfit", cause=unfit.text)]
    try:
        with open_stored(metadata) as stream:
            faults = faults_in(stream, schema, _MAX_FAULTS)
        if faults and metadata.size < _TREE_BYTES:
            schema.validate(xml.parse(read_stored(metadata)))
            faults = list(schema.error_log) or faults
    except Unfit as unfit:
        return [error("M_4.1-1", METADATA, "metadata.unreadable", cause=unfit.text)]
    except (*DAMAGE, etree.LxmlError) as fault:
        return [error("M_4.1-1", METADATA, "metadata.unreadable", cause=cause_of(fault))]
    kind = Text(f"schemas.kind-{schemas.kind}")
    findings = []
    for entry in faults[:_MAX_FAULTS]:
        cause = xml.plain_message(entry.message)
        findings.append(error("M_4.6-1", METADATA, "metadata.invalid", kind=kind, cause=cause))
        findings[-1].line = entry.line or None
    return findings
