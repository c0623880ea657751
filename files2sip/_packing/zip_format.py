"""The records of a ZIP64 file with stored entries.

`zipfile` writes entries one after another. With these, each entry's place is known from the
plan, so that workers write theirs in parallel and a resumed build finds them again.
"""

import struct
from datetime import datetime
from functools import lru_cache

from files2sip._standard.periods import SWISS_TIME

CRC_AT = 14
_LARGE = 0xFFFFFFFF
_EARLIEST, _LATEST = 315529200, 4354815598  # 1980 to 2107, in Swiss time
_MADE_ON_UNIX = 3 << 8 | 45
_FILE_MODE, _FOLDER_MODE = 0o100644 << 16, 0o40755 << 16 | 0x10


@lru_cache(maxsize=1024)
def _times(seconds: int) -> tuple[int, int, bytes]:
    """DOS time and date, clamped, and the exact time as an extra field where it fits."""
    seconds = min(max(seconds, _EARLIEST), _LATEST)
    local = datetime.fromtimestamp(seconds, SWISS_TIME)
    clock = local.hour << 11 | local.minute << 5 | local.second // 2
    day = (local.year - 1980) << 9 | local.month << 5 | local.day
    return clock, day, struct.pack("<HHBl", 0x5455, 5, 1, seconds) if seconds < 1 << 31 else b""


def _zip64(*values: int) -> bytes:
    return struct.pack(f"<HH{len(values)}Q", 1, 8 * len(values), *values) if values else b""


def _shared(name: str, size: int, seconds: int, crc: int, wide: bytes) -> tuple[bytes, bytes]:
    clock, day, exact = _times(seconds)
    short, extra = min(size, _LARGE), wide + exact
    fields = (45 if wide else 20, 0, 0, clock, day, crc, short, short, len(name), len(extra))
    return struct.pack("<5H3L2H", *fields), name.encode("ascii") + extra


def local_header(name: str, size: int, seconds: int, crc: int = 0) -> bytes:
    fixed, rest = _shared(name, size, seconds, crc, _zip64(size, size) if size >= _LARGE else b"")
    return b"PK\x03\x04" + fixed + rest


def directory_entry(name: str, size: int, seconds: int, crc: int, offset: int) -> bytes:
    wide = _zip64(*(value for value in (size, size, offset) if value >= _LARGE))
    fixed, rest = _shared(name, size, seconds, crc, wide)
    mode = _FOLDER_MODE if name.endswith("/") else _FILE_MODE
    middle = struct.pack("<3H2L", 0, 0, 0, mode, min(offset, _LARGE))
    return b"PK\x01\x02" + struct.pack("<H", _MADE_ON_UNIX) + fixed + middle + rest


def end_records(count: int, start: int, end: int) -> bytes:
    """For a central directory of `count` entries from `start` to `end`."""
    size, few = end - start, min(count, 0xFFFF)
    wide = struct.pack("<Q2H2L4Q", 44, _MADE_ON_UNIX, 45, 0, 0, count, count, size, start)
    locator = struct.pack("<LQL", 0, end, 1)
    plain = struct.pack("<4H2LH", 0, 0, few, few, min(size, _LARGE), min(start, _LARGE), 0)
    return b"PK\x06\x06" + wide + b"PK\x06\x07" + locator + b"PK\x05\x06" + plain
