"""Reads the values of an XLSX as they are stored, however far apart its cells lie."""

import re
from collections.abc import Iterator
from typing import IO, Any

from lxml import etree

from files2sip._preparing.documents.zip_parts import Parts
from files2sip._preparing.tables import workbook
from files2sip._preparing.tables.workbook import (
    Cell,
    IsoMoment,
    Remark,
    Workbook,
    Worksheet,
    place_of,
)
from files2sip._system.xml import SAFE, local_name

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
# ECMA-376, 18.8.30: the formats without a definition, as far as they are no plain numbers.
_BUILT_IN = dict.fromkeys((*range(14, 18), 22, *range(27, 32), 36, *range(50, 59)), "yyyy-mm-dd")
_BUILT_IN |= dict.fromkeys((*range(18, 22), *range(32, 36), 45, 47), "h:mm:ss") | {46: "[h]:mm:ss"}
_DRAWN = {"chart": workbook.CHARTS, "pic": workbook.PICTURES}
_DRAWN |= dict.fromkeys(("sp", "cxnSp"), workbook.SHAPES)
_FORM_CONTROL = re.compile(rb"""ObjectType=["'](?:Checkbox|Radio|Edit|List|Drop)\b""")


def built_in_format(number: int) -> str:
    return _BUILT_IN.get(number, "General")


def read_xlsx(path: str) -> Workbook:
    with Parts(path) as parts:
        main = main_part(parts)
        root = parts.tree(main)
        book = Workbook(from_1904=bool(root.xpath("*[@date1904='1' or @date1904='true']")))
        book.leap_1900 = b"<Application>LibreOffice" not in parts.read("docProps/app.xml")
        strings, forms = list[str](), list[str]()
        for part in _linked(parts, main, "sharedStrings"):
            with parts.open(part) as stream:
                strings = [_text(item) for item in elements(stream, "{*}si")]
        for part in _linked(parts, main, "styles"):
            forms = _forms(parts.tree(part))
        sheet_parts = _linked(parts, main, "worksheet", "chartsheet")
        for entry in root.iterfind("{*}sheets/{*}sheet"):
            if (part := parts.target(main, _relation_of(entry))) in sheet_parts:
                book.sheets.append(sheet := Worksheet(_unescaped(entry.get("name")), part=part))
                _read_cells(parts, sheet, book, strings, forms)
                _read_attached_parts(parts, sheet, book)
    return book


def main_part(parts: Parts) -> str:
    return _linked(parts, "", "officeDocument")[0]


def _linked(parts: Parts, name: str, *kinds: str) -> list[str]:
    return [target for target in parts.linked(name, *kinds) if target in parts]


def elements(stream: IO[bytes], *tags: str) -> Iterator[Any]:
    """Each of these elements when it is complete; it is dropped afterwards."""
    for _, element in etree.iterparse(stream, tag=tags, huge_tree=True, **SAFE):
        yield element
        element.clear()
        while element.getprevious() is not None:
            del element.getparent()[0]


def _relation_of(element: Any) -> str:
    return next((value for key, value in element.items() if key.endswith("}id")), "")


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _text(item: Any) -> str:
    runs = (run for run in item.iter("{*}t") if not run.getparent().tag.endswith("}rPh"))
    return _unescaped("".join(run.text or "" for run in runs))


def _forms(styles: Any) -> list[str]:
    defined = styles.iterfind("{*}numFmts/{*}numFmt")
    own = {int(form.get("numFmtId")): form.get("formatCode") for form in defined}
    numbers = (int(style.get("numFmtId", 0)) for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return [own.get(number) or built_in_format(number) for number in numbers]


def _read_cells(
    parts: Parts, sheet: Worksheet, book: Workbook, strings: list[str], forms: list[str]
) -> None:
    row = -1
    with parts.open(sheet.part) as stream:
        for element in elements(stream, "{*}row", "{*}hyperlink", "{*}headerFooter"):
            if (name := local_name(element)) == "row":
                row, column = int(element.get("r", row + 2)) - 1, -1
                book.check_size()
                for entry in element:
                    column = place_of(entry.get("r"))[1] if entry.get("r") else column + 1
                    if len(entry) and (cell := _cell(entry, strings, forms)):
                        sheet.cells[row, column] = cell
            elif name == "headerFooter":
                for header in element:
                    sheet.add_header(_unescaped(header.text or ""))
            elif address := parts.address(sheet.part, _relation_of(element)):
                sheet.remarks.append(Remark(workbook.LINK, address, element.get("ref", "")))


def _read_attached_parts(parts: Parts, sheet: Worksheet, book: Workbook) -> None:
    sheet.has_pivot = bool(_linked(parts, sheet.part, "pivotTable"))
    for part in _linked(parts, sheet.part, "comments"):
        for comment in parts.tree(part).iter("{*}comment"):
            sheet.remarks.append(Remark(workbook.COMMENT, _text(comment), comment.get("ref")))
    for part in _linked(parts, sheet.part, "drawing"):
        _read_drawing(parts.tree(part), sheet, book)
        for chart in _linked(parts, part, "chart"):
            book.chart_parts[chart] += 1
            for shapes in _linked(parts, chart, "chartUserShapes"):
                _read_drawing(parts.tree(shapes), sheet, book)
    book.drawings[workbook.CONTROLS] += len(_linked(parts, sheet.part, "control"))  # ActiveX
    for part in _linked(parts, sheet.part, "vmlDrawing"):
        book.drawings[workbook.CONTROLS] += len(_FORM_CONTROL.findall(parts.read(part)))


def _cell(entry: Any, strings: list[str], forms: list[str]) -> Cell | None:
    """A formula without a stored result is no cell."""
    kind, stored, formula = entry.get("t", "n"), None, None
    for child in entry:
        if child.tag.endswith("}v"):
            stored = child.text
        elif child.tag.endswith("}f"):
            formula = child.text or ""
        elif child.tag.endswith("}is"):
            stored = _text(child)
    style = int(entry.get("s", 0))
    form = forms[style] if style < len(forms) else "General"
    if not stored:
        return Cell("", form, formula) if kind == "str" else None
    if kind == "n":
        return Cell(float(stored), form, formula)
    if kind == "b":
        return Cell(stored in ("1", "true"), form, formula)
    if kind == "d":
        return Cell(IsoMoment(stored), form, formula)
    text = strings[int(stored)] if kind == "s" else _unescaped(stored) if kind == "str" else stored
    return Cell(text, form, formula)


def _read_drawing(root: Any, sheet: Worksheet, book: Workbook) -> None:
    """What lies in alternate content is a control or an extension, and is not counted."""
    etree.strip_elements(root, "{*}AlternateContent")
    for anchor in root:
        drawn = list(anchor.iter(*(f"{{*}}{name}" for name in _DRAWN)))
        book.drawings.update(_DRAWN[local_name(element)] for element in drawn)
        book.grouped_charts += len(anchor.findall("{*}grpSp//{*}chart"))
        for shape in anchor.iter("{*}txBody"):
            if text := "\n".join(map(_text, shape.iter("{*}p"))).strip():
                sheet.remarks.append(Remark(workbook.TEXT_BOX, text))
        if drawn:
            row, column = sheet.drawn_to or (0, 0)
            rows = (int(number.text) for number in anchor.iterfind("*/{*}row"))
            columns = (int(number.text) for number in anchor.iterfind("*/{*}col"))
            sheet.drawn_to = max([row, *rows]), max([column, *columns])
