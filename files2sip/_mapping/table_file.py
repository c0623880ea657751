"""The header and the rows of a workbook or a CSV file."""

import csv
import io
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from files2sip._mapping import workbooks
from files2sip._mapping.document import Location
from files2sip._mapping.text_files import CONTAINER_STARTS, decode, read_limited
from files2sip._standard.findings import Finding, MappingError, Unfit

IsHeader: TypeAlias = Callable[[list[str]], bool]
_HEADER_WITHIN = 30
_DOCUMENT_STARTS = (b"%PDF-", b"{\\rtf")
_SEPARATORS = ";,\t|"


class HeadedTable(NamedTuple):
    """`rows` follow the header; each comes with the number that a spreadsheet shows for it."""

    header: list[str]
    header_line: int
    rows: list[tuple[int, list[Any]]]
    above: list[list[Any]]
    tab: int
    is_text: bool  # a CSV file, whose cells have no type


def read_tables(path: Path, is_header: IsHeader, findings: list[Finding]) -> list[HeadedTable]:
    """One for each tab that has a header near its top."""
    data = read_limited(path, workbooks.MAX_BYTES)
    is_text = not data.startswith(CONTAINER_STARTS)
    try:
        if data.startswith(_DOCUMENT_STARTS):
            raise Unfit("sheet.document")
        if is_text:
            grids = [_delimited(decode(data, str(path), findings), is_header)]
        else:
            grids = workbooks.read(data)
    except Unfit as unfit:
        raise MappingError(Location(str(path)).finding(unfit.text)) from None
    tables = []
    for tab, grid in enumerate(grids):
        for index, row in enumerate(grid[:_HEADER_WITHIN]):
            if is_header(header := [str(cell).strip() for cell in row]):
                below = enumerate(grid[index + 1 :], index + 2)
                rows = [(line, cells) for line, cells in below if cells != row]  # a repeated header
                tables.append(HeadedTable(header, index + 1, rows, grid[:index], tab, is_text))
                break
    return tables


def _delimited(text: str, is_header: IsHeader) -> workbooks.Grid:
    def width(separator: str) -> int:
        """How many columns the header has when split this way."""
        return max(
            map(len, filter(is_header, (split(line, separator) for line in start))), default=0
        )

    def split(line: str, separator: str) -> list[str]:
        return next(csv.reader([line[:9999]], delimiter=separator, skipinitialspace=True), [])

    start = text.split("\n", _HEADER_WITHIN)[:_HEADER_WITHIN]
    separator = max(_SEPARATORS, key=width)
    # `a, "b, c"` is typed by hand. Where no quote follows a space, a leading space is content.
    padded = f'{separator} "' in text
    reader = csv.reader(
        io.StringIO(text), delimiter=separator, strict=True, skipinitialspace=padded
    )
    try:
        return list(reader)
    except csv.Error as fault:
        raise Unfit("sheet.unreadable", cause=f"{reader.line_num}: {fault}") from None
