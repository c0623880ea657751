"""Second readings: of an EML that was written, and of a source that is MIME itself."""

import email
import hashlib
from codecs import BOM_UTF8
from collections.abc import Iterator
from email.message import Message
from pathlib import Path

from files2sip._formats.charsets import decode, decode_page
from files2sip._formats.mail_signs import TNEF_START
from files2sip._formats.mime import OLE_START
from files2sip._preparing.mails.message import Mail
from files2sip._preparing.mails.mime_parts import MAILS, Part, part_of
from files2sip._preparing.mails.mime_writer import fields_as_text
from files2sip._preparing.route import Source
from files2sip._wording.text import Text

_QUOTED = 80
_ENVELOPES = ("pkcs7-mime", "-signature")


def against_eml(mail: Mail, eml: bytes) -> Iterator[Text]:
    """What of the mail cannot be read back from its EML."""
    return _differences(mail, part_of(eml))


def _differences(mail: Mail, copy: Part) -> Iterator[Text]:
    kept = {(name.lower(), _squeezed(value)) for name, value in copy.head.items()}
    for name, value in mail.headers:
        if (name.lower(), _squeezed(value)) not in kept:
            yield Text("differs.mail-header", name=name)
    if mail.entity:
        if not copy.data.startswith(mail.entity.content, copy.start, copy.end):
            yield Text("differs.mail-content")
        return
    texts, files, nested = list[str](), set[bytes](), list[Part]()
    for part in _parts_in(copy):
        if part.head.get_content_type() in MAILS:
            nested.append(part.inner())
        elif "content-disposition" in part.head:
            files.add(hashlib.sha256(part.content()).digest())
        else:
            texts.append(_squeezed(part.content().decode("utf-8", "replace")))
    for text in _texts(mail):
        if text and not any(_squeezed(text) in other for other in texts):
            lines = (line for line in text.split("\n") if _squeezed(line) not in "".join(texts))
            yield Text("differs.passage", text=next(lines, text).strip()[:_QUOTED])
    for attachment in mail.attachments:
        if attachment.mail and nested:
            yield from _differences(attachment.mail, nested.pop(0))
        elif attachment.mail or hashlib.sha256(attachment.data).digest() not in files:
            yield Text("differs.mail-part", name=attachment.name)


def _parts_in(part: Part) -> Iterator[Part]:
    children = part.children()[0] if part.head.get_content_maintype() == "multipart" else []
    yield from (leaf for child in children for leaf in _parts_in(child)) if children else [part]


def _texts(mail: Mail) -> Iterator[str]:
    for body in mail.bodies:
        yield from (body.text, body.html, body.rtf.decode("utf-8", "replace"))
    yield fields_as_text(mail)


def _squeezed(text: str) -> str:
    return "".join(text.split())


def against_source(source: Source, mail: Mail) -> Iterator[Text]:
    """The parts that Python's own parser finds in a MIME source, and `mail` does not have."""
    data, fallback = Path(source.path).read_bytes(), source.encoding
    if data.startswith((OLE_START, TNEF_START)):
        return
    texts = _squeezed("".join(_texts(mail)))
    known = [*(a.data for a in mail.attachments), *(body.rtf for body in mail.bodies)]
    for part in _leaves(email.message_from_bytes(data.removeprefix(BOM_UTF8))):
        content, kind = part.get_payload(decode=True), part.get_content_type()
        if not isinstance(content, bytes) or content in known or content.startswith(TNEF_START):
            continue
        if kind.endswith(_ENVELOPES) or part.get_filename() == "smime.p7m" or part.defects:
            continue
        text = (decode_page if "html" in kind else decode)(
            content, part.get_content_charset(""), fallback
        )
        if _squeezed(text) not in texts and "\nbegin " not in f"\n{text}":  # uuencoded files
            yield Text("differs.mail-part", name=part.get_filename(kind))


def _leaves(part: Message) -> Iterator[Message]:
    if not part.is_multipart():
        yield part
    elif part.get_content_maintype() == "multipart":
        for child in part.get_payload():
            assert isinstance(child, Message)
            yield from _leaves(child)
