"""The hidden folder in which one build works, and from which it publishes by renaming."""

import json
import os
import shutil
from contextlib import suppress
from datetime import date
from pathlib import Path
from typing import Any, Self

from files2sip._standard.findings import Error, MachineError, error
from files2sip._system import files
from files2sip._system.lock import try_lock
from files2sip._wording.text import byte_size

JOURNAL = ".jsonl"
_STATE, _LOCK = "state.json", "lock"


def hidden_name(identity: str) -> str:
    return f".files2sip-{identity.lower()}"


def require_space(folder: str, size: int) -> None:
    if size > (free := shutil.disk_usage(folder).free):
        values = {"needed": byte_size(size), "free": byte_size(free)}
        raise MachineError(error("machine", os.path.dirname(folder), "machine.space", **values))


class Workspace:
    """Locked while in use. It outlives a build that did not finish; the next one takes it over."""

    def __init__(self, output: Path, identity: str) -> None:
        self.output = files.long_path(output)
        self.path = os.path.join(self.output, hidden_name(identity))
        self.shown = output / hidden_name(identity)
        self.resumed = False
        self.keep = True
        self._identity = identity
        self._state: dict[str, Any] = {}

    def __enter__(self) -> Self:
        os.makedirs(self.path, exist_ok=True)
        lock = None
        with suppress(FileNotFoundError):  # a finishing build has just removed the folder
            lock = try_lock(self.file(_LOCK))
        if lock is None:
            raise Error(error("busy", str(self.shown), "build.busy", name=self._identity))
        self._lock = lock
        try:
            with suppress(FileNotFoundError, ValueError):
                self._state = dict(json.loads(Path(self.file(_STATE)).read_bytes()))
            self.resumed = any(name not in (_STATE, _LOCK) for name in os.listdir(self.path))
            self._roll_back()
        except BaseException:
            os.close(lock)
            raise
        return self

    def __exit__(self, *_: object) -> None:
        with suppress(OSError):
            others = set(os.listdir(self.path)) - {_STATE, _LOCK}
            if not (self.keep and any(name.endswith(JOURNAL) for name in others)):
                for name in (*others, _STATE, _LOCK):
                    files.remove(self.file(name))
        os.close(self._lock)
        with suppress(OSError):
            if os.listdir(self.path) == [_LOCK]:  # Windows cannot remove a file that is open
                os.remove(self.file(_LOCK))
            os.rmdir(self.path)

    def file(self, name: str) -> str:
        return os.path.join(self.path, name)

    def journal(self, name: str) -> str:
        return self.file(name + JOURNAL)

    def _save(self, **changes: object) -> None:
        self._state |= changes
        files.write_whole(self.file(_STATE), json.dumps(self._state).encode())

    def day(self, today: date) -> date:
        """The day on which the build first started, so that resuming does not change its name."""
        with suppress(KeyError, TypeError, ValueError):
            if self.resumed:
                return date.fromisoformat(self._state["day"])
        self._save(day=today.isoformat())
        return today

    def publish(self, results: dict[str, str]) -> None:
        """Move each staged name to its name in the output folder: all of them, or none.

        What they replace waits in the workspace until the last one has arrived.
        """
        files.sync_tree(self.path)
        moves = []
        for number, (staged, name) in enumerate(results.items()):
            if os.path.lexists(os.path.join(self.output, name)):
                files.remove(self.file(f"replaced-{number}"))
                moves.append((f"../{name}", f"replaced-{number}"))
            moves.append((staged, f"../{name}"))
        self._save(moves=moves)
        try:
            for move in moves:
                files.rename(*map(self._resolve, move))
            files.sync_folder(self.output)
            os.remove(self.file(_STATE))
        except BaseException:
            with suppress(OSError):
                self._roll_back()
            raise
        self._state = {}

    def _resolve(self, name: str) -> str:
        return os.path.join(
            self.output if name.startswith("../") else self.path, os.path.basename(name)
        )

    def _roll_back(self) -> None:
        """Undo a publication that was cut short."""
        if moves := self._state.get("moves"):
            for move in reversed(moves):
                old, new = map(self._resolve, move)
                if os.path.lexists(new) and not os.path.lexists(old):
                    files.rename(new, old)
            self._save(moves=[])
            self.resumed = True
