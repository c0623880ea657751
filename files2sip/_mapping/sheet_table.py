"""A sheet's cells, sorted into decisions, what the plan has shown, and the user's own."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from files2sip._mapping import row_record
from files2sip._mapping.cell_text import guarded, letters, means, unguarded, was_rewritten
from files2sip._mapping.document import Location
from files2sip._mapping.row_record import RowRecord
from files2sip._mapping.sheet_columns import columns_of, is_path
from files2sip._mapping.table_file import HeadedTable, read_tables
from files2sip._standard.findings import Finding, MappingError, Severity
from files2sip._wording.text import Text

_ALWAYS_FILLED = {"as", "nummer", "titel"}  # by `plan --sheet`, in every format


@dataclass(eq=False)
class SheetRow:
    """`decided` and `shown` are by key, `others` by the index of the column.

    In a `prefilled` row, a decision may be a value that an earlier plan has filled in.
    """

    path: Any
    line: int = 0
    decided: dict[str, Any] = field(default_factory=dict)
    shown: dict[str, str] = field(default_factory=dict)
    others: dict[int, Any] = field(default_factory=dict)
    prefilled: bool = False


@dataclass
class Sheet:
    """`columns` has the key for each heading of `table`. Without `file`, the sheet is new."""

    file: Path | None = None
    table: HeadedTable = field(default_factory=lambda: HeadedTable([], 1, [], [], 0, is_text=False))
    columns: list[str | None] = field(default_factory=list)
    rows: list[SheetRow] = field(default_factory=list)

    @property
    def has_records(self) -> bool:
        return row_record.HEADING in self.table.header

    def column(self, heading: str, *, is_key: bool = True) -> int:
        """The index of a column, which is added at the end if it is not there."""
        header = self.table.header
        among: list[Any] = self.columns if is_key else header
        if heading not in among:
            if heading in header:  # the user's own column must not be taken for this one
                header[header.index(heading)] = f"({heading})"
            header.append(heading)
            self.columns.append(heading if is_key else None)
        return among.index(heading)


def open_sheet(path: Path, kind: str, findings: list[Finding]) -> Sheet:
    """`kind` is the type of the package."""
    table = _first_table(path, findings)
    table.header[:] = [h.lower() if h.lower() == row_record.HEADING else h for h in table.header]
    lines = (table.header, *(cells for _, cells in table.rows))
    width = max(at + 1 for cells in lines for at, cell in enumerate(cells) if cell != "")
    table.header[:] = [*table.header, *[""] * width][:width]
    columns = columns_of(table, Location(str(path), table.header_line), kind, findings)
    sheet = Sheet(path, table, columns)
    _Sorter(sheet, findings).sort()
    return sheet


def _first_table(path: Path, findings: list[Finding]) -> HeadedTable:
    tables = read_tables(path, lambda row: any(map(is_path, row)), findings)
    if not tables:
        raise MappingError(Location(str(path)).finding(Text("sheet.no-header")))
    if len(tables) > 1:
        findings.append(Location(str(path)).finding(Text("sheet.several"), "warning", "sheet"))
    return tables[0]


class _Sorter:
    """Fills the sheet's rows, telling changed cells from unchanged ones by the records."""

    def __init__(self, sheet: Sheet, findings: list[Finding]) -> None:
        self._sheet, self._findings = sheet, findings
        self._at = sheet.table.header.index(row_record.HEADING) if sheet.has_records else -1
        self._said: set[tuple[str, Severity]] = set()

    def sort(self) -> None:
        sheet = self._sheet
        rows = [self._row(line, cells) for line, cells in sheet.table.rows]
        packed = {row: row.others.pop(self._at) for row in rows if self._at in row.others}
        own = {row: record for row, cell in packed.items() if (record := row_record.unpacked(cell))}
        # By path too, since sorting only some columns parts a row from its record.
        by_path = {record.path: record for record in own.values()}
        prefilled = not sheet.has_records and set(sheet.columns) >= _ALWAYS_FILLED
        for row in rows:
            record = own.get(row)
            if not (record and self._is_same(row.path, record.path, "path")):
                record = by_path.get(unguarded(str(row.path)))
            if record:
                self._compare(row, record)
            else:
                row.prefilled = prefilled or row in packed
                if row in packed and row not in own:
                    self._say(row, self._at, Text("sheet.record-damaged"), "warning")
        sheet.rows = [row for row in rows if row.path != "" or row.decided or row.others]

    def _row(self, line: int, cells: list[Any]) -> SheetRow:
        row = SheetRow("", line)
        for index, (key, cell) in enumerate(zip(self._sheet.columns, cells, strict=False)):
            if not str(cell).strip():
                continue
            if key == "path":
                row.path = cell
            elif key:
                row.decided[key] = cell
            else:
                row.others[index] = cell
        return row

    def _is_same(self, cell: Any, old: str, key: str) -> bool:
        return means(cell, old, key) or self._is_rewritten(cell, old, key)

    def _is_rewritten(self, cell: Any, old: str, key: str) -> bool:
        """A workbook's text cell is as it was typed."""
        at_risk = self._sheet.table.is_text or not isinstance(cell, str) or "?" in cell
        return at_risk and was_rewritten(cell, old, key)

    def _compare(self, row: SheetRow, record: RowRecord) -> None:
        row.prefilled = record.prefilled
        row.path = guarded(record.path)
        for key, cell in list(row.decided.items()):
            is_shown = key in record.shown
            if (old := record.shown.get(key) or record.decided.get(key)) is None:
                continue
            if not means(cell, old, key):
                if not self._is_rewritten(cell, old, key):
                    continue
                text = Text("sheet.rewritten", value=str(cell), old=old)
                at = self._sheet.columns.index(key)
                self._say(row, at, text, "note" if is_shown else "warning")
                row.decided[key] = guarded(old)
            if is_shown:
                row.shown[key] = old
                del row.decided[key]

    def _say(self, row: SheetRow, column: int, text: Text, severity: Severity) -> None:
        """Once for a column: a spreadsheet does to all its cells what it does to one."""
        if (name := letters(column), severity) not in self._said:
            self._said.add((name, severity))
            place = Location(str(self._sheet.file), row.line)
            self._findings.append(place.finding(text.about(f"{name}{row.line}"), severity, "sheet"))
