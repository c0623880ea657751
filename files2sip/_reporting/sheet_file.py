"""Saves a sheet as XLSX or CSV, with everything that the user has put into it."""

import datetime
import os
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

from files2sip._mapping import row_record
from files2sip._mapping.cell_text import as_written, guarded
from files2sip._mapping.keys import PackageOptions
from files2sip._mapping.sheet import rules_of
from files2sip._mapping.sheet_columns import key_of
from files2sip._mapping.sheet_table import Sheet, SheetRow, open_sheet
from files2sip._reporting import cells, sheet_drawings
from files2sip._reporting.sheet_workbook import as_xlsx
from files2sip._standard.findings import Finding, MappingError, Unfit, error, has_errors, warning
from files2sip._system.files import real_path, write_whole
from files2sip._wording.text import visible

FIRST_COLUMNS = (
    *("path", "as", "nummer", "titel", "position", "dossier"),
    *("reason", "policy", "convert", "replace"),
)
_CELL_LENGTH = 32_000


def check_format(path: Path) -> None:
    if path.suffix.lower() not in (".xlsx", ".csv"):
        raise MappingError(error("usage", str(path), "usage.sheet-format"))


def decide(
    path: Path,
    decisions: Mapping[str, Mapping[str, str | None]],
    package: PackageOptions | None = None,
    language: str = "en",
) -> None:
    """Set the cells `{path: {column: value}}` of a sheet, which is made if needed.

    None or an empty text clears a decision. Nothing is written if a value is unfit, or if the
    sheet would lose a drawing.
    """
    check_format(path)
    package = package or PackageOptions()
    sheet = open_sheet(path, package.type, []) if os.path.exists(path) else Sheet(path)
    rows, changed = rows_by_path(sheet), []
    for label, wanted in decisions.items():
        row = rows.get(label := visible(label)) or SheetRow(guarded(label))
        if label not in rows:
            sheet.rows.append(row)
        for heading, value in wanted.items():
            if (key := key_of(heading, package.type)) in (None, "path"):
                raise MappingError(
                    error("usage", label, "sheet.unknown-column", name=heading, hint="")
                )
            if value:
                row.shown.pop(key, None)
                row.decided[key] = guarded("\n".join(map(visible, value.splitlines())))
            else:
                row.decided.pop(key, None)
        changed.append(row)
    _add_columns(sheet)
    findings: list[Finding] = []
    rules_of(Sheet(path, sheet.table, sheet.columns, changed), package, findings)
    if has_errors(findings):
        raise MappingError(*findings)
    gone = {row for row in changed if not (row.decided or row.shown or row.others)}
    sheet.rows = [row for row in sheet.rows if row not in gone]
    data = _written(sheet, path, language)
    if lost := sheet_drawings.lost(_earlier(sheet), data):
        values = {"name": path.name, "count": lost}
        raise MappingError(error("sheet", str(path), "sheet.drawings-at-risk", **values))
    write_whole(path, data)


def rows_by_path(sheet: Sheet) -> dict[str, SheetRow]:
    return {_text(row.path, "path"): row for row in sheet.rows}


def _text(cell: Any, key: str) -> str:
    with suppress(Unfit):
        return as_written(cell, key)
    if isinstance(cell, datetime.date):
        return str(cell).removesuffix(" 00:00:00")
    return str(getattr(cell, "text", cell))


def _add_columns(sheet: Sheet) -> None:
    for key in (*FIRST_COLUMNS, *(key for row in sheet.rows for key in row.decided | row.shown)):
        sheet.column(key)
    sheet.column(row_record.HEADING, is_key=False)


def save(sheet: Sheet, target: Path, language: str) -> list[Finding]:
    """A file that has drawings which the new one lacks is not replaced without a copy."""
    earlier, data, findings = _earlier(sheet), _written(sheet, target, language), []
    if (kept := sheet.file) and (lost := sheet_drawings.lost(earlier, data)):
        if real_path(kept) == real_path(target):
            names = (target.with_stem(f"{target.stem}-{number}") for number in count(1))
            write_whole(kept := next(p for p in names if not os.path.lexists(p)), earlier)
        values = {"name": str(kept), "count": lost}
        findings.append(warning("sheet", str(target), "sheet.drawings-left", **values))
    write_whole(target, data)
    return findings


def _earlier(sheet: Sheet) -> bytes:
    with suppress(FileNotFoundError):
        return sheet.file.read_bytes() if sheet.file else b""
    return b""


def _written(sheet: Sheet, target: Path, language: str) -> bytes:
    _add_columns(sheet)
    is_csv = target.suffix.lower() == ".csv"
    return _as_csv(sheet) if is_csv else as_xlsx(sheet, _lines(sheet), language)


def _lines(sheet: Sheet) -> Iterator[tuple[SheetRow, dict[int, str]]]:
    """Each row with the texts of all columns but the user's own."""
    places = {key: index for index, key in enumerate(sheet.columns) if key}
    last = sheet.table.header.index(row_record.HEADING)
    for row in sheet.rows:
        path, shown = _text(row.path, "path"), dict(row.shown)
        decided = {key: _text(cell, key) for key, cell in row.decided.items()}
        short = {key: text for key, text in decided.items() if len(text) < 300}
        record = row_record.RowRecord(path, shown, short, row.prefilled)
        # What a cell cannot hold stays with the rule that set it.
        while shown and max(map(len, (record.packed(), *shown.values()))) > _CELL_LENGTH:
            del shown[max(shown, key=lambda key: len(shown[key]))]
        texts = {places[key]: text for key, text in ({"path": path} | shown | decided).items()}
        yield row, texts | {last: record.packed() if path else ""}


def _as_csv(sheet: Sheet) -> bytes:
    table = sheet.table
    rows = [[_text(cell, "text") for cell in line] for line in table.above if line[:1] != ["sep="]]
    rows.append(table.header)
    for row, texts in _lines(sheet):
        texts |= {index: _text(cell, "text") for index, cell in row.others.items()}
        rows.append([texts.get(index, "") for index in range(len(table.header))])
    return cells.as_csv(rows)
