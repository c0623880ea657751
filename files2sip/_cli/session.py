"""Around each command: its language, its JSON, and the one place where errors become statuses."""

import json
import os
import sys
from collections.abc import Callable
from dataclasses import asdict
from typing import Any, Self, TypeVar

import typer

from files2sip._cli.arguments import language_in
from files2sip._cli.interrupt import INTERRUPTED, is_interrupt
from files2sip._cli.screen import Screen
from files2sip._standard.findings import (
    Error,
    Finding,
    MachineError,
    error,
    in_language,
)
from files2sip._standard.results import Result, Run

T = TypeVar("T")


class Session:
    """The context of one command. `finish`, and any expected failure, end it with its status."""

    def __init__(
        self, language: str | None, as_json: bool = False, everything: bool = False
    ) -> None:
        self.language = str(language or language_in(sys.argv[1:]))
        self.screen = Screen(self.language, everything)
        self._as_json = as_json

    def __enter__(self) -> Self:
        return self

    def __exit__(self, _: object, fault: BaseException | None, __: object) -> None:
        if isinstance(fault, BrokenPipeError):  # as in `files2sip plan mapping.yaml | head`
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            raise typer.Exit(MachineError.status)
        if is_interrupt(fault):
            self.screen.say("screen.interrupted")
            self.finish(Result(INTERRUPTED, [], []))
        if isinstance(fault, MemoryError):
            fault = MachineError(error("machine", "", "machine.memory"))
        if isinstance(fault, OSError):
            from files2sip._system.files import machine_error

            fault = machine_error(fault, fault.filename or "")
        if isinstance(fault, Error):
            findings = in_language(fault.findings, self.language)
            self.screen.findings(findings)
            self.finish(Result(fault.status, [], findings))

    def run(self, job: Callable[..., T], *arguments: object) -> T:
        """Its last argument is the progress, which a terminal shows as a bar."""
        from files2sip._system.pool import Progress

        if not sys.stderr.isatty():
            return job(*arguments, Progress())
        from files2sip._cli.progress import Bar

        with Bar(self.language) as bar:
            return job(*arguments, bar)

    def finish(self, result: Result, **more: object) -> None:
        if self._as_json:
            document = {
                "status": result.status,
                "packages": list(map(asdict, result.packages)),
                "findings": list(map(_finding, result.findings)),
                "runs": list(map(_run, result.runs)),
            }
            print(json.dumps(document | more, default=str))
        raise typer.Exit(result.status)


def _finding(finding: Finding) -> dict[str, Any]:
    names = ("rule", "severity", "path", "line", "message", "remedy")
    return {name: getattr(finding, name) for name in names}


def _run(run: Run) -> dict[str, Any]:
    listed = ("packages", "tree", "renames", "left_out", "explanation", "unmapped")
    return {
        **{
            name: getattr(run, name)
            for name in ("mapping", "source", "outcome", "status", "reports")
        },
        "counts": asdict(run.counts),
        **{name: list(map(asdict, getattr(run, name))) for name in listed},
    }
