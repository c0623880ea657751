"""Makes a mail of an Outlook item, whether it came from an MSG, a winmail.dat or a PST."""

import re
from collections.abc import Iterator
from contextlib import suppress
from email.utils import format_datetime
from html import escape

from files2sip._formats.charsets import decode_page
from files2sip._formats.mime import OLE_START
from files2sip._preparing.mails import headers, mapi, smime
from files2sip._preparing.mails.mapi import OutlookItem, Properties
from files2sip._preparing.mails.message import Attachment, Body, Mail, damaged
from files2sip._preparing.mails.mime_parts import unix_lines
from files2sip._preparing.mails.mime_reader import read_mime
from files2sip._preparing.mails.mime_writer import beside
from files2sip._preparing.mails.outlook_fields import fields_of
from files2sip._preparing.mails.rtf_bodies import body_of
from files2sip._preparing.ole import compound_trees, ole_objects
from files2sip._preparing.route import Source
from files2sip._standard.findings import Unfit
from files2sip._standard.periods import SWISS_TIME
from files2sip._wording.text import Text

_TRANSPORT, _RTF, _HTML = 0x007D, 0x1009, 0x1013
_LONG_NAME, _SHORT_NAME, _EXTENSION = 0x3707, 0x3704, 0x3703
_KIND, _CONTENT_ID, _LOCATION, _POSITION, _ROLE = 0x370E, 0x3712, 0x3713, 0x370B, 0x0C15
_PATHS, _BY_VALUE, _OLE = (0x370D, 0x3708), 1, 6
# The properties with a person's name, internet address and address of any kind.
_AUTHOR, _SENDER = (0x0042, 0x5D02, 0x0065), (0x0C1A, 0x5D01, 0x0C1F)
_RECIPIENT = mapi.NAME, 0x39FE, 0x3003
_ROLES = {"To": 0x0E04, "Cc": 0x0E03, "Bcc": 0x0E02}  # with the list of names that Outlook shows
_IDS = {"Message-ID": 0x1035, "In-Reply-To": 0x1042, "References": 0x1039, "Thread-Topic": 0x0070}
_GRADES = {
    "Importance": (0x0017, {0: "low", 2: "high"}),
    "Sensitivity": (0x0036, {1: "Personal", 2: "Private", 3: "Company-Confidential"}),
}
_OF_OLD_FORM = ("content-type", "content-transfer-encoding", "content-disposition")
_REPLY_TO, _PICTURES = 0x0050, (".bmp", ".wmf", ".emf", ".png", ".jpg")


def mail_of(item: OutlookItem, source: Source, code_page: int = 0) -> Mail:
    code_page = item.code_page() or code_page
    own, *recipients = (
        Properties(stored, code_page, source.encoding) for stored in (item.stored, *item.recipients)
    )
    mail = Mail(_with_transport(list(_headers(own, recipients)), own))
    mail.moment = headers.moment_of(mail.header("date")) or own.moment(mapi.CREATED, mapi.CHANGED)
    mail.fields = [(label.render(source.language), v) for label, v in fields_of(own, source)]
    marks = []
    for stored, nested in item.attachments:
        about = Properties(stored, code_page, source.encoding)
        mark = _attach(mail, about, mail_of(nested, source, code_page) if nested else None, source)
        marks += [(about.number(_POSITION), mark)] if about.number(_POSITION) >= 0 else []
    body = _body(mail, own, (mark for _, mark in sorted(marks, key=lambda pair: pair[0])))
    mail.bodies = [body] if body.text.strip() or body.html else []
    if len(mail.attachments) == 1:
        _open_smime(mail, own.text(mapi.CLASS).lower(), source)
    return mail


def _headers(own: Properties, recipients: list[Properties]) -> Iterator[tuple[str, str]]:
    author, sender = _person(own, _AUTHOR), _person(own, _SENDER)
    is_sender = not author or author.partition("<")[0] == sender.partition("<")[0]
    yield "From", max(author, sender, key=len) if is_sender else author
    yield "Sender", "" if is_sender else sender
    sent = own.moment(mapi.SENT, mapi.RECEIVED)
    yield "Date", format_datetime(sent.astimezone(SWISS_TIME)) if sent else ""
    for role, (name, listed) in enumerate(_ROLES.items(), 1):
        people = [_person(r, _RECIPIENT) for r in recipients if (r.number(_ROLE) & 3 or 1) == role]
        yield name, ",\r\n ".join(filter(None, people)) or _named(own.text(listed))
    yield "Reply-To", _named(own.text(_REPLY_TO))
    subject = own.text(mapi.SUBJECT) or own.text(0x003D) + own.text(0x0E1D)  # prefix and the rest
    yield "Subject", headers.encoded(re.sub("(?s)^\x01.", "", subject).strip())
    for name, key in _IDS.items():
        yield name, headers.encoded(own.text(key).strip())
    for name, (key, grades) in _GRADES.items():
        yield name, grades.get(own.number(key), "") if key in own.stored else ""
    yield "X-Message-Class", headers.encoded(own.text(mapi.CLASS).strip())
    for name, key in (("X-Received-Time", mapi.RECEIVED), ("X-Creation-Time", mapi.CREATED)):
        yield name, format_datetime(moment) if (moment := own.moment(key)) else ""
    for person, keys in ((own, _AUTHOR), (own, _SENDER), *((r, _RECIPIENT) for r in recipients)):
        if (address := person.text(keys[2])) and not headers.is_address(address.strip()):
            yield "X-Directory-Address", headers.encoded(f"{person.text(keys[0])} <{address}>")


