"""Runs a job in a process of its own, which reports its progress and stops as on Ctrl-C."""

import _thread
import gc
import os
import pickle
import signal
import subprocess
import tempfile
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

from files2sip._standard.findings import Error, MachineError, error
from files2sip._standard.results import Result
from files2sip._system.pool import Progress, serving

_PATIENCE = 20  # seconds; the next build takes over from a killed one, too


class Stoppable:
    """Calls `job(progress=...)` in `folder`. `job` must pickle."""

    def __init__(self, job: Callable[..., Result], folder: Path) -> None:
        self._job, self.is_stopping = job, False
        self._process = subprocess.Popen(
            serving(__name__, tempfile.gettempdir()),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            cwd=folder,
        )

    def result(self, progress: Progress) -> Result | None:
        """Waits for the end. None if it was stopped."""
        process, result = self._process, None
        assert process.stdin and process.stdout
        with suppress(EOFError, OSError, ValueError, pickle.UnpicklingError):
            pickle.dump(self._job, process.stdin)
            process.stdin.flush()
            while result is None:
                kind, *values = pickle.load(process.stdout)
                if kind == "done":
                    [result] = values
                else:
                    getattr(progress, kind)(*values)
        process.wait()
        with suppress(OSError):
            process.stdin.close()
        process.stdout.close()
        if result is None and not self.is_stopping:
            return Result(MachineError.status, [], [error("machine", "", "workbench.job-died")])
        return result

    def stop(self) -> None:
        """Returns when the process has ended."""
        self.is_stopping = True
        assert self._process.stdin
        with suppress(OSError):
            self._process.stdin.close()
        try:
            self._process.wait(_PATIENCE)
        except subprocess.TimeoutExpired:
            self._process.kill()


class _Reporter(Progress):
    """Sends each call to the parent, which repeats it on its own `Progress`."""

    def __init__(self, outbox: IO[bytes]) -> None:
        self._outbox = outbox

    def send(self, *message: Any) -> None:
        with suppress(OSError):
            self._outbox.write(pickle.dumps(message))
            self._outbox.flush()

    def start(self, stage: str, total: int | None) -> None:
        self.send("start", stage, total)

    def advance(self, amount: int) -> None:
        self.send("advance", amount)


def serve(temporary_folder: str) -> None:
    """The inside of the process. Its input closes to stop it, and when its parent dies."""
    signal.signal(signal.SIGINT, signal.default_int_handler)
    gc.enable()
    tempfile.tempdir = temporary_folder
    inbox, reporter = os.fdopen(os.dup(0), "rb"), _Reporter(os.fdopen(os.dup(1), "wb"))
    for descriptor in (0, 1):
        os.dup2(os.open(os.devnull, os.O_RDWR), descriptor)

    def listen() -> None:
        inbox.read()
        _thread.interrupt_main()

    with suppress(KeyboardInterrupt, EOFError):
        job = pickle.load(inbox)
        threading.Thread(target=listen, daemon=True).start()
        try:
            reporter.send("done", job(progress=reporter))
        except Error as failure:
            reporter.send("done", Result(failure.status, [], failure.findings))
        except Exception:  # the parent reports that the job has died
            traceback.print_exc()
    os._exit(0)  # Python would wait for the input, which the listener holds
