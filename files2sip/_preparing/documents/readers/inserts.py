"""Web pages, RTF and plain text that a Word file holds as an `altChunk`."""

import email
import email.policy
import re
from typing import Any

from lxml import etree

from files2sip._formats.charsets import decode, decode_page
from files2sip._formats.mime import ZIP_START
from files2sip._preparing.documents.document_content import Content
from files2sip._preparing.documents.elements import parse_markup, text_of
from files2sip._preparing.documents.readers.rtf import read_rtf
from files2sip._standard.findings import Unfit

MAX_DEPTH = 3  # of Word files inside each other
_WESTERN = "cp1252"
_BLOCKS = ("p", "div", "br", "li", "tr", "dt", "dd", "pre", "caption", *(f"h{n}" for n in "123456"))


def read_insert(name: str, data: bytes) -> Content:
    """The passages are in the order of reading; the cells of a row are joined by tabs."""
    if data.startswith(ZIP_START):
        raise Unfit("convert.document-too-deep", limit=MAX_DEPTH)
    if data.startswith(b"{\\rtf"):
        content = read_rtf(data)
    elif re.match(rb"(?is)(?:[\w-]+:.*?\n)?MIME-Version:", data[:2000]):
        page: Any = email.message_from_bytes(data, policy=email.policy.default)
        page = page.get_body(("html", "plain"))
        content = _web_page(
            decode_page(page.get_payload(decode=True), page.get_content_charset(""), _WESTERN)
        )
    elif name.lower().endswith(".txt"):
        content = Content(decode(data, "", _WESTERN).splitlines(), complete=True)
    elif name.lower().endswith(".xml"):
        paragraphs = parse_markup(data).iter("{*}p")
        content = Content([text_of(paragraph) for paragraph in paragraphs], complete=True)
    else:
        content = _web_page(decode_page(data, "", _WESTERN))
    content.losses.add("insert-layout")
    return content


def _web_page(text: str) -> Content:
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, huge_tree=True)
    root, content = etree.fromstring(text.encode(), parser), Content(complete=True)
    if root is None:
        return content
    etree.strip_elements(root, "head", "script", "style", with_tail=False)
    marks = {**dict.fromkeys(_BLOCKS, "\u2029"), "td": "\u2028", "th": "\u2028"}
    for element in root.iter(*marks):
        element.text = marks[element.tag] + (element.text or "")
        element.tail = marks[element.tag] + (element.tail or "")
    for picture in root.iter("img"):
        content.add_picture(picture.get("src"))
    for line in text_of(root).split("\u2029"):
        cells = (" ".join(cell.split()) for cell in line.split("\u2028"))
        if passage := "\t".join(filter(None, cells)):
            content.passages.append(passage)
    return content
