"""Reads an EML or an MHT: which of its parts are the message, and which are attachments."""

import re
from codecs import BOM_UTF8

from files2sip._formats.charsets import decode, decode_page
from files2sip._preparing.mails import headers, smime
from files2sip._preparing.mails.message import ADDED, FIELDS, Attachment, Body, Mail, MimeEntity
from files2sip._preparing.mails.mime_parts import MAILS, Part, part_of, unix_lines
from files2sip._wording.text import Text

_STRUCTURE = ("content-type", "content-transfer-encoding")
_TEXTS = (
    *("text/plain", "text/enriched", "text/richtext", "text/rfc822-headers"),
    *("message/delivery-status", "message/disposition-notification", "message/external-body"),
)
_FIELD = re.compile(r"^(\S.*?):\t(.*(?:\n\t.*)*)", re.MULTILINE)


def read_mime(data: bytes, fallback: str, depth: int = 0) -> Mail:
    """`fallback` is the encoding of text that declares none."""
    data = data.removeprefix(BOM_UTF8)
    if b"\n" not in data:
        data = data.replace(b"\r", b"\n")  # from an old Macintosh
    mail, (found, start) = head_of(data), headers.split(data)
    structure = [header for header in found if header[0].lower() in _STRUCTURE]
    mail.entity = MimeEntity(structure, memoryview(data)[start:])
    _PartSorter(mail, fallback).take(part_of(data, depth))
    return mail


def head_of(data: bytes) -> Mail:
    """A mail with only its headers and its time."""
    mail = Mail(
        [header for header in headers.split(data)[0] if header[0].lower() not in _STRUCTURE]
    )
    if "Date" not in mail.header(ADDED):
        mail.moment = headers.moment_of(mail.header("date"))
    mail.moment = mail.moment or headers.moment_of(mail.header("received").rpartition(";")[2])
    return mail


class _PartSorter:
    """Adds each part that it takes to the mail: as a body, as fields or as an attachment."""

    def __init__(self, mail: Mail, fallback: str) -> None:
        self._mail, self._fallback = mail, fallback

    def take(self, part: Part) -> None:
        kind, mail = part.head.get_content_type(), self._mail
        written = part.parameter("filename", "content-disposition") or part.parameter("name")
        name = headers.shown(written, self._fallback)
        is_body = not name and part.head.get_content_disposition() != "attachment"
        if kind == "multipart/encrypted":
            mail.encryption = "PGP"
        elif kind.startswith("multipart/"):
            self._take_children(part, kind)
        elif name.lower() == "smime.p7m" or (kind.endswith("pkcs7-mime") and not mail.bodies):
            self._take_smime(part, name)
        elif kind in MAILS and headers.split(data := part.content())[0]:
            nested = read_mime(data, self._fallback, part.depth + 1)
            mail.attachments.append(Attachment(name, data, "message/rfc822", mail=nested))
        elif is_body and kind in ("text/html", "application/xhtml+xml") and not self._is_used(part):
            page = decode_page(part.content(), part.parameter("charset"), self._fallback)
            mail.bodies.append(Body(html=page, location=self._location(part)))
        elif is_body and kind in _TEXTS:
            self._take_text(part)
        elif is_body and kind == "text/rtf" and mail.bodies and mail.bodies[-1].html:
            mail.bodies[-1].rtf = part.content()
        else:
            self._attach(part, f"._{name}" if kind == "application/applefile" else name, kind)

    def _is_used(self, part: Part) -> bool:
        """Whether a page is one that the first page refers to, such as a frame."""
        return any(body.html for body in self._mail.bodies) and "content-location" in part.head

    def _attach(self, part: Part, name: str, kind: str) -> None:
        content_id = part.head.get("content-id", "").strip("<> \t")
        attachment = Attachment(name, part.content(), kind, content_id, self._location(part))
        self._mail.attachments.append(attachment)

    def _location(self, part: Part) -> str:
        return headers.shown(part.head.get("content-location", ""), self._fallback)

    def _take_children(self, part: Part, kind: str) -> None:
        mail, first = self._mail, len(self._mail.bodies)
        children, is_cut_off = part.children()
        mail.losses += [Text("mail.cut-off")] * is_cut_off
        if not children:
            self._take_text(part)
        for child in children:
            if kind == "multipart/signed" and child.head.get_content_type().endswith("-signature"):
                mail.signed = True
            else:
                self.take(child)
        own = mail.bodies[first:]
        if kind == "multipart/alternative" and (pages := [body for body in own if body.html]):
            pages[0].text = "\n".join(body.text for body in own if body.text)
            mail.bodies[first:] = pages

    def _take_smime(self, part: Part, name: str) -> None:
        data = part.content()
        if smime.is_encrypted(data):
            self._mail.encryption = "S/MIME"
        elif (inner := smime.signed_content(data)) and headers.split(inner)[0]:
            self._mail.signed = True
            self.take(part_of(inner, part.depth + 1))
        else:
            self._attach(part, name, part.head.get_content_type())

    def _take_text(self, part: Part) -> None:
        text = unix_lines(decode(part.content(), part.parameter("charset"), self._fallback))
        if part.parameter(FIELDS):
            self._mail.fields += [(k, v.replace("\n\t", "\n")) for k, v in _FIELD.findall(text)]
        elif text.strip():
            self._mail.bodies.append(Body(text))
