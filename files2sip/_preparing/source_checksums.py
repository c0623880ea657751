"""Checksums of source files, where preparing needs them before anything is copied."""

from collections.abc import Sequence

from files2sip._sources.inventory import File
from files2sip._sources.read_failures import ReadFailures
from files2sip._system.digests import new_digest
from files2sip._system.pool import Crashed, Pool
from files2sip._system.reading import Changed, Patience, Stamp, Unreadable, pour


def checksums_of(
    files: Sequence[File], algorithm: str, pool: Pool, failures: ReadFailures
) -> dict[File, str]:
    """A file that has changed or cannot be read is recorded as such, and has none."""
    found = {}
    if files:
        pool.progress.start("examine", sum(file.size for file in files))
    work = ((file, (file.path, file.stamp), file.size) for file in files)
    for batch, results in pool.map(_read_all, algorithm, work, len(files)):
        for file, result in zip(batch, results, strict=True):
            if isinstance(result, str):
                found[file] = result
            else:
                failures.record(file, Unreadable("?") if isinstance(result, Crashed) else result)
    return found


def _read_all(algorithm: str, files: list[tuple[str, Stamp]]) -> list[str | Changed | Unreadable]:
    patience = Patience()
    return [patience.attempt(_read, algorithm, *file) for file in files]


def _read(algorithm: str, path: str, stamp: Stamp) -> str | Changed | Unreadable:
    digest = new_digest(algorithm)
    trouble = pour(path, stamp, digest.update)
    return digest.hexdigest() if trouble is None else trouble
