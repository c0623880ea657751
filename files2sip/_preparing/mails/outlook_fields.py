"""The fields of appointments, contacts, tasks and other Outlook items ([MS-OXPROPS])."""

import re
from collections.abc import Iterator
from datetime import datetime, time

from files2sip._preparing.mails import recurrence
from files2sip._preparing.mails.mapi import CLASS, NAME, PUBLIC_STRINGS, Properties, PropertyKey
from files2sip._preparing.mails.mime_parts import unix_lines
from files2sip._preparing.route import Source
from files2sip._standard.periods import SWISS_TIME
from files2sip._wording.text import Text

_APPOINTMENT, _TASK, _CONTACT, _COMMON, _JOURNAL = 0x62002, 0x62003, 0x62004, 0x62008, 0x6200A
_MEETING = 0x6ED8DA90


def _of(group: int, *numbers: int) -> tuple[PropertyKey, ...]:
    return tuple((group, number) for number in numbers)


# A label, which `/` may qualify, with the properties whose different values are joined under it.
_OF_ANY_ITEM: dict[str, tuple[PropertyKey, ...]] = {
    "start": ((_APPOINTMENT, 0x820D), (_TASK, 0x8104), (_JOURNAL, 0x8706), 0x0060),
    "end": ((_APPOINTMENT, 0x820E), (_JOURNAL, 0x8708), 0x0061),
    "all-day": _of(_APPOINTMENT, 0x8215),
    "zone": _of(_APPOINTMENT, 0x8234),
    "place": ((_APPOINTMENT, 0x8208), (_MEETING, 0x0002)),
    "attendees": _of(_APPOINTMENT, 0x8238),
    "proposal": _of(_APPOINTMENT, 0x8250, 0x8251),
    "recurrence": _of(_APPOINTMENT, 0x8232),
    "due": _of(_TASK, 0x8105),
    "done": ((_TASK, 0x810F), 0x1091),
    "owner": _of(_TASK, 0x811F),
    "assigner": _of(_TASK, 0x8121),
    "minutes": (*_of(_TASK, 0x8110), (_JOURNAL, 0x8707)),
    "estimate": _of(_TASK, 0x8111),
    "kind": _of(_JOURNAL, 0x8712),
    "categories": ((PUBLIC_STRINGS, "Keywords"),),
    "flag": _of(_COMMON, 0x8530),
    "vote": _of(_COMMON, 0x8524),
    "private": _of(_COMMON, 0x8506),
    "contacts": _of(_COMMON, 0x853A),
    "company": (0x3A16, (_COMMON, 0x8539)),
    "billing": _of(_COMMON, 0x8535, 0x8534),
    "report": (0x1001,),
}
_OF_CONTACTS: dict[str, tuple[PropertyKey, ...]] = {
    "name": (NAME, (_CONTACT, 0x8053)),
    "given-name": (0x3A45, 0x3A06, 0x3A44),
    "surname": (0x3A11, 0x3A05),
    "nickname": (0x3A4F,),
    "department": (0x3A18, 0x3A19),
    "position": (0x3A17, 0x3A46),
    "address/work": _of(_CONTACT, 0x801B, 0x8045, 0x804A, 0x8048, 0x8046, 0x8047, 0x8049),
    "address/home": ((_CONTACT, 0x801A), 0x3A5D, 0x3A5E, 0x3A5B, 0x3A59, 0x3A5C, 0x3A5A),
    "address/other": ((_CONTACT, 0x801C), 0x3A63, 0x3A64, 0x3A61, 0x3A5F, 0x3A62, 0x3A60),
    "address": (0x3A15, 0x3A29, 0x3A2B, 0x3A2A, 0x3A27, 0x3A28, 0x3A26),
    "phone/work": (0x3A08, 0x3A1B, 0x3A57),
    "phone/home": (0x3A09, 0x3A2F),
    "phone/mobile": (0x3A1C, 0x3A1E),
    "phone/other": (0x3A1A, 0x3A1F, 0x3A02, 0x3A1D, 0x3A21, 0x3A2C, 0x3A2D, 0x3A4B),
    "fax/work": (0x3A24,),
    "fax/home": (0x3A25,),
    "fax/other": (0x3A23,),
    "email": _of(_CONTACT, 0x8083, 0x8084, 0x8093, 0x8094, 0x80A3, 0x80A4),
    "web": (0x3A51, 0x3A50, 0x3A4C, *_of(_CONTACT, 0x802B, 0x8062)),
    "birthday": (0x3A42,),
    "anniversary": (0x3A41,),
    "family": (0x3A48, 0x3A58),
    "manager": (0x3A4E,),
    "assistant": (0x3A30, 0x3A2E),
    "further": (
        *(0x3A00, 0x3A07, 0x3A0C, 0x3A0D, 0x3A10, 0x3A43, 0x3A47, 0x3A49, 0x3A4A),
        *_of(_CONTACT, 0x804F, 0x8050, 0x8051, 0x8052),
    ),
}
_CONTACT_CLASSES = ("ipm.contact", "ipm.distlist")
_DAYS = ("birthday", "anniversary")
_STATUS, _PROGRESS, _MEMBERS = (_TASK, 0x8101), (_TASK, 0x8102), (_CONTACT, 0x8054)
_PATTERNS = (_APPOINTMENT, 0x8216), (_TASK, 0x8116)
_OUTLOOKS_OWN = re.compile(r"Keywords|.*[:/].*|DRM.*|x-.*", re.IGNORECASE)


