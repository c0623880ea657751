"""Points in time and periods: as people write them, and as metadata.xml holds them."""

import calendar
import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime
from functools import cache
from typing import NamedTuple
from zoneinfo import ZoneInfo

from files2sip._standard.findings import Unfit

SWISS_TIME = ZoneInfo("Europe/Zurich")


class Moment(NamedTuple):
    """A day or a year. `first` and `last` are the ordinals of the days covered; 0 if unknown."""

    first: int
    last: int
    text: str
    estimated: bool = False

    def __str__(self) -> str:
        return f"ca. {self.text}" if self.estimated else self.text

    def end(self, today: date) -> int:
        """The last day covered. The running year ends today."""
        return today.toordinal() if self.first <= today.toordinal() < self.last else self.last


class Period(NamedTuple):
    start: Moment
    end: Moment

    def __str__(self) -> str:
        return str(self.start) if self.start == self.end else f"{self.start}..{self.end}"

    @property
    def estimated(self) -> bool:
        return self.start.estimated or self.end.estimated

    @property
    def reversed(self) -> bool:
        return self.start.first > self.end.last > 0

    def in_future(self, today: date) -> bool:
        return max(self.start.first, self.end.first) > today.toordinal()

    def fits(self, outer: "Period", today: date) -> bool:
        """Whether no known end of this period lies outside `outer`."""
        low, high = outer.start.first, outer.end.end(today) or date.max.toordinal()
        return all(low <= day <= high for day in (self.start.first, self.end.end(today)) if day)


UNKNOWN = Moment(0, 0, "keine Angabe")
NO_PERIOD = Period(UNKNOWN, UNKNOWN)


@cache
def on_day(day: date) -> Moment:
    return Moment(day.toordinal(), day.toordinal(), day.isoformat())


@cache
def in_year(year: int) -> Moment:
    return Moment(date(year, 1, 1).toordinal(), date(year, 12, 31).toordinal(), f"{year:04}")


def span(moments: Iterable[Moment]) -> Period | None:
    """The shortest period around the known ones among the moments."""
    known = [moment for moment in moments if moment.first]
    if not known:
        return None
    start = min(known, key=lambda moment: (moment.first, -moment.last, moment.estimated))
    end = max(known, key=lambda moment: (moment.last, -moment.first, not moment.estimated))
    return Period(start, end)


def swiss_today() -> date:
    return datetime.now(SWISS_TIME).date()


def from_xml(text: str, estimated: bool) -> Moment:
    """A `datum` of metadata.xml. What the schema would refuse counts as unknown."""
    found = re.match(r"\s*(\d{4})(?!\d)(?:-(\d\d)-(\d\d))?", text)
    moment = UNKNOWN
    with suppress(ValueError):
        if found:
            year = int(found[1])
            moment = on_day(date(year, int(found[2]), int(found[3]))) if found[2] else in_year(year)
    return moment._replace(estimated=estimated)


_MONTHS = {
    name: month
    for month, names in enumerate(
        (
            "january januar janvier gennaio jan janv gen",
            "february februar février febbraio feb févr fév",
            "march märz mars marzo mar mär mrz",
            "april avril aprile apr avr",
            "may mai maggio mag",
            "june juni juin giugno jun giu",
            "july juli juillet luglio jul juil lug",
            "august août agosto aug ago",
            "september septembre settembre sep sept set",
            "october oktober octobre ottobre oct okt ott",
            "november novembre nov",
            "december dezember décembre dicembre dec dez déc dic",
        ),
        1,
    )
    for name in names.split()
}
MONTH_NAMES = "|".join(_MONTHS)
_FORMS = [
    re.compile(form)
    for form in (
        r"(?P<y>\d{4})",
        r"(?P<y>\d{4})([-/.])(?P<m>\d\d?)\2(?P<d>\d\d?)(?:[ t]00:00(?::00)?)?",
        r"(?P<y>\d{4})(?P<m>\d\d)(?P<d>\d\d)",
        r"(?P<d>\d\d?)([-/.]) ?(?P<m>\d\d?)\2 ?(?P<y>\d{4})(?: 00:00(?::00)?)?",
        r"(?P<y>\d{4})-(?P<m>\d\d)",
        r"(?P<m>\d\d?)[./](?P<y>\d{4})",
        rf"(?:(?P<d>\d\d?)(?:\.|er)? ?)?(?P<m>{MONTH_NAMES})\.? (?P<y>\d{{4}})",
    )
]
_HALF = re.compile(r"(?:(first|1\.|erstes)|second|2\.|zweites) (?:half(?: of)?|halbjahr) (\d{4})")
_ABOUT = re.compile(r"(?:circa|ca\.?|um|env\.?|vers|~) ?")
_UNTIL = re.compile(r"\.\.\.?|[-–—…/]| (?:bis|to|à|au|al) ")
_NOT_KNOWN = ("keine angabe", "unbekannt", "unknown", "inconnu", "sconosciuto", "?")


def parse_period(text: str) -> Period:
    """Read `2003`, `1998..2004`, `1.3.2003-31.12.2004`, `ca. 1990..1995`, `August 2016`."""
    plain = " ".join(text.lower().split())
    if plain.startswith("[") and plain.endswith("]"):  # as a sheet shows derived ones
        plain = plain[1:-1]
    if (two := re.fullmatch(r"\d\d(0\d|1[01])-(\d\d)", plain)) and int(two[2]) == int(two[1]) + 1:
        raise Unfit("value.period-ambiguous", value=text)
    period = _stretch(plain) if len(plain) < 100 else None
    for cut in _UNTIL.finditer(plain[:100]) if period is None else ():
        start, end = _stretch(plain[: cut.start()].strip()), _stretch(plain[cut.end() :].strip())
        if start and end:
            period = Period(start.start, end.end)
            break
    if period is None:
        raise Unfit("value.period", value=text)
    if period.reversed:
        raise Unfit("value.period-reversed", value=text)
    return period


def parse_moment(text: str) -> Moment:
    period = _stretch(" ".join(text.lower().split()))
    if period is None or period.start != period.end:
        raise Unfit("value.date", value=text)
    return period.start


def _stretch(text: str) -> Period | None:
    """The days that one date covers."""
    if text in _NOT_KNOWN:
        return NO_PERIOD
    about = _ABOUT.match(text)
    try:
        period = _days(text[about.end() :] if about else text)
    except ValueError:
        return None
    if period and about:
        return Period(*(moment._replace(estimated=True) for moment in period))
    return period


def _days(text: str) -> Period | None:
    if half := _HALF.fullmatch(text):
        return _months(int(half[2]), *((1, 6) if half[1] else (7, 12)))
    found = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
    if found is None or int(found["y"]) < 1000:
        return None
    parts, year = found.groupdict(), int(found["y"])
    if "m" not in parts:
        return Period(in_year(year), in_year(year))
    month = _MONTHS.get(parts["m"]) or int(parts["m"])
    if not parts.get("d"):
        return _months(year, month, month)
    day = int(parts["d"])
    if "/" in text[:3] and day <= 12 and month <= 12 and day != month:
        raise Unfit("value.date-ambiguous", value=text)
    return Period(on_day(date(year, month, day)), on_day(date(year, month, day)))


def _months(year: int, first: int, last: int) -> Period:
    days = calendar.monthrange(year, last)[1]
    return Period(on_day(date(year, first, 1)), on_day(date(year, last, days)))
