"""Checks of the description: entities, fields, periods and closure periods (chapter 4)."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from files2sip._checking.demands import Demands
from files2sip._standard.findings import Finding, error, warning
from files2sip._standard.levels import GEVER, LATEST, SYSTEM_FIELDS, fields_of
from files2sip._standard.limits import DATA, DOCUMENTATION
from files2sip._standard.model import Package, Unit
from files2sip._standard.periods import Period


def model_rule(package: Package) -> str:
    return "M_4.3-1" if package.kind == GEVER else "M_4.4-1"


def check_description(package: Package, demands: Demands) -> Iterator[Finding]:
    submission = package.submission
    yield from _entities(package)
    for unit in (Unit("package", package.fields), *submission.walk()):
        yield from _fields(unit, package.kind, demands)
        yield from _positions(unit)
    yield from _system_fields(package, demands.version)
    yield from _periods(submission, (), demands)
    yield from _closure(submission, demands)
    yield from _assignment(package)


def _entities(package: Package) -> Iterator[Finding]:
    levels = {unit.level for unit in package.submission.walk()}
    rule = model_rule(package)
    for level, element in (("position", "ordnungssystemposition"), ("dossier", "dossier")):
        if level not in levels:
            yield (warning if "mappe" in levels else error)(rule, "", "model.missing", name=element)
    if package.kind == GEVER and "document" not in levels:
        yield warning(rule, "", "model.missing", name="dokument")
    if next(package.content.all_files(), None) is None:
        yield error(rule, "content", "model.missing", name="datei")


def _system_fields(package: Package, version: str) -> Iterator[Finding]:
    provenance = package.submission.child("provenance")
    if provenance and version < "1.2" and package.kind != GEVER:
        for name in (name for name in SYSTEM_FIELDS if not provenance.text(name)):
            yield warning("M_4.5-1", "provenienz", "field.system", name=name, version=version)


def _fields(unit: Unit, kind: str, demands: Demands) -> Iterator[Finding]:
    settings, known = demands.profile.settings, fields_of(unit.level, LATEST, kind)
    for name, value in unit.fields.items():
        if value == "" and getattr(known.get(name), "required", False):
            yield error("M_4.5-1", unit.label, "field.blank", name=name)
        if name in settings.forbidden:
            yield error(
                "profile", unit.label, "profile.forbidden", name=name, profile=settings.name
            )
    for name in settings.required.get(unit.level, ()):
        if unit.fields.get(name, "") == "":
            yield error("profile", unit.label, "profile.missing", name=name, profile=settings.name)
    if bool(unit.text("schutzfristenkategorie")) != bool(unit.text("schutzfrist")):
        yield warning("closure-pair", unit.label, "closure.pair")


def _positions(unit: Unit) -> Iterator[Finding]:
    positions = [child for child in unit.children if child.level == "position"]
    if positions and unit.child("dossier"):
        yield warning("positions", unit.label, "position.mixed")
    numbers = Counter(position.text("nummer") for position in positions)
    for position in positions:
        if not position.id or not position.text("nummer") or numbers[position.text("nummer")] > 1:
            yield warning("positions", position.label, "position.number")


def _periods(unit: Unit, outer: tuple[Unit, ...], demands: Demands) -> Iterator[Finding]:
    for value in unit.fields.values():
        if isinstance(value, Period) and value.reversed:
            yield error("M_4.10-1", unit.label, "period.reversed", period=str(value))
    if period := unit.period:
        if period.in_future(demands.today):
            yield warning("M_4.10-1", unit.label, "period.future", period=str(period))
        if (
            unit.level == "dossier"
            and period.estimated
            and not unit.text("entstehungszeitraumAnmerkung")
        ):
            yield error("M_4.10-1", unit.label, "period.unexplained")
        for parent in outer:
            if parent.period and not period.fits(parent.period, demands.today):
                values = {
                    "period": str(period),
                    "outer": str(parent.period),
                    "parent": parent.label,
                }
                yield warning("M_4.10-1", unit.label, "period.outside", **values)
                break
        outer = (unit, *outer)
    for child in unit.children:
        yield from _periods(child, outer, demands)


def _unprotected(unit: Unit) -> Iterator[Unit]:
    """The dossiers with records to which no closure period applies."""
    if not unit.text("schutzfrist"):
        subdossiers = [child for child in unit.children if child.level == "dossier"]
        if unit.level == "dossier" and (
            unit.files or not subdossiers or subdossiers != unit.children
        ):
            yield unit
        for child in unit.children:
            yield from _unprotected(child)


def _closure(submission: Unit, demands: Demands) -> Iterator[Finding]:
    dossiers = list(_unprotected(submission))
    severity = demands.binding_in_first_version
    if dossiers and not any(unit.text("schutzfrist") for unit in submission.walk()):
        yield replace(warning("M_4.9-1", "", "closure.none"), severity=severity)
        return
    rule = "M_4.9-1" if demands.version == "1.0" else "M_4.9-2"
    for dossier in dossiers:
        yield replace(warning(rule, dossier.label, "closure.gap"), severity=severity)


def _assignment(package: Package) -> Iterator[Finding]:
    assigned = set(package.submission.all_files())
    for file in package.content.all_files():
        if file not in assigned:
            yield error("M_4.12-1", file.path, "reference.unassigned")
    if package.kind == GEVER:
        yield from _single_assignment(package.submission)
    data, documentation = package.content.child(DATA), package.content.child(DOCUMENTATION)
    if data is None or documentation is None:
        return
    records, manuals, described = set(data.all_files()), set(documentation.all_files()), False
    for dossier in (unit for unit in package.submission.walk() if unit.level == "dossier"):
        files = set(dossier.own_files())
        described |= bool(files & records)
        if files & records and files & manuals:
            yield error("M_4.8-4", dossier.label, "database.mixed-dossier")
    if not described:
        yield error("S_5.8-3", data.path, "database.no-dossier")


def _single_assignment(submission: Unit) -> Iterator[Finding]:
    """In GEVER, each file belongs to one document."""
    for file, times in Counter(submission.all_files()).items():
        if times > 1:
            yield error("M_4.12-1", file.label, "gever.twice", count=times)
    for unit in (unit for unit in submission.walk() if unit.level != "document"):
        yield from (error("M_4.3-1", file.label, "gever.no-document") for file in unit.files)
