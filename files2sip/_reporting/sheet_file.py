"""Saves a sheet as XLSX or CSV, with everything that the user has put into it."""

import datetime
import io
import os
import warnings
from collections.abc import Iterator, Mapping
from contextlib import suppress
from copy import copy
from pathlib import Path
from typing import Any

from files2sip._mapping import row_record
from files2sip._mapping.cell_text import as_written, letters
from files2sip._mapping.keys import ROLES, PackageOptions
from files2sip._mapping.sheet import fact_headings, rules_of
from files2sip._mapping.sheet_columns import key_of
from files2sip._mapping.sheet_table import Row, Sheet, open_sheet
from files2sip._reporting import cells
from files2sip._standard.findings import Finding, MappingError, Unfit, error, has_errors
from files2sip._system.files import write_whole
from files2sip._system.libraries import load_openpyxl
from files2sip._wording.text import Text, visible

FIRST_COLUMNS = (
    *("path", "as", "nummer", "titel", "position", "dossier"),
    *("reason", "policy", "convert", "replace"),
)
_CELL_LENGTH = 32_000
_WIDTHS = {"path": 55, "titel": 45, "as": 10, "nummer": 10, "reason": 25, "replace": 25}
_OFFERED = {"as": ROLES, "policy": ("skip", "keep", "refuse")}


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

    None or an empty text clears a decision. If a value is unfit, nothing is written.
    """
    check_format(path)
    package = package or PackageOptions.model_validate({})
    sheet = open_sheet(path, package.type, []) if os.path.exists(path) else Sheet(path)
    rows, changed = rows_by_path(sheet), []
    for label, wanted in decisions.items():
        row = rows.get(label := visible(label)) or Row(label)
        if label not in rows:
            sheet.rows.append(row)
        for heading, value in wanted.items():
            if (key := key_of(heading, package.type)) in (None, "path"):
                raise MappingError(
                    error("usage", label, "sheet.unknown-column", name=heading, hint="")
                )
            if value:
                row.shown.pop(key, None)
                row.decided[key] = "\n".join(map(visible, value.splitlines()))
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
    save(sheet, path, language)


def rows_by_path(sheet: Sheet) -> dict[str, Row]:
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


def save(sheet: Sheet, target: Path, language: str) -> None:
    _add_columns(sheet)
    is_csv = target.suffix.lower() == ".csv"
    write_whole(target, _as_csv(sheet) if is_csv else _as_xlsx(sheet, language))


def _lines(sheet: Sheet) -> Iterator[tuple[Row, dict[int, str]]]:
    """Each row with the texts of all columns but the user's own."""
    places = {key: index for index, key in enumerate(sheet.columns) if key}
    last = sheet.table.header.index(row_record.HEADING)
    for row in sheet.rows:
        path, shown = _text(row.path, "path"), dict(row.shown)
        decided = {key: _text(cell, key) for key, cell in row.decided.items()}
        short = {key: text for key, text in decided.items() if len(text) < 300}
        record = row_record.Record(path, shown, short, row.prefilled)
        # What a cell cannot hold stays with the rule that set it.
        while shown and max(map(len, (record.packed(), *shown.values()))) > _CELL_LENGTH:
            del shown[max(shown, key=lambda key: len(shown[key]))]
        texts = {places[key]: text for key, text in ({"path": path} | shown | decided).items()}
        yield row, texts | {last: record.packed() if path else ""}


def _as_csv(sheet: Sheet) -> bytes:
    def own(cell: Any) -> str:
        was_text = sheet.table.is_text and isinstance(cell, str)
        return str(cell) if was_text else _text(cell, "text")

    table = sheet.table
    rows = [[own(cell) for cell in line] for line in table.above if line[:1] != ["sep="]]
    rows.append(table.header)
    for row, texts in _lines(sheet):
        texts |= {index: own(cell) for index, cell in row.others.items()}
        rows.append([texts.get(index, "") for index in range(len(table.header))])
    return cells.as_csv(rows)


