"""Outlook's items as MSG, TNEF and PST all hold them: sets of MAPI properties ([MS-OXCDATA])."""

import struct
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from typing import TypeAlias

from files2sip._formats.charsets import codec_of, decode

PropertyKey: TypeAlias = int | tuple[int, int | str]
"""A property's id or, for a named one, the first number of its set's GUID with its id or name."""
Stored: TypeAlias = dict[PropertyKey, tuple[int, list[bytes]]]
"""The type of each property, and the bytes of each of its values."""

MULTIPLE, OBJECT, STRING8, UNICODE, TIME, BINARY = 0x1000, 0x0D, 0x1E, 0x1F, 0x40, 0x102
WIDTHS = {2: 2, 3: 4, 4: 4, 5: 8, 6: 8, 7: 8, 0x0A: 4, 0x0B: 1, 0x14: 8, TIME: 8, 0x48: 16}
"""Of the types whose values have a fixed size."""
PUBLIC_STRINGS, FIRST_NAMED = 0x20329, 0x8000
CLASS, SUBJECT, TEXT, NAME = 0x001A, 0x0037, 0x1000, 0x3001
SENT, RECEIVED, CREATED, CHANGED = 0x0039, 0x0E06, 0x3007, 0x3008
ATTACH_DATA, ATTACH_METHOD, EMBEDDED_MESSAGE = 0x3701, 0x3705, 5
MESSAGE_CODE_PAGE, INTERNET_CODE_PAGE, _LOCALE = 0x3FFD, 0x3FDE, 0x3FF1

_NUMBERS = {2: "<h", 3: "<i", 4: "<f", 5: "<d", 6: "<q", 0x0B: "<?", 0x14: "<q"}
_START, _NEVER = datetime(1601, 1, 1, tzinfo=UTC), 4500
# The Windows code page that goes with a language, and with a character set of the internet.
_BY_LANGUAGE = {
    **dict.fromkeys((0x05, 0x0E, 0x15, 0x18, 0x1A, 0x1B, 0x1C, 0x24), 1250),
    **dict.fromkeys((0x02, 0x19, 0x22, 0x23, 0x2F, 0x0C1A), 1251),
    **{0x08: 1253, 0x1F: 1254, 0x0D: 1255, 0x01: 1256, 0x29: 1256, 0x2A: 1258, 0x1E: 874},
    **dict.fromkeys((0x25, 0x26, 0x27), 1257),
    **{0x11: 932, 0x12: 949, 0x04: 950, 0x0804: 936, 0x1004: 936},
}
_BY_CHARSET = {
    **{20866: 1251, 21866: 1251, 28592: 1250, 28595: 1251, 28597: 1253, 28605: 1252, 65001: 0},
    **dict.fromkeys((50220, 50221, 50222, 51932), 932),
}


class Properties:
    """Reads stored values. One that is missing or has another type reads as empty."""

    def __init__(self, stored: Stored, code_page: int = 0, fallback: str = "ascii") -> None:
        self.stored, self.code_page, self.fallback = stored, code_page, fallback

    def values(self, key: PropertyKey) -> list[object]:
        kind, values = self.stored.get(key, (0, []))
        return [self._value(kind & ~MULTIPLE, value) for value in values]

    def _value(self, kind: int, data: bytes) -> object:
        if kind == UNICODE:
            return data[: len(data) & ~1].decode("utf-16-le", "replace").replace("\0", "")
        if kind == STRING8:
            return decode(data.replace(b"\0", b""), self.code_page, self.fallback)
        if len(data) < WIDTHS.get(kind, 0):
            return None
        if kind in _NUMBERS:
            number = struct.unpack_from(_NUMBERS[kind], data)[0]
            return number / 10_000 if kind == 6 else number
        return moment_after(int.from_bytes(data[:8], "little") // 10**7) if kind == TIME else data

    def text(self, *keys: PropertyKey) -> str:
        """That of the first key which has one."""
        texts = (value for key in keys for value in self.values(key) if isinstance(value, str))
        return next((text for text in texts if text.strip()), "")

    def number(self, key: PropertyKey) -> int:
        return next((value for value in self.values(key) if isinstance(value, int)), 0)

    def moment(self, *keys: PropertyKey) -> datetime | None:
        return next((v for key in keys for v in self.values(key) if isinstance(v, datetime)), None)

    def data(self, key: PropertyKey) -> bytes:
        return b"".join(self.stored.get(key, (0, []))[1][:1])


@dataclass
class OutlookItem:
    """A message, appointment, contact or task. An attachment may be an item in turn."""

    stored: Stored = field(default_factory=dict)
    recipients: list[Stored] = field(default_factory=list)
    attachments: list[tuple[Stored, "OutlookItem | None"]] = field(default_factory=list)

    def code_page(self) -> int:
        """Of the strings that are not in Unicode; 0 if nothing tells."""
        own = Properties(self.stored)
        locale, internet = own.number(_LOCALE), own.number(INTERNET_CODE_PAGE)
        pages = (
            own.number(MESSAGE_CODE_PAGE),
            _BY_LANGUAGE.get(locale) or _BY_LANGUAGE.get(locale & 0x3FF, 0),
            _BY_CHARSET.get(internet, internet),
        )
        return next((page for page in pages if codec_of(page)[:6] not in ("", "utf-16")), 0)


def moment_after(seconds: int) -> datetime | None:
    """Outlook counts from 1601, and writes the year 4501 for "none"."""
    if not 86_400 < seconds < (_NEVER - _START.year) * 31_556_952:
        return None
    return _START + timedelta(seconds=seconds)


def time_bytes(moment: datetime) -> bytes:
    return ((moment - _START) // timedelta(seconds=1) * 10**7).to_bytes(8, "little")


def named_keys(stream: Callable[[int], bytes]) -> Mapping[int, PropertyKey]:
    """The key for each id from 0x8000 on, from the three streams that MSG and PST both have."""
    guids, entries, strings = stream(2), stream(3), stream(4)
    sets = [0, 0x20328, PUBLIC_STRINGS]
    sets += [int.from_bytes(guids[at : at + 4], "little") for at in range(0, len(guids), 16)]
    keys: dict[int, PropertyKey] = {}
    for name, kind, index in struct.iter_unpack("<IHH", entries[: len(entries) & ~7]):
        if kind & 1:
            length = int.from_bytes(strings[name : name + 4], "little")
            name = strings[name + 4 : name + 4 + min(length, 512)].decode("utf-16-le", "replace")
        if kind >> 1 < len(sets):
            keys[FIRST_NAMED + index] = sets[kind >> 1], name
    return keys


def fixed_values(kind: int, data: bytes) -> list[bytes]:
    width = WIDTHS[kind & ~MULTIPLE]
    return [data[at : at + width] for at in range(0, len(data), width)]
