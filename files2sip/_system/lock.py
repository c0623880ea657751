"""An exclusive lock that ends with its process, however that ends."""

import errno
import os
import sys

if sys.platform == "win32":
    import msvcrt

    def _take(descriptor: int) -> None:
        try:
            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        except OSError as fault:  # not every C library says why
            raise OSError(fault.errno or errno.EACCES, fault.strerror) from None

else:
    import fcntl

    def _take(descriptor: int) -> None:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)


def try_lock(path: str) -> int | None:
    """The descriptor that holds the lock, or None if another process has it."""
    descriptor = os.open(path, os.O_RDWR | os.O_CREAT, 0o666)
    try:
        _take(descriptor)
        # The last holder removes the file; a lock on a removed file would guard nothing.
        if os.path.samestat(os.fstat(descriptor), os.stat(path)):
            return descriptor
    except OSError as fault:
        if fault.errno not in (errno.EAGAIN, errno.EACCES, errno.EDEADLK, errno.ENOENT):
            os.close(descriptor)
            raise
    os.close(descriptor)
    return None
