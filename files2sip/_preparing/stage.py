"""The stage itself: examine, open, convert and compare, until each file has its outcome."""

import os
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from files2sip._checking.pdf_validity import awaits_verdict, validated
from files2sip._formats.acceptance import objection, renamed
from files2sip._formats.examine import Wanted
from files2sip._mapping.mapping import Mapping
from files2sip._preparing.advice import advice_for
from files2sip._preparing.entry_tree import Budget, folder_of
from files2sip._preparing.file_facts import Examiner
from files2sip._preparing.orders import Dispatcher, Job
from files2sip._preparing.reuse import Places, Predecessor, record_of
from files2sip._preparing.route import route_named
from files2sip._preparing.route_tasks import Failure, Opening, distinct
from files2sip._preparing.source_checksums import checksums_of
from files2sip._preparing.unpacking import MAX_NESTING, too_much
from files2sip._programs.running import Need, missing_of
from files2sip._sources.apple_double import worth_of
from files2sip._sources.candidates import candidates
from files2sip._sources.inventory import Converted, File, Inventory, Outcome, Replaced, Stored
from files2sip._sources.neighbours import Neighbours
from files2sip._sources.outcomes import (
    AS_IT_IS,
    DIFFERS,
    REDUCED,
    SAME,
    UNACCEPTED,
    Conversion,
    Output,
    Taken,
    Unusable,
    encrypted,
)
from files2sip._sources.read_failures import ReadFailures
from files2sip._sources.rule_matching import Matcher
from files2sip._standard.findings import Finding, MachineError, Severity
from files2sip._standard.names import split_extension
from files2sip._system.files import cause_of, real_path
from files2sip._system.pool import Pool
from files2sip._system.reading import Unreadable, stamp_of
from files2sip._system.stored import Address
from files2sip._system.workspace import JOURNAL, require_space
from files2sip._version import PROGRAM, __version__
from files2sip._wording.text import Text


