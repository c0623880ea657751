"""Reads what a page or an appearance draws: its fonts, and whether PDF/A allows all the rest.

Whatever is not known to be allowed counts as doubtful, and is left to Ghostscript.
"""

import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import pikepdf

from files2sip._preparing.pdfs import encodings
from files2sip._preparing.pdfs.objects import (
    LONGEST_STRING,
    entry,
    is_dictionary,
    listed,
    name_of,
    number_of,
)

Key = tuple[int, int]
SHOWING = ("Tj", "TJ", "'", '"')
_OF_NOTE = "q Q Tf Tr Tj TJ ' \" Do gs scn SCN"
_HARMLESS = {
    *("m", "l", "c", "v", "y", "h", "re", "S", "s", "f", "F", "f*", "B", "B*", "b", "b*", "n"),
    *("W", "W*", "cm", "w", "J", "j", "M", "d", "i", "G", "g", "RG", "rg", "SC", "sc"),
    *("BT", "ET", "Tc", "Tw", "Tz", "TL", "Ts", "Td", "TD", "Tm", "T*", "d0", "d1"),
    *("BMC", "EMC", "MP", "BX", "EX"),
}
_INTENTS = ("", "/RelativeColorimetric", "/AbsoluteColorimetric", "/Perceptual", "/Saturation")
_BLENDS = re.compile(
    "|/(Normal|Compatible|Multiply|Screen|Overlay|Darken|Lighten|Color(Dodge|Burn)?"
    "|(Hard|Soft)Light|Difference|Exclusion|Hue|Saturation|Luminosity)"
)
_SPACES = ("/DeviceGray", "/DeviceRGB", "/CalGray", "/CalRGB", "/Lab", "/Pattern", "/G", "/RGB")
_IN_PROFILES: dict[float, bytes] = {1: b"GRAY", 3: b"RGB ", 4: b"CMYK"}
_FILTERS = re.compile(
    "/(Flate|ASCII85|ASCIIHex|RunLength|DCT|CCITTFax|JBIG2)Decode|/(Fl|A85|AHx|RL|DCT|CCF)"
)
# A whole number past 32 bits, or a string with an odd count of hexadecimal digits.
_BAD_TOKEN = re.compile(rb"[\s\[]-?\d{10,}[\s\]]|(?<!<)<[0-9A-Fa-f](?:[0-9A-Fa-f]{2})*>")
_JPEG_2000 = re.compile(rb"(?s)ihdr.{8}\0[\x01\x03][\0-\x0f].*colr\x01..\0\0\0[\x10\x11\x12]")
_DEEPEST, _MOST_BYTES = 28, 8_000_000
_INVISIBLE = 3


@dataclass
class FontUse:
    """The codes that are shown in a font, and those of them that leave a mark on the page."""

    font: Any
    shows: bool = False  # even an empty string makes it a font that must be embedded
    codes: set[int] = field(default_factory=set)
    visible: set[int] = field(default_factory=set)


@dataclass
class Canvas:
    """One page or stream. `inner` are the forms, patterns and glyphs that it draws."""

    holder: Any
    resources: Any
    fonts: dict[Key, FontUse] = field(default_factory=dict)
    inner: list["Canvas"] = field(default_factory=list)
    doubtful: bool = False

    def with_inner(self) -> list["Canvas"]:
        found, pending = dict[int, Canvas](), [self]
        while pending:
            if id(canvas := pending.pop()) not in found:
                found[id(canvas)] = canvas
                pending += canvas.inner
        return list(found.values())


def instructions_of(holder: Any, operators: str = "") -> list[Any]:
    with warnings.catch_warnings(action="error"):
        return list(pikepdf.parse_content_stream(holder, operators))


def _strings_in(operands: Any) -> Iterator[bytes]:
    for part in (listed(operands[-1]) or [operands[-1]]) if len(operands) else ():
        if isinstance(part, pikepdf.String):
            yield bytes(part)


