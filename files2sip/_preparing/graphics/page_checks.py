"""Seeks a drawing's texts in its PDF, and sees whether that is blank or cuts text off."""

from dataclasses import replace
from typing import Any

from files2sip._preparing.documents.document_content import Content
from files2sip._preparing.documents.passage_finder import reduced
from files2sip._preparing.documents.seeking import seek
from files2sip._preparing.pdfs.rendering import Rendering
from files2sip._preparing.pdfs.viewing import pages_of, signs_on, text_on
from files2sip._preparing.route import Comparison
from files2sip._wording.text import Text

_QUOTE = 80


def judge(result: str, content: Content, may_overhang: bool = False) -> Comparison:
    """`may_overhang` is for formats in which no viewer shows what lies beside the page."""
    with pages_of(result) as pages:
        if _in_order(content.passages, "".join(map(text_on, pages))):
            content = replace(content, passages=[])
        found = seek(content, result)
        if all(Rendering(page, scale=1).dots.min() == 255 for page in pages):
            found.differences.append(Text("pdf.differs-blank"))
        for number, page in enumerate(pages, 1):
            if text := _beside(page):
                key = "loss.beside-page" if may_overhang else "pdf.differs-clipped"
                listed = found.losses if may_overhang else found.differences
                listed.append(Text(key, page=number, text=text[:_QUOTE]))
                break
    return found


def _in_order(passages: list[str], text: str) -> bool:
    """A drawing may set a word letter by letter, and `seek` looks for whole words."""
    text, at = reduced(text), 0
    for passage in map(reduced, passages):
        if (at := text.find(passage, at)) < 0:
            return False
        at += len(passage)
    return True


def _beside(page: Any) -> str:
    left, bottom, right, top = page.get_cropbox()
    return "".join(
        text
        for text, (x1, y1, x2, y2), _ in signs_on(page)
        if x2 < left or x1 > right or y2 < bottom or y1 > top
    ).strip()
