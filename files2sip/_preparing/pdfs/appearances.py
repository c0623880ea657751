"""Draws the form values and text boxes that a PDF leaves to the viewer, since PDF/A does not."""

import re
from typing import Any

import pikepdf

from files2sip._preparing.pdfs.annotations import appearance_of, inherited, is_hidden
from files2sip._preparing.pdfs.lettering import Lettering
from files2sip._preparing.pdfs.objects import (
    annotations_of,
    box_of,
    entry,
    form_xobject,
    listed,
    name_of,
    number_of,
    text_of,
)

_MULTILINE, _PASSWORD, _PUSH_BUTTON = 1 << 12, 1 << 13, 1 << 16
_MARGIN, _LEADING, _USUAL_SIZE = 2, 1.15, 12
_TURNS = {90: [0, 1, -1, 0, 0, 0], 180: [-1, 0, 0, -1, 0, 0], 270: [0, -1, 1, 0, 0, 0]}


def undrawn_text(pdf: pikepdf.Pdf, note: Any) -> str:
    """What a viewer would write in this field or text box, for want of a current appearance."""
    kind, shown = name_of(note.get("/Subtype")), appearance_of(note)
    if is_hidden(note) or kind not in ("/FreeText", "/Widget"):
        return ""
    if kind == "/FreeText":
        return "" if shown is not None else text_of(note.get("/Contents"))
    value, flags = inherited(note, "/V"), int(number_of(inherited(note, "/Ff")))
    if name_of(inherited(note, "/FT")) == "/Btn":
        state = name_of(note.get("/AS")) or name_of(value)
        ticked = state not in ("", "/Off") and not flags & _PUSH_BUTTON
        other_choice = "/AS" not in note and entry(note, "/AP", "/N") is not None
        return "X" if ticked and shown is None and not other_choice else ""
    stale = entry(pdf.Root, "/AcroForm", "/NeedAppearances") is True
    if flags & _PASSWORD or (shown is not None and not (stale and _is_stale(shown, value))):
        return ""
    pairs = [listed(option) for option in listed(inherited(note, "/Opt"))]
    labels = {text_of(pair[0]): text_of(pair[1]) for pair in pairs if len(pair) == 2}
    return "\n".join(labels.get(text, text) for text in map(text_of, listed(value) or [value]))


def _is_stale(shown: Any, value: Any) -> bool:
    try:
        return text_of(value).encode("cp1252") not in shown.read_bytes()
    except (UnicodeError, pikepdf.PdfError):
        return True


def draw_texts(pdf: pikepdf.Pdf) -> None:
    notes = [note for page in pdf.pages for note in annotations_of(page)]
    if texts := [(note, text) for note in notes if (text := undrawn_text(pdf, note)).strip()]:
        lettering = Lettering(pdf)
        for note, text in texts:
            note.AP = pikepdf.Dictionary(N=_appearance(pdf, note, text, lettering))
            if isinstance(state := inherited(note, "/V"), pikepdf.Name) and "/AS" not in note:
                note.AS = state
        lettering.close()


def _appearance(pdf: pikepdf.Pdf, note: Any, text: str, lettering: Lettering) -> Any:
    """The text is made as small as it takes to show all of it."""
    left, bottom, right, top = box_of(note.get("/Rect"))
    turn = int(number_of(entry(note, "/MK", "/R")))
    width, height = (right - left, top - bottom)[:: -1 if turn in (90, 270) else 1]
    wraps = (
        name_of(note.Subtype) == "/FreeText" or int(number_of(inherited(note, "/Ff"))) & _MULTILINE
    )
    stated = re.search(r"(\d+\.?\d*)\s+Tf", text_of(inherited(note, "/DA")))
    size, room = (stated and float(stated[1])) or _USUAL_SIZE, max(width - 2 * _MARGIN, 1)
    while True:
        lines = _wrapped(text, room / size, lettering) if wraps else text.splitlines()
        fits = max(map(lettering.width, lines)) * size <= room
        if size < 1 or (fits and len(lines) * size * _LEADING <= height):
            break
        size *= 0.9
    spare = height - len(lines) * size * _LEADING
    first = height - size * 0.92 - (min(spare, _MARGIN) if wraps else spare / 2)
    alignment, steps = number_of(inherited(note, "/Q")) / 2, []
    for number, line in enumerate(lines):
        x = _MARGIN + (room - lettering.width(line) * size) * alignment
        y = first - number * size * _LEADING
        steps.append(f"1 0 0 1 {x:.2f} {y:.2f} Tm {lettering.string(line)} Tj")
    content = f"BT /F {size:.2f} Tf {' '.join(steps)} ET"
    form = form_xobject(pdf, content.encode(), [0, 0, width, height])
    form.Resources.Font = pikepdf.Dictionary(F=lettering.font)
    if turn in _TURNS:
        form.Matrix = _TURNS[turn]
    return form


def _wrapped(text: str, room: float, lettering: Lettering) -> list[str]:
    lines = []
    for paragraph in text.splitlines():
        lines.append("")
        for word in paragraph.split():
            if lines[-1] and lettering.width(f"{lines[-1]} {word}") > room:
                lines.append("")
            lines[-1] = f"{lines[-1]} {word}".lstrip()
    return lines
