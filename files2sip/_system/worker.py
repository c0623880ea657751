"""The inside of a worker process: it runs batches until its parent goes away."""

import faulthandler
import gc
import importlib
import os
import pickle
import queue
import shutil
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from typing import IO, Any, NoReturn


@dataclass
class _State:
    """What this process must report, and tidy up when it ends."""

    outbox: IO[bytes] | None = None
    scratch: str = ""
    has_scratch: bool = False
    unreported: int = 0
    due: float | None = None
    on_exit: set[Callable[[], None]] = field(default_factory=set)


_state = _State()
_TICK_BYTES = 16 << 20


def scratch_folder() -> str:
    """A private temporary folder that lives as long as this worker."""
    if not _state.has_scratch:
        os.mkdir(_state.scratch, 0o700)
        _state.has_scratch = True
    return _state.scratch


def tick(amount: int) -> None:
    """Report progress inside a long batch."""
    _state.unreported += amount
    if _state.unreported >= _TICK_BYTES:
        _send("tick", _state.unreported)
        _state.unreported = 0


@contextmanager
def deadline(seconds: float) -> Iterator[None]:
    """End this process if the block takes longer. Works while foreign code holds the GIL.

    Each limit starts a thread, so one that is running serves if it ends at most twice as late.
    """
    if _state.due is not None and seconds <= _state.due - time.monotonic() <= 2 * seconds:
        yield
        return
    outer, _state.due = _state.due, time.monotonic() + seconds
    faulthandler.dump_traceback_later(seconds, exit=True, file=2)
    try:
        yield
    finally:
        faulthandler.cancel_dump_traceback_later()
        if outer is not None:  # the inner block had its own time
            outer = max(outer, time.monotonic() + seconds)
            faulthandler.dump_traceback_later(outer - time.monotonic(), exit=True, file=2)
        _state.due = outer


@contextmanager
def on_exit(action: Callable[[], None]) -> Iterator[None]:
    """Run `action` if the worker has to stop during the block."""
    _state.on_exit.add(action)
    try:
        yield
    finally:
        _state.on_exit.discard(action)


def _send(kind: str, payload: object) -> None:
    if _state.outbox:
        try:
            _state.outbox.write(pickle.dumps((kind, payload), pickle.HIGHEST_PROTOCOL))
            _state.outbox.flush()
        except OSError:
            _leave()


def _leave() -> NoReturn:
    for action in list(_state.on_exit):
        with suppress(OSError):
            action()
    shutil.rmtree(_state.scratch, ignore_errors=True)
    os._exit(0)


def _listen(inbox: IO[bytes], orders: "queue.SimpleQueue[bytes]") -> None:
    """The pipe closes when the parent ends, even by `kill -9`; no orphan goes on writing."""
    with suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            orders.put(pickle.load(inbox))
    _leave()


def serve(scratch: str, *modules: str) -> NoReturn:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform == "win32":
        import msvcrt

        for descriptor in (0, 1):
            msvcrt.setmode(descriptor, os.O_BINARY)
    inbox, _state.outbox = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    _state.scratch = scratch
    nowhere = os.open(os.devnull, os.O_RDWR)
    for descriptor in (0, 1, 2):  # libraries may print
        os.dup2(nowhere, descriptor)
    orders: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(inbox, orders), daemon=True).start()
    _send("ready", None)
    for module in modules:
        importlib.import_module(module)
    gc.freeze()
    gc.enable()
    while True:
        order, _state.unreported = orders.get(), 0
        try:
            task, context, items = pickle.loads(order)
            _send("done", task(context, items))
        except MemoryError:
            _leave()
        except Exception as fault:
            _send("fault", _portable(fault))


def _portable(fault: Exception) -> Any:
    import traceback

    fault.add_note("".join(traceback.format_exception(fault)))
    try:
        return pickle.loads(pickle.dumps(fault))
    except Exception:
        return RuntimeError(fault.__notes__[-1])
