"""Fills the slots of the staged packages, and feeds back what the copying finds out."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from files2sip._formats.examine import Wanted, extension_of
from files2sip._mapping.mapping import Mapping
from files2sip._packing.copy_task import CopySetup, Order, copy_files
from files2sip._packing.targets import Slot, Target
from files2sip._planning.item import Item
from files2sip._sources.inventory import File
from files2sip._sources.journal import Journal, key_of
from files2sip._sources.outcomes import encrypted
from files2sip._sources.read_failures import ReadFailures
from files2sip._standard.facts import Facts
from files2sip._system.files import SYNC_EACH_FILE
from files2sip._system.pool import Crashed, Pool
from files2sip._system.reading import Changed, Unreadable


@dataclass
class SlotFiller:
    """Has the workers copy each file of a plan to its place. `reused` counts earlier copies."""

    mapping: Mapping
    pool: Pool
    journal_path: str
    failures: ReadFailures
    reused: int = 0
    _in_place: dict[File, tuple[int, str, int]] = field(default_factory=dict)

    def run(self, targets: list[Target], items: list[Item]) -> bool:
        """False if something came to light that changes the plan; then plan and run again."""
        setup = CopySetup(
            self.mapping.package.checksum,
            Wanted(self.mapping.policy.timeout),
            SYNC_EACH_FILE or self.pool.remote,
        )
        journal, holds, failed = Journal(self.journal_path), True, set()
        self.pool.progress.start("copy", sum(item.size for item in items))
        for batch, results in self.pool.map(
            copy_files, setup, self._work(targets, journal), len(items)
        ):
            copied: list[tuple[str, str]] = []
            for (item, order), result in zip(batch, results, strict=True):
                if type(result) is not tuple:
                    result = self._recover(item, order, result, setup)
                if result is None:
                    holds = False
                    failed.add(item)
                    continue
                checksum, crc, facts, reused = result
                item.copied(checksum, crc)
                self.reused += reused
                copied.append((key_of(order[0], order[1]), checksum))
                if facts:
                    item.payload.facts = facts
                    if facts.encryption:
                        item.payload.outcome, holds = encrypted(facts.encryption), False
            journal.add_checksums(copied)
        self._in_place = {} if holds else self._remember(targets, failed)
        return holds

    def _work(self, targets: list[Target], journal: Journal) -> Iterator[tuple[Any, Order, int]]:
        for target in targets:
            for item, slot in target.slots():
                file = item.payload
                if (
                    self._in_place
                    and (known := self._in_place.get(file))
                    and known[0] == hash(slot)
                ):
                    item.copied(*known[1:])
                    self.pool.progress.advance(item.size)
                    continue
                extension = None if file.facts else extension_of(file.name)
                order = (file.path, file.stamp, *slot, extension, journal.take(file))
                yield (item, order), order, item.size

    def _recover(self, item: Item, order: Order, result: Any, setup: CopySetup) -> Any:
        if isinstance(result, Crashed):  # copy it without looking inside
            item.payload.facts = item.facts or Facts(unexamined=True)
            [result] = self.pool.submit(copy_files, setup, [(*order[:5], None, None)]).result()
        if type(result) is tuple:
            return result
        if not item.is_conversion:
            self.failures.record(
                item.payload, Unreadable("?") if isinstance(result, Crashed) else result
            )
        else:
            basis = item.source.basis
            self.failures.record(basis, Changed(basis.stamp))  # convert it again
        return None

    @staticmethod
    def _remember(targets: list[Target], failed: set[Item]) -> dict[File, tuple[int, str, int]]:
        """Copies that the next round can leave alone, if it gives them the same slot."""
        slots: Iterator[tuple[Item, Slot]] = (pair for target in targets for pair in target.slots())
        return {i.payload: (hash(slot), i.checksum, i.crc) for i, slot in slots if i not in failed}
