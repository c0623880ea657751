"""HTML, XHTML and MHT to PDF/A, with the pictures and style sheets that belong to them."""

import posixpath
import re
from pathlib import Path

from files2sip._formats import links
from files2sip._formats.charsets import decode_page
from files2sip._preparing.mails import headers, mail_comparison
from files2sip._preparing.mails.mime_reader import read_mime
from files2sip._preparing.mails.related import RelatedParts
from files2sip._preparing.route import Source
from files2sip._preparing.webpages.blocks import Block, Paragraph, Phrase
from files2sip._preparing.webpages.flow import Flow
from files2sip._preparing.webpages.html_route import HtmlPrinting, Printout, content_of
from files2sip._preparing.webpages.resources import Resources
from files2sip._programs import libreoffice
from files2sip._standard.facts import Facts

_SHOWN = re.compile(
    r"(?i)\.(png|jpe?g|jfif|gif|bmp|tiff?|webp|ico|svg|[we]mf|css|[sx]?html?)$|/[^./]*$"
)
_HOUSEKEEPING = re.compile(
    r"(?i)\.(css|js|thmx|woff2?|ttf|eot)\b|(filelist|mapping|themedata)\.xml|^cid:css"
)


def _page(data: bytes, source: Source) -> Printout:
    beside = {posixpath.normpath(name): path for name, path in source.companions.items()}

    def find(address: str) -> bytes | None:
        path = beside.get(posixpath.normpath(links.path_of(address)))
        return Path(path).read_bytes() if path else None

    resources = Resources(find)
    flow = Flow(resources, source)
    blocks = flow.blocks(decode_page(data, "", source.encoding))
    return Printout(
        blocks, content_of(flow.pages, resources), {"Title": flow.title}, resources.losses
    )


def _archive(data: bytes, source: Source) -> Printout:
    """Pages that no frame shows, such as further sheets of a workbook, follow the first."""
    saved = read_mime(data, source.encoding)
    parts = RelatedParts(saved.attachments)
    resources = Resources(parts.data_at)
    flow, blocks, texts = Flow(resources, source), list[Block](), list[str]()
    for body in saved.bodies:
        texts += [] if body.html else [body.text]
        blocks += flow.blocks(body.html, body.location) or [Paragraph([Phrase(body.text)])]
    for part in saved.attachments:
        if part.kind == "text/html" and all(parts.at(a) is not part for a in resources.used):
            blocks += flow.blocks(decode_page(part.data, "", source.encoding), part.location)
    shown = [parts.at(address) for address in (*resources.used, *dict(flow.pages))]
    for part in saved.attachments:
        name = part.location or part.name or part.content_id
        if all(part is not other for other in shown) and not _HOUSEKEEPING.search(name):
            resources.lose("parts", name)
    content = content_of(flow.pages, resources)
    content.passages += texts
    printout = Printout(blocks, content, {"Title": flow.title}, [*saved.losses, *resources.losses])
    if origin := next((body.location for body in saved.bodies), ""):
        printout.properties["Subject"] = origin
    if saved.moment:
        printout.properties["CreationDate"] = saved.moment
    printout.differences += mail_comparison.against_source(source, saved)
    return printout


class _WebPages(HtmlPrinting):
    needs = (libreoffice.LIBREOFFICE,)

    def companions(self, name: str, facts: Facts) -> list[str]:
        return [link for link in facts.links if _SHOWN.search(f"/{link}")]

    def printout(self, source: Source) -> Printout:
        data = Path(source.path).read_bytes()
        names = [name.lower() for name, _ in headers.split(data.removeprefix(b"\xef\xbb\xbf"))[0]]
        return (_archive if "content-type" in names else _page)(data, source)


ROUTE = _WebPages()
