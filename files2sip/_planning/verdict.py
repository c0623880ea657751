"""Runs the checks of `verify` on a plan, and applies the mapping's policy to what they find."""

from collections.abc import Iterator

from files2sip._checking.content import ENCRYPTED, UNACCEPTED, check_content
from files2sip._checking.demands import Demands
from files2sip._checking.description import check_description
from files2sip._checking.layout import check_layout, check_size
from files2sip._converting.results import Converted
from files2sip._mapping.mapping import Mapping
from files2sip._planning.plan import Plan, items_of
from files2sip._planning.selection import unaccepted
from files2sip._standard.findings import Finding, error
from files2sip._standard.model import Package
from files2sip._wording.text import Text, byte_size, visible

_LEAST_METADATA_A_FILE = 350


def check_plan(whole: Package, parts: list[Package], demands: Demands) -> Iterator[Finding]:
    longest_name = max((part.name for part in parts), key=len)
    yield from demands.weigh(check_layout(longest_name, whole.contents, demands))
    yield from demands.weigh(check_description(whole, demands))


def check_part_size(
    part: Package, mapping: Mapping, demands: Demands, measured: int | None = None
) -> list[Finding]:
    """Before the package is written, its metadata counts with the least that it can have."""
    size = measured or sum(file.size + _LEAST_METADATA_A_FILE for file in part.contents.all_files())
    findings = list(demands.weigh(check_size(part.name, part.contents, size, demands)))
    if (most := mapping.package.max_size) and size > most:
        values = {"size": byte_size(size), "limit": byte_size(most)}
        findings.append(error("S_5.1-1", part.name, "limit.max-size", **values))
    return findings


def content_findings(plan: Plan, demands: Demands) -> Iterator[Finding]:
    mapping, items = plan.mapping, items_of(plan.whole)
    tried = {visible(item.label): item.source for item in items if item.source.conversion}
    for finding in demands.weigh(check_content(items, mapping.formats)):
        source = tried.get(finding.path)
        if finding.rule == UNACCEPTED and source and isinstance(source.conversion, Converted):
            finding.severity, finding._text = "warning", Text("content.original-kept")
        elif finding.rule == UNACCEPTED:
            if source:
                finding._text = unaccepted(source, mapping) or finding._text
            if mapping.policy.unaccepted == "keep":
                finding.severity = "warning"
        elif finding.rule == ENCRYPTED and mapping.policy.encrypted == "keep":
            finding.severity = "warning"
        yield finding
