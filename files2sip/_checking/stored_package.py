"""All checks of a package that lies on disk."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from files2sip._checking import content, schema
from files2sip._checking.checksums import check_files
from files2sip._checking.demands import Demands
from files2sip._checking.description import check_description
from files2sip._checking.gever import check_gever
from files2sip._checking.layout import check_layout, check_size
from files2sip._checking.metadata_reader import read_package
from files2sip._checking.package_listing import Container, StoredFile, open_container
from files2sip._checking.pdf_validity import awaits_verdict, note_validity, validated
from files2sip._formats.examine import Wanted, extension_of
from files2sip._mapping.profile import Profile
from files2sip._schemas import sets
from files2sip._sources.siard.inner_objects import check_inner_objects
from files2sip._standard.facts import Facts
from files2sip._standard.findings import Finding, Unfit, error
from files2sip._standard.levels import DEFAULT_VERSION, GEVER
from files2sip._standard.limits import ALGORITHMS, METADATA
from files2sip._standard.model import Package
from files2sip._system.pool import Crashed, Pool
from files2sip._system.reading import Unreadable
from files2sip._system.stored import DAMAGE, read_stored
from files2sip._wording.text import Text

_MAX_SCHEMA_FILES = 100


@dataclass
class Checked:
    """What the checks have found. `files` and `bytes` count what lies in content/."""

    findings: list[Finding] = field(default_factory=list)
    files: int = 0
    bytes: int = 0


def check_stored(
    path: Path, profile: Profile, pool: Pool, today: date, *, staged_as: str = ""
) -> Checked:
    """A package that a build has just staged, and examined, is read for its checksums only."""
    try:
        container = open_container(path, staged_as)
    except Unfit as unfit:
        return Checked([error("T_6.1-1", path.name, "container.unreadable", cause=unfit.text)])
    if not (container.root.child("header") or container.root.child("content")):
        return Checked([*container.findings, _no_package(container, path)])
    findings, package = container.findings, None
    try:
        package, found = read_package(container)
        findings += found
    except Unfit as unfit:
        findings.append(error("M_4.1-1", METADATA, "metadata.unreadable", cause=unfit.text))
    demands = Demands(package.version if package else DEFAULT_VERSION, profile, today)
    size = sum(file.size for file in container.root.all_files())
    findings += check_layout(container.name, container.root, demands)
    findings += check_size(container.name, container.root, size, demands)
    if package:
        findings += _check_package(container, package, demands, pool, not staged_as)
    records = container.root.child("content")
    sizes = [file.size for file in records.all_files()] if records else []
    return Checked(_with_one_remedy(list(demands.weigh(findings))), len(sizes), sum(sizes))


def _with_one_remedy(findings: list[Finding]) -> list[Finding]:
    """A file that has to go needs no dossier, and a system file no other mending either."""
    keys = ("contents.unlisted", "contents.clutter")
    strays = {f.path: f for f in findings if f._text.key in keys and f.severity == "error"}
    return [
        finding
        for finding in findings
        if (stray := strays.get(finding.path, finding)) is finding
        or (stray._text.key == "contents.unlisted" and finding.rule != "M_4.12-1")
    ]


def _no_package(container: Container, path: Path) -> Finding:
    """Such as the output folder or the share, whose entries nobody should be told to remove."""
    names = [folder.name for folder in container.root.folders]
    names += (file.name for file in container.root.files if file.name.lower().endswith(".zip"))
    inside = next((name for name in names if name.startswith("SIP_")), None)
    hint = Text("hint.likely", name=path / inside) if inside and not container.is_zip else ""
    return error("S_5.4-3", path.name or str(path), "layout.no-package", hint=hint)


def _check_package(
    container: Container, package: Package, demands: Demands, pool: Pool, examine: bool
) -> Iterator[Finding]:
    settings, formats = demands.profile.settings, demands.profile.formats
    metadata = container.file(METADATA)
    assert metadata
    packaged, reference = _packaged_schemas(container), sets.reference(package.version)
    schemas = [schema.Schemas(reference.kind, reference.files)]
    if packaged != reference.files:
        schemas.append(schema.Schemas("packaged", packaged))
    validation = pool.submit(schema.validate, container.address(metadata), schemas)
    if package.version not in settings.versions:
        values = {"value": package.version, "choices": settings.versions, "profile": settings.name}
        yield error("profile", METADATA, "profile.version", **values)
    if ("zip" if container.is_zip else "folder") not in settings.container:
        values = {"choices": settings.container, "profile": settings.name}
        yield error("T_6.1-1", container.name, "profile.container", **values)
    yield from check_description(package, demands)
    if package.kind == GEVER:
        yield from check_gever(package)
    yield from _read_files(container, pool, Wanted(pronom=formats is not None), examine)
    yield from schema.collect(validation.result())
    if formats and examine:
        _validate_pdfs(container, pool)
        siards = [
            (file.path, container.address(file))
            for file in container.root.all_files()
            if isinstance(file, StoredFile) and file.name.lower().endswith(".siard")
        ]
        yield from check_inner_objects(siards, formats, pool)
        yield from note_validity(package.content.all_files())
    yield from content.check_formats(package.content.all_files(), formats)
    yield from content.check_oddities(package.content.all_files())
    yield from content.note_duplicates(content.duplicates(package.content))


def _validate_pdfs(container: Container, pool: Pool) -> None:
    files = [
        (file, container.address(file), file.facts)
        for file in container.root.all_files()
        if isinstance(file, StoredFile) and file.facts and awaits_verdict(file.facts)
    ]
    for file, facts in validated(files, pool):
        file.facts = facts


def _packaged_schemas(container: Container) -> dict[str, bytes]:
    folder, files = container.folders.get("header/xsd"), {}
    for file in folder.files[:_MAX_SCHEMA_FILES] if folder else ():
        try:
            if file.size <= sets.FILE_BYTES:
                files[file.name] = read_stored(container.address(file))
        except DAMAGE:
            continue  # reported with the checksums
    return files


def _read_files(container: Container, pool: Pool, wanted: Wanted, examine: bool) -> list[Finding]:
    files = [file for file in container.root.all_files() if isinstance(file, StoredFile)]
    pool.progress.start("verify", sum(file.size for file in files))

    def order(file: StoredFile, examine: bool) -> tuple[object, ...]:
        is_record = examine and f"{file.folder.path}/".startswith("content/")
        return (
            container.address(file),
            file.algorithm,
            extension_of(file.name) if is_record else None,
        )

    findings = []
    work = ((file, order(file, examine), file.size) for file in files)
    for batch, results in pool.map(check_files, wanted, work, len(files)):
        for file, result in zip(batch, results, strict=True):
            if isinstance(result, Crashed):
                [result] = pool.submit(check_files, wanted, [order(file, False)]).result()
                file.facts = Facts(unexamined=True)
            if isinstance(result, Crashed | Unreadable):
                cause = getattr(result, "cause", "?")
                findings.append(error("M_4.11-1", file.path, "checksum.unreadable", cause=cause))
                continue
            if file.algorithm in ALGORITHMS and file.checksum != result[0]:
                findings.append(
                    error("M_4.11-1", file.path, "checksum.wrong", algorithm=file.algorithm)
                )
                file.checksum = result[0]
            file.facts = result[1] or file.facts
    return sorted(findings, key=lambda finding: finding.path)
