"""Lays out the sheets with charts, pictures or shapes for a PDF, since CSV cannot hold those."""

from typing import Any

from lxml import etree

from files2sip._mapping.cell_text import letters
from files2sip._preparing.documents.zip_parts import Parts
from files2sip._preparing.tables.workbook import Place, Workbook
from files2sip._preparing.tables.xlsx import main_part
from files2sip._preparing.tables.xlsx_editing import rewrite
from files2sip._system.xml import local_name

_ROWS_A_PAGE = 120
_NEAR: Place = (_ROWS_A_PAGE, 30)  # cells up to here are printed along with the drawings
_A4 = "9"
_OF_PAGES = ("headerFooter", "rowBreaks", "colBreaks")


def copy_for_printing(path: str, book: Workbook) -> str:
    """Of an XLSX that LibreOffice wrote. No page edge runs down through a chart."""
    copy = f"{path.removesuffix('.xlsx')}-drawings.xlsx"
    with Parts(path) as parts:
        main = main_part(parts)
        changed = {main: _only_drawn_sheets(parts.tree(main), book)}
        for sheet in book.sheets:
            if sheet.drawn_to:
                changed[sheet.part] = _fitted(parts.tree(sheet.part), sheet.drawn_to)
        for name in parts.names:
            if name.startswith("xl/drawings/drawing"):
                changed[name] = parts.read(name).replace(b' fPrintsWithSheet="0"', b"")
    rewrite(path, copy, changed)
    return copy


def pages_with_drawings(path: str) -> int:
    from pypdfium2.raw import FPDF_PAGEOBJ_TEXT

    from files2sip._preparing.pdfs.viewing import pages_of

    with pages_of(path) as pdf:
        return sum(any(o.type != FPDF_PAGEOBJ_TEXT for o in page.get_objects()) for page in pdf)


def _only_drawn_sheets(root: Any, book: Workbook) -> bytes:
    names = root.find("{*}definedNames")
    if names is None:
        names = root.makeelement(root.tag.replace("}workbook", "}definedNames"))
        root.xpath("*[local-name()='sheets' or local-name()='externalReferences']")[-1].addnext(
            names
        )
    names[:] = [name for name in names if not name.get("name").startswith("_xlnm.Print_")]
    entries = zip(root.iterfind("{*}sheets/{*}sheet"), book.sheets, strict=True)
    for number, (entry, sheet) in enumerate(entries):
        entry.set("state", "visible" if sheet.drawn_to else "hidden")
        if sheet.drawn_to:
            near = [p for p in sheet.cells if p[0] < _NEAR[0] and p[1] < _NEAR[1]]
            row, column = map(max, zip(sheet.drawn_to, *near, strict=True))
            area = etree.SubElement(names, names.tag[:-1], name="_xlnm.Print_Area")
            area.set("localSheetId", str(number))
            quoted = sheet.name.replace("'", "''")
            area.text = f"'{quoted}'!$A$1:${letters(column)}${row + 1}"
            for view in root.iter("{*}workbookView"):
                view.set("activeTab", str(number))
    return bytes(etree.tostring(root))


def _fitted(root: Any, corner: Place) -> bytes:
    """Without page headers, which would show the day and the name of the copy."""
    for element in root.iter("{*}pageSetUpPr"):
        element.set("fitToPage", "true")
    for element in list(root):
        if local_name(element) == "pageSetup":
            element.attrib.clear()
            element.set("paperSize", _A4)
            element.set("orientation", "landscape" if corner[0] < 4 * corner[1] else "portrait")
            element.set("fitToHeight", str(corner[0] // _ROWS_A_PAGE + 1))
        elif local_name(element) == "pageMargins":
            element.attrib.update(dict.fromkeys(element.attrib, "0.5"))
        elif local_name(element) in _OF_PAGES:
            root.remove(element)
    return bytes(etree.tostring(root))
