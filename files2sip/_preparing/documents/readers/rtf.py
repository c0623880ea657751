"""Rich Text Format, up to version 1.9.1."""

import re
from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass

from files2sip._formats.charsets import FONT_CODE_PAGES, SYMBOL_CHARSET, codec_of
from files2sip._preparing.documents.document_content import (
    GAP,
    SYMBOL_FONT,
    Content,
    new_part,
    paired,
)
from files2sip._preparing.documents.readers.story import Section, Story, add_margins
from files2sip._standard.findings import Unfit

_TOKEN = re.compile(
    rb"\\([a-zA-Z]{1,32})(-?\d{1,10})? ?|((?:\\'[0-9a-fA-F]{2}|[^\\{}]+)++)|\\(.)|([{}])", re.DOTALL
)
_MAX_DEPTH = 2000
_SYMBOLS = "symbols"
_CHARSETS = {charset: codec_of(page) for charset, page in FONT_CODE_PAGES.items()}
_CHARSETS[SYMBOL_CHARSET] = _SYMBOLS
_SYSTEMS = {"ansi": "cp1252", "mac": "mac_roman", "pc": "cp437", "pca": "cp850"}
_SIGNS = {
    **dict.fromkeys(("tab", "line", "page", "column", "pmartabql", "pmartabqc", "pmartabqr"), "\t"),
    **dict.fromkeys(("chftn", "chpgn", "sectnum"), GAP),
    **dict.fromkeys(("~", "emspace", "enspace", "qmspace", "bullet", "lquote"), " "),
    **{"_": "-", "endash": "-", "emdash": "—", "rquote": "’", "ldblquote": "“", "rdblquote": "”"},
    **{sign: sign for sign in "\\{}"},
}
_ENDS = {"par", "cell", "nestcell", "row", "sect", "\n", "\r"}
_MARGINS = {
    f"{place}{letter}": f"{place} {kind}"
    for place in ("header", "footer")
    for letter, kind in (("", "default"), ("r", "default"), ("l", "even"), ("f", "first"))
}
_LABELS = {"listtext", "pntext", "pntxta", "pntxtb", "leveltext", "ftnsep", "ftnsepc", "ftncn"}
_STORIES = {"footnote", "shptxt", "dptxbxtext", "annotation", "moMath", *_MARGINS, *_LABELS}
_SKIPPED = {"colortbl", "stylesheet", "info", "xe", "tc", "nonshppict", "nonesttables", "shprslt"}
_SKIPPED |= {"objdata", "revtbl", "template", "atnid", "atnauthor", "listpicture", "picprop"}
_SKIPPED |= {"mmathPict"}
_WRAPPERS = {"shpinst", "shpgrp", "shp", "sp", "sn", "sv", "do", "object", "listtable", "pn", "upr"}
_ENTERED = {"shppict", "result", "ud", "fldinst", "fldrslt", *_STORIES}
_TEXT, _WRAPPER, _FONTS, _PICTURE, _NOTHING = range(5)


def rtf_tokens(data: bytes, at: int = 0) -> Iterator[re.Match[bytes]]:
    """Groups: a control word, its number, text, a control symbol, a brace. Skips binary data."""
    while token := _TOKEN.search(data, at):
        at = token.end() + (max(int(token[2] or 0), 0) if token[1] == b"bin" else 0)
        yield token


def read_rtf(data: bytes) -> Content:
    return _RtfReader().read(data)


@dataclass
class _GroupState:
    """What holds inside a pair of braces. `stand_ins` counts the signs that follow a `\\u`."""

    story: Story
    mode: int = _TEXT
    name: str = ""
    font: int | None = None
    stand_ins: int = 1
    hidden: bool = False
    deleted: bool = False


