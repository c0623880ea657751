"""Hands files to their routes in the workers, and takes over an interrupted build's results."""

import hashlib
import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, TypeGuard

from files2sip._mapping.mapping import Mapping
from files2sip._preparing import remembered
from files2sip._preparing.route import route_named
from files2sip._preparing.route_tasks import (
    Failure,
    Opening,
    Order,
    Setup,
    convert_files,
    open_files,
    stamps_if_whole,
)
from files2sip._preparing.unpacking import Allowance
from files2sip._sources.inventory import File
from files2sip._sources.journal import Journal, file_key
from files2sip._sources.outcomes import Conversion
from files2sip._system.files import remove
from files2sip._system.pool import Crashed, Pool, Task
from files2sip._system.reading import Stamp
from files2sip._system.workspace import JOURNAL
from files2sip._version import __version__
from files2sip._wording.text import Text

_NOTHING = Allowance(0, 0)


@dataclass
class Job:
    """One file on its route."""

    file: File
    route: str
    companions: dict[str, File]
    allowance: Allowance = _NOTHING

    @property
    def state(self) -> str:
        """What else, besides the file, the result depends on."""
        return "".join([self.route, *map(file_key, self.companions.values())])

    @property
    def order(self) -> Order:
        file = self.file
        assert file.facts
        others = {name: (other.path, other.stamp) for name, other in self.companions.items()}
        key = file_key(file)
        return Order(file.path, file.stamp, key, file.name, file.facts, others, self.allowance)


def _is_final(result: object) -> TypeGuard[Conversion]:
    """What differs is tried again, since the user may have installed a font meanwhile."""
    return isinstance(result, Conversion) and not result.differences


class Dispatcher:
    """`folder` takes the results and their journals."""

    def __init__(self, mapping: Mapping, pool: Pool, folder: str) -> None:
        assert mapping.formats
        self._mapping, self._pool = mapping, pool
        package = mapping.package
        settings = repr(
            (__version__, mapping.formats.key, package.checksum, package.language, mapping.encoding)
        )
        self.settings = hashlib.sha256(settings.encode()).hexdigest()[:8]
        self.store = os.path.join(folder, f"converted-{self.settings}")
        self._benches = os.path.join(folder, "benches")
        self._setup = Setup(
            *("", mapping.formats, package.checksum, mapping.policy.timeout),
            *(package.language, mapping.encoding, self._benches, self.store),
        )
        self._openings = Journal(f"{self.store}-opened{JOURNAL}")
        self._conversions = Journal(self.store + JOURNAL)

    def earlier_openings(self, jobs: list[Job]) -> Iterator[tuple[Job, Opening]]:
        def files(opening: Opening) -> list[tuple[str, str]]:
            return [(entry.path, entry.checksum) for entry in opening.entries if entry.path]

        decode = remembered.opening_from_json
        for job, opening, stamps in self._earlier(jobs, self._openings, decode, files):
            fresh = iter(stamps)
            entries = [e._replace(stamp=next(fresh)) if e.path else e for e in opening.entries]
            yield job, opening._replace(entries=entries)

    def earlier_conversions(self, jobs: list[Job]) -> Iterator[tuple[Job, Conversion]]:
        def files(conversion: Conversion) -> list[tuple[str, str]]:
            return [(output.path, output.checksum) for output in conversion.outputs]

        decode = remembered.conversion_from_json
        for job, made, stamps in self._earlier(jobs, self._conversions, decode, files):
            yield job, made.restamped(stamps)

    def _earlier(
        self,
        jobs: list[Job],
        journal: Journal,
        decode: Callable[[Any], Any],
        files: Callable[[Any], list[tuple[str, str]]],
    ) -> Iterator[tuple[Job, Any, list[Stamp]]]:
        noted = ((job, journal.take(job.file)) for job in jobs)
        known = [(job, decode(note[1])) for job, note in noted if note and note[0] == job.state]
        work = ((pair, files(pair[1]), 0) for pair in known)
        for batch, results in self._pool.map(stamps_if_whole, None, work, len(known)):
            for (job, result), stamps in zip(batch, results, strict=True):
                if isinstance(stamps, list):
                    yield job, result, stamps

    def open(self, jobs: list[Job]) -> Iterator[tuple[Job, Opening | Failure]]:
        for batch in self._run("open", open_files, jobs):
            done = ((job, result) for job, result in batch if isinstance(result, Opening))
            self._openings.add((j.file, (j.state, remembered.opening_to_json(r))) for j, r in done)
            yield from batch

    def convert(self, jobs: list[Job]) -> Iterator[tuple[Job, Conversion | Failure]]:
        for batch in self._run("convert", convert_files, jobs):
            done = ((job, result) for job, result in batch if _is_final(result))
            self._conversions.add(
                (job.file, (job.state, remembered.conversion_to_json(made))) for job, made in done
            )
            yield from batch

    def _run(self, stage: str, task: Task, jobs: list[Job]) -> Iterator[list[tuple[Job, Any]]]:
        if not jobs:
            return
        self._pool.progress.start(stage, sum(job.file.size for job in jobs))
        remove(self._benches)
        for folder in (self._benches, self.store):
            os.makedirs(folder, exist_ok=True)
        for route in dict.fromkeys(job.route for job in jobs):
            own = [job for job in jobs if job.route == route]
            work = ((job, job.order, job.file.size) for job in own)
            setup, most = self._setup._replace(route=route), route_named(route).batch
            done = self._pool.map(task, setup, work, len(own), most, starts_programs=True)
            for batch, results in done:
                yield [
                    (job, Text("convert.crashed") if isinstance(result, Crashed) else result)
                    for job, result in zip(batch, results, strict=True)
                ]
