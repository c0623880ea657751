"""Runs the checks of `verify` on a plan."""

from collections.abc import Iterator
from dataclasses import replace

from files2sip._checking.content import check_oddities
from files2sip._checking.demands import Demands
from files2sip._checking.description import check_description
from files2sip._checking.layout import check_layout, check_size
from files2sip._checking.pdf_validity import note_validity
from files2sip._mapping.mapping import Mapping
from files2sip._planning.page_links import broken_links
from files2sip._planning.plan import Plan, items_of
from files2sip._standard.findings import Finding, error
from files2sip._standard.model import Package
from files2sip._wording.text import byte_size

_LEAST_METADATA_A_FILE = 350


def check_plan(whole: Package, parts: list[Package], demands: Demands) -> Iterator[Finding]:
    longest_name = max((part.name for part in parts), key=len)
    yield from demands.weigh(check_layout(longest_name, whole.contents, demands))
    yield from demands.weigh(check_description(whole, demands))


def check_part_size(
    part: Package, mapping: Mapping, demands: Demands, measured: int | None = None
) -> list[Finding]:
    """Before the package is written, its metadata counts with the least that it can have."""
    demands = replace(demands, agreed_size=mapping.package.max_size or 0)
    size = measured or sum(file.size + _LEAST_METADATA_A_FILE for file in part.contents.all_files())
    findings = list(demands.weigh(check_size(part.name, part.contents, size, demands)))
    if (most := mapping.package.max_size) and size > most:
        values = {"size": byte_size(size), "limit": byte_size(most)}
        findings.append(error("S_5.1-1", part.name, "limit.max-size", **values))
    return findings


def content_findings(plan: Plan, demands: Demands) -> Iterator[Finding]:
    """What the outcomes do not already say."""
    items = items_of(plan.whole)
    yield from demands.weigh(check_oddities(items))
    yield from broken_links(items)
    yield from note_validity(items if plan.mapping.formats else (), lambda i: not i.is_conversion)
