"""Takes converted files from the package that a build replaces, so that a correction is quick.

A hidden record beside the package says where each result lies and what its comparison showed.
"""

import hashlib
import json
import os
import shutil
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path

from files2sip._preparing import remembered
from files2sip._preparing.orders import Dispatcher, Job
from files2sip._preparing.route_tasks import stamps_if_whole
from files2sip._sources.journal import file_key
from files2sip._sources.outcomes import Conversion
from files2sip._system.files import below, long_path, machine_error
from files2sip._system.pool import Pool
from files2sip._system.reading import Stamp
from files2sip._system.stored import DAMAGE, Address, open_stored
from files2sip._system.templates import FOLDER as TEMPLATES

Places = dict[str, tuple[str, str]]
"""For each stored result, the name of its package and its path in there."""


@cache
def _code() -> str:
    """Changes with any line that can change what a conversion yields."""
    own, digest = Path(__file__).parent, hashlib.sha256()
    modules = [path for top in (own, own.with_name("_programs")) for path in top.rglob("*.py")]
    for path in sorted([*modules, *TEMPLATES.glob("*.j2")]):
        digest.update(path.read_bytes())
    return digest.hexdigest()


def _key(job: Job, checksum: str) -> str:
    """With the whole path: the results of two equal files differ in the dates that they state."""
    companions = [(name, file.size, file.mtime_ns) for name, file in job.companions.items()]
    return json.dumps([job.route, checksum, job.file.label, companions])


def _without_paths(made: Conversion) -> Conversion:
    outputs = [output._replace(path="", stamp=(output.stamp[0], 0, 0)) for output in made.outputs]
    return replace(made, outputs=outputs)


def record_of(jobs: Iterable[tuple[Job, Conversion]], places: Places, settings: str) -> bytes:
    results = {
        _key(job, made.source_checksum): [
            remembered.conversion_to_json(_without_paths(made)),
            [places[output.path] for output in made.outputs],
        ]
        for job, made in jobs
        if all(output.path in places for output in made.outputs)
    }
    return json.dumps([settings, _code(), results]).encode()


class Predecessor:
    """The conversions in the packages that `record` describes. Anything amiss only costs time."""

    def __init__(self, record: Path, dispatcher: Dispatcher, pool: Pool) -> None:
        self._folder, self._store, self._pool = record.parent, dispatcher.store, pool
        self._results: dict[str, tuple[Conversion, list[tuple[str, str]]]] = {}
        self._zips: dict[str, dict[str, int]] = {}
        with suppress(OSError, ValueError, TypeError, KeyError, AttributeError):
            settings, code, results = json.loads(record.read_bytes())
            if (settings, code) == (dispatcher.settings, _code()):
                self._results = {
                    key: (remembered.conversion_from_json(made), [(a, b) for a, b in places])
                    for key, (made, places) in results.items()
                }

    def __bool__(self) -> bool:
        return bool(self._results)

    def take(self, checksums: Iterable[tuple[Job, str]]) -> Iterator[tuple[Job, Conversion]]:
        known = [
            (job, *found) for job, c in checksums if (found := self._results.get(_key(job, c)))
        ]
        os.makedirs(self._store, exist_ok=True)
        work = (self._order(*one) for one in known)
        for batch, results in self._pool.map(_fetch_all, None, work, len(known)):
            for (job, made), stamps in zip(batch, results, strict=True):
                if isinstance(stamps, list):
                    yield job, made.restamped(stamps)

    def _order(
        self, job: Job, made: Conversion, places: list[tuple[str, str]]
    ) -> tuple[tuple[Job, Conversion], list[tuple[Address, str, str, int]], int]:
        stem = os.path.join(self._store, file_key(job.file))
        outputs = [o._replace(path=f"{stem}-{number}") for number, o in enumerate(made.outputs)]
        copies = [
            (
                self._address(*place, output.stamp[0]),
                output.path,
                output.checksum,
                job.file.mtime_ns,
            )
            for output, place in zip(outputs, places, strict=False)
        ]
        return (job, replace(made, outputs=outputs)), copies, 0

    def _address(self, package: str, path: str, size: int) -> Address:
        top = long_path(self._folder / package)
        if not package.endswith(".zip"):
            return Address(below(top, path), size)
        if package not in self._zips:
            self._zips[package] = {}
            with suppress(*DAMAGE), zipfile.ZipFile(top) as archive:
                listed = archive.infolist()
                self._zips[package] = {
                    e.filename.partition("/")[2]: e.header_offset for e in listed
                }
        return Address(top, size, self._zips[package].get(path, 0))


def _fetch_all(
    _: None, results: list[list[tuple[Address, str, str, int]]]
) -> list[list[Stamp] | None]:
    for address, path, _checksum, mtime_ns in (copy for copies in results for copy in copies):
        try:
            with open(path, "wb") as new, suppress(*DAMAGE), open_stored(address) as old:
                shutil.copyfileobj(old, new)
            os.utime(path, ns=(mtime_ns, mtime_ns))
        except OSError as fault:
            raise machine_error(fault, path) from None
    return stamps_if_whole(None, [[copy[1:3] for copy in copies] for copies in results])