class Surveyor:
    """Reads each page or stream once, however often it is drawn."""

    def __init__(self, pdf: pikepdf.Pdf) -> None:
        self._pdf, self._known = pdf, dict[Key, Canvas]()

    def survey(self, holder: Any, outer: Any = None, depth: int = 0) -> Canvas:
        """A stream without resources is given `outer`, since PDF/A lets it inherit none."""
        if holder.objgen in self._known:
            return self._known[holder.objgen]
        if not is_dictionary(holder.get("/Resources")):
            holder.Resources = outer if is_dictionary(outer) else pikepdf.Dictionary()
        canvas = self._known[holder.objgen] = Canvas(holder, holder.Resources)
        try:
            canvas.doubtful = not self._read(canvas, depth) or depth > _DEEPEST
        except (pikepdf.PdfError, UserWarning, TypeError, ValueError, LookupError, RecursionError):
            canvas.doubtful = True
        return canvas

    def _read(self, canvas: Canvas, depth: int) -> bool:
        holder = canvas.holder
        given = holder if isinstance(holder, pikepdf.Stream) else holder.get("/Contents")
        streams = [s for s in listed(given) or [given] if isinstance(s, pikepdf.Stream)]
        data = b"\n".join(stream.read_bytes() for stream in streams)
        small = len(data) <= _MOST_BYTES
        fit = (
            small and not _BAD_TOKEN.search(data) and _allows_space(entry(holder, "/Group", "/CS"))
        )
        spaces = entry(canvas.resources, "/ColorSpace")
        fit &= all(_allows_space(entry(spaces, f"/Default{kind}")) for kind in ("RGB", "Gray"))
        use, mode, saved = None, 0, list[tuple[FontUse | None, int]]()
        for instruction in instructions_of(holder, "" if small else _OF_NOTE):
            if (operator := str(instruction.operator)) in _HARMLESS:
                continue
            operands = instruction.operands
            if operator in SHOWING:
                fit &= use is not None and _note(use, operands, mode)
            elif operator == "Tf":
                use = self._font(canvas, operands[0], depth)
            elif operator == "Tr":
                mode = int(number_of(operands[0]))
            elif operator == "q":
                saved.append((use, mode))
                fit &= len(saved) <= _DEEPEST
            elif operator == "Q":
                use, mode = saved.pop() if saved else (use, mode)
            else:
                fit &= self._allows(canvas, operator, operands, depth)
        return fit

    def _font(self, canvas: Canvas, name: Any, depth: int) -> FontUse | None:
        if not isinstance(font := _resource(canvas, "/Font", name), pikepdf.Dictionary):
            return None
        if not font.is_indirect:
            font = canvas.resources.Font[name] = self._pdf.make_indirect(font)
        if font.objgen not in canvas.fonts and is_dictionary(glyphs := font.get("/CharProcs")):
            for _, glyph in glyphs.items():
                self._enter(canvas, glyph, depth, font.get("/Resources"))
        return canvas.fonts.setdefault(font.objgen, FontUse(font))

    def _enter(self, canvas: Canvas, stream: Any, depth: int, resources: Any = None) -> bool:
        if isinstance(stream, pikepdf.Stream):
            canvas.inner.append(self.survey(stream, resources or canvas.resources, depth + 1))
        return isinstance(stream, pikepdf.Stream)

    def _allows(self, canvas: Canvas, operator: str, operands: Any, depth: int) -> bool:
        last = operands[-1] if len(operands) else None
        if operator == "Do":
            drawn = _resource(canvas, "/XObject", last)
            if name_of(entry(drawn, "/Subtype")) == "/Form":
                return self._enter(canvas, drawn, depth)
            return name_of(entry(drawn, "/Subtype")) == "/Image" and _allows_image(drawn)
        if operator == "gs":
            return self._allows_state(canvas, _resource(canvas, "/ExtGState", last), depth)
        if operator in ("cs", "CS"):
            return _allows_space(_resource(canvas, "/ColorSpace", last) or last)
        if operator == "sh":
            return _allows_shading(_resource(canvas, "/Shading", last))
        if operator in ("scn", "SCN"):
            pattern = _resource(canvas, "/Pattern", last)
            shaded = _allows_shading(entry(pattern, "/Shading")) and "/ExtGState" not in pattern
            return not name_of(last) or shaded or self._enter(canvas, pattern, depth)
        if operator in ("BDC", "DP"):
            return is_dictionary(last) or _resource(canvas, "/Properties", last) is not None
        if operator == "INLINE IMAGE":
            return _allows_image(operands[0].obj) and not operands[0].obj.get("/Interpolate")
        return operator == "ri" and name_of(last) in _INTENTS

    def _allows_state(self, canvas: Canvas, state: Any, depth: int) -> bool:
        if not is_dictionary(state) or "/Font" in state:
            return False
        mask = entry(state, "/SMask", "/G")
        transfers = {name_of(state[key]) for key in ("/TR", "/TR2") if key in state}
        blend = state.get("/BM")
        return (
            (mask is None or self._enter(canvas, mask, depth))
            and transfers <= {"/Identity", "/Default"}
            and name_of(state.get("/RI")) in _INTENTS
            and not listed(blend)
            and bool(_BLENDS.fullmatch(name_of(blend)))
        )


