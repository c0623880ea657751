"""`reconcile`: the proof, before a source is deleted, that the packages hold it."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from files2sip._flows.job_setup import existing
from files2sip._flows.options import AnyPath
from files2sip._preparing.source_checksums import checksums_of
from files2sip._reconciling import keeping
from files2sip._reconciling.anchors import Anchor, Anchoring
from files2sip._reconciling.deliveries import Delivery, Shelf
from files2sip._reconciling.overlaps import find_overlaps
from files2sip._reconciling.states import MISSING, Account, is_cache, take_account
from files2sip._reconciling.verdict import verdict_on
from files2sip._reporting.file_list import SUFFIX
from files2sip._sources.inventory import File, Folder
from files2sip._sources.read_failures import ReadFailures
from files2sip._sources.scan import Mount, Scanner, latecomers
from files2sip._standard.findings import (
    Finding,
    MappingError,
    error,
    has_errors,
    in_language,
    note,
    warning,
)
from files2sip._standard.limits import ALGORITHMS, DATA, DOCUMENTATION, METADATA
from files2sip._standard.names import PACKAGE_NAME
from files2sip._standard.results import Reconciliation
from files2sip._system.files import lies_in, real_path
from files2sip._system.pool import Pool
from files2sip._wording.text import Text, visible

_BESIDE = (SUFFIX, ".html")  # file lists and reports


def reconcile(
    source: AnyPath, packages: Sequence[AnyPath], keep: AnyPath | None, language: str, pool: Pool
) -> Reconciliation:
    paths = list({real_path(path): path for path in _packages(packages)}.values())
    _check_places(existing(source), paths, keep)
    if _has_packages(Path(source)) and not _has_packages(last := Path(packages[-1])):
        raise MappingError(error("usage", str(last), "usage.swapped", source=source))
    shelf = Shelf(pool)
    for path in paths:
        shelf.read(path)
    fresh = _FreshSource(Path(source), paths, shelf.deliveries(), pool)
    account = fresh.account()
    kept = fresh.keep(account, real_path(Path(keep))) if keep else 0
    fresh.notice_latecomers()

    findings = [*shelf.findings, *fresh.findings, *account.findings]
    findings += (finding for label, one in account.judged for finding in one.findings(label))
    findings += fresh.overlaps.findings
    doubts = shelf.damaged or has_errors(fresh.findings)
    complete = False
    if doubts:
        verdict = Text("proof.damaged" if shelf.damaged else "proof.failed")
    elif any(lies_in(path, Path(source)) for path in paths):
        verdict = Text("proof.inside")
    else:
        verdict = verdict_on(account, fresh.overlaps, len(paths), keep)
        complete = kept == len(account.unheld) and not account.others
    return Reconciliation(
        int(has_errors(findings)),
        shelf.packages,
        in_language(findings, language),
        counts=account.counts,
        kept=kept,
        complete=complete,
        verdict=verdict.render(language),
    )


def _packages(given: Sequence[AnyPath]) -> Iterator[Path]:
    """`out` and `out/SIP_*` both mean the packages in that folder."""
    paths = [existing(path) for path in given]
    paths = [path for path in paths if not path.name.endswith(_BESIDE)]
    if not paths:
        raise MappingError(error("usage", "", "usage.no-package"))
    for path in paths:
        inside = [] if (path / "header").exists() else sorted(path.glob("SIP_*"))
        yield from [p for p in inside if p.is_dir() or p.suffix.lower() == ".zip"] or [path]


def _has_packages(path: Path) -> bool:
    """Whether it looks like a package, or like the folder that holds some."""
    names = (one.name for one in (Path(real_path(path)), *path.glob("SIP_*")))
    is_one = os.path.exists(path / METADATA) or path.suffix.lower() == ".zip"
    return is_one or any(map(PACKAGE_NAME.match, names))


def _check_places(source: Path, packages: list[Path], keep: AnyPath | None) -> None:
    if any(lies_in(source, package) for package in packages):
        raise MappingError(error("usage", str(source), "usage.source-in-package"))
    if keep is None:
        return
    if keep == "" or (os.path.lexists(keep) and not os.path.isdir(keep)):
        raise MappingError(error("usage", os.fspath(keep) or "--keep", "usage.keep-folder"))
    for own in (source, *packages):
        if lies_in(Path(keep), own) or lies_in(own, Path(keep)):
            raise MappingError(error("usage", os.fspath(keep), "usage.keep-apart", path=own))


class _FreshSource:
    """A source, read afresh, beside its deliveries.

    Its `findings` are about the source as a whole, and about the kept folder.
    """

    def __init__(
        self, source: Path, packages: list[Path], deliveries: list[Delivery], pool: Pool
    ) -> None:
        self._source, self._deliveries, self._pool = source, deliveries, pool
        self._failures = ReadFailures([Mount(source)], set())
        self.findings: list[Finding] = [
            warning("reconcile", str(path), "reconcile.inside")
            for path in packages
            if lies_in(path, source)
        ]
        self._root = self._scan(packages)
        used = {name for delivery in deliveries for name in delivery.algorithms}
        algorithms = sorted(used & ALGORITHMS.keys()) or ["SHA-256"]
        self._checksums = {algorithm: self._read(algorithm) for algorithm in algorithms}
        self._failures.check_mounts()
        folder = Path(os.path.abspath(source if source.is_dir() else self._root.path))
        self._anchors = list(self._find_anchors(folder))
        self.overlaps = find_overlaps(self._anchors, visible("/".join([*folder.parts, ""])))

    def _scan(self, packages: list[Path]) -> Folder:
        self._pool.progress.start("scan", None)
        scanner = Scanner(self._pool, set_aside={real_path(path): "" for path in packages})
        if self._source.is_dir():
            root = scanner.scan(self._source)
        else:  # a SIARD file, with the large objects beside it
            folder, name = os.path.split(real_path(self._source))
            root = scanner.scan(folder, only={name, *self._beside(name)})
        self.findings += (finding for finding in scanner.findings if finding.severity == "error")
        if not any(folder.files or folder.trouble for folder in root.walk()):
            self.findings.append(error("reconcile", str(self._source), "reconcile.empty"))
        return root

    def _beside(self, name: str) -> Iterator[str]:
        for delivery in self._deliveries:
            if f"{DATA}/{visible(name)}" in delivery.holdings:
                labels = (label for label in delivery.holdings if label.startswith(f"{DATA}/"))
                yield from (label.split("/")[1] for label in labels)

    def _read(self, algorithm: str) -> dict[File, str]:
        """A file that changes is read again, until that counts as trouble."""
        found: dict[File, str] = {}
        waiting = [file for folder in self._root.walk() for file in folder.files]
        while waiting := [file for file in waiting if not file.trouble and file not in found]:
            found |= checksums_of(waiting, algorithm, self._pool, self._failures)
        return found

    def account(self) -> Account:
        return take_account(self._root, self._anchors, self.overlaps, self._checksums)

    def _find_anchors(self, folder: Path) -> Iterator[Anchor]:
        anchoring = Anchoring(folder, self._root, self._checksums)
        for delivery in self._deliveries:
            anchors = {start: anchoring.find(delivery, start) for start in delivery.tops}
            yield from filter(None, anchors.values())
            if not any(anchors.values()):
                self.findings.append(warning("reconcile", delivery.name, "reconcile.foreign"))
            elif anchors.get(f"{DOCUMENTATION}/", True) is None:
                self.findings.append(note("reconcile", delivery.name, "reconcile.documentation"))

    def keep(self, account: Account, folder: str) -> int:
        """The number of files that are safely in the folder."""
        algorithm, checksums = next(iter(self._checksums.items()))
        files = {file: checksums[file] for file in account.unheld if not file.trouble}
        failures = list(keeping.keep(files, self._root, folder, algorithm, self._pool))
        self.findings += failures
        entries: list[File | Folder] = [*account.unheld, *self._root.walk()]
        for entry in entries:
            if entry.trouble:
                cause = entry.trouble.why
                self.findings.append(
                    error("keep", entry.label, "reconcile.not-copied", cause=cause)
                )
        return len(files) - len(failures)

    def notice_latecomers(self) -> None:
        """What was saved while the source was read is not proven."""
        folders = [folder for folder in self._root.walk() if not folder.trouble]
        for entry in latecomers(folders[self._source.is_file() :], self._pool):
            if not is_cache(entry.name):
                self.findings.append(error(MISSING, entry.label, "reconcile.late"))
