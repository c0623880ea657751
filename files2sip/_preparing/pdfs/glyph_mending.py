"""Mends the two faults of embedded fonts that PDF/A rejects, without changing the page.

A width that the font program contradicts is corrected, and the text is moved back by the
difference. A code without a glyph is shown from a Type 3 font that draws what viewers draw for it.
"""

from contextlib import suppress
from typing import Any, NamedTuple

import pikepdf

from files2sip._preparing.pdfs import encodings
from files2sip._preparing.pdfs.content_survey import SHOWING, Canvas, Key, instructions_of
from files2sip._preparing.pdfs.font_programs import FontProgram
from files2sip._preparing.pdfs.objects import drop, listed
from files2sip._preparing.pdfs.paths import PathPen

_TOLERANCE = 0.9  # PDF/A allows one thousandth of the font's size
_SPACE = 32  # the one code that word spacing applies to
_Instruction = tuple[list[Any], pikepdf.Operator]


class Repair(NamedTuple):
    """By code: how far to move the text back, and which code of the spare font to show instead."""

    shifts: dict[int, float]
    spare_codes: dict[int, int]
    spare_font: Any


def mend_font(
    pdf: pikepdf.Pdf, font: Any, program: FontProgram, real: dict[int, float | None]
) -> Repair | None:
    """What must then change where the font is used."""
    stated, other = encodings.stated_widths(font)
    widths = {code: stated.get(code, other) for code in real}
    right = {c: w for c, w in real.items() if w is not None and abs(w - widths[c]) > _TOLERANCE}
    missing = {code: widths[code] for code in sorted(real) if real[code] is None}
    font.Type = pikepdf.Name.Font
    if not encodings.is_composite(font):
        encodings.state_widths(font, stated | widths | right)
    elif right:
        encodings.state_widths(font, widths | right)
    holder = encodings.glyph_holder(font)
    if holder.Subtype == "/CIDFontType2" and not isinstance(
        holder.get("/CIDToGIDMap"), pikepdf.Stream
    ):
        holder.CIDToGIDMap = pikepdf.Name.Identity
    if not right and not missing:
        return None
    spare_codes = {code: code for code in missing}
    if encodings.is_composite(font):
        spare_codes = {code: _SPACE + 1 + n % (255 - _SPACE) for n, code in enumerate(missing)}
    spare = _spare_font(pdf, font, program, spare_codes, missing) if missing else None
    return Repair({code: width - widths[code] for code, width in right.items()}, spare_codes, spare)


def _spare_font(
    pdf: pikepdf.Pdf,
    font: Any,
    program: FontProgram,
    codes: dict[int, int],
    widths: dict[int, float],
) -> Any:
    pen, characters = PathPen(program.glyphs, program.scale), encodings.characters_of(font)
    with suppress(Exception):  # a glyph that cannot be read shows nothing
        program.glyphs[program.notdef].draw(pen)
    glyphs, names = pikepdf.Dictionary(), list[Any]()
    for code, spare in codes.items():
        blank = characters.get(code, "").isspace() or spare <= _SPACE or not pen.path
        blank |= program.is_out_of_range(code)
        drawing = (
            f"{widths[code]:.3f} 0 -2000 -2000 2000 2000 d1 {'' if blank else pen.path + ' f'}"
        )
        glyphs[f"/missing{spare}"] = pdf.make_stream(drawing.encode())
        names += [spare, pikepdf.Name(f"/missing{spare}")]
    spare_font = pikepdf.Dictionary(
        Type=pikepdf.Name.Font,
        Subtype=pikepdf.Name.Type3,
        FontBBox=[0, -200, 1000, 900],
        FontMatrix=[0.001, 0, 0, 0.001, 0, 0],
        Encoding=pikepdf.Dictionary(Type=pikepdf.Name.Encoding, Differences=names),
        CharProcs=glyphs,
    )
    encodings.state_widths(spare_font, {spare: widths[code] for code, spare in codes.items()})
    texts = {spare: characters.get(code, "") for code, spare in codes.items()}
    encodings.state_characters(pdf, spare_font, texts)
    return pdf.make_indirect(spare_font)


def rewrite(pdf: pikepdf.Pdf, canvas: Canvas, repairs: dict[Key, Repair]) -> None:
    affected = (
        use.codes & (repairs[key].shifts.keys() | repairs[key].spare_codes.keys())
        for key, use in canvas.fonts.items()
        if key in repairs
    )
    if not any(affected):
        return
    written, chosen, saved = list[Any](), list[Any](), list[list[Any]]()
    for instruction in instructions_of(canvas.holder):
        operator, operands = str(instruction.operator), list(instruction.operands)
        font = canvas.resources.Font.get(chosen[0]) if chosen else None
        if operator in SHOWING and font is not None and font.objgen in repairs:
            written += _line_start(operator, operands)
            parts = listed(operands[-1]) or operands[-1:]
            written += _shown(parts, font, chosen, repairs[font.objgen], canvas.resources.Font)
            continue
        if operator == "Tf":
            chosen = operands
        elif operator == "q":
            saved.append(chosen)
        elif operator == "Q" and saved:
            chosen = saved.pop()
        written.append(instruction)
    data = pikepdf.unparse_content_stream(written)
    if isinstance(canvas.holder, pikepdf.Stream):
        drop(canvas.holder, "/DecodeParms")
        canvas.holder.write(data)
    else:
        canvas.holder.Contents = pdf.make_stream(data)


def _line_start(operator: str, operands: list[Any]) -> list[_Instruction]:
    spacing = [(operands[:1], "Tw"), (operands[1:2], "Tc")] if operator == '"' else []
    steps = [*spacing, ([], "T*")] if operator in "'\"" else []
    return [(given, pikepdf.Operator(name)) for given, name in steps]


def _shown(
    parts: list[Any], font: Any, chosen: list[Any], repair: Repair, fonts: Any
) -> list[_Instruction]:
    steps: list[tuple[list[Any], str]] = []
    run, size = list[Any](), 2 if encodings.is_composite(font) else 1
    for part in parts:
        if not isinstance(part, pikepdf.String):
            run.append(part)
            continue
        for code in encodings.codes_in(font, bytes(part)):
            if code in repair.spare_codes:
                name = pikepdf.Name(f"/Missing{font.objgen[0]}")
                fonts[name] = repair.spare_font
                steps += [([run], "TJ"), ([name, chosen[1]], "Tf")]
                steps += [([bytes([repair.spare_codes[code]])], "Tj"), (chosen, "Tf")]
                run = []
                continue
            before = run.pop() if run and isinstance(run[-1], bytes) else b""
            run.append(before + code.to_bytes(size))
            if code in repair.shifts:
                run.append(round(repair.shifts[code], 2))
    return [
        (given, pikepdf.Operator(name)) for given, name in (*steps, ([run], "TJ")) if given != [[]]
    ]
