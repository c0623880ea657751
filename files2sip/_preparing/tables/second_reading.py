"""Reads a spreadsheet without LibreOffice, where there is a reader for its format."""

import re
import zipfile
from collections.abc import Callable
from datetime import date, time, timedelta
from functools import partial

from files2sip._formats.mime import OLE_START, ZIP_START
from files2sip._preparing.route import Source
from files2sip._preparing.tables import workbook
from files2sip._preparing.tables.ods import NAMESPACE, read_ods
from files2sip._preparing.tables.workbook import Cell, IsoMoment, TooLarge, Workbook, Worksheet
from files2sip._preparing.tables.xls import read_xls
from files2sip._preparing.tables.xlsx import read_xlsx
from files2sip._standard.findings import Error

_BIFF_STARTS = (b"\x09\x00", b"\x09\x02", b"\x09\x04", b"\x09\x08")


def parts_of(path: str) -> list[str]:
    """The names inside a ZIP or compound file."""
    import olefile

    try:
        with open(path, "rb") as file:
            if file.read(8) == OLE_START:
                return ["/".join(name) for name in olefile.OleFileIO(file).listdir()]
            return zipfile.ZipFile(file).namelist()
    except Exception:  # most old formats are neither
        return []


def read_workbook(source: Source, result: Workbook | None = None) -> Workbook | None:
    """None if no reader knows the format, or if only LibreOffice can make sense of the file."""
    for reader in _readers(source, result):
        try:
            return reader(source.path)
        except (TooLarge, Error, MemoryError, KeyboardInterrupt, SystemExit):
            raise
        except BaseException:  # a panic in calamine is no Exception
            continue
    return None


def _readers(source: Source, result: Workbook | None) -> list[Callable[[str], Workbook | None]]:
    with open(source.path, "rb") as file:
        head = file.read(4096)
    parts = parts_of(source.path)
    calamine = [partial(_read_with_calamine, parts, result)] if result else []
    if "content.xml" in parts or NAMESPACE in head:
        return [read_ods]
    if head.startswith(ZIP_START):
        return [*calamine] if "xl/workbook.bin" in parts else [read_xlsx, *calamine]
    if head.startswith((OLE_START, *_BIFF_STARTS)):
        return [partial(read_xls, encoding=source.encoding), *calamine]
    return []


def _read_with_calamine(parts: list[str], result: Workbook, path: str) -> Workbook | None:
    """calamine lays each sheet out as a full rectangle, so `result` must show that they fit."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    for cells in (sheet.cells for sheet in result.sheets if sheet.cells):
        if max(r for r, _ in cells) * max(c for _, c in cells) > workbook.MOST_CELLS:
            return None
    book = Workbook(has_empty_results=False, has_errors=False)
    book.drawings[workbook.CHARTS] = sum(bool(re.match(r"xl/charts/chart\d", p)) for p in parts)
    with open(path, "rb") as file, CalamineWorkbook.from_filelike(file) as source:
        for about in source.sheets_metadata:
            if about.typ == SheetTypeEnum.WorkSheet:
                rows = source.get_sheet_by_name(about.name).to_python(skip_empty_area=False)
                book.sheets.append(sheet := Worksheet(about.name))
                for row, values in enumerate(rows):
                    found = ((column, v) for column, v in enumerate(values) if v != "")
                    sheet.cells.update({(row, column): _cell(v) for column, v in found})
    return book


def _cell(value: float | str | date | time | timedelta) -> Cell:
    if isinstance(value, timedelta):
        return Cell(value / timedelta(days=1))
    if isinstance(value, date | time):
        return Cell(IsoMoment(value.isoformat()))
    return Cell(value if isinstance(value, bool | str) else float(value))
