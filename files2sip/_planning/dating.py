"""When a file was made: by its path, by what it holds, or by the file system's clock."""

import re
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, date, datetime
from typing import NamedTuple

from files2sip._sources.inventory import File, Generated, Inventory
from files2sip._standard.findings import Finding, Unfit, warning
from files2sip._standard.periods import SWISS_TIME, Period, in_year, on_day, parse_period

_HOUR = 3600 * 10**9
_YEAR = r"(?:19|20)\d\d"
_DAYS_IN_NAME = (
    re.compile(rf"(?<!\d)(?P<y>{_YEAR})([-_. ]?)(?P<m>\d\d)\2(?P<d>\d\d)(?!\d)"),
    re.compile(rf"(?<!\d)(?P<d>\d\d?)([-_.])(?P<m>\d\d?)\2(?P<y>{_YEAR})(?!\d)"),
)
# A camera's counter, as in IMG_2004 or DSC1987, is no year.
_YEARS_IN_NAME = re.compile(
    rf"(?<!\d)(?<!img)(?<!img_)(?<!dsc)(?<!dsc[_fn])(?<!nr\.)(?<!nr\. )(?<!nr ){_YEAR}(?!\d)",
    re.IGNORECASE,
)
_RESET_CLOCK = date(1980, 1, 1)


class Dated(NamedTuple):
    """`source` is name, embedded, modified or siard."""

    period: Period
    source: str


def _on(day: date, source: str) -> Dated:
    return Dated(Period(on_day(day), on_day(day)), source)


class Dater:
    """Tries the mapping's sources of dates in their order."""

    def __init__(self, sources: list[str], inventory: Inventory, today: date) -> None:
        self._today = today
        self._ways: list[Callable[[File], Dated | None]] = [
            getattr(self, f"_by_{source}") for source in sources
        ]
        self._trusts_clock = "modified" in sources
        self._hours: dict[int, Dated | None] = {}
        # A database's period is the one that it states, never the day of its export.
        self._stated: dict[File, Dated | None] = {}
        for root in inventory.roots:
            self._stated |= dict.fromkeys(f for f in root.files if isinstance(f, Generated))
        for siard in inventory.siards:
            self._stated |= dict.fromkeys(siard.objects.values())
            self._stated[siard.file] = self._by_timespan(siard.database.timespan)

    def of(self, file: File) -> Dated | None:
        if self._stated and file in self._stated:
            return self._stated[file]
        if file.outcome and (dated := self._by_mail(file)):
            return dated
        for way in self._ways:
            if dated := way(file):
                return dated
        return None

    def complaint(self, file: File) -> Finding | None:
        """A warning for a file that has no date because its clock time is not believable."""
        if not self._trusts_clock or file in self._stated:
            return None
        day = self._day(file.mtime_ns // _HOUR)
        return warning("file-time", file.label, "period.file-time", day=day or "?")

    @staticmethod
    def _day(hour: int) -> date | None:
        with suppress(OverflowError, ValueError, OSError):
            return datetime.fromtimestamp(max(hour, 0) * 3600, UTC).astimezone(SWISS_TIME).date()
        return None

    def _believable(self, day: date | None, source: str) -> Dated | None:
        if day is None or day.year <= 1970 or day > self._today:
            return None
        return None if -1 <= (day - _RESET_CLOCK).days <= 0 else _on(day, source)

    def _by_modified(self, file: File) -> Dated | None:
        hour = file.mtime_ns // _HOUR
        if hour not in self._hours:
            self._hours[hour] = self._believable(self._day(hour), "modified")
        return self._hours[hour]

    def _by_mail(self, file: File) -> Dated | None:
        """A mail's date counts for its attachments too, whatever `dates` says."""
        for one in reversed([file, *file.containers]):
            if day := one.converted and one.converted.description.day:
                return self._believable(date.fromisoformat(day), "embedded")
        return None

    def _by_embedded(self, file: File) -> Dated | None:
        day = file.facts.day if file.facts else ""
        return self._believable(date.fromisoformat(day), "embedded") if day else None

    def _by_name(self, file: File) -> Dated | None:
        """The nearest part of the path that holds a day or a year."""
        for name in reversed(file.label.split("/")):
            for found in (found for form in _DAYS_IN_NAME for found in form.finditer(name)):
                with suppress(ValueError):
                    day = date(int(found["y"]), int(found["m"]), int(found["d"]))
                    if day <= self._today:
                        return _on(day, "name")
            years = [y for y in map(int, _YEARS_IN_NAME.findall(name)) if y <= self._today.year]
            if years:
                return Dated(Period(in_year(min(years)), in_year(max(years))), "name")
        return None

    def _by_timespan(self, written: str) -> Dated | None:
        with suppress(Unfit):
            period = parse_period(written)
            if period.start.first and period.end.first and not period.in_future(self._today):
                return Dated(period, "siard")
        return None
