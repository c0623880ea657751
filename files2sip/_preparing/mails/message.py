"""A mail, whatever format it came from."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from struct import error as StructError
from typing import NamedTuple

from files2sip._standard.findings import Unfit
from files2sip._standard.periods import SWISS_TIME
from files2sip._wording.text import Text

MAX_DEPTH = 40  # of mails in mails, and of parts in parts
SIGNATURE = "smime.p7s"
ADDED = "X-Files2sip-Added"
"""Names the headers that EML demands and that the source did not have."""
FIELDS = "x-files2sip-fields"
"""The parameter that marks the text part with the fields of an Outlook item."""


class MimeEntity(NamedTuple):
    """Content in MIME, with the headers that say how it is made up."""

    structure: list[tuple[str, str]]
    content: bytes | memoryview


@dataclass
class Body:
    """One stretch of the message, in the forms in which the mail has it."""

    text: str = ""
    html: str = ""
    rtf: bytes = b""
    """True RTF, from which `html` was made."""
    location: str = ""


@dataclass
class Attachment:
    """A nested mail has `mail`, and `data` too if it was MIME already."""

    name: str
    data: bytes = b""
    kind: str = "application/octet-stream"
    content_id: str = ""
    location: str = ""
    mail: "Mail | None" = None


@dataclass
class Mail:
    """Also an appointment, a contact or a task, and a web page that is saved as MHT."""

    headers: list[tuple[str, str]] = field(default_factory=list)
    """As they travel: folded and encoded, with one character for each byte."""
    fields: list[tuple[str, str]] = field(default_factory=list)
    """Labels and values of an appointment, a contact or a task."""
    bodies: list[Body] = field(default_factory=list)
    attachments: list[Attachment] = field(default_factory=list)
    moment: datetime | None = None
    """When it was sent, or else received or created."""
    entity: MimeEntity | None = None
    """The MIME form of bodies and attachments, if the source has one. A signature needs it."""
    signed: bool = False
    encryption: str = ""
    losses: list[Text] = field(default_factory=list)

    def header(self, name: str) -> str:
        return next((value for key, value in self.headers if key.lower() == name.lower()), "")

    @property
    def seconds(self) -> float | None:
        """`moment`, as a file's time."""
        return self.moment.timestamp() if self.moment else None

    @property
    def day(self) -> str:
        """`moment`, as a Swiss date in ISO 8601."""
        return self.moment.astimezone(SWISS_TIME).date().isoformat() if self.moment else ""

    def with_nested(self) -> Iterator["Mail"]:
        yield self
        for attachment in self.attachments:
            if attachment.mail:
                yield from attachment.mail.with_nested()


def damaged(part: str) -> Unfit:
    """`part` is the format's own term for what is broken."""
    return Unfit("convert.unreadable-source", cause=part)


@contextmanager
def reading(part: str) -> Iterator[None]:
    """Turns running past the end of a structure into the finding that the file is damaged."""
    try:
        yield
    except (StructError, LookupError, ValueError, OverflowError):
        raise damaged(part) from None


def check_depth(depth: int) -> None:
    if depth > MAX_DEPTH:
        raise Unfit("mail.too-deep", limit=MAX_DEPTH)
