"""Sets text of any script in a font that `stand_ins` then embeds."""

from typing import Any

import pikepdf

from files2sip._preparing.pdfs import encodings, system_fonts

_NAME = "Helvetica"


class Lettering:
    """Gives each sign a code as it is first used. `close` then describes them in the font."""

    def __init__(self, pdf: pikepdf.Pdf) -> None:
        self._pdf, self._codes = pdf, dict[str, int]()
        self._face = system_fonts.installed(system_fonts.SANS, _NAME)
        self.font = composite_font(pdf, _NAME)

    def width(self, text: str) -> float:
        """At a size of 1."""
        return sum(system_fonts.advance(sign, self._face) for sign in text) / 1000

    def string(self, text: str) -> str:
        codes = (self._codes.setdefault(sign, len(self._codes) + 1) for sign in text)
        return "<" + "".join(f"{code:04x}" for code in codes) + ">"

    def close(self) -> None:
        signs = {code: sign for sign, code in self._codes.items()}
        encodings.state_characters(self._pdf, self.font, signs)
        encodings.state_widths(self.font, {c: self.width(sign) * 1000 for c, sign in signs.items()})


def composite_font(pdf: pikepdf.Pdf, name: str) -> pikepdf.Object:
    """A TrueType font with two bytes to a code, as yet without glyphs."""
    named: dict[str, Any] = {"Type": pikepdf.Name.Font, "BaseFont": pikepdf.Name(f"/{name}")}
    holder = pikepdf.Dictionary(
        Subtype=pikepdf.Name.CIDFontType2,
        CIDSystemInfo={"/Registry": "Adobe", "/Ordering": "Identity", "/Supplement": 0},
        **named,
    )
    font = pikepdf.Dictionary(
        Subtype=pikepdf.Name.Type0,
        Encoding=pikepdf.Name("/Identity-H"),
        DescendantFonts=[pdf.make_indirect(holder)],
        **named,
    )
    return pdf.make_indirect(font)
