"""Reads Excel 2 to 2003: the cells with xlrd, and what lies around them from [MS-XLS] records."""

import io
import struct
from collections.abc import Iterator
from typing import Any

from files2sip._preparing.tables import workbook
from files2sip._preparing.tables.workbook import (
    ERRORS,
    Cell,
    Remark,
    Workbook,
    Worksheet,
    reference_of,
)
from files2sip._preparing.tables.xlsx import built_in_format

_BOF, _EOF, _OBJ, _TXO, _CONTINUE, _BOUNDSHEET = 0x809, 0x0A, 0x5D, 0x1B6, 0x3C, 0x85
_HEADERS = (0x14, 0x15)
_CHART_STREAM = 0x20  # a kind of BOF
# The kinds of object in FtCmo, the first part of an OBJ. Excel's own are the arrows of filters.
_PICTURE, _SHAPES, _CONTROLS = 8, (1, 2, 3, 4, 6, 9, 0x1E), (0x0B, 0x0C, 0x0D, 0x12, 0x14)
_EXCELS_OWN = 0x100
_PICTURE_FLAGS, _PICTURE_FORMULA, _IS_ACTIVE_X = 8, 9, 0x10  # further parts of an OBJ
_EXCEL_5, _EXCEL_97 = 50, 80  # as xlrd numbers the versions
_BOOLEAN, _ERROR = 4, 5  # xlrd's types of cells


def read_xls(path: str, encoding: str) -> Workbook:
    import xlrd

    with open(path, "rb") as file:
        options = {"file_contents": file.read(), "logfile": io.StringIO(), "ragged_rows": True}
    options |= {"formatting_info": True, "on_demand": True, "ignore_workbook_corruption": True}
    source = xlrd.open_workbook(**options)
    if source.biff_version < _EXCEL_97 and source.codepage is None:
        source = xlrd.open_workbook(**options, encoding_override=encoding)
    book = Workbook(from_1904=bool(source.datemode), has_empty_results=False)
    forms = [_form(source, style.format_key) for style in source.xf_list]
    for number in range(source.nsheets):
        book.sheets.append(_sheet(source.sheet_by_index(number), forms))
        book.check_size()
        if source.on_demand:
            source.unload_sheet(number)
    if source.biff_version >= _EXCEL_5:
        _read_objects(source.mem[source.base : source.base + source.stream_len], source, book)
    return book


def _form(source: Any, key: int) -> str | None:
    """Before Excel 97, formats are spelt in the language of the program; LibreOffice knows them."""
    if source.biff_version < _EXCEL_97:
        return None
    return getattr(source.format_map.get(key), "format_str", None) or built_in_format(key)


def _sheet(source: Any, forms: list[str | None]) -> Worksheet:
    sheet = Worksheet(source.name)
    for row in range(source.nrows):
        for column, value in enumerate(source.row_values(row)):
            if value != "":
                kind, style = source.cell_type(row, column), source.cell_xf_index(row, column)
                if kind in (_BOOLEAN, _ERROR):
                    value = bool(value) if kind == _BOOLEAN else ERRORS.get(value, "#N/A")
                sheet.cells[row, column] = Cell(value, forms[style] if style < len(forms) else None)
    for place, note in source.cell_note_map.items():
        sheet.remarks.append(Remark(workbook.COMMENT, note.text, reference_of(place)))
    return sheet


def records(data: bytes, at: int = 0) -> Iterator[tuple[int, bytes]]:
    """The kind and body of each."""
    while at + 4 <= len(data):
        kind, size = struct.unpack_from("<2H", data, at)
        yield kind, data[at + 4 : at + 4 + size]
        at += 4 + size


def _substream(data: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """The records from a BOF to its EOF, with the charts in between."""
    depth = 0
    for kind, body in records(data, at):
        yield kind, body
        depth += (kind == _BOF) - (kind == _EOF)
        if depth <= 0:
            return


def _read_objects(data: bytes, source: Any, book: Workbook) -> None:
    sheets, wide = iter(book.sheets), source.biff_version >= _EXCEL_97
    for entry in (body for kind, body in _substream(data, 0) if kind == _BOUNDSHEET):
        start, sheet_kind = struct.unpack_from("<LxB", entry)
        sheet = next(sheets) if sheet_kind == 0 else Worksheet("")
        in_shape, letters, text = False, 0, ""
        for kind, body in _substream(data, start):
            if kind == _BOF and body[2] == _CHART_STREAM:
                book.drawings[workbook.CHARTS] += 1
            elif kind == _OBJ and wide:
                drawn = _drawn(body)
                in_shape = drawn == workbook.SHAPES
                book.drawings.update([drawn] if drawn else [])
            elif kind == _TXO and in_shape:
                letters, text = struct.unpack_from("<10xH", body)[0], ""
            elif kind == _CONTINUE and len(text) < letters:
                text += _string(body)
                if len(text) >= letters:
                    sheet.remarks.append(Remark(workbook.TEXT_BOX, text))
            elif kind in _HEADERS and body:
                sheet.add_header(_string(body[2:]) if wide else body[1:].decode(source.encoding))


def _string(flagged: bytes) -> str:
    return flagged[1:].decode("utf-16-le" if flagged[0] & 1 else "latin-1", "replace")


def _drawn(body: bytes) -> str | None:
    """What an OBJ counts as. A picture with a formula stands for an embedded object."""
    kind, flags = struct.unpack_from("<4xH2xH", body)
    if kind == _PICTURE:
        parts = dict(records(body))
        if int.from_bytes(parts.get(_PICTURE_FLAGS, b""), "little") & _IS_ACTIVE_X:
            return workbook.CONTROLS
        return None if _PICTURE_FORMULA in parts else workbook.PICTURES
    if kind in _CONTROLS and not flags & _EXCELS_OWN:
        return workbook.CONTROLS
    return workbook.SHAPES if kind in _SHAPES else None
