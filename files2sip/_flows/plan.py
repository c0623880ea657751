"""`plan`: a build without its last steps."""

import os
from collections.abc import Mapping as AnyMapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from files2sip._checking.demands import Demands
from files2sip._flows import converting
from files2sip._flows.batch import load_all, run_all
from files2sip._flows.common import speaking, workers
from files2sip._flows.gathering import Gathering
from files2sip._mapping.load import MappingSource
from files2sip._mapping.mapping import Mapping
from files2sip._planning.plan import Plan
from files2sip._planning.planner import make_plan
from files2sip._planning.verdict import check_part_size, content_findings
from files2sip._reporting import cells, ledger, sheet
from files2sip._reporting.explanation import explain
from files2sip._reporting.report import Report
from files2sip._standard import model
from files2sip._standard.findings import Finding, MappingError, error, in_language, note, warning
from files2sip._standard.periods import swiss_today
from files2sip._standard.results import (
    LeftOut,
    Outcome,
    Package,
    Rename,
    Result,
    Run,
    Unit,
    status_of,
)
from files2sip._system.files import check_target, write_whole
from files2sip._system.pool import Pool, Progress


@dataclass(frozen=True)
class Options:
    deep: bool = False
    explain: str | None = None
    html: Path | None = None
    sheet: Path | None = None
    force: bool = False
    language: str = "en"


def plan(
    source: MappingSource,
    options: Options,
    *,
    output: str | os.PathLike[str] | None,
    overrides: AnyMapping[str, Any] | None,
    jobs: int | None,
    progress: Progress | None = None,
) -> Result:
    with speaking(options.language), workers(jobs, progress) as pool:
        loaded, is_batch = load_all(source, overrides, output)
        if len(loaded) > 1 and (options.explain or options.html or options.sheet):
            raise MappingError(error("usage", "", "usage.one-source"))
        return run_all(
            loaded, is_batch, lambda mapping: _plan(mapping, options, pool), options.language
        )


def assess(plan: Plan, demands: Demands, *, with_sizes: bool = True) -> list[Finding]:
    """Every finding that can be known by now."""
    mapping = plan.mapping
    findings = [*plan.findings, *content_findings(plan, demands)]
    for part in plan.parts if with_sizes else ():
        findings += check_part_size(part, mapping, demands)
    key = f"schemas.used-{mapping.schemas.kind}"
    findings.append(
        note("S_5.4-5", "", key, version=demands.version, origin=mapping.schemas.origin)
    )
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
        mapping.name, mapping.source, outcome, status, packages, findings, ledger.count(plan)
    )


def _plan(mapping: Mapping, options: Options, pool: Pool) -> Run:
    _check_targets(mapping, options)
    today, language = swiss_today(), options.language
    demands = Demands(mapping.package.version, mapping.profile, today, building=True)
    gathering, findings = Gathering(mapping, pool, thorough=options.deep), []
    if options.deep:
        gathering.examine(pool)
        findings += converting.foresee(gathering, pool) if mapping.convert else []
    else:
        findings.append(
            note("plan", "", "plan.shallow-dates" if gathering.wanted.dates else "plan.shallow")
        )
    made = make_plan(mapping, gathering.inventory, mapping.package.date or today, demands)
    run = summary(made, "planned", [*assess(made, demands), *findings])
    taken = (package.path for package in run.packages if os.path.lexists(package.path))
    run.findings += [warning("exists", str(path), "build.exists") for path in taken]
    run.findings = in_language(run.findings, language)
    sums = ledger.totals(made.whole.submission)
    run.tree = [_unit(unit, sums) for unit in made.whole.submission.children[-1].children]
    run.renames = [Rename(*pair) for pair in ledger.renames(made, made.whole)]
    run.left_out = [LeftOut(o.path, o.reason, o.detail.render(language)) for o in made.omissions]
    if options.explain:
        run.explanation = explain(made, options.explain, language)
    if options.html:
        verdict = "preview-refused" if run.status else "preview"
        write_whole(
            options.html, Report(made, made.whole, verdict, run.findings, language).render()
        )
        run.reports.append(options.html)
    if options.sheet and run.status < 2:
        rows = sheet.rows_of(made, language)
        is_csv = options.sheet.suffix.lower() == ".csv"
        write_whole(options.sheet, cells.as_csv(rows) if is_csv else sheet.as_xlsx(rows))
        run.reports.append(options.sheet)
    return run


def _check_targets(mapping: Mapping, options: Options) -> None:
    protected = [path for path in (mapping.source, mapping.documentation) if path]
    if options.html:
        is_page = options.html.suffix.lower() in (".html", ".htm")
        check_target(options.html, protected, replace=is_page or options.force)
    if options.sheet:
        if options.sheet.suffix.lower() not in (".xlsx", ".csv"):
            raise MappingError(error("usage", str(options.sheet), "usage.sheet-format"))
        check_target(options.sheet, protected, replace=options.force)


def _unit(unit: model.Unit, sums: dict[model.Unit, tuple[int, int]]) -> Unit:
    children = [_unit(child, sums) for child in unit.children]
    period = str(unit.period or "")
    return Unit(unit.level, unit.text("nummer"), unit.text("titel"), period, *sums[unit], children)
