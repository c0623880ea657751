"""Makes all that a PDF draws fit for PDF/A, and changes as little as that takes."""

from typing import Any

import pikepdf

from files2sip._preparing.pdfs import encodings, glyph_mending, stand_ins
from files2sip._preparing.pdfs.annotations import appearance_of, is_hidden
from files2sip._preparing.pdfs.content_survey import Canvas, Key, Surveyor, font_uses
from files2sip._preparing.pdfs.font_programs import widths_in_program
from files2sip._preparing.pdfs.objects import (
    annotations_of,
    drop,
    entry,
    is_dictionary,
    listed,
    name_of,
    text_of,
)
from files2sip._preparing.pdfs.redrawing import redraw
from files2sip._standard.findings import Unfit
from files2sip._wording.text import Text

_DRAWN_BY_VIEWERS = (
    *("/Line", "/Square", "/Circle", "/Polygon", "/PolyLine", "/Ink", "/Stamp"),
    *("/Highlight", "/Underline", "/Squiggly", "/StrikeOut"),
)


def conform(pdf: pikepdf.Pdf, path: str, seconds: float) -> tuple[list[Text], bool]:
    """The losses, and whether Ghostscript was needed. Files are named by adding to `path`."""
    notes = [note for page in pdf.pages for note in annotations_of(page) if not is_hidden(note)]
    surveyor = Surveyor(pdf)
    holders = {h.objgen: h for h in (*(page.obj for page in pdf.pages), *_appearances(notes))}
    canvases = [surveyor.survey(holder).with_inner() for holder in holders.values()]
    losses = []
    for use in font_uses(_all(canvases)).values():
        if not encodings.is_embedded(use.font):
            losses += stand_ins.embed(pdf, use.font, use.codes, use.visible)
    unread = _mend_fonts(pdf, _all(canvases))
    doubtful = [
        parts[0].holder
        for parts in canvases
        if any(part.doubtful or unread & part.fonts.keys() for part in parts)
    ]
    undrawn = [
        note
        for note in notes
        if name_of(note.get("/Subtype")) in _DRAWN_BY_VIEWERS and appearance_of(note) is None
    ]
    if not doubtful and not undrawn:
        return losses, False
    losses += redraw(pdf, doubtful, undrawn, path, seconds)
    surveyor = Surveyor(pdf)
    redrawn = [*doubtful, *_appearances(undrawn)]
    redrawn_canvases = _all([surveyor.survey(holder).with_inner() for holder in redrawn])
    for use in font_uses(redrawn_canvases).values():
        if not encodings.is_embedded(use.font):
            raise Unfit("pdf.font-missing", name=text_of(use.font.get("/BaseFont")))
        _name_character_collection(use.font)
    _mend_fonts(pdf, redrawn_canvases)
    if not all(isinstance(holder, pikepdf.Stream) for holder in doubtful):
        if drop(pdf.Root, "/StructTreeRoot"):  # Ghostscript drops the marks that it refers to
            drop(pdf.Root, "/MarkInfo")
            losses.append(Text("loss.tags"))
        if _has_hidden_layers(pdf):
            losses.append(Text("loss.hidden"))
    return losses, True


def _appearances(notes: list[Any]) -> list[Any]:
    found = []
    for normal in (entry(note, "/AP", "/N") for note in notes):
        states = normal.values() if isinstance(normal, pikepdf.Dictionary) else [normal]
        found += [state for state in states if isinstance(state, pikepdf.Stream)]
    return found


def _all(canvases: list[list[Canvas]]) -> list[Canvas]:
    return list({id(part): part for parts in canvases for part in parts}.values())


def _mend_fonts(pdf: pikepdf.Pdf, canvases: list[Canvas]) -> set[Key]:
    """Returns the fonts that we cannot vouch for."""
    repairs, unread = {}, set()
    for key, use in font_uses(canvases).items():
        if not (found := widths_in_program(use.font, use.codes)):
            unread.add(key)
        elif repair := glyph_mending.mend_font(pdf, use.font, *found):
            repairs[key] = repair
    for canvas in canvases:
        glyph_mending.rewrite(pdf, canvas, repairs)
    return unread


def _name_character_collection(font: Any) -> None:
    """Ghostscript leaves it out of an embedded CMap, where it must agree with the font's."""
    collection = entry(encodings.glyph_holder(font), "/CIDSystemInfo")
    if isinstance(cmap := font.get("/Encoding"), pikepdf.Stream) and collection is not None:
        cmap.CIDSystemInfo = collection
        stated = b"/CIDSystemInfo " + collection.unparse(resolved=True)
        cmap.write(cmap.read_bytes().replace(b"/CIDSystemInfo null", stated))


def _has_hidden_layers(pdf: pikepdf.Pdf) -> bool:
    shown = entry(pdf.Root, "/OCProperties", "/D")
    return is_dictionary(shown) and bool(
        listed(shown.get("/OFF")) or name_of(shown.get("/BaseState")) == "/OFF"
    )
