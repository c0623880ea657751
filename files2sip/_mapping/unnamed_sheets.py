"""Sheets that files2sip wrote and a mapping does not name, so that their decisions are idle."""

import json
import os
import re
from contextlib import suppress
from pathlib import Path

from files2sip._mapping.mapping import Mapping
from files2sip._standard.findings import Finding, note
from files2sip._system.files import is_same_file

_ENDINGS = (".xlsx", ".csv", ".ods", ".xls")
_MARK = rb"\(files2sip \d+\)"  # the heading of the rows' records
_TEXT_PARTS = r"xl/sharedStrings\.xml|xl/worksheets/sheet\d\.xml|content\.xml"
# A mapping may lie among thousands of large workbooks.
_NEWEST, _START = 20, 1 << 17


def beside(mapping: Mapping, but: Path | None) -> list[Finding]:
    """A note for each sheet in the folder of the mapping file."""
    times: dict[Path, float] = {}
    with suppress(OSError), os.scandir(mapping.base) as entries:
        for entry in entries:
            if entry.name.lower().endswith(_ENDINGS) and entry.is_file():
                times[mapping.base / entry.name] = entry.stat().st_mtime
    newest = sorted(times, key=times.__getitem__)[-_NEWEST:]
    others = (path for path in sorted(newest) if not (but and is_same_file(path, but)))
    return [reminder(mapping, path) for path in others if is_sheet(path)]


def is_sheet(path: Path) -> bool:
    """Whether files2sip wrote it, as far as its start tells."""
    if not (path.name.lower().endswith(_ENDINGS) and os.path.isfile(path)):
        return False
    with suppress(Exception), open(path, "rb") as file:  # a damaged ZIP raises all sorts
        starts = [file.read(_START)]
        if starts[0].startswith(b"PK"):
            import zipfile

            with zipfile.ZipFile(file) as book:
                parts = (name for name in book.namelist() if re.fullmatch(_TEXT_PARTS, name))
                starts = [book.open(name).read(_START) for name in parts]
        return any(re.search(_MARK, start.replace(b"\0", b"")) for start in starts)  # or UTF-16
    return False


def reminder(mapping: Mapping, sheet: Path) -> Finding:
    """Under `each`, the plain line would apply the decisions on one source to all of them."""
    if mapping.from_each:
        return note("sheet", str(sheet), "sheet.unnamed-each")
    written = os.path.abspath(sheet)
    with suppress(ValueError):  # on another drive
        written = os.path.relpath(
            Path(os.path.realpath(sheet.parent), sheet.name), os.path.realpath(mapping.base)
        )
    written = written.replace(os.sep, "/")
    if not re.fullmatch(r"[\w.][\w./ -]*", written):
        written = json.dumps(written, ensure_ascii=False)
    return note("sheet", str(sheet), "sheet.unnamed", line=f"sheet: {written}")
