"""The RTF of an Outlook body as a stream of control words and decoded text."""

import re
from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, field
from typing import NamedTuple

from files2sip._formats.charsets import FONT_CODE_PAGES, SYMBOL_CHARSET, decode

TEXT, BINARY, END = "<text>", "<binary>", "<end>"
_TOKEN = re.compile(
    rb"\\([a-zA-Z]{1,32})(-?\d{1,10})? ?|\\'([0-9a-fA-F]{2})|\\(.)|([{}])|([^\\{}\r\n\0]+)",
    re.DOTALL,
)
_SIGNS = {
    **{"tab": "\t", "emdash": "—", "endash": "–", "bullet": "•", "emspace": " ", "enspace": " "},
    **{"lquote": "‘", "rquote": "’", "ldblquote": "“", "rdblquote": "”"},
    **{"~": "\xa0", "_": "‑", "-": "\xad"},
}
_PLACES = {
    *("htmltag", "pict", "fldinst", "fonttbl", "colortbl"),
    *("stylesheet", "info", "nonshppict", "nonesttables", "sp", "shprslt", "xe", "tc"),
}
_SHOWN_THOUGH_STARRED = {"shppict", "shpinst", "footnote", "annotation", "nesttableprops", "ud"}
_CHARSETS = FONT_CODE_PAGES | {SYMBOL_CHARSET: 1252}


@dataclass
class RtfGroup:
    """`place` is empty in the body. `words` has the last number of each control word in force."""

    place: str = ""
    words: dict[str, int] = field(default_factory=dict)


class Event(NamedTuple):
    """`name` is a control word, or TEXT, BINARY or END, which is that of a group."""

    name: str
    group: RtfGroup
    number: int = 1
    text: str = ""
    data: bytes = b""


def events(rtf: bytes, fallback: str) -> Iterator[Event]:
    groups, fonts, pending = [RtfGroup()], dict[int, int](), bytearray()
    at = skip = 0
    starred = False
    while token := _TOKEN.search(rtf, at):
        at, group = token.end(), groups[-1]
        word, digits, hexadecimal, symbol, brace, run = token.groups()
        if hexadecimal or run or symbol in (b"\\", b"{", b"}"):
            data = bytes.fromhex(hexadecimal.decode()) if hexadecimal else run or symbol
            pending += data[skip:]
            skip = max(skip - len(data), 0)
            continue
        if pending:
            yield Event(TEXT, group, text=decode(bytes(pending), _page(group, fonts), fallback))
            pending.clear()
        name, number = (word or symbol or brace).decode("latin-1"), int(digits or 1)
        if brace == b"{":
            groups.append(RtfGroup(group.place, copy(group.words)))
        elif brace and len(groups) > 1:
            yield Event(END, groups.pop(), text=groups[-1].place)
        elif name == "bin":
            yield Event(BINARY, group, data=rtf[at : (at := at + max(number, 0))])
        elif name == "u" or (name in _SIGNS and not skip):
            yield Event(TEXT, group, text=_SIGNS.get(name) or chr(number & 0xFFFF))
        elif name != "*":
            _note(group, name, number, starred, fonts)
            yield Event("par" if name in "\r\n" else name, group, number)
        starred, skip = name == "*", group.words.get("uc", 1) if name == "u" else 0
    if pending:
        yield Event(TEXT, groups[-1], text=decode(bytes(pending), 0, fallback))


def _note(group: RtfGroup, name: str, number: int, starred: bool, fonts: dict[int, int]) -> None:
    if name in _PLACES and group.place in ("", "fldinst"):
        group.place = name
    elif starred and name not in _SHOWN_THOUGH_STARRED:
        group.place = "unknown"
    elif name == "fcharset" and number in _CHARSETS:
        fonts[group.words.get("f", 0)] = _CHARSETS[number]
    elif name == "plain":
        group.words.pop("f", 0)
    if name in ("f", "deff", "uc", "ansicpg", "htmlrtf"):
        group.words[name] = number


def _page(group: RtfGroup, fonts: dict[int, int]) -> int:
    general = group.words.get("ansicpg", 0)
    font = group.words.get("f", group.words.get("deff", 0))
    own = general if group.place == "htmltag" else fonts.get(font, general)
    return general if own == 1252 and "f" not in group.words else own
