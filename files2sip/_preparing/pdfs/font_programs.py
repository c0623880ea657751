"""Reads an embedded font, and finds the glyph of each code as ISO 19005-2, 6.2.11 prescribes."""

import io
import logging
from collections.abc import Callable
from typing import Any

import pikepdf
from fontTools import agl
from fontTools.cffLib import CFFFontSet
from fontTools.pens.basePen import NullPen
from fontTools.ttLib import TTFont

from files2sip._preparing.pdfs import encodings
from files2sip._preparing.pdfs.objects import entry, name_of, number_of

logging.getLogger("fontTools").setLevel(logging.CRITICAL)  # it remarks on every odd table

SYMBOLIC = 4
_NOTDEF = ".notdef"


class FontProgram:
    """`glyph_of` names the glyph of a code; a font that lacks it gives an empty name."""

    def __init__(
        self, glyphs: Any, notdef: str, scale: float, glyph_of: Callable[[int], str | None]
    ) -> None:
        self.glyphs, self.notdef, self.scale, self._glyph_of = glyphs, notdef, scale, glyph_of

    def width_of(self, code: int) -> float | None:
        """In thousandths of the font's size; None if the font has no glyph for the code."""
        name = self._glyph_of(code)
        if name is None or name == self.notdef or name not in self.glyphs:
            return None
        glyph = self.glyphs[name]
        if getattr(glyph, "width", None) is None:
            glyph.draw(NullPen())  # a charstring tells its width only when it is run
        return float(glyph.width * self.scale)

    def is_out_of_range(self, code: int) -> bool:
        """A viewer then shows nothing, where for any other missing glyph it shows .notdef."""
        name = self._glyph_of(code)
        return self.notdef != _NOTDEF and name is not None and name not in self.glyphs


def widths_in_program(
    font: Any, codes: set[int]
) -> tuple[FontProgram, dict[int, float | None]] | None:
    """None unless the font is of a kind that we can read, and is described as PDF/A wants."""
    holder, file = encodings.glyph_holder(font), encodings.font_file(font)
    kinds = name_of(entry(holder, "/Subtype")), name_of(entry(file, "/Subtype"))
    if file is None or not encodings.has_plain_codes(font) or not name_of(font.get("/BaseFont")):
        return None
    try:
        if kinds in (("/Type1", "/Type1C"), ("/CIDFontType0", "/CIDFontType0C")):
            program = _compact(font, file.read_bytes())
        elif kinds in (("/TrueType", ""), ("/CIDFontType2", "")):
            program = _true_type(font, file.read_bytes())
        else:
            return None
        return (program, {code: program.width_of(code) for code in codes}) if program else None
    except Exception:  # fontTools raises whatever the damage in a font leads to
        return None


def _compact(font: Any, data: bytes) -> FontProgram | None:
    fonts = CFFFontSet()
    fonts.decompile(io.BytesIO(data), None)
    top = fonts[0]
    inner = {tuple(vars(part).get("rawDict", {}).get("FontMatrix", ())) for part in _parts(top)}
    if hasattr(top, "ROS") != encodings.is_composite(font) or len(inner) > 1:
        return None
    scale = top.FontMatrix[0] * 1000
    if own := next(iter(inner), ()):
        scale = own[0] * (scale if "FontMatrix" in top.rawDict else 1000)
    if hasattr(top, "ROS"):
        return FontProgram(top.CharStrings, _NOTDEF, scale, lambda code: f"cid{code:05}")
    built_in = [top.Encoding] if isinstance(top.Encoding, list) else []
    return FontProgram(top.CharStrings, _NOTDEF, scale, encodings.glyph_names(font, *built_in).get)


def _parts(top: Any) -> list[Any]:
    return [top.FDArray[at] for at in range(len(top.FDArray))] if hasattr(top, "ROS") else []


def _true_type(font: Any, data: bytes) -> FontProgram | None:
    program = TTFont(io.BytesIO(data))
    order = [f"g{number}" for number in range(program["maxp"].numGlyphs)]
    program.setGlyphOrder(order)
    glyph_of = (_by_number if encodings.is_composite(font) else _by_character)(font, program)
    if glyph_of is None or "glyf" not in program:
        return None
    return FontProgram(program.getGlyphSet(), order[0], 1000 / program["head"].unitsPerEm, glyph_of)


def _by_number(font: Any, _: TTFont) -> Callable[[int], str | None] | None:
    numbers = encodings.glyph_holder(font).get("/CIDToGIDMap")
    if not isinstance(numbers, pikepdf.Stream):
        return lambda code: f"g{code}"
    table = numbers.read_bytes()
    return lambda code: f"g{int.from_bytes(table[2 * code : 2 * code + 2])}" if code else None


def _by_character(font: Any, program: TTFont) -> Callable[[int], str | None] | None:
    maps = {(table.platformID, table.platEncID): table.cmap for table in program["cmap"].tables}
    flags = int(number_of(entry(font, "/FontDescriptor", "/Flags")))
    if flags & SYMBOLIC:
        if "/Encoding" in font or not ((3, 0) in maps or list(maps) == [(1, 0)]):
            return None
        table = maps.get((3, 0)) or maps[1, 0]
        page = min(table, default=0) & 0xFF00
        return lambda code: table.get(page + code) or table.get(0xF000 + code)
    changed = encodings.differences(font).values()
    if encodings.base_encoding(font) not in ("/WinAnsiEncoding", "/MacRomanEncoding"):
        return None
    if changed and ((3, 1) not in maps or any(n not in agl.LEGACY_AGL2UV for n in changed)):
        return None
    signs = {code: agl.toUnicode(name)[:1] for code, name in encodings.glyph_names(font).items()}
    if (3, 1) in maps:
        return lambda code: maps[3, 1].get(ord(signs[code] or "\uffff"))
    if (3, 0) in maps:  # viewers disagree on such a font
        return None
    roman = {code: sign.encode("mac-roman", "ignore") for code, sign in signs.items()}
    table = maps[1, 0]
    return lambda code: table.get(roman[code][0]) if roman[code] else None
