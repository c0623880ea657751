"""A sheet's decisions, as rules that name one path each."""

from collections.abc import Iterator
from typing import Any

from files2sip._mapping import values, vocabulary
from files2sip._mapping.cell_text import as_written, letters
from files2sip._mapping.document import Location
from files2sip._mapping.keys import ROLES, PackageOptions
from files2sip._mapping.rules import NOT_DIGITAL, Rule, check_reference, check_role, lacking
from files2sip._mapping.sheet_columns import settings_of
from files2sip._mapping.sheet_table import Sheet, SheetRow
from files2sip._standard.dictionary import EXTRA
from files2sip._standard.findings import Finding, Unfit
from files2sip._standard.levels import UNIT_LEVELS
from files2sip._wording.text import LANGUAGES, Text

FACTS = {
    "problem": "column.problem",
    "place": "column.place",
    "closure": "column.closure",
    "period": "column.period",
    "files": "column.files",
    "size": "column.size",
}
"""The columns that `plan` fills for information."""


def rules_of(sheet: Sheet, package: PackageOptions, findings: list[Finding]) -> list[Rule]:
    """Those without a path are dossiers without a folder."""
    columns = {key: letters(index) for index, key in enumerate(sheet.columns) if key}
    rules: list[Rule] = []
    lines: dict[str, int] = {}
    findings += _overwritten_periods(sheet)
    for row in sheet.rows:
        rule = Rule(Location(str(sheet.file), row.line), "", columns=columns)
        rule.shown, rule.prefilled = row.shown, row.prefilled
        rule.is_compared = bool(row.shown) and not row.prefilled
        findings += _take_row(rule, row, sheet, package)
        if rule.written in lines:
            text = Text("sheet.path-twice", path=rule.written, line=lines[rule.written])
            findings.append(rule.place.finding(text))
        elif rule.written:
            lines[rule.written] = row.line
            rules.append(rule)
        elif _is_paper(rule):
            findings += (rule.place.finding(text) for text in lacking(rule))
            rules.append(rule)
        elif rule.decides:
            findings.append(rule.place.finding(Text("sheet.no-path")))
    return rules


def _is_paper(rule: Rule) -> bool:
    """It has to say so, or a path deleted by mistake would make a dossier."""
    form = vocabulary.value(rule.fields.get("erscheinungsform", ""))
    return form == NOT_DIGITAL and rule.role in (None, "dossier")


def _take_row(
    rule: Rule, row: SheetRow, sheet: Sheet, package: PackageOptions
) -> Iterator[Finding]:
    for key, cell in {"path": row.path, **row.decided}.items():
        try:
            _take(rule, key, cell, package)
        except Unfit as unfit:
            yield rule.place.finding(unfit.text.about(f"{rule.columns[key]}{row.line}"))
    for index, cell in row.others.items():
        if sheet.columns[index] == "":
            text = Text("sheet.no-heading", value=cell)
            yield rule.place.finding(text.about(f"{letters(index)}{row.line}"))
    if any(name.startswith("convert.") for name in rule.settings):
        rule.settings.setdefault("convert", "true")


def _take(rule: Rule, key: str, cell: Any, package: PackageOptions) -> None:
    name, _, part = key.partition(".")
    if name == "position" and isinstance(cell, float) and not cell.is_integer():
        rule.position, rule.is_rounded = str(cell), True
        return
    written = as_written(cell, name)
    if name == "path":
        rule.written = written
    elif name == "as":
        rule.role = values.choice(written, ROLES)
        check_role(rule.role, package.version)
    elif name in ("position", "dossier", "reason"):
        setattr(rule, name, values.text(written))
    elif name == "replace":
        rule.replace = written.strip().strip('"')  # as Explorer's "Copy as path" gives it
    elif name == "also":
        paths = written.replace("\n", ";").split(";")
        rule.also = [path for path in map(values.text, paths) if path]
    elif name in ("policy", "convert"):
        settings = dict(settings_of(key, written))  # a dotted column wins over the general one
        rule.settings = rule.settings | settings if part else settings | rule.settings
    elif name == "dateiRef":
        rule.reference[part] = values.text(written)
        check_reference(rule, package.version)
    elif name == EXTRA:
        rule.fields.setdefault(EXTRA, {})[part] = written
    else:
        values.field_value(package.element(name, "dossier", *UNIT_LEVELS), written)
        rule.fields[name] = written


def fact_heading(fact: str, language: str) -> str:
    return f"({Text(FACTS[fact]).render(language)})"


def fact_headings(fact: str) -> set[str]:
    return {fact_heading(fact, language) for language in LANGUAGES}


def is_derived_period(cell: object) -> bool:
    """Derived periods are written in square brackets; anything else there was typed."""
    return str(cell).strip().startswith("[")


def _overwritten_periods(sheet: Sheet) -> Iterator[Finding]:
    for index, heading in enumerate(sheet.table.header):
        for row in sheet.rows if heading[:1] == "(" and heading in fact_headings("period") else ():
            if not is_derived_period(cell := row.others.get(index, "[")):
                text = Text("sheet.not-read", value=cell).about(f"{letters(index)}{row.line}")
                yield Location(str(sheet.file), row.line).finding(text, "warning", "sheet")
