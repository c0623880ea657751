"""Counts the changes that a workbook has recorded, with the earlier values of its cells."""

import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from typing import IO

from files2sip._formats.mime import OLE_START, ZIP_START
from files2sip._preparing.tables.ods import NAMESPACE
from files2sip._preparing.tables.xls import records
from files2sip._preparing.tables.xlsx import elements

# Cells changed, rows or columns inserted or deleted, cells moved, sheets added or renamed.
_IN_XLSX = ("rcc", "rrc", "rm", "ris", "rsnm")
_IN_XLS = (0x13B, 0x137, 0x140, 0x14D, 0x13E)
_IN_ODS = ("cell-content-change", "insertion", "deletion", "movement")
_LOG_PART = re.compile(r"xl/revisions/revisionLog\d*\.(xml|bin)", re.IGNORECASE)
_LOG_STREAM = "Revision Log"


def count_in(path: str) -> int:
    """A workbook that is shared, or set to record changes, may hold none."""
    count = 0
    with suppress(Exception), open(path, "rb") as file:  # the readers of cells report damage
        for found in _changes(file):
            count += found
    return count


def _changes(file: IO[bytes]) -> Iterator[int]:
    head = file.read(4096)
    file.seek(0)
    if head.startswith(OLE_START):
        yield _in_xls(file)
    elif head.startswith(ZIP_START):
        archive = zipfile.ZipFile(file)
        for name in archive.namelist():
            if name == "content.xml":
                yield _in_ods(archive.open(name))
            elif (log := _LOG_PART.fullmatch(name)) and log[1] == "bin":
                yield 1  # the log of an XLSB is not looked into
            elif log:
                yield sum(1 for _ in elements(archive.open(name), *(f"{{*}}{n}" for n in _IN_XLSX)))
    elif NAMESPACE in head:
        yield _in_ods(file)


def _in_ods(content: IO[bytes]) -> int:
    """The changes stand before the first row."""
    for element in elements(content, "{*}tracked-changes", "{*}table-row"):
        return sum(1 for _ in element.iterchildren(*(f"{{*}}{name}" for name in _IN_ODS)))
    return 0


def _in_xls(file: IO[bytes]) -> int:
    import olefile

    ole = olefile.OleFileIO(file)
    log = ole.openstream(_LOG_STREAM).read() if ole.exists(_LOG_STREAM) else b""
    return sum(kind in _IN_XLS for kind, _ in records(log))
