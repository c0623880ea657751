"""Finding and running outside programs, each call with a time limit."""

import glob
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, partial
from typing import Protocol

from files2sip._standard.findings import Unfit
from files2sip._system.files import plain_path
from files2sip._system.worker import on_exit, scratch_folder
from files2sip._wording.text import Text

_OUTPUT_BYTES = 1 << 20


class Need(Protocol):
    """A program, a component or a font that must be installed. Probed in a worker."""

    @property
    def name(self) -> str: ...

    @property
    def install_command(self) -> str: ...

    @property
    def rules_out(self) -> Text:
        """What cannot be done without it."""

    def is_there(self) -> bool: ...

    def found(self) -> str:
        """Its version or place, for `doctor`."""


@dataclass(frozen=True)
class Program:
    """An outside program: how it is found, and how each system installs it."""

    name: str
    commands: tuple[str, ...]
    usual_places: tuple[str, ...]
    debian: str
    brew: str
    winget: str
    version_flag: str = "--version"
    home_page: str = ""  # where no package manager has it
    leaves_temporary_files: bool = True  # then it gets a folder for them that we remove

    @property
    def install_command(self) -> str:
        managers = {"win32": ("winget", self.winget), "darwin": ("brew", self.brew)}
        manager, package = managers.get(sys.platform, ("apt-get", self.debian))
        return f"{manager} install {package}" if package else self.home_page

    @property
    def rules_out(self) -> Text:
        return Text(f"without.{self.name.lower()}")

    def is_there(self) -> bool:
        return find(self) is not None

    def found(self) -> str:
        return f"{version_of(self)} ({find(self)})"


@cache
def find(program: Program) -> str | None:
    places = (
        path
        for place in program.usual_places
        for path in sorted(glob.glob(os.path.expandvars(place)), reverse=True)
    )
    found = next(filter(None, map(shutil.which, program.commands)), None) or next(places, None)
    return found and os.path.abspath(found)


@cache
def version_of(program: Program) -> str:
    """The name with the version, such as `Ghostscript 10.00.0`."""
    with suppress(Unfit):
        said = run(program, [program.version_flag], scratch_folder(), 30)
        if number := re.search(r"\d+(\.\d+)+", said):
            return f"{program.name} {number[0]}"
    return program.name


def missing_of(_: None, needs: list[Need]) -> list[Text | None]:
    """For each need that is not met, a sentence with its install command."""
    return [
        None
        if need.is_there()
        else Text("machine.program", name=need.name, command=need.install_command)
        for need in needs
    ]


def require(need: Need) -> None:
    """Decline a file for want of something that only some files need."""
    if not need.is_there():
        raise Unfit("convert.needs", name=need.name, command=need.install_command)


def run(
    program: Program,
    arguments: list[str],
    folder: str,
    seconds: float,
    progress: Callable[[], object] = lambda: None,
    output: str | None = None,
) -> str:
    """What the program printed; with `output`, its standard output goes to that file instead.

    The time limit starts again whenever `progress()` changes.
    """
    temporary = ("TMPDIR", "TEMP", "TMP") if program.leaves_temporary_files else ()
    with (
        tempfile.TemporaryFile(dir=scratch_folder()) as said,
        open(output or os.devnull, "wb") as written,
    ):
        try:
            process = subprocess.Popen(
                [find(program) or program.commands[0], *arguments],
                cwd=plain_path(folder),
                env={**os.environ, **dict.fromkeys(temporary, scratch_folder())},
                stdin=subprocess.DEVNULL,
                stdout=written if output else said,
                stderr=said,
                start_new_session=True,
            )
        except OSError as fault:
            raise Unfit("convert.failed", program=program.name, cause=fault.strerror) from None
        with on_exit(partial(_end, process)):
            finished = _wait(process, seconds, progress)
            _end(process)
        if not finished:
            raise Unfit("convert.timeout", program=program.name, seconds=int(seconds))
        said.seek(0)
        return said.read(_OUTPUT_BYTES).decode(errors="replace")


def _wait(
    process: "subprocess.Popen[bytes]", seconds: float, progress: Callable[[], object]
) -> bool:
    state, since = progress(), time.monotonic()
    while time.monotonic() - since < seconds:
        with suppress(subprocess.TimeoutExpired):
            process.wait(0.5)
            return True
        if (now := progress()) != state:
            state, since = now, time.monotonic()
    return False


def _end(process: "subprocess.Popen[bytes]") -> None:
    """End the process and its children, and no one else's."""
    if sys.platform == "win32":
        if process.poll() is None:
            with suppress(OSError, subprocess.TimeoutExpired):
                command = ["taskkill", "/T", "/F", "/PID", str(process.pid)]
                subprocess.run(command, capture_output=True, timeout=30)
            process.kill()
    else:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, signal.SIGKILL)
    process.wait()


def last_words(said: str) -> str:
    lines = [line.strip() for line in said.splitlines() if line.strip()]
    return lines[-1][:200] if lines else "-"
