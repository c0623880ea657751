"""`plan --deep` again and again, on a source that is listed and examined only once."""

from collections import Counter
from collections.abc import Iterator
from concurrent.futures import Future
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path
from threading import Event
from typing import Any

from files2sip._checking.demands import Demands
from files2sip._flows import outdated
from files2sip._flows.assessment import assess, demands_of
from files2sip._flows.duplicates import mark_copies
from files2sip._flows.stocktaking import Stock
from files2sip._mapping.in_force import settings_of
from files2sip._mapping.keys import MappingFile
from files2sip._mapping.load import load
from files2sip._mapping.mapping import Mapping
from files2sip._planning.plan import Plan, items_of
from files2sip._planning.planner import make_plan
from files2sip._preparing.source_checksums import checksums_of
from files2sip._preparing.stage import Stage
from files2sip._sources.candidates import is_clutter
from files2sip._sources.inventory import File, Generated, Inventory, Outcome, with_entries
from files2sip._sources.outcomes import Duplicate
from files2sip._standard.findings import Finding, MappingError, error, under
from files2sip._system.files import temporary_folder
from files2sip._system.pool import Pool, Progress, default_jobs

_FILES_A_STEP = 2000  # of the search for duplicates; an edit costs at most one step


class Overtaken(Exception):
    """The mapping has changed again, so this round is not worth finishing."""


@dataclass
class Preview:
    """A plan with its findings. `twins` are the groups of equal files, once they are known."""

    plan: Plan
    inventory: Inventory
    findings: list[Finding]
    is_examined: bool
    twins: list[list[File]] | None


def load_one(path: Path) -> Mapping:
    mapping, *others = load(path, {}, None)
    if others or isinstance(mapping, MappingError) or mapping.from_each:
        raise MappingError(error("usage", str(path), "workbench.batch"))
    return mapping


def stock_before_mapping(source: Path, folder: Path, progress: Progress) -> Stock:
    """A share as the first mapping in `folder` will see it, for `init` and a `Replanner` alike."""
    keys = {"source": str(source), "submission": {"ablieferndeStelle": "Amt"}}
    [mapping] = load(keys, {}, folder / MappingFile.output)
    assert isinstance(mapping, Mapping)
    with Pool(default_jobs(), progress) as pool:
        return Stock(mapping, pool, thorough=True)


class Replanner:
    """Keeps the inventory of one source.

    Setting `overtaken` ends a round within a second, but lets a listing finish, since the next
    round needs it. `abandoned` ends that too.
    """

    def __init__(
        self, progress: Progress, overtaken: Event, abandoned: Event, stock: Stock | None = None
    ) -> None:
        self._progress, self._overtaken, self._abandoned = progress, overtaken, abandoned
        self._held = ExitStack()
        self._unpacked = self._held.enter_context(temporary_folder())
        self._stock = stock
        self._unmarked: dict[File, Outcome | None] = {}  # of duplicates, before they were marked
        self._checksums: dict[File, str] = {}
        self._twins: list[list[File]] | None = None
        self._programs: list[Finding] = []  # those that are missing

    def close(self) -> None:
        self._held.close()

    def previews(self, mapping: Mapping) -> Iterator[Preview]:
        """At once from what is known; then again as more has been found out."""
        with _YieldingPool(self._progress, self._abandoned) as pool:
            stock = self._stock_for(mapping, pool)
            pool.signal = self._overtaken
            yield (preview := self._preview(stock))
            if not preview.is_examined or mapping.skips_duplicates:
                pool.give_way()
                self._examine(stock, pool)
                yield (preview := self._preview(stock))
            if self._twins is None:
                pool.give_way()
                self._twins = self._seek_twins(stock, pool)
                yield replace(preview, twins=self._twins)

    def _stock_for(self, mapping: Mapping, pool: Pool) -> Stock:
        stock = self._stock
        if stock and outdated.lists_alike(stock.mapping, mapping, stock.inventory):
            if not mapping.skips_duplicates or not outdated.prepares_alike(stock.mapping, mapping):
                self._unmark()
                outdated.forget_changed(stock.inventory, stock.mapping, mapping)
            stock.mapping = mapping
            return stock
        self._stock = Stock(mapping, pool, thorough=True)
        self._unmarked, self._checksums, self._twins, self._programs = {}, {}, None, []
        return self._stock

    def _unmark(self) -> None:
        while self._unmarked:
            file, outcome = self._unmarked.popitem()
            file.outcome = outcome

    def _plan(self, stock: Stock) -> tuple[Plan, Demands]:
        self._progress.start("plan", None)
        demands = demands_of(stock.mapping)
        day = stock.mapping.package.date or demands.today
        return make_plan(stock.mapping, stock.inventory, day, demands), demands

    def _preview(self, stock: Stock) -> Preview:
        plan, demands = self._plan(stock)
        findings = [*assess(plan, demands), *(self._programs if stock.mapping.convert else ())]
        findings = under(settings_of(stock.mapping), findings)
        is_examined = all(item.source.basis.outcome for item in items_of(plan.whole))
        return Preview(plan, stock.inventory, findings, is_examined, self._twins)

    def _examine(self, stock: Stock, pool: Pool) -> None:
        self._unmark()
        waiting = [file for file in with_entries(stock.inventory.folders()) if not file.outcome]
        stage = Stage(stock.mapping, stock.inventory, stock.failures, pool, self._unpacked)
        try:
            stage.survey()
        except BaseException:
            for file in waiting:  # it may have an outcome, and not be opened yet
                outdated.forget(file)
            raise
        if waiting:
            self._programs = stage.missing_programs("warning")
        if stock.mapping.skips_duplicates:
            before = {f: f.outcome for f in with_entries(stock.inventory.folders())}
            mark_copies(self._plan(stock)[0], stock, pool)
            self._unmarked = {f: o for f, o in before.items() if type(f.outcome) is Duplicate}

    def _seek_twins(self, stock: Stock, pool: Pool) -> list[list[File]]:
        inventory = stock.inventory
        files = [
            file
            for file in inventory.files()
            if file.size and not (isinstance(file, Generated) or is_clutter(file, inventory))
        ]
        sizes = Counter(file.size for file in files)
        unread = [f for f in files if sizes[f.size] > 1 and not (f in self._checksums or f.trouble)]
        self._progress.start("duplicates", sum(file.size for file in unread))
        pool.progress = _OneStage(self._progress)
        for start in range(0, len(unread), _FILES_A_STEP):
            some = unread[start : start + _FILES_A_STEP]
            self._checksums |= checksums_of(some, "SHA-256", pool, stock.failures)
        groups: dict[str, list[File]] = {}
        for file, checksum in self._checksums.items():
            groups.setdefault(checksum, []).append(file)
        return [group for group in groups.values() if len(group) > 1]


class _YieldingPool(Pool):
    """Gives up its work, by raising Overtaken, once `signal` is set."""

    def __init__(self, progress: Progress, signal: Event) -> None:
        super().__init__(default_jobs(), progress)
        self.signal = signal

    def give_way(self) -> None:
        if self.signal.is_set():
            raise Overtaken

    def _check_alive(self) -> None:
        self.give_way()

    def _results(self, future: Future[list[Any]]) -> list[Any]:
        self.give_way()
        return future.result()


class _OneStage(Progress):
    """Counts several steps as one."""

    def __init__(self, whole: Progress) -> None:
        self._whole = whole

    def advance(self, amount: int) -> None:
        self._whole.advance(amount)
