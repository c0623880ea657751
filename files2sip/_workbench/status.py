"""What every page is told whenever something has changed."""

from typing import Any

from files2sip._flows.editing import Recipe
from files2sip._reconciling.verdict import is_worth_keeping
from files2sip._standard.results import Reconciliation
from files2sip._wording.text import visible
from files2sip._workbench.desk import Activity, BackgroundJob, Desk
from files2sip._workbench.finding_lists import by_key, listed
from files2sip._workbench.overview import LEFT_OUT, UNMAPPED, Overview

_SECTIONS = {
    "submission": (
        *("ablieferndeStelle", "ablieferungsnummer", "entstehungszeitraum"),
        *("schutzfrist", "schutzfristenkategorie"),
    ),
    "provenance": ("aktenbildnerName",),
    "classification": ("file",),
    "policy": ("duplicates", "unmapped"),
    "package": ("split", "language"),
    "convert": ("originals",),
}
SETTINGS = (
    *("profile", "convert", "output", "documentation"),
    *(f"{section}.{name}" for section, names in _SECTIONS.items() for name in names),
)
"""The keys of the mapping that the pages set."""


def status(desk: Desk) -> dict[str, Any]:
    recipe, language = desk.recipe, desk.language
    is_current = recipe is None or desk.planned_revision == desk.revision
    return {
        "version": desk.version,
        "language": language,
        "plans": desk.plans,
        "revision": desk.revision,
        "current": is_current,
        "activity": _activity(desk.activity),
        "proposal": desk.proposal,
        "recipe": recipe and _recipe(recipe, desk.overview if is_current else None),
        "faults": listed(desk.faults, language),
        "wrong": by_key(desk.faults, language),
        "news": listed(desk.news, language),
        "plan": desk.overview and _plan(desk.overview),
        "jobs": {name: _job(job) for name, job in desk.jobs.items()},
    }


def _activity(activity: Activity) -> dict[str, Any] | None:
    return (
        {"stage": activity.stage, "done": activity.done, "total": activity.total}
        if activity.stage
        else None
    )


def _settings(recipe: Recipe, overview: Overview | None) -> dict[str, str]:
    """As written; but choices as they hold, be it from the profile or in another language."""
    settings = {key: text if type(text := recipe.value(key)) is str else "" for key in SETTINGS}
    if isinstance(recipe.value("convert"), dict):
        settings["convert"] = "true"
    if overview:
        mapping = overview.mapping
        choices: dict[str, dict[str, object]] = {
            "policy": {
                "duplicates": mapping.policy.duplicates,
                "unmapped": mapping.policy.unmapped,
            },
            "package": {"split": mapping.package.split, "language": mapping.package.language},
            "convert": {"originals": "keep" if mapping.treatment.keep_originals else "drop"},
        }
        settings["convert"] = str(mapping.treatment.convert).lower()
        for section, values in choices.items():
            settings |= {f"{section}.{name}": str(one).lower() for name, one in values.items()}
    return settings


def _recipe(recipe: Recipe, overview: Overview | None) -> dict[str, Any]:
    source = recipe.file("source")
    return {
        "path": str(recipe.path),
        "folder": str(recipe.path.parent),
        "name": recipe.path.name,
        "source": str(source.resolve()) if source else "",
        "database": bool(source and source.is_file()),
        "settings": _settings(recipe, overview),
        "outside": recipe.outside_edits,
        "undo": bool(recipe.undoable),
        "redo": bool(recipe.redoable),
    }


def _plan(overview: Overview) -> dict[str, Any]:
    tally, mapping = overview.tally(overview.root), overview.mapping
    return {
        "name": visible(mapping.source.resolve().name),
        "files": tally.files,
        "bytes": tally.size,
        "out": tally.counts[LEFT_OUT],
        "unmapped": tally.counts[UNMAPPED],
        "refusesUnmapped": mapping.policy.unmapped == "refuse",
        "filingPlan": mapping.filing_plan is not None,
        "problems": len(overview.problems.open),
        "errors": sum(finding.severity == "error" for finding in overview.remarks),
        "warnings": sum(finding.severity == "warning" for finding in overview.remarks),
        "examined": overview.preview.is_examined,
        "packages": [part.name + mapping.suffix for part in overview.plan.parts],
    }


def _job(job: BackgroundJob) -> dict[str, Any]:
    result = job.result
    about = {
        "running": job.is_running,
        "stopping": job.process.is_stopping,
        "activity": _activity(job.activity),
        "status": result and result.status,
        "revision": job.revision,
    }
    if isinstance(result, Reconciliation):
        about |= {name: getattr(result, name) for name in ("counts", "complete", "verdict")}
        about["worth_keeping"] = is_worth_keeping(result)
    return about
