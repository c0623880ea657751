"""Reads OpenDocument spreadsheets, zipped or flat, and those of OpenOffice.org 1."""

import re
import zipfile
from typing import IO, Any

from lxml import etree

from files2sip._preparing.tables import workbook
from files2sip._preparing.tables.workbook import (
    Cell,
    IsoMoment,
    Remark,
    Workbook,
    Worksheet,
    reference_of,
)
from files2sip._system.xml import SAFE, local_name

NAMESPACE = b"urn:oasis:names:tc:opendocument"
"""How a flat file is told by its first bytes."""

_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_SHAPES = ("custom-shape", "rect", "line", "ellipse", "circle", "polygon", "path", "connector")
_CONTROLS = ("checkbox", "radio", "listbox", "combobox", "text", "textarea", "formatted-text")
_MOST_SPACES = 1 << 16
_SPACING = {"tab": "\t", "tab-stop": "\t", "line-break": "\n"}
_CHART = "application/vnd.oasis.opendocument.chart"


def read_ods(path: str) -> Workbook:
    book = Workbook(leap_1900=False)
    if not zipfile.is_zipfile(path):
        with open(path, "rb") as stream:
            _read(stream, book)
        return book
    with zipfile.ZipFile(path) as archive, archive.open("content.xml") as content:
        _read(content, book)
        if "META-INF/manifest.xml" in archive.namelist():
            manifest = archive.read("META-INF/manifest.xml")
            book.drawings[workbook.CHARTS] = manifest.count(f'"{_CHART}"'.encode())
    return book


def _attributes(element: Any) -> dict[str, str]:
    """By local name, since the namespaces changed between versions. The first one counts."""
    return {key.rpartition("}")[2]: value for key, value in reversed(element.items())}


def _read(stream: IO[bytes], book: Workbook) -> None:
    tags = "{*}table", "{*}table-row", "{*}shapes", "{*}forms"
    depth = row = 0
    events = etree.iterparse(stream, ("start", "end"), tag=tags, huge_tree=True, **SAFE)
    for event, element in events:
        name = local_name(element)
        if name == "table":  # a chart or a shape may hold a table of its own
            depth += 1 if event == "start" else -1
            if event == "start" and depth == 1:
                is_sheet = local_name(element.getparent()) in ("spreadsheet", "body")
                sheet, row = Worksheet(_attributes(element).get("name", "")), 0
                if is_sheet and not re.match(r"'.*'#", sheet.name):  # the cache of a linked file
                    book.sheets.append(sheet)
        elif event == "end" and depth == 1:
            if name == "shapes":
                _read_drawings(element, sheet, book)
            elif name == "forms":
                controls = element.iter(*(f"{{*}}{kind}" for kind in _CONTROLS))
                book.drawings[workbook.CONTROLS] += sum(1 for _ in controls)
            else:
                rows = int(_attributes(element).get("number-rows-repeated", 1))
                _read_row(element, range(row, row := row + rows), sheet, book)
            element.clear()


def _read_row(element: Any, rows: range, sheet: Worksheet, book: Workbook) -> None:
    column = 0
    for entry in element.iterchildren("{*}table-cell", "{*}covered-table-cell"):
        given = _attributes(entry)
        columns = range(column, column := column + int(given.get("number-columns-repeated", 1)))
        if cell := _cell(given, entry):
            book.check_size(len(rows) * len(columns))
            sheet.cells.update({(down, across): cell for down in rows for across in columns})
        for note in entry.iter("{*}annotation", "{*}a"):
            where = reference_of((rows.start, columns.start))
            if (address := _attributes(note).get("href")) is None:
                sheet.remarks.append(Remark(workbook.COMMENT, _paragraphs(note), where))
            elif address.startswith(("http", "mailto:")):  # XLSX has one link for each cell
                sheet.remarks.append(Remark(workbook.LINK, address, where))
        if len(entry) > 1 or not cell:
            _read_drawings(entry, sheet, book)


def _cell(given: dict[str, str], entry: Any) -> Cell | None:
    kind, formula, shown = given.get("value-type"), given.get("formula"), _paragraphs(entry)
    if formula and re.fullmatch(r"#[A-Z/0]+[!?]?|Err:\d+", shown):
        return Cell(shown, None, formula)
    if kind in ("float", "percentage", "currency") and "value" in given:
        return Cell(float(given["value"]), None, formula, shown)
    if kind == "date" and "date-value" in given:
        return Cell(IsoMoment(given["date-value"]), None, formula)
    if kind == "time" and (span := _DURATION.fullmatch(given.get("time-value", ""))):
        parts = zip(span.groups()[1:], (1, 24, 1440, 86_400), strict=True)
        days = sum(float(amount or 0) / a_day for amount, a_day in parts)
        return Cell(-days if span[1] else days, None, formula)
    if kind == "boolean":
        return Cell(given.get("boolean-value") == "true", None, formula)
    text = given.get("string-value") or shown
    return Cell(text, None, formula) if text or (formula and (kind or len(entry))) else None


def _paragraphs(holder: Any) -> str:
    return "\n".join(map(_text, holder.iterchildren("{*}p", "{*}h"))) if len(holder) else ""


def _text(element: Any) -> str:
    text = element.text or ""
    for child in element:
        if (name := local_name(child)) == "s":
            text += " " * min(int(_attributes(child).get("c", 1)), _MOST_SPACES)
        else:
            text += _SPACING.get(name) or _text(child)
        text += child.tail or ""
    return str(text)


def _read_drawings(holder: Any, sheet: Worksheet, book: Workbook) -> None:
    for element in holder:
        name = local_name(element)
        if name in ("g", "a"):
            _read_drawings(element, sheet, book)
        elif name in _SHAPES or (name == "frame" and element.find("{*}text-box") is not None):
            book.drawings[workbook.SHAPES] += 1
            if text := "\n".join(map(_text, element.iter("{*}p"))).strip():
                sheet.remarks.append(Remark(workbook.TEXT_BOX, text))
        elif name == "frame" and len(element):
            book.drawings[workbook.PICTURES] += local_name(element[0]) == "image"
            book.drawings[workbook.CHARTS] += element.find(".//{*}plot-area") is not None
