"""What a validator holds against a file whose format is right, and whether it is plain text."""

import codecs
import re
from typing import IO, Any

from files2sip._formats import mime, pronom
from files2sip._formats.peek import Peek
from files2sip._formats.tiff import flaw_of
from files2sip._formats.track_codecs import codecs_of
from files2sip._standard.facts import Facts
from files2sip._system.reading import CHUNK

_WIDE = {codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}
_CONTROLS = re.compile("[\x00-\x06\x0e-\x19\x1c-\x1f]")
_DECLARATION = tuple(
    mark + "<?xml".encode(code)
    for mark, code in (
        (b"", "ascii"),
        (codecs.BOM_UTF8, "ascii"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
    )
)
_XML_EXTENSIONS = ("xml", "xsd", "xsl")
_END_OF_HEADERS = re.compile(rb"\r?\n\r?\n")


def with_flaws(facts: Facts, file: Peek) -> Facts:
    head = file.head
    if facts.mime == "image/tiff":
        return facts._replace(tiff_flaw=flaw_of(file.stream()))
    if facts.puid in pronom.WITH_CODECS:
        return facts._replace(codecs=codecs_of(file.stream()))
    declared = head.startswith(_DECLARATION)
    if declared or (facts.extension in _XML_EXTENSIONS and head.lstrip().startswith(b"<")):
        if cause := _malformed(file.stream()):
            return facts._replace(flaw="xml", flaw_detail=cause)
        if declared:
            return facts._replace(text=mime.XML)
    if facts.puid in pronom.PDF_A:
        return _with_pdf_flaw(facts, file)
    if facts.puid in pronom.EML and not _has_sender_and_date(head):
        facts = facts._replace(flaw="mail-headers")
    return facts._replace(text=mime.TEXT) if _is_text(file) else facts


def _malformed(stream: IO[bytes]) -> str:
    from lxml import etree

    from files2sip._system import xml

    parser: Any = etree.XMLParser(target=xml.NoTree(), huge_tree=True, **xml.SAFE)
    try:
        for chunk in xml.chunks(stream):
            parser.feed(chunk)
        parser.close()
    except etree.XMLSyntaxError as fault:
        return xml.plain_message(fault.msg or "?")
    return ""


def _with_pdf_flaw(facts: Facts, file: Peek) -> Facts:
    from files2sip._formats.pdf_a import first_breach

    if not _has_both_ends(file):
        return facts._replace(flaw="pdf-ending")
    breach = first_breach(file.stream(), file.head, is_part_1=facts.puid in pronom.PDF_A[:2])
    return facts._replace(flaw=breach[0], flaw_detail=breach[1]) if breach else facts


def _has_both_ends(file: Peek) -> bool:
    tail = file.at(max(0, file.size - 64), 64)
    return file.head.startswith(b"%PDF-") and tail.rstrip(b"\r\n \0").endswith(b"%%EOF")


def _has_sender_and_date(head: bytes) -> bool:
    headers = b"\n" + _END_OF_HEADERS.split(head, 1)[0].removeprefix(codecs.BOM_UTF8).lower()
    return b"\nfrom:" in headers and b"\ndate:" in headers


def _is_text(file: Peek) -> bool:
    """Whether the whole file is free of the control characters that no text has."""
    wide = _WIDE.get(file.head[:2])
    if not file.size or not (wide or mime.is_text(file.head)):
        return False
    stream = file.stream()
    chunks = iter(lambda: stream.read(CHUNK), b"")
    if not wide:
        return all(mime.is_text(chunk, len(chunk)) for chunk in chunks)
    try:
        return not any(map(_CONTROLS.search, codecs.iterdecode(chunks, wide)))
    except UnicodeError:
        return False
