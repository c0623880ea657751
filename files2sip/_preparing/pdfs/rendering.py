"""Reads and renders pages with PDFium, which has no part in making them."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np
import pypdfium2 as pdfium
import pypdfium2.raw as raw

from files2sip._standard.findings import Unfit

Box = tuple[float, float, float, float]
_DOTS_A_POINT, _MOST_DOTS = 2, 24_000_000
_TOLERANCE = 56  # of 255: two programs turn the same CMYK into slightly different RGB
_CELL, _STRAY_DOTS = 16, 3


class Sign(NamedTuple):
    """`borrowed` if it is shown in a font that the file lacks."""

    text: str
    box: Box
    borrowed: bool


@contextmanager
def pages_of(path: str, failure: str = "convert.unreadable-result") -> Iterator[Any]:
    try:
        document = pdfium.PdfDocument(path)
    except pdfium.PdfiumError as fault:
        raise Unfit(failure, cause=str(fault)[:200]) from None
    try:
        yield document
    finally:
        document.close()


def text_on(page: Any) -> str:
    return str(page.get_textpage().get_text_range(errors="ignore"))


def signs_on(page: Any) -> list[Sign]:
    """A sign of which the file does not say what it means has no text."""
    layer, signs = page.get_textpage(), []
    for at in range(layer.count_chars()):
        code, owner = raw.FPDFText_GetUnicode(layer, at), raw.FPDFText_GetTextObject(layer, at)
        known = code < 0x110000 and raw.FPDFText_HasUnicodeMapError(layer, at) != 1
        borrowed = (
            bool(owner)
            and raw.FPDFFont_GetIsEmbedded(raw.FPDFTextObj_GetFont(owner)) == 0
            and raw.FPDFTextObj_GetTextRenderMode(owner) != raw.FPDF_TEXTRENDERMODE_INVISIBLE
        )
        signs.append(Sign(chr(code) if known else "", layer.get_charbox(at, loose=True), borrowed))
    return signs


class Picture:
    def __init__(self, page: Any, annotations: bool = False, scale: float = _DOTS_A_POINT) -> None:
        scale = min(scale, math.sqrt(_MOST_DOTS / max(math.prod(page.get_size()), 1)))
        bitmap = page.render(scale, draw_annots=annotations, may_draw_forms=False)
        self.dots, self._places = bitmap.to_numpy()[:, :, :3], bitmap.get_posconv(page)

    def area(self, box: Box, margin: int = 0) -> tuple[slice, slice]:
        corners = self._places.to_bitmap(*box[:2]), self._places.to_bitmap(*box[2:])
        xs, ys = (sorted(pair) for pair in zip(*corners, strict=True))
        down, across = (slice(max(a - margin, 0), max(b + margin + 1, 0)) for a, b in (ys, xs))
        return down, across

    def contrast(self, box: Box | None = None, margin: int = 0) -> int:
        dots = self.dots if box is None else self.dots[self.area(box, margin)]
        return max(int(np.ptp(dots[:, :, at])) for at in range(3)) if dots.size else 0

    def changes_in(self, other: "Picture") -> Any:
        """The rows and columns of the dots that differ.

        An edge may move a little, so a dot differs only if none around it is like it.
        """
        apart = np.maximum(self.dots, other.dots) - np.minimum(self.dots, other.dots)
        spots = np.unravel_index(
            np.unique(np.flatnonzero(apart > _TOLERANCE) // 3), apart.shape[:2]
        )
        unlike = _unlike(self.dots, other.dots, *spots) | _unlike(other.dots, self.dots, *spots)
        return spots[0][unlike], spots[1][unlike]

    def worst_place(self, changes: Any, but: list[Box]) -> tuple[float, float] | None:
        """Where most dots have changed outside the given boxes, if they are more than a few."""
        heeded = np.ones(self.dots.shape[:2], bool)
        for box in but:
            heeded[self.area(box, 4)] = False
        rows, columns = (part[heeded[changes]] for part in changes)
        cells = rows // _CELL * self.dots.shape[1] + columns // _CELL
        counts = np.bincount(cells, minlength=1)
        if counts.max() <= _STRAY_DOTS:
            return None
        at = int(np.argmax(cells == counts.argmax()))
        x, y = self._places.to_page(int(columns[at]), int(rows[at]))
        return x, y


def _unlike(dots: Any, others: Any, rows: Any, columns: Any) -> Any:
    height, width, _ = dots.shape
    around = [
        others[np.clip(rows + down, 0, height - 1), np.clip(columns + across, 0, width - 1)]
        for down in (-1, 0, 1)
        for across in (-1, 0, 1)
    ]
    own = dots[rows, columns].astype(np.int16)
    beyond = np.maximum(own - np.max(around, axis=0), np.min(around, axis=0) - own)
    return (beyond > _TOLERANCE).any(axis=1)
