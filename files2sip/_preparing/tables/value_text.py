"""A cell's value as text: in full, and with the digits that its number format adds."""

import math
import operator
import re
from datetime import datetime, timedelta
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from files2sip._preparing.tables.workbook import Cell, Workbook

DAY_ZERO = datetime(1899, 12, 30)
DAYS_TO_1904 = 1462
MARCH_1900 = 61
_LEAP_DAY_1900 = 60  # which Excel counts, though there was none
_TOKEN = re.compile(r'"[^"]*"?|\[[^\]]*\]?|[\\_*].|General|Standard|E[+-]|.', re.I | re.DOTALL)
_CONDITION = re.compile(r"\[(<>|<=|>=|<|>|=)\s*(-?\d+(?:\.\d+)?)\]")
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_TESTS |= {"=": operator.eq, "<>": operator.ne}
_PLACES = ("0", "#", "?")


class _FormatSection(NamedTuple):
    """One of the parts of a number format between its semicolons."""

    kind: str  # number, date, time or duration
    condition: tuple[str, float] | None
    mask: tuple[str, ...]  # the tokens before the decimal point, if they can add digits
    has_decimals: bool
    has_unit: bool


def text_of(cell: Cell, book: Workbook) -> str:
    value = cell.value
    if not isinstance(value, float) or not math.isfinite(value):
        return str(value).replace("\r\n", "\n")
    section = _section_for(value, cell.form or "")
    if section.kind == "number":
        return _masked(value, section) or number_text(value)
    try:
        return _timed(value, section.kind, book)
    except OverflowError:
        return number_text(value)


def is_plain_number(cell: Cell) -> bool:
    """Whether its format neither makes a date of the number nor adds digits to it."""
    if not isinstance(cell.value, float) or not math.isfinite(cell.value):
        return False
    section = _section_for(cell.value, cell.form or "")
    return section.kind == "number" and not _masked(cell.value, section)


def shows_unit(cell: Cell) -> bool:
    return isinstance(cell.value, float) and _section_for(cell.value, cell.form or "").has_unit


def number_text(value: float) -> str:
    return str(int(value)) if value % 1 == 0 and abs(value) < 1e16 else repr(value)


def moment_text(moment: datetime) -> str:
    exact = "milliseconds" if moment.microsecond else "seconds"
    return moment.isoformat(timespec=exact).removesuffix("T00:00:00")


def span_of(days: float) -> timedelta:
    return timedelta(milliseconds=round(days * 86_400_000))


def _timed(days: float, kind: str, book: Workbook) -> str:
    is_clock = 0 <= days < 1 and (kind == "time" or (kind == "date" and not book.from_1904))
    if kind == "date" and not is_clock:
        if book.from_1904:
            days += DAYS_TO_1904
        elif book.leap_1900 and 1 <= days < MARCH_1900:
            text = moment_text(DAY_ZERO + span_of(days + (days < _LEAP_DAY_1900)))
            return text if days < _LEAP_DAY_1900 else text.replace("02-28", "02-29")
        return moment_text(DAY_ZERO + span_of(days))
    if kind == "time" and days >= 367:  # a point in time, of which only the hour is shown
        return _timed(days, "date", book)
    minutes, rest = divmod(round(abs(days) * 86_400_000), 60_000)
    clock = f"{minutes // 60:0{1 + is_clock}}:{minutes % 60:02}:{rest / 1000:06.3f}"
    return "-" * (days < 0) + clock.removesuffix(".000")


def _masked(value: float, section: _FormatSection) -> str:
    """The whole digits as the format shows them, then every decimal; empty if it adds none."""
    if not section.mask or abs(value) >= 1e16:
        return ""
    whole, point, decimals = f"{Decimal(number_text(abs(value))):f}".partition(".")
    places = [at for at, token in enumerate(section.mask) if token in _PLACES]
    rest, shown = whole.lstrip("0"), [_literal(token) for token in section.mask]
    for at in reversed(places):
        cut = 0 if at == places[0] else -1
        shown[at], rest = rest[cut:] or "0" * (section.mask[at] == "0"), rest[:cut]
    text = "".join(shown).strip()
    is_code = not section.has_decimals and "#" not in section.mask and "," not in section.mask
    if (re.sub(r"\D", "", text) == whole and not is_code) or (point and not text[-1:].isdigit()):
        return ""
    return "-" * (value < 0) + text + point + decimals


def _literal(token: str) -> str:
    if token[0] in '"\\':
        return token[1:].removesuffix('"') if token[0] == '"' else token[1:]
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    return "" if token[0] in "[_*," else token


def _section_for(value: float, form: str) -> _FormatSection:
    sections = _sections(form)
    if len(sections) == 1:
        return sections[0]
    if not any(section.condition for section in sections):
        return sections[1 if value < 0 else 2 if value == 0 and len(sections) > 2 else 0]
    for section in sections:
        if not section.condition or _TESTS[section.condition[0]](value, section.condition[1]):
            return section
    return _section([])


@lru_cache(maxsize=4096)
def _sections(form: str) -> list[_FormatSection]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(form):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return [_section(part) for part in parts[:3] if "@" not in part] or [_section([])]


def _section(tokens: list[str]) -> _FormatSection:
    found = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    condition = (found[1], float(found[2])) if found else None
    codes = {token.lower() for token in tokens}
    if any(re.fullmatch(r"\[(h+|m+|s+)\]", code) for code in codes):
        return _FormatSection("duration", condition, (), False, False)
    if codes & set("dymhs") and ("s" in codes or not codes & set(_PLACES)):
        kind = "date" if codes & set("dy") or not codes & set("hs") else "time"
        return _FormatSection(kind, condition, (), False, False)
    mask = tokens[: tokens.index(".")] if "." in tokens else tokens
    literals = "".join(_literal(t) for t in tokens if t[0] in '"\\[€£$¥123456789')
    adds = mask.count("0") > 1 or (re.search(r"\d", literals) and set(mask) & set(_PLACES))
    last = max((at for at, token in enumerate(mask) if token in _PLACES), default=0)
    scales = codes & {"%", "e+", "e-"} or "," in mask[last:] or {"/", "?"} <= codes
    has_unit = re.search(r"[^\W\d]|[€£$¥°]", literals) is not None
    return _FormatSection(
        "number", condition, tuple(mask) if adds and not scales else (), "." in tokens, has_unit
    )
