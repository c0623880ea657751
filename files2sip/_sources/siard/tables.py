"""Streams a table's XML: counts its rows and finds the cells that refer to large objects."""

import re
from collections.abc import Callable
from typing import IO, Any, NamedTuple

from lxml import etree

from files2sip._sources.siard.header import Column, split_digest
from files2sip._standard.findings import Unfit
from files2sip._system import xml
from files2sip._wording.text import byte_size

_ROW_BYTES = 1_000_000_000
_MAY_REFER = re.compile(rb"file\s*(=|\Z)")
_BINARY = re.compile("BLOB|BINARY", re.IGNORECASE)
_ROWS = etree.XPath("count(*)")
_REFERENCES = etree.XPath("descendant::*[@file]")


class ObjectCell(NamedTuple):
    """A cell that refers to a large object.

    `folders` are the lobFolders of the column and its fields.
    """

    folders: tuple[str, ...]
    file: str
    algorithm: str
    digest: str
    length: int
    is_binary: bool


def may_refer(stream: IO[bytes]) -> bool:
    """False if no cell refers to a large object; much faster to tell than by parsing."""
    tail = b""
    for chunk in xml.chunks(stream):
        if b"\0" in chunk or _MAY_REFER.search(tail + chunk):  # UTF-16 needs the parser
            return True
        tail = chunk[-4:]
    return False


def read_table(
    stream: IO[bytes], columns: list[Column], found: Callable[[ObjectCell], None]
) -> int:
    """The number of rows. Only the rows of one chunk are in memory at a time."""
    parser = etree.XMLPullParser(
        ("start",),
        tag="{*}table",
        huge_tree=True,
        remove_comments=True,
        remove_pis=True,
        **xml.SAFE,
    )
    root, rows, pending = None, 0, 0
    try:
        for chunk in xml.chunks(stream):
            parser.feed(chunk)
            for _, element in parser.read_events():
                root = element if root is None else root
            if root is None:
                raise Unfit("siard.not-a-table")
            xml.refuse_doctype(root)
            whole = _take_rows(root, int(_ROWS(root)) - 1, columns, found)  # the last may go on
            rows, pending = rows + whole, 0 if whole else pending + len(chunk)
            if pending > _ROW_BYTES:
                raise Unfit("file.too-large", limit=byte_size(_ROW_BYTES))
        parser.close()
    except etree.XMLSyntaxError as fault:
        raise xml.malformed(fault) from None
    return rows + _take_rows(root, int(_ROWS(root)), columns, found)


def _take_rows(
    root: Any, rows: int, columns: list[Column], found: Callable[[ObjectCell], None]
) -> int:
    if rows <= 0:
        return 0
    unfinished = root[-1] if rows < _ROWS(root) else None
    for cell in _REFERENCES(root):
        chain = [cell, *cell.iterancestors()]  # ends with the row and the table
        if chain[-2] is not unfinished:
            found(_object_cell(cell, chain[:-2], columns))
    del root[:rows]
    return rows


def _object_cell(cell: Any, steps: list[Any], columns: list[Column]) -> ObjectCell:
    """`steps` lead from the cell up to its column."""
    folders, kind = [], ""
    for step in reversed(steps):
        number = xml.local_name(step)[1:]  # c3, u2, a1
        if not number.isdecimal() or not 0 < int(number) <= len(columns):
            break
        column = columns[int(number) - 1]
        folders.append(column.lob_folder)
        columns, kind = column.fields, column.type or kind
    algorithm, digest = split_digest(cell.get("messageDigest", ""))
    algorithm, digest = cell.get("digestType", algorithm), cell.get("digest", digest)
    written = re.fullmatch(r"\s*\+?([0-9]{1,20})\s*", cell.get("length", ""))
    length, is_binary = int(written[1]) if written else 0, bool(_BINARY.search(kind))
    return ObjectCell(tuple(folders), cell.get("file"), algorithm, digest, length, is_binary)
