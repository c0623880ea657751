"""What the pages of a PDF show, read with PDFium."""

import ctypes
import re
import sys
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field
from typing import Any

from pypdfium2 import raw

from files2sip._preparing.documents.document_content import paired
from files2sip._preparing.pdfs.viewing import pages_of

_LAST_HYPHEN = re.compile("[\x02\ufffe]")  # PDFium's signs for a hyphen at the end of a line
_LINE_POINTS = 6  # a sign that lies higher or lower by more is on another line
_WORD_POINTS = 20  # what may jut out at the side before a word is cut off


@dataclass
class Printed:
    """What a result shows: the text of each page, its annotations, and its count of pictures."""

    texts: list[str] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    links: list[str] = field(default_factory=list)
    overflowing: list[int] = field(default_factory=list)
    """The numbers of the pages whose text runs past their edge."""
    pictures: int = 0
    is_blank: bool = True


def read_printout(path: str, enough_pictures: int = 0) -> Printed:
    """A picture that recurs in one place, such as a logo, counts once."""
    printout, pictures = Printed(), set[tuple[float, ...]]()
    for page, text in _pages(path):
        printout.texts.append(_LAST_HYPHEN.sub("-\n", text.get_text_range()))
        _add_annotations(printout, page)
        if _overflows(page, text):
            printout.overflowing.append(len(printout.texts))
        printout.is_blank &= not raw.FPDFPage_CountObjects(page)
        if len(pictures) < enough_pictures:
            pictures.update(
                (raw.FPDFImageObj_GetImageDataRaw(image, None, 0), *image.get_bounds())
                for image in page.get_objects([raw.FPDF_PAGEOBJ_IMAGE])
            )
    printout.pictures = len(pictures)
    return printout


def _overflows(page: Any, text: Any) -> bool:
    width, height = page.get_size()
    return any(
        top < 0 or bottom > height or left < -_WORD_POINTS or right > width + _WORD_POINTS
        for left, bottom, right, top in map(text.get_rect, range(text.count_rects()))
    )


def exact_texts(path: str) -> list[str]:
    """Slower, but with each sign where it stands on the page."""
    texts = ("\n".join(_lines(text)) for _, text in _pages(path))
    return [_LAST_HYPHEN.sub("-\n", paired(text)) for text in texts]


def _lines(text: Any) -> Iterator[str]:
    """PDFium joins single signs below each other, and a letter from another font comes late."""
    line, height, x, y = list[tuple[float, str]](), 0.0, ctypes.c_double(), ctypes.c_double()
    for index in range(text.count_chars()):
        sign = chr(min(raw.FPDFText_GetUnicode(text.raw, index), sys.maxunicode))
        if sign.isspace():
            line.append((line[-1][0] if line else 0, sign))
            continue
        raw.FPDFText_GetCharOrigin(text.raw, index, x, y)
        if abs(y.value - height) > _LINE_POINTS:
            yield "".join(own for _, own in line)
            line = []
        at, height = len(line), y.value
        while not sign.isascii() and at and line[at - 1][0] > x.value:
            at -= 1
        line.insert(at, (x.value, sign))
    yield "".join(own for _, own in line)


def _pages(path: str) -> Iterator[tuple[Any, Any]]:
    with pages_of(path) as pages:
        for number in range(len(pages)):
            with closing(pages[number]) as page, closing(page.get_textpage()) as text:
                yield page, text


def _add_annotations(printout: Printed, page: Any) -> None:
    for number in range(raw.FPDFPage_GetAnnotCount(page)):
        note = raw.FPDFPage_GetAnnot(page, number)
        if raw.FPDFAnnot_GetSubtype(note) != raw.FPDF_ANNOT_LINK:
            size = raw.FPDFAnnot_GetStringValue(note, b"Contents", None, 0)
            text = (ctypes.c_ushort * (size // 2))()
            raw.FPDFAnnot_GetStringValue(note, b"Contents", text, size)
            printout.comments.append(bytes(text).decode("utf-16-le", "ignore"))
        elif action := raw.FPDFLink_GetAction(raw.FPDFAnnot_GetLink(note)):
            size = raw.FPDFAction_GetURIPath(page.pdf, action, None, 0)
            address = ctypes.create_string_buffer(size + 1)
            raw.FPDFAction_GetURIPath(page.pdf, action, address, size)
            printout.links.append(address.value.decode(errors="ignore"))
        raw.FPDFPage_CloseAnnot(note)
