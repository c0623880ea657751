"""Reads pages as a viewer does: with PDFium, which has no part in making them."""

import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any, NamedTuple

import pypdfium2
from pypdfium2 import raw

from files2sip._standard.findings import Unfit

Box = tuple[float, float, float, float]
"""Left, bottom, right and top, in points."""


class Sign(NamedTuple):
    """A character on a page; `borrowed` if it is shown in a font that the file lacks."""

    text: str
    box: Box
    borrowed: bool


@contextmanager
def pages_of(path: str, failure: str = "convert.unreadable-result") -> Iterator[Any]:
    try:
        with closing(pypdfium2.PdfDocument(path)) as document:
            yield document
    except pypdfium2.PdfiumError as fault:
        raise Unfit(failure, cause=str(fault)[:200]) from None


def text_on(page: Any) -> str:
    return str(page.get_textpage().get_text_range(errors="ignore"))


def signs_on(page: Any) -> list[Sign]:
    """A sign of which the file does not say what it means has no text."""
    layer, signs = page.get_textpage(), []
    for at in range(layer.count_chars()):
        code, owner = raw.FPDFText_GetUnicode(layer, at), raw.FPDFText_GetTextObject(layer, at)
        known = code <= sys.maxunicode and raw.FPDFText_HasUnicodeMapError(layer, at) != 1
        borrowed = (
            bool(owner)
            and raw.FPDFFont_GetIsEmbedded(raw.FPDFTextObj_GetFont(owner)) == 0
            and raw.FPDFTextObj_GetTextRenderMode(owner) != raw.FPDF_TEXTRENDERMODE_INVISIBLE
        )
        signs.append(Sign(chr(code) if known else "", layer.get_charbox(at, loose=True), borrowed))
    return signs
