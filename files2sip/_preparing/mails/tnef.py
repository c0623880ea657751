"""Reads a winmail.dat ([MS-OXTNEF])."""

import struct
from datetime import datetime

from files2sip._formats.mail_signs import TNEF_START
from files2sip._preparing.mails import mapi
from files2sip._preparing.mails.mapi import OutlookItem, PropertyKey, Stored
from files2sip._preparing.mails.message import check_depth, damaged, reading
from files2sip._standard.periods import SWISS_TIME

_MESSAGE_LEVEL, _SHORTEST = 1, 11
_FROM, _NEW_ATTACHMENT, _MESSAGE, _RECIPIENTS = 0x8000, 0x9002, 0x9003, 0x9004
_ATTACHMENT, _CODE_PAGE, _CLASS = 0x9005, 0x9007, 0x8008
# Older attributes, and the properties that they stand for.
_PLAIN = {
    0x8004: (mapi.SUBJECT, mapi.STRING8),
    _CLASS: (mapi.CLASS, mapi.STRING8),
    0x800C: (mapi.TEXT, mapi.STRING8),
    0x800F: (mapi.ATTACH_DATA, mapi.BINARY),
    0x8010: (0x3704, mapi.STRING8),
    _CODE_PAGE: (mapi.MESSAGE_CODE_PAGE, 3),
}
_DATES = {0x8005: mapi.SENT, 0x8006: mapi.RECEIVED, 0x8020: mapi.CHANGED}
_DATES |= {0x0006: 0x0060, 0x0007: 0x0061}  # the start and end of an appointment


class _Cursor:
    """Reads on through `data`. Running past its end is damage."""

    def __init__(self, data: bytes) -> None:
        self.data, self.at = data, 0

    def take(self, size: int, unit: int = 1) -> bytes:
        """Values are filled up to a multiple of `unit`."""
        if self.at + size > len(self.data):
            raise damaged("TNEF")
        start, self.at = self.at, self.at + size + -size % unit
        return self.data[start : start + size]

    def number(self, size: int = 4) -> int:
        return int.from_bytes(self.take(size), "little")


def read_tnef(data: bytes, depth: int = 0) -> OutlookItem:
    check_depth(depth)
    item, cursor, attachments = OutlookItem(), _Cursor(data), list[Stored]()
    if cursor.take(6)[:4] != TNEF_START:
        raise damaged("TNEF")
    while len(data) - cursor.at >= _SHORTEST or data[cursor.at :].strip(b"\0\r\n"):
        level, name = cursor.number(1), cursor.number() & 0xFFFF
        value = cursor.take(cursor.number())
        if not _is_whole(value, cursor.number(2)) and name != _CLASS:  # old writers err there
            raise damaged(f"TNEF {name:#06x}")
        if name == _NEW_ATTACHMENT or (level != _MESSAGE_LEVEL and not attachments and name):
            attachments.append({})
        with reading(f"TNEF {name:#06x}"):
            if name == _RECIPIENTS:
                rows = _Cursor(value)
                item.recipients += [_properties(rows) for _ in range(rows.number())]
            elif name:
                _take(name, value, item.stored if level == _MESSAGE_LEVEL else attachments[-1])
    item.attachments = [_attachment(stored, depth) for stored in attachments]
    return item


def _is_whole(value: bytes, checksum: int) -> bool:
    return sum(value) & 0xFFFF == checksum


def _take(name: int, value: bytes, stored: Stored) -> None:
    if name in (_MESSAGE, _ATTACHMENT):
        stored |= _properties(_Cursor(value))
    elif name in _PLAIN:
        stored.setdefault(_PLAIN[name][0], (_PLAIN[name][1], [value]))
    elif name in _DATES and 1970 < (day := struct.unpack_from("<6H", value))[0] < 4500:
        moment = datetime(*day[:3], *day[3:6]).replace(tzinfo=SWISS_TIME)
        stored.setdefault(_DATES[name], (mapi.TIME, [mapi.time_bytes(moment)]))
    elif name == _FROM:
        length, address_length = struct.unpack_from("<HH", value, 4)
        address = value[8 + length :][:address_length].partition(b":")[2]
        stored.setdefault(0x0C1A, (mapi.STRING8, [value[8 : 8 + length]]))
        stored.setdefault(0x0C1F, (mapi.STRING8, [address]))


def _properties(cursor: _Cursor) -> Stored:
    stored: Stored = {}
    for _ in range(cursor.number()):
        kind, number = cursor.number(2), cursor.number(2)
        key: PropertyKey = number
        if number >= mapi.FIRST_NAMED:
            group, is_string = int.from_bytes(cursor.take(16)[:4], "little"), cursor.number()
            name = cursor.number()
            key = group, _name(cursor.take(name, 4)) if is_string else name
        width = 4 if kind == 1 else mapi.WIDTHS.get(kind & ~mapi.MULTIPLE)
        count = cursor.number() if kind & mapi.MULTIPLE or not width else 1
        stored[key] = kind, [cursor.take(width or cursor.number(), 4) for _ in range(count)]
    return stored


def _name(data: bytes) -> str:
    return data.decode("utf-16-le", "replace").rstrip("\0")


def _attachment(stored: Stored, depth: int) -> tuple[Stored, OutlookItem | None]:
    kind, values = stored.get(mapi.ATTACH_DATA, (0, []))
    if kind != mapi.OBJECT or not values:
        return stored, None
    content = values[0][16:]  # after the id of its interface
    stored[mapi.ATTACH_DATA] = kind, [content]
    return stored, read_tnef(content, depth + 1) if content.startswith(TNEF_START) else None
