"""CSV for Swiss Excel: UTF-8 with a byte-order mark, semicolons, and no live formulas."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import IO, Any

ENCODING = "utf-8-sig"
_FORMULA = re.compile(r"'*[=+\-@\t]")


def inert(text: str) -> str:
    """A leading apostrophe keeps a spreadsheet from running the text."""
    return f"'{text}" if _FORMULA.match(text) else text


def writer(file: IO[str]) -> Any:
    return csv.writer(file, delimiter=";")


def as_csv(rows: Iterable[Sequence[object]]) -> bytes:
    text = io.StringIO()
    writer(text).writerows([inert(c) if isinstance(c, str) else c for c in row] for row in rows)
    return text.getvalue().encode(ENCODING)
