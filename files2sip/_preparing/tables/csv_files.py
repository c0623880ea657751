"""Writes CSV as RFC 4180 has it, in UTF-8, and reads it back."""

import csv
import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import zip_longest

from files2sip._preparing.tables.cell_comparison import cell_difference
from files2sip._preparing.tables.workbook import Place
from files2sip._wording.text import Text

MOST_DIFFERENCES = 1000
_MOST_PADDING = 10_000_000
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f\x7f]")


def has_controls(value: object) -> bool:
    return isinstance(value, str) and _CONTROL.search(value) is not None


def legible(text: str) -> str:
    """With Unicode's pictures for control characters, which no validator takes for text."""
    return _CONTROL.sub(lambda found: chr(0x2400 + min(ord(found[0]), 0x21)), text)


def write_csv(path: str, rows: Iterable[list[str]]) -> str:
    with open(path, "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    return path


def read_csv(path: str) -> Iterator[list[str]]:
    csv.field_size_limit(2**31 - 1)
    with open(path, encoding="utf-8", newline="") as file:
        yield from csv.reader(file)


def write_lines(path: str, lines: Iterable[str]) -> str:
    with open(path, "w", encoding="utf-8", newline="\r\n") as file:
        file.writelines(legible(line).replace("\r\n", "\n") + "\n" for line in lines)
    return path


def rows_of(texts: Mapping[Place, str]) -> Iterator[list[str]]:
    """All of one length, unless a stray cell far away would make that gigabytes of commas."""
    by_row: dict[int, dict[int, str]] = {}
    for (row, column), text in texts.items():
        by_row.setdefault(row, {})[column] = text
    height, width = max(by_row) + 1, max(map(max, by_row.values())) + 1
    is_sparse = height * width > _MOST_PADDING + 10 * len(texts)
    for row in range(height):
        cells = by_row.get(row, {})
        length = max(cells, default=-1) + 1 if is_sparse else width
        yield [cells.get(column, "") for column in range(length)]


def csv_differences(name: str, rows: Iterable[list[str]], path: str | None) -> Iterator[Text]:
    found = read_csv(path) if path else ()
    for row, (before, after) in enumerate(zip_longest(rows, found, fillvalue=list[str]())):
        if before != after:
            for column, (old, new) in enumerate(zip_longest(before, after, fillvalue="")):
                if old != new:
                    yield cell_difference(name, (row, column), old, new)
