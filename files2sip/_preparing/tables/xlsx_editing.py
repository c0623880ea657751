"""Changes single parts of an XLSX and leaves the rest as it is."""

import os
import re
import shutil
import zipfile
from collections.abc import Mapping
from functools import partial
from xml.sax.saxutils import escape

from files2sip._preparing.tables.workbook import ERRORS, Cell, Place, place_of, reference_of

_SHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
_MAIN_TYPE = re.compile(rb'application/vnd\.[\w.-]+\.main\+xml(?=")')
_MACROS = "vbaProject|_xmlsignatures|customUI"
_NAMING_MACROS = re.compile(
    rf"<(?:\w+:)?(?:Override|Default|Relationship) [^<>]*(?:{_MACROS})[^<>]*/>"
)
_ROW = re.compile(r'<row r="(\d+)"([^>]*?)(?:/>|>(.*?)</row>)', re.DOTALL)
_CELL = re.compile(r'<c r="(\w+)"[^>]*?(?:/>|>.*?</c>)', re.DOTALL)
_DATA = re.compile(r"<sheetData(?:/>|>(.*)</sheetData>)", re.DOTALL)
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def rewrite(
    path: str,
    target: str,
    changed: Mapping[str, bytes | None],
    renamed: Mapping[str, str] | None = None,
) -> None:
    """Copy with these parts replaced, or dropped for None. No entry bears the time of the copy.

    `renamed` gives each part a name; the parts then follow the order of those names.
    """
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(f"{target}.new", "w") as new:
        entries = old.infolist()
        for entry in sorted(entries, key=lambda e: renamed[e.filename]) if renamed else entries:
            copy = zipfile.ZipInfo(renamed[entry.filename] if renamed else entry.filename)
            copy.compress_type, copy.file_size = zipfile.ZIP_DEFLATED, entry.file_size
            if entry.filename not in changed:
                with old.open(entry) as part, new.open(copy, "w") as sink:
                    shutil.copyfileobj(part, sink)
            elif (data := changed[entry.filename]) is not None:
                new.writestr(copy, data)
    os.replace(f"{target}.new", target)


def as_plain_workbook(path: str, target: str) -> None:
    """A template or a workbook with macros differs from an XLSX only in its type and its macros."""
    changed: dict[str, bytes | None] = {}
    with zipfile.ZipFile(path) as archive:
        for name in archive.namelist():
            if re.search(_MACROS, name):
                changed[name] = None
            elif name.endswith((".rels", "[Content_Types].xml")):
                data = _NAMING_MACROS.sub("", archive.read(name).decode()).encode()
                changed[name] = _MAIN_TYPE.sub(_SHEET.encode(), data)
    rewrite(path, target, changed)


def rename_sheet(path: str, old: str, new: str) -> None:
    """For plain names, in a workbook that LibreOffice wrote."""
    naming = re.compile(rf"""(?<=<sheet name="){old}(?=")|\b{old}(?=(?:'|&apos;)?!)""".encode())
    with zipfile.ZipFile(path) as archive:
        names = (name for name in archive.namelist() if re.match("xl/(work|chart)", name))
        changed = {name: naming.sub(new.encode(), archive.read(name)) for name in names}
    rewrite(path, path, changed)


def with_cells(part: bytes, cells: Mapping[Place, Cell | None]) -> bytes:
    """A sheet as LibreOffice writes it, with these cells set or emptied. Their styles stay."""
    by_row: dict[int, dict[int, Cell | None]] = {}
    for (row, column), cell in cells.items():
        by_row.setdefault(row, {})[column] = cell
    return _DATA.sub(partial(_with_rows, by_row), part.decode(), count=1).encode()


def _with_rows(by_row: dict[int, dict[int, Cell | None]], data: re.Match[str]) -> str:
    rows = {int(row[1]) - 1: (row[2], row[3] or "") for row in _ROW.finditer(data[1] or "")}
    for row, cells in by_row.items():
        attributes, content = rows.get(row, ("", ""))
        written = {place_of(cell[1])[1]: cell[0] for cell in _CELL.finditer(content)}
        for column, cell in cells.items():
            written[column] = _written((row, column), cell, written.get(column, ""))
        rows[row] = attributes, "".join(written[column] for column in sorted(written))
    lines = (f'<row r="{row + 1}"{rows[row][0]}>{rows[row][1]}</row>' for row in sorted(rows))
    return f"<sheetData>{''.join(lines)}</sheetData>"


def _written(place: Place, cell: Cell | None, old: str) -> str:
    style = re.match(r'<c [^>]*?( s="\d+")', old)
    start = f'<c r="{reference_of(place)}"{style[1] if style else ""}'
    if cell is None:
        return f"{start}/>"
    kept = cell.formula is not None and re.search(r"<f[ >].*</f>", old, re.DOTALL)
    formula, value = kept[0] if kept else "", cell.value
    if isinstance(value, bool):
        return f'{start} t="b">{formula}<v>{value:d}</v></c>'
    if not isinstance(value, str):
        return f"{start}>{formula}<v>{value!r}</v></c>"
    text = escape(_UNWRITABLE.sub(lambda letter: f"_x{ord(letter[0]):04X}_", value))
    if value in ERRORS.values() or formula:
        return (
            f'{start} t="{"e" if value in ERRORS.values() else "str"}">{formula}<v>{text}</v></c>'
        )
    return f'{start} t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
