"""What the pages can ask for. Each function is one address, and its arguments are the JSON sent."""

import os
from collections import Counter
from collections.abc import Callable
from dataclasses import asdict
from functools import partial
from typing import Any, TypeVar

from files2sip._flows import doctor, jobs
from files2sip._flows.editing import Cells
from files2sip._flows.job_setup import existing
from files2sip._flows.options import BuildOptions
from files2sip._schemas import sets
from files2sip._standard.findings import Error, error, warning
from files2sip._wording.text import LANGUAGES, catalogue, visible
from files2sip._workbench import arranging, built, icicle, opening, page_images, trees
from files2sip._workbench.browsing import names_in, typed_path, unquoted
from files2sip._workbench.desk import Desk
from files2sip._workbench.details import details_of, unmapped_of
from files2sip._workbench.finding_lists import listed
from files2sip._workbench.overview import Overview
from files2sip._workbench.status import SETTINGS, status

F = TypeVar("F", bound=Callable[..., Any])
ACTIONS: dict[str, Callable[..., Any]] = {}
"""One that gives nothing is answered with the status."""
_SHARED_WORDS = ("term", "stage", "severity", "comparison", "verdict", "reason", "doctor", "list")
_PATHS = ("classification.file", "profile", "output", "documentation")
_CONVERSIONS_A_PAGE = 100
_MOST_PLACES = 500  # of a problem that a job has found; reconciling writes no report of the rest


def _action(function: F) -> F:
    ACTIONS[function.__name__.rstrip("_")] = function
    return function


@_action
def wait(desk: Desk, version: int) -> dict[str, Any]:
    with desk.after(version):
        return status(desk)


@_action
def words(desk: Desk) -> dict[str, Any]:
    """The pages' own sentences go by their name alone."""
    entries = catalogue(desk.language)
    parts = {key: key.partition(".") for key in entries}
    shared = {key: entries[key] for key, (kind, _, _) in parts.items() if kind in _SHARED_WORDS}
    return shared | {
        name: entries[f"ui.{name}"] for kind, _, name in parts.values() if kind == "ui"
    }


@_action
def speak(desk: Desk, language: str) -> None:
    desk.speak(language if language in LANGUAGES else "en")


@_action
def browse(_: Desk, path: str, endings: list[str]) -> dict[str, Any]:
    return names_in(path, endings)


@_action
def recent(_: Desk) -> list[str]:
    return opening.recent()


@_action
def open_(desk: Desk, path: str) -> None:
    if path:
        opening.open_given(desk, existing(typed_path(path)), near=None)
    else:
        desk.open(None)


@_action
def begin(desk: Desk, source: str, folder: str, office: str) -> None:
    opening.begin(desk, typed_path(source), typed_path(folder), office)


@_action
def list_again(desk: Desk) -> None:
    desk.list_again()


@_action
def programs(desk: Desk) -> list[dict[str, Any]]:
    """The missing schemas are one entry. It has no command, since `add_schemas` installs them."""
    checks = doctor.doctor(desk.language)
    schemas = [check for check in checks if check.install == doctor.ADD_SCHEMAS]
    entries = [asdict(check) for check in checks if check not in schemas]
    if schemas:
        name = ", ".join([schemas[0].name, *(check.name.split()[-1] for check in schemas[1:])])
        entries.append(asdict(schemas[0]) | {"name": name, "install": ""})
    return entries


@_action
def add_schemas(_: Desk, path: str) -> None:
    added = sets.install(existing(typed_path(path)), force=False)
    if doubts := [one for one in added if one.kind != "official"]:
        keys = ((f"schemas.added-{one.kind}", one.version) for one in doubts)
        raise Error(*(warning("schemas", "", key, version=version) for key, version in keys))


@_action
def configure(desk: Desk, outside: int, key: str, value: str) -> None:
    if key not in SETTINGS:
        raise Error(error("workbench", key, "workbench.bad-request"))
    with desk.editing(outside) as recipe:
        value = recipe.written(unquoted(value)) if unquoted(value) and key in _PATHS else value
        recipe.configure({key: value.strip()})


@_action
def undo(desk: Desk, outside: int) -> None:
    with desk.editing(outside) as recipe:
        recipe.undo()


@_action
def redo(desk: Desk, outside: int) -> None:
    with desk.editing(outside) as recipe:
        recipe.redo()


def _decide(desk: Desk, outside: int, cells_for: Callable[[Overview], Cells]) -> None:
    overview = desk.planned()
    cells = cells_for(overview)
    with desk.editing(outside) as recipe:
        recipe.decide(cells, overview.mapping.package, desk.language)


