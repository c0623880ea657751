"""One build: inventory, plan, copy, seal, publish."""

import gc
import os
from functools import cached_property
from typing import TYPE_CHECKING

from files2sip._checking.content import duplicates, note_duplicates
from files2sip._flows import batch_records, output_names
from files2sip._flows.assessment import assess, demands_of, foresee, summary
from files2sip._flows.duplicates import mark_copies
from files2sip._flows.options import BuildOptions
from files2sip._flows.sealing import REPORT, Sealing, damage_in
from files2sip._flows.stocktaking import Stock
from files2sip._mapping.each import concerns_the_batch
from files2sip._mapping.mapping import Mapping
from files2sip._packing.slot_filling import SlotFiller
from files2sip._packing.targets import FolderTarget, Target, ZipTarget
from files2sip._planning.plan import Plan, items_of
from files2sip._planning.planner import make_plan
from files2sip._reporting.report import Report
from files2sip._sources.inventory import Generated
from files2sip._standard.findings import Finding, error, in_language, note
from files2sip._standard.results import Run, status_of
from files2sip._system.files import machine_error, write_whole
from files2sip._system.pool import Pool
from files2sip._system.reading import stamp_of
from files2sip._system.workspace import Workspace, hidden_name, require_space

if TYPE_CHECKING:
    from files2sip._preparing.stage import Stage

_OVERHEAD_A_FILE, _OVERHEAD = 1000, 200_000  # bytes of metadata, file list and report
_WORTH_KEEPING = 1_000_000_000
_RESCUED, _EXAMPLES = "rescued", 5


def build_one(
    mapping: Mapping, options: BuildOptions, local: Pool, pool: Pool, *, is_batch: bool
) -> Run:
    """`pool` does the per-file work; it is `local` unless there is a cluster."""
    try:
        with Workspace(mapping.output, mapping.identity) as workspace:
            return _Build(mapping, options, workspace, local, pool, is_batch).run()
    except OSError as fault:
        raise machine_error(fault, mapping.output) from fault


