"""What each column of a sheet is for."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from files2sip._mapping import row_record, values, vocabulary
from files2sip._mapping.cell_text import as_written, letters
from files2sip._mapping.document import Location, likely
from files2sip._mapping.keys import ROLES, RULE_SECTIONS
from files2sip._mapping.sections import keys_of
from files2sip._mapping.table_file import HeadedTable
from files2sip._standard.dictionary import EXTRA
from files2sip._standard.findings import Finding, Unfit
from files2sip._standard.levels import unit_fields
from files2sip._wording.text import Text

_STRUCTURE = ("path", "as", "position", "dossier")
_DECISIONS = (
    *("reason", "policy", "convert", "replace", "also"),
    *(f"{name}.{key}" for name, section in RULE_SECTIONS.items() for key in keys_of(section)),
)
_CHOICES = {
    f"{name}.{own}": key.kind.choices
    for name in ("policy", "convert")
    for own, key in keys_of(RULE_SECTIONS[name]).items()
}
_PAIR = re.compile(r"([\w.]+)\s*[:=]\s*([^,;}\n]+)")
_MARK = re.compile(r"\(files2sip (\d+)\)")


def is_path(heading: str) -> bool:
    return heading.strip().lower() in ("path", "pfad", "chemin", "percorso")


def key_of(heading: str, kind: str) -> str | None:
    """The column that a heading names. `kind` is the type of the package."""
    prefix, _, own_name = heading.partition(".")
    if own_name and prefix.lower() == EXTRA.lower():
        return f"{EXTRA}.{own_name}"
    known = (*_STRUCTURE, *_DECISIONS, *(name for name in unit_fields(kind) if name != EXTRA))
    return None if heading.startswith("(") else vocabulary.heading(heading, known)


def columns_of(
    table: HeadedTable, place: Location, kind: str, findings: list[Finding]
) -> list[str | None]:
    """The key of each column: None for one to pass over, empty for one without a heading."""
    keys = [key_of(heading, kind) for heading in table.header]
    spelt = [key for key, own in zip(keys, table.header, strict=True) if _spells(own, key)]
    columns: list[str | None] = []
    for index, (key, heading) in enumerate(zip(keys, table.header, strict=True)):
        cell = f"{letters(index)}{place.line}"
        # A heading that resembles ours may be the user's own, if ours is there or nothing fits.
        doubled = key in (*spelt, *columns) and not _spells(heading, key)
        is_new = key in _DECISIONS or not _spells(heading, key)
        if key and (doubled or (is_new and _holds_other_things(table, index, key, kind))):
            key = None
        if key and key in columns:
            findings.append(place.finding(Text("sheet.column-twice", name=heading).about(cell)))
        elif (mark := _MARK.fullmatch(heading)) and int(mark[1]) > row_record.FORMAT:
            findings.append(place.finding(Text("sheet.later-format")))
        elif heading and not key and not heading.startswith("("):
            # A misspelt field would lose its values; a column of the user's own loses nothing.
            fields = (*_STRUCTURE, *(name for name in unit_fields(kind) if name != EXTRA))
            unused = [name for name in _DECISIONS if name not in keys]
            hint = "" if keys[index] else likely(heading, fields) or likely(heading, unused, 0.85)
            text = Text("sheet.unknown-column", name=heading, hint=hint).about(cell)
            findings.append(
                place.finding(text) if hint else place.finding(text, "warning", "sheet")
            )
        columns.append(key if heading else "")
    return columns


def _spells(heading: str, key: str | None) -> bool:
    return key is not None and (heading.lower() == key.lower() or is_path(heading))


def _holds_other_things(table: HeadedTable, index: int, key: str, kind: str) -> bool:
    """For a column of choices in a sheet that may be older than its heading's meaning."""
    is_choice = key in ("as", "policy", "convert", "erscheinungsform")
    if row_record.HEADING in table.header or not is_choice:
        return False
    cells = [row[index] for _, row in table.rows if index < len(row) and str(row[index]).strip()]
    return bool(cells) and not any(_fits(cell, key, kind) for cell in cells)


def _fits(cell: Any, key: str, kind: str) -> bool:
    with suppress(Unfit):
        written = as_written(cell, key)
        if key == "as":
            values.choice(written, ROLES)
        elif element := unit_fields(kind).get(key):
            values.field_value(element, written)
        else:
            dict(settings_of(key, written))
        return True
    return False


def settings_of(key: str, written: str) -> Iterator[tuple[str, str]]:
    """The settings in a cell of `policy`, `convert` or one of their dotted keys.

    The cell holds one value, or lines as remedies print them: `policy.encrypted: skip`.
    """
    if pairs := _PAIR.findall(written):
        known = {form: name for name in _CHOICES for form in (name, name.partition(".")[2])}
        for name, value in pairs:
            yield from settings_of(known[values.choice(name, list(known))], value)
    elif key == "convert":
        yield key, "true" if values.flag(written) else "false"
    elif key == "policy":
        value = values.choice(written, _CHOICES["policy.encrypted"])
        problems = ("policy.unreadable", "policy.encrypted", "policy.unaccepted")
        yield from ((name, value) for name in problems if value in _CHOICES[name])
    else:
        yield key, values.choice(written, _CHOICES[key])