def _person(about: Properties, keys: tuple[int, int, int]) -> str:
    addresses = (about.text(key).strip() for key in keys[1:])
    address = next(filter(headers.is_address, addresses), "")
    name = about.text(keys[0]).strip() or address or about.text(keys[2])
    return headers.mailbox(name, address) if name else ""


def _named(names: str) -> str:
    people = filter(None, map(str.strip, names.split(";")))
    return ",\r\n ".join(headers.mailbox(p, p if headers.is_address(p) else "") for p in people)


def _with_transport(made: list[tuple[str, str]], own: Properties) -> list[tuple[str, str]]:
    """The headers that the mail arrived with count, unless Outlook's own say more."""

    def words(value: str) -> set[str]:
        return set(re.findall(r"\w+", headers.shown(value, own.fallback).lower()))

    block = re.sub(r"\A\s*(Microsoft Mail Internet Headers.*\n)?", "", own.text(_TRANSPORT))
    arrived = headers.split(block.encode())[0]
    ours = {name.lower(): value for name, value in made if value}
    kept = []
    for name, value in arrived:
        key = name.lower()
        if key == "date":
            gives_way = not headers.moment_of(value)
        else:
            gives_way = key in _OF_OLD_FORM or not words(ours.get(key, "")) <= words(value)
        kept.append((f"X-Transport-{name}" if gives_way else name, value))
    taken = {name.lower() for name, _ in kept}
    return [*(h for h in dict.fromkeys(made) if h[1] and h[0].lower() not in taken), *kept]


def _attach(mail: Mail, about: Properties, nested: Mail | None, source: Source) -> str:
    """Returns the HTML that stands for the attachment in an RTF body."""
    name = about.text(_LONG_NAME, _SHORT_NAME, mapi.NAME).strip()
    data, method = b"" if nested else about.data(mapi.ATTACH_DATA), about.number(mapi.ATTACH_METHOD)
    content_id = about.text(_CONTENT_ID).strip("<> ")
    if not nested and not data and (method > _BY_VALUE or about.text(*_PATHS)):
        place = about.text(*_PATHS) or "?"
        mail.fields.append((Text("mail.label-link").render(source.language), f"{name} <{place}>"))
        mail.losses.append(Text("mail.linked", name=name, place=place))
        return escape(f"[{name}]")
    if not nested and mapi.ATTACH_DATA not in about.stored and name:
        mail.losses.append(Text("mail.hollow", name=name))
    is_object = method == _OLE and not nested
    if is_object:
        own, data = _unwrapped(data, source.encoding)
        name = own if own[:1] not in ("", ".") else f"{name.removesuffix(own)}{own}"
        is_object = own in _PICTURES
        content_id = f"object{len(mail.attachments)}@files2sip" if is_object else ""
    elif name and "." not in name and not nested:
        name += about.text(_EXTENSION).strip()
    kind = about.text(_KIND).strip().lower() or "application/octet-stream"
    mail.attachments.append(Attachment(name, data, kind, content_id, about.text(_LOCATION), nested))
    return f'<img src="cid:{content_id}">' if is_object else escape(f"[{name}]")


def _unwrapped(data: bytes, encoding: str) -> tuple[str, bytes]:
    """The file that an OLE object stands for, or else the object itself."""
    if not data.startswith(OLE_START):
        return ole_objects.by_content(data) or ("", data)
    with suppress(Unfit):
        if found := ole_objects.file_in(compound_trees.read(data), encoding, data):
            return found
    return ".ole", data


def _body(mail: Mail, own: Properties, marks: Iterator[str]) -> Body:
    page = own.text(_HTML) or decode_page(
        own.data(_HTML).rstrip(b"\0"), own.number(mapi.INTERNET_CODE_PAGE), own.fallback
    )
    body = Body(html=page if page.strip() else "")
    if not body.html and own.data(_RTF):
        import compressed_rtf

        try:
            rtf = compressed_rtf.decompress(own.data(_RTF))
        except Exception:  # it raises nothing more exact
            if not own.text(mapi.TEXT):
                raise damaged("RTF") from None
            mail.losses.append(Text("mail.plain-only"))
        else:
            body = body_of(rtf, own.fallback, marks)
    body.text = unix_lines(own.text(mapi.TEXT) or body.text)
    return body


def _open_smime(mail: Mail, message_class: str, source: Source) -> None:
    """Outlook keeps a signed or encrypted mail whole, as the item's only attachment."""
    only = mail.attachments[0]
    if only.kind == "multipart/signed" or message_class.endswith(".multipartsigned"):
        entity = only.data
    elif ".smime" in message_class or only.name.lower() == "smime.p7m":
        entity = smime.entity_of(only.data)
    else:
        return
    if mail.bodies and ".smime" not in message_class:  # a text of its own, such as a gateway's
        entity = beside(mail.bodies, entity)
    inner = read_mime(entity, source.encoding)
    mail.signed, mail.encryption = inner.signed, inner.encryption
    if inner.signed or inner.encryption:
        mail.bodies, mail.attachments, mail.entity = inner.bodies, inner.attachments, inner.entity
        mail.losses += inner.losses
