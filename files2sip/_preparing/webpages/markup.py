"""What both readers of HTML, `flow` and `page_words`, must agree on."""

import re

from files2sip._preparing.webpages.symbols import as_shown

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


def is_printed_address(address: str) -> bool:
    """Whether a link's address is printed, since a PDF cannot lead there: a file on a server."""
    return bool(_ELSEWHERE.match(address)) and not CLICKABLE.match(address)


def tidied(html: str) -> str:
    return UNPRINTABLE.sub("", as_shown(_TROUBLE.sub("", html))).replace("<![", "<!(")
