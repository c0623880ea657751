"""The breaches of PDF/A (ISO 19005) that are quick to see, as later editing mostly leaves them.

Each is one that veraPDF rejects too. A file without any may still be invalid.
"""

import re
import warnings
from collections.abc import Iterator
from contextlib import suppress
from typing import IO, Any

import pikepdf
from lxml import etree

from files2sip._standard.findings import Unfit
from files2sip._system import xml

Breach = tuple[str, str]
"""The `x` of a message `flaw.x`, and its detail."""

_HEADER = re.compile(rb"%PDF-[^\r\n]*[\r\n]+%[\x80-\xff]{4}")
_DUBLIN_CORE = "{http://purl.org/dc/elements/1.1/}"
_LISTS = {"creator": "Seq", "date": "Seq", "subject": "Bag", "title": "Alt", "description": "Alt"}
_FORBIDDEN_ACTIONS = ("/JavaScript", "/Launch", "/Movie", "/Sound", "/ResetForm", "/ImportData")
_FONT_FILES = ("/FontFile", "/FontFile2", "/FontFile3")
_PRINT, _UNSEEN = 4, 1 | 2 | 32
# What objects of an unexpected type lead to. They are left to the validator.
_ODD = (pikepdf.PdfError, AttributeError, TypeError, ValueError, LookupError)


def first_breach(file: IO[bytes], head: bytes, *, is_part_1: bool) -> Breach | None:
    if not _HEADER.match(head):
        return "pdf-a-structure", "%PDF"
    with warnings.catch_warnings(action="ignore"):
        try:
            pdf = pikepdf.open(file, attempt_recovery=False)  # type: ignore[arg-type]
        except (pikepdf.PdfError, pikepdf.PasswordError):
            return "pdf-a-structure", "xref"
        with pdf, suppress(*_ODD):
            return next(_breaches(pdf, is_part_1), None)
    return None


def _breaches(pdf: pikepdf.Pdf, is_part_1: bool) -> Iterator[Breach]:
    if "/ID" not in pdf.trailer:
        yield "pdf-a-structure", "ID"
    yield from (("pdf-a-metadata", name) for name in _wrong_lists(pdf))
    yield from (("pdf-a-forbidden", key[1:]) for key in _forbidden(pdf.Root, is_part_1))
    for number, page in enumerate(pdf.pages, 1):
        for note in filter(None, page.obj.get("/Annots", ())):
            yield from (("pdf-a-forbidden", key[1:]) for key in _forbidden_action(note.get("/A")))
            if note.get("/Subtype") != "/Popup" and not _is_printed(note):
                yield "pdf-a-annotation", str(number)
        yield from (("pdf-a-font", name) for name in _borrowed_fonts(page))


def _wrong_lists(pdf: pikepdf.Pdf) -> Iterator[str]:
    """The properties of the XMP that lie in another kind of list than their schema says."""
    with suppress(Unfit):
        root = xml.parse(pdf.Root.Metadata.read_bytes().strip(b"\0 \r\n"))
        for name, kind in _LISTS.items():
            for holder in root.iterfind(f".//{{*}}RDF/*/{_DUBLIN_CORE}{name}"):
                kinds = set(map(xml.local_name, holder.iterchildren(etree.Element)))
                if kinds & {"Seq", "Bag", "Alt"} - {kind}:
                    yield f"dc:{name}"


def _forbidden(root: Any, is_part_1: bool) -> Iterator[str]:
    yield from _forbidden_action(root.get("/OpenAction"))
    if root.get("/AcroForm", {}).get("/NeedAppearances") is True:
        yield "/NeedAppearances"
    if is_part_1 and "/OCProperties" in root:
        yield "/OCProperties"
    if is_part_1 and "/EmbeddedFiles" in root.get("/Names", {}):
        yield "/EmbeddedFiles"


def _forbidden_action(action: Any) -> list[str]:
    kind = action.get("/S") if isinstance(action, pikepdf.Dictionary) else None
    return [name for name in _FORBIDDEN_ACTIONS if kind == name]


def _is_printed(note: Any) -> bool:
    return int(note.get("/F", 0)) & (_PRINT | _UNSEEN) == _PRINT


def _borrowed_fonts(page: Any) -> Iterator[str]:
    """A font need not be embedded if it is only listed, or writes invisibly, as over a scan."""
    fonts = page.obj.get("/Resources", {}).get("/Font", {})
    borrowed = {key: font for key, font in fonts.items() if not _is_embedded(font)}
    font, is_visible, saved = None, True, list[tuple[Any, bool]]()
    steps: Any = pikepdf.parse_content_stream(page, "q Q Tf Tr Tj TJ") if borrowed else ()
    for operands, operator in steps:
        match str(operator):
            case "q":
                saved.append((font, is_visible))
            case "Q":
                font, is_visible = saved.pop()
            case "Tf":
                font = borrowed.get(str(operands[0]))
            case "Tr":
                is_visible = operands[0] != 3
            case _ if font is not None and is_visible and operands[0] not in ("", []):
                yield str(font.BaseFont)[1:100]


def _is_embedded(font: Any) -> bool:
    descriptor = font.get("/DescendantFonts", [font])[0].get("/FontDescriptor", {})
    return font.get("/Subtype") == "/Type3" or any(key in descriptor for key in _FONT_FILES)