class _RtfReader:
    def __init__(self) -> None:
        self._group = _GroupState(Story(new_part()))
        self._outer: list[_GroupState] = []
        self._sections, self._facing = [Section()], False
        self._code_page, self._fonts, self._default_font = "cp1252", dict[int | None, str](), 0
        self._starred, self._to_skip, self._picture = False, 0, list[object]()

    def read(self, data: bytes) -> Content:
        body = self._group.story
        for token in rtf_tokens(data):
            word, number, text, symbol, brace = token.groups()
            if brace == b"{":
                self._open()
            elif brace:
                if len(self._outer) <= 1:
                    break
                self._close()
            elif self._group.mode == _NOTHING:
                continue
            elif text:
                self._bytes(text)
            elif word == b"bin":
                self._picture.append(data[token.end() : token.end() + int(number or 0)])
            else:
                self._control((word or symbol).decode("latin-1"), int(number) if number else None)
        content = body.close()
        add_margins(content, self._sections, facing=self._facing)
        content.passages = list(map(paired, content.passages))
        return content

    def _open(self) -> None:
        if len(self._outer) > _MAX_DEPTH:
            raise Unfit("convert.document-too-deep", limit=_MAX_DEPTH)
        self._outer.append(self._group)
        self._group, self._to_skip = copy(self._group), 0
        self._group.name = ""

    def _close(self) -> None:
        inner, self._group, self._to_skip = self._group, self._outer.pop(), 0
        story = self._group.story
        if inner.name == "field":
            story.end_field()
        elif inner.name == "pict" and not (inner.hidden or inner.deleted or story.in_instruction):
            if "pixels" in self._picture:
                story.content.add_picture(hash(tuple(self._picture)))
            else:
                story.content.complete = False
        elif inner.story is not story:
            self._add(inner.name, inner.story.close(), story.content)

    def _add(self, name: str, part: Content, content: Content) -> None:
        if name in _MARGINS:
            self._sections[-1].margins[_MARGINS[name]] = part
        elif name == "annotation":
            content.comments += part.passages
        elif name == "moMath":
            content.equations.append("".join(part.passages).split(GAP))
            content.complete = False
        elif name in _LABELS:
            content.allow(part)
        elif self._group.hidden or self._group.deleted:
            content.allow(part, "tracked" if self._group.deleted else "hidden")
        else:
            content.require(part)

    def _control(self, word: str, number: int | None) -> None:
        group, starred, self._starred = self._group, self._starred, word == "*"
        if self._to_skip:
            self._to_skip -= 1
        elif word in _SKIPPED or (starred and word not in _ENTERED | _WRAPPERS):
            group.mode = _NOTHING
        elif word in _ENTERED or word in ("pict", "field", "fonttbl") or word in _WRAPPERS:
            self._destination(word)
        elif word == "u" and number is not None:
            self._write(chr(number & 0xFFFF))
            self._to_skip = group.stand_ins
        elif word in _SIGNS:
            self._write(_SIGNS[word])
        elif word in _ENDS and group.mode == _TEXT:
            group.story.end_paragraph()
            if word == "sect":
                last = self._sections[-1]
                self._sections.append(Section({}, last.title_page, last.new_page))
        else:
            self._setting(word, number)

    def _destination(self, word: str) -> None:
        group = self._group
        if word in ("fldinst", "fldrslt"):
            if word == "fldrslt":
                group.story.begin_result()
            return
        if word in ("pict", "object", "shp", "do", "footnote", "moMath"):
            group.story.write(GAP)
        if self._outer and group.story is self._outer[-1].story:
            group.name = word
        if word == "field":
            group.story.begin_field()
        elif word == "pict":
            group.mode, self._picture = _PICTURE, []
        elif word == "fonttbl":
            group.mode = _FONTS
        else:
            group.mode = _WRAPPER if word in _WRAPPERS else _TEXT
            if word in _STORIES:
                group.story = Story(new_part())
                group.story.write(GAP * (word == "footnote"))

    def _setting(self, word: str, number: int | None) -> None:
        group, section = self._group, self._sections[-1]
        match word:
            case "f":
                group.font = number
            case "plain":
                group.font, group.hidden, group.deleted = None, False, False
            case "v":
                group.hidden = number != 0
            case "deleted" | "mvf":
                group.deleted = number != 0
            case "revised":
                group.story.content.losses.add("tracked")
            case "uc":
                group.stand_ins = number or 0
            case "deff":
                self._default_font = number or 0
            case "fcharset" if number in _CHARSETS:
                self._fonts[group.font] = _CHARSETS[number]
            case "cpg":
                self._fonts[group.font] = self._codec(number)
            case "ansicpg":
                self._code_page = self._codec(number)
            case "ansi" | "mac" | "pc" | "pca":
                self._code_page = _SYSTEMS[word]
            case "pngblip" | "jpegblip":
                self._picture.append("pixels")
            case "mr":
                self._write(GAP)
            case "facingp":
                self._facing = number != 0
            case "sectd":
                section.title_page, section.new_page = False, True
            case "titlepg":
                section.title_page = number != 0
            case "sbknone" | "sbkcol":
                section.new_page = False

    def _codec(self, code_page: int | None) -> str:
        """Some writers state UTF-16, which the bytes of RTF never are."""
        codec = codec_of(code_page or 0)
        return codec if codec and not codec.startswith("utf-16") else self._code_page

    def _bytes(self, text: bytes) -> None:
        group, data = self._group, text.translate(None, b"\r\n")
        if group.mode == _PICTURE:
            self._picture.append(hash(data))
            return
        data = re.sub(rb"\\'(..)", lambda code: bytes([int(code[1], 16)]), data)
        data, self._to_skip = data[self._to_skip :], max(self._to_skip - len(data), 0)
        if group.mode == _FONTS and SYMBOL_FONT.match(data.decode("latin-1").strip()):
            self._fonts[group.font] = _SYMBOLS
        codec = self._fonts.get(self._default_font if group.font is None else group.font)
        if codec == _SYMBOLS and not group.story.in_instruction:
            self._write(GAP)
        elif data:
            codec = self._code_page if codec in (None, _SYMBOLS) else codec
            self._write(data.decode(str(codec), "replace").replace("\ufffd", GAP))

    def _write(self, text: str) -> None:
        group = self._group
        if group.mode == _TEXT and (group.hidden or group.deleted):
            group.story.write_unseen(text, "tracked" if group.deleted else "hidden")
        elif group.mode == _TEXT:
            group.story.write(text)