def _as_xlsx(sheet: Sheet, language: str) -> bytes:
    """Our cells are text, so that Excel leaves 1.10, 010 and =SUM(A1) alone."""
    load_openpyxl()
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font

    book, tab, before = _emptied_workbook(sheet)
    _arrange(tab, sheet, language)

    def made(value: Any, font: Any = None) -> Any:
        cell = WriteOnlyCell(tab)
        if isinstance(value, str):
            text = "\n".join(map(visible, value.replace("\t", " ").split("\n")))
            cell.value = cells.inert(text) if text[:1] == "'" else text or None
            cell.data_type, cell.number_format = "s", "@"
        else:
            cell.value = getattr(value, "text", value)
        if font:
            cell.font = font
        return cell

    header, bold, grey = sheet.table.header, Font(bold=True), Font(color="FF6B7280")
    for line in () if before else sheet.table.above:
        tab.append(list(map(made, line)))
    tab.append([made(heading, bold) for heading in header])
    fonts = [grey if heading.startswith("(") else None for heading in header]
    for number, (row, texts) in enumerate(_lines(sheet), sheet.table.header_line + 1):
        values = row.others | texts
        line = [made(values.get(index, ""), font) for index, font in enumerate(fonts)]
        for index, cell in enumerate(line):
            if old := before.get((row.line, index)):
                _carry(old, cell, number, is_own=not sheet.columns[index] and index in row.others)
        tab.append(line)
    book.save(data := io.BytesIO())
    return data.getvalue()


def _emptied_workbook(sheet: Sheet) -> tuple[Any, Any, dict[tuple[int, int], Any]]:
    """The user's workbook with its other tabs, or a new one; the tab; and its former cells."""
    from openpyxl import Workbook, load_workbook

    if not (sheet.table.rows and sheet.file and sheet.file.suffix.lower() == ".xlsx") or (
        sheet.table.is_text
    ):
        book = Workbook(write_only=True)
        return book, book.create_sheet("Dossiers"), {}
    with warnings.catch_warnings(action="ignore"):
        book = load_workbook(io.BytesIO(sheet.file.read_bytes()))
    tab, first = book.worksheets[sheet.table.tab], sheet.table.header_line
    for merged in [merged for merged in tab.merged_cells.ranges if merged.max_row >= first]:
        tab.unmerge_cells(merged.coord)
    before = {
        (cell.row, cell.column - 1): copy(cell) for row in tab[first : tab.max_row] for cell in row
    }
    tab.delete_rows(first, tab.max_row)
    for _ in range(first - 1 - tab._current_row):  # empty rows above the header
        tab.append([])
    for line in tab.row_dimensions.values():
        line.hidden = False  # by a filter
    tab.auto_filter.filterColumn, tab.auto_filter.sortState = [], None
    tab.tables.clear()
    return book, tab, before


def _carry(old: Any, cell: Any, line: int, *, is_own: bool) -> None:
    """Colours and comments stay with their cell, and so do the formulas of an own column."""
    from openpyxl.formula.translate import Translator

    cell.fill, cell.font, cell.border = copy(old.fill), copy(old.font), copy(old.border)
    cell.alignment, cell.comment = copy(old.alignment), copy(old.comment)
    if is_own:
        cell.number_format = old.number_format
        if old.data_type == "f" and isinstance(old.value, str):
            target = f"{old.column_letter}{line}"
            cell.value = Translator(old.value, old.coordinate).translate_formula(target)


def _arrange(tab: Any, sheet: Sheet, language: str) -> None:
    from openpyxl.worksheet.datavalidation import DataValidation

    header, first = sheet.table.header, sheet.table.header_line
    last = first + len(sheet.rows)
    tab.freeze_panes = f"B{first + 1}"
    tab.auto_filter.ref = f"A{first}:{letters(len(header) - 1)}{last}"
    checks, periods = [], fact_headings("period")
    for index, (key, heading) in enumerate(zip(sheet.columns, header, strict=True)):
        name = letters(index)
        if name not in tab.column_dimensions:
            width = 70 if heading in fact_headings("problem") else max(len(heading) + 5, 14)
            tab.column_dimensions[name].width = _WIDTHS.get(heading, width)
        if key:
            tab.column_dimensions[name].number_format = "@"
        if heading == row_record.HEADING:
            tab.column_dimensions[name].hidden = True
        area = f"{name}{first + 1}:{name}{last + 1}"
        if key in _OFFERED:
            checks.append(
                DataValidation("list", formula1=f'"{",".join(_OFFERED[key])}"', sqref=area)
            )
        elif heading in periods:
            advice = Text("sheet.not-read", value="").remedy(language)
            checks.append(
                DataValidation(
                    "custom", formula1="FALSE", sqref=area, showErrorMessage=True, error=advice
                )
            )
    ours = {check.formula1 for check in checks}
    theirs = [c for c in tab.data_validations.dataValidation if c.formula1 not in ours]
    tab.data_validations.dataValidation = [*theirs, *checks]