def fields_of(own: Properties, source: Source) -> Iterator[tuple[Text, str]]:
    for label, values in _fields(own):
        shown: list[str] = []
        for text in (_shown(value, source.language, label in _DAYS) for value in values):
            if text and not any(re.search(rf"(?<!\w){re.escape(text)}(?!\w)", s) for s in shown):
                shown.append(text)
        if shown:
            yield _label(label), ("\n" if label == "members" else ", ").join(shown)


def _label(label: str) -> Text:
    name, slash, qualifier = label.partition("/")
    if not slash:
        return Text(f"mail.label-{name}")
    detail = qualifier if name == "custom" else Text(f"mail.label-{qualifier}")
    return Text("mail.label-qualified", label=Text(f"mail.label-{name}"), detail=detail)


def _fields(own: Properties) -> Iterator[tuple[str, list[object]]]:
    message_class = own.text(CLASS).lower()
    labels = _OF_CONTACTS if message_class.startswith(_CONTACT_CLASSES) else {}
    for label, keys in (labels | _OF_ANY_ITEM).items():
        values = [value for key in keys for value in own.values(key) if value]
        if label == "recurrence":
            values += [text for key in _PATTERNS for text in recurrence.described(own.data(key))]
        yield label, values[:1] if label in ("start", "end") else values
    if message_class.startswith("ipm.task"):
        progress = [f"{v:.0%}" for v in own.values(_PROGRESS) if isinstance(v, float)]
        yield "status", [Text(f"mail.status-{min(max(own.number(_STATUS), 0), 4)}"), *progress]
    yield "members", [_member(v, own) for v in own.values(_MEMBERS) if isinstance(v, bytes)]
    for key in own.stored:
        if isinstance(key, tuple) and key[0] == PUBLIC_STRINGS and isinstance(key[1], str):
            yield f"custom/{key[1]}", [] if _OUTLOOKS_OWN.fullmatch(key[1]) else own.values(key)


def _member(entry: bytes, own: Properties) -> str:
    """Of a distribution list: a name, the kind of address, and the address."""
    is_wide = int.from_bytes(entry[22:24], "little") & 0x8000
    parts = entry[24:].decode("utf-16-le" if is_wide else own.fallback, "replace").split("\0")
    return f"{parts[0]} <{parts[2]}>" if len(parts) > 2 else parts[0]


def _shown(value: object, language: str, is_day: bool) -> str:
    if isinstance(value, datetime):
        local = value.astimezone(SWISS_TIME)
        if is_day or time() in (value.time(), local.time()):  # a task's days are stored as if UTC
            return f"{max(value.date(), local.date()):%d.%m.%Y}"
        return f"{local:%d.%m.%Y %H:%M %Z}"
    if isinstance(value, bool):
        value = Text("mail.label-yes" if value else "mail.label-no")
    if isinstance(value, Text):
        return value.render(language)
    is_text = isinstance(value, str | int | float)
    return unix_lines(str(value)).strip() if is_text else ""
