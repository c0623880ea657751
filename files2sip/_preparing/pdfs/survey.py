"""What a PDF holds, to compare it before and after a conversion, and its properties."""

import os
import warnings
from typing import Any, NamedTuple

from files2sip._standard.findings import Unfit

_PROPERTIES = ("/Title", "/Author", "/Subject", "/Keywords", "/Creator", "/CreationDate")
_NO_COMMENT = ("/Link", "/Widget", "/Popup", "/FileAttachment")


class Survey(NamedTuple):
    pages: int
    comments: int
    features: set[str]


def survey(path: str, failure: str) -> Survey:
    """`failure` is the message for a file that does not open."""
    import pikepdf

    try:
        with pikepdf.open(path) as pdf:
            return _survey(pdf)
    except Exception as fault:
        raise Unfit(failure, cause=str(fault).replace(path, "PDF")[:200]) from None


def copy_properties(source: str, result: str) -> None:
    """Ghostscript drops a title or author with an umlaut, and dates the file to today."""
    import pikepdf

    with (
        warnings.catch_warnings(action="ignore"),
        pikepdf.open(source) as old,
        pikepdf.open(result) as new,
    ):
        given = {
            k: v
            for k, v in old.docinfo.items()
            if k in _PROPERTIES and isinstance(v, pikepdf.String)
        }
        if not given:
            return
        with new.open_metadata(set_pikepdf_as_editor=False) as metadata:
            metadata.load_from_docinfo(pikepdf.Dictionary(given))
        new.save(f"{result}.new")
    os.replace(f"{result}.new", result)


def _survey(pdf: Any) -> Survey:
    notes = [note for page in pdf.pages for note in page.get("/Annots") or () if note is not None]
    kinds = [str(note.get("/Subtype")) for note in notes]
    form = pdf.Root.get("/AcroForm") or {}
    fields = [field for field in form.get("/Fields") or () if field is not None]
    signed = any(f.get("/FT") == "/Sig" and "/V" in f for f in (*fields, *notes))
    present = {
        "signature": signed or "/Perms" in pdf.Root,
        "attachments": len(pdf.attachments) or "/FileAttachment" in kinds,
        "forms": any(field.get("/FT") != "/Sig" for field in fields) or "/XFA" in form,
        "tags": "/StructTreeRoot" in pdf.Root,
        "bookmarks": "/First" in (pdf.Root.get("/Outlines") or {}),
        "hidden": "/OCProperties" in pdf.Root
        and bool(pdf.Root.OCProperties.get("/D", {}).get("/OFF")),
    }
    comments = sum(kind not in _NO_COMMENT for kind in kinds)
    return Survey(len(pdf.pages), comments, {name for name, found in present.items() if found})
