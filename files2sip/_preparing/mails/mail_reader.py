"""Reads a mail in any of its formats, and names its attachments."""

import mimetypes
import re
from codecs import BOM_UTF8
from contextlib import suppress
from functools import partial
from pathlib import Path

from files2sip._formats.mail_signs import TNEF_START
from files2sip._formats.mime import OLE_START
from files2sip._preparing.mails import headers
from files2sip._preparing.mails.message import SIGNATURE, Attachment, Body, Mail, damaged
from files2sip._preparing.mails.mime_parts import UUENCODED, uudecoded
from files2sip._preparing.mails.mime_reader import read_mime
from files2sip._preparing.mails.msg import read_msg
from files2sip._preparing.mails.outlook import mail_of
from files2sip._preparing.mails.tnef import read_tnef
from files2sip._preparing.route import Source
from files2sip._standard.findings import Unfit
from files2sip._standard.names import split_extension
from files2sip._wording.text import Text

_TYPES = mimetypes.MimeTypes()  # Python's own table, so that names are the same on each machine
_TITLE_SIGNS, _HEAD = 60, 4096


def read_mail(source: Source) -> Mail:
    data = Path(source.path).read_bytes()
    if data.startswith((OLE_START, TNEF_START)):
        mail = mail_of((read_msg if data.startswith(OLE_START) else read_tnef)(data), source)
    elif headers.split(data[:_HEAD].removeprefix(BOM_UTF8))[0]:
        mail = read_mime(data, source.encoding)
    else:
        raise damaged("RFC 5322")
    return completed(mail, source)


def completed(mail: Mail, source: Source) -> Mail:
    """With winmail.dat and uuencoded files unpacked, and a name for each attachment."""
    for one in mail.with_nested():
        for wrapper in [a for a in one.attachments if a.data.startswith(TNEF_START)]:
            with suppress(Unfit):  # a damaged one stays an attachment
                _merge(one, wrapper, mail_of(read_tnef(wrapper.data), source))
        for body in one.bodies:
            body.text = UUENCODED.sub(partial(_take_uuencoded, one), body.text)
        for number, attachment in enumerate(one.attachments, 1):
            attachment.name = _name(attachment, number, source)
        _note_protection(one)
    return mail


def _take_uuencoded(mail: Mail, found: re.Match[str]) -> str:
    try:
        mail.attachments.append(Attachment(found[1].strip(), uudecoded(found[2])))
    except ValueError:
        return found[0]
    return f"[{found[1].strip()}]"


def _note_protection(mail: Mail) -> None:
    """The kinds that do not show in the structure."""
    start = mail.bodies[0].text.lstrip() if mail.bodies else ""
    names = [attachment.name.lower() for attachment in mail.attachments]
    mail.signed |= start.startswith("-----BEGIN PGP SIGNED MESSAGE-----") or SIGNATURE in names
    if start.startswith("-----BEGIN PGP MESSAGE-----"):
        mail.encryption = "PGP"
    elif any(name.endswith(".rpmsg") for name in names):
        mail.encryption = "IRM"


def _merge(mail: Mail, wrapper: Attachment, inner: Mail) -> None:
    mail.attachments = [*(a for a in mail.attachments if a is not wrapper), *inner.attachments]
    match mail.bodies, inner.bodies:
        case [Body(html="") as plain], [rich] if (
            rich.html or rich.text.split() == plain.text.split()
        ):
            rich.text, mail.bodies = plain.text, []
    known = {name.lower() for name, _ in mail.headers}
    mail.headers += [header for header in inner.headers if header[0].lower() not in known]
    mail.bodies += inner.bodies
    mail.fields += inner.fields
    mail.losses += inner.losses
    mail.signed |= inner.signed
    mail.moment, mail.encryption = mail.moment or inner.moment, mail.encryption or inner.encryption


def _name(attachment: Attachment, number: int, source: Source) -> str:
    name = " ".join(attachment.name.split())
    name = name or re.split(r"[/\\]", re.split("[?#]", attachment.location)[0])[-1]
    unnamed = Text("mail.label-attachment", number=str(number)).render(source.language)
    if attachment.mail:
        stem = re.sub(r"(?i)\.(eml|msg)$", "", name) or title_of(attachment.mail, source)
        return f"{stem or unnamed}.eml"
    if re.fullmatch(r"(\.\w{1,4})?", name):
        name = unnamed + name
    if split_extension(name)[1] or attachment.kind == "application/octet-stream":
        return name
    ending = (
        ".ics" if attachment.kind == "text/calendar" else _TYPES.guess_extension(attachment.kind)
    )
    return name + (ending or "")


def title_of(mail: Mail, source: Source) -> str:
    """The subject, as part of a file's name."""
    subject = headers.shown(mail.header("subject"), source.encoding)
    return " ".join(re.sub(r'[\0-\x1f/\\:*?"<>|]', " ", subject).split())[:_TITLE_SIGNS].strip(" .")


def remarks_on(mail: Mail) -> list[Text]:
    """What there is to say of a mail that is kept whole, with all mails in it."""
    return [
        remark
        for one in mail.with_nested()
        for remark in (
            *one.losses,
            *[Text("mail.signed")] * one.signed,
            *[Text("mail.encrypted-inside")] * bool(one.encryption and one is not mail),
        )
    ]
