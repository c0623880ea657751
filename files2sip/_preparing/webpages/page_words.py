"""The second reader of HTML, which only collects what the print must show."""

from html.parser import HTMLParser

from files2sip._preparing.webpages.markup import BLOCKS, NO_TEXT, is_printed_address, tidied

_INTERRUPTS = {
    *BLOCKS,
    *("br", "img", "input", "option", "button", "frame", "iframe", "embed", "object"),
}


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
        self._pieces += ["\0"] * (tag in _INTERRUPTS or is_printed_address(self._link))

    def handle_data(self, data: str) -> None:
        if not self._hidden_by:
            self._pieces.append(data.replace("\n", "\0") if self._in_listing else data)