@_action
def move(desk: Desk, outside: int, paths: list[str], target: str, role: str = "") -> None:
    _decide(desk, outside, partial(arranging.moved, paths=paths, target=target, role=role))


@_action
def change(desk: Desk, outside: int, paths: list[str], values: dict[str, str]) -> None:
    _decide(desk, outside, partial(arranging.changed, paths=paths, values=values))


@_action
def take_back(desk: Desk, outside: int, paths: list[str]) -> None:
    _decide(desk, outside, partial(arranging.taken_back, paths=paths))


@_action
def settle(desk: Desk, outside: int, group: str, path: str | None, choice: str, text: str) -> None:
    if choice == "replace" and desk.recipe:
        if not os.path.isfile(replacement := typed_path(text)):
            raise Error(error("usage", str(replacement), "usage.not-found"))
        text = desk.recipe.written(str(replacement))
    _decide(desk, outside, lambda overview: overview.problems.cells(group, path, choice, text))


@_action
def survey(desk: Desk, path: str, depth: int, by_size: bool) -> dict[str, Any]:
    return icicle.survey(desk.planned(), path, depth, by_size=by_size)


@_action
def folders(desk: Desk, opened: dict[str, int], sought: str, unmapped: bool) -> list[trees.TreeRow]:
    return trees.folder_rows(desk.planned(), opened, sought, only_unmapped=unmapped)


@_action
def units(desk: Desk, opened: dict[str, int]) -> list[trees.TreeRow]:
    return trees.units_of(desk.planned()).rows(opened)


@_action
def targets(desk: Desk) -> list[trees.TreeRow]:
    return trees.units_of(desk.planned()).targets()


@_action
def details(desk: Desk, paths: list[str]) -> dict[str, Any]:
    return details_of(desk.planned(), paths, desk.language)


@_action
def unmapped(desk: Desk) -> dict[str, Any]:
    overview = desk.planned()
    return {"first": unmapped_of(overview), "count": len(overview.plan.unmapped)}


@_action
def problems(desk: Desk, limits: dict[str, int]) -> dict[str, Any]:
    overview = desk.planned()
    return {
        "groups": overview.problems.shown(limits, desk.language),
        "remarks": listed(overview.remarks, desk.language),
    }


@_action
def build(desk: Desk, replace: bool) -> None:
    """As `files2sip build mapping.yaml` in the mapping's folder."""
    name = os.path.basename(desk.planned().mapping.name)
    options = BuildOptions(
        output=None,
        overrides=None,
        jobs=None,
        language=desk.language,
        force=replace,
        strict=False,
        verify=False,
        scheduler=None,
    )
    desk.run("build", partial(jobs.build, name, options))


@_action
def reconcile(desk: Desk, keep: str) -> None:
    mapping = desk.planned().mapping
    folder = typed_path(keep, mapping.base) if unquoted(keep) else None
    arguments = mapping.source, built.packages(desk), folder, None, desk.language
    desk.run("reconcile", partial(jobs.reconcile, *arguments))


@_action
def stop(desk: Desk) -> None:
    desk.stop()


@_action
def outcome(desk: Desk) -> dict[str, Any]:
    results = {name: job.result for name, job in desk.jobs.items() if job.result}
    return {
        "packages": [visible(str(path)) for path in built.packages(desk)],
        "taken": built.is_name_taken(desk),
        "reports": [path.name for path in built.reports(desk)],
        "outdated": built.is_outdated(desk),
        "comparisons": Counter(one.comparison for one in built.conversions(desk)),
        "findings": {
            name: listed(one.findings, desk.language, _MOST_PLACES) for name, one in results.items()
        },
    }


@_action
def conversions(desk: Desk, pages: int) -> list[dict[str, str]]:
    return [
        {"source": one.source, "comparison": one.comparison, "name": one.path.rpartition("/")[2]}
        for one in built.conversions(desk)[: pages * _CONVERSIONS_A_PAGE]
    ]


@_action
def look(desk: Desk, index: int, page: int) -> dict[str, Any]:
    """A page of a converted file and of its original, and what the build has said of it."""
    sides: dict[str, Any] = {}
    for side in ("original", "result"):
        try:
            file = built.address(desk, index, side)
        except Error:
            sides[side] = None
        else:
            [shown] = desk.viewer.submit(page_images.render, max(page, 0), [file]).result()
            sides[side] = shown if isinstance(shown, dict) else {"pages": 0}
    sources = [one.source for one in built.conversions(desk)[index : index + 1]]
    said = built.last_build(desk).findings
    own = (finding for finding in said if finding.path in sources and finding.severity != "note")
    return sides | {"findings": listed(own, desk.language)}
