"""Fits tables and pictures into the width of the page, so that nothing is clipped."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from files2sip._preparing.webpages.blocks import Image, Phrase, PrintCell, PrintTable

PADDING = 3
_SIGN_WIDTH, _LONGEST_WORD, _LEAST_PICTURE, _LEAST_SCALE = 0.78, 24, 120, 0.65
_WORD = re.compile(r"[^\s/-]+[/-]?")


class Band(NamedTuple):
    """Columns that are printed side by side. `scale` shrinks their text."""

    rows: list[list[PrintCell]]
    widths: list[float]
    scale: float


def least_width(table: PrintTable) -> float:
    return sum(_columns(table)[0])


def bands(table: PrintTable, width: float) -> Iterator[Band]:
    """A table too wide even in small print is cut, and its further columns follow below."""
    least, wished = _columns(table)
    start = 0
    while start < len(least):
        end = start + 1
        while end < len(least) and sum(least[start : end + 1]) * _LEAST_SCALE <= width:
            end += 1
        narrow, wide = sum(least[start:end]), sum(wished[start:end])
        scale = min(width / narrow, 1)
        share = min(max(width - narrow, 0) / (wide - narrow), 1) if wide > narrow else 0
        widths = [(a + (b - a) * share) * scale for a, b in zip(least, wished, strict=True)]
        rows = [_within(row, start, end) for row in table.rows if row]
        yield Band(rows, widths[start:end], scale)
        start = end


def _columns(table: PrintTable) -> tuple[list[float], list[float]]:
    """For each, the width that breaks no word and the one that breaks no line."""
    count = max(sum(cell.span for cell in row) for row in table.rows)
    least, wished = [2.0 * PADDING + 1] * count, [2.0 * PADDING + 1] * count
    for row in table.rows:
        column = 0
        for cell in row:
            narrow, wide = _widths(cell)
            for at in range(column, column := column + cell.span):
                least[at] = max(least[at], narrow / cell.span)
                wished[at] = max(wished[at], least[at], wide / cell.span)
    return least, wished


def _widths(cell: PrintCell) -> tuple[float, float]:
    narrow = wide = 0.0
    for paragraph in cell.paragraphs:
        line = indent = paragraph.setting.indent
        for item in paragraph.items:
            if isinstance(item, Phrase):
                sign = item.style.size * _SIGN_WIDTH * (1.1 if item.style.bold else 1)
                word = min(max(map(len, _WORD.findall(item.text)), default=0), _LONGEST_WORD)
                narrow, line = max(narrow, indent + word * sign), line + len(item.text) * sign
            else:
                narrow, line = max(narrow, min(item.width, _LEAST_PICTURE)), line + item.width
        wide = max(wide, line)
    return narrow + 4 * PADDING, min(wide, 2000) + 4 * PADDING


def _within(row: list[PrintCell], start: int, end: int) -> list[PrintCell]:
    """A cell's content goes where the cell starts."""
    cells, column = [], 0
    for cell in row:
        if (span := min(column + cell.span, end) - max(column, start)) > 0:
            cells.append(
                PrintCell(cell.paragraphs if column >= start else [], span, cell.background)
            )
        column += cell.span
    return cells + [PrintCell()] * (end - max(column, start))


def fitted(image: Image, width: float, height: float) -> Image:
    scale = min(width / image.width, height / image.height, 1)
    return Image(image.picture, max(image.width * scale, 1), max(image.height * scale, 1))
