"""An Outlook body in RTF: HTML or text wrapped in it ([MS-OXRTFEX]), or true RTF, as HTML."""

import base64
import re
from collections.abc import Iterator
from html import escape

from files2sip._preparing.documents.document_content import paired
from files2sip._preparing.mails.message import Body
from files2sip._preparing.mails.rtf_events import BINARY, END, TEXT, Event, RtfGroup, events

_WRAPPED = re.compile(rb"\\from(html|text)")
_SYMBOL_FONT = re.compile("(Symbol|Wingdings)(?=;)")
_LINK = re.compile(r'HYPERLINK\s+"?([^"\s]+)')
_SWITCHES = {
    **{"b": "font-weight:bold", "i": "font-style:italic", "ul": "text-decoration:underline"},
    **{"strike": "text-decoration:line-through", "super": "vertical-align:super"},
    "sub": "vertical-align:sub",
}
_OF_CHARACTERS, _OF_PARAGRAPHS = (*_SWITCHES, "cf", "fs"), ("intbl", "li", "qc", "qr")
_ENDS = {
    "plain": _OF_CHARACTERS,
    "pard": _OF_PARAGRAPHS,
    "ulnone": ("ul",),
    "nosupersub": ("super", "sub"),
}
_TWIPS_A_PIXEL = 15


def body_of(rtf: bytes, fallback: str, marks: Iterator[str]) -> Body:
    """`marks` is the HTML for each attachment that true RTF has a place for, in order."""
    if wrapped := _WRAPPED.search(rtf[:400]):
        content = paired("".join(_unwrapped(rtf, fallback)))
        return Body(html=content) if wrapped[1] == b"html" else Body(content)
    page = _HtmlWriter(marks)
    for event in events(rtf, fallback):
        page.take(event)
    return Body(html=page.finished(), rtf=rtf)


def _unwrapped(rtf: bytes, fallback: str) -> Iterator[str]:
    for name, group, _, text, _ in events(rtf, fallback):
        if group.place == "htmltag" or not (group.place or group.words.get("htmlrtf")):
            yield text if name == TEXT else "\n" if name in ("par", "line") else ""


class _HtmlWriter:
    """Takes the events of true RTF, and keeps paragraphs, tables, links and pictures."""

    def __init__(self, marks: Iterator[str]) -> None:
        self._marks, self._colours, self._colour = marks, list[str](), dict[str, int]()
        self._blocks, self._rows, self._cells = list[str](), list[str](), list[str]()
        self._cell, self._line, self._picture = list[str](), list[str](), list[Event]()
        self._instruction, self._symbol_fonts = "", dict[int, str]()
        self._links: list[str] = [""]

    def take(self, event: Event) -> None:
        place = event.group.place
        if place == "colortbl":
            self._take_colour(event)
        elif place == "fonttbl" and (font := _SYMBOL_FONT.match(event.text)):
            self._symbol_fonts[event.group.words.get("f", 0)] = font[0]
        elif place == "fldinst" and event.name == TEXT:
            self._instruction += event.text
        elif place == "pict" and event.name == END and event.text != "pict":
            self._line.append(_picture(self._picture))
            self._picture = []
        elif place == "pict":
            self._picture.append(event)
        elif not place:
            self._take_body(event)

    def _take_colour(self, event: Event) -> None:
        self._colour[event.name] = event.number & 0xFF
        for _ in range(event.text.count(";")):
            parts = (self._colour.pop(part, 0) for part in ("red", "green", "blue"))
            self._colours.append(f"#{bytes(parts).hex()}")

    def _take_body(self, event: Event) -> None:
        name, words = event.name, event.group.words
        if name == TEXT:
            self._line.append(self._run(event.text, words))
        elif name in _ENDS:
            for word in _ENDS[name]:
                words.pop(word, 0)
        elif name in _OF_CHARACTERS or name in _OF_PARAGRAPHS:
            words[name] = event.number
        elif name == "fldrslt":
            link, self._instruction = _LINK.search(self._instruction), ""
            words["link"] = len(self._links)
            self._links.append(link[1] if link else "")
        elif name in ("line", "nestrow", "nestcell"):
            self._line.append("\t" if name == "nestcell" else "<br>")
        elif name == "objattph":
            self._line.append(next(self._marks, ""))
        elif name in ("par", "sect", "page", "cell", "row"):
            self._end(name, event.group)

    def _run(self, text: str, words: dict[str, int]) -> str:
        styles = [style for word, style in _SWITCHES.items() if words.get(word)]
        if font := self._symbol_fonts.get(words.get("f", -1)):
            styles.append(f"font-family:{font}")
        if "fs" in words:
            styles.append(f"font-size:{words['fs'] / 2}pt")
        if 0 < words.get("cf", 0) < len(self._colours):
            styles.append(f"color:{self._colours[words['cf']]}")
        if "\ud800" <= text[:1] <= "\udfff" or not text:  # its halves must stay side by side
            return text
        run = f'<span style="{";".join(styles)}">{escape(text)}</span>'
        link = self._links[words.get("link", 0)]
        return f'<a href="{escape(link)}">{run}</a>' if link else run

    def _end(self, name: str, group: RtfGroup) -> None:
        words = group.words
        if name != "row":
            align = "center" if "qc" in words else "right" if "qr" in words else "left"
            indent = words.get("li", 0) // _TWIPS_A_PIXEL
            style = f"margin:0 0 0 {indent}px;text-align:{align};white-space:pre-wrap"
            self._cell.append(f'<p style="{style}">{"".join(self._line) or "<br>"}</p>')
            self._line = []
        if name == "cell":
            self._cells.append(f"<td>{''.join(self._cell)}</td>")
            self._cell = []
        elif name == "row" or not words.get("intbl"):
            self._rows += [f"<tr>{''.join(self._cells)}</tr>"] if self._cells else []
            self._cells = []
        if name not in ("cell", "row") and not words.get("intbl"):
            self._blocks += [f'<table border="1">{"".join(self._rows)}</table>'] * bool(self._rows)
            self._blocks += self._cell
            self._rows, self._cell = [], []

    def finished(self) -> str:
        self._end("par", RtfGroup())
        return paired(f"<html><body>{''.join(self._blocks)}</body></html>")


def _picture(parts: list[Event]) -> str:
    words = {event.name: event.number for event in parts}
    digits = re.sub("[^0-9a-fA-F]", "", "".join(e.text for e in parts if e.name == TEXT))
    data = b"".join(e.data for e in parts if e.name == BINARY)
    data = data or bytes.fromhex(digits[: len(digits) & ~1])
    width, height = (
        words.get(f"pic{side}goal", 0) * words.get(f"picscale{axis}", 100) // 100 // _TWIPS_A_PIXEL
        for side, axis in ("wx", "hy")
    )
    source = f"data:;base64,{base64.b64encode(data).decode()}"
    return f'<img src="{source}" width="{width}" height="{height}">' if data else ""
