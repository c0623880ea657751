"""Turns written values into typed ones. Each function raises Unfit with the reason."""

import re
import unicodedata
from collections.abc import Sequence
from decimal import Decimal

from files2sip._mapping import vocabulary
from files2sip._mapping.document import YES, likely
from files2sip._standard.dictionary import EXTRA, MOMENT, PERIOD, Element, simple_types
from files2sip._standard.findings import Unfit
from files2sip._standard.levels import FILES, GEVER, LATEST, LEVELS, fields_of
from files2sip._standard.model import Value
from files2sip._standard.periods import parse_moment, parse_period, swiss_today
from files2sip._wording.text import visible

_NO = ("false", "no", "n", "off", "0", "nein", "falsch", "non", "faux", "falso")
_YEARS = re.compile(r"([0-9]{1,4})(?:[.,]0+)? ?(?:jahre?|ans?|anni|years?)?", re.IGNORECASE)
_CALENDAR_YEARS = range(1900, 2300)
_SIZE = re.compile(r"([0-9]{1,20}(?:[.,][0-9]{1,2})?) ?(?:([kmgt])(i?))?[bo]?", re.IGNORECASE)


def text(value: object) -> str:
    """Text without padding, and with an escape for what XML cannot hold."""
    if not isinstance(value, str):
        raise Unfit("value.text")
    lines = unicodedata.normalize("NFC", value).replace("\r\n", "\n").strip().split("\n")
    return "\n".join(visible(line.replace("\t", " ")) for line in lines)


def flag(value: object) -> bool:
    word = text(value).lower()
    if word not in YES and word not in _NO:
        raise Unfit("value.flag", value=value)
    return word in YES


def choice(value: object, choices: Sequence[str]) -> str:
    word = text(value)
    for candidate in choices:
        if word.lower().replace("-", "") == candidate.lower().replace("-", ""):
            return candidate
    if (meant := vocabulary.value(word)) in choices:
        return str(meant)
    raise Unfit("value.choice", value=word, choices=choices)


def whole_number(value: object) -> int:
    digits = re.sub("['’_ ]", "", text(value))
    if not re.fullmatch("[0-9]{1,15}", digits) or not int(digits):
        raise Unfit("value.number", value=value)
    return int(digits)


def size(value: object) -> int:
    """`8 GB` is 8,000,000,000 bytes; `8 GiB` counts in 1024s."""
    found = _SIZE.fullmatch(re.sub("['’_]", "", text(value)).replace("\xa0", " "))
    power = " kmgt".index(found[2].lower()) if found and found[2] else 0
    number = Decimal(found[1].replace(",", ".")) if found else 0
    if not found or not number:
        raise Unfit("value.size", value=value)
    return int(number * (1024 if found[3] else 1000) ** power)


def field_value(element: Element, value: object) -> Value:
    """The value of a descriptive field. Empty if nothing is written."""
    if element.type == EXTRA:
        return _pairs(value)
    if element.repeats:
        parts = value if isinstance(value, list) else text(value).split(";")
        return [word for part in parts if (word := text(part))]
    if element.type == PERIOD and isinstance(value, dict):
        if set(value) != {"von", "bis"}:
            raise Unfit("value.period-keys")
        value = f"{_point(value['von'])}..{_point(value['bis'])}"
    word = text(_point(value) if element.type == MOMENT else value)
    return _typed(element, word) if word else ""


def _point(value: object) -> str:
    if isinstance(value, dict) and "datum" in value and set(value) <= {"ca", "datum"}:
        return ("ca. " if flag(value.get("ca", "false")) else "") + text(value["datum"])
    return text(value)


def _typed(element: Element, word: str) -> Value:
    if element.type == PERIOD:
        period = parse_period(word)
        if element.name == "entstehungszeitraum" and period.in_future(swiss_today()):
            raise Unfit("value.period-future", value=word)
        return period
    if element.type == MOMENT:
        return parse_moment(word)
    if element.type == "flag":
        return flag(word)
    if element.type == "years":
        if not (years := _YEARS.fullmatch(word)):
            raise Unfit("value.years", value=word)
        if int(years[1]) in _CALENDAR_YEARS:
            raise Unfit("value.end-year", value=word)
        return str(int(years[1]))
    simple = simple_types(LATEST)[element.type]
    if simple.max_length and len(word) > simple.max_length:
        raise Unfit("value.too-long", length=len(word), limit=simple.max_length)
    return choice(word, simple.choices) if simple.choices else word


def _pairs(value: object) -> dict[str, str]:
    if not isinstance(value, dict) or not all(isinstance(v, str) for v in value.values()):
        raise Unfit("value.pairs")
    return {text(name): text(part) for name, part in value.items() if text(part)}


def element_of(name: str, levels: Sequence[str], version: str, kind: str = FILES) -> Element:
    """The field `name` on the first of the levels that has it."""
    for level in levels:
        if element := fields_of(level, version, kind).get(name):
            return element
    for level in levels:
        if element := fields_of(level, LATEST, kind).get(name):
            since = max(element.since, "1.2" if level == "mappe" else "1.0")
            raise Unfit("field.version", version=version, since=since)
    if homes := [level for level in LEVELS if name in fields_of(level, LATEST, kind)]:
        raise Unfit("field.level", level=levels, homes=homes)
    other = FILES if kind == GEVER else GEVER
    if any(name in fields_of(level, LATEST, other) for level in levels):
        raise Unfit("field.type", type=other)
    known = (known for level in levels for known in fields_of(level, version, kind))
    raise Unfit("mapping.unknown-key", hint=likely(name, known))
