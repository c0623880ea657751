"""How an appointment or a task repeats, in words ([MS-OXOCAL] 2.2.1.44)."""

import struct
from collections.abc import Iterator

from files2sip._preparing.mails.mapi import moment_after
from files2sip._wording.text import Text

_DAILY, _WEEKLY, _NTH_WEEKDAY, _MINUTES_A_DAY = 0, 1, 3, 1440
_ENDS = (0x2021, 0x2022)  # on a day, or after a number of times


def described(pattern: bytes) -> list[Text]:
    try:
        return list(_parts(pattern)) if pattern else []
    except struct.error:
        return [Text("mail.label-yes")]


def _parts(pattern: bytes) -> Iterator[Text]:
    kind, period = struct.unpack_from("<6xH6xI", pattern)
    kind -= 8 if kind > 8 else 0  # the same in the Hijri calendar
    details = struct.unpack_from(f"<{ {_DAILY: 0, _NTH_WEEKDAY: 2}.get(kind, 1) }I", pattern, 22)
    at = 22 + 4 * len(details)
    ending, count = struct.unpack_from("<I8xI", pattern, at)
    *removed, moved_count = struct.unpack_from(f"<{count + 1}I", pattern, at + 16)
    *moved, first, last = struct.unpack_from(f"<{moved_count + 2}I", pattern, at + 20 + 4 * count)
    if kind == _DAILY:
        yield Text("mail.repeat-days", count=period // _MINUTES_A_DAY)
    else:
        yield Text("mail.repeat-weeks" if kind == _WEEKLY else "mail.repeat-months", count=period)
    if kind in (_WEEKLY, _NTH_WEEKDAY):
        days = [Text(f"mail.weekday-{day}") for day in range(7) if details[0] >> day & 1]
        which = "" if kind == _WEEKLY else Text(f"mail.repeat-nth-{min(max(details[1], 1), 5)}")
        yield Text("mail.repeat-weekdays", which=which, days=days)
    elif details:
        yield Text("mail.repeat-day", day=details[0])
    yield Text("mail.repeat-from", day=_day(first))
    if ending in _ENDS:
        yield Text("mail.repeat-until", day=_day(last))
    if cancelled := [_day(day) for day in removed if day not in moved]:
        yield Text("mail.repeat-except", days=cancelled)
    if moved:
        yield Text("mail.repeat-changed", days=[_day(day) for day in moved])


def _day(minutes: int) -> str:
    moment = moment_after(minutes * 60)
    return f"{moment:%d.%m.%Y}" if moment else "?"
