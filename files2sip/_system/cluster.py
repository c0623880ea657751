"""The same batches on the workers of a Dask cluster that the user names."""

import logging
import os
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from typing import Any, Self

from files2sip._standard.findings import Error, MachineError, error
from files2sip._system.files import cause_of
from files2sip._system.pool import Pool, Progress, Task, Worker
from files2sip._version import __version__
from files2sip._wording.text import Text

_CONNECT_SECONDS = 15
_EMPTY_SECONDS = 60
_CLIENT_LOG = "distributed.client"
_local = threading.local()


def _run_batch(task: Task, context: object, items: list[Any]) -> list[Any]:
    """Each Dask thread keeps a worker process, so a hang costs one file there too."""
    if not hasattr(_local, "worker"):
        _local.worker = Worker()
    return list(_local.worker.run(task, context, items, None))


def _sees(paths: list[str]) -> tuple[str, list[str]]:
    return __version__, [path for path in paths if not os.path.exists(path)]


def _unsaid(_: logging.LogRecord) -> bool:
    """Dask logs a lost connection with tracebacks; we report it as a finding."""
    return False


class ClusterPool(Pool):
    """A pool whose workers are those of a Dask scheduler."""

    remote = True

    def __init__(self, address: str, progress: Progress) -> None:
        self._address = address
        try:
            from distributed import Client
        except ImportError:
            raise MachineError(error("cluster", address, "cluster.not-installed")) from None
        try:
            self._client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as fault:
            raise self._failure(fault) from None
        try:
            self._client.wait_for_workers(1, timeout=_EMPTY_SECONDS)
        except OSError:
            self._client.close()
            raise MachineError(error("cluster", address, "cluster.no-workers")) from None
        self.jobs, self.progress = sum(self._client.nthreads().values()) or 1, progress
        self._executor = self._client.get_executor(pure=False)
        self._staffed = time.monotonic()

    def __enter__(self) -> Self:
        logging.getLogger(_CLIENT_LOG).addFilter(_unsaid)
        return self

    def __exit__(self, *_: object) -> None:
        with suppress(Exception):
            self._client.close(timeout=5)
        logging.getLogger(_CLIENT_LOG).removeFilter(_unsaid)

    def _failure(self, fault: BaseException) -> MachineError:
        cause = cause_of(fault) if str(fault) else Text("cluster.silent")
        return MachineError(error("cluster", self._address, "cluster.lost", cause=cause))

    def require(self, paths: list[str]) -> None:
        """Every worker must run this release and see these paths."""
        try:
            answers = self._client.run(_sees, paths, on_error="return")
        except Exception as fault:
            raise self._failure(fault) from None
        for worker, answer in answers.items():
            if isinstance(answer, OSError):
                continue  # it has just died, and the scheduler will notice
            if isinstance(answer, Exception) or answer[0] != __version__:
                raise MachineError(error("cluster", worker, "cluster.version", version=__version__))
            if answer[1]:
                raise MachineError(error("cluster", worker, "cluster.blind", paths=answer[1]))

    def submit(
        self,
        task: Task,
        context: object,
        items: list[Any],
        tick: Callable[[int], None] | None = None,
    ) -> Future[list[Any]]:
        try:
            future: Future[list[Any]] = self._executor.submit(_Batch(task, context, items))
        except Exception as fault:
            raise self._failure(fault) from None
        return future

    def _results(self, future: Future[list[Any]]) -> list[Any]:
        try:
            return future.result()
        except Error:
            raise
        except Exception as fault:
            raise self._failure(fault) from None

    def _check_alive(self) -> None:
        try:
            staffed = self._client.nthreads()
        except Exception as fault:
            raise self._failure(fault) from None
        if staffed:
            self._staffed = time.monotonic()
        elif time.monotonic() - self._staffed > _EMPTY_SECONDS:
            raise MachineError(error("cluster", self._address, "cluster.no-workers"))


class _Batch:
    """Hides the items from Dask, which would search them for tasks and futures."""

    __name__ = "files2sip"

    def __init__(self, task: Task, context: object, items: list[Any]) -> None:
        self._order = task, context, items

    def __call__(self) -> list[Any]:
        return _run_batch(*self._order)
