"""Runs batches of per-file work in worker processes, and survives their death.

`multiprocessing` does not serve here: it re-imports the caller's script, cannot lose one worker
without breaking the pool, and leaves orphans after `kill -9`.
"""

import json
import os
import pickle
import shutil
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import suppress
from typing import Any, NamedTuple, Self, TypeAlias, TypeVar

from files2sip._standard.findings import MachineError, error

T = TypeVar("T")
Task: TypeAlias = Callable[[Any, list[Any]], list[Any]]
"""A module-level function from a context and items to one result for each item."""

MAX_JOBS = 256
_BATCH_BYTES = 16 << 20


def serving(module: str, *arguments: str) -> list[str]:
    """The command for a Python that sees what this one sees, and calls the module's `serve`.

    That must switch garbage collection on again, which would only slow its imports.
    """
    paths = json.dumps([os.path.abspath(path) for path in sys.path])
    code = (
        "import gc; gc.disable(); import json, sys; sys.path[:] = json.loads(sys.argv[1]); "
        f"from {module} import serve; serve(*sys.argv[2:])"
    )
    return [sys.executable, "-P", "-c", code, paths, *arguments]


class Crashed(NamedTuple):
    """The result for an item that hung its worker or killed it."""


class Progress:
    """Receives progress; this one ignores it. Totals count bytes, or entries if None."""

    def start(self, stage: str, total: int | None) -> None: ...

    def advance(self, amount: int) -> None: ...


class Worker:
    """One worker process, started when needed and again after it died."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._scratch = ""
        self._ready = self._closed = False
        self._guard = threading.Lock()

    def start(self, *modules: str) -> "subprocess.Popen[bytes]":
        with self._guard:
            if self._closed:
                raise InterruptedError
            if self._process is None:
                name = f"files2sip-{os.urandom(8).hex()}"
                self._scratch = os.path.join(tempfile.gettempdir(), name)
                self._process = subprocess.Popen(
                    serving("files2sip._system.worker", self._scratch, *modules),
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.DEVNULL,
                )
                self._ready = False
            return self._process

    def run(
        self, task: Task, context: object, items: list[Any], tick: Callable[[int], None] | None
    ) -> list[Any]:
        """Run a batch. If the process dies, run its items singly to find the one to blame."""
        process = self.start()
        assert process.stdin and process.stdout
        try:
            pickle.dump(pickle.dumps((task, context, items)), process.stdin)
            process.stdin.flush()
            while (answer := pickle.load(process.stdout))[0] in ("ready", "tick"):
                self._ready = True
                if tick and answer[1]:
                    tick(answer[1])
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            self._stop()
            if not self._ready and not self._closed:
                raise MachineError(error("machine", sys.executable, "machine.worker")) from None
            if len(items) == 1:
                return [Crashed()]
            return [self.run(task, context, [item], tick)[0] for item in items]
        if answer[0] == "fault":
            raise answer[1]
        return list(answer[1])

    def _stop(self) -> None:
        with self._guard:
            process, self._process = self._process, None
        if process and process.stdin and process.stdout:
            with suppress(OSError):
                process.stdin.close()
            try:
                process.wait(3)
            except subprocess.TimeoutExpired:
                process.kill()
                process.wait()
            process.stdout.close()
            shutil.rmtree(self._scratch, ignore_errors=True)

    def close(self) -> None:
        self._closed = True
        self._stop()


class Pool:
    """`jobs` local workers."""

    remote = False

    def __init__(self, jobs: int, progress: Progress) -> None:
        self.jobs, self.progress = jobs, progress
        self._threads = ThreadPoolExecutor(jobs)
        self._workers = [Worker() for _ in range(jobs)]
        self._idle = list(self._workers)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        for worker in self._workers:
            worker.close()
        self._threads.shutdown()

    def warm_up(self, *modules: str) -> None:
        """Start the first workers now, and let them import these, while the caller is busy."""
        for worker in self._workers[-2:]:
            worker.start(*modules)

    def submit(
        self,
        task: Task,
        context: object,
        items: list[Any],
        tick: Callable[[int], None] | None = None,
    ) -> Future[list[Any]]:
        return self._threads.submit(self._run, task, context, items, tick)

    def _run(self, *order: Any) -> list[Any]:
        worker = self._idle.pop()
        try:
            return worker.run(*order)
        finally:
            self._idle.append(worker)

    def require(self, paths: list[str]) -> None:
        """Make sure that the workers see these paths; local ones do."""

    def _check_alive(self) -> None:
        """Called each second without a result."""

    def map(
        self,
        task: Task,
        context: object,
        work: Iterable[tuple[T, Any, int]],
        count: int,
        most: int = 200,
        *,
        starts_programs: bool = False,
    ) -> Iterator[tuple[list[T], list[Any]]]:
        """Run `count` triples of (owner, item, bytes); yield owners and results, batch by batch.

        Batches come in the order in which they finish, and only a few exist at a time. Each
        worker gets at least two, unless it is alone and `starts_programs` for each.
        """
        running: dict[Future[list[Any]], tuple[list[T], _Meter]] = {}
        shares = 1 if starts_programs and self.jobs == 1 else 2 * self.jobs
        batches = _batches(work, max(1, min(most, -(-count // shares))))
        try:
            yield from self._drain(task, context, batches, running)
        finally:
            for future in running:
                future.cancel()

    def _drain(
        self,
        task: Task,
        context: object,
        batches: Iterator[tuple[list[T], list[Any], int]],
        running: "dict[Future[list[Any]], tuple[list[T], _Meter]]",
    ) -> Iterator[tuple[list[T], list[Any]]]:
        while True:
            while len(running) < 2 * self.jobs and (batch := next(batches, None)):
                owners, items, weight = batch
                meter = _Meter(self.progress, weight)
                running[self.submit(task, context, items, meter.tick)] = owners, meter
            if not running:
                return
            finished = wait(running, 1, FIRST_COMPLETED).done
            if not finished:
                self._check_alive()
            for future in finished:
                owners, meter = running.pop(future)
                results = self._results(future)
                meter.tick(meter.left)
                yield owners, results

    def _results(self, future: Future[list[Any]]) -> list[Any]:
        return future.result()


class _Meter:
    """Passes a batch's progress on, never beyond its weight."""

    def __init__(self, progress: Progress, weight: int) -> None:
        self._progress, self.left = progress, weight

    def tick(self, amount: int) -> None:
        amount = min(amount, self.left)
        self.left -= amount
        self._progress.advance(amount)


def _batches(
    work: Iterable[tuple[T, Any, int]], length: int
) -> Iterator[tuple[list[T], list[Any], int]]:
    owners, items, weight = [], [], 0
    for owner, item, size in work:
        owners.append(owner)
        items.append(item)
        weight += size
        if len(items) >= length or weight >= _BATCH_BYTES:
            yield owners, items, weight
            owners, items, weight = [], [], 0
    if items:
        yield owners, items, weight


def default_jobs() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(usable or 1, 16)