def _resource(canvas: Canvas, kind: str, name: Any) -> Any:
    named = entry(canvas.resources, kind)
    return named.get(name) if is_dictionary(named) and isinstance(name, pikepdf.Name) else None


def _note(use: FontUse, operands: Any, mode: int) -> bool:
    strings = list(_strings_in(operands))
    codes = encodings.codes_in(use.font, b"".join(strings))
    use.shows = True
    use.codes.update(codes)
    if mode != _INVISIBLE:
        use.visible.update(codes)
    step = 2 if encodings.is_composite(use.font) else 1
    return all(len(shown) <= LONGEST_STRING and not len(shown) % step for shown in strings)


def _allows_space(space: Any) -> bool:
    family, *parts = listed(space) or [space]
    if space is None or not parts:
        return space is None or name_of(family) in _SPACES
    if name_of(family) in ("/Indexed", "/I", "/Pattern"):
        return _allows_space(parts[0])
    if name_of(family) != "/ICCBased":
        return name_of(family) in _SPACES
    return parts[0].get("/N") != 4 and is_sound_profile(parts[0])


def is_sound_profile(profile: Any) -> bool:
    try:
        head = profile.read_bytes()[:40]
    except (pikepdf.PdfError, AttributeError):
        return False
    return (
        head[36:] == b"acsp"
        and head[16:20] in (_IN_PROFILES.get(number_of(profile.get("/N"))), b"Lab ")
        and head[12:16] in (b"prtr", b"mntr", b"scnr", b"spac")
        and head[8] < 5
    )


def _allows_shading(shading: Any) -> bool:
    return is_dictionary(shading) and _allows_space(shading.get("/ColorSpace"))


def _allows_image(image: Any, masks: tuple[str, ...] = ("/SMask", "/Mask")) -> bool:
    filters = [name_of(f) for f in listed(image.get("/Filter")) or [image.get("/Filter")] if f]
    rewritten = filters == ["/LZWDecode"] and isinstance(image, pikepdf.Stream)  # on saving
    depths = (1,) if image.get("/ImageMask") else (1, 2, 4, 8, 16)
    return (
        (rewritten or all(map(_FILTERS.fullmatch, filters)) or _is_plain_jpeg_2000(image, filters))
        and "/F" not in image
        and _allows_space(image.get("/ColorSpace"))
        and number_of(image.get("/BitsPerComponent"), 1) in depths
        and name_of(image.get("/Intent")) in _INTENTS
        and all(_allows_image(image[key], ()) for key in masks if is_dictionary(image.get(key)))
    )


def _is_plain_jpeg_2000(image: Any, filters: list[str]) -> bool:
    """Grey or RGB with one depth and one enumerated colour space, by its header's boxes."""
    head = image.read_raw_bytes()[:256] if filters == ["/JPXDecode"] else b""
    return bool(_JPEG_2000.search(head)) and head.count(b"colr") == 1


def font_uses(canvases: list[Canvas]) -> dict[Key, FontUse]:
    """The codes that all these show, by font."""
    uses: dict[Key, FontUse] = {}
    for canvas in canvases:
        for key, use in canvas.fonts.items():
            total = uses.setdefault(key, FontUse(use.font))
            total.shows |= use.shows
            total.codes |= use.codes
            total.visible |= use.visible
    return {key: use for key, use in uses.items() if use.shows}
