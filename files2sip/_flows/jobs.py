"""The jobs that both the commands and the Python functions run.

Each starts its workers before it imports the rest, so that both get ready at the same time.
"""

import os
from collections.abc import Sequence
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from files2sip._flows.job_setup import existing, speaking, workers
from files2sip._flows.options import AnyPath, BuildOptions, MappingSource, PlanOptions
from files2sip._standard.findings import MappingError, error, has_errors, in_language
from files2sip._standard.results import Package, Reconciliation, Result
from files2sip._system.pool import Progress

_BUILD_TASKS = (
    "files2sip._sources.listing",
    "files2sip._packing.copy_task",
    "files2sip._checking.schema",
    "files2sip._schemas.validation",
)


def build(
    sources: MappingSource | Sequence[MappingSource],
    options: BuildOptions,
    progress: Progress | None = None,
) -> Result:
    with speaking(options.language), ExitStack() as stack:
        pool = local = stack.enter_context(workers(options.jobs, progress, *_BUILD_TASKS))
        from files2sip._flows.batch import load_all, run_all
        from files2sip._flows.building import build_one

        loaded, is_batch = load_all(sources, options.overrides, options.output)
        if options.scheduler:
            from files2sip._system.cluster import ClusterPool

            pool = stack.enter_context(ClusterPool(options.scheduler, local.progress))
        job = partial(build_one, options=options, local=local, pool=pool, is_batch=is_batch)
        return run_all(loaded, is_batch, job, options.language)


def plan(source: MappingSource, options: PlanOptions, progress: Progress | None = None) -> Result:
    with speaking(options.language), workers(options.jobs, progress) as pool:
        from files2sip._flows.batch import load_all, run_all
        from files2sip._flows.preview import plan_one

        loaded, is_batch = load_all(source, options.overrides, options.output, options.sheet)
        if len(loaded) > 1 and (options.explain or options.html or options.sheet):
            raise MappingError(error("usage", "", "usage.one-source"))
        return run_all(
            loaded, is_batch, partial(plan_one, options=options, pool=pool), options.language
        )


def verify(
    package: AnyPath,
    profile: AnyPath,
    jobs: int | None,
    language: str,
    progress: Progress | None = None,
) -> Result:
    with speaking(language), workers(jobs, progress) as pool:
        from files2sip._checking.stored_package import check_stored
        from files2sip._mapping.document import Location
        from files2sip._mapping.profile import load_profile
        from files2sip._standard.periods import swiss_today

        path = existing(package)
        demanded = load_profile(os.fspath(profile), Path(), Location("--profile"))
        checked = check_stored(path, demanded, pool, swiss_today())
    findings = in_language(checked.findings, language)
    return Result(
        int(has_errors(findings)), [Package(path, checked.files, checked.bytes)], findings
    )


def reconcile(
    source: AnyPath,
    packages: Sequence[AnyPath],
    keep: AnyPath | None,
    jobs: int | None,
    language: str,
    progress: Progress | None = None,
) -> Reconciliation:
    with speaking(language), workers(jobs, progress, "files2sip._checking.checksums") as pool:
        from files2sip._flows import reconcile as flow

        return flow.reconcile(source, packages, keep, language, pool)
