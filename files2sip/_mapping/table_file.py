"""The header and the rows of a workbook or a CSV file."""

import csv
import io
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from files2sip._mapping import workbooks
from files2sip._mapping.decoding import CONTAINER_STARTS, decode, read_limited
from files2sip._mapping.document import Place
from files2sip._standard.findings import Finding, MappingError, Unfit
from files2sip._wording.text import Text

_HEADER_WITHIN = 30
_SEPARATORS = ";,\t|"


class Table(NamedTuple):
    """`rows` follow the header; each comes with the number that a spreadsheet shows for it."""

    header: list[str]
    header_line: int
    rows: list[tuple[int, list[Any]]]


def read_table(path: Path, is_key: Callable[[str], bool], findings: list[Finding]) -> Table:
    """The first table that has a header cell for which `is_key` holds."""
    data = read_limited(path, workbooks.MAX_BYTES)
    try:
        if data.startswith(CONTAINER_STARTS):
            grids = workbooks.read(data)
        else:
            grids = list(_delimited(decode(data, str(path), findings), is_key))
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
            below = enumerate(grid[index + 1 :], index + 2)
            rows = [(line, cells) for line, cells in below if cells != row]  # a repeated header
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
