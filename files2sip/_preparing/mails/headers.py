"""Mail headers, between the form in which they travel and the text that they stand for."""

import base64
import binascii
import re
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from itertools import groupby

from files2sip._formats.charsets import decode, from_base64
from files2sip._formats.mail_signs import MBOX_LINE

_HEADER = re.compile(rb"([!-9;-~]+)[ \t]*:[ \t]*(.*(?:\n[ \t].*)*)(?:\n|\Z)")
_BLANK_LINE = re.compile(rb"\r?\n")
_STRAY_LINES = re.compile(rb"(?:[^\r\n].*\n){1,3}?(?=(?:[!-9;-~]+:.*\n(?:[ \t].*\n)*)+\r?\n)")
_MIME_HEADER = re.compile(rb"(?im)^(?:content-type|mime-version|message-id|received):")
_WORD = re.compile(r"=\?([^?\s*]{1,40})[^?\s]{0,20}\?([bq])\?([^?]{0,2000})\?=", re.IGNORECASE)
_PLAIN = re.compile(r"(?:[!-~]{1,200}(?: |\Z))*")
_ADDRESS = re.compile(r"[\w!#$%&'*+/=?^`{|}~.-]{1,200}@[\w.-]{1,200}", re.ASCII)
_LINE, _WORD_SIGNS = 76, 11


def split(data: bytes, start: int = 0, end: int | None = None) -> tuple[list[tuple[str, str]], int]:
    """The headers of the entity at `start`, and where its content begins."""
    headers: list[tuple[str, str]] = []
    end = len(data) if end is None else end
    at = envelope.end() if (envelope := MBOX_LINE.match(data, start, end)) else start
    while True:
        if found := _HEADER.match(data, at, end):
            headers.append((found[1].decode(), found[2].decode("latin-1").rstrip("\r")))
        elif headers and (found := _stray_lines(data, at, end)):
            name, value = headers.pop()
            headers.append((name, " ".join([value, *found[0].decode("latin-1").split()])))
        else:
            blank = _BLANK_LINE.match(data, at, end)
            return headers, blank.end() if blank else at
        at = found.end()


def _stray_lines(data: bytes, at: int, end: int) -> re.Match[bytes] | None:
    """The rest of a header that was broken without being indented."""
    found = _STRAY_LINES.match(data, at, min(end, at + 20_000))
    return found if found and _MIME_HEADER.search(data, at, min(end, at + 20_000)) else None


def shown(value: str, fallback: str) -> str:
    """A header as text. `fallback` is the encoding of bytes that declare none."""
    unfolded = re.sub(r"\r?\n[ \t]*", " ", value).replace("\t", " ")
    pieces: list[tuple[str, bytes]] = []
    at = 0
    for word in _WORD.finditer(unfolded):
        if not at or unfolded[at : word.start()].strip():
            pieces.append(("", unfolded[at : word.start()].encode("latin-1")))
        pieces.append((word[1].lower(), _bytes_of(word[2], word[3].encode("latin-1"))))
        at = word.end()
    pieces.append(("", unfolded[at:].encode("latin-1")))
    # A character may be split over two words, so neighbours are decoded together.
    runs = groupby(pieces, key=lambda piece: piece[0])
    texts = (decode(b"".join(data for _, data in run), name, fallback) for name, run in runs)
    return "".join(texts).strip()


def _bytes_of(encoding: str, written: bytes) -> bytes:
    return from_base64(written) if encoding in "bB" else binascii.a2b_qp(written, header=True)


def people(value: str, fallback: str) -> str:
    """An address header as text, without the marks that only the syntax needs."""
    text = re.sub(r" ?:;(?=,|$)", "", shown(value, fallback))
    return re.sub(r'"((?:[^"\\]|\\.){0,300})"', lambda name: re.sub(r"\\(.)", r"\1", name[1]), text)


def encoded(text: str) -> str:
    """Text as the value of a header."""
    if not _PLAIN.fullmatch(text) or "=?" in text:
        parts = (text[at : at + _WORD_SIGNS] for at in range(0, len(text), _WORD_SIGNS))
        return "\r\n ".join(f"=?utf-8?b?{base64.b64encode(p.encode()).decode()}?=" for p in parts)
    return "\r\n ".join(re.findall(rf"(\S.{{0,{_LINE}}}|\S+)(?: |\Z)", text))


def is_address(text: str) -> bool:
    return bool(_ADDRESS.fullmatch(text))


def mailbox(name: str, address: str) -> str:
    """A person without an address is written as an empty group, as RFC 6854 allows."""
    if address and name.strip("'") in ("", address):
        return address
    phrase = encoded(name)
    if phrase == name:
        phrase = '"' + re.sub(r'(["\\])', r"\\\1", name) + '"'
    elif not phrase.startswith("=?"):
        return mailbox(name.replace(" ", "\xa0", 1), address)  # too long to be quoted
    return f"{phrase} <{address}>" if address else f"{phrase} :;"


def moment_of(value: str) -> datetime | None:
    try:
        moment = parsedate_to_datetime(" ".join(value.split()))
    except (ValueError, TypeError, IndexError, OverflowError):
        return None
    if not 1970 < moment.year < 2200:
        return None
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)
