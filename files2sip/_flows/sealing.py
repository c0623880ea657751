"""Completes staged packages: header, validation, file list and report."""

import hashlib
from collections.abc import Iterator
from concurrent.futures import Future
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from files2sip._checking import schema
from files2sip._checking.demands import Demands
from files2sip._packing import metadata
from files2sip._packing.targets import Target
from files2sip._planning.plan import Plan
from files2sip._planning.plan_checks import check_part_size
from files2sip._reporting.file_list import SUFFIX as FILE_LIST
from files2sip._reporting.file_list import write_file_list
from files2sip._reporting.report import Report
from files2sip._schemas import sets
from files2sip._standard.findings import Finding
from files2sip._standard.limits import METADATA
from files2sip._standard.model import Package, PackageFile
from files2sip._system.files import sync_tree, write_whole
from files2sip._system.pool import Pool
from files2sip._system.workspace import Workspace

REPORT = ".report.html"


@dataclass
class Sealing:
    """The steps between the last copy and publishing, for all parts of a plan."""

    plan: Plan
    targets: list[Target]
    workspace: Workspace
    demands: Demands
    pool: Pool
    _checksums: list[str] = field(default_factory=list)
    _validations: list[Future[list[Any]]] = field(default_factory=list)

    def write_headers(self) -> Iterator[Finding]:
        """Validation goes on in the workers; `faults` waits for it."""
        mapping = self.plan.mapping
        self.pool.progress.start("seal", None)
        used = [mapping.schemas]
        if mapping.schemas.kind == "unrecognised":
            used.append(sets.reference(mapping.package.version))
        schemas = [schema.Schemas(one.kind, one.files) for one in used]
        for part, target in zip(self.plan.parts, self.targets, strict=True):
            for name, data in sorted(mapping.schemas.files.items()):
                target.add(f"header/xsd/{name}", [data])
            address = target.add(METADATA, self._hashed(part))
            self._validations.append(self.pool.submit(schema.validate, address, schemas))
            yield from check_part_size(part, mapping, self.demands, target.finish())

    def _hashed(self, part: Package) -> Iterator[bytes]:
        digest = hashlib.sha256()
        for chunk in metadata.render(part, self.plan.mapping.package.checksum):
            digest.update(chunk)
            yield chunk
        self._checksums.append(digest.hexdigest())

    def write_lists_and_reports(
        self, findings: list[Finding], twins: dict[PackageFile, list[PackageFile]], language: str
    ) -> dict[str, str]:
        """Write what lies beside each package. Returns all staged names with their final ones."""
        names = {}
        for part, target, checksum in zip(
            self.plan.parts, self.targets, self._checksums, strict=True
        ):
            write_file_list(target.path + FILE_LIST, self.plan, part, twins, language)
            report = Report(self.plan, part, "built", findings, language, checksum, twins)
            write_whole(target.path + REPORT, report.render())
            for suffix, final in (
                (FILE_LIST, FILE_LIST),
                (REPORT, REPORT),
                ("", self.plan.mapping.suffix),
            ):
                names[Path(target.path).name + suffix] = part.name + final
        return names

    def faults(self, *, read_back: bool) -> Iterator[Finding]:
        for validation in self._validations:
            yield from schema.collect(validation.result())
        if not read_back:
            return
        sync_tree(self.workspace.path)
        for part, target in zip(self.plan.parts, self.targets, strict=True):
            yield from damage_in(Path(target.path), part.name, self.demands, self.pool)


def damage_in(path: Path, name: str, demands: Demands, pool: Pool) -> Iterator[Finding]:
    """Read one of our own packages back."""
    from files2sip._checking.stored_package import check_stored

    checked = check_stored(path, demands.profile, pool, demands.today, staged_as=name)
    # The size was judged when sealing, with the agreement that only the mapping knows.
    yield from (f for f in checked.findings if f.severity == "error" and f.rule != "S_5.1-1")
