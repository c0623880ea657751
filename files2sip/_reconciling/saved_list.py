"""Reads the file list beside a package, also after a spreadsheet program has saved it."""

import codecs
import csv
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from datetime import datetime
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

from files2sip._mapping.cell_text import unguarded
from files2sip._mapping.table_file import read_tables
from files2sip._reporting.cells import ENCODING
from files2sip._reporting.file_list import SUFFIX
from files2sip._standard.findings import MappingError, Unfit

_AS_WRITTEN = codecs.BOM_UTF8 + b"source;type;status;"
# Format 1 lacks the first two, and a list without the last still serves.
_OPTIONAL = ("comparison", "entries_left_out", "checksum")


class Row(NamedTuple):
    """The cells of a row that are needed, named after their columns."""

    source: str
    type: str
    status: str
    reason: str
    detail: str
    package_path: str
    size: str
    modified: str
    checksum: str
    comparison: str
    entries_left_out: str

    @property
    def is_derived(self) -> bool:
        """Whether the package holds something in the file's place."""
        return self.reason in ("converted", "opened", "replaced")

    @property
    def seconds(self) -> float | None:
        with suppress(ValueError, OverflowError, OSError):
            if self.modified.endswith("Z"):
                return datetime.fromisoformat(self.modified).timestamp()
        return None


def beside(package: Path, suffix: str = SUFFIX) -> Path:
    """The package's file list, or another file that is named after it."""
    return Path(re.sub(r"(?i)\.zip$", "", os.path.abspath(package)) + suffix)


def read_rows(path: Path) -> Iterator[Row]:
    """Raises Unfit if the list is not there, or is not one."""
    try:
        with open(path, "rb") as file:
            is_as_written = file.read(len(_AS_WRITTEN)) == _AS_WRITTEN
        if is_as_written:  # streamed, since it may have millions of rows
            with open(path, encoding=ENCODING, newline="") as text:
                lines = csv.reader(text, delimiter=";")
                yield from _rows(next(lines), lines)
        else:
            [table] = read_tables(path, lambda header: "package_path" in header, [])
            yield from _rows(table.header, (list(map(str, cells)) for _, cells in table.rows))
    except FileNotFoundError:
        raise Unfit("reconcile.no-list") from None
    except (OSError, ValueError, csv.Error, MappingError):
        raise Unfit("reconcile.broken-list") from None


def _rows(header: Sequence[str], lines: Iterable[list[str]]) -> Iterator[Row]:
    names = [*header, *_OPTIONAL]
    pick, width = itemgetter(*map(names.index, Row._fields)), len(names)
    for cells in lines:
        row = Row._make(pick(cells + [""] * (width - len(cells))))
        yield row._replace(source=unguarded(row.source)) if row.source[:1] == "'" else row
