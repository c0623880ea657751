"""What packages hold of a source. A delivery is one package, or all parts of a split."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from files2sip._checking.checksums import check_files
from files2sip._checking.metadata_reader import read_package
from files2sip._checking.package_listing import Container, StoredFile, open_container
from files2sip._formats.examine import Wanted
from files2sip._reconciling.provenance import Derivation, Provenance, read_provenance
from files2sip._reconciling.saved_list import Row, beside, read_rows
from files2sip._reporting.ledger import folders_above
from files2sip._sources.outcomes import REDUCED
from files2sip._standard.findings import Finding, Unfit, error, warning
from files2sip._standard.limits import ALGORITHMS, DATA, DOCUMENTATION, METADATA
from files2sip._standard.results import Package
from files2sip._system.files import long_path, real_path
from files2sip._system.pool import Crashed, Pool
from files2sip._system.reading import Unreadable
from files2sip._wording.text import Text, visible

# How `ablieferungsteile` begins in all four languages: "Part 2 of 3 of the submission SIP_…."
_PART = re.compile(r"\w+ (\d{1,4}) \w+ (\d{1,4}) [^.]*(SIP_\w+)\.")
_DATED = re.compile(r"SIP_(\d{8})_(\w+)")


@dataclass(slots=True)
class Holding:
    """A file of a package, seen from the source file whose `checksum` it records."""

    checksum: str
    algorithm: str
    is_sound: bool
    derivation: Derivation | None


@dataclass(eq=False)
class Delivery:
    """What a package, or the parts of a split, hold. Keys are source paths as in the file list.

    `tops` has the name of the source folder for each start of such paths: a database has two.
    """

    name: str
    absent_parts: set[int]
    day: str
    identity: str
    """Its name without the date and the number of a part."""
    first_path: str
    last_part: str = ""
    built_at: float = 0
    tops: dict[str, str] = field(default_factory=dict)
    algorithms: set[str] = field(default_factory=set)
    holdings: dict[str, list[Holding]] = field(default_factory=dict)
    left_out: dict[str, Row] = field(default_factory=dict)
    derived: dict[str, Row] = field(default_factory=dict)
    reduced: set[str] = field(default_factory=set)
    """Opened files that lost something beside their entries, which only the file list says."""
    incomplete: set[str] = field(default_factory=set)
    """Sources of which a result or an entry is absent or damaged."""
    listed_at: float | None = None
    """When the file list was written; None without one that could be read."""

    @property
    def shown(self) -> str:
        """Where it lies: two builds of a split can have one name."""
        return " … ".join(filter(None, (self.first_path, self.last_part)))

    def add(self, origin: Provenance, file: StoredFile | None, start: str) -> None:
        """`file` is None if it is absent."""
        label, derivation = start + origin.source, origin.derivation
        self.tops.setdefault(start, origin.top)
        checksum, algorithm = (file.checksum, file.algorithm) if file else ("", "")
        is_sound = bool(file and file.listed)
        if not is_sound:
            self.lacks(label)
        if derivation:
            label = derivation.container or label
            checksum = derivation.container_checksum or derivation.checksum
        self.algorithms.add(algorithm)
        holding = Holding(checksum, algorithm, is_sound, derivation)
        self.holdings.setdefault(label, []).append(holding)

    def lacks(self, label: str) -> None:
        self.incomplete.update([label, *folders_above(label)])


@dataclass
class Shelf:
    """Reads packages afresh, one after the other."""

    pool: Pool
    packages: list[Package] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    damaged: int = 0
    _deliveries: list[Delivery] = field(default_factory=list)
    _splits: dict[tuple[str, int], list[tuple[Delivery, Path]]] = field(default_factory=dict)

    def read(self, path: Path) -> None:
        damage: list[Finding] = []
        self.packages.append(Package(path, 0, 0))
        try:
            self._read(path, damage)
        except Unfit as unfit:
            damage.append(error("M_4.1-1", "", "reconcile.no-package", cause=unfit.text))
        for finding in (finding for finding in damage if finding.severity == "error"):
            finding.path = visible(f"{path}/{finding.path}".rstrip("/"))
            self.findings.append(finding)
        self.damaged += any(finding.severity == "error" for finding in damage)

    def deliveries(self) -> list[Delivery]:
        for one in self._deliveries:
            if one.absent_parts:
                parts = sorted(one.absent_parts)
                self.findings.append(warning("missing", one.name, "reconcile.parts", parts=parts))
        return self._deliveries

    def _read(self, path: Path, damage: list[Finding]) -> None:
        container = open_container(path)
        package, found = read_package(container)
        metadata = container.file(METADATA)
        assert metadata
        origins = self.pool.submit(read_provenance, None, [container.address(metadata)])
        files = {f.path: f for f in container.root.all_files() if isinstance(f, StoredFile)}
        damage += [*container.findings, *found, *self._read_back(container, files)]
        sizes = [file.size for file in package.content.all_files()]
        self.packages[-1] = Package(path, len(sizes), sum(sizes))
        [listed] = origins.result()
        if isinstance(listed, Crashed):
            raise Unfit("metadata.foreign")
        delivery = self._delivery(path, package.submission.text("ablieferungsteile"))
        built_at = os.path.getmtime(long_path(path / METADATA if path.is_dir() else path))
        delivery.built_at = max(delivery.built_at, built_at)
        is_database = package.content.child(DOCUMENTATION) and package.content.child(DATA)
        for origin in listed:
            start = origin.path.split("/", 2)[1] + "/" if is_database else ""
            delivery.add(origin, files.get(origin.path), start)
        self._read_list(path, delivery, files)

    def _read_back(self, container: Container, files: dict[str, StoredFile]) -> Iterator[Finding]:
        """A file that does not have its checksum no longer counts as listed."""
        listed = [file for file in files.values() if file.listed]
        self.pool.progress.start("verify", sum(file.size for file in listed))
        work = ((f, (container.address(f), f.algorithm, None), f.size) for f in listed)
        for batch, results in self.pool.map(check_files, Wanted(), work, len(listed)):
            for file, result in zip(batch, results, strict=True):
                if isinstance(result, Crashed | Unreadable):
                    text = Text("checksum.unreadable", cause=getattr(result, "cause", "?"))
                elif result[0] != file.checksum or file.algorithm not in ALGORITHMS:
                    text = Text("checksum.wrong", algorithm=file.algorithm)
                else:
                    continue
                file.listed = False
                yield Finding("M_4.11-1", "error", file.path, text)

    def _delivery(self, path: Path, parts: str) -> Delivery:
        if not (part := _PART.match(parts)):
            return self._begin(path, str(path), 0)
        number, count, name = int(part[1]), int(part[2]), part[3]
        splits = self._splits.setdefault((name, count), [])  # several, if it was built twice
        if not any(number in delivery.absent_parts for delivery, _ in splits):
            splits.append((self._begin(path, name, count), path))
        delivery, _ = max(
            splits,
            key=lambda split: (
                number in split[0].absent_parts,
                (split[1].parent, split[1].suffix) == (path.parent, path.suffix),
            ),
        )
        if len(delivery.absent_parts) < count:
            delivery.last_part = path.name
        delivery.absent_parts.discard(number)
        return delivery

    def _begin(self, path: Path, name: str, parts: int) -> Delivery:
        dated = _DATED.match(name if parts else Path(real_path(path)).name)
        day, identity = dated.groups() if dated else ("", name)
        self._deliveries.append(Delivery(name, set(range(1, parts + 1)), day, identity, str(path)))
        return self._deliveries[-1]

    def _read_list(self, package: Path, delivery: Delivery, files: dict[str, StoredFile]) -> None:
        path = beside(package)
        try:
            for row in read_rows(path):
                if row.status == "left out":
                    delivery.left_out[row.source] = row
                elif row.type == "file":
                    if row.is_derived:
                        delivery.derived[row.source] = row
                    if row.comparison == REDUCED:
                        delivery.reduced.update([row.source, *folders_above(row.source)])
                    # Of a file that is only opened, the row names a folder.
                    names_folder = row.reason != "converted" and row.entries_left_out
                    results = [] if names_folder else row.package_path.split(" | ")
                    if not all(result in files for result in results):
                        delivery.lacks(row.source)
            delivery.listed_at = path.stat().st_mtime
        except Unfit as unfit:
            self.findings.append(Finding("file-list", "warning", visible(str(path)), unfit.text))
