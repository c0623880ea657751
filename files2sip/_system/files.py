"""Paths, syncing and renaming, on Windows as on POSIX."""

import ctypes
import errno
import os
import re
import shutil
import stat
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any

from files2sip._standard.findings import MachineError, MappingError, error
from files2sip._wording.text import Text

BINARY: int = getattr(os, "O_BINARY", 0)
# Linux can flush a whole file system in one call; elsewhere each file is flushed as it is written.
SYNC_EACH_FILE = sys.platform != "linux"
_NAME_END = re.compile(r"(?:(?<=[^\\/.:]\.)|(?<=[^\\/]\.\.)|(?<= ))(?=[\\/]|\Z)")
_IN_USE = (32, 33)  # Windows: a sharing or a lock violation
_RENAME_PAUSES = (0.1, 0.2, 0.5, 1, 2, 3, 5)


def long_path(path: str | Path) -> str:
    """An absolute path that Windows accepts beyond 260 characters and with trailing dots."""
    if sys.platform != "win32":
        return os.path.abspath(path)
    written = os.fspath(path)
    if written.startswith("\\\\?\\"):
        return written
    # abspath strips the dots and spaces that end a name, so each name gets a mark to end with.
    marked = _NAME_END.sub("\ue000", written)
    full = os.path.abspath(marked).replace("\ue000", "")
    return "\\\\?\\UNC\\" + full[2:] if full.startswith("\\\\") else "\\\\?\\" + full


def plain_path(path: str) -> str:
    """A long path as people and most programs write it."""
    return path.replace("\\\\?\\UNC\\", "\\\\").removeprefix("\\\\?\\")


def real_path(path: str | Path) -> str:
    """With every link resolved, and a drive's root without its separator."""
    full = long_path(path)
    # Windows would resolve a name that ends in a dot or a space to one without it.
    odd = _NAME_END.search(full) if sys.platform == "win32" else None
    cut = full.rindex(os.sep, 0, odd.start()) + 1 if odd else len(full)
    resolved = os.path.realpath(full[:cut]).rstrip(os.sep)
    return f"{resolved}{os.sep}{full[cut:]}".rstrip(os.sep)


def below(folder: str, relative: str) -> str:
    """`folder` joined with a `/` path; long Windows paths take no forward slash."""
    return folder + os.sep + relative.replace("/", os.sep)


def lies_in(path: str | Path, folder: str | Path) -> bool:
    """Whether `path` is `folder` or lies below it, however either is reached."""
    inner, outer = (os.path.normcase(real_path(one)) + os.sep for one in (path, folder))
    return inner.startswith(outer)


def is_same_file(one: str | Path, other: str | Path) -> bool:
    """Whether both exist and are one, also where a file system ignores case."""
    with suppress(OSError, ValueError):
        first, second = os.stat(one), os.stat(other)
        if first.st_ino:  # some file servers number no file
            return os.path.samestat(first, second)
        return lies_in(one, other) and lies_in(other, one)
    return False


def is_in_use(fault: BaseException) -> bool:
    """Windows refuses a file that Excel has open, often with no more than "access is denied"."""
    if sys.platform == "win32" and isinstance(fault, PermissionError):
        import _winapi

        for path in filter(None, (fault.filename2, fault.filename)):
            try:
                access = _winapi.GENERIC_READ
                _winapi.CloseHandle(
                    _winapi.CreateFile(path, access, 0, 0, _winapi.OPEN_EXISTING, 0, 0)
                )
            except OSError as probe:
                if probe.winerror in _IN_USE:
                    return True
        return fault.winerror in _IN_USE
    return False


def cause_of(fault: BaseException) -> Text | str:
    """The usual causes in the user's language, others in the system's words."""
    if is_in_use(fault):
        return Text("cause.in-use")
    code = errno.errorcode.get(getattr(fault, "errno", None) or 0)
    if code in ("EACCES", "ENOENT", "ENOSPC", "EIO"):
        return Text(f"cause.{code}")
    return getattr(fault, "strerror", None) or str(fault) or type(fault).__name__


def machine_error(fault: OSError, path: str | Path) -> MachineError:
    if is_in_use(fault):
        ends = (
            str(end) for end in (fault.filename2, fault.filename) if end and os.path.isfile(end)
        )
        return MachineError(error("machine", plain_path(next(ends, str(path))), "machine.in-use"))
    return MachineError(
        error("machine", plain_path(str(path)), "machine.write", cause=cause_of(fault))
    )


def flush(file: IO[Any]) -> None:
    """Make a file durable, unless `sync_tree` will."""
    file.flush()
    if SYNC_EACH_FILE:
        os.fsync(file.fileno())


def sync_folder(path: str) -> None:
    """Make a folder's entries durable, where the system can."""
    with suppress(OSError):
        descriptor = os.open(path, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def sync_tree(path: str) -> None:
    """Make everything written below `path` durable."""
    if SYNC_EACH_FILE:
        for folder, _, _ in os.walk(path):
            sync_folder(folder)
        return
    descriptor = os.open(path, os.O_RDONLY)
    try:
        if ctypes.CDLL(None, use_errno=True).syncfs(descriptor):
            raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()), path)
    finally:
        os.close(descriptor)


def rename(old: str, new: str) -> None:
    """Rename, waiting for a virus scanner or an indexer that holds the file."""
    for pause in _RENAME_PAUSES:
        try:
            return os.replace(old, new)
        except PermissionError:
            time.sleep(pause)
    return os.replace(old, new)


def remove(path: str) -> None:
    """Read-only files too, which Windows refuses to remove."""
    try:
        _remove(path)
    except PermissionError:
        inside = (os.path.join(top, n) for top, one, other in os.walk(path) for n in one + other)
        for entry in (path, *inside):
            if not os.path.islink(entry):
                os.chmod(entry, stat.S_IRWXU)
        _remove(path)


@contextmanager
def temporary_folder(inside: str | None = None) -> Iterator[str]:
    """Removed afterwards as far as possible.

    `TemporaryDirectory` recurses without end on Windows if a program still works in the folder.
    """
    folder = tempfile.mkdtemp(prefix="" if inside else "files2sip-", dir=inside)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)
        with suppress(OSError):
            remove(folder)


def _remove(path: str) -> None:
    if os.path.isdir(path) and not os.path.islink(path):
        shutil.rmtree(path)
    elif os.path.lexists(path):
        os.remove(path)


def write_whole(path: str | Path, data: bytes) -> None:
    """Write beside the target, sync, rename: the file is whole or untouched."""
    draft = f"{path}.{os.getpid()}.part"
    try:
        with open(draft, "wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        rename(draft, str(path))
    except OSError as fault:
        raise machine_error(fault, path) from fault
    finally:
        with suppress(OSError):
            os.remove(draft)


def check_target(path: Path, protected: list[Path], *, replace: bool) -> None:
    """Refuse a file that the user named if it would change their records or their work."""
    if any(lies_in(path, folder) for folder in protected):
        raise MappingError(error("usage", str(path), "usage.inside-source"))
    if os.path.isdir(path) or (os.path.lexists(path) and not replace):
        raise MappingError(error("usage", str(path), "usage.file-exists"))
    if not os.path.isdir(path.parent):
        raise MappingError(error("usage", str(path.parent), "usage.not-found"))
