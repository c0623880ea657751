"""The runs of glyphs in XPS markup as PDF text, in the package's own fonts."""

import io
import re
from collections.abc import Iterator
from typing import Any

import pikepdf
from fontTools.ttLib import TTFont

from files2sip._preparing.graphics.xps_markup import is_true
from files2sip._preparing.pdfs import encodings, stand_ins
from files2sip._preparing.pdfs.lettering import composite_font
from files2sip._preparing.pdfs.paths import written
from files2sip._preparing.pdfs.system_fonts import Face

_INDEX = re.compile(r"(?:\((\d+)(?::(\d+))?\))?(\d*),?([^,]*),?([^,]*),?([^,]*)")
_BY_NUMBER = 0xF0000  # private characters, which stand for glyph numbers
_SLANT = 0.364  # 20 degrees


class PackageFont:
    """Each pair of a glyph and its text gets a code of its own."""

    def __init__(self, pdf: pikepdf.Pdf, data: bytes, number: int) -> None:
        program = TTFont(io.BytesIO(data), fontNumber=number)
        names = [f"g{glyph}" for glyph in range(program["maxp"].numGlyphs)]
        if "glyf" in program:  # a subset may lack the tables that name its glyphs
            program.setGlyphOrder(names)
        names = program.getGlyphOrder()
        by_number = dict(enumerate(names, _BY_NUMBER))
        title = "name" in program and program["name"].getDebugName(6)
        self._face = Face(
            program.getGlyphSet(), by_number, program["head"].unitsPerEm, title or "F"
        )
        self._program, self._codes = program, dict[tuple[int, str], int]()
        self._pdf, self.font = pdf, composite_font(pdf, "F")

    def glyph_for(self, sign: str) -> int:
        for table in self._program["cmap"].tables if sign and "cmap" in self._program else ():
            if table.isSymbol() or table.isUnicode():
                name = table.cmap.get(ord(sign[0])) or table.cmap.get(0xF000 + ord(sign[0]))
                if name:
                    return int(self._program.getGlyphID(name))
        return 0

    def width(self, glyph: int) -> float:
        """At a size of 1."""
        face = self._face
        return float(face.glyphs[face.by_character[_BY_NUMBER + glyph]].width / face.units)

    def code(self, glyph: int, text: str) -> int:
        return self._codes.setdefault((glyph, text), len(self._codes) + 1)

    def close(self) -> None:
        codes = self._codes.items()
        encodings.state_characters(self._pdf, self.font, {code: text for (_, text), code in codes})
        encodings.state_widths(self.font, {code: self.width(g) * 1000 for (g, _), code in codes})
        glyphs = {code: chr(_BY_NUMBER + glyph) for (glyph, _), code in codes}
        stand_ins.embed_glyphs(self._pdf, self.font, glyphs, self._face)


def _glyphs(run: Any, font: PackageFont) -> Iterator[tuple[int, str, float, float, float]]:
    """Each glyph with its text, its advance and its two offsets, at a size of 1."""
    units = run.get("UnicodeString", "").removeprefix("{}").encode("utf-16-le")
    indices, in_cluster = run.get("Indices", "").split(";")[::-1], 0
    while units or any(indices):
        found = _INDEX.match("".join(indices.pop().split()) if indices else "")
        assert found
        length, count, index, advance, across, up = found.groups()
        text = ""
        if not in_cluster:
            size = 2 * int(length or (2 if b"\xd8" <= units[1:2] <= b"\xdb" else 1))
            text, units = units[:size].decode("utf-16-le", "ignore"), units[size:]
            in_cluster = int(count or 1)
        in_cluster = max(in_cluster - 1, 0)
        glyph = int(index) if index else font.glyph_for(text)
        step = float(advance) / 100 if advance else font.width(glyph)
        yield glyph, text, step, float(across or 0) / 100, float(up or 0) / 100


def shown(run: Any, font: PackageFont, name: str) -> tuple[str, list[tuple[float, float]]]:
    """The operators, and two corners of the box around the run."""
    size, x, y = (float(run.get(key)) for key in ("FontRenderingEmSize", "OriginX", "OriginY"))
    simulated, backwards = run.get("StyleSimulations", ""), int(run.get("BidiLevel", 0)) % 2
    slant = _SLANT * size if "Italic" in simulated else 0
    steps = [f"{written(size / 50)} w BT {2 if 'Bold' in simulated else 0} Tr {name} 1 Tf"]
    start = x, y - size
    for glyph, text, advance, across, up in _glyphs(run, font):
        left = x - (font.width(glyph) + across) * size if backwards else x + across * size
        place = [size, 0, slant, -size, left, y - up * size]
        if is_true(run, "IsSideways"):
            middle = place[5] + font.width(glyph) * size / 2
            place = [0, -size, -size, 0, left + size * 0.88, middle]
        steps.append(f"{written(*place)} Tm <{font.code(glyph, text):04x}> Tj")
        x += -advance * size if backwards else advance * size
    return " ".join(steps) + " ET", [start, (x, y + size / 4)]
