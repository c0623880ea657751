"""Embeds installed glyphs for a font that the PDF only names, as a viewer would show it."""

import io
import re
import struct
import unicodedata
from typing import Any

import pikepdf
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib.tables._c_m_a_p import CmapSubtable

from files2sip._preparing.pdfs import encodings, system_fonts
from files2sip._preparing.pdfs.font_programs import SYMBOLIC
from files2sip._preparing.pdfs.lettering import composite_font
from files2sip._preparing.pdfs.objects import drop, entry, name_of, number_of, text_of
from files2sip._preparing.pdfs.system_fonts import MONO, SANS, SERIF, Face
from files2sip._standard.findings import Unfit
from files2sip._wording.text import Text

_UNITS = 2000
_SYMBOL_PAGE = 0xF000
_LEFT_TO_GHOSTSCRIPT = ("symbol", "zapfdingbats")
_PICTOGRAMS = re.compile("ding|dings|marlett|mtextra|barcode|code(39|128)|3of9|ean13")
_FIXED_PITCH, _HAS_SERIFS = 1, 2


def embed(pdf: pikepdf.Pdf, font: Any, codes: set[int], visible: set[int]) -> list[Text]:
    """Leaves the font as it is where Ghostscript knows better. Unfit if text would be garbled."""
    holder, name = encodings.glyph_holder(font), text_of(font.get("/BaseFont"))
    family, composite = system_fonts.family_of(name), encodings.is_composite(font)
    ordering = text_of(entry(holder, "/CIDSystemInfo", "/Ordering"))
    if not composite and family in _LEFT_TO_GHOSTSCRIPT:
        return []
    characters = encodings.characters_of(font)
    if composite and ordering != "Identity" and not codes <= characters.keys():
        return [Text("loss.font", name=name)]
    own = system_fonts.installed(family, name)
    face = own or system_fonts.installed(_generic_family(holder, family), name)
    if _PICTOGRAMS.search(family) and not composite:
        if own is None and visible - {32}:
            raise Unfit("pdf.font-missing", name=name)
        if own and min(own.by_character) >= _SYMBOL_PAGE:
            characters = {code: chr(_SYMBOL_PAGE + code) for code in codes}
    unknown = [code for code in visible if not _can_show(characters.get(code, ""), face)]
    if composite and (unknown or not encodings.has_plain_codes(font)):
        if ordering == "Identity" and visible:
            raise Unfit("pdf.font-missing", name=name)
    elif face and not any(characters.get(code) or code >= 32 for code in unknown):
        embed_glyphs(pdf, font, {code: characters.get(code, "") for code in sorted(codes)}, face)
    return [] if own or not visible else [Text("loss.font", name=name)]


def _generic_family(holder: Any, family: str) -> str:
    flags = int(number_of(entry(holder, "/FontDescriptor", "/Flags")))
    if flags & _FIXED_PITCH or re.search("mono|courier|console", family):
        return MONO
    return SERIF if flags & _HAS_SERIFS or re.search("times|garamond|book", family) else SANS


def _drawn(text: str) -> str:
    return "".join(s for s in text if unicodedata.category(s) not in ("Cc", "Cf", "Zl", "Zp"))


def _can_show(text: str, face: Face | None) -> bool:
    return bool(text) and all(system_fonts.face_with(sign, face) for sign in _drawn(text))


def _glyph(text: str, face: Face, width: float) -> Any:
    """The signs side by side, narrowed where they would not fit."""
    natural = sum(system_fonts.advance(sign, face) for sign in text)
    squeeze = min(1, width / natural) if natural and width > 0 else 1
    pen, left = TTGlyphPen(None), 0.0
    for sign in text:
        if owner := system_fonts.face_with(sign, face):
            outline, scale = DecomposingRecordingPen(owner.glyphs), _UNITS / owner.units
            owner.glyphs[owner.by_character[ord(sign)]].draw(outline)
            placed = (scale * squeeze, 0, 0, scale, left * squeeze * _UNITS / 1000, 0)
            outline.replay(TransformPen(Cu2QuPen(pen, 1), placed))
            left += system_fonts.advance(sign, face)
    return pen.glyph()


def _program(texts: dict[int, str], widths: dict[int, float], face: Face) -> bytes:
    """A TrueType font whose glyphs follow .notdef in the order of their codes."""
    glyphs = {".notdef": _glyph("", face, 0)}
    glyphs |= {f"c{code}": _glyph(_drawn(text), face, widths[code]) for code, text in texts.items()}
    advances = [0, *(max(round(widths[code] * _UNITS / 1000), 0) for code in texts)]
    builder = FontBuilder(_UNITS, isTTF=True)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap({})
    table = CmapSubtable.newSubtable(4)
    table.platformID, table.platEncID, table.language = 3, 0, 0
    table.cmap = {_SYMBOL_PAGE + code: f"c{code}" for code in texts if code < 256}
    builder.font["cmap"].tables = [table]
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics(
        {n: (w, getattr(glyphs[n], "xMin", 0)) for n, w in zip(glyphs, advances, strict=True)}
    )
    builder.setupHorizontalHeader(ascent=_UNITS * 9 // 10, descent=-_UNITS // 5)
    builder.setupNameTable({"familyName": face.name, "styleName": "Regular", "psName": face.name})
    builder.setupPost(keepGlyphNames=False)
    builder.updateHead(created=0, modified=0)
    builder.save(data := io.BytesIO())
    return data.getvalue()


def embed_glyphs(pdf: pikepdf.Pdf, font: Any, texts: dict[int, str], face: Face) -> None:
    """Give each code the glyphs that the face has for its text."""
    stated, other = encodings.stated_widths(font)
    widths = {code: stated.get(code, other) for code in texts}
    if not stated and not encodings.is_composite(font):  # the standard fonts need state none
        widths = {
            c: sum(system_fonts.advance(s, face) for s in _drawn(t)) for c, t in texts.items()
        }
    program = _program(texts, widths, face)
    name = pikepdf.Name("/" + (re.sub(r"[^\w-]", "", face.name, flags=re.ASCII)[:100] or "F"))
    holder = font
    if encodings.is_composite(font):
        numbers = {code: number for number, code in enumerate(texts, 1)}
        table = [numbers.get(code, 0) for code in range(max(texts, default=0) + 1)]
        font.DescendantFonts = composite_font(pdf, name_of(name)[1:]).DescendantFonts
        holder = encodings.glyph_holder(font)
        holder.CIDToGIDMap = pdf.make_stream(struct.pack(f">{len(table)}H", *table))
    else:
        font.Subtype = pikepdf.Name.TrueType
        drop(font, "/Encoding")
        encodings.state_characters(pdf, font, texts | encodings.stated_characters(font))
    descriptor = pikepdf.Dictionary(
        Type=pikepdf.Name.FontDescriptor,
        FontName=name,
        Flags=SYMBOLIC,
        FontBBox=[-200, -300, 1200, 1000],
        FontFile2=pdf.make_stream(program, Length1=len(program)),
        ItalicAngle=0,
        Ascent=900,
        Descent=-210,
        CapHeight=700,
        StemV=80,
    )
    font.BaseFont, holder.FontDescriptor = name, pdf.make_indirect(descriptor)
    encodings.state_widths(font, widths)
