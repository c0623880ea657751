"""Turns HTML into paragraphs and tables. Nothing else of it is passed on, so nothing is fetched.

What a browser would hide or fold away is printed too.
"""

import re
from dataclasses import dataclass, field, replace
from typing import Any

from lxml import etree

from files2sip._formats.charsets import decode, decode_page
from files2sip._preparing.route import Source
from files2sip._preparing.webpages import styles
from files2sip._preparing.webpages.blocks import (
    Block,
    Image,
    Paragraph,
    Phrase,
    PrintCell,
    PrintTable,
    Setting,
)
from files2sip._preparing.webpages.markup import (
    BLOCKS,
    CLICKABLE,
    NO_TEXT,
    is_printed_address,
    tidied,
)
from files2sip._preparing.webpages.resources import Resources, name_of, resolved
from files2sip._preparing.webpages.styles import Cascade, Declarations, Style, pixels
from files2sip._wording.text import Text

_SPACES = re.compile(r"[ \t\r\n\f\v]+")
_BACKGROUND = re.compile(r"""url\(\s*["']?([^"')]+)""", re.IGNORECASE)
_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_LISTS = ("ul", "ol", "dir", "menu")
_SPACED = ("p", "pre", "blockquote", "dl", "figure", "hr", *_HEADINGS, *_LISTS)
_EMBEDDING = ("object", "embed", "applet", "video", "audio", "source", "canvas", "svg")
_ROMAN = {100: "c", 90: "xc", 50: "l", 40: "xl", 10: "x", 9: "ix", 5: "v", 4: "iv", 1: "i"}
_STEP, _MAX_INDENT, _GAP, _TINY, _MAX_SPAN, _MAX_FRAMES, _WHOLE = 24, 200, 8, 2, 100, 500, 640
_NOTE = Style(size=7.5, colour="#666666")


@dataclass
class _Grid:
    """`covered` has, by column, the last row that a cell from above reaches into."""

    table: PrintTable
    covered: dict[int, int] = field(default_factory=dict)

    def add(self, cell: PrintCell, rows: int) -> None:
        self.table.rows = self.table.rows or [[]]
        row, number = self.table.rows[-1], len(self.table.rows)
        column = sum(earlier.span for earlier in row)
        while column < _MAX_SPAN and self.covered.get(column, 0) >= number:
            row.append(PrintCell())
            column += 1
        row.append(cell)
        self.covered |= dict.fromkeys(range(column, column + cell.span), number + rows - 1)


@dataclass
class _Context:
    """What holds inside one element."""

    sink: list[Any]
    style: Style = field(default_factory=Style)
    setting: Setting = field(default_factory=Setting)
    link: str = ""
    grid: _Grid | None = None
    in_grid: bool = False
    numbering: str = ""
    count: list[int] = field(default_factory=list)
    space_after: float = 0


