"""What the workbench has open, and the thread that keeps its plan current.

All state is here or on disk, so that a page can be closed and opened at any time.
"""

import threading
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from files2sip._flows.editing import Recipe
from files2sip._flows.job_setup import speaking
from files2sip._flows.replanning import Overtaken, Replanner, load_one
from files2sip._flows.stocktaking import Stock
from files2sip._flows.stoppable import Stoppable
from files2sip._standard.findings import Error, Finding, error
from files2sip._standard.results import Result
from files2sip._system.pool import Pool, Progress
from files2sip._workbench import failures
from files2sip._workbench.overview import Overview


class Activity(Progress):
    """The stage that is under way; empty if none is."""

    def __init__(self) -> None:
        self.start("", None)

    def start(self, stage: str, total: int | None) -> None:
        self.stage, self.total, self.done = stage, total, 0

    def advance(self, amount: int) -> None:
        self.done += amount


@dataclass
class BackgroundJob:
    """A build or a reconciliation. Once it has ended, it has a result unless it was stopped."""

    process: Stoppable
    activity: Activity
    revision: int
    is_running: bool = True
    result: Result | None = None


class Desk:
    """The open mapping with its latest plan and its jobs.

    `version` counts everything that a page should hear of, `revision` the saved changes, and
    `plans` the plans, of which one revision may get several.
    """

    def __init__(self, language: str) -> None:
        self.language, self.activity, self.viewer = language, Activity(), Pool(1, Progress())
        self.version = self.revision = self.planned_revision = self.plans = 0
        self.proposal: dict[str, str] = {}
        self.recipe: Recipe | None = None
        self.overview: Overview | None = None
        self.faults: list[Finding] = []  # why there is no plan
        self.news: list[Finding] = []  # what the last change has brought about
        self.jobs: dict[str, BackgroundJob] = {}
        self._changed = threading.Condition()
        self._wanted = threading.Event()  # a new plan
        self._abandoned = threading.Event()  # the listing, in favour of `_listed` or a new one
        self._listed: Stock | None = None
        self._is_closed = False
        self._thread = threading.Thread(target=self._keep_planning, daemon=True)
        self._thread.start()

    def close(self) -> None:
        self._is_closed = True
        self._abandoned.set()
        self._wanted.set()
        self.stop()
        self.viewer.__exit__()
        self._thread.join(10)

    def open(self, mapping: Path | None, listed: Stock | None = None) -> None:
        """`listed` is its source, if that has just been listed."""
        with self._idle():
            self.recipe, self.proposal = Recipe(mapping) if mapping else None, {}
            self.overview, self.faults, self.news, self.jobs = None, [], [], {}
            self.revision += 1
            self._start_from(listed)

    def propose(self, source: Path, folder: Path) -> None:
        """Where to write a mapping for a source that has none."""
        with self._changed:
            self.open(None)
            self.proposal = {"source": str(source), "folder": str(folder)}

    def list_again(self) -> None:
        with self._idle():
            if self.overview:
                failures.forget(self.overview.mapping)
            self._start_from(None)

    def _start_from(self, listed: Stock | None) -> None:
        self._listed = listed
        self._abandoned.set()
        self._wake()

    def speak(self, language: str) -> None:
        with self._changed:
            self.language = language
            self._announce()

    @property
    def running(self) -> BackgroundJob | None:
        return next((job for job in self.jobs.values() if job.is_running), None)

    def _announce(self) -> None:
        self.version += 1
        self._changed.notify_all()

    @contextmanager
    def _idle(self) -> Iterator[None]:
        with self._changed:
            if self.running:
                raise Error(error("busy", "", "workbench.busy"))
            try:
                yield
            finally:
                self._announce()

    def _replan(self) -> None:
        self.revision += 1
        self.news = []
        self._wake()

    def _wake(self) -> None:
        self.activity.start("plan", None)
        self._wanted.set()

    @contextmanager
    def editing(self, outside_edits: int) -> Iterator[Recipe]:
        """`outside_edits` is the count that the page knew when the user acted."""
        with self._idle():
            if self.recipe is None or outside_edits != self.recipe.outside_edits:
                raise Error(error("workbench", "", "workbench.edited-outside"))
            before = self.recipe.changes
            try:
                yield self.recipe
            finally:
                if self.recipe.changes != before:
                    self._replan()

    @contextmanager
    def after(self, version: int) -> Iterator[None]:
        """Holds the desk still, once there is news since `version` or progress is due."""
        with self._changed:
            with suppress(OSError):  # another program is just saving
                if self.recipe and self.recipe.glance():
                    self._replan()
                    self._announce()
            pause = 0.3 if self.activity.stage or self.running else 1
            self._changed.wait_for(lambda: self.version != version, pause)
            yield

    def planned(self) -> Overview:
        if (overview := self.overview) is None:
            raise Error(error("workbench", "", "workbench.no-plan"))
        return overview

    def run(self, name: str, work: Callable[..., Result]) -> None:
        """Start a job in the mapping's folder. Examining waits meanwhile."""
        with self._idle():
            overview = self.planned()
            job = BackgroundJob(Stoppable(work, overview.mapping.base), Activity(), self.revision)
            self.jobs = (self.jobs if name != "build" else {}) | {name: job}
            self._wanted.set()
        threading.Thread(target=self._follow, args=(name, job, overview), daemon=True).start()

    def _follow(self, name: str, job: BackgroundJob, overview: Overview) -> None:
        result = job.process.result(job.activity)
        if result and name == "build":
            failures.learn(result, overview.preview)
        with self._changed:
            job.result, job.is_running = result, False
            self._wake()
            self._announce()

    def stop(self) -> None:
        if job := self.running:
            job.process.stop()

    def _keep_planning(self) -> None:
        replanner = Replanner(self.activity, self._wanted, self._abandoned)
        while self._wanted.wait() and not self._is_closed:
            with self._changed:
                self._wanted.clear()
                recipe, revision = None if self.running else self.recipe, self.revision
                is_outdated, listed, self._listed = self._abandoned.is_set(), self._listed, None
                self._abandoned.clear()
            if is_outdated:
                replanner.close()
                replanner = Replanner(self.activity, self._wanted, self._abandoned, listed)
            faults = self._plan(replanner, recipe, revision) if recipe else []
            with self._changed:
                if faults and revision == self.revision:
                    if self.planned_revision != revision:
                        self.overview = None
                    self.faults, self.planned_revision = faults, revision
                    self.plans += 1
                self.activity.start("plan" if self._wanted.is_set() else "", None)
                self._announce()
        replanner.close()

    def _plan(self, replanner: Replanner, recipe: Recipe, revision: int) -> list[Finding]:
        """Gives what has kept it from planning."""
        try:
            with suppress(Overtaken), speaking(self.language):
                for preview in replanner.previews(load_one(recipe.path)):
                    self._publish(Overview(preview), recipe, revision)
        except Error as failure:
            return failure.findings
        except Exception as fault:  # or the pages would wait for ever
            traceback.print_exc()
            return [error("machine", "", "workbench.unexpected", cause=repr(fault))]
        return []

    def _publish(self, overview: Overview, recipe: Recipe, revision: int) -> None:
        with self._changed:
            if recipe is self.recipe:
                if self.overview and self.planned_revision != revision:
                    self.news = overview.news_since(self.overview)
                self.overview, self.faults, self.planned_revision = overview, [], revision
                self.plans += 1
                self._announce()
