"""What a plan amounts to, for `plan` and `build` alike."""

from files2sip._checking.demands import Demands
from files2sip._mapping.mapping import Mapping
from files2sip._planning.plan import Plan, items_of
from files2sip._planning.plan_checks import check_part_size, content_findings
from files2sip._reporting import ledger
from files2sip._standard.findings import Finding, note
from files2sip._standard.periods import swiss_today
from files2sip._standard.results import Outcome, Package, Run, status_of


def demands_of(mapping: Mapping) -> Demands:
    return Demands(mapping.package.version, mapping.profile, swiss_today(), building=True)


def assess(plan: Plan, demands: Demands, *, with_sizes: bool = True) -> list[Finding]:
    """Every finding that can be known by now."""
    mapping = plan.mapping
    findings = [*plan.findings, *content_findings(plan, demands)]
    for part in plan.parts if with_sizes and plan.is_cut else ():
        findings += check_part_size(part, mapping, demands)
    key = f"schemas.used-{mapping.schemas.kind}"
    findings.append(
        note("S_5.4-5", "", key, version=demands.version, origin=mapping.schemas.origin)
    )
    return findings


def foresee(plan: Plan, demands: Demands) -> list[Finding]:
    """The same before anything is converted. Results may be smaller than their sources."""
    findings = assess(plan, demands, with_sizes=False)
    for part in plan.parts if plan.is_cut else ():
        least = sum(item.size for item in items_of(part) if not item.is_conversion)
        findings += check_part_size(part, plan.mapping, demands, least or 1)
    return findings


def summary(plan: Plan, outcome: Outcome, findings: list[Finding]) -> Run:
    mapping, packages = plan.mapping, []
    for part in plan.parts:
        sizes = [file.size for file in part.content.all_files()]
        packages.append(
            Package(mapping.output / (part.name + mapping.suffix), len(sizes), sum(sizes))
        )
    status = status_of(findings)
    return Run(
        mapping.name,
        mapping.source,
        outcome,
        status,
        packages,
        findings,
        ledger.count(plan, plan.whole),
    )
