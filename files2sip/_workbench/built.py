"""What a build has left in the output folder: packages, reports and converted files."""

import os
import re
import zipfile
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from files2sip._flows.sealing import REPORT
from files2sip._reconciling.saved_list import beside, read_rows
from files2sip._sources.inventory import File
from files2sip._sources.outcomes import DIFFERS, REDUCED, SAME, UNCHECKED
from files2sip._standard.findings import Error, Unfit, error
from files2sip._standard.results import Result
from files2sip._system.files import below, lies_in, long_path
from files2sip._system.stored import Address
from files2sip._workbench.desk import Desk

_URGENCY = (DIFFERS, UNCHECKED, REDUCED, SAME)


class ListedResult(NamedTuple):
    """One result of a conversion, as the file list names it; `path` lies in `package`."""

    source: str
    comparison: str
    package: Path
    path: str


def last_build(desk: Desk) -> Result:
    """Empty unless one has ended since the mapping was opened."""
    job = desk.jobs.get("build")
    return job.result if job and job.result else Result(0, [], [])


def packages(desk: Desk) -> list[Path]:
    """Those of the last build, also if that was in an earlier run of the workbench."""
    mapping = desk.planned().mapping
    if made := last_build(desk).packages:
        paths = (mapping.base / package.path for package in made)
        return [path for path in paths if path.exists()]
    parts = r"(_\d{2,4})?" if mapping.package.split else ""
    own = re.compile(rf"SIP_(\d{{8}})_{re.escape(mapping.identity)}{parts}(\.zip)?")
    names = sorted(os.listdir(mapping.output)) if os.path.isdir(mapping.output) else []
    found = list(filter(None, map(own.fullmatch, names)))
    return [mapping.output / one[0] for one in found if one[1] == found[-1][1]]


def is_name_taken(desk: Desk) -> bool:
    """A build that goes on keeps its first day, and so may find another name taken than planned."""
    overview, said = desk.planned(), last_build(desk).findings
    names = (part.name + suffix for part in overview.plan.parts for suffix in ("", ".zip"))
    return any(os.path.lexists(overview.mapping.output / name) for name in names) or any(
        (finding.rule, finding.severity) == ("exists", "error") for finding in said
    )


def reports(desk: Desk) -> list[Path]:
    """After a refusal, the report that says why."""
    mapping = desk.planned().mapping
    paths = [mapping.base / path for run in last_build(desk).runs for path in run.reports]
    paths = paths or [beside(package, REPORT) for package in packages(desk)]
    return [path for path in paths if path.is_file() and lies_in(path, mapping.output)]


def is_outdated(desk: Desk) -> bool:
    """Whether anything was decided after the packages were built."""
    if last_build(desk).packages:
        return desk.jobs["build"].revision != desk.revision
    lists = [beside(path) for path in packages(desk)]
    saved = desk.recipe.saved_at if desk.recipe else 0
    return any(path.is_file() and path.stat().st_mtime < saved for path in lists)


def conversions(desk: Desk) -> list[ListedResult]:
    """Those that differ or are unchecked first."""
    lists = ((package, beside(package)) for package in packages(desk))
    return _conversions(
        tuple((p, path, path.stat().st_mtime_ns) for p, path in lists if path.is_file())
    )


@lru_cache(1)
def _conversions(lists: tuple[tuple[Path, Path, int], ...]) -> list[ListedResult]:
    found: list[ListedResult] = []
    for package, file_list, _ in lists:
        with suppress(Unfit):  # reconciling says what is wrong with it
            for row in read_rows(file_list):
                if row.comparison in _URGENCY and row.reason != "opened":
                    results = row.package_path.split(" | ")
                    found += (ListedResult(row.source, row.comparison, package, p) for p in results)
    return sorted(found, key=lambda one: _URGENCY.index(one.comparison))


def address(desk: Desk, index: int, side: str) -> tuple[str, Address]:
    """Name and place of a converted file's `original` or `result`. Never outside their folders."""
    overview, found = desk.planned(), conversions(desk)
    mapping, one = overview.mapping, found[index] if 0 <= index < len(found) else None
    if one and side == "original":
        file = overview.entry(one.source)
        if isinstance(file, File) and lies_in(file.path, overview.root.path or mapping.source):
            return file.name, Address(file.path, file.size)
    elif one and lies_in(one.package, mapping.output):
        name, path = one.path.rpartition("/")[2], below(long_path(one.package), one.path)
        if one.package.is_file():
            with zipfile.ZipFile(one.package) as archive:
                entry = archive.NameToInfo.get(f"{one.package.stem}/{one.path}")
            if entry:
                packed = entry.compress_size if entry.compress_type else None
                place = entry.file_size, entry.header_offset, packed, entry.CRC
                return name, Address(long_path(one.package), *place)
        elif lies_in(path, one.package) and os.path.isfile(path):
            return name, Address(path, os.path.getsize(path))
    raise Error(error("workbench", "", "workbench.no-file"))
