"""Emoji and other symbols that no installed font has, printed as their code point and name.

Letters are left alone: a text that is spelt out sign by sign can no longer be read.
"""

import re
import unicodedata
from collections.abc import Iterable

from files2sip._preparing.documents.document_content import GAP
from files2sip._preparing.webpages.blocks import Block, Paragraph, Phrase
from files2sip._programs.fonts import EMOJI, font_for
from files2sip._wording.text import Text

_NAMED = 12


def symbols_in(text: str) -> str:
    """Each once. An emoji that is newer than Python's tables has no category yet."""
    kinds = {sign: unicodedata.category(sign) for sign in re.findall("[^\0-\xff]", text)}
    return "".join(
        sign
        for sign, kind in kinds.items()
        if sign != GAP and (kind[0] == "S" or (kind == "Cn" and font_for(sign) is EMOJI))
    )


def spelled(text: str, signs: str) -> str:
    names = {sign: f"U+{ord(sign):04X} {unicodedata.name(sign, '')}".strip() for sign in signs}
    return text.translate({ord(sign): f"[{name}]" for sign, name in names.items()})


def spell_out(blocks: Iterable[Block], signs: str) -> None:
    for block in blocks:
        if isinstance(block, Paragraph):
            block.items = [
                item._replace(text=spelled(item.text, signs)) if isinstance(item, Phrase) else item
                for item in block.items
            ]
        else:
            spell_out((p for row in block.rows for cell in row for p in cell.paragraphs), signs)


def loss_of(signs: str) -> Text:
    values = {"signs": " ".join(signs[:_NAMED]), "example": spelled(signs[0], signs)}
    for font in (font for font in map(font_for, signs) if not font.is_there()):
        return Text("web.signs-font", **values, name=font.name, command=font.install_command)
    return Text("web.signs", **values)
