"""What both readers of HTML agree on, and the second of them, which only collects the words."""

import re
from html.parser import HTMLParser

from files2sip._preparing.webpages.symbols import spelled_out

BLOCKS = {
    *("address", "article", "aside", "blockquote", "body", "caption", "center", "dd", "details"),
    *("dir", "div", "dl", "dt", "fieldset", "figcaption", "figure", "footer", "form", "h1", "h2"),
    *("h3", "h4", "h5", "h6", "header", "hr", "legend", "li", "listing", "main", "menu", "nav"),
    *("ol", "p", "plaintext", "pre", "section", "summary", "table", "td", "text"),
    *("textarea", "th", "tr", "ul", "xmp"),
}
NO_TEXT = ("script", "style", "template", "xml", "iframe", "noframes", "noembed")
CLICKABLE = re.compile(r"(https?|ftp|mailto|tel):", re.IGNORECASE)
_ELSEWHERE = re.compile(r"(?!javascript:|data:)[a-z][\w+.-]*:|\\\\", re.IGNORECASE)
UNPRINTABLE = re.compile("[\0-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")

# Parsers disagree on these, or drop what follows them.
_TROUBLE = re.compile(
    r"<!\[(?:if\b[^<>]{0,200}|endif)\]>|<!\[CDATA\[|\]\]>|</(?:body|html)\s*>|<\?xml[^<>]{0,500}>",
    re.IGNORECASE,
)
_INTERRUPTS = {
    *BLOCKS,
    *("br", "img", "input", "option", "button", "frame", "iframe", "embed", "object"),
}


def is_spelled_out(address: str) -> bool:
    """Whether a link's address is printed, since a PDF cannot lead there: a file on a server."""
    return bool(_ELSEWHERE.match(address)) and not CLICKABLE.match(address)


def tidied(html: str) -> str:
    return UNPRINTABLE.sub("", spelled_out(_TROUBLE.sub("", html))).replace("<![", "<!(")


class Words(HTMLParser):
    """The passages of a page and the addresses of its pictures, as Python's parser reads them."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self._pieces, self._hidden_by = list[str](), ""
        self._link, self._in_listing = "", False
        self.pictures: list[str] = []
        self.feed(tidied(html))
        self.close()
        self.passages = [
            " ".join(p.split()) for p in "".join(self._pieces).split("\0") if p.strip()
        ]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if self._hidden_by in ("", "title"):  # a title that is never closed hides nothing
            self._hidden_by = tag if tag in (*NO_TEXT, "title") else ""
            self._pieces += ["\0"] * (tag in _INTERRUPTS)
            self._link = (dict(attrs).get("href") or "").strip() if tag == "a" else self._link
            self._in_listing |= tag == "pre"
            self.pictures += [dict(attrs).get("src") or ""] * (tag == "img")

    def handle_endtag(self, tag: str) -> None:
        self._hidden_by = "" if tag == self._hidden_by else self._hidden_by
        self._in_listing &= tag != "pre"
        self._pieces += ["\0"] * (tag in _INTERRUPTS or is_spelled_out(self._link))

    def handle_data(self, data: str) -> None:
        if not self._hidden_by:
            self._pieces.append(data.replace("\n", "\0") if self._in_listing else data)
