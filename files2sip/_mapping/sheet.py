"""A sheet's rows, as rules that name one path each."""

import datetime
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from files2sip._mapping import values
from files2sip._mapping.document import Place, likely
from files2sip._mapping.keys import ROLES, PackageOptions
from files2sip._mapping.rules import Rule, check_role
from files2sip._mapping.table_file import Table, read_table
from files2sip._mapping.workbooks import Broken, Month
from files2sip._standard.dictionary import EXTRA, MOMENT, PERIOD
from files2sip._standard.findings import Finding, Unfit
from files2sip._standard.levels import UNIT_LEVELS, unit_fields
from files2sip._standard.periods import MONTH_NAMES
from files2sip._wording.text import LANGUAGES, Text

_PATH_HEADINGS = ("path", "pfad", "chemin", "percorso")
_STRUCTURE = ("path", "as", "position", "dossier")
_NUMBER_AS_DATE = re.compile(
    rf"\d\d?[.\- ]+({MONTH_NAMES})\.?|({MONTH_NAMES})[.\- ]+\d\d|\d\d[./]\d\d[./](19|20)\d\d",
    re.IGNORECASE,
)
_ROUNDED = re.compile(r"\d([.,]\d+)?E\+\d\d")
_ERROR_VALUE = re.compile(r"#([A-ZÜ/0]{3,10}[!?]|N/[AD]|NV|#{3,})|(Err|Fehler):\d{3}")
_DECIMAL = re.compile(r"\d+([.,]\d+)?")
_GUARDED = re.compile(r"'(?='*[=+\-@\t])")


def read(path: Path, package: PackageOptions, findings: list[Finding]) -> list[Rule]:
    table = read_table(path, lambda cell: cell.strip().lower() in _PATH_HEADINGS, findings)
    columns = _columns(table.header, Place(str(path), table.header_line), package.type, findings)
    letters = {name: _letters(index) for index, name in enumerate(columns) if name}
    rules: dict[str, Rule] = {}
    findings += _overwritten_periods(table, str(path))
    for line, cells in table.rows:
        rule = Rule(Place(str(path), line), "", columns=letters)
        filled = [(index, cell) for index, cell in enumerate(cells) if str(cell).strip()]
        for index, cell in filled:
            try:
                if index >= len(columns) or columns[index] == "":
                    raise Unfit("sheet.no-heading", value=cell)
                if heading := columns[index]:
                    _take(rule, heading, cell, package)
            except Unfit as unfit:
                subject = f"{_letters(index)}{line}"
                findings.append(rule.place.finding(unfit.text.about(subject)))
        if rule.written in rules:
            first = rules[rule.written].place.line
            findings.append(
                rule.place.finding(Text("sheet.path-twice", path=rule.written, line=first))
            )
        elif rule.written:
            rules[rule.written] = rule
        elif rule.fields or rule.role or rule.position or rule.dossier:
            findings.append(rule.place.finding(Text("sheet.no-path")))
    return list(rules.values())


def _overwritten_periods(table: Table, name: str) -> Iterator[Finding]:
    """Derived periods are written in square brackets; anything else there was typed."""
    headings = {f"({Text('term.found-period').render(language)})" for language in LANGUAGES}
    for index in (index for index, heading in enumerate(table.header) if heading in headings):
        for line, cells in table.rows:
            if index < len(cells) and str(cells[index]).strip()[:1] not in ("", "["):
                text = Text("sheet.not-read", value=cells[index]).about(f"{_letters(index)}{line}")
                yield Place(name, line).finding(text, "warning", "sheet")


def _columns(
    header: list[str], place: Place, kind: str, findings: list[Finding]
) -> list[str | None]:
    """The key of each column: None for one to pass over, empty for one without a heading."""
    known = {name.lower(): name for name in (*_STRUCTURE, *unit_fields(kind)) if name != EXTRA}
    known |= dict.fromkeys(_PATH_HEADINGS, "path")
    columns: list[str | None] = []
    for index, heading in enumerate(header):
        prefix, _, own_name = heading.partition(".")
        name = f"{EXTRA}.{own_name}" if own_name and prefix.lower() == EXTRA.lower() else None
        name = name or known.get(heading.lower())
        cell = f"{_letters(index)}{place.line}"
        if name and name in columns:
            findings.append(place.finding(Text("sheet.column-twice", name=heading).about(cell)))
        elif heading and not name and not heading.startswith("("):
            # A misspelt field would lose its values; a column of the user's own loses nothing.
            hint = likely(heading, known.values())
            text = Text("sheet.unknown-column", name=heading, hint=hint).about(cell)
            findings.append(
                place.finding(text) if hint else place.finding(text, "warning", "sheet")
            )
        columns.append(name if heading else "")
    return columns


def _take(rule: Rule, heading: str, cell: Any, package: PackageOptions) -> None:
    name, _, own_name = heading.partition(".")
    written = _as_written(cell, name)
    if name == "path":
        rule.written = written
    elif name == "as":
        rule.role = values.choice(written, ROLES)
        check_role(rule.role, package.version)
    elif name in _STRUCTURE:
        setattr(rule, name, values.text(written))
    elif own_name:
        rule.fields.setdefault(EXTRA, {})[own_name] = written
    else:
        values.field_value(package.element(name, "dossier", *UNIT_LEVELS), written)
        rule.fields[name] = written


def _as_written(cell: Any, name: str) -> str:
    """The text that the user typed, unless the spreadsheet has lost it."""
    kind = unit_fields()[name].type if name in unit_fields() else "text"
    if isinstance(cell, Broken) or (name != "path" and _ERROR_VALUE.fullmatch(str(cell))):
        raise Unfit("sheet.broken-cell", value=getattr(cell, "text", cell))
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, int | float) and float(cell).is_integer() and abs(cell) < 1e15:
        return str(int(cell))
    if isinstance(cell, Month) and kind in (PERIOD, MOMENT):
        return f"{cell:%m.%Y}"
    if isinstance(cell, datetime.date) and kind in (PERIOD, MOMENT):
        return cell.isoformat()[:10]
    if not isinstance(cell, str) or _ROUNDED.fullmatch(cell):
        raise Unfit("sheet.ambiguous", value=cell)
    if name in ("nummer", "position") and _NUMBER_AS_DATE.fullmatch(cell.strip()):
        raise Unfit("sheet.ambiguous", value=cell)
    return cell[1:] if _GUARDED.match(cell) else cell


def was_mangled(new: str, old: str) -> bool:
    """Whether a spreadsheet has made 1.1 or a date of 1.10, or 10 of 010."""
    if new == old or not re.fullmatch(r"[\d.,/-]+", old):
        return False
    if _DECIMAL.fullmatch(new) and _DECIMAL.fullmatch(old):
        same_value = float(new.replace(",", ".")) == float(old.replace(",", "."))
        return same_value and (len(new) < len(old) or "," in new)
    return bool(_NUMBER_AS_DATE.fullmatch(new))


def _letters(index: int) -> str:
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
