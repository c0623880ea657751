"""The cells of an XLSX, ODS or CSV file."""

import csv
import io
import re
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from files2sip._mapping.decoding import decode, read_limited
from files2sip._mapping.document import Place
from files2sip._standard.findings import Finding, MappingError, Unfit
from files2sip._system.files import cause_of
from files2sip._wording.text import Text, byte_size

_MAX_BYTES = 200_000_000
_MAX_UNPACKED = 1_000_000_000
_MAX_CELLS = 50_000_000
_HEADER_WITHIN = 30
_SEPARATORS = ";,\t|"


class Table(NamedTuple):
    """`rows` follow the header; each comes with the number that a spreadsheet shows for it."""

    header: list[str]
    header_line: int
    rows: list[tuple[int, list[Any]]]


class Broken(NamedTuple):
    """A cell that holds an error, or a formula that was never calculated."""

    text: str


def read_table(path: Path, is_key: Callable[[str], bool], findings: list[Finding]) -> Table:
    """The first table that has a header cell for which `is_key` holds."""
    data = read_limited(path, _MAX_BYTES)
    binary = data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))
    try:
        grids = _workbook(data) if binary else _delimited(decode(data, str(path), findings), is_key)
        tables = [table for grid in grids if (table := _table(grid, is_key))]
    except Unfit as unfit:
        raise MappingError(Place(str(path)).finding(unfit.text)) from None
    if not tables:
        raise MappingError(Place(str(path)).finding(Text("sheet.no-header")))
    if len(tables) > 1:
        findings.append(Place(str(path)).finding(Text("sheet.several"), "warning", "sheet"))
    return tables[0]


def _table(grid: list[list[Any]], is_key: Callable[[str], bool]) -> Table | None:
    for index, row in enumerate(grid[:_HEADER_WITHIN]):
        if any(isinstance(cell, str) and is_key(cell) for cell in row):
            rows = list(enumerate(grid[index + 1 :], index + 2))
            return Table([str(cell).strip() for cell in row], index + 1, rows)
    return None


def _delimited(text: str, is_key: Callable[[str], bool]) -> Iterator[list[list[Any]]]:
    def width(separator: str) -> int:
        """How many columns the header has when split this way."""
        rows = (next(csv.reader([line[:9999]], delimiter=separator), []) for line in start)
        return max((len(row) for row in rows if any(map(is_key, row))), default=0)

    start = text.split("\n", _HEADER_WITHIN)[:_HEADER_WITHIN]
    reader = csv.reader(io.StringIO(text), delimiter=max(_SEPARATORS, key=width), strict=True)
    try:
        yield list(reader)
    except csv.Error as fault:
        raise Unfit("sheet.unreadable", cause=f"{reader.line_num}: {fault}") from None


def _workbook(data: bytes) -> list[list[list[Any]]]:
    try:
        is_xlsx = False
        if data.startswith(b"PK"):
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                if sum(entry.file_size for entry in archive.infolist()) > _MAX_UNPACKED:
                    raise Unfit("file.too-large", limit=byte_size(_MAX_UNPACKED))
                is_xlsx = "xl/workbook.xml" in archive.namelist()
        return _excel(data) if is_xlsx else _other_workbook(data)
    except Unfit:
        raise
    except Exception as fault:  # the libraries raise what their parsers raise
        raise Unfit("sheet.unreadable", cause=cause_of(fault)) from None


def _other_workbook(data: bytes) -> list[list[list[Any]]]:
    from python_calamine import CalamineWorkbook

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets = (book.get_sheet_by_index(index) for index in range(len(book.sheet_names)))
    return [list(map(list, sheet.to_python(skip_empty_area=False))) for sheet in sheets]


def _excel(data: bytes) -> list[list[list[Any]]]:
    """Read with openpyxl, because calamine shows error cells and bare formulas as empty."""
    import warnings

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
                    raise Unfit("file.too-large", limit=byte_size(_MAX_BYTES))
                grid.append([_cell(*cells) for cells in zip(*rows, strict=True)])
            grids.append(grid)
    return grids


def _cell(result: Any, formula: Any) -> Any:
    if result.data_type == "e":
        return Broken(str(result.value))
    if result.value is None:
        uncalculated = formula.data_type == "f" and result.data_type == "n"
        return Broken(str(formula.value)) if uncalculated else ""
    if isinstance(result.value, int) and re.fullmatch("00+", result.number_format or ""):
        return f"{result.value:0{len(result.number_format)}}"  # as the user sees it
    return result.value
