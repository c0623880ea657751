"""What an office file holds, and the verdict on the PDF that LibreOffice made of it."""

import re
import struct
import zipfile
from contextlib import suppress
from typing import NamedTuple

from files2sip._preparing.pdfs import survey as pdf
from files2sip._preparing.route import Draft
from files2sip._programs.libreoffice import LIBREOFFICE
from files2sip._programs.running import version_of
from files2sip._standard.findings import Unfit
from files2sip._wording.text import Text

# Parts of OOXML, ODF and compound files whose content no result keeps.
_PARTS = {
    "signature": r"^_xmlsignatures|^_signatures|documentsignatures\.xml",
    "macros": r"vbaProject\.bin|^_VBA_PROJECT_CUR/|^Macros/|^Basic/.*/(?!script-l)",
    "attachments": r"/embeddings/.|^ObjectPool/.|^MBD[0-9A-F]+/|^Object \d+$",
    "comments": r"^(word|xl|ppt)/comments|^ppt/notesSlides/.",
}
PART_BYTES = 1 << 26
_SLIDES = "PowerPoint Document"
_NOTES, _NOTES_OF, _TEXT_KIND, _TEXTS = 0x03F0, 0x03F1, 0x0F9F, (0x0FA0, 0x0FA8)


class _Survey(NamedTuple):
    features: set[str]
    slides: int = 0
    pages: int = 0


def survey(path: str) -> _Survey:
    with suppress(Exception):  # most old formats are neither ZIP nor compound files
        return _survey_zipped(path) if zipfile.is_zipfile(path) else _survey_compound(path)
    return _Survey(set())


def features_in(names: list[str]) -> set[str]:
    return {loss for loss, part in _PARTS.items() if any(re.search(part, name) for name in names)}


def _survey_compound(path: str) -> _Survey:
    import olefile

    with olefile.OleFileIO(path) as ole:
        features, summary = features_in(["/".join(n) for n in ole.listdir()]), ole.get_metadata()
        if ole.exists(_SLIDES) and _has_notes(ole.openstream(_SLIDES).read()):
            features.add("comments")
        return _Survey(features, pages=summary.num_pages or summary.slides or 0)


def _has_notes(records: bytes) -> bool:
    """Whether a slide's notes page holds text, in the records of [MS-PPT]."""
    at = notes_end = 0
    is_note = False
    while at + 12 <= len(records):
        form, kind, size, first = struct.unpack_from("<2H2L", records, at)
        if kind == _NOTES:
            notes_end = at + 8 + size
        elif kind == _NOTES_OF and not 0 < first < 1 << 31:  # the master, with its sample text
            notes_end = 0
        elif kind == _TEXT_KIND:
            is_note = first == 2 and at < notes_end
        elif kind in _TEXTS and is_note and records[at + 8 : at + 8 + size].strip(b"\0\r *"):
            return True
        at += 8 if form & 0xF == 0xF else 8 + size  # a container is entered
    return False


def _survey_zipped(path: str) -> _Survey:
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        parts = (
            "content.xml",
            "ppt/presentation.xml",
            "meta.xml",
            "docProps/app.xml",
            "word/document.xml",
        )
        text = b"".join(archive.open(name).read(PART_BYTES) for name in parts if name in names)
    features = features_in(names) | ({"comments"} if b"<office:annotation" in text else set())
    if re.search(rb'<w:vanish/>(?!</w:rPr></w:pPr>)|text:display="none"', text):
        features.add("hidden")
    pages = re.search(rb'(?:page-count="|<Pages>)(\d{1,6})', text)
    slides = len(re.findall(rb"<(?:draw:page|p:sldId)[\s>]", text))
    return _Survey(features, slides, int(pages[1]) if pages else 0)


def judge_pdf(source: str, result: str) -> Draft:
    before, pages = survey(source), pdf.survey(result, "convert.unreadable-result").pages
    if not pages or (before.slides and pages != before.slides):
        raise Unfit("convert.differs-pages", before=before.slides or before.pages, after=pages)
    # Text reflows with other fonts, so a page count of its own is a hint and no proof.
    losses = before.features | ({"pages"} if pages < before.pages else set())
    return Draft(
        {".pdf": result}, version_of(LIBREOFFICE), [Text(f"loss.{loss}") for loss in sorted(losses)]
    )
