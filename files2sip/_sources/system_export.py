"""The inventory of a system's export with its documentation: 1_DOK and 2_DATEN (S_5.8)."""

import os
import posixpath
from collections.abc import Callable, Iterable
from pathlib import Path

from files2sip._mapping.mapping import Mapping
from files2sip._sources.inventory import File, Folder, Generated, Inventory, Siard
from files2sip._sources.scan import Scanner
from files2sip._sources.siard.check import Inspection, check_siards
from files2sip._sources.siard.cut_files import family, whole_name
from files2sip._sources.siard.inner_objects import check_inner_objects
from files2sip._sources.siard.object_check import RULE
from files2sip._standard import names
from files2sip._standard.facts import Facts
from files2sip._standard.findings import error, warning
from files2sip._standard.limits import DATA, DOCUMENTATION
from files2sip._system.files import real_path
from files2sip._system.stored import Address
from files2sip._system.templates import template
from files2sip._wording.text import Text, number, visible

_QUICK = "header"


def is_siard(name: str) -> bool:
    """Also true of a part of a SIARD file."""
    return ".siard" in name.lower() and whole_name(name).lower().endswith(".siard")


def _siards_in(files: Iterable[File]) -> list[File]:
    """Of a file that is cut, the part with the lowest number."""
    first: dict[str, File] = {}
    for file in (file for file in files if is_siard(file.name)):
        key = file.label if file.name == whole_name(file.name) else f"{family(file.label)}/"
        first[key] = min(first.get(key, file), file, key=lambda part: part.name)
    return list(first.values())


def take_inventory(
    mapping: Mapping, scanner: Scanner, is_skipped: Callable[[File], bool], *, thorough: bool
) -> Inventory:
    # Either may lie inside the other; each file belongs to the nearer one.
    for path in filter(None, (mapping.source, mapping.documentation)):
        scanner.set_aside[real_path(path)] = ""
    documentation = Folder("", "", DOCUMENTATION)
    if mapping.documentation:
        documentation = _scan(scanner, mapping.documentation, DOCUMENTATION)
    data = _scan(scanner, mapping.source, DATA)
    inventory = Inventory([documentation, data], scanner.findings)
    files = (file for folder in data.walk() for file in folder.files if is_siard(file.name))
    siards = _siards_in(file for file in files if not is_skipped(file))
    for file, inspection in _check(siards, scanner, mapping.policy.siard if thorough else _QUICK):
        if mapping.source.is_file() and inspection.outside:
            _add_objects(scanner, data, inspection)
        inventory.findings += inspection.findings
        if inspection.database:
            found = _find_objects(file, inspection, inventory)
            inventory.siards.append(Siard(file, inspection.database, found))
    if mapping.documentation:
        _remove(
            documentation, {f.path for siard in inventory.siards for f in siard.objects.values()}
        )
    for folder in inventory.folders():
        folder.others = [other for other in folder.others if other[1]]
    if not any(folder.files for folder in documentation.walk()):
        inventory.findings.append(warning("S_5.8-1", "", "database.undocumented"))
    if thorough:
        stored = [(file.label, Address(file.path, file.size)) for file in siards]
        inventory.findings += check_inner_objects(stored, mapping.formats, scanner.pool)
    if mapping.policy.siard == _QUICK:
        inventory.findings += [warning(RULE, file.label, "siard.unchecked") for file in siards]
    documentation.files += _descriptions(inventory, documentation, mapping)
    return inventory


def large_objects(inventory: Inventory, scanner: Scanner) -> set[File]:
    """The files of a plain share to which a SIARD file in it refers."""
    siards = _siards_in(inventory.files())
    checked = _check(siards, scanner, _QUICK) if siards else []
    return {file for siard, inspection in checked for file in _nearby(siard, inspection).values()}


def _remove(folder: Folder, paths: set[str]) -> bool:
    """Take these files out of the tree. True if that leaves nothing of the folder."""
    had_entries = bool(folder.files or folder.folders)
    folder.files = [file for file in folder.files if file.path not in paths]
    folder.folders = [child for child in folder.folders if not _remove(child, paths)]
    return had_entries and not (folder.files or folder.folders or folder.others)


