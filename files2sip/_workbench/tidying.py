"""However the workbench ends, no copy of a record stays among the temporary files."""

import _thread
import os
import shutil
import signal
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from files2sip._system.lock import try_lock

_PREFIX = "files2sip-ui-"


@contextmanager
def own_temporary_folder() -> Iterator[None]:
    """Makes it the place of `tempfile`, and removes those that a killed workbench has left."""
    above = Path(tempfile.gettempdir())
    for old in above.glob(f"{_PREFIX}*"):
        with suppress(OSError):
            if _is_own_folder(old) and (lock := try_lock(f"{old}.lock")) is not None:
                _remove(old, lock)
    folder = above / f"{_PREFIX}{os.getpid()}-{os.urandom(4).hex()}"
    lock = try_lock(f"{folder}.lock")
    assert lock is not None
    try:
        folder.mkdir(0o700)
        tempfile.tempdir = str(folder)
        yield
    finally:
        tempfile.tempdir = str(above)
        _remove(folder, lock)


def _is_own_folder(path: Path) -> bool:
    """On Windows, each user has a temporary folder of their own."""
    return path.is_dir() and (sys.platform == "win32" or path.lstat().st_uid == os.getuid())


def _remove(folder: Path, lock: int) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    os.close(lock)
    with suppress(OSError):
        os.remove(f"{folder}.lock")


if sys.platform == "win32":
    import ctypes

    _CTRL_C_EVENT = 0
    _HANDLERS: list[object] = []  # Windows may call them for as long as the process lives

    @contextmanager
    def closing_as_interrupt() -> Iterator[None]:
        """Closing the console acts like Ctrl-C.

        Windows ends the process when the handler returns, or after five seconds.
        """
        is_over = threading.Event()

        def interrupt(event: int) -> bool:
            if event != _CTRL_C_EVENT:
                _thread.interrupt_main()
                is_over.wait()
            return event != _CTRL_C_EVENT

        handler = ctypes.WINFUNCTYPE(ctypes.c_int, ctypes.c_uint)(interrupt)
        _HANDLERS.append(handler)
        ctypes.windll.kernel32.SetConsoleCtrlHandler(handler, True)
        try:
            yield
        finally:
            is_over.set()

else:

    @contextmanager
    def closing_as_interrupt() -> Iterator[None]:
        """Closing the terminal, or `kill`, acts like Ctrl-C."""
        for number in (signal.SIGTERM, signal.SIGHUP):
            signal.signal(number, signal.default_int_handler)
        yield
