"""Tells the family of a document by its content, and calls that family's reader and freezer."""

import re
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Any

import olefile

from files2sip._formats.mime import OLE_START, ZIP_START
from files2sip._preparing.documents.document_content import Content
from files2sip._preparing.documents.elements import name_of, parse_markup, written
from files2sip._preparing.documents.freezing import binary, ooxml, opendocument, rich_text
from files2sip._preparing.documents.readers import doc, doc_file, docx, odf, ppt, pptx, rtf, vsdx
from files2sip._preparing.documents.zip_parts import Parts

_RTF, _WORD_2 = b"{\\rtf", b"\xdb\xa5"
_XML = re.compile(rb"(\xef\xbb\xbf)?<\?xml")
# The reader and the freezer of a family.
_Zipped = tuple[Callable[[Parts], Content], Callable[[Parts], dict[str, bytes]]]
_Flat = tuple[Callable[[Any], Content], Callable[[Any], object]]
_FLAT: dict[str, _Flat] = {
    "wordDocument": (docx.read_word_xml, ooxml.freeze_word_xml),
    "document": (odf.read_flat_odf, opendocument.freeze_odf),
}
# The names of parts and streams whose content no PDF keeps.
_BESIDE = {
    "signature": r"^_xmlsignatures|^_signatures|documentsignatures\.xml|^\x05DigitalSignature",
    "macros": r"vbaProject\.bin|^_VBA_PROJECT(_CUR)?/|^Macros/|^xl/macrosheets/"
    r"|^Basic/.*/(?!script-l).|^Scripts/",
    "versions": r"^Versions/.",
}


def prepare(path: str, copy: str) -> Content | None:
    """Write a copy whose fields are frozen. Returns the content, if we can read this family."""
    with open(path, "rb") as file:
        head = file.read(16)
    shutil.copyfile(path, copy)
    if head.startswith(ZIP_START):
        return _zipped(path, copy)
    if head.startswith(OLE_START):
        return _compound(copy)
    if head.startswith(_RTF):
        content = rtf.read_rtf(data := Path(path).read_bytes())
        Path(copy).write_bytes(rich_text.frozen_rtf(data))
        return content
    if head.startswith(_WORD_2):
        Path(copy).write_bytes(binary.frozen_word_2(Path(path).read_bytes()))
    return _flat(copy) if _XML.match(head) else None


def losses_in(names: list[str]) -> set[str]:
    return {loss for loss, part in _BESIDE.items() if any(re.search(part, name) for name in names)}


def _zipped(path: str, copy: str) -> Content | None:
    with Parts(path) as parts:
        if (family := _zipped_family(parts)) is None:
            return None
        content = family[0](parts)
        content.losses |= losses_in(parts.names)
        if changed := family[1](parts):
            parts.save(copy, changed)
        return content


def _zipped_family(parts: Parts) -> _Zipped | None:
    if "content.xml" in parts.names:
        return odf.read_odf, opendocument.frozen_odf
    if parts.linked("", "document"):
        return vsdx.read_vsdx, lambda _: {}
    for main in parts.linked("", "officeDocument"):
        if parts.linked(main, "slide", "slideMaster"):
            return pptx.read_pptx, ooxml.frozen_pptx
        return docx.read_docx, ooxml.frozen_docx
    return None


def _compound(copy: str) -> Content | None:
    with olefile.OleFileIO(copy, write_mode=True) as ole:
        content = None
        if ole.exists(doc_file.STREAM):
            content = doc.read_doc(ole)
            binary.freeze_doc(ole)
        elif ole.exists(ppt.STREAM) and (content := ppt.read_ppt(ole)):
            binary.freeze_ppt(ole)
        if content:
            content.losses |= losses_in(["/".join(name) for name in ole.listdir()])
        return content


def _flat(copy: str) -> Content | None:
    root = parse_markup(Path(copy).read_bytes())
    if (family := _FLAT.get(name_of(root))) is None:
        return None
    content = family[0](root)
    family[1](root)
    Path(copy).write_bytes(written(root))
    return content
