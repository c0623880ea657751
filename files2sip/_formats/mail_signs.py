"""Tells mail, mailboxes and saved web pages by their first bytes, where Siegfried does not."""

import re
from typing import NamedTuple

from files2sip._formats.mime import OLE_START

TNEF_START, PST_START = b"\x78\x9f\x3e\x22", b"!BDN"
MBOX_LINE = re.compile(
    rb"(?:\xef\xbb\xbf)?From (?:.{0,300}?\d:\d\d.{0,60}|-? ?)\r?\n(?=[!-9;-~]+:)"
)

_HEADER = re.compile(rb"([!-9;-~]+)[ \t]*:(.*(?:\n[ \t].*)*)\n")
_MAIL_HEADERS = {
    *(b"from", b"to", b"cc", b"date", b"subject", b"received", b"return-path", b"message-id"),
    *(b"mime-version", b"content-type", b"x-mailer", b"x-unsent", b"delivered-to", b"reply-to"),
}
_TYPED_BY_HAND = {b"from", b"to", b"cc", b"date", b"subject"}
_OF_TRANSPORT = {b"to", b"cc", b"received", b"message-id"}
_PGP_TEXT = re.compile(rb"(?im)^[\w-]+:.*\n\r?\n\s{0,9}-----BEGIN PGP MESSAGE-----")
_RIGHTS = re.compile(rb'(?i)\ncontent-class: rpmsg|name="?message(_v\d)?\.rpmsg')
_ENVELOPED = re.compile(rb"pkcs7-mime.*smime-type=\"?(auth)?enveloped", re.DOTALL)


class Sign(NamedTuple):
    """`puid` is an id of our own where PRONOM has none."""

    puid: str
    format: str


TNEF = Sign("tnef", "Transport Neutral Encapsulation Format (winmail.dat)")
OST = Sign("ost", "Microsoft Outlook Offline Folders")
MSG = Sign("x-fmt/430", "Microsoft Outlook Email Message 97-2003")
EML = Sign("fmt/278", "Internet Message Format")
MBOX = Sign("fmt/720", "MBOX")
MHT = Sign("x-fmt/429", "MHTML")


def sign_of(head: bytes, extension: str) -> Sign | None:
    """A memo that merely starts with From: and To: is no mail, unless it is named like one."""
    if head.startswith(TNEF_START):
        return TNEF
    if head.startswith(OLE_START) and extension == "msg":
        return MSG
    if head.startswith(PST_START) and head[8:10] == b"SO":
        return OST
    if MBOX_LINE.match(head) and extension != "eml":
        return MBOX
    headers = _headers(head)
    names = headers.keys() & _MAIL_HEADERS
    if extension in ("mht", "mhtml") and b"content-type" in names:
        return MHT
    if extension == "eml":
        return EML if names else None
    if b"multipart/related" in headers.get(b"content-type", b"") and not names & _OF_TRANSPORT:
        return MHT
    return EML if len(names) > 2 and b"from" in names and names - _TYPED_BY_HAND else None


def encryption_of(head: bytes) -> str:
    """The kind of encryption that the start of an EML shows, or nothing."""
    kind = _headers(head).get(b"content-type", b"")
    if b"multipart/encrypted" in kind or _PGP_TEXT.search(head):
        return "PGP"
    return "S/MIME" if _ENVELOPED.search(kind) else "IRM" if _RIGHTS.search(head) else ""


def _headers(head: bytes) -> dict[bytes, bytes]:
    head = head.removeprefix(b"\xef\xbb\xbf")
    at = envelope.end() if (envelope := MBOX_LINE.match(head)) else 0
    headers = {}
    while header := _HEADER.match(head, at):
        headers[header[1].lower()], at = header[2].lower(), header.end()
    return headers
