"""Has the workers look into files, unless an interrupted build already did."""

from functools import cache

from files2sip._formats.examine import Wanted, examine_files
from files2sip._sources.inventory import File
from files2sip._sources.journal import Journal
from files2sip._sources.read_failures import ReadFailures
from files2sip._standard.facts import Facts, facts_from
from files2sip._system.pool import Crashed, Pool
from files2sip._system.reading import HEAD


class Examiner:
    """Gives files their facts, and keeps a journal of them."""

    def __init__(
        self, wanted: Wanted, pool: Pool, journal_path: str | None, failures: ReadFailures
    ) -> None:
        self._wanted, self._pool, self._failures = wanted, pool, failures
        shared = cache(lambda facts: facts)
        self._journal = Journal(journal_path, lambda values: shared(facts_from(values)))

    def examine(self, files: list[File]) -> None:
        """Afterwards each file has its facts, unless it has changed or cannot be read."""
        for file in files:
            file.facts = file.facts or self._journal.take(file)
        files = [file for file in files if file.facts is None]
        self._pool.progress.start("examine", sum(map(self._weight, files)))
        work = ((file, (file.path, file.size), self._weight(file)) for file in files)
        for batch, results in self._pool.map(examine_files, self._wanted, work, len(files)):
            for file, result in zip(batch, results, strict=True):
                if isinstance(result, Facts):
                    file.facts = result
                elif isinstance(result, Crashed):
                    file.facts = Facts(unexamined=True)
                else:
                    self._failures.record(file, result)
            self._journal.add((f, f.facts) for f in batch if f.facts and not f.facts.unexamined)

    def _weight(self, file: File) -> int:
        return file.size if self._wanted.pronom else min(file.size, HEAD)
