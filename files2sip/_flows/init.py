"""`init`: survey a source and write a first mapping."""

import os
from contextlib import suppress
from pathlib import Path

from files2sip._flows.job_setup import existing, workers
from files2sip._mapping.editor_schema import editor_schema
from files2sip._reporting import survey
from files2sip._sources.inventory import Folder
from files2sip._sources.scan import Scanner
from files2sip._sources.siard.check import check_siards
from files2sip._sources.system_export import is_siard
from files2sip._standard.findings import Error, MappingError, error, has_errors
from files2sip._standard.periods import swiss_today
from files2sip._system.files import lies_in
from files2sip._system.pool import Progress

SCHEMA_FILE = "files2sip.schema.json"


def init(
    source: Path, target: Path, language: str, progress: Progress, root: Folder | None = None
) -> str:
    """Returns the mapping's text. The editor's schema is written beside it.

    `root` is the share, if it is listed already.
    """
    existing(source)
    if os.path.lexists(target):
        raise Error(error("exists", str(target), "init.exists"))
    if lies_in(target, source):
        raise MappingError(error("usage", str(target), "usage.inside-source"))
    existing(target.parent)
    written = os.path.abspath(source)
    if not source.is_absolute() or lies_in(source, target.parent):
        with suppress(ValueError):  # on another Windows drive
            written = os.path.relpath(os.path.realpath(source), os.path.realpath(target.parent))
    written = Path(written).as_posix()
    if source.is_dir():
        text = _for_share(source, root or _listed(source, progress), written, language)
    else:
        text = _for_database(source, written, language)
    with open(target, "x", encoding="utf-8") as file:
        file.write(text)
    with (
        suppress(FileExistsError),
        open(target.with_name(SCHEMA_FILE), "x", encoding="utf-8") as file,
    ):
        file.write(editor_schema())
    return text


def _listed(source: Path, progress: Progress) -> Folder:
    with workers(None, progress) as pool:
        progress.start("scan", None)
        return Scanner(pool).scan(source)


def _for_share(source: Path, root: Folder, written: str, language: str) -> str:
    if root.trouble:
        raise Error(error("unreadable", str(source), "file.unreadable", cause=root.trouble.cause))
    return survey.for_share(root, written, SCHEMA_FILE, language, swiss_today())


def _for_database(source: Path, written: str, language: str) -> str:
    if not (source.is_file() and is_siard(source.name)):
        raise MappingError(error("usage", str(source), "mapping.source-kind", path=source))
    [verdict] = check_siards("header", [(str(source), str(source))])
    if verdict.database is None or has_errors(verdict.findings):
        raise Error(*verdict.findings)
    return survey.for_database(verdict.database, written, SCHEMA_FILE, language)
