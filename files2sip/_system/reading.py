"""Reading a source that may be slow, flaky or in use, without ever writing to it."""

import errno
import io
import mmap
import os
import stat
import sys
import time
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias, TypeVar

from files2sip._system.files import BINARY, cause_of
from files2sip._wording.text import Text

T = TypeVar("T")
CHUNK, HEAD = 1 << 18, 1 << 16
Stamp: TypeAlias = tuple[int, int, int]
"""Size, modification time and status-change time: equal stamps mean an unchanged file."""

# A worker reads one file at a time. The buffer is page-aligned: on AMD processors, the kernel
# copies three times slower into one that starts just past a page boundary, as a bytearray does.
_BUFFER = memoryview(mmap.mmap(-1, CHUNK))
# A file may have become a link or a pipe since the scan.
_FLAGS = os.O_RDONLY | BINARY | getattr(os, "O_NOFOLLOW", 0) | getattr(os, "O_NONBLOCK", 0)
_PASSING = {
    *(errno.EIO, errno.EAGAIN, errno.EBUSY, errno.ESTALE, errno.ETIMEDOUT, errno.ENOTCONN),
    *(errno.ECONNRESET, errno.ECONNABORTED, errno.EHOSTDOWN, errno.EHOSTUNREACH),
    *(errno.ENETDOWN, errno.ENETRESET, errno.ENETUNREACH),
}
if sys.platform == "win32":  # its C library reports a locked file or a dropped share like this
    _PASSING |= {errno.EACCES, errno.EINVAL}


class Unreadable(NamedTuple):
    """`cause` is empty for a file that keeps changing."""

    cause: Text | str

    @property
    def why(self) -> Text | str:
        return self.cause or Text("source.changing")


class Changed(NamedTuple):
    """The file is no longer the one that was scanned, but has settled on `stamp`."""

    stamp: Stamp


def stamp_of(status: os.stat_result) -> Stamp:
    # On Windows, st_ctime is the creation time in some calls and the change time in others.
    return status.st_size, status.st_mtime_ns, 0 if sys.platform == "win32" else status.st_ctime_ns


def open_source(path: str) -> int:
    return os.open(path, _FLAGS)


class Patience:
    """Retries passing errors. Once that has failed, it waits less: the mount is likely gone."""

    def __init__(self) -> None:
        self._pauses: tuple[float, ...] = (0.2, 1, 3)

    def attempt(self, action: Callable[..., T], *arguments: object) -> T | Unreadable:
        tries = 0
        while True:
            try:
                return action(*arguments)
            except OSError as fault:
                if fault.errno not in _PASSING:
                    return Unreadable(cause_of(fault))
                if tries == len(self._pauses):
                    self._pauses = (0.05, 0.05)
                    return Unreadable(cause_of(fault))
                time.sleep(self._pauses[tries])
                tries += 1


def pour(path: str, stamp: Stamp, take: Callable[[Any], object]) -> Changed | Unreadable | None:
    """Hand the file's bytes to `take`. None means that they are the whole, unchanged file.

    The first chunk is bytes; the others are views of one buffer, which stays in the CPU's cache.
    `take` must not raise OSError, which would be blamed on the source.
    """
    descriptor = open_source(path)
    try:
        head = os.read(descriptor, min(stamp[0], HEAD))
        take(head)
        if left := stamp[0] - len(head):
            with io.FileIO(descriptor, closefd=False) as file:
                while left and (count := file.readinto(_BUFFER[:left])):
                    left -= count
                    take(_BUFFER[:count])
        now = stamp_of(os.fstat(descriptor))
    finally:
        os.close(descriptor)
    if now != stamp:
        return _settle(path, now)
    if left:
        raise OSError(errno.EIO, os.strerror(errno.EIO))
    return None


def _settle(path: str, stamp: Stamp) -> Changed | Unreadable:
    for _ in range(4):
        time.sleep(0.1)
        descriptor = open_source(path)  # a listing's times can lag behind an open file's
        try:
            status = os.fstat(descriptor)
        finally:
            os.close(descriptor)
        if not stat.S_ISREG(status.st_mode):
            break
        if stamp_of(status) == stamp:
            return Changed(stamp)
        stamp = stamp_of(status)
    return Unreadable("")
