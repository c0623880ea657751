"""Gives annotations and form fields the flags and appearances that PDF/A asks for (6.3, 6.4)."""

from typing import Any

import pikepdf

from files2sip._preparing.pdfs.objects import (
    annotations_of,
    box_of,
    drop,
    entry,
    form_xobject,
    name_of,
    text_of,
)
from files2sip._wording.text import Text

_KINDS = (
    *("/Text", "/Link", "/FreeText", "/Line", "/Square", "/Circle", "/Polygon", "/PolyLine"),
    *("/Highlight", "/Underline", "/Squiggly", "/StrikeOut", "/Stamp", "/Caret", "/Ink", "/Popup"),
    *("/Widget", "/PrinterMark", "/TrapNet", "/Watermark", "/Redact"),
)
_MEDIA = ("/Sound", "/Movie", "/Screen", "/3D", "/RichMedia")
_OF_ANY_KIND = ("/Type", "/Rect", "/Contents", "/P", "/NM", "/M", "/F", "/AP", "/AS", "/C")
_OF_MARKUP = ("/T", "/Popup", "/CA", "/CreationDate", "/Subj", "/IRT", "/OC")
_INVISIBLE, _HIDDEN, _PRINT, _NO_VIEW, _TOGGLE = 1, 2, 4, 32, 256
_ICON = 20
_NOTE_ICON = b"1 1 0.6 rg 0 G 0.5 0.5 19 19 re B 4 14 m 16 14 l 4 10 m 16 10 l 4 6 m 12 6 l S"


def mend(pdf: pikepdf.Pdf) -> list[Text]:
    losses = []
    for page in pdf.pages:
        notes = annotations_of(page)
        for note in notes:
            if name_of(note.get("/Subtype")) in _MEDIA:
                losses.append(Text("loss.media"))
            if is_hidden(note) and (text_of(note.get("/Contents")) or inherited(note, "/V")):
                losses.append(Text("loss.hidden-notes"))
            _mend(pdf, note)
        if "/Annots" in page.obj:
            page.obj.Annots = pikepdf.Array(notes)
    drop(pdf.Root.get("/AcroForm"), "/NeedAppearances", "/XFA")
    return losses


def flags_of(note: Any) -> int:
    return flags if isinstance(flags := note.get("/F"), int) else 0


def is_hidden(note: Any) -> bool:
    return bool(flags_of(note) & (_HIDDEN | _NO_VIEW)) and name_of(note.get("/Subtype")) != "/Popup"


def inherited(field: Any, key: str) -> Any:
    for _ in range(32):
        if field is None or entry(field, key) is not None:
            break
        field = entry(field, "/Parent")
    return entry(field, key)


def appearance_of(note: Any) -> Any:
    """The stream that shows the annotation in its present state, or None."""
    normal = entry(note, "/AP", "/N")
    if isinstance(normal, pikepdf.Dictionary) and isinstance(note.get("/AS"), pikepdf.Name):
        normal = normal.get(note.AS)
    return normal if isinstance(normal, pikepdf.Stream) else None


def _mend(pdf: pikepdf.Pdf, note: Any) -> None:
    kind = name_of(note.get("/Subtype"))
    if kind not in _KINDS:  # its picture and its text stay
        drop(note, *(key for key in note if key not in (*_OF_ANY_KIND, *_OF_MARKUP)))
        note.Subtype = pikepdf.Name.Stamp
    if is_hidden(note):  # nothing may be flagged as hidden, but it may have no size
        note.Rect = box_of(note.get("/Rect"))[:2] * 2
        drop(note, "/AP", "/QuadPoints")
    note.F = flags_of(note) & ~(_INVISIBLE | _HIDDEN | _NO_VIEW | _TOGGLE) | _PRINT
    shown = appearance_of(note)
    if kind in ("/Link", "/Popup") and shown is None:
        drop(note, "/AP")
        return
    if shown is None:
        left, bottom, right, top = box_of(note.get("/Rect"))
        corner = [0, min(_ICON + bottom - top, 0), max(right - left, _ICON), _ICON]
        shown = form_xobject(pdf, _NOTE_ICON if kind == "/Text" else b"", corner)
    if kind != "/Widget" or name_of(inherited(note, "/FT")) != "/Btn":
        drop(note, "/AS")
        note.AP = pikepdf.Dictionary(N=shown)
        return
    if not isinstance(states := entry(note, "/AP", "/N"), pikepdf.Dictionary):
        states = pikepdf.Dictionary()
    drop(states, *(name for name, state in states.items() if not isinstance(state, pikepdf.Stream)))
    if not isinstance(note.get("/AS"), pikepdf.Name):
        note.AS = pikepdf.Name.Off
    if not len(states):
        states[note.AS] = shown
    note.AP = pikepdf.Dictionary(N=states)
