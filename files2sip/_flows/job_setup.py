"""What every job needs around it: checked arguments, workers, and errors in the user's language."""

import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from files2sip._standard.findings import Error, MappingError, error, in_language
from files2sip._system.files import machine_error
from files2sip._system.pool import MAX_JOBS, Pool, Progress, default_jobs
from files2sip._wording.text import LANGUAGES


def existing(path: str | os.PathLike[str]) -> Path:
    if not os.path.exists(path):
        raise MappingError(error("usage", os.fspath(path), "usage.not-found"))
    return Path(path)


@contextmanager
def speaking(language: str) -> Iterator[None]:
    """Errors leave in `language`, and a fault of the machine as a MachineError."""
    if language not in LANGUAGES:
        raise MappingError(
            error("usage", "language", "value.choice", value=language, choices=LANGUAGES)
        )
    try:
        try:
            yield
        except OSError as fault:
            raise machine_error(fault, fault.filename or "") from fault
    except Error as failure:
        failure.findings = in_language(failure.findings, language)
        raise


@contextmanager
def workers(jobs: int | None, progress: Progress | None, *modules: str) -> Iterator[Pool]:
    if jobs is not None and not 1 <= jobs <= MAX_JOBS:
        raise MappingError(error("usage", "jobs", "usage.jobs", limit=MAX_JOBS))
    # A plan is millions of objects and no garbage; collecting would only search it again and again.
    collecting = gc.isenabled()
    gc.disable()
    try:
        with Pool(jobs or default_jobs(), progress or Progress()) as pool:
            pool.warm_up(*modules)
            yield pool
    finally:
        if collecting:
            gc.enable()
