"""The cells of an XLSX, XLS or ODS file, as the user sees them."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from typing import IO, Any, NamedTuple, TypeAlias

from lxml import etree

from files2sip._mapping.cell_text import Broken, Month
from files2sip._standard.findings import Unfit
from files2sip._system import xml
from files2sip._system.libraries import load_openpyxl
from files2sip._wording.text import byte_size

Grid: TypeAlias = list[list[Any]]
MAX_BYTES = 200_000_000
_MAX_UNPACKED = 1_000_000_000
_MAX_CELLS = 50_000_000
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


class _Merged(NamedTuple):
    """Cells that are merged downwards. Rows and columns count from 0."""

    column: int
    top: int
    bottom: int


def read(data: bytes) -> list[Grid]:
    """One grid for each tab."""
    try:
        if not data.startswith(b"PK"):
            _check_whole(data)
            return _by_calamine(data)
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > _MAX_UNPACKED:
                raise Unfit("file.too-large", limit=byte_size(_MAX_UNPACKED))
            if "word/document.xml" in archive.namelist():
                raise Unfit("sheet.document")
            if "xl/workbook.xml" in archive.namelist():
                return _excel(data)
            grids = _by_calamine(data)
            if "content.xml" in archive.namelist():
                with archive.open("content.xml") as content:
                    _complete_ods(grids, content)
            return grids
    except (Unfit, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as fault:  # a panic in calamine is no Exception
        raise Unfit("sheet.damaged") from fault


def _check_whole(data: bytes) -> None:
    """Calamine panics on an XLS file that is cut short."""
    import olefile

    with olefile.OleFileIO(io.BytesIO(data)) as file:
        if file.exists("EncryptedPackage"):
            raise Unfit("sheet.encrypted")
        if file.exists("WordDocument"):
            raise Unfit("sheet.document")
        for name in filter(file.exists, ("Workbook", "Book")):
            if len(file.openstream(name).read()) < file.get_size(name):
                raise Unfit("sheet.damaged")
        used = (at for at, following in enumerate(file.fat) if following != olefile.FREESECT)
        if (max(used, default=0) + 2) * file.sectorsize > len(data) and len(data) % 64:
            raise Unfit("sheet.damaged")


def _spread(grid: Grid, merged: Iterable[_Merged]) -> Grid:
    """A merged cell's value stands in each of its rows."""
    for column, top, bottom in merged:
        if top < len(grid) and column < len(grid[top]):
            for row in grid[top + 1 : bottom + 1]:
                _put(row, column, grid[top][column])
    return grid


def _put(row: list[Any], column: int, value: object) -> None:
    row += [""] * (column + 1 - len(row))
    row[column] = value


def _by_calamine(data: bytes) -> list[Grid]:
    from python_calamine import CalamineWorkbook

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return [
        _spread(
            list(map(list, sheet.to_python(skip_empty_area=False))),
            (_Merged(start[1], start[0], end[0]) for start, end in sheet.merged_cell_ranges or ()),
        )
        for sheet in map(book.get_sheet_by_index, range(len(book.sheet_names)))
    ]


def _complete_ods(grids: list[Grid], content: IO[bytes]) -> None:
    """Add what calamine does not show of an ODS file: errors, formats and merged cells."""
    tab, top, merged = 0, 0, list[_Merged]()
    tags = (f"{_TABLE}table", f"{_TABLE}table-row")
    for _, element in etree.iterparse(content, tag=tags, **xml.SAFE):
        grid = grids[tab] if tab < len(grids) else []
        if element.tag == tags[0]:
            _spread(grid, merged)
            tab, top, merged = tab + 1, 0, []
            continue
        height, column = int(element.get(f"{_TABLE}number-rows-repeated", 1)), 0
        for cell in element:
            if (rows := int(cell.get(f"{_TABLE}number-rows-spanned", 1))) > 1:
                merged.append(_Merged(column, top, top + rows - 1))
            end = column + int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            if top < len(grid):
                grid[top][column:end] = [_ods_cell(cell, value) for value in grid[top][column:end]]
            column = end
        top += height
        element.clear()


def _ods_cell(cell: Any, value: Any) -> Any:
    shown = "".join(cell[-1].itertext()) if len(cell) else ""
    if cell.get(_CALC_TYPE) == "error":
        return Broken(shown)
    if type(value) in (int, float) and re.fullmatch(r"0\d+|.*%", shown):
        return shown
    if type(value) is float and value % 1 and re.fullmatch(r"\d+[.,]\d+0", shown):
        return shown.replace(",", ".")
    if isinstance(value, datetime.date) and len(words := re.findall(r"\w+", shown)) == 2:
        short_year = value.day == 1 and words[1] == f"{value:%y}"
        if short_year or str(value.year) in words:
            return Month(value.year, value.month, value.day)
    return value


def _excel(data: bytes) -> list[Grid]:
    """Read with openpyxl, because calamine shows error cells and bare formulas as empty."""
    load_openpyxl()
    from openpyxl import load_workbook

    with warnings.catch_warnings(action="ignore"):
        books = [
            load_workbook(io.BytesIO(data), read_only=True, data_only=calculated)
            for calculated in (True, False)
        ]
        grids, count = [], 0
        for results, formulas in zip(books[0].worksheets, books[1].worksheets, strict=True):
            results.reset_dimensions()
            formulas.reset_dimensions()
            grid = []
            for rows in zip(results.iter_rows(), formulas.iter_rows(), strict=True):
                if (count := count + len(rows[0])) > _MAX_CELLS:
                    raise Unfit("file.too-large", limit=byte_size(MAX_BYTES))
                grid.append([_cell(*cells) for cells in zip(*rows, strict=True)])
            grids.append(_spread(grid, _merged_in_excel(results)))
    return grids


def _merged_in_excel(sheet: Any) -> Iterator[_Merged]:
    """A read-only worksheet does not list its merged cells, so they are taken from its XML."""
    from openpyxl.utils import range_boundaries

    with sheet._get_source() as source:
        for _, element in etree.iterparse(source, tag=("{*}row", "{*}mergeCell"), **xml.SAFE):
            if element.tag.endswith("mergeCell"):
                column, top, _, bottom = range_boundaries(element.get("ref"))
                yield _Merged(column - 1, top - 1, bottom - 1)
            element.clear()


def _cell(result: Any, formula: Any) -> Any:
    if result.data_type == "e":
        return Broken(str(result.value))
    if result.value is None:
        uncalculated = formula.data_type == "f" and result.data_type == "n"
        return Broken(str(formula.value)) if uncalculated else ""
    return _as_shown(result.value, result.number_format or "")


def _as_shown(value: Any, form: str) -> Any:
    if type(value) is int and re.fullmatch("00+", form):
        return f"{value:0{len(form)}}"
    if type(value) is float and (places := re.fullmatch(r"0+\.(0+)", form)):
        shown = f"{value:0{len(form)}.{len(places[1])}f}"
        return shown if float(shown) == value else value
    if type(value) in (int, float) and form.endswith("%"):
        return f"{value * 100:g}%"
    if isinstance(value, datetime.date):
        letters = set(re.sub(r'\[[^]]*]|"[^"]*"', "", form).lower())
        if letters & set("dmy") == set("my"):
            return Month(value.year, value.month, value.day)
    return value
