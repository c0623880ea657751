"""Chooses the files to convert, and has them converted or takes an earlier run's results."""

import hashlib
from typing import Any

from files2sip._converting.programs import are_present
from files2sip._converting.results import Converted, Output
from files2sip._converting.routes import (
    OFFICE_ROUTES,
    PROGRAMS,
    Order,
    Setup,
    convert_files,
    ending_of,
    still_whole,
)
from files2sip._flows.gathering import Gathering
from files2sip._formats.acceptance import objection
from files2sip._mapping.profile import FormatList
from files2sip._packing.journal import Journal, file_key
from files2sip._packing.workspace import Workspace
from files2sip._sources.inventory import File
from files2sip._standard.findings import Finding, MachineError, error
from files2sip._standard.model import Facts
from files2sip._system.files import remove
from files2sip._system.pool import Crashed, Pool
from files2sip._wording.text import Text

_OFFICE_BATCH = 50


def _routes(gathering: Gathering, formats: FormatList) -> dict[str, list[File]]:
    """The files for each route. Those that have none get the reason."""
    routes: dict[str, list[File]] = {}
    for file in gathering.candidates():
        facts = file.facts
        if facts is None or file.conversion or facts.encryption or not objection(facts, formats):
            continue
        if file in gathering.fixed:
            file.conversion = Text("convert.database")
        elif facts.puid not in formats.routes:
            file.conversion = Text("convert.no-route")
        elif facts.doubtful:
            file.conversion = Text("convert.doubtful")
        else:
            routes.setdefault(formats.routes[facts.puid], []).append(file)
    return routes


def _missing_programs(routes: dict[str, list[File]], pool: Pool) -> list[Finding]:
    programs = list(dict.fromkeys(program for route in routes for program in PROGRAMS[route]))
    present = pool.submit(are_present, None, programs).result() if programs else []
    return [
        error("program", "", "machine.program", name=program.name, command=program.install_command)
        for program, is_there in zip(programs, present, strict=True)
        if is_there is not True
    ]


def foresee(gathering: Gathering, pool: Pool) -> list[Finding]:
    """Mark what a build would convert. A missing program is a warning here."""
    formats = gathering.mapping.formats
    assert formats
    routes = _routes(gathering, formats)
    for route, files in routes.items():
        for file in files:
            file.conversion = Converted(
                [Output(ending_of(route, formats), "", file.stamp, None, "")], "", [], ""
            )
    missing = _missing_programs(routes, pool)
    for finding in missing:
        finding.severity = "warning"
    return missing


def convert(gathering: Gathering, pool: Pool, workspace: Workspace) -> bool:
    """False if a source changed meanwhile, and must be examined and converted again."""
    mapping, formats = gathering.mapping, gathering.mapping.formats
    assert formats
    settings = repr((sorted(formats.accepted), formats.baseline_tiff, mapping.package.checksum))
    name = f"converted-{hashlib.sha256(settings.encode()).hexdigest()[:8]}"
    journal = Journal(workspace.journal(name), _decode)
    routes = _without_finished(_routes(gathering, formats), journal, pool)
    if missing := _missing_programs(routes, pool):
        raise MachineError(*missing)
    size = sum(file.size for files in routes.values() for file in files)
    workspace.require_space(size)
    pool.progress.start("convert", size)
    remove(workspace.file("workbench"))
    folders = workspace.folder("workbench"), workspace.folder(name)
    for route, files in routes.items():
        setup = Setup(route, formats, mapping.package.checksum, mapping.policy.timeout, *folders)
        work = ((file, Order(file.path, file.stamp, file_key(file)), file.size) for file in files)
        most = _OFFICE_BATCH if route in OFFICE_ROUTES else 4
        for batch, results in pool.map(convert_files, setup, work, len(files), most):
            for file, result in zip(batch, results, strict=True):
                if isinstance(result, Converted | Text):
                    file.conversion = result
                elif isinstance(result, Crashed):
                    file.conversion = Text("convert.crashed")
                else:
                    gathering.setbacks.record(file, result)
            journal.add((f, f.conversion) for f in batch if isinstance(f.conversion, Converted))
    return all(file.conversion or file.trouble for files in routes.values() for file in files)


def _without_finished(
    routes: dict[str, list[File]], journal: Journal, pool: Pool
) -> dict[str, list[File]]:
    known = [
        (f, earlier, 0) for files in routes.values() for f in files if (earlier := journal.take(f))
    ]
    for batch, results in pool.map(still_whole, None, known, len(known)):
        for file, result in zip(batch, results, strict=True):
            file.conversion = result if isinstance(result, Converted) else None
    waiting = {route: [f for f in files if not f.conversion] for route, files in routes.items()}
    return {route: files for route, files in waiting.items() if files}


def _decode(values: Any) -> Converted:
    outputs, *rest = values
    return Converted([Output(e, p, tuple(s), Facts(*f), c) for e, p, s, f, c in outputs], *rest)
