"""`--keep`: copies files to a folder under their source paths. It replaces and deletes nothing."""

import errno
import os
import stat
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import NamedTuple, TypeVar

from files2sip._sources.inventory import File, Folder
from files2sip._standard.findings import Finding, error
from files2sip._system.digests import new_digest
from files2sip._system.files import cause_of, flush, lies_in, machine_error, rename, sync_tree
from files2sip._system.pool import Pool
from files2sip._system.reading import Changed, Patience, Stamp, Unreadable, pour, stamp_of
from files2sip._system.workspace import require_space
from files2sip._wording.text import Text

T = TypeVar("T")
_OF_THE_MACHINE = {errno.ENOSPC, errno.EIO, errno.EROFS, getattr(errno, "EDQUOT", 0)}


class _Copy(NamedTuple):
    """One file to copy, as a worker gets it."""

    source: str
    stamp: Stamp
    target: str


class _Unwritable(Exception):
    """Carries a fault of the kept folder past the code that reads the source."""


def keep(
    files: dict[File, str], root: Folder, folder: str, algorithm: str, pool: Pool
) -> Iterator[Finding]:
    """`files` come with their checksums. Yields an error for each that is not in `folder` after."""

    def target_of(entry: File | Folder) -> str:
        return folder.rstrip(os.sep) + entry.path[len(root.path) :]

    copies = {file: _Copy(file.path, file.stamp, target_of(file)) for file in files}
    new = [file for file, copy in copies.items() if not os.path.lexists(copy.target)]
    try:
        os.makedirs(folder, exist_ok=True)
    except OSError as fault:
        raise machine_error(fault, folder) from None
    require_space(folder, sum(file.size for file in new))
    pool.progress.start("copy", sum(file.size for file in new))
    work = ((file, copies[file], file.size) for file in new)
    for batch, results in pool.map(_copy_all, folder, work, len(new)):
        for file, failure in zip(batch, results, strict=True):
            if failure is not None:
                del copies[file]
                cause = (failure if isinstance(failure, Unreadable) else Unreadable("")).why
                yield error("keep", file.label, "reconcile.not-copied", cause=cause)
    for empty in (f for f in root.walk() if not (f.files or f.folders or f.trouble)):
        if lies_in(path := target_of(empty), folder):
            with suppress(OSError):  # it holds nothing
                os.makedirs(path, exist_ok=True)
    sync_tree(folder)
    pool.progress.start("verify", sum(file.size for file in copies))
    targets = ((file, copy.target, file.size) for file, copy in copies.items())
    for batch, results in pool.map(_read_all, (folder, algorithm), targets, len(copies)):
        for file, checksum in zip(batch, results, strict=True):
            if checksum != files[file]:
                yield error("keep", file.label, "reconcile.other-copy")


def _copy_all(folder: str, copies: list[_Copy]) -> list[Changed | Unreadable | None]:
    patience, results = Patience(), []
    for copy in copies:
        try:
            results.append(patience.attempt(_copy, copy, folder))
        except _Unwritable as wrapped:
            [fault] = wrapped.args
            if fault.errno in _OF_THE_MACHINE:
                raise machine_error(fault, copy.target) from None
            results.append(Unreadable(cause_of(fault)))
    return results


def _copy(copy: _Copy, folder: str) -> Changed | Unreadable | None:
    parent = os.path.dirname(copy.target)
    if not lies_in(parent, folder):
        return Unreadable(Text("reconcile.through-link"))
    draft = os.path.join(parent, f".files2sip-{os.urandom(6).hex()}.part")
    try:
        _writing(partial(os.makedirs, exist_ok=True), parent)
        with _writing(open, draft, "xb") as file:
            trouble = pour(copy.source, copy.stamp, lambda data: _writing(file.write, data))
            _writing(flush, file)
        if trouble is None and not os.path.lexists(copy.target):
            with suppress(OSError, OverflowError):  # a time that this file system cannot hold
                os.utime(draft, ns=(copy.stamp[1], copy.stamp[1]))
            _writing(rename, draft, copy.target)
        return trouble
    finally:
        with suppress(OSError):
            os.remove(draft)


def _writing(action: Callable[..., T], *arguments: object) -> T:
    try:
        return action(*arguments)
    except OSError as fault:
        raise _Unwritable(fault) from None


def _read_all(context: tuple[str, str], paths: list[str]) -> list[str]:
    """An empty checksum for whatever is not a file of its own inside the folder."""
    (folder, algorithm), checksums = context, []
    for path in paths:
        digest, is_whole = new_digest(algorithm), False
        with suppress(OSError):
            status = os.lstat(path)
            if stat.S_ISREG(status.st_mode) and lies_in(path, folder):
                is_whole = pour(path, stamp_of(status), digest.update) is None
        checksums.append(digest.hexdigest() if is_whole else "")
    return checksums
