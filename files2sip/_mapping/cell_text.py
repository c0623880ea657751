"""What a user has typed into a cell, and what spreadsheets make of it."""

import datetime
import math
import re
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

from files2sip._mapping import values
from files2sip._standard.dictionary import EXTRA, MOMENT, PERIOD, Element
from files2sip._standard.findings import Unfit
from files2sip._standard.levels import GEVER, unit_fields
from files2sip._standard.periods import MONTH_NAMES, parse_period

# These two are slow to compile, and most builds have no sheet.
_NUMBER_AS_DATE = (
    rf"(?i)\d\d?[.\- ]+({MONTH_NAMES})\.?|({MONTH_NAMES})[.\- ]+\d\d|\d\d[./]\d\d[./](19|20)\d\d"
)
_FIGURES = rf"(?i)(?:[\d\s.,:/-]|(?:{MONTH_NAMES})\b)+"
_ROUNDED = re.compile(r"\d([.,]\d+)?E\+\d\d")
_ERROR_VALUE = re.compile(r"#([A-ZÜ/0]{3,10}[!?]|N/[AD]|NV|#{3,})|(Err|Fehler):\d{3}")
_DECIMAL = re.compile(r"\d+([.,]\d+)?")
_NUMBER = re.compile(r"\d+([.,]\d*)?(E[+-]?\d\d?)?", re.IGNORECASE)
_GUARDED = re.compile(r"'(?='*[=+\-@\t])")


class Broken(NamedTuple):
    """A cell that holds an error, or a formula that was never calculated."""

    text: str


class Month(datetime.date):
    """A date that is shown without its day, as Excel does with "Aug 2003"."""


def _element(name: str) -> Element | None:
    return None if name == EXTRA else unit_fields().get(name) or unit_fields(GEVER).get(name)


def _is_dated(name: str) -> bool:
    return getattr(_element(name), "type", "") in (PERIOD, MOMENT)


def unguarded(text: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from running the text."""
    return text[1:] if _GUARDED.match(text) else text


def guarded(text: str) -> str:
    """As a cell has to hold it, so that an apostrophe of its own is not taken for that one."""
    return f"'{text}" if _GUARDED.match(text) else text


def as_written(cell: Any, name: str) -> str:
    """The text that the user typed into the column `name`, unless the spreadsheet has lost it."""
    if isinstance(cell, Broken) or (name != "path" and _ERROR_VALUE.fullmatch(str(cell))):
        raise Unfit("sheet.broken-cell", value=getattr(cell, "text", cell))
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, int | float) and float(cell).is_integer() and abs(cell) < 1e15:
        return str(int(cell))
    if isinstance(cell, datetime.date) and _is_dated(name):
        return f"{cell:%m.%Y}" if isinstance(cell, Month) else cell.isoformat()[:10]
    if not isinstance(cell, str) or _ROUNDED.fullmatch(cell):
        raise Unfit("sheet.ambiguous", value=cell)
    if name in ("nummer", "position") and looks_like_a_date(cell):
        raise Unfit("sheet.ambiguous", value=cell)
    return unguarded(cell)


def looks_like_a_date(text: str) -> bool:
    return bool(re.fullmatch(_NUMBER_AS_DATE, text.strip()))


def was_mangled(new: str, old: str) -> bool:
    """Whether a spreadsheet has made 1.1 or a date of 1.10, or 10 of 010."""
    if new == old or not re.fullmatch(r"[\d.,/-]+", old):
        return False
    if _DECIMAL.fullmatch(new) and _DECIMAL.fullmatch(old):
        same_value = float(new.replace(",", ".")) == float(old.replace(",", "."))
        return same_value and (len(new) < len(old) or "," in new)
    return looks_like_a_date(new)


def means(cell: Any, old: str, name: str) -> bool:
    """Whether the cell says what `old` says, such as WAHR for true or 1.3.2003 for 2003-03-01."""
    if isinstance(cell, str) and unguarded(cell).split() == old.split():
        return True
    element = _element(name)
    parse = partial(values.field_value, element) if element else values.text
    with suppress(Unfit):
        written = as_written(cell, name)
        return parse(written.lower() if name == "as" else written) == parse(old)
    return False


def was_rewritten(cell: Any, old: str, name: str) -> bool:
    """Whether opening and saving a CSV file would turn `old` into this cell."""
    text = unguarded(str(cell)).strip()
    if "?" in text and len(text) == len(old):  # letters that the code page lacks
        return all(a == b or (a == "?" and b > "ÿ") for a, b in zip(text, old, strict=True))
    if _NUMBER.fullmatch(text) and _NUMBER.fullmatch(old):
        one, other = (float(number.replace(",", ".")) for number in (text, old))
        rounded = "e" in text.lower() or len(old) > 15
        padded = len(text) > len(old) and _DECIMAL.fullmatch(old) and isinstance(cell, str)
        return math.isclose(one, other, rel_tol=1e-5 if rounded else 0) and not padded
    if _is_dated(name) or len(parts := figures(old)) not in (2, 3):
        return False
    is_date = isinstance(cell, datetime.date | datetime.time) or looks_like_a_date(text)
    is_date = is_date or bool(re.fullmatch(r"\d\d?/\d\d?/\d+|\d{4}-\d\d-\d\d|[\d:]{8}", text))
    return is_date and {part % 100 for part in parts} <= {part % 100 for part in figures(text)}


def figures(text: str) -> list[int]:
    """The numbers in what could be a date, a month's name counting as one."""
    could_be = len(text) < 30 and re.fullmatch(_FIGURES, text)
    words = re.findall(r"\d+|[^\W\d]+", text) if could_be else []
    return [int(word) if word.isdecimal() else _month(word) for word in words]


def _month(name: str) -> int:
    return datetime.date.fromordinal(parse_period(f"{name} 2000").start.first).month


def letters(index: int) -> str:
    """The name of a column, counted from 0."""
    return (letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
