"""Takes the inventory of a source, and notices what is saved to it later."""

from files2sip._mapping.mapping import Mapping
from files2sip._sources.apple_double import worth_of
from files2sip._sources.inventory import Inventory
from files2sip._sources.read_failures import ReadFailures
from files2sip._sources.rule_matching import Matcher
from files2sip._sources.scan import Mount, Scanner, latecomers
from files2sip._standard.findings import Finding, warning
from files2sip._standard.names import SYSTEM_FILE
from files2sip._system.files import real_path
from files2sip._system.pool import Pool


class Stock:
    """The inventory of a mapping's source, with the record of what fails to be read."""

    def __init__(self, mapping: Mapping, pool: Pool, *, thorough: bool) -> None:
        """`thorough` looks into `._` files, and into the tables of SIARD files by their policy."""
        self.mapping = mapping
        mounts = [Mount(path) for path in (mapping.source, mapping.documentation) if path]
        scanner = Scanner(pool, mapping.encoding, {real_path(mapping.output): "output"})
        pool.progress.start("scan", None)
        if mapping.is_database:
            from files2sip._sources import system_export

            reads_tables = thorough and mapping.policy.siard != "header"
            self.inventory = system_export.take_inventory(
                mapping, scanner, Matcher(mapping).skips, thorough=reads_tables
            )
        else:
            self.inventory = Inventory([scanner.scan(mapping.source)], scanner.findings)
        inventory = self.inventory
        inventory.fixed.update(f for s in inventory.siards for f in (s.file, *s.objects.values()))
        if mapping.convert and not mapping.is_database:
            from files2sip._sources.system_export import large_objects

            inventory.fixed.update(large_objects(inventory, scanner))
        if thorough:
            inventory.dotted |= worth_of(inventory.files(), pool)
        self.failures = ReadFailures(mounts, inventory.fixed)
        self.failures.check_mounts()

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
