"""The files beside it that a web page refers to."""

import codecs
import html
import re
from urllib.parse import unquote

EXTENSIONS = ("htm", "html", "shtml", "xhtml", "svg")
PAGE_BYTES = 16 << 20
_MOST = 10_000
_REFERENCE = re.compile(
    r"""(?:=(?:(?<=\ssrc=)|(?<=[\s:]href=)|(?<=\sbackground=)|(?<=\sposter=)|(?<=\sdata=)|(?<=\s=))"""
    r"""|\((?<=url\()|@import)\s{0,20}"""
    r"""(?:"([^"]{1,2000})"|'([^']{1,2000})'|([^\s"'>()]{1,2000}))""",
    re.IGNORECASE,
)
_CHARSET = re.compile(rb"""charset\s*=\s*["']?([\w-]{1,30})""", re.IGNORECASE)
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
    if page.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return page.decode("utf-16", "replace")
    declared = _CHARSET.search(page[:4096])
    for encoding in ("utf-8", declared[1].decode() if declared else "cp1252"):
        try:
            return page.decode(encoding)
        except (LookupError, ValueError):
            continue
    return page.decode("cp1252", "replace")
