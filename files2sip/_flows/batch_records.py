"""Lets the rerun of a batch recognise the packages that are finished and unchanged."""

import hashlib
import json
import os
from collections import Counter
from contextlib import suppress
from dataclasses import astuple
from pathlib import Path

from files2sip._flows.stocktaking import Stock
from files2sip._mapping.each import concerns_the_batch
from files2sip._mapping.mapping import Mapping
from files2sip._sources.inventory import Inventory
from files2sip._standard.findings import warning
from files2sip._standard.results import Counts, Package, Run
from files2sip._system.files import long_path
from files2sip._system.pool import Pool
from files2sip._system.workspace import hidden_name


def record_name(mapping: Mapping) -> str:
    return f"{hidden_name(mapping.identity)}.done"


def fingerprint(mapping: Mapping, inventory: Inventory, *, strict: bool) -> str:
    digest = hashlib.sha256(f"{mapping.fingerprint}{strict}".encode())
    for folder in inventory.folders():
        files = [(file.name, file.stamp) for file in folder.files]
        digest.update(ascii((folder.label, files, folder.others, bool(folder.trouble))).encode())
    return digest.hexdigest()


def _state(path: str) -> str:
    """The names, sizes and times in a package."""
    found = [os.path.join(top, name) for top, _, names in os.walk(path) for name in names] or [path]
    digest = hashlib.sha256()
    for file in sorted(found):
        status = os.lstat(file)
        digest.update(ascii((file[len(path) :], status.st_size, status.st_mtime_ns)).encode())
    return digest.hexdigest()


def record(run: Run, staged: list[str], source_fingerprint: str) -> bytes:
    packages = [
        (package.path.name, package.files, package.bytes, _state(path))
        for package, path in zip(run.packages, staged, strict=True)
    ]
    own = (finding for finding in run.findings if not concerns_the_batch(finding))
    warnings = Counter(finding.rule for finding in own if finding.severity == "warning")
    reports = [path.name for path in run.reports]
    return json.dumps(
        [source_fingerprint, astuple(run.counts), packages, reports, warnings]
    ).encode()


def unchanged(mapping: Mapping, pool: Pool, *, strict: bool) -> Run | None:
    with suppress(OSError, ValueError, TypeError):
        known, counts, packages, reports, warnings = json.loads(
            Path(mapping.output, record_name(mapping)).read_bytes()
        )
        intact = (
            _state(long_path(mapping.output / name)) == state for name, _, _, state in packages
        )
        inventory = Stock(mapping, pool, thorough=False).inventory
        if known == fingerprint(mapping, inventory, strict=strict) and all(intact):
            found = [
                Package(mapping.output / name, files, size) for name, files, size, _ in packages
            ]
            run = Run(mapping.name, mapping.source, "unchanged", 0, found, counts=Counts(*counts))
            run.reports = [mapping.output / name for name in reports]
            run.findings = [
                warning(rule, "", "batch.warned", count=count)
                for rule, count in dict(warnings).items()
            ]
            run.findings += filter(concerns_the_batch, mapping.findings)
            return run
    return None
