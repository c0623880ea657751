"""Writes a mail as EML, piece by piece and with the same bytes each time."""

import base64
import binascii
import hashlib
import re
from collections.abc import Iterator
from datetime import UTC, datetime
from email.utils import format_datetime
from urllib.parse import quote

from files2sip._mapping.profile import FormatList
from files2sip._preparing.mails import headers
from files2sip._preparing.mails.message import ADDED, FIELDS, Attachment, Body, Mail, MimeEntity

_Pieces = Iterator[bytes]
"""Of an entity; the first is its headers."""
_KIND = re.compile(r"(?!multipart/|message/)[\w.+-]{1,60}/[\w.+-]{1,100}", re.ASCII)
_MIME_MAIL, _BASE64_BYTES = "fmt/950", 57 * 16384
_FIRST = ("mime-version", "from", "date")  # identification looks at the first 16 kB only


def added_headers(mail: Mail, modified_ns: int) -> list[tuple[str, str]]:
    """What validators and PRONOM demand of an EML, if the mail lacks it."""
    moment = mail.moment or datetime.fromtimestamp(max(modified_ns // 10**9, 0), UTC)
    origin = "received or created" if mail.moment else "file last changed"
    defaults = [
        ("From", "unknown:;"),
        ("Date", f"{format_datetime(moment)} (not in the source; {origin})"),
        ("To", "undisclosed-recipients:;"),
    ]
    present = {name.lower() for name, _ in mail.headers}
    added = [(name, value) for name, value in defaults if name.lower() not in present]
    return [*added, (ADDED, ", ".join(name for name, _ in added))] if added else []


def write_mime(mail: Mail, modified_ns: int) -> Iterator[bytes]:
    """`modified_ns` stands in, marked as such, where the mail has no date at all."""
    own = [*mail.headers, *added_headers(mail, modified_ns)]
    if mail.signed and mail.entity:  # no part can be added to what is signed
        own += [("Comments", headers.encoded(f"{label}: {value}")) for label, value in mail.fields]
    if not mail.header("mime-version"):
        own.append(("MIME-Version", "1.0"))
    own.sort(key=lambda header: (*_FIRST, "to", header[0].lower()).index(header[0].lower()))
    own = [(name.title() if name.lower() in (*_FIRST, "to") else name, v) for name, v in own]
    own[0] = "MIME-Version", own[0][1]
    entity = _as_it_was(mail.entity) if mail.entity else _entity(mail, modified_ns)
    structure = headers.split(next(entity))[0]
    if all(name.lower() != "content-type" for name, _ in structure):
        structure.append(("Content-Type", "text/plain"))
    structure = [(name.title(), value) for name, value in structure]
    yield _head(*own[: len(_FIRST)], *structure, *own[len(_FIRST) :])
    yield from entity


def _head(*lines: tuple[str, str]) -> bytes:
    text = "".join(f"{name}: {value}\n" for name, value in lines)
    return re.sub(r"\r?\n", "\r\n", f"{text}\n").encode("latin-1")


def _as_it_was(entity: MimeEntity) -> _Pieces:
    yield _head(*entity.structure)
    yield bytes(entity.content)


def _entity(mail: Mail, modified_ns: int) -> _Pieces:
    pages = "".join(body.html for body in mail.bodies)
    inline = [a for a in mail.attachments if a.content_id and f"cid:{a.content_id}" in pages]
    inline = [attachment for attachment in inline if not attachment.mail]
    parts = [_body(body) for body in mail.bodies]
    if inline:
        pictures = [_attachment(attachment, "inline", modified_ns) for attachment in inline]
        parts = [_multipart("related", [_multipart("mixed", parts, "bodies"), *pictures])]
    if mail.fields:
        parts.append(_text(fields_as_text(mail), f"; {FIELDS}=yes"))
    others = [a for a in mail.attachments if not any(a is picture for picture in inline)]
    parts = [*(parts or [_text("")]), *(_attachment(a, "attachment", modified_ns) for a in others)]
    # The boundary must differ from those of all nested mails.
    nested = hashlib.sha256()
    for one in mail.with_nested():
        nested.update(one.entity.content if one.entity else b".")
    return _multipart("mixed", parts, nested.hexdigest()[:16])


def beside(bodies: list[Body], entity: bytes) -> bytes:
    """One entity of these bodies and of another, which keeps its bytes."""
    parts = [*map(_body, bodies), iter([entity])]
    return b"".join(_multipart("mixed", parts, hashlib.sha256(entity).hexdigest()[:16]))


def fields_as_text(mail: Mail) -> str:
    return "\n".join(f"{label}:\t" + value.replace("\n", "\n\t") for label, value in mail.fields)


def _body(body: Body) -> _Pieces:
    forms = [_text(body.text)] if body.text or not body.html else []
    if body.html:
        forms.append(_encoded(body.html.encode(), ("Content-Type", "text/html; charset=utf-8")))
    if body.rtf:
        forms.append(_encoded(body.rtf, ("Content-Type", "text/rtf")))
    return _multipart("alternative", forms)


def _text(text: str, parameters: str = "") -> _Pieces:
    yield _head(
        ("Content-Type", f"text/plain; charset=utf-8{parameters}"),
        ("Content-Transfer-Encoding", "quoted-printable"),
    )
    yield binascii.b2a_qp(text.replace("\r", "").encode()).replace(b"\n", b"\r\n")


def _encoded(data: bytes, *lines: tuple[str, str]) -> _Pieces:
    yield _head(*lines, ("Content-Transfer-Encoding", "base64"))
    for at in range(0, len(data), _BASE64_BYTES):
        yield base64.encodebytes(data[at : at + _BASE64_BYTES]).replace(b"\n", b"\r\n")


def _attachment(attachment: Attachment, disposition: str, modified_ns: int) -> _Pieces:
    lines = [("Content-Disposition", disposition + _file_name(attachment.name))]
    if attachment.mail:
        yield _head(("Content-Type", "message/rfc822"), *lines)
        yield from (
            [attachment.data] if attachment.data else write_mime(attachment.mail, modified_ns)
        )
        return
    if attachment.content_id:
        lines.append(("Content-ID", f"<{re.sub('[^!-~]', '_', attachment.content_id)}>"))
    if attachment.location:
        lines.append(("Content-Location", headers.encoded(attachment.location)))
    kind = attachment.kind if _KIND.fullmatch(attachment.kind) else "application/octet-stream"
    yield from _encoded(attachment.data, ("Content-Type", kind), *lines)


def _file_name(name: str) -> str:
    if re.fullmatch(r"[\w .()+-]{0,70}", name, re.ASCII):
        return f';\n filename="{name}"' if name else ""
    pieces = [quote(name[at : at + 20], safe="") for at in range(0, len(name), 20)]
    pieces[0] = f"utf-8''{pieces[0]}"
    return "".join(f";\n filename*{number}*={piece}" for number, piece in enumerate(pieces))


def _multipart(kind: str, parts: list[_Pieces], mark: str = "") -> _Pieces:
    boundary = f"=_{mark or kind}_"  # neither base64 nor quoted-printable writes `=_`
    if len(parts) == 1:
        yield from parts[0]
        return
    yield _head(("Content-Type", f'multipart/{kind};\n boundary="{boundary}"'))
    for part in parts:
        yield f"--{boundary}\r\n".encode()
        yield from part
        yield b"\r\n"
    yield f"--{boundary}--\r\n".encode()


def is_accepted(formats: FormatList) -> bool:
    """Whether the profile takes the kind of EML that is written here."""
    return _MIME_MAIL in formats.accepted
