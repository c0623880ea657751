"""What the codes of a font stand for: glyph names, characters and widths."""

import warnings
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import pikepdf
from fontTools import agl
from fontTools.encodings.MacRoman import MacRoman
from fontTools.encodings.StandardEncoding import StandardEncoding

from files2sip._preparing.pdfs.objects import entry, listed, name_of, number_of

_CODES = 1 << 16
_IN_WINDOWS = {0xA0: "space", 0xAD: "hyphen", 0xB2: "twosuperior", 0xB3: "threesuperior"}
_IN_WINDOWS |= {0xB9: "onesuperior"}
_ENCODINGS = {
    "/StandardEncoding": StandardEncoding,
    "/MacRomanEncoding": [".notdef"] * 32 + [n.replace("nbspace", "space") for n in MacRoman[32:]],
    "/WinAnsiEncoding": [".notdef"] * 32
    + [
        _IN_WINDOWS.get(code) or agl.UV2AGL.get(ord(sign), "bullet")
        for code, sign in enumerate(bytes(range(32, 256)).decode("cp1252", "replace"), 32)
    ],
}


def is_composite(font: Any) -> bool:
    return name_of(entry(font, "/Subtype")) == "/Type0"


def has_plain_codes(font: Any) -> bool:
    """Whether each code takes one byte, or two that number the glyph, in horizontal writing."""
    return not is_composite(font) or name_of(font.get("/Encoding")) == "/Identity-H"


def codes_in(font: Any, shown: bytes) -> list[int]:
    if not is_composite(font):
        return list(shown)
    return [int.from_bytes(shown[at : at + 2]) for at in range(0, len(shown) - 1, 2)]


def glyph_holder(font: Any) -> Any:
    """The dictionary with the descriptor and the widths."""
    return next(iter(listed(entry(font, "/DescendantFonts"))), font)


def font_file(font: Any) -> Any:
    descriptor = entry(glyph_holder(font), "/FontDescriptor")
    files = (entry(descriptor, key) for key in ("/FontFile", "/FontFile2", "/FontFile3"))
    return next((file for file in files if isinstance(file, pikepdf.Stream)), None)


def is_embedded(font: Any) -> bool:
    return name_of(entry(font, "/Subtype")) == "/Type3" or font_file(font) is not None


def base_encoding(font: Any) -> str:
    encoding = font.get("/Encoding")
    return name_of(encoding) or name_of(entry(encoding, "/BaseEncoding"))


def differences(font: Any) -> dict[int, str]:
    names, code = {}, 0
    for item in listed(entry(font, "/Encoding", "/Differences")):
        if isinstance(item, pikepdf.Name):
            names[code], code = bytes(item)[1:].decode("latin-1"), code + 1
        else:
            code = int(number_of(item))
    return names


def glyph_names(font: Any, built_in: list[str] = StandardEncoding) -> dict[int, str]:
    return dict(enumerate(_ENCODINGS.get(base_encoding(font), built_in))) | differences(font)


def stated_widths(font: Any) -> tuple[dict[int, float], float]:
    """The widths by code, and the width of any other code."""
    holder = glyph_holder(font)
    if not is_composite(font):
        first = int(number_of(font.get("/FirstChar")))
        widths = dict(enumerate(map(number_of, listed(font.get("/Widths"))), first))
        return widths, number_of(entry(font, "/FontDescriptor", "/MissingWidth"))
    widths, items = {}, iter(listed(entry(holder, "/W")))
    for start, rest in zip(items, items, strict=False):
        first = max(int(number_of(start)), 0)
        if isinstance(rest, pikepdf.Array):
            widths.update(enumerate(map(number_of, rest), first))
        else:
            last = min(int(number_of(rest)), _CODES)
            widths.update(dict.fromkeys(range(first, last + 1), number_of(next(items, 0))))
    return widths, number_of(entry(holder, "/DW"), 1000)


def state_widths(font: Any, widths: Mapping[int, float]) -> None:
    if is_composite(font):
        glyph_holder(font).W = [part for c, w in sorted(widths.items()) for part in (c, [w])]
    else:
        font.FirstChar, font.LastChar = 0, 255
        font.Widths = [widths.get(code, 0) for code in range(256)]


def stated_characters(font: Any) -> dict[int, str]:
    """The font's /ToUnicode map."""
    found: dict[int, str] = {}
    if not isinstance(stream := font.get("/ToUnicode"), pikepdf.Stream):
        return found
    with (
        suppress(pikepdf.PdfError, TypeError, ValueError, OverflowError),
        warnings.catch_warnings(action="ignore"),
    ):
        for instruction in pikepdf.parse_content_stream(stream):
            parts: Any = iter(instruction.operands)
            if str(instruction.operator) == "endbfchar":
                found.update(
                    (_code(code), _text(to)) for code, to in zip(parts, parts, strict=False)
                )
            elif str(instruction.operator) == "endbfrange":
                for first, last, to in zip(parts, parts, parts, strict=False):
                    codes = range(_code(first), min(_code(last) + 1, _CODES))
                    texts = map(_text, listed(to)) if listed(to) else _run(bytes(to), len(codes))
                    found.update(zip(codes, texts, strict=False))
    return found


def characters_of(font: Any) -> dict[int, str]:
    """What each code shows, as far as the PDF tells."""
    stated = stated_characters(font)
    if is_composite(font):
        return stated if has_plain_codes(font) else {}
    named = {code: agl.toUnicode(name) for code, name in glyph_names(font).items()}
    return stated | {code: text for code, text in named.items() if text}


def _code(string: Any) -> int:
    return int.from_bytes(bytes(string))


def _text(string: Any) -> str:
    return bytes(string).rjust(2, b"\0").decode("utf-16-be", "ignore")


def _run(first: bytes, count: int) -> list[str]:
    return [_text((_code(first) + step).to_bytes(len(first))) for step in range(count)]


def state_characters(pdf: pikepdf.Pdf, font: Any, characters: Mapping[int, str]) -> None:
    digits = 4 if is_composite(font) else 2
    pairs = [
        f"1 beginbfchar <{code:0{digits}x}> <{text.encode('utf-16-be', 'ignore').hex()}> endbfchar"
        for code, text in sorted(characters.items())
        if text
    ]
    lines = [
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
        "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
        f"1 begincodespacerange <{'0' * digits}> <{'f' * digits}> endcodespacerange",
        *pairs,
        "endcmap CMapName currentdict /CMap defineresource pop end end",
    ]
    font.ToUnicode = pdf.make_stream("\n".join(lines).encode())
