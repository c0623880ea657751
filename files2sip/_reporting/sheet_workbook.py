"""A sheet as an XLSX file: a new one, or the user's own with its rows replaced."""

import io
import warnings
from collections.abc import Iterable
from contextlib import suppress
from copy import copy
from typing import Any
from zipfile import BadZipFile

from files2sip._mapping import row_record
from files2sip._mapping.cell_text import guarded, letters
from files2sip._mapping.keys import ROLES
from files2sip._mapping.sheet import fact_headings
from files2sip._mapping.sheet_table import Row, Sheet
from files2sip._system.libraries import load_openpyxl
from files2sip._wording.text import Text, visible

_WIDTHS = {"path": 55, "titel": 45, "as": 10, "nummer": 10, "reason": 25, "replace": 25}
_OFFERED = {"as": ROLES, "policy": ("skip", "keep", "refuse")}


def as_xlsx(sheet: Sheet, lines: Iterable[tuple[Row, dict[int, str]]], language: str) -> bytes:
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
            cell.value = guarded(text) or None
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
    for number, (row, texts) in enumerate(lines, sheet.table.header_line + 1):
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

    book: Any = None
    # It may be absent, or a CSV, XLS or ODS file, of which only the cells can be kept.
    with suppress(OSError, BadZipFile, KeyError), warnings.catch_warnings(action="ignore"):
        book = load_workbook(io.BytesIO(sheet.file.read_bytes())) if sheet.file else None
    if book is None:
        book = Workbook(write_only=True)
        return book, book.create_sheet("Dossiers"), {}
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
    for group in list(tab.column_dimensions.values()):  # Excel refuses columns that overlap
        start, end, group.max = group.min, min(group.max, len(sheet.columns)), group.min
        for column in (tab.column_dimensions[letters(index)] for index in range(start, end)):
            column.width, column.hidden = group.width, group.hidden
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
    ours = [str(check.sqref).partition(":")[0] for check in checks]
    given = tab.data_validations.dataValidation
    theirs = [check for check in given if not any(cell in check.sqref for cell in ours)]
    tab.data_validations.dataValidation = [*theirs, *checks]
