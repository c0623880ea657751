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
from files2sip._mapping.sheet_table import Sheet, SheetRow
from files2sip._system.libraries import load_openpyxl
from files2sip._wording.text import Text, visible

_WIDTHS = {"path": 55, "titel": 45, "as": 10, "nummer": 10, "reason": 25, "replace": 25}
_OFFERED = {"as": ROLES, "policy": ("skip", "keep", "refuse")}


def as_xlsx(sheet: Sheet, lines: Iterable[tuple[SheetRow, dict[int, str]]], language: str) -> bytes:
    """Our cells are text, so that Excel leaves 1.10, 010 and =SUM(A1) alone."""
    load_openpyxl()
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font

    book, tab, before = _emptied_workbook(sheet)
    _arrange(tab, sheet, language)

    def style_of(font: Any = None) -> Any:
        model = WriteOnlyCell(tab)
        model.number_format, model.font = "@", font or copy(model.font)
        return model._style

    # Styles are handed on whole: setting their parts for each cell is ten times slower.
    plain, bold, grey = map(style_of, (None, Font(bold=True), Font(color="FF6B7280")))

    def made(value: Any, style: Any = plain) -> Any:
        if not isinstance(value, str):
            return WriteOnlyCell(tab, getattr(value, "text", value))
        text = "\n".join(map(visible, value.replace("\t", " ").split("\n")))
        cell = WriteOnlyCell(tab, guarded(text) or None)
        cell.data_type, cell._style = "s", copy(style)
        return cell

    header = sheet.table.header
    for line in () if before else sheet.table.above:
        tab.append(list(map(made, line)))
    tab.append([made(heading, bold) for heading in header])
    styles = [grey if heading.startswith("(") else plain for heading in header]
    for number, (row, texts) in enumerate(lines, sheet.table.header_line + 1):
        values = row.others | texts
        line = [made(values.get(index, ""), style) for index, style in enumerate(styles)]
        for index, cell in enumerate(line):
            if old := before.get((row.line, index + 1)):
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
    before = {at: tab._cells.pop(at) for at in list(tab._cells) if at[0] >= first}
    tab._current_row = first - 1  # where `append` goes on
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
    if old.has_style:
        cell._style = copy(old._style)
    if old.comment:
        cell.comment = copy(old.comment)
    if not is_own and cell.number_format != "@":
        cell.number_format = "@"
    if is_own and old.data_type == "f" and isinstance(old.value, str):
        from openpyxl.formula.translate import Translator

        target = f"{old.column_letter}{line}"
        cell.value = Translator(old.value, old.coordinate).translate_formula(target)
        cell.number_format = old.number_format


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
