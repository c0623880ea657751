"""Runs a job for several mappings: one failure does not stop the rest."""

import gc
import os
from collections.abc import Callable, Iterator, Sequence
from collections.abc import Mapping as AnyMapping
from pathlib import Path
from typing import Any

from files2sip._flows.job_setup import speaking
from files2sip._flows.options import AnyPath, MappingSource
from files2sip._mapping import unnamed_sheets
from files2sip._mapping.in_force import settings_of
from files2sip._mapping.load import load
from files2sip._mapping.mapping import Mapping
from files2sip._standard.findings import Error, MappingError, error, in_language, under
from files2sip._standard.results import Result, Run, combine

Loaded = tuple[str, Mapping | MappingError]


def load_all(
    sources: MappingSource | Sequence[MappingSource],
    overrides: AnyMapping[str, Any] | None,
    output: AnyPath | None,
    new_sheet: AnyPath | None = None,
) -> tuple[list[Loaded], bool]:
    """The mappings with their names, and whether they make a batch."""
    listed = [sources] if isinstance(sources, str | os.PathLike | AnyMapping) else list(sources)
    if not listed:
        raise MappingError(error("usage", "", "usage.no-mapping"))
    if output == "":  # an unset variable in a script
        raise MappingError(error("usage", "--output", "mapping.missing"))
    loaded: list[Loaded] = []
    for source in listed:
        name = "mapping" if isinstance(source, AnyMapping) else os.fspath(source)
        try:
            found = load(
                source, overrides or {}, None if output is None else Path(output), new_sheet
            )
        except MappingError as fault:
            if len(listed) == 1:
                raise
            found = [fault]
        first = next((entry for entry in found if isinstance(entry, Mapping)), None)
        is_settled = isinstance(source, AnyMapping) or "sheet" in (overrides or {})
        if first and not (first.sheet or first.coming_sheet or is_settled):
            first.reminders = unnamed_sheets.beside(first, Path(new_sheet) if new_sheet else None)
        loaded += ((name, entry) for entry in found)
    is_batch = len(loaded) > 1 or any(isinstance(m, Mapping) and m.from_each for _, m in loaded)
    return list(_without_namesakes(loaded)), is_batch


def _without_namesakes(loaded: list[Loaded]) -> Iterator[Loaded]:
    """With --force, a second package of the same name would replace the first."""
    seen: dict[object, Mapping] = {}
    for name, mapping in loaded:
        if isinstance(mapping, Mapping):
            key = os.path.realpath(mapping.output), mapping.identity.lower()
            if (first := seen.setdefault(key, mapping)) is not mapping:
                values = {"source": mapping.source, "other": first.source, "name": mapping.identity}
                mapping = MappingError(error("mapping", name, "batch.same-name", **values))
        yield name, mapping


def run_all(
    loaded: list[Loaded], is_batch: bool, job: Callable[[Mapping], Run], language: str
) -> Result:
    """Outside a batch, a wrong mapping or a failing machine raises."""
    runs = []
    for name, mapping in loaded:
        source = mapping.source if isinstance(mapping, Mapping) else None
        try:
            with speaking(language):
                if isinstance(mapping, MappingError):
                    raise mapping
                run = job(mapping)
                run.findings += mapping.reminders
                under(settings_of(mapping), run.findings)
        except Error as failure:
            if failure.status > 1 and not is_batch:
                raise
            run = Run(name, source, "failed" if failure.status > 1 else "refused", failure.status)
            run.findings = failure.findings
        run.findings = in_language(run.findings, language)
        if run.status == 2 and not is_batch:
            raise MappingError(*(f for f in run.findings if f.severity == "error"))
        runs.append(run)
        if is_batch:
            gc.collect()
    return combine(runs)
