"""The files beside it that a web page refers to."""

import html
import re
from urllib.parse import unquote

from files2sip._formats.charsets import decode_page

EXTENSIONS = ("htm", "html", "shtml", "xhtml", "svg")
PAGE_BYTES = 16 << 20
_MOST = 10_000
_REFERENCE = re.compile(
    r"""(?:=(?:(?<=\ssrc=)|(?<=[\s:]href=)|(?<=\sbackground=)|(?<=\sposter=)|(?<=\sdata=)|(?<=\s=))"""
    r"""|\((?<=url\()|@import)\s{0,20}"""
    r"""(?:"([^"]{1,2000})"|'([^']{1,2000})'|([^\s"'>()]{1,2000}))""",
    re.IGNORECASE,
)
_NOT_RELATIVE = re.compile(r"[A-Za-z][\w+.-]*:|/")


def path_of(address: str) -> str:
    """The relative path that an address means; empty if it leads anywhere else."""
    written = re.split("[?#]", address.strip().replace("\\", "/"), maxsplit=1)[0]
    if _NOT_RELATIVE.match(written):
        return ""
    try:
        return unquote(written, errors="strict")
    except UnicodeDecodeError:
        return unquote(written, "cp1252")


def links_in(page: bytes) -> tuple[str, ...]:
    addresses = (
        html.unescape(found[found.lastindex or 0]) for found in _REFERENCE.finditer(_text(page))
    )
    return tuple(filter(None, dict.fromkeys(map(path_of, addresses))))[:_MOST]


def _text(page: bytes) -> str:
    try:
        return page.decode()  # an address in UTF-8 counts, whatever the page declares
    except ValueError:
        return decode_page(page, "", "cp1252")