class _Build:
    """Plans, converts and copies in rounds, until one ends with the plan that it began with."""

    def __init__(
        self,
        mapping: Mapping,
        options: BuildOptions,
        workspace: Workspace,
        local: Pool,
        pool: Pool,
        is_batch: bool,
    ) -> None:
        self._mapping, self._options, self._workspace = mapping, options, workspace
        self._local, self._pool, self._is_batch = local, pool, is_batch
        self._demands = demands_of(mapping)
        self._day = mapping.package.date or workspace.day(self._demands.today)
        self._copied = self._taken_over = 0
        self._has_originals = False
        self._conversions = f"{hidden_name(mapping.identity)}.converted"

    def run(self) -> Run:
        mapping, options = self._mapping, self._options
        if not self._is_batch:
            self._claim(mapping.package_name(self._day))
        elif not options.force and (
            run := batch_records.unchanged(mapping, self._local, strict=options.strict)
        ):
            return self._confirmed(run)
        self._stock = stock = Stock(mapping, self._local, thorough=True)
        self._fingerprint = self._is_batch and batch_records.fingerprint(
            mapping, stock.inventory, strict=options.strict
        )
        self._pool.require(
            [self._workspace.path, *(r.path for r in stock.inventory.roots if r.path)]
        )
        self._store_generated()
        filler = SlotFiller(mapping, self._pool, self._workspace.journal("copies"), stock.failures)
        while (run := self._attempt(filler)) is None:
            gc.collect()
        return run

    def _confirmed(self, run: Run) -> Run:
        """An unchanged package of a batch, held to `--verify` and `--strict`."""
        for package in run.packages if self._options.verify else ():
            run.findings += damage_in(package.path, package.path.name, self._demands, self._local)
        if self._options.strict and any(map(concerns_the_batch, run.findings)):
            run.findings.append(error("strict", "", "build.strict"))
        if status_of(run.findings):
            run.outcome, run.status, run.packages = "refused", 1, []
        return run

    def _attempt(self, filler: SlotFiller) -> Run | None:
        """None if converting or copying has changed what the plan rests on."""
        plan = self._plan(look_inside=self._mapping.prepares)
        if self._mapping.convert and self._stage.has_plans:
            if self._is_refused(findings := foresee(plan, self._demands)):
                return self._refuse(plan, findings)
            if self._options.force:
                self._taken_over += self._stage.reuse(self._mapping.output / self._conversions)
            self._stage.convert()
            return None
        if self._is_refused(findings := assess(plan, self._demands)):
            if status_of(findings) < 2 and not self._mapping.prepares:
                plan = self._plan(look_inside=True)  # so that one run shows every problem
                findings = assess(plan, self._demands)
            return self._refuse(plan, findings)
        targets = self._targets(plan)
        return (
            self._finish(plan, targets, filler.reused)
            if self._copy(plan, targets, filler)
            else None
        )

    def _copy(self, plan: Plan, targets: list[Target], filler: SlotFiller) -> bool:
        items = [item for part in plan.parts for item in items_of(part)]
        require_space(
            self._workspace.path,
            sum(t.needs() for t in targets) + _OVERHEAD + _OVERHEAD_A_FILE * len(items),
        )
        self._copied = sum(item.size for item in items)
        return filler.run(targets, items)

    @cached_property
    def _stage(self) -> "Stage":
        from files2sip._preparing.stage import Stage

        stock, folder = self._stock, self._workspace.path
        return Stage(self._mapping, stock.inventory, stock.failures, self._pool, folder)

    def _plan(self, *, look_inside: bool) -> Plan:
        stock = self._stock
        if look_inside:
            self._stage.survey()
        self._local.progress.start("plan", None)
        plan = make_plan(self._mapping, stock.inventory, self._day, self._demands)
        for part in plan.parts:
            self._claim(part.name)
        if self._mapping.skips_duplicates and not self._has_originals:
            self._has_originals = True
            if mark_copies(plan, stock, self._pool):
                return self._plan(look_inside=look_inside)
        return plan

    def _store_generated(self) -> None:
        for number, file in enumerate(self._stock.inventory.roots[0].files):
            if isinstance(file, Generated):
                file.stored_at = self._workspace.file(f"description-{number}")
                write_whole(file.stored_at, file.data)
                os.utime(file.stored_at, ns=(file.mtime_ns, file.mtime_ns))
                facts = file.facts
                file.restamp(stamp_of(os.stat(file.stored_at)))
                file.facts = facts

    def _targets(self, plan: Plan) -> list[Target]:
        paths = [self._workspace.file(f"staged-{number}") for number in range(len(plan.parts))]
        if self._mapping.suffix:
            return [
                ZipTarget(path, part, self._day)
                for path, part in zip(paths, plan.parts, strict=True)
            ]
        return [FolderTarget(path, part) for path, part in zip(paths, plan.parts, strict=True)]

    def _claim(self, name: str) -> None:
        output_names.claim(self._mapping, name, force=self._options.force, is_batch=self._is_batch)

    def _is_refused(self, findings: list[Finding]) -> bool:
        refusing = ("error", "warning") if self._options.strict else ("error",)
        return any(finding.severity in refusing for finding in findings)

    def _finish(self, plan: Plan, targets: list[Target], reused: int) -> Run:
        mapping, language = self._mapping, self._options.language
        findings = assess(plan, self._demands, with_sizes=False)
        twins = duplicates(plan.whole.content)
        findings += [*note_duplicates(twins), *output_names.leftovers(plan)]
        findings += self._stock.additions(self._local)
        if self._is_refused(findings):
            return self._refuse(plan, findings)
        rescued = self._rescue(plan, findings)
        sealing = Sealing(plan, targets, self._workspace, self._demands, self._local)
        findings = in_language([*findings, *sealing.write_headers()], language)
        names = rescued | sealing.write_lists_and_reports(findings, twins, language)
        # Several machines writing into one file rely on the file server; so look.
        findings += sealing.faults(
            read_back=self._options.verify or (self._pool.remote and bool(mapping.suffix))
        )
        if self._is_refused(findings):
            return self._refuse(plan, findings)
        if reused and self._workspace.resumed:
            findings.append(note("resumed", "", "build.resumed", count=reused))
        if self._taken_over:
            findings.append(note("convert", "", "convert.reused", count=self._taken_over))
        if mapping.convert and (places := _places_of_results(plan)):
            write_whole(self._workspace.file("conversions"), self._stage.record(places))
            names["conversions"] = self._conversions
        run = summary(plan, "built", findings)
        run.reports = [mapping.output / (part.name + REPORT) for part in plan.parts]
        if self._fingerprint:
            record = batch_records.record(
                run, [target.path for target in targets], self._fingerprint
            )
            write_whole(self._workspace.file("record"), record)
            names["record"] = batch_records.record_name(mapping)
        for part in plan.parts:
            self._claim(part.name)
        self._workspace.publish(names)
        self._workspace.keep = False
        output_names.remove_refusals(plan)
        return run

    def _rescue(self, plan: Plan, findings: list[Finding]) -> dict[str, str]:
        """The staged name of what only a replaced package held, with its final one."""
        if not self._options.force:
            return {}
        from files2sip._flows.rescue import free_name, rescue

        if not (saved := rescue(plan, self._stock.inventory, self._workspace.file(_RESCUED))):
            return {}
        name = free_name(plan)
        about = {"count": len(saved), "names": saved[:_EXAMPLES]}
        findings.append(note(_RESCUED, str(self._mapping.output / name), "build.rescued", **about))
        return {_RESCUED: name}

    def _refuse(self, plan: Plan, findings: list[Finding]) -> Run:
        workspace, language = self._workspace, self._options.language
        findings = [finding for finding in findings if finding.rule != _RESCUED]
        if not status_of(findings):
            findings.append(error("strict", "", "build.strict"))
        # Unreadable files may come back, and long work should not have to be repeated.
        unreadable = any(finding.rule == "unreadable" for finding in findings)
        long_work = self._copied >= _WORTH_KEEPING or self._mapping.convert
        workspace.keep = workspace.resumed or (unreadable and bool(self._copied)) or long_work
        if workspace.keep:
            findings.append(note("resumed", str(workspace.shown), "build.kept"))
        findings = in_language(findings, language)
        run = summary(plan, "refused", findings)
        path = output_names.report_of_refusal(plan)
        write_whole(path, Report(plan, plan.whole, "refused", findings, language).render())
        run.packages, run.reports = [], [path]
        return run


def _places_of_results(plan: Plan) -> dict[str, tuple[str, str]]:
    return {
        item.payload.path: (part.name + plan.mapping.suffix, item.path)
        for part in plan.parts
        for item in items_of(part)
        if item.is_conversion
    }
