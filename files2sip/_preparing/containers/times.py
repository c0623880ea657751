"""The times that containers give their entries."""

from contextlib import suppress
from datetime import datetime

from files2sip._standard.periods import SWISS_TIME

_FROM_1601_TO_1970 = 11_644_473_600


def of_clock(year: int, month: int, day: int, hour: int, minute: int, second: int) -> float | None:
    """A time without a zone is taken as Swiss, so that every machine reads it alike."""
    with suppress(ValueError):
        return datetime(year, month, day, hour, minute, min(second, 59), 0, SWISS_TIME).timestamp()
    return None


def of_dos(packed: int) -> float | None:
    day, time = divmod(packed, 1 << 16)
    return of_clock(
        1980 + (day >> 9), day >> 5 & 15, day & 31, time >> 11, time >> 5 & 63, time % 32 * 2
    )


def of_windows(ticks: int) -> float | None:
    return ticks // 10**7 - _FROM_1601_TO_1970 if ticks else None
