"""Paths, syncing and renaming, on Windows as on POSIX."""

import ctypes
import errno
import os
import shutil
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

from files2sip._standard.findings import MachineError, MappingError, error
from files2sip._wording.text import Text

BINARY: int = getattr(os, "O_BINARY", 0)
# Linux can flush a whole file system in one call; elsewhere each file is flushed as it is written.
SYNC_EACH_FILE = sys.platform != "linux"
_RENAME_PAUSES = (0.1, 0.2, 0.5, 1, 2, 3, 5)


def long_path(path: str | Path) -> str:
    """An absolute path that Windows accepts beyond 260 characters and with trailing dots."""
    full = os.path.abspath(path)
    if sys.platform != "win32" or full.startswith("\\\\?\\"):
        return full
    return "\\\\?\\UNC\\" + full[2:] if full.startswith("\\\\") else "\\\\?\\" + full


def below(folder: str, relative: str) -> str:
    """`folder` joined with a `/` path; long Windows paths take no forward slash."""
    return folder + os.sep + relative.replace("/", os.sep)


def lies_in(path: str | Path, folder: str | Path) -> bool:
    """Whether `path` is `folder` or lies below it, however either is reached."""
    return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder))


def cause_of(fault: BaseException) -> Text | str:
    """The usual causes in the user's language, others in the system's words."""
    code = errno.errorcode.get(getattr(fault, "errno", None) or 0)
    if code in ("EACCES", "ENOENT", "ENOSPC", "EIO"):
        return Text(f"cause.{code}")
    return getattr(fault, "strerror", None) or str(fault) or type(fault).__name__


def machine_error(fault: OSError, path: str | Path) -> MachineError:
    return MachineError(error("machine", str(path), "machine.write", cause=cause_of(fault)))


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
