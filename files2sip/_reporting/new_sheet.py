"""The sheet that `plan --sheet` writes: a row for each position and dossier, ready to edit."""

import io
from collections import Counter
from typing import Any

from files2sip._planning.plan import DERIVED, Node, Plan, nodes_below
from files2sip._reporting import cells
from files2sip._reporting.ledger import totals
from files2sip._standard.dictionary import EXTRA
from files2sip._standard.levels import unit_fields
from files2sip._standard.model import written
from files2sip._wording.text import Text, byte_size, visible

_ALWAYS = (
    *("nummer", "titel", "aktenzeichen", "entstehungszeitraum", "entstehungszeitraumAnmerkung"),
    *("inhalt", "schutzfristenkategorie", "schutzfrist", "datenschutz", "oeffentlichkeitsstatus"),
    "bemerkung",
)
_CELL_LENGTH = 32_000
_WIDTHS = {"path": 55, "titel": 45, "as": 10, "nummer": 10}


def rows_of(plan: Plan, language: str) -> list[list[str]]:
    """Derived values go into the columns in brackets, which are never read back.

    In a field's own column they would count as given, and stop following the files.
    """
    classification = plan.whole.submission.children[-1]
    assert isinstance(classification, Node)
    nodes = [n for n in nodes_below(classification)[1:] if n.level != "document" or _from_sheet(n)]
    keys = Counter(visible(node.key) for node in nodes)
    values = {node: _cells(node) for node in nodes if keys[visible(node.key)] == 1}
    used = {name for row in values.values() for name in row}
    columns = [*_ALWAYS, *(name for name in unit_fields() if name in used and name not in _ALWAYS)]
    columns += sorted(used - set(columns))
    facts = [
        f"({Text(f'term.{key}').render(language)})" for key in ("found-period", "files", "size")
    ]
    rows, sums = [["path", "as", *columns, *facts]], totals(classification)
    for node, row in values.items():
        files, size, _ = sums[node]
        found = f"[{node.period}]" if node.origins.get("entstehungszeitraum") is DERIVED else ""
        own = (row.get(column, "") for column in columns)
        rows.append([visible(node.key), node.level, *own, found, str(files), byte_size(size)])
    return rows + _sheet_only(plan, rows[0], {row[0] for row in rows})


def _from_sheet(node: Node) -> bool:
    return node.origins["as"].key == "origin.row"


def _cells(node: Node) -> dict[str, str]:
    row: dict[str, str] = {}
    for name, value in node.fields.items():
        if isinstance(value, dict):
            row |= {f"{EXTRA}.{key}": text for key, text in value.items()}
        elif node.origins.get(name) is not DERIVED and (name, value) != (
            "erscheinungsform",
            "digital",
        ):
            row[name] = "" if isinstance(value, list) and ";" in "".join(value) else written(value)
    # What a cell cannot hold stays with the rule that set it.
    return {name: text for name, text in row.items() if len(text) < _CELL_LENGTH}


def _sheet_only(plan: Plan, header: list[str], present: set[str]) -> list[list[str]]:
    """Rows that skip an entry, or give it no level, have no unit but must stay."""
    kept = [row for row in plan.mapping.rows if row.role in ("skip", "folder")]
    return [
        [row.written, row.role or "", *[""] * (len(header) - 2)]
        for row in kept
        if row.written not in present
    ]


def as_xlsx(rows: list[list[str]], language: str) -> bytes:
    """Every cell is text, so that Excel leaves 1.10, 010 and =SUM(A1) alone."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.datavalidation import DataValidation

    book = Workbook(write_only=True)
    sheet, header = book.create_sheet("Dossiers"), rows[0]
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(header))}{len(rows)}"
    for index, heading in enumerate(header, 1):
        column = sheet.column_dimensions[get_column_letter(index)]
        column.width, column.number_format = _WIDTHS.get(heading, max(len(heading) + 5, 14)), "@"
    derived = get_column_letter(len(header) - 2)
    sheet.data_validations.append(
        DataValidation(
            "custom",
            formula1="FALSE",
            sqref=f"{derived}2:{derived}{len(rows) + 1}",
            showErrorMessage=True,
            error=Text("sheet.not-read", value="").remedy(language),
        )
    )
    bold, grey = Font(bold=True), Font(color="FF6B7280")

    def cell(text: str, heading: str, is_header: bool) -> Any:
        made = WriteOnlyCell(sheet, cells.inert(text) if text[:1] == "'" else text or None)
        made.data_type, made.number_format = "s", "@"
        if is_header or heading.startswith("("):
            made.font = bold if is_header else grey
        return made

    for row in rows:
        sheet.append(
            [cell(text, heading, row is header) for text, heading in zip(row, header, strict=True)]
        )
    book.save(data := io.BytesIO())
    return data.getvalue()
