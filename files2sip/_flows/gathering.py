"""Takes the inventory of a source, and finds out what the plan must know of its files' content."""

from functools import cache

from files2sip._formats.examine import Wanted, examine_files
from files2sip._mapping.mapping import Mapping
from files2sip._packing.copying import Setbacks
from files2sip._packing.journal import Journal
from files2sip._planning.matching import Matcher
from files2sip._planning.selection import SYSTEM_FILE, candidates
from files2sip._sources.inventory import File, Inventory
from files2sip._sources.scan import Mount, Scanner, latecomers, real_path
from files2sip._standard.findings import Finding, warning
from files2sip._standard.model import Facts
from files2sip._system.pool import Crashed, Pool
from files2sip._system.reading import HEAD
from files2sip._version import __version__


class Gathering:
    def __init__(self, mapping: Mapping, pool: Pool, *, thorough: bool) -> None:
        """`thorough` also checks the tables of SIARD files, unless the policy says no."""
        self.mapping = mapping
        mounts = [Mount(path) for path in (mapping.source, mapping.documentation) if path]
        scanner = Scanner(pool, mapping.encoding, {real_path(mapping.output): "output"})
        pool.progress.start("scan", None)
        if mapping.is_database:
            from files2sip._sources import database

            thorough = thorough and mapping.policy.siard == "full"
            self.inventory = database.take_inventory(
                mapping, scanner, Matcher(mapping).skips, thorough=thorough
            )
        else:
            self.inventory = Inventory([scanner.scan(mapping.source)], scanner.findings)
        self.fixed = {
            f for siard in self.inventory.siards for f in (siard.file, *siard.objects.values())
        }
        if mapping.convert and not mapping.is_database:
            from files2sip._sources.database import large_objects

            self.fixed = large_objects(self.inventory, scanner)
        self.setbacks = Setbacks(mounts, self.fixed)
        self.setbacks.check_mounts()
        self.wanted = Wanted(
            mapping.policy.timeout, mapping.formats is not None, "embedded" in mapping.dates
        )

    @property
    def shapes_the_plan(self) -> bool:
        """Whether to look into the files before copying, rather than while.

        A file that is skipped late would shift every later ZIP entry, or every later cut.
        """
        mapping, policy = self.mapping, self.mapping.policy
        shifts = "skip" in (policy.encrypted, policy.unreadable) and (
            mapping.suffix or mapping.package.split
        )
        return bool(self.wanted.pronom or self.wanted.dates or shifts)

    @property
    def journal_name(self) -> str:
        return f"facts-{__version__}-{self.wanted.pronom:d}{self.wanted.dates:d}"

    def candidates(self) -> list[File]:
        return list(candidates(self.inventory, Matcher(self.mapping, self.inventory)))

    def additions(self, pool: Pool) -> list[Finding]:
        """A warning for whatever someone has saved to the share since it was scanned."""
        if self.mapping.is_database:
            return []
        folders = [folder for folder in self.inventory.folders() if not folder.trouble]
        late = [entry for entry in latecomers(folders, pool) if not SYSTEM_FILE.match(entry.name)]
        if not late:
            return []
        matcher = Matcher(self.mapping, self.inventory)
        labels = sorted(entry.label for entry in late if not matcher.skips(entry))
        return [warning("left-out", label, "source.late") for label in labels]

    def examine(self, pool: Pool, journal_path: str | None = None) -> None:
        """Examine every file that is still unknown."""
        shared = cache(Facts)
        journal, files = Journal(journal_path, lambda values: shared(*values)), []
        for file in self.candidates():
            file.facts = file.facts or journal.take(file)
            if file.facts is None:
                files.append(file)

        def weight(file: File) -> int:
            return file.size if self.wanted.pronom else min(file.size, HEAD)

        pool.progress.start("examine", sum(map(weight, files)))
        work = ((file, (file.path, file.size), weight(file)) for file in files)
        for batch, results in pool.map(examine_files, self.wanted, work, len(files)):
            for file, result in zip(batch, results, strict=True):
                if isinstance(result, Facts):
                    file.facts = result
                elif isinstance(result, Crashed):
                    file.facts = Facts(unexamined=True)
                else:
                    self.setbacks.record(file, result)
            journal.add((f, f.facts) for f in batch if f.facts and not f.facts.unexamined)
