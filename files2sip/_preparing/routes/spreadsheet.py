"""Judges the workbook that LibreOffice made of a spreadsheet, and turns it into CSV."""

import csv
import datetime
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import Any

from files2sip._mapping.profile import FormatList
from files2sip._preparing.documents.survey import PART_BYTES, features_in, survey
from files2sip._preparing.route import Draft, Route, Source
from files2sip._programs import libreoffice
from files2sip._programs.libreoffice import LIBREOFFICE
from files2sip._programs.running import version_of
from files2sip._standard.findings import Unfit
from files2sip._wording.text import Text

_IN_SHEETS = {
    "formulas": re.compile(rb"</f>"),
    "recalculated": re.compile(rb"<f[ >][^<]*?\b(?:TODAY|NOW|RAND|RANDBETWEEN|CELL|INFO)\("),
    "display": re.compile(rb"<hyperlink "),
}
_UNIT = re.compile(r'"[^"]*[^\W\d][^"]*"|\[\$[^-\]]|[€£]|\\[^\W\d]')


def _judge(source: str, result: str, *, as_csv: bool) -> Draft:
    from openpyxl import load_workbook

    losses = survey(source).features - {"hidden"}
    with open(result, "rb") as file, warnings.catch_warnings(action="ignore"):
        try:
            book = load_workbook(file, read_only=True, data_only=True)
        except Exception as fault:
            raise Unfit("convert.unreadable-result", cause=fault) from None
        if len(book.sheetnames) < (expected := _count_sheets(source)):
            raise Unfit("convert.differs-sheets", before=expected, after=len(book.sheetnames))
        held = _held_by(result)
        if not as_csv:
            losses = losses - {"comments"} | held & {"recalculated"}
            return Draft(
                {".xlsx": result},
                version_of(LIBREOFFICE),
                [Text(f"loss.{loss}") for loss in sorted(losses)],
            )
        stored = _stored_results(source, result) if "recalculated" in held else None
        losses |= held if stored is None else held - {"recalculated"}
        files = {}
        for number, sheet in enumerate(book.worksheets):
            rows = _rows(sheet, (stored or {}).get(sheet.title, {}), losses)
            if _write_csv(rows, path := f"{result}.{number}.csv"):
                files[f"_{sheet.title}.csv"] = path
    if not files:
        raise Unfit("convert.no-cells")
    return Draft(files, version_of(LIBREOFFICE), [Text(f"loss.{loss}") for loss in sorted(losses)])


def _count_sheets(source: str) -> int:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    with suppress(Exception), open(source, "rb") as file:  # it reads only Excel and ODS
        sheets = CalamineWorkbook.from_filelike(file).sheets_metadata
        return sum(sheet.typ == SheetTypeEnum.WorkSheet for sheet in sheets)
    return 0


def _stored_results(source: str, result: str) -> dict[str, dict[tuple[int, int], object]] | None:
    """The results of the formulas as the source has them, since TODAY() has moved on."""
    from openpyxl import load_workbook
    from python_calamine import CalamineWorkbook

    with suppress(Exception), open(source, "rb") as old, open(result, "rb") as new:
        book = CalamineWorkbook.from_filelike(old)
        stored: dict[str, dict[tuple[int, int], object]] = {}
        for sheet in load_workbook(new, read_only=True).worksheets:
            values = book.get_sheet_by_name(sheet.title).to_python(skip_empty_area=False)
            cells = (cell for row in sheet.iter_rows() for cell in row if cell.data_type == "f")
            places = [(cell.row, cell.column) for cell in cells]
            stored[sheet.title] = {(r, c): values[r - 1][c - 1] for r, c in places}
        return stored
    return None


def _rows(
    sheet: Any, stored: dict[tuple[int, int], object], losses: set[str]
) -> Iterator[list[object]]:
    """The values in full, not their rounded display. A unit that is lost goes into `losses`."""
    for row in sheet.iter_rows():
        values: list[object] = []
        for cell in row:
            value = cell.value
            if value is not None and stored.get((cell.row, cell.column), "") != "":
                value = stored[cell.row, cell.column]
            if type(value) in (int, float):
                has_unit, width = _read_format(cell.number_format)
                if has_unit:
                    losses.add("display")
                if value % 1 == 0 and abs(value) < 1e15:
                    value = f"{int(value):0{width}}"  # an account number keeps its zeros
            values.append(_plain(value))
        yield values


@lru_cache(maxsize=1024)
def _read_format(form: str) -> tuple[bool, int]:
    """Whether a number format adds a unit, and to how many digits it pads with zeros."""
    return _UNIT.search(form) is not None, len(form) if set(form) == {"0"} else 0


def _write_csv(rows: Iterator[list[object]], path: str) -> bool:
    """False for a sheet without any value."""
    blank, written = 0, False
    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        for row in rows:
            if all(cell is None for cell in row):
                blank += 1
                continue
            writer.writerows([[""] * len(row)] * blank)
            writer.writerow(row)
            blank, written = 0, True
    return written


def _plain(cell: object) -> object:
    if isinstance(cell, datetime.datetime):
        return cell.isoformat().removesuffix("T00:00:00")
    if isinstance(cell, datetime.timedelta):
        minutes, seconds = divmod(round(abs(cell.total_seconds()), 3), 60)
        clock = f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}".removesuffix(".000")
        return "-" * (cell.days < 0) + clock
    return cell


def _held_by(workbook: str) -> set[str]:
    """What the workbook has and CSV cannot hold."""
    with zipfile.ZipFile(workbook) as archive:
        names = archive.namelist()
        held = features_in(names)
        if any(name.startswith(("xl/charts/", "xl/media/")) for name in names):
            held.add("drawings")
        for name in (name for name in names if name.startswith("xl/worksheets/sheet")):
            with archive.open(name) as part:
                while chunk := part.read(PART_BYTES):
                    held.update(loss for loss, sign in _IN_SHEETS.items() if sign.search(chunk))
    return held


class _Spreadsheets(Route):
    needs = (LIBREOFFICE,)
    batch = 50

    def makes(self, formats: FormatList) -> str:
        return ".xlsx" if "fmt/214" in formats.accepted else ".csv"

    def convert_all(self, sources: list[Source]) -> Iterator[Draft | Unfit]:
        paths, as_csv = [s.path for s in sources], self.makes(sources[0].formats) == ".csv"
        results = libreoffice.convert("spreadsheet", paths, max(s.seconds for s in sources))
        for path, result in zip(paths, results, strict=True):
            try:
                yield result if isinstance(result, Unfit) else _judge(path, result, as_csv=as_csv)
            except Unfit as unfit:
                yield unfit


ROUTE = _Spreadsheets()