class Stage:
    """`folder` takes what is unpacked and converted, and the journals for resuming."""

    def __init__(
        self,
        mapping: Mapping,
        inventory: Inventory,
        failures: ReadFailures,
        pool: Pool,
        folder: str,
    ) -> None:
        self._mapping, self._inventory, self._failures = mapping, inventory, failures
        self._pool, self._folder, self._budget = pool, folder, Budget()
        self._matcher, self._neighbours = Matcher(mapping, inventory), Neighbours()
        wanted = Wanted(
            mapping.policy.timeout, mapping.formats is not None, "embedded" in mapping.dates
        )
        journal = f"facts-{__version__}-{wanted.pronom:d}{wanted.dates:d}{JOURNAL}"
        self._examiner = Examiner(wanted, pool, os.path.join(folder, journal), failures)

    @cached_property
    def _dispatcher(self) -> Dispatcher:
        return Dispatcher(self._mapping, self._pool, self._folder)

    def _files(self) -> Iterator[File]:
        return candidates(self._inventory, self._matcher)

    def survey(self) -> None:
        """Examine and open. What is to be converted gets a conversion that is only planned."""
        while files := [file for file in self._files() if file.outcome is None]:
            if self._replace(files):
                continue
            self._examiner.examine(files)
            self._validate_sources(files)
            for file in (file for file in files if file.facts):
                file.outcome = self._decide(file)
            self._open([j for j in self._planned(files) if route_named(j.route).opens])

    def _replace(self, files: list[File]) -> bool:
        """True if any of these files has a replacement, which is then prepared in its place."""
        own = (file for file in files if file.found_as is file)
        paths = {file: path for file in own if (path := self._matcher.treatment(file).replacement)}
        for file, checksum in self._checksums(list(paths)).items():
            path = paths[file]
            name = split_extension(file.name)[0] + split_extension(path.name)[1]
            by = Stored(name, file.folder, (0, 0, 0), real_path(path), file)
            try:
                by.restamp(stamp_of(os.stat(by.path)))
            except OSError as fault:
                by.trouble = Unreadable(cause_of(fault))
            file.outcome = Replaced(by, path.name, checksum)
        return bool(paths)

    def _checksums(self, files: list[File]) -> dict[File, str]:
        return checksums_of(files, self._mapping.package.checksum, self._pool, self._failures)

    def _validate_sources(self, files: list[File]) -> None:
        declared = [
            (file, Address(file.path, file.size), file.facts)
            for file in files
            if file.facts and awaits_verdict(file.facts) and self._matcher.treatment(file).formats
        ]
        for file, facts in validated(declared, self._pool):
            file.facts = facts

    def _validate_results(self, files: list[File]) -> None:
        declared = [
            ((file, file.outcome.made.outputs, at), Address(path, stamp[0]), facts)
            for file in files
            if isinstance(file.outcome, Converted)
            for at, (_, path, stamp, facts, _) in enumerate(file.outcome.made.outputs)
            if facts and awaits_verdict(facts)
        ]
        for (file, outputs, at), facts in validated(declared, self._pool):
            outputs[at] = outputs[at]._replace(facts=facts)
            if facts.flaw:
                cause = Text("flaw.pdf-a", detail=facts.flaw_detail)
                self._fail(file, Text("convert.result-unaccepted", cause=cause))

    def _decide(self, file: File) -> Outcome:
        facts, treatment = file.facts, self._matcher.treatment(file)
        assert facts
        formats = treatment.formats
        if facts.encryption:
            return encrypted(facts.encryption)
        if formats is None or (cause := objection(facts, formats)) is None:
            return AS_IT_IS
        if not treatment.convert:
            return Unusable(UNACCEPTED, cause)
        if file in self._inventory.fixed:
            return Unusable(UNACCEPTED, cause, Text("convert.database"))
        if better := renamed(facts, formats):
            file.facts = better
            return Taken(f".{better.extension}")
        if (name := formats.routes.get(facts.puid)) is None:
            return Unusable(UNACCEPTED, cause, Text("convert.no-route", advice=advice_for(facts)))
        route = route_named(name)
        if facts.doubtful and not route.tells_itself:
            return Unusable(UNACCEPTED, cause, Text("convert.doubtful"))
        if route.opens and len(file.containers) >= MAX_NESTING:
            return Unusable(UNACCEPTED, cause, Text("open.too-deep", limit=MAX_NESTING))
        ending = route.makes(formats)
        outputs = [Output(ending, "", file.stamp, None, "")] if ending else []
        return Converted(cause, Conversion(name, outputs))

    def _planned(self, files: list[File] | None = None) -> list[Job]:
        return [
            self._job(file, file.outcome.made.route)
            for file in (self._files() if files is None else files)
            if isinstance(file.outcome, Converted) and not file.outcome.made.program
        ]

    def _job(self, file: File, route: str) -> Job:
        assert file.facts
        names = route_named(route).companions(file.name, file.facts)
        found = {name: self._neighbours.find(file, name) for name in names}
        return Job(
            file, route, {n: f for n, f in found.items() if f and not self._matcher.skips(f)}
        )

    def _open(self, jobs: list[Job]) -> None:
        if not jobs:
            return
        for job in jobs:
            job.allowance = self._budget.allowance(job.file)
        earlier = {job.file: found for job, found in self._dispatcher.earlier_openings(jobs)}
        for file, opening in earlier.items():
            self._take_entries(file, opening)
        waiting = [job for job in jobs if job.file not in earlier]
        require_space(self._folder, sum(job.file.size for job in waiting))
        for job, result in self._dispatcher.open(waiting):
            if isinstance(result, Opening):
                self._take_entries(job.file, result)
            else:
                self._fail(job.file, result)

    def _take_entries(self, file: File, opening: Opening) -> None:
        outcome = file.outcome
        if not isinstance(outcome, Converted):
            return
        if excess := too_much(self._budget.spend(file, opening.entries)):
            self._fail([file, *file.containers][-1], excess)
            return
        outcome.entries, outcome.description = folder_of(file, opening.entries), opening.description
        if outcome.entries:
            inside = (entry for folder in outcome.entries.walk() for entry in folder.files)
            self._inventory.dotted |= worth_of(inside, self._pool)
        made = outcome.made
        made.losses, made.source_checksum = distinct(opening.losses), opening.source_checksum
        if not made.outputs:
            made.program = PROGRAM
            made.comparison = REDUCED if made.losses else SAME

    def _fail(self, file: File, failure: Failure) -> None:
        if isinstance(failure, Unusable):
            file.outcome = failure
        elif not isinstance(failure, Text):
            self._failures.record(file, failure)
        elif isinstance(file.outcome, Converted):
            file.outcome = Unusable(UNACCEPTED, file.outcome.cause, failure)

    @property
    def has_plans(self) -> bool:
        """Whether any conversion is only planned."""
        return bool(self._planned())

    def missing_programs(self, severity: Severity, jobs: list[Job] | None = None) -> list[Finding]:
        routes = dict.fromkeys(job.route for job in (self._planned() if jobs is None else jobs))
        needs: list[Need] = list(dict.fromkeys(n for r in routes for n in route_named(r).needs))
        texts = self._pool.submit(missing_of, None, needs).result() if needs else []
        return [Finding("program", severity, "", text) for text in texts if isinstance(text, Text)]

    def reuse(self, record: Path) -> int:
        """Take conversions from the packages that `record` describes, and count them."""
        if not (predecessor := Predecessor(record, self._dispatcher, self._pool)):
            return 0
        jobs = self._planned()
        checksums = self._checksums([job.file for job in jobs])
        taken = list(predecessor.take((j, checksums[j.file]) for j in jobs if j.file in checksums))
        for job, made in taken:
            self._take_conversion(job.file, made)
        self._validate_results([job.file for job, _ in taken])
        self.survey()
        return len(taken)

    def record(self, places: Places) -> bytes:
        """What a later build needs to reuse this one's conversions."""
        done = [(f, f.outcome.made) for f in self._files() if isinstance(f.outcome, Converted)]
        jobs = ((self._job(file, made.route), made) for file, made in done if made.outputs)
        return record_of(jobs, places, self._dispatcher.settings)

    def convert(self) -> None:
        """A source that changes meanwhile is examined and converted again."""
        while jobs := self._planned():
            files = [job.file for job in jobs]
            for job, made in self._dispatcher.earlier_conversions(jobs):
                self._take_conversion(job.file, made)
            jobs = self._planned(files)
            if missing := self.missing_programs("error", jobs):
                raise MachineError(*missing)
            require_space(self._folder, sum(job.file.size for job in jobs))
            for job, result in self._dispatcher.convert(jobs):
                if isinstance(result, Conversion):
                    self._take_conversion(job.file, result)
                else:
                    self._fail(job.file, result)
            self._validate_results(files)
            self.survey()

    def _take_conversion(self, file: File, made: Conversion) -> None:
        if not isinstance(outcome := file.outcome, Converted):
            return
        if made.comparison == DIFFERS and not self._matcher.treatment(file).accept_differences:
            self._fail(file, Text("convert.differs", differences=Text.joined(made.differences)))
            return
        made.losses = distinct([*outcome.made.losses, *made.losses])
        if made.losses and made.comparison == SAME:
            made.comparison = REDUCED
        outcome.made = made
