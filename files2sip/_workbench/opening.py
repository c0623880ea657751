"""Finds the mapping of a source, or writes its first one."""

import os
from collections.abc import Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path

import platformdirs

from files2sip._flows.editing import Recipe
from files2sip._flows.init import init
from files2sip._flows.job_setup import existing
from files2sip._flows.replanning import stock_before_mapping
from files2sip._mapping import yaml_file
from files2sip._sources.system_export import is_siard
from files2sip._standard.findings import MappingError, error
from files2sip._standard.names import label
from files2sip._system.files import lies_in, real_path
from files2sip._workbench.desk import Desk

MAPPING = "mapping.yaml"
_MOST_RECENT = 8


def _home() -> Path:
    return platformdirs.user_documents_path() / "files2sip"


def recent() -> list[str]:
    """The mappings that lie where the workbench proposes them, the latest first."""
    paths = sorted(_home().glob(f"*/{MAPPING}"), key=lambda path: -path.parent.stat().st_mtime)
    return list(map(str, paths[:_MOST_RECENT]))


def open_given(desk: Desk, path: Path, *, near: Path | None = Path()) -> None:
    """Open a mapping, or the one of a source; else propose where to write one."""
    path = Path(os.path.abspath(path))
    if not (path.is_dir() or is_siard(path.name)):
        if path.suffix.lower() not in (".yaml", ".yml"):
            yaml_file.read(path)  # says what else it is
        desk.open(path)
        return
    for mapping in _places_for(path, near):
        if not os.path.lexists(mapping):
            desk.propose(path, mapping.parent)
            return
        with suppress(OSError):
            if (source := Recipe(mapping).file("source")) and real_path(source) == real_path(path):
                desk.open(mapping)
                return


def _places_for(source: Path, near: Path | None) -> Iterator[Path]:
    if near and not lies_in(near, source):
        yield near.absolute() / MAPPING
    name = label(source.name if source.is_dir() else source.stem, "_")[:50] or "SIP"
    home = source.parent / "files2sip" if lies_in(_home(), source) else _home()
    yield from (home / (name if n == 1 else f"{name}_{n}") / MAPPING for n in count(1))


def begin(desk: Desk, source: Path, folder: Path, office: str) -> None:
    """Write the mapping that `init` writes, and name the office in it."""
    if lies_in(folder, existing(source)):
        raise MappingError(error("usage", str(folder), "usage.inside-source"))
    if os.path.lexists(mapping := folder / MAPPING):
        raise MappingError(error("usage", str(folder), "workbench.folder-taken"))
    folder.mkdir(parents=True, exist_ok=True)
    try:
        stock = stock_before_mapping(source, folder, desk.activity) if source.is_dir() else None
        root = stock.inventory.roots[0] if stock else None
        init(source, mapping, desk.language, desk.activity, root)
    finally:
        desk.activity.start("", None)
    Recipe(mapping).configure({"submission.ablieferndeStelle": office.strip()})
    desk.open(mapping, stock)
