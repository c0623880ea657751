"""Lays a mail out for printing: the usual headers, the message, and all other headers."""

import re
from datetime import datetime
from html import unescape

from files2sip._preparing.documents.readers.rtf import read_rtf
from files2sip._preparing.mails import headers
from files2sip._preparing.mails.message import ADDED, SIGNATURE, Attachment, Body, Mail
from files2sip._preparing.mails.related import RelatedParts
from files2sip._preparing.route import Source
from files2sip._preparing.webpages.blocks import (
    Block,
    Paragraph,
    Phrase,
    PrintCell,
    PrintTable,
    Setting,
)
from files2sip._preparing.webpages.flow import Flow
from files2sip._preparing.webpages.html_route import Printout, content_of
from files2sip._preparing.webpages.page_words import Words
from files2sip._preparing.webpages.resources import Resources
from files2sip._preparing.webpages.styles import Style
from files2sip._wording.text import Text, byte_size

_USUAL = ("from", "sender", "date", "to", "cc", "bcc", "reply-to")
_SUBJECT, _LABEL, _VALUE = Style(14, bold=True), Style(9, colour="#555555"), Style(9)
_PLAIN, _SMALL = Style(9, "Liberation Mono"), Style(7, colour="#555555")
# What a mail program adds when it makes plain text of HTML: addresses, names of pictures, labels.
_ADDED_TO_TEXT = re.compile(
    r'<\S{0,3000}>|\[(?:cid|image):[^\]]{0,500}\]|HYPERLINK\s+"[^"]*"|\b[a-z]{3,8}:/*\S+'
    r"|^[ \t>]*\w{1,4}[.)]\s",
    re.MULTILINE,
)
_CAPTION = re.compile(r"""\b(?:alt|title)=("[^"]*"|'[^']*')""", re.IGNORECASE)
_WORD = re.compile(r"\d+|[^\W\d_]{2,}")
_OBJECTS = re.compile(rb"\\(objdata|shp|do)\b")
_LOGO = 640  # pixels; a larger picture is a photograph or a scan, and is kept as a file too


class MailPrint:
    """`files` are the attachments that the print does not show in full."""

    def __init__(self, mail: Mail, source: Source) -> None:
        self._mail, self._source, parts = mail, source, RelatedParts(mail.attachments)
        self._resources = Resources(parts.data_at)
        self._flow, self._texts = Flow(self._resources, source), list[str]()
        self._pages = [self._flow.blocks(b.html, b.location) if b.html else [] for b in mail.bodies]
        shown = [
            parts.at(address) for address in self._resources.used if not self._is_large(address)
        ]
        self.files = [
            attachment
            for attachment in mail.attachments
            if attachment.name.lower() != SIGNATURE and all(attachment is not a for a in shown)
        ]
        name = f"{self._label('message')}.rtf"
        self.files += [Attachment(name, body.rtf) for body in mail.bodies if _holds_more(body)]

    def _is_large(self, address: str) -> bool:
        picture = self._resources.picture(address)
        return bool(picture and picture.is_raster and max(picture.width, picture.height) > _LOGO)

    def _listed(self, file: Attachment) -> str:
        sized = Text("mail.label-file", name=file.name, size=byte_size(len(file.data)))
        return file.name if file.mail else sized.render(self._source.language)

    def printout(self) -> Printout:
        mail, encoding = self._mail, self._source.encoding
        subject = headers.shown(mail.header("subject"), encoding)
        usual, others = self._headers()
        names = "\n".join(map(self._listed, self.files))
        rows = [*usual, *mail.fields, (self._label("attachments"), names)]
        table = PrintTable([[self._cell(k, _LABEL), self._cell(v, _VALUE)] for k, v in rows if v])
        blocks: list[Block] = [self._paragraph(subject or self._label("no-subject"), _SUBJECT)]
        blocks += [*[table] * bool(table.rows), Paragraph(setting=Setting(rule=True))]
        for body, page in zip(mail.bodies, self._pages, strict=True):
            blocks += page or self._plain(body.text)
        formatted = "\n".join(body.html for body in mail.bodies)
        for body, page in zip(mail.bodies, self._pages, strict=True):
            if page and body.text and _says_more(body.text, formatted):
                blocks += [self._heading("text-version"), *self._plain(body.text)]
        blocks += [self._heading("headers")] if others else []
        hanging = Setting(indent=12, hanging=True)
        blocks += [self._paragraph(line, _SMALL, hanging) for line in others]
        content = content_of(self._flow.pages, self._resources)
        content.passages += self._texts
        properties: dict[str, str | datetime] = {
            "Title": subject,
            "Author": author_of(mail, encoding),
        }
        properties |= dict.fromkeys(("CreationDate", "ModDate"), mail.moment) if mail.moment else {}
        return Printout(blocks, content, properties, self._resources.losses)

    def _headers(self) -> tuple[list[tuple[str, str]], list[str]]:
        mail, encoding = self._mail, self._source.encoding
        added, subject = mail.header(ADDED).lower().split(", "), mail.header("subject")
        usual, others = [], []
        for name, value in mail.headers:
            if (key := name.lower()) in _USUAL and key not in added:
                usual.append((key, (_date if key == "date" else headers.people)(value, encoding)))
            elif (key, value) != ("subject", subject):
                others.append(f"{name}: {headers.shown(value, encoding)}")
        usual.sort(key=lambda header: _USUAL.index(header[0]))
        return [(self._label(key), value) for key, value in usual], others

    def _label(self, name: str) -> str:
        return Text(f"mail.label-{name}").render(self._source.language)

    def _paragraph(self, text: str, style: Style, setting: Setting | None = None) -> Paragraph:
        self._texts.append(text)
        return Paragraph([Phrase(text, style)], setting or Setting())

    def _cell(self, text: str, style: Style) -> PrintCell:
        return PrintCell([self._paragraph(text, style)])

    def _heading(self, name: str) -> Paragraph:
        setting = Setting(space=24, rule=True, heading=True)
        return self._paragraph(self._label(name), Style(8, bold=True, colour="#555555"), setting)

    def _plain(self, text: str) -> list[Block]:
        return [self._paragraph(line, _PLAIN) for line in text.strip("\n").rstrip().split("\n")]


def author_of(mail: Mail, encoding: str) -> str:
    return "" if "From" in mail.header(ADDED) else headers.people(mail.header("from"), encoding)


def _date(value: str, encoding: str) -> str:
    """As the sender's clock showed it."""
    moment = headers.moment_of(value)
    return (
        f"{moment:%d.%m.%Y %H:%M:%S} (UTC{moment:%z})" if moment else headers.shown(value, encoding)
    )


def _holds_more(body: Body) -> bool:
    """Whether true RTF has drawings, files or, for a second reader, words that its HTML lacks."""
    if not body.rtf:
        return False
    return bool(_OBJECTS.search(body.rtf)) or _says_more(
        "\n".join(read_rtf(body.rtf).passages), body.html
    )


def _says_more(text: str, html: str) -> bool:
    """Whether the plain form has words or numbers that the formatted one lacks."""
    formatted = " ".join([*Words(html).passages, *map(unescape, _CAPTION.findall(html))]).casefold()
    known, letters = set(_WORD.findall(formatted)), re.sub(r"[\W\d_]+", "", formatted)
    words = set(_WORD.findall(_ADDED_TO_TEXT.sub(" ", text).casefold())) - known
    return any(word not in letters for word in words)