class Flow:
    """Reads HTML into blocks. `pages` are the address and HTML of all that it read, frames too."""

    def __init__(self, resources: Resources, source: Source) -> None:
        self._resources, self._source = resources, source
        self._open: Paragraph | None = None
        self._space, self._label, self._rule = 0.0, "", False
        self.pages: list[tuple[str, str]] = []
        self.title = ""

    def blocks(self, html: str, base: str = "") -> list[Block]:
        blocks: list[Block] = []
        self._read(html, base, _Context(blocks))
        return blocks

    def _read(self, html: str, base: str, outer: _Context) -> None:
        self.pages.append((base, html))
        parser = etree.HTMLParser(
            encoding="utf-8", remove_comments=True, remove_pis=True, huge_tree=True
        )
        if (root := etree.fromstring(tidied(html).encode() or b" ", parser)) is None:
            return
        self.title = self.title or " ".join((root.findtext(".//title") or "").split())
        cascade = Cascade(root, lambda address: self._sheet(resolved(base, address)))
        stack, walk = [outer], etree.iterwalk(root, ("start", "end"))
        for event, element in walk:
            if event == "start":
                own = cascade.of(element)
                stack.append(self._enter(element, own, stack[-1]))
                self._show(element, own, base, stack[-1])
                if element.tag in (*NO_TEXT, "title"):
                    walk.skip_subtree()
                else:
                    self._text(element.text, stack[-1])
            else:
                self._leave(element, stack.pop())
                self._text(element.tail, stack[-1])
        self._open = None

    def _sheet(self, address: str) -> str:
        if (data := self._resources.text(address)) is None:
            self._resources.lose("sheets", address)
        return decode(data or b"", "", self._source.encoding)

    def _enter(self, element: Any, own: Declarations, outer: _Context) -> _Context:
        tag = element.tag
        inner = replace(outer, style=styles.inherited(outer.style, own), space_after=0)
        if tag == "a" and CLICKABLE.match(address := element.get("href", "").strip()):
            inner.link, underlined = address, {"color": "#0b4f9e", "text-decoration": "underline"}
            inner.style = styles.inherited(inner.style, underlined | own)
        if tag not in BLOCKS:
            inner.style = inner.style._replace(
                highlight=styles.background(own) or outer.style.highlight
            )
            return inner
        usual = f"{_GAP if tag in _SPACED and not (tag in _LISTS and outer.count) else 0}"
        before, inner.space_after = (
            min(pixels(own.get(f"margin-{side}", usual)), 2 * _GAP) for side in ("top", "bottom")
        )
        self._open, self._space = None, max(self._space, before * (1 + (tag in _HEADINGS)))
        self._rule |= tag == "hr" or (tag == "div" and "solid" in own.get("border-top", ""))
        indent = _STEP if tag in ("blockquote", "dd", *_LISTS) else pixels(own.get("margin-left"))
        indent = 0 if tag in ("body", "table", "td", "li") else indent
        inner.setting = outer.setting._replace(
            indent=min(outer.setting.indent + indent, _MAX_INDENT),
            quoted=outer.setting.quoted or tag == "blockquote",
            heading=tag in _HEADINGS,
        )
        if tag in _LISTS:
            inner.numbering = element.get("type", "1") if tag == "ol" else ""
            inner.count = [_number(element.get("start"), 1) - 1]
        elif tag == "li" and outer.count:
            outer.count[0] = _number(element.get("value"), outer.count[0] + 1)
            self._label = _label(outer.numbering, outer.count[0])
        elif tag in ("table", "tr", "td", "th"):
            self._enter_table(element, own, inner)
        return inner

    def _enter_table(self, element: Any, own: Declarations, inner: _Context) -> None:
        """A table that only arranges the page is dissolved: its cells follow one another."""
        if element.tag == "table":
            is_ruled = _number(element.get("border"), 0) > 0
            rows = element.xpath("(.|*[not(self::table)])/tr[count(td|th) > 1]")
            is_grid = rows and not inner.in_grid and (is_ruled or element.find(".//table") is None)
            inner.grid = _Grid(PrintTable(ruled=is_ruled)) if is_grid else None
            inner.style = inner.style._replace(align="left")
        elif inner.grid and element.tag == "tr":
            inner.grid.table.rows.append([])
        elif inner.grid:
            span, rows = (_number(element.get(name), 1) for name in ("colspan", "rowspan"))
            cell = PrintCell(span=min(max(span, 1), _MAX_SPAN), background=styles.background(own))
            table = inner.grid.table
            if not any(table.rows):
                inner.sink.append(table)
            table.ruled |= element.tag == "th" or any("solid" in v for v in own.values())
            inner.grid.add(cell, rows)
            inner.sink, inner.setting, inner.in_grid = cell.paragraphs, Setting(), True
            inner.grid, self._space = None, 0

    def _leave(self, element: Any, inner: _Context) -> None:
        if element.tag in BLOCKS:
            self._open, self._space = None, max(self._space, inner.space_after)
        elif element.tag == "a" and is_printed_address(address := element.get("href", "").strip()):
            self._add(Phrase(f" <{address}> ", _NOTE), inner)
        elif element.tag == "a" and not inner.link and re.match(r"[^#:]+(#|$)", address):
            self._resources.lose("links", address)

    def _show(self, element: Any, own: Declarations, base: str, inner: _Context) -> None:
        """What an element shows besides its text."""
        tag, address = element.tag, resolved(base, element.get("src") or element.get("data") or "")
        behind = _BACKGROUND.search(f"{own.get('background')} {own.get('background-image')}")
        if picture := element.get("background") or (behind and behind[1]):
            self._resources.lose("backgrounds", picture)
        if tag == "br":
            self._add(Phrase("\n", inner.style), inner)
        elif tag == "img" and not address and (choices := element.get("srcset", "").split()):
            self._picture(element, own, resolved(base, choices[0].rstrip(",")), inner)
        elif tag == "img" or (tag in _EMBEDDING and address and self._resources.picture(address)):
            self._picture(element, own, address, inner)
        elif tag == "iframe" and element.get("srcdoc"):
            self._open = None
            self._read(element.get("srcdoc"), base, replace(inner))
        elif tag in ("frame", "iframe") and address not in ("", "about:blank"):
            self._frame(address, inner)
        elif tag in _EMBEDDING and (address or tag in ("applet", "canvas", "svg")):
            self._resources.lose("embedded", address or f"<{tag}>")
        elif tag == "math":
            self._resources.lose("formulas", "".join("".join(element.itertext()).split()))
        elif tag == "script" and "json" not in element.get("type", ""):
            self._resources.lose("scripts", address or "<script>")
        elif tag == "input" and (kind := element.get("type", "").lower()) != "hidden":
            mark = "x" if element.get("checked") is not None else " "
            value = mark if kind in ("checkbox", "radio") else element.get("value", "")
            self._text(f" [{value or ' '}] ", inner)
        elif tag == "option":
            self._text(" [x] " if element.get("selected") is not None else " · ", inner)

    def _picture(self, element: Any, own: Declarations, address: str, inner: _Context) -> None:
        width, height = (
            pixels(own.get(side), whole) or pixels(element.get(side), whole)
            for side, whole in (("width", _WHOLE), ("height", 0))
        )
        if picture := self._resources.picture(address):
            ratio = picture.width / picture.height
            width = width or height * ratio or picture.width
            self._add(Image(picture, width, height or width / ratio), inner)
            if picture.is_raster and not picture.is_whole:
                self._resources.lose("stills", address)
        elif address:
            self._resources.lose("pictures", address)
            if not 0 < min(width, height) <= _TINY:
                name = " ".join(filter(None, (element.get("alt"), name_of(address))))
                label = Text("web.label-picture", name=name).render(self._source.language)
                self._add(Phrase(f" {label} ", _NOTE), inner)

    def _frame(self, address: str, inner: _Context) -> None:
        if any(address == read for read, _ in self.pages):
            return
        data = self._resources.text(address) if len(self.pages) < _MAX_FRAMES else None
        if data is not None:
            self._open = None
            self._read(decode_page(data, "", self._source.encoding), address, replace(inner))
        else:
            self._resources.lose("embedded", address)

    def _text(self, text: str | None, context: _Context) -> None:
        if text and not context.style.keeps_spaces:
            last = self._open.items[-1] if self._open else Phrase(" ")
            text = _SPACES.sub(" ", text)
            text = text.lstrip(" ") if isinstance(last, Phrase) and last.text[-1] in " \n" else text
        if text:
            self._add(Phrase(text, context.style, context.link), context)

    def _add(self, item: Phrase | Image, context: _Context) -> None:
        if not self._open:
            setting = context.setting._replace(
                align=context.style.align,
                space=self._space if context.sink else 0,
                hanging=bool(self._label),
                rule=self._rule,
            )
            label = [Phrase(f"{self._label}\t", Style(context.style.size))] if self._label else []
            self._open = Paragraph([*label], setting)
            self._space, self._label, self._rule = 0, "", False
            context.sink.append(self._open)
        self._open.items.append(item)


def _number(written: str | None, default: int) -> int:
    return int(found[1]) if (found := re.match(r"\s*([0-9]{1,6})", written or "")) else default


def _label(numbering: str, count: int) -> str:
    """Text may refer to an item by it, so the kind of numbering is kept."""
    label = str(count)
    if numbering in ("a", "A") and 0 < count <= 26:
        label = chr(ord("a") + count - 1)
    elif numbering in ("i", "I") and 0 < count < 400:
        label = ""
        for value, letters in _ROMAN.items():
            label, count = label + letters * (count // value), count % value
    return f"{label.upper() if numbering.isupper() else label}." if numbering else "•"
