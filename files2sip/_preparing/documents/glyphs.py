"""Signs that a PDF from LibreOffice shows as empty boxes, because no font had them.

Their text is intact, so only the embedded font tells: the sign's glyph is a copy of `.notdef`.
"""

import re
import struct
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import pikepdf

from files2sip._preparing.pdfs.objects import dictionaries

_MAPPED = re.compile(rb"<(\w\w)> <(\w+)>")


def boxes_in(path: str) -> str:
    """Each such sign once, in the order of the pages."""
    with pikepdf.open(path) as pdf:
        fonts = (d for d in dictionaries(pdf.Root.Pages) if "/FontDescriptor" in d)
        blanks = {font.objgen: signs for font in fonts if (signs := _blank_codes(font))}
        drawn = (sign for page in pdf.pages if blanks for sign in _drawn(page.obj, blanks, set()))
        return "".join(dict.fromkeys("".join(drawn)))


def _blank_codes(font: Any) -> dict[int, str]:
    """The codes without a glyph of their own, with the sign that each stands for."""
    descriptor, codes = font.FontDescriptor, []
    if font.get("/Subtype") == "/TrueType" and "/FontFile2" in descriptor:
        missing, *glyphs = _outlines(descriptor.FontFile2.read_bytes())
        codes = [code for code, glyph in enumerate(glyphs, 1) if glyph == missing]
    elif "/FontFile" in descriptor:
        named = re.findall(rb"dup (\d+) ?/\.notdef put", descriptor.FontFile.read_bytes())
        codes = [code for code in map(int, named) if code]
    mapped = _MAPPED.findall(font.ToUnicode.read_bytes()) if codes and "/ToUnicode" in font else []
    signs = {int(c, 16): bytes.fromhex(s.decode()).decode("utf-16-be", "ignore") for c, s in mapped}
    return {code: signs.get(code, "") for code in codes}


def _outlines(font: bytes) -> list[tuple[bytes, bytes]]:
    """The outline and the width of each glyph. In LibreOffice's subsets, its number is its code."""
    entries = struct.iter_unpack(">4s4x2L", font[12 : 12 + 16 * int.from_bytes(font[4:6])])
    tables = {name: font[start : start + size] for name, start, size in entries}
    form, unit = (">L", 1) if tables[b"head"][51] else (">H", 2)
    places = [unit * place for (place,) in struct.iter_unpack(form, tables[b"loca"])]
    widths, last = tables[b"hmtx"], int.from_bytes(tables[b"hhea"][34:36]) - 1
    return [
        (tables[b"glyf"][start:end].rstrip(b"\0"), widths[4 * min(n, last) : 4 * min(n, last) + 2])
        for n, (start, end) in enumerate(pairwise(places))
    ]


def _drawn(
    holder: Any, blanks: dict[Any, dict[int, str]], seen: set[Any], resources: Any = None
) -> Iterator[str]:
    resources = holder.get("/Resources", resources) or {}
    signs, meant = dict[int, str](), ""
    steps: Any = pikepdf.parse_content_stream(holder, "Tf Tj TJ BDC EMC Do")
    for operands, operator in steps:
        first = operands[0] if operands else None
        match str(operator):
            case "Tf":
                signs = blanks.get(resources["/Font"][first].objgen, {})
            case "BDC" if isinstance(operands[1], pikepdf.Dictionary):
                meant = str(operands[1].get("/ActualText", ""))
            case "EMC":
                meant = ""
            case "Tj" | "TJ" if signs:
                parts = first if isinstance(first, pikepdf.Array) else [first]
                codes = b"".join(bytes(part) for part in parts if isinstance(part, pikepdf.String))
                yield from (meant or signs[code] for code in codes if code in signs)
            case "Do" if (form := resources["/XObject"][first]).objgen not in seen:
                seen.add(form.objgen)
                if form.get("/Subtype") == "/Form":
                    yield from _drawn(form, blanks, seen, resources)
