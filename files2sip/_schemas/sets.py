"""Schema sets: finding one in what the user names, storing it, and choosing one for a build."""

import hashlib
import os
import posixpath
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import IO, Any, TypeAlias

import platformdirs

from files2sip._schemas import builtin
from files2sip._standard.dictionary import (
    MAIN_SCHEMA,
    NAMESPACE,
    SCHEMA_FILES,
    SCHEMA_VERSIONS,
    VERSIONS,
)
from files2sip._standard.findings import MappingError, Unfit, error
from files2sip._system.files import cause_of, machine_error, remove, rename
from files2sip._system.stored import DAMAGE

_Opener: TypeAlias = Callable[[], IO[Any]]
FILE_BYTES = 4 << 20
_SEARCH_DEPTH = 4  # reaches header/xsd of a package in an output folder
# The versions, by the SHA-256 of the output of `sha256sum` over a set's files, sorted by name.
_OFFICIAL = {
    "2d8dfa635a316ea208942a93129f284473ac5bc829d5022582d9a145866153db": "1.0",
    "3f50b65bcdbaab8ecc8ce5ca32928a2e21013a423ab217b87c82c522bb5e442d": "1.1",
    "dbdb53aafbe20a39c64845c0aabebacd915815f362a9957fa490ae2d6d0264ab": "1.2",
    "c111655d7af054951628b6ae06228bea1c4fed85d0d368652410b6dbc859310a": "1.3",
}


@dataclass(frozen=True)
class SchemaSet:
    """The 14 files of header/xsd, by name."""

    version: str
    files: dict[str, bytes]
    origin: str = ""  # where they were found

    @cached_property
    def digest(self) -> str:
        return _digest(self.files)

    @property
    def kind(self) -> str:
        """`official`, `built-in` or `unrecognised`."""
        if self.digest in _OFFICIAL:
            return "official"
        return "built-in" if builtin.MARK in self.files[MAIN_SCHEMA] else "unrecognised"


def _digest(files: dict[str, bytes]) -> str:
    lines = (f"{hashlib.sha256(files[name]).hexdigest()}  {name}\n" for name in sorted(files))
    return hashlib.sha256("".join(lines).encode()).hexdigest()


def built_in(version: str) -> SchemaSet:
    return SchemaSet(version, builtin.render(version))


def find(path: Path) -> list[SchemaSet]:
    """The sets in a folder, a ZIP or a package."""
    try:
        if path.is_file() and path.name != MAIN_SCHEMA:
            with zipfile.ZipFile(path) as archive:
                sets = _sets(
                    {e.filename: partial(archive.open, e) for e in archive.infolist()}, path
                )
        else:
            sets = _sets(_files_near(path.parent if path.is_file() else path), path)
    except Unfit as unfit:
        raise MappingError(error("schemas", str(path), "schemas.unfit", cause=unfit.text)) from None
    except (*DAMAGE, RuntimeError) as fault:
        cause = cause_of(fault)
        raise MappingError(error("schemas", str(path), "schemas.unfit", cause=cause)) from None
    if not sets:
        raise MappingError(error("schemas", str(path), "schemas.none"))
    return sets


def _files_near(folder: Path) -> dict[str, _Opener]:
    os.listdir(folder)  # raises with the system's own words
    paths = (path for depth in range(_SEARCH_DEPTH) for path in folder.glob("*/" * depth + "*.xsd"))
    return {p.relative_to(folder).as_posix(): partial(open, p, "rb") for p in paths if p.is_file()}


def _sets(openers: dict[str, _Opener], origin: Path) -> list[SchemaSet]:
    folders = sorted(posixpath.dirname(p) for p in openers if posixpath.basename(p) == MAIN_SCHEMA)
    # In a package, schemas among the records are not the package's own.
    folders = [folder for folder in folders if f"/{folder}".endswith("/header/xsd")] or folders
    sets: dict[str, SchemaSet] = {}
    for folder in folders:
        files = {}
        for name in SCHEMA_FILES:
            if (opener := openers.get(posixpath.join(folder, name))) is None:
                raise Unfit("xml.schema-missing", name=posixpath.join(folder, name))
            with opener() as file:
                files[name] = file.read(FILE_BYTES + 1)
            if len(files[name]) > FILE_BYTES:
                raise Unfit("xml.schema-large", name=name)
        found = SchemaSet(_OFFICIAL.get(_digest(files)) or _version_of(files), files, str(origin))
        if found.version not in sets or found.kind == "official":
            sets[found.version] = found
    return list(sets.values())


def _version_of(files: dict[str, bytes]) -> str:
    """Raises Unfit unless these are working schemas of eCH-0160."""
    from files2sip._system import xml

    xml.compile_schema(files, MAIN_SCHEMA)
    root = xml.parse(files[MAIN_SCHEMA])
    if root.get("targetNamespace") != NAMESPACE or root.get("version") not in VERSIONS:
        raise Unfit("schemas.version", version=root.get("version", "?"))
    return VERSIONS[root.get("version")]


def _store() -> Path:
    home = os.environ.get("FILES2SIP_HOME") or platformdirs.user_data_dir("files2sip", False)
    return Path(home, "schemas")


def installed(version: str) -> SchemaSet | None:
    folder = _store() / version
    return find(folder)[0] if os.path.isdir(folder) else None


def current(version: str) -> SchemaSet:
    """The set that a build uses unless its mapping names one."""
    return installed(version) or built_in(version)


def reference(version: str) -> SchemaSet:
    """The set that packages are judged by."""
    chosen = current(version)
    return chosen if chosen.kind == "official" else built_in(version)


def all_current() -> list[SchemaSet]:
    return [current(version) for version in SCHEMA_VERSIONS]


def install(path: Path, *, force: bool) -> list[SchemaSet]:
    sets = find(path)
    for new in sets:
        if new.kind != "official" and not force and current(new.version).kind == "official":
            raise MappingError(
                error("schemas", str(path), "schemas.downgrade", version=new.version)
            )
    for new in sets:
        target, draft = str(_store() / new.version), _store() / f".{new.version}.{os.getpid()}"
        try:
            draft.mkdir(parents=True, exist_ok=True)
            for name, data in new.files.items():
                (draft / name).write_bytes(data)
            remove(target)
            rename(str(draft), target)
        except OSError as fault:
            raise machine_error(fault, target) from fault
    return sets
