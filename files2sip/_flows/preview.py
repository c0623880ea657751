"""One plan: a build without its last steps."""

import os
from pathlib import Path

from files2sip._flows.assessment import assess, demands_of, summary
from files2sip._flows.duplicates import mark_copies
from files2sip._flows.options import PlanOptions
from files2sip._flows.overwriting import spare_inputs, spare_packages, spare_sheet
from files2sip._flows.stocktaking import Stock
from files2sip._mapping import unnamed_sheets
from files2sip._mapping.mapping import Mapping
from files2sip._planning.plan import Plan
from files2sip._planning.planner import make_plan
from files2sip._planning.protection import Closure, closures
from files2sip._reporting import ledger, new_sheet
from files2sip._reporting.explanation import explain
from files2sip._reporting.report import Report
from files2sip._reporting.sheet_file import check_format
from files2sip._sources.inventory import Inventory
from files2sip._standard import model
from files2sip._standard.findings import in_language, note, warning
from files2sip._standard.results import LeftOut, Rename, Run, Unit
from files2sip._system.files import check_target, is_same_file, temporary_folder, write_whole
from files2sip._system.pool import Pool


def plan_one(mapping: Mapping, options: PlanOptions, pool: Pool) -> Run:
    html, sheet_file = (
        None if path is None else Path(path) for path in (options.html, options.sheet)
    )
    _check_targets(mapping, html, sheet_file, force=options.force)
    demands, language = demands_of(mapping), options.language
    day = mapping.package.date or demands.today
    stock, findings = Stock(mapping, pool, thorough=options.deep), []
    if options.deep:
        from files2sip._preparing.stage import Stage

        with temporary_folder() as unpacked:
            stage = Stage(mapping, stock.inventory, stock.failures, pool, unpacked)
            stage.survey()
            if mapping.skips_duplicates:
                mark_copies(make_plan(mapping, stock.inventory, day, demands), stock, pool)
            findings += stage.missing_programs("warning")
    else:
        findings.append(
            note(
                "plan", "", "plan.shallow-dates" if "embedded" in mapping.dates else "plan.shallow"
            )
        )
    made = make_plan(mapping, stock.inventory, day, demands)
    _spare_replacements(made, stock.inventory, [path for path in (html, sheet_file) if path])
    run = summary(made, "planned", [*assess(made, demands), *findings])
    taken = (package.path for package in run.packages if os.path.lexists(package.path))
    run.findings += [warning("exists", str(path), "build.exists") for path in taken]
    run.findings = in_language(run.findings, language)
    sums = ledger.totals(made.whole.submission)
    closed = closures(made.whole.submission)
    run.unmapped = made.unmapped
    run.tree = [_unit(unit, sums, closed) for unit in made.whole.submission.children[-1].children]
    run.renames = [Rename(*pair) for pair in ledger.renames(made, made.whole)]
    run.left_out = [LeftOut(o.path, o.reason, o.detail.render(language)) for o in made.omissions]
    if options.explain:
        run.explanation = explain(made, os.fspath(options.explain), language)
    if html:
        verdict = "preview-refused" if run.status else "preview"
        write_whole(html, Report(made, made.whole, verdict, run.findings, language).render())
        run.reports.append(html)
    if sheet_file and run.status < 2:
        said = new_sheet.write(made, run.findings, sheet_file, language)
        named = mapping.sheet.file if mapping.sheet else mapping.coming_sheet
        if not (named and is_same_file(named, sheet_file)):
            said.append(unnamed_sheets.reminder(mapping, sheet_file))
        run.findings += in_language(said, language)
        run.reports.append(sheet_file)
    return run


def _check_targets(
    mapping: Mapping, html: Path | None, sheet_file: Path | None, *, force: bool
) -> None:
    protected = [path for path in (mapping.source, mapping.documentation) if path]
    for target in filter(None, (html, sheet_file)):
        spare_inputs(target, mapping.inputs)
        spare_packages(target)
    if html:
        sheets = (mapping.sheet.file if mapping.sheet else None, sheet_file)
        spare_inputs(html, filter(None, sheets))
        spare_sheet(html)
        is_page = html.suffix.lower() in (".html", ".htm")
        check_target(html, protected, replace=is_page or force)
    if sheet_file:
        check_format(sheet_file)
        check_target(sheet_file, protected, replace=force)


def _spare_replacements(plan: Plan, inventory: Inventory, targets: list[Path]) -> None:
    """Those with placeholders in their paths are known only once the rules have matched."""
    for target in targets if any(rule.replace for rule in plan.mapping.rules) else ():
        paths = (plan.matcher.treatment(file).replacement for file in inventory.files())
        spare_inputs(target, filter(None, paths))


def _unit(
    unit: model.Unit, sums: dict[model.Unit, ledger.Total], closed: dict[model.Unit, Closure]
) -> Unit:
    children = [_unit(child, sums, closed) for child in unit.children]
    files, size, period = sums[unit]
    return Unit(
        unit.level,
        unit.text("nummer"),
        unit.text("titel"),
        str(period or ""),
        files,
        size,
        children,
        str(closed[unit].years) if unit in closed else "",
    )
