"""Writes paragraphs and tables as a flat OpenDocument text, which LibreOffice then prints."""

import base64
import re
import unicodedata
from collections.abc import Iterator
from html import escape

from files2sip._preparing.webpages import fitting
from files2sip._preparing.webpages.blocks import (
    Block,
    Image,
    Paragraph,
    Phrase,
    PrintCell,
    PrintTable,
)
from files2sip._preparing.webpages.markup import UNPRINTABLE
from files2sip._system.templates import template

_A4, _MARGIN, _FOOTER, _LABEL, _LEAST_LINE = (793.7, 1122.5), 68, 60, 24, 0.6
_LINE, _LIGHT_LINE = "0.5pt solid #888888", "1.5pt solid #cccccc"
_SHIFTS = {"sup": "super 58%", "sub": "sub 58%"}
_EMOJI_JOINS = re.compile("[\ufe0e\ufe0f\u20e3]|\u200d(?=[\u2600-\u27bf\U0001f000-\U0001faff])")
# A sign from a fallback font keeps its place in the PDF's text only in a span of its own.
_RARE_SIGNS = re.compile("[\u0180-\u02ff\u1e00-\u1fff\u2070-\u2bff\u3200-\u33ff]")
_BREAKS = re.compile(r"\r\n?|[\n\v\f\u2028\u2029]")


def written(blocks: list[Block], language: str) -> str:
    """The page lies on its side if a table needs that."""
    widest = max((fitting.least_width(b) for b in blocks if isinstance(b, PrintTable)), default=0)
    page = _A4[::-1] if widest * 0.8 > _A4[0] - 2 * _MARGIN else _A4
    writer = _Writer(page[1] - 2 * _MARGIN - _FOOTER)
    body = "\n".join(part for b in blocks for part in writer.block(b, page[0] - 2 * _MARGIN))
    return template("printout.xml.j2").render(
        body=UNPRINTABLE.sub("", body),
        styles=writer.styles,
        page=[_length(side) for side in page],
        margin=_length(_MARGIN),
        language=language,
    )


def _length(pixels: float) -> str:
    return f"{pixels * 0.75:.2f}pt"


class _Writer:
    """`styles` has the name of each style, by its family and its properties."""

    def __init__(self, height: float) -> None:
        self._height = height
        self.styles: dict[tuple[str, tuple[tuple[str, str], ...]], str] = {}

    def _style(self, family: str, properties: dict[str, str]) -> str:
        key = family, tuple(pair for pair in properties.items() if pair[1])
        return self.styles.setdefault(key, f"S{len(self.styles)}")

    def block(self, block: Block, width: float) -> Iterator[str]:
        if isinstance(block, Paragraph):
            yield self._paragraph(block, width, 1)
            return
        for rows, widths, scale in fitting.bands(block, width):
            around = dict.fromkeys(("fo:margin-top", "fo:margin-bottom"), "4pt")
            outline = {"style:width": _length(sum(widths)), "table:align": "left", **around}
            yield f'<table:table table:style-name="{self._style("table", outline)}">'
            for column in widths:
                style = self._style("table-column", {"style:column-width": _length(column)})
                yield f'<table:table-column table:style-name="{style}"/>'
            for row in rows:
                yield "<table:table-row>"
                at = 0
                for cell in row:
                    room = sum(widths[at : (at := at + cell.span)]) - 2 * fitting.PADDING
                    yield self._cell(cell, room, scale, block.ruled)
                yield "</table:table-row>"
            yield "</table:table>"

    def _cell(self, cell: PrintCell, width: float, scale: float, ruled: bool) -> str:
        properties = {
            "fo:padding": _length(fitting.PADDING * scale * 0.6),
            "fo:border": _LINE * ruled,
            "fo:background-color": cell.background,
        }
        return (
            f'<table:table-cell table:style-name="{self._style("table-cell", properties)}" '
            f'table:number-columns-spanned="{cell.span}">'
            f"{''.join(self._paragraph(p, width, scale) for p in cell.paragraphs) or '<text:p/>'}"
            f"</table:table-cell>{'<table:covered-table-cell/>' * (cell.span - 1)}"
        )

    def _paragraph(self, paragraph: Paragraph, width: float, scale: float) -> str:
        setting, items = paragraph.setting, list(paragraph.items)
        indent = min(setting.indent * scale, max(width, 0) * (1 - _LEAST_LINE))
        properties = {
            "fo:text-align": setting.align,
            "fo:margin-left": _length(indent),
            "fo:margin-top": _length(setting.space),
            "fo:text-indent": _length(-min(indent, _LABEL)) * setting.hanging,
            "fo:border-left": _LIGHT_LINE * setting.quoted,
            "fo:padding-left": "4pt" * setting.quoted,
            "fo:border-top": _LINE * setting.rule,
            "fo:padding-top": "6pt" * setting.rule,
            "style:join-border": "false" * setting.rule,
            "fo:keep-with-next": "always" * setting.heading,
        }
        if items and isinstance(last := items[-1], Phrase):  # a last break makes no further line
            items[-1] = last._replace(text=last.text.removesuffix("\n"))
        room = max(width - indent - 8 * setting.quoted, 1)
        content = (
            self._phrase(item, scale) if isinstance(item, Phrase) else self._image(item, room)
            for item in items
        )
        style = self._style("paragraph", properties)
        return f'<text:p text:style-name="{style}">{"".join(content)}</text:p>'

    def _phrase(self, phrase: Phrase, scale: float) -> str:
        style = phrase.style
        properties = {
            "fo:font-family": f"'{style.family}'",
            "fo:font-size": f"{style.size * scale:.1f}pt",
            "style:font-size-asian": f"{style.size * scale:.1f}pt",
            "style:font-size-complex": f"{style.size * scale:.1f}pt",
            "fo:font-weight": "bold" * style.bold,
            "fo:font-style": "italic" * style.italic,
            "fo:color": style.colour,
            "fo:background-color": style.highlight,
            "style:text-position": _SHIFTS.get(style.shift, ""),
            f"style:text-{style.decoration}-style": "solid" * bool(style.decoration),
        }
        text = escape(_EMOJI_JOINS.sub("", unicodedata.normalize("NFC", phrase.text)))
        text = _BREAKS.sub("<text:line-break/>", text).replace("\t", "<text:tab/>")
        text = _RARE_SIGNS.sub(r'<text:span text:style-name="Rare">\g<0></text:span>', text)
        text = re.sub(r"  +|^ |(?<=>) ", lambda s: f'<text:s text:c="{len(s[0])}"/>', text)
        span = f'<text:span text:style-name="{self._style("text", properties)}">{text}</text:span>'
        return (
            f'<text:a xlink:href="{escape(phrase.link)}">{span}</text:a>' if phrase.link else span
        )

    def _image(self, image: Image, room: float) -> str:
        picture, width, height = fitting.fitted(image, room, self._height)
        return (
            '<draw:frame draw:style-name="Picture" text:anchor-type="as-char" '
            f'svg:width="{_length(width)}" svg:height="{_length(height)}"><draw:image>'
            f"<office:binary-data>{base64.b64encode(picture.data).decode()}</office:binary-data>"
            "</draw:image></draw:frame>"
        )