def _scan(scanner: Scanner, path: Path, label: str) -> Folder:
    """A single file is the only entry of a folder that has no name of its own."""
    if path.is_dir():
        return scanner.scan(path, label)
    real = real_path(path)
    kind = scanner.set_aside.pop(real)
    folder, name = os.path.split(real)
    only = {name}
    if name != whole_name(name):
        only |= {n for n in os.listdir(folder) if n != whole_name(n) == whole_name(name)}
    root = scanner.scan(folder, label, only=only)
    scanner.set_aside[real] = kind
    root.name = ""
    return root


def _check(siards: list[File], scanner: Scanner, depth: str) -> list[tuple[File, Inspection]]:
    scanner.pool.progress.start("siard", None)
    work = ((file, (file.path, file.label), 0) for file in siards)
    inspections = {}
    for (file,), (inspection,) in scanner.pool.map(check_siards, depth, work, len(siards), most=1):
        crashed = Inspection(findings=[error(RULE, file.label, "siard.crashed")])
        inspections[file] = inspection if isinstance(inspection, Inspection) else crashed
    return [(file, inspections[file]) for file in siards]


def _add_objects(scanner: Scanner, data: Folder, inspection: Inspection) -> None:
    """Add the folders beside a single SIARD file. What it does not refer to is listed only."""
    tops = {path.partition("/")[0] for path in inspection.outside}
    beside = scanner.scan(data.path, DATA, only=tops)
    for folder in beside.walk():
        used = [f for f in folder.files if f.label.removeprefix(f"{DATA}/") in inspection.outside]
        folder.others += [(name, "unreferenced") for name in sorted(
            {file.name for file in folder.files} - {file.name for file in used}
        )]  # fmt: skip
        folder.files = used
    for file in beside.files:
        file.folder = data
    for folder in beside.folders:
        folder.parent = data
    data.files += beside.files
    data.folders += beside.folders


def _nearby(siard: File, inspection: Inspection) -> dict[str, File]:
    """The large objects and further parts that are there, by their path from the SIARD file."""
    paths = [*inspection.parts[1:], *inspection.outside]
    if not paths:
        return {}
    top = siard.folder.parent if inspection.parts and siard.folder.parent else siard.folder
    files = {file.label: file for folder in top.walk() for file in folder.files}
    labels = {path: posixpath.normpath(siard.folder.label_of(path)) for path in paths}
    return {path: files[label] for path, label in labels.items() if label in files}


def _find_objects(siard: File, inspection: Inspection, inventory: Inventory) -> dict[str, File]:
    nearby = _nearby(siard, inspection)
    for path, table in inspection.outside.items():
        if path not in nearby:
            one_up = os.path.join(os.path.dirname(siard.folder.path), *path.split("/"))
            key = "siard.object-outside" if os.path.exists(one_up) else "siard.object-missing"
            inventory.findings.append(error(RULE, siard.label, key, table=table, name=path))
    for path in inspection.parts:
        if path not in nearby and path != (siard.raw or siard.name):
            inventory.findings.append(error(RULE, siard.label, "siard.part-left-out", name=path))
    return nearby


def _descriptions(inventory: Inventory, folder: Folder, mapping: Mapping) -> list[File]:
    """A text for each SIARD file; for another system's export, a list of its files."""
    language = mapping.package.language

    def say(key: str, **values: object) -> str:
        return Text(key, **values).render(language)

    def generated(subject: str, like: File, form: str, **values: object) -> File:
        data = template(form).render(say=say, number=number, visible=visible, **values).encode()
        name = say("description.file") + f"_{subject}.txt"
        facts = Facts(
            "text/plain", puid="x-fmt/111" if mapping.formats else "", format="Plain Text"
        )
        return Generated(name, folder, data, like.mtime_ns, facts)

    if inventory.siards:
        return [
            generated(
                names.split_extension(whole_name(siard.file.name))[0],
                siard.file,
                "database.txt.j2",
                database=siard.database,
                file=visible(whole_name(siard.file.name)),
            )
            for siard in inventory.siards
        ]
    data = inventory.roots[1]
    files = [file for folder in data.walk() for file in folder.files]
    return [generated(data.name, files[0], "export.txt.j2", files=files)] if files else []
